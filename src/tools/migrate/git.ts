// What git says of a path.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { Err, Ok, type Result } from "../../families/result.js";
import { upFrom } from "../shared/packages.js";
import { memoize } from "./collections.js";

/** What a git command lists in a folder, or why it fails. */
function list(cwd: string, command: string): Result<string, string> {
  const args = [...command.split(" "), "-z", "."];
  const run = spawnSync("git", args, { cwd, encoding: "utf8", maxBuffer: 2 ** 30 });
  if (run.status === 0) return Ok(run.stdout);
  return Err(run.error?.message ?? run.stderr.replaceAll(/\s+/g, " ").trim());
}

export const hasUncommittedChanges = (folder: string): boolean =>
  list(folder, "status").isOkAnd(Boolean);

const rootOf = memoize((path: string) => upFrom(path).find((it) => existsSync(join(it, ".git"))));

/** The root of the repository that tracks files in `folder`, if one does. */
export const repositoryOf = (folder: string): string | undefined =>
  list(folder, "ls-files").isOkAnd(Boolean) ? rootOf(folder) : undefined;

const ignoredIn = memoize((root: string) =>
  list(root, "ls-files --others --ignored --exclude-standard --directory").map(
    (names) => new Set(names.match(/[^\0]+/g)?.map((name) => resolve(root, name))),
  ),
);

/** Whether git leaves out this very path, and so all that is in it. A submodule has its own rules. */
export function isIgnored(path: string): Result<boolean, string> {
  const root = rootOf(dirname(path));
  return root ? ignoredIn(root).map((paths) => paths.has(path)) : Ok(false);
}
