import { Err, Ok, type Result } from "try-blocks";
import type { Contender } from "../../workloads.js";
import { DbError, MESSAGE, describeError } from "./inputs.js";

class NotFound extends Error {
  constructor(readonly id: number) {
    super(MESSAGE);
  }
}
class Failed extends Error {}

const cause = new DbError();
const query = (n: number): Result<number, DbError> => (n < 0 ? Err(new DbError(MESSAGE)) : Ok(n));

function convertsReal(n: number): Result<number, Failed> {
  const row = query(n);
  return row.ok ? Ok(row.value + 1) : Err(new Failed(MESSAGE, { cause: row.error }));
}

export const contender: Contender = {
  read: (result: Error | Result<number, Error>) =>
    describeError(result instanceof Error ? result : result.unwrapErr()),
  forms: {
    "early returns": {
      makes: (id: number) => new NotFound(id),
      context: () => new Error(MESSAGE, { cause }),
      convertsReal,
    },
  },
};
