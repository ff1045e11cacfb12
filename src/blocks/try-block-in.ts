import { requireFamily } from "../refusals/checks.js";
import type { Ending, Family } from "../traits/traits.js";
import { createRunner } from "./engine/runner.js";
import type { Named } from "./types/rules.js";
import type { MakesFunction, RunsBlock } from "./types/signatures.js";

/** What `tryBlockIn` returns: call it with a body to run a block. */
export interface FamilyRunner<F extends Family> extends RunsBlock<Named<F>> {
  /** As `tryFn`, in this family. */
  readonly fn: MakesFunction<Named<F>>;
}

/**
 * A `tryBlock` for a family that has its own success value, and so must be named.
 *
 * @example
 * ```ts
 * function twice<F extends Family, T, E>(family: F, step: () => Try<T, Residual<F, E>>) {
 *   return tryBlockIn(family)(function* () {
 *     return [yield* step(), yield* step()];
 *   });
 * }
 * const pair = twice(Option, () => Some(1)); // Option<number[]>
 * ```
 */
export function tryBlockIn<F extends Family>(family: F): FamilyRunner<F> {
  const ending: Ending = requireFamily(family, "tryBlockIn");
  return createRunner({
    fromOutput: (output) => ending.fromOutput(output),
    fromResidual: (residual) => ending.fromResidual(residual),
  });
}
