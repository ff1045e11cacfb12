// The generated parts of the docs. Each lies between `<!-- name -->` and `<!-- /name -->`.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../test/support/project.js";

export const PAGES = {
  "docs/performance.md": ["summary", "machine", "real", "size"],
  "docs/benchmarks.md": ["rows", "types", "lint", "growth"],
} as const;

export type Sections = Record<(typeof PAGES)[keyof typeof PAGES][number], string>;

export function withSection(page: string, name: string, text: string): string {
  const [open, close] = [`<!-- ${name} -->`, `<!-- /${name} -->`];
  const [start, end] = [page.indexOf(open), page.indexOf(close)];
  if (start === -1 || end < start)
    throw new Error(`A page has no place for its figures. Put ${open} and then ${close} in it.`);
  // What a contender that was not measured leaves in a ratio.
  if (/NaN|Infinity|∞/.test(text)) throw new Error(`A figure is missing from:\n${text}`);
  return `${page.slice(0, start)}${open}\n\n${text}\n\n${page.slice(end)}`;
}

/** Each page's new text, by its path. Nothing is written. */
export function pagesWith(textOf: (name: keyof Sections) => string): Record<string, string> {
  return Object.fromEntries(
    Object.entries(PAGES).map(([path, names]) => {
      let page = readFileSync(join(root, path), "utf8");
      for (const name of names) page = withSection(page, name, textOf(name));
      return [path, page];
    }),
  );
}
