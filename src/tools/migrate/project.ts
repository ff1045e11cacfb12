// What the given files show, together, of where neverthrow's values go.
import { isBuiltin } from "node:module";
import { tryCatch } from "../../edges/try-catch.js";
import { PACKAGE_NAME } from "../compiler/find-blocks.js";
import { METHODS } from "./methods.js";
import { Resolver } from "./resolve.js";
import { parse } from "./source-file.js";

/** The exports of a module that are neverthrow's, each with its name there. A namespace has "". */
export type Reexports = ReadonlyMap<string, string>;

const NEVERTHROW: Reexports = new Map(
  "Err Ok Result ResultAsync err errAsync fromAsyncThrowable fromPromise fromSafePromise fromThrowable ok okAsync safeTry"
    .split(" ")
    .map((name) => [name, name]),
);

/** By text, so that a file which is never parsed still links the others. */
const SPECIFIERS = /\b(?:from|import|require)\s*\(?\s*["']([^"'\n]+)["']/g;
const NAMED_IMPORTS = /\bimport\s[^{;]*\{([^}]*)\}\s*from\s*["']([^"']+)/g;
const STATIC_IMPORT = /\bfrom\s*["']neverthrow["']/;
const LOADED =
  /^(?!\s*(\/?\*|\/\/)).*\b(require|import)\s*\(\s*["']neverthrow["']\s*\)(?!\.Result(Async)?<)/m;
const METHOD_NAMES = [...METHODS.keys()].join("|");
const DECLARED = new RegExp(
  `(?:^|[{,;]|\\b(?:async|public|static))\\s*(${METHOD_NAMES})\\s*[<(:=]`,
  "gm",
);

export class Project {
  readonly resolver: Resolver;
  /** The names of neverthrow's methods that some file declares for an object of its own. */
  readonly ownMethods = new Set<string>();
  private readonly texts: ReadonlyMap<string, string>;
  /** The files that import neverthrow, or import one that does, at any distance. */
  private readonly reached = new Set<string>();
  private readonly reexports = new Map<string, Reexports>();
  private readonly importers = new Map<string, string[]>();
  private readonly isEverLoaded: boolean;
  private allReexported: Set<string> | undefined;

  constructor(texts: ReadonlyMap<string, string>) {
    this.texts = texts;
    this.resolver = new Resolver(texts.keys());
    this.isEverLoaded = [...texts.values()].some((text) => LOADED.test(text));
    for (const [file, text] of texts) {
      if (STATIC_IMPORT.test(text)) this.reached.add(file);
      for (const [, name = ""] of text.matchAll(DECLARED)) this.ownMethods.add(name);
      for (const imported of this.importsOf(file)) {
        if (!this.importers.has(imported)) this.importers.set(imported, []);
        this.importers.get(imported)?.push(file);
      }
    }
    // A set visits what is added while it is looped over.
    for (const file of this.reached)
      for (const importer of this.importers.get(file) ?? []) this.reached.add(importer);
  }

  private importsOf(file: string): string[] {
    const found = [...(this.texts.get(file) ?? "").matchAll(SPECIFIERS)];
    return found.flatMap(([, specifier = ""]) => this.resolver.fileOf(specifier, file) ?? []);
  }

  isImported(file: string): boolean {
    return this.importers.has(file);
  }

  /** Whether the values in `file` can be shown to come from imports that this command moves. */
  hasMovedValues(file: string): boolean {
    if (this.reached.has(file)) return true;
    return (
      !this.isEverLoaded && (this.resolver.manifestOf(file)?.needs.includes("neverthrow") ?? false)
    );
  }

  /** Whether `file` has anything to rewrite or to report. No other is parsed, so no other can fail. */
  concerns(file: string): boolean {
    const text = this.texts.get(file) ?? "";
    if (/["']neverthrow["']/.test(text)) return true;
    const isUsed = this.reached.size > 0 || this.isEverLoaded || this.hasMovedValues(file);
    if (isUsed && new RegExp(`\\.(${METHOD_NAMES})\\b`).test(text)) return true;
    return this.importsOf(file).some((imported) => this.reexportsIn(imported).size > 0);
  }

  /** What `importer` can import from `specifier` that is neverthrow's. */
  reexportsOf(specifier: string, importer: string): Reexports {
    if (specifier === "neverthrow") return NEVERTHROW;
    const file = this.resolver.fileOf(specifier, importer);
    return file ? this.reexportsIn(file) : new Map();
  }

  reexportsIn(file: string): Reexports {
    const known = this.reexports.get(file);
    if (known) return known;
    const names = new Map<string, string>();
    // Set first, so that a cycle ends.
    this.reexports.set(file, names);
    const text = this.texts.get(file) ?? "";
    if (!this.reached.has(file) || !/\bexport\s*(type\s*)?[{*]/.test(text)) return names;
    // A file that cannot be parsed is reported in its own turn.
    const parsed = tryCatch(() => parse(text, file)).flatten();
    const entries = parsed.ok
      ? parsed.value.module.staticExports.flatMap((each) => each.entries)
      : [];
    // Those of `export *` go first, since any other of the same name hides one.
    for (const entry of entries.toSorted(
      (left, right) =>
        Number(Boolean(left.exportName.name)) - Number(Boolean(right.exportName.name)),
    )) {
      const [specifier, exported, imported] = [
        entry.moduleRequest?.value,
        entry.exportName.name,
        entry.importName.name,
      ];
      const theirs = specifier ? this.reexportsOf(specifier, file) : new Map<string, string>();
      const original = imported
        ? theirs.get(imported)
        : specifier === "neverthrow"
          ? ""
          : undefined;
      if (!exported) for (const pair of theirs) names.set(...pair);
      else if (original === undefined) names.delete(exported);
      else names.set(exported, original);
    }
    return names;
  }

  /** Where `file` imports a name that some barrel re-exports, from a module that is none of the given files. */
  doubtfulImportIn(file: string): number | undefined {
    this.allReexported ??= new Set(
      [...this.reached].flatMap((each) => [...this.reexportsIn(each).keys()]),
    );
    const known = ["neverthrow", PACKAGE_NAME, ...(this.resolver.manifestOf(file)?.needs ?? [])];
    return [...(this.texts.get(file) ?? "").matchAll(NAMED_IMPORTS)].find(
      ([, names = "", specifier = ""]) =>
        names.match(/\w+/g)?.some((name) => this.allReexported?.has(name)) &&
        !isBuiltin(specifier) &&
        !known.some((name) => `${specifier}/`.startsWith(`${name}/`)) &&
        !this.resolver.fileOf(specifier, file),
    )?.index;
  }
}

/** Whether it has `require` or `import()` of neverthrow, and no import declaration. */
export function onlyLoadsNeverthrow(text: string): boolean {
  return LOADED.test(text) && !STATIC_IMPORT.test(text);
}
