// The figures that do not depend on the machine, each with about a tenth of room. Timings stay out of tests.
import { expect, test } from "vitest";
import { bundleOf, gzippedBytes } from "./bundle-size.js";
import { checkCost, costPerLine } from "./compiler.js";
import { dialects, manyErrors, wrappedEnums } from "./lines.js";

test("Ok, Err and tryBlock stay under 2,650 bytes", async () => {
  expect(await gzippedBytes("Ok, Err, tryBlock", "try-blocks")).toBeLessThan(2650);
});

test("what is not imported is not shipped", async () => {
  const others =
    /conversion|errorEnum|tryCollect|tryCatch|SchemaError|PlainFormError|AsyncResult|label/;
  expect(await bundleOf("Ok, Err, tryBlock", "try-blocks")).not.toMatch(others);
  expect(await bundleOf("Ok, fromSchema", "try-blocks")).toMatch(others);
});

test.each([
  ["choice", 48],
  ["choiceLater", 49],
  ["fromPromise", 203],
  ["syncChain", 325],
  ["namedStep", 200],
  ["union", 505],
  ["asyncChain", 452],
  ["subclasses", 1062],
  ["oneClass", 445],
  ["stated", 1086],
  ["asyncUnion", 522],
  ["asyncStated", 1115],
] as const)("a line (%s) costs at most %i type instantiations", async (line, budget) => {
  const { instantiations } = await costPerLine(dialects["try-blocks"], line);
  expect(instantiations).toBeLessThanOrEqual(budget);
});

test("ten times the error types cost at most ten times the instantiations", async () => {
  const counts: number[] = [];
  for (const errors of [2, 30, 300])
    counts.push((await checkCost(manyErrors(dialects["try-blocks"], errors))).instantiations);
  const [base = 0, few = 0, many = 0] = counts;
  expect((many - base) / 298).toBeLessThanOrEqual((1.1 * (few - base)) / 28);
});

test("an enum that wraps other enums costs instantiations in step with their number", async () => {
  const counts: number[] = [];
  for (const enums of [4, 8, 16])
    counts.push((await checkCost(wrappedEnums(enums))).instantiations);
  const [four = 0, eight = 0, sixteen = 0] = counts;
  expect((sixteen - eight) / 8).toBeLessThanOrEqual((1.1 * (eight - four)) / 4);
  expect(sixteen).toBeLessThanOrEqual(143_000);
});
