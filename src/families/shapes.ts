// Shallow stand-ins for the built-in types, for the constraints of their own methods.
//
// A whole `Result` in a constraint or a parameter takes two copies of the package past the depth limit.
// These also give no contextual `unknown` to the `Err(…)` in an argument.
import type { Failing } from "../traits/context.js";
import type { ReadsAsAny } from "../traits/traits.js";

/** The data of a `Result`. It has that name so that a compile error shows it. */
export type Result<T, E> =
  | { readonly ok: true; readonly value: T }
  | { readonly ok: false; readonly error: E };

/** The data of an `Option`. */
export type Option<T> = { readonly ok: true; readonly value: T } | { readonly ok: false };

export interface SomeResult {
  readonly isErrAnd: unknown;
  readonly intoOk: unknown;
}

/** Any `AsyncResult`. One is cheaper to compare with this than with a promise. */
interface AnyChain {
  readonly then: unknown;
  readonly inspectErr: unknown;
}

/** With `Promise` listed, the compiler compares type arguments and not two `then` methods. */
export type SomeResultSoon = SomeResult | AnyChain | Promise<SomeResult> | PromiseLike<SomeResult>;

export interface SomeOption {
  readonly isNoneOr: unknown;
  readonly okOr: unknown;
}

/**
 * The default for what a callback returns, since one that is `any` gives no candidate. A default of
 * `any` itself would become the contextual type of every callback's `return`.
 */
export interface NotInferred extends SomeResult, SomeOption, ReadsAsAny {}

/** As much of `Err` as inference reads. */
export interface Err<out E> extends Failing<E> {
  readonly ok: false;
  readonly error: E;
  readonly family: { readonly name: "Result" };
  branch(): { readonly ok: false; readonly value: Failing<E> };
}
