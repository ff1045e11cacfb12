import type { Ending } from "../../traits/traits.js";
import type { Body } from "./drive.js";
import { ENDING } from "./exit.js";
import { makeFunction, runBlock } from "./start.js";

/** A function that runs blocks with this ending, and has `fn` and `methods` on it. */
export function createRunner(ending: Ending, methods?: object): never {
  const fn = (body: Body, self?: unknown): unknown => makeFunction(body, ending, self);
  const runner = (body: Body, self?: unknown): unknown => runBlock(body, ending, self);
  // Safe: each caller's return type works out, from a body's type, what `drive` returns.
  return Object.freeze(Object.assign(runner, methods, { fn, [ENDING]: ending })) as never;
}
