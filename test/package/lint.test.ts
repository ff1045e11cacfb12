// The lint rules from the tarball, under each real linter.
import { join } from "node:path";
import { beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { fenced, readPage } from "../support/pages.js";
import { compile, output, run, strictOptions, writeFiles } from "../support/project.js";
import {
  type Report,
  caseFiles,
  cases,
  eslint,
  eslintConfig,
  eslintMessages,
  oxlint,
  oxlintConfig,
  startEditor,
  wanted,
} from "../tools/lint/linters.js";
import { packed } from "./packed.js";
import { pinned } from "./pinned.js";

const { workspace, tarball, install } = packed();

const tsconfig = (rest: object = {}, options: object = {}) =>
  JSON.stringify({ compilerOptions: { ...strictOptions, ...options }, ...rest });
const saving = (error: string) =>
  `import type { Result } from "try-blocks"; export declare function save(): Result<void, ${error}>;`;
const dropping = (from: string) => `import { save } from "${from}";\nsave();`;
const composite = { composite: true, noEmit: false, outDir: "out" };

const files = {
  ...caseFiles,
  "tsconfig.json": tsconfig({ include: ["*.ts"] }),
  ".oxlintrc.json": oxlintConfig,
  "eslint.config.js": eslintConfig({
    projectService: { allowDefaultProject: ["outside/loose.ts"] },
  }),
  "save.ts": saving("Error"),
  "main.ts": dropping("./save.js"),
  "outside/loose.ts": dropping("../save.js"),
  // Nothing is built, so the reference must be followed to its source.
  "solution/tsconfig.json": JSON.stringify({
    files: [],
    references: [{ path: "lib" }, { path: "tsconfig.app.json" }],
  }),
  "solution/tsconfig.app.json": tsconfig(
    { include: ["app"], references: [{ path: "lib" }] },
    composite,
  ),
  "solution/lib/tsconfig.json": tsconfig({}, composite),
  "solution/lib/save.ts": saving("Error"),
  "solution/app/referring.ts": dropping("../lib/save.js"),
};

const bin = (folder: string, name: string) => join(folder, "node_modules/.bin", name);
const withOxlint = (folder: string, ...paths: string[]) =>
  oxlint(bin(folder, "oxlint"), folder, ...paths);

const hosts = {
  "oxlint and TypeScript 7": { packages: ["oxlint", "typescript"], lint: withOxlint },
  "oxlint under pnpm": { packages: ["oxlint", "typescript"], lint: withOxlint },
  "ESLint 9 and TypeScript 5.9": {
    packages: ["eslint-9", "typescript-eslint", "typescript-5.9"],
    lint: eslint,
  },
  "ESLint 10 and TypeScript 6, under pnpm": {
    packages: ["eslint-10", "typescript-eslint", "typescript-6"],
    lint: eslint,
  },
};
const folders: Record<string, string> = {};

beforeAll(async () => {
  const pnpm = bin(await install("pnpm", ...pinned("pnpm")), "pnpm");
  for (const [index, [name, { packages }]] of Object.entries(hosts).entries()) {
    const folder = (folders[name] = join(workspace, `lint-${index}`));
    writeFiles(folder, { ...files, "package.json": '{ "type": "module" }' });
    if (name.includes("pnpm"))
      await output(pnpm, ["add", "--prefer-offline", tarball, ...pinned(...packages)], folder);
    else await install(`lint-${index}`, tarball, ...pinned(...packages));
  }
});

describe.each(Object.entries(hosts))("%s", (name, { lint }) => {
  test("gives the wanted reports, in the same words as the others", async () => {
    const reports = await lint(folders[name]!, "cases.ts");
    expect(reports.map(({ line, rule }) => [line, rule])).toEqual(
      wanted.map(({ line, rule }) => [line, rule]),
    );
    // The compilers order a union's members differently.
    const words = (all: Report[]) => all.map(({ message }) => message.split(/\W+/).toSorted());
    expect(words(reports)).toEqual(
      words(await withOxlint(folders["oxlint and TypeScript 7"]!, "cases.ts")),
    );
  });

  test("follows project references, and lints a file outside any tsconfig", async () => {
    expect(
      await lint(folders[name]!, "main.ts", "outside/loose.ts", "solution/app/referring.ts"),
    ).toMatchObject(
      ["loose.ts", "main.ts", "referring.ts"].map((file) => ({ file, line: 2, rule: "must-use" })),
    );
  });
});

test("each suggestion compiles, and ends its report", async () => {
  const folder = folders["ESLint 9 and TypeScript 5.9"]!;
  const end = cases.indexOf("// The compiler refuses the rest");
  const all = (await eslintMessages(folder, "cases.ts")).flatMap(({ line, suggestions = [] }) =>
    suggestions.map(({ fix }: any) => ({ line, ...fix })),
  );
  const suggested = all.filter(({ range }) => range[0] < end);
  expect(all.slice(suggested.length).map(({ text }) => text)).toEqual([
    "await saveLater()",
    "await either",
  ]);
  expect(suggested.length).toBeGreaterThan(50);
  writeFiles(join(folder, "applied"), {
    ...caseFiles,
    "cases.ts": "",
    "tsconfig.json": tsconfig(),
    ...Object.fromEntries(
      suggested.map(({ range, text }, index) => [
        `${index}.ts`,
        cases.slice(0, range[0]) + text + cases.slice(range[1], end),
      ]),
    ),
  });
  expect(await compile("7", join(folder, "applied"))).toEqual([]);
  const left = await eslint(folder, "applied");
  expect(
    suggested.filter(({ line }, index) =>
      left.some((report) => report.file === `${index}.ts` && report.line === line),
    ),
  ).toEqual([]);
});

test("oxlint's editor session sees an edit to an imported file, saved or not", async () => {
  const folder = folders["oxlint and TypeScript 7"]!;
  const editor = await startEditor(bin(folder, "oxlint"), folder);
  onTestFinished(editor.stop);
  const countReports = async () => (await editor.lint("main.ts", files["main.ts"])).length;
  expect(await countReports()).toBe(1);
  expect(await editor.lint("main.ts", `${files["main.ts"]} save();`)).toHaveLength(2);
  writeFiles(folder, { "save.ts": saving("never") });
  expect(await countReports()).toBe(0);
  await editor.lint("save.ts", saving("string"));
  expect(await countReports()).toBe(1);
  writeFiles(folder, { "added.ts": saving("Error") });
  expect(await editor.lint("main.ts", dropping("./added.js"))).toHaveLength(1);
});

test("ESLint's editor session sees an edit to an imported file", async () => {
  const script = `import { ESLint } from "eslint";
    const eslint = new ESLint();
    const lint = async (filePath, text) => (await eslint.lintText(text, { filePath }))[0].messages.length;
    const main = () => lint("main.ts", ${JSON.stringify(files["main.ts"])});
    console.log(JSON.stringify([await main(), await lint("save.ts", ${JSON.stringify(saving("never"))}), await main()]));`;
  const folder = folders["ESLint 10 and TypeScript 6, under pnpm"]!;
  expect(
    await output(
      "env",
      ["TSESTREE_SINGLE_RUN=false", "node", "--input-type=module", "--eval", script],
      folder,
    ),
  ).toBe("[1,0,0]\n");
});

test("without types it says what to install, and does not pass", async () => {
  const untypedEslint = folders["ESLint 9 and TypeScript 5.9"]!;
  writeFiles(untypedEslint, { "untyped.config.js": eslintConfig({}) });
  await expect(eslint(untypedEslint, "--config", "untyped.config.js", "main.ts")).rejects.toThrow(
    "set parserOptions.projectService",
  );
  const bare = await install("lint-bare", tarball, ...pinned("oxlint"));
  writeFiles(bare, files);
  await expect(output(bin(bare, "oxlint"), ["main.ts"], bare)).rejects.toThrow(
    "npm install --save-dev typescript",
  );
});

test("under typescript-eslint without types, it says to turn them on, and to install nothing", async () => {
  const folder = folders["ESLint 10 and TypeScript 6, under pnpm"]!;
  writeFiles(folder, {
    "recommended.config.js": `import tryBlocks from "try-blocks/lint"; import tseslint from "typescript-eslint";
      export default [...tseslint.configs.recommended, tryBlocks.configs.recommended];`,
  });
  const options = ["--config", "recommended.config.js", "main.ts"];
  const { code, stderr } = await run(bin(folder, "eslint"), options, folder);
  expect(code).toBe(2);
  expect(stderr).toContain("set parserOptions.projectService to true");
  expect(stderr).not.toContain("typescript@7");
});

test("the manual's ESLint config lints each kind of TypeScript file", async () => {
  const folder = folders["ESLint 9 and TypeScript 5.9"]!;
  const names = ["a.ts", "b.tsx", "c.mts", "d.cts"];
  const config = fenced(readPage("lint"), "js").find((code) =>
    code.startsWith("// eslint.config.js\n"),
  );
  writeFiles(folder, { "manual.config.js": config! });
  writeFiles(join(folder, "kinds"), {
    "tsconfig.json": tsconfig({}, { jsx: "preserve" }),
    ...Object.fromEntries(names.map((name) => [name, dropping("../save.js")])),
  });
  expect(await eslint(folder, "--config", "manual.config.js", "kinds")).toMatchObject(
    names.map((file) => ({ file, line: 2, rule: "must-use" })),
  );
});

test("its config fits ESLint's types", async () => {
  const folder = join(folders["ESLint 9 and TypeScript 5.9"]!, "typed");
  writeFiles(folder, {
    "tsconfig.json": tsconfig(),
    "eslint.config.ts": `import { defineConfig } from "eslint/config"; import tryBlocks from "try-blocks/lint";
      export default defineConfig(tryBlocks.configs.recommended, { plugins: { tryBlocks } });`,
  });
  expect(await compile("5.9", folder)).toEqual([]);
});

test("typescript-eslint's no-unsafe-return sees that tryCatch's callback declares unknown", async () => {
  const folder = folders["ESLint 9 and TypeScript 5.9"]!;
  writeFiles(folder, {
    "unsafe/tsconfig.json": tsconfig(),
    "unsafe/main.ts": `import { tryCatch } from "try-blocks";
      export const declared = tryCatch((): unknown => JSON.parse(""), { only: SyntaxError });
      export const bare = tryCatch((): unknown => JSON.parse(""));
      export const unchecked = tryCatch((): number => JSON.parse(""));`,
    "unsafe.config.js": `import tseslint from "typescript-eslint";
      export default [tseslint.configs.base, {
        files: ["**/*.ts"],
        languageOptions: { parserOptions: { projectService: true } },
        rules: { "@typescript-eslint/no-unsafe-return": "error" },
      }];`,
  });
  const options = ["--config", "unsafe.config.js", "--format", "json", "unsafe/main.ts"];
  const { stdout } = await run(bin(folder, "eslint"), options, folder);
  expect(JSON.parse(stdout)[0].messages).toMatchObject([{ line: 4 }]);
});
