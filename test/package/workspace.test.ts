// The package under other package managers, beside other versions of what its tools need.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, describe, expect, test } from "vitest";
import { installRuntime } from "../runtimes/install.js";
import { output, root, run, writeFiles } from "../support/project.js";
import { eslint, eslintConfig, oxlint, oxlintConfig } from "../tools/lint/linters.js";
import { packed } from "./packed.js";
import { pinned } from "./pinned.js";

const { workspace, tarball, install } = packed();
const tools = ["unplugin", "oxc-parser", "oxc-walker", "magic-string"];

let pnpm = "";
beforeAll(async () => {
  pnpm = join(await install("pnpm", ...pinned("pnpm")), "node_modules/.bin/pnpm");
});

function manifest(name: string, packages: string[], others: object = {}): string {
  const versions = Object.fromEntries(pinned(...packages).map((each) => each.split(/(?<=.)@/)));
  const dependencies = { "try-blocks": `file:${tarball}`, ...versions, ...others };
  return JSON.stringify({ name, type: "module", exports: "./main.ts", dependencies });
}

describe("in a pnpm workspace whose packages differ in compiler and bundler", () => {
  const monorepo = join(workspace, "monorepo");
  const [shared, app] = [join(monorepo, "shared"), join(monorepo, "app")];
  const tsconfig = JSON.stringify({
    compilerOptions: {
      strict: true,
      module: "preserve",
      target: "es2022",
      noEmit: true,
      types: [],
      skipLibCheck: true,
    },
    include: ["*.ts"],
  });
  const dropped = 'import { Err } from "try-blocks";\nErr(1);\n';

  beforeAll(async () => {
    writeFiles(monorepo, {
      "pnpm-workspace.yaml": 'packages: ["*"]',
      "shared/package.json": manifest(
        "shared",
        ["typescript-6", "eslint-10", "typescript-eslint", "rollup"],
        { "magic-string": "0.30" },
      ),
      "shared/main.ts": `import { type _, type Result, SchemaError, tryBlockAs } from "try-blocks";
        export const tryRoute = tryBlockAs<Result<_, number>>((error) => typeof error === "number").from(SchemaError, () => 400);`,
      "shared/dropped.ts": dropped,
      "shared/eslint.config.js": eslintConfig({ projectService: true }),
      "shared/tsconfig.json": tsconfig,
      "app/package.json": manifest("app", ["typescript", "oxlint", "vite", "zod", ...tools], {
        shared: "workspace:*",
      }),
      "app/main.ts": `import { tryRoute } from "shared"; import { fromSchema } from "try-blocks"; import * as z from "zod";
        const route = () => tryRoute(function* () { return yield* fromSchema(z.number(), "one"); });
        console.log(JSON.stringify([route().unwrapErr(), String(route).includes("yield")]));`,
      "app/vite.config.ts": `import { defineConfig } from "vite"; import tryBlocks from "try-blocks/unplugin";
        export default defineConfig({ plugins: [tryBlocks.vite({ runners: ["tryRoute"] })], build: { ssr: "main.ts" }, ssr: { noExternal: ["shared"] } });`,
      "app/dropped.ts": dropped,
      "app/.oxlintrc.json": oxlintConfig,
      "app/tsconfig.json": tsconfig,
      "app/old/a.js": 'import { ok } from "neverthrow";\nok(1);\n',
    });
    await output(pnpm, ["install", "--prefer-offline"], monorepo);
  });

  test("there is one copy", () => {
    const installed = readdirSync(join(monorepo, "node_modules/.pnpm"));
    expect(installed.filter((name) => name.startsWith("try-blocks@"))).toHaveLength(1);
  });

  test("a block converts the other package's error, compiled by the plugin", async () => {
    await output(pnpm, ["exec", "tsc"], app);
    await output(pnpm, ["exec", "vite", "build"], app);
    expect(await output("node", ["dist/main.js"], app)).toBe("[400,false]\n");
  });

  test("each linter finds its own package's compiler", async () => {
    const reports = [
      await oxlint(join(app, "node_modules/.bin/oxlint"), app, "dropped.ts"),
      await eslint(shared, "dropped.ts"),
    ];
    expect(reports).toMatchObject([
      [{ rule: "must-use", line: 2 }],
      [{ rule: "must-use", line: 2 }],
    ]);
  });

  test("migrate runs in a package, and from the root", async () => {
    const cli = join(app, "node_modules/try-blocks/dist/tools/cli.js");
    expect(await output("node", [cli, "migrate", "--dry-run", "app/old"], monorepo)).toContain(
      "Would rewrite 1 site",
    );
    expect(await output(pnpm, ["exec", "try-blocks", "migrate", "old"], app)).toContain(
      "Rewrote 1 site",
    );
  });
});

test("npm installs it beside older tools, which then say what to update", async () => {
  const folder = await install("older", tarball, "magic-string@0.30", "unplugin@2");
  const { stderr } = await run("node", ["--eval", 'require("try-blocks/unplugin")'], folder);
  expect(stderr).toMatch(/needs magic-string 1\.5\.1 or later, and found 0\.30/);
  expect(stderr).toContain(
    "Run: npm install --save-dev unplugin@latest oxc-parser oxc-walker magic-string@latest",
  );
});

test("pnpm installs it from a git URL as the README says, and is named in a tool's advice", async () => {
  const folder = join(workspace, "from-git");
  writeFiles(folder, { "package.json": "{}" });
  await output(
    pnpm,
    ["add", "--allow-build=try-blocks", `git+${pathToFileURL(root).href}`],
    folder,
  );
  const { stdout, stderr } = await run(
    "node",
    ["--eval", 'console.log(require("try-blocks").Ok(1).ok); require("try-blocks/unplugin")'],
    folder,
  );
  expect([stdout.includes("true"), stderr]).toEqual([
    true,
    expect.stringContaining(`Run: pnpm add --save-dev ${tools.join(" ")}`),
  ]);
});

const block =
  'import { Ok, tryBlock } from "try-blocks"; const run = () => tryBlock(function* () { return yield* Ok(1); });';
const member = {
  "packages/app/vitest.config.js":
    'import tryBlocks from "try-blocks/unplugin"; export default { plugins: [tryBlocks.vite()] };',
  "packages/app/a.test.js": `${block} import { expect, test } from "vitest";
    test("is compiled", () => expect([run().value, String(run).includes("yield")]).toEqual([1, false]));`,
};

describe("in an npm workspace whose root has Vitest, and one package the plugin", () => {
  const monorepo = join(workspace, "npm-workspace");
  beforeAll(async () => {
    writeFiles(monorepo, {
      "package.json": '{ "type": "module", "workspaces": ["packages/*"] }',
      "vitest.config.js": 'export default { test: { projects: ["packages/*"] } };',
    });
    await output("npm", ["install", "--prefer-offline", ...pinned("vitest", "vite")], monorepo);
    writeFiles(monorepo, { "packages/app/package.json": manifest("app", tools), ...member });
    await output("npm", ["install", "--prefer-offline"], monorepo);
  });

  test("Vitest, run from the root, finds that package's own magic-string", async () => {
    expect(readdirSync(join(monorepo, "packages/app/node_modules"))).toContain("magic-string");
    expect(await output("npx", ["vitest", "run", "--no-color"], monorepo)).toContain("1 passed");
  });

  // Vitest imports its projects' configs together. After some microtasks, the import waits for the disk.
  test.each(tools)("Vite's plugin starts while other code is importing %s", async (name) => {
    const app = join(monorepo, "packages/app");
    writeFiles(app, {
      "race.js": `import { createRequire } from "node:module"; import { createServer } from "vite";
        const other = import("${name}");
        for (let tick = 0; tick < 100; tick++) await null;
        const plugin = createRequire(import.meta.url)("try-blocks/unplugin").vite();
        const server = await createServer({ configFile: false, logLevel: "error", plugins: [plugin], server: { middlewareMode: true, ws: false }, optimizeDeps: { noDiscovery: true } });
        console.log((await server.environments.ssr.transformRequest("/a.test.js")).code.includes("try-blocks/runtime"));
        await Promise.all([other, server.close()]);`,
    });
    expect(await output("node", ["race.js"], app)).toBe("true\n");
  });
});

test.each([
  ["pnpm", "workspace:*", "pnpm add --save-dev --workspace-root"],
  ["yarn", "*", "yarn add --dev -W"],
  ["bun", "workspace:*", "bun add --dev"],
])("the printed command works at the root of a workspace of %s", async (name, range, start) => {
  const manager =
    name === "bun"
      ? await installRuntime("bun", "1")
      : join(await install(`bin-${name}`, ...pinned(name)), "node_modules/.bin", name);
  const monorepo = join(workspace, `root-${name}`);
  const registry = (await output("npm", ["config", "get", "registry"], root)).trim();
  writeFiles(monorepo, {
    "package.json": JSON.stringify({
      private: true,
      workspaces: ["packages/*"],
      dependencies: { "try-blocks": `file:${tarball}`, app: range },
    }),
    "packages/app/package.json": '{ "name": "app", "version": "1.0.0" }',
    ...(name === "pnpm" && { "pnpm-workspace.yaml": 'packages: ["packages/*"]' }),
    // Yarn 1 would take this version from its cache, whatever the tarball holds.
    ".yarnrc": `registry "${registry}"\n--cache-folder .yarn-cache`,
  });
  await output(manager, ["install"], monorepo);
  const load = () =>
    run("node", ["--print", 'require("try-blocks/unplugin").rollup().name'], monorepo);
  const command = /^Error: .* Run: (.*)/m.exec((await load()).stderr)?.[1] ?? "";
  expect(command).toBe(`${start} ${tools.join(" ")}`);
  const words = command.split(" ").slice(1);
  await output(
    manager,
    words.map((word) => (tools.includes(word) ? pinned(word)[0]! : word)),
    monorepo,
  );
  expect((await load()).stdout).toBe("try-blocks\n");
});
