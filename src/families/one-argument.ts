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
 * What such a constructor holds: its argument's type, or `void` for `Ok()`, whatever the context expects.
 * The dead branch names `Type`, so that it is inferred from the context too. Otherwise the `id` here would be a `string`:
 *
 *     const found: AsyncResult<{ id: "a" }, never> = AsyncResult.ok({ id: "a" });
 *
 * It also repeats the other branch. In a generic wrapper `Count` stays generic, and only what is assignable to
 * both branches is assignable to a deferred conditional type. Without that, `unary(Ok)` would not compile, given
 *
 *     declare function unary<A, B>(run: (value: A) => B): (value: A) => B;
 */
export type Held<Count, Type> = [
  [Count] extends [never] ? Type | Given<Count, Type>[0] : Given<Count, Type>[0],
][0];
