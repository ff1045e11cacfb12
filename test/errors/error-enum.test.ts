import { type _, Err, type Result, type VariantOf, errorEnum, tryBlockAs } from "try-blocks";
import { expect, test, vi } from "vitest";
import { IoError, ParseError, untyped } from "../support/testing.js";

const MyError = errorEnum("MyError", {
  Config: { from: ParseError, message: (cause) => `Bad config: ${cause.message}` },
  Server: { from: IoError },
  Code: { from: (value: unknown): value is number => typeof value === "number" },
  Missing: { message: (id: string) => `No ${id}` },
  Closed: { message: "It is closed" },
});
type MyError = VariantOf<typeof MyError>;

const convert = tryBlockAs<Result<_, MyError>>(MyError).fn(function* (
  error: ParseError | IoError | number | MyError,
) {
  yield* Err(error);
});

test("supplies a conversion for each source", () => {
  const causes = [new ParseError("line 1"), new IoError("refused"), 7];
  expect(
    causes
      .map((cause) => convert(cause).unwrapErr())
      .map(({ tag, message, cause }) => [tag, message, cause]),
  ).toEqual([
    ["Config", "Bad config: line 1", causes[0]],
    ["Server", "refused", causes[1]],
    ["Code", "Code", 7],
  ]);
});

test("makes real errors", () => {
  const error = MyError.Missing("user");
  expect([
    error instanceof Error,
    error instanceof MyError,
    new Error() instanceof MyError,
  ]).toEqual([true, true, false]);
  expect([error.name, error.tag, error.cause, error.stack?.split("\n")[0]]).toEqual([
    "MyError",
    "Missing",
    "user",
    "MyError: No user",
  ]);
  expect(MyError.Closed()).not.toHaveProperty("cause");
  expect(MyError.Closed().message).toBe("It is closed");
});

test("never wraps its own variants, and lets no other error out", () => {
  const error = MyError.Closed();
  expect(convert(error).unwrapErr()).toBe(error);
  expect(() => convert(untyped("text"))).toThrow("No conversion matches");
});

test("can be the source of another enum", () => {
  const Outer = errorEnum("Outer", { Inner: { from: MyError }, Other: {} });
  const result = tryBlockAs<Result<_, VariantOf<typeof Outer>>>(Outer)(function* () {
    yield* Err(MyError.Closed());
  });
  expect(result.unwrapErr()).toMatchObject({
    name: "Outer",
    tag: "Inner",
    cause: { tag: "Closed" },
  });
});

test("takes tags that are the names of function properties", () => {
  const Odd = errorEnum("Odd", { length: {}, call: {}, ["__proto__"]: {} });
  expect(Object.values(Odd).map((make) => untyped(make)().tag)).toEqual([
    "length",
    "call",
    "__proto__",
  ]);
});

test.each([
  [[{ A: {} }], 'Write errorEnum("Name"'],
  [["E", { A: IoError }], "Write E.A as { from"],
  [["E", { A: { message: 1 } }], "Write E.A as { from"],
  [["E", { A: { from: undefined } }], 'The "from" of E.A needs a class or a type guard'],
  [["E", { A: { from: IoError }, B: { from: IoError } }], "E.B converts from the same class"],
  [["E", { prototype: {} }], "Choose another tag"],
])("refuses the declaration %j", (args, message) => {
  expect(() => untyped(errorEnum)(...args)).toThrow(message);
});

test("a variant has a stack even if a test has replaced captureStackTrace", () => {
  const stub = vi.spyOn(Error, "captureStackTrace").mockImplementation(() => {});
  const { stack } = errorEnum("Door", { Locked: {} }).Locked();
  stub.mockRestore();
  expect(stack).toContain("error-enum.test.ts");
});

test("making a variant does not run the enum's own instanceof test", () => {
  const Remote = errorEnum("Remote", { Gone: {} });
  const hasInstance = vi.fn(() => true);
  Object.defineProperty(Remote, Symbol.hasInstance, { value: hasInstance });
  expect(Remote.Gone().tag).toBe("Gone");
  expect(hasInstance).not.toHaveBeenCalled();
});
