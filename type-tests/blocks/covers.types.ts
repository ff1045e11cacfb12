// No error is lost from a type, and no missing conversion compiles, where the compiler can tell.
import { expectTypeOf } from "expect-type";
import {
  type _,
  AsyncResult,
  Ok,
  type Result,
  type VariantOf,
  errorEnum,
  labelled,
  tryBlock,
  tryBlockAs,
  tryCollect,
  tryFn,
  tryJoin,
  tryMap,
  tryUnion,
  yeet,
} from "try-blocks";
import {
  AppError,
  IoError,
  type ParseError,
  type TimeoutError,
  TwinA,
  type TwinB,
  type TwinChild,
  failsWith,
  io,
  later,
  maybe,
  parsed,
  toApp,
} from "../support/fixtures.js";

// A declared union comes out as it was declared.
function declared<E>() {
  return tryBlock(function* () {
    yield* failsWith<E>();
  });
}
expectTypeOf(declared<TwinA | AggregateError>()).toEqualTypeOf<
  Result<void, TwinA | AggregateError>
>();
expectTypeOf(
  tryBlock(function* () {
    yield* failsWith<IoError | TimeoutError>();
    yield* io;
  }),
).toEqualTypeOf<Result<void, IoError | TimeoutError>>();

// Where the compiler cannot tell, both types are kept.
function* interfaceAndClass() {
  yield* failsWith<TwinA>();
  yield* failsWith<AggregateError>();
}
expectTypeOf(tryBlock(interfaceAndClass)).toEqualTypeOf<Result<void, TwinA | AggregateError>>();
expectTypeOf(tryUnion(interfaceAndClass)).toEqualTypeOf<Result<void, TwinA | AggregateError>>();
class Titled extends IoError {
  override readonly name = "Titled";
}
expectTypeOf(
  tryBlock(function* () {
    yield* io;
    yield* failsWith<Titled>();
  }),
).toEqualTypeOf<Result<void, IoError | Titled>>();

// A type parameter survives beside a class with no fields, and beside a built-in error.
function besideOthers<E extends Error>(step: Result<1, E>, either: Result<1, E | TwinA>) {
  return {
    inUnion: tryBlock(function* () {
      yield* either;
    }),
    besideClass: tryBlock(function* () {
      yield* step;
      yield* failsWith<TwinA>();
    }),
    besideBuiltIn: tryUnion(function* () {
      yield* step;
      yield* yeet(new RangeError());
    }),
  };
}
expectTypeOf<ReturnType<typeof besideOthers<IoError>>>().toEqualTypeOf<{
  inUnion: Result<void, IoError | TwinA>;
  besideClass: Result<void, IoError | TwinA>;
  besideBuiltIn: Result<void, IoError | RangeError>;
}>();

// A function that a generic function makes is judged once, where it is written.
export const guard = <E extends Error>(step: Result<1, E>) =>
  // @ts-expect-error Mixed error types
  tryFn(function* () {
    yield* step;
    yield* yeet(new RangeError());
  });
const wrap = <T, E>(step: Result<T, E>) =>
  tryUnion.fn(function* () {
    return yield* step;
  });
expectTypeOf(wrap(Ok(io))).toEqualTypeOf<() => Result<Result<string, IoError>, never>>();

// A source or a target with no fields does not turn the check off.
const tryTwin = tryBlockAs<Result<_, AppError>>(AppError).from(TwinA, toApp);
const Api = errorEnum("Api", { Io: { from: IoError }, BadJson: { from: SyntaxError } });
const tryApi = tryBlockAs<Result<_, VariantOf<typeof Api>>>(Api);
// @ts-expect-error { found: IoError; }
tryTwin(function* () {
  yield* failsWith<TwinChild | IoError>();
});
// @ts-expect-error { found: TypeError; }
tryTwin(function* () {
  yield* failsWith<TypeError>();
});
// @ts-expect-error { found: ErrorVariant<"Api", "Io"
tryTwin(function* () {
  yield* yeet(Api.Io(new IoError()));
});
// @ts-expect-error { found: TwinB; }
tryBlockAs<Result<_, TwinA>>()(function* () {
  yield* failsWith<TwinB>();
});
// @ts-expect-error { found: Error; }
tryApi(function* () {
  yield* io.context("reading");
});
// @ts-expect-error { found: RangeError; }
tryApi(function* () {
  yield* failsWith<SyntaxError | RangeError>();
});
export const lookAlike = (): Result<void, TwinA> =>
  // @ts-expect-error { found: IoError; }
  tryBlock(function* () {
    yield* io;
  });
export const noisy = <E extends Error>(step: Result<1, E>) =>
  // @ts-expect-error { found: ParseError; }
  tryBlockAs<Result<_, E | IoError>>()(function* () {
    yield* step;
    yield* failsWith<IoError | ParseError>();
  });

export const listsBoth = (): Result<void, TwinA | RangeError> =>
  tryBlock(function* () {
    yield* failsWith<TwinA>();
    yield* failsWith<RangeError>();
  });

// What may be a real subclass compiles.
class BadToken extends SyntaxError {}
expectTypeOf(
  tryApi(function* () {
    yield* failsWith<BadToken>();
  }),
).toEqualTypeOf<Result<void, VariantOf<typeof Api>>>();
expectTypeOf(
  tryTwin(function* () {
    yield* failsWith<AggregateError>();
  }),
).toEqualTypeOf<Result<void, AppError>>();

// A label's errors stay with the label, whatever they look like.
expectTypeOf(
  tryBlock(function* () {
    return yield* labelled("row", function* (row) {
      yield* failsWith<TypeError>();
      yield* row(parsed);
    });
  }),
).toEqualTypeOf<Result<Result<void, ParseError>, TypeError>>();
expectTypeOf(
  tryBlock(function* () {
    return yield* labelled("row", function* (row) {
      yield* failsWith<TimeoutError>();
      yield* row(io);
    });
  }),
).toEqualTypeOf<Result<Result<void, IoError>, TimeoutError>>();
tryUnion(async function* () {
  // @ts-expect-error Mixed error types on this label. Annotate its value
  yield* labelled("row", function* (row) {
    yield* row(io);
    yield* row(parsed);
  });
  yield* labelled("row", async function* (row) {
    // @ts-expect-error Missing await
    yield* row(later(io));
    // @ts-expect-error Missing await
    yield* row(AsyncResult(io));
    // @ts-expect-error Wrap it with Ok or Some
    yield* row(1);
  });
});

// An enum's member that is assignable is absorbed. Any other widens to its enum.
enum Code {
  A = "a",
  B = "b",
}
expectTypeOf(
  tryBlock(function* () {
    yield* failsWith<IoError | Code.A>();
    yield* yeet(Code.A);
  }),
).toEqualTypeOf<Result<void, IoError | Code.A>>();
expectTypeOf(
  tryBlock(function* () {
    yield* yeet(Code.A);
  }),
).toEqualTypeOf<Result<void, Code>>();

// An expected type reaches the items of a collection, and an async mapErr.
export const form = (): Result<{ age: number }, "no age"> =>
  tryCollect({ age: maybe.okOr("no age") });
export const joined = (): Promise<Result<[number], "no age">> =>
  tryBlock(async function* () {
    return yield* await tryJoin([AsyncResult(maybe.okOr("no age"))]);
  });
expectTypeOf(
  tryUnion(async function* () {
    yield* AsyncResult(io).mapErr(async () => "offline");
  }),
).toEqualTypeOf<Promise<Result<void, "offline">>>();

// Ok takes void as a callback.
declare const saved: Result<void, IoError>;
expectTypeOf(saved.andThen(Ok)).toEqualTypeOf<Result<void, IoError>>();
expectTypeOf(AsyncResult(Promise.resolve().then(Ok))).toEqualTypeOf<AsyncResult<void, never>>();

// A refusal is never silent.
declare const anything: unknown;
declare function logged<Args extends unknown[], Returned>(
  run: (...args: Args) => Returned,
): (...args: Args) => Returned;
function* mixed() {
  yield* io;
  yield* parsed;
}
function* returning() {
  return io;
}
// @ts-expect-error Wrap it with Ok or Some
tryMap([1], () => anything);
// @ts-expect-error Wrap it with Ok or Some
tryCollect([anything]);
// @ts-expect-error Mixed error types
logged(tryBlock)(mixed);
// @ts-expect-error A returned Result is a success
[returning].map(tryUnion);
// @ts-expect-error Wrap it with Ok or Some
later([1, 2]).then(tryCollect);
expectTypeOf([mixed].map(tryFn)[0]!).returns.toBeUnknown();
