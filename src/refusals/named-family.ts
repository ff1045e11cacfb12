// What a family that is passed as an argument can build.
import type { Family, Residual, TryType } from "../traits/traits.js";
import type { Fits } from "../traits/type-tools.js";
import type * as Message from "./messages.js";
import type { Accept, Refuse } from "./verdict.js";

/** What a family's `fromOutput` can wrap. */
export type OutputBound<F extends Family> = Parameters<F["fromOutput"]>[0];

/**
 * The verdict on wrapping `Output` in a named family. A generic family, for which the second
 * test stays unresolved, is taken on trust.
 */
export type Wrap<Gate, F extends Family, Output, Payload> = [
  Fits<Gate, Output, OutputBound<F>>,
  Fits<Gate, true, F extends unknown ? true : never>,
] extends [false, true]
  ? Refuse<Message.UnwrappableOutput, Output, F>
  : Accept<TryType<Residual<F, Payload>, Output>>;

/** The residuals that a family's `fromResidual` takes, in the form that a block records them. */
export type TakenBy<F extends Family> = Recorded<Parameters<F["fromResidual"]>[0]>;

export type Recorded<R> = R extends Residual<infer F, infer Payload> ? Residual<F, Payload> : never;
