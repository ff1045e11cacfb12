import type { Shown } from "../traits/shown.js";
import type { Family, OutputOf, ErrorOf, Residual, Try, TryIterator } from "../traits/traits.js";
import * as classes from "./classes.js";
import type { Held, OneArgument } from "./one-argument.js";
import type { Option } from "./option.js";
import type { Result } from "./result.js";

/**
 * Stop with a `B`, or go on with a `C`: an early exit that is not an error. `ok` means go on.
 *
 * @example
 * ```ts
 * const visit = (n: number): ControlFlow<number> => (n > 9 ? Break(n) : Continue());
 * const firstLarge = tryForEach([1, 20, 30], visit).breakValue(); // Option<number>
 * ```
 */
export type ControlFlow<B, C = void> = Continue<C> | Break<B>;

/** The success variant of `ControlFlow`. */
export interface Continue<out C>
  extends ControlFlowMethods, Try<C, Residual<ControlFlowFamily, never>> {
  readonly ok: true;
  readonly value: C;
  branch(): Continue<C>;
  [Symbol.iterator](): TryIterator<C, ControlFlowFamily, never, Shown<Break<never>>["success"]>;
}

/** The failure variant of `ControlFlow`. */
export interface Break<out B>
  extends ControlFlowMethods, Try<never, Break<B>>, Residual<ControlFlowFamily, B> {
  readonly ok: false;
  readonly value: B;
  branch(): Break<Break<B>>;
  [Symbol.iterator](): TryIterator<never, ControlFlowFamily, B, Shown<Break<B>>["failure"]>;
}

/**
 * The type of the `ControlFlow` family.
 *
 * @example
 * ```ts
 * type Visit = TryType<Residual<ControlFlowFamily, string>, number>; // ControlFlow<string, number>
 * ```
 */
export interface ControlFlowFamily extends Family {
  readonly name: "ControlFlow";
  readonly type: ControlFlow<this["payload"], this["output"]>;
  fromOutput<C>(output: C): ControlFlow<never, C>;
  fromResidual<B>(residual: Break<B>): ControlFlow<B, never>;
}

/** Each method reads its types off `this`, so one signature serves any union of variants. */
export interface ControlFlowMethods {
  /** Calls the function for the variant at hand, and returns what it returns. */
  match<Self, A, B>(
    this: Self,
    onContinue: (value: OutputOf<Self>) => A,
    onBreak: (value: ErrorOf<Self>) => B,
  ): A | B;
  /** Whether this is a `Break`. */
  isBreak(): this is { readonly ok: false };
  /** Whether this is a `Continue`. */
  isContinue(): this is { readonly ok: true };
  /** The value of a `Break`, else `None`. */
  breakValue<Self>(this: Self): Option<ErrorOf<Self>>;
  /** The value of a `Continue`, else `None`. */
  continueValue<Self>(this: Self): Option<OutputOf<Self>>;
  /** A `Result` in which `Break` is the success. */
  breakOk<Self>(this: Self): Result<ErrorOf<Self>, OutputOf<Self>>;
  /** A `Result` in which `Continue` is the success. */
  continueOk<Self>(this: Self): Result<OutputOf<Self>, ErrorOf<Self>>;
  /** Transforms the value of a `Break`. */
  mapBreak<Self, B>(
    this: Self,
    transform: (value: ErrorOf<Self>) => B,
  ): ControlFlow<B, OutputOf<Self>>;
  /** Transforms the value of a `Continue`. */
  mapContinue<Self, C>(
    this: Self,
    transform: (value: OutputOf<Self>) => C,
  ): ControlFlow<ErrorOf<Self>, C>;
  /** The value, whichever variant holds it. */
  intoValue<Self>(this: Self): OutputOf<Self> | ErrorOf<Self>;
}

// The casts below are safe: the interfaces above describe those classes, and the tests call every
// method on every variant.

/**
 * The family of `ControlFlow`, for functions that take one.
 *
 * @example
 * ```ts
 * const visit = tryBlockIn(ControlFlow).fn(function* (n: number) {
 *   if (n > 9) yield* Break(n);
 * });
 * ```
 */
export const ControlFlow: ControlFlowFamily = classes.controlFlowFamily as never;

/**
 * A `ControlFlow` that goes on.
 *
 * @example
 * ```ts
 * const onward = Continue(1); // ControlFlow<never, number>
 * ```
 */
export function Continue<C = unknown, Count = 1>(
  ...value: OneArgument<Count, C>
): ControlFlow<never, Held<Count, C>>;
export function Continue(value?: unknown): unknown {
  return new classes.Success(value);
}

/**
 * A `ControlFlow` that stops.
 *
 * @example
 * ```ts
 * const found = Break(7); // ControlFlow<number, never>
 * ```
 */
export function Break<B = unknown, Count = 1>(
  ...value: OneArgument<Count, B>
): ControlFlow<Held<Count, B>, never>;
export function Break(value?: unknown): unknown {
  return new classes.Break(value);
}
