import { startStackAt } from "../families/panic.js";
import { isThenable, misuse } from "../traits/checks.js";
import { isClass, isError } from "./classes.js";
import type {
  CausesOf,
  CheckVariants,
  Declarations,
  DeclaredSources,
  ErrorEnum,
  SourcesOf,
} from "./enum-types.js";
import { CONVERSIONS, type Conversion, MAKE_AT, conversionFor } from "./matching.js";

type Fields = Record<PropertyKey, unknown>;

type Declaration =
  | ((...args: unknown[]) => Fields)
  | { readonly from?: unknown; readonly message?: string | ((cause: unknown) => string) };

/**
 * Declares one error type with several variants, as Rust's thiserror does. A variant is a function
 * that gives its fields, or an object whose `from` names an error to convert. Passing the enum to
 * `tryBlockAs` supplies those conversions.
 *
 * @example
 * ```ts
 * const LoadError = errorEnum("LoadError", {
 *   Missing: (key: string) => ({ key, message: `No ${key}` }),
 *   Malformed: { from: SyntaxError, message: (cause) => `Not JSON: ${cause.message}` },
 * });
 * type LoadError = VariantOf<typeof LoadError>;
 *
 * const tryLoad = tryBlockAs<Result<_, LoadError>>(LoadError);
 * const key = LoadError.Missing("port").key; // string
 * ```
 */
export function errorEnum<Name extends string, Causes, Sources, Declared = {}, Gate = object>(
  this: CheckVariants<Gate, Declared>,
  name: Name,
  declarations:
    | Declarations<Causes>
    | (Name extends never ? DeclaredSources<Sources> : never)
    | (Name extends never ? Declared : never),
): ErrorEnum<Name, CausesOf<Causes, Declared>, SourcesOf<Sources, Declared>>;
export function errorEnum(name: string, declarations: Record<string, Declaration>): unknown {
  if (typeof name !== "string" || !isObject(declarations))
    misuse(
      'errorEnum needs a name and its variants. Write errorEnum("Name", { Variant: { from: Source, message } }).',
      name,
    );
  class Enum extends Error {}
  Object.defineProperty(Enum, "name", { value: name });
  Object.defineProperty(Enum.prototype, "name", {
    value: name,
    writable: true,
    configurable: true,
  });

  const conversions: Conversion[] = [];
  for (const [tag, declaration] of Object.entries(declarations)) {
    const label = `${name}.${tag}`;
    checkVariant(label, tag, declaration);
    const variant = variantClass(Enum, tag, (args) => fieldsFor(label, declaration, args));
    Object.defineProperty(Enum, tag, { value: variant, enumerable: true });
    if (typeof declaration === "function" || !("from" in declaration)) continue;

    const conversion = conversionFor(declaration.from, variant, `The "from" of ${label}`);
    if (
      conversion.prototype &&
      conversions.some(({ prototype }) => prototype === conversion.prototype)
    )
      misuse(
        `${label} converts from the same class as another variant. Keep one "from".`,
        declaration.from,
      );
    conversions.push(conversion);
  }
  return Object.defineProperty(Enum, CONVERSIONS, { value: conversions });
}

/** A function that makes the variant, and has the `prototype` that `instanceof` looks for. */
function variantClass(
  Enum: new (message: string, options?: ErrorOptions) => Error,
  tag: string,
  fieldsOf: (args: unknown[]) => Fields,
): (...args: unknown[]) => Error {
  const prototype: object = Object.create(Enum.prototype);
  function makeAt(entry: Function, args: unknown[]): Error {
    const given = fieldsOf(args);
    const { message, cause, ...fields } = given;
    const text: unknown = message ?? ((isError(cause) && cause.message) || tag);
    const error = new Enum(String(text), "cause" in given ? { cause } : undefined);
    Object.assign(Object.setPrototypeOf(error, prototype), { tag });
    for (const key of Reflect.ownKeys(fields))
      Object.defineProperty(error, key, {
        value: fields[key],
        enumerable: true,
        configurable: true,
      });
    return startStackAt(error, entry);
  }
  const variant = (...args: unknown[]): Error => makeAt(variant, args);
  return Object.assign(variant, { prototype, [MAKE_AT]: makeAt });
}

function fieldsFor(label: string, declaration: Declaration, args: unknown[]): Fields {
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

function checkVariant(label: string, tag: string, declaration: Declaration): void {
  if (tag === "prototype" || tag === "name")
    misuse(`${label} would hide a property of the class. Choose another tag.`, tag);
  const isValid =
    typeof declaration === "function"
      ? !isClass(declaration)
      : isObject(declaration) &&
        ["undefined", "string", "function"].includes(typeof declaration.message);
  if (!isValid)
    misuse(
      `${label} is no variant. Write ${label} as { from: Source, message: text or function }. Both are optional. Or write a function that gives its fields.`,
      declaration,
    );
}

function isObject(value: unknown): boolean {
  return typeof value === "object" && value !== null;
}
