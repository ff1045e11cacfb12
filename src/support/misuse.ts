// Run-time checks of what a caller passed.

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

export function requireFunction(value: unknown, message: string): void {
  if (typeof value !== "function") misuse(message, value);
}
