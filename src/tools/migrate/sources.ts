// Reads the given files, and the rest of the project around them.
import { existsSync, readFileSync, realpathSync, statSync } from "node:fs";
import { dirname, extname, relative } from "node:path";
import { tryCatch } from "../../edges/try-catch.js";
import { isComponent, isScript } from "../shared/scripts.js";
import { type Found, accessTo, filesUnder } from "./disk.js";
import { repositoryOf } from "./git.js";
import { type Manifest, manifestOf, projectAround } from "./manifests.js";
import { DRAFT, restoreFrom } from "./replace.js";

export interface Source extends Found {
  readonly text: string;
  readonly manifest: Manifest | undefined;
  /** False for a file that only speaks of neverthrow. What cannot be read may be code. */
  readonly isCode: boolean;
}

/** A byte-order mark stays in the text, and so is written back. */
const decoder = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });

export const canRewrite = (path: string): boolean => isScript(path) || isComponent(path);

/** Code that this cannot rewrite, but which may import a barrel file. */
export const OTHER_CODE: RegExp = /\.(astro|mdx|html|marko|gts|gjs)$/;
/** A command, such as `bin/www`, has no extension to tell that it is code. */
const COMMAND = /^#!.*\b(node|tsx|bun|deno)\b/;

/** In MDX, a sample or a line of a sentence. Without its dots and quotes, it cannot be taken for code. */
const PROSE = /^[ \t]*(```+|~~~+)[^]*?^[ \t]*\1|`[^`$\n]*`|^[A-Z#*>-][^{}<\n]*$/gm;

function read(found: Found): Source | undefined {
  const { real, isGiven } = found;
  const isKnown = canRewrite(real) || OTHER_CODE.test(real) || Boolean(found.problem);
  if (!isKnown && extname(real) && (!isGiven || DRAFT.test(real))) return undefined;
  const bytes = tryCatch(() => readFileSync(real), { map: String });
  const isCode = isKnown || bytes.isOkAnd((all) => COMMAND.test(all.toString("latin1", 0, 200)));
  function source(text: string, problem?: string): Source {
    if (real.endsWith(".mdx")) text = text.replaceAll(PROSE, (it) => it.replaceAll(/[."'(]/g, " "));
    return { problem, ...found, isCode, text, manifest: manifestOf(real) };
  }
  // Code that cannot be read is taken to name neverthrow, and so is reported.
  if (!bytes.ok) return isCode ? source('"neverthrow"', bytes.error) : undefined;
  if (!isCode && !(isGiven && bytes.value.includes("neverthrow"))) return undefined;
  const text = tryCatch(() => decoder.decode(bytes.value)).unwrapOr(undefined);
  // UTF-16 with no byte-order mark is valid UTF-8. Without its zeros, its imports can be seen.
  if (text !== undefined && !/^[^]?\0/.test(text)) return source(text);
  return source(bytes.value.toString("latin1").replaceAll("\0", ""), "It is not UTF-8.");
}

/** The files, the drafts that an earlier run left among them, and how many paths are off limits. */
export function readSources(
  named: readonly string[],
  isDryRun: boolean,
): { sources: Source[]; drafts: string[]; projects: string[]; skipped: number } {
  const missing = named.find((path) => !existsSync(path));
  if (missing !== undefined)
    throw new Error(`There is no file or folder ${missing}. Nothing was changed.`);
  const paths = named.filter((path) => accessTo(path, true) !== "none");
  const folders = paths.map((path) =>
    realpathSync(statSync(path).isDirectory() ? path : dirname(path)),
  );
  // Packages that form no workspace still import each other's files by their paths.
  const projects = [...new Set(folders.map(projectAround))];
  const roots = [...projects, ...projects.flatMap((folder) => repositoryOf(folder) ?? [])];
  const shown = (folder: string): string => relative(".", folder) || ".";
  const all = new Map([...filesUnder(roots.map(shown), false), ...filesUnder(paths, true)]);
  const drafts = [...all.keys()].filter(
    (path) => DRAFT.test(path) && all.get(path.replace(DRAFT, ""))?.mayChange,
  );
  if (!isDryRun) drafts.forEach(restoreFrom);
  const sources = [...all.values()].flatMap((found) => read(found) ?? []);
  return { sources, drafts, projects: projects.map(shown), skipped: named.length - paths.length };
}
