// From a variant's declaration to the fields of its error.
import { isThenable, misuse } from "../support/misuse.js";
import { isClass, prototypesOf } from "./classes.js";

type FieldRecord = Record<PropertyKey, unknown>;

export type Declaration =
  | ((...args: unknown[]) => FieldRecord)
  | { readonly from?: unknown; readonly message?: string | ((cause: unknown) => string) };

/** Other code assigns to errors, as Koa does to `status`. So only the types make these read-only. */
export function addFields(error: Error & FieldRecord, given: FieldRecord): Error {
  const { message: _message, cause: _cause, ...fields } = given;
  for (const key of Reflect.ownKeys(fields))
    // An assignment is faster, but would go to an inherited key, such as `__proto__`.
    if (key in error) define(error, key, fields[key], true);
    else error[key] = fields[key];
  // An instance's getters and methods are typed as fields too. A `toJSON` would hide the tag.
  for (const prototype of prototypesOf(given).slice(0, -1))
    for (const key of Object.getOwnPropertyNames(prototype))
      if (!(key in error) && key !== "toJSON") forward(error, key, given);
  return error;
}

function define(error: Error, key: PropertyKey, value: unknown, enumerable: boolean): void {
  Object.defineProperty(error, key, { value, enumerable, writable: true, configurable: true });
}

/** Lazily, since a getter may throw or do work. */
function forward(error: Error, key: string, instance: FieldRecord): void {
  Object.defineProperty(error, key, {
    get() {
      const member = instance[key];
      return typeof member === "function" ? member.bind(instance) : member;
    },
    set(value) {
      define(error, key, value, false);
    },
    configurable: true,
  });
}

/** What a variant is made of, for these arguments. */
export function fieldsFor(label: string, declaration: Declaration, args: unknown[]): FieldRecord {
  if (typeof declaration !== "function") {
    const { message } = declaration;
    const [cause] = args;
    return {
      message: typeof message === "function" ? message(cause) : message,
      ...(args.length > 0 && { cause }),
    };
  }
  const fields = declaration(...args);
  if (
    !isObject(fields) ||
    isThenable(fields) ||
    Symbol.iterator in fields ||
    !["string", "undefined"].includes(typeof fields["message"])
  )
    misuse(
      `${label} did not give its fields. Return an object, whose message is text if it has one.`,
      fields,
    );
  const hiding = ["tag", "name", "stack"].find((key) =>
    Object.prototype.propertyIsEnumerable.call(fields, key),
  );
  if (hiding)
    misuse(`${label} has a field that would hide the error's own "${hiding}". Rename it.`, fields);
  return fields;
}

export function checkVariant(label: string, tag: string, declaration: Declaration): void {
  if (tag === "prototype" || tag === "name")
    misuse(`${label} would hide a property of the class. Choose another tag.`, tag);
  const isValid =
    typeof declaration === "function"
      ? !isClass(declaration)
      : isObject(declaration) &&
        ["undefined", "string", "function"].includes(typeof declaration.message);
  if (!isValid)
    misuse(
      `Expected a variant. Write ${label} as { from: Source, message: text or function }. Both are optional. Or write a function that gives its fields.`,
      declaration,
    );
}

export function isObject(value: unknown): boolean {
  return typeof value === "object" && value !== null;
}
