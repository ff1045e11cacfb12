// The types of `Ok`, `Continue` and `Break`, which take one argument or none.

/**
 * The parameters of a constructor such as `Ok`, which takes one argument or none.
 * Overloads would say the same, but the compiler instantiates only a lone signature when it is
 * passed as a callback. The dead branch infers from a caller that passes more, as `map` does.
 */
type Given<Count, Type> = [Count] extends [never]
  ? Passed<Count, Type> & { length: Count }
  : [Count] extends [0]
    ? [value: void]
    : IsOptional<Count> extends true
      ? Optional<Type>[]
      : [value: Type];

/**
 * The first branch is the contextual type of an argument, which must not gain `undefined`: a generic
 * call there would infer it. The second is a dead branch, for a caller that may pass nothing.
 */
type Passed<Count, Type> = [Count] extends [never] ? [Type, ...unknown[]] : [Type?, ...unknown[]];

/** Whether `Count` is `0 | 1`. */
type IsOptional<Count> = [Count, 0] extends [0 | 1, Count] ? true : false;

/**
 * A callback whose parameter is `void` counts as taking one argument or none. The `infer` keeps
 * this from being a place that `Type` is inferred from.
 */
type Optional<Type> = [Type] extends [infer Known]
  ? void extends Known
    ? Exclude<Known, undefined>
    : Known | undefined
  : never;

// A wrapper such as `memoize(Ok)` keeps `Count` generic, so these two reach users' declaration
// files, and need `[…][0]`.
export type OneArgument<Count, Type> = [Given<Count, Type>][0];

/**
 * What such a constructor holds: `void` if it got no argument, whatever its context expects.
 * While `Count` is generic, the compiler accepts what is assignable to both branches, so both name the
 * parameter. The dead branch infers `Type` from the context.
 */
export type Held<Count, Type> = [
  [Count] extends [never] ? Type | Given<Count, Type>[0] : Given<Count, Type>[0],
][0];
