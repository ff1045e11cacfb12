// The rule of `tryBlock` and `tryBlockIn`: one family, and one payload type that covers the rest.
import type { BuiltInName } from "../../families/built-in.js";
import type { ResultFamily } from "../../families/result.js";
import type * as Message from "../../refusals/messages.js";
import type { TakenBy, Wrap } from "../../refusals/named-family.js";
import type { Accept, Refuse } from "../../refusals/verdict.js";
import type { Apply, Family } from "../../traits/traits.js";
import type { Fits, IsUnion } from "../../traits/type-tools.js";
import type { Breadth, MayFail, YieldsOf } from "../../traits/yields.js";
import type { AllPayloads, AnyObserved, FamilyIn } from "./observe.js";

/** A block of `tryBlock`. `Expected` is the family to use when the body has no `yield*`. */
export type JudgeInferred<
  Seen extends AnyObserved,
  Output,
  Expected extends Family,
  F extends Family = FamilyIn<Seen["residuals"]>,
> = [F] extends [never]
  ? Accept<Apply<Expected, Output, never>>
  : [F["name"]] extends [BuiltInName]
    ? JudgeHomogeneous<Seen, Output, F, Expected>
    : Refuse<Message.FamilyNotNamed, Exclude<F["name"], BuiltInName>, Expected>;

/** A block of `tryBlockIn(family)`. Comparing the families themselves works for a generic `F`. */
export type JudgeNamed<
  Seen extends AnyObserved,
  Output,
  F extends Family,
  Found extends Family = FamilyIn<Seen["residuals"]>,
> =
  Fits<Seen, Found, F> extends true
    ? JudgeHomogeneous<Seen, Output, F, F>
    : Fits<Seen, Seen["residuals"], TakenBy<F>> extends true
      ? JudgeHomogeneous<Seen, Output, F, F>
      : Refuse<Message.ForeignFamily, Exclude<Found["name"], F["name"]>, F>;

type JudgeHomogeneous<
  Seen extends AnyObserved,
  Output,
  F extends Family,
  Fallback extends Family,
> = true extends HasRivals<Seen["residuals"]> | HasLookAlikes<Seen>
  ? RefuseMixed<FamilyIn<Seen["residuals"]>["name"], AllPayloads<Seen>, Fallback>
  : Wrap<Seen, F, Output, AllPayloads<Seen>>;

/** Whether several residuals are left. Unlike `IsUnion`, it resolves for two type parameters. */
type HasRivals<Residuals, Whole = Residuals> = Residuals extends unknown
  ? Fits<Residuals, Whole, Residuals> extends true
    ? false
    : true
  : never;

/** Whether one residual stands for several classes, although no operand stated a union. */
type HasLookAlikes<Seen extends AnyObserved> =
  Fits<Seen, Seen["breadths"], { readonly isWide: false }> extends true
    ? true extends IsUnion<Seen["rest"] | Seen["natives"]>
      ? IsUnion<AllPayloads<Seen>>
      : false
    : false;

type RefuseMixed<Names, Payloads, F extends Family> =
  true extends IsUnion<Names>
    ? Refuse<Message.MixedFamilies, Names, F>
    : Refuse<Names extends "Result" ? Message.MixedErrors : Message.MixedPayloads, Payloads, F>;

/**
 * Whether this is the commonest block, in which every `yield*` is a `Result` with one error class.
 * The shortcut halves the compiler's work on it: each type compared is one that the operands have
 * already made, so the comparison is by identity.
 */
export type HasSoleClass<Gate, Yielded, Class = Unmarked<Yielded>> = Fits<
  Gate,
  Shape<Yielded, EachBreadth<Class>>,
  Shape<YieldsOf<ResultFamily, Class>, Breadth<Class>>
>;

export type Unmarked<Yielded> = Yielded extends MayFail<unknown, unknown> ? never : Yielded;

/** Fits the `Breadth` of the whole only if `Class` is no union. */
type EachBreadth<Class> = Class extends unknown ? Breadth<Class> : never;

interface Shape<in out Yielded, out ClassBreadth> {
  readonly yielded: Yielded;
  readonly breadth: ClassBreadth;
}
