// Runs a body's generator. Successes never suspend it, so every suspension ends the block.
import type { Ending } from "../../traits/traits.js";
import { type Exit, type Yielded, exitFor, finish } from "./exit.js";
import { returnLowered } from "./lowered.js";

export type Step = IteratorResult<Yielded, unknown> & { readonly then?: undefined };

/** A sync or async generator, native or lowered by a compiler. */
export interface Resumable {
  readonly [Symbol.toStringTag]?: string;
  /** The function that made it, if that may be lowered. */
  readonly body?: Function;
  next(): Step | Promise<Step>;
  return(exit: Exit): Step | Promise<Step>;
}

export type Body = (this: unknown, ...args: unknown[]) => Resumable;

/** What a kind of block does at its two ends. A runner makes one, and uses it for every body. */
export interface Driver {
  /** The exit for what a body has yielded. `entry` is the function of ours that the user called. */
  stop(yielded: Yielded, entry: Function): Exit;
  /** The block's value, for what the body has returned: an output, or that exit. */
  end(returned: unknown): unknown;
}

export function driverFor(ending: Ending): Driver {
  return {
    stop: (yielded, entry) => exitFor(yielded, ending, entry),
    end: (returned) => finish(returned, ending),
  };
}

/**
 * The value of a block, or a promise of it. `methods` has the generator's `next` and `return`:
 * each generator function gives its generators a hidden class, so looking them up there is slow.
 */
export function drive(
  steps: Resumable,
  driver: Driver,
  entry: Function,
  methods: Resumable = steps,
): unknown {
  let step = methods.next.call(steps);
  if (step.then) return driveAsync(steps, driver, step);
  // It loops because cleanup can fail in its turn. Safe: a sync generator stays sync.
  while (!step.done) step = methods.return.call(steps, driver.stop(step.value, entry)) as Step;
  return driver.end(step.value);
}

async function driveAsync(
  steps: Resumable,
  driver: Driver,
  first: Promise<Step>,
): Promise<unknown> {
  let step = await first;
  while (!step.done) {
    const exit = driver.stop(step.value, driveAsync);
    const isNative = steps[Symbol.toStringTag] === "AsyncGenerator";
    step = await (isNative ? steps.return(exit) : returnLowered(steps, exit));
  }
  return driver.end(step.value);
}
