// Bodies and values that do not come from this realm's native generators and this copy.
import { runInNewContext } from "node:vm";
import { buildSync } from "esbuild";
import * as library from "try-blocks";
import ts from "typescript-5.9";
import { describe, expect, test } from "vitest";
import { root } from "../support/project.js";
import { untyped } from "../support/testing.js";

const { Err, None, Ok, Option, toPlain, tryBlock, tryBlockAs, tryMap } = library;

test("a frozen, bound, named or reused body runs, and a named one is not changed", () => {
  function* named() {
    return yield* Ok(1);
  }
  const { prototype } = named;
  const [anonymous] = [
    function* () {
      yield* Err(1);
    },
  ];
  const bodies = [
    named,
    named.bind(null),
    Object.freeze(function* () {
      return 1;
    }),
    anonymous,
    anonymous,
  ];
  expect(bodies.map((body) => untyped(tryBlock)(body))).toEqual([
    Ok(1),
    Ok(1),
    Ok(1),
    Err(1),
    Err(1),
  ]);
  expect(named.prototype).toBe(prototype);
});

const program = `
  var log = [];
  function* helper(step) { try { return yield* step; } finally { log.push("helper"); } }
  var run = (step) => tryBlock(function* () { try { return 1 + (yield* helper(step)); } finally { log.push("sync"); } });
  var runLater = tryFn(async function* (step) { try { return 1 + (yield* await step); } finally { await null; log.push("async"); } });
  (async () => [run(Ok(1)), run(Err("e")), await runLater(Ok(1)), await runLater(Err("e")), log.join()])();`;

const lowered = (target: ts.ScriptTarget) =>
  ts.transpile(program, { target, downlevelIteration: true });

test.each([
  ["another realm's native", program],
  ["TypeScript's ES5", lowered(ts.ScriptTarget.ES5)],
  ["TypeScript's ES2017", lowered(ts.ScriptTarget.ES2017)],
  // esbuild's own helper mishandles an `await` in `finally`. See test/toolchains.
  [
    "esbuild's ES2015",
    buildSync({
      stdin: { contents: program.replace("await null;", "") },
      target: "es2015",
      write: false,
    }).outputFiles[0]!.text,
  ],
])("%s generators work", async (_name, code) => {
  const results = await runInNewContext(code, { ...library });
  expect([...results]).toEqual([
    Ok(2),
    Err("e"),
    Ok(2),
    Err("e"),
    "helper,sync,helper,sync,async,async",
  ]);
});

test("the library works when it is down-levelled along with its caller", async () => {
  const contents = `import { Err, Ok, tryBlock, tryFn } from "try-blocks";
    const add = tryFn(async function* (step) { return 1 + (yield* await step); });
    globalThis.results = Promise.all([add(Ok(1)), add(Err("e")), tryBlock(function* () { yield* Err("f"); })]);`;
  const bundle = buildSync({
    stdin: { contents, resolveDir: root },
    bundle: true,
    target: "es2015",
    write: false,
  });
  const results = await runInNewContext(`${bundle.outputFiles[0]!.text}; results`);
  expect([...results].map((result) => result.value ?? result.error)).toEqual([2, "e", "f"]);
});

describe("a second copy of the package, in another realm", () => {
  const bundle = buildSync({
    entryPoints: [`${root}/dist/index.js`],
    bundle: true,
    globalName: "copy",
    write: false,
  });
  const copy: typeof library = runInNewContext(`${bundle.outputFiles[0]!.text}; copy`);

  test("has values that work in our blocks", () => {
    const failure = copy.Err("e");
    expect(
      tryBlock(function* () {
        return yield* copy.Ok(1);
      }),
    ).toEqual(Ok(1));
    expect(
      tryBlock(function* () {
        yield* failure;
      }),
    ).toBe(failure);
    expect(tryMap([1], () => failure)).toBe(failure);
    expect(toPlain(copy.Some(failure))).toEqual({ $try: "ok", value: { $try: "err", value: "e" } });
  });

  test("has failures that our runners convert", () => {
    const runner = tryBlockAs<library.Result<void, number>>()
      .from(
        (e): e is string => e === "e",
        () => 1,
      )
      .fromResidual(Option, () => Err(2));
    expect([
      runner(function* () {
        yield* copy.Err("e");
      }),
      runner(function* () {
        yield* copy.None;
      }),
    ]).toEqual([Err(1), Err(2)]);
  });

  test("has blocks that take our values", () => {
    expect(
      copy.tryBlock(function* () {
        yield* Ok(1).toOption();
        yield* None;
      }),
    ).toBe(None);
  });
});
