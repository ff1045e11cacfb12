import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { output, root, writeFiles } from "../support/project.js";

/**
 * The executable of a runtime that npm ships, such as `node@24`. Each has a folder of its own,
 * because a `node` package in the project would shadow the real one in npm scripts.
 */
export async function installRuntime(name: string, version: string): Promise<string> {
  const folder = join(root, ".cache/runtimes", `${name}-${version}`);
  const executable = join(folder, "node_modules/.bin", name);
  if (!existsSync(executable)) {
    writeFiles(folder, {
      "package.json": JSON.stringify({
        dependencies: { [name]: version },
        allowScripts: { [name]: true },
      }),
    });
    await output("npm", ["install"], folder);
  }
  return executable;
}

/** The Chromium in `CHROMIUM` or on the `PATH`, or else Debian's, which takes root to install. */
export async function installChromium(): Promise<string> {
  const find = () =>
    (process.env["PATH"] ?? "")
      .split(delimiter)
      .map((folder) => join(folder, "chromium"))
      .find(existsSync);
  const present = process.env["CHROMIUM"] ?? find();
  if (present) return present;
  await output("apt-get", ["update"]);
  await output("apt-get", ["install", "--yes", "--no-install-recommends", "chromium"]);
  return find() ?? "chromium";
}
