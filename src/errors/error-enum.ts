import { misuse } from "../support/misuse.js";
import { CONVERSIONS, MAKE_AT } from "../support/shared-keys.js";
import { newError, startStackAt } from "../support/stacks.js";
import { isError } from "./classes.js";
import type {
  CausesOf,
  CheckVariants,
  Declarations,
  DeclaredSources,
  ErrorEnum,
  SourcesOf,
} from "./enum-types.js";
import { type Declaration, addFields, checkVariant, fieldsFor, isObject } from "./fields.js";
import { type Conversion, conversionFor } from "./matching.js";
import { takeRevived } from "./revived.js";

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

  const sources = new Map<string, unknown>();
  takeRevived(Enum, name, sources);

  const conversions: Conversion[] = [];
  for (const [tag, declaration] of Object.entries(declarations)) {
    const label = `${name}.${tag}`;
    checkVariant(label, tag, declaration);
    const variant = variantClass(Enum, tag, (args) => fieldsFor(label, declaration, args));
    const source = "from" in declaration ? declaration.from : undefined;
    sources.set(tag, source);
    takeRevived(variant, name, new Map([[tag, source]]));
    Object.defineProperty(Enum, tag, { value: variant, enumerable: true });
    if (typeof declaration === "function" || !("from" in declaration)) continue;

    const conversion = conversionFor(source, variant, `The "from" of ${label}`);
    if (
      conversion.prototype &&
      conversions.some(({ prototype }) => prototype === conversion.prototype)
    )
      misuse(`${label} converts from the same class as another variant. Keep one "from".`, source);
    conversions.push(conversion);
  }
  return Object.defineProperty(Enum, CONVERSIONS, { value: conversions });
}

/** A function that makes the variant, and has the `prototype` that `instanceof` looks for. */
function variantClass(
  Enum: new (message: string, options?: ErrorOptions) => Error,
  tag: string,
  fieldsOf: (args: unknown[]) => Record<string, unknown>,
): (...args: unknown[]) => Error {
  // Constructing a subclass is faster than setting a prototype. To a program, its errors are still the enum's.
  class Variant extends Enum {
    [field: PropertyKey]: unknown;
  }
  const { prototype } = Object.defineProperty(Variant, "name", { value: Enum.name });
  Reflect.deleteProperty(prototype, "constructor");
  function makeAt(entry: Function, args: unknown[]): Error {
    const given = fieldsOf(args);
    const { message, cause } = given;
    const text: unknown = message ?? ((isError(cause) && cause.message) || tag);
    const options = "cause" in given ? { cause } : undefined;
    const error = newError(Variant, String(text), options);
    // Babel lowers a class so that it takes its prototype from `constructor`, as under React Native.
    if (Object.getPrototypeOf(error) !== prototype) Object.setPrototypeOf(error, prototype);
    error["tag"] = tag;
    return startStackAt(addFields(error, given), entry);
  }
  function variant(...args: unknown[]): Error {
    // The array keeps this from being a tail call, which would take `variant` off the stack.
    const [error] = [makeAt(variant, args)];
    return error;
  }
  Object.defineProperty(variant, "name", { value: tag });
  return Object.assign(variant, { prototype, [MAKE_AT]: makeAt });
}
