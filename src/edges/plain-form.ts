// The plain form is stored by users: later versions may add to it, but must read all of it.

/** The plain form of a built-in Try value. An absent `value` is `undefined`. */
export interface PlainForm {
  readonly $try: "ok" | "err" | "none" | "break";
  readonly value?: unknown;
}

/** Whether an object says itself how it is sent, as a luxon `DateTime` does. It is left to the transport. */
export function hasOwnForm(value: object): boolean {
  return typeof Reflect.get(value, "toJSON") === "function";
}

/** The fields that the language makes non-enumerable on an error, and that are still its data. */
export const HIDDEN_ERROR_FIELDS: readonly string[] = ["cause", "errors"];
