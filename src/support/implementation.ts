/**
 * What a class must have to stand behind `Public`: each member, and for each method one that takes its
 * arguments. The public signatures work out exact types from `this`, to which no implementation could be assigned.
 */
export type Implementation<Public> = {
  readonly [Key in keyof Public]: Public[Key] extends (...args: infer Args) => unknown
    ? (...args: { [Index in keyof Args]: Argument<Args[Index]> }) => unknown
    : unknown;
};

/** A callback stays one. Any other object is a value or a chain, which the class knows by its own types. */
type Argument<Type> = Type extends Function
  ? (...args: unknown[]) => never
  : Type extends object
    ? never
    : Type;
