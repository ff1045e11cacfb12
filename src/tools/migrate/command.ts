// The `migrate` command: works out every change, makes them all, and reports.
import { existsSync } from "node:fs";
import { relative } from "node:path";
import { tryCatch } from "../../edges/try-catch.js";
import { Err, Ok, type Result } from "../../families/result.js";
import { PACKAGE_NAME } from "../shared/packages.js";
import { Barrels, type Doubt } from "./barrels.js";
import { accessTo } from "./disk.js";
import { hasUncommittedChanges } from "./git.js";
import { manifestOf } from "./manifests.js";
import { FACTS, LEFT, isLeft } from "./notes.js";
import { Project, loadsNeverthrow } from "./project.js";
import { type Change, clearDraft, replaceAll, writeDrafts } from "./replace.js";
import { type Outcome, listNotes, sayNextSteps, saySkipped, warn } from "./report.js";
import { ON_NEVERTHROW } from "./resolve.js";
import { type Job, type Migrated, migrateSource, unchanged } from "./rewrite.js";
import { type Source, canRewrite, readSources } from "./sources.js";

/** A file inside the package, or a specifier of Deno's. */
const OTHER_PATH = /^neverthrow\/|^(npm:|https?:.*\/)neverthrow($|[@/])/;

function migrateFile(source: Source, job: Job, doubt?: Doubt): Result<Migrated, string> {
  const { text, problem } = source;
  const links = job.project.linksOf(job.path).filter(({ specifier }) => specifier === "neverthrow");
  const left = (note: string): Result<Migrated, never> =>
    Ok(unchanged(text, [{ position: links[0]?.position ?? 0, text: note }]));
  if (!job.project.concerns(job.path)) return Ok(unchanged(text));
  if (!source.isGiven) return left(LEFT.notGiven);
  if (problem) return Err(problem);
  if (!canRewrite(job.path)) return left(LEFT.kind);
  if (!source.mayChange) return left(LEFT.aside);
  if (links.length > 0 && links.every(({ kind }) => kind === "load") && links.some(loadsNeverthrow))
    return left(LEFT.loaded);
  if (doubt?.isUsed) return Ok(unchanged(text));
  // A very long expression overflows the stack.
  return tryCatch(() => migrateSource(text, job), {
    only: RangeError,
    map: () => "It has an expression that is nested too deeply.",
  }).flatten();
}

/** Adds a note for what no rewrite has looked at: a doubtful import, or the word itself. */
function withRemains(migrated: Migrated, { text }: Source, job: Job, doubt?: Doubt): Migrated {
  const notes = migrated.notes.concat(doubt ?? []);
  const links = job.project.linksOf(job.path);
  for (const { specifier = "", position, target } of links)
    if (OTHER_PATH.test(specifier)) notes.push({ position, text: LEFT.otherPath });
    else if (target === ON_NEVERTHROW && migrated.sites > 0)
      notes.push({ position, text: LEFT.dependency });
  const [line] = /^.*neverthrow.*$/m.exec(migrated.text) ?? [];
  const typed = links.find(({ specifier, kind }) => specifier === "neverthrow" && kind === "load");
  if (line && !notes.some((note) => isLeft(note.text)))
    notes.push({
      position: typed?.position ?? Math.max(0, text.indexOf(line)),
      text: typed ? LEFT.comment : FACTS.named,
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
    const doubt = barrels.doubtIn(path);
    const result = migrateFile(source, job, doubt).map((it) => withRemains(it, source, job, doubt));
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
    for (const name of leftExports)
      for (const file of project.leaveExport(path, name)) pending.add(file);
  }

  const reasons = barrels.reasonsToKeep(notGiven);
  // Whatever is left may need a barrel's exports.
  const otherwise = isWhole(outcomes) ? undefined : LEFT.reexport;
  for (const path of barrels.paths) planFile(path, reasons.get(path) ?? otherwise);
  return outcomes;
}

/** Whether all the code has moved. */
export function migratePaths(named: readonly string[], isDryRun: boolean): boolean {
  const missing = named.find((path) => !existsSync(path));
  if (missing !== undefined)
    throw new Error(`There is no file or folder ${missing}. Nothing was changed.`);
  // A shell's `*` names whatever is there.
  const paths = named.filter((path) => accessTo(path, true) !== "none");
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

  if (paths.length < named.length) saySkipped(named.length - paths.length);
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
