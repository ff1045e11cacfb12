// The code in the manual's pages.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import * as library from "try-blocks";
import { root, writeFiles } from "./project.js";

export const readPage = (name: string): string =>
  readFileSync(join(root, `docs/${name}.md`), "utf8");

export const fenced = (text: string, language: string): string[] =>
  [...text.matchAll(new RegExp(`\`\`\`${language}\n([^]*?)\`\`\``, "g"))].map(([, code]) => code!);

export const examplesIn = (text: string): string[] => fenced(text, "ts");

/** The pages whose examples are whole files, which test/docs/files.test.ts runs with the page's own commands. */
export const PAGES_OF_FILES = ["testing"];

/** The examples of a page whose every example is a file, by the name in its first line. */
export const filesIn = (text: string): Record<string, string> =>
  Object.fromEntries(
    examplesIn(text).map((code) => {
      const [, path] = /^\/\/ (\S+\.ts)\n/.exec(code) ?? [];
      if (!path) throw new Error(`This example does not start with a file name:\n${code}`);
      return [path, code];
    }),
  );

/** The code spans of each cell, for each row of each table that has some. */
export const rowsIn = (text: string): string[][][] =>
  [...text.matchAll(/^\|(.*`.*)\|$/gm)].map(([, row]) =>
    row!.split("|").map((cell) => [...cell.matchAll(/`(.+?)`/g)].map((match) => match[1]!)),
  );

/** A page's examples as one module, with the library's values imported unless it has its own import. */
export function codeOf(name: string): string {
  const code = examplesIn(readPage(name)).join("\n");
  const names = ["type _", "type VariantOf", ...Object.keys(library)];
  return code.includes('from "try-blocks";')
    ? code
    : `import { ${names.join(", ")} } from "try-blocks";\n${code}`;
}

/** Runs that module, and gives its exports. */
export function importPage(name: string): Promise<any> {
  writeFiles(root, { [`.cache/pages/${name}.ts`]: codeOf(name) });
  return import(join(root, `.cache/pages/${name}.ts`));
}
