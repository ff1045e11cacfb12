import type * as Message from "../refusals/messages.js";
import type { FromYield } from "../traits/context.js";
import type { Shown } from "../traits/shown.js";
import type { Family, OutputOf, ErrorOf, Residual, Try, TryIterator } from "../traits/traits.js";
import * as classes from "./classes.js";
import type { Break, Continue } from "./control-flow.js";
import type { Result } from "./result.js";
import type * as Shape from "./shapes.js";

/**
 * A value of type `T`, or nothing. Test `ok` to tell which.
 *
 * @example
 * ```ts
 * const positive = (n: number): Option<number> => (n > 0 ? Some(n) : None);
 * const size = positive(-1).unwrapOr(0); // number
 * ```
 */
export type Option<T> = Some<T> | None;

/** The success variant of `Option`. */
export interface Some<out T> extends OptionMethods, Try<T, Residual<OptionFamily, never>> {
  readonly ok: true;
  readonly value: T;
  branch(): Continue<T>;
  [Symbol.iterator](): TryIterator<T, OptionFamily, never, Shown<None>["success"]>;
}

/** The failure variant of `Option`. */
export interface None
  extends
    OptionMethods,
    Try<never, Residual<OptionFamily, undefined>>,
    Residual<OptionFamily, undefined> {
  readonly ok: false;
  branch(): Break<None>;
  [Symbol.iterator](): TryIterator<never, OptionFamily, undefined, Shown<None>["failure"]>;
}

/**
 * The type of the `Option` family.
 *
 * @example
 * ```ts
 * type Found = TryType<Residual<OptionFamily>, number>; // Option<number>
 * ```
 */
export interface OptionFamily extends Family {
  readonly name: "Option";
  readonly type: Option<this["output"]>;
  fromOutput<T>(output: T): Option<T>;
  fromResidual(residual: None): Option<never>;
}

type ItemOf<Items> = Items extends Iterable<infer Item> ? Item : never;
type At<Pair, Index extends 0 | 1> = Pair extends readonly [unknown, unknown] ? Pair[Index] : never;

/**
 * Each method reads its types off `this`, so one signature serves any union of variants. The `None`
 * beside `Next` tells a block with no `yield*` which family is expected.
 */
export interface OptionMethods {
  /** Calls the function for the variant at hand, and returns what it returns. */
  match<Self, A, B>(this: Self, onSome: (value: OutputOf<Self>) => A, onNone: () => B): A | B;
  /** Whether this is a `Some`. */
  isSome(): this is { readonly ok: true };
  /** Whether this is a `Some` whose value passes `test`. */
  isSomeAnd<Self>(this: Self, test: (value: OutputOf<Self>) => boolean): boolean;
  /** Whether this is `None`. */
  isNone(): this is { readonly ok: false };
  /** Whether this is `None`, or its value passes `test`. */
  isNoneOr<Self>(this: Self, test: (value: OutputOf<Self>) => boolean): boolean;
  /** An array of the value, empty for `None`. */
  asSlice<Self>(this: Self): OutputOf<Self>[];
  /** An iterator over the value, empty for `None`. */
  iter<Self>(this: Self): IterableIterator<OutputOf<Self>>;
  /** An iterator over the items of the value, empty for `None`. */
  intoFlatIter<Self extends Shape.Option<Iterable<unknown>>>(
    this: Self,
  ): IterableIterator<ItemOf<OutputOf<Self>>>;
  /** The value. On `None`, throws an `Error` with this message. */
  expect<Self>(this: Self, message: string): OutputOf<Self>;
  /** The value. On `None`, throws an `Error`. */
  unwrap<Self>(this: Self): OutputOf<Self>;
  /** The value, or `fallback`. */
  unwrapOr<Self>(this: Self, fallback: OutputOf<Self>): OutputOf<Self>;
  /** The value, or a `fallback` of another type. `unwrapOr(null)` gives a nullable value. */
  unwrapOr<Self, D>(this: Self, fallback: D): OutputOf<Self> | D;
  /** The value, or what `fallback` returns. */
  unwrapOrElse<Self, D>(this: Self, fallback: () => D): OutputOf<Self> | D;
  /** Transforms the value. */
  map<Self, U>(this: Self, transform: (value: OutputOf<Self>) => U): Option<U>;
  /** The transformed value, or `fallback`. */
  mapOr<Self, D, U>(this: Self, fallback: D, transform: (value: OutputOf<Self>) => U): D | U;
  /** The transformed value, or what `fallback` returns. */
  mapOrElse<Self, D, U>(
    this: Self,
    fallback: () => D,
    transform: (value: OutputOf<Self>) => U,
  ): D | U;
  /** Shows the value to `observe`, and returns this option. */
  inspect<Self>(this: Self, observe: (value: OutputOf<Self>) => void): Self;
  /** A `Result` that has `error` in place of `None`. */
  okOr<Self, E, Gate = object>(
    this: Self,
    error: E,
  ): Result<OutputOf<Self>, E> | FromYield<Gate, E>;
  /** A `Result` that has what `makeError` returns in place of `None`. */
  okOrElse<Self, E, Gate = object>(
    this: Self,
    makeError: () => E,
  ): Result<OutputOf<Self>, E> | FromYield<Gate, E>;
  /** `other` if this is a `Some`, else `None`. */
  and<Next extends Shape.SomeOption>(other: Next): Option<OutputOf<Next>>;
  /** The option that `next` makes of the value, else `None`. */
  andThen<Self, Next extends Shape.SomeOption | Message.NotOption = Shape.NotInferred>(
    this: Self,
    next: (value: OutputOf<Self>) => Next | None,
  ): Option<OutputOf<Next>>;
  /** Keeps the value only if it passes `test`, and narrows its type. */
  filter<Self, U extends OutputOf<Self>>(
    this: Self,
    test: (value: OutputOf<Self>) => value is U,
  ): Option<U>;
  /** Keeps the value only if it passes `test`. */
  filter<Self>(this: Self, test: (value: OutputOf<Self>) => boolean): Option<OutputOf<Self>>;
  /** This value, else `other`. */
  or<Self, Next extends Shape.SomeOption>(
    this: Self,
    other: Next,
  ): Option<OutputOf<Self> | OutputOf<Next>>;
  /** This value, else the option that `recover` returns. */
  orElse<Self, Next extends Shape.SomeOption | Message.NotOption = Shape.NotInferred>(
    this: Self,
    recover: () => Next | None,
  ): Option<OutputOf<Self> | OutputOf<Next>>;
  /** The one `Some` of the two, or `None` if both or neither are. */
  xor<Self, Next extends Shape.SomeOption>(
    this: Self,
    other: Next,
  ): Option<OutputOf<Self> | OutputOf<Next>>;
  /** Both values as a pair, if both are there. */
  zip<Self, Other extends Shape.SomeOption>(
    this: Self,
    other: Other,
  ): Option<[OutputOf<Self>, OutputOf<Other>]>;
  /** Both values combined, if both are there. */
  zipWith<Self, Other extends Shape.SomeOption, U>(
    this: Self,
    other: Other,
    combine: (left: OutputOf<Self>, right: OutputOf<Other>) => U,
  ): Option<U>;
  /** Both values combined if both are there, else whichever is. */
  reduce<Self, Other extends Shape.SomeOption, U>(
    this: Self,
    other: Other,
    combine: (left: OutputOf<Self>, right: OutputOf<Other>) => U,
  ): Option<OutputOf<Self> | OutputOf<Other> | U>;
  /** Turns an option of a pair into a pair of options. */
  unzip<Self extends Shape.Option<readonly [unknown, unknown]>>(
    this: Self,
  ): [Option<At<OutputOf<Self>, 0>>, Option<At<OutputOf<Self>, 1>>];
  /** Turns an option of a result into a result of an option. */
  transpose<Self extends Shape.Option<Shape.SomeResult>>(
    this: Self,
  ): Result<Option<OutputOf<OutputOf<Self>>>, ErrorOf<OutputOf<Self>>>;
  /** Removes one level of nesting. */
  flatten<Self extends Shape.Option<Shape.SomeOption>>(
    this: Self,
  ): Option<OutputOf<OutputOf<Self>>>;
}

// The casts below are safe: the interfaces above describe those classes, and the tests call every
// method on every variant.

/**
 * The family of `Option`, for functions that take one.
 *
 * @example
 * ```ts
 * const tryText = tryBlockAs<Result<_, string>>().fromResidual(Option, () => Err("missing"));
 * ```
 */
export const Option: OptionFamily = classes.optionFamily as never;

/**
 * An `Option` that holds `value`.
 *
 * @example
 * ```ts
 * const one = Some(1); // Option<number>
 * ```
 */
export function Some<T>(value: T): Option<T> {
  return new classes.Success(value) as never;
}

/**
 * The `Option` that holds nothing.
 *
 * @example
 * ```ts
 * const fallback = None.unwrapOr("none"); // "none"
 * ```
 */
export const None: Option<never> = classes.none as never;
