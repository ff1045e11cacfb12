// The package as a user gets it: packed or cloned, and installed outside the checkout.
import { existsSync, readFileSync, readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, describe, expect, test } from "vitest";
import { examplesIn } from "../support/pages.js";
import { compile, output, root, run, versions, writeFiles } from "../support/project.js";
import { packed } from "./packed.js";
import { pinned } from "./pinned.js";

const { tarball, install } = packed();

test("publint and attw pass", async () => {
  expect(await run("npx", ["publint", "--strict", tarball])).toMatchObject({ code: 0 });
  expect(await run("npx", ["attw", tarball])).toMatchObject({ code: 0 });
});

describe.each([
  ["a tarball", tarball],
  ["a git URL", `git+${pathToFileURL(root).href}`],
])("installed from %s", (name, source) => {
  let folder = "";
  beforeAll(async () => {
    folder = await install(name.replaceAll(" ", "-"), source);
  });

  test("it is one package", () => {
    expect(
      readdirSync(join(folder, "node_modules")).filter((entry) => !entry.startsWith(".")),
    ).toEqual(["try-blocks"]);
  });

  test("it has the manual, with every file that a page links to", () => {
    const installed = join(folder, "node_modules/try-blocks");
    const pages = readdirSync(join(root, "docs")).map((page) => `docs/${page}`);
    const links = ["README.md", ...pages].flatMap((page) =>
      [...readFileSync(join(installed, page), "utf8").matchAll(/\]\(([\w./-]+)[#)]/g)].map(
        ([, link]) => join(installed, dirname(page), link!),
      ),
    );
    expect(links).toContain(join(installed, "examples/poll.ts"));
    expect(links.filter((link) => !existsSync(link))).toEqual([]);
  });

  test("the README's examples run, through import and through require", async () => {
    const example = examplesIn(readFileSync(join(root, "README.md"), "utf8")).join("\n");
    writeFiles(folder, {
      "run/main.mts": example,
      "run/main.cts": example,
      "run/tsconfig.json": '{ "compilerOptions": { "module": "nodenext", "strict": true } }',
    });
    expect(await compile("7", join(folder, "run"))).toEqual([]);
    expect(readFileSync(join(folder, "run/main.cjs"), "utf8")).toContain('require("try-blocks")');
    for (const file of ["run/main.mjs", "run/main.cjs"])
      expect(
        await output(
          "node",
          ["--no-warnings", "--eval", `process.env.NO_COLOR = 1; import("./${file}")`],
          folder,
        ),
      ).toMatch(/http: .*80.*https: .*443/);
  });

  test.each([
    ["nodenext", "nodenext"],
    ["bundler", "esnext"],
  ])(
    "its types pass the strictest options, under %s resolution",
    async (moduleResolution, module) => {
      const strictest = {
        strict: true,
        skipLibCheck: false,
        exactOptionalPropertyTypes: true,
        noUncheckedIndexedAccess: true,
      };
      writeFiles(join(folder, module), {
        "tsconfig.json": JSON.stringify({
          compilerOptions: {
            ...strictest,
            module,
            moduleResolution,
            target: "es2022",
            lib: ["es2022"],
            types: [],
            declaration: true,
            outDir: "out",
          },
        }),
        "main.ts": `import { type Result, tryBlock } from "try-blocks";
        declare const step: Result<number, RangeError>;
        export function* helper() { return yield* step; }
        export const block = tryBlock(function* () { return [yield* helper()]; });`,
      });
      for (const compiler of versions) {
        expect(await compile(compiler, join(folder, module))).toEqual([]);
        expect(readFileSync(join(folder, module, "out/main.d.ts"), "utf8")).toContain(
          "block: Result<number[], RangeError>",
        );
      }
    },
  );

  test("import and require give one copy, and Jest's conditions give CommonJS", async () => {
    const script = `import("try-blocks").then((esm) => console.log(String(esm.Ok === require("try-blocks").Ok)))`;
    expect(await output("node", ["--eval", script], folder)).toBe("true\n");
    const withoutEsm =
      'console.log(require.resolve("try-blocks"), require("try-blocks/runtime").same("loads"))';
    expect(
      await output("node", ["--no-experimental-require-module", "--eval", withoutEsm], folder),
    ).toMatch(/cjs.index\.js loads/);
  });

  test.each(versions)(
    "a CommonJS file has the same types as a module, on TypeScript %s",
    async (compiler) => {
      writeFiles(join(folder, "mixed"), {
        "tsconfig.json":
          '{ "compilerOptions": { "module": "node16", "strict": true, "declaration": true, "outDir": "out" } }',
        "steps.cts": `import { Err, type Result, tryBlockAs, type _ } from "try-blocks";
        export function* helper() { return yield* Err(new RangeError()); }
        export const tryRange = tryBlockAs<Result<_, RangeError>>();`,
        "main.mts": `import { tryBlock } from "try-blocks";
        import { helper, tryRange } from "./steps.cjs";
        export const blocks = [tryBlock(helper), tryRange(function* () { return yield* tryBlock(helper); })];`,
      });
      expect(await compile(compiler, join(folder, "mixed"))).toEqual([]);
      expect(readFileSync(join(folder, "mixed/out/main.d.mts"), "utf8")).toContain(
        "Result<never, RangeError>[]",
      );
    },
  );

  test("the plugin says which peers to install", async () => {
    const { stderr } = await run("node", ["--eval", 'require("try-blocks/unplugin")'], folder);
    expect(stderr).toContain(
      "Run: npm install --save-dev unplugin oxc-parser oxc-walker magic-string",
    );
  });
});

test("npx try-blocks migrate names its missing peers, and then rewrites a project", async () => {
  const folder = await install("migrate", tarball);
  writeFiles(folder, { "src/a.ts": 'import { okAsync } from "neverthrow";\nokAsync(1);\n' });
  const migrate = () => run("npx", ["--no", "try-blocks", "migrate", "src"], folder);
  const peers = ["oxc-parser", "oxc-walker", "magic-string"];
  expect(await migrate()).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(`npm install --save-dev ${peers.join(" ")}\n`),
  });

  await output("npm", ["install", "--prefer-offline", ...pinned(...peers)], folder);
  expect(await migrate()).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/^Rewrote 1 site in 1 file\. 0 sites to check\.\nNext: run your/),
  });
  expect(readFileSync(join(folder, "src/a.ts"), "utf8")).toBe(
    'import { AsyncResult } from "try-blocks";\nAsyncResult.ok(1);\n',
  );

  // It follows an alias with the resolver that it carries.
  writeFiles(folder, {
    "base.json": '{ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }',
    "tsconfig.json": '{ "extends": "./base.json" }',
    "src/result.ts": 'export { ok } from "neverthrow";\n',
    "src/b.ts": 'import { ok } from "@/result";\nok(1);\n',
  });
  expect(await migrate()).toMatchObject({ code: 0, stderr: "" });
  expect(readFileSync(join(folder, "src/b.ts"), "utf8")).toBe(
    'import { Ok } from "try-blocks";\nOk(1);\n',
  );
  const bundled = [
    "enhanced-resolve",
    "get-tsconfig",
    "graceful-fs",
    "resolve-pkg-maps",
    "tapable",
  ];
  expect(
    readdirSync(join(folder, "node_modules")).filter((name) => bundled.includes(name)),
  ).toEqual([]);
  const licences = readFileSync(
    join(folder, "node_modules/try-blocks/dist/tools/migrate/bundled.LICENSE.txt"),
    "utf8",
  );
  expect(licences.match(/^[a-z-]+(?= \d+\.\d+\.\d+$)/gm)?.toSorted()).toEqual(bundled);
  for (const name of bundled)
    for (const file of readdirSync(join(root, "node_modules", name)))
      if (/^licen[cs]e/i.test(file))
        expect(licences).toContain(readFileSync(join(root, "node_modules", name, file), "utf8"));
});
