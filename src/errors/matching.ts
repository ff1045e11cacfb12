// Picks the conversion for an error by its value, where Rust picks by static type.

/** A class, or a type guard, that recognises a `T` at run time. */
export type Source<T> = Class<T> | (abstract new (...args: never) => NoInfer<T>) | Guard<T>;

/**
 * Inference pairs overloads from the last, and `SyntaxError`'s last two make a plain `Error`.
 * The spare signatures make `T` pair with the first.
 */
interface Class<T> {
  new (...args: never): T;
  new (...args: never): unknown;
  new (...args: never): unknown;
  new (...args: never): unknown;
}

export type Guard<T> = (value: unknown) => value is T;

/** A source, ready to test values with. */
export interface Matcher {
  /** The prototype of a class's instances. A guard has none. */
  readonly prototype?: unknown;
  readonly matches: (value: unknown) => boolean;
}

export interface Conversion extends Matcher {
  readonly convert: (error: unknown) => unknown;
}

/** The key under which an error enum keeps its conversions. Shared by all copies. */
export const CONVERSIONS: unique symbol = /* @__PURE__ */ Symbol.for("try-blocks.conversions");

/** An error enum that declares exactly `Errors`. */
export interface Converting<in out Errors> {
  readonly [CONVERSIONS]: (errors: Errors) => Errors;
}

export function matcherFor(source: unknown, caller: string): Matcher {
  if (typeof source !== "function") {
    throw new TypeError(`${caller} needs a class or a type guard, such as RangeError.`, {
      cause: source,
    });
  }
  const { prototype } = source;
  // A class's `prototype` is not writable, unless the class was down-levelled to a function.
  const isClass =
    Object.getOwnPropertyDescriptor(source, "prototype")?.writable === false ||
    prototype instanceof Error;
  return isClass
    ? { prototype, matches: (value) => value instanceof source }
    : { matches: (value) => Boolean(source(value)) };
}

/**
 * Finds the nearest class in an error's prototype chain, else the first guard that matches.
 * A class with a `Symbol.hasInstance` of its own counts as a guard too.
 */
export function conversionFinder(
  conversions: readonly Conversion[],
): (error: unknown) => Conversion | undefined {
  const byPrototype = new Map(conversions.map((conversion) => [conversion.prototype, conversion]));
  return (error) => {
    for (let link: unknown = error ?? null; link !== null;) {
      link = Object.getPrototypeOf(link);
      const nearest = byPrototype.get(link);
      if (nearest) return nearest;
    }
    return conversions.find((conversion) => conversion.matches(error));
  };
}
