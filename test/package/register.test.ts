// node --import try-blocks/register, on each Node, alone and beside tsx.
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { installRuntime } from "../runtimes/install.js";
import { compile, output, root, run, writeFiles } from "../support/project.js";
import { packed } from "./packed.js";
import { pinned } from "./pinned.js";

const { workspace, tarball, install } = packed();

const program = (header: string, annotation = "") =>
  [
    header,
    "function explode() { throw new Error('boom'); }",
    `const check = (n${annotation}) => tryBlock(function* () {`,
    "  const sum = n +",
    "    (yield* Ok(2));",
    "  return n ? sum : explode();",
    "});",
    "console.log(JSON.stringify([check(1).unwrap(), String(check).includes('yield')]));",
    "check(0);",
  ].join("\n");

const imports = 'import { Ok, tryBlock } from "try-blocks";';
const requires = 'const { Ok, tryBlock } = require("try-blocks");';
const [OURS, TSX] = [
  ["--import", "try-blocks/register"],
  ["--import", "tsx"],
];

let folder = "";
beforeAll(async () => {
  folder = await install(
    "register",
    tarball,
    ...pinned("oxc-parser", "oxc-walker", "magic-string", "tsx"),
  );
  writeFiles(folder, {
    "app.mjs": program(imports),
    "app.cjs": program(requires),
    "app.mts": program(imports, ": number"),
    "app.cts": program(imports, ": number"),
    "tsconfig.json":
      '{ "compilerOptions": { "module": "nodenext", "sourceMap": true, "rootDir": ".", "outDir": "out" }, "files": ["app.cts", "app.mts"] }',
    "commonjs/package.json": "{}",
    "commonjs/app.ts": program(imports, ": number"),
    "commonjs/typed/app.ts": program(requires, ": number"),
    "typed/app.cts": program(requires, ": number"),
    "half.mjs": `${imports}\ntryBlock(function* () {\n  return (yield* Ok(1)) + (yield* Ok(2));\n});\nexport function unused() {\n  return 1;\n}\n`,
    "half.test.mjs": 'import "./half.mjs";',
    "setup.cjs": 'require("try-blocks/register");',
    "named.mts": `import { Ok, tryFn } from "try-blocks";
      const load = tryFn(function* load(n: number) { return yield* Ok(n); });
      console.log(JSON.stringify([load(1).unwrap(), load.name, String(load).includes("Success")]));`,
    "barrel.mjs": 'export * from "try-blocks";',
    "through.mjs": program('import { Ok, tryBlock } from "./barrel.mjs";'),
  });
  expect(await compile("7", folder)).toEqual([]);
});

describe.each(["20.19.0", "22", "24"])("Node %s", (version) => {
  test.each([
    [[...OURS, "app.mjs"]],
    [[...OURS, "app.cjs"]],
    [[...OURS, "out/app.mjs"]],
    [[...OURS, "out/app.cjs"]],
    [[...TSX, ...OURS, "app.mts"]],
    [[...OURS, ...TSX, "app.mts"]],
    [[...TSX, ...OURS, "commonjs/app.ts"]],
    [[...OURS, ...TSX, "commonjs/app.ts"]],
    [["--require", "try-blocks/register", "app.mjs"]],
    [["--require", "try-blocks/register", "app.cjs"]],
    [["-r", "./setup.cjs", "app.mjs"]],
    [["-r", "./setup.cjs", "app.cjs"]],
    ...(version === "20.19.0" ? [] : ["commonjs/typed/app.ts", "typed/app.cts"]).map((file) => [
      ["--require", "try-blocks/register", file],
    ]),
    ...(version === "24" ? [[[...OURS, "app.mts"]]] : []),
  ] as [string[]][])("%j runs compiled, and its stack trace points at the source", async (args) => {
    const { stdout, stderr } = await run(await installRuntime("node", version), args, folder);
    expect({ stdout, stderr }).toEqual({
      stdout: "[3,false]\n",
      stderr: expect.stringMatching(
        /at explode .*app\.[cm]?[jt]s:2:\d+\)\n +at .*app\.[cm]?[jt]s:6:20\b/,
      ),
    });
  });

  test("a named body is compiled under tsx, and keeps its name", async () => {
    const node = await installRuntime("node", version);
    expect(await output(node, [...TSX, ...OURS, "named.mts"], folder)).toBe('[1,"load",true]\n');
  });

  test("coverage is that of the code as it was written", async () => {
    const node = await installRuntime("node", version);
    const coverageWith = async (...flags: string[]) => {
      const { stdout } = await run(
        node,
        [...flags, "--test", "--experimental-test-coverage", "half.test.mjs"],
        folder,
      );
      return /half\.mjs .*/.exec(stdout)?.[0];
    };
    const truth = await coverageWith();
    expect(truth).toMatch(/\| 6-7/);
    expect(await coverageWith(...OURS)).toBe(truth);
  });
});

test("its options come from the environment", async () => {
  const runWith = (setting: string) =>
    run("env", [setting, "node", ...OURS, "through.mjs"], folder);
  expect(await runWith("TRY_BLOCKS_REPORT_SKIPPED=1")).toMatchObject({
    stdout: "[3,true]\n",
    stderr: expect.stringContaining("through.mjs:3: this block is not compiled"),
  });
  expect(await runWith("TRY_BLOCKS_RUNNERS=tryApp,tryBlock")).toMatchObject({
    stdout: "[3,false]\n",
  });
});

test("under Yarn's Plug'n'Play the hook loads, and the plugin does after the imports that it names", async () => {
  const tools = await install("yarn", ...pinned("@yarnpkg/cli-dist"));
  const app = join(workspace, "pnp");
  const registry = (await output("npm", ["config", "get", "registry"], root)).trim();
  const plugin = 'import plugin from "try-blocks/unplugin"; console.log(plugin.rollup().name);';
  writeFiles(app, {
    "package.json": '{ "type": "module" }',
    "yarn.lock": "",
    ".yarnrc.yml": JSON.stringify({
      npmRegistryServer: registry,
      unsafeHttpWhitelist: ["*"],
      enableTelemetry: false,
      enableImmutableInstalls: false,
    }),
    "app.mjs": program(imports),
    "bare.mjs": plugin,
  });
  const yarn = join(tools, "node_modules/.bin/yarn");
  await output(
    yarn,
    ["add", tarball, ...pinned("unplugin", "oxc-parser", "oxc-walker", "magic-string")],
    app,
  );
  const node = async (...args: string[]) =>
    run(yarn, ["exec", await installRuntime("node", "20.19.0"), ...args], app);
  expect((await node(...OURS, "app.mjs")).stdout).toBe("[3,false]\n");

  writeFiles(app, { "old.js": 'import { ok } from "neverthrow";\nok(1);\n' });
  expect(await output(yarn, ["try-blocks", "migrate", "old.js"], app)).toContain("Rewrote 1 site");

  const advice = /^Error: .* write: (.*)/m.exec((await node("bare.mjs")).stderr)?.[1];
  writeFiles(app, { "advised.mjs": advice + plugin });
  expect((await node("advised.mjs")).stdout).toBe("try-blocks\n");
});

describe("Node 22.11, which cannot require an ES module", () => {
  const advice =
    "needs a Node that can require an ES module: 20.19, or 22.12 and later. This is v22.11.0.";
  const node = async (...args: string[]) =>
    run(await installRuntime("node", "22.11.0"), args, folder);

  test("the library and the hook run", async () => {
    expect((await node("app.cjs")).stdout).toBe("[3,true]\n");
    expect((await node(...OURS, "app.mjs")).stdout).toBe("[3,false]\n");
  });

  test.each([
    ...["lint", "loader", "register", "unplugin"].map((tool) => `require("try-blocks/${tool}")`),
    'import("try-blocks/loader").then((loader) => loader.default.call({ resourcePath: "a.js", getOptions: () => ({}) }, "tryBlock"))',
  ])("%s says which Node it needs", async (script) => {
    expect((await node("--eval", script)).stderr).toContain(advice);
  });
});
