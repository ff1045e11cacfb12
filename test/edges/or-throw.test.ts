import { AsyncResult, Err, None, Ok, orThrow } from "try-blocks";
import { expect, test } from "vitest";
import { IoError, thrownBy, untyped } from "../support/testing.js";

const errors = [new IoError("disk"), "text", { type: "Busy" }, undefined];

test.each(errors)("orThrow throws %o itself, or rejects with it", async (error) => {
  expect(thrownBy(() => orThrow(Err(error)))).toBe(error);
  await expect(orThrow(Promise.resolve(Err(error)))).rejects.toBe(error);
  await expect(orThrow(AsyncResult.err(error))).rejects.toBe(error);
});

test("orThrow gives the value, in a native promise for a chain", async () => {
  expect([Ok(1), Ok(2)].map(orThrow)).toEqual([1, 2]);
  const promise = orThrow(AsyncResult.ok(1));
  expect([promise instanceof Promise, await promise]).toEqual([true, 1]);
});

test("orThrow passes a rejection on", async () => {
  await expect(orThrow(Promise.reject<never>(errors[0]))).rejects.toBe(errors[0]);
});

test.each([None, 1, null, { ok: true, value: 1 }])("orThrow refuses %o", async (value) => {
  expect(() => orThrow(untyped(value))).toThrow("orThrow needs a Result");
  await expect(orThrow(Promise.resolve(untyped(value)))).rejects.toThrow("orThrow needs a Result");
});
