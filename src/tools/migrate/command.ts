// The `migrate` command: works out every change, makes them all, and reports.
import { existsSync, readFileSync } from "node:fs";
import { tryCatch } from "../../edges/try-catch.js";
import { Err, Ok, type Result } from "../../families/result.js";
import { PACKAGE_NAME } from "../compiler/find-blocks.js";
import { type Found, filesUnder, hasUncommittedChanges, replaceAll } from "./disk.js";
import { LEFT, NAMED, isLeft } from "./notes.js";
import { Project, onlyLoadsNeverthrow } from "./project.js";
import { type Outcome, report } from "./report.js";
import { COMPONENT, type Job, type Migrated, migrateSource } from "./rewrite.js";

/** A byte-order mark stays in the text, and so is written back. */
const decoder = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });

const isScript = (path: string): boolean => /\.[cm]?[jt]sx?$/.test(path) || COMPONENT.test(path);

/** Code that this cannot rewrite, but which may import a barrel file. */
const OTHER_CODE = /\.(astro|mdx|html|marko|gts|gjs)$/;

const IMPORT = /\b(from|import|require)\s*\(?\s*["']neverthrow["']/;

interface Source extends Found {
  readonly text: string;
  /** Why it cannot be rewritten, should it need to be. */
  readonly problem?: string;
}

function read(real: string, found: Found): Source | undefined {
  const bytes = tryCatch(() => readFileSync(real), { map: String });
  // A script that cannot be read is taken to import it, and so is reported.
  if (!bytes.ok)
    return isScript(real) ? { ...found, text: '"neverthrow"', problem: bytes.error } : undefined;
  if (!isScript(real) && !OTHER_CODE.test(real) && !bytes.value.includes("neverthrow"))
    return undefined;
  return tryCatch(() => decoder.decode(bytes.value)).match(
    (text) => ({ ...found, text }),
    () => ({ ...found, text: bytes.value.toString("latin1"), problem: "It is not UTF-8." }),
  );
}

function migrateFile({ text, mayChange, problem }: Source, job: Job): Result<Migrated, string> {
  const { project, path } = job;
  const asItIs = (
    note?: string,
    position = Math.max(0, text.search(IMPORT)),
  ): Result<Migrated, never> =>
    Ok({ text, sites: 0, notes: note ? [{ position, text: note }] : [] });
  if (!isScript(path) && !OTHER_CODE.test(path)) return asItIs();
  if (!project.concerns(path)) return asItIs();
  if (!isScript(path)) return asItIs(LEFT.kind);
  if (!mayChange) return asItIs(LEFT.aside);
  if (problem) return Err(problem);
  if (onlyLoadsNeverthrow(text)) return asItIs(LEFT.loaded);
  // A very long expression overflows the stack.
  return tryCatch(() => migrateSource(text, job), {
    only: RangeError,
    map: () => "It has an expression that is nested too deeply.",
  }).flatten();
}

/** Adds a note for what no rewrite has looked at: a doubtful import, or the word itself. */
function withRemains(migrated: Migrated, { text }: Source, { project, path }: Job): Migrated {
  const notes = [...migrated.notes];
  const doubtful = isScript(path) ? project.doubtfulImportIn(path) : undefined;
  if (doubtful !== undefined) notes.push({ position: doubtful, text: LEFT.unknownModule });
  const [line] = /^.*neverthrow.*$/m.exec(migrated.text) ?? [];
  const [imported] = isScript(path)
    ? (/\bimport\(["']neverthrow|@import .*neverthrow/.exec(migrated.text) ?? [])
    : [];
  if (line && !notes.some((note) => isLeft(note.text)))
    notes.push({
      position: Math.max(0, text.indexOf(imported ?? line)),
      text: imported ? LEFT.comment : NAMED,
    });
  return { ...migrated, notes };
}

/** Whether all the code has moved. */
export function migratePaths(paths: readonly string[], isDryRun: boolean): boolean {
  const missing = paths.find((path) => !existsSync(path));
  if (missing !== undefined)
    throw new Error(`There is no file or folder ${missing}. Nothing was changed.`);
  const sources = new Map<string, Source>();
  for (const [real, found] of filesUnder(paths)) {
    const source = read(real, found);
    if (source) sources.set(real, source);
  }
  const code = [...sources].filter(([path]) => isScript(path) || OTHER_CODE.test(path));
  const project = new Project(new Map(code.map(([path, { text }]) => [path, text])));

  const outcomes = new Map<string, Outcome>();
  function plan(path: string, source: Source, dropsReexports: boolean): void {
    const job = { project, path, dropsReexports };
    const result = migrateFile(source, job).map((migrated) => withRemains(migrated, source, job));
    outcomes.set(path, { path: source.path, before: source.text, result });
  }
  const isWhole = (): boolean =>
    [...outcomes.values()].every(({ result }) =>
      result.isOkAnd(({ notes }) => !notes.some(({ text }) => isLeft(text))),
    );
  const isBarrel = (path: string): boolean =>
    project.isImported(path) && project.reexportsIn(path).size > 0;
  for (const [path, source] of sources) plan(path, source, isBarrel(path));
  // Whatever is left may need a barrel's exports.
  if (!isWhole())
    for (const [path, source] of sources) if (isBarrel(path)) plan(path, source, false);

  const changes = new Map<string, string>();
  for (const [path, { before, result }] of outcomes)
    if (result.ok && result.value.text !== before) changes.set(path, result.value.text);
  for (const path of changes.size > 0 ? paths.filter(hasUncommittedChanges) : [])
    console.error(
      `Warning: git has uncommitted changes in ${path}, and a diff will mix them with these.`,
    );
  if (!isDryRun) replaceAll(changes);

  const manifests = new Set(
    [...changes].flatMap(
      ([path, text]) => (text.includes(PACKAGE_NAME) && project.resolver.manifestOf(path)) || [],
    ),
  );
  const lacking = [...manifests]
    .filter(({ needs }) => !needs.includes(PACKAGE_NAME))
    .map(({ path }) => path);
  report([...outcomes.values()], isDryRun, lacking);
  return isWhole();
}
