// test/runtimes makes the same comparison on the other engines.
import { expect, test } from "vitest";
import { output } from "../support/project.js";
import { detailsOnBoth } from "./engines.js";

test.each([
  [[]],
  [["--frozen-intrinsics"]],
  [["--import", "data:text/javascript,Object.freeze(Object.prototype)"]],
  // As an older browser, which keeps our frames too, and up to a hundred in all.
  [["--stack-trace-limit=100", "--import", "data:text/javascript,delete Error.captureStackTrace"]],
  [["--stack-trace-limit=100", "--import", "data:text/javascript,Error.captureStackTrace=()=>{}"]],
])("errors and the plain form are as they were, under the flags %j", async (flags) => {
  const run = (folder: string) => output("node", [...flags, "main.js"], folder);
  const { before, now } = await detailsOnBoth("released-frozen", run);
  expect(before.variant.stack).toContain("main.js");
  expect(now).toEqual(before);
});
