// A choice of bodies, as in `tryUnion(handlers[key])`, of which the compiler infers only one as `Body`.
//
// So a signature has `body: Choice | (() => Body)`, where `Choice` is a naked type parameter. No
// function is assignable to its constraint, so the constraint fallback gives it what `Chosen` works out.
import type {
  AnyTrue,
  Box,
  ConcretePart,
  Deferred,
  GenericPart,
  IsAssignable,
  IsSame,
  Once,
} from "../../support/type-tools.js";

/**
 * The constraint of `Choice`. It is `never` for one body. For several it has them all, or else this would
 * have the errors of only one handler:
 *
 *     tryUnion(handlers[key]);
 *
 * To find the body's contextual type, the compiler asks for this type's own constraint, with `string` for
 * `Gate`. The first test makes that `never`, so the body keeps a sole contextual type. Without it, this would lose its `T`:
 *
 *     runner.fn(function* <T>(step: Result<T, IoError>) { return [yield* step]; });
 */
export type Chosen<
  Gate extends string,
  Choice,
  Body,
  Args extends unknown[] = never,
> = Gate extends unknown
  ? string extends Gate
    ? Deferred<Body>
    : IsChoice<Gate, Choice, Body, Args> extends true
      ? Several<
          | BodiesOf<ConcretePart<Gate, Choice>, Args>
          | BodiesOfConstraint<Gate, GenericPart<Gate, Choice>, Args>
        >
      : never
  : never;

interface Several<out Bodies> {
  (): Bodies;
  readonly isChoice: true;
}

/** `Args` are the arguments that each body will get. */
export type BodiesOf<Choice, Args extends unknown[] = never> = Choice extends (
  ...args: Args
) => infer Body
  ? Body
  : Choice extends (...args: infer Missing) => unknown
    ? Uncallable<Missing>
    : never;

/**
 * The bodies that a generic choice, such as `Jobs[Key]`, may be. Inference in a conditional type ignores a
 * constraint, but an intersection has the call signatures of its members' constraints.
 */
type BodiesOfConstraint<Gate, Generic, Args extends unknown[]> =
  Once<Gate, Box<Generic & Box<0>>> extends Box<(...args: Args) => infer Body> | object
    ? unknown extends Body
      ? never
      : Body
    : never;

/** Stands in for the generator of a body that needs arguments, and will get none. */
export declare class Uncallable<out Missing> {
  protected readonly missing: Missing;
}

/**
 * Whether `Choice` holds other bodies than `Body`. It may be the argument itself: TypeScript 7 skips
 * constraints in a call that it reaches again while resolving it, as for a hover in a callback.
 */
export type IsChoice<Gate, Choice, Body, Args extends unknown[] = never> =
  // A deferred answer is assignable to `false` only if that is the answer for the whole constraint.
  IsAssignable<Gate, GivesOther<Gate, Choice, Body, Args>, false> extends true
    ? false
    : HasNoGenericChoice<Gate, GenericPart<Gate, Choice>, Body, Args> extends true
      ? // One body with a constrained type parameter has a deferred answer too, and is no choice.
        AnyTrue<Gate, GivesOther<Gate, Choice, Body, Args>>
      : true;

/**
 * Whether `Generic` is `never`, or was narrowed to one body, as by `typeof input === "function"`. Its constraint then has
 * members that are no functions, so no signature can be inferred from it. Each of the others must be that body.
 */
type HasNoGenericChoice<Gate, Generic, Body, Args extends unknown[]> =
  IsAssignable<Gate, BodiesOfConstraint<Gate, Generic, Args>, never> extends true
    ? IsAssignable<Gate, BeforeNarrowing<Gate, Generic>, ((...args: Args) => Body) | NoFunction>
    : false;

/** Narrowing makes `Input & Function`. Inference to an intersection leaves out the members that both have. */
type BeforeNarrowing<Gate, Generic> =
  Once<Gate, Box<Generic & Function>> extends Box<(infer Input) & Function> | object
    ? Input
    : never;

type NoFunction =
  | string
  | number
  | bigint
  | boolean
  | symbol
  | null
  | undefined
  | (object & { readonly call?: never; toString(): string });

type GivesOther<Gate, Choice, Body, Args extends unknown[]> = Choice extends (
  ...args: Args
) => infer One
  ? IsSame<Gate, One, Body> extends true
    ? false
    : true
  : Choice extends Function
    ? true
    : false;
