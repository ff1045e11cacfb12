// A body whose own type parameter has a constraint, and appears in its output or its error.
import { expectTypeOf } from "expect-type";
import { type _, Err, type Result, tryBlock, tryBlockAs, tryFn, tryUnion } from "try-blocks";
import { type IoError, io } from "../support/fixtures.js";

const save = tryFn(function* <Row extends { id: string }>(row: Row) {
  yield* io;
  return row;
});
expectTypeOf(save({ id: "a", size: 1 })).toEqualTypeOf<
  Result<{ id: string; size: number }, IoError>
>();
const saved = tryBlock(function* () {
  return (yield* save({ id: "a" })).id;
});
expectTypeOf(saved).toEqualTypeOf<Result<string, IoError>>();

declare const settings: { port: number; host: string };
const setting = tryUnion.fn(async function* <Key extends keyof typeof settings>(key: Key) {
  yield* io;
  return settings[key];
});
expectTypeOf(setting("port")).toEqualTypeOf<Promise<Result<number, IoError>>>();

const raise = tryFn(function* <E extends Error>(error: E) {
  yield* Err(error);
  return 1;
});
expectTypeOf(raise(new RangeError())).toEqualTypeOf<Result<number, RangeError>>();

const echo = tryBlockAs<Result<_, IoError>>().fn(function* <Text extends string>(text: Text) {
  yield* io;
  return text;
});
expectTypeOf(echo("a")).toEqualTypeOf<Result<"a", IoError>>();
