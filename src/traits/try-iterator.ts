import type { Branch, Residual, TryIterator } from "./traits.js";

/** The key under which a failing `yield*` hands its residual to the block. Shared by all copies. */
export const RESIDUAL: unique symbol = /* @__PURE__ */ Symbol.for("try-blocks.residual");

/** One `yield*`. A success finishes it at once, without suspending the block. A failure yields. */
export class Passage {
  readonly payload: unknown;
  readonly [RESIDUAL]: Residual | undefined;
  isSpent = false;

  constructor(payload: unknown, residual?: Residual) {
    this.payload = payload;
    this[RESIDUAL] = residual;
  }

  next(): IteratorResult<unknown, unknown> {
    const wasSpent = this.isSpent;
    this.isSpent = true;
    // Only `yield*` passes an argument. Test tools compare iterables by their items (Jest would
    // take Ok(setA) for Ok(setB)), so any other caller gets the payload as one boxed item.
    if (arguments.length === 0) return { done: wasSpent, value: [this.payload] };
    if (wasSpent) throw new TypeError("A failure was skipped. Run this generator in tryBlock.");
    return this[RESIDUAL] ? { done: false, value: this } : { done: true, value: this.payload };
  }
}

/**
 * Makes a Try type of your own work with `yield*`.
 *
 * @example
 * ```ts
 * class Always<T> implements Try<T, Err<never>> {
 *   constructor(readonly value: T) {}
 *   branch(): ControlFlow<Err<never>, T> {
 *     return Continue(this.value);
 *   }
 *   [Symbol.iterator]() {
 *     return tryIterator(this.branch());
 *   }
 * }
 * ```
 */
export function tryIterator<Output, R extends Residual>(
  flow: Branch<R, Output>,
): TryIterator<Output, R["family"], R["payload"]> {
  const passage = flow.ok ? new Passage(flow.value) : new Passage(flow.value.payload, flow.value);
  // Safe: the yield type exists only for the blocks' types, and the return type is the output.
  return passage as TryIterator<Output, R["family"], R["payload"]>;
}
