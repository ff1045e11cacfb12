// Finds the files under a path, and decides which of them may be written.
import fs from "node:fs";
import { basename, dirname, join, relative, resolve } from "node:path";
import { tryCatch } from "../../edges/try-catch.js";
import { upFrom } from "../shared/packages.js";
import { isIgnored } from "./git.js";

export interface Found {
  /** As the report shows it. */
  readonly path: string;
  readonly real: string;
  readonly isGiven: boolean;
  /** Without this, nothing is written to the file or beside it. */
  readonly mayChange: boolean;
  /** Why it cannot be read or rewritten. */
  readonly problem?: string | undefined;
}

/** The files of package managers, and git's own. */
const INSTALLED = /(^|[\\/])(node_modules|\.git|\.yarn|\.pnp\.(cjs|js|loader\.mjs))($|[\\/])/;

const realOf = (path: string): string =>
  tryCatch(() => fs.realpathSync(path)).unwrapOr(resolve(path));

/** What may be done with a path, however it was given. The folders that the command is run in are exempt. */
export function accessTo(path: string, isMeant: boolean): "write" | "read" | "none" {
  const spellings = [resolve(path), realOf(path)];
  if (spellings.some((each) => INSTALLED.test(relative(".", each)))) return "none";
  const here = upFrom(process.cwd());
  for (const each of spellings.flatMap(upFrom).toReversed()) {
    if (here.includes(each)) continue;
    const ignored = isIgnored(each);
    if (ignored.unwrapOr(false)) return isGeneratedSource(each) ? "read" : "none";
    if (!ignored.ok && isMeant)
      throw new Error(
        `git cannot tell what it ignores in ${path}, so nothing was changed. ${ignored.error}`,
      );
  }
  return isMeant ? "write" : "read";
}

/** What git ignores in a package's `src` is generated source, which may import a barrel. The rest is built output. */
function isGeneratedSource(path: string): boolean {
  const nearest = upFrom(dirname(path)).find(
    (folder) => basename(folder) === "src" || fs.existsSync(join(folder, "package.json")),
  );
  return basename(nearest ?? "") === "src" && !/\.([cm]?js|d\.[cm]?ts)$/.test(path);
}

/** Every file that may be read, by its real path. A folder that cannot be entered is one entry, with its problem. */
export function filesUnder(paths: readonly string[], isGiven: boolean): Map<string, Found> {
  const files = new Map<string, Found>();
  const visited = new Set<string>();
  function visit(path: string, isMeant: boolean): void {
    const [real, access] = [realOf(path), accessTo(path, isMeant)];
    // A link may lead back to a folder above it.
    if (access === "none" || visited.has(`write ${real}`) || visited.has(`${access} ${real}`))
      return;
    visited.add(`${access} ${real}`);
    const found = { path, real, isGiven, mayChange: access === "write" };
    const entries = tryCatch(() => {
      const stats = fs.statSync(path);
      if (stats.isFile()) files.set(real, found);
      return stats.isDirectory() ? fs.readdirSync(path, { withFileTypes: true }) : [];
    });
    // A link may be broken.
    if (!entries.ok && !/^(ENOENT|ELOOP)$/.test(Object(entries.error).code))
      files.set(real, { ...found, problem: String(entries.error) });
    for (const entry of entries.unwrapOr([])) {
      const isAside = entry.isSymbolicLink() || (entry.isDirectory() && entry.name.startsWith("."));
      visit(join(path, entry.name), found.mayChange && !isAside);
    }
  }
  for (const path of paths) visit(path, isGiven);
  return files;
}
