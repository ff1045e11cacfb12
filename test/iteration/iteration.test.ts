import { setTimeout as sleep } from "node:timers/promises";
import {
  Err,
  None,
  Ok,
  type Result,
  Some,
  tryCollect,
  tryCollectAll,
  tryFind,
  tryFold,
  tryForEach,
  tryFromFn,
  tryJoin,
  tryMap,
  tryReduce,
} from "try-blocks";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { warned } from "../../examples/warned.js";
import { untyped, watched } from "../support/testing.js";

type Step = (n: number) => any;
const check = (n: number): Result<number, number> => (n < 0 ? Err(n) : Ok(n));

describe.each<[string, (items: Iterable<number>, step: Step, ...family: any[]) => any, unknown]>([
  [
    "tryFold",
    (items, step, ...family) =>
      untyped(tryFold)(items, 0, (_: number, n: number) => step(n), ...family),
    0,
  ],
  ["tryForEach", untyped(tryForEach), undefined],
  ["tryMap", untyped(tryMap), []],
  [
    "tryFind",
    (items, step, ...family) =>
      untyped(tryFind)(items, (n: number) => (n === 1 ? Ok(false) : step(n)), ...family),
    None,
  ],
  [
    "tryReduce",
    (items, step, ...family) =>
      untyped(tryReduce)(items, (_: number, n: number) => step(n), ...family),
    None,
  ],
  [
    "tryCollect",
    (items, step, ...family) =>
      untyped(tryCollect)(
        (function* () {
          for (const n of items) yield step(n);
        })(),
        ...family,
      ),
    [],
  ],
])("%s", (_name, loop, emptyOutput) => {
  test("stops at the first failure, gives that very failure, and closes the iterator", () => {
    const [items, failure] = [watched([1, -2, 3]), Err("stop")];
    expect(loop(items, (n) => (n < 0 ? failure : Ok(n)))).toBe(failure);
    expect(items).toMatchObject({ pulled: 2, isClosed: true });
  });

  test("closes the iterator when the callback throws", () => {
    const items = watched([2, 2, 2]);
    expect(() =>
      loop(items, () => {
        throw new Error("panic");
      }),
    ).toThrow("panic");
    expect(items.isClosed).toBe(true);
  });

  test("takes a million items", () => {
    expect(
      loop(
        Array.from({ length: 1_000_001 }, (_, n) => (n < 1_000_000 ? 1 : -1)),
        check,
      ),
    ).toEqual(Err(-1));
  });

  test("builds a user's family, even from no items", () => {
    expect(loop([], () => warned.reject("no"), warned)).toEqual(warned.fromOutput(emptyOutput));
    expect(loop([2, 2], () => warned.reject("no"), warned)).toEqual(warned.reject("no"));
  });

  test("says what to write on misuse", () => {
    expect(() => loop([2, 2], async () => Ok(1))).toThrow("tryBlock(async function*");
    expect(() => loop([2, 2], () => undefined)).toThrow("Wrap it with Ok or Some");
    expect(() => loop([2, 2], () => warned.reject("no"))).toThrow(
      "Pass the Warned family as the last argument",
    );
    expect(() => loop([], check, "family")).toThrow("needs a family");
  });
});

test.each([-1, 1.5, Number.NaN, Infinity, "3"])("tryFromFn refuses the count %s", (count) => {
  expect(() => tryFromFn(untyped(count), check)).toThrow("a whole number, 0 or more");
});

test("tryCollect keeps a record's shape, with __proto__ and symbols as ordinary keys", () => {
  const key = Symbol("key");
  const collected = tryCollect({
    a: Some(1),
    ["__proto__"]: Some({ polluted: true }),
    [key]: Some(2),
  }).unwrap();
  expect(Reflect.ownKeys(collected)).toEqual(["a", "__proto__", key]);
  expect([Object.getPrototypeOf(collected), collected.a, collected[key]]).toEqual([
    Object.prototype,
    1,
    2,
  ]);
});

test("tryCollect reads no key after a failure", () => {
  expect(
    tryCollect({
      a: check(-1),
      get b(): Result<number, number> {
        throw new Error("read");
      },
    }),
  ).toEqual(Err(-1));
});

test.each([null, 1, "text", Ok([]), Promise.resolve([]), (async function* () {})()])(
  "tryCollect refuses %s",
  (items) => {
    expect(() => untyped(tryCollect)(items)).toThrow(
      "tryCollect needs an array, another iterable or a record",
    );
  },
);

test("tryCollectAll gives every error, by key for a record", () => {
  expect(tryCollectAll([check(1), check(2)])).toEqual(Ok([1, 2]));
  expect(tryCollectAll({ a: check(1) })).toEqual(Ok({ a: 1 }));
  expect(tryCollectAll([check(-1), check(2), Err(undefined)])).toEqual(Err([-1, undefined]));
  const errors = tryCollectAll({
    a: check(1),
    ["__proto__"]: check(-2),
    c: check(3),
    d: check(-4),
  }).unwrapErr();
  expect(Object.entries(errors)).toEqual([
    ["__proto__", -2],
    ["d", -4],
  ]);
  expect(() => tryCollectAll(untyped([None]))).toThrow("Convert with .okOr(error)");
});

describe("tryJoin", () => {
  const never = new Promise<Result<number, number>>(() => {});

  test("keeps the shape and the order, whichever promise is first", async () => {
    const payload = Promise.resolve("not awaited");
    expect(await tryJoin([sleep(5, check(1)), check(2), Promise.resolve(check(3))])).toEqual(
      Ok([1, 2, 3]),
    );
    expect((await tryJoin({ a: Promise.resolve(Some(payload)) })).unwrap().a).toBe(payload);
    expect([await tryJoin([]), await tryJoin({}), await tryJoin([], warned)]).toEqual([
      Ok([]),
      Ok({}),
      warned.fromOutput([]),
    ]);
  });

  test("settles at the first failure or rejection, without waiting for the rest", async () => {
    expect(await tryJoin([never, sleep(20, check(-1)), sleep(1, check(-2))])).toEqual(Err(-2));
    await expect(tryJoin([never, Promise.reject(new Error("panic"))])).rejects.toThrow("panic");
    await expect(untyped(tryJoin)([Promise.resolve(1)])).rejects.toThrow("Wrap it with Ok or Some");
  });

  test("of two that have already settled, takes the earlier", async () => {
    expect(
      await tryJoin([Promise.resolve(check(-1)), Promise.reject(new Error("second"))]),
    ).toEqual(Err(-1));
    await expect(
      tryJoin([Promise.reject(new Error("first")), Promise.resolve(check(-1))]),
    ).rejects.toThrow("first");
  });

  test("leaves no rejection unhandled", async () => {
    const onUnhandled = vi.fn();
    process.on("unhandledRejection", onUnhandled);
    onTestFinished(() => void process.off("unhandledRejection", onUnhandled));
    const late = () => sleep(2).then(() => Promise.reject(new Error("late")));
    expect(await tryJoin([check(-1), late(), late()])).toEqual(Err(-1));
    await expect(
      tryJoin(
        (function* () {
          yield late();
          throw new Error("iterating");
        })(),
      ),
    ).rejects.toThrow("iterating");
    await sleep(20);
    expect(onUnhandled).not.toHaveBeenCalled();
  });
});
