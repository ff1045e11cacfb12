// The packages that the tools need. They are no peers: pnpm installs a copy of a package for each set
// of its peers, and npm refuses it beside an older one, even for someone who uses no tool.
import { dirname } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import type * as MagicString from "magic-string";
import type * as Parser from "oxc-parser";
import type * as Walker from "oxc-walker";
import type * as Unplugin from "unplugin";
import { tryCatch } from "../../edges/try-catch.js";
import { type Package, findPackage, readPackage, requireModule } from "./packages.js";
import { installCommand, workspacePackages } from "./workspace.js";

interface Modules {
  unplugin: typeof Unplugin;
  "oxc-parser": typeof Parser;
  "oxc-walker": typeof Walker;
  "magic-string": typeof MagicString;
}

type Name = keyof Modules;

const OLDEST: Record<Name, string> = {
  unplugin: "3.8.0",
  "oxc-parser": "0.163.0",
  "oxc-walker": "1.1.1",
  "magic-string": "1.5.1",
};

/** What every host of the compiler needs. */
export const COMPILER: readonly Name[] = ["oxc-parser", "oxc-walker", "magic-string"];

const loaded: Partial<Modules> = {};

/** Each package's file. It throws with the one command that installs all that is missing or too old. */
export function entriesOf(
  names: readonly Name[],
  projects: readonly string[] = [],
): [Name, string][] {
  const folders = [
    ...projects,
    process.cwd(),
    dirname(process.argv[1] ?? "."),
    dirname(fileURLToPath(import.meta.url)),
  ];
  const [toInstall, tooOld]: [string[], string[]] = [[], []];
  let members: string[] | undefined;
  const entries = names.flatMap((name): [Name, string][] => {
    const copiesIn = (all: readonly string[]): Package[] =>
      all.flatMap((folder) => findPackage(name, folder) ?? []).map(readPackage);
    const isUsable = ({ version }: Package): boolean =>
      version.localeCompare(OLDEST[name], "en", { numeric: true }) >= 0;
    const found = copiesIn(folders);
    // A workspace's root may run a tool that only one of its packages has them for.
    const usable =
      found.find(isUsable) ?? copiesIn((members ??= workspacePackages())).find(isUsable);
    if (usable) return [[name, usable.entry]];
    if (found[0])
      tooOld.push(` It needs ${name} ${OLDEST[name]} or later, and found ${found[0].version}.`);
    toInstall.push(found[0] ? `${name}@latest` : name);
    return [];
  });
  if (toInstall.length === 0) return entries;
  throw new Error(
    `try-blocks needs more packages for its tools.${tooOld.join("")} Run: ${installCommand(toInstall)}`,
  );
}

/**
 * Loads packages from the project that runs the tool, or from `projects`. A static import would fail
 * before it could say what to install, and a top-level `await` would stop a CommonJS config.
 */
export function loadDependencies(names: readonly Name[], projects: readonly string[] = []): void {
  for (const [name, entry] of entriesOf(
    names.filter((each) => !loaded[each]),
    projects,
  )) {
    const module = tryCatch(() => requireModule<never>(entry, import.meta.url));
    if (!module.ok)
      throw process.versions["pnp"] ? needsImports(names, module.error) : module.error;
    loaded[name] = module.value;
  }
}

function needsImports(names: readonly Name[], cause: unknown): Error {
  const imports = names.map((name) => `import "${name}";`).join(" ");
  return new Error(
    `Under Yarn's Plug'n'Play this Node cannot require an ES module. Before try-blocks is imported, write: ${imports}`,
    { cause },
  );
}

/**
 * As `loadDependencies`, for a host that can wait. `require` cannot load an ES module on Node's hooks thread,
 * under Plug'n'Play, or while other code is importing that module.
 */
export async function importCompiler(projects: readonly string[] = []): Promise<void> {
  const names = COMPILER.filter((name) => !loaded[name]);
  for (const [name, entry] of entriesOf(names, projects))
    loaded[name] ??= await import(pathToFileURL(entry).href);
}

/** On first use, so that a host can first name all that it lacks in one message. */
function dependency<Needed extends Name>(name: Needed): Modules[Needed] {
  if (!loaded[name]) loadDependencies(name === "unplugin" ? [name, ...COMPILER] : COMPILER);
  // Safe: it has just been loaded.
  return loaded[name] as Modules[Needed];
}

export const unplugin = (): typeof Unplugin => dependency("unplugin");
export const parser = (): typeof Parser => dependency("oxc-parser");
export const walker = (): typeof Walker => dependency("oxc-walker");
export const magicString = (): typeof MagicString => dependency("magic-string");
