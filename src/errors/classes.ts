// What can be known of an error's class at run time, whichever compiler or realm made it.
import { SHARED_NAME } from "../support/shared-keys.js";

const BUILT_IN_ERROR = /^(Aggregate|Eval|Range|Reference|Suppressed|Syntax|Type|URI)?Error$/;

/** A field is set on `this`, or a compiler's helper checks it, as in `classCallCheck(this, A)`. */
const CONSTRUCTS = /\bthis\.[\w$]+\s*=[^=]|[{;,]\s*[\w$]+\(this,/;

/** The prototypes that `value` inherits from, nearest first. */
export function prototypesOf(value: unknown): object[] {
  const prototypes: object[] = [];
  for (
    let link = Object.getPrototypeOf(value ?? Object.prototype);
    link;
    link = Object.getPrototypeOf(link)
  )
    prototypes.push(link);
  return prototypes;
}

/**
 * Tells a class, even one lowered to a function or built as one, from a `function` guard. An arrow
 * or a method has no `prototype`, and is a guard. Otherwise any one sign makes it a class:
 *
 * | Sign                           | Example                                                |
 * | ------------------------------ | ------------------------------------------------------ |
 * | Its `prototype` is read-only   | `class A {}`, `RangeError`                             |
 * | It has `Symbol.hasInstance`    | A function that decides `instanceof` itself            |
 * | Its `prototype` has a parent   | `A.prototype = Object.create(Error.prototype)`         |
 * | Its `prototype` has members    | `A.prototype.toString = …`                             |
 * | It returns nothing             | `function A() {}`                                      |
 * | It sets a field, or is lowered | `function A() { this.id = 1; return this; }`           |
 */
export function isClass(source: Function): boolean {
  const { value: prototype, writable } = Object.getOwnPropertyDescriptor(source, "prototype") ?? {};
  if (!prototype) return false;
  const text = sourceText(source);
  return (
    !writable ||
    Object.hasOwn(source, Symbol.hasInstance) ||
    prototypesOf(prototype).length > 1 ||
    Reflect.ownKeys(prototype).length > 1 ||
    // A guard always returns its answer. An engine that keeps no source shows `[… code]`.
    !/\breturn\b|code\]/.test(text) ||
    CONSTRUCTS.test(text)
  );
}

/** The name of the built-in error class whose prototype this is, in any realm. */
function builtInNameOf(prototype: object): string | undefined {
  const maker: unknown = Object.getOwnPropertyDescriptor(prototype, "constructor")?.value;
  const isBuiltIn =
    typeof maker === "function" &&
    BUILT_IN_ERROR.test(maker.name) &&
    sourceText(maker).includes("[native code]");
  return isBuiltIn ? maker.name : undefined;
}

/** A test for the instances of a class's twins, if each realm or each copy of this package has it anew. */
export function twinTestOf(prototype: object): ((value: unknown) => boolean) | undefined {
  const shared: unknown = Object.getOwnPropertyDescriptor(prototype, SHARED_NAME)?.value;
  if (shared) return (value) => Object(value)[SHARED_NAME] === shared;
  const [name, root] = [builtInNameOf(prototype), prototypesOf(prototype).at(-1)];
  if (!name) return undefined;
  // A value of the class's own realm needs no search.
  return (value) =>
    !root?.isPrototypeOf(Object(value)) &&
    prototypesOf(value).some((link) => builtInNameOf(link) === name);
}

/** Whether this is an `Error` of any realm. */
export function isError(value: unknown): value is Error {
  return (
    value instanceof Error ||
    Object.prototype.toString.call(value) === "[object Error]" ||
    // The search is slow, and most values are plain records of this realm.
    (Object.getPrototypeOf(value ?? {}) !== Object.prototype &&
      prototypesOf(value).some((link) => builtInNameOf(link) === "Error"))
  );
}

function sourceText(source: Function): string {
  return Function.prototype.toString.call(source);
}
