// The ways to start a chain.
import { type Claim, claimer } from "../edges/try-catch.js";
import { Err, Ok } from "../families/result.js";
import { isThenable, misuse } from "../support/misuse.js";
import { AsyncResult, requireResult } from "./chain.js";

/** `Promise.resolve`, but a lazy thenable, such as a query builder, starts now and not a tick later. */
function started(thenable: PromiseLike<unknown>): Promise<unknown> {
  if (thenable instanceof Promise && thenable.constructor === Promise) return thenable;
  return new Promise((resolve, reject) => void thenable.then(resolve, reject));
}

export function startChain(source: unknown): AsyncResult {
  return new AsyncResult(
    isThenable(source) ? started(source) : Promise.resolve(requireResult(source)),
  );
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
  const onRejection = claimer("AsyncResult.fromPromise", claim);
  return new AsyncResult(started(promise).then(Ok, onRejection));
}
