// Runs a body's generator. Successes never suspend it, so every suspension ends the block.
import type { Ending, Residual } from "../../traits/traits.js";
import { RESIDUAL } from "../../traits/try-iterator.js";
import { Exit, exitWith, type finish } from "./exit.js";

/** Whatever a body yields: a failing `yield*`, or else a mistake. */
type Yielded = { readonly [RESIDUAL]?: Residual } | null | undefined;
type Step = IteratorResult<Yielded, unknown>;

/** A sync or async generator, native or down-levelled. */
export interface Steps {
  next(): Step | Promise<Step>;
  return(exit: Exit): Step | Promise<Step>;
}

export type Body = (this: unknown, ...args: unknown[]) => Steps;

/**
 * The value of a block, or a promise of it. `methods` has the generator's `next` and `return`:
 * each generator function gives its generators a hidden class, so looking them up there is slow.
 */
export function drive(steps: Steps, methods: Steps, ending: Ending, end: typeof finish): unknown {
  let step = methods.next.call(steps);
  if ("then" in step) return driveAsync(steps, step, methods, ending, end);
  // It loops because cleanup can fail in its turn. Safe: a sync generator stays sync.
  while (!step.done) step = methods.return.call(steps, exitFor(step.value, ending)) as Step;
  return end(step.value, ending);
}

async function driveAsync(
  steps: Steps,
  first: Promise<Step>,
  methods: Steps,
  ending: Ending,
  end: typeof finish,
): Promise<unknown> {
  let step = await first;
  while (!step.done) step = await methods.return.call(steps, exitFor(step.value, ending));
  return end(step.value, ending);
}

function exitFor(yielded: Yielded, ending: Ending): Exit {
  const residual = yielded?.[RESIDUAL];
  if (residual) return exitWith(residual, ending);
  const message = "Write yield* (with the star) on a Result, Option or other Try value.";
  return new Exit(new TypeError(message, { cause: yielded }), true);
}
