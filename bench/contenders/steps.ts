import { type StepError, fails, stepError } from "../workloads.js";

export interface Steps<Result> {
  readonly first: (n: number) => Result;
  readonly second: (n: number) => Result;
  readonly third: (n: number) => Result;
}

/** The three steps, on one library's constructors. */
export function stepsWith<Result>(
  ok: (n: number) => Result,
  err: (error: StepError) => Result,
): Steps<Result> {
  return {
    first: (n) => (fails.first(n) ? err(stepError) : ok(n + 1)),
    second: (n) => (fails.second(n) ? err(stepError) : ok(n * 2)),
    third: (n) => (fails.third(n) ? err(stepError) : ok(n - 3)),
  };
}
