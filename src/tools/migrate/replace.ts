// Replaces files so that no source is lost, and so that a run which is cut short can be repeated.
import fs from "node:fs";
import { tryCatch } from "../../edges/try-catch.js";
import { DEPENDENCY_FILES } from "../shared/scripts.js";
import type { Outcome } from "./rewrite.js";

/** Ends the name of the file that holds another's new text, until it takes that one's place. */
export const DRAFT: RegExp = /\.\d+\.migrated$/;

const draftOf = (path: string): string => `${path}.${process.pid}.migrated`;

function removeDrafts(changes: readonly Outcome[]): void {
  for (const { module } of changes) fs.rmSync(draftOf(module.real), { force: true });
}

/** Puts every new text on the disk, beside its file, or else none. */
export function writeDrafts(changes: readonly Outcome[]): void {
  // With a listener, a signal waits for this synchronous work to end.
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.once(signal, () => {});
  for (const { module, text } of changes) {
    const written = tryCatch(() => writeDraft(module.real, text), { map: String });
    if (written.ok) continue;
    removeDrafts(changes);
    throw new Error(`${module.path} cannot be written, so nothing was changed. ${written.error}`);
  }
}

/** Moves each draft over its file, in order. It stops at a file that was saved since it was read. */
export function replaceAll(changes: readonly Outcome[]): void {
  for (const { module } of changes) {
    const { real, path, text } = module;
    const isAsRead = tryCatch(() => fs.readFileSync(real, "utf8") === text).unwrapOr(false);
    const moved = isAsRead && tryCatch(() => moveOver(real), { map: String });
    if (moved && moved.ok) continue;
    // The draft of a file that is half written is its only whole copy.
    removeDrafts(changes.filter((each) => !moved || each.module !== module));
    const reason = moved
      ? `cannot be replaced (${moved.error})`
      : "was changed while this ran, and is kept";
    throw new Error(`${path} ${reason}. Run this again to finish.`);
  }
}

function writeDraft(path: string, text: string): void {
  fs.accessSync(path, fs.constants.W_OK);
  const { mode, uid, gid } = fs.statSync(path);
  const draft = draftOf(path);
  fs.writeFileSync(draft, text, { mode, flush: true });
  // Only root can give a file away, and only then would it otherwise change hands unexpectedly.
  if (process.getuid?.() === 0) fs.chownSync(draft, uid, gid);
  fs.chmodSync(draft, mode);
}

/** A rename would part a file from its hard links. Such a file is written over, while its draft is safe. */
function moveOver(path: string): void {
  const draft = draftOf(path);
  // An installed file's links lead to pnpm's store, which other projects share.
  if (fs.statSync(path).nlink === 1 || DEPENDENCY_FILES.test(path))
    return fs.renameSync(draft, path);
  fs.writeFileSync(path, fs.readFileSync(draft), { flush: true });
  fs.rmSync(draft);
}

/** Whether the file at `whole` starts with all of the file at `part`. */
function startsWith(whole: string, part: string): boolean {
  return tryCatch(() => {
    const bytes = fs.readFileSync(part);
    return fs.readFileSync(whole).subarray(0, bytes.length).equals(bytes);
  }).unwrapOr(false);
}

/** Completes the file of an earlier run's draft, if that run was killed while it wrote over it. */
export function restoreFrom(draft: string): void {
  const path = draft.replace(DRAFT, "");
  if (startsWith(draft, path) && fs.statSync(path).nlink > 1)
    fs.writeFileSync(path, fs.readFileSync(draft), { flush: true });
}

/** Removes an earlier run's draft if its file now has all of its text, and tells whether it is gone. */
export function clearDraft(draft: string): boolean {
  if (startsWith(draft.replace(DRAFT, ""), draft)) fs.rmSync(draft);
  return !fs.existsSync(draft);
}
