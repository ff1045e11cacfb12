// The rule of `tryBlock`, `tryBlockIn` and a label: one family, and one error type that covers the rest.
import type {
  Covers,
  MayImplement,
  FieldlessBase,
  SameFields,
  Uncovered,
} from "../../errors/covers.js";
import type { BuiltInName, BuiltInNamed } from "../../families/built-in.js";
import type { ForMixed } from "../../refusals/advice.js";
import type * as Message from "../../refusals/messages.js";
import type { TakenBy, Wrap } from "../../refusals/named-family.js";
import type { Accept, AnyVerdict, Refuse } from "../../refusals/verdict.js";
import type { AnyTrue, Box, IsAssignable, IsUnion } from "../../support/type-tools.js";
import type { Apply, Family, Residual } from "../../traits/traits.js";
import type { Operand } from "../../traits/yields.js";
import type { AllErrors, HasBase } from "./all-errors.js";

/**
 * `JudgeInferred<Gate, Raises<Io | Timeout>, 1, ResultFamily, never, Message.MixedErrors>
 *   => Accept<Result<1, Io>>`
 *
 * `Fallback` is the family of a body with no `yield*`, and `IfMixed` the message for mixed errors.
 */
export type JudgeInferred<
  Gate,
  Operands extends Operand,
  Output,
  Fallback extends Family,
  Wanted,
  IfMixed,
  F extends Family = Operands["family"],
  Found extends AnyVerdict = OneError<Gate, Operands, Wanted, Fallback, IfMixed>,
> = [F] extends [never]
  ? Accept<Apply<Fallback, Output, never>>
  : F["name"] extends BuiltInName
    ? unknown extends Found["check"]
      ? Accept<Apply<BuiltInNamed<F["name"]>, Output, Found["type"]>>
      : Found
    : Refuse<Message.FamilyNotNamed, Exclude<F["name"], BuiltInName>, Fallback>;

/**
 * `JudgeNamed<Gate, Raises<Io>, 1, OptionFamily, never, Message.MixedErrors>
 *   => Refuse<Message.ForeignFamily, "Result", OptionFamily>`
 *
 * A block of `tryBlockIn(family)`. Comparing the families themselves works for a generic `F`.
 */
export type JudgeNamed<
  Gate,
  Operands extends Operand,
  Output,
  F extends Family,
  Wanted,
  IfMixed,
  Found extends AnyVerdict = OneError<Gate, Operands, Wanted, F, IfMixed>,
> = true extends
  | IsAssignable<Gate, Operands["family"], F>
  | IsAssignable<Gate, Operands, TakenBy<F>>
  ? unknown extends Found["check"]
    ? Wrap<Gate, F, Output, Found["type"]>
    : Found
  : Refuse<Message.ForeignFamily, Exclude<Operands["family"]["name"], F["name"]>, F>;

/** The verdict on a block's error type alone. */
type OneError<Gate, Operands extends Operand, Wanted, F extends Family, IfMixed> =
  HasCoveringOperand<Gate, Operands> extends true
    ? Accept<AllErrors<Gate, Operands>>
    : JudgeMixed<Gate, Operands, Wanted, F, IfMixed>;

/**
 * Whether one operand covers the others. Beside a declared union it is enough that they are assignable, and a
 * look-alike joins the union.
 */
type HasCoveringOperand<Gate, Operands extends Operand, Errors = Operands["payload"]> = [
  Operands,
] extends [never]
  ? true
  : IsAssignable<Gate, Box<Residual<Operands["family"], Errors>>, EachBoxed<Operands>> extends true
    ? HasBase<Gate, Operands> extends true
      ? true
      : AnyTrue<Gate, CoversTheRest<Gate, Operands, Errors>>
    : false;

/** Unboxed, a union of errors would pass if each of its members were assignable to some operand. */
type EachBoxed<One extends Operand> = One extends unknown
  ? Box<Residual<One["family"], One["payload"]>>
  : never;

type CoversTheRest<Gate, One extends Operand, Errors> = One extends unknown
  ? IsUnion<One["payload"]> | Covers<Gate, One["payload"], Errors, SameFields>
  : never;

/**
 * `JudgeMixed<Gate, Raises<Io | Parse>, never, ResultFamily, Message.MixedErrors>
 *   => Refuse<Message.MixedErrors, Io | Parse, ResultFamily>`
 *
 * No operand has the block's error type. An enum may be it, or the context may state it.
 */
type JudgeMixed<
  Gate,
  Operands extends Operand,
  Wanted,
  F extends Family,
  IfMixed,
  Name = Operands["family"]["name"],
> =
  AnyTrue<Gate, IsUnion<Name>> extends true
    ? Refuse<ForMixed<Name>, Name, F>
    : AnyTrue<
          Gate,
          IsOneEnum<Operands["payload"]> | IsAssignable<Gate, IfMixed, never>
        > extends true
      ? Accept<AllErrors<Gate, Operands>>
      : IsAssignable<Gate, Wanted, never> extends true
        ? Refuse<
            Name extends "Result" ? IfMixed : Message.MixedPayloads,
            AllErrors<Gate, Operands>,
            F
          >
        : JudgeExpected<
            Gate,
            Uncovered<Gate, Operands["payload"], Wanted, FieldlessBase | MayImplement>,
            Wanted,
            F
          >;

/**
 * `JudgeExpected<Gate, Parse, Io, ResultFamily> => Refuse<Message.NotExpected, Parse, ResultFamily>`
 *
 * `Missing` has the errors that the expected type does not cover.
 */
type JudgeExpected<Gate, Missing, Wanted, F extends Family> =
  IsAssignable<Gate, Missing, never> extends true
    ? Accept<Wanted>
    : Refuse<Message.NotExpected, Missing, F>;

/** Only a variant has the `Symbol.species` key, and its `name` is its enum's. */
type IsOneEnum<Payloads> = typeof Symbol.species extends keyof Payloads
  ? true extends IsUnion<Payloads["name" & keyof Payloads]>
    ? false
    : true
  : false;
