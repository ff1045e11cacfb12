// The package that a file is in, and the workspace around that.
import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { tryCatch } from "../../edges/try-catch.js";
import { upFrom } from "../shared/packages.js";
import { createFilesMatcher } from "./bundled.js";
import { memoize } from "./collections.js";

export interface Manifest {
  readonly folder: string;
  readonly json: Readonly<Record<string, unknown>>;
  /** Its dependencies of every kind, each with its range. */
  readonly needs: ReadonlyMap<string, string>;
}

const WORKSPACE_FILES = ["pnpm-workspace.yaml", "lerna.json", "nx.json", "rush.json"];

const manifestIn = memoize((folder: string): Manifest | undefined =>
  tryCatch(() => readFileSync(join(folder, "package.json"), "utf8"))
    .map((text) => {
      const json = tryCatch(() => Object(JSON.parse(text.trim()))).unwrapOr({});
      const all = { ...json.dependencies, ...json.devDependencies, ...json.peerDependencies };
      const needs = new Map(Object.entries(all).map(([name, range]) => [name, String(range)]));
      return { folder, json, needs };
    })
    .unwrapOr(undefined),
);

/** The nearest package.json above `path`. */
export function manifestOf(path: string): Manifest | undefined {
  return upFrom(dirname(path)).map(manifestIn).find(Boolean);
}

/** Whether `workspaces` lists the package in `folder`, if its project has that field. */
export const isMember = memoize((folder: string) => {
  const root = projectAround(folder);
  const field: unknown = manifestIn(root)?.json["workspaces"];
  if (!field) return undefined;
  // The matcher is one of source files, and knows no braces.
  const globs = [Object(field).packages ?? field]
    .flat()
    .map((it) => `${it}/a.ts`.replace(/\{.*\}/, "*"));
  const config = {
    include: ["a.ts", ...globs],
    exclude: globs.flatMap((it) => it.split("!").slice(1)),
  };
  return !!createFilesMatcher({ path: join(root, "a"), config })(join(folder, "a.ts"));
});

/** The folder that holds whatever can import the files in `folder`: its workspace, or else its package. */
export function projectAround(folder: string): string {
  const folders = upFrom(folder);
  const isWorkspace = (each: string): boolean =>
    Boolean(manifestIn(each)?.json["workspaces"]) ||
    WORKSPACE_FILES.some((name) => existsSync(join(each, name)));
  return (
    folders.find(isWorkspace) ??
    folders.find(manifestIn) ??
    folders.find((each) => each === process.cwd()) ??
    folder
  );
}
