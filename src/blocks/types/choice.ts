// A choice of bodies, as in `tryUnion(handlers[key])`. Of a union of functions, the compiler infers
// only one member's generator as `Body`. It gives the whole union to a naked type parameter.
//
// So a signature has `body: Choice | (() => Body)`. No function is assignable to the constraint of
// `Choice`, which therefore falls back to that constraint, worked out from the whole union.
import type { AnyTrue, Deferred, IsSame } from "../../traits/type-tools.js";

/**
 * The constraint of `Choice`: `never`, unless the argument has other bodies than `Body`. While `Gate`
 * is generic its own constraint is `never` too, so that a body has one contextual type.
 */
export type Chosen<Gate extends string, Choice, Body> = Gate extends unknown
  ? string extends Gate
    ? Deferred<Body>
    : IsChoice<Gate, Choice, Body> extends true
      ? Several<BodiesOf<Choice>>
      : never
  : never;

interface Several<out Bodies> {
  (): Bodies;
  readonly isChoice: true;
}

export type BodiesOf<Choice> = Choice extends (...args: never) => infer Body ? Body : never;

/**
 * Whether `Choice` holds other bodies than `Body`. It may be the argument itself: TypeScript 7 skips
 * constraints in a call that it reaches again while resolving it, as for a hover in a callback.
 */
export type IsChoice<Gate, Choice, Body> = AnyTrue<Gate, GivesOther<Gate, Choice, Body>>;

type GivesOther<Gate, Choice, Body> = Choice extends (...args: never) => infer One
  ? IsSame<Gate, One, Body> extends true
    ? false
    : true
  : false;
