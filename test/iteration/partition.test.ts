import { AsyncResult, Err, None, Ok, partitionResults } from "try-blocks";
import { expect, test } from "vitest";
import { untyped, watched } from "../support/testing.js";

test("partitionResults keeps the order of the values and of the errors, in one pass", () => {
  const results = watched([Ok(1), Err("a"), Ok(undefined), Err(undefined), Ok(2)]);
  expect(partitionResults(results)).toStrictEqual([
    [1, undefined, 2],
    ["a", undefined],
  ]);
  expect(results.pulled).toBe(5);
  expect(partitionResults([])).toEqual([[], []]);
});

test.each([None, 1, Promise.resolve(Ok(1))])(
  "the item %o is refused, and the iterator closed",
  (item) => {
    const results = watched([Ok(1), item, Ok(2)]);
    expect(() => partitionResults(untyped(results))).toThrow("partitionResults needs Results");
    expect(results.isClosed).toBe(true);
  },
);

test("what is no iterable of results is refused", () => {
  for (const given of [undefined, { a: Ok(1) }, Ok([]), AsyncResult.ok([]), Promise.resolve([])])
    expect(() => partitionResults(untyped(given))).toThrow("needs an array of results");
});
