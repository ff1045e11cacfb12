import { isResult } from "../families/result.js";
import type { SomeResult, SomeResultSoon } from "../families/shapes.js";
import type * as Message from "../refusals/messages.js";
import { isThenable, misuse } from "../support/misuse.js";
import type { IsAssignable } from "../support/type-tools.js";
import type { OutputOf } from "../traits/traits.js";

/** The first two tests have an answer for a type parameter, over which the last could not distribute. */
type Opened<Gate, Source> =
  IsAssignable<Gate, Source, SomeResult> extends true
    ? OutputOf<Source>
    : IsAssignable<Gate, Source, { readonly then: unknown }> extends true
      ? Promise<Awaited<OutputOf<Source>>>
      : Source extends PromiseLike<unknown>
        ? Promise<Awaited<OutputOf<Source>>>
        : OutputOf<Source>;

/**
 * Gives the value of a `Result`, or throws the error itself, for code that expects exceptions.
 * `unwrap` would wrap that error in a new one. Given a promise or a chain, it gives a promise.
 *
 * @example
 * ```ts
 * declare function download(): Promise<Result<string, RangeError>>;
 *
 * const one = orThrow(Ok(1)); // number
 * const page = orThrow(download()); // Promise<string>
 * ```
 */
export function orThrow<Source extends SomeResultSoon | Message.NotResultSoon, Gate = object>(
  result: Source,
): Opened<Gate, Source>;
export function orThrow(result: unknown): unknown {
  return isThenable(result) ? Promise.resolve(result).then(valueOf) : valueOf(result);
}

function valueOf(result: unknown): unknown {
  if (!isResult(result))
    misuse(
      "orThrow needs a Result, or a promise of one. Convert an Option with .okOr(error).",
      result,
    );
  if (result.ok) return result.value;
  throw result.error;
}
