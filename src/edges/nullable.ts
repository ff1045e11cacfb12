import { None, type Option, Some } from "../families/option.js";

/**
 * `None` for `null` and `undefined`, else `Some`. So `0`, `""` and `false` are present.
 * The way back is `unwrapOr(null)` or `unwrapOr(undefined)`.
 *
 * @example
 * ```ts
 * const age = fromNullable(new Map<string, number>().get("Ada")); // Option<number>
 * const stored = age.unwrapOr(null); // number | null
 * ```
 */
export function fromNullable<T>(value: T): Option<NonNullable<T>> {
  return value === null || value === undefined ? None : Some(value);
}
