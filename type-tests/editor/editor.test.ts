import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { editorVersions, editors } from "../../test/support/editors.js";
import {
  compile,
  createProject,
  readFiles,
  root,
  versions,
  versionsAfter54,
} from "../../test/support/project.js";

function projectOf(name: string, options?: object) {
  const file = `type-tests/editor/${name}.app.ts`;
  const paths = [file, "type-tests/support/fixtures.ts", "examples/poll.ts", "examples/warned.ts"];
  const files = Object.fromEntries(
    paths.map((path) => [path, readFileSync(join(root, path), "utf8")]),
  );
  return { file, text: files[file]!, folder: createProject(name, files, options) };
}

/** Every type that the library declares and does not export. */
function internalNames() {
  const { "src/index.ts": index = "", ...rest } = readFiles(["src"], /^src\/(?!tools).*\.ts$/);
  const exported = new Set(index.match(/\w+/g));
  const declared = Object.values(rest)
    .join("\n")
    .match(/(?<=^(export )?(declare )?(type|interface|class) )\w+/gm);
  return new Set(declared?.filter((name) => !exported.has(name)));
}

describe("hovers", () => {
  const { file, text, folder } = projectOf("hovers", {
    noEmit: false,
    declaration: true,
    emitDeclarationOnly: true,
    rootDir: ".",
    outDir: "out",
  });
  const offsets = [...text.matchAll(/(?<=const )\w+(?= =)/g)].map(({ index }) => index);

  test.each(editorVersions)("on TypeScript %s show no internal name", async (version) => {
    const editor = await editors[version](folder, file);
    const answers = await Promise.all(offsets.map((offset) => editor.hover(offset)));
    editor.close();
    const hovers = answers.map(({ code }) => code).join("\n");
    await expect(`${hovers}\n`).toMatchFileSnapshot(`snapshots/hovers-${version}.txt`);
    const internal = internalNames();
    // The fixtures have a `Tagged` of their own, and the others are named to be read.
    for (const name of ["Tagged", "VariantClass", "Variant"]) internal.delete(name);
    expect(internal).toContain("Judge");
    expect(hovers.match(/\w+/g)!.filter((name) => internal.has(name))).toEqual([]);
    expect(hovers).not.toMatch(/\bany\b|this: unknown/);
  });

  test.each(versionsAfter54)("can be emitted as declarations by TypeScript %s", async (version) => {
    expect(await compile(version, folder)).toEqual([]);
    expect(readFileSync(join(folder, "out", file.replace(".ts", ".d.ts")), "utf8")).not.toContain(
      "dist/",
    );
  });
});

describe("an enum inside another", () => {
  const emitting = { noEmit: false, declaration: true, emitDeclarationOnly: true };
  const { file, text, folder } = projectOf("enums", { ...emitting, rootDir: ".", outDir: "out" });

  test.each(editorVersions)("has readable hovers on TypeScript %s", async (version) => {
    const editor = await editors[version](folder, file);
    const answers = await Promise.all(
      ["AppError = VariantOf", "rest =", "one =", "handled =", "Tags ="].map((name) =>
        editor.hover(text.indexOf(name)),
      ),
    );
    editor.close();
    const [whole = "", rest = "", one = "", , listed = ""] = answers.map(({ code }) => code);
    const hovers = answers.map(({ code }) => `${code}\n`).join("");
    await expect(hovers).toMatchFileSnapshot(`snapshots/enums-${version}.txt`);
    // The inner enum is printed twice, so an editor cuts off the variants that come after it.
    const tags = ["Parse", "BadChar", "Expected", "Eof"];
    for (const hover of [whole, rest])
      expect(tags.filter((tag) => !hover.includes(`"${tag}"`))).toEqual([]);
    expect(listed.match(/\w+(?=")/g)?.toSorted()).toEqual(["Busy", "Exit", "Io", "Parse"]);
    expect(one.length).toBeLessThan(80);
  });

  test.each(versions)("is emitted by public names alone on TypeScript %s", async (version) => {
    expect(await compile(version, folder)).toEqual([]);
    const emitted = readFileSync(join(folder, "out", file.replace(".ts", ".d.ts")), "utf8");
    expect(emitted).toContain('ErrorVariant<"AppError", "Busy", undefined, never>');
    expect(emitted).not.toMatch(/dist\/|\bVariant</);
  });
});

test("eight errors hover by name as classes or under a stated type, and not as inferred variants", async () => {
  const { file, text, folder } = projectOf("eight");
  const editor = await editors["7"](folder, file);
  const answers = await Promise.all(
    ["withClasses", "withVariants", "withStatedType"].map((name) =>
      editor.hover(text.indexOf(name)),
    ),
  );
  editor.close();
  const hovers = answers.map(({ code }) => `${code}\n`).join("");
  await expect(hovers).toMatchFileSnapshot("snapshots/eight-7.txt");
});

describe("compile errors", () => {
  const { text, folder } = projectOf("mistakes", { declaration: true });
  const mistakes = [...text.matchAll(/^export function (\w+)/gm)].map((match) => ({
    name: match[1],
    line: text.slice(0, match.index).split("\n").length,
  }));

  test.each(editorVersions)(
    "on TypeScript %s are one short error for each mistake",
    async (version) => {
      const errors = (await compile(version, folder)).map(({ line, message }) => ({
        name: mistakes.findLast((mistake) => mistake.line <= line)?.name,
        message,
      }));
      await expect(
        errors.map(({ name, message }) => `${name}\n${message}\n`).join("\n"),
      ).toMatchFileSnapshot(`snapshots/errors-${version}.txt`);
      expect(errors.map(({ name }) => name)).toEqual(mistakes.map(({ name }) => name));
      expect(errors.filter(({ message }) => message.length > 300)).toEqual([]);
    },
  );
});
