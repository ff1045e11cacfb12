import { transformSync } from "esbuild";
import * as library from "try-blocks";
import * as $try from "try-blocks/runtime";
import tryBlocks from "try-blocks/unplugin";
import { describe, expect, test } from "vitest";
import { outcomeOf } from "../../support/programs.js";
import { untyped } from "../../support/testing.js";
import { compile, compileScript } from "./compile.js";

const { Ok, Err } = library;
const BODY = "(function* () { return yield* step(); })";
const from = (names: string) => `import ${names} from "try-blocks";`;

describe("finds blocks by binding", () => {
  test.each([
    `${from("{ tryBlock as run }")} run${BODY}`,
    `${from("* as tb")} tb.tryFn${BODY}`,
    `${from("* as tb")} tb.tryBlockAs<T>().from(A, f).fromResidual(B, g)${BODY}`,
    `${from("{ tryBlockIn }")} tryBlockIn(family).fn${BODY}`,
    `${from("{ tryBlockAs }")} function early() { more${BODY} } export const base = tryBlockAs(); const more = base.from(A, f);`,
    `${from("{ tryBlock }")} const alias = tryBlock; (alias as any)!(${BODY} satisfies unknown)`,
    `${from("{ tryBlock }")} { const tryBlock = 1; } type tryBlock = 1; tryBlock${BODY}`,
    `${from("{ tryBlock, tryBlockAs }")} tryBlockAs().from(A, (e) => tryBlock${BODY})${BODY}`,
    `import { tryApp as run } from "./errors.js"; run.from(A, f).fn${BODY}`,
    `${from("{ tryUnion }")} tryUnion${BODY}; tryUnion.fn${BODY}`,
    `const { tryBlock: run } = require("try-blocks"); run${BODY}`,
    `var tb = __toESM(require("try-blocks")); (0, tb.tryBlock)${BODY}`,
    `require("./errors.js").tryApp${BODY}`,
    `import * as errors from "./errors.js"; errors.tryApp${BODY}`,
  ])("%s", (source) => {
    const { code, skipped } = compile(source, "/app/main.ts", { runners: ["tryApp"] });
    expect([code?.includes("yield"), skipped]).toEqual([false, []]);
  });

  test.each([
    `import { tryBlock } from "not-try-blocks"; tryBlock${BODY}`,
    `${from("{ tryBlock }")} function f(tryBlock) { tryBlock${BODY} }`,
    `${from("{ tryBlock }")} function f({ a: [tryBlock] }) { tryBlock${BODY} }`,
    `${from("{ tryBlock }")} function f() { tryBlock${BODY}; { var tryBlock; } }`,
    `${from("{ tryBlock }")} { tryBlock${BODY}; function tryBlock() {} }`,
    `${from("{ tryBlock }")} try {} catch (tryBlock) { tryBlock${BODY} }`,
    `${from("{ tryBlock }")} for (const tryBlock of list) tryBlock${BODY}`,
    `${from("{ tryBlock }")} switch (a) { case 1: let tryBlock; default: tryBlock${BODY} }`,
    `${from("{ tryBlock }")} (function tryBlock() { tryBlock${BODY} })`,
    `${from("{ tryBlock }")} class A { constructor(private tryBlock: any) { tryBlock${BODY} } }`,
    `${from("{ tryBlock }")} namespace N { export const tryBlock = other; } namespace M { function tryBlock() {} tryBlock${BODY} }`,
    `${from("{ tryBlock }")} namespace N { export function tryBlock() {} } namespace N { tryBlock${BODY} }`,
    `${from("{ tryBlockAs }")} switch (run${BODY}) { case 1: const run = tryBlockAs(); }`,
    `${from("{ tryBlockAs }")} function f(a = run${BODY}) { const run = tryBlockAs(); }`,
    `var tb = require("try-blocks"); tb = other; tb.tryBlock${BODY}`,
    `const { tryBlock } = require("try-blocks"); with (other) tryBlock${BODY}`,
    `${from("{ tryBlock }")} other.tryBlock${BODY}`,
    `${from("* as tb")} ((tb) => tb.tryBlock${BODY})()`,
    `${from("{ tryBlockAs }")} let runner = tryBlockAs(); runner${BODY}`,
    `${from("{ tryBlockAs }")} const { call } = tryBlockAs(); call${BODY}`,
    `${from("{ tryBlockAs }")} const a = b, b = a; a${BODY}`,
  ])("and leaves alone: %s", (source) => {
    expect(compile(source, "/app/main.ts")).toEqual({ code: undefined, skipped: [] });
  });
});

test.each([
  ["body", "not a function* written in place"],
  ["function* () { yield 1; }", "without a star"],
  ["function* self() { return self; }", "refers to itself"],
  ['function* () { eval("1"); }', "uses eval"],
  ["function* () { const { a = yield* b } = c; }", "destructuring pattern"],
  ["function* () { [a = yield* b] = c; }", "destructuring pattern"],
  ["function* () { for (a[yield* b] of c); }", "a loop's target"],
  ["function* () { try {} catch ({ a = yield* b }) {} }", "destructuring pattern"],
  ["function* () { class A extends (yield* b) {} }", "in a class"],
  ["function* () { return class { [yield* b]() {} }; }", "in a class"],
  ["function* () { return { a: class {}, b: yield* b }; }", "anonymous class"],
  ["function* () {}, ...rest", "its this is a spread"],
  ["function* () { delete a?.[yield* c]; }", "in a delete"],
  ["function* () { switch (a) { case yield* b: let c; } }", "in a case"],
])("leaves %s, and says why", (body, reason) => {
  const { code, skipped } = compile(
    `${from("{ tryBlock }")}\r\ntryBlock${BODY};\n\ntryBlock(${body});`,
    "/app/main.js?query",
  );
  expect(skipped).toEqual([
    { file: "/app/main.js", line: 4, reason: expect.stringContaining(reason) },
  ]);
  expect(code).toContain(`tryBlock(${body});`);
  expect(code).not.toContain(BODY);
});

test("leaves a file that does not mention us, has a syntax error, or is not the application's", () => {
  const source = `${from("{ tryBlock }")} tryBlock${BODY}`;
  const results = [
    compile(`tryBlock${BODY}`),
    compile(`${source} +`),
    compile(source, "/app/node_modules/a/b.js"),
    compile(source, "/app/notes.md"),
  ];
  expect(results.map(({ code }) => code)).toEqual([undefined, undefined, undefined, undefined]);
});

test("keeps a hashbang, a pragma and directives first, and moves no line outside a block", () => {
  const lead = '#!/usr/bin/env node\n/** @jsxImportSource preact */\n"use client";';
  const { code } = compile(
    `${lead}\n${from("{ tryFn }")}\ntryFn(async function* () { "use server"\nyield* a; })`,
  );
  expect(code?.startsWith(lead)).toBe(true);
  expect(code).toContain('{ "use server"');
  expect(code?.split("\n")[3]).toBe(from("{ tryFn }"));
});

test("generated names differ from every name in the file", () => {
  const { code } = compile(`${from("{ tryBlock }")} let $try, \\u0024try_0; tryBlock${BODY}`);
  expect(code).toContain("import * as $try__ from");
});

describe("runs as the generator does", () => {
  const element = (type: unknown, props: unknown, ...children: unknown[]) => ({
    type,
    props,
    children,
  });

  test.each([
    [
      "js",
      "const é = '😀'\ntryBlock(function* () {})\nreturn tryBlock(function*(){const a=yield*Ok(é)// end\nreturn a// end\n})",
      Ok("😀"),
    ],
    ["js", "const f = tryFn(function* () {}); return f.name", ""],
    ["js", "return(tryBlock)(function* () { return(yield* Ok(1)) })", Ok(1)],
    [
      "js",
      "return tryBlock(function* () { return [this, arguments.length, hoisted()]; function hoisted() { return 1; } })",
      Ok([undefined, 0, 1]),
    ],
    [
      "js",
      "class A { #n = 1; #m(a) { return this.#n + a; } run = tryFn(function* () { this.#n += yield* Ok(1); return [#n in (yield* Ok(this)), this.#m(yield* Ok(3))]; }); } return new A().run()",
      Ok([true, 5]),
    ],
    [
      "js",
      "const f = tryFn(function* () { return ((parts) => parts)`a${yield* Ok(1)}`; }); return f().value === f().value",
      true,
    ],
    [
      "js",
      "return tryBlock(function* () { return yield* tryBlockIn(yield* Ok(Result))(function* () { return 1; }); })",
      Ok(1),
      1,
    ],
    [
      "ts",
      "return tryFn(function* <T,>(this: void, a: T, ...b: T[]): Generator<any, any> { const o = { m(n: T) { return [this === o, n]; } }; (a as any) = <T>(yield* Ok(b[0]))!; return o.m!<T>((yield* Ok(a)) as T); })(1, 2)",
      Ok([true, 2]),
    ],
    [
      "tsx",
      "let Tag: any = 'b', n = 1; return tryBlock(function* () { return <Tag a={n} {...{ c: n }}>x <i>{n}</i>{/* none */}<>{yield* Ok((Tag = 'u', n = 2))}</> {n}</Tag>; })",
      Ok(
        element(
          "b",
          { a: 1, c: 1 },
          "x ",
          element("i", null, 1),
          element("fragment", null, 2),
          " ",
          2,
        ),
      ),
    ],
    ["js", "return tryBlock(function* () { return <p a={yield* Err(1)} />; })", Err(1)],
  ])("%s: %s", async (extension, script, expected, skips = 0) => {
    const source = `${from("{ tryBlock, tryBlockIn, tryFn }")} function main() { ${script} }`;
    const { code = "", skipped } = compile(source, `/app/main.${extension}`);
    expect([code.includes("$try."), skipped.length]).toEqual([true, skips]);
    for (const module of [source, code]) {
      const stripped = module.replaceAll(/import [^;]*;/g, "");
      const plain = transformSync(stripped, {
        loader: extension === "ts" ? "ts" : "tsx",
        jsxFactory: "element",
        jsxFragment: '"fragment"',
      }).code;
      expect(await outcomeOf(`${plain}; return main()`, { ...library, $try, element })).toEqual({
        returned: expected,
      });
    }
  });

  test("a value that is not iterable throws where the yield* is", async () => {
    const script =
      "return tryBlock(function* () { try { yield* null; } catch (error) { return error.name; } })";
    expect(await outcomeOf(compileScript(script), { $try })).toEqual({ returned: Ok("TypeError") });
  });
});

test("a named runner that is none, and a bad option, are clear errors", () => {
  expect(() =>
    untyped($try).withEnding(
      untyped(() => {}),
      () => 1,
    ),
  ).toThrow('"runners" option is not from tryBlockAs');
  expect(() => tryBlocks.rollup(untyped({ runner: [] }))).toThrow('no option "runner"');
  expect(() => tryBlocks.rollup(untyped({ runners: "tryApp" }))).toThrow(
    "a list of exported names",
  );
  expect(() => tryBlocks.rollup(untyped({ onSkipped: true }))).toThrow("is a function");
});
