// A variant that crossed the wire is still that variant.
import {
  type _,
  Err,
  type Result,
  SchemaError,
  type VariantOf,
  errorEnum,
  resultFromPlain,
  toPlain,
  tryBlockAs,
  tryCatch,
} from "try-blocks";
import { describe, expect, test } from "vitest";
import { untyped } from "../support/testing.js";

const Shop = errorEnum("Shop", { NotFound: (id: string) => ({ id }), Closed: {} });
type Shop = VariantOf<typeof Shop>;

const revive = <E>(error: E) => resultFromPlain(structuredClone(toPlain(Err(error)))).unwrap();
const received: Result<never, Shop> = revive(Shop.NotFound("7"));

function isClaimed(error: unknown, only: abstract new () => unknown): boolean {
  const raise = (): void => {
    throw error;
  };
  return tryCatch(() => tryCatch(raise, { only }).unwrapErr()).ok;
}

test("it passes its enum's runner as it is", () => {
  const result = tryBlockAs<Result<_, Shop>>(Shop)(function* () {
    return yield* received;
  });
  expect(result).toBe(received);
});

test("its enum and its variant claim it, and no other does", () => {
  const Other = errorEnum("Other", { NotFound: {} });
  const Untagged = errorEnum("Shop", { Gone: {} });
  expect(
    [Shop, Shop.NotFound, Shop.Closed, Other, Other.NotFound, Untagged].map((only) =>
      isClaimed(received.unwrapErr(), only),
    ),
  ).toEqual([true, true, false, false, false, false]);
});

test("as a source it finds its nearest class, in any order", () => {
  const base = tryBlockAs<Result<_, string>>((error) => typeof error === "string").from(
    Error,
    () => "error",
  );
  function* body() {
    yield* received;
  }
  const byEnum = base.from(Shop, () => "enum");
  const runners = [
    base,
    byEnum,
    byEnum.from(Shop.NotFound, ({ id }) => id),
    base.from(Shop.NotFound, ({ id }) => id).from(Shop, () => "enum"),
  ];
  expect(runners.map((run) => run.fn(body)().unwrapErr())).toEqual(["error", "enum", "7", "7"]);
});

test("a twin enum's variant, or a forgery, that no reader made stays apart", () => {
  const Twin = errorEnum("Shop", { NotFound: (id: string) => ({ id }) });
  const forged = Object.assign(new Error(), { name: "Shop", tag: "NotFound" });
  expect([isClaimed(Twin.NotFound("7"), Shop), isClaimed(forged, Shop)]).toEqual([false, false]);
});

test("both errors inside a native SuppressedError are sent", () => {
  const hidden = (value: unknown) => ({ value, enumerable: false });
  const suppressed = Object.defineProperties(new Error(), {
    name: hidden("SuppressedError"),
    error: hidden(new Error("close failed")),
    suppressed: hidden(new Error("write failed")),
  });
  expect(revive(suppressed).unwrapErr()).toMatchObject({
    error: { message: "close failed" },
    suppressed: { message: "write failed" },
  });
});

describe("a variant whose cause has lost its methods", () => {
  class DbError extends Error {
    isRetryable() {
      return true;
    }
  }
  class PoolError extends DbError {}
  const App = errorEnum("App", {
    Pool: { from: PoolError },
    Range: { from: RangeError },
    Other: { from: Error },
  });
  const Outer = errorEnum("Outer", { App: { from: App }, Unknown: { from: Error } });
  const lossy = App.Pool(new PoolError("down"));
  const whole = App.Range(new RangeError("far"));
  const through = (runner: any, error: unknown) =>
    runner
      .fn(function* () {
        yield* revive(error);
      })()
      .unwrapErr();
  const runAs = untyped(tryBlockAs);

  test("is not one that had only toJSON", () => {
    const Form = errorEnum("Form", { Invalid: { from: SchemaError }, Other: { from: Error } });
    const invalid = Form.Invalid(new SchemaError([{ message: "short" }]));
    expect(through(runAs(Form), invalid).tag).toBe("Invalid");
  });

  test("goes to another conversion of its enum's runner", () => {
    expect(through(runAs(App), lossy)).toMatchObject({ tag: "Other", cause: { tag: "Pool" } });
    expect(through(runAs(App), whole).tag).toBe("Range");
  });

  test("does so inside another enum's variant too", () => {
    const tags = [lossy, whole].map((inner) => through(runAs(Outer), Outer.App(inner)).tag);
    expect(tags).toEqual(["Unknown", "App"]);
  });

  test("goes to a farther class or a guard, before its own variant or enum", () => {
    const own = runAs()
      .from(App.Pool, () => "variant")
      .from(App, () => "enum");
    const runners = [
      own,
      own.from(Error, () => "class"),
      own.from(
        () => true,
        () => "guard",
      ),
    ];
    expect(runners.map((runner) => through(runner, lossy))).toEqual(["variant", "class", "guard"]);
  });

  test("passes as it is where nothing else matches", () => {
    const Alone = errorEnum("Alone", { Db: { from: DbError } });
    const error = through(runAs(Alone), Alone.Db(new DbError()));
    expect([error.tag, error instanceof Alone]).toEqual(["Db", false]);
    expect(isClaimed(error, Alone.Db)).toBe(true);
  });
});
