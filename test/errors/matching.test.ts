// Every place that takes a class: `only`, `from`, an enum's `from`, and a runner's target.
import { readFileSync } from "node:fs";
import { runInNewContext } from "node:vm";
import { Err, errorEnum, tryBlockAs, tryCatch } from "try-blocks";
import { expect, test, vi } from "vitest";
import * as z from "zod";
import { thrownBy, untyped } from "../support/testing.js";

/** Whether each way of naming `source` matches `error`. They must agree. */
function matches(source: unknown, error: unknown): boolean {
  const runAs = untyped(tryBlockAs);
  function* fail() {
    yield* Err(error);
  }
  const throws = (run: () => unknown) => !tryCatch(run).ok;
  const answers = new Set([
    !throws(() =>
      tryCatch(
        () => {
          throw error;
        },
        { only: untyped(source) },
      ),
    ),
    runAs().from(source, () => "converted")(fail).error === "converted",
    !throws(() => runAs(errorEnum("E", { V: { from: untyped(source) } }))(fail)),
    !throws(() => runAs(source)(fail)),
  ]);
  expect(answers.size).toBe(1);
  return answers.has(true);
}

const foreign = (code: string) => runInNewContext(code);

test("zod's ZodError is a class", () => {
  const { error } = z.number().safeParse("x");
  expect([matches(z.ZodError, error), matches(z.ZodError, new Error())]).toEqual([true, false]);
});

test.each([
  "function A() {}",
  '"use strict"; function A(code) { this.code = code; }',
  '"use strict"; function A(n) { this.read = function () { return n; }; }',
  "function check(a, b) { if (!(a instanceof b)) throw 1; } function A() { check(this, A); [].map(function () { return 1; }); }",
  "function B() {} function A() { return B.call(this) || this; } A.prototype = Object.create(B.prototype);",
  "function A() { return {}; } A.prototype.method = function () {};",
])("a lowered class is a class: %s", (code) => {
  const Lowered = foreign(`${code}; A`);
  expect([matches(Lowered, Object.create(Lowered.prototype)), matches(Lowered, {})]).toEqual([
    true,
    false,
  ]);
});

test("a guard is called, however it is written", () => {
  function isOne(value: unknown) {
    return value === 1;
  }
  const wrapped = foreign("(guard) => function () { return guard.apply(this, arguments); }")(isOne);
  for (const guard of [
    isOne,
    isOne.bind(null),
    vi.fn(isOne),
    wrapped,
    foreign("(function (n) { return n === 1; })"),
  ])
    expect([matches(guard, 1), matches(guard, 2)]).toEqual([true, false]);
});

test("the built-in errors match across realms, and their look-alikes do not", () => {
  const error = foreign("try { null.x } catch (error) { error }");
  expect([Error, TypeError, RangeError].map((source) => matches(source, error))).toEqual([
    true,
    true,
    false,
  ]);
  expect(
    matches(
      foreign("Error"),
      thrownBy(() => readFileSync("/no/such/file")),
    ),
  ).toBe(true);
  expect(matches(TypeError, foreign("new (class TypeError extends Error {})()"))).toBe(false);
});

test("the nearest class wins for another realm's error too", () => {
  const runner = untyped(tryBlockAs)()
    .from(Error, () => "far")
    .from(TypeError, () => "near");
  expect(
    runner(function* () {
      yield* Err(foreign("new TypeError()"));
    }),
  ).toEqual(Err("near"));
});

test.each([
  [String, "text"],
  [Number, 0],
  [Boolean, false],
  [BigInt, 1n],
  [Symbol, Symbol.for("s")],
  [Object, ""],
])("from %o converts a primitive", (source, error) => {
  const Wrapped = errorEnum("Wrapped", { Raw: { from: untyped(source) } });
  const runAs = untyped(tryBlockAs);
  function* fail() {
    yield* Err(error);
  }
  expect(runAs().from(source, (raw: unknown) => [raw])(fail).error).toEqual([error]);
  expect(runAs(Wrapped)(fail).error).toMatchObject({ tag: "Raw", cause: error });
});

test("a primitive goes to a guard, else to its nearest class, and null has no class", () => {
  const run = untyped(tryBlockAs)()
    .from(String, () => "String")
    .from(Object, () => "Object")
    .from(
      (error: unknown) => error === "guarded",
      () => "guard",
    )
    .fn(function* (error: unknown) {
      yield* Err(error);
    });
  expect(["guarded", "text", 1, null, undefined].map((error) => run(error).error)).toEqual([
    "guard",
    "String",
    "Object",
    null,
    undefined,
  ]);
});
