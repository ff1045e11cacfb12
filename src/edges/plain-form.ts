// The plain form is stored by users: later versions may add to it, but must read all of it.

/**
 * The plain form of a built-in Try value. An absent `value` is `undefined`.
 *
 * @example
 * ```ts
 * const done: PlainForm = { $try: "ok" };
 * ```
 */
export interface PlainForm {
  readonly $try: "ok" | "err" | "none" | "break";
  readonly value?: unknown;
}

/** Deep enough for real data, and shallow enough to stop a cycle before the stack does. */
export const MAX_DEPTH = 500;

/** Whether JSON and `structuredClone` both copy this value as a record of its own fields. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return Object.prototype.toString.call(value) === "[object Object]";
}

/** `Object.fromEntries` defines its keys, so `__proto__` stays an ordinary one. */
export function mapFields(
  record: object,
  transform: (value: unknown, key: string) => unknown,
): Record<string, unknown> {
  return Object.fromEntries(
    Object.entries(record).map(([key, value]) => [key, transform(value, key)]),
  );
}

/** The fields that the language makes non-enumerable on an error, and that are still its data. */
export const HIDDEN_ERROR_FIELDS: readonly string[] = ["cause", "errors"];
