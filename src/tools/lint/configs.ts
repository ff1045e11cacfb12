// Finds the tsconfig files that may hold a file. TypeScript 7.1's own search, which opening a file
// starts, crashes under a tsconfig that only has references.
import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import type { API } from "typescript/sync";

interface Config {
  readonly path: string;
  readonly files: ReadonlySet<string>;
  readonly references: readonly string[];
}

/** The compiler writes every path with forward slashes. */
const normalised = (path: string): string => path.replaceAll("\\", "/");

export class Configs {
  private readonly api: API;
  private readonly byFolder = new Map<string, readonly string[]>();
  private readonly byPath = new Map<string, Config>();

  constructor(api: API) {
    this.api = api;
  }

  /** The nearest config that lists `file`. If none does, all those that could reach it by an import. */
  candidatesFor(file: string): string[] {
    const seen = new Set<Config>();
    for (const path of this.above(dirname(file))) {
      const pending = [path];
      for (const next of pending) {
        const config = this.read(next);
        if (config.files.has(normalised(file))) return [config.path];
        if (!seen.has(config)) pending.push(...config.references);
        seen.add(config);
      }
    }
    return [...seen].filter(({ files }) => files.size > 0).map(({ path }) => path);
  }

  /** Those that have been read. */
  paths(): string[] {
    return [...this.byPath.keys()];
  }

  private read(path: string): Config {
    const known = this.byPath.get(path);
    if (known) return known;
    const { fileNames, projectReferences = [] } = this.api.parseConfigFile(path);
    const references = projectReferences
      .map((reference) =>
        reference.path.endsWith(".json") ? reference.path : join(reference.path, "tsconfig.json"),
      )
      .filter((reference) => existsSync(reference));
    const config = { path, files: new Set<string>(fileNames), references };
    this.byPath.set(path, config);
    return config;
  }

  private above(folder: string): readonly string[] {
    const known = this.byFolder.get(folder);
    if (known) return known;
    const own = ["tsconfig.json", "jsconfig.json"]
      .map((name) => join(folder, name))
      .filter((path) => existsSync(path));
    const all = dirname(folder) === folder ? own : [...own, ...this.above(dirname(folder))];
    this.byFolder.set(folder, all);
    return all;
  }
}
