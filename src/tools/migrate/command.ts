// The `migrate` command: works out every change, makes them all, and reports.
import { relative } from "node:path";
import { tryCatch } from "../../edges/try-catch.js";
import { Err, Ok, type Result } from "../../families/result.js";
import { PACKAGE_NAME } from "../shared/packages.js";
import { Barrels, type Doubt } from "./barrels.js";
import { hasUncommittedChanges } from "./disk.js";
import { manifestOf } from "./manifests.js";
import { FACTS, LEFT, isLeft } from "./notes.js";
import { Project, onlyLoadsNeverthrow } from "./project.js";
import { type Change, clearDraft, replaceAll, writeDrafts } from "./replace.js";
import { type Outcome, listNotes, sayNextSteps, warn } from "./report.js";
import { ON_NEVERTHROW } from "./resolve.js";
import { type Job, type Migrated, migrateSource, unchanged } from "./rewrite.js";
import { type Source, canRewrite, readSources } from "./sources.js";

const IMPORT = /\b(from|import|require)\s*\(?\s*["']neverthrow["']/;
/** A file inside the package, or a specifier of Deno's. */
const OTHER_PATH = /^neverthrow\/|^(npm:|https?:.*\/)neverthrow($|[@/])/;

function migrateFile(source: Source, job: Job, doubts: readonly Doubt[]): Result<Migrated, string> {
  const { text, problem } = source;
  const left = (note: string): Result<Migrated, never> =>
    Ok(unchanged(text, [{ position: Math.max(0, text.search(IMPORT)), text: note }]));
  if (!source.isCode || !job.project.concerns(job.path)) return Ok(unchanged(text));
  if (!source.isGiven) return left(LEFT.notGiven);
  if (problem) return Err(problem);
  if (!canRewrite(job.path)) return left(LEFT.kind);
  if (!source.mayChange) return left(LEFT.aside);
  if (onlyLoadsNeverthrow(text)) return left(LEFT.loaded);
  if (doubts.some(({ isUsed }) => isUsed)) return Ok(unchanged(text));
  // A very long expression overflows the stack.
  return tryCatch(() => migrateSource(text, job), {
    only: RangeError,
    map: () => "It has an expression that is nested too deeply.",
  }).flatten();
}

/** Adds a note for what no rewrite has looked at: a doubtful import, or the word itself. */
function withRemains(
  migrated: Migrated,
  { text }: Source,
  { project, path }: Job,
  doubts: readonly Doubt[],
): Migrated {
  const notes = [...migrated.notes, ...doubts];
  for (const { specifier = "", position, target } of project.linksOf(path))
    if (OTHER_PATH.test(specifier)) notes.push({ position, text: LEFT.otherPath });
    else if (target === ON_NEVERTHROW && migrated.sites > 0)
      notes.push({ position, text: LEFT.dependency });
  const [line] = /^.*neverthrow.*$/m.exec(migrated.text) ?? [];
  const [imported] = canRewrite(path)
    ? (/\bimport\(["']neverthrow|@import .*neverthrow/.exec(migrated.text) ?? [])
    : [];
  if (line && !notes.some((note) => isLeft(note.text)))
    notes.push({
      position: Math.max(0, text.indexOf(imported ?? line)),
      text: imported ? LEFT.comment : FACTS.named,
    });
  return { ...migrated, notes };
}

const isWhole = (outcomes: ReadonlyMap<string, Outcome>): boolean =>
  [...outcomes.values()].every(({ result }) =>
    result.isOkAnd(({ notes }) => !notes.some(({ text }) => isLeft(text))),
  );

/** What becomes of each file, in the order to replace them in. */
function plan(sources: ReadonlyMap<string, Source>): Map<string, Outcome> {
  const project = new Project(new Map([...sources].filter(([, { isCode }]) => isCode)));
  const barrels = new Barrels(project);
  const notGiven = [...sources].filter(([, { isGiven }]) => !isGiven).map(([path]) => path);
  const affected = project.besideMovedCode();
  const outcomes = new Map<string, Outcome>();
  function planFile(path: string, keepsExports?: string): readonly string[] {
    const source = sources.get(path);
    if (!source || !(source.isGiven || (affected.has(path) && project.concerns(path)))) return [];
    const job = { project, path, keepsExports };
    const doubts = barrels.doubtsIn(path);
    const result = migrateFile(source, job, doubts).map((each) =>
      withRemains(each, source, job, doubts),
    );
    outcomes.set(path, { path: source.path, before: source.text, result });
    return result.ok ? result.value.leftExports : [];
  }

  // Barrels go last, so that a run which is cut short has removed no export that a file still uses.
  const others = [...sources.keys()].filter((path) => !project.reexports.has(path));
  const pending = new Set([...others, ...barrels.paths]);
  for (const path of pending) {
    pending.delete(path);
    // Only a file that is known to be a barrel may lose an export.
    const leftExports = planFile(path, project.reexports.has(path) ? undefined : LEFT.reexport);
    if (project.leaveExports(path, leftExports))
      for (const file of project.withImporters([path])) pending.add(file);
  }

  const reasons = barrels.reasonsToKeep(notGiven);
  // Whatever is left may need a barrel's exports.
  const otherwise = isWhole(outcomes) ? undefined : LEFT.reexport;
  for (const path of barrels.paths) planFile(path, reasons.get(path) ?? otherwise);
  return outcomes;
}

/** Whether all the code has moved. */
export function migratePaths(paths: readonly string[], isDryRun: boolean): boolean {
  const { sources, drafts } = readSources(paths, isDryRun);
  const outcomes = plan(sources);
  const changes = new Map<string, Change>();
  for (const [path, { before, result }] of outcomes)
    if (result.ok && result.value.text !== before)
      changes.set(path, { before, after: result.value.text });
  for (const path of changes.size > 0 ? paths.filter(hasUncommittedChanges) : [])
    warn(`Warning: git has uncommitted changes in ${path}, and a diff will mix them with these.`);
  if (!isDryRun) writeDrafts(changes);
  // A second run cannot give the notes of a file that has moved, so they come before any does.
  const summary = listNotes([...outcomes.values()], isDryRun);
  if (!isDryRun) replaceAll(changes);
  for (const draft of drafts)
    if (isDryRun || !clearDraft(draft))
      warn(
        `Warning: an earlier run left ${relative(".", draft)}. Compare it with its file, and delete it.`,
      );

  console.log(summary);
  // A run that was cut short has moved some of these.
  const moved = [...outcomes].filter(
    ([path, { result }]) =>
      canRewrite(path) && result.isOkAnd(({ text }) => text.includes(PACKAGE_NAME)),
  );
  const manifests = new Set(moved.flatMap(([path]) => manifestOf(path) ?? []));
  const lacking = [...manifests].filter(({ needs }) => !needs.has(PACKAGE_NAME));
  if (!isDryRun && changes.size > 0) sayNextSteps(lacking.map(({ folder }) => folder));
  return isWhole(outcomes);
}
