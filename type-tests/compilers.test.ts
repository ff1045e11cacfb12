// Checks the type tests, and the Rust ports, on every supported compiler.
import { expect, test } from "vitest";
import { readFiles, run, versions } from "../test/support/project.js";
import { projectWithRefusals } from "../test/support/refusals.js";

const checked =
  /\.(types|test-d)\.ts$|\/(fixtures|testing|resource|poll|warned|interop|type-tools)\.ts$|^test\/rust\//;
const { refusals, check } = projectWithRefusals(
  "types",
  readFiles(["type-tests", "test", "examples", "src/traits"], checked),
  { exactOptionalPropertyTypes: true, noUncheckedIndexedAccess: true },
);

test("every refusal gives its reason", () => {
  expect(refusals.length).toBeGreaterThan(100);
  expect(refusals.filter(({ reason }) => reason.length < 10)).toEqual([]);
});

test.each(versions)(
  "TypeScript %s infers the exact types, and refuses for the stated reasons",
  async (version) => {
    expect(await check(version)).toEqual({ unmet: [], unexpected: [] });
  },
);

test("tsd passes", async () => {
  expect(await run("npx", ["tsd", "--files", "type-tests/**/*.test-d.ts"])).toEqual({
    code: 0,
    stdout: "",
    stderr: "",
  });
});
