// Loops over a callback that can fail. Each stops pulling at the first failure, and closes the
// iterator as `for…of` does. A family of the user's own goes in as the last argument.
import { None, type Option, Some } from "../families/option.js";
import type { ContextualErr } from "../families/result.js";
import type { Anything } from "../support/type-tools.js";
import type { Expecting } from "../traits/context.js";
import type { Ending, OutputOf } from "../traits/traits.js";
import { branch, endingFor } from "./steps.js";
import type { FamilyArgument, JudgeSteps, Succeeding } from "./types.js";

type Callback = (...args: unknown[]) => unknown;

/**
 * Folds the items into one value, and stops at the first failure.
 *
 * @example
 * ```ts
 * const sum = tryFold([1, 2], 0, (total, n) => (n < 0 ? Err("negative") : Ok(total + n))); // Result<number, string>
 * ```
 */
export function tryFold<
  Item,
  Total,
  Step extends Succeeding<Total> = Succeeding<Total>,
  Named extends FamilyArgument = [],
  Wanted = never,
  Gate = object,
>(
  this: JudgeSteps<Gate, Step, Named, Total, Total>["check"],
  items: Iterable<Item> & JudgeSteps<Gate, Step, Named, Total, Total>["check"],
  initial: Total,
  fold: (total: NoInfer<Total>, item: Item) => Step | ContextualErr<never, Wanted>,
  ...family: Named
): Expecting<Gate, Wanted, JudgeSteps<Gate, Step, Named, Total, Total>["type"]>;
export function tryFold(
  items: Iterable<unknown>,
  initial: unknown,
  fold: Callback,
  family?: unknown,
): unknown {
  const ending = endingFor(family, "tryFold");
  let total = initial;
  for (const item of items) {
    const flow = branch(fold(total, item));
    if (!flow.ok) return ending.fromResidual(flow.value);
    total = flow.value;
  }
  return ending.fromOutput(total);
}

/**
 * Calls `visit` on each item, and stops at the first failure.
 *
 * @example
 * ```ts
 * const checked = tryForEach([1, 2], (n) => (n < 0 ? Err("negative") : Ok())); // Result<void, string>
 * ```
 */
export function tryForEach<
  Item,
  Step = Anything,
  Named extends FamilyArgument = [],
  Wanted = never,
  Gate = object,
>(
  this: JudgeSteps<Gate, Step, Named, void>["check"],
  items: Iterable<Item> & JudgeSteps<Gate, Step, Named, void>["check"],
  visit: (item: Item) => Step | ContextualErr<never, Wanted>,
  ...family: Named
): Expecting<Gate, Wanted, JudgeSteps<Gate, Step, Named, void>["type"]>;
export function tryForEach(items: Iterable<unknown>, visit: Callback, family?: unknown): unknown {
  const ending = endingFor(family, "tryForEach");
  for (const item of items) {
    const flow = branch(visit(item));
    if (!flow.ok) return ending.fromResidual(flow.value);
  }
  return ending.fromOutput(undefined);
}

/**
 * Transforms each item into an array, and stops at the first failure.
 *
 * @example
 * ```ts
 * const roots = tryMap([1, 4], (n) => (n < 0 ? None : Some(Math.sqrt(n)))); // Option<number[]>
 * ```
 */
export function tryMap<
  Item,
  Step = Anything,
  Named extends FamilyArgument = [],
  Wanted = never,
  Gate = object,
>(
  this: JudgeSteps<Gate, Step, Named, OutputOf<Step>[]>["check"],
  items: Iterable<Item> & JudgeSteps<Gate, Step, Named, OutputOf<Step>[]>["check"],
  transform: (item: Item) => Step | ContextualErr<never, Wanted>,
  ...family: Named
): Expecting<Gate, Wanted, JudgeSteps<Gate, Step, Named, OutputOf<Step>[]>["type"]>;
export function tryMap(items: Iterable<unknown>, transform: Callback, family?: unknown): unknown {
  return mapInto(endingFor(family, "tryMap"), items, transform);
}

export function mapInto<Item>(
  ending: Ending,
  items: Iterable<Item>,
  transform: (item: Item) => unknown,
): unknown {
  const outputs: unknown[] = [];
  for (const item of items) {
    const flow = branch(transform(item));
    if (!flow.ok) return ending.fromResidual(flow.value);
    outputs.push(flow.value);
  }
  return ending.fromOutput(outputs);
}

/**
 * Finds the first item that passes a test which can fail.
 *
 * @example
 * ```ts
 * const even = tryFind([1, 2], (n) => (n < 0 ? Err("negative") : Ok(n % 2 === 0))); // Result<Option<number>, string>
 * ```
 */
export function tryFind<
  Item,
  Step = Anything,
  Named extends FamilyArgument = [],
  Wanted = never,
  Gate = object,
>(
  this: JudgeSteps<Gate, Step, Named, Option<Item>, boolean>["check"],
  items: Iterable<Item> & JudgeSteps<Gate, Step, Named, Option<Item>, boolean>["check"],
  test: (item: Item) => Step | ContextualErr<never, Wanted>,
  ...family: Named
): Expecting<Gate, Wanted, JudgeSteps<Gate, Step, Named, Option<Item>, boolean>["type"]>;
export function tryFind(items: Iterable<unknown>, test: Callback, family?: unknown): unknown {
  const ending = endingFor(family, "tryFind");
  for (const item of items) {
    const flow = branch(test(item));
    if (!flow.ok) return ending.fromResidual(flow.value);
    if (flow.value) return ending.fromOutput(Some(item));
  }
  return ending.fromOutput(None);
}

/**
 * As `tryFold`, starting from the first item. Its output is `None` if there are no items.
 *
 * @example
 * ```ts
 * const sum = tryReduce([1, 2], (a, b) => (b < 0 ? Err("negative") : Ok(a + b))); // Result<Option<number>, string>
 * ```
 */
export function tryReduce<
  Item,
  Step extends Succeeding<Item> = Succeeding<Item>,
  Named extends FamilyArgument = [],
  Wanted = never,
  Gate = object,
>(
  this: JudgeSteps<Gate, Step, Named, Option<Item>, Item>["check"],
  items: Iterable<Item> & JudgeSteps<Gate, Step, Named, Option<Item>, Item>["check"],
  reduce: (total: Item, item: Item) => Step | ContextualErr<never, Wanted>,
  ...family: Named
): Expecting<Gate, Wanted, JudgeSteps<Gate, Step, Named, Option<Item>, Item>["type"]>;
export function tryReduce(items: Iterable<unknown>, reduce: Callback, family?: unknown): unknown {
  const ending = endingFor(family, "tryReduce");
  let total: Option<unknown> = None;
  for (const item of items) {
    const flow = branch(total.ok ? reduce(total.value, item) : Some(item));
    if (!flow.ok) return ending.fromResidual(flow.value);
    total = Some(flow.value);
  }
  return ending.fromOutput(total);
}

/**
 * Builds an array of `count` items from their indexes, and stops at the first failure.
 *
 * @example
 * ```ts
 * const labels = tryFromFn(3, (index) => Some(`row ${index}`)); // Option<string[]>
 * ```
 */
export function tryFromFn<
  Step = Anything,
  Named extends FamilyArgument = [],
  Wanted = never,
  Gate = object,
>(
  this: JudgeSteps<Gate, Step, Named, OutputOf<Step>[]>["check"],
  count: number & JudgeSteps<Gate, Step, Named, OutputOf<Step>[]>["check"],
  make: (index: number) => Step | ContextualErr<never, Wanted>,
  ...family: Named
): Expecting<Gate, Wanted, JudgeSteps<Gate, Step, Named, OutputOf<Step>[]>["type"]>;
export function tryFromFn(
  count: number,
  make: (index: number) => unknown,
  family?: unknown,
): unknown {
  if (!Number.isSafeInteger(count) || count < 0) {
    throw new RangeError("tryFromFn needs a count that is a whole number, 0 or more.", {
      cause: count,
    });
  }
  return mapInto(endingFor(family, "tryFromFn"), indexes(count), make);
}

function* indexes(count: number): Iterable<number> {
  for (let index = 0; index < count; index++) yield index;
}
