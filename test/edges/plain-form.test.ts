import { readFileSync } from "node:fs";
import fc from "fast-check";
import {
  Break,
  Continue,
  Err,
  None,
  Ok,
  PlainFormError,
  Some,
  controlFlowFromPlain,
  errorEnum,
  optionFromPlain,
  resultFromPlain,
  toPlain,
} from "try-blocks";
import { describe, expect, test } from "vitest";
import * as z from "zod";
import { untyped } from "../support/testing.js";

const viaJson = (plain: unknown): unknown => JSON.parse(JSON.stringify(plain));

describe.each([
  ["JSON", viaJson],
  ["structuredClone", structuredClone],
])("through %s", (_name, send) => {
  test("every variant comes back, with undefined and null apart", () => {
    for (const result of [Ok(), Ok(null), Ok(0), Err(undefined), Err("e")])
      expect(resultFromPlain(send(toPlain(result)))).toStrictEqual(Ok(result));
    for (const option of [Some(undefined), Some(""), None])
      expect(optionFromPlain(send(toPlain(option)))).toStrictEqual(Ok(option));
    for (const flow of [Continue(), Break(), Break(1)])
      expect(controlFlowFromPlain(send(toPlain(flow)))).toStrictEqual(Ok(flow));
  });

  test("any nesting comes back, and data that looks like the form stays data", () => {
    const { value } = fc.letrec((tie) => ({
      value: fc.oneof(
        { maxDepth: 4 },
        fc.constantFrom(null, 1, "ok", "err", "object", None, Ok()),
        fc.array(tie("value"), { maxLength: 3 }),
        fc.dictionary(fc.constantFrom("$try", "value", "ok", "__proto__"), tie("value"), {
          noNullPrototype: true,
        }),
        tie("value").map((inner) => Ok(inner)),
        tie("value").map(Err),
        tie("value").map((inner) => Break(inner)),
      ),
    }));
    fc.assert(
      fc.property(value, (payload) => {
        expect(resultFromPlain(send(toPlain(Err(payload))))).toStrictEqual(Ok(Err(payload)));
      }),
      { seed: 3953, numRuns: 300 },
    );
  });

  test("an error keeps its name, message, cause and fields, but not its class or stack", () => {
    const AppError = errorEnum("AppError", { Disk: { from: AggregateError } });
    const original = AppError.Disk(
      new AggregateError([Object.assign(new RangeError("full"), { code: 28 })], "failed"),
    );
    const sent = send(toPlain(Err(original)));
    const error = resultFromPlain(sent).unwrap().unwrapErr();
    expect([error instanceof Error, error instanceof AppError]).toEqual([true, false]);
    expect(error).toMatchObject({
      name: "AppError",
      message: "failed",
      tag: "Disk",
      cause: {
        name: "AggregateError",
        errors: [{ name: "RangeError", message: "full", code: 28 }],
      },
    });
    expect(JSON.stringify(sent)).not.toContain("plain-form.test");
    expect(toPlain(Err(error))).toEqual(sent);
  });

  test("another library's error, with methods on it, can be sent", () => {
    const error = z.string().safeParse(1).error;
    expect(
      resultFromPlain(send(toPlain(Err(error))))
        .unwrap()
        .unwrapErr(),
    ).toMatchObject({ name: "ZodError", message: error?.message });
  });
});

test("other objects are left to the transport", () => {
  const payload = { when: new Date(0), seen: new Set([1]) };
  expect(resultFromPlain(structuredClone(toPlain(Ok(payload))))).toEqual(Ok(Ok(payload)));
});

// Users store this form. Never edit the file: a change of format adds a file and keeps this test.
test("version 1 of the stored form is read whole, and is what toPlain writes", () => {
  const stored: unknown = JSON.parse(
    readFileSync(new URL("plain-form-v1.json", import.meta.url), "utf8"),
  );
  const error = Object.assign(new Error("full", { cause: Err("disk") }), { code: 28 });
  const value = Ok({
    done: Ok(),
    nested: [Some(null), None, Break(1), Err(undefined)],
    escaped: { $try: "ok" },
    failed: Err(error),
  });
  expect(resultFromPlain(stored)).toStrictEqual(Ok(value));
  expect(toPlain(value)).toStrictEqual(stored);
});

test.each([
  [null, "Not the plain form of a Result"],
  ['{"$try":"ok"}', "Not the plain form of a Result"],
  [viaJson(Ok(1)), "as toPlain writes"],
  [toPlain(None), 'whose "$try" is "ok" or "err"'],
  [{ $try: "err", error: "e" }, 'at []: unexpected key "error"'],
  [{ $try: "ok", value: [{ $try: "maybe" }] }, 'at ["value",0]: "$try" must be'],
  [{ $try: "ok", value: { $try: "none", value: 1 } }, 'unexpected key "value"'],
  [{ $try: "ok", value: { $try: "object", value: [] } }, '"value" must be an object'],
  [
    { $try: "err", value: { $try: "error", name: "E", value: {} } },
    'needs a "name" and a "message"',
  ],
  [{ $try: "ok", value: JSON.parse("[".repeat(600) + "]".repeat(600)) }, "more than 500 levels"],
])("malformed input %# is a clear error", (plain, message) => {
  const error = resultFromPlain(plain).unwrapErr();
  expect(error).toBeInstanceOf(PlainFormError);
  expect(error.message).toContain(message);
});

test("each family refuses the others' failures", () => {
  expect([
    optionFromPlain(toPlain(Err(undefined))).ok,
    controlFlowFromPlain(toPlain(Err(1))).ok,
  ]).toEqual([false, false]);
});

test("whatever toPlain accepts at the depth limit can be read", () => {
  const nest = (depth: number): unknown => (depth === 0 ? 1 : [nest(depth - 1)]);
  expect(resultFromPlain(toPlain(Ok(nest(499)))).ok).toBe(true);
  expect(() => toPlain(Ok(nest(500)))).toThrow("more than 500 levels");
});

test("toPlain refuses a cycle, and a value of no built-in family", () => {
  const cycle: unknown[] = [];
  cycle.push(Ok(cycle));
  expect(() => toPlain(Ok(cycle))).toThrow("met a cycle");
  expect(() => toPlain(untyped({ ok: true }))).toThrow("needs a Result");
});
