/**
 * A conditional type waits while its operand is a type parameter, or a tuple that holds one.
 * It never waits for an interface, so boxing both sides lets it resolve in generic functions.
 */
export interface Box<out Content> {
  readonly content: Content;
}

/** A box of two. */
export interface Pair<out Left, out Right> {
  readonly left: Left;
  readonly right: Right;
}

/**
 * `Type`, once `Gate` is known. A boxed test that always passes would be settled where it is
 * declared. `Gate` holds it back: pass a type that is a parameter there and an object at the call.
 */
export type Once<Gate, Type> = Gate extends unknown ? Type : never;

/**
 * `Is<A> extends Exactly<B>` holds only for identical types, because two unresolved conditional
 * types are related only if their `extends` types are identical. One declaration on both sides
 * would not do: the compiler would erase `Probe`.
 */
export interface Is<Type> {
  <Probe>(): Probe extends Type ? 1 : 2;
}

export interface Exactly<Type> {
  <Probe>(): Probe extends Type ? 1 : 2;
}

/** Whether `Type` is a union, even of look-alike classes: no member is identical to a union. */
export type IsUnion<Type, Whole = Type> = Type extends unknown
  ? Is<Type> extends Exactly<Whole>
    ? false
    : true
  : never;

/**
 * `Left | Right` without the members that another covers. Two candidates for one `infer` are
 * reduced by subtype, where a class covers only the classes that really extend it.
 */
export type Merge<Gate, Left, Right> =
  Once<Gate, Pair<Left, Right>> extends Pair<infer Merged, infer Merged> ? Merged : never;

/**
 * Assignability that never waits for a type parameter, and honours its constraint. An `infer`
 * whose candidate does not fit becomes its own constraint, which turns `true` into `boolean`.
 */
export type Fits<Gate, Type, Allowed> =
  Once<Gate, Pair<Type, true>> extends (infer Fitted extends Pair<Allowed, boolean>) | object
    ? false extends Fitted["right"]
      ? false
      : true
    : never;

/**
 * Whether `Answers` has a `true`. An answer that waits for a type parameter counts as a no. The
 * compiler caches this by its arguments, so pass a `Gate` that many calls share.
 */
export type AnyTrue<Gate, Answers> = Fits<Gate, true, Answers>;

/**
 * Assignability that may wait for a type parameter. Inside `AnyTrue` it is half the cost of `Fits`,
 * and a no may then only mean that a type parameter is in the way.
 */
export type Plainly<Type, Allowed> = Box<Type> extends Box<Allowed> ? true : false;

/** `Single<A>` fits `Single<B>` at once if the two are one type, and never if only `B` is a union. */
export interface Single<Type> {
  // `-?` makes the variance unmeasurable, so the compiler compares the members themselves.
  // It comes first, because the measuring stops at the first member that differs.
  readonly unmeasurable: { [Key in keyof Type as never]-?: never };
  readonly type: (value: Type) => Type;
  readonly isUnion: IsUnion<Type>;
}

/** Every value. Unlike `unknown`, it does not swallow the other members of a union. */
export type Anything = {} | null | undefined | void;

/**
 * The parameters of a constructor such as `Ok`, which takes one argument or none.
 * Overloads would say the same, but the compiler instantiates only a lone signature when it is
 * passed as a callback. The dead branch infers from a caller that passes more, as `map` does.
 */
type Given<Count, Type> = [Count] extends [never]
  ? [Type, ...unknown[]] & { length: Count }
  : Count extends 0
    ? [value: void]
    : [value: Type];

// A wrapper such as `memoize(Ok)` keeps `Count` generic, so these two reach users' declaration
// files. `[…][0]` sheds the exported alias, which those files could not name.
export type OneArgument<Count, Type> = [Given<Count, Type>][0];

/**
 * What such a constructor holds: `void` if it got no argument, whatever its context expects.
 * While `Count` is generic, the compiler accepts what fits both branches, so both name the
 * parameter. The dead branch infers `Type` from the context.
 */
export type Held<Count, Type> = [
  [Count] extends [never] ? Type | Given<Count, Type>[0] : Given<Count, Type>[0],
][0];

/** The members of `Type` that do not fit `Allowed`. */
export type Unfitting<Gate, Type, Allowed> = Type extends unknown
  ? Fits<Gate, Type, Allowed> extends true
    ? never
    : Type
  : never;

export type Primitive = string | number | bigint | boolean | symbol | null | undefined | void;
