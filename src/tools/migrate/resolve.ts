// Where an import leads, by the project's tsconfig and package.json files.
import fs from "node:fs";
import { isBuiltin } from "node:module";
import { dirname, join } from "node:path";
import { tryCatch } from "../../edges/try-catch.js";
import { PACKAGE_NAME, findPackage } from "../shared/packages.js";
import { DEPENDENCY_FILES, isScript } from "../shared/scripts.js";
import { enhancedResolve } from "./bundled.js";
import { memoize } from "./collections.js";
import { type Manifest, isMember, manifestOf } from "./manifests.js";
import { builtFrom, configsOf } from "./tsconfigs.js";

/** Where an import leads that is no code of this project: a dependency, a built-in or an asset. */
const OUTSIDE = "outside";
/** Where one leads that is of a dependency which itself depends on neverthrow. */
export const ON_NEVERTHROW = "on neverthrow";

const stemOf = (path: string): string => path.replace(/(\.d)?\.[cm]?[jt]sx?$/, "");

export class Resolver {
  private readonly files: ReadonlySet<string>;
  private readonly byStem = new Map<string, string>();
  private readonly packages = new Map<unknown, Manifest>();

  constructor(files: Iterable<string>) {
    this.files = new Set(files);
    for (const file of this.files) {
      this.byStem.set(stemOf(file), file);
      const manifest = manifestOf(file);
      if (manifest) this.packages.set(manifest.json["name"], manifest);
    }
  }

  private readonly under = memoize((condition: string) => {
    const resolver = enhancedResolve.ResolverFactory.createResolver({
      fileSystem: new enhancedResolve.CachedInputFileSystem(fs, Infinity),
      useSyncFileSystemCalls: true,
      pnpApi: null,
      conditionNames: [condition, "import", "require"],
      mainFields: ["main", "module", "types"],
      extensions: [".ts", ".tsx", ".js", ".jsx", ".mts", ".mjs", ".d.ts", ".json", ".vue"],
      extensionAlias: {
        ".js": [".ts", ".tsx", ".js", ".jsx", ".d.ts"],
        ".jsx": [".tsx", ".jsx"],
        ".mjs": [".mts", ".mjs", ".d.mts"],
        ".cjs": [".cts", ".cjs", ".d.cts"],
      },
    });
    // A built file stands for its source, whether or not it has been built yet.
    resolver.getHook("raw-file").tap({ name: "source", stage: -1 }, (request) => {
      const stems = this.sourcesOf(request.path || "").flatMap((it) => [it, join(it, "index")]);
      const [path, other] = new Set(stems.flatMap((stem) => this.byStem.get(stem) ?? []));
      return path && !other ? { ...request, path } : undefined;
    });
    return resolver;
  });

  /** One of the files, `OUTSIDE` or `ON_NEVERTHROW`, or `undefined` if the configuration does not tell. */
  trace(specifier: string, importer: string): string | undefined {
    if (specifier.startsWith(".")) return this.find(dirname(importer), specifier);
    const [aliased, other] = new Set(
      configsOf(importer).flatMap(({ pathsOf }) =>
        pathsOf(specifier)
          .flatMap((path) => this.find(dirname(importer), path) ?? [])
          .slice(0, 1),
      ),
    );
    if (aliased) return other ? undefined : aliased;
    const own = manifestOf(importer);
    if (specifier.startsWith("#")) return own && this.findIn(own, specifier);
    // SvelteKit writes this alias into a tsconfig that exists only after a build.
    if (own?.needs.has("@sveltejs/kit") && /^\$lib(\/|$)/.test(specifier))
      return this.find(own.folder, specifier.replace("$lib", "./src/lib"));
    return this.traceToPackage(specifier, importer, own);
  }

  private traceToPackage(specifier: string, importer: string, own?: Manifest): string | undefined {
    const [name = ""] = /^(@[^/]+\/)?[^/]+/.exec(specifier) ?? [];
    if (isBuiltin(specifier) || /^\w+:/.test(name) || [PACKAGE_NAME, "neverthrow"].includes(name))
      return OUTSIDE;
    const neighbour = this.packages.get(name);
    const folder = name && findPackage(name, dirname(importer));
    const installed = folder ? manifestOf(join(folder, "package.json")) : undefined;
    const range = own?.needs.get(name) ?? "";
    // A package may pin a published release of its neighbour. Outside the workspace, a link that
    // it finds further up is not what it will install.
    const member = own && isMember(own.folder);
    const isMet = range === "*" || range.replace(/^[~^]/, "") === neighbour?.json["version"];
    const isLinked =
      !(installed && DEPENDENCY_FILES.test(installed.folder)) &&
      (/^($|workspace:|file:|link:|portal:)/.test(range) ||
        fs.existsSync(join(own?.folder ?? "", "node_modules", name)) ||
        (member !== false && isMet) ||
        (installed && (member ?? mayAllow(range, installed))));
    const local = own && neighbour === own ? own : isLinked && (installed ?? neighbour);
    if (local) {
      const start = local.json["exports"] ? String(local.json["name"]) : ".";
      return this.findIn(local, start + specifier.slice(name.length));
    }
    // Only a range that a registry can meet shows a dependency that is not installed.
    if (neighbour || (isLinked && range !== "*")) return undefined;
    const needs = keysIn([installed?.json["dependencies"], installed?.json["peerDependencies"]]);
    return needs.includes("neverthrow") ? ON_NEVERTHROW : OUTSIDE;
  }

  /** No file tells which of a package's conditions a bundler sets, so all that lead somewhere must agree. */
  private findIn({ folder, json }: Manifest, request: string): string | undefined {
    const keys = keysIn([json["imports"], json["exports"]]);
    const conditions = new Set(["node", ...keys.filter((key) => !/^([.#\d]|types)/.test(key))]);
    const [found, other] = new Set(
      [...conditions].flatMap((condition) => this.find(folder, request, condition) ?? []),
    );
    return other ? undefined : found;
  }

  private find(folder: string, request: string, condition = "node"): string | undefined {
    const found = tryCatch(() => this.under(condition).resolveSync({}, folder, request));
    if (!found.ok || !found.value) return undefined;
    const [path = ""] = found.value.split("?");
    if (this.files.has(path)) return path;
    return DEPENDENCY_FILES.test(path) || !isScript(path) ? OUTSIDE : undefined;
  }

  /** The paths, with no extension, that `path` may be built from. */
  private sourcesOf(path: string): string[] {
    // Only a tsconfig can say that a file which was read is not itself a source.
    return builtFrom(stemOf(path), !this.byStem.has(stemOf(path)));
  }

  /** Whether `file` is an entry of its package, or may be the source of one that cannot be traced. */
  mayBeEntry(file: string): boolean {
    const { folder, json } = manifestOf(file) ?? {};
    if (!folder || !json) return false;
    // With no `exports`, the users of a published package can import any of its files.
    if (json["files"] && !json["exports"] && !json["private"]) return true;
    const fields = [json, Object(json["publishConfig"])].flatMap((each) =>
      ["exports", "main", "module", "browser", "types", "typings"].map((field) => each[field]),
    );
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

/** Whether a package's version starts with the numbers that `range` fixes. */
function mayAllow(range: string, { json }: Manifest): boolean {
  const [fixed] = /(?<=^\^)[0.]*\d+|(?<=^~)\d+\.\d+|^\d+(\.\d+)*/.exec(range) ?? [];
  return !fixed || `${String(json["version"])}.`.startsWith(`${fixed}.`);
}

function keysIn(value: unknown): string[] {
  const entries = typeof value === "object" ? Object.entries(value ?? {}) : [];
  return entries.flatMap(([key, inner]) => [key, ...keysIn(inner)]);
}

function stringsIn(value: unknown): string[] {
  return typeof value === "string" ? [value] : Object.values(value ?? {}).flatMap(stringsIn);
}
