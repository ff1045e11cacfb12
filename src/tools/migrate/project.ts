// What the files of a project show, together, of where neverthrow's values go.
import { PACKAGE_NAME } from "../shared/packages.js";
import { isComponent } from "../shared/scripts.js";
import { closure, lists, memoize } from "./collections.js";
import { manifestOf } from "./manifests.js";
import { METHODS, RETYPED } from "./methods.js";
import { type Module, type Reference, readModule, takes } from "./references.js";
import { Resolver } from "./resolve.js";
import type { Source } from "./sources.js";

/** A reference in `file`. `target` is as `Resolver.trace` gives it. */
export interface Link extends Reference {
  readonly file: string;
  readonly target: string | undefined;
}

/** The exports of a module that are neverthrow's, each with its name there. A namespace has "". */
export type Reexports = ReadonlyMap<string, string>;

const NEVERTHROW: Reexports = new Map(
  "Err Ok Result ResultAsync err errAsync fromAsyncThrowable fromPromise fromSafePromise fromThrowable ok okAsync safeTry"
    .split(" ")
    .map((name) => [name, name]),
);

const METHOD_NAMES = [...METHODS.keys()].join("|");
const DECLARED = new RegExp(
  `(?:^|[{,;]|\\b(?:async|public|static))[ \\t]*(${METHOD_NAMES})\\s*[<(:=]`,
  "gm",
);
const CALLED = new RegExp(`\\.(${METHOD_NAMES})\\b`);
const GIVEN_TYPES = new RegExp(`\\.(${RETYPED.join("|")})<`);

const isLibrary = ({ specifier }: Link): boolean =>
  specifier === "neverthrow" || specifier === PACKAGE_NAME;

/** Whether it is a `require` or an `import()` of neverthrow. */
export const loadsNeverthrow = ({ specifier, kind, isType }: Link): boolean =>
  specifier === "neverthrow" && kind === "load" && !isType;

export class Project {
  readonly files: ReadonlyMap<string, Source>;
  readonly resolver: Resolver;
  /** The names of neverthrow's methods that some file declares for an object of its own. */
  readonly ownMethods = new Set<string>();
  /** The files that import either library, or import one that does, at any distance. */
  readonly reached: ReadonlySet<string>;
  /** By barrel file. */
  readonly reexports: Map<string, Reexports> = new Map();
  readonly linksOf: (file: string) => Link[] = lists();
  /** By a file, all the links to it. By a file and a name or `*`, those that take that. */
  private readonly linksTo = lists<string | undefined, Link>();
  /** By a file and a name, the exports that still give neverthrow's values. */
  private readonly leftExports = new Set<string>();
  private readonly modules = new Map<string, Module>();
  private readonly runningCode: ReadonlySet<string | undefined>;
  private readonly isEverLoaded: boolean;

  constructor(files: ReadonlyMap<string, Source>) {
    this.files = files;
    this.resolver = new Resolver(files.keys());
    for (const [file, { code }] of files) {
      for (const [, name = ""] of code.matchAll(DECLARED)) this.ownMethods.add(name);
      const module = readModule(code, file);
      this.modules.set(file, module);
      for (const each of module.references) {
        const link = {
          ...each,
          file,
          target: each.specifier && this.targetsOf(file)(each.specifier),
        };
        this.linksOf(file).push(link);
        this.linksTo(link.target).push(link);
        for (const name of link.names ?? ["*"]) this.linksTo(`${link.target}\0${name}`).push(link);
      }
    }
    const having = (test: (link: Link) => boolean): string[] =>
      [...files.keys()].filter((file) => this.linksOf(file).some(test));
    this.isEverLoaded = having(loadsNeverthrow).length > 0;
    // A run that was cut short has moved some files already.
    this.reached = this.withImporters(having((link) => isLibrary(link) && link.kind !== "load"));
    const running = [...files.keys()].filter((file) => this.modules.get(file)?.runsCode);
    const unknown = having(
      (link) => !(link.isType || isLibrary(link) || files.has(link.target ?? "")),
    );
    this.runningCode = closure([...running, ...unknown], (file) =>
      this.linksTo(file).flatMap((link) => (link.isType ? [] : link.file)),
    );
    // Barrels can import each other, so each is read again when one that it imports has grown.
    const pending = new Set(this.reached);
    for (const file of pending) {
      pending.delete(file);
      const names = this.readReexports(file);
      if (isComponent(file) || names.size <= this.reexportsIn(file).size) continue;
      this.reexports.set(file, names);
      for (const link of this.linksTo(file)) pending.add(link.file);
    }
  }

  /** For a file, where each of its specifiers leads. */
  readonly targetsOf: (file: string) => (specifier: string) => string | undefined = memoize(
    (file) => memoize((specifier) => this.resolver.trace(specifier, file)),
  );

  /** These files, and those that import one at any distance. */
  withImporters(files: Iterable<string>): Set<string> {
    return closure(files, (file) => this.linksTo(file).map((link) => link.file));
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
  isMoved(file = ""): boolean {
    return this.reached.has(file) && this.files.get(file)?.mayChange === true;
  }

  /** Whether that import in `file` may run code, in the module itself or in one that it imports. */
  runsCode(file: string, specifier: string): boolean {
    return this.runningCode.has(this.targetsOf(file)(specifier));
  }

  /** Whether a result in `file` that no import explains, such as a parameter, is one that moves. */
  hasMovedValues(file: string): boolean {
    return (
      this.reached.has(file) ||
      (!this.isEverLoaded && (manifestOf(file)?.needs.has("neverthrow") ?? false))
    );
  }

  /** Whether `file` has anything to rewrite or to report. No other can fail. */
  concerns(file: string): boolean {
    const code = this.files.get(file)?.code ?? "";
    if (/["']neverthrow["']/.test(code)) return true;
    const isUsed = this.reached.size > 0 || this.isEverLoaded || this.hasMovedValues(file);
    if ((isUsed && CALLED.test(code)) || (this.isMoved(file) && GIVEN_TYPES.test(code)))
      return true;
    return this.linksOf(file).some((link) => takes(link, this.reexportsFrom(file, link.specifier)));
  }

  /** Records that an export is left, there and where it is re-exported. Gives the files that newly take one. */
  leaveExport(file: string, name: string): string[] {
    const key = `${file}\0${name}`;
    if (this.leftExports.has(key)) return [];
    this.leftExports.add(key);
    return [...this.linksTo(key), ...this.linksTo(`${file}\0*`)].flatMap((link) =>
      link.kind === "export" ? this.leaveExport(link.file, link.exported ?? name) : link.file,
    );
  }

  isLeftExport(file: string | undefined, name: string): boolean {
    return this.leftExports.has(`${file}\0${name}`);
  }

  /** What `file` can import from `specifier` that is neverthrow's. */
  reexportsFrom(file: string, specifier: string | undefined): Reexports {
    if (specifier === "neverthrow") return NEVERTHROW;
    return this.reexportsIn(specifier && this.targetsOf(file)(specifier));
  }

  reexportsIn(file = ""): Reexports {
    return this.reexports.get(file) ?? new Map();
  }

  private readReexports(file: string): Reexports {
    const found = new Map<string, string>();
    for (const { kind, specifier, names, exported } of this.linksOf(file)) {
      if (kind !== "export") continue;
      const theirs = this.reexportsFrom(file, specifier);
      const original = names ? theirs.get(names[0] ?? "") : "";
      if (exported && original !== undefined) found.set(exported, original);
      // Any other export of the same name hides one of `export *`.
      for (const pair of exported ? [] : theirs)
        if (!this.modules.get(file)?.exported.has(pair[0])) found.set(...pair);
    }
    return found;
  }
}
