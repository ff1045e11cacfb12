// The package as a tarball, and projects outside the checkout that install it.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll } from "vitest";
import { output, writeFiles } from "../support/project.js";
import { readJson } from "./pinned.js";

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
