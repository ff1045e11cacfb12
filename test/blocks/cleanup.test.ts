import { type _, Err, Ok, type Result, tryBlock, tryBlockAs } from "try-blocks";
import { expect, inject, test } from "vitest";
import { resource } from "../support/resource.js";
import { AppError, IoError, thrownBy, watched } from "../support/testing.js";

// These compilers cannot await in cleanup. See test/toolchains/lowered.test.ts.
const testAwaiting = test.skipIf(/SWC|esbuild/.test(inject("lowering") ?? ""));

const fail = (name: string): Result<number, string> => Err(name);

test("finally and using run innermost first, in helpers too, and catch sees nothing", () => {
  const log: string[] = [];
  function* helper() {
    using _inner = resource(log, "inner");
    try {
      yield* fail("stop");
      log.push("after");
    } catch {
      log.push("helper catch");
    } finally {
      log.push("helper finally");
    }
  }
  const result = tryBlock(function* () {
    using _outer = resource(log, "outer");
    try {
      yield* helper();
    } catch {
      log.push("catch");
    } finally {
      log.push("finally");
    }
    log.push("after");
  });
  expect(result).toEqual(Err("stop"));
  expect(log).toEqual(["helper finally", "dispose inner", "finally", "dispose outer"]);
});

testAwaiting("await using and an awaiting finally finish before the promise settles", async () => {
  const log: string[] = [];
  async function* helper() {
    await using _inner = resource(log, "inner");
    yield* fail("stop");
  }
  const result = await tryBlock(async function* () {
    await using _outer = resource(log, "outer");
    try {
      yield* helper();
    } finally {
      log.push(await Promise.resolve("finally"));
    }
  });
  expect(result).toEqual(Err("stop"));
  expect(log).toEqual(["dispose inner later", "finally", "dispose outer later"]);
});

testAwaiting("for…of and for await close their iterators", async () => {
  const [sync, later] = [watched([1, 2]), watched([1, 2])];
  void tryBlock(function* () {
    for (const _n of sync) yield* fail("stop");
  });
  const _failure = await tryBlock(async function* () {
    for await (const _n of later) yield* fail("stop");
  });
  expect([sync, later]).toMatchObject([
    { pulled: 1, isClosed: true },
    { pulled: 1, isClosed: true },
  ]);
});

test("a success in finally keeps the failure, and the rest of the cleanup runs", () => {
  const log: number[] = [];
  expect(
    tryBlock(function* () {
      try {
        yield* fail("first");
      } finally {
        log.push(yield* Ok(1), 2);
      }
    }),
  ).toEqual(Err("first"));
  expect(log).toEqual([1, 2]);
});

test("a failure, return or throw in finally replaces the failure, and outer cleanup still runs", () => {
  const log: string[] = [];
  const replaceBy = (kind: string) =>
    tryBlock(function* () {
      using _outer = resource(log, kind);
      try {
        return yield* fail("first");
      } finally {
        if (kind === "failure") yield* fail("second");
        if (kind === "throw") throw new Error("thrown");
        return 5;
      }
    });
  expect(replaceBy("failure")).toEqual(Err("second"));
  expect(replaceBy("return")).toEqual(Ok(5));
  expect(() => replaceBy("throw")).toThrow("thrown");
  expect(log).toEqual(["dispose failure", "dispose return", "dispose throw"]);
});

test("a replacement that is itself cancelled leaves the first failure", () => {
  const result = tryBlock(function* () {
    try {
      yield* fail("first");
    } finally {
      try {
        try {
          yield* fail("second");
        } finally {
          throw new Error("cancels the second");
        }
      } catch {}
    }
  });
  expect(result).toEqual(Err("first"));
});

test("a return in a helper's finally, during a failure, ends the whole block (a limit)", () => {
  function* helper() {
    try {
      yield* fail("stop");
    } finally {
      return 5;
    }
  }
  expect(
    tryBlock(function* () {
      return (yield* helper()) + 1;
    }),
  ).toEqual(Ok(5));
});

testAwaiting("a converter that throws skips no cleanup, and no catch can hide it", async () => {
  const log: string[] = [];
  const panic = new Error("in the converter");
  const tryApp = tryBlockAs<Result<_, AppError>>().from(IoError, () => {
    throw panic;
  });
  expect(
    thrownBy(() =>
      tryApp(function* () {
        try {
          yield* Err(new IoError());
          // oxlint-disable-next-line try-blocks/no-misused-result -- That is what is tested.
        } catch {
          log.push("catch");
        } finally {
          log.push("finally");
        }
      }),
    ),
  ).toBe(panic);
  await expect(
    tryApp(async function* () {
      await using _held = resource(log, "held");
      try {
        yield* Err(new IoError());
        // oxlint-disable-next-line try-blocks/no-misused-result -- That is what is tested.
      } catch {
        log.push("catch");
      }
    }),
  ).rejects.toBe(panic);
  await expect(
    tryApp(async function* () {
      yield* Err(new IoError());
    }),
  ).rejects.toBe(panic);
  expect(log).toEqual(["finally", "dispose held later"]);
});
