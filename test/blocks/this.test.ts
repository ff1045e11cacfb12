import {
  type _,
  Err,
  Ok,
  Option,
  type Result,
  Some,
  tryBlock,
  tryBlockAs,
  tryBlockIn,
  tryFn,
  tryUnion,
  yeet,
} from "try-blocks";
import { expect, test } from "vitest";
import { untyped } from "../support/testing.js";

const tryText = tryBlockAs<Result<_, string>>();

class Cart {
  #rate = 2;
  log: string[] = [];
  scale = tryFn(function* scale(by: number) {
    return this.#rate * (yield* Ok(by));
  }, this);
  scaleLater = tryText.fn(async function* (by: number) {
    try {
      return this.#rate * by;
    } finally {
      this.log.push("done");
    }
  }, this);

  blocks() {
    return [
      tryBlock(function* () {
        return this.#rate;
      }, this),
      tryUnion(async function* () {
        return this.#rate;
      }, this),
      tryText(function* () {
        return this.#rate;
      }, this),
      tryText(function* () {
        for (const n of [this.#rate]) return n;
      }, this),
      tryBlockIn(Option)(function* () {
        return yield* Some(this.#rate);
      }, this),
    ];
  }
}

test("every runner takes this last", async () => {
  expect(await Promise.all(new Cart().blocks())).toEqual(Array(5).fill(Ok(2)));
});

test("a function keeps the this that it was given, and its name and length", async () => {
  const { scale, scaleLater, log } = new Cart();
  expect([scale.call(null, 3), await scaleLater(4), log]).toEqual([Ok(6), Ok(8), ["done"]]);
  expect([scale.name, scale.length]).toEqual(["scale", 1]);
});

test("the index that map passes is not taken for a function's this", () => {
  function* read(this: { n: number }) {
    return this.n;
  }
  const methods = [read, read].map(untyped(tryFn));
  expect(methods.map((method) => untyped(method).call({ n: 7 }))).toEqual([Ok(7), Ok(7)]);
});

test("tryUnion and its fn give the first failure, unconverted", async () => {
  const check = tryUnion.fn(async function* (n: number) {
    if (n < 0) return yield* yeet("negative");
    return n > 9 ? yield* Err({ type: "Large" }) : n;
  });
  expect(await Promise.all([-1, 10, 1].map(check))).toEqual([
    Err("negative"),
    Err({ type: "Large" }),
    Ok(1),
  ]);
});
