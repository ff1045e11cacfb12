// Where an import leads, by the project's tsconfig and package.json files.
import fs from "node:fs";
import { isBuiltin } from "node:module";
import { dirname, join, resolve, sep } from "node:path";
import { tryCatch } from "../../edges/try-catch.js";
import { PACKAGE_NAME, findPackage } from "../shared/packages.js";
import { DEPENDENCY_FILES, isScript } from "../shared/scripts.js";
import { enhancedResolve } from "./bundled.js";
import { type Manifest, manifestOf } from "./manifests.js";
import { buildsOf, configsOf } from "./tsconfigs.js";

/** Where an import leads that is no code of this project: a dependency, a built-in or an asset. */
const OUTSIDE = "outside";

const stemOf = (path: string): string => path.replace(/(\.d)?\.[cm]?[jt]sx?$/, "");

export class Resolver {
  private readonly files: ReadonlySet<string>;
  private readonly byStem = new Map<string, string>();
  private readonly packages = new Map<unknown, Manifest>();
  private readonly node = enhancedResolve.ResolverFactory.createResolver({
    fileSystem: new enhancedResolve.CachedInputFileSystem(fs, Infinity),
    useSyncFileSystemCalls: true,
    pnpApi: null,
    conditionNames: ["node", "import", "require"],
    mainFields: ["main", "module", "types"],
    extensions: [".ts", ".tsx", ".js", ".jsx", ".mts", ".mjs", ".d.ts", ".json", ".vue"],
    extensionAlias: {
      ".js": [".ts", ".tsx", ".js", ".jsx", ".d.ts"],
      ".jsx": [".tsx", ".jsx"],
      ".mjs": [".mts", ".mjs", ".d.mts"],
      ".cjs": [".cts", ".cjs", ".d.cts"],
    },
  });

  constructor(files: Iterable<string>) {
    this.files = new Set(files);
    for (const file of this.files) {
      this.byStem.set(stemOf(file), file);
      const manifest = manifestOf(file);
      if (manifest) this.packages.set(manifest.json["name"], manifest);
    }
    // A built file stands for its source, whether or not it has been built yet.
    this.node.getHook("raw-file").tap({ name: "source", stage: -1 }, (request) => {
      const stems = this.sourcesOf(request.path || "").flatMap((stem) => [
        stem,
        join(stem, "index"),
      ]);
      const [path, other] = new Set(stems.flatMap((stem) => this.byStem.get(stem) ?? []));
      return path && !other ? { ...request, path } : undefined;
    });
  }

  /** One of the files, or `OUTSIDE`, or `undefined` if the configuration does not tell. */
  trace(specifier: string, importer: string): string | undefined {
    if (specifier.startsWith(".")) return this.find(dirname(importer), specifier);
    const [aliased, other] = new Set(
      configsOf(importer).flatMap(
        ({ pathsOf }) =>
          pathsOf(specifier)
            .map((path) => this.find(dirname(importer), path))
            .find(Boolean) ?? [],
      ),
    );
    if (aliased) return other ? undefined : aliased;
    if (specifier.startsWith("#")) return this.find(dirname(importer), specifier);
    const own = manifestOf(importer);
    // SvelteKit writes this alias into a tsconfig that exists only after a build.
    if (own?.needs.has("@sveltejs/kit") && /^\$lib(\/|$)/.test(specifier))
      return this.find(own.folder, specifier.replace("$lib", "./src/lib"));
    return this.traceToPackage(specifier, importer, own);
  }

  private traceToPackage(specifier: string, importer: string, own?: Manifest): string | undefined {
    const [name = ""] = /^(@[^/]+\/)?[^/]+/.exec(specifier) ?? [];
    if (isBuiltin(specifier) || /^\w+:/.test(name) || name === PACKAGE_NAME) return OUTSIDE;
    const local = this.packages.get(name);
    const range = own?.needs.get(name);
    if (!local && (range || name === "neverthrow")) return OUTSIDE;
    const installed = name && findPackage(name, dirname(importer));
    if (!local) return installed ? OUTSIDE : undefined;
    // A package may pin a published release of its neighbour.
    const isLinked = installed
      ? resolve(installed) === local.folder
      : typeof range !== "string" ||
        /^(\*|workspace:|file:|link:)/.test(range) ||
        range.replace(/^[~^]/, "") === local.json["version"];
    if (!isLinked && local !== own) return undefined;
    const request = local.json["exports"] ? specifier : `.${specifier.slice(name.length)}`;
    return this.find(local.folder, request);
  }

  private find(folder: string, request: string): string | undefined {
    const found = tryCatch(() => this.node.resolveSync({}, folder, request)).unwrapOr(false);
    if (!found) return undefined;
    const [path = ""] = found.split("?");
    if (this.files.has(path)) return path;
    return DEPENDENCY_FILES.test(path) || !isScript(path) ? OUTSIDE : undefined;
  }

  /** The paths, with no extension, that `path` may be built from. */
  private sourcesOf(path: string): string[] {
    const stem = stemOf(path);
    // Only a tsconfig can say that a file which was read is not itself a source.
    return buildsOf(path, !this.byStem.has(stem))
      .filter(({ output }) => `${stem}${sep}`.startsWith(`${output}${sep}`))
      .map(({ output, source }) => source + stem.slice(output.length));
  }

  /** Whether `file` is an entry of its package, or may be the source of one that cannot be traced. */
  mayBeEntry(file: string): boolean {
    const { folder, json } = manifestOf(file) ?? {};
    if (!folder || !json) return false;
    const fields = ["exports", "main", "module", "browser", "types"].map((field) => json[field]);
    const entries = stringsIn(fields).filter((each) => isScript(each) || !/\.\w+$/.test(each));
    return (entries.length > 0 ? entries : ["index.js"]).some((entry) => {
      const path = join(folder, entry);
      if (!entry.includes("*"))
        // `npm init` writes this `main`, whether or not there is such a file.
        return (this.find(folder, path) ?? (entry === "index.js" ? OUTSIDE : file)) === file;
      const starts = [path, ...this.sourcesOf(path)].map((each) => each.replace(/\*.*/, ""));
      const matches = (each: string): boolean => starts.some((start) => each.startsWith(start));
      return matches(file) || ![...this.files].some(matches);
    });
  }
}

function stringsIn(value: unknown): string[] {
  return typeof value === "string" ? [value] : Object.values(value ?? {}).flatMap(stringsIn);
}
