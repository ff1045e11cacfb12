// Questions about types that get an answer even inside a generic function.
//
// A conditional type waits while it tests a type parameter, and what waits shows in hovers and
// refuses right code. It never waits for an interface, so these tools box their operands.
//
// The price is `Gate`. A boxed test would be settled at once, where it is declared. `Once` holds it
// back until `Gate` is known. So every type that uses these tools has `Gate` as its first parameter
// and passes it on unchanged. The function or runner at the top supplies it: one of its own type
// parameters, whose value does not matter. The compiler caches answers by their arguments, so the
// best gate is the same in most calls, as an unused `Gate = object` or a family's name is.
//
// type-tests/traits/type-tools.types.ts has examples of each tool.

export interface Box<out Content> {
  readonly content: Content;
}

export interface Pair<out Left, out Right> {
  readonly left: Left;
  readonly right: Right;
}

/** `Type`, once `Gate` is known. */
export type Once<Gate, Type> = Gate extends unknown ? Type : never;

/**
 * Always `never`. Beside a callback's type, its dead branch also infers `Parameter` from the argument,
 * by way of `Target`. The other branch is deferred too. So the constraint is `never`, and the callback's
 * type stays the only contextual type, which a generic function as the argument needs.
 */
export type AlsoInfer<Gate extends {}, Parameter, Target = Parameter> = Gate extends never
  ? Target
  : Deferred<Parameter>;

/**
 * Whether `Type` is assignable to `Allowed`, as a type parameter is to its constraint. An `infer`
 * whose candidate does not fit becomes its own constraint, which turns `true` into `boolean`. The
 * `object` lets the test pass at once.
 */
export type Fits<Gate, Type, Allowed> =
  Once<Gate, Pair<Allowed, Pair<Type, true>>> extends Bounded<infer _Allowed, infer Fitted> | object
    ? false extends Fitted["right"]
      ? false
      : true
    : never;

/** It implies the constraint of `Fitted`. One that is written on the `infer` would differ between two copies. */
type Bounded<Allowed, Fitted extends Pair<Allowed, boolean>> = Pair<Allowed, Fitted>;

/** Whether `Answers` has a `true`. An answer that waits for a type parameter counts as a no. */
export type AnyTrue<Gate, Answers> = Fits<Gate, true, Answers>;

/** Whether the two are one type, and not merely of one shape as two classes can be. */
export type IsSame<Gate, Left, Right> = AnyTrue<
  Gate,
  Once<Gate, Only<Left>> extends Only<Right> ? true : false
>;

/**
 * Fits only itself: a generic callback is compared with `Probe` at its default. `[…][0]` sheds the
 * alias, by whose type arguments the compiler would otherwise compare. An import would bring it back.
 */
type Only<Type> = [
  (callback: <Probe = never>(type: Type, probe: NoInfer<Probe>) => void) => void,
][0];

/**
 * Whether two types have the very same structure. Two unresolved conditional types are related
 * only if their `extends` types are identical. It may wait for a type parameter.
 */
export type IsIdentical<Left, Right> = Is<Left> extends Exactly<Right> ? true : false;

// With one declaration on both sides, the compiler would erase `Probe`.
interface Is<Type> {
  <Probe>(): Probe extends Type ? 1 : 2;
}
interface Exactly<Type> {
  <Probe>(): Probe extends Type ? 1 : 2;
}

/** Whether `Type` is a union, even of look-alike classes. It may wait for a type parameter. */
export type IsUnion<Type, Whole = Type> = Type extends unknown
  ? Is<Type> extends Exactly<Whole>
    ? false
    : true
  : never;

/**
 * `Left | Right` without the members that are subtypes of another. Two candidates for one `infer`
 * are reduced so, and there a class gives way only to a class that it really extends.
 */
export type Merge<Gate, Left, Right> =
  Once<Gate, Pair<Left, Right>> extends Pair<infer Merged, infer Merged> | object ? Merged : never;

/** The members of `Type` that are type parameters, or depend on one at their top level. */
export type GenericPart<Gate, Type> =
  // Inference pairs the unresolved members of two unions by their alias.
  Once<Gate, Pair<Deferred<Type> | Filler, never>> extends
    | Pair<Deferred<infer Generic> | Filler, infer Generic>
    | object
    ? Generic
    : never;

/** The other members of `Type`, over which a conditional type can distribute without waiting. */
export type ConcretePart<Gate, Type> =
  Fits<Gate, GenericPart<Gate, Type>, never> extends true
    ? Type
    : Once<Gate, Box<Itself<Type> | Filler>> extends
          | Box<Itself<infer _Generic> | (infer Rest)>
          | object
      ? Exclude<Rest, Filler>
      : never;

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
