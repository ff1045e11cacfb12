// The lint rules from the tarball, in the layouts that real projects have.
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { output, run, strictOptions, writeFiles } from "../support/project.js";
import { type Report, eslint, oxlint, oxlintConfig, startEditor } from "../tools/lint/linters.js";
import { packed } from "./packed.js";
import { pinned, readJson } from "./pinned.js";

const { tarball, install } = packed();

const compilerOptions = {
  ...strictOptions,
  module: "esnext",
  moduleResolution: "bundler",
  jsx: "preserve",
  paths: { "@/*": ["./src/*"] },
};
const dropping = (count: number) =>
  `import { Err } from "try-blocks";\n${"Err(1);\n".repeat(count)}`;
const api = (error: string) => `import type { Result } from "try-blocks";
export declare function save(id: number): Result<number, ${error}>;
export declare function parse(text: string): Result<number, SyntaxError>;`;
const using = 'import { save } from "@/api";\nsave(1);';
const imports = 'import { tryBlock } from "try-blocks";\nimport { save, parse } from "@/api";';
const statements = `save(1);
if (save(2)) console.log("é😀");
const a = tryBlock(function* () { return save(3); });
const b = tryBlock(function* () { const s = "😀😀"; yield* save(3); yield* parse(s); });`;

/** As create-vite lays a project out, with files that are in no project. */
const files = {
  ".oxlintrc.json": oxlintConfig,
  "tsconfig.json": JSON.stringify({
    files: [],
    references: [{ path: "./tsconfig.app.json" }, { path: "./tsconfig.node.json" }],
  }),
  "tsconfig.app.json": JSON.stringify({
    compilerOptions,
    include: ["src/**/*.ts", "src/**/*.tsx", "src/**/*.vue"],
  }),
  "tsconfig.node.json": JSON.stringify({ compilerOptions, include: ["vite.config.ts"] }),
  "postcss.config.js": "export default {};",
  "loose.ts": dropping(1),
  "vite.config.ts": dropping(1),
  "src/api.ts": api("RangeError"),
  "src/main.ts": using,
  "src/App.tsx": `import { save } from "@/api";
declare const Button: (props: { onClick(): void }) => null;
export const app = <Button onClick={() => save(1)} />;`,
  "src/One.vue": `<template><p>é</p></template>\n<script setup lang="ts">\n${imports}\n${statements}\n</script>`,
  "src/Two.vue": `<script lang="ts">\n${imports}\n</script>\n<template><p>é</p></template>\n<script setup lang="ts">\n${statements}\n</script>`,
};

const places = (reports: Report[]) =>
  reports.map(({ file, line, rule }) => `${file}:${line} ${rule}`);
const inComponent = (file: string, line: number) =>
  ["must-use", "no-misused-result", "no-returned-result", "locate-mismatch"].map(
    (rule, index) => `${file}:${line + index} ${rule}`,
  );
const inComponents = [...inComponent("One.vue", 5), ...inComponent("Two.vue", 7)];

describe("oxlint", () => {
  let [folder, command] = ["", ""];
  beforeAll(async () => {
    folder = await install("oxlint", tarball, ...pinned("oxlint", "typescript"));
    command = join(folder, "node_modules/.bin/oxlint");
    writeFiles(folder, files);
  });

  async function editor() {
    const started = await startEditor(command, folder);
    onTestFinished(started.stop);
    const count = async (file: string, text: string) => {
      const messages = await started.lint(file, text);
      expect(messages.filter((message) => !message.includes("is dropped"))).toEqual([]);
      return messages.length;
    };
    return { ...started, count };
  }

  test("lints every file, in a project or not, and components with one script or two", async () => {
    expect(
      places(
        await oxlint(command, folder, "postcss.config.js", "loose.ts", "vite.config.ts", "src"),
      ),
    ).toEqual([
      "App.tsx:3 must-use",
      "loose.ts:2 must-use",
      "main.ts:2 must-use",
      ...inComponents,
      "vite.config.ts:2 must-use",
    ]);
  });

  test("follows each edit", async () => {
    const { count } = await editor();
    for (const file of [
      "src/main.ts",
      "loose.ts",
      "src/new.ts",
      "postcss.config.js",
      "vite.config.ts",
      "src/main.ts",
    ])
      for (const drops of [1, 2, 0])
        expect([file, await count(file, dropping(drops))]).toEqual([file, drops]);
  });

  test("goes back to the disk after an edit is discarded", async () => {
    const { count, close } = await editor();
    await count("src/api.ts", api("never"));
    await close("src/api.ts");
    await setTimeout(3100);
    expect(await count("src/main.ts", using)).toBe(1);
  });

  test("starts a compiler that has died again", async () => {
    const { count, pid } = await editor();
    expect(await count("src/main.ts", using)).toBe(1);
    await output("pkill", ["--signal", "KILL", "--parent", String(pid)]);
    expect(await count("src/main.ts", `${using}\nsave(2);`)).toBe(2);
  });

  test("warns once of a tsconfig that TypeScript 7 refuses", async () => {
    writeFiles(join(folder, "old"), {
      "tsconfig.json": JSON.stringify({ compilerOptions: { ...strictOptions, baseUrl: "." } }),
      "a.ts": 'import { save } from "api"; save(1);',
      "api.ts": api("RangeError"),
    });
    const { stderr } = await run(command, ["old"], folder);
    expect(stderr.match(/may miss failures.*old.tsconfig\.json: .*baseUrl/g)).toHaveLength(1);
    expect((await run(command, ["src/api.ts", "vite.config.ts"], folder)).stderr).toBe("");
  });
});

test("ESLint lints components, and skips the files that its config leaves untyped", async () => {
  const packages = pinned("eslint-10", "typescript-eslint", "typescript-6", "vue-eslint-parser");
  const folder = await install("eslint", tarball, ...packages);
  writeFiles(folder, {
    ...files,
    "eslint.config.js": `import tryBlocks from "try-blocks/lint"; import tseslint from "typescript-eslint"; import vue from "vue-eslint-parser";
      const parserOptions = { projectService: true, extraFileExtensions: [".vue"] };
      export default [
        { files: ["**/*.{js,ts,tsx}"], languageOptions: { parser: tseslint.parser, parserOptions } },
        { files: ["**/*.vue"], languageOptions: { parser: vue, parserOptions: { ...parserOptions, parser: tseslint.parser } } },
        tryBlocks.configs.recommended,
        { files: ["**/*.js", "loose.ts"], ...tseslint.configs.disableTypeChecked },
      ];`,
    "plain.mjs": "export default {};",
  });
  expect(places(await eslint(folder, "."))).toEqual([
    "App.tsx:3 must-use",
    "main.ts:2 must-use",
    ...inComponents,
    "vite.config.ts:2 must-use",
  ]);
});

describe("ESLint's conventions", () => {
  let folder = "";
  const typed =
    '{ files: ["**/*.ts"], languageOptions: { parser, parserOptions: { projectService: true } } }';
  const header =
    'import { defineConfig } from "eslint/config"; import { parser } from "typescript-eslint"; import tryBlocks from "try-blocks/lint";';
  const lintWith = async (name: string, config: string) => {
    writeFiles(folder, { [name]: config });
    return places(await eslint(folder, "--config", name, "src"));
  };
  beforeAll(async () => {
    const packages = pinned("eslint-9", "typescript-eslint", "typescript-5.9", "@eslint/json");
    folder = await install("conventions", tarball, ...packages);
    writeFiles(folder, {
      "tsconfig.json": JSON.stringify({ compilerOptions }),
      "src/a.ts": `${dropping(1)}if (Err(1)) Date.now();`,
      "src/data.json": '{ "a": 1 }',
    });
  });
  const both = ["a.ts:2 must-use", "a.ts:3 no-misused-result"];

  test("a file in another language is skipped", async () => {
    const config = `${header} import json from "@eslint/json";
      export default [${typed}, { files: ["**/*.json"], plugins: { json }, language: "json/json" }, tryBlocks.configs.recommended];`;
    expect(await lintWith("json.config.js", config)).toEqual(both);
  });

  test("a CommonJS config gets one plugin, with default or without", async () => {
    const config = `const { parser } = require("typescript-eslint"); const tryBlocks = require("try-blocks/lint");
      module.exports = [${typed}, { plugins: { "try-blocks": tryBlocks } }, tryBlocks.configs.recommended, tryBlocks.default.configs.recommended];`;
    expect(await lintWith("common.config.cjs", config)).toEqual(both);
  });

  test("the plugin can have another name", async () => {
    const config = `${header} export default defineConfig(${typed}, { plugins: { tb: tryBlocks }, extends: ["tb/recommended"], rules: { "tb/must-use": "off" } });`;
    expect(await lintWith("named.config.js", config)).toEqual(["a.ts:3 tb/no-misused-result"]);
  });

  test("the config that --cache compares has the version", async () => {
    writeFiles(folder, {
      "eslint.config.js": `${header} export default [${typed}, tryBlocks.configs.recommended];`,
    });
    expect(await output("npx", ["eslint", "--print-config", "src/a.ts"], folder)).toContain(
      `try-blocks@${readJson("package.json").version}`,
    );
  });
});
