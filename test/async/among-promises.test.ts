// A chain among other promises, thenables and tools.
import { inspect } from "node:util";
import { expect as jestExpect } from "expect";
import { firstValueFrom, from } from "rxjs";
import { AsyncResult, Err, Ok, tryBlock } from "try-blocks";
import { describe, expect, test } from "vitest";
import { untyped } from "../support/testing.js";

const boom = new RangeError("boom");

describe("the constructors", () => {
  test("ok and err hold what they are given, a promise too", async () => {
    const pending = Promise.resolve(1);
    expect(await Promise.all([AsyncResult.ok(1), AsyncResult.ok(), AsyncResult.err("e")])).toEqual([
      Ok(1),
      Ok(undefined),
      Err("e"),
    ]);
    expect((await AsyncResult.ok(pending)).unwrap()).toBe(pending);
  });

  test("fromPromise takes tryCatch's claim", async () => {
    const rejected = () => Promise.reject(boom);
    expect(await AsyncResult.fromPromise(Promise.resolve(1))).toEqual(Ok(1));
    expect(await AsyncResult.fromPromise(rejected())).toEqual(Err(boom));
    expect(
      await AsyncResult.fromPromise(rejected(), {
        only: RangeError,
        map: ({ message }) => message,
      }),
    ).toEqual(Err("boom"));
    await expect(AsyncResult.fromPromise(rejected(), { only: TypeError })).rejects.toBe(boom);
  });

  test("fromPromise refuses what is no promise, and a bare mapper", () => {
    expect(() => AsyncResult.fromPromise(untyped(async () => 1))).toThrow("got no promise");
    expect(() => AsyncResult.fromPromise(Promise.resolve(), untyped(String))).toThrow(
      "{ only: ErrorClass, map:",
    );
  });
});

test("finally runs and is awaited however the chain settles, and gives a chain", async () => {
  const log: string[] = [];
  const cleanup = (name: string) => async () => {
    await Promise.resolve();
    log.push(name);
  };
  expect(
    await AsyncResult.ok(1)
      .finally(cleanup("ok"))
      .map((n) => n + log.length),
  ).toEqual(Ok(2));
  expect(await AsyncResult.err("e").finally(cleanup("err"))).toEqual(Err("e"));
  await expect(AsyncResult(Promise.reject(boom)).finally(cleanup("rejected"))).rejects.toBe(boom);
  await expect(AsyncResult.ok(1).finally(() => Promise.reject(boom))).rejects.toBe(boom);
  expect(log).toEqual(["ok", "err", "rejected"]);
});

test("catch handles a rejection, and not an Err", async () => {
  expect(await AsyncResult(Promise.reject(boom)).catch((error) => error)).toBe(boom);
  expect(await AsyncResult.err("e").catch(() => "caught")).toEqual(Err("e"));
});

describe("a thenable whose then returns nothing, as Fastify's reply", () => {
  const settling = (value: unknown, side = 0) =>
    // oxlint-disable-next-line unicorn/no-thenable -- That is what is tested.
    untyped({ then: (...to: Function[]) => void setTimeout(() => to[side]!(value)) });

  test("is awaited by every link", async () => {
    expect([
      await AsyncResult.ok(1).map(() => settling(2)),
      await AsyncResult.ok(1).inspect(() => settling(2)),
      await AsyncResult.ok(1).andThen(() => settling(Ok(2))),
      await AsyncResult.err(1).mapErr(() => settling(2)),
      await AsyncResult.err(1).inspectErr(() => settling(2)),
      await AsyncResult.fromPromise(settling(2, 1)),
      (
        await AsyncResult.err(1)
          .context(() => settling("why"))
          .unwrapErr()
      ).message,
    ]).toEqual([Ok(2), Ok(1), Ok(2), Err(2), Err(1), Err(2), "why"]);
  });

  test("is awaited by yield*", async () => {
    const block = tryBlock(async function* () {
      return [yield* AsyncResult.ok(settling(2))];
    });
    expect(await block).toEqual(Ok([2]));
  });

  test("rejects the chain", async () => {
    await expect(AsyncResult.ok(1).map(() => settling(boom, 1))).rejects.toBe(boom);
  });
});

describe.each([
  ["Vitest", expect],
  ["Jest", untyped(jestExpect)],
])("to %s", (_name, theirExpect) => {
  test("a chain equals only itself", () => {
    const [chain, other] = [AsyncResult.ok(1), AsyncResult.ok(2)];
    theirExpect({ chain }).toEqual({ chain });
    expect(() => theirExpect(chain).toEqual(other)).toThrow(/equal/);
  });

  test("a forgotten await is an ordinary failure", () => {
    expect(() => theirExpect(AsyncResult.ok(1)).toEqual(Ok(1))).toThrow(/equal/);
  });
});

test("it prints as AsyncResult", () => {
  expect(Object.prototype.toString.call(AsyncResult.ok(1))).toBe("[object AsyncResult]");
  expect(() => expect(AsyncResult.ok(1)).toEqual(1)).toThrow(/AsyncResult/);
  expect(inspect(AsyncResult.ok(1))).toMatch(/^AsyncResult/);
});

test("RxJS emits its result", async () => {
  expect(await firstValueFrom(from(AsyncResult.err("e")))).toEqual(Err("e"));
});

test("callbacks run in the order that they were given", async () => {
  const log: string[] = [];
  const [chain, rejected] = [AsyncResult.ok(1), AsyncResult(Promise.reject(boom))];
  await Promise.allSettled([
    chain.then(() => log.push("use")),
    chain.finally(() => log.push("close")),
    chain.then(() => log.push("report")),
  ]);
  await Promise.allSettled([
    rejected.catch(() => log.push("catch")),
    rejected.finally(() => log.push("finally")),
  ]);
  expect(log).toEqual(["use", "close", "report", "catch", "finally"]);
});

test("so do those of any two methods", async () => {
  const methods = ["then", "finally", "map", "andThen", "inspect", "match"];
  for (const first of methods) {
    for (const second of methods) {
      const log: number[] = [];
      const chain = untyped(AsyncResult.ok(1));
      const note = (index: number) => () => Ok(log.push(index));
      await Promise.all([first, second, first].map((name, index) => chain[name](note(index))));
      expect([first, second, ...log]).toEqual([first, second, 0, 1, 2]);
    }
  }
});

test("all who await one chain resume together, as a loader that batches needs", async () => {
  const [ready, log] = [AsyncResult.ok(1), [] as string[]];
  await Promise.all(
    ["a", "b", "c"].map(async (name) => {
      if ((await ready).ok) log.push(name);
      queueMicrotask(() => log.push("flush"));
    }),
  );
  expect(log).toEqual(["a", "b", "c", "flush", "flush", "flush"]);
});

test("a frozen chain can be awaited", async () => {
  expect(await Object.freeze(AsyncResult.ok(1))).toEqual(Ok(1));
});

test("only a chain is an instance of AsyncResult", () => {
  const values: unknown[] = [AsyncResult.ok(1).map(String), Promise.resolve(Ok(1)), Ok(1), null];
  expect(values.map((value) => value instanceof AsyncResult)).toEqual([true, false, false, false]);
});

test("a lazy thenable starts at once, and once", async () => {
  let starts = 0;
  const query: PromiseLike<Ok<number>> = {
    // oxlint-disable-next-line unicorn/no-thenable -- That is what is tested.
    then: (...callbacks) => Promise.resolve(untyped(Ok(++starts))).then(...callbacks),
  };
  const chains = [AsyncResult.fromPromise(query), AsyncResult(query)];
  expect(starts).toBe(2);
  expect([await Promise.all(chains), starts]).toEqual([[Ok(Ok(1)), Ok(2)], 2]);
});

test("fromPromise serves as a callback of map", async () => {
  const chains = [Promise.resolve(1), Promise.reject(boom)].map(AsyncResult.fromPromise);
  expect(await Promise.all(chains)).toEqual([Ok(1), Err(boom)]);
});
