// Runs a body's generator. Successes never suspend it, so every suspension ends the block.
import type { Ending } from "../../traits/traits.js";
import { type Exit, type Yielded, exitFor, finish } from "./exit.js";
import { returnLowered } from "./lowered.js";

export type Step = IteratorResult<Yielded, unknown> & { readonly then?: undefined };

/** A sync or async generator, native or down-levelled. */
export interface Steps {
  readonly [Symbol.toStringTag]?: string;
  next(): Step | Promise<Step>;
  return(exit: Exit): Step | Promise<Step>;
}

export type Body = (this: unknown, ...args: unknown[]) => Steps;

/**
 * The value of a block, or a promise of it. `methods` has the generator's `next` and `return`:
 * each generator function gives its generators a hidden class, so looking them up there is slow.
 */
export function drive(
  steps: Steps,
  methods: Steps,
  ending: Ending,
  end = finish,
  stop = exitFor,
): unknown {
  let step = methods.next.call(steps);
  if (step.then) return driveAsync(steps, step, ending, end, stop);
  // It loops because cleanup can fail in its turn. Safe: a sync generator stays sync.
  while (!step.done) step = methods.return.call(steps, stop(step.value, ending)) as Step;
  return end(step.value, ending);
}

async function driveAsync(
  steps: Steps,
  first: Promise<Step>,
  ending: Ending,
  end: typeof finish,
  stop: typeof exitFor,
): Promise<unknown> {
  let step = await first;
  while (!step.done) {
    // oxlint-disable-next-line typescript/unbound-method -- It is called on its generator.
    const unwind = steps[Symbol.toStringTag] === "AsyncGenerator" ? steps.return : returnLowered;
    step = await unwind.call(steps, stop(step.value, ending));
  }
  return end(step.value, ending);
}
