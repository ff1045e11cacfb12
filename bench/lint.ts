// What the lint rules cost, beside checking the same project with the same compiler.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { pinned } from "../test/package/pinned.js";
import { createProject, output, root, tscPath, writeFiles } from "../test/support/project.js";
import { eslintConfig, oxlintConfig } from "../test/tools/lint/linters.js";

/** Eight blocks, with the statements and conditions that the rules must ask the types of. */
function file(index: number): string {
  const block = (n: number): string => `
    class E${n} extends Error { readonly tag = "e${index}.${n}" }
    declare function load${n}(id: string): Promise<Result<{ size${n}: number }, E${n}>>;
    declare function save${n}(size: number): Result<void, E${n}>;
    export const run${n} = (id: string, isDry: boolean) => tryBlock(async function* () {
      const row = yield* await load${n}(id);
      log(id);
      if (!isDry) yield* save${n}(row.size${n});
      return row;
    });`;
  return `import { type Result, tryBlock } from "try-blocks"; declare function log(text: string): void;
    ${Array.from({ length: 8 }, (_, n) => block(n)).join("")}`;
}

async function timed(command: string, args: string[], folder: string): Promise<number> {
  const start = performance.now();
  await output(command, args, folder);
  return performance.now() - start;
}

/** Milliseconds from the start of each process to its end. */
export interface LintTimes {
  readonly tsc: number;
  readonly lint: number;
  /** `tsc` again. */
  readonly control: number;
}

function projectOf(name: string, files: number, settings: Record<string, string>): string {
  const sources = Array.from({ length: files }, (_, index) => [`src/${index}.ts`, file(index)]);
  return createProject(name, { ...Object.fromEntries(sources), ...settings });
}

export async function oxlintTimes(files: number): Promise<LintTimes> {
  const folder = projectOf("bench-lint", files, { ".oxlintrc.json": oxlintConfig });
  const oxlint = join(root, "node_modules/.bin/oxlint");
  return {
    tsc: await timed("node", [tscPath("7")], folder),
    lint: await timed(oxlint, ["--config", ".oxlintrc.json", "--no-ignore", "src"], folder),
    control: await timed("node", [tscPath("7")], folder),
  };
}

export async function eslintTimes(files: number): Promise<LintTimes> {
  const host = join(root, ".cache/bench-eslint");
  if (!existsSync(join(host, "node_modules"))) {
    writeFiles(host, { "package.json": "{}" });
    await output(
      "npm",
      ["install", ...pinned("eslint-10", "typescript-eslint", "typescript-5.9")],
      host,
    );
  }
  const folder = projectOf("bench-eslint/app", files, {
    "eslint.config.js": eslintConfig({ project: true }),
  });
  return {
    tsc: await timed("node", [tscPath("5.9")], folder),
    lint: await timed(join(host, "node_modules/.bin/eslint"), ["src"], folder),
    control: await timed("node", [tscPath("5.9")], folder),
  };
}
