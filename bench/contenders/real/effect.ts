import * as Data from "effect/Data";
import * as Result from "effect/Result";
import type { Contender } from "../../workloads.js";
import { DbError, MESSAGE, describeError } from "./inputs.js";

class NotFound extends Data.TaggedError("NotFound")<{ id: number; message: string }> {}
class Failed extends Data.TaggedError("Failed")<{ cause: DbError; message: string }> {}

const failure = Result.fail(new DbError());
const query = (n: number): Result.Result<number, DbError> =>
  n < 0 ? Result.fail(new DbError(MESSAGE)) : Result.succeed(n);
const toFailed = (cause: DbError): Failed => new Failed({ cause, message: MESSAGE });

export const contender: Contender = {
  read: (result: Error | { failure: Error }) =>
    describeError(result instanceof Error ? result : result.failure),
  forms: {
    errors: {
      makes: (id: number) => new NotFound({ id, message: MESSAGE }),
      context: () => Result.mapError(failure, (cause) => new Error(MESSAGE, { cause })),
      convertsReal: (n: number) =>
        Result.gen(function* () {
          return (yield* Result.mapError(query(n), toFailed)) + 1;
        }),
    },
  },
};
