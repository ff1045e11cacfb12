import {
  type _,
  Break,
  type ControlFlow,
  Err,
  None,
  Ok,
  Option,
  Result,
  Some,
  tryBlockAs,
  yeet,
} from "try-blocks";
import { expect, test, vi } from "vitest";
import { AppError, IoError, ParseError, thrownBy, toApp, untyped } from "../support/testing.js";

class TimeoutError extends IoError {
  readonly seconds = 1;
}
const isText = (value: unknown): value is string => typeof value === "string";
const tryLabel = tryBlockAs<Result<_, number>>();

/** The error that a runner's block ends with, when `error` stops it. */
function errorFrom(runner: unknown, error: unknown): unknown {
  return untyped(runner)(function* () {
    yield* Err(error);
  }).error;
}

test("converts in blocks and functions, sync and async, and for yeet", async () => {
  const tryApp = tryBlockAs<Result<_, AppError>>().from(IoError, toApp);
  const cause = new IoError();
  const results = [
    tryApp(function* () {
      yield* Err(cause);
    }),
    await tryApp(async function* () {
      yield* Err(cause);
    }),
    tryApp.fn(function* (error: IoError) {
      yield* yeet(error);
    })(cause),
    await tryApp.fn(async function* (error: IoError) {
      yield* yeet(error);
    })(cause),
  ];
  expect(results.map((result) => [result.unwrapErr().kind, result.unwrapErr().cause])).toEqual(
    results.map(() => ["app", cause]),
  );
});

test("a runner calls its body with no this and no arguments", () => {
  expect(
    tryLabel(function* (this: unknown) {
      return [this, arguments.length];
    }),
  ).toEqual(Ok([undefined, 0]));
  expect(
    tryLabel(function* (extra = "default") {
      return extra;
    }),
  ).toEqual(Ok("default"));
});

test("from gives a new runner, and leaves the old one as it was", () => {
  const extended = tryLabel.from(IoError, () => 1);
  const error = new IoError();
  expect([errorFrom(extended, error), errorFrom(tryLabel, error)]).toEqual([1, error]);
  expect(Object.isFrozen(extended)).toBe(true);
});

test("an error that needs no conversion passes as the same failure", () => {
  const failure = Err(new AppError());
  expect(
    tryBlockAs<Result<_, AppError>>().from(
      IoError,
      toApp,
    )(function* () {
      yield* failure;
    }),
  ).toBe(failure);
  expect(
    tryBlockAs<Result<_, _>>()(function* () {
      yield* failure;
    }),
  ).toBe(failure);
});

test("a conversion runs once, on failure only, and never chains", () => {
  const first = vi.fn(() => new ParseError());
  const second = vi.fn(toApp);
  const runner = tryBlockAs<Result<_, Error>>().from(IoError, first).from(ParseError, second);
  expect(
    runner(function* () {
      return yield* Ok(1);
    }),
  ).toEqual(Ok(1));
  expect(first).not.toHaveBeenCalled();
  expect(errorFrom(runner, new IoError())).toBeInstanceOf(ParseError);
  expect([first.mock.calls.length, second.mock.calls.length]).toEqual([1, 0]);
});

test("the nearest class wins in any order, and then the first guard", () => {
  const isAnything = (_value: unknown): _value is string | null | undefined | IoError => true;
  function isLong(value: unknown): value is string {
    return isText(value) && value.length > 1;
  }
  const runners = [
    tryLabel
      .from(isLong, () => 3)
      .from(isAnything, () => 4)
      .from(IoError, () => 1)
      .from(TimeoutError, () => 2),
    tryLabel
      .from(TimeoutError, () => 2)
      .from(IoError, () => 1)
      .from(isLong, () => 3)
      .from(isAnything, () => 4),
  ];
  for (const runner of runners) {
    const errors = [
      new IoError(),
      new (class extends TimeoutError {})(),
      "long",
      "s",
      null,
      undefined,
      Object.create(null),
    ];
    expect(errors.map((error) => errorFrom(runner, error))).toEqual([1, 2, 3, 4, 4, 4, 4]);
  }
});

test("a later conversion from the same class replaces the earlier", () => {
  expect(
    errorFrom(
      tryLabel.from(IoError, () => 1).from(IoError, () => 2),
      new IoError(),
    ),
  ).toBe(2);
});

test("a down-levelled error class, and one with Symbol.hasInstance, are sources", () => {
  function OldError() {}
  OldError.prototype = Object.create(Error.prototype);
  class Coded {
    static [Symbol.hasInstance](value: unknown) {
      return value === 404;
    }
    readonly code = 404;
  }
  const runner = untyped(tryLabel)
    .from(OldError, () => 1)
    .from(Coded, () => 2);
  expect([errorFrom(runner, new (untyped(OldError))()), errorFrom(runner, 404)]).toEqual([1, 2]);
});

test("with the target, an error that is the target is never converted", () => {
  const error = new AppError();
  expect(errorFrom(tryBlockAs<Result<_, AppError>>(AppError).from(Error, toApp), error)).toBe(
    error,
  );
  expect(errorFrom(tryBlockAs<Result<_, string>>(isText).from(Error, String), "text")).toBe("text");
});

test("with the target, an error that matches nothing throws with it as the cause", () => {
  class Known extends Error {}
  class Unknown extends Error {}
  const error = new Unknown();
  const thrown = thrownBy(() =>
    untyped(tryBlockAs<Result<_, AppError>>(AppError).from(Known, toApp))(function* () {
      yield* Err(error);
    }),
  );
  expect(thrown).toEqual(
    new TypeError("No conversion matches this error. Add .from(source, convert) for it.", {
      cause: error,
    }),
  );
  expect(thrown.cause).toBe(error);
});

test("families mix through fromResidual", () => {
  const tryText = tryBlockAs<Result<_, string>>().fromResidual(Option, () => Err("missing"));
  expect(
    tryText(function* () {
      return (yield* Some(1)) + (yield* Ok(2));
    }),
  ).toEqual(Ok(3));
  expect(
    tryText(function* () {
      yield* None;
    }),
  ).toEqual(Err("missing"));
  expect(
    tryBlockAs<Option<_>>().fromResidual(
      Result,
      () => None,
    )(function* () {
      yield* Err(1);
    }),
  ).toBe(None);
});

test("Option and ControlFlow blocks pass their failures on", () => {
  expect(
    tryBlockAs<Option<_>>()(function* () {
      yield* None;
    }),
  ).toBe(None);
  expect(
    tryBlockAs<ControlFlow<number, _>>()(function* () {
      yield* Break(1);
    }),
  ).toEqual(Break(1));
});

test("a Result runner refuses another family, and never converts a break", () => {
  expect(() =>
    untyped(tryLabel.from(isText, () => 1))(function* () {
      yield* Break("text");
    }),
  ).toThrow("does not accept ControlFlow. Add .fromResidual");
});

test.each([
  [() => untyped(tryBlockAs)("AppError"), "tryBlockAs needs a class or a type guard"],
  [() => untyped(tryBlockAs)(undefined), "tryBlockAs needs a class or a type guard"],
  [() => untyped(tryBlockAs)(function* () {}), "Write tryBlockAs()(function*"],
  [() => untyped(tryLabel).from({}, toApp), "from needs a class or a type guard"],
  [() => untyped(tryLabel).from(IoError), "Write from(source, (error) => converted)"],
  [() => untyped(tryLabel).fromResidual(None, toApp), "fromResidual needs a family"],
  [
    () => untyped(tryLabel).fromResidual(Option),
    "Write fromResidual(family, (residual) => failure)",
  ],
  [
    () =>
      untyped(tryLabel).fromResidual(
        Option,
        () => "bare",
      )(function* () {
        yield* None;
      }),
    "must return a failure",
  ],
  [
    () =>
      untyped(tryLabel).fromResidual(Option, () => Ok(1))(function* () {
        yield* None;
      }),
    "must return a failure",
  ],
])("misuse %# says what to write", (misuse, message) => {
  expect(misuse).toThrow(TypeError);
  expect(misuse).toThrow(message);
});
