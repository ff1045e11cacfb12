import { expectTypeOf } from "expect-type";
import { Err, Ok, type Option, type Result, tryMap, tryUnion, yeet } from "try-blocks";
import {
  type IoError,
  type ParseError,
  type Tagged,
  type TwinA,
  type TwinB,
  failsWith,
  io,
  later,
  maybe,
  parsed,
  tagged,
} from "../support/fixtures.js";

declare const untyped: any;
expectTypeOf(
  tryUnion(function* () {
    yield* io;
    yield* parsed;
  }),
).toEqualTypeOf<Result<void, IoError | ParseError>>();
expectTypeOf(
  tryUnion(function* () {
    yield* failsWith<TwinA>();
    yield* failsWith<TwinB>();
  }),
).toEqualTypeOf<Result<void, TwinA | TwinB>>();
expectTypeOf(tryUnion(function* () {})).toEqualTypeOf<Result<void, never>>();
expectTypeOf(
  tryUnion.fn(async function* (n: number) {
    yield* await later(io);
    return n + (yield* parsed);
  }),
).toEqualTypeOf<(n: number) => Promise<Result<number, IoError | ParseError>>>();

// Literals and tags are kept, and arrays stay mutable.
expectTypeOf(
  tryUnion(function* () {
    yield* yeet("a");
    yield* Err("b");
    yield* io.andThen(() => Err("c"));
    yield* tryMap([1], () => Err("d"));
  }),
).toEqualTypeOf<Result<void, "a" | "b" | "c" | "d" | IoError>>();
expectTypeOf(
  tryUnion(function* () {
    yield* maybe.okOr({ type: "A", fields: ["x"] });
    yield* io.mapErr(() => ({ type: "B" }));
    yield* yeet({ status: 404 });
  }),
).toEqualTypeOf<Result<void, { type: "A"; fields: string[] } | { type: "B" } | { status: 404 }>>();
expectTypeOf(
  tryUnion(function* () {
    yield* yeet({ type: "Denied" } as const);
    yield* yeet({ type: "NotFound", id: "7" });
    yield* tagged;
  }),
).toEqualTypeOf<Result<void, Tagged>>();

// Only a returned Result is refused.
expectTypeOf(
  tryUnion(function* () {
    return maybe;
  }),
).toEqualTypeOf<Result<Option<number>, never>>();
expectTypeOf(
  tryUnion(function* () {
    return [io];
  }),
).toEqualTypeOf<Result<Result<string, IoError>[], never>>();
expectTypeOf(
  tryUnion(function* () {
    return untyped;
  }),
).toEqualTypeOf<Result<any, never>>();
// @ts-expect-error A returned Result is a success
tryUnion(function* () {
  if (yield* parsed) return Err("low");
  return 1;
});
// @ts-expect-error Write return yield* result, or return the bare value
tryUnion.fn(function* () {
  return Ok(1);
});
// @ts-expect-error A returned Result is a success
tryUnion(async function* () {
  return later(io);
});
// @ts-expect-error does not accept this family
tryUnion(function* () {
  yield* io;
  yield* maybe;
});

export const generic = <T, E>(step: Result<T, E>) =>
  tryUnion(function* () {
    yield* io;
    yield* yeet("x");
    return yield* step;
  });
expectTypeOf(generic(parsed)).toEqualTypeOf<Result<number, ParseError | IoError | "x">>();
