import { ENDING } from "../../support/shared-keys.js";
import type { Ending } from "../../traits/traits.js";
import { type Body, driverFor } from "./drive.js";
import { makeFunction, runBlock } from "./start.js";

/** A function that runs blocks with this ending, and has `fn` and `methods` on it. */
export function createRunner(ending: Ending, methods?: object): never {
  const driver = driverFor(ending);
  const fn = (body: Body, self?: unknown): unknown => makeFunction(body, self, driver);
  const runner = (body: Body, self?: unknown): unknown => runBlock(body, self, driver, runner);
  // Safe: each caller's return type works out, from a body's type, what `drive` returns.
  return Object.freeze(Object.assign(runner, methods, { fn, [ENDING]: ending })) as never;
}
