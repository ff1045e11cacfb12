// The plain form of what real libraries fail with.
import { type } from "arktype";
import { AxiosError } from "axios";
import { DateTime } from "luxon";
import {
  Err,
  None,
  Ok,
  SchemaError,
  Some,
  fromSchema,
  isResult,
  resultFromPlain,
  toPlain,
  tryCatch,
} from "try-blocks";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import * as z from "zod";
import * as mini from "zod/mini";
import { untyped } from "../support/testing.js";

const input = { age: 1.5, password: "example-secret" };
const valibotLogin = v.object({
  age: v.union([v.pipe(v.number(), v.integer()), v.null()]),
  password: v.string(),
});
const arkLogin = type({ age: "number.integer", password: "string" });
const roundTrip = (error: unknown) =>
  untyped(
    resultFromPlain(structuredClone(toPlain(Err(error))))
      .unwrap()
      .unwrapErr(),
  );

describe.each([
  ["valibot", valibotLogin, v.array(valibotLogin), { type: "integer" }],
  ["ArkType", arkLogin, arkLogin.array(), { code: "divisor" }],
  [
    "zod",
    z.object({ age: z.int(), password: z.string() }),
    z.array(z.object({ age: z.int() })),
    { code: "invalid_type" },
  ],
])("a failure of %s", (_name, login, logins, details) => {
  test("has each issue's message, path and details, and never the input", () => {
    const error = fromSchema(untyped(login), input).unwrapErr();
    expect(roundTrip(error).issues).toMatchObject([
      { message: error.issues[0]!.message, path: ["age"], ...details },
    ]);
    expect(JSON.stringify([toPlain(Err(error)), error])).not.toContain("example-secret");
  });

  test("grows in step with the bad rows", () => {
    const size = (rows: number) =>
      JSON.stringify(
        toPlain(
          fromSchema(
            untyped(logins),
            Array.from({ length: rows }, () => ({ ...input })),
          ),
        ),
      ).length;
    expect(size(400)).toBeLessThan(11 * size(40));
  });
});

test("issues that come without a SchemaError lose their input too", () => {
  for (const error of [
    tryCatch(() => v.parse(valibotLogin, input)).unwrapErr(),
    v.safeParse(valibotLogin, input).issues,
    arkLogin(input),
  ]) {
    const text = JSON.stringify(structuredClone(toPlain(Err(error))));
    expect([text.includes('"path":["age"]'), text.includes("example-secret")]).toEqual([
      true,
      false,
    ]);
  }
});

test("a ZodError has its issues as a SchemaError sends them, and no other hidden list is sent", () => {
  const login = z.object({ age: z.union([z.int(), z.null()]) });
  const error = login.safeParse(input, { reportInput: true }).error!;
  const { issues } = new SchemaError(error.issues).toJSON();
  expect(issues).toMatchObject([{ path: ["age"] }]);
  expect(issues[0]).not.toHaveProperty("input");
  for (const sent of [error, new z.ZodError(error.issues), mini.safeParse(login, input).error])
    expect({ ...roundTrip(sent) }.issues).toEqual(issues);
  expect(roundTrip(new Error("outer", { cause: error })).cause.issues).toEqual(issues);
  expect(Object.keys(roundTrip(new SchemaError(error.issues)))).toEqual(["issues"]);

  const other = Object.defineProperty(new Error(), "issues", { value: error.issues });
  expect(roundTrip(other)).not.toHaveProperty("issues");
});

test("a ZodError can be sent as JSON, whatever its params are", () => {
  const large = z.bigint().refine((n) => n >= 10n, { params: { min: 10n } });
  expect(JSON.stringify(toPlain(Err(large.safeParse(1n).error)))).toContain(
    '"params":{"min":"10"}',
  );
});

test("an error's toJSON decides its fields, at any depth", () => {
  const request: { self?: unknown; token: string } = { token: "example-secret" };
  request.self = request;
  const config = untyped({ url: "/notes", transformRequest: [() => {}] });
  const error = new AxiosError(
    "Not found",
    "ERR_BAD_REQUEST",
    config,
    request,
    untyped({ status: 404, request }),
  );
  const { cause } = roundTrip(new Error("outer", { cause: error }));
  expect(cause).toMatchObject({
    name: "AxiosError",
    message: "Not found",
    status: 404,
    config: { url: "/notes" },
  });
  expect(JSON.stringify(toPlain(Err(error)))).not.toMatch(/example-secret|"stack"/);
});

test("a toJSON that gives no record, and a message that is no text, are not lost", () => {
  expect(roundTrip(Object.assign(new Error("a"), { toJSON: () => "b" }))).toMatchObject({
    message: "a",
    value: "b",
  });
  expect(roundTrip(Object.assign(new Error(), { name: 7, message: [1] }))).toMatchObject({
    name: "7",
    message: [1],
  });
});

test("an exception in a sync zod check passes through", () => {
  const throwing = z.string().transform(() => {
    throw new RangeError("bad transform");
  });
  expect(() => fromSchema(throwing, "x")).toThrow(new RangeError("bad transform"));
  expect(() =>
    fromSchema(
      z.string().refine(async () => true),
      "x",
    ),
  ).toThrow("This schema is async");
});

test("isResult knows a result from its copy and from other families", () => {
  expect(
    [Ok(1), Err(1), Some(1), None, structuredClone(Ok(1)), toPlain(Ok(1)), null].map(isResult),
  ).toEqual([true, true, true, false, false, false, false]);
});

test("the readers keep an instance that toPlain left to the transport", () => {
  const at = DateTime.utc(2026, 1, 1);
  const success = resultFromPlain(toPlain(Ok({ at, list: [at] })))
    .unwrap()
    .unwrap();
  const failure = resultFromPlain(toPlain(Err(Object.assign(new Error("late"), { at }))))
    .unwrap()
    .unwrapErr();
  for (const kept of [success.at, success.list[0], failure.at]) expect(kept).toBe(at);
});
