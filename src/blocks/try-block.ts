import { builtInEnding } from "../families/built-in.js";
import { type Body, type Driver, driverFor } from "./engine/drive.js";
import { makeFunction, runBlock } from "./engine/start.js";
import type { Inferred } from "./types/rules.js";
import type { MakesFunction, RunsBlock } from "./types/signatures.js";

const driver: Driver = /* @__PURE__ */ driverFor(builtInEnding);

// The casts here are safe: the signatures work out, from the body's type, what `drive` returns.

/**
 * Runs a generator as Rust's `try { … }`: `yield*` unwraps an `Ok`, and on an `Err` it returns that
 * error from the block. The block has one error type: that of one of its steps, or the one in your
 * return type. What the body returns is always wrapped in `Ok`. It works on `Option` and `ControlFlow` too.
 *
 * @example
 * ```ts
 * declare function read(name: string): Result<string, RangeError>;
 *
 * const both = tryBlock(function* () {
 *   return (yield* read("a")) + (yield* read("b"));
 * }); // Result<string, RangeError>
 * ```
 */
export const tryBlock: RunsBlock<Inferred> = ((body: Body, self?: unknown): unknown =>
  runBlock(body, self, driver, tryBlock)) as RunsBlock<Inferred>;

/**
 * Makes a function whose whole body is a `tryBlock`. It is also the fast form for hot code.
 *
 * @example
 * ```ts
 * const add = tryFn(function* (left: Option<number>, right: Option<number>) {
 *   return (yield* left) + (yield* right);
 * }); // (left: Option<number>, right: Option<number>) => Option<number>
 * ```
 */
export const tryFn = ((body: Body, self?: unknown): unknown =>
  makeFunction(body, self, driver)) as MakesFunction<Inferred>;
