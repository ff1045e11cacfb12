// Throwaway projects that use the built package, and the compilers that check them.
import { execFile } from "node:child_process";
import { cpSync, mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));

export const compilers = {
  "5.4": "typescript-5.4",
  "5.9": "typescript-5.9",
  "6": "typescript-6",
  "7": "typescript",
};
export type Version = keyof typeof compilers;
export const CURRENT = "7";

const isPinned = (version: string): version is Version => Object.hasOwn(compilers, version);

/** `COMPILERS` is "all", or a list such as "5.4,7". The one that builds the package is always among them. */
function versionsIn(setting = "all"): Version[] {
  const all = Object.keys(compilers).filter(isPinned).toSorted();
  const chosen = setting === "all" ? all : [...setting.split(","), CURRENT];
  if (!chosen.every(isPinned))
    throw new Error(`COMPILERS is "${setting}". Set it to "all", or to some of ${all.join()}.`);
  return all.filter((version) => chosen.includes(version));
}

/** The compilers that this run checks with. Every other list of them is made from this one. */
export const versions = versionsIn(process.env["COMPILERS"]);
export const olderVersions = versions.filter((version) => version !== CURRENT);
/** For code that meets one of the limits of TypeScript 5.4, which docs/limits.md lists. */
export const versionsAfter54 = versions.filter((version) => version !== "5.4");

export interface Outcome {
  code: number;
  stdout: string;
  stderr: string;
}

/** Runs a command to its end. A failure is an outcome, not an exception. */
export function run(command: string, args: string[], cwd: string = root): Promise<Outcome> {
  return new Promise((resolve) => {
    execFile(command, args, { cwd, maxBuffer: 2 ** 26 }, (error, stdout, stderr) => {
      resolve({ code: error ? Number(error.code) || 1 : 0, stdout, stderr });
    });
  });
}

/** The output of a command that must succeed. */
export async function output(command: string, args: string[], cwd?: string): Promise<string> {
  const { code, stdout, stderr } = await run(command, args, cwd);
  if (code !== 0) throw new Error(`${command} ${args.join(" ")} failed:\n${stdout}${stderr}`);
  return stdout;
}

export function writeFiles(folder: string, files: Record<string, string | Uint8Array>): void {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
}

export const strictOptions = {
  strict: true,
  target: "es2022",
  lib: ["es2023", "esnext.disposable", "dom"],
  module: "nodenext",
  types: [],
  skipLibCheck: true,
  noEmit: true,
};

/** A new project that has only these files. It finds packages in the checkout. */
export function writeProject(
  name: string,
  files: Record<string, string>,
  options: object = {},
): string {
  const folder = join(root, ".cache", name);
  rmSync(folder, { recursive: true, force: true });
  const tsconfig = JSON.stringify({ compilerOptions: { ...strictOptions, ...options } });
  writeFiles(folder, {
    "package.json": '{ "type": "module" }',
    "tsconfig.json": tsconfig,
    ...files,
  });
  return folder;
}

/** Such a project, with a copy of the built package. */
export function createProject(
  name: string,
  files: Record<string, string>,
  options?: object,
): string {
  const folder = writeProject(name, files, options);
  installCopy(folder, "try-blocks");
  return folder;
}

/** What a built package is made of. */
export const PACKAGE_FILES = ["dist", "released", "package.json"];

/** Puts the package that is built in `from` in a project. Under another name it gets another version, as a second copy has. */
export function installCopy(folder: string, name: string, from: string = root): void {
  const copy = join(folder, "node_modules", name);
  rmSync(copy, { recursive: true, force: true });
  for (const path of PACKAGE_FILES) cpSync(join(from, path), join(copy, path), { recursive: true });
  if (name === "try-blocks") return;
  const manifest = JSON.parse(readFileSync(join(copy, "package.json"), "utf8"));
  writeFiles(copy, { "package.json": JSON.stringify({ ...manifest, version: "999.0.0" }) });
}

const otherCompiler = (version: string) => join(root, ".cache/compilers", version);

/** By path, since the aliases compete for the name `tsc`. */
export function tscPath(version: string): string {
  return isPinned(version)
    ? join(root, "node_modules", compilers[version], "bin/tsc")
    : join(otherCompiler(version), "node_modules/typescript/bin/tsc");
}

/** Installs a compiler that the checkout lacks, and gives the name that it prints. */
export async function installCompiler(version: string): Promise<string> {
  if (!isPinned(version))
    await output("npm", ["install", "--prefix", otherCompiler(version), `typescript@${version}`]);
  return (await output("node", [tscPath(version), "--version"])).trim();
}

export interface Diagnostic {
  file: string;
  line: number;
  message: string;
}

/** Every error in a project. */
export async function compile(
  version: string,
  folder: string,
  ...flags: string[]
): Promise<Diagnostic[]> {
  const { code, stdout, stderr } = await run(
    "node",
    [tscPath(version), "--pretty", "false", ...flags],
    folder,
  );
  const entries = stdout.split(/\n(?! )/).filter(Boolean);
  if (code !== 0 && entries.length === 0)
    throw new Error(`TypeScript ${version} crashed:\n${stderr}`);
  return entries.map((entry) => {
    const [, file = "", line = "0", message = entry] =
      /^(.+?)\((\d+),\d+\): error TS\d+: (.*)$/s.exec(entry) ?? [];
    return { file, line: Number(line), message };
  });
}

/** The text of each file under `folders` whose path matches, by that path. */
export function readFiles(folders: string[], pattern: RegExp): Record<string, string> {
  const paths = folders.flatMap((folder) =>
    readdirSync(join(root, folder), { recursive: true }).map(
      (path) => `${folder}/${String(path).replaceAll("\\", "/")}`,
    ),
  );
  return Object.fromEntries(
    paths
      .filter((path) => pattern.test(path))
      .map((path) => [path, readFileSync(join(root, path), "utf8")]),
  );
}
