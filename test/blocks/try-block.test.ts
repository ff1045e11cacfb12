import {
  Break,
  Continue,
  type ControlFlow,
  Err,
  None,
  Ok,
  type Option,
  type Result,
  Some,
  tryBlock,
  tryFn,
  yeet,
} from "try-blocks";
import { describe, expect, inject, test } from "vitest";
import { thrownBy, untyped } from "../support/testing.js";

const check = (n: number): Result<number, string> => (n < 0 ? Err(`bad ${n}`) : Ok(n));

test("the bodies in this run are compiled only when the plugin is on", () => {
  const source = String(() =>
    tryBlock(function* () {
      return yield* check(1);
    }),
  );
  expect(source.includes("yield")).toBe(!inject("isCompiled"));
});

test("gives the output, or the first failure, in each family", () => {
  expect(
    tryBlock(function* () {
      return (yield* check(1)) + (yield* check(2));
    }),
  ).toEqual(Ok(3));
  expect(
    tryBlock(function* () {
      return (yield* check(-1)) + (yield* check(-2));
    }),
  ).toEqual(Err("bad -1"));
  expect(
    tryBlock(function* () {
      return (yield* Some(1)) + (yield* None);
    }),
  ).toBe(None);
  expect(
    tryBlock(function* () {
      yield* Continue();
      yield* Break(7);
    }),
  ).toEqual(Break(7));
  expect(
    tryBlock(function* () {
      yield* check(1);
    }),
  ).toEqual(Ok());
});

test("an async body gives a native promise", async () => {
  const add = (n: number) =>
    tryBlock(async function* () {
      return 1 + (yield* await Promise.resolve(check(n)));
    });
  expect(add(1).constructor).toBe(Promise);
  expect([await add(1), await add(-1)]).toEqual([Ok(2), Err("bad -1")]);
});

test("never flattens what the body returns", () => {
  expect(
    tryBlock(function* () {
      // oxlint-disable-next-line try-blocks/no-returned-result -- That is what is tested.
      return Err("inner");
    }),
  ).toEqual(Ok(Err("inner")));
});

test("a block that runs no yield* is a value of its family", () => {
  const none: number[] = [];
  const option: Option<number> = tryBlock(function* () {
    for (const n of none) yield* Some(n);
    return 7;
  });
  const flow: ControlFlow<string, number> = tryBlock(function* () {
    return 7;
  });
  expect(option).toStrictEqual(Some(7));
  expect([option.isSome(), option.okOr("e"), option.xor(None)]).toEqual([true, Ok(7), Some(7)]);
  expect([flow.isContinue(), flow.breakValue()]).toEqual([true, None]);
});

test("yield* works on a helper generator", async () => {
  function* double(n: number) {
    return 2 * (yield* check(n));
  }
  async function* doubleLater(n: number) {
    return yield* double(await Promise.resolve(n));
  }
  expect(
    tryBlock(function* () {
      return (yield* double(1)) + (yield* double(2));
    }),
  ).toEqual(Ok(6));
  expect(
    tryBlock(function* () {
      return yield* double(-1);
    }),
  ).toEqual(Err("bad -1"));
  expect(
    await tryBlock(async function* () {
      return yield* doubleLater(2);
    }),
  ).toEqual(Ok(4));
  expect(
    await tryBlock(async function* () {
      return yield* doubleLater(-2);
    }),
  ).toEqual(Err("bad -2"));
});

test("yeet(e) is Err, and yeet() is None", () => {
  expect(
    tryBlock(function* () {
      return yield* yeet("e");
    }),
  ).toEqual(Err("e"));
  expect(
    tryBlock(function* () {
      return yield* yeet(undefined);
    }),
  ).toStrictEqual(Err(undefined));
  expect(
    tryBlock(function* () {
      return yield* yeet();
    }),
  ).toBe(None);
});

test("a failure comes out as the very object that went in", async () => {
  const failure = Err({});
  expect(
    tryBlock(function* () {
      yield* failure;
    }),
  ).toBe(failure);
  expect(
    await tryBlock(async function* () {
      yield* failure;
    }),
  ).toBe(failure);
});

test("exceptions pass through unchanged", async () => {
  const panic = { not: "an Error" };
  expect(
    thrownBy(() =>
      tryBlock(function* () {
        yield* Ok();
        throw panic;
      }),
    ),
  ).toBe(panic);
  await expect(
    tryBlock(async function* () {
      throw panic;
    }),
  ).rejects.toBe(panic);
});

test.each([undefined, null, 0, "", false, Number.NaN, Err("nested"), None])(
  "the payload %s passes both ways",
  async (payload) => {
    expect(
      tryBlock(function* () {
        return yield* Ok(payload);
      }).unwrap(),
    ).toBe(payload);
    expect(
      tryBlock(function* () {
        yield* Err(payload);
      }).unwrapErr(),
    ).toBe(payload);
    expect(
      (
        await tryBlock(async function* () {
          return yield* Ok(payload);
        })
      ).unwrap(),
    ).toBe(payload);
  },
);

// esbuild's lowered yield* does not await an output.
test.skipIf(inject("lowering")?.startsWith("esbuild"))(
  "only an async block awaits a promise, and only as an output",
  async () => {
    const promise = Promise.resolve(1);
    expect(
      tryBlock(function* () {
        return yield* Ok(promise);
      }).unwrap(),
    ).toBe(promise);
    expect(
      await tryBlock(async function* () {
        return [yield* Ok(promise)];
      }),
    ).toEqual(Ok([1]));
    expect(
      await tryBlock(async function* () {
        return promise;
      }),
    ).toEqual(Ok(1));
    expect(
      (
        await tryBlock(async function* () {
          yield* Err(promise);
        })
      ).unwrapErr(),
    ).toBe(promise);
    const caught = await tryBlock(async function* () {
      try {
        return yield* Ok(Promise.reject("rejected"));
      } catch (reason) {
        return reason;
      }
    });
    expect(caught).toEqual(Ok("rejected"));
  },
);

test("the stack stays flat over many steps", async () => {
  expect(
    tryBlock(function* () {
      let sum = 0;
      for (let n = 0; n < 1_000_000; n++) sum += yield* Ok(1);
      return sum;
    }),
  ).toEqual(Ok(1_000_000));
  expect(
    await tryBlock(async function* () {
      for (let n = 50_000; ; n--) yield* check(n);
    }),
  ).toEqual(Err("bad -1"));
});

test("blocks nest, recurse and interleave", async () => {
  const sum = (n: number): Result<number, string> =>
    tryBlock(function* () {
      return n === 0 ? 0 : (yield* check(n)) + (yield* sum(n - 1));
    });
  expect(sum(100)).toEqual(Ok(5050));
  expect(
    tryBlock(function* () {
      return [
        tryBlock(function* () {
          yield* None;
        }),
        yield* check(1),
      ];
    }),
  ).toEqual(Ok([None, 1]));
  const slow = tryFn(async function* (n: number) {
    await new Promise((resolve) => setTimeout(resolve, 5 - Math.abs(n)));
    return yield* check(n);
  });
  expect(await Promise.all([1, -2, 3].map((n) => slow(n)))).toEqual([Ok(1), Err("bad -2"), Ok(3)]);
});

describe("tryFn", () => {
  test("keeps arguments, this, name and length", () => {
    const account = {
      balance: 5,
      withdraw: tryFn(function* withdraw(
        this: { balance: number },
        amount: number,
        _note?: string,
      ) {
        return [yield* check(this.balance - amount), arguments.length];
      }),
      audit: tryFn(function* audit(this: { balance: number }, _note: string) {
        try {
          return this.balance;
        } finally {
          yield* check(1);
        }
      }),
    };
    expect([account.withdraw(2), account.withdraw(6, ""), account.audit("")]).toEqual([
      Ok([3, 1]),
      Err("bad -1"),
      Ok(5),
    ]);
    expect([
      account.withdraw.name,
      account.withdraw.length,
      account.audit.name,
      account.audit.length,
    ]).toEqual(["withdraw", 2, "audit", 1]);
  });

  // A lowered body is a plain function, which cannot be known to be async before it returns.
  test.skipIf(inject("lowering"))(
    "an async function rejects for a bad parameter, and does not throw",
    async () => {
      const read = tryFn(async function* ({ id }: { id: number }) {
        return id;
      });
      await expect(read(untyped(undefined))).rejects.toThrow(TypeError);
    },
  );
});
