// Run-time checks of what a caller passed.
import type { Branch, Ending, Family, Residual, Try } from "./traits.js";

/** Reports a mistake in the calling code. `cause` is the value at fault. */
export function misuse(message: string, cause?: unknown): never {
  throw new TypeError(message, { cause });
}

/** Whether `await` would wait for this value. */
export function isThenable(value: unknown): value is PromiseLike<unknown> {
  const canHaveThen = typeof value === "function" || (typeof value === "object" && value !== null);
  // Safe: any object can be asked for a property.
  return canHaveThen && typeof (value as { then?: unknown }).then === "function";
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
  return misuse(
    `${caller} needs a family: Result, Option, ControlFlow, or an instance of your subclass of Family.`,
    value,
  );
}

export function requireFunction(value: unknown, message: string): void {
  if (typeof value !== "function") misuse(message, value);
}

/** `value.branch()`, for what should be a Try value. `ifPromise` is the message for a promise. */
export function branchOf(value: unknown, ifPromise: string): Branch<Residual, unknown> {
  // Safe: the method is checked before it is called.
  const candidate = value as Try | null | undefined;
  if (typeof candidate?.branch === "function") return candidate.branch();
  const otherwise = "Expected a Result, Option or other Try value. Wrap it with Ok or Some.";
  return misuse(isThenable(value) ? ifPromise : otherwise, value);
}
