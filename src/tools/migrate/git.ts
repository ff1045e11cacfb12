// What git says of a path. It is asked each question once for a repository.
import { spawnSync } from "node:child_process";
import { existsSync, realpathSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { Err, Ok, type Result } from "../../families/result.js";
import { upFrom } from "../shared/packages.js";
import { memoize } from "./collections.js";

/** The entries that a git command lists, or why it fails. */
function list(cwd: string | undefined, command: string): Result<string[], string> {
  if (!cwd) return Ok([]);
  const options = { cwd, encoding: "utf8", maxBuffer: 2 ** 30 } as const;
  const { status, stdout, stderr, error } = spawnSync(
    "git",
    [...command.split(" "), "-z"],
    options,
  );
  if (status === 0) return Ok(stdout.match(/[^\0]+/g) ?? []);
  return Err(error?.message ?? stderr.replaceAll(/\s+/g, " ").trim());
}

const rootOf = memoize((path: string) => upFrom(path).find((it) => existsSync(join(it, ".git"))));

/** The root of the repository that tracks files in `folder`, if one does. */
export function repositoryOf(folder: string): string | undefined {
  const root = rootOf(folder);
  return list(root && folder, "ls-files").unwrapOr([]).length > 0 ? root : undefined;
}

const ignoredIn = memoize((root: string | undefined) =>
  list(root, "ls-files --others --ignored --exclude-standard --directory").map(
    (names) => new Set(names.map((name) => resolve(root ?? "", name))),
  ),
);

/** Whether git leaves out this very path, and so all that is in it. A submodule has its own rules. */
export function isIgnored(path: string): Result<boolean, string> {
  return ignoredIn(rootOf(dirname(path))).map((paths) => paths.has(path));
}

const uncommittedIn = memoize((root: string | undefined) => {
  const entries = list(root, "status --porcelain --no-renames --untracked-files=all").unwrapOr([]);
  return new Set(entries.flatMap((entry) => upFrom(resolve(root ?? "", entry.slice(3)))));
});

export function hasUncommittedChanges(path: string): boolean {
  const real = realpathSync(path);
  return uncommittedIn(rootOf(real)).has(real);
}
