// Sites that need care: what each becomes, and what the report says of it.
import { describe, expect, test } from "vitest";
import { readPage } from "../../support/pages.js";
import { compile, output } from "../../support/project.js";
import { linkedProject, migrate, read } from "./command.js";

const project = (files: Record<string, string>) => linkedProject("migrate-sites", files);
const lines = (...all: string[]) => `${all.join("\n")}\n`;
const notesIn = (stdout: string) => stdout.split("\n").filter((line) => /^\S+:\d+: /.test(line));

test("these move with no note, and still compile", async () => {
  const cases: Record<string, [before: string, after: string]> = {
    "called-at-once.ts": [
      `import { ResultAsync } from "neverthrow";
      export function finish(hooks: { done?: (n: number) => Promise<void> }) {
        if (hooks.done) void ResultAsync.fromThrowable(hooks.done, String)(5);
      }`,
      "((run) => AsyncResult(tryCatchAsync(() => run(5), { map: String })))(hooks.done)",
    ],
    "narrowed-argument.ts": [
      `import { fromThrowable } from "neverthrow";
      declare global { var settings: { url?: string }; }
      export const url = settings.url && fromThrowable(decodeURI)(settings.url);`,
      "=> tryCatch(() => decodeURI(...args)))(settings.url)",
    ],
    "chain.ts": [
      `import { ok, ResultAsync } from "neverthrow";
      declare const fetchAge: unknown;
      export const age = (id: string): ResultAsync<number, string> =>
        ResultAsync.fromThrowable(fetchAge as (id: string) => Promise<number>, String)(id).andThen((n) => ok(n + 1));`,
      "Promise<number>)(id), { map: String })).andThen((n) => Ok(n + 1))",
    ],
    "unannotated.ts": [
      `import { Result } from "neverthrow";
      export function read(input: string): Result<URL, string> {
        const attempt = Result.fromThrowable((text) => new URL(text), String);
        return attempt(input);
      }`,
      "(text: any) => tryCatch(() => new URL(text), { map: String })",
    ],
    "type-parameter.ts": [
      `import { ok, type Result } from "neverthrow";
      export const one = (): Result<number, Error> => ok(1);
      export const same = <Result>(x: Result): Result => x;`,
      'import { Ok, type Result } from "try-blocks";',
    ],
    "settled.ts": [
      `import { ok, Result, safeTry } from "neverthrow";
      export const both = () => safeTry(async function* () {
        return Result.combine(await Promise.all([Promise.resolve(ok(1)), Promise.resolve(ok(2))]));
      });`,
      "return yield* tryCollect(",
    ],
    "quiet.ts": [
      `import { ok, Result } from "neverthrow";
      export const parse = Result.fromThrowable(JSON.parse, String);
      export const one = ok(1)._unsafeUnwrap();`,
      "Ok(1).unwrap()",
    ],
  };
  const entries = Object.entries(cases);
  const folder = project(Object.fromEntries(entries.map(([name, [before]]) => [name, before])));
  expect(await compile("7", folder)).toEqual([]);
  const { code, stdout } = await migrate(folder, ".");
  expect([code, notesIn(stdout)]).toEqual([0, []]);
  for (const [name, [, after]] of entries) expect(read(folder, name)).toContain(after);
  expect(await compile("7", folder)).toEqual([]);
});

test("andThrough takes an async callback, as it did", async () => {
  const folder = project({
    "a.js": `import { err, ok, okAsync } from "neverthrow";
      const check = async (n) => (n ? ok("fine") : err("zero"));
      for (const n of [0, 1])
        for (const chain of [okAsync(n).andThrough(check), okAsync(n).andThrough(async (m) => check(m))])
          console.log(await chain.match(String, String));`,
  });
  const before = await output("node", ["a.js"], folder);
  expect((await migrate(folder, ".")).code).toBe(0);
  expect([before, await output("node", ["a.js"], folder)]).toEqual([
    lines("zero", "zero", "1", "1"),
    before,
  ]);
});

test.each([
  [
    "a runner of one's own",
    "a.ts",
    lines(
      'import { ok } from "neverthrow";',
      "function drive(body) {",
      "  return body().next().value;",
      "}",
      "drive(function* () { return ok(yield* check(-1)); });",
    ),
    1,
    /^a.ts:3: Not rewritten: this runs a generator by hand/,
  ],
  [
    "a runner for other files' generators",
    "a.ts",
    lines(
      'import type { Result } from "neverthrow";',
      "export const drive = (body: () => Generator<any, Result<1, 2>>) =>",
      "  body().next().value;",
    ),
    1,
    /^a.ts:3: Not rewritten: this runs a generator by hand/,
  ],
  [
    "a runner whose generator's types are bounded, and which steps it later",
    "a.ts",
    lines(
      'import type { Result } from "neverthrow";',
      "export const drive = <Y extends Result<never, 2>, R>(body: () => Generator<Y, R>) =>",
      "  () => body().next().value;",
    ),
    1,
    /^a.ts:3: Not rewritten: this runs a generator by hand.*"A wrapper around a block"/,
  ],
  [
    "a runner whose generator's type has a name",
    "a.ts",
    lines(
      'import type { Result } from "neverthrow";',
      "type Step = Result<never, 2>;",
      "type Body = () => Generator<Step, 1>;",
      "export const drive = (body: Body) => body().next().value;",
      "export const first = (step: Step, ids: Generator<1>) => ids.next().value;",
    ),
    1,
    /^a.ts:4: Not rewritten: this runs a generator by hand/,
  ],
  [
    "a collection of one variant",
    "a.ts",
    lines(
      'import { type Err, err } from "neverthrow";',
      "const failures = new Set<Err<never, string>>();",
      "failures.add(err(String(Date.now())));",
    ),
    0,
    /^a.ts:2: Ok and Err make a Result/,
  ],
  [
    "fromThrowable of what gives a promise",
    "a.js",
    lines(
      'import { fromThrowable } from "neverthrow";',
      "async function send() {}",
      "fromThrowable((text) => send(text));",
    ),
    1,
    /^a.js:3: Not rewritten: .*tryCatchAsync/,
  ],
  [
    "fromThrowable of what may give a promise",
    "a.js",
    lines(
      'import { fromThrowable } from "neverthrow";',
      'import { send } from "./mail.js";',
      "fromThrowable((text) => send(text));",
    ),
    0,
    /^a.js:3: If this function can return a promise/,
  ],
  [
    "andThrough with a callback that it cannot see",
    "a.ts",
    lines(
      'import { okAsync } from "neverthrow";',
      "export const f = (check) => okAsync(1).andThrough(check);",
    ),
    0,
    /^a.ts:2: If this callback can return a promise/,
  ],
])("it notes %s at the line to edit", async (_what, name, text, status, note) => {
  const { code, stdout } = await migrate(project({ [name]: text }), ".");
  expect([code, notesIn(stdout)]).toEqual([status, [expect.stringMatching(note)]]);
});

test("it notes type arguments on a result that comes through another file", async () => {
  const folder = project({
    "types.ts": 'import type { Result } from "neverthrow";\nexport type Got<T> = Result<T, 1>;\n',
    "a.ts": lines(
      'import type { Got } from "./types.js";',
      'import { pattern } from "router";',
      "(got: Got<1>) => got.match<string>(String, String);",
      "(got: Got<1>) => got.map<string>(String);",
      "(state: State) => state.got.match<string>(String, String);",
      "(state: State) => state.rows.map<string>(String);",
      "(all: Got<1>[]) => all.map<string>(String);",
      "pattern.match<string>(path);",
    ),
  });
  const { code, stdout } = await migrate(folder, ".");
  expect([code, notesIn(stdout)]).toEqual([
    1,
    [3, 4, 5].map((line) => expect.stringMatching(`^a.ts:${line}: .* annotate its callback`)),
  ]);
});

test("type arguments on what may be no result are only a site to check", async () => {
  const text = lines(
    'import { type Router, type Rows, list } from "./rows.js";',
    "list().map<string>(String);",
    "(rows: Rows) => rows.map<string>(String);",
    "(router: Router) => router.match<string>(path);",
  );
  const folder = project({
    "rows.ts": 'import { ok } from "neverthrow";\nexport const list = () => [ok(1)];\n',
    "a.ts": text,
    "flow.js": 'import { list } from "./rows.js";\nconst all: ?Rows = list().map<string>(f);\n',
  });
  const { code, stdout } = await migrate(folder, ".");
  expect([code, read(folder, "a.ts"), notesIn(stdout)]).toEqual([
    0,
    text,
    [2, 3, 4].map((line) => expect.stringMatching(`^a.ts:${line}: If .* annotate its callback`)),
  ]);
});

test("it lists a method in the code of MDX, and not one in its prose", async () => {
  const folder = project({
    "a.ts": 'import { ok } from "neverthrow";\nexport const one = ok(1);\n',
    "code.mdx": lines('import { one } from "./a.js";', "", "It is {one._unsafeUnwrap()}."),
    "prose.mdx": lines(
      'import { one } from "./a.js";',
      "",
      "Avoid ._unsafeUnwrap(), and",
      "drop `.safeUnwrap()` too.",
      "```js",
      "one.andTee(() => {});",
      "```",
    ),
  });
  expect(notesIn((await migrate(folder, ".")).stdout)).toEqual([
    expect.stringMatching(/^code.mdx:1: Not rewritten/),
  ]);
});

test("it follows an export that is left through a re-export that renames it", async () => {
  const user = lines('import { run } from "./index.js";', "run()._unsafeUnwrap();");
  const folder = project({
    "a.ts": user,
    "index.ts": 'export { attempt as run } from "./inner.js";\n',
    "inner.ts": 'export * from "./left.js";\n',
    "left.ts":
      'import { fromThrowable } from "neverthrow";\nexport const attempt = fromThrowable(make());\n',
  });
  expect((await migrate(folder, ".")).stdout).toMatch(/^a.ts:2: Not rewritten: this takes a value/);
  expect(read(folder, "a.ts")).toBe(user);
});

test("it leaves what a site that is left flows into, in other files too", async () => {
  const left = [
    "const attempt = Result.fromThrowable(({ url }: { url: string }) => new URL(url), String);",
    "export function host(url: string): Result<string, string> {",
    "  return attempt({ url }).andThen(({ host }) => ok(host));",
    "}",
  ];
  const user = 'export const size = host("a").andThen((name) => ok(name.length))._unsafeUnwrap();';
  const folder = project({
    "a.ts": lines(
      'import { Result, ok } from "neverthrow";',
      ...left,
      "export const one = (): Result<1, 2> => ok(1);",
    ),
    "b.ts": lines('import { ok } from "neverthrow";', 'import { host } from "./a.js";', user),
  });
  const { code, stdout } = await migrate(folder, ".");
  expect([code, notesIn(stdout)]).toEqual([
    1,
    [
      expect.stringMatching(/^a.ts:3: Not rewritten: write \(\.\.\.args\)/),
      expect.stringMatching(/^a.ts:4: Not rewritten: this takes a value from a site that is left/),
      expect.stringMatching(/^b.ts:3: Not rewritten: this takes a value from a site that is left/),
    ],
  ]);
  expect(read(folder, "a.ts")).toContain(
    lines(...left, "export const one = (): Result2<1, 2> => Ok(1);"),
  );
  expect(read(folder, "b.ts")).toContain(user);
  expect(await compile("7", folder)).toEqual([]);
});

test.each([
  [
    "a function that is given its value",
    "const show = (url: Result<URL, string>) => url._unsafeUnwrap().host;",
    "console.log(show(attempt(input)));",
  ],
  [
    "a callback of its chain",
    "const hostOf = (url: URL): Result<string, string> => ok(url.host);",
    "console.log(attempt(input).andThen(hostOf)._unsafeUnwrap());",
  ],
  [
    "the caller of a method that returns its value",
    "class Links { first() { return attempt(input); } }",
    "console.log(new Links().first()._unsafeUnwrap().host);",
  ],
])("with a site that is left, it leaves %s", async (_what, ...code) => {
  const folder = project({
    "a.ts": lines(
      'import { Result, ok } from "neverthrow";',
      'const input = { url: "file://host/" };',
      "const attempt = Result.fromThrowable(({ url }: typeof input) => new URL(url), String);",
      ...code,
    ),
  });
  expect((await migrate(folder, ".")).code).toBe(1);
  expect(read(folder, "a.ts")).toContain(lines(...code));
  expect(await compile("7", folder)).toEqual([]);
  expect(await output("node", ["--import", "tsx", "a.ts"], folder)).toBe("host\n");
});

// Following each of them through the whole file would not end.
test("it gets through 10,000 sites that are left in one file", async () => {
  const block = "{ const result = ok(1); expect(result).toBeInstanceOf(Ok); }\n";
  const text = `import { Ok, ok } from "neverthrow";\n${block.repeat(10_000)}`;
  const folder = project({ "a.ts": text });
  expect((await migrate(folder, ".")).stdout).toContain("At 10000 sites: Not rewritten: this use");
  expect(read(folder, "a.ts")).toBe(text);
});

describe("the report", () => {
  test("leads with what needs a decision, and counts what is routine", async () => {
    const folder = project({
      "a.test.ts": `import { ok } from "neverthrow";\n${"ok(1)._unsafeUnwrap();\n".repeat(114)}`,
      "b.ts": lines(
        'import { ok } from "neverthrow";',
        "export const f = () => ok(1).asyncMap(g);",
        "ok(1).andTee(g);",
      ),
      "c.ts": lines('import { safeTry } from "neverthrow";', "safeTry(body);"),
    });
    expect((await migrate(folder, ".")).stdout.split("\n").slice(0, 5)).toEqual([
      expect.stringMatching(/^c.ts:2: Not rewritten/),
      expect.stringMatching(/^b.ts:3: An exception/),
      expect.stringMatching(/^Routine, at 114 sites: Unwrapping/),
      expect.stringMatching(/^Routine, at 1 site: .* a tick later/),
      expect.stringMatching(/ 1 site to check\. 1 site left/),
    ]);
  });

  const script = lines(
    "import {",
    "  ok,",
    "  type Result,",
    '} from "neverthrow";',
    "ok(1)",
    "  .andTee(log);",
  );
  test.each([
    ["a.ts", script, 6, 3],
    ["cr.ts", script.replaceAll("\n", "\r"), 6, 3],
    ["crlf.ts", script.replaceAll("\n", "\r\n"), 6, 3],
    ["a.vue", `<template />\n<script lang="ts">\n${script}</script>\n`, 8, 5],
  ])("gives the line in %s as it is on the disk", async (name, text, before, after) => {
    const folder = project({ [name]: text });
    expect((await migrate(folder, "--dry-run", ".")).stdout).toContain(
      `${name}:${before}: An exception`,
    );
    expect((await migrate(folder, ".")).stdout).toContain(`${name}:${after}: An exception`);
    expect(read(folder, name).split(/\r\n?|\n/)[after - 1]).toContain(".inspect");
  });

  test("gives a line each note once", async () => {
    const folder = project({
      "index.ts": 'import { err, ok } from "neverthrow";\nexport { err, ok };\n',
    });
    expect((await migrate(folder, ".")).stdout).toMatch(/^index.ts:2: .*\n.* 1 site left to move/);
  });

  test("escapes a file's name, and its text in a parse error", async () => {
    const folder = project({
      "a\nRewrote 9\u001B[2J.ts": 'import { ok } from "neverthrow";\nok(1).andTee(log);\n',
      "b.ts": 'import { ok } from "neverthrow";\n\u001B[2J',
    });
    const { stdout, stderr } = await migrate(folder, ".");
    expect(stdout).toContain("a\\u000aRewrote 9\\u001b[2J.ts:2: An exception");
    expect(stderr).toMatch(/^b.ts: left as it is.*\\u001b/);
    expect(stdout + stderr).not.toContain("\u001B");
  });
});

test("the manual shows what the command writes and prints", async () => {
  const blocks = [...readPage("migrating").matchAll(/```(?:js|text)\n([^]*?)```/g)];
  const [before = "", after, report] = blocks.map((match) => match[1]);
  const folder = project({ "cart.js": before });
  const { stdout } = await migrate(folder, ".");
  expect([read(folder, "cart.js"), stdout.replace(/^Next: .*\n/m, "")]).toEqual([after, report]);
});
