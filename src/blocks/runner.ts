import type { Family } from "../traits/traits.js";
import type { Body } from "./drive.js";
import { ENDING, type Ending } from "./ending.js";
import { makeFunction, runBlock } from "./start.js";

/** A function that runs blocks with this ending, and has `fn` and `methods` on it. */
export function createRunner(ending: Ending, methods?: object): never {
  const fn = (body: Body): unknown => makeFunction(body, ending);
  const runner = (body: Body): unknown => runBlock(body, ending);
  // Safe: each caller's return type works out, from a body's type, what `drive` returns.
  return Object.freeze(Object.assign(runner, methods, { fn, [ENDING]: ending })) as never;
}

/** A family is its own ending. The blocks' types check what each of its methods is given. */
export function isFamily(value: unknown): value is Family & Ending {
  // Safe: any value but null and undefined can be asked for a property.
  const family = value as Partial<Ending> | null | undefined;
  return (
    typeof value === "object" &&
    typeof family?.fromOutput === "function" &&
    typeof family.fromResidual === "function"
  );
}

export function requireFamily(value: unknown, caller: string): Family & Ending {
  if (isFamily(value)) return value;
  throw new TypeError(
    `${caller} needs a family: Result, Option, ControlFlow, or an instance of your subclass of Family.`,
    { cause: value },
  );
}
