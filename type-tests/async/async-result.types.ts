import { expectTypeOf } from "expect-type";
import {
  type _,
  AsyncResult,
  Err,
  Ok,
  type Result,
  tryBlock,
  tryBlockAs,
  tryJoin,
  tryUnion,
} from "try-blocks";
import {
  type AppError,
  type IoError,
  type Level,
  type ParseError,
  type Tagged,
  type TwinA,
  type TwinB,
  failsWith,
  io,
  later,
  level,
  maybe,
  parsed,
  toApp,
} from "../support/fixtures.js";

const text = AsyncResult(later(io));
expectTypeOf(text).toEqualTypeOf<AsyncResult<string, IoError>>();
expectTypeOf(AsyncResult(parsed)).toEqualTypeOf<AsyncResult<number, ParseError>>();
expectTypeOf(AsyncResult(text)).toEqualTypeOf<AsyncResult<string, IoError>>();
expectTypeOf(await text).toEqualTypeOf<Result<string, IoError>>();
expectTypeOf(text.map(async (value) => value.length)).toEqualTypeOf<AsyncResult<number, IoError>>();
expectTypeOf(text.mapErr(async (error) => toApp(error))).toEqualTypeOf<
  AsyncResult<string, AppError>
>();
expectTypeOf(text.mapErr(() => "a")).toEqualTypeOf<AsyncResult<string, string>>();
expectTypeOf(text.andThen(() => parsed)).toEqualTypeOf<AsyncResult<number, IoError | ParseError>>();
expectTypeOf(text.andThen(async (value) => (value ? parsed : Err(1)))).toEqualTypeOf<
  AsyncResult<number, IoError | ParseError | number>
>();
expectTypeOf(
  text.andThen((value) => (value ? AsyncResult(parsed) : AsyncResult(level))),
).toEqualTypeOf<AsyncResult<number, IoError | ParseError | Level>>();
expectTypeOf(text.orElse(() => later(parsed))).toEqualTypeOf<
  AsyncResult<string | number, ParseError>
>();
expectTypeOf(text.context("reading")).toEqualTypeOf<AsyncResult<string, Error>>();
expectTypeOf(text.inspect(async () => {}).inspectErr(() => {})).toEqualTypeOf<
  AsyncResult<string, IoError>
>();
expectTypeOf(
  text.match(
    async (value) => value.length,
    (error) => error.kind,
  ),
).toEqualTypeOf<Promise<number | "io">>();
expectTypeOf(text.unwrap()).toEqualTypeOf<Promise<string>>();
expectTypeOf(text.expectErr("")).toEqualTypeOf<Promise<IoError>>();
expectTypeOf(text.unwrapOr(null)).toEqualTypeOf<Promise<string | null>>();
expectTypeOf(text.unwrapOrElse(async () => 1)).toEqualTypeOf<Promise<string | number>>();
expectTypeOf(tryJoin([text, later(parsed)])).toEqualTypeOf<
  Promise<Result<[string, number], IoError | ParseError>>
>();

// In blocks.
expectTypeOf(
  tryBlock(async function* () {
    yield* io;
    return yield* text;
  }),
).toEqualTypeOf<Promise<Result<string, IoError>>>();
expectTypeOf(
  tryBlock(async function* () {
    return { value: yield* AsyncResult(Ok(later(1))) };
  }),
).toEqualTypeOf<Promise<Result<{ value: number }, never>>>();
expectTypeOf(
  tryUnion(async function* () {
    yield* text.mapErr(() => "a");
    yield* AsyncResult(failsWith<TwinA>());
    yield* AsyncResult(failsWith<TwinB>());
  }),
).toEqualTypeOf<Promise<Result<void, "a" | TwinA | TwinB>>>();
expectTypeOf(
  tryBlockAs<Result<_, Tagged>>()(async function* () {
    yield* text.mapErr(() => ({ type: "Denied" }));
    yield* text.mapErr(async () => ({ type: "Invalid", fields: ["a"] }));
    yield* text.orElse(async () => Err({ type: "Denied" }));
    yield* AsyncResult(Ok()).andThen(() => Err({ type: "Denied" }));
  }),
).toEqualTypeOf<Promise<Result<void, Tagged>>>();
// @ts-expect-error An AsyncResult needs an async block
tryBlock(function* () {
  return yield* text;
});
// @ts-expect-error Mixed error types
tryBlock(async function* () {
  yield* text;
  yield* parsed;
});
// @ts-expect-error Missing star
tryBlock(async function* () {
  yield text;
});
// @ts-expect-error A returned Result is a success
tryUnion(function* () {
  return text;
});
// @ts-expect-error 'Option<number>' is not assignable
AsyncResult(maybe);
// @ts-expect-error 'number' is not assignable
text.andThen(() => 1);

// An expected type reaches the literals.
const levels = AsyncResult(level);
export const chained = (): AsyncResult<number, Level | "zero"> =>
  levels.andThen((n) => (n ? Ok(n) : Err("zero")));
export const nested = (): AsyncResult<number, Level | "zero"> =>
  levels.andThen(() => AsyncResult(Err("zero")));
export const returned = async (): Promise<Result<number, Level | "zero">> =>
  levels.andThen(async (n) => (n ? Ok(n) : Err("zero")));
export const mapped = async (): Promise<Result<string, Tagged>> =>
  await text.mapErr(() => ({ type: "Denied" }));
export const failed = (): AsyncResult<number, "zero"> => AsyncResult(Err("zero"));
export const wider: AsyncResult<string | number, Error> = text;

export const generic = <T, U, E, F>(
  first: Promise<Result<T, E>>,
  next: (value: T) => AsyncResult<U, F>,
): AsyncResult<U, E | F> => AsyncResult(first).andThen(next);
export const inBlock = <T, E>(step: AsyncResult<T, E>): Promise<Result<T[], E>> =>
  tryBlock(async function* () {
    return [yield* step];
  });
