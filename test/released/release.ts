// The last release, built from the git history.
import {
  cpSync,
  existsSync,
  mkdirSync,
  readFileSync,
  renameSync,
  rmSync,
  symlinkSync,
} from "node:fs";
import { join } from "node:path";
import { PACKAGE_FILES, output, root, run, writeFiles } from "../support/project.js";

/** The commit of 1.1.0. */
export const LAST_RELEASE = "d00d48a";

/** The release's whole checkout, with its own build. */
export const releaseFolder = join(root, ".cache/releases", LAST_RELEASE);

export async function buildRelease(): Promise<void> {
  if (existsSync(releaseFolder)) return;
  const { code } = await run("git", ["cat-file", "-e", `${LAST_RELEASE}^{commit}`]);
  if (code !== 0) {
    throw new Error(
      `The last release, ${LAST_RELEASE}, is not in this checkout's git history. In a shallow clone, run git fetch --unshallow. Files that came without their history cannot run this check: clone the repository.`,
    );
  }
  // It gets its name last, so that a build that was interrupted is never taken for a whole one.
  const draft = `${releaseFolder}-draft`;
  rmSync(draft, { recursive: true, force: true });
  mkdirSync(draft, { recursive: true });
  await output("git", ["archive", `--output=${join(draft, "files.tar")}`, LAST_RELEASE]);
  await output("tar", ["-xf", "files.tar"], draft);
  await output("npm", ["run", "build"], draft);
  renameSync(draft, releaseFolder);
}

const manifestIn = (folder: string) =>
  JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));

/** A checkout of the release in which `"try-blocks"` is today's package. */
export function upgradedCheckout(name: string): string {
  const folder = join(root, ".cache", name);
  rmSync(folder, { recursive: true, force: true });
  cpSync(releaseFolder, folder, { recursive: true });
  for (const path of PACKAGE_FILES) {
    rmSync(join(folder, path), { recursive: true });
    cpSync(join(root, path), join(folder, path), { recursive: true });
  }
  // The release's tests run its scripts, and compare its dependencies with its lock file.
  const { scripts, devDependencies } = manifestIn(releaseFolder);
  const manifest = { ...manifestIn(root), scripts, devDependencies };
  writeFiles(folder, { "package.json": JSON.stringify(manifest) });
  symlinkSync(join(root, "node_modules"), join(folder, "node_modules"), "junction");
  return folder;
}
