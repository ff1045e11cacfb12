// A barrel file re-exports neverthrow. The command follows imports to it as the project does, and
// removes those exports only if nothing can be using them.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { referencesIn } from "../../../src/tools/migrate/references.js";
import * as scripts from "../../../src/tools/shared/scripts.js";
import { output, writeFiles } from "../../support/project.js";
import { killAfter, link, linkedProject, migrate, migrateWith, read } from "./command.js";

const project = (files: Record<string, string>) => linkedProject("migrate-barrels", files);
const json = (value: object) => JSON.stringify(value);
const tsconfig = (compilerOptions: object) => json({ compilerOptions });

const barrel = 'export { ok } from "neverthrow";\n';
const emptied = "export {};\n";
const user = (specifier: string) => `import { ok } from "${specifier}";\nok(1);\n`;
const moved = 'import { Ok } from "try-blocks";\nOk(1);\n';
const unrelated = "export const ok = 1;\n";

describe("it moves a barrel's user, and removes the export", () => {
  test.each<[string, string, Record<string, string>]>([
    [
      "paths, beside another file of that name",
      "@/utils",
      { "tsconfig.json": tsconfig({ paths: { "@/*": ["./src/*"] } }) },
    ],
    [
      "an entry of paths that looks like a package",
      "@acme/shared",
      { "tsconfig.json": tsconfig({ paths: { "@acme/shared": ["./src/utils.ts"] } }) },
    ],
    ["baseUrl", "utils", { "tsconfig.json": tsconfig({ baseUrl: "src" }) }],
    [
      "a tsconfig that another extends, with comments",
      "~/utils.js",
      {
        "tsconfig.json": '{ "extends": "./config/base.json", /* shared */ }',
        "config/base.json": tsconfig({ paths: { "~/*": ["../src/*"] } }),
      },
    ],
    [
      "the tsconfig that includes the file",
      "@/utils",
      {
        "tsconfig.json": json({ files: [], references: [{ path: "./tsconfig.app.json" }] }),
        "tsconfig.app.json": json({
          include: ["src"],
          compilerOptions: { paths: { "@/*": ["./src/*"] } },
        }),
      },
    ],
    [
      "package.json's imports",
      "#utils",
      { "package.json": json({ imports: { "#utils": "./src/utils.ts" } }) },
    ],
    [
      "imports whose conditions all lead to it",
      "#utils",
      {
        "package.json": json({
          imports: {
            "#*": { source: "./src/*.ts", types: "./types/*.d.ts", default: "./dist/*.js" },
          },
        }),
      },
    ],
    [
      "imports that name the built file",
      "#utils",
      {
        "package.json": json({ imports: { "#*": "./compiled/*.js" } }),
        "tsconfig.json": tsconfig({ rootDir: "src", outDir: "compiled" }),
      },
    ],
  ])("through %s", async (_what, specifier, config) => {
    const folder = project({
      ...config,
      "src/utils.ts": barrel,
      "src/cart/utils.ts": unrelated,
      "src/cart/named.ts": user(specifier),
      "src/cart/whole.ts": `import * as utils from "${specifier}";\nutils.ok(1);\n`,
      "src/cart/near.ts": user("./utils"),
    });
    expect(await migrate(folder, ".")).toMatchObject({
      code: 0,
      stdout: expect.stringContaining("src/utils.ts:1: Removed an export of neverthrow"),
    });
    expect(
      ["utils", "cart/named", "cart/whole", "cart/near"].map((name) =>
        read(folder, `src/${name}.ts`),
      ),
    ).toEqual([emptied, moved, moved, user("./utils")]);
  });

  test("through SvelteKit's $lib, which no file maps before a build", async () => {
    const folder = project({
      "package.json": json({ devDependencies: { "@sveltejs/kit": "2" } }),
      "src/lib/result.ts": barrel,
      "src/routes/a.ts": user("$lib/result"),
    });
    expect((await migrate(folder, ".")).code).toBe(0);
    expect([read(folder, "src/lib/result.ts"), read(folder, "src/routes/a.ts")]).toEqual([
      emptied,
      moved,
    ]);
  });

  test.each(["a.vue", "a.svelte"])("in %s, after a byte-order mark", async (name) => {
    const component = (script: string) => `\uFEFF<script>\n${script}</script>\n`;
    const folder = project({ "result.ts": barrel, [name]: component(user("./result")) });
    expect((await migrate(folder, ".")).code).toBe(0);
    expect([read(folder, "result.ts"), read(folder, name)]).toEqual([emptied, component(moved)]);
  });

  test("through a namespace of neverthrow that it exports", async () => {
    const folder = project({
      "result.ts": 'export * as R from "neverthrow";\n',
      "a.ts": 'import { R } from "./result";\nR.ok(1);\n',
    });
    expect((await migrate(folder, ".")).code).toBe(0);
    expect([read(folder, "result.ts"), read(folder, "a.ts")]).toEqual([emptied, moved]);
  });

  test("through a package that is linked under another name", async () => {
    const folder = project({
      "package.json": json({ dependencies: { shared: "file:./libs/utils" } }),
      "libs/utils/package.json": json({ name: "utils" }),
      "libs/utils/result.js": barrel,
      "a.js": user("shared/result.js"),
    });
    link(folder, "shared", "libs/utils");
    expect((await migrate(folder, ".")).code).toBe(0);
    expect([read(folder, "libs/utils/result.js"), read(folder, "a.js")]).toEqual([emptied, moved]);
  });

  test("through a tsconfig that extends a workspace package's", async () => {
    const folder = project({
      "pnpm-workspace.yaml": "packages: [apps/*, packages/*]",
      "packages/config/package.json": json({ name: "@repo/config" }),
      "packages/config/base.json": tsconfig({ paths: { "@/*": ["${configDir}/*"] } }),
      "apps/web/package.json": json({ devDependencies: { "@repo/config": "workspace:*" } }),
      "apps/web/tsconfig.json": json({ extends: "@repo/config/base.json" }),
      "apps/web/lib/result.ts": barrel,
      "apps/web/app/page.tsx": user("@/lib/result"),
    });
    link(folder, "@repo/config", "packages/config");
    expect((await migrate(folder, ".")).code).toBe(0);
    expect(read(folder, "apps/web/app/page.tsx")).toBe(moved);
  });

  test("through barrels that import each other", async () => {
    const folder = project({
      "a.ts": `export * from "./b";\n${barrel}`,
      "b.ts": 'export * from "./a";\n',
      "main.ts": user("./b"),
    });
    expect([(await migrate(folder, ".")).code, read(folder, "main.ts")]).toEqual([0, moved]);
  });

  test("beside text that only looks like an import", async () => {
    const query = 'export function find() {\n  ok(1);\n  return `select id from "users"`;\n}\n';
    const example = '/**\n * import { ok } from "published";\n */\n';
    const folder = project({ "result.ts": barrel, "a.ts": user("./result") + example + query });
    expect([(await migrate(folder, ".")).code, read(folder, "result.ts")]).toEqual([0, emptied]);
  });
});

test("it removes an export that no other file can be taking", async () => {
  const bystanders = {
    "strings.ts": `export const advice = 'Call import("./later") or require(name).';`,
    "pattern.ts": "export const loader = /require(d|s)|import(ed)/;",
    "example.ts": '/** @example lazy(() => import("./pages/Home")) */',
    "method.ts": "export const add = (keys) => keys.import(file) ?? keys.require(name);",
    "named.ts": 'db.import("./rows.csv"), db.import("./strings"), rules.require("@/ok");',
    "named.astro": 'db.import("./rows.csv"), db.import(file);\nconst require = createRequire(url);',
    "Form.vue": '<script setup>\nrows.import(file);\n</script>\n<a @click="rows.import(file)" />',
    "index.html": '<script type="module">import { limit } from "./result.ts";</script>',
    "flow.js": 'import { limit } from "./result";\nconst size: ?number = limit;',
    "page.mdx": '```js\nimport { ok } from "@elsewhere/result";\n```\n',
    ".yarn/releases/yarn.cjs": "require(process.argv[2]);",
    ".pnp.cjs": 'require(process.argv[2], "neverthrow");',
  };
  const lazy = 'let size: import("./result").Size;\nconst { limit } = await import("./result");\n';
  const own = "export const limit = 3;\nexport type Size = number;\n";
  const folder = project({
    ...bystanders,
    "result.ts": own + barrel,
    "a.ts": user("./result") + lazy,
  });
  expect(await migrate(folder, ".")).toMatchObject({ code: 0, stderr: "" });
  expect([read(folder, "result.ts"), read(folder, "a.ts")]).toEqual([`${own}\n`, moved + lazy]);
});

test.each([
  ["a.vue", '<template>{{ ok }}<input v-model="from" type="date"></template>'],
  ["a.vue", '<template>{{ ok }} from "Inbox"</template><style>@import("a.css");</style>'],
  ["a.html", '<p>ok</p><label for="from" class="x">Export or import (CSV)</label>'],
  ["a.html", '<p>You can export the rows that are ok from "Settings".</p>'],
  ["a.js", '/** @param {import("./b.js").B} b\n * @returns ok if it came from "cache" */'],
  ["a.js", '/** @param {B} b\n * @example\n * import { ok } from "./result";\n * import("./b") */'],
  ["flow.js", 'let a: ?A = pick(ok, "from", "to");'],
  ["flow.js", '// import { ok } from "./result";\nlet a: ?A;'],
  ["flow.js", '/*\nimport { ok } from "./result";\n*/\nlet a: ?A; // Do not require(it).'],
  ["flow.js", "// Metro cannot require() this.\nlet a: ?A = require(`./${name}.json`);"],
  ["flow.js", 'let a: ?A = import(/* webpackChunkName: "b" */ "./b.js");'],
  ["flow.js", 'let a: ?A = require(\n  "./b.js"\n);'],
])("it takes nothing in %s for a use of a barrel: %j", async (name, text) => {
  const folder = project({ "result.ts": barrel, "b.js": "", [name]: text });
  expect(await migrate(folder, ".")).toMatchObject({ code: 0, stderr: "" });
  expect(read(folder, "result.ts")).toBe(emptied);
});

test("it moves a component whose markup has the word from", async () => {
  const component = (script: string) =>
    `<script>\n${script}</script>\n{#if form.ok}Saved{/if}\n<input name="from" type="date">\n`;
  const folder = project({ "result.ts": barrel, "a.svelte": component(user("./result")) });
  expect((await migrate(folder, ".")).code).toBe(0);
  expect(read(folder, "a.svelte")).toBe(component(moved));
});

describe("a barrel that runs code", () => {
  const setup = `console.log("set up");\n${barrel}export interface Row {}\nexport const size = 1;\n`;
  const bare = 'import "./setup.js";\n';

  test("is still imported, by each file that ran it and by no other", async () => {
    const cases: Record<string, [before: string, after: string]> = {
      "value.ts": [user("./setup.js"), bare + moved],
      "unused.js": ['import { ok } from "./setup.js";\n', bare],
      "outer.js": ['export { ok } from "./setup.js";\n', `${bare}export {};\n`],
      "far.js": [user("./outer.js"), `import "./outer.js";\n${moved}`],
      "beside-a-type.ts": [
        'import { Row, ok } from "./setup.js";\nok(1 as Row);\n',
        `import { Row } from "./setup.js";\n${bare}${moved.replace("1", "1 as Row")}`,
      ],
      "beside-a-value.ts": [
        'import { ok, size } from "./setup.js";\nok(size);\n',
        `import { size } from "./setup.js";\n${moved.replace("1", "size")}`,
      ],
      "erased.ts": [
        'import { Result } from "./setup.js";\nlet a: Result<1, 2>;\n',
        'import type { Result } from "try-blocks";\nlet a: Result<1, 2>;\n',
      ],
      "handed-on.ts": ['import { Result } from "./setup.js";\nexport type { Result };\n', emptied],
      "inline.ts": ['import { Result } from "./setup.js";\nexport { type Result };\n', emptied],
      "as-a-value.ts": ['import { ok } from "./setup.js";\nexport { ok };\n', bare + emptied],
      "verbatim/kept.ts": [
        'import { type Result } from "../setup.js";\n',
        'import "../setup.js";\n',
      ],
      "through-a-package.ts": [user("./polyfilled.js"), `import "./polyfilled.js";\n${moved}`],
      "through-a-type.ts": [user("./typed.js"), moved],
    };
    const entries = Object.entries(cases);
    const folder = project({
      "setup.ts": `${setup}export type { Result } from "neverthrow";\n`,
      "polyfilled.ts": `import "polyfill";\n${barrel}`,
      "typed.ts": `import type { Row } from "./setup.js";\n${barrel}export const f = () => g();\n`,
      "verbatim/tsconfig.json": tsconfig({ verbatimModuleSyntax: true }),
      ...Object.fromEntries(entries.map(([name, [before]]) => [name, before])),
    });
    expect((await migrate(folder, ".")).code).toBe(0);
    expect(entries.map(([name]) => [name, read(folder, name)])).toEqual(
      entries.map(([name, [, after]]) => [name, after]),
    );
  });
});

describe("it keeps and lists an export that a package's entry leads to", () => {
  test.each<[string, object, object, string]>([
    [
      "main is in dist/esm",
      { main: "dist/esm/index.js" },
      { rootDir: "src/lib", outDir: "dist/esm" },
      "core",
    ],
    ["main is in dist/src", { main: "dist/src/lib/index.js" }, { outDir: "dist" }, "core"],
    [
      "only a custom condition names the source",
      { exports: { "@repo/source": "./src/lib/index.ts", default: "./bundle/all.js" } },
      {},
      "core",
    ],
    [
      "only publishConfig has one",
      { publishConfig: { main: "dist/lib/index.js" } },
      {},
      "core/src/lib",
    ],
    ["any published file is one", { files: ["src"] }, {}, "core/src/lib"],
    ["exports has a pattern", { exports: { "./*": "./src/lib/*.ts" } }, {}, "core/index"],
  ])("where %s, and moves its user", async (_what, entry, options, specifier) => {
    const folder = project({
      "package.json": json({ workspaces: ["core", "app"] }),
      "core/package.json": json({ name: "core", version: "1.2.0", ...entry }),
      "core/tsconfig.json": tsconfig(options),
      "core/src/lib/index.ts": barrel,
      "app/package.json": json({ dependencies: { core: "^1.0.0" } }),
      "app/main.ts": user(specifier),
    });
    link(folder, "core", "core");
    expect(await migrate(folder, ".")).toMatchObject({
      code: 1,
      stdout: expect.stringMatching(/^core.src.lib.index.ts:1: Not rewritten: .* may be public/),
    });
    expect([read(folder, "core/src/lib/index.ts"), read(folder, "app/main.ts")]).toEqual([
      barrel,
      moved,
    ]);
  });

  test.each([
    ["through another barrel", "src/index.ts", barrel],
    [
      "through a cycle",
      "src/index.ts",
      `export { err } from "./index.js"; export * from "neverthrow";`,
    ],
    ["or may, since nothing says what it is built from", "bundle/all.js", barrel],
  ])("%s", async (_what, main, text) => {
    const index = 'export * from "./result.js";\n';
    const folder = project({
      "package.json": json({ main }),
      "src/index.ts": index,
      "src/result.ts": text,
    });
    expect(await migrate(folder, ".")).toMatchObject({
      code: 1,
      stdout: expect.stringMatching(/^src.result.ts:1: Not rewritten: .* may be public/),
    });
    expect([read(folder, "src/index.ts"), read(folder, "src/result.ts")]).toEqual([index, text]);
  });
});

describe("it keeps an export, and lists the file that may use it", () => {
  test.each<[string, string, string | Buffer, string]>([
    ["an alias that is mapped nowhere", "a.ts", user("@/result"), "none of the given files"],
    ["a dynamic import", "a.ts", '(await import("./result.js")).ok(1);\n', "the whole of a module"],
    ["require", "a.cjs", 'require("./result").ok(1);\n', "the whole of a module"],
    [
      "a require of its own",
      "a.js",
      "const load = createRequire(import.meta.url);\n",
      "is computed",
    ],
    ...[
      'const { ok } = require.main.require("./result");',
      'const { ok } = await createJiti(url).import("./result");',
      'const { ok } = import.meta.require("./result");',
      'const { ok } = await vi\n  .importActual("./result");',
      '/** @type {import( "./result" ).ok} */',
      '/**\n * @typedef\n *   {typeof import("./result").ok} Make\n */',
    ].map((text): [string, string, string, string] => [text, "a.js", text, "whole of a module"]),
    ["a computed require of Bun's", "a.js", "import.meta.require(name);\n", "is computed"],
    ["a loader in Flow", "a.js", 'let a: ?A = await jiti.import("./result");', "does not parse"],
    [
      "a mock in Flow",
      "a.js",
      'let a: ?A = jest\n.requireActual<A>("./result");',
      "does not parse",
    ],
    ["a computed mock", "a.js", "vi\n  .importActual(name);\n", "is computed"],
    ["a require of Astro's own", "a.astro", "const load = createRequire(url);\n", "is computed"],
    ["a command", "run", `#!/usr/bin/env node\n${user("./result")}`, "cannot read this kind"],
    ["a JSDoc import", "a.js", '/** @import { ok } from "./result" */\n', "the whole of a module"],
    ["a computed import", "a.ts", "await import(`./${name}.js`);\n", "is computed"],
    [
      "a namespace that is exported",
      "a.ts",
      'export * as R from "./result";\n',
      "the whole of a module",
    ],
    [
      "a namespace that is handed on",
      "a.ts",
      'import * as R from "./result";\nf(R);\n',
      "no direct counterpart",
    ],
    ["an inline type", "a.ts", 'let a: typeof import("./result").ok;\n', "the whole of a module"],
    ["a glob", "a.ts", 'const all = import.meta.glob("./*.ts");\n', "is computed"],
    ["a file that does not parse", "a.js", `${user("./result")}let a: ?b;\n`, "does not parse"],
    ["its star", "a.js", 'export * from "./result";\nlet a: ?b;\n', "does not parse"],
    ["markup", "a.svelte", '{#await import("./result") then all}{/await}\n', "outside its script"],
    ["MDX", "a.mdx", `${user("./result")}\n# Title\n`, "cannot read this kind"],
    ["UTF-16", "a.ts", Buffer.from(`\uFEFF${user("./result")}`, "utf16le"), "not UTF-8"],
    ["UTF-16 with no mark", "a.ts", Buffer.from(user("./result"), "utf16le"), "not UTF-8"],
  ])("for %s", async (_what, name, content, note) => {
    const folder = project({ "src/result.ts": barrel, "src/b.ts": user("./result") });
    writeFiles(folder, { [`src/${name}`]: content });
    const { code, stdout, stderr } = await migrate(folder, ".");
    expect(stdout + stderr).toMatch(new RegExp(`^src/${name}:.*${note}`, "m"));
    expect(stdout).toContain("src/result.ts:1: Not rewritten");
    expect([
      code,
      ...["result.ts", name, "b.ts"].map((path) => read(folder, `src/${path}`)),
    ]).toEqual([1, barrel, String(content), moved]);
  });

  test("for a file of its package that was not given, until it is", async () => {
    const index = 'export * from "neverthrow";\nexport const LIMIT = 3;\n';
    const folder = project({
      "src/index.ts": index,
      "src/clamp.ts": user("./index.js"),
      "test/use.ts": user("../src/index.js"),
    });
    const { code, stdout } = await migrate(folder, "src");
    expect(stdout).toMatch(
      /^src.index.ts:1: .* test.use.ts was not given.*\ntest.use.ts:1: Not rewritten/,
    );
    expect([code, read(folder, "src/index.ts"), read(folder, "test/use.ts")]).toEqual([
      1,
      index,
      user("../src/index.js"),
    ]);
    expect((await migrate(folder, ".")).code).toBe(0);
    expect([read(folder, "src/index.ts"), read(folder, "test/use.ts")]).toEqual([
      "\nexport const LIMIT = 3;\n",
      moved,
    ]);
  });

  test("for a dependent package that was not given, and for no other", async () => {
    const outcome = async (dependencies: object) => {
      const folder = project({
        "pnpm-workspace.yaml": "packages: [core, app]",
        "core/package.json": json({ name: "core" }),
        "core/result.ts": barrel,
        "app/package.json": json({ dependencies }),
        "app/main.ts": "",
      });
      const { code, stdout } = await migrate(folder, "core");
      return [code, stdout.includes("app/main.ts was not given"), read(folder, "core/result.ts")];
    };
    expect(await outcome({ core: "workspace:*" })).toEqual([1, true, barrel]);
    expect(await outcome({})).toEqual([0, false, emptied]);
  });

  test("for a package beside it in the repository, which is no workspace", async () => {
    const folder = project({
      "shared/package.json": "{}",
      "shared/result.ts": barrel,
      "web/package.json": "{}",
      "web/a.ts": user("../shared/result"),
    });
    await output("git", ["init"], folder);
    await output("git", ["add", "shared", "web"], folder);
    const { code, stdout } = await migrate(folder, "shared");
    expect(stdout).toMatch(/^shared.result.ts:1: Not rewritten: web.a.ts was not given/m);
    expect([code, read(folder, "shared/result.ts")]).toEqual([1, barrel]);
  });

  test("for an import that leads to it under one condition", async () => {
    const folder = project({
      "package.json": json({
        imports: { "#result": { browser: "./web.ts", default: "./node.ts" } },
      }),
      "web.ts": barrel,
      "node.ts": unrelated,
      "a.ts": user("#result"),
    });
    const { code, stdout } = await migrate(folder, ".");
    expect(stdout).toMatch(/^a.ts:1: Not rewritten/);
    expect([code, read(folder, "web.ts")]).toEqual([1, barrel]);
  });

  test.each(["result.ios.ts", "result.js"])("for an import that may load %s", async (name) => {
    const folder = project({ [name]: barrel, "result.ts": unrelated, "a.ts": user("./result") });
    const { code, stdout } = await migrate(folder, ".");
    expect(stdout).toContain(`${name}:1: Not rewritten: another file has this one's name`);
    expect([code, read(folder, name)]).toEqual([1, barrel]);
  });

  test("for a component, whose exports it does not follow", async () => {
    const component = '<script>\nexport * from "neverthrow";\n</script>\n';
    const folder = project({ "result.svelte": component, "a.ts": user("./result.svelte") });
    expect([(await migrate(folder, ".")).code, read(folder, "result.svelte")]).toEqual([
      1,
      component,
    ]);
  });

  test("for a framework's auto-imports", async () => {
    const folder = project({
      "package.json": json({ dependencies: { nuxt: "4" } }),
      "utils/result.ts": barrel,
    });
    expect((await migrate(folder, ".")).stdout).toContain("this package has auto-imports");
    expect(read(folder, "utils/result.ts")).toBe(barrel);
  });
});

describe("it guesses nothing about code that it does not move", () => {
  test("such as a file that was not given, whose results moved code takes", async () => {
    const folder = project({
      "lib/load.ts": 'import { ok } from "neverthrow";\nexport const load = () => ok(1);\n',
      "src/a.ts":
        'import { ok } from "neverthrow";\nimport { load } from "../lib/load";\nload().andThen(ok);\n',
    });
    expect(await migrate(folder, "src")).toMatchObject({
      code: 1,
      stdout: expect.stringMatching(/^lib.load.ts:1: Not rewritten: this file was not given/),
    });
  });

  test.each([
    'import { jobs } from "../lib/jobs";\njobs.asyncMap(f);\n',
    "export const start = (jobs) =>\n  jobs.asyncMap(f);\n",
  ])("such as an asyncMap that may be another library's (%#)", async (text) => {
    const folder = project({
      "package.json": json({ dependencies: { neverthrow: "8" } }),
      "lib/jobs.ts": "export const jobs = queue();\n",
      "src/a.ts": text,
    });
    expect(await migrate(folder, "src")).toMatchObject({
      code: 1,
      stdout: expect.stringMatching(/^src.a.ts:2: Not rewritten: if this is neverthrow's method/),
    });
    expect(read(folder, "src/a.ts")).toBe(text);
  });

  test.each(["npm:neverthrow@8", "neverthrow/dist/index.es.js"])(
    "such as %s",
    async (specifier) => {
      expect(await migrate(project({ "a.ts": user(specifier) }), ".")).toMatchObject({
        code: 1,
        stdout: expect.stringMatching(
          /^a.ts:1: Not rewritten: import this from "neverthrow" itself/,
        ),
      });
    },
  );

  test.each([
    ["dependencies", 1],
    ["peerDependencies", 1],
    ["devDependencies", 0],
  ])("such as a package that has neverthrow in its %s", async (field, status) => {
    const folder = project({
      "node_modules/clock/package.json": json({ [field]: { neverthrow: "8" } }),
      "a.ts": `${user("neverthrow")}import { hour } from "clock";\nok(1).andThen(hour);\n`,
    });
    const { code, stdout } = await migrate(folder, ".");
    const isListed = stdout.includes("a.ts:3: Not rewritten: this package still uses neverthrow");
    expect([code, isListed]).toEqual([status, status === 1]);
  });

  test.each([true, false])(
    "such as a published release of a neighbour (installed: %s)",
    async (isInstalled) => {
      const hour = 'import { ok } from "neverthrow";\nexport const hour = () => ok(7);\n';
      const main = 'import { hour } from "clock";\nconsole.log(hour()._unsafeUnwrap());\n';
      const folder = project({
        "clock/package.json": json({ name: "clock", version: "2.0.0", main: "src/index.ts" }),
        "clock/src/index.ts": hour,
        "sample/package.json": json({ dependencies: { clock: "^1.0.0" } }),
        "sample/main.ts": main,
        ...(isInstalled && {
          "sample/node_modules/clock/package.json": json({ name: "clock", version: "1.0.0" }),
          "sample/node_modules/clock/index.js": hour,
        }),
      });
      expect(await migrate(folder, ".")).toMatchObject({
        code: 1,
        stdout: expect.stringMatching(/^sample.main.ts:2: Not rewritten: if this is neverthrow's/),
      });
      expect(read(folder, "sample/main.ts")).toBe(main);
    },
  );

  test.each([
    [["clock", "{apps,tools}/*", "!apps/sample"]],
    [{ packages: ["./clock/", "apps/shop"] }],
  ])("such as that release outside the workspace %j, whose link it can see", async (workspaces) => {
    const main = 'import { hour } from "clock";\nhour()._unsafeUnwrap();\n';
    const folder = project({
      "package.json": json({ workspaces }),
      "clock/package.json": json({ name: "clock", version: "2.1.0", main: "index.ts" }),
      "clock/index.ts": 'import { ok } from "neverthrow";\nexport const hour = () => ok(7);\n',
      "apps/shop/package.json": json({ dependencies: { clock: "^2.0.0" } }),
      "apps/shop/main.ts": main,
      "apps/sample/package.json": json({ dependencies: { clock: "^1.0.0" } }),
      "apps/sample/main.ts": main,
    });
    link(folder, "clock", "clock");
    expect(await migrate(folder, ".")).toMatchObject({
      code: 1,
      stdout: expect.stringMatching(
        /^apps.sample.main.ts:2: Not rewritten: if this is neverthrow's/,
      ),
    });
    expect(["shop", "sample"].map((name) => read(folder, `apps/${name}/main.ts`))).toEqual([
      main.replace("_unsafeUnwrap", "unwrap"),
      main,
    ]);
  });
});

test.each([
  ["lerna.json", "^1.0.0", true],
  ["pnpm-workspace.yaml", "^1.0.0", true],
  ["lerna.json", "~1.2.0", true],
  ["lerna.json", ">=0.9", true],
  ["pnpm-workspace.yaml", "^0.9.0", false],
  ["pnpm-workspace.yaml", "~1.1.0", false],
  ["pnpm-workspace.yaml", "1.2.0", false],
])("with %s, a need for %s of 1.2.3 follows the root's link: %s", async (file, range, follows) => {
  const main = 'import { hour } from "clock";\nhour()._unsafeUnwrap();\n';
  const folder = project({
    [file]: "{}",
    "clock/package.json": json({ name: "clock", version: "1.2.3", main: "index.ts" }),
    "clock/index.ts": 'import { ok } from "neverthrow";\nexport const hour = () => ok(7);\n',
    "shop/package.json": json({ dependencies: { clock: range } }),
    "shop/main.ts": main,
  });
  link(folder, "clock", "clock");
  expect([(await migrate(folder, ".")).code, read(folder, "shop/main.ts")]).toEqual(
    follows ? [0, main.replace("_unsafeUnwrap", "unwrap")] : [1, main],
  );
});

describe("generated code", () => {
  const branches = `export function f(a) {\nif (a) g();\n${"else if (a === 1) g();\n".repeat(20_000)}}\n`;
  const strings = `const text = ${'"we require an import from them" +\n'.repeat(60_000)}"";\n`;

  // In a process of its own, since the parser would take this one down.
  test("that would overflow the parser's stack does not stop it", async () => {
    const folder = project({
      "branches.ts": `import { g } from "./g.js";\n${branches}`,
      "branches.cjs": `const { g } = require("./g.js");\n${branches.replace("export ", "")}`,
      "strings.ts": `${strings}export { text };\n`,
      "g.ts": "export const g = () => {};\n",
      "result.ts": `${barrel}export { text } from "./strings.js";\n`,
      "a.ts": user("./result.js"),
    });
    expect(await migrateWith("", folder, ".")).toMatchObject({ code: 0, stderr: "" });
    expect(read(folder, "a.ts")).toBe(`import "./result.js";\n${moved}`);
  });

  test("that the parser throws on counts as a file that does not parse", async () => {
    const path = "../../../src/tools/shared/scripts.js";
    const parseScript: typeof scripts.parseScript = (text, ...rest) => {
      if (text.includes("huge")) throw new Error("Failed to convert");
      return scripts.parseScript(text, ...rest);
    };
    vi.doMock(path, () => ({ ...scripts, parseScript }));
    onTestFinished(() => vi.doUnmock(path));
    const folder = project({ "result.ts": barrel, "data.js": 'require("node:fs").huge;\n' });
    expect([(await migrate(folder, ".")).code, read(folder, "result.ts")]).toEqual([0, emptied]);

    writeFiles(folder, { "result.ts": barrel, "data.js": `${user("./result")}huge;\n` });
    expect(await migrate(folder, ".")).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(
        /^data.js: left as it is. It does not parse.*Failed to convert/,
      ),
    });
    expect(read(folder, "result.ts")).toBe(barrel);
  });
});

describe("a second run finishes the job", () => {
  // By their names, the barrels would come first, and the inner one before the outer.
  const files = {
    "src/0-inner.js": barrel,
    "src/1-outer.js": 'export { ok } from "./0-inner.js";\n',
    "src/a.js": 'import { ok } from "./1-outer.js";\nexport const one = () => ok(1);\n',
    "src/b.js":
      'import "./1-outer.js";\nimport { one } from "./a.js";\nconsole.log(String(one()._unsafeUnwrap()));\n',
  };
  const failedRename =
    'let count = 0; before("renameSync", () => { if (count++ === 1) throw new Error("EBUSY"); });';

  test.each([
    ...[0, 1, 2, 3].map(
      (count) => [`a kill at file ${count}`, killAfter(count), "SIGKILL"] as const,
    ),
    ["a rename that fails", failedRename, 2] as const,
  ])("after %s", async (_what, script, status) => {
    const folder = project(files);
    expect((await migrateWith(script, folder, ".")).code).toBe(status);
    expect(await migrate(folder, ".")).toMatchObject({ code: 0, stderr: "" });
    const names = readdirSync(join(folder, "src")).map((name) => `src/${name}`);
    expect(names).toEqual(Object.keys(files));
    expect(names.filter((name) => read(folder, name).includes("neverthrow"))).toEqual([]);
    expect(await output("node", ["src/b.js"], folder)).toBe("1\n");
  });
});

describe("the search for imports", () => {
  const modulesIn = (text: string, path = "a.ts") =>
    referencesIn(text, path).filter(({ specifier, names }) => specifier ?? !names);

  test.each([
    [
      'import a, { b as c, /* } */ d, // from "x"\n e } from "m"',
      "import",
      ["default", "b", "d", "e"],
    ],
    ['import type{a}from"m"', "import", ["a"]],
    ['import é, * as a from "m"', "import", undefined],
    ['export { a }\nimport "m"', "import", []],
    ['const glob = "**/*.ts"\nexport { /* a */ b } from "m"', "export", ["b"]],
    ['/* a */ import { a } from "m"', "import", ["a"]],
    ['const require = createRequire(url);\nrequire("m")', "load", undefined],
    ['f("a");\nimport { a } from "m"\nf("b");', "import", ["a"]],
    ['import { a, // "b"\n c } from "m"', "import", ["a", "c"]],
    ['import { a } from "m";\nf(`\nimport { b } from "n"`);', "import", ["a"]],
    ['/* a */ import { a } from /* b */ "m"', "import", ["a"]],
    ['require /* a */ ("m")', "load", undefined],
    ['const { a } = require("m")\n  .b; f();', "load", ["b"]],
    ['export type * from "m"', "export", undefined],
    ['await import(/* lazy */ "m")', "load", undefined],
    ['type A = import("m").a.B<1>', "load", ["a"]],
    ['type A = typeof import("m")', "load", undefined],
    ['/** @type {import("m").A} */', "load", ["A"]],
    ['import a = require("m")', "load", undefined],
    ['declare module "x" { import { a } from "m"; }', "load", ["a"]],
    ["const { a, b: { c } } = await import(`m`)", "load", ["a", "b"]],
    ['const { a, ...rest } = await import("m")', "load", undefined],
    ['const { [a]: b } = require("m")', "load", undefined],
    ['require("m").a()', "load", ["a"]],
    ['require("m")[a]', "load", undefined],
    ['import("m").then(use)', "load", undefined],
    ['jest.requireActual("m")', "load", undefined],
  ])("reads %j", (text, kind, names) => {
    expect(modulesIn(text)).toMatchObject([
      { specifier: "m", kind, names, position: expect.any(Number) },
    ]);
  });

  test.each([
    [
      'import a, {\n  b, // not {c}\n  /* } */ d as e,\n} from "m"',
      ["default", "b", "d", "as", "e"],
    ],
    ['import typeof{a}from"m"', ["default", "a"]],
    ['import type é from "m"', ["default"]],
    ['import a, * as b from "m"', undefined],
    ['export*from"m"', undefined],
    ['f("a // b", "src/*.js"); require("m").a; /* c */', ["a"]],
    ['/** @type {import("m").A} */', ["A"]],
    ['import("m").then(use)', undefined],
  ])("reads %j in text that it cannot parse", (text, names) => {
    expect(modulesIn(text, "a.astro")).toMatchObject([{ specifier: "m", names }]);
  });

  // A search that is quadratic would not end.
  test("gets through 300,000 that have no semicolons, in text that it cannot parse", () => {
    expect(modulesIn('import a from "m"\n'.repeat(300_000), "a.astro")).toHaveLength(300_000);
  });
});
