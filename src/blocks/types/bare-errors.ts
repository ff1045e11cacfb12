// Earlier releases recorded an error class twice, once of them bare, and a helper generator's
// declaration may still say so. `Released` is empty in every other program, and these are `never`.
import type { IsAssignable, IsSame } from "../../support/type-tools.js";
import type { Operand, OperandsIn, Released } from "../../traits/yields.js";

/** What lets an annotated helper take a bare error. */
export type AnyBare = Released[keyof Released];

/** The members of a yield type that are bare errors of its operands. */
export type BareErrors<Gate, Yielded, All = Yielded> = Yielded extends AnyBare
  ? IsAssignable<Gate, Yielded, ErrorsIn<All>> extends true
    ? Yielded
    : never
  : never;

/** Each of them as an operand, of no family in particular. */
export type BareOperands<Gate, Bare> = Bare extends unknown
  ? IsSame<Gate, Bare, AnyBare> extends true
    ? never
    : Operand<never, Bare>
  : never;

type ErrorsIn<Yielded> = OperandsIn<Yielded>["payload"];

/** A labelled body's yields, without the bare errors of the operands that its label was given. */
export type WithoutBare<Gate, Yielded, Given> = Yielded extends AnyBare
  ? IsSame<Gate, Yielded | ErrorsIn<Given>, ErrorsIn<Given>> extends true
    ? never
    : Yielded
  : Yielded;
