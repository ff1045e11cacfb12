// An error that a reader made from the plain form. It has no class, and is known by its name and tag.
import { LOST_METHODS, OWNS, REVIVED } from "../support/shared-keys.js";
import { prototypesOf } from "./classes.js";

type Test = (value: unknown) => boolean;

function isRevived(value: unknown): value is { name: string; tag?: unknown; cause?: unknown } {
  // Safe: any value but null and undefined can be asked for a property.
  return (value as { [REVIVED]?: true } | null | undefined)?.[REVIVED] === true;
}

/**
 * Makes `maker`, as a source or a target, match the revived errors with this name and one of these tags.
 * `sources` has each tag's `from`.
 */
export function takeRevived(
  maker: Function,
  name: string,
  sources: ReadonlyMap<unknown, unknown>,
): void {
  const owns: Test = (value) => isRevived(value) && value.name === name && sources.has(value.tag);
  const lostMethods: Test = (value) =>
    isRevived(value) && owns(value) && isShortOf(sources.get(value.tag), value.cause);
  Object.defineProperties(maker, {
    [OWNS]: { value: owns },
    [LOST_METHODS]: { value: lostMethods },
  });
}

/**
 * Whether a revived cause lacks methods of its `source`. If that is another enum, its own cause may.
 * `toJSON` does not count: it is for the serializer, and has already given the cause its fields.
 */
function isShortOf(source: unknown, cause: unknown): boolean {
  if (typeof source !== "function") return false;
  const nested = lostMethodsTestOf(source);
  if (nested) return nested(cause);
  const { prototype = {} } = source;
  return [prototype, ...prototypesOf(prototype)]
    .flatMap((link) => Object.entries(Object.getOwnPropertyDescriptors(link)))
    .filter(([key, { value }]) => typeof value === "function" && key !== "toJSON")
    .some(([key]) => !(key in Object(cause)));
}

// A subclass has neither of these tests.

export function revivedTestOf(maker: Function): Test | undefined {
  return Object.getOwnPropertyDescriptor(maker, OWNS)?.value;
}

export function lostMethodsTestOf(maker: Function): Test | undefined {
  return Object.getOwnPropertyDescriptor(maker, LOST_METHODS)?.value;
}
