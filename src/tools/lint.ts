// "try-blocks/lint". The library never imports this.
import { locateMismatch } from "./lint/locate-mismatch.js";
import { missingConversion } from "./lint/missing-conversion.js";
import { mustUse } from "./lint/must-use.js";
import { noMisusedResult } from "./lint/no-misused-result.js";
import { noReturnedResult } from "./lint/no-returned-result.js";
import { PACKAGE_NAME } from "./shared/packages.js";

/** Loosely typed, so as to be assignable to each linter's own types without depending on them. */
interface Rule {
  create(context: unknown): {};
}

/** Keeps the names, and hides each rule's own type. */
const named = <Name extends string>(all: Record<Name, Rule>): Record<Name, Rule> => all;

const rules = named({
  "must-use": mustUse,
  "no-returned-result": noReturnedResult,
  "no-misused-result": noMisusedResult,
  "locate-mismatch": locateMismatch,
  "missing-conversion": missingConversion,
});

type RuleName = keyof typeof rules;

interface Plugin {
  readonly meta: { readonly name: string };
  readonly rules: Record<RuleName, Rule>;
}

interface Config {
  readonly name: string;
  readonly plugins: { readonly "try-blocks": Plugin };
  readonly rules: Record<`try-blocks/${RuleName}`, "error">;
}

/**
 * ESLint renames the rules by `namespace`, and drops its cache for a new `version`. That is written
 * out because a config that bundles this plugin has no package.json of ours to read.
 */
const meta = { name: PACKAGE_NAME, namespace: PACKAGE_NAME, version: "1.2.0" };

const recommended: Config = {
  name: "try-blocks/recommended",
  get plugins() {
    return { "try-blocks": tryBlocks };
  },
  // Safe: it has a key for each rule.
  rules: Object.fromEntries(
    Object.keys(rules).map((name) => [`try-blocks/${name}`, "error"]),
  ) as Config["rules"],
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
  meta,
  rules,
  configs: { recommended },
};

export default tryBlocks;
