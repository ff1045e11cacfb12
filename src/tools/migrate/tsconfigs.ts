// What a project's tsconfig files say of its aliases, and of where it is built.
import { readdirSync } from "node:fs";
import { dirname, join, resolve, sep } from "node:path";
import { tryCatch } from "../../edges/try-catch.js";
import { upFrom } from "../shared/packages.js";
import { createFilesMatcher, createPathsMatcher, parseTsconfig } from "./bundled.js";
import { memoize } from "./collections.js";
import { manifestOf } from "./manifests.js";

interface Config {
  readonly includes: (file: string) => unknown;
  readonly pathsOf: (specifier: string) => string[];
  /** The folders of its sources, and those that they are compiled into. */
  readonly build: [string[], string[]];
  readonly keepsImports: boolean | undefined;
}

function readConfig(path: string): Config {
  const parsed = { path, config: parseTsconfig(path) };
  const { outDir, declarationDir, rootDir, verbatimModuleSyntax } =
    parsed.config.compilerOptions ?? {};
  return {
    includes: createFilesMatcher(parsed),
    pathsOf: createPathsMatcher(parsed) ?? (() => []),
    keepsImports: verbatimModuleSyntax,
    build: [rootDir ? [rootDir] : ["src", "."], [outDir ?? [], declarationDir ?? []].flat()],
  };
}

/** One that cannot be read maps nothing, so what it would have mapped is listed as untraced. */
const configsIn = memoize((folder: string): Config[] =>
  tryCatch(() => readdirSync(folder))
    .unwrapOr([])
    .filter((name) => /^[jt]sconfig\b.*\.json$/.test(name))
    .flatMap((name) => tryCatch(() => readConfig(join(folder, name))).unwrapOr([])),
);

/** Those in the nearest folder that include `file`, or else all of the nearest. */
export function configsOf(file: string): Config[] {
  const levels = upFrom(dirname(file)).map(configsIn);
  const including = levels.map((all) => all.filter(({ includes }) => includes(file)));
  return [...including, ...levels].find((all) => all.length > 0) ?? [];
}

/** The paths that `stem` may be built from. A bundler's build, which no tsconfig tells, is from `src` by convention. */
export function builtFrom(stem: string, withConvention: boolean): string[] {
  const folder = manifestOf(stem)?.folder;
  if (!folder) return [];
  const builds = configsIn(folder).map(({ build }) => build);
  if (withConvention) builds.push([["src"], ["dist", "lib", "build", "out"]]);
  return builds.flatMap(([sources, outputs]) =>
    outputs
      .map((output) => resolve(folder, output))
      .filter((output) => (stem + sep).startsWith(output + sep))
      .flatMap((output) => sources.map((it) => resolve(folder, it) + stem.slice(output.length))),
  );
}
