import assert from "node:assert/strict";
import { inspect, stripVTControlCharacters } from "node:util";
import { expect as jestExpect } from "expect";
import { Break, Err, None, Ok } from "try-blocks";
import { describe, expect, test } from "vitest";
import { thrownBy, untyped } from "../support/testing.js";

const distinct = () => [
  Ok(1),
  Ok(2),
  Ok(),
  Ok(Ok(1)),
  Ok(Err(1)),
  Ok([1]),
  Ok(new Set([1])),
  Ok(new Set([2])),
  Ok(new Map([[1, Ok(2)]])),
  Ok(new Map([[1, Ok(3)]])),
  Err(1),
  Err(2),
  Err(undefined),
  Err(Err(1)),
  Err(new Set([1])),
  Err(new Set([2])),
  Err(new Error("a")),
  Err(new Error("b")),
  None,
  Break(1),
  Break(2),
  Break(),
];

describe.each<[string, (actual: unknown, expected: unknown) => void]>([
  ["Vitest's toEqual", (actual, expected) => expect(actual).toEqual(expected)],
  ["Vitest's toStrictEqual", (actual, expected) => expect(actual).toStrictEqual(expected)],
  ["Jest's toEqual", (actual, expected) => jestExpect(actual).toEqual(expected)],
  ["Jest's toStrictEqual", (actual, expected) => jestExpect(actual).toStrictEqual(expected)],
  ["node:assert", (actual, expected) => assert.deepEqual(actual, expected)],
])("%s", (_name, assertEqual) => {
  test("tells equal values from unequal ones", () => {
    distinct().forEach((left, row) => {
      distinct().forEach((right, column) => {
        if (row === column) assertEqual(left, right);
        else
          expect(
            () => assertEqual(left, right),
            `${inspect(left)} and ${inspect(right)}`,
          ).toThrow();
      });
    });
  });

  test("shows both sides", () => {
    const message = stripVTControlCharacters(
      thrownBy(() => assertEqual(Err(111), Err(222))).message,
    );
    expect(message).toMatch(/111[^]*222|222[^]*111/);
  });
});

test("console.log is short", () => {
  expect([Ok(1), Err("e"), None, Break(1)].map((value) => inspect(value))).toEqual([
    "Success { ok: true, value: 1 }",
    "Err { ok: false, error: 'e' }",
    "None { ok: false }",
    "Break { ok: false, value: 1 }",
  ]);
});

test("a pattern for Jest's toMatchObject is a plain object, since a value is compared whole", () => {
  const result = Ok({ a: 1, b: 2 });
  jestExpect(result).toMatchObject({ ok: true, value: { a: 1 } });
  expect(() => jestExpect(result).toMatchObject({ ok: true, value: { a: 2 } })).toThrow(
    "toMatchObject",
  );
  expect(() => jestExpect(result).toMatchObject(untyped(Ok({ a: 1 })))).toThrow("toMatchObject");
});
