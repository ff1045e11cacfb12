// The ways round the breaks that docs/upgrading.md lists. Those for types are in type-tests/docs/upgrading.test.ts.
import { type } from "arktype";
import {
  type _,
  Err,
  Ok,
  type Result,
  type VariantOf,
  errorEnum,
  fromSchema,
  fromSchemaAsync,
  resultFromPlain,
  toPlain,
  tryBlockAs,
} from "try-blocks";
import { expect, test } from "vitest";
import * as z3 from "zod-3";
import { untyped } from "../support/testing.js";

test("a zod 3 union stops at the option that matches", async () => {
  const schema = z3.literal("none").or(z3.string().transform((text) => new URL(text)));
  await expect(fromSchemaAsync(schema, "none")).rejects.toThrow("Invalid URL");
  expect(fromSchema(schema, "none")).toEqual(Ok("none"));
  expect(await fromSchemaAsync({ "~standard": schema["~standard"] }, "none")).toEqual(Ok("none"));
});

test("a guard in place of Error leaves a deserialized variant as it is", () => {
  class HttpError extends Error {
    canRetry() {}
  }
  const isOther = (error: unknown): error is Error =>
    error instanceof Error && error.name !== "Api";
  function tagsWith(from: typeof isOther) {
    const Api = errorEnum("Api", { Http: { from: HttpError }, Other: { from } });
    const sent = resultFromPlain(toPlain(Err(Api.Http(new HttpError())))).unwrap();
    return [sent, Err(new HttpError()), Err(new RangeError())].map((step) => {
      const result = tryBlockAs<Result<_, VariantOf<typeof Api>>>(Api)(function* () {
        yield* step;
      });
      return result.unwrapErr().tag;
    });
  }
  expect(tagsWith(untyped(Error))).toEqual(["Other", "Http", "Other"]);
  expect(tagsWith(isOther)).toEqual(["Http", "Http", "Other"]);
});

test("a toJSON keeps a tagged instance as it is", () => {
  class Job {
    readonly [Symbol.toStringTag] = "Job";
    readonly self = this;
    toJSON() {}
  }
  const job = new Job();
  expect(toPlain(Ok(job)).value).toBe(job);
});

test("ArkType's details are sent once they are mapped", () => {
  const errors = untyped(type({ age: "number" })({ age: "old" }));
  const mapped = [...errors].map(({ data, actual }) => ({ data, actual }));
  expect(toPlain(Err(mapped)).value).toEqual([{ data: "old", actual: "a string" }]);
});

test("what is sent beside the plain form is left to the transport", () => {
  const body = new ReadableStream();
  const form = toPlain(Err(Object.assign(new Error(), { body })));
  const received = structuredClone({ form, body }, { transfer: [untyped(body)] });
  expect([untyped(received.form).value.value.body, received.body]).toEqual([
    {},
    expect.any(ReadableStream),
  ]);
});
