// The fixtures are declarations as each release emitted them, and must stay as they are.
import { expect, test } from "vitest";
import { readFiles, versions } from "../../test/support/project.js";
import { projectWithRefusals } from "../../test/support/refusals.js";

const usage = `
import { expectTypeOf } from "expect-type";
import { AsyncResult, type Err, type Label, type Option, type Result, type Yields, labelled, tryBlock, tryUnion } from "try-blocks";
import * as old from "./helpers.js";
import type { Io, Tagged, TwinA, TwinB } from "./helpers.js";
declare const step: Result<number, "late">;

expectTypeOf(tryBlock(old.one)).toEqualTypeOf<Result<number, Io>>();
expectTypeOf(tryBlock(old.repeated)).toEqualTypeOf<Result<void, Io | TwinA>>();
expectTypeOf(tryUnion(old.twins)).toEqualTypeOf<Result<void, TwinA | TwinB>>();
expectTypeOf(tryUnion(old.builtIn)).toEqualTypeOf<Result<void, RangeError | TypeError>>();
expectTypeOf(tryBlock(old.plain)).toEqualTypeOf<Result<void, Error>>();
expectTypeOf(tryBlock(old.anything)).toEqualTypeOf<Result<void, unknown>>();
expectTypeOf(tryUnion(old.tagged)).toEqualTypeOf<Result<void, string | Tagged>>();
expectTypeOf(tryBlock(old.optional)).toEqualTypeOf<Option<number>>();
expectTypeOf(tryUnion(() => old.generic(step))).toEqualTypeOf<Promise<Result<number, Io | "late">>>();
expectTypeOf(tryBlock(old.stated)).toEqualTypeOf<Result<number, Io>>();
expectTypeOf(tryUnion(old.delegating)).toEqualTypeOf<Result<void, Io | TwinA>>();

function* annotated(): Generator<Yields<Err<Io | TwinA>>, void> {
  yield* old.repeated();
}
expectTypeOf(tryBlock(annotated)).toEqualTypeOf<Result<void, Io | TwinA>>();
// @ts-expect-error Mixed error types
tryBlock(old.twins);
// @ts-expect-error Missing star
tryBlock(function* () { yield step; });
// @ts-expect-error An AsyncResult needs an async block
tryUnion(function* () { yield* old.anything(); yield* AsyncResult(step); });
function* hiding(row: Label<"row">): Generator<Yields<Err<Io>>, void, undefined> {
  // @ts-expect-error NeedsAsync
  yield* AsyncResult(step);
  // @ts-expect-error ToLabel
  yield* row(step);
}
`;

const withLabel = `
expectTypeOf(tryBlock(function* () { return yield* labelled("row", old.row); }))
  .toEqualTypeOf<Result<Result<number, Io>, TwinA>>();
`;

const fixtures = readFiles(["type-tests/old-declarations"], /\.d\.txt$/);
const { check } = projectWithRefusals("released", {
  "first/helpers.d.ts": fixtures["type-tests/old-declarations/first-release.d.txt"]!,
  "first/usage.ts": usage,
  "second/helpers.d.ts": fixtures["type-tests/old-declarations/second-release.d.txt"]!,
  "second/usage.ts": usage + withLabel,
});

test.each(versions)("released helpers keep their types on TypeScript %s", async (version) => {
  expect(await check(version)).toEqual({ unmet: [], unexpected: [] });
});
