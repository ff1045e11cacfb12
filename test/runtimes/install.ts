import { existsSync } from "node:fs";
import { join } from "node:path";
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
