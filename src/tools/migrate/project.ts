// What the files of a project show, together, of where neverthrow's values go.
import { PACKAGE_NAME } from "../shared/packages.js";
import { isComponent, isTypeScript } from "../shared/scripts.js";
import { closure, lists } from "./collections.js";
import { METHODS, RETYPED } from "./methods.js";
import { type Reference, mayRunCode, referencesIn, takes } from "./references.js";
import { Resolver } from "./resolve.js";
import type { Source } from "./sources.js";

export interface Module extends Source {
  readonly project: Project;
  readonly links: Link[];
  /** The links to it that take this name, or `*`. With no name, all of them. */
  readonly takers: (name: string | void) => Link[];
  /** A barrel has some. */
  reexports: Reexports;
  /** The exports that still give neverthrow's values, because a site in them is left. */
  readonly leftExports: Set<string | undefined>;
  /** Whether it imports either library, or a file that does, at any distance. */
  isReached?: boolean;
  /** Of a barrel, whether importing it may run code, of its own or of another module. */
  runsCode?: boolean;
  /** The note for each of its exports of neverthrow. With none, they are removed. */
  keepsExports?: string | undefined;
}

export interface Link extends Reference {
  readonly from: Module;
  /** As `Resolver.trace` gives it. */
  readonly target: string | undefined;
  readonly to: Module | undefined;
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

/** What a link can import that is neverthrow's. */
export const reexportsThrough = (link: Link | undefined): Reexports =>
  link?.specifier === "neverthrow" ? NEVERTHROW : (link?.to?.reexports ?? new Map());

export const takesNeverthrow = (link: Link): boolean => takes(link, reexportsThrough(link));

/** Whether the results that it exports are made by code that this command moves. */
export const isMoved = (module?: Module): boolean => Boolean(module?.isReached && module.mayChange);

/** These files, and those that import one at any distance. */
export const withImporters = (modules: Iterable<Module>): Set<Module> =>
  closure(modules, ({ takers }) => takers().map(({ from }) => from));

/** These files, and those that one imports at any distance. */
export const withImported = (modules: Iterable<Module>): Set<Module> =>
  closure(modules, ({ links }) => links.flatMap(({ to }) => to ?? []));

/** Records that an export is left, there and where it is re-exported. Gives the files that newly take one. */
export function leaveExport({ leftExports, takers }: Module, name: string): Module[] {
  if (leftExports.has(name)) return [];
  leftExports.add(name);
  return [...takers(name), ...takers("*")].flatMap(({ kind, from, exported = name }) =>
    kind === "export" ? leaveExport(from, exported) : from,
  );
}

function readReexports({ links }: Module): Reexports {
  // Those of `export *` go first, since any other of the same name hides one.
  const stars = links.filter((it) => it.kind === "export" && !it.names && !it.exported);
  const found = new Map(stars.flatMap((link) => [...reexportsThrough(link)]));
  for (const link of links) {
    const { specifier, names, exported = "" } = link;
    const asNamespace = specifier === "neverthrow" ? "" : undefined;
    const original = names ? reexportsThrough(link).get(names[0] ?? "") : asNamespace;
    if (exported && original !== undefined) found.set(exported, original);
    else found.delete(exported);
  }
  return found;
}

export class Project {
  readonly modules: readonly Module[];
  readonly resolver: Resolver;
  /** The names of neverthrow's methods that some file declares for an object of its own. */
  readonly ownMethods = new Set<string>();
  /** Those of every barrel, any of which an import that cannot be traced may take. */
  readonly reexports: Reexports;
  private readonly isEverLoaded: boolean;
  private readonly isEverNamed: boolean;

  constructor(sources: readonly Source[]) {
    this.modules = sources.map((source) => ({
      ...source,
      project: this,
      links: [],
      takers: lists(),
      reexports: new Map(),
      leftExports: new Set(),
    }));
    const code = new Map(this.modules.filter((it) => it.isCode).map((it) => [it.real, it]));
    this.resolver = new Resolver(code.keys());
    for (const [real, from] of code) {
      for (const [, name = ""] of from.text.matchAll(DECLARED)) this.ownMethods.add(name);
      for (const each of referencesIn(from.text, real)) {
        const target = each.specifier && this.resolver.trace(each.specifier, real);
        if (each.isGuess && !target) continue;
        const link = { ...each, from, target, to: code.get(target ?? "") };
        from.links.push(link);
        for (const name of [undefined, ...(link.names ?? ["*"])]) link.to?.takers(name).push(link);
      }
    }
    const having = (test: (link: Link) => boolean): Module[] =>
      this.modules.filter(({ links }) => links.some(test));
    // A run that was cut short has moved some files already.
    const pending = withImporters(having((link) => isLibrary(link) && link.kind !== "load"));
    this.isEverNamed = having(isLibrary).length > 0;
    const loading = having(
      (it) => it.specifier === "neverthrow" && it.kind === "load" && !it.isInert,
    );
    this.isEverLoaded = loading.length > 0;
    // Barrels can import each other, so each is read again when one that it imports has grown.
    for (const module of pending) {
      pending.delete(module);
      module.isReached = true;
      const names = readReexports(module);
      if (isComponent(module.real) || names.size <= module.reexports.size) continue;
      module.reexports = names;
      for (const { from } of module.takers()) pending.add(from);
    }
    const barrels = this.modules.filter(({ reexports }) => reexports.size > 0);
    this.reexports = new Map(barrels.flatMap(({ reexports }) => [...reexports]));
    const running = closure(
      [...withImported(barrels)].filter(
        ({ links, text, real }) =>
          links.some((it) => !(it.isInert || it.to || isLibrary(it))) || mayRunCode(text, real),
      ),
      ({ takers }) => takers().flatMap((link) => (link.isInert ? [] : link.from)),
    );
    for (const module of running) module.runsCode = true;
  }

  /** Whether a result in it that no import explains, such as a parameter, is one that moves. */
  hasMovedValues({ isReached, manifest }: Module): boolean {
    return Boolean(isReached || (!this.isEverLoaded && manifest?.needs.has("neverthrow")));
  }

  /** Whether it has anything to rewrite or to report. No other file can fail. */
  concerns(module: Module): boolean {
    const text = module.isCode ? module.text : "";
    const isUsed = this.isEverNamed || this.hasMovedValues(module);
    if (/["']neverthrow["']/.test(text) || (isUsed && CALLED.test(text))) return true;
    const mayHaveTypes = isMoved(module) && (isTypeScript(module.real) || isComponent(module.real));
    return module.links.some(takesNeverthrow) || (mayHaveTypes && GIVEN_TYPES.test(text));
  }
}
