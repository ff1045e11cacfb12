// The objects of the language and of the host, whose state is in no field that `toPlain` could copy.
import { prototypesOf } from "../errors/classes.js";
import { isThenable } from "../support/misuse.js";
import { isRecord } from "../support/walk.js";

const CLONEABLE =
  /^(Date|RegExp|Map|Set|(Shared)?ArrayBuffer|Blob|CryptoKey|Boolean|Number|String|BigInt)$/;

/** The global classes that a value inherits from, bar `Object`. They go by name, for other realms. */
export function globalClassesOf(value: object): string[] {
  // A record has no `Symbol.toStringTag`, and so is of no such class, whatever its own is called.
  if (isRecord(value)) return [];
  return prototypesOf(value)
    .map((prototype) => prototype.constructor?.name)
    .filter((name) => name !== "Object" && name in globalThis);
}

/** Whether `structuredClone` copies this object's hidden state. It refuses a `Response`, for one. */
export function isCloneable(value: object): boolean {
  return ArrayBuffer.isView(value) || globalClassesOf(value).some((name) => CLONEABLE.test(name));
}

/** Whether an object's fields are not its data. A `Symbol.toStringTag` alone is no sign: any class may have one. */
export function isOpaque(value: object): boolean {
  return (
    !isRecord(value) &&
    (globalClassesOf(value).length > 0 || isThenable(value) || Object.keys(value).length === 0)
  );
}
