import { Result, TaggedError } from "better-result";
import type { Contender } from "../../workloads.js";
import { DbError, MESSAGE, describeError } from "./inputs.js";

class NotFound extends TaggedError("NotFound")<{ id: number; message: string }> {}
class Failed extends TaggedError("Failed")<{ cause: DbError; message: string }> {}

const failure = Result.err(new DbError());
const query = (n: number): Result<number, DbError> =>
  n < 0 ? Result.err(new DbError(MESSAGE)) : Result.ok(n);
const toFailed = (cause: DbError): Failed => new Failed({ cause, message: MESSAGE });

export const contender: Contender = {
  read: (result: Error | { error: Error }) =>
    describeError(result instanceof Error ? result : result.error),
  forms: {
    errors: {
      makes: (id: number) => new NotFound({ id, message: MESSAGE }),
      context: () => failure.mapError((cause) => new Error(MESSAGE, { cause })),
      convertsReal: (n: number) =>
        Result.gen(function* () {
          return Result.ok((yield* query(n).mapError(toFailed)) + 1);
        }),
    },
  },
};
