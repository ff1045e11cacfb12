import {
  AsyncResult,
  Err,
  None,
  Ok,
  SchemaError,
  Some,
  fromNullable,
  fromSchema,
  fromSchemaAsync,
  tryCatch,
  tryCatchAsync,
} from "try-blocks";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import * as z from "zod";
import { IoError, ParseError, thrownBy, untyped } from "../support/testing.js";

describe.each<[string, (run: () => unknown, claim?: object) => Promise<unknown>]>([
  ["tryCatch", async (run, claim) => untyped(tryCatch)(run, claim)],
  ["tryCatchAsync, throwing", untyped(tryCatchAsync)],
  [
    "tryCatchAsync, rejecting",
    (run, claim) =>
      untyped(tryCatchAsync)(typeof run === "function" ? async () => run() : run, claim),
  ],
])("%s", (_name, attempt) => {
  const error = new IoError("disk");
  const throwing = (exception: unknown) => () => {
    throw exception;
  };

  test("gives the value or whatever was thrown", async () => {
    expect([await attempt(() => 0), await attempt(throwing(undefined))]).toEqual([
      Ok(0),
      Err(undefined),
    ]);
  });

  test("narrows and maps", async () => {
    expect(await attempt(throwing(error), { only: IoError })).toEqual(Err(error));
    expect(await attempt(throwing(1), { only: Number.isInteger, map: String })).toEqual(Err("1"));
    expect(await attempt(throwing(1), { map: String })).toEqual(Err("1"));
  });

  test("throws again what it does not claim", async () => {
    await expect(attempt(throwing(error), { only: ParseError, map: String })).rejects.toBe(error);
  });

  test("does not take a mistake in its arguments for the function's error", async () => {
    await expect(attempt(untyped(Promise.resolve()))).rejects.toThrow("a function:");
    await expect(attempt(() => 1, IoError)).rejects.toThrow("The second argument");
    await expect(attempt(() => 1, { onyl: IoError })).rejects.toThrow("The second argument");
    await expect(attempt(() => 1, { only: undefined })).rejects.toThrow(
      "needs a class or a type guard",
    );
  });
});

test("tryCatch refuses a promise, whose rejection it would miss", () => {
  expect(() => untyped(tryCatch)(async () => 1)).toThrow("Use tryCatchAsync");
});

test("as a callback of map, each way to catch ignores the index", async () => {
  const error = new IoError("disk");
  const runs = [
    () => 1,
    (): number => {
      throw error;
    },
  ];
  const expected = [Ok(1), Err(error)];
  expect(runs.map(tryCatch)).toEqual(expected);
  expect(await Promise.all(runs.map(tryCatchAsync))).toEqual(expected);
  const promises = runs.map(async (run) => run());
  expect(await Promise.all(promises.map(AsyncResult.fromPromise))).toEqual(expected);
});

test("only null and undefined are absent", () => {
  const present = [0, "", false, Number.NaN];
  expect(present.map(fromNullable)).toEqual(present.map(Some));
  expect([null, undefined].map(fromNullable)).toEqual([None, None]);
  expect([Some(0).unwrapOr(null), None.unwrapOr(null), None.unwrapOr(undefined)]).toEqual([
    0,
    null,
    undefined,
  ]);
});

describe.each([
  [
    "zod",
    z.object({ tags: z.array(z.string("not text")), size: z.string("not text").transform(Number) }),
    z.string().refine(async (name) => name !== "taken", "in use"),
  ],
  [
    "valibot",
    v.object({
      tags: v.array(v.string("not text")),
      size: v.pipe(v.string("not text"), v.transform(Number)),
    }),
    v.pipeAsync(
      v.string(),
      v.checkAsync(async (name) => name !== "taken", "in use"),
    ),
  ],
])("%s", (_name, schema, asyncSchema) => {
  test("gives the transformed output, or every issue with its path", () => {
    expect(fromSchema(schema, { tags: [], size: "3" })).toEqual(Ok({ tags: [], size: 3 }));
    const error = fromSchema(schema, { tags: ["a", 1], size: 3 }).unwrapErr();
    expect(error).toBeInstanceOf(SchemaError);
    expect([error.message, error.issues.length]).toEqual(["tags.1: not text; size: not text", 2]);
  });

  test("an async schema needs fromSchemaAsync", async () => {
    expect(await fromSchemaAsync(asyncSchema, "free")).toEqual(Ok("free"));
    expect((await fromSchemaAsync(asyncSchema, "taken")).unwrapErr().message).toBe("in use");
    expect(thrownBy(() => fromSchema(asyncSchema, "free"))).toEqual(
      new TypeError("This schema is async. Use fromSchemaAsync."),
    );
  });

  test("swapped arguments are named", () => {
    expect(() => fromSchema(untyped(null), schema)).toThrow("validator first");
  });
});
