import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { compile, output, root, writeFiles } from "../../support/project.js";
import {
  killAfter,
  link,
  linkedProject,
  migrate,
  migrateInShell,
  migrateWith,
  read,
} from "./command.js";

describe("one program, on neverthrow and after migration", () => {
  const program = read(root, "test/tools/migrate/program.txt");
  const names = [...program.matchAll(/^export const (\w+)/gm)].map((match) => match[1]!);
  const comparison = `
    import { expectTypeOf } from "expect-type";
    import type { OutputOf, ResidualOf } from "try-blocks";
    import * as before from "./before.js";
    import * as after from "./after.js";
    type Settled<F extends (n: number) => unknown> = Awaited<ReturnType<F>>;
    type Theirs<R> = [R extends { value: infer T } ? T : never, R extends { error: infer E } ? E : never];
    type Ours<R> = [OutputOf<R>, ResidualOf<R> extends infer F ? (F extends { error: infer E } ? E : never) : never];
    type IsChain<F extends (n: number) => unknown> = ReturnType<F> extends { then: unknown; mapErr: unknown } ? true : false;
    ${names.map((name) => `expectTypeOf<[Ours<Settled<typeof after.${name}>>, IsChain<typeof after.${name}>]>().toEqualTypeOf<[Theirs<Settled<typeof before.${name}>>, IsChain<typeof before.${name}>]>();`).join("\n")}`;
  const main = `
    const program = await import(process.argv[2]);
    const shown = (value) => value instanceof Error ? value.constructor.name : Array.isArray(value) ? value.map(shown) : value;
    for (const name of ${JSON.stringify(names)}) for (const n of [0, 1, 2, 3, 4, 8]) {
      const result = await program[name](n);
      console.log(name, n, result.isOk(), shown(result.match((value) => value, (error) => error)));
    }`;
  const barrel = `export * from "neverthrow"; export { err as fail } from "neverthrow"; export const double = (n: number) => 2 * n;`;
  const installed = 'import { ok } from "neverthrow";\nok(1);\n';
  const copy = (name: string) => ({
    [`${name}.ts`]: program.replaceAll("SIDE", name),
    [`${name}-barrel.ts`]: barrel,
    [`${name}-setup.ts`]: `Object.assign(globalThis, { offset: 10 }); export { ok } from "neverthrow";`,
    [`${name}-lazy.ts`]: `import { type Result, fail, ok } from "#${name}-barrel";
      export const third = (n: number): Result<number, "uneven"> => (n % 3 ? fail("uneven") : ok(n / 3));`,
    [`packages/${name}/package.json`]: JSON.stringify({
      name: `@shop/${name}`,
      type: "module",
      exports: { "./stock": "./src/stock.ts" },
    }),
    [`packages/${name}/src/result.ts`]: 'export { type Result, err, ok } from "neverthrow";',
    [`packages/${name}/src/stock.ts`]: `import { type Result, err, ok } from "./result.js";
      export const take = (n: number): Result<number, "sold out"> => (n > 3 ? err("sold out") : ok(3 - n));`,
  });
  const folder = linkedProject(
    "migrate-program",
    {
      ...copy("after"),
      "package.json": JSON.stringify({
        type: "module",
        workspaces: ["packages/*"],
        imports: { "#*": "./*.ts" },
      }),
      "node_modules/old/index.js": installed,
      "codes.ts": `export enum Code { Busy = "busy", Down = "down" }`,
    },
    { paths: { "@/*": ["./*"] }, verbatimModuleSyntax: true },
  );
  link(folder, "@shop/after", "packages/after");

  test("has the same types and values, though the first run is killed", async () => {
    const killed = await migrateWith(killAfter(2), folder, ".");
    expect([killed.code, read(folder, "after-barrel.ts")]).toEqual(["SIGKILL", barrel]);
    const { code, stdout } = await migrateInShell(folder, "* */old/*.js");
    expect(read(folder, "node_modules/old/index.js")).toBe(installed);
    expect(readdirSync(folder).filter((name) => name.endsWith(".migrated"))).toEqual([]);
    writeFiles(folder, { ...copy("before"), "compare.ts": comparison, "main.js": main });
    link(folder, "@shop/before", "packages/before");

    await expect(`${killed.stdout}\n${stdout}\n${read(folder, "after.ts")}`).toMatchFileSnapshot(
      "migrated.txt",
    );
    expect(code).toBe(0);
    expect(read(folder, "after.ts") + read(folder, "after-barrel.ts")).not.toContain(
      '"neverthrow"',
    );
    expect(await compile("7", folder)).toEqual([]);
    const [before, after] = await Promise.all(
      ["before", "after"].map((name) =>
        output("node", ["--import", "tsx", "main.js", `./${name}.ts`], folder),
      ),
    );
    expect(before!.split("\n").length).toBeGreaterThan(150);
    expect(after).toBe(before);
  });

  test("is not changed by a second run", async () => {
    const once = read(folder, "after.ts");
    expect((await migrate(folder, "after.ts")).stdout).toBe(
      "after.ts:1: This still names neverthrow.\nRewrote 0 sites in 0 files. 0 sites to check.\n",
    );
    expect(read(folder, "after.ts")).toBe(once);
  });
});

async function migrated(name: string, source: string) {
  const folder = linkedProject("migrate-file", {
    [name]: source,
    "package.json": JSON.stringify({ type: "module", dependencies: { neverthrow: "8" } }),
  });
  const { stdout, stderr } = await migrate(folder, name);
  const text = read(folder, name);
  await migrate(folder, name);
  expect({ stderr, again: read(folder, name) }).toEqual({ stderr: "", again: text });
  return { text, notes: stdout.split("\n").filter((line) => line.startsWith(name)) };
}

test.each([
  [
    "a byte-order mark, line ends, quotes and characters outside ASCII",
    "a.ts",
    "\uFEFF// é😀\r\nimport { ok } from 'neverthrow'\r\nimport { err } from 'neverthrow'\r\nok('😀', /* a */) ?? err(1)\r\n",
    "\uFEFF// é😀\r\nimport { Err, Ok } from 'try-blocks'\r\nOk('😀', /* a */) ?? Err(1)\r\n",
  ],
  [
    "an import of types alone",
    "a.d.ts",
    'import type { ResultAsync, Ok } from "neverthrow";\nexport const a: ResultAsync<Ok<1, 2>, 3>;\n',
    'import type { AsyncResult, Ok } from "try-blocks";\nexport const a: AsyncResult<Ok<1>, 3>;\n',
  ],
  [
    "names that are taken, or imported already",
    "a.tsx",
    'import { Err } from "try-blocks";\nimport { ok, err } from "neverthrow";\nconst Ok = () => <b>{ok(err(1))}</b>;\n',
    'import { Err } from "try-blocks";\nimport { Ok as Ok2 } from "try-blocks";\nconst Ok = () => <b>{Ok2(Err(1))}</b>;\n',
  ],
  [
    "a file that has only methods",
    "a.ts",
    '"use client";\nexport const a = b.asyncAndThen(c);\n',
    '"use client";\nimport { AsyncResult } from "try-blocks";\nexport const a = AsyncResult(b).andThen(c);\n',
  ],
  [
    "JavaScript, which has no types",
    "a.js",
    'import { err, fromThrowable } from "neverthrow";\nexport default [err("a"), fromThrowable(JSON.parse)];\n',
    'import { Err, tryCatch } from "try-blocks";\nexport default [Err("a"), (...args) => tryCatch(() => JSON.parse(...args))];\n',
  ],
  [
    "code with no semicolons",
    "a.js",
    'import { fromThrowable } from "neverthrow"\nlog()\nfromThrowable((a) => a)(1)\n',
    'import { tryCatch } from "try-blocks"\nlog()\n;((a) => tryCatch(() => a))(1)\n',
  ],
  [
    "a module that has no imports",
    "a.mjs",
    "a.asyncAndThen(f);\n",
    'import { AsyncResult } from "try-blocks";\nAsyncResult(a).andThen(f);\n',
  ],
  [
    "the script of a component",
    "a.vue",
    '<template>{{ one.value }}</template>\n<script setup lang="ts">\nimport { err } from "neverthrow";\nconst one = err("a");\n</script>\n',
    '<template>{{ one.value }}</template>\n<script setup lang="ts">\nimport { Err } from "try-blocks";\nconst one = Err("a" as const);\n</script>\n',
  ],
  [
    "a var, wherever in its function it is declared",
    "a.js",
    'import { err, ok } from "neverthrow";\nfunction f() { for (var ok of a) { var { err } = ok; } return () => [ok, err]; }\nok(err(1));\n',
    'import { Err, Ok } from "try-blocks";\nfunction f() { for (var ok of a) { var { err } = ok; } return () => [ok, err]; }\nOk(Err(1));\n',
  ],
  [
    "a type of a block, and a type parameter of an overload",
    "a.ts",
    'import { ResultAsync } from "neverthrow";\n{ type ResultAsync = 1; let a: ResultAsync; }\ndeclare class A { m<ResultAsync>(): ResultAsync }\nlet b: ResultAsync<1, 2>;\n',
    'import type { AsyncResult } from "try-blocks";\n{ type ResultAsync = 1; let a: ResultAsync; }\ndeclare class A { m<ResultAsync>(): ResultAsync }\nlet b: AsyncResult<1, 2>;\n',
  ],
  [
    "a use that stays, beside one of the same name that goes",
    "a.ts",
    'import { Ok, ok } from "neverthrow";\nok(1);\nexpect(a).toBeInstanceOf(Ok);\n',
    'import { Ok } from "neverthrow";\nimport { Ok as Ok2 } from "try-blocks";\nOk2(1);\nexpect(a).toBeInstanceOf(Ok);\n',
  ],
  [
    "a use that stays, in one expression with a use that could go",
    "a.ts",
    'import { Ok, ok } from "neverthrow";\nexpect(ok(1)).toBeInstanceOf(Ok);\n',
    'import { Ok, ok } from "neverthrow";\nexpect(ok(1)).toBeInstanceOf(Ok);\n',
  ],
])("it handles %s", async (_what, name, before, after) => {
  expect((await migrated(name, before)).text).toBe(after);
});

test("each site that is left, or behaves differently, is listed at its line", async () => {
  const lines = [
    ['import { Result, ResultAsync, fromThrowable, ok, safeTry, type Ok } from "neverthrow";'],
    ['export * from "neverthrow";', "only an import declaration"],
    ['const lazy = import("neverthrow");', "only an import declaration"],
    ["a instanceof ResultAsync;", "no direct counterpart"],
    ["export { ok };", "may need this export"],
    ["safeTry(body);", "write the generator inside the call"],
    ["fromThrowable(make());", "tryCatch(() => f(...args)"],
    ["fromThrowable(() => 1, mapper());", "evaluated once"],
    ["fromThrowable(f);", "tryCatch now throws"],
    ["fromThrowable(({ id }: Row) => id);", "tryCatch(() => f(...args)"],
    ["fromThrowable((text: string) => 1, () => text);", "tryCatch(() => f(...args)"],
    ["a.asyncAndThen(f).map(g);", "a tick later"],
    ["await a.asyncAndThen(f).map(g);"],
    ["ok(1).andThen<Row, 1>(f);", "type arguments are gone"],
    ["type Both<R> = R extends Result<infer T, infer E> ? [T, E] : never;", "now gives unknown"],
    ["run(function* () { yield* a; return ok(1); });", "runner reads what it yields"],
    ["ok(1).value;", "Ok and Err make a Result"],
    ["a.andTee(log);", "was swallowed"],
    ["a.asyncMap(f);", "a tick later"],
    ["a?.asyncMap(f);", "if this is neverthrow's method"],
    ["utils.asyncMap(items, f);", "if this is neverthrow's method"],
    ["try { a._unsafeUnwrap(); } catch {}", "now throws an Error"],
    ["a._unsafeUnwrapErr();"],
    ["a.map<string>(f);", "annotate its callback"],
    ["const one = (): Ok<1, never> => ok(1);", "Ok and Err make a Result"],
    ["safeTry(function* () { try { return ok(yield* a); } finally {} });", "cleanup was skipped"],
    [
      "safeTry(async function* () { for await (const a of b) yield* a; return ok(1); });",
      "cleanup was skipped",
    ],
    ["safeTry(function* () { using a = open(); return ok(yield* b); });", "cleanup was skipped"],
    ["safeTry(function* () { yield* a; try { return ok(1); } finally {} });"],
    ["safeTry(function* () { yield* a; using b = open(); return ok(1); });"],
    ["safeTry(function* () { for (const a of rows(yield* b)) log(a); return ok(1); });"],
    ["safeTry(async function* () { return ok([...a].filter(f).map(g)); });"],
    ["(rows: Row[], ids?: ReadonlyArray<1>) => [rows.map<1>(f), ids?.map<1>(f), [1].map<1>(f)];"],
    ["namespace Own { export const ok = f; ok(1); }", "may hide this import"],
    ["safeTry(async function* () { return ok(Promise.resolve()); });", "is now awaited"],
  ];
  const { notes } = await migrated("a.ts", lines.map(([code]) => code).join("\n"));
  const escaped = (text: string) => text.replaceAll(/[.()]/g, "\\$&");
  // Our import is the new second line.
  const expected = lines.flatMap(([, note], index) =>
    note ? expect.stringMatching(`^a.ts:${index + 2}: .*${escaped(note)}`) : [],
  );
  const lineOf = (note: string) => Number(note.split(":")[1]);
  expect(notes.toSorted((left, right) => lineOf(left) - lineOf(right))).toEqual(expected);
});

describe("the command", () => {
  const source = 'import { ok } from "neverthrow";\nok(1);\n';
  const files = {
    "src/a.ts": source,
    "src/deep/b.mts": source,
    "src/node_modules/c.ts": source,
    "src/notes.md": source,
  };

  test("goes through folders, past dependencies, and ends with a count", async () => {
    const folder = linkedProject("migrate-folder", files);
    expect(await migrate(folder, "src", "src/a.ts")).toEqual({
      code: 0,
      stdout: `src/notes.md:1: This still names neverthrow.
Rewrote 2 sites in 2 files. 0 sites to check.
Next: add try-blocks to package.json. Then run your formatter, the compiler, and the rules of try-blocks/lint.
`,
      stderr: "",
    });
    expect(Object.keys(files).map((path) => read(folder, path) === source)).toEqual([
      false,
      false,
      true,
      true,
    ]);
  });

  test("writes nothing on a dry run", async () => {
    const folder = linkedProject("migrate-folder", files);
    expect((await migrate(folder, "--dry-run", "src")).stdout).toContain("Would rewrite 2 sites");
    expect(read(folder, "src/a.ts")).toBe(source);
  });

  test("names a file that it cannot read or parse, leaves it whole, and goes on", async () => {
    const folder = linkedProject("migrate-folder", { ...files, "src/0.ts": `${source}ok(` });
    const latin = Buffer.from(`${source}// é`, "latin1");
    writeFiles(folder, { "src/1.ts": latin });
    const { code, stdout, stderr } = await migrate(folder, "src");
    expect(code).toBe(1);
    expect(stderr).toMatch(
      /0\.ts: left as it is\. It does not parse, at line 3.*\n.*1\.ts: .*not UTF-8/,
    );
    expect(stdout).toContain("2 sites in 2 files. 0 sites to check. 2 files failed.");
    expect([read(folder, "src/0.ts"), readFileSync(join(folder, "src/1.ts"))]).toEqual([
      `${source}ok(`,
      latin,
    ]);
  });

  test.each([
    [[], "Usage: try-blocks migrate"],
    [["nowhere"], "There is no file or folder nowhere"],
    [["--dry", "src"], "Unknown option '--dry'"],
  ])("refuses the arguments %j", async (args, message) => {
    expect(await migrate(root, ...args)).toEqual({
      code: 2,
      stdout: "",
      stderr: expect.stringContaining(message),
    });
  });
});
