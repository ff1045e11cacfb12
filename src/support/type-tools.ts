// Questions about types that get an answer even inside a generic function.
//
// A deferred conditional type shows in hovers, and rejects valid calls. So these are boxed tests behind
// a gate: every type that uses one has a `Gate` parameter, and passes it on unchanged. Where a signature
// has no `Gate` of its own, a default such as `Gate = Name` says which type stands in for it.
//
// docs/compiler-behaviours.md explains each behaviour that the comments in src/ name.
// type-tests/traits/type-tools.types.ts has examples of each tool.

export interface Box<out Content> {
  readonly content: Content;
}

export interface Pair<out Left, out Right> {
  readonly left: Left;
  readonly right: Right;
}

/** The gate: `Type`, once `Gate` is known. */
export type Once<Gate, Type> = Gate extends unknown ? Type : never;

/**
 * Always `never`. Beside a callback's type, its dead branch also infers `Parameter` from the argument,
 * by way of `Target`. Its other branch keeps the callback's type the sole contextual type.
 */
export type AlsoInfer<Gate extends {}, Parameter, Target = Parameter> = Gate extends never
  ? Target
  : Deferred<Parameter>;

/**
 * Whether `Type` is assignable to `Allowed`, as a type parameter is to its constraint. If it is not,
 * the constraint fallback turns `true` into `boolean`.
 */
export type IsAssignable<Gate, Type, Allowed> =
  Once<Gate, Pair<Allowed, Pair<Type, true>>> extends
    | Bounded<infer _Allowed, infer Candidate>
    | object
    ? false extends Candidate["right"]
      ? false
      : true
    : never;

/** It implies the constraint of `Candidate`. One that is written on the `infer` would differ between two copies. */
type Bounded<Allowed, Candidate extends Pair<Allowed, boolean>> = Pair<Allowed, Candidate>;

/** Whether `Type` is `never`. Every other concrete type asks the same question, so it is cached. */
export type IsNever<Gate, Type> = IsAssignable<Gate, Type extends unknown ? true : never, never>;

/** Whether `Answers` has a `true`. A deferred answer counts as a no. */
export type AnyTrue<Gate, Answers> = IsAssignable<Gate, true, Answers>;

/** Whether the two are one type, and not merely of one shape as two classes can be. */
export type IsSame<Gate, Left, Right> = AnyTrue<
  Gate,
  Gate extends unknown ? (Unique<Left> extends Unique<Right> ? true : false) : never
>;

/** Assignable only to itself, by a probe. Keep this private: importing it restores the alias that `[…][0]` drops. */
type Unique<Type> = [
  // The probe comes first, so that two different types are never compared. Nor does inference pair their members.
  (callback: <Probe = never>(probe: NoInfer<Probe>, type: NoInfer<Type>) => void) => void,
][0];

/** The identity test: whether two types have the very same structure. It may be deferred. */
export type IsIdentical<Left, Right> = Is<Left> extends Exactly<Right> ? true : false;

// With one declaration on both sides, the compiler would erase `Probe`.
interface Is<Type> {
  <Probe>(): Probe extends Type ? 1 : 2;
}
interface Exactly<Type> {
  <Probe>(): Probe extends Type ? 1 : 2;
}

/** Whether `Type` is a union, even of look-alike classes. It may be deferred. */
export type IsUnion<Type, Whole = Type> = Type extends unknown
  ? Is<Type> extends Exactly<Whole>
    ? false
    : true
  : never;

/** `Left | Right`, after subtype reduction. */
export type Merge<Gate, Left, Right> =
  Once<Gate, Pair<Left, Right>> extends Pair<infer Merged, infer Merged> | object ? Merged : never;

/** The members of `Type` that are type parameters, or depend on one at their top level. */
export type GenericPart<Gate, Type> =
  // Inference pairs the deferred members of two unions by their alias.
  Once<Gate, Pair<Deferred<Type> | Filler, never>> extends
    | Pair<Deferred<infer Generic> | Filler, infer Generic>
    | object
    ? Generic
    : never;

/** The other members of `Type`, over which a conditional type can distribute without being deferred. */
export type ConcretePart<Gate, Type> =
  IsAssignable<Gate, GenericPart<Gate, Type>, never> extends true
    ? Type
    : Once<Gate, Box<Itself<Type> | Filler>> extends
          | Box<Itself<infer _Generic> | (infer Rest)>
          | object
      ? Exclude<Rest, Filler>
      : never;

/** Always `never`, but deferred while `Type` is generic. */
export type Deferred<Type> = Type extends unknown ? never : never;
type Itself<Type> = Type extends unknown ? Type : never;

/** Makes sure that a type is a union, and that an `infer` has a candidate. */
declare class Filler {
  protected readonly filler: never;
}

/** Every value. Unlike `unknown`, it does not swallow the other members of a union. */
export type Anything = {} | null | undefined | void;

// oxlint-disable-next-line typescript/no-explicit-any -- Only for a refused call, or one that was given `any`.
export type Untyped = any;
