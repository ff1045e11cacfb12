// Stops an async generator that a compiler has lowered. Their helpers mishandle `return`:
//
// - tsc's takes the exit from a helper generator for that helper's output, and would run on.
// - SWC's, esbuild's and Babel's turn an `await` or a `yield*` during cleanup into a `return`.
// - esbuild, run on tsc's output, turns the exit into an exception, which a `catch` can swallow.
import { misuse } from "../../support/misuse.js";
import type { Step, Resumable } from "./drive.js";
import { Exit } from "./exit.js";

export function notGenerator(body: unknown): never {
  return misuse(
    "Write the body as function* () { ... } or async function* () { ... }. A generator was expected.",
    body,
  );
}

/** Checks what a body gave that is no native generator function, and keeps that body with it. */
export function requireSteps(steps: Resumable, body: Function): Resumable {
  return steps?.return === undefined ? notGenerator(steps) : Object.assign(steps, { body });
}

/** As `steps.return(exit)`, but it throws rather than let a lost exit pass for a success. */
export async function returnLowered(steps: Resumable, exit: Exit): Promise<Step> {
  const lost = new TypeError(
    "A failure was lost. Compile for ES2018 or later. In Angular, go zoneless.",
    { cause: exit.value },
  );
  // Only tsc's `return` resolves its argument.
  // oxlint-disable-next-line typescript/unbound-method -- It is not called.
  const isTsc = /resolve/.test(String(steps.return));
  let isFinallyTrusted = isTsc && !isLoweredTwice(String(steps.body));
  const watched = watchAwaits(exit, () => {
    // The exit has become a helper's output. This exception stops the body, and its cleanup runs.
    isFinallyTrusted = false;
    throw lost;
  });
  try {
    const step = await steps.return(isTsc ? watched : exit);
    // A body that drops the exit has a `return` in `finally`, or has met one of the faults above.
    if (!step.done || step.value instanceof Exit || isFinallyTrusted) return step;
  } catch (exception) {
    if (exception !== lost) throw exception;
    return { done: true, value: exit };
  } finally {
    // The exit may be awaited again, now harmlessly.
    delete watched.then;
  }
  throw lost;
}

/** Whether a body names esbuild's helper or, minified, has no `finally` that could drop an exit. */
function isLoweredTwice(source: string): boolean {
  return /yieldStar/.test(source) || (/yield\s*\*[^*/]/.test(source) && !/finally/.test(source));
}

/**
 * A stand-in for `exit` that sees each `await` of it read `then`. tsc awaits the exit on its way in,
 * at each helper a tick after the last. An await that comes after a pause is late.
 */
function watchAwaits(exit: Exit, onLate: () => void): Exit & { then?: undefined } {
  let awaits = 0;
  let hasPaused = false;
  const watched = {
    __proto__: exit,
    // oxlint-disable-next-line unicorn/no-thenable -- It only watches.
    get then(): undefined {
      if (hasPaused) onLate();
      const awaitsSoFar = ++awaits;
      const nextTick = Promise.resolve().then();
      void nextTick.then(() => (hasPaused = awaits === awaitsSoFar));
      return;
    },
  };
  // Safe: it inherits from the exit.
  return watched as never;
}
