// The rule of `tryBlock` and `tryBlockIn`: one family, and one payload type that covers the rest.
import type { CONVERSIONS } from "../../errors/matching.js";
import type { BuiltInName } from "../../families/built-in.js";
import type * as Message from "../../refusals/messages.js";
import type { TakenBy, Wrap } from "../../refusals/named-family.js";
import type { Accept, AnyVerdict, Refuse } from "../../refusals/verdict.js";
import type { Apply, Family, PayloadIn, Residual } from "../../traits/traits.js";
import type { AnyTrue, Fits, IsUnion, Plainly } from "../../traits/type-tools.js";
import type { MayFail } from "../../traits/yields.js";
import type { JudgeExpected } from "./expected.js";
import type { ObjectLiteral } from "./literals.js";
import type { AllPayloads, AnyObserved, NamedNatives, Observed, ResidualsIn } from "./observe.js";

/** A block of `tryBlock`. `Fallback` is the family to use when the body has no `yield*`. */
export type JudgeInferred<
  Gate,
  Seen extends AnyObserved,
  Output,
  Fallback extends Family,
  Wanted,
  F extends Family = Seen["families"],
  Found extends AnyVerdict = OnePayload<Gate, Seen, Wanted, Fallback>,
> = [F] extends [never]
  ? Accept<Apply<Fallback, Output, never>>
  : F["name"] extends BuiltInName
    ? unknown extends Found["check"]
      ? Accept<Apply<F, Output, Found["type"]>>
      : Found
    : Refuse<Message.FamilyNotNamed, Exclude<F["name"], BuiltInName>, Fallback>;

/** A block of `tryBlockIn(family)`. Comparing the families themselves works for a generic `F`. */
export type JudgeNamed<
  Gate,
  Seen extends AnyObserved,
  Output,
  F extends Family,
  Wanted,
  Found extends AnyVerdict = OnePayload<Gate, Seen, Wanted, F>,
> = true extends Fits<Gate, Seen["families"], F> | Fits<Gate, ResidualsIn<Seen>, TakenBy<F>>
  ? unknown extends Found["check"]
    ? Wrap<Gate, F, Output, Found["type"]>
    : Found
  : Refuse<Message.ForeignFamily, Exclude<Seen["families"]["name"], F["name"]>, F>;

/** The verdict on a block's payload alone. Usually one operand has a type that all the others fit. */
type OnePayload<Gate, Seen extends AnyObserved, Wanted, F extends Family> =
  Fits<
    Gate,
    MayFail<Residual<Seen["families"], Seen["payloads"]>, never>,
    Seen["yielded"] | MayFail<Residual<never, never>, never>
  > extends true
    ? HasLookAlikes<Seen, Exclude<Seen["rest"], ObjectLiteral>> extends true
      ? JudgeMixed<Gate, Seen, Wanted, F>
      : Accept<
          AllPayloads<
            AnyTrue<Gate, IsObjectLiteral<Seen["rest"]>> extends true
              ? Covered<Seen, Covering<ResidualsIn<Seen>>>
              : Seen
          >
        >
    : JudgeMixed<Gate, Seen, Wanted, F>;

type IsObjectLiteral<Type> = Type extends ObjectLiteral ? true : false;

/**
 * The block as if only `Cover` had failed. A literal written `as const` fits a mutable type but is
 * no subtype of it, so the reduction would keep the literal in the declared type's place.
 */
type Covered<Seen extends AnyObserved, Cover> = Observed<
  never,
  never,
  PayloadIn<Cover>,
  Seen["natives"],
  Exclude<Seen["rest"], ObjectLiteral>
>;

/** The residuals that all the others fit. */
type Covering<Residuals, Whole = Residuals> = Residuals extends unknown
  ? Fits<Residuals, Whole, Residuals> extends true
    ? Residuals
    : never
  : never;

/** Whether one residual stands for several classes, although no operand stated a union. */
type HasLookAlikes<Seen extends AnyObserved, Classes> =
  true extends IsUnion<Classes | OneNative<NamedNatives<Seen["natives"]>>>
    ? AnyTrue<Seen, IsWide<Seen["yielded"]>> extends true
      ? false
      : AnyTrue<Seen, IsUnion<AllPayloads<Seen>>>
    : false;

type OneNative<Names> = "Error" extends Names ? "Error" : Names;

type IsWide<Yielded> =
  Yielded extends MayFail<unknown, { readonly kind: infer Kind }>
    ? unknown extends Kind
      ? false
      : "isNarrow" extends keyof Kind
        ? false
        : true
    : false;

/** No operand has the block's error type. The context may state it, or an enum may be it. */
type JudgeMixed<
  Gate,
  Seen extends AnyObserved,
  Wanted,
  F extends Family,
  Name = Seen["families"]["name"],
> =
  AnyTrue<Gate, IsUnion<Name>> extends true
    ? Refuse<Message.MixedFamilies, Name, F>
    : AnyTrue<Gate, IsOneEnum<Seen["payloads"]>> extends true
      ? Accept<AllPayloads<Seen>>
      : AnyTrue<Gate, Plainly<Wanted, never>> extends true
        ? Refuse<
            Name extends "Result" ? Message.MixedErrors : Message.MixedPayloads,
            AllPayloads<Seen>,
            F
          >
        : JudgeExpected<Gate, Seen, Wanted, F>;

/** Only a variant has the `CONVERSIONS` key, and its `name` is its enum's. */
type IsOneEnum<Payloads> = typeof CONVERSIONS extends keyof Payloads
  ? true extends IsUnion<Payloads["name" & keyof Payloads]>
    ? false
    : true
  : false;
