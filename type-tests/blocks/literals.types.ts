// String and tagged-object errors.
import { expectTypeOf } from "expect-type";
import {
  type _,
  Err,
  Ok,
  type Result,
  tryBlock,
  tryBlockAs,
  tryCatch,
  tryCatchAsync,
  tryFind,
  tryFn,
  tryFold,
  tryForEach,
  tryFromFn,
  tryMap,
  tryReduce,
  yeet,
} from "try-blocks";
import {
  type IoError,
  type Level,
  type Tagged,
  failsWith,
  io,
  later,
  level,
  maybe,
  tagged,
} from "../support/fixtures.js";

declare const text: string, declared: Tagged, chosen: Level, id: string & { brand: "id" };
declare const status: Result<1, { status: 404 } | { status: 500 }>;
const tryTagged = tryBlockAs<Result<_, Tagged>>();

// A stated type reaches every place that makes an error, and leaves arrays mutable.
expectTypeOf(
  tryTagged(function* () {
    yield* yeet({ type: "Invalid", fields: ["name"] });
    yield* Err({ type: "Denied" });
    yield* maybe.okOr({ type: "NotFound", id: "7" });
    yield* maybe.okOrElse(() => ({ type: "Denied" }));
    yield* io.mapErr((error) => ({ type: "NotFound", id: error.message }));
    yield* tryCatch(() => 1, { map: () => ({ type: "Denied" }) });
    yield* tryCatch(() => 1, {
      only: RangeError,
      map: (error) => ({ type: "NotFound", id: error.name }),
    });
    yield* tagged.andThen((n) => (n ? Ok(n) : Err({ type: "Denied" })));
    yield* io.orElse(() => Err({ type: "Denied" }));
    yield* tryMap([1], (n) => (n ? Ok(n) : Err({ type: "Denied" })));
    yield* tryForEach([1], () => Err({ type: "Denied" }));
    yield* tryFind([1], (n) => (n ? Ok(true) : Err({ type: "Denied" })));
    yield* tryFold([1], 0, (sum) => (sum ? Ok(sum) : Err({ type: "Denied" })));
    yield* tryReduce([1], (sum) => (sum ? Ok(sum) : Err({ type: "Denied" })));
    yield* tryFromFn(1, () => Err({ type: "Denied" }));
  }),
).toEqualTypeOf<Result<void, Tagged>>();
expectTypeOf(
  tryTagged.fn(async function* () {
    yield* yeet({ type: "Denied" });
    yield* await tryCatchAsync(() => later(1), { map: () => ({ type: "Denied" }) });
    yield* (await later(io)).mapErr(() => ({ type: "Denied" }));
  }),
).toEqualTypeOf<() => Promise<Result<void, Tagged>>>();
// @ts-expect-error { found: { type: "Typo"; }; }
tryTagged(function* () {
  yield* yeet({ type: "Typo" });
});

// So does an expected one.
export const low = (): Result<void, "low"> =>
  tryBlock(function* () {
    yield* yeet("low");
    yield* Err("low");
    yield* maybe.okOr("low");
  });
export const lowLater = (): Promise<Result<void, Tagged>> =>
  tryBlock(async function* () {
    yield* io.mapErr(() => ({ type: "Denied" }));
    yield* yeet({ type: "Invalid", fields: [] });
  });
export const chained = (): Result<number, Level | "zero"> =>
  level.andThen((n) => (n ? Ok(n) : Err("zero")));
export const recovered = (): Result<number, "zero"> =>
  level.orElse((error) => (error === "low" ? Ok(1) : Err("zero")));
export const mapped = (): Result<number[], "negative"> =>
  tryMap([1], (n) => (n < 0 ? Err("negative") : Ok(n)));
export const generic = <T, E>(step: Result<T, E>): Result<T, E | "zero"> =>
  step.andThen((value) => (value ? Ok(value) : Err("zero")));

// With nothing stated, the other operands pick the type of a yeet.
expectTypeOf(
  tryBlock(function* () {
    yield* yeet("low");
    yield* level;
  }),
).toEqualTypeOf<Result<void, Level>>();
expectTypeOf(
  tryBlock(function* () {
    yield* tagged;
    yield* yeet({ type: "Denied" });
  }),
).toEqualTypeOf<Result<void, Tagged>>();
expectTypeOf(
  tryBlock(function* () {
    yield* yeet({ type: "Denied" } as const);
    yield* tagged;
  }),
).toEqualTypeOf<Result<void, Tagged>>();
expectTypeOf(
  tryBlock(function* () {
    yield* Err({ type: "Denied" } as const);
    yield* tagged;
  }),
).toEqualTypeOf<Result<void, Tagged>>();
expectTypeOf(
  tryFn(async function* () {
    yield* yeet({ type: "Invalid", fields: ["name"] });
    yield* yeet({ type: "NotFound", id });
    yield* tagged;
  }),
).toEqualTypeOf<() => Promise<Result<void, Tagged>>>();
expectTypeOf(
  tryBlock(function* () {
    yield* yeet(declared);
    yield* yeet({ type: "Denied" });
  }),
).toEqualTypeOf<Result<void, Tagged>>();
expectTypeOf(
  tryBlock(function* () {
    yield* yeet({ status: 404 });
    yield* status;
  }),
).toEqualTypeOf<Result<void, { status: 404 } | { status: 500 }>>();
expectTypeOf(
  tryBlock(function* () {
    yield* yeet({ type: "At", chosen });
    yield* failsWith<{ type: "At"; chosen: Level } | "x">();
  }),
).toEqualTypeOf<Result<void, { type: "At"; chosen: Level } | "x">>();
expectTypeOf(
  tryBlockAs<Result<_, _>>()(function* () {
    yield* yeet("low");
    yield* level;
    yield* io;
  }),
).toEqualTypeOf<Result<void, Level | IoError>>();

// A literal that does not fit swallows no declared type.
expectTypeOf(
  tryBlock(function* () {
    yield* yeet("other");
    yield* level;
  }),
).toEqualTypeOf<Result<void, Level | "other">>();
expectTypeOf(
  tryBlock(function* () {
    yield* yeet({ type: "Other" });
    yield* tagged;
  }),
).toEqualTypeOf<Result<void, Tagged | { type: "Other" }>>();
expectTypeOf(
  tryBlock(function* () {
    yield* yeet("a");
    yield* failsWith<"a">();
    yield* failsWith<"b">();
  }),
).toEqualTypeOf<Result<void, "a" | "b">>();

// Otherwise it widens, as it does outside a block.
expectTypeOf(yeet("a")).toEqualTypeOf<Result<never, string>>();
expectTypeOf(
  tryBlock(function* () {
    yield* yeet("a");
    yield* yeet("b");
  }),
).toEqualTypeOf<Result<void, string>>();
expectTypeOf(
  tryBlock(function* () {
    yield* yeet(text);
    yield* level;
  }),
).toEqualTypeOf<Result<void, string>>();
expectTypeOf(
  tryBlock(function* () {
    yield* yeet(true);
  }),
).toEqualTypeOf<Result<void, boolean>>();
expectTypeOf(
  tryBlock(function* () {
    yield* yeet({ type: "a" });
    yield* yeet({ type: "b" });
  }),
).toEqualTypeOf<Result<void, { type: string }>>();
expectTypeOf(
  tryBlock(function* () {
    yield* yeet({ id, at: `at ${text}`, count: 1, fields: ["a"] });
  }),
).toEqualTypeOf<Result<void, { id: typeof id; at: string; count: number; fields: string[] }>>();
expectTypeOf(
  tryBlock(function* () {
    yield* yeet({ type: "a" as const, message: "b" });
  }),
).toEqualTypeOf<Result<void, { type: "a"; message: string }>>();
expectTypeOf(
  tryBlock(function* () {
    yield* yeet({ type: "a" } as const);
  }),
).toEqualTypeOf<Result<void, { readonly type: "a" }>>();
expectTypeOf(
  tryBlockAs<Result<_, _>>()(function* () {
    yield* yeet("a");
    yield* io;
  }),
).toEqualTypeOf<Result<void, string | IoError>>();
// @ts-expect-error Mixed error types
tryBlock(function* () {
  yield* yeet("a");
  yield* io;
});
// @ts-expect-error Mixed error types
tryBlock(function* () {
  yield* yeet("a");
  yield* failsWith<object>();
});
// @ts-expect-error Mixed families
tryBlock(function* () {
  yield* yeet("a");
  yield* maybe;
});

export function inGeneric<T>(
  value: T,
  step: Result<number, { type: "Bad"; value: T } | { type: "No" }>,
) {
  return {
    picked: tryBlock(function* () {
      yield* yeet({ type: "Bad", value });
      yield* step;
    }),
    widened: tryBlock(function* () {
      yield* yeet({ type: "Bad", value });
    }),
  };
}
const { picked, widened } = inGeneric(text, failsWith<{ type: "Bad"; value: string }>());
expectTypeOf(picked).toEqualTypeOf<Result<void, { type: "Bad"; value: string } | { type: "No" }>>();
expectTypeOf(widened).toEqualTypeOf<Result<void, { type: string; value: string }>>();
