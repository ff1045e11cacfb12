// What the report says of a site that was left, or that behaves differently now.

export const LEFT = {
  mention:
    "Not rewritten: only an import declaration is. Import from try-blocks where these names are used.",
  reexport:
    "Not rewritten: only an import declaration is, while other code may need this export. Import from try-blocks there, and remove it.",
  loaded:
    "Not rewritten, nor is the rest of this file: write an import declaration, and run this again.",
  aside:
    "Not rewritten: this is behind a symbolic link or in a dot folder. Name its real path to include it.",
  kind: "Not rewritten: the command cannot read this kind of file. Follow the table in docs/migrating.md.",
  markup:
    "Not rewritten: this component uses neverthrow outside its script. Follow the table in docs/migrating.md.",
  comment:
    "Not rewritten: a comment has this type. Change it there, and import it from try-blocks.",
  unknownModule:
    "Not rewritten: this module is none of the given files. If it re-exports neverthrow, import from that, and run this again.",
  use: "Not rewritten: this use of neverthrow has no direct counterpart. See the table in docs/migrating.md.",
  body: "Not rewritten: write the generator inside the call to safeTry, and run this again.",
  throwable:
    "Not rewritten: write (...args) => tryCatch(() => f(...args), { map }), or use tryCatchAsync.",
  method: "Not rewritten: if this is neverthrow's method, see the table in docs/migrating.md.",
  typeArguments:
    "Not rewritten: if this is a Result's method, annotate its callback in place of the type arguments.",
} as const;

export const DIFFERS = {
  tee: "An exception in this callback was swallowed, and now passes through. Catch it there if you relied on that.",
  later:
    "This callback ran at once, and now runs a tick later. Await the chain before code that relies on it.",
  cleanup: "This cleanup was skipped on a failure, and now runs. Check that it may.",
  unwrap:
    "Here and below, unwrapping the wrong variant now throws an Error with a cause. Update what catches it.",
  promise:
    "If this is a promise, it was held in the result, and is now awaited. Wrap it in an object to keep it pending.",
  repeated:
    "This argument was evaluated once, and now is at each use. Move it to a constant if that matters.",
  typeArguments:
    "These type arguments are gone. If the type was not the inferred one, annotate the value or the callback.",
  infer: "infer from a Result now gives unknown. Use OutputOf and ErrorOf.",
  thenable:
    "If this function can return a promise, it was held in the result, and tryCatch now throws. Use tryCatchAsync.",
  runner:
    "If this generator's runner reads what it yields, it gets no Err now. Run it in tryUnion.",
  variant: "Ok and Err make a Result, and not one variant. Test .ok where its variant is needed.",
} as const;

/** For a file that only speaks of neverthrow, such as a package.json. */
export const NAMED = "This still names neverthrow.";

export function isLeft(note: string): boolean {
  return Object.values<string>(LEFT).includes(note);
}
