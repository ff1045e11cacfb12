import {
  type _,
  Err,
  type Result,
  type VariantOf,
  errorEnum,
  resultFromPlain,
  toPlain,
  tryBlockAs,
  tryCatch,
} from "try-blocks";
import { expect, test } from "vitest";
import { IoError, thrownBy, untyped } from "../support/testing.js";

const ApiError = errorEnum("ApiError", {
  NotFound: (id: string) => ({ id, message: `No order ${id}` }),
  Declined: (code: number, cause: Error) => ({ code, cause }),
  Busy: () => ({}),
  Io: { from: IoError },
});
const cause = new RangeError("card expired");

test("message and cause are the error's own, and the other fields are enumerable", () => {
  const [missing, declined] = [ApiError.NotFound("7"), ApiError.Declined(51, cause)];
  expect([Object.entries(missing), missing.message, "cause" in missing]).toEqual([
    [
      ["tag", "NotFound"],
      ["id", "7"],
    ],
    "No order 7",
    false,
  ]);
  expect([Object.keys(declined), declined.message, declined.cause]).toEqual([
    ["tag", "code"],
    "card expired",
    cause,
  ]);
  expect(ApiError.Busy().message).toBe("Busy");
});

test("other code can assign to any field", () => {
  const changes = { id: "8", tag: "Other", name: "Named", message: "changed", status: 404 };
  expect(Object.assign(ApiError.NotFound("7"), changes)).toMatchObject(changes);
});

test("an instance's getters and methods are fields too", async () => {
  const Http = errorEnum("Http", { Failed: (response: Response) => response });
  const failed = Http.Failed(new Response("gone", { status: 404 }));
  expect([failed.status, await failed.text(), String(failed)]).toEqual([
    404,
    "gone",
    "Http: Failed",
  ]);
  expect(Object.assign(failed, { status: 500 }).status).toBe(500);
});

test("a variant's function has its name", () => {
  expect([ApiError.NotFound.name, ApiError.Io.name]).toEqual(["NotFound", "Io"]);
});

test("fields survive the plain form", () => {
  const wire = JSON.stringify(toPlain(Err(ApiError.Declined(51, cause))));
  expect(resultFromPlain(JSON.parse(wire)).unwrap().unwrapErr()).toMatchObject({
    name: "ApiError",
    tag: "Declined",
    code: 51,
    cause: { name: "RangeError", message: "card expired" },
  });
});

test("a field named __proto__ stays a field", () => {
  const error = errorEnum("E", { A: (json: string) => JSON.parse(json) as object }).A(
    '{"__proto__":1}',
  );
  expect([error instanceof Error, Object.keys(error)]).toEqual([true, ["tag", "__proto__"]]);
});

test.each([
  [{ tag: "a" }, `hide the error's own "tag"`],
  [{ name: "a" }, `hide the error's own "name"`],
  [{ stack: "a" }, `hide the error's own "stack"`],
  [{ message: 1 }, "E.A did not give its fields"],
  ["text", "E.A did not give its fields"],
  [undefined, "E.A did not give its fields"],
  [[1], "E.A did not give its fields"],
  [Promise.resolve({}), "E.A did not give its fields"],
])("the fields %o are refused", (fields, message) => {
  expect(() => untyped(errorEnum)("E", { A: () => fields }).A()).toThrow(message);
});

test("instanceof tells a variant, and its constructor is still the enum", () => {
  const error: unknown = ApiError.NotFound("7");
  expect(
    [ApiError.NotFound, ApiError.Io, ApiError, Error].map((each) => error instanceof each),
  ).toEqual([true, false, true, true]);
  expect(untyped(error).constructor).toBe(ApiError);
});

test("a variant serves as only and as from, where it is nearer than its enum", () => {
  const raise = (error: Error) => () => {
    throw error;
  };
  const [missing, busy] = [ApiError.NotFound("7"), ApiError.Busy()];
  expect(tryCatch(raise(missing), { only: ApiError.NotFound })).toEqual(Err(missing));
  expect(thrownBy(() => tryCatch(raise(busy), { only: ApiError.NotFound }))).toBe(busy);

  const status = tryBlockAs<Result<_, number>>()
    .from(ApiError.NotFound, () => 404)
    .from(ApiError, () => 500)
    .fn(function* (error: VariantOf<typeof ApiError>) {
      yield* Err(error);
    });
  expect([status(missing), status(busy)]).toEqual([Err(404), Err(500)]);
});

test.each([
  [{ type: "NotFound", id: 7, password: "secret" }, ": NotFound"],
  [{ _tag: "Late", message: "after 5 s" }, ": Late: after 5 s"],
  [{ message: "no tag" }, ": no tag"],
  [{ code: 404, message: { secret: 1 } }, ""],
  [new IoError(), ": io"],
  [ApiError.NotFound("7"), ": NotFound: No order 7"],
  [ApiError.Busy(), ": Busy"],
  [Object.create(null), ""],
  [null, ""],
])("unwrap names the tag or message of %o, and nothing else", (error, detail) => {
  expect(untyped(thrownBy(() => Err(error).unwrap())).message).toBe(
    `Called unwrap() on Err${detail}`,
  );
});

test("a getter that throws does not hide the failure", () => {
  const error = Object.defineProperty({}, "type", { get: () => Err("broken").unwrap() });
  expect(untyped(thrownBy(() => Err(error).expect("Loading"))).cause).toBe(error);
});
