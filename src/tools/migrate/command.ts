// The `migrate` command: works out every change, makes them all, and reports.
import { relative } from "node:path";
import { barrelsIn, doubtIn, reasonsToKeep } from "./barrels.js";
import { hasUncommittedChanges } from "./git.js";
import { FACTS, LEFT, isLeft } from "./notes.js";
import {
  type Module,
  Project,
  isMoved,
  leaveExport,
  withImported,
  withImporters,
} from "./project.js";
import { clearDraft, replaceAll, writeDrafts } from "./replace.js";
import { listNotes, sayNextSteps, warn } from "./report.js";
import { ON_NEVERTHROW } from "./resolve.js";
import { type Outcome, migrateSource, unchanged } from "./rewrite.js";
import { canRewrite, readSources } from "./sources.js";

/** A file inside the package, or a specifier of Deno's. */
const OTHER_PATH = /^neverthrow\/|^(npm:|https?:.*\/)neverthrow($|[@/])/;

function migrateFile(module: Module): Outcome {
  const { text, problem, links } = module;
  const doubt = doubtIn(module);
  const direct = links.filter(({ specifier }) => specifier === "neverthrow");
  const loads = direct.filter(({ kind }) => kind === "load");
  function attempt(): Outcome {
    const left = (note: string): Outcome => unchanged(module, note, direct[0]?.position);
    if (!module.project.concerns(module)) return unchanged(module);
    if (!module.isGiven) return left(LEFT.notGiven);
    if (problem) return { ...unchanged(module), problem };
    if (!canRewrite(module.real)) return left(LEFT.kind);
    if (!module.mayChange) return left(LEFT.aside);
    if (loads.length === direct.length && loads.some((it) => !it.isInert)) return left(LEFT.loaded);
    return doubt?.isUsed ? unchanged(module) : migrateSource(module);
  }
  const migrated = attempt();

  // Notes for what no rewrite has looked at: a doubtful import, or the word itself.
  const notes = migrated.notes.concat(doubt ?? []);
  for (const { specifier = "", position, target } of links)
    if (OTHER_PATH.test(specifier)) notes.push({ position, text: LEFT.otherPath });
    else if (target === ON_NEVERTHROW && migrated.sites > 0)
      notes.push({ position, text: LEFT.dependency });
  const [line] = /^.*neverthrow.*$/m.exec(migrated.text) ?? [];
  if (line && !notes.some(isLeft))
    notes.push({
      position: loads[0]?.position ?? Math.max(0, text.indexOf(line)),
      text: loads[0] ? LEFT.comment : FACTS.named,
    });
  return { ...migrated, notes };
}

const isWhole = (outcomes: Iterable<Outcome>): boolean =>
  ![...outcomes].some(({ problem, notes }) => problem || notes.some(isLeft));

/** What becomes of each file, in the order to replace them in. */
function plan({ modules }: Project): Outcome[] {
  const barrels = new Set(barrelsIn(modules));
  const moved = modules.filter(isMoved);
  const affected = new Set([...withImported(moved), ...withImporters(moved)]);
  const outcomes = new Map<Module, Outcome>();
  function planFile(module: Module, keepsExports?: string): void {
    module.keepsExports = keepsExports;
    if (module.isGiven || (affected.has(module) && module.project.concerns(module)))
      outcomes.set(module, migrateFile(module));
  }

  // Barrels go last, so that a run which is cut short has removed no export that a file still uses.
  const pending = new Set([...modules.filter((it) => !barrels.has(it)), ...barrels]);
  for (const module of pending) {
    pending.delete(module);
    // Only a file that is known to be a barrel may lose an export.
    planFile(module, barrels.has(module) ? undefined : LEFT.reexport);
    for (const name of outcomes.get(module)?.leftExports ?? [])
      for (const user of leaveExport(module, name)) pending.add(user);
  }

  const reasons = reasonsToKeep(barrels, modules);
  // Whatever is left may need a barrel's exports.
  const otherwise = isWhole(outcomes.values()) ? undefined : LEFT.reexport;
  for (const barrel of barrels) planFile(barrel, reasons.get(barrel) ?? otherwise);
  return [...outcomes.values()];
}

/** Whether all the code has moved. */
export function migratePaths(paths: readonly string[], isDryRun: boolean): boolean {
  const { sources, drafts, projects, skipped } = readSources(paths, isDryRun);
  const outcomes = plan(new Project(sources));
  const changes = outcomes.filter(({ text, module }) => text !== module.text);
  for (const path of changes.length > 0 ? projects.filter(hasUncommittedChanges) : [])
    warn(`Warning: git has uncommitted changes in ${path}, and a diff will mix them with these.`);
  if (!isDryRun) writeDrafts(changes);
  // A second run cannot give the notes of a file that has moved, so they come before any does.
  const summary = listNotes(outcomes, skipped, isDryRun);
  if (!isDryRun) replaceAll(changes);
  for (const draft of drafts)
    if (isDryRun || !clearDraft(draft))
      warn(
        `Warning: an earlier run left ${relative(".", draft)}. Compare it with its file, and delete it.`,
      );

  console.log(summary);
  if (!isDryRun && changes.length > 0) sayNextSteps(outcomes);
  return isWhole(outcomes);
}
