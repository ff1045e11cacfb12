// What the files of a project show, together, of where neverthrow's values go.
import { tryCatch } from "../../edges/try-catch.js";
import { PACKAGE_NAME } from "../shared/packages.js";
import { manifestOf } from "./manifests.js";
import { METHODS } from "./methods.js";
import { type Reference, referencesIn, takes } from "./references.js";
import { Resolver } from "./resolve.js";
import { parse } from "./source-file.js";

export interface Code {
  readonly text: string;
  /** False for a file that is read only to see what it imports. */
  readonly mayChange: boolean;
}

/** `target` is as `Resolver.trace` gives it. */
export interface Link extends Reference {
  readonly target: string | undefined;
}

/** The exports of a module that are neverthrow's, each with its name there. A namespace has "". */
export type Reexports = ReadonlyMap<string, string>;

const NEVERTHROW: Reexports = new Map(
  "Err Ok Result ResultAsync err errAsync fromAsyncThrowable fromPromise fromSafePromise fromThrowable ok okAsync safeTry"
    .split(" ")
    .map((name) => [name, name]),
);

const STATIC_IMPORT = /\bfrom\s*["']neverthrow["']/;
const LOADED =
  /^(?![ \t]*(\/?\*|\/\/)).*\b(require|import)\s*\(\s*["']neverthrow["']\s*\)(?!\.Result(Async)?<)/m;
const METHOD_NAMES = [...METHODS.keys()].join("|");
const DECLARED = new RegExp(
  `(?:^|[{,;]|\\b(?:async|public|static))[ \\t]*(${METHOD_NAMES})\\s*[<(:=]`,
  "gm",
);
const CALLED = new RegExp(`\\.(${METHOD_NAMES})\\b`);

/** `start`, and all that `next` leads to. A set visits what is added while it is looped over. */
function closure(start: Iterable<string>, next: (file: string) => Iterable<string>): Set<string> {
  const all = new Set(start);
  for (const file of all) for (const each of next(file)) all.add(each);
  return all;
}

export class Project {
  readonly files: ReadonlyMap<string, Code>;
  readonly resolver: Resolver;
  /** The names of neverthrow's methods that some file declares for an object of its own. */
  readonly ownMethods = new Set<string>();
  /** The files that import either library, or import one that does, at any distance. */
  readonly reached: ReadonlySet<string>;
  /** By barrel file. */
  readonly reexports: Map<string, Reexports> = new Map();
  private readonly links = new Map<string, Link[]>();
  private readonly importers = new Map<string, Set<string>>();
  /** By file, the exports that still give neverthrow's values, because a site in them is left. */
  private readonly leftExports = new Map<string, readonly string[]>();
  private readonly isEverLoaded: boolean;

  constructor(files: ReadonlyMap<string, Code>) {
    this.files = files;
    this.resolver = new Resolver(files.keys());
    this.isEverLoaded = [...files.values()].some(({ text }) => LOADED.test(text));
    for (const [file, { text }] of files) {
      for (const [, name = ""] of text.matchAll(DECLARED)) this.ownMethods.add(name);
      const links = referencesIn(text).map((each) => ({
        ...each,
        target: each.specifier && this.resolver.trace(each.specifier, file),
      }));
      this.links.set(file, links);
      for (const { target = "" } of links)
        this.importers.set(target, (this.importers.get(target) ?? new Set<string>()).add(file));
    }
    const importing = (name: string): string[] =>
      [...files.keys()].filter((file) =>
        this.linksOf(file).some(({ kind, specifier }) => specifier === name && kind !== "load"),
      );
    // A run that was cut short has moved some files already.
    this.reached = this.withImporters([...importing("neverthrow"), ...importing(PACKAGE_NAME)]);
    // Barrels can import each other, so each is read again when one that it imports has grown.
    const pending = new Set(this.reached);
    for (const file of pending) {
      pending.delete(file);
      const names = this.readReexports(file);
      if (names.size <= this.reexportsIn(file).size) continue;
      this.reexports.set(file, names);
      for (const importer of this.importers.get(file) ?? []) pending.add(importer);
    }
  }

  linksOf(file: string): readonly Link[] {
    return this.links.get(file) ?? [];
  }

  /** These files, and those that import one at any distance. */
  withImporters(files: Iterable<string>): Set<string> {
    return closure(files, (file) => this.importers.get(file) ?? []);
  }

  /** The files that import code which moves, or that such code imports, at any distance. */
  besideMovedCode(): Set<string> {
    const moved = [...this.reached].filter((file) => this.isMoved(file));
    const imported = closure(moved, (file) =>
      this.linksOf(file).flatMap(({ target }) => target ?? []),
    );
    return new Set([...imported, ...this.withImporters(moved)]);
  }

  /** Whether the results that `file` exports are made by code that this command moves. */
  isMoved(file: string | undefined): boolean {
    return file !== undefined && this.reached.has(file) && this.files.get(file)?.mayChange === true;
  }

  /** Whether a result in `file` that no import explains, such as a parameter, is one that moves. */
  hasMovedValues(file: string): boolean {
    return (
      this.reached.has(file) ||
      (!this.isEverLoaded && (manifestOf(file)?.needs.has("neverthrow") ?? false))
    );
  }

  /** Whether `file` has anything to rewrite or to report. No other is parsed, so no other can fail. */
  concerns(file: string): boolean {
    const text = this.files.get(file)?.text ?? "";
    if (/["']neverthrow["']/.test(text)) return true;
    const isUsed = this.reached.size > 0 || this.isEverLoaded || this.hasMovedValues(file);
    if (isUsed && CALLED.test(text)) return true;
    return this.linksOf(file).some((link) => takes(link, this.reexportsThrough(link)));
  }

  /** Records the exports of `file` that are left, and tells whether there are more than before. */
  leaveExports(file: string, names: readonly string[]): boolean {
    const isMore = names.length > (this.leftExports.get(file)?.length ?? 0);
    if (isMore) this.leftExports.set(file, names);
    return isMore;
  }

  /** Whether the export `name` of `file` is left, there or in a file that it re-exports. */
  isLeftExport(file: string | undefined, name: string): boolean {
    const sources = closure(file && this.leftExports.size > 0 ? [file] : [], (source) =>
      this.linksOf(source).flatMap(({ kind, target, names }) =>
        kind === "export" && target && (names?.includes(name) ?? true) ? target : [],
      ),
    );
    return [...sources].some((source) => this.leftExports.get(source)?.includes(name));
  }

  /** What a link to a module can import that is neverthrow's. */
  reexportsThrough(link: Link | undefined): Reexports {
    return link?.specifier === "neverthrow" ? NEVERTHROW : this.reexportsIn(link?.target);
  }

  /** The links of `file`, by their specifiers. */
  modulesOf(file: string): ReadonlyMap<string | undefined, Link> {
    return new Map(this.linksOf(file).map((link) => [link.specifier, link]));
  }

  reexportsIn(file: string | undefined): Reexports {
    return this.reexports.get(file ?? "") ?? new Map();
  }

  private readReexports(file: string): Reexports {
    const names = new Map<string, string>();
    const text = this.files.get(file)?.text ?? "";
    if (!/\bexport\s*(type\s*)?[{*]/.test(text)) return names;
    // A file that cannot be parsed is reported in its own turn.
    const parsed = tryCatch(() => parse(text, file)).flatten();
    const entries = parsed.ok
      ? parsed.value.module.staticExports.flatMap((each) => each.entries)
      : [];
    const modules = this.modulesOf(file);
    // Those of `export *` go first, since any other of the same name hides one.
    const stars = entries.filter(({ exportName }) => !exportName.name);
    for (const { moduleRequest, exportName, importName } of [
      ...stars,
      ...entries.filter(({ exportName }) => exportName.name),
    ]) {
      const [specifier, exported] = [moduleRequest?.value, exportName.name];
      const theirs = this.reexportsThrough(specifier ? modules.get(specifier) : undefined);
      const asNamespace = specifier === "neverthrow" ? "" : undefined;
      const original = importName.name ? theirs.get(importName.name) : asNamespace;
      if (!exported) for (const pair of theirs) names.set(...pair);
      else if (original === undefined) names.delete(exported);
      else names.set(exported, original);
    }
    return names;
  }
}

/** Whether it has `require` or `import()` of neverthrow, and no import declaration. */
export function onlyLoadsNeverthrow(text: string): boolean {
  return LOADED.test(text) && !STATIC_IMPORT.test(text);
}
