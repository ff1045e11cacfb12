// Run-time checks that a value implements a trait.
import { isThenable, misuse } from "../support/misuse.js";
import type { Branch, Ending, Family, Residual, Try } from "../traits/traits.js";
import type * as Message from "./messages.js";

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
  return misuse(
    `${caller} needs a family: Result, Option, ControlFlow, or an instance of your subclass of Family.`,
    value,
  );
}

/** `value.branch()`, for what should be a Try value. `ifPromise` is the message for a promise. */
export function branchOf(value: unknown, ifPromise: string): Branch<Residual, unknown> {
  // Safe: the method is checked before it is called.
  const candidate = value as Try | null | undefined;
  if (typeof candidate?.branch === "function") return candidate.branch();
  const otherwise =
    "Expected a Result, Option or other Try value. Wrap it with Ok or Some." satisfies Message.StepNotTry;
  return misuse(isThenable(value) ? ifPromise : otherwise, value);
}
