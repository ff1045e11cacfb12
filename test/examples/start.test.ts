import { cpSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { root, run, writeFiles } from "../support/project.js";

const TOUR = "examples/start/tour.ts";

/** The lines that it adds to the program, in a checkout with no build whose tour has had `edit`. */
async function notesAfter(edit: (tour: string) => string) {
  const folder = join(root, ".cache/start");
  rmSync(folder, { recursive: true, force: true });
  for (const path of ["src", "examples", "package.json", "tsconfig.json"])
    cpSync(join(root, path), join(folder, path), { recursive: true });
  writeFiles(folder, { [TOUR]: edit(readFileSync(join(root, TOUR), "utf8")) });

  const { code, stdout, stderr } = await run("npm", ["start", "--silent"], folder);
  expect({ code, stderr }).toEqual({ code: 0, stderr: "" });
  expect(stdout).toContain("export const ports = tryBlock(function* () {");
  expect(stdout).not.toMatch(/@ts-expect-error|oxlint/);
  return stdout.match(/(?<=^ {2}=> ).*/gm);
}

const NOTES = [
  "type:  Result<{ http: number; https: number; }, RangeError>",
  "value: Success { ok: true, value: { http: 80, https: 443 } }",
  "type:  Result<{ host: string; port: number; }, ConfigError>",
  expect.stringMatching(/^value: Err .*\[ConfigError: Check PORT: eighty is not a port\]/),
  expect.stringMatching(/^error TS2684: .*Mixed error types.*found: RangeError \| URIError/),
];

test.each(["\n", "\r\n"])(
  "it shows each block's type and value, and the error for mixed errors, where lines end in %j",
  async (ending) => {
    expect(await notesAfter((tour) => tour.replaceAll(/\r?\n/g, ending))).toEqual(NOTES);
  },
);

test("the types, values and errors follow the program", async () => {
  const notes = await notesAfter((tour) =>
    tour.replace('yield* toPort("443")', "true").replace('port: yield* toPort("80")', "port: 80"),
  );
  expect(notes).toEqual([
    "type:  Result<{ http: number; https: boolean; }, RangeError>",
    "value: Success { ok: true, value: { http: 80, https: true } }",
    ...NOTES.slice(2, 4),
  ]);
});

test("npm start with a folder lists that project's dependencies", async () => {
  const { version } = JSON.parse(readFileSync(join(root, "node_modules/zod/package.json"), "utf8"));
  expect(await run("npm", ["start", "--silent", "--", "."])).toMatchObject({
    code: 0,
    stdout: expect.stringContaining(`\nzod ${version}\n`),
  });
});

test("npm start gives one line and a failing exit for a missing folder or a broken file", async () => {
  const broken = join(root, ".cache/start-broken");
  writeFiles(broken, { "package.json": "{\n  broken\n}\n", "package-lock.json": "{}" });
  for (const folder of [join(broken, "no-such-project"), broken]) {
    expect(await run("npm", ["start", "--silent", "--", folder])).toEqual({
      code: 1,
      stdout: "",
      stderr: expect.stringMatching(/^.*package\.json.*\n$/),
    });
  }
});
