import { type _, Err, Ok, type Result, type VariantOf, errorEnum, tryBlockAs } from "try-blocks";
import type { Contender } from "../../workloads.js";
import { DbError, MESSAGE, describeError } from "./inputs.js";

const AppError = errorEnum("AppError", {
  NotFound: (id: number) => ({ id, message: MESSAGE }),
  Failed: { from: DbError, message: MESSAGE },
});
const tryApp = tryBlockAs<Result<_, VariantOf<typeof AppError>>>(AppError);

const failure = Err(new DbError());
const query = (n: number): Result<number, DbError> => (n < 0 ? Err(new DbError(MESSAGE)) : Ok(n));

export const contender: Contender = {
  read: (result: Error | Result<number, Error>) =>
    describeError(result instanceof Error ? result : result.unwrapErr()),
  forms: {
    errors: {
      makes: (id: number) => AppError.NotFound(id),
      context: () => failure.context(MESSAGE),
      convertsReal: (n: number) =>
        tryApp(function* () {
          return (yield* query(n)) + 1;
        }),
    },
  },
};
