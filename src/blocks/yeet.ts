import { None, type Option } from "../families/option.js";
import { Err, type Result } from "../families/result.js";

/**
 * Leaves the block with `None`, as Rust's `do yeet`. Write `return yield* yeet()`.
 *
 * @example
 * ```ts
 * const root = tryFn(function* (n: number) {
 *   if (n < 0) return yield* yeet();
 *   return Math.sqrt(n);
 * }); // (n: number) => Option<number>
 * ```
 */
export function yeet(): Option<never>;
/** Leaves the block with `Err(error)`, as Rust's `do yeet error`. Write `return yield* yeet(error)`. */
export function yeet<E>(error: E): Result<never, E>;
export function yeet(...error: unknown[]): Option<never> | Result<never, unknown> {
  return error.length === 0 ? None : Err(error[0]);
}
