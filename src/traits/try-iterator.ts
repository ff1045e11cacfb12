import { misuse } from "../support/misuse.js";
import { RESIDUAL } from "../support/shared-keys.js";
import type { Branch, Residual, TryIterator } from "./traits.js";

/**
 * One `yield*`. A success finishes it at once, without suspending the block. A failure yields.
 * To save allocations, one object is the iterator, its result, and what a failure yields.
 */
export class Passage {
  readonly done: boolean;
  readonly value: unknown;
  readonly residual: Residual | undefined;
  private isUsed: boolean;

  constructor(output: unknown, residual?: Residual) {
    this.done = !residual;
    this.value = residual ? this : output;
    this.residual = residual;
    this.isUsed = false;
  }

  // On the prototype, because storing under a symbol slows every construction.
  get [RESIDUAL](): Residual | undefined {
    return this.residual;
  }

  next(): PassageStep {
    const wasUsed = this.isUsed;
    this.isUsed = true;
    // Only `yield*` passes an argument, and a block never resumes a failure.
    if (arguments.length === 0) return listed(this, wasUsed);
    return wasUsed && !this.done ? skipped(this.residual) : this;
  }

  /** React's serializer gives this iterator to `Array.from`, which would make any value `[]`. */
  [Symbol.iterator](): never {
    return misuse("This Try value is not plain data. Use toPlain(value).", this.residual);
  }
}

type PassageStep = Pick<Passage, "done" | "value">;

/**
 * Test tools compare iterables by their items, and Jest would take `Ok(setA)` for `Ok(setB)`. So any
 * caller but `yield*` gets the payload as one boxed item.
 */
function listed(passage: Passage, isOver: boolean): PassageStep {
  return { done: isOver, value: [passage.done ? passage.value : passage.residual?.payload] };
}

export function skipped(failure: unknown): never {
  return misuse("A failure was skipped. Run this generator in tryBlock.", failure);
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
