import { type Result, isResult } from "../families/result.js";
import { isThenable, misuse } from "../support/misuse.js";
import type { ErrorOf, OutputOf } from "../traits/traits.js";
import type { CheckSettled } from "./types.js";

// Private, so that the declaration file of a generic caller spells it out. Only `any` takes the second branch.
type ItemOf<Items> = Items extends Iterable<infer Item> ? Item : Items;

/**
 * Splits any iterable of results into their values and their errors, in one pass and in order.
 *
 * @example
 * ```ts
 * declare const rows: Result<number, SyntaxError>[];
 *
 * const split = partitionResults(rows); // [values: number[], errors: SyntaxError[]]
 * ```
 */
export function partitionResults<
  // Naming `[]` makes an array literal a tuple, in which subtype reduction drops no error.
  Items extends [] | Iterable<Result<unknown, unknown>>,
  Given = [],
  Gate = object,
>(
  this: CheckSettled<Gate, Given>,
  results: Items & (Gate extends never ? Given : unknown),
): [values: OutputOf<ItemOf<Items>>[], errors: ErrorOf<ItemOf<Items>>[]];
export function partitionResults(results: Iterable<unknown>): [unknown[], unknown[]] {
  if (typeof results?.[Symbol.iterator] !== "function" || isResult(results) || isThenable(results))
    misuse("partitionResults needs an array of results, or another iterable of them.", results);
  const values: unknown[] = [];
  const errors: unknown[] = [];
  for (const result of results) {
    if (!isResult(result))
      misuse(
        "partitionResults needs Results. Await a promise first, or convert an Option with .okOr(error).",
        result,
      );
    if (result.ok) values.push(result.value);
    else errors.push(result.error);
  }
  return [values, errors];
}
