// Finds the files under a path, and replaces them so that none is ever lost.
import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { basename, dirname, join } from "node:path";
import { tryCatch } from "../../edges/try-catch.js";

export interface Found {
  /** As the report shows it. */
  readonly path: string;
  /** False behind a symbolic link or in a dot folder, unless the user named it. */
  readonly mayChange: boolean;
}

/** What git prints in the folder of `path`, or `undefined` if it fails, as it does outside a repository. */
function git(path: string, ...args: string[]): string | undefined {
  const [cwd, name] = fs.statSync(path).isDirectory()
    ? [path, "."]
    : [dirname(path), basename(path)];
  const { status, stdout } = spawnSync("git", [...args, "--", name], {
    cwd,
    encoding: "utf8",
    maxBuffer: 2 ** 30,
  });
  return status === 0 ? stdout : undefined;
}

export function hasUncommittedChanges(path: string): boolean {
  return Boolean(git(path, "status", "--porcelain"));
}

/** A path that is itself ignored was named on purpose, and nothing in it is left out. */
function ignoredUnder(path: string): Set<string> {
  const listed =
    git(path, "check-ignore") === undefined
      ? git(path, "ls-files", "-z", "--others", "--ignored", "--exclude-standard", "--directory")
      : undefined;
  return new Set(listed?.match(/[^\0]+/g)?.map((name) => join(path, name.replace(/\/$/, ""))));
}

/** Every file but those of dependencies and those that git ignores, by its real path. */
export function filesUnder(paths: readonly string[]): Map<string, Found> {
  const files = new Map<string, Found>();
  const visited = new Set<string>();
  function visit(path: string, mayChange: boolean, ignored: ReadonlySet<string>): void {
    // A link may be broken, or lead back to a folder above it.
    if (ignored.has(path) || !fs.existsSync(path)) return;
    const real = fs.realpathSync(path);
    if (visited.has(`true ${real}`) || visited.has(`${mayChange} ${real}`)) return;
    visited.add(`${mayChange} ${real}`);
    const stats = fs.statSync(real);
    if (stats.isFile()) files.set(real, { path, mayChange });
    for (const entry of stats.isDirectory() ? fs.readdirSync(path, { withFileTypes: true }) : []) {
      const isAside = entry.isSymbolicLink() || (entry.isDirectory() && entry.name.startsWith("."));
      if (entry.name !== "node_modules" && entry.name !== ".git")
        visit(join(path, entry.name), mayChange && !isAside, ignored);
    }
  }
  for (const path of paths) visit(path, true, ignoredUnder(path));
  return files;
}

/** Replaces all the files, or none: every new text is on the disk before the first takes its place. */
export function replaceAll(texts: ReadonlyMap<string, string>): void {
  // With a listener, a signal waits for this synchronous work to end.
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.once(signal, () => {});
  const draftOf = (path: string): string => `${path}.${process.pid}.migrated`;
  for (const [path, text] of texts) {
    const written = tryCatch(() => writeDraft(path, draftOf(path), text), { map: String });
    if (written.ok) continue;
    for (const each of texts.keys()) fs.rmSync(draftOf(each), { force: true });
    throw new Error(`${path} cannot be written, so nothing was changed. ${written.error}`);
  }
  for (const path of texts.keys()) {
    const moved = tryCatch(() => moveOver(draftOf(path), path), { map: String });
    if (!moved.ok)
      throw new Error(
        `${path} cannot be replaced. The new text of it, and of each later file, is beside it in ${draftOf("*")}. ${moved.error}`,
      );
  }
}

function writeDraft(path: string, draft: string, text: string): void {
  fs.accessSync(path, fs.constants.W_OK);
  const { mode, uid, gid } = fs.statSync(path);
  fs.writeFileSync(draft, text, { mode, flush: true });
  // Only root can give a file away, and only then would it otherwise change hands unexpectedly.
  if (process.getuid?.() === 0) fs.chownSync(draft, uid, gid);
  fs.chmodSync(draft, mode);
}

/** A rename would part a file from its hard links. Such a file is written over, while its draft is safe. */
function moveOver(draft: string, path: string): void {
  if (fs.statSync(path).nlink === 1) return fs.renameSync(draft, path);
  fs.writeFileSync(path, fs.readFileSync(draft), { flush: true });
  fs.rmSync(draft);
}
