// Picks the conversion for an error by its value, where Rust picks by static type.
import { misuse, requireFunction } from "../traits/checks.js";
import { identityOf, isClass, prototypesOf } from "./classes.js";
import { isRevived, revivedTestOf } from "./revived.js";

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
  readonly prototype?: object;
  readonly matches: (value: unknown) => boolean;
}

export interface Conversion extends Matcher {
  /** `entry` is the function of ours that the user's code called, where a variant's stack starts. */
  readonly convert: (error: unknown, entry: Function) => unknown;
}

/** The key under which a variant's function keeps a way to call it with an `entry`. Shared by all copies. */
export const MAKE_AT: unique symbol = /* @__PURE__ */ Symbol.for("try-blocks.makeAt");

export type Converter = ((error: unknown) => unknown) & {
  readonly [MAKE_AT]?: (entry: Function, args: unknown[]) => unknown;
};

/** The key under which an error enum keeps its conversions. Shared by all copies. */
export const CONVERSIONS: unique symbol = /* @__PURE__ */ Symbol.for("try-blocks.conversions");

/** An error enum that declares exactly `Errors`. */
export interface Converting<in out Errors> {
  readonly [CONVERSIONS]: (errors: Errors) => Errors;
}

export function matcherFor(source: unknown, caller: string): Matcher {
  if (typeof source !== "function") {
    misuse(`${caller} needs a class or a type guard, such as RangeError.`, source);
  }
  if (!isClass(source)) return { matches: (value) => Boolean(source(value)) };
  const { prototype } = source;
  const identity = identityOf(prototype);
  const inherits = (value: unknown): boolean =>
    prototypesOf(value).some((link) => identityOf(link) === identity);
  const fromElsewhere = identity === prototype ? revivedTestOf(source) : inherits;
  return {
    prototype,
    matches: (value) => value instanceof source || fromElsewhere?.(value) === true,
  };
}

export function conversionFor(source: unknown, converter: Converter, caller: string): Conversion {
  const matcher = matcherFor(source, caller);
  requireFunction(converter, "from got no converter. Write from(source, (error) => converted).");
  const makeAt = converter[MAKE_AT];
  return {
    ...matcher,
    convert: makeAt ? (error, entry) => makeAt(entry, [error]) : (error) => converter(error),
  };
}

/**
 * Finds the nearest class in an error's prototype chain, else the first guard that matches.
 * A class with a `Symbol.hasInstance` of its own counts as a guard too.
 */
export function conversionFinder(
  conversions: readonly Conversion[],
): (error: unknown) => Conversion | undefined {
  const byClass = new Map<unknown, Conversion>();
  for (const conversion of conversions) {
    const { prototype } = conversion;
    if (prototype) byClass.set(prototype, conversion).set(identityOf(prototype), conversion);
  }
  // An error is usually of the class that the last one was, and then needs no search.
  let lastPrototype: unknown;
  let nearest: Conversion | undefined;
  function search(error: unknown): Conversion | undefined {
    return prototypesOf(error)
      .map((link) => byClass.get(link) ?? byClass.get(identityOf(link)))
      .find(Boolean);
  }
  /** A revived variant inherits from no enum, so the nearest class is the deepest that claims it. */
  function searchRevived(error: unknown): Conversion | undefined {
    const depthOf = ({ prototype }: Conversion): number => prototypesOf(prototype).length;
    const claiming = [...byClass.values()].filter((conversion) => conversion.matches(error));
    return claiming.sort((left, right) => depthOf(right) - depthOf(left))[0];
  }
  return (error) => {
    const prototype: unknown = Object.getPrototypeOf(error ?? Object.prototype);
    if (prototype !== lastPrototype) {
      nearest = byClass.get(prototype) ?? search(error);
      lastPrototype = prototype;
    }
    const byItsClass = isRevived(error) ? searchRevived(error) : nearest;
    return byItsClass ?? conversions.find((conversion) => conversion.matches(error));
  };
}
