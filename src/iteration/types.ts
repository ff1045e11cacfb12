// The types of the iteration helpers. A step is a Try value: an item, or what a callback returns.
import type { BuiltInName, BuiltInNamed } from "../families/built-in.js";
import type { ResultFamily } from "../families/result.js";
import type { ForMixed } from "../refusals/advice.js";
import type * as Message from "../refusals/messages.js";
import type { Recorded, TakenBy, Wrap } from "../refusals/named-family.js";
import type { Accept, Refuse, Unchecked } from "../refusals/verdict.js";
import type { AnyTrue, Anything, IsAssignable, IsSame, IsUnion } from "../support/type-tools.js";
import type {
  Apply,
  Family,
  OutputOf,
  ErrorOf,
  ResidualFamilyOf,
  ResidualOf,
  Try,
} from "../traits/traits.js";

/** The optional last argument. As a tuple, its absence can be tested even if the family is generic. */
export type FamilyArgument = [family?: Family];

/**
 * `JudgeSteps<Gate, Result<1, Io>, [], 1[]> => Accept<Result<1[], Io>>`
 *
 * The verdict on a helper that builds an `Output` from steps whose outputs must be a `Wanted`.
 */
export type JudgeSteps<Gate, Step, Named, Output, Wanted = unknown> =
  IsUnchecked<Gate, Step> extends true
    ? Accept<Unchecked<ResultFamily>>
    : IsAssignable<Gate, Step, Try> extends true
      ? IsAssignable<Gate, OutputOf<Step>, Wanted> extends true
        ? JudgeFamily<Gate, Step, Named, Output>
        : Refuse<Message.WrongStepOutput, OutputOf<Step>, ResultFamily>
      : Refuse<
          [Extract<Step, PromiseLike<unknown>>] extends [never]
            ? Message.StepNotTry
            : Message.AsyncStep,
          Step,
          ResultFamily
        >;

/** A step is `Anything` until it is inferred. One that is `any` is trusted, and `unknown` is not. */
type IsUnchecked<Gate, Step> = unknown extends Step
  ? IsSame<Gate, Step, unknown> extends true
    ? false
    : true
  : false;

/**
 * `JudgeFamily<Gate, Option<1>, [], 1[]> => Accept<Option<1[]>>`
 *
 * The family is the one that was passed, or else that of the steps.
 */
type JudgeFamily<
  Gate,
  Step,
  Named,
  Output,
  Found extends Family = ResidualFamilyOf<Step>,
> = Named extends [infer F extends Family]
  ? true extends
      | IsAssignable<Gate, Found, F>
      | IsAssignable<Gate, Recorded<ResidualOf<Step>>, TakenBy<F>>
    ? Wrap<Gate, F, Output, ErrorOf<Step>>
    : Refuse<Message.ForeignFamily, Found["name"], F>
  : [Found] extends [never]
    ? Accept<Apply<ResultFamily, Output, never>>
    : [Found["name"]] extends [BuiltInName]
      ? true extends IsUnion<Found["name"]>
        ? Refuse<ForMixed<Found["name"]>, Found["name"], ResultFamily>
        : Accept<Apply<BuiltInNamed<Found["name"]>, Output, ErrorOf<Step>>>
      : Refuse<Message.FamilyNotPassed, Found["name"], ResultFamily>;

/** The `this` check of `tryCollectAll` and `partitionResults`, made before their constraints can refuse a promise obscurely. */
export type CheckSettled<Gate, Items> =
  AnyTrue<Gate, IsPromise<Items> | IsPromise<MemberOf<Items>>> extends true
    ? Message.AsyncCollectAll | { found: Items }
    : unknown;

type IsPromise<Type> = unknown extends Type
  ? false
  : Type extends PromiseLike<unknown>
    ? true
    : false;

/** A constraint that refuses nothing, but gives the contextual type `Output` to the `Ok(…)` that a callback returns. */
export type Succeeding<Output> = { readonly ok: true; readonly value: Output } | Anything;

/** An iterable or a record. Naming `[]` makes the compiler infer an array literal as a tuple. */
export type Collection = [] | object;

/**
 * Gives each item of an array or a record the contextual type `Member`, without enforcing it. An array
 * type here would make `Promise.all([a, b])` infer an array in place of a tuple.
 */
export type ContextualItems<Member> = NoInfer<
  readonly [Member?, ...Member[]] | { readonly [key: string]: Member }
>;

export type MemberOf<Items> = Items extends Iterable<infer Member> ? Member : Items[keyof Items];

/** The outputs of a collection, in its shape. Promises of steps count as the steps. */
export type Outputs<Items> = Items extends readonly unknown[]
  ? { -readonly [Key in keyof Items]: OutputOf<Awaited<Items[Key]>> }
  : Items extends Iterable<infer Member>
    ? OutputOf<Awaited<Member>>[]
    : { -readonly [Key in keyof Items]: OutputOf<Awaited<Items[Key]>> };

/** The errors of a collection: a list, or for a record the error of each key that has one. */
export type Errors<Items> =
  Items extends Iterable<infer Member>
    ? ErrorOf<Member>[]
    : { -readonly [Key in keyof Items]?: ErrorOf<Items[Key]> };
