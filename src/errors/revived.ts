// An error that a reader made from the plain form. It has no class, and is known by its name and tag.
import { OWNS, REVIVED } from "../support/shared-keys.js";

function isRevived(value: unknown): value is { name: string; tag?: unknown } {
  // Safe: any value but null and undefined can be asked for a property.
  return (value as { [REVIVED]?: true } | null | undefined)?.[REVIVED] === true;
}

/** Makes `maker`, as a source or a target, match the revived errors with this name and one of these tags. */
export function takeRevived(maker: Function, name: string, tags: readonly unknown[]): void {
  const owns = (value: unknown): boolean =>
    isRevived(value) && value.name === name && tags.includes(value.tag);
  Object.defineProperty(maker, OWNS, { value: owns });
}

/** That test. A subclass has none. */
export function revivedTestOf(maker: Function): ((value: unknown) => boolean) | undefined {
  return Object.getOwnPropertyDescriptor(maker, OWNS)?.value;
}
