import type * as Message from "../refusals/messages.js";
import { misuse } from "../support/misuse.js";
import type {
  AnyTrue,
  Box,
  ConcretePart,
  GenericPart,
  IsAssignable,
  IsNever,
  IsUnion,
  Once,
} from "../support/type-tools.js";
import { matcherFor } from "./matching.js";
import { revivedTestOf } from "./revived.js";

/** The variants that an enum or a variant makes. It is `unknown` for a type parameter. */
type MadeBy<Gate, Enum> =
  Once<Gate, Box<Enum>> extends Box<abstract new () => infer Made> | object ? Made : never;

/** The same, by way of a constraint too, since an intersection has the signatures of its members' constraints. */
type MayMake<Gate, Enum> = MadeBy<Gate, Enum & Box<0>>;

/**
 * The type predicate. It must be assignable to its parameter, and the constraint on the `infer` shows the compiler that it is.
 */
type Narrowed<Gate, E, Enum> =
  Once<Gate, Box<ForChoice<Gate, Enum, Matching<Gate, E, MayMake<Gate, Enum>>>>> extends
    | Box<infer Left extends E>
    | object
    ? Left
    : never;

/**
 * In `[Api.Busy, Api.Down].some((each) => isVariant(error, each))`, a false answer rules out only one of the two.
 * No variant's type is a subtype of one whose `stack` is required, so the `else` branch keeps them all.
 */
type ForChoice<Gate, Enum, Found> =
  AnyTrue<Gate, IsUnion<Enum> | (unknown extends MadeBy<Gate, Enum> ? true : false)> extends true
    ? Found & { stack: string }
    : Found;

/** The members of `E` that are among the variants `Made`. If none is, they may still overlap, as for any type guard. */
type Matching<
  Gate,
  E,
  Made,
  Found = EachMatching<ConcretePart<Gate, E>, Made> | (GenericPart<Gate, E> & Made),
> = IsNever<Gate, Found> extends true ? E & Made : Found;

/**
 * An error with a variant's name and tag stays as it is, so that the `else` branch loses it even if it was
 * deserialized. Only a real error's type has `stack`. A wider type, such as `Error`, gives way to the variants.
 */
type EachMatching<Member, Made> = Member extends unknown
  ? unknown extends Member
    ? Made
    : [Member, "stack"] extends [Pick<Made, ("name" | "tag") & keyof Made>, keyof Member]
      ? Member
      : Extract<Made, Member>
  : never;

/** The `this` check of `isVariant`. Only a variant has the `Symbol.species` key, and `any` passes. */
type CheckEnum<Gate, Enum> =
  IsAssignable<Gate, Enum, abstract new () => unknown> extends true
    ? AnyTrue<
        Gate,
        unknown extends Enum
          ? false
          : typeof Symbol.species extends keyof MayMake<Gate, Enum>
            ? false
            : true
      > extends true
      ? Message.NotEnum
      : unknown
    : Message.NotEnum;

/**
 * Whether a value is a variant of an error enum, or is that one variant. Unlike `instanceof`, it narrows
 * both branches, and is true for a variant that `resultFromPlain` has read back.
 *
 * @example
 * ```ts
 * const PayError = errorEnum("PayError", { Declined: {}, Down: (status: number) => ({ status }) });
 * declare const error: VariantOf<typeof PayError> | "closed";
 *
 * const status = isVariant(error, PayError.Down) ? error.status : null; // number | null
 * const other = isVariant(error, PayError) ? null : error; // "closed" | null
 * ```
 */
export function isVariant<E, Enum, Gate = object>(
  this: CheckEnum<Gate, Enum>,
  error: E,
  enumOrVariant: Enum,
): error is Narrowed<Gate, E, Enum>;
export function isVariant(error: unknown, enumOrVariant: unknown): boolean {
  if (typeof enumOrVariant !== "function" || !revivedTestOf(enumOrVariant))
    misuse(
      "isVariant needs an error enum, or one of its variants without calling it. Write isVariant(error, ApiError.Gone). For a class, use instanceof.",
      enumOrVariant,
    );
  return matcherFor(enumOrVariant, "isVariant").matches(error);
}
