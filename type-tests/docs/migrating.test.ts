// Each row of the migration page's tables compiles, and has the type of the code that it replaces.
import { expect, test } from "vitest";
import { readPage, rowsIn } from "../../test/support/pages.js";
import { compile, createProject, versionsAfter54 } from "../../test/support/project.js";

const page = readPage("migrating");

/** The names that the rows use. `Chain` is the library's async result. */
const NAMES = `
  type T = number;
  type E = RangeError;
  class Failed extends Error { readonly kind = "failed"; }
  declare const x: T, e: E, promise: Promise<T>;
  declare const result: Result<T, E>, results: Result<T, E>[], pending: Promise<Result<T, E>>;
  declare const chains: Chain<T, E>[];
  declare function f(x: T): string;
  declare function load(x: T): Promise<string>;
  declare function map(exception: unknown): Failed;
  declare function check(x: T): Result<string, "odd">;
  declare function send(x: T): Chain<string, "offline">;`;

const IMPORTS = {
  neverthrow: `import { Err, Ok, Result, ResultAsync, type ResultAsync as Chain, err, errAsync,
    fromAsyncThrowable, fromPromise, fromSafePromise, fromThrowable, ok, okAsync, safeTry } from "neverthrow";`,
  "better-result": `import { Result } from "better-result"; type Chain<T, E> = Promise<Result<T, E>>;`,
  ours: `import { AsyncResult, type AsyncResult as Chain, Err, Ok, Result, tryCatch, tryCatchAsync,
    tryCollect, tryCollectAll, tryUnion, yeet } from "try-blocks";`,
};

/** What a type holds, whichever library it is from. */
const CONTENTS = `
  type Value<R> = R extends { value: infer V } ? V : never;
  type Failure<R> = R extends { error: infer E } ? E : never;
  type Contents<Type> = [Type] extends [(...args: infer Args) => infer Returned]
    ? { args: Args; returned: Contents<Returned> }
    : [Type] extends [PromiseLike<infer Settled>]
      ? { settled: Contents<Settled>; isChain: "andThen" extends keyof Type ? true : false }
      : [Type] extends [{ isOk(): boolean }]
        ? { value: Value<Type>; error: Failure<Type> }
        : Type;`;

function moduleOf(library: keyof typeof IMPORTS, cells: string[]): string {
  const rows = cells.map((code, index) =>
    /^\w+<.*>$/.test(code)
      ? `export declare const row${index}: ${code};`
      : `export const row${index} = ${code};`,
  );
  return [IMPORTS[library], NAMES, ...rows].join("\n");
}

test.each([
  ["neverthrow", "### Names", "### What compiles", 30],
  ["better-result", "## From better-result", "## From Effect", 10],
] as const)("the rows for %s", async (library, start, end, least) => {
  const rows = rowsIn(page.slice(page.indexOf(start), page.indexOf(end)));
  const [theirs = [], ours = []] = [0, 1].map((column) => rows.flatMap((row) => row[column]!));
  expect(theirs.length).toBeGreaterThan(least);
  expect(ours).toHaveLength(theirs.length);

  const comparisons = theirs.map(
    (_code, index) =>
      `expectTypeOf<Contents<typeof ours.row${index}>>().toEqualTypeOf<Contents<typeof theirs.row${index}>>();`,
  );
  const folder = createProject(`rows-${library}`, {
    "theirs.ts": moduleOf(library, theirs),
    "ours.ts": moduleOf("ours", ours),
    "same.ts": `${comparisons.join("\n")}${CONTENTS}
      import { expectTypeOf } from "expect-type";
      import type * as ours from "./ours.js";
      import type * as theirs from "./theirs.js";`,
  });
  for (const version of versionsAfter54) expect(await compile(version, folder)).toEqual([]);
});
