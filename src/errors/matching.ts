// Picks the conversion for an error by its value, where Rust picks by static type.
import { misuse, requireFunction } from "../support/misuse.js";
import { CONVERSIONS, MAKE_AT } from "../support/shared-keys.js";
import { isClass, prototypesOf, twinTestOf } from "./classes.js";
import { lostMethodsTestOf, revivedTestOf } from "./revived.js";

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
  /** Whether a value is of that class, in any realm or copy of the package, or was before it was sent. */
  readonly isInherited?: (value: unknown) => boolean;
  readonly matches: (value: unknown) => boolean;
  /** Whether a value that matches was revived without methods that its type has. Only an enum can tell. */
  readonly lostMethods?: ((value: unknown) => boolean) | undefined;
}

export interface Conversion extends Matcher {
  /** `entry` is the function of ours that the user's code called, where a variant's stack starts. */
  readonly convert: (error: unknown, entry: Function) => unknown;
}

export type Converter = ((error: unknown) => unknown) & {
  readonly [MAKE_AT]?: (entry: Function, args: unknown[]) => unknown;
};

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
  const fromElsewhere = revivedTestOf(source) ?? twinTestOf(prototype);
  const isInherited = (value: unknown): boolean =>
    // Safe: it is false for whatever is no object.
    Object.prototype.isPrototypeOf.call(prototype, value as object) ||
    fromElsewhere?.(value) === true;
  return {
    prototype,
    isInherited,
    matches: (value) => value instanceof source || isInherited(value),
    lostMethods: lostMethodsTestOf(source),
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

/** A runner's target, which converts nothing, or one of its conversions. */
type Match = Matcher & Partial<Conversion>;

/**
 * Finds what takes an error: the target, else the nearest class that the error inherits from, else the first
 * guard that matches, else the class of a primitive. A class with its own `Symbol.hasInstance` counts as a guard too.
 */
export function matchFinder(
  conversions: readonly Conversion[],
  target?: Matcher,
): (error: unknown) => Match | undefined {
  const depthOf = ({ prototype }: Conversion): number => prototypesOf(prototype).length;
  // Of the classes that an error inherits from, the deepest is the nearest. Of two equals, the later wins.
  const deepestFirst = [...conversions]
    .reverse()
    .sort((left, right) => depthOf(right) - depthOf(left));

  function byClass(error: unknown): Conversion | undefined {
    // By index: a callback or an iterator would double what a conversion costs.
    for (let index = 0; index < deepestFirst.length; index++) {
      const conversion = deepestFirst[index];
      if (conversion?.isInherited?.(error)) return conversion;
    }
    return undefined;
  }

  function byGuardOrWrapper(error: unknown): Conversion | undefined {
    const guard = conversions.find((conversion) => conversion.matches(error));
    // `Object` makes a `String` of a string, and so on. It would make an object of `null` too.
    return guard ?? (error === null || error === undefined ? undefined : byClass(Object(error)));
  }

  /** Another conversion is preferred to one whose type would promise methods that the error lacks. */
  function byOthers(error: unknown): Match | undefined {
    return matchFinder(conversions.filter(({ lostMethods }) => !lostMethods?.(error)))(error);
  }

  return (error) => {
    const match = target?.matches(error) ? target : (byClass(error) ?? byGuardOrWrapper(error));
    return match?.lostMethods?.(error) ? (byOthers(error) ?? match) : match;
  };
}
