// How the other operands pick the type of a `yeet`.
//
// An argument is typed once, with its literals kept or widened. So `yeet` first sees what it would
// infer outside a block. Only if that shows literals were lost does it step aside, keep them, and
// leave a `Yeeted` for the block to settle.
import type { Err } from "../../families/result.js";
import type { AnyTrue, IsAssignable, IsIdentical, IsUnion } from "../../support/type-tools.js";
import type { Operand, OperandsIn, Yeeted, Yields } from "../../traits/yields.js";
import type { AllErrors } from "./all-errors.js";

export type Scalar = string | number | bigint | boolean;

/** Only the type of an object literal has an implicit index signature. A class has none. */
export type ObjectLiteral = { readonly [key: string]: unknown };

/** Whether a `yeet` that would infer `E` should leave its type to the block. */
export type IsPicked<Gate, E, IsBlock> = [IsBlock] extends [true]
  ? AnyTrue<Gate, IsWidened<E> | IsFrozen<E> | IsEnum<Gate, E>> extends true
    ? true
    : // A field that is a literal already could not be told, later, from one that was widened.
      AnyTrue<Gate, OfFields<E>["isUnit"]> extends true
      ? false
      : AnyTrue<Gate, OfFields<E>["isWidened"]>
  : false;

type OfFields<E> = [E, IsUnion<E>] extends [ObjectLiteral, false]
  ? {
      isUnit: { [Key in keyof E]: IsUnit<E[Key]> }[keyof E];
      isWidened: { [Key in keyof E]: IsWidened<E[Key]> }[keyof E];
    }
  : { isUnit: false; isWidened: false };

type Base<Type> = Type extends string
  ? string
  : Type extends number
    ? number
    : Type extends bigint
      ? bigint
      : Type extends boolean
        ? boolean
        : never;

type IsWidened<Type> = IsIdentical<Type, Base<Type>>;

/** Whether this is one literal as code spells it. An enum's member and a branded type are not. */
type IsUnit<Type> = [Type, IsUnion<Type> | IsWidened<Type>] extends [Scalar, false]
  ? IsIdentical<Spelled<Type>, Type> extends true
    ? keyof Type extends keyof Base<Type>
      ? true
      : false
    : false
  : false;

type Spelled<Type> = Type extends string
  ? `${Type}`
  : Type extends number
    ? `${Type}` extends `${infer Digits extends number}`
      ? Digits
      : never
    : Type;

/** Whether `E` is an enum, or some of an enum's members. */
export type IsEnum<Gate, E> = AnyTrue<
  Gate,
  [E, IsUnion<E>] extends [string | number, true] ? IsNamed<E> : false
>;

/** Whether some member of `E` has a literal's value, but is not that literal. */
type IsNamed<E> = E extends unknown
  ? [IsIdentical<Spelled<E>, E>, IsWidened<Spelled<E>>, keyof E] extends [
      false,
      false,
      keyof Base<E>,
    ]
    ? true
    : false
  : never;

/** Whether this is one object literal written `as const`. */
type IsFrozen<E> = [E, IsUnion<E>] extends [ObjectLiteral, false]
  ? IsIdentical<E, Readonly<E>>
  : false;

/** What `yeet` infers for a literal outside a block. */
type Widened<Gate, Literal> = Literal extends Scalar
  ? Base<Literal>
  : [AnyTrue<Gate, IsFrozen<Literal>>, AnyTrue<Gate, OfFields<Literal>["isUnit"]>] extends [
        false,
        true,
      ]
    ? {
        [Key in keyof Literal]: AnyTrue<Gate, IsUnit<Literal[Key]>> extends true
          ? Base<Literal[Key]>
          : Literal[Key];
      }
    : Literal;

/** Each `Yeeted` in a yield type, settled as an operand. */
export type Settled<
  Gate,
  Yielded,
  Kind,
  Others extends Operand = OperandsIn<Yielded>,
  Declared = Others["payload"],
> =
  | (Yielded extends Yeeted<unknown, unknown> ? YieldsErr<never> : never)
  | SettledMembers<Gate, Yielded, Declared>
  | SettledLiterals<Gate, LiteralsIn<Yielded>, Others, Kind extends "union" ? true : false>;

type LiteralsIn<Yielded> = Yielded extends Yeeted<infer Literal> ? Literal : never;

type YieldsErr<E> = Yields<Err<E>>;
type EachYieldsErr<E> = E extends unknown ? YieldsErr<E> : never;

/** An enum's member that is assignable to the declared errors is absorbed. Any other widens to its enum. */
type SettledMembers<Gate, Yielded, Declared> =
  Yielded extends Yeeted<infer Member, infer Enum>
    ? IsAssignable<Gate, Member, Declared> extends true
      ? never
      : YieldsErr<Enum>
    : never;

/**
 * A literal that is assignable to the declared errors is absorbed. Any other is widened, unless the rules keep
 * literals or that would swallow a declared error. Where the widened type would have covered the
 * whole block, the union takes its place, as if one operand had stated it.
 */
type SettledLiterals<
  Gate,
  Literal,
  Others extends Operand,
  IsKept,
  Declared = Others["payload"],
  Left = Unassignable<Gate, Literal, Declared>,
> = [
  IsAssignable<Gate, Declared, never>,
  IsAssignable<Gate, Declared, Widened<Gate, Literal>>,
] extends [false, true]
  ? YieldsErr<AllErrors<Gate, Others> | Left>
  : AnyTrue<Gate, IsKept | SwallowsSome<Gate, Declared, Widened<Gate, Left>>> extends true
    ? EachYieldsErr<Left>
    : EachWidened<Gate, Left>;

type EachWidened<Gate, Literal> = Literal extends unknown
  ? YieldsErr<Widened<Gate, Literal>>
  : never;

type Unassignable<Gate, Literal, Declared> = Literal extends unknown
  ? IsAssignable<Gate, Literal, Declared> extends true
    ? never
    : Literal
  : never;

type SwallowsSome<Gate, Declared, Wide> = Declared extends unknown
  ? IsAssignable<Gate, Declared, Wide>
  : never;
