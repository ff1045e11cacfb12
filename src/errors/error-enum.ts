import { isError } from "./classes.js";
import {
  CONVERSIONS,
  type Conversion,
  type Converting,
  type Source,
  matcherFor,
} from "./matching.js";

declare const variants: unique symbol;

/**
 * One variant of an error enum: a real `Error`, told from the others by `tag`.
 *
 * @example
 * ```ts
 * const DoorError = errorEnum("DoorError", { Jammed: { from: RangeError } });
 * const jammed = DoorError.Jammed(new RangeError()); // ErrorVariant<"DoorError", "Jammed", RangeError, RangeError>
 * ```
 */
export interface ErrorVariant<out Name extends string, out Tag, out Cause, out From> extends Error {
  readonly name: Name;
  readonly tag: Tag;
  readonly cause: Cause;
  /** Type only: the error that a block converts into this variant. */
  readonly [CONVERSIONS]?: { readonly from: From };
}

/** Inference leaves `unknown` where a variant has no source, or takes no argument. */
type Known<Type, Otherwise> = unknown extends Type ? Otherwise : Type;

type Variants<Name extends string, Causes, Sources> = {
  [Tag in keyof Causes]: ErrorVariant<
    Name,
    Tag,
    Causes[Tag],
    Tag extends keyof Sources ? Known<Sources[Tag], never> : never
  >;
};

type Constructors<ByTag> = {
  readonly [Tag in keyof ByTag]: ByTag[Tag] extends { readonly cause: infer Cause }
    ? (...cause: unknown extends Cause ? [cause?: unknown] : [cause: Cause]) => ByTag[Tag]
    : never;
};

/**
 * What `errorEnum` returns: a class for `instanceof`, with a function for each variant.
 *
 * @example
 * ```ts
 * const DoorError = errorEnum("DoorError", { Locked: {} });
 * const isOurs = DoorError.Locked() instanceof DoorError; // boolean
 * ```
 */
export type ErrorEnum<Name extends string, Causes, Sources> = (abstract new () => Variants<
  Name,
  Causes,
  Sources
>[keyof Causes]) &
  Constructors<Variants<Name, Causes, Sources>> &
  Converting<Variants<Name, Causes, Sources>[keyof Causes]> & {
    readonly [variants]: Variants<Name, Causes, Sources>;
  };

/**
 * The union of an error enum's variants.
 *
 * @example
 * ```ts
 * const DoorError = errorEnum("DoorError", { Locked: {}, Jammed: {} });
 * type DoorError = VariantOf<typeof DoorError>;
 * type Tag = DoorError["tag"]; // "Jammed" | "Locked"
 * ```
 */
export type VariantOf<Enum extends { readonly [variants]: unknown }> =
  Enum[typeof variants][keyof Enum[typeof variants]];

type Declarations<Causes> = {
  [Tag in keyof Causes]: {
    /** The class or type guard of the errors that a block converts into this variant. */
    readonly from?: Source<Causes[Tag]>;
    /** The message. Without one, it is the cause's message or else the tag. */
    readonly message?: string | ((cause: Causes[Tag]) => string);
  };
};

/** Infers from `from` alone. It sits in a dead branch, since TypeScript 5.4 finds `&` circular. */
type DeclaredSources<Sources> = {
  [Tag in keyof Sources]: { readonly from?: Source<Sources[Tag]> };
};

/** TypeScript 7 would emit an inferred member as the `{}` that it came from. A copy has no source. */
type Copy<Inferred> = Inferred extends unknown
  ? { [Tag in keyof Inferred & PropertyKey]: Inferred[Tag] }
  : never;

interface Declaration {
  readonly from?: unknown;
  readonly message?: string | ((cause: unknown) => string);
}

/**
 * Declares one error type with several variants, as Rust's thiserror does. Passing it to
 * `tryBlockAs` supplies a conversion for each variant that has a `from`.
 *
 * @example
 * ```ts
 * const LoadError = errorEnum("LoadError", {
 *   Malformed: { from: SyntaxError, message: (cause) => `Not JSON: ${cause.message}` },
 *   Missing: { message: (key: string) => `No ${key}` },
 * });
 * type LoadError = VariantOf<typeof LoadError>;
 *
 * const tryLoad = tryBlockAs<Result<_, LoadError>>(LoadError);
 * const key = LoadError.Missing("port").cause; // string
 * ```
 */
export function errorEnum<Name extends string, Causes, Sources>(
  name: Name,
  declarations: Declarations<Causes> | (Name extends never ? DeclaredSources<Sources> : never),
): ErrorEnum<Name, Copy<Causes>, Copy<Sources>>;
export function errorEnum(name: string, declarations: Record<string, Declaration>): unknown {
  if (typeof name !== "string" || !isObject(declarations)) {
    throw new TypeError('Write errorEnum("Name", { Variant: { from: Source, message } }).');
  }
  class Enum extends Error {}
  const conversions: Conversion[] = [];
  const hidden = { writable: true, configurable: true };
  Object.defineProperty(Enum, "name", { value: name });
  Object.defineProperty(Enum.prototype, "name", { ...hidden, value: name });

  for (const [tag, declaration] of Object.entries(declarations)) {
    const label = `${name}.${tag}`;
    checkVariant(label, tag, declaration);
    const convert = (...given: unknown[]): Error => {
      const [cause] = given;
      const options = given.length > 0 ? { cause } : undefined;
      return Object.assign(new Enum(messageFor(declaration, cause) ?? tag, options), { tag });
    };
    Object.defineProperty(Enum, tag, { value: convert, enumerable: true });
    if (!("from" in declaration)) continue;

    const matcher = matcherFor(declaration.from, `The "from" of ${label}`);
    if (matcher.prototype && conversions.some(({ prototype }) => prototype === matcher.prototype)) {
      throw new TypeError(
        `${label} converts from the same class as another variant. Keep one "from".`,
      );
    }
    conversions.push({ ...matcher, convert });
  }
  return Object.defineProperty(Enum, CONVERSIONS, { value: conversions });
}

function checkVariant(label: string, tag: string, declaration: Declaration): void {
  if (tag === "prototype" || tag === "name") {
    throw new TypeError(`${label} would hide a property of the class. Choose another tag.`);
  }
  if (
    !isObject(declaration) ||
    !["undefined", "string", "function"].includes(typeof declaration.message)
  ) {
    throw new TypeError(
      `Write ${label} as { from: Source, message: text or function }. Both are optional.`,
    );
  }
}

function messageFor({ message }: Declaration, cause: unknown): string | undefined {
  if (typeof message === "function") return message(cause);
  return message ?? ((isError(cause) && cause.message) || undefined);
}

function isObject(value: unknown): boolean {
  return typeof value === "object" && value !== null;
}
