// "try-blocks/lint". The library never imports this.
import { locateMismatch } from "./lint/locate-mismatch.js";
import { missingConversion } from "./lint/missing-conversion.js";
import { mustUse } from "./lint/must-use.js";
import { noMisusedResult } from "./lint/no-misused-result.js";
import { noReturnedResult } from "./lint/no-returned-result.js";

type RuleName =
  | "must-use"
  | "no-returned-result"
  | "no-misused-result"
  | "locate-mismatch"
  | "missing-conversion";

interface Plugin {
  readonly meta: { readonly name: string };
  /** Loosely typed, so as to fit each linter's own types without depending on them. */
  readonly rules: Record<RuleName, { create(context: unknown): {} }>;
}

interface Config {
  readonly name: string;
  readonly plugins: { readonly "try-blocks": Plugin };
  readonly rules: Record<`try-blocks/${RuleName}`, "error">;
}

const recommended: Config = {
  name: "try-blocks/recommended",
  get plugins() {
    return { "try-blocks": tryBlocks };
  },
  rules: {
    "try-blocks/must-use": "error",
    "try-blocks/no-returned-result": "error",
    "try-blocks/no-misused-result": "error",
    "try-blocks/locate-mismatch": "error",
    "try-blocks/missing-conversion": "error",
  },
};

/**
 * Typed lint rules for ESLint and oxlint, which find the failures that the compiler cannot see lost.
 *
 * @example
 * ```ts
 * import tryBlocks from "try-blocks/lint";
 *
 * export default [tryBlocks.configs.recommended];
 * ```
 */
const tryBlocks: Plugin & { readonly configs: { readonly recommended: Config } } = {
  meta: { name: "try-blocks" },
  rules: {
    "must-use": mustUse,
    "no-returned-result": noReturnedResult,
    "no-misused-result": noMisusedResult,
    "locate-mismatch": locateMismatch,
    "missing-conversion": missingConversion,
  },
  configs: { recommended },
};

export default tryBlocks;
