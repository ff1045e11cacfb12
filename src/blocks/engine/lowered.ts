// Stops an async generator that a compiler has lowered. Their helpers mishandle `return`:
//
// - tsc's takes the exit from a helper generator for that helper's output, and would run on.
// - SWC's, esbuild's and Babel's turn an `await` or a `yield*` during cleanup into a `return`.
import type { Step, Steps } from "./drive.js";
import { Exit } from "./exit.js";

/** As `return(exit)` on the generator, but it throws rather than let a lost exit pass for a success. */
export async function returnLowered(steps: Steps, exit: Exit): Promise<Step> {
  const lost = new TypeError("Compile for ES2018 or later.", { cause: exit.value });
  // Only tsc's `return` resolves its argument. Safe: a pattern reads a function as its text.
  // oxlint-disable-next-line typescript/unbound-method -- It is not called.
  const isTsc = /resolve/.test(steps.return as never);
  let awaits = 0,
    isLate = false,
    isStopped = false;
  // tsc awaits the exit on its way in, at each helper a tick after the last. A later await is of a
  // helper's output. Failing that one stops the body, and its cleanup runs.
  const watched: { __proto__: Exit; then?: undefined } = {
    __proto__: exit,
    // oxlint-disable-next-line unicorn/no-thenable -- It only watches the awaits.
    get then(): undefined {
      if ((isStopped = isLate)) throw lost;
      const count = ++awaits;
      void Promise.resolve()
        .then()
        .then(() => (isLate = count === awaits));
      return;
    },
  };
  try {
    // Safe: it inherits from the exit.
    const step = await steps.return(isTsc ? (watched as never) : exit);
    // Only under tsc is a dropped exit sure to be a `return` in `finally`.
    if (!step.done || (isTsc ? !isStopped : step.value instanceof Exit)) return step;
  } catch (exception) {
    if (exception !== lost) throw exception;
    return { done: true, value: exit };
  } finally {
    // The exit may be awaited again, now harmlessly.
    delete watched.then;
  }
  throw lost;
}
