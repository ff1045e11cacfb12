// Checks every *.types.ts file, and the Rust ports, on every supported compiler. The text after `@ts-expect-error` is
// the reason for the refusal: the next line must have exactly one error, and it must say so.
import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { compile, createProject, root, run, versions } from "../test/support/project.js";

const isChecked = (path: string) =>
  /\.(types|test-d)\.ts$|(fixtures|testing|poll|warned|interop)\.ts$|^test.rust./.test(path);
const sources = ["type-tests", "test", "examples"]
  .flatMap((folder) =>
    readdirSync(join(root, folder), { recursive: true }).map((path) => `${folder}/${String(path)}`),
  )
  .filter(isChecked)
  .map((file) => ({ file, text: readFileSync(join(root, file), "utf8") }));

const refusals = sources.flatMap(({ file, text }) =>
  text.split("\n").flatMap((line, index) => {
    const reason = /\/\/ @ts-expect-error ?(.*)/.exec(line)?.[1];
    return reason === undefined ? [] : [{ file, line: index + 2, reason }];
  }),
);

const files = Object.fromEntries(
  sources.map(({ file, text }) => [file, text.replaceAll("@ts-expect-error", "refused:")]),
);
const project = createProject("types", files, {
  exactOptionalPropertyTypes: true,
  noUncheckedIndexedAccess: true,
});

test("every refusal gives its reason", () => {
  expect(refusals.length).toBeGreaterThan(50);
  expect(refusals.filter(({ reason }) => reason.length < 10)).toEqual([]);
});

test.each(versions)(
  "TypeScript %s infers the exact types, and refuses for the stated reasons",
  async (version) => {
    const diagnostics = await compile(version, project);
    const unmet = refusals.filter(({ file, line, reason }) => {
      const index = diagnostics.findIndex(
        (found) => found.file === file && found.line === line && found.message.includes(reason),
      );
      if (index >= 0) diagnostics.splice(index, 1);
      return index < 0;
    });
    expect({ unmet, unexpected: diagnostics }).toEqual({ unmet: [], unexpected: [] });
  },
);

test("tsd passes", async () => {
  expect(await run("npx", ["tsd", "--files", "type-tests/**/*.test-d.ts"])).toMatchObject({
    code: 0,
    stdout: "",
    stderr: "",
  });
});
