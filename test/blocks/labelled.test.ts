import {
  type _,
  Err,
  type Label,
  None,
  Ok,
  type Result,
  Some,
  labelled,
  tryBlock,
  tryBlockAs,
  tryBlockIn,
  tryFn,
} from "try-blocks";
import { expect, test } from "vitest";
import { warned } from "../../examples/warned.js";
import { resource } from "../support/resource.js";
import { AppError, IoError, ParseError, thrownBy, toApp, untyped } from "../support/testing.js";

const [fatal, bad] = [new IoError(), new ParseError()];
const read = (name: string): Result<string, IoError> => (name === "gone" ? Err(fatal) : Ok(name));
const parse = (text: string): Result<number, ParseError> =>
  /^\d+$/.test(text) ? Ok(Number(text)) : Err(bad);

function* parseRow(row: Label<"row">, name: string) {
  const text = yield* read(name);
  return text === "" ? yield* row.break(0) : yield* row(parse(text));
}

test("a label ends its block, from a helper too, and any other failure passes outward", async () => {
  const load = tryFn(async function* (names: string[]) {
    const rows = [];
    for (const name of names)
      rows.push(
        yield* labelled("row", async function* (row) {
          return 1 + (yield* parseRow(row, await Promise.resolve(name)));
        }),
      );
    return rows;
  });
  expect(await load(["1", "x", ""])).toEqual(Ok([Ok(2), Err(bad), Ok(0)]));
  expect(await load(["1", "gone", "x"])).toEqual(Err(fatal));
});

test("the failure that comes out is the one that went in, in any built-in family", () => {
  const failure = Err(1);
  const [own, none] = tryBlock(function* () {
    return [
      yield* labelled("a", function* (a) {
        yield* a(failure);
      }),
      yield* labelled("a", function* (a) {
        yield* a(Some(1));
        yield* a(None);
      }),
    ];
  }).unwrap();
  expect([own === failure, none === None]).toEqual([true, true]);
  expect(
    tryBlock(function* () {
      yield* labelled("a", function* () {
        yield* failure;
      });
    }),
  ).toBe(failure);
});

test("a label means the nearest block of its name, and cleanup runs in each block that is left", () => {
  const log: string[] = [];
  const leave = (innerName: "outer" | "inner") =>
    tryBlock(function* () {
      return yield* labelled("outer", function* (outer) {
        using _held = resource(log, "outer");
        return [
          yield* labelled(innerName as "inner", function* () {
            using _held = resource(log, "inner");
            yield* outer(Err(1));
          }),
        ];
      });
    });
  expect([leave("inner"), leave("outer")]).toEqual([Ok(Err(1)), Ok(Ok([Err(1)]))]);
  expect(log).toEqual(["dispose inner", "dispose outer", "dispose inner", "dispose outer"]);
});

test("the enclosing block converts what passes outward, and nothing that the label takes", () => {
  const tryApp = tryBlockAs<Result<_, AppError>>().from(IoError, toApp);
  const run = tryApp.fn(function* (isFatal: boolean) {
    return yield* labelled("row", function* (row) {
      return isFatal ? yield* read("gone") : yield* row(read("gone"));
    });
  });
  expect([run(true).unwrapErr() instanceof AppError, run(false)]).toEqual([true, Ok(Err(fatal))]);
});

test("the body gets its this", () => {
  expect(
    tryBlock(function* () {
      return yield* labelled(
        "a",
        function* () {
          return this.n;
        },
        { n: 1 },
      );
    }),
  ).toEqual(Ok(Ok(1)));
});

test("a label that cannot reach its block is a TypeError that holds the failure, after cleanup", () => {
  const log: string[] = [];
  const nested = (row: any) =>
    tryBlockIn(warned)(function* () {
      try {
        yield* row(Err(bad));
      } catch {
        log.push("catch");
      } finally {
        log.push("finally");
      }
    });
  const thrown = thrownBy(() =>
    tryBlock(function* () {
      yield* labelled('r"ow', function* (row) {
        return nested(row);
      });
    }),
  );
  expect(thrown).toBeInstanceOf(TypeError);
  expect(thrown).toMatchObject({
    message: expect.stringContaining(String.raw`"r\"ow" cannot reach its block`),
    cause: Err(bad),
  });
  expect(log).toEqual(["finally"]);
});

test.each<[string, () => Iterable<unknown>]>([
  ['Write labelled("name"', () => untyped(labelled)(function* () {})],
  ["Write the body as function*", () => untyped(labelled)("a", () => 1)],
  [
    "Write yield* (with the star)",
    () =>
      untyped(labelled)("a", function* (a: any) {
        yield a(Err(1));
      }),
  ],
  ["Expected a Result", () => untyped(labelled)("a", (a: any) => a(1))],
  ["A label got a promise", () => untyped(labelled)("a", (a: any) => a(Promise.resolve(Ok())))],
])("a mistake is named: %s", (message, operand) => {
  expect(() =>
    tryBlock(function* () {
      yield* untyped(operand());
    }),
  ).toThrow(message);
});

test("outside a block, a failure cannot be stepped over", () => {
  expect(() => [
    ...labelled("a", function* () {
      yield* Err(1);
    }),
  ]).toThrow("A failure was skipped");
});
