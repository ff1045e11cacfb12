// What the iteration helpers share at run time.
import { builtInEnding } from "../families/built-in.js";
import { variantOf } from "../families/variant.js";
import { branchOf, requireFamily } from "../refusals/checks.js";
import type * as Message from "../refusals/messages.js";
import { isThenable, misuse } from "../support/misuse.js";
import type { Branch, Ending, Residual } from "../traits/traits.js";

const inferredEnding: Ending = {
  fromOutput: (output) => builtInEnding.fromOutput(output),
  fromResidual(residual) {
    if (variantOf(residual)) return residual;
    return misuse(
      `Expected a built-in family. Pass the ${residual.family.name} family as the last argument.`,
      residual,
    );
  },
};

export function endingFor(family: unknown, caller: string): Ending {
  return family === undefined
    ? inferredEnding
    : requireFamily(family, `The last argument of ${caller}`);
}

export function branch(step: unknown): Branch<Residual, unknown> {
  return branchOf(
    step,
    "Got a promise. Loop with yield* await in tryBlock(async function* () { ... }), or use tryJoin." satisfies Message.AsyncStep,
  );
}

/** The members of an iterable or a record. */
export interface Entries {
  readonly values: Iterable<unknown>;
  /** The keys of a record. An iterable has none. */
  readonly keys?: readonly PropertyKey[];
}

export function membersOf(items: unknown, caller: string): Entries {
  if (
    typeof items !== "object" ||
    items === null ||
    isThenable(items) ||
    Symbol.asyncIterator in items ||
    variantOf(items)
  ) {
    misuse(`${caller} needs an array, another iterable or a record.`, items);
  }
  // Safe: it has the method.
  if (Symbol.iterator in items) return { values: items as Iterable<unknown> };
  const keys = Reflect.ownKeys(items).filter((key) =>
    Object.prototype.propertyIsEnumerable.call(items, key),
  );
  return { keys, values: readEach(items, keys) };
}

/** Lazily, so that a getter after the first failure does not run. */
function* readEach(record: object, keys: readonly PropertyKey[]): Iterable<unknown> {
  for (const key of keys) yield Reflect.get(record, key);
}

/** `Object.fromEntries` defines its keys, so `__proto__` stays an ordinary one. */
export function inShape(keys: readonly PropertyKey[] | undefined, values: unknown[]): unknown {
  return keys ? Object.fromEntries(keys.map((key, index) => [key, values[index]])) : values;
}
