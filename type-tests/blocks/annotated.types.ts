import { expectTypeOf } from "expect-type";
import {
  type _,
  type ControlFlow,
  Err,
  None,
  Ok,
  Option,
  Result,
  tryBlockAs,
  yeet,
} from "try-blocks";
import {
  AppError,
  IoError,
  type Lookalike,
  ParseError,
  TimeoutError,
  TwinA,
  TwinB,
  failsWith,
  flow,
  io,
  later,
  maybe,
  parsed,
  toApp,
} from "../support/fixtures.js";

const tryApp = tryBlockAs<Result<_, AppError>>().from(IoError, toApp);
const tryAny = tryBlockAs<Result<_, _>>();
const isText = (value: unknown): value is string => typeof value === "string";

// Any Try type, with either parameter left open. Runners are reusable and immutable.
expectTypeOf(
  tryApp(function* () {
    return yield* io;
  }),
).toEqualTypeOf<Result<string, AppError>>();
expectTypeOf(
  tryApp(async function* () {
    return yield* await later(io);
  }),
).toEqualTypeOf<Promise<Result<string, AppError>>>();
expectTypeOf(
  tryApp(function* () {
    return 1;
  }),
).toEqualTypeOf<Result<number, AppError>>();
expectTypeOf(
  tryApp.fn(function* (count: number) {
    return (yield* io).repeat(count);
  }),
).toEqualTypeOf<(count: number) => Result<string, AppError>>();
expectTypeOf(
  tryApp.fn(function* <T>(step: Result<T, IoError>) {
    return [yield* step];
  })(io),
).toEqualTypeOf<Result<string[], AppError>>();
expectTypeOf(
  tryBlockAs<Result<["a", number], _>>()(function* () {
    return ["a", yield* parsed];
  }),
).toEqualTypeOf<Result<["a", number], ParseError>>();
expectTypeOf(
  tryBlockAs<Result<"on" | "off", IoError>>()(function* () {
    return "on";
  }),
).toEqualTypeOf<Result<"on" | "off", IoError>>();
expectTypeOf(
  tryBlockAs<Result<unknown, unknown>>()(function* () {
    return yield* io;
  }),
).toEqualTypeOf<Result<unknown, unknown>>();
expectTypeOf(
  tryBlockAs<Option<_>>()(function* () {
    return yield* maybe;
  }),
).toEqualTypeOf<Option<number>>();
expectTypeOf(
  tryBlockAs<ControlFlow<_, _>>()(function* () {
    return yield* flow;
  }),
).toEqualTypeOf<ControlFlow<string, number>>();
export const expected: Result<["x", string], AppError> = tryApp(function* () {
  return ["x", yield* io];
});
tryApp.from(ParseError, toApp);
// @ts-expect-error No conversion for this error
tryApp(function* () {
  yield* parsed;
});
// @ts-expect-error Not the stated output type
tryBlockAs<Result<number, IoError>>()(function* () {
  return yield* io;
});
// @ts-expect-error does not satisfy the constraint 'Try
tryBlockAs<number>();

// An assignable error needs no conversion, and `_` infers the union.
expectTypeOf(
  tryBlockAs<Result<_, IoError | ParseError>>()(function* () {
    yield* io;
    yield* parsed;
  }),
).toEqualTypeOf<Result<void, IoError | ParseError>>();
expectTypeOf(
  tryBlockAs<Result<_, Error>>()(function* () {
    yield* io;
    yield* parsed;
  }),
).toEqualTypeOf<Result<void, Error>>();
expectTypeOf(
  tryAny(function* () {
    yield* io;
    yield* parsed;
    yield* failsWith<"late">();
  }),
).toEqualTypeOf<Result<void, IoError | ParseError | "late">>();
expectTypeOf(
  tryAny(function* () {
    yield* failsWith<TwinA>();
    yield* failsWith<TwinB>();
  }),
).toEqualTypeOf<Result<void, TwinA | TwinB>>();
expectTypeOf(
  tryAny(async function* () {
    yield* failsWith<TwinA>();
    yield* failsWith<Lookalike>();
  }),
).toEqualTypeOf<Promise<Result<void, TwinA | Lookalike>>>();
expectTypeOf(
  tryAny(function* () {
    yield* failsWith<SyntaxError>();
    yield* io;
  }),
).toEqualTypeOf<Result<void, SyntaxError | IoError>>();
const unannotated = (n: number) =>
  n < 0 ? Err(new IoError()) : n > 9 ? Err(new ParseError()) : Ok(n);
expectTypeOf(
  tryAny(function* () {
    return yield* unannotated(1);
  }),
).toEqualTypeOf<Result<number, IoError | ParseError>>();

// Any other error needs a conversion from a class or a guard, and conversions never chain.
expectTypeOf(
  tryApp.from(
    isText,
    toApp,
  )(function* () {
    yield* failsWith<string | TimeoutError | AppError>();
  }),
).toEqualTypeOf<Result<void, AppError>>();
tryApp.from(ParseError, (error) => {
  expectTypeOf(error).toEqualTypeOf<ParseError>();
  return toApp(error);
});
// @ts-expect-error { found: ParseError; }
tryApp(function* () {
  yield* failsWith<IoError | ParseError>();
});
// @ts-expect-error { found: ParseError; }
tryApp.fn(function* (_name: string) {
  yield* parsed;
});
// @ts-expect-error { found: IoError; }
tryBlockAs<Result<_, AppError>>().from(
  TimeoutError,
  toApp,
)(function* () {
  yield* io;
});
// @ts-expect-error 'IoError' is not assignable to type 'AppError'
tryApp.from(ParseError, () => new IoError());
// @ts-expect-error from() needs a stated error type
tryAny.from(IoError, () => {
  throw new Error("unreachable");
});

tryApp.from((error): error is string => error === "", toApp);
abstract class Base {
  abstract readonly code: number;
}
tryApp.from(Base, (error) => {
  expectTypeOf(error).toEqualTypeOf<Base>();
  return toApp(error);
});

// A source that could match the target needs the target.
expectTypeOf(
  tryBlockAs<Result<_, AppError>>(AppError).from(TwinA, toApp).from(Error, toApp)(function* () {
    yield* io;
  }),
).toEqualTypeOf<Result<void, AppError>>();
expectTypeOf(
  tryBlockAs<Result<_, string>>(isText).from(
    TwinB,
    String,
  )(function* () {
    yield* failsWith<TwinB>();
  }),
).toEqualTypeOf<Result<void, string>>();
// @ts-expect-error Pass the target
tryApp.from(TwinA, toApp);
// @ts-expect-error Pass the target
tryApp.from(SyntaxError, toApp);
// @ts-expect-error Pass the target
tryBlockAs<Result<_, TimeoutError>>().from(IoError, () => new TimeoutError());
// @ts-expect-error No overload matches this call
tryBlockAs<Result<_, AppError>>(IoError);
// @ts-expect-error No overload matches this call
tryBlockAs<Result<_, AppError | IoError>>(AppError);

// Families mix only through fromResidual, and ControlFlow never converts.
const tryFound = tryApp.fromResidual(Option, () => Err(new AppError()));
expectTypeOf(
  tryFound(function* () {
    return (yield* io).repeat(yield* maybe);
  }),
).toEqualTypeOf<Result<string, AppError>>();
expectTypeOf(
  tryBlockAs<Option<_>>().fromResidual(
    Result,
    () => None,
  )(function* () {
    yield* maybe;
    return yield* io;
  }),
).toEqualTypeOf<Option<string>>();
const tryIo = tryBlockAs<Option<_>>().fromResidual(Result, (_failure: Err<IoError>) => None);
// @ts-expect-error { found: ParseError; }
tryIo(function* () {
  yield* io;
  yield* parsed;
});
// @ts-expect-error Other family
tryApp(function* () {
  yield* maybe;
});
// @ts-expect-error Other family
tryBlockAs<Option<_>>()(function* () {
  yield* io;
});
// @ts-expect-error is not assignable to type 'Result<never, AppError>'
tryApp.fromResidual(Option, () => Ok(1));
// @ts-expect-error the block's own family
tryApp.fromResidual(Result, () => Err(new AppError()));
// @ts-expect-error Not the stated failure type
tryBlockAs<ControlFlow<number, _>>()(function* () {
  yield* flow;
});
// @ts-expect-error from() needs a stated error type
tryBlockAs<ControlFlow<number, _>>().from(isText, () => {
  throw new Error("unreachable");
});

// yeet converts.
expectTypeOf(
  tryApp(function* () {
    return yield* yeet(new IoError());
  }),
).toEqualTypeOf<Result<never, AppError>>();

// Generic functions.
export function generic<T, E, From, Sub extends Error>(
  own: Result<T, E>,
  other: Result<T, From>,
  sub: Result<T, Sub>,
  isFrom: (value: unknown) => value is From,
  convert: (error: From) => E,
) {
  // @ts-expect-error No conversion for this error
  tryBlockAs<Result<_, E>>()(function* () {
    yield* other;
  });
  return {
    stated: tryBlockAs<Result<T, E>>()(function* () {
      return yield* own;
    }),
    converted: tryBlockAs<Result<_, E>>().from(
      isFrom,
      convert,
    )(function* () {
      return [yield* own, yield* other];
    }),
    union: tryAny(function* () {
      yield* own;
      yield* other;
      yield* parsed;
    }),
    widened: tryBlockAs<Result<_, Error>>()(function* () {
      return yield* sub;
    }),
  };
}
expectTypeOf<ReturnType<typeof generic<1, "e", "from", IoError>>>().toEqualTypeOf<{
  stated: Result<1, "e">;
  converted: Result<1[], "e">;
  union: Result<void, "e" | "from" | ParseError>;
  widened: Result<1, Error>;
}>();
