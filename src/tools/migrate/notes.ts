// What the report says of a site that was left, or that behaves differently now.

const DOCS = "node_modules/try-blocks/docs";
const MANUAL = `${DOCS}/migrating.md`;

export interface Note {
  readonly position: number;
  readonly text: string;
}

/** Each follows "Not rewritten:". */
export const LEFT = {
  mention: "only an import declaration is. Import from try-blocks where these names are used.",
  reexport:
    "only an import declaration is, and code that is left may need this export. Move that code, and run this again.",
  loaded:
    "this load is not moved, nor is the rest of this file. Write an import declaration, and run this again.",
  otherPath: 'import this from "neverthrow" itself, and run this again.',
  dependency: `this package still uses neverthrow. Convert any result that it gives or takes, as in ${MANUAL}.`,
  aside:
    "this is behind a symbolic link, in a dot folder or ignored by git. Name its real path, or regenerate it if it is ignored.",
  kind: `the command cannot read this kind of file. Follow the table in ${MANUAL}.`,
  markup: `this component uses neverthrow outside its script. Follow the table in ${MANUAL}.`,
  comment: "a comment has this type. Change it there, and import it from try-blocks.",
  untraced:
    "this import leads to none of the given files, and may take a re-export of neverthrow. Map it in tsconfig's paths, and run this again.",
  computed:
    "this import is computed, and may load a file that re-exports neverthrow. If it does not, remove those exports by hand.",
  wholeBarrel:
    "this takes the whole of a module that re-exports neverthrow. Import those names in an import declaration, and run this again.",
  entry:
    "this export of neverthrow may be public, through its package's entry. Remove it, or export try-blocks in its place, when the package's users can follow.",
  twin: "another file has this one's name, so an import of that may load this export of neverthrow. Remove it by hand.",
  autoImported:
    "this package has auto-imports, which may use this export of neverthrow. Import those names where they are used, and remove it.",
  notGiven:
    "this file was not given, and it uses neverthrow beside code that has moved. Name it too, and run this again.",
  flow: "this takes a value from a site that is left, or gives it one. Move that site, and run this again.",
  runner: `this runs a generator by hand, and a yield* no longer yields an Err. Run it in tryUnion: see "A wrapper around a block" in ${DOCS}/recipes.md.`,
  unsure: "another declaration may hide this import. Rename one of the two.",
  use: `this use of neverthrow has no direct counterpart. See the table in ${MANUAL}.`,
  body: "write the generator inside the call to safeTry, and run this again.",
  throwable: "write (...args) => tryCatch(() => f(...args), { map }), or use tryCatchAsync.",
  method: `if this is neverthrow's method, see the table in ${MANUAL}.`,
  typeArguments:
    "if this is a Result's method, annotate its callback in place of the type arguments.",
} as const;

export const DIFFERS = {
  tee: "An exception in this callback was swallowed, and now passes through. Catch it there if you relied on that.",
  later:
    "This callback ran at once, and now runs a tick later. Await the chain before code that relies on it.",
  cleanup: "This cleanup was skipped on a failure, and now runs. Check that it may.",
  unwrap:
    "Unwrapping the wrong variant now throws an Error with a cause, and not a plain object. Update what catches it.",
  through:
    "If this callback can return a promise, or either a Result or a chain, wrap its call in AsyncResult(…).",
  promise:
    "If this is a promise, it was held in the result, and is now awaited. Wrap it in an object to keep it pending.",
  repeated:
    "This argument was evaluated once, and now is at each use. Move it to a constant if that matters.",
  typeArguments:
    "These type arguments are gone. If the type was not the inferred one, annotate the value or the callback.",
  retyped: "If this is a Result's method, annotate its callback in place of the type arguments.",
  infer: "infer from a Result now gives unknown. Use OutputOf and ErrorOf.",
  thenable:
    "If this function can return a promise, it was held in the result, and tryCatch now throws. Use tryCatchAsync.",
  runner:
    "If this generator's runner reads what it yields, it gets no Err now. Run it in tryUnion.",
  variant: "Ok and Err make a Result, and not one variant. Test .ok where its variant is needed.",
} as const;

/** Differences that seldom matter where they occur, so the report only counts them. */
export const ROUTINE = {
  later:
    "A callback that ran at once now runs a tick later, in a chain that is returned or awaited.",
  unwrap: "Unwrapping the wrong variant now throws an Error with a cause.",
} as const;

/** These ask for nothing to be checked. */
export const FACTS = {
  removed: "Removed an export of neverthrow that nothing uses now.",
  named: "This still names neverthrow.",
} as const;

export const mayBeUsedBy = (path: string): string =>
  `${path} was not given, and may use this export of neverthrow. Name the whole project, and run this again.`;

/** In the order of the report. */
export const KINDS: readonly object[] = [LEFT, DIFFERS, FACTS, ROUTINE];

export const kindOf = (text: string): object =>
  KINDS.find((kind) => Object.values(kind).includes(text)) ?? LEFT;

export const isLeft = ({ text }: Note): boolean => kindOf(text) === LEFT;
