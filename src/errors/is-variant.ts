import type * as Message from "../refusals/messages.js";
import { misuse } from "../support/misuse.js";
import type { AnyTrue, Box, ConcretePart, GenericPart, Once } from "../support/type-tools.js";
import type { ErrorVariant } from "./enum-types.js";
import { matcherFor } from "./matching.js";
import { revivedTestOf } from "./revived.js";

/**
 * What is left of `E` if it is one of the variants `Made`. A type predicate must be assignable to its
 * parameter, and the constraint on the `infer` shows the compiler that it is.
 */
type Matching<Gate, E, Made> =
  Once<
    Gate,
    Box<EachMatching<ConcretePart<Gate, E>, Made> | (GenericPart<Gate, E> & Made)>
  > extends Box<infer Left extends E> | object
    ? Left
    : never;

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

/** The `this` check of `isVariant`, which refuses an ordinary class. Only a variant has the `Symbol.species` key. */
type CheckEnum<Gate, Made> =
  AnyTrue<Gate, typeof Symbol.species extends keyof Made ? false : true> extends true
    ? Message.NotEnum
    : unknown;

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
export function isVariant<
  E,
  // The default serves an argument that is `any`, and one that is no class.
  Made = ErrorVariant<string, unknown, unknown, unknown>,
  Gate = object,
>(
  this: CheckEnum<Gate, Made>,
  error: E,
  enumOrVariant: (abstract new () => Made) | Message.NotEnum,
): error is Matching<Gate, E, Made>;
export function isVariant(error: unknown, enumOrVariant: unknown): boolean {
  if (typeof enumOrVariant !== "function" || !revivedTestOf(enumOrVariant))
    misuse(
      "isVariant needs an error enum, or one of its variants without calling it. Write isVariant(error, ApiError.Gone). For a class, use instanceof.",
      enumOrVariant,
    );
  return matcherFor(enumOrVariant, "isVariant").matches(error);
}
