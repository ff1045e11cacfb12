// Two copies of the package, as when a library depends on another version than its application.
import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { compileFunction } from "node:vm";
import type * as Library from "try-blocks";
import { describe, expect, test } from "vitest";
import { otherCopy } from "../released/other-copy.js";
import { createProject, installCopy } from "../support/project.js";
import { untyped } from "../support/testing.js";

const folder = createProject(`${otherCopy.name}-run`, {});
installCopy(folder, "twin", otherCopy.folder);

async function load(name: string) {
  const dist = join(folder, "node_modules", name, "dist");
  const library: typeof Library = await import(join(dist, "index.js"));
  const runtime = await import(join(dist, "tools/compiler/runtime.js"));
  const { default: plugin } = await import(join(dist, "tools/unplugin.js"));
  return { name, dist, library, runtime, plugin };
}

const [today, twin] = [await load("try-blocks"), await load("twin")];

function sharedKeysOf({ dist }: typeof today): string[] {
  return readdirSync(dist, { recursive: true, encoding: "utf8" })
    .filter((path) => path.endsWith(".js"))
    .flatMap(
      (path) =>
        readFileSync(join(dist, path), "utf8").match(/(?<=Symbol\.for\(")try-blocks[^"]*/g) ?? [],
    );
}

// The tests of values, below, show that what is stored under each key has kept its meaning.
test("every key that the other copy shares is still shared", () => {
  const [kept, shared] = [sharedKeysOf(today), sharedKeysOf(twin)];
  expect(shared).toContain("try-blocks.variant");
  expect(shared.filter((key) => !kept.includes(key))).toEqual([]);
});

function namesOnPrototypes(value: object): string[] {
  const prototype = Object.getPrototypeOf(value);
  if (prototype === Object.prototype) return [];
  return [...Object.getOwnPropertyNames(prototype), ...namesOnPrototypes(prototype)];
}

/** Without a chain's private methods, which no other copy calls. */
function methodsOf({ library, dist }: typeof today, make: (library: typeof Library) => object) {
  const chain = readFileSync(join(dist, "cjs/async/chain.d.ts"), "utf8");
  const names = namesOnPrototypes(make(library));
  return new Set(names.filter((name) => !chain.includes(`private ${name};`)));
}

test.each<[string, (library: typeof Library) => object]>([
  ["a success", ({ Ok }) => Ok(1)],
  ["Err", ({ Err }) => Err(1)],
  ["None", ({ None }) => None],
  ["Break", ({ Break }) => Break(1)],
  ["a chain", ({ AsyncResult }) => AsyncResult.ok(1)],
])("%s has the same methods in both", (_, make) => {
  expect(methodsOf(today, make)).toContain("match");
  expect(methodsOf(today, make)).toEqual(methodsOf(twin, make));
});

describe.each([
  { host: today, guest: twin },
  { host: twin, guest: today },
])("$host.name takes the values of $guest.name", ({ host, guest }) => {
  const [ours, theirs] = [host.library, guest.library];
  const LoadError = theirs.errorEnum("LoadError", { Malformed: { from: SyntaxError } });
  type LoadError = Library.VariantOf<typeof LoadError>;
  const tryLoad = ours.tryBlockAs<Library.Result<Library._, LoadError>>(LoadError);
  const failWith = tryLoad.fn(function* (error: SyntaxError | LoadError) {
    yield* ours.Err(error);
  });

  test("a result and a chain are operands in the other's blocks", async () => {
    const failure = theirs.Err("late");
    const result = await ours.tryBlock(async function* () {
      const sum = (yield* theirs.Ok(1)) + (yield* theirs.AsyncResult.ok(2));
      return sum === 3 ? yield* failure : sum;
    });
    expect([theirs.Ok === ours.Ok, result === failure]).toEqual([false, true]);
    expect(theirs.AsyncResult.ok(1) instanceof ours.AsyncResult).toBe(true);
  });

  test("SchemaError and PlainFormError match, ahead of their base", () => {
    class Stricter extends ours.SchemaError {}
    const kindOf = ours
      .tryBlockAs<Library.Result<Library._, string>>((error) => typeof error === "string")
      .from(Error, () => "other")
      .from(ours.SchemaError, () => "schema")
      .from(Stricter, () => "stricter")
      .from(ours.PlainFormError, () => "form")
      .fn(function* (error: Error) {
        yield* ours.Err(error);
      });
    const errors = [
      new theirs.SchemaError([]),
      new theirs.PlainFormError(),
      new Stricter([]),
      new Error(),
    ];
    expect(errors.map((error) => kindOf(error).unwrapErr())).toEqual([
      "schema",
      "form",
      "stricter",
      "other",
    ]);
    expect(errors.map((error) => error instanceof ours.SchemaError)).toEqual([
      true,
      false,
      true,
      false,
    ]);
    expect(errors.map((error) => error instanceof Stricter)).toEqual([false, false, true, false]);
  });

  test("a value is known by its variant", () => {
    expect([theirs.Ok(1), theirs.Err(1), theirs.None].map(ours.isResult)).toEqual([
      true,
      true,
      false,
    ]);
    expect(ours.toPlain(theirs.Ok([theirs.None, theirs.Err(1), theirs.Break(2)]))).toEqual({
      $try: "ok",
      value: [{ $try: "none" }, { $try: "err", value: 1 }, { $try: "break", value: 2 }],
    });
  });

  test("an enum brings its conversions to the other's runner", () => {
    expect(failWith(new SyntaxError()).unwrapErr()).toBeInstanceOf(LoadError.Malformed);
  });

  test("a variant that the other's runner makes has a stack that starts in the application", () => {
    const result = ours
      .tryBlockAs<Library.Result<Library._, LoadError>>(LoadError)
      .from(
        SyntaxError,
        LoadError.Malformed,
      )(function* () {
      yield* ours.Err(new SyntaxError("bad"));
    });
    expect(result.unwrapErr().stack?.split("\n")[1]).toContain("copies.test.ts");
  });

  test("a variant that either has read from the plain form passes as its enum's", () => {
    const form = theirs.toPlain(theirs.Err(LoadError.Malformed(new SyntaxError())));
    for (const reader of [ours, theirs]) {
      const error = untyped(reader.resultFromPlain(form).unwrap().unwrapErr());
      expect(failWith(error).unwrapErr()).toBe(error);
    }
  });

  test("today's isVariant knows the enums of both, and what either has read", () => {
    const made = LoadError.Malformed(new SyntaxError());
    const read = ours
      .resultFromPlain(theirs.toPlain(theirs.Err(made)))
      .unwrap()
      .unwrapErr();
    for (const kind of [LoadError, LoadError.Malformed])
      expect([made, read, made.cause].map((each) => today.library.isVariant(each, kind))).toEqual([
        true,
        true,
        false,
      ]);
  });

  test("a label reaches its block through the other's labelled block", () => {
    const result = ours.tryBlock(function* () {
      return yield* ours.labelled("outer", function* (outer) {
        yield* theirs.labelled("inner", function* () {
          yield* outer.break("left early");
        });
        return "ran on";
      });
    });
    expect(result.unwrap().unwrap()).toBe("left early");
  });

  test.each([host, guest])(
    "code that $name compiled runs the other's runner and values",
    async ({ plugin }) => {
      const source = `import { tryLoad } from "./runners.js";
    export const load = (first, second) => tryLoad(function* () { return (yield* first) + (yield* second); });
    export const loadLater = (chain) => tryLoad(async function* () { return yield* chain; });`;
      const { transform } = plugin.raw({ runners: ["tryLoad"] }, { framework: "rollup" });
      const compiled: string = transform.handler(source, "/app/load.js").code;
      expect(compiled).not.toContain("function*");

      const script = compiled.replaceAll(/import [^;]*;|export /g, "");
      const { load, loadLater } = compileFunction(`${script}; return { load, loadLater };`, [
        "$try",
        "tryLoad",
      ])(host.runtime, theirs.tryBlockAs<Library.Result<Library._, LoadError>>(LoadError));
      const failure = theirs.Err(new SyntaxError());
      expect(load(ours.Ok(1), theirs.Ok(2)).unwrap()).toBe(3);
      expect(load(ours.Ok(1), failure).unwrapErr().tag).toBe("Malformed");
      expect((await loadLater(theirs.AsyncResult(failure))).unwrapErr().tag).toBe("Malformed");
      // The runtime falls back on a generator for a function that it does not know as a runner.
      expect(host.runtime.endingOf(theirs.tryUnion).fromOutput(1).unwrap()).toBe(1);
    },
  );
});
