import { expect, test } from "vitest";
import { compared } from "./claims.js";

test.each([
  [[0.1, 0.4], "runs 2.5 to 10 times as fast as"],
  [[0.1, 0.6], "is not clearly faster or slower than"],
  [[0.82, 1.7], "is not clearly faster or slower than"],
  [[0.8, 2.5], "takes 0.8 to 2.5 times as long as"],
  [[87, 213], "takes 87 to 210 times as long as"],
  [[6.21, 6.24], "takes 6.2 times as long as"],
  [[1, Number.NaN], "takes NaN times as long as"],
])("the README says of the ratios %j that ours %s the other", (ratios, words) => {
  expect(compared(ratios)).toBe(words);
});
