import { describe, expect, test } from "vitest";
import { output, run, writeFiles } from "../support/project.js";
import { packed } from "./packed.js";
import { pinned } from "./pinned.js";

const { tarball, install } = packed();

const suite = `import { Err, Ok, tryBlock, tryCatch } from "try-blocks";
  declare const test: any, expect: any, require: any;
  test("a block", async () => {
    expect(await tryBlock(async function* () { return 1 + (yield* Ok(1)); })).toEqual(Ok(2));
    expect(tryBlock(function* () { yield* Err(new Set([1])); })).not.toEqual(Err(new Set([2])));
    expect(Ok({ a: 1, b: 2 })).toMatchObject({ ok: true, value: { a: 1 } });
  });
  test("Node's own errors", () => {
    expect(tryCatch(() => { require("node:fs").readFileSync("/no/such/file"); }, { only: Error }).ok).toBe(false);
  });`;

describe.each(["jest-29", "jest-30"])("%s", (jest) => {
  test("loads the package through babel-jest and ts-jest, with no settings for it", async () => {
    const folder = await install(
      jest,
      tarball,
      ...pinned(jest, "ts-jest", "typescript-5.9", "@babel/preset-env", "@babel/preset-typescript"),
    );
    writeFiles(folder, {
      "main.test.ts": suite,
      "tsconfig.json":
        '{ "compilerOptions": { "target": "es2022", "strict": true, "types": [], "esModuleInterop": true } }',
      "babel.config.json":
        '{ "presets": [["@babel/preset-env", { "targets": { "node": "current" } }], "@babel/preset-typescript"] }',
    });
    await output("npm", ["pkg", "delete", "type"], folder);
    for (const flags of [[], ["--preset", "ts-jest"]]) {
      expect(await run("npx", ["jest", "--no-color", ...flags], folder)).toMatchObject({
        code: 0,
        stderr: expect.stringContaining("2 passed, 2 total"),
      });
    }
  });
});
