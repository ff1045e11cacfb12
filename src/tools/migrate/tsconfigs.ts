// What a project's tsconfig files say of its aliases, and of where it is built.
import { readdirSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { tryCatch } from "../../edges/try-catch.js";
import { upFrom } from "../shared/packages.js";
import { createFilesMatcher, createPathsMatcher, parseTsconfig } from "./bundled.js";
import { memoize } from "./collections.js";
import { manifestOf } from "./manifests.js";

/** The files in the folder `source` are compiled into `output`. */
interface Build {
  readonly source: string;
  readonly output: string;
}

interface Config {
  readonly includes: (file: string) => unknown;
  readonly pathsOf: (specifier: string) => string[];
  readonly builds: readonly Build[];
  readonly keepsImports: boolean | undefined;
}

function readConfig(folder: string, name: string): Config {
  const path = join(folder, name);
  const parsed = { path, config: parseTsconfig(path) };
  const { outDir, declarationDir, rootDir, verbatimModuleSyntax } =
    parsed.config.compilerOptions ?? {};
  return {
    includes: createFilesMatcher(parsed),
    pathsOf: createPathsMatcher(parsed) ?? (() => []),
    keepsImports: verbatimModuleSyntax,
    builds: pairs(
      folder,
      rootDir ? [rootDir] : ["src", "."],
      [outDir ?? [], declarationDir ?? []].flat(),
    ),
  };
}

function pairs(folder: string, sources: string[], outputs: string[]): Build[] {
  return sources.flatMap((source) =>
    outputs.map((output) => ({ source: resolve(folder, source), output: resolve(folder, output) })),
  );
}

/** One that cannot be read maps nothing, so what it would have mapped is listed as untraced. */
const configsIn = memoize((folder: string): Config[] =>
  tryCatch(() => readdirSync(folder))
    .unwrapOr([])
    .filter((name) => /^[jt]sconfig\b.*\.json$/.test(name))
    .flatMap((name) => tryCatch(() => readConfig(folder, name)).unwrapOr([])),
);

/** Those in the nearest folder that include `file`, or else all of the nearest. */
export function configsOf(file: string): Config[] {
  const levels = upFrom(dirname(file)).map(configsIn);
  const including = levels.map((all) => all.filter(({ includes }) => includes(file)));
  return [...including, ...levels].find((all) => all.length > 0) ?? [];
}

/** The builds of the package around `path`. A bundler's, which no tsconfig tells, is from `src` by convention. */
export function buildsOf(path: string, withConvention: boolean): Build[] {
  const folder = manifestOf(path)?.folder;
  if (!folder) return [];
  return [
    ...configsIn(folder).flatMap(({ builds }) => builds),
    ...pairs(folder, withConvention ? ["src"] : [], ["dist", "lib", "build", "out"]),
  ];
}
