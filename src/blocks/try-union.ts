import { builtInEnding } from "../families/built-in.js";
import { createRunner } from "./engine/runner.js";
import type { Unioned } from "./types/rules.js";
import type { MakesFunction, RunsBlock } from "./types/signatures.js";

/** The type of `tryUnion`. */
export interface UnionRunner extends RunsBlock<Unioned> {
  /** As `tryFn`, inferring the union of the errors. */
  readonly fn: MakesFunction<Unioned>;
}

/**
 * A `Result` block whose error type is the union of its errors, with string literals and tags kept.
 * It refuses a body that returns a `Result`, which would be wrapped as a success.
 *
 * @example
 * ```ts
 * declare function parse(text: string): Result<number, SyntaxError>;
 *
 * const port = tryUnion(function* () {
 *   const n = yield* parse("80");
 *   return n > 0 ? n : yield* yeet("negative");
 * }); // Result<number, SyntaxError | "negative">
 * ```
 */
export const tryUnion: UnionRunner = /* @__PURE__ */ createRunner(builtInEnding);
