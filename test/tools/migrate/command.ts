// Runs the command, on projects that the tests write.
import { execFile } from "node:child_process";
import { mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { vi } from "vitest";
import { type Outcome, root, run, writeProject } from "../../support/project.js";

export const cli = join(root, "dist/tools/cli.js");

/** A project that links to the built package, since copying that takes longer than the command does. */
export function linkedProject(name: string, files: Record<string, string>, options = {}): string {
  const folder = writeProject(name, files, options);
  link(folder, "try-blocks", "../..");
  return folder;
}

/** Runs the command in this process, which is far quicker than starting one. Its modules are new, as their caches must be. */
export async function migrate(folder: string, ...args: string[]): Promise<Outcome> {
  const printed = { stdout: "", stderr: "" };
  vi.spyOn(console, "log").mockImplementation((line) => (printed.stdout += `${line}\n`));
  vi.spyOn(console, "error").mockImplementation((line) => (printed.stderr += `${line}\n`));
  // The command holds signals back, and this process has to stay open to them.
  vi.spyOn(process, "once").mockReturnValue(process);
  const [cwd, argv] = [process.cwd(), process.argv];
  process.chdir(folder);
  process.argv = ["node", cli, "migrate", ...args];
  try {
    vi.resetModules();
    await import("../../../src/tools/cli.js");
    return { code: Number(process.exitCode), ...printed };
  } finally {
    process.chdir(cwd);
    Object.assign(process, { argv, exitCode: undefined });
    vi.restoreAllMocks();
  }
}

export const read = (folder: string, path: string) => readFileSync(join(folder, path), "utf8");

/** Runs `script` in the command's process first. It has `fs`, and `before(name, hook)` to hook one of its functions. */
export function migrateWith(script: string, folder: string, ...args: string[]) {
  const preload = `import fs from "node:fs";
    function before(name, hook) {
      const original = fs[name];
      fs[name] = (...args) => (hook(...args), original(...args));
    }
    ${script}`;
  const flags = ["--import", `data:text/javascript,${encodeURIComponent(preload)}`];
  return new Promise<Omit<Outcome, "code"> & { code: unknown }>((resolve) => {
    execFile(
      "node",
      [...flags, cli, "migrate", ...args],
      { cwd: folder },
      (error, stdout, stderr) =>
        resolve({ code: error?.signal ?? error?.code ?? 0, stdout, stderr }),
    );
  });
}

/** A script for `migrateWith`, which kills the command once it has replaced `count` files. */
export const killAfter = (count: number) =>
  `let count = 0; before("renameSync", () => count++ === ${count} && process.kill(process.pid, "SIGKILL"));`;

/** Runs the command on `words` as a shell expands them. */
export const migrateInShell = (folder: string, words: string) =>
  run("sh", ["-c", `exec node "$0" migrate ${words}`, cli], folder);

/** Installs a package of the workspace, as a package manager does. */
export function link(folder: string, name: string, path: string): void {
  const installed = join(folder, "node_modules", name);
  mkdirSync(dirname(installed), { recursive: true });
  symlinkSync(join(folder, path), installed);
}
