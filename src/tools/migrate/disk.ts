// Finds the files under a path.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { tryCatch } from "../../edges/try-catch.js";
import { Err, Ok, type Result } from "../../families/result.js";
import { upFrom } from "../shared/packages.js";

export interface Found {
  /** As the report shows it. */
  readonly path: string;
  /** False behind a symbolic link, in a dot folder, or if git ignores it, unless the user named it. */
  readonly mayChange: boolean;
  /** Why it cannot be read or rewritten. */
  readonly problem?: string;
}

/** What git prints in the folder of `path`, or why it fails. */
function git(path: string, ...args: string[]): Result<string, string> {
  const [cwd, name] = fs.statSync(path).isDirectory()
    ? [path, "."]
    : [dirname(path), basename(path)];
  const { status, stdout, stderr, error } = spawnSync("git", [...args, "--", name], {
    cwd,
    encoding: "utf8",
    maxBuffer: 2 ** 30,
  });
  return status === 0 ? Ok(stdout) : Err(error?.message ?? stderr.replaceAll(/\s+/g, " ").trim());
}

export function hasUncommittedChanges(path: string): boolean {
  return git(path, "status", "--porcelain").isOkAnd(Boolean);
}

const isRepository = (folder: string): boolean => fs.existsSync(join(folder, ".git"));

/** The root of the repository that tracks files in `folder`, if one does. */
export function repositoryOf(folder: string): string | undefined {
  return git(folder, "ls-files").isOkAnd(Boolean) ? upFrom(folder).find(isRepository) : undefined;
}

/** A folder that is itself ignored was named on purpose, and nothing in it is left out. */
function ignoredUnder(folder: string): Result<Set<string>, string> {
  const isTracked = upFrom(resolve(folder)).some(isRepository);
  if (!isTracked || git(folder, "check-ignore").ok) return Ok(new Set());
  return git(
    folder,
    "ls-files",
    "-z",
    "--others",
    "--ignored",
    "--exclude-standard",
    "--directory",
  ).map(
    (listed) =>
      new Set(listed.match(/[^\0]+/g)?.map((name) => join(folder, name.replace(/\/$/, "")))),
  );
}

/** What git ignores in a package's `src` is generated source, which may import a barrel. The rest is built output. */
function isGeneratedSource(path: string): boolean {
  const nearest = upFrom(resolve(dirname(path))).find(
    (folder) => basename(folder) === "src" || fs.existsSync(join(folder, "package.json")),
  );
  return basename(nearest ?? "") === "src" && !/\.([cm]?js|d\.[cm]?ts)$/.test(path);
}

/**
 * Every file but those of dependencies and the built ones that git ignores, by its real path. A folder that cannot
 * be entered is one entry, with its problem.
 */
export function filesUnder(paths: readonly string[], mayChange: boolean): Map<string, Found> {
  const files = new Map<string, Found>();
  const visited = new Set<string>();
  function visit(found: Found, outer?: ReadonlySet<string>): void {
    const { path, mayChange } = found;
    const listed = tryCatch(() => {
      const stats = fs.statSync(path);
      const entries = stats.isDirectory() ? fs.readdirSync(path, { withFileTypes: true }) : [];
      return { real: fs.realpathSync(path), isFile: stats.isFile(), entries };
    });
    if (!listed.ok) {
      // A link may be broken.
      if (!/^(ENOENT|ELOOP)$/.test(Object(listed.error).code))
        files.set(resolve(path), { ...found, problem: String(listed.error) });
      return;
    }
    const { real, isFile, entries } = listed.value;
    // A link may lead back to a folder above it.
    if (visited.has(`true ${real}`) || visited.has(`${mayChange} ${real}`)) return;
    visited.add(`${mayChange} ${real}`);
    if (isFile) files.set(real, found);
    if (entries.length === 0) return;
    // A submodule has its own rules.
    const ignored = outer && !isRepository(path) ? Ok(outer) : ignoredUnder(path);
    if (!ignored.ok && mayChange)
      throw new Error(
        `git cannot tell what it ignores in ${path}, so nothing was changed. ${ignored.error}`,
      );
    for (const entry of entries) {
      const child = join(path, entry.name);
      const isIgnored = ignored.isOkAnd((paths) => paths.has(child));
      if (/^(node_modules|\.git)$/.test(entry.name) || (isIgnored && !isGeneratedSource(child)))
        continue;
      const isAside =
        isIgnored || entry.isSymbolicLink() || (entry.isDirectory() && entry.name.startsWith("."));
      visit({ path: child, mayChange: mayChange && !isAside }, ignored.unwrapOr(new Set<string>()));
    }
  }
  for (const path of paths) visit({ path, mayChange });
  return files;
}
