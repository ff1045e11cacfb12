// Makes a generator of a compiled body again, for a function that needs one. The body runs to its
// end, cleanup and all, and the generator then yields what stopped it.
import { Exit, type Yielded } from "../../blocks/engine/exit.js";
import { leaveWith } from "../../blocks/engine/labels.js";
import { likeBody } from "../../blocks/engine/start.js";
import type { Ending } from "../../traits/traits.js";
import { Passage } from "../../traits/try-iterator.js";

type Outcome = { readonly output: unknown } | { readonly yielded: Yielded };

export const recording: Ending = {
  fromOutput: (output): Outcome => ({ output }),
  fromResidual: (residual): Outcome => ({ yielded: new Passage(undefined, residual) }),
};

export function record(yielded: Yielded): Exit {
  return new Exit({ yielded });
}

/** `body` is compiled with `recording` as its ending. */
export function asGenerator(
  body: (this: unknown, ...args: unknown[]) => unknown,
  isAsync: boolean,
): unknown {
  function* replay(recorded: unknown): Generator<Yielded, unknown> {
    // Safe: `recording` made it.
    const outcome = recorded as Outcome;
    return "output" in outcome ? outcome.output : yield* leaveWith(outcome.yielded);
  }
  function* sync(this: unknown, ...args: unknown[]): Generator<Yielded, unknown> {
    return yield* replay(body.apply(this, args));
  }
  async function* later(this: unknown, ...args: unknown[]): AsyncGenerator<Yielded, unknown> {
    return yield* replay(await body.apply(this, args));
  }
  return likeBody(isAsync ? later : sync, body);
}
