// Runs a body's generator. Successes never suspend it, so every suspension ends the block.
import type { Residual } from "../traits/traits.js";
import { RESIDUAL } from "../traits/try-iterator.js";
import { type Ending, Exit, exitWith, finish } from "./ending.js";

/** Whatever a body yields: a failing `yield*`, or else a mistake. */
type Yielded = { readonly [RESIDUAL]?: Residual } | null | undefined;
type Step = IteratorResult<Yielded, unknown>;

/** A sync or async generator, native or down-levelled. */
export interface Steps {
  next(): Step | Promise<Step>;
  return(exit: Exit): Step | Promise<Step>;
}

export type Body = (this: unknown, ...args: unknown[]) => Steps;

/** The value of a block, or a promise of it, given its generator's latest step. */
export function drive(
  steps: Steps,
  first: Step | Promise<Step>,
  ending: Ending,
  end: typeof finish = finish,
): unknown {
  let step = first;
  // It loops because cleanup can fail in its turn.
  while (!isPending(step)) {
    if (step.done) return end(step.value, ending);
    step = steps.return(exitFor(step.value, ending));
  }
  return resume(steps, step, ending, end);
}

/** Apart from `drive`, so that a sync block does not allocate this closure's scope. */
function resume(steps: Steps, pending: Promise<Step>, ending: Ending, end: typeof finish): unknown {
  return pending.then((step) => drive(steps, step, ending, end));
}

function isPending(step: Step | Promise<Step>): step is Promise<Step> {
  return "then" in step;
}

function exitFor(yielded: Yielded, ending: Ending): Exit {
  const residual = yielded?.[RESIDUAL];
  if (residual) return exitWith(residual, ending);
  const message = "Write yield* (with the star) on a Result, Option or other Try value.";
  return new Exit(new TypeError(message, { cause: yielded }), true);
}
