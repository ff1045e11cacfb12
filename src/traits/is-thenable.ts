/** Whether `await` would wait for this value. */
export function isThenable(value: unknown): value is PromiseLike<unknown> {
  const canHaveThen = typeof value === "function" || (typeof value === "object" && value !== null);
  // Safe: any object can be asked for a property.
  return canHaveThen && typeof (value as { then?: unknown }).then === "function";
}
