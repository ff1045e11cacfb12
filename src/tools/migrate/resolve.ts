// Which of the given files an import names. No configuration is read, so an alias goes by its ending.
import { existsSync, readFileSync } from "node:fs";
import { basename, dirname, join, resolve, sep } from "node:path";
import { tryCatch } from "../../edges/try-catch.js";

export interface Manifest {
  readonly path: string;
  readonly name?: string;
  readonly type?: string;
  readonly main?: string;
  readonly exports?: unknown;
  /** The names of its dependencies of every kind. */
  readonly needs: readonly string[];
}

/** A module's path with no extension and no `/index`, which is all that a specifier must agree with. */
const stemOf = (path: string): string =>
  path.replace(/(\.d)?\.[cm]?[jt]sx?$/, "").replace(/[\\/]index$/, "");

export class Resolver {
  private readonly byStem = new Map<string, string>();
  private readonly byLastName = new Map<string, string[]>();
  private readonly manifests = new Map<string, Manifest | undefined>();
  private readonly packages = new Map<string | undefined, Manifest>();

  constructor(files: Iterable<string>) {
    for (const file of files) {
      const stem = stemOf(file);
      this.byStem.set(stem, file);
      const namesakes = this.byLastName.get(basename(stem)) ?? [];
      this.byLastName.set(basename(stem), namesakes);
      namesakes.push(stem);
      const manifest = this.manifestOf(file);
      if (manifest) this.packages.set(manifest.name, manifest);
    }
  }

  /** The nearest package.json above `path`. */
  manifestOf(path: string): Manifest | undefined {
    const folder = dirname(path);
    if (folder === path) return undefined;
    if (!this.manifests.has(folder))
      this.manifests.set(folder, readManifest(folder) ?? this.manifestOf(folder));
    return this.manifests.get(folder);
  }

  fileOf(specifier: string, importer: string): string | undefined {
    if (specifier.startsWith("."))
      return this.byStem.get(stemOf(resolve(dirname(importer), specifier)));
    const [, name, subpath = ""] = /^((?:@[^/]+\/)?[^/]+)(\/.*)?$/.exec(specifier) ?? [];
    const workspace = name === undefined ? undefined : this.packages.get(name);
    if (workspace) return this.entryOf(workspace, subpath);
    const own = this.manifestOf(importer);
    if (name === undefined || own?.needs.includes(name)) return undefined;
    // Such as "@/lib/result", "#result", "$lib/result" or "src/result".
    const ending = stemOf(specifier.replace(/^[@~#$]\/?/, "/").replace(/^(?!\/)/, "/")).replaceAll(
      "/",
      sep,
    );
    const matches = (this.byLastName.get(basename(ending)) ?? []).filter(
      (stem) => stem.endsWith(ending) && this.manifestOf(this.byStem.get(stem) ?? stem) === own,
    );
    return matches.length === 1 && matches[0] ? this.byStem.get(matches[0]) : undefined;
  }

  /** A package's entry may be built, so its source is looked for under `src` too. */
  private entryOf({ path, main, exports }: Manifest, subpath: string): string | undefined {
    const entry: unknown =
      Object(exports)[`.${subpath}`] ?? (subpath ? undefined : (exports ?? main));
    const targets = JSON.stringify(entry ?? "").match(/[^"]*\.[cm]?[jt]sx?(?=")/g) ?? [
      `.${subpath}`,
    ];
    return targets
      .flatMap((target) => [
        target,
        join("src", target.replace(/^(\.\/)?(dist|lib|build|out)\//, "")),
      ])
      .map((target) => this.byStem.get(stemOf(join(dirname(path), target))))
      .find(Boolean);
  }
}

function readManifest(folder: string): Manifest | undefined {
  const path = join(folder, "package.json");
  if (!existsSync(path)) return undefined;
  const json = tryCatch(() => Object(JSON.parse(readFileSync(path, "utf8")))).unwrapOr({});
  const needs = Object.keys({
    ...json.dependencies,
    ...json.devDependencies,
    ...json.peerDependencies,
  });
  return { ...json, path, needs };
}
