// Two copies of the package with different versions, as a library and its application may have.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { otherCopy } from "../../test/released/other-copy.js";
import { compile, createProject, installCopy, versions } from "../../test/support/project.js";
import { projectWithRefusals } from "../../test/support/refusals.js";

const preludeFor = (ours: string, theirs: string) => `import { expectTypeOf } from "expect-type";
import * as A from "${ours}";
import * as B from "${theirs}";
class Io extends Error { readonly kind = "io" } class Parse extends Error { readonly kind = "parse" }
declare const r: B.Result<number, Io>, o: B.Option<number>, f: B.ControlFlow<string, number>, c: B.AsyncResult<number, Io>, own: A.Result<number, Parse>;
`;

const lines = `const r1: A.Result<number, Io> = r;
const o1: A.Option<number> = o;
const f1: A.ControlFlow<string, number> = f;
const c1: A.AsyncResult<number, Io> = c;
const back: B.Result<number, Parse> = own;
expectTypeOf(A.tryBlock(function* () { return yield* r; })).toEqualTypeOf<A.Result<number, Io>>();
expectTypeOf(A.tryUnion(function* () { yield* own; return yield* r; })).toEqualTypeOf<A.Result<number, Io | Parse>>();
expectTypeOf(A.tryUnion(async function* () { yield* own; return yield* c; })).toEqualTypeOf<Promise<A.Result<number, Io | Parse>>>();
expectTypeOf(A.tryBlockAs<A.Result<A._, Io | Parse>>()(function* () { yield* own; return yield* r; })).toEqualTypeOf<A.Result<number, Io | Parse>>();
expectTypeOf(own.andThen(() => r)).toEqualTypeOf<A.Result<number, Io | Parse>>();
expectTypeOf(A.AsyncResult(own).andThen(() => c)).toEqualTypeOf<A.AsyncResult<number, Io | Parse>>();
expectTypeOf(A.tryCollect([own, r])).toEqualTypeOf<A.Result<[number, number], Io | Parse>>();
expectTypeOf(A.tryBlock(function* () { return (yield* o) + (yield* A.Some(1)); })).toEqualTypeOf<A.Option<number>>();
function* helper() { return yield* r; }
expectTypeOf(A.tryUnion(function* () { yield* own; return yield* helper(); })).toEqualTypeOf<A.Result<number, Io | Parse>>();
function* ann(): Generator<A.Yields<A.Err<Io>>, number> { return yield* r; }
expectTypeOf(A.toPlain(r)).toEqualTypeOf<A.Plain<A.Result<number, Io>>>();
expectTypeOf(A.tryBlockAs<A.Result<A._, string>>().from(A.SchemaError, String)(function* () { yield* B.Err(new B.SchemaError([])); })).toEqualTypeOf<A.Result<void, string>>();
const se = (): A.Result<void, A.PlainFormError> => A.tryBlock(function* () { yield* B.resultFromPlain(1); });
expectTypeOf(A.tryBlock(function* () { return yield* A.labelled("a", function* (a) { return yield* a(r); }); })).toEqualTypeOf<A.Result<A.Result<number, Io>, never>>();
const u: A.Result<number, Io> = B.tryBlock(function* () { return yield* r1; });
expectTypeOf(A.tryBlock(function* () { yield* A.Err(new Io()); return yield* r; })).toEqualTypeOf<A.Result<number, Io>>();`.split(
  "\n",
);

const refusals = `
// @ts-expect-error is not assignable
const wrong: A.Result<number, Parse> = r;
// @ts-expect-error is not assignable
const wrongLater: A.AsyncResult<string, Io> = c;
// @ts-expect-error Mixed error types
A.tryBlock(function* () { yield* own; yield* r; });
// @ts-expect-error No conversion
A.tryBlockAs<A.Result<A._, string>>().from(A.SchemaError, String)(function* () { yield* B.resultFromPlain(1); });`;

// The other copy may be too old to have this function.
const guard = `
import { isVariant } from "try-blocks";
const Theirs = B.errorEnum("Theirs", { Gone: (id: string) => ({ id }), Busy: {} });
declare const failure: B.VariantOf<typeof Theirs> | Io;
expectTypeOf(isVariant(failure, Theirs.Gone) ? failure.id : null).toEqualTypeOf<string | null>();
expectTypeOf(isVariant(failure, Theirs) ? null : failure).toEqualTypeOf<Io | null>();`;

// Assignability alone would miss a method that is optional, or that only one variant has.
const sameMethods = [
  "Ok<1>",
  "Err<1>",
  "Some<1>",
  "None",
  "Continue<1>",
  "Break<1>",
  "AsyncResult<1, 2>",
]
  .map(
    (type) => `expectTypeOf<keyof A.${type} & string>().toEqualTypeOf<keyof B.${type} & string>();`,
  )
  .join("\n");

const directions = [{ ours: "try-blocks", theirs: "twin" }];
// Two copies of one build are the same either way round.
if (otherCopy.isRelease) directions.push({ ours: "twin", theirs: "try-blocks" });

describe.each(directions)("$ours takes the values of $theirs", ({ ours, theirs }) => {
  const prelude = preludeFor(ours, theirs);
  const { folder, check } = projectWithRefusals(`${otherCopy.name}-${ours}`, {
    "main.ts": prelude + [...lines, sameMethods, guard].join("\n") + refusals,
  });
  installCopy(folder, "twin", otherCopy.folder);

  test.each(versions)("on TypeScript %s", async (version) => {
    expect(await check(version)).toEqual({ unmet: [], unexpected: [] });
  });

  // How deep the compiler goes depends on what it has compared before. These are the deepest,
  // each alone, on the oldest compiler of this run.
  test.each(lines.filter((line) => /^const [oc]1|A\.Some|tryUnion\(async/.test(line)))(
    "%s",
    async (line) => {
      const alone = createProject(`${otherCopy.name}-alone`, { "main.ts": prelude + line });
      installCopy(alone, "twin", otherCopy.folder);
      expect(await compile(versions[0]!, alone)).toEqual([]);
    },
  );
});

test("one added method would make the other copy's results unassignable", async () => {
  const folder = createProject(`${otherCopy.name}-added`, {
    "main.ts": preludeFor("try-blocks", "twin") + lines[0],
  });
  installCopy(folder, "twin", otherCopy.folder);
  const path = join(folder, "node_modules/try-blocks/dist/cjs/families/result.d.ts");
  writeFileSync(path, readFileSync(path, "utf8").replace(/^ +isOkAnd\b/m, "added(): void;\n$&"));
  expect(await compile("7", folder)).toMatchObject([
    { file: "main.ts", message: expect.stringContaining("'added' is missing") },
  ]);
});
