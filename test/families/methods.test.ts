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
} from "try-blocks";
import { describe, expect, test, vi } from "vitest";
import { thrownBy, untyped } from "../support/testing.js";

/** A call, what it gives on the success, and what it gives on the failure. */
type Row<Value> = [call: (value: Value) => unknown, onSuccess: unknown, onFailure: unknown];

function checkRows<Value>(success: Value, failure: Value, rows: Row<Value>[]) {
  test.each(rows)("%s", (call, onSuccess, onFailure) => {
    expect([call(success), call(failure)]).toStrictEqual([onSuccess, onFailure]);
  });
}

const double = (n: number) => n * 2;
const shout = (text: string) => text.toUpperCase();
const count = (...args: unknown[]) => args.length;

describe("Result", () => {
  checkRows<Result<number, string>>(Ok(2), Err("e"), [
    [(r) => r.match(double, shout), 4, "E"],
    [(r) => [r.ok, r.isOk(), r.isErr()], [true, true, false], [false, false, true]],
    [(r) => [r.isOkAnd((n) => n === 2), r.isOkAnd((n) => n === 3)], [true, false], [false, false]],
    [
      (r) => [r.isErrAnd((e) => e === "e"), r.isErrAnd((e) => e === "f")],
      [false, false],
      [true, false],
    ],
    [(r) => r.toOption(), Some(2), None],
    [(r) => r.err(), None, Some("e")],
    [(r) => r.map(double), Ok(4), Err("e")],
    [(r) => r.mapOr(0, double), 4, 0],
    [(r) => r.mapOrElse(shout, double), 4, "E"],
    [(r) => r.mapErr(shout), Ok(2), Err("E")],
    [(r) => [...r.iter()], [2], []],
    [(r) => r.unwrapOr(0), 2, 0],
    [(r) => r.unwrapOrElse(shout), 2, "E"],
    [(r) => r.and(Ok(9)), Ok(9), Err("e")],
    [(r) => r.andThen((n) => Err(n)), Err(2), Err("e")],
    [(r) => r.or(Ok(9)), Ok(2), Ok(9)],
    [(r) => r.orElse((e) => Ok(e)), Ok(2), Ok("e")],
    [(r) => r.map((n) => Some(n)).transpose(), Some(Ok(2)), Some(Err("e"))],
    [(r) => r.map(() => None).transpose(), None, Some(Err("e"))],
    [(r) => r.map((n) => Err(n)).flatten(), Err(2), Err("e")],
    [(r) => r.branch(), Continue(2), Break(Err("e"))],
  ]);

  test("unwraps the variant that is there", () => {
    expect([
      Ok(1).unwrap(),
      Ok(1).expect("m"),
      Ok(1).intoOk(),
      Err(1).unwrapErr(),
      Err(1).expectErr("m"),
      Err(1).intoErr(),
    ]).toEqual([1, 1, 1, 1, 1, 1]);
  });

  test("throws for the other variant, with its payload as the cause", () => {
    const cause = new RangeError("too far");
    const thrown = [
      () => Err(cause).unwrap(),
      () => Err("text").expect("Reading"),
      () => Ok(1).unwrapErr(),
      () => Ok(cause).expectErr("Fails"),
      () => untyped(Err(1)).intoOk(),
      () => untyped(Ok(1)).intoErr(),
    ].map(thrownBy);
    expect(thrown.map((error) => [error.constructor, error.message, error.cause])).toEqual([
      [Error, "Called unwrap() on Err: too far", cause],
      [Error, "Reading: text", "text"],
      [Error, "Called unwrapErr() on Ok", 1],
      [Error, "Fails: too far", cause],
      [Error, "Called unwrap() on Err", 1],
      [Error, "Called unwrapErr() on Ok", 1],
    ]);
    expect(thrownBy(() => Err(Object.create(null)).unwrap()).cause).toEqual({});
  });

  test("context wraps the error, and builds a lazy message only then", () => {
    const message = vi.fn(() => "Starting");
    expect(Ok(1).context(message)).toEqual(Ok(1));
    expect(message).not.toHaveBeenCalled();
    const error = Err("e").context("Reading").context(message).unwrapErr();
    expect(error).toBeInstanceOf(Error);
    expect(error).toMatchObject({ message: "Starting", cause: { message: "Reading", cause: "e" } });
  });
});

describe("Option", () => {
  checkRows<Option<number>>(Some(2), None, [
    [(o) => o.match(double, count), 4, 0],
    [(o) => [o.ok, o.isSome(), o.isNone()], [true, true, false], [false, false, true]],
    [
      (o) => [o.isSomeAnd((n) => n === 2), o.isSomeAnd((n) => n === 3)],
      [true, false],
      [false, false],
    ],
    [(o) => [o.isNoneOr((n) => n === 2), o.isNoneOr((n) => n === 3)], [true, false], [true, true]],
    [(o) => [o.asSlice(), [...o.iter()]], [[2], [2]], [[], []]],
    [(o) => [...o.map((n) => new Set([n, 3])).intoFlatIter()], [2, 3], []],
    [(o) => [o.unwrapOr(0), o.unwrapOrElse(count)], [2, 2], [0, 0]],
    [(o) => o.map(double), Some(4), None],
    [(o) => [o.mapOr(0, double), o.mapOrElse(count, double)], [4, 4], [0, 0]],
    [(o) => [o.okOr(0), o.okOrElse(count)], [Ok(2), Ok(2)], [Err(0), Err(0)]],
    [(o) => [o.and(Some(9)), o.andThen((n) => Some(-n))], [Some(9), Some(-2)], [None, None]],
    [(o) => [o.filter((n) => n === 2), o.filter((n) => n === 3)], [Some(2), None], [None, None]],
    [(o) => [o.or(Some(9)), o.orElse(() => Some(9))], [Some(2), Some(2)], [Some(9), Some(9)]],
    [(o) => [o.xor(Some(9)), o.xor(None)], [None, Some(2)], [Some(9), None]],
    [(o) => [o.zip(Some("a")), o.zip(None)], [Some([2, "a"]), None], [None, None]],
    [
      (o) => [o.zipWith(Some(3), Math.pow), o.zipWith(None, Math.pow)],
      [Some(8), None],
      [None, None],
    ],
    [
      (o) => [o.reduce(Some(3), Math.pow), o.reduce(None, Math.pow)],
      [Some(8), Some(2)],
      [Some(3), None],
    ],
    [(o) => o.zip(Some("a")).unzip(), [Some(2), Some("a")], [None, None]],
    [
      (o) => [o.map((n) => Ok(n)).transpose(), o.map(Err).transpose()],
      [Ok(Some(2)), Err(2)],
      [Ok(None), Ok(None)],
    ],
    [(o) => o.map(Some).flatten(), Some(2), None],
    [(o) => o.branch(), Continue(2), Break(None)],
  ]);

  test("throws for None, which cannot be changed", () => {
    expect(() => None.unwrap()).toThrow(/^Called unwrap\(\) on None$/);
    expect(() => None.expect("A port")).toThrow(/^A port$/);
    expect(Object.isFrozen(None)).toBe(true);
  });
});

describe("ControlFlow", () => {
  checkRows<ControlFlow<string, number>>(Continue(2), Break("b"), [
    [(f) => f.match(double, shout), 4, "B"],
    [(f) => [f.ok, f.isContinue(), f.isBreak()], [true, true, false], [false, false, true]],
    [(f) => [f.continueValue(), f.breakValue()], [Some(2), None], [None, Some("b")]],
    [(f) => [f.continueOk(), f.breakOk()], [Ok(2), Err(2)], [Err("b"), Ok("b")]],
    [
      (f) => [f.mapContinue(double), f.mapBreak(shout)],
      [Continue(4), Continue(2)],
      [Break("b"), Break("B")],
    ],
    [(f) => [f.value, f.intoValue()], [2, 2], ["b", "b"]],
    [(f) => f.branch(), Continue(2), Break(Break("b"))],
  ]);
});

test("inspect and inspectErr show one variant each, and return the same value", () => {
  const seen: unknown[] = [];
  const results: Result<number, string>[] = [Ok(1), Err("e")];
  for (const result of results) {
    expect(
      result.inspect((n) => seen.push(["value", n])).inspectErr((e) => seen.push(["error", e])),
    ).toBe(result);
  }
  expect(None.inspect(() => seen.push("none"))).toBe(None);
  expect(seen).toEqual([
    ["value", 1],
    ["error", "e"],
  ]);
});
