import { readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../support/project.js";

export const readJson = (path: string) => JSON.parse(readFileSync(join(root, path), "utf8"));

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
