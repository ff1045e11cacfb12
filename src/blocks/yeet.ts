import { None, type Option } from "../families/option.js";
import { Err, type Result } from "../families/result.js";
import type { Anything } from "../support/type-tools.js";
import type { FromYield } from "../traits/context.js";
import type { Yeeted } from "../traits/yields.js";
import type { IsEnum, IsPicked, Scalar } from "./types/literals.js";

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
export function yeet<E, Gate = object, IsBlock = unknown>(
  error: E,
  ...none: IsPicked<Gate, E, IsBlock> extends true ? [never] : []
): Result<never, E> | FromYield<Gate, E, IsBlock>;
/** Leaves the block with an enum's member, which takes the type of the block's other errors if it can. */
export function yeet<Enum, Member, Gate = object>(
  error: Enum | (Gate extends never ? Member : never),
  ...none: IsEnum<Gate, Enum> extends true ? [] : [never]
):
  | Generator<Yeeted<Member, Enum>, never>
  // A dead branch. The compiler does not widen a type parameter that stands at the top of a result.
  | (Gate extends never ? Member : never);
/** Leaves the block with a literal, which takes the type of the block's other errors if it can. */
export function yeet<
  Literal extends Field | { [key: string]: Field | Anything } | Anything,
  Field extends Scalar,
>(error: Literal): Generator<Yeeted<Literal>, never>;
/** Makes `Err(error)`. This signature serves where `yeet` is passed as a callback. */
export function yeet<E>(error: E): Result<never, E>;
export function yeet(...error: unknown[]): unknown {
  return error.length === 0 ? None : Err(error[0]);
}
