// The package as a tarball, and projects outside the checkout that install it.
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll } from "vitest";
import { output, root, writeFiles } from "../support/project.js";

const readJson = (path: string) => JSON.parse(readFileSync(join(root, path), "utf8"));

/** Tools that cannot share the checkout's TypeScript, or that a test needs in two versions. */
const { devDependencies: hosts } = readJson("test/package/hosts.json");

/** Each name with its version in hosts.json or the lock file, for `npm install`. */
export function pinned(...names: string[]): string[] {
  const { packages } = readJson("package-lock.json");
  return names.map(
    (name) =>
      hosts[name]?.replace(/^npm:/, "").replace(/^\d/, `${name}@$&`) ??
      `${name}@${packages[`node_modules/${name}`].version}`,
  );
}

/** Packs before the tests of the calling file, and cleans up after them. */
export function packed() {
  const workspace = mkdtempSync(join(tmpdir(), "try-blocks-"));
  const tarball = join(workspace, `try-blocks-${readJson("package.json").version}.tgz`);
  beforeAll(() => output("npm", ["pack", "--pack-destination", workspace]));
  afterAll(() => rmSync(workspace, { recursive: true }));

  async function install(name: string, ...packages: string[]) {
    const folder = join(workspace, name);
    writeFiles(folder, { "package.json": '{ "type": "module" }' });
    await output("npm", ["install", "--prefer-offline", ...packages], folder);
    return folder;
  }
  return { workspace, tarball, install };
}
