// What a family that is passed as an argument can build.
import type { AnyTrue, IsAssignable } from "../support/type-tools.js";
import type {
  Family,
  FromResidual,
  PayloadIn,
  Residual,
  ResidualFamilyOf,
  TryType,
} from "../traits/traits.js";
import type * as Message from "./messages.js";
import type { Accept, Refuse } from "./verdict.js";

/** What a family's `fromOutput` can wrap. */
export type OutputBound<F extends Family> = Parameters<F["fromOutput"]>[0];

/** Whether `F` can wrap only some outputs. A generic family stays unresolved, and so is trusted. */
type IsChoosy<F extends Family> = F extends unknown
  ? unknown extends OutputBound<F>
    ? false
    : true
  : never;

export type CanWrap<Gate, F extends Family, Output> =
  AnyTrue<Gate, IsChoosy<F>> extends true ? IsAssignable<Gate, Output, OutputBound<F>> : true;

/** The verdict on wrapping `Output` in a named family. */
export type Wrap<Gate, F extends Family, Output, Payload> =
  CanWrap<Gate, F, Output> extends true
    ? Accept<TryType<Residual<F, Payload>, Output>>
    : Refuse<Message.UnwrappableOutput, Output, F>;

/** The residuals that a family implements `FromResidual` for, in the form that a block records them. */
export type TakenBy<F extends Family> = F extends {
  fromResidual: Overloads<infer A, infer B, infer C, infer D>;
}
  ? Recorded<A | B | C | D>
  : never;

/** A family that implements the trait several times has an overload for each. Inference pairs them in order. */
interface Overloads<A, B, C, D> extends Method<A>, Method<B>, Method<C>, Method<D> {}
type Method<R> = FromResidual<R, unknown>["fromResidual"];

/** The widest payload of a family's own residuals, such as `unknown[]` where it is a list of errors. */
export type PayloadBound<
  F extends Family,
  Own = PayloadIn<Extract<TakenBy<F>, Residual<ResidualFamilyOf<F["type"]> | F>>>,
> = [Own] extends [never] ? unknown : Own;

export type Recorded<R> = R extends Residual<infer F, infer Payload> ? Residual<F, Payload> : never;
