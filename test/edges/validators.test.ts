// Real validators behind `fromSchemaAsync`, and what their input can do to a `SchemaError`.
import { type } from "arktype";
import { Ok, SchemaError, fromSchema, fromSchemaAsync } from "try-blocks";
import * as v from "valibot";
import { describe, expect, test, vi } from "vitest";
import * as z from "zod";
import * as z3 from "zod-3";
import * as mini from "zod/mini";
import * as v3 from "zod/v3";
import { untyped } from "../support/testing.js";

type Check = (name: string) => boolean;
const soon = (check: Check) => async (name: string) => check(name);

describe.each<[string, (check: Check) => unknown]>([
  ["zod 4", (check) => z.string().refine(soon(check))],
  ["zod 4, with a sync check", (check) => z.string().refine(check)],
  ["zod/mini", (check) => mini.string().check(mini.refine(soon(check)))],
  ["zod/v3", (check) => v3.string().refine(soon(check))],
  ["zod 3", (check) => z3.string().refine(soon(check))],
  ["valibot", (check) => v.pipeAsync(v.string(), v.checkAsync(soon(check)))],
  ["ArkType", (check) => type("string").narrow(check)],
])("fromSchemaAsync with %s", (validator, schemaWith) => {
  test("runs a check once", async () => {
    const check = vi.fn((name: string) => name !== "taken");
    const schema = untyped(schemaWith(check));
    expect(await fromSchemaAsync(schema, "free")).toEqual(Ok("free"));
    const error = (await fromSchemaAsync(schema, "taken")).unwrapErr();
    expect([error instanceof SchemaError, error.issues.length]).toEqual([true, 1]);
    // However it is called, ArkType runs a failed check again to explain it.
    const again = validator === "ArkType" ? ["taken"] : [];
    expect(check.mock.calls.map(([name]) => name)).toEqual(["free", "taken", ...again]);
  });

  // Vitest fails a run that has an unhandled rejection.
  test("gives a check's exception to the caller alone", async () => {
    const outage = new RangeError("database down");
    const check = vi.fn(() => {
      throw outage;
    });
    await expect(fromSchemaAsync(untyped(schemaWith(check)), "ada")).rejects.toBe(outage);
    await new Promise((resolve) => setTimeout(resolve));
    expect(check).toHaveBeenCalledOnce();
  });
});

test.each([z.number(), z3.number()])(
  "a copy of a zod schema keeps its own validate",
  async (schema) => {
    const validate = (input: unknown) => schema["~standard"].validate(Number(input));
    const coercing = { ...untyped(schema), "~standard": { ...schema["~standard"], validate } };
    expect(await fromSchemaAsync(coercing, "7")).toEqual(Ok(7));
  },
);

test("a SchemaError's message is bounded, and its issues are whole", () => {
  const many = fromSchema(z.array(z.number()), Array(5000).fill("x")).unwrapErr();
  expect(many.issues).toHaveLength(5000);
  expect(many.message).toMatch(/^0: .{1997}… \(issues in all: 5000\)$/);
  const long = new SchemaError([{ path: ["k" + "😀".repeat(5000)], message: "unknown" }]);
  expect(long.message).toBe(`k${"😀".repeat(999)}… (issues in all: 1)`);
});

test("a SchemaError's message escapes control characters, in keys and in messages", () => {
  const issue = { path: ["a\n\x1b[2Jb"], message: "got \r\u2028\u202e" };
  const error = new SchemaError([issue]);
  expect(error.message).toBe(String.raw`a\n\u001b[2Jb: got \u000d\u2028\u202e`);
  expect(error.issues).toEqual([issue]);
});
