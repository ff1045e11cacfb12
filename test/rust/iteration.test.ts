import {
  Continue,
  type ControlFlow,
  Err,
  None,
  Ok,
  type Option,
  type Result,
  Some,
  tryCollect,
  tryFind,
  tryFold,
  tryForEach,
  tryFromFn,
  tryMap,
  tryReduce,
} from "try-blocks";
import { expect, expectTypeOf, test } from "vitest";
import { Pending, PollResult, Ready, poll } from "../../examples/poll.js";
import { watched } from "../support/testing.js";
import { type A, okA } from "./support.js";

const check = (n: number): Result<number, number> => (n < 0 ? Err(n) : Ok(n));
const INPUTS = [[], [1, 2, 3], [1, -2, 3, -4]];

function* checked(items: Iterable<number>) {
  for (const n of items) yield check(n);
}

/** For each input: the result, and how many items were pulled. */
function probe(loop: (items: Iterable<number>) => unknown, inputs = INPUTS) {
  return inputs.map(watched).map((items) => [loop(items), items.pulled]);
}

test("agrees: iter_try_fold", () => {
  expect(probe((items) => tryFold(items, 10, (sum, n) => check(n).map(() => sum + n)))).toEqual([
    [Ok(10), 0],
    [Ok(16), 3],
    [Err(-2), 2],
  ]);
});

test("agrees: iter_try_for_each", () => {
  expect(probe((items) => tryForEach(items, check))).toEqual([
    [Ok(), 0],
    [Ok(), 3],
    [Err(-2), 2],
  ]);
});

test("agrees: iter_try_find", () => {
  const inputs = [...INPUTS, [1, 3], [2, -1]];
  expect(probe((items) => tryFind(items, (n) => check(n).map(() => n === 2)), inputs)).toEqual([
    [Ok(None), 0],
    [Ok(Some(2)), 2],
    [Err(-2), 2],
    [Ok(None), 2],
    [Ok(Some(2)), 1],
  ]);
});

test("agrees: iter_try_reduce", () => {
  expect(
    probe((items) => tryReduce(items, (sum, n) => check(n).map(() => sum + n)), [...INPUTS, [-1]]),
  ).toEqual([
    [Ok(None), 0],
    [Ok(Some(6)), 3],
    [Err(-2), 2],
    [Ok(Some(-1)), 1],
  ]);
});

test("agrees: iter_try_collect, iter_collect_sum, array_try_map", () => {
  const lists = [
    [Ok([]), 0],
    [Ok([1, 2, 3]), 3],
    [Err(-2), 2],
  ];
  expect(probe((items) => tryCollect(checked(items)))).toEqual(lists);
  expect(probe((items) => tryMap(items, check))).toEqual(lists);
  expect(
    probe((items) => tryFold(checked(items), 0, (sum, step) => step.map((n) => sum + n))),
  ).toEqual([
    [Ok(0), 0],
    [Ok(6), 3],
    [Err(-2), 2],
  ]);
});

test("agrees: array_try_from_fn", () => {
  const runs = [0, 2, 5].map((count) => {
    const calls: number[] = [];
    return [tryFromFn(count, (index) => (calls.push(index) > 2 ? Err(index) : Ok(index))), calls];
  });
  expect(runs).toEqual([
    [Ok([]), []],
    [Ok([0, 1]), [0, 1]],
    [Err(2), [0, 1, 2]],
  ]);
});

test("differs (closing): iter_resume", () => {
  const numbers = [1, -2, 3, -4, 5];
  const fourTimes = (steps: Iterable<Result<number, number>>) =>
    [1, 2, 3, 4].map(() => tryCollect(steps));
  expect(fourTimes(numbers.map(check).values())).toEqual([Err(-2), Err(-4), Ok([5]), Ok([])]);
  expect(fourTimes(checked(numbers))).toEqual([Err(-2), Ok([]), Ok([]), Ok([])]);
});

test("agrees: iter_empty_families", () => {
  const none: number[] = [];
  const onward = (_n: number): ControlFlow<number> => Continue();
  const results = [
    tryFold(none, 0, (sum) => Some(sum)),
    tryForEach(none, onward),
    tryFind(none, () => Some(true)),
    tryReduce(none, (sum) => Some(sum)),
    tryMap(none, Some),
    tryCollect(none.map(onward)),
  ] as const;
  expectTypeOf(results).toEqualTypeOf<
    readonly [
      Option<number>,
      ControlFlow<number>,
      Option<Option<number>>,
      Option<Option<number>>,
      Option<number[]>,
      ControlFlow<number, void[]>,
    ]
  >();
  expect(results).toStrictEqual([
    Some(0),
    Continue(),
    Some(None),
    Some(None),
    Some([]),
    Continue([]),
  ]);
});

test("agrees: iter_poll", () => {
  const pending = new PollResult<number, A>(Pending);
  expect(probe((items) => tryFold(items, Ready(0), () => pending, poll), [[1, 2]])).toStrictEqual([
    [pending, 2],
  ]);
  expect(tryCollect([new PollResult(Ready(okA())), pending])).toEqual(Ok([Ready(1), Pending]));
});
