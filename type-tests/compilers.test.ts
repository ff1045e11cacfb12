// Checks the type tests, and the Rust ports, on every supported compiler.
import { expect, test } from "vitest";
import { run, versions } from "../test/support/project.js";
import { typeTests } from "./support/type-tests.js";

const { refusals, check } = typeTests("types");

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
