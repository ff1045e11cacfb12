import tryBlocks, { type Options, type SkippedBlock } from "try-blocks/unplugin";
import { createFilter } from "vite";
import { untyped } from "../../support/testing.js";

/** Runs the plugin's transform hook, as a bundler would. */
export function compile(source: string, id = "/app/main.js", options: Options = {}) {
  const skipped: SkippedBlock[] = [];
  const plugin = tryBlocks.raw(
    { ...options, onSkipped: (block) => skipped.push(block) },
    { framework: "rollup", versions: {} },
  );
  const { filter, handler } = untyped(plugin.transform);
  const code: string | undefined = createFilter(filter.id.include, filter.id.exclude)(id)
    ? handler(source, id)?.code
    : undefined;
  return { code, skipped };
}

/** A compiled script with no imports, for a scope that has `$try` and the library's names. */
export function compileScript(script: string, id?: string): string {
  const header = 'import { tryBlock, tryBlockAs, tryBlockIn, tryFn } from "try-blocks";';
  const { code = "", skipped } = compile(`${header}function main() { ${script} }`, id);
  if (skipped.length > 0 || !code.includes("$try."))
    throw new Error(`Not compiled: ${JSON.stringify(skipped)}\n${script}`);
  return `${code.slice(code.indexOf(header) + header.length)}; return main();`;
}
