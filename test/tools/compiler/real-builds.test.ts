// What the compiler must get right because of the tools and programs around it.
import { transformSync } from "esbuild";
import * as library from "try-blocks";
import * as $try from "try-blocks/runtime";
import { describe, expect, test } from "vitest";
import { outcomeOf } from "../../support/programs.js";
import { compile, compileScript } from "./compile.js";

const { Err, Ok, labelled, tryBlock, tryBlockAs, tryFn, tryUnion } = library;
const HEADER = 'import { tryBlock } from "try-blocks";';
const BODY = "(function* () { return yield* step(); })";

test.each([
  "yield* Err(1)",
  "yield* Ok(1)",
  "yield* helper()",
  "shaped.m(yield* Ok(1))",
  "shaped.m(yield* helper())",
  "return 1",
  "if (false) await 0; yield* Err(1)",
])(
  "an async body runs as far as the generator before its caller goes on: %s",
  async (statement) => {
    const script = `const log = [];
    function* helper() { log.push("helper"); yield* Ok(1); }
    const job = tryBlock(async function* () { try { ${statement}; log.push("after"); } finally { log.push("finally"); } });
    log.push("caller");
    return job.then(() => log);`;
    const run = (code: string) => outcomeOf(code, { ...library, $try, shaped: { m() {} } });
    expect(await run(compileScript(script))).toEqual(await run(script));
  },
);

test("yield* await suspends once", () => {
  expect(compileScript("tryBlock(async function* () { yield* await step(); })")).not.toContain(
    "await 0",
  );
});

test("a JSX key is evaluated when the JSX transform says", async () => {
  const script =
    'return tryBlock(function* () { return <li key={yield* Err("key")}>{yield* Err("child")}</li>; })';
  const run = (code: string) => {
    const plain = transformSync(`function main() { ${code} }`, {
      loader: "jsx",
      jsx: "automatic",
    }).code;
    return outcomeOf(`${plain.replace(/import .*/, "")}; return main()`, {
      ...library,
      $try,
      jsx: () => {},
    });
  };
  expect([await run(script), await run(compileScript(script))]).toEqual(
    Array(2).fill({ returned: Err("child") }),
  );
});

test.each([
  "@decorator export class K {}",
  "@decorator export default class K {}",
  "@decorator class K {}",
])("the import goes before %s", (start) => {
  expect(compile(`${start} ${HEADER} tryBlock${BODY}`, "/app/main.ts").code).toMatch(
    /^;import \* as \$try /,
  );
});

test("an expression that is too deep for the stack is left alone, and reported", () => {
  const { code, skipped } = compile(
    `${HEADER} tryBlock(function* () { return ${Array(5000).fill("(yield* a)").join("+")} })`,
  );
  expect([code, skipped]).toMatchObject([
    undefined,
    [{ reason: expect.stringContaining("too deeply") }],
  ]);
});

test("a CommonJS file gets a require", () => {
  expect(
    compile(
      `"use strict"; const tb = require("try-blocks"); return tb.tryBlock${BODY}`,
      "/app/main.cjs",
    ).code,
  ).toMatch(/^"use strict";;const \$try = require\("try-blocks\/runtime"\);/);
});

test.each([
  [
    "/app/main.ts",
    `import { tryBlock } from "@/result";\ntryBlock${BODY}`,
    'tryBlock comes through "@/result": add it to the runners option',
  ],
  [
    "/app/main.ts",
    `import * as all from "./result.js";\nall.tryBlockAs().fn${BODY}`,
    "tryBlockAs comes through",
  ],
  [
    "/app/main.ts",
    `const { tryFn } = await import("try-blocks");\ntryFn${BODY}`,
    "imported dynamically",
  ],
  ["/app/A.svelte", `<script>${HEADER}\ntryBlock${BODY}</script>`, "in a Svelte component"],
])("%s reports a block that it cannot be sure of (%#)", (id, source, reason) => {
  expect(compile(source, id)).toEqual({
    code: undefined,
    skipped: [{ file: id, line: 2, reason: expect.stringContaining(reason) }],
  });
});

test("each script of a Vue component is compiled, and nothing else in it", () => {
  const script = `${HEADER} tryBlock${BODY}`;
  const rest = `<!--\n<script>${script}</script> -->\n<template><p>é ${script}</p></template>`;
  const { code = "" } = compile(
    `${rest}\n<script>${script}</script>\n<script setup lang="ts" generic="T extends A<B>">let a: T; ${script}</script>`,
    "/app/A.vue",
  );
  expect([
    code.startsWith(rest),
    code.slice(rest.length).includes("yield"),
    code.match(/try-blocks\/runtime/g)?.length,
  ]).toEqual([true, false, 2]);
});

describe("whatever a name in runners is, its block works as before", () => {
  const tryText = tryBlockAs<library.Result<library._, string>>().from(
    (error): error is number => typeof error === "number",
    String,
  );
  const twice = (body: () => Generator<never>, self?: unknown) => (
    void tryBlock(body, self),
    tryBlock(body, self)
  );

  test.each<[string, unknown, string]>([
    ["tryBlock", tryBlock, "run(BODY, 2)"],
    ["tryFn", tryFn, "run(BODY).call(2)"],
    ["tryUnion.fn", tryUnion, "run.fn(BODY).call(2)"],
    ["a runner", tryText, "run(BODY, 2)"],
    ["a runner's fn", tryText.fn, "run(BODY).call(2)"],
    ["a wrapper", twice, "run(BODY, 2)"],
    ["an object with fn", { fn: tryText.fn }, "run.fn(BODY).call(2)"],
    [
      "a wrapper of labelled",
      (body: never) =>
        tryBlock(async function* () {
          return yield* labelled("a", body, 2);
        }),
      "run(BODY)",
    ],
  ])("%s", async (_name, run, call) => {
    for (const modifier of ["", "async "])
      for (const operand of ["Ok(1)", "Err(1)", "(arguments[0] ?? Ok)(Err(1))"]) {
        const body = `${modifier}function* () { try { return [this, yield* ${operand}]; } finally { log.push("finally"); } }`;
        const script = `function main() { const log = []; return Promise.resolve(${call.replace("BODY", body)}).then((value) => [value, log]); }`;
        const { code = "" } = compile(`import { run } from "./runners.js"; ${script}`, undefined, {
          runners: ["run"],
        });
        const outcome = (text: string) =>
          outcomeOf(`${text.replaceAll(/import [^;]*;/g, "")}; return main()`, {
            Ok,
            Err,
            $try,
            run,
          });
        expect(code).not.toContain("yield");
        expect(await outcome(code)).toEqual({
          returned: ((await outcome(script)) as { returned: unknown }).returned,
        });
      }
  });
});
