// What the report says of a site that was left, or that behaves differently now.

export const LEFT = {
  mention:
    "Not rewritten: only an import declaration is. Import from try-blocks where these names are used.",
  component: "Not rewritten: this is a component. Follow the table in docs/migrating.md.",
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
    "This promise was held in the result, and is now awaited. Wrap it in an object to keep it pending.",
  repeated:
    "This argument was evaluated once, and now is at each use. Move it to a constant if that matters.",
  variant:
    "Ok and Err make a Result, so this type is one now. Test .ok where its variant is needed.",
} as const;
