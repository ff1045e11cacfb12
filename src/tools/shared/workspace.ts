// The workspace that a tool is run in: its packages, and its package manager.
import { existsSync, readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { tryCatch } from "../../edges/try-catch.js";
import { upFrom } from "./packages.js";

const LOCK_FILES = {
  "pnpm-lock.yaml": "pnpm",
  "bun.lock": "bun",
  "bun.lockb": "bun",
  "package-lock.json": "npm",
  "yarn.lock": "yarn",
};

const textOf = (path: string): string => tryCatch(() => readFileSync(path, "utf8")).unwrapOr("");

/** The folders in `folder`, to a depth that no workspace's packages exceed. */
function downFrom(folder: string, depth = 4): string[] {
  if (depth === 0) return [];
  return tryCatch(() => readdirSync(folder, { withFileTypes: true }))
    .unwrapOr([])
    .filter((entry) => entry.isDirectory() && !/^(\.|node_modules$)/.test(entry.name))
    .map(({ name }) => join(folder, name))
    .flatMap((inner) => [inner, ...downFrom(inner, depth - 1)]);
}

const isPackage = (folder: string): boolean => existsSync(join(folder, "package.json"));

/** pnpm also keeps a lone package's settings in its workspace file. */
function isWorkspaceRoot(folder: string): boolean {
  return (
    /\bpackages["']?\s*:/.test(textOf(join(folder, "pnpm-workspace.yaml"))) ||
    /"workspaces"\s*:/.test(textOf(join(folder, "package.json")))
  );
}

/** The folder of each package in the workspace, if there is one. */
export function workspacePackages(): string[] {
  const root = upFrom(process.cwd()).find(isWorkspaceRoot);
  return root ? downFrom(root).filter(isPackage) : [];
}

/** The command that adds these as development dependencies, when it is run where the tool was. */
export function installCommand(packages: readonly string[]): string {
  const folders = upFrom(process.cwd());
  const [lock] = folders.flatMap((folder) =>
    Object.entries(LOCK_FILES)
      .map(([name, manager]) => ({ path: join(folder, name), manager }))
      .filter(({ path }) => existsSync(path)),
  );
  // npm's name is no sign, since `npx` is run in any project.
  const manager =
    /^(pnpm|bun|yarn)\b/.exec(process.env["npm_config_user_agent"] ?? "")?.[0] ?? lock?.manager;
  // pnpm and Yarn 1 refuse to add to a workspace's root without a flag.
  const isAtRoot = folders.filter(isPackage).slice(0, 1).some(isWorkspaceRoot);
  const isYarn1 = lock && textOf(lock.path).includes("# yarn lockfile v1");
  const commands: Record<string, string> = {
    pnpm: `pnpm add --save-dev${isAtRoot ? " --workspace-root" : ""}`,
    yarn: `yarn add --dev${isAtRoot && isYarn1 ? " -W" : ""}`,
    bun: "bun add --dev",
  };
  return [commands[manager ?? ""] ?? "npm install --save-dev", ...packages].join(" ");
}
