// The figures that do not depend on the machine. Timings stay out of tests.
import { expect, test } from "vitest";
import { bundleOf, gzippedBytes } from "./bundle-size.js";
import { checkCost, costPerBlock, dialects, manyErrors } from "./compiler.js";

test("Ok, Err and tryBlock stay under 2,400 bytes", async () => {
  expect(await gzippedBytes("Ok, Err, tryBlock", "try-blocks")).toBeLessThan(2400);
});

test("what is not imported is not shipped", async () => {
  const others =
    /conversion|errorEnum|tryCollect|tryCatch|SchemaError|PlainFormError|AsyncResult|label/;
  expect(await bundleOf("Ok, Err, tryBlock", "try-blocks")).not.toMatch(others);
  expect(await bundleOf("Ok, fromSchema", "try-blocks")).toMatch(others);
});

test.each([
  ["oneClass", 233],
  ["union", 310],
  ["asyncUnion", 330],
  ["stated", 690],
  ["expected", 610],
  ["chain", 320],
] as const)("a block (%s) costs at most %i type instantiations", async (shape, budget) => {
  const { instantiations } = await costPerBlock(dialects["try-blocks"], shape);
  expect(instantiations).toBeLessThanOrEqual(budget);
});

test("ten times the error types cost at most ten times the instantiations", async () => {
  const counts: number[] = [];
  for (const errors of [2, 30, 300])
    counts.push((await checkCost(manyErrors(dialects["try-blocks"], errors))).instantiations);
  const [base = 0, few = 0, many = 0] = counts;
  expect((many - base) / 298).toBeLessThanOrEqual((1.05 * (few - base)) / 28);
});
