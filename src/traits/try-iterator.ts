import { misuse } from "./checks.js";
import type { Branch, Residual, TryIterator } from "./traits.js";

/** The key under which a failing `yield*` hands its residual to the block. Shared by all copies. */
export const RESIDUAL: unique symbol = /* @__PURE__ */ Symbol.for("try-blocks.residual");

/**
 * One `yield*`. A success finishes it at once, without suspending the block. A failure yields.
 * To save allocations, one object is the iterator, its result, and what a failure yields.
 */
export class Passage {
  /** On a failure it is unset until the `yield*` has seen it. */
  done: boolean | undefined;
  readonly value: unknown;
  readonly residual: Residual | undefined;
  declare isListed?: boolean;

  constructor(output: unknown, residual?: Residual) {
    this.done = residual ? undefined : true;
    this.value = residual ? this : output;
    this.residual = residual;
  }

  // On the prototype, because storing under a symbol slows every construction.
  get [RESIDUAL](): Residual | undefined {
    return this.residual;
  }

  next(): { readonly done: boolean | undefined; readonly value: unknown } {
    // Only `yield*` passes an argument. Test tools compare iterables by their items (Jest would
    // take Ok(setA) for Ok(setB)), so any other caller gets the payload as one boxed item.
    if (!arguments.length) {
      this.isListed = !this.isListed;
      return { done: !this.isListed, value: [this.done ? this.value : this.residual?.payload] };
    }
    if (this.done === false)
      misuse("A failure was skipped. Run this generator in tryBlock.", this.residual);
    this.done ||= false;
    return this;
  }

  /** React's serializer gives this iterator to `Array.from`, which would make any value `[]`. */
  [Symbol.iterator](): never {
    return misuse("Use toPlain(value).", this.residual);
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
