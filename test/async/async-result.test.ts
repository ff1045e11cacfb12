import { setImmediate } from "node:timers/promises";
import { AsyncResult, Err, None, Ok, type Result, tryBlock, tryJoin } from "try-blocks";
import { describe, expect, inject, onTestFinished, test, vi } from "vitest";
import { untyped } from "../support/testing.js";

const [one, low]: Result<number, string>[] = [Ok(1), Err("low")];
const both = [one!, low!];
const boom = new Error("boom");

const callbacks: Record<string, (payload: never) => unknown> = {
  map: (n: number) => n + 1,
  mapErr: (text: string) => text.length,
  andThen: (n: number) => Err(n),
  orElse: (text: string) => Ok(text),
  inspect: () => "ignored",
  inspectErr: () => "ignored",
  context: () => "reading",
  unwrapOrElse: (text: string) => text.length,
};

describe.each(Object.entries(callbacks))("%s", (method, callback) => {
  test("gives what the sync method gives, and awaits an async callback", async () => {
    for (const result of both) {
      let pending = 0;
      const slow = async (payload: never) => {
        pending++;
        await setImmediate();
        pending--;
        return callback(payload);
      };
      const expected = untyped(result)[method](callback);
      expect(await untyped(AsyncResult(result))[method](callback)).toEqual(expected);
      expect([await untyped(AsyncResult(Promise.resolve(result)))[method](slow), pending]).toEqual([
        expected,
        0,
      ]);
    }
  });

  test("rejects with what its callback throws or rejects with", async () => {
    for (const failing of [
      () => {
        throw boom;
      },
      () => Promise.reject(boom),
    ]) {
      const outcomes = await Promise.allSettled(
        both.map((result) => untyped(AsyncResult(result))[method](failing)),
      );
      expect(outcomes.filter(({ status }) => status === "rejected")).toEqual([
        { status: "rejected", reason: boom },
      ]);
    }
  });
});

test("match, and the unwrap and expect kin", async () => {
  const [good, bad] = [AsyncResult(one!), AsyncResult(low!)];
  expect(
    await Promise.all([
      good.match(async (n) => n + 1, String),
      bad.match(String, async (text) => text.length),
      good.unwrap(),
      good.expect("no"),
      bad.unwrapErr(),
      bad.expectErr("no"),
      good.unwrapOr(2),
      bad.unwrapOr(2),
    ]),
  ).toEqual([2, 3, 1, 1, "low", "low", 1, 2]);
  await expect(bad.expect("needed")).rejects.toMatchObject({
    message: "needed: low",
    cause: "low",
  });
  await expect(bad.unwrap()).rejects.toThrow("Called unwrap() on Err");
  await expect(good.unwrapErr()).rejects.toThrow("Called unwrapErr() on Ok");
  await expect(good.expectErr("wanted")).rejects.toThrow("wanted");
});

test("a rejection passes every link, and is unhandled at none", async () => {
  const onUnhandled = vi.fn();
  process.on("unhandledRejection", onUnhandled);
  onTestFinished(() => void process.off("unhandledRejection", onUnhandled));
  const source: Promise<Result<1, 2>> = Promise.reject(boom);
  await expect(
    AsyncResult(source)
      .map(String)
      .orElse(() => Ok(1))
      .inspect(() => {})
      .unwrapOr(0),
  ).rejects.toBe(boom);
  await setImmediate();
  expect(onUnhandled).not.toHaveBeenCalled();
});

test("yield* opens it in an async block, which returns a native promise", async () => {
  const log: string[] = [];
  const run = (step: AsyncResult<number, string>) =>
    tryBlock(async function* () {
      try {
        return [yield* step, yield* step.map(String), yield* AsyncResult(Ok(Promise.resolve(2)))];
      } catch {
        return "caught";
      } finally {
        log.push("finally");
      }
    });
  expect(run(AsyncResult(one!))).toBeInstanceOf(Promise);
  expect(await run(AsyncResult(one!))).toEqual(Ok([1, "1", 2]));
  expect(await run(AsyncResult(low!))).toBe(low);
  expect(await run(AsyncResult(Promise.reject<Result<1, "">>(boom)))).toEqual(Ok("caught"));
  expect(log).toHaveLength(4);
});

test("tryJoin takes it", async () => {
  expect([await tryJoin({ a: AsyncResult(one!) }), await tryJoin(both.map(AsyncResult))]).toEqual([
    Ok({ a: 1 }),
    low,
  ]);
});

// esbuild lowers a sync yield* so that it prefers an async iterator.
test.skipIf(inject("lowering")?.startsWith("esbuild"))(
  "a sync block, and a value that is no Result, are clear errors",
  async () => {
    expect(() =>
      tryBlock(function* () {
        yield* untyped(AsyncResult(one!));
      }),
    ).toThrow("needs an async block");
    expect(() => AsyncResult(untyped(None))).toThrow("needs a Result");
    await expect(AsyncResult(untyped(Promise.resolve(1)))).rejects.toThrow("needs a Result");
    await expect(
      AsyncResult(one!)
        .andThen(untyped(() => 1))
        .unwrapOr(0),
    ).rejects.toThrow("needs a Result");
  },
);
