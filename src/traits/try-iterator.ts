import type { Branch, Residual, TryIterator } from "./traits.js";

/** The key under which a failing `yield*` hands its residual to the block. Shared by all copies. */
export const RESIDUAL: unique symbol = /* @__PURE__ */ Symbol.for("try-blocks.residual");

/**
 * One `yield*`. A success finishes it at once, without suspending the block. A failure yields.
 * To save allocations, one object is the iterator, its result, and what a failure yields.
 */
export class Passage {
  readonly done: boolean;
  readonly value: unknown;
  readonly residual: Residual | undefined;
  isSpent = false;

  constructor(output: unknown, residual?: Residual) {
    this.done = !residual;
    this.value = residual ? this : output;
    this.residual = residual;
  }

  // On the prototype, because storing under a symbol slows every construction.
  get [RESIDUAL](): Residual | undefined {
    return this.residual;
  }

  next(): { readonly done: boolean; readonly value: unknown } {
    const wasSpent = this.isSpent;
    this.isSpent = true;
    // Only `yield*` passes an argument. Test tools compare iterables by their items (Jest would
    // take Ok(setA) for Ok(setB)), so any other caller gets the payload as one boxed item.
    if (arguments.length === 0)
      return { done: wasSpent, value: [this.done ? this.value : this.residual?.payload] };
    if (wasSpent) throw new TypeError("A failure was skipped. Run this generator in tryBlock.");
    return this;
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
  const passage = flow.ok ? new Passage(flow.value) : new Passage(undefined, flow.value);
  // Safe: the yield type exists only for the blocks' types, and the return type is the output.
  return passage as TryIterator<Output, R["family"], R["payload"]>;
}
