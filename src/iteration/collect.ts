// From a collection of Try values to a Try value of a collection, in the same shape.
import { Err, Ok, type Result } from "../families/result.js";
import { variantOf } from "../families/variant.js";
import { misuse } from "../support/misuse.js";
import type { Expecting } from "../traits/context.js";
import type { Branch, Ending, Residual } from "../traits/traits.js";
import { mapInto } from "./loops.js";
import { branch, endingFor, inShape, membersOf } from "./steps.js";
import type {
  CheckSettled,
  Collection,
  Errors,
  FamilyArgument,
  JudgeSteps,
  MemberOf,
  ContextualItems,
  Outputs,
} from "./types.js";

/**
 * Gathers the outputs of an iterable, tuple or record, and stops at the first failure.
 *
 * @example
 * ```ts
 * const point = tryCollect({ x: Some(1), label: Some("a") }); // Option<{ x: number; label: string; }>
 * ```
 */
export function tryCollect<
  Items extends Collection,
  Named extends FamilyArgument,
  Wanted = never,
  Gate = object,
>(
  this: JudgeSteps<Gate, MemberOf<Items>, Named, Outputs<Items>>["check"],
  items: (Items | ContextualItems<Err<Wanted>>) &
    JudgeSteps<Gate, MemberOf<Items>, Named, Outputs<Items>>["check"],
  ...family: Named
): Expecting<Gate, Wanted, JudgeSteps<Gate, MemberOf<Items>, Named, Outputs<Items>>["type"]>;
export function tryCollect(items: unknown, family?: unknown): unknown {
  const ending = endingFor(family, "tryCollect");
  const { keys, values } = membersOf(items, "tryCollect");
  const shaped: Ending = {
    fromOutput: (outputs: unknown[]) => ending.fromOutput(inShape(keys, outputs)),
    fromResidual: (residual) => ending.fromResidual(residual),
  };
  return mapInto(shaped, values, (step) => step);
}

/**
 * As `tryCollect` for `Result`s, but it reads them all and fails with every error: a list, or for
 * a record the error of each key that has one.
 *
 * @example
 * ```ts
 * declare const name: Result<string, "empty">;
 * declare const age: Result<number, "negative">;
 * const errors = tryCollectAll([name, age]).err(); // Option<("empty" | "negative")[]>
 * ```
 */
export function tryCollectAll<
  Items extends
    | []
    | Iterable<Result<unknown, unknown>>
    | { [Key in keyof Items]: Result<unknown, unknown> },
  Given = [],
  Gate = object,
>(
  this: CheckSettled<Gate, Given>,
  items: Items & (Gate extends never ? Given : unknown),
): Result<Outputs<Items>, Errors<Items>>;
export function tryCollectAll(items: unknown): Result<unknown, unknown> {
  const { keys, values } = membersOf(items, "tryCollectAll");
  const outputs: unknown[] = [];
  const errors: unknown[] = [];
  const failedAt = new Set<number>();
  for (const step of values) {
    const flow = branch(step);
    if (flow.ok) {
      outputs.push(flow.value);
    } else if (variantOf(flow.value) === "Err") {
      failedAt.add(outputs.length + errors.length);
      errors.push(flow.value.payload);
    } else {
      misuse("tryCollectAll needs Results. Convert with .okOr(error).", step);
    }
  }
  if (errors.length === 0) return Ok(inShape(keys, outputs));
  return Err(
    inShape(
      keys?.filter((_key, index) => failedAt.has(index)),
      errors,
    ),
  );
}

/**
 * As `tryCollect` for promises that run concurrently. It settles at the first failure or rejection
 * to arrive. The others run on, and none of their rejections is left unhandled.
 *
 * @example
 * ```ts
 * declare function load(id: number): Promise<Result<string, RangeError>>;
 * const pair = await tryJoin([load(1), load(2)]); // Result<[string, string], RangeError>
 * ```
 */
export function tryJoin<
  Items extends Collection,
  Named extends FamilyArgument,
  Wanted = never,
  Gate = object,
>(
  this: JudgeSteps<Gate, Awaited<MemberOf<Items>>, Named, Outputs<Items>>["check"],
  promises: (Items | ContextualItems<Err<Wanted> | PromiseLike<Err<Wanted>>>) &
    JudgeSteps<Gate, Awaited<MemberOf<Items>>, Named, Outputs<Items>>["check"],
  ...family: Named
): Promise<
  Expecting<Gate, Wanted, JudgeSteps<Gate, Awaited<MemberOf<Items>>, Named, Outputs<Items>>["type"]>
>;
export async function tryJoin(promises: unknown, family?: unknown): Promise<unknown> {
  const { keys, values } = membersOf(promises, "tryJoin");
  const joined = await join(values);
  const ending = endingFor(family, "tryJoin");
  return joined.ok
    ? ending.fromOutput(inShape(keys, joined.value))
    : ending.fromResidual(joined.value);
}

function join(promises: Iterable<unknown>): Promise<Branch<Residual, unknown[]>> {
  return new Promise((settle, reject) => {
    const outputs: unknown[] = [];
    const arrivals: Promise<void>[] = [];
    // One at a time, so that each promise is handled even if the iterable then throws.
    for (const promise of promises) {
      const index = outputs.push(undefined) - 1;
      const arrival = Promise.resolve(promise)
        .then(branch)
        .then((flow) => {
          if (flow.ok) outputs[index] = flow.value;
          else settle(flow);
        }, reject);
      arrivals.push(arrival);
    }
    void Promise.all(arrivals).then(() => settle({ ok: true, value: outputs }));
  });
}
