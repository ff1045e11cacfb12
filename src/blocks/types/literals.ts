// How the other operands pick the type of a `yeet`.
//
// An argument is typed once, with its literals kept or widened. So `yeet` first sees what it would
// infer outside a block. Only if that shows literals were lost does it step aside, keep them, and
// leave a `Yeeted` for the block to settle.
import type { ResultFamily } from "../../families/result.js";
import type { OperandsPick } from "../../traits/context.js";
import type { Residual } from "../../traits/traits.js";
import type {
  AnyTrue,
  Exactly,
  Fits,
  Is,
  IsUnion,
  Merge,
  Unfitting,
} from "../../traits/type-tools.js";
import type { Breadth, MayFail, Yeeted } from "../../traits/yields.js";
import type { AnyObserved, Observed } from "./observe.js";

export type Scalar = string | number | bigint | boolean;

/** Only the type of an object literal has an implicit index signature. A class has none. */
export type ObjectLiteral = { readonly [key: string]: unknown };

/** Whether a `yeet` that would infer `E` should leave its type to the block. */
export type IsPicked<Gate, E, Mode> = [Mode] extends [OperandsPick]
  ? AnyTrue<Gate, IsWidened<E> | IsFrozen<E>> extends true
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

type IsWidened<Type> = Is<Type> extends Exactly<Base<Type>> ? true : false;

/** Whether this is one literal as code spells it. An enum's member and a branded type are not. */
type IsUnit<Type> = [Type, IsUnion<Type> | IsWidened<Type>] extends [Scalar, false]
  ? Is<Spelled<Type>> extends Exactly<Type>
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

/** Whether this is one object literal written `as const`. */
type IsFrozen<E> = [E, IsUnion<E>] extends [ObjectLiteral, false]
  ? Is<E> extends Exactly<Readonly<E>>
    ? true
    : false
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

export type LiteralsIn<Rest> = Rest extends Yeeted<infer Literal> ? Literal : never;

type SwallowsSome<Gate, Declared, Wide> = Declared extends unknown
  ? Fits<Gate, Declared, Wide>
  : never;

/** Each literal, widened, as an operand of its own. */
type WideOperands<Gate, Literal> = Literal extends unknown
  ? Operand<Widened<Gate, Literal>>
  : never;
type Operands<Literal> = Literal extends unknown ? Operand<Literal> : never;
type Operand<Payload> = MayFail<Residual<ResultFamily, Payload>, Breadth<Payload>>;

/**
 * A literal that fits the declared errors is absorbed. Any other is widened, unless the rules keep
 * literals or that would swallow a declared error. Where the widened type would have covered the
 * whole block, the union takes its place, as if one operand had stated it.
 */
export type Settle<
  Seen extends AnyObserved,
  KeepsLiterals,
  Declared = Seen["payloads"],
  Literal = LiteralsIn<Seen["rest"]>,
  Left = Unfitting<Seen, Literal, Declared>,
> = [Fits<Seen, Declared, never>, Fits<Seen, Declared, Widened<Seen, Literal>>] extends [
  false,
  true,
]
  ? With<Seen, Left, Operand<Declared | Left>>
  : AnyTrue<Seen, KeepsLiterals | SwallowsSome<Seen, Declared, Widened<Seen, Left>>> extends true
    ? With<Seen, Left, Operands<Left>>
    : With<Seen, Widened<Seen, Left>, WideOperands<Seen, Left>>;

type With<Seen extends AnyObserved, Payloads, Yielded> = Observed<
  Seen["yielded"] | Yielded | MayFail<Residual<ResultFamily, never>, never>,
  Seen["families"] | ResultFamily,
  Merge<Seen, Seen["payloads"], Payloads>,
  Seen["natives"],
  Exclude<Seen["rest"], Yeeted<unknown>>
>;
