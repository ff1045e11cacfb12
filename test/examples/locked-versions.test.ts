import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Ok } from "try-blocks";
import { expect, onTestFinished, test } from "vitest";
import { lockedVersions } from "../../examples/locked-versions/locked-versions.js";
import { writeFiles } from "../support/project.js";

const manifest = JSON.stringify(
  { dependencies: { b: "^2" }, devDependencies: { "@s/a": "^1" } },
  null,
  2,
);
const lock = JSON.stringify(
  {
    packages: {
      "node_modules/b": { version: "2.1.0" },
      "node_modules/@s/a": { link: true, resolved: "a" },
      a: { version: "1.0.3" },
    },
  },
  null,
  2,
);
const expected = Ok(["@s/a 1.0.3", "b 2.1.0"]);

function projectWith(manifestFile: string | Buffer, lockFile?: string | Buffer) {
  const folder = mkdtempSync(join(tmpdir(), "locked-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFiles(folder, {
    "package.json": manifestFile,
    ...(lockFile && { "package-lock.json": lockFile }),
  });
  return folder;
}

test.each<[string, (text: string) => string | Buffer]>([
  ["clean", (text) => text],
  ["with a byte-order mark and CRLF", (text) => `\uFEFF${text.replaceAll("\n", "\r\n")}`],
  ["in UTF-16", (text) => Buffer.from(`\uFEFF${text}`, "utf16le")],
  ["in big-endian UTF-16", (text) => Buffer.from(`\uFEFF${text}`, "utf16le").swap16()],
])("reads files saved %s", async (_name, save) => {
  expect(await lockedVersions(projectWith(save(manifest), save(lock)))).toEqual(expected);
});

test("reads a version 1 lock file", async () => {
  const old = JSON.stringify({
    dependencies: { b: { version: "2.1.0" }, "@s/a": { version: "1.0.3" } },
  });
  expect(await lockedVersions(projectWith(manifest, old))).toEqual(expected);
});

test("prefers npm-shrinkwrap.json, and lists a workspace that has no version", async () => {
  const folder = projectWith(manifest, "{}");
  writeFiles(folder, { "npm-shrinkwrap.json": lock.replace('"version": "1.0.3"', "") });
  expect(await lockedVersions(folder)).toEqual(Ok(["@s/a (workspace)", "b 2.1.0"]));
});

test.each([
  [manifest, undefined, "Unreadable", "package-lock.json"],
  [manifest, "{", "Malformed", "package-lock.json is not valid JSON"],
  ["null", lock, "Incomplete", "package.json is not an object"],
  ['{"dependencies":["b"]}', lock, "Incomplete", '"dependencies" in package.json is not an object'],
  [
    '{"dependencies":{"constructor":"1"}}',
    '{"dependencies":{}}',
    "Incomplete",
    "no version of constructor. Run npm install.",
  ],
])("converts failure %# into its variant", async (manifestFile, lockFile, tag, message) => {
  expect((await lockedVersions(projectWith(manifestFile, lockFile))).unwrapErr()).toMatchObject({
    tag,
    message: expect.stringContaining(message),
  });
});
