// The ways to start a chain.
import { type Claim, claimer } from "../edges/try-catch.js";
import { Err, Ok } from "../families/result.js";
import { isThenable, misuse } from "../traits/checks.js";
import { AsyncResult, requireResult } from "./chain.js";

export function startChain(source: unknown): AsyncResult {
  return new AsyncResult(Promise.resolve(isThenable(source) ? source : requireResult(source)));
}

export function succeeded(value?: unknown): AsyncResult {
  return new AsyncResult(Promise.resolve(Ok(value)));
}

export function failed(error: unknown): AsyncResult {
  return new AsyncResult(Promise.resolve(Err(error)));
}

export function fromPromise(promise: unknown, claim?: Claim): AsyncResult {
  if (!isThenable(promise))
    misuse(
      "AsyncResult.fromPromise got no promise. For a value use AsyncResult.ok, and for a function AsyncResult(tryCatchAsync(run)).",
      promise,
    );
  return new AsyncResult(
    Promise.resolve(promise).then(Ok, claimer("AsyncResult.fromPromise", claim)),
  );
}
