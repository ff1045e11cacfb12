// "try-blocks/runtime": what the code that the build plugin writes calls. Not for use by hand.
import { type Driver, type Resumable, drive } from "../../blocks/engine/drive.js";
import { Exit, exitFor, finish } from "../../blocks/engine/exit.js";
import { bindTo, likeBody } from "../../blocks/engine/start.js";
import { tryBlock, tryFn } from "../../blocks/try-block.js";
import { builtInEnding } from "../../families/built-in.js";
import { Failure, Success } from "../../families/classes.js";
import { variantOf } from "../../families/variant.js";
import { isThenable, misuse } from "../../support/misuse.js";
import { ENDING } from "../../support/shared-keys.js";
import type { Ending } from "../../traits/traits.js";
import { Passage } from "../../traits/try-iterator.js";
import { asGenerator, record, recording } from "./replay.js";

export { Exit, Success, bindTo, builtInEnding, finish, isThenable };

// The array keeps minifiers from inlining it, after which webpack 5.114.1's breaks compiled code.
const [identity] = [<Value>(value: Value): Value => value];

/** Puts compiled code where the call was, without naming a function or starting a statement. */
export const same: <Value>(value: Value) => Value = identity;

/** Whether this is a built-in failure, which is its own residual. */
export function isFailure(operand: { ok?: unknown } | null | undefined): boolean {
  return operand?.ok === false && variantOf(operand) !== undefined;
}

/** Whether `yield*` can open this without running any code of the operand's. */
export function isSettled(operand: { ok?: unknown } | null | undefined): boolean {
  return operand?.constructor === Success || isFailure(operand);
}

interface Runner {
  readonly [ENDING]?: Ending;
}

export function endingOf(runner: Runner | undefined): Ending {
  return (
    runner?.[ENDING] ??
    misuse(
      'A name in the try-blocks plugin\'s "runners" option is not from tryBlockAs or tryBlockIn.',
      runner,
    )
  );
}

/** Gives a compiled body the ending of its runner. */
export function withEnding(
  runner: Runner | undefined,
  body: (ending: Ending) => unknown,
  self?: unknown,
): unknown {
  return body.call(self, endingOf(runner));
}

type Compiled = (this: unknown, ...args: unknown[]) => unknown;

/**
 * Runs a compiled body as `runner`, or its `fn`, would run the generator. A name in the `runners`
 * option may be any function that takes a body, and one that is no runner gets a generator again.
 */
export function runWith(
  runner: Runner & Compiled & { fn: Compiled },
  isFn: boolean,
  isAsync: boolean,
  compile: (ending: Ending) => Compiled,
  ...rest: unknown[]
): unknown {
  const isTryFn = Object.is(runner, tryFn);
  const ending = isTryFn || Object.is(runner, tryBlock) ? builtInEnding : runner[ENDING];
  if (ending)
    return isFn || isTryFn ? bindTo(compile(ending), rest[0]) : compile(ending).call(rest[0]);
  const body = asGenerator(compile(recording), isAsync);
  return isFn ? runner.fn(body, ...rest) : runner(body, ...rest);
}

/** A `yield*` in an expression that keeps its shape. It throws the exit, for that expression to catch. */
export function open(operand: Iterable<never>, ending: Ending): unknown {
  return outputOf(operand?.constructor === Success ? operand : step(operand, ending));
}

/** As `open`, in an async body. */
export async function openAsync(operand: Iterable<never>, ending: Ending): Promise<unknown> {
  return outputOf(await delegate(passThroughAsync(operand), ending));
}

function outputOf(outcome: unknown): unknown {
  if (outcome instanceof Success) return outcome.value;
  throw outcome;
}

/** A `yield*` on anything but a plain success: a success to go on with, or the exit to return. */
export function step(operand: Iterable<never>, ending: Ending): unknown {
  return operand instanceof Failure
    ? exitFor(new Passage(undefined, operand), ending, step)
    : delegate(passThrough(operand), ending);
}

/** As `step`, in an async body. It gives a promise for anything but a built-in failure. */
export function stepAsync(operand: Iterable<never>, ending: Ending): unknown {
  return operand instanceof Failure
    ? exitFor(new Passage(undefined, operand), ending, stepAsync)
    : delegate(passThroughAsync(operand), ending);
}

/** The output of an operand that ran to its end. */
class Passed extends Success {}

function* passThrough(operand: Iterable<never>): Generator<never, unknown> {
  return new Passed(yield* operand);
}

async function* passThroughAsync(operand: Iterable<never>): AsyncGenerator<never, unknown> {
  return new Passed(yield* operand);
}

/** A helper generator, or a user's Try value, goes through a real `yield*` and the real driver. */
function delegate(steps: Resumable, ending: Ending): unknown {
  const end = (returned: unknown): unknown =>
    returned instanceof Passed || returned instanceof Exit
      ? returned
      : // A helper's `finally` returned during a failure. The language ends the whole block with it.
        new Exit(ending.fromOutput(returned));
  const stop: Driver["stop"] = (yielded, entry) =>
    ending === recording ? record(yielded) : exitFor(yielded, ending, entry);
  return drive(steps, { stop, end }, delegate);
}

/** As `finish`, for an async body. */
export function finishAsync(pending: Promise<unknown>, ending: Ending): unknown {
  return pending.then((returned) => finish(returned, ending));
}

/** A `tryFn` whose body has cleanup, and so must be finished from outside. */
export function wrap<Returned>(
  body: (...args: unknown[]) => Returned,
  ending: Ending,
  end: (returned: Returned, ending: Ending) => unknown,
): unknown {
  return likeBody(function (this: unknown, ...args: unknown[]): unknown {
    return end(body.apply(this, args), ending);
  }, body);
}

/** Calls a method that was read before its arguments were evaluated. */
export const apply: typeof Reflect.apply = Reflect.apply;

/** Converts a computed key now, as an object literal does before it evaluates the value. */
export function toKey(key: PropertyKey): unknown {
  return Reflect.ownKeys({ [key]: 0 })[0];
}
