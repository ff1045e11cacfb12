// What an editor shows at a call, on a helper generator, and in the list of imports to add.
import * as library from "try-blocks";
import { afterAll, describe, expect, test } from "vitest";
import { editorVersions, editors } from "../../test/support/editors.js";
import { compile, createProject, readFiles, versions } from "../../test/support/project.js";

const file = "type-tests/editor/calls.app.ts";
const files = readFiles(["type-tests"], /calls\.app\.ts|fixtures\.ts/);
const text = files[file]!;
const folder = createProject(
  "calls",
  {
    ...files,
    "package.json": JSON.stringify({ type: "module", dependencies: { "try-blocks": "*" } }),
    "empty.ts": "export {};\n",
  },
  { noEmit: false, declaration: true, emitDeclarationOnly: true, rootDir: ".", outDir: "out" },
);

const calls = [...text.matchAll(/\b(tryBlock|tryUnion|tryFn|tryApp|fn|labelled)\(/g)];
const helpers = [...text.matchAll(/(?<=function\* )\w+/g)];
const ownDocs = {
  tryBlock: "Rust's `try",
  tryUnion: "union of its errors",
  tryFn: "whole body",
  tryApp: "an AppError",
  fn: "As `tryFn`",
  labelled: "its label ends",
};

describe.each(editorVersions)("on TypeScript %s", async (version) => {
  const editor = await editors[version](folder, file);
  afterAll(() => editor.close());
  const expectSnapshot = (name: string, lines: string[]) =>
    expect(`${lines.join("\n")}\n`).toMatchFileSnapshot(`snapshots/${name}-${version}.txt`);

  test("a call's hover is short, ends in the whole result, and has its function's own docs", async () => {
    const hovers = await Promise.all(calls.map(({ index }) => editor.hover(index)));
    await expectSnapshot(
      "calls",
      hovers.map(({ code }) => code),
    );
    for (const [index, { code, docs }] of hovers.entries()) {
      expect(code).toMatch(
        /Result<Config, (IoError \| ParseError|ParseError|AppError)>(>|, any>)?( \(\+\d overloads?\))?( import \w+)?$/,
      );
      expect(code).not.toMatch(/\.\.\.[>;,\]]|Pass this/);
      expect(code.length, code).toBeLessThanOrEqual(350);
      const callee = calls[index]![1] as keyof typeof ownDocs;
      // At an overloaded call, 5.9 never shows a property's docs.
      if (version === "7" || callee !== "fn") expect(docs).toContain(ownDocs[callee]);
    }
  });

  test("signature help holds no error message", async () => {
    const lines = await Promise.all(
      calls.map(({ index, 0: { length } }) => editor.signatureHelp(index + length)),
    );
    await expectSnapshot("signatures", lines);
    expect(lines.join()).not.toMatch(/Pass this|Mixed/);
  });

  test("a helper hovers as a user would annotate it", async () => {
    const hovers = await Promise.all(helpers.map(({ index }) => editor.hover(index)));
    await expectSnapshot(
      "helpers",
      hovers.map(({ code }) => code),
    );
    expect(hovers.map(({ code }) => code).join()).not.toMatch(
      /Residual|Succeeds|Unmerged|try-blocks/,
    );
  });

  test("auto-import offers only the public API", async () => {
    const empty = await editors[version](folder, "empty.ts");
    const offered = await empty.autoImports("export {};\n".length);
    empty.close();
    await expectSnapshot("imports", offered);
    expect(offered).toEqual(
      expect.arrayContaining(Object.keys(library).map((name) => `try-blocks: ${name}`)),
    );
    expect(offered.filter((line) => !/^try-blocks(\/(lint|loader|unplugin))?:/.test(line))).toEqual(
      [],
    );
  });
});

test.each(versions)("TypeScript %s emits their declarations", async (version) => {
  expect(await compile(version, folder)).toEqual([]);
});
