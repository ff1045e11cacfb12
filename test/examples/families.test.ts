import { Result as EffectResult } from "effect";
import * as neverthrow from "neverthrow";
import { tryBlockIn, tryFn } from "try-blocks";
import { expect, test } from "vitest";
import { fromEffect, fromNeverthrow, toEffect, toNeverthrow } from "../../examples/interop.js";
import { warned } from "../../examples/warned.js";

test("a result with warnings keeps them by reporting them", async () => {
  const log: string[] = [];
  const parse = (text: string) =>
    Number.isNaN(Number(text))
      ? warned.reject(`${text}?`)
      : warned.fromOutput(Number(text), text.startsWith("0") ? ["leading zero"] : []);
  const add = tryBlockIn(warned).fn(async function* (left: string, right: string) {
    return (yield* parse(left).reportTo(log)) + (yield* parse(right).reportTo(log));
  });
  expect([await add("01", "2"), await add("1", "x")]).toStrictEqual([
    warned.fromOutput(3),
    warned.reject("x?"),
  ]);
  expect(log).toEqual(["leading zero"]);
});

test("neverthrow's and Effect's results pass into and out of a block", () => {
  const add = tryFn(function* (
    left: neverthrow.Result<number, string>,
    right: EffectResult.Result<number, string>,
  ) {
    return (yield* fromNeverthrow(left)) + (yield* fromEffect(right));
  });
  const results = [
    add(neverthrow.ok(1), EffectResult.succeed(2)),
    add(neverthrow.err("a"), EffectResult.fail("b")),
    add(neverthrow.ok(1), EffectResult.fail("b")),
  ];
  expect(results.map(toNeverthrow)).toStrictEqual([
    neverthrow.ok(3),
    neverthrow.err("a"),
    neverthrow.err("b"),
  ]);
  expect(results.map((result) => toEffect(result).toJSON())).toEqual(
    [EffectResult.succeed(3), EffectResult.fail("a"), EffectResult.fail("b")].map((result) =>
      result.toJSON(),
    ),
  );
});
