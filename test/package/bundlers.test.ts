// Production builds by each bundler, from the tarball. Each is run, with the plugin and without.
import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { output, run, writeFiles } from "../support/project.js";
import { packed } from "./packed.js";
import { pinned } from "./pinned.js";

const { workspace, tarball, install } = packed();
const peers = ["unplugin", "oxc-parser", "oxc-walker", "magic-string"];

/** Each builds `entry` into `out`, with `plugins` ahead of any of its own. */
const builds = {
  vite: `import { build } from "vite";
    await build({ logLevel: "error", plugins, base: "./", ssr: { noExternal: true }, build: { ssr: entry, ssrEmitAssets: true, minify: true, sourcemap: true, outDir: out, rollupOptions: { output: { entryFileNames: "main.js" } } } });`,
  rollup: `import { rollup } from "rollup"; import { transform } from "esbuild";
    const minify = { name: "minify", renderChunk: (code) => transform(code, { minify: true, sourcemap: true }) };
    const bundle = await rollup({ input: entry, external: [/^try-blocks/], plugins: [...plugins, minify] });
    await bundle.write({ dir: out, entryFileNames: "main.js", sourcemap: true });`,
  esbuild: `import { build } from "esbuild";
    await build({ entryPoints: { main: entry }, bundle: true, minify: true, format: "esm", platform: "node", sourcemap: true, outdir: out, plugins, loader: { ".js": "jsx" }, jsxFactory: "Array.of" });`,
  webpack: `import webpack from "webpack"; import { writeFileSync } from "node:fs";
    const config = { mode: "production", target: "node", entry: "./" + entry, devtool: "source-map", module: { rules: [{ test: /entry.js$/, type: "javascript/auto" }] }, output: { path: process.cwd() + "/" + out, filename: "main.js" }, plugins };
    webpack(config, (error, stats) => { if (error || stats.hasErrors()) throw error ?? new Error(stats.toString()); writeFileSync(out + "/package.json", "{}"); });`,
};
type Bundler = keyof typeof builds;

const main = [
  'import { Err, Ok, tryBlock } from "try-blocks";',
  'import { tryText } from "./runner.js";',
  "globalThis.explode = function explode() { throw new Error('boom'); };",
  "const converted = () => tryText(function* () { yield* Err(7); });",
  "console.log(JSON.stringify([converted().error, /function ?\\* ?\\(\\)/.test(converted)]));",
  "tryBlock(function* () {",
  "  const sum = (yield* Ok(1)) +",
  "    (yield* Ok(2));",
  "  return [sum].concat(",
  "    explode(sum), yield* Ok(3));",
  "});",
].join("\n");

let folder = "";
beforeAll(async () => {
  folder = await install(
    "bundlers",
    tarball,
    ...pinned(
      ...peers,
      ...Object.keys(builds),
      "zod",
      "tsx",
      "vue",
      "@vitejs/plugin-vue",
      "vue-loader",
      "vitest",
      "@vitest/coverage-v8",
      "@vitest/coverage-istanbul",
      "svelte",
      "@sveltejs/vite-plugin-svelte",
    ),
  );
  writeFiles(folder, {
    "main.js": main,
    "main.ts": main.replace("const sum", "const sum: number"),
    "runner.js":
      'import { tryBlockAs } from "try-blocks"; export const tryText = tryBlockAs().from(Number.isInteger, String);',
    "files/en.json": '"hello"',
    "files/en.js": 'export default "hello";',
    "files/en.bin": "x".repeat(5000),
    "worker.js": 'console.log("worked");',
  });
});

/** The folder of the output. A skipped block fails the build. */
async function build(
  bundler: Bundler,
  entry: string,
  isCompiled: boolean,
  script = builds[bundler],
): Promise<string> {
  const out = `out/${bundler}-${isCompiled}`;
  const options = '{ runners: ["tryText"], onSkipped(block) { throw new Error(block.reason); } }';
  writeFiles(folder, {
    "build.js": `import tryBlocks from "try-blocks/unplugin"; import { rmSync } from "node:fs";
      const [entry, out] = ${JSON.stringify([entry, out])}, plugins = [${isCompiled ? `tryBlocks.${bundler}(${options})` : ""}];
      rmSync(out, { recursive: true, force: true }); ${script}`,
  });
  await output("node", ["build.js"], folder);
  return join(folder, out);
}

describe.each([true, false])("compiled: %s", (isCompiled) => {
  test.each(Object.keys(builds) as Bundler[])(
    "a build by %s runs, and its stack trace has the original line",
    async (bundler) => {
      const out = await build(
        bundler,
        bundler === "vite" || bundler === "esbuild" ? "main.ts" : "main.js",
        isCompiled,
      );
      const { stdout, stderr } = await run("node", ["--enable-source-maps", "main.js"], out);
      expect(stdout.trim()).toBe(`["7",${!isCompiled}]`);
      expect(stderr).toMatch(/at .*main\.[jt]s:3:\d+\)\n +at .*main\.[jt]s:10:5\b/);
    },
  );

  test.each<[Bundler, string, string]>([
    ["esbuild", 'require(`./files/${yield* Ok("en")}.json`)', "hello"],
    ["webpack", 'require(`./files/${yield* Ok("en")}.json`)', "hello"],
    ["esbuild", '(await import("./files/" + (yield* Ok("en")) + ".js")).default', "hello"],
    ["vite", '(await import(`./files/${yield* Ok("en")}.js`)).default', "hello"],
    ["esbuild", '(<b>{yield* Ok("hello")}</b>)[2]', "hello"],
    // webpack 5.114.1's minifier can drop such an operand.
    ["webpack", 'yield* Err("hello")', "hello"],
  ])("%s keeps %s", async (bundler, expression, expected) => {
    writeFiles(folder, {
      "entry.js": `import { Err, Ok, tryBlock } from "try-blocks"; tryBlock(async function* () { return ${expression}; }).then((result) => console.log(result.value ?? result.error));`,
    });
    expect(await output("node", ["main.js"], await build(bundler, "entry.js", isCompiled))).toBe(
      `${expected}\n`,
    );
  });

  test.each<[Bundler, string, RegExp]>([
    ["vite", 'new URL(`./files/${yield* Ok("en")}.bin`, import.meta.url)', /\.bin$/],
    [
      "webpack",
      'new Worker(new URL("./worker.js", import.meta.url), { name: yield* Ok("a") })',
      /^\d+\.main\.js$/,
    ],
  ])("%s emits the file of %s", async (bundler, expression, name) => {
    writeFiles(folder, {
      "entry.js": `import { Ok, tryBlock } from "try-blocks"; console.log(tryBlock(function* () { return ${expression}; }));`,
    });
    // Vite looks for assets only in a build for browsers.
    const script = builds[bundler]
      .replace("ssr: entry,", "")
      .replace("rollupOptions: {", "rollupOptions: { input: entry,");
    const out = await build(bundler, "entry.js", isCompiled, script);
    expect(readdirSync(out, { recursive: true }).map(String)).toContainEqual(
      expect.stringMatching(name),
    );
  });
});

test.each([
  ["esbuild", "* as z"],
  ["vite", "{ z }"],
  ["webpack", "* as z"],
] as const)("%s still shakes import %s", async (bundler, names) => {
  writeFiles(folder, {
    "entry.js": `import ${names} from "zod/mini"; import { Ok, tryBlock } from "try-blocks"; console.log(tryBlock(function* () { return z.parse(z.string(), yield* Ok("a")); }).value);`,
  });
  const sizes: number[] = [];
  for (const isCompiled of [false, true]) {
    const out = await build(bundler, "entry.js", isCompiled);
    expect(await output("node", ["main.js"], out)).toBe("a\n");
    sizes.push(readFileSync(join(out, "main.js")).length);
  }
  expect(sizes[1]! - sizes[0]!).toBeLessThan(4000);
});

test("Vite compiles a Vue component, and reports a Svelte one", async () => {
  const script =
    'import { Ok, tryBlock } from "try-blocks"; const run = () => tryBlock(function* () { return yield* Ok("hello"); }); const text = [run().value, String(run).includes("yield")].join();';
  writeFiles(folder, {
    "A.vue": `<script setup>${script}</script>\n<template>{{ text }}</template>`,
    "B.vue": `<script setup lang="ts">${script}</script>\n<template>{{ text }}</template>`,
    "C.svelte": `<script>${script}</script>\n{text}`,
    "components.js": `import { createSSRApp } from "vue"; import { renderToString } from "vue/server-renderer"; import { render } from "svelte/server";
      import A from "./A.vue"; import B from "./B.vue"; import C from "./C.svelte";
      console.log(await renderToString(createSSRApp(A)), await renderToString(createSSRApp(B)), render(C).body.replace(/<!--.*?-->/g, ""));`,
    "build.js": `import { build } from "vite"; import vue from "@vitejs/plugin-vue"; import { svelte } from "@sveltejs/vite-plugin-svelte"; import tryBlocks from "try-blocks/unplugin";
      await build({ logLevel: "silent", plugins: [tryBlocks.vite({ onSkipped: ({ reason }) => console.log(reason) }), vue(), svelte({ configFile: false })], build: { ssr: "components.js", outDir: "out/components" } });`,
  });
  expect(await output("node", ["build.js"], folder)).toBe("it is in a Svelte component\n");
  expect(await output("node", ["out/components/components.js"], folder)).toBe(
    "hello,false hello,false hello,true\n",
  );
});

test("webpack compiles a Vue component, and reports a skipped block once", async () => {
  const script = (body: string) =>
    `import { Ok, tryBlock } from "try-blocks"; const run = () => tryBlock(function* () { ${body} }); const text = [run().value, String(run).includes("yield")].join();`;
  const template = "\n<template>{{ text }}</template>";
  const body = 'return yield* Ok("hello");';
  writeFiles(folder, {
    "Setup.vue": `<script setup>${script(body)}</script>${template}`,
    "Plain.vue": `<script>${script(body)} export default { setup: () => ({ text }) };</script>${template}`,
    "Skipped.vue": `<script setup>${script(`eval(""); ${body}`)}</script>${template}`,
    "vue.js": `import { createSSRApp } from "vue"; import { renderToString } from "vue/server-renderer";
      import A from "./Setup.vue"; import B from "./Plain.vue"; import C from "./Skipped.vue";
      Promise.all([A, B, C].map((each) => renderToString(createSSRApp(each)))).then((all) => console.log(...all));`,
    "build.js": `import webpack from "webpack"; import { VueLoaderPlugin } from "vue-loader"; import tryBlocks from "try-blocks/unplugin";
      const plugins = [tryBlocks.webpack({ onSkipped: ({ file }) => console.log(file.slice(process.cwd().length + 1)) }), new VueLoaderPlugin()];
      webpack({ mode: process.argv[2], optimization: { minimize: false }, target: "node", entry: "./vue.js", module: { rules: [{ test: /\\.vue$/, loader: "vue-loader" }] }, externals: /^vue(\\/|$)/, externalsType: "commonjs", output: { path: process.cwd() + "/out/vue", filename: "main.cjs" }, plugins },
        (error, stats) => { if (error || stats.hasErrors()) throw error ?? new Error(stats.toString()); });`,
  });
  for (const mode of ["development", "production"]) {
    expect(await output("node", ["build.js", mode], folder)).toBe("Skipped.vue\n");
    expect(await output("node", ["out/vue/main.cjs"], folder)).toBe(
      "hello,false hello,false hello,true\n",
    );
  }
});

test.each([
  ["after", "[other, ours]", "other,true"],
  ["before", "[ours, other]", "none,false"],
])(
  "under esbuild, %s another plugin that loads a file, only the first runs",
  async (_order, plugins, printed) => {
    writeFiles(folder, {
      "entry.js": `import { Ok, tryBlock } from "try-blocks"; const run = () => tryBlock(function* () { return yield* Ok("none"); });
      console.log([run().value, String(run).includes("yield")].join());`,
      "build.js": `import { build } from "esbuild"; import { readFileSync } from "node:fs"; import tryBlocks from "try-blocks/unplugin";
      const other = { name: "other", setup: ({ onLoad }) => onLoad({ filter: /entry.js$/ }, ({ path }) => ({ contents: readFileSync(path, "utf8").replace("none", "other") })) };
      const ours = tryBlocks.esbuild();
      await build({ entryPoints: ["entry.js"], bundle: true, outfile: "out/order.js", plugins: ${plugins} });`,
    });
    await output("node", ["build.js"], folder);
    expect(await output("node", ["out/order.js"], folder)).toBe(`${printed}\n`);
  },
);

test.each(["v8", "istanbul"])(
  "Vitest's %s coverage is that of the code as written",
  async (provider) => {
    const app = join(folder, "covered");
    writeFiles(app, {
      "vitest.config.js":
        'import tryBlocks from "try-blocks/unplugin"; export default { plugins: [tryBlocks.vite()] };',
      "double.js": `import { tryBlock } from "try-blocks";
      export const double = (result) => tryBlock(function* () { const n = yield* result; return n > 9 ? n : 2 * n; });`,
      "double.test.js": `import { Err, Ok } from "try-blocks"; import { test } from "vitest"; import { double } from "./double.js";
      test("doubles", () => { [Ok(1), Ok(10), Err(0)].map(double); console.log("compiled: " + !String(double).includes("yield")); });`,
    });
    const vitest = (...flags: string[]) =>
      output(
        "node",
        ["../node_modules/vitest/vitest.mjs", "run", "--no-color", "--reporter=verbose", ...flags],
        app,
      );
    const flags = ["enabled", `provider=${provider}`, "reporter=text-summary"];
    expect(await vitest(...flags.map((flag) => `--coverage.${flag}`))).toMatch(
      /Branches +: 100% \( 2\/2 \)/,
    );
    expect(await vitest()).toContain("compiled: true");
  },
);

test("the bundled resolver comes with the notice of the JSON parser that it has inlined", () => {
  const bundled = join(folder, "node_modules/try-blocks/dist/tools/migrate/bundled");
  expect(readFileSync(`${bundled}.js`, "utf8")).toContain('"createScanner"');
  expect(readFileSync(`${bundled}.LICENSE.txt`, "utf8")).toMatch(
    /^jsonc-parser.*\s+MIT License\s+Copyright \(c\) Microsoft\s+Permission/m,
  );
});

test("Vite's dev server has the runtime ready on a cold cache", async () => {
  writeFiles(folder, {
    "dev.js": `import { createServer } from "vite"; import tryBlocks from "try-blocks/unplugin";
      const server = await createServer({ logLevel: "error", plugins: [tryBlocks.vite()], server: { middlewareMode: true, ws: false }, optimizeDeps: { entries: ["main.js"], force: true } });
      const { depsOptimizer } = server.environments.client;
      await depsOptimizer.scanProcessing;
      console.log(Object.keys({ ...depsOptimizer.metadata.discovered, ...depsOptimizer.metadata.optimized }).sort().join());
      await server.close();`,
  });
  expect(await output("node", ["dev.js"], folder)).toBe("try-blocks,try-blocks/runtime\n");
});

test("a CommonJS config can require it, and tsx can run one", async () => {
  const script = 'console.log(require("try-blocks/unplugin").default.rollup().name)';
  expect(await output("node", ["--eval", script], folder)).toBe("try-blocks\n");
  writeFiles(folder, {
    "commonjs/package.json": "{}",
    "commonjs/config.ts": `import tryBlocks from "try-blocks/unplugin"; console.log((tryBlocks.raw({}, { framework: "rollup" } as any).transform as any).handler(${JSON.stringify(main)}, "main.js").code.includes("$try"));`,
  });
  expect(await output("npx", ["tsx", "commonjs/config.ts"], folder)).toContain("true");
});

test("under pnpm, a package that imports only a shared runner still builds", async () => {
  const pnpm = join(await install("pnpm", ...pinned("pnpm")), "node_modules/.bin/pnpm");
  const monorepo = join(workspace, "monorepo");
  const manifest = (name: string, dependencies: object) =>
    JSON.stringify({ name, type: "module", main: "main.js", dependencies });
  writeFiles(monorepo, {
    "pnpm-workspace.yaml": 'packages: ["*"]',
    "shared/package.json": manifest("shared", { "try-blocks": `file:${tarball}` }),
    "shared/main.js": 'export { Ok, tryUnion as tryApp } from "try-blocks";',
    "app/package.json": manifest("app", { shared: "workspace:*" }),
    "app/main.js":
      'import { Ok, tryApp } from "shared"; console.log(tryApp(function* () { return yield* Ok("hello"); }).value);',
  });
  await output(pnpm, ["install", "--prefer-offline"], monorepo);
  writeFiles(folder, {
    "build.js": `import { build } from "esbuild"; import tryBlocks from "try-blocks/unplugin";
      const plugins = [tryBlocks.esbuild({ runners: ["tryApp"], onSkipped: ({ reason }) => console.log(reason) })];
      await build({ entryPoints: [${JSON.stringify(join(monorepo, "app/main.js"))}], bundle: true, outfile: "out/pnpm.js", plugins });`,
  });
  expect(await output("node", ["build.js"], folder)).toBe(
    "its package does not depend on try-blocks\n",
  );
  expect(await output("node", ["out/pnpm.js"], folder)).toBe("hello\n");
});
