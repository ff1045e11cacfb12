// Reads the given files, and the rest of the project around them.
import { readFileSync, realpathSync, statSync } from "node:fs";
import { dirname, extname, relative } from "node:path";
import { tryCatch } from "../../edges/try-catch.js";
import { isComponent, isScript } from "../shared/scripts.js";
import { type Found, filesUnder } from "./disk.js";
import { repositoryOf } from "./git.js";
import { projectAround } from "./manifests.js";
import { DRAFT, restoreFrom } from "./replace.js";

export interface Source extends Found {
  readonly text: string;
  /** The text, with the prose of MDX blanked out. */
  readonly code: string;
  readonly isGiven: boolean;
  /** False for a file that only speaks of neverthrow. What cannot be read may be code. */
  readonly isCode: boolean;
}

/** A byte-order mark stays in the text, and so is written back. */
const decoder = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });

export const canRewrite = (path: string): boolean => isScript(path) || isComponent(path);

/** Code that this cannot rewrite, but which may import a barrel file. */
const OTHER_CODE = /\.(astro|mdx|html|marko|gts|gjs)$/;
/** A command, such as `bin/www`, has no extension to tell that it is code. */
const COMMAND = /^#!.*\b(node|tsx|bun|deno)\b/;

/** A fenced sample, a quoted one, or a line of a sentence. */
const PROSE = /^[ \t]*(```+|~~~+)[^]*?^[ \t]*\1|`[^`$\n]*`|^[A-Z#*>-][^{}<\n]*$/gm;

function read(real: string, found: Found, isGiven: boolean): Source | undefined {
  const isKnown = canRewrite(real) || OTHER_CODE.test(real) || Boolean(found.problem);
  if (!isKnown && extname(real) && (!isGiven || DRAFT.test(real))) return undefined;
  const bytes = tryCatch(() => readFileSync(real), { map: String });
  const isCode = isKnown || bytes.isOkAnd((all) => COMMAND.test(all.toString("latin1", 0, 200)));
  function source(text: string, problem?: string): Source {
    const code = real.endsWith(".mdx")
      ? text.replaceAll(PROSE, (it) => " ".repeat(it.length))
      : text;
    return { problem, ...found, isGiven, isCode, text, code };
  }
  // Code that cannot be read is taken to name it, and so is reported.
  if (!bytes.ok) return isCode ? source('"neverthrow"', bytes.error) : undefined;
  if (!isCode && !(isGiven && bytes.value.includes("neverthrow"))) return undefined;
  const text = tryCatch(() => decoder.decode(bytes.value)).unwrapOr(undefined);
  // UTF-16 with no byte-order mark is valid UTF-8. Without its zeros, its imports can be seen.
  if (text !== undefined && !/^[^]?\0/.test(text)) return source(text);
  return source(bytes.value.toString("latin1").replaceAll("\0", ""), "It is not UTF-8.");
}

/** The files by their real paths, and the drafts that an earlier run left among them. */
export function readSources(
  paths: readonly string[],
  isDryRun: boolean,
): { sources: Map<string, Source>; drafts: string[] } {
  const given = filesUnder(paths, true);
  const folders = paths.map((path) =>
    realpathSync(statSync(path).isDirectory() ? path : dirname(path)),
  );
  // Packages that form no workspace still import each other's files by their paths.
  const projects = [...new Set(folders.map(projectAround))];
  const roots = [...projects, ...projects.flatMap((folder) => repositoryOf(folder) ?? [])];
  const around = filesUnder(
    roots.map((root) => relative(".", root) || "."),
    false,
  );
  const all = new Map([...around, ...given]);
  const drafts = [...all.keys()].filter(
    (path) => DRAFT.test(path) && given.get(path.replace(DRAFT, ""))?.mayChange,
  );
  if (!isDryRun) drafts.forEach(restoreFrom);
  const sources = new Map<string, Source>();
  for (const [real, found] of all) {
    const source = read(real, found, given.has(real));
    if (source) sources.set(real, source);
  }
  return { sources, drafts };
}
