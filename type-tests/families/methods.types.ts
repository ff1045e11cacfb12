import { expectTypeOf } from "expect-type";
import {
  Break,
  Continue,
  type ControlFlow,
  Err,
  None,
  Ok,
  type Option,
  type Result,
  Some,
} from "try-blocks";
import { IoError, ParseError, flow, io, maybe, parsed } from "../support/fixtures.js";

expectTypeOf(Ok()).toEqualTypeOf<Result<void, never>>();
expectTypeOf(Err("e")).toEqualTypeOf<Result<never, string>>();
expectTypeOf(Some(1)).toEqualTypeOf<Option<number>>();
expectTypeOf(None).toEqualTypeOf<Option<never>>();
expectTypeOf(Continue()).toEqualTypeOf<ControlFlow<never>>();
expectTypeOf(Break(1)).toEqualTypeOf<ControlFlow<number, never>>();

// Narrowing. A failure has no output type, so it can be returned as it is.
export function byHand(): Result<boolean, IoError> {
  if (!io.ok) return io;
  expectTypeOf(io).toEqualTypeOf<Ok<string>>();
  return Ok(true);
}
export function guards(result: Result<1, 2>, option: Option<1>, step: ControlFlow<1, 2>) {
  return [
    result.isOk() ? result.value : result.error,
    result.isErr() && result.error,
    option.isSome() && option.value,
    option.isNone() ? 0 : option.value,
    step.isBreak() && step.value,
    step.isContinue() && step.value,
  ] as const;
}
expectTypeOf(guards).returns.toEqualTypeOf<
  readonly [1 | 2, false | 2, false | 1, 0 | 1, false | 1, false | 2]
>();

// Methods work on any union of variants, and in generic functions.
const unannotated = (n: number) =>
  n < 0 ? Err(new IoError()) : n > 9 ? Err(new ParseError()) : Ok(n);
expectTypeOf(
  unannotated(1)
    .map(String)
    .mapErr((error) => error.kind),
).toEqualTypeOf<Result<string, "io" | "parse">>();
const listed = <T, E>(result: Result<T, E>): Result<T[], E> =>
  result.andThen((value) => Ok([value]));
expectTypeOf(listed(io)).toEqualTypeOf<Result<string[], IoError>>();

declare const nested: Result<Result<number, ParseError>, IoError>;
declare const resultOfOption: Result<Option<number>, IoError>;
expectTypeOf(
  io.match(
    (text) => text.length,
    (error) => error.kind,
  ),
).toEqualTypeOf<number | "io">();
expectTypeOf(
  io.isOkAnd((text) => text === "") && io.isErrAnd((error) => error.kind === "io"),
).toEqualTypeOf<boolean>();
expectTypeOf(io.toOption()).toEqualTypeOf<Option<string>>();
expectTypeOf(io.err()).toEqualTypeOf<Option<IoError>>();
expectTypeOf(io.mapOr(null, (text) => text.length)).toEqualTypeOf<number | null>();
expectTypeOf(
  io.mapOrElse(
    (error) => error.kind,
    (text) => text.length,
  ),
).toEqualTypeOf<number | "io">();
expectTypeOf(io.context("reading").context(() => "starting")).toEqualTypeOf<
  Result<string, Error>
>();
expectTypeOf(io.inspect((text) => text.length).inspectErr((error) => error.kind)).toEqualTypeOf<
  Result<string, IoError>
>();
expectTypeOf(io.iter()).toEqualTypeOf<IterableIterator<string>>();
expectTypeOf([io.unwrap(), io.expect("read")]).toEqualTypeOf<string[]>();
expectTypeOf([io.unwrapErr(), io.expectErr("fails")]).toEqualTypeOf<IoError[]>();
expectTypeOf(Ok(1).intoOk()).toEqualTypeOf<number>();
expectTypeOf(Err("e").intoErr()).toEqualTypeOf<string>();
expectTypeOf(io.unwrapOr("")).toEqualTypeOf<string>();
expectTypeOf(io.map((text) => [text]).unwrapOr([])).toEqualTypeOf<string[]>();
expectTypeOf(io.unwrapOr(undefined)).toEqualTypeOf<string | undefined>();
expectTypeOf(parsed.unwrapOrElse((error) => error.kind)).toEqualTypeOf<number | "parse">();
expectTypeOf(io.and(parsed)).toEqualTypeOf<Result<number, IoError | ParseError>>();
expectTypeOf(io.andThen((text) => unannotated(text.length))).toEqualTypeOf<
  Result<number, IoError | ParseError>
>();
expectTypeOf(io.or(parsed)).toEqualTypeOf<Result<string | number, ParseError>>();
expectTypeOf(io.orElse((error) => Ok(error.message))).toEqualTypeOf<Result<string, never>>();
expectTypeOf(resultOfOption.transpose()).toEqualTypeOf<Option<Result<number, IoError>>>();
expectTypeOf(nested.flatten()).toEqualTypeOf<Result<number, IoError | ParseError>>();
// @ts-expect-error 'Result<unknown, never>'
io.intoOk();
// @ts-expect-error The 'this' context of type 'Result<string, IoError>'
io.flatten();

declare const text: Option<string>;
expectTypeOf(maybe.match(String, () => null)).toEqualTypeOf<string | null>();
expectTypeOf(
  maybe.isSomeAnd((n) => n > 0) && maybe.isNoneOr((n) => n > 0),
).toEqualTypeOf<boolean>();
expectTypeOf(maybe.asSlice()).toEqualTypeOf<number[]>();
expectTypeOf([maybe.iter(), Some([1]).intoFlatIter()]).toEqualTypeOf<IterableIterator<number>[]>();
expectTypeOf([
  maybe.unwrap(),
  maybe.expect("set"),
  maybe.unwrapOr(0),
  maybe.unwrapOrElse(() => 0),
]).toEqualTypeOf<number[]>();
expectTypeOf(maybe.unwrapOr(null)).toEqualTypeOf<number | null>();
expectTypeOf(maybe.inspect((n) => n + 1).map(String)).toEqualTypeOf<Option<string>>();
expectTypeOf([maybe.mapOr(null, String), maybe.mapOrElse(() => null, String)]).toEqualTypeOf<
  (string | null)[]
>();
expectTypeOf([maybe.okOr(new IoError()), maybe.okOrElse(() => new IoError())]).toEqualTypeOf<
  Result<number, IoError>[]
>();
expectTypeOf([maybe.and(text), maybe.andThen((n) => (n > 0 ? text : None))]).toEqualTypeOf<
  Option<string>[]
>();
expectTypeOf([maybe.or(text), maybe.orElse(() => text), maybe.xor(text)]).toEqualTypeOf<
  Option<string | number>[]
>();
expectTypeOf(maybe.or(text).filter((value): value is string => value === "")).toEqualTypeOf<
  Option<string>
>();
expectTypeOf(maybe.filter((n) => n > 0)).toEqualTypeOf<Option<number>>();
expectTypeOf(maybe.zip(text)).toEqualTypeOf<Option<[number, string]>>();
expectTypeOf(maybe.zipWith(text, (n, unit) => unit.repeat(n))).toEqualTypeOf<Option<string>>();
expectTypeOf(maybe.reduce(maybe, Math.max)).toEqualTypeOf<Option<number>>();
expectTypeOf(maybe.zip(text).unzip()).toEqualTypeOf<[Option<number>, Option<string>]>();
expectTypeOf(Some(io).transpose()).toEqualTypeOf<Result<Option<string>, IoError>>();
expectTypeOf(Some(maybe).flatten()).toEqualTypeOf<Option<number>>();

expectTypeOf(
  flow.match(
    (n) => n > 0,
    (reason) => reason,
  ),
).toEqualTypeOf<boolean | string>();
expectTypeOf(flow.breakValue()).toEqualTypeOf<Option<string>>();
expectTypeOf(flow.continueValue()).toEqualTypeOf<Option<number>>();
expectTypeOf(flow.breakOk()).toEqualTypeOf<Result<string, number>>();
expectTypeOf(flow.continueOk()).toEqualTypeOf<Result<number, string>>();
expectTypeOf(flow.mapBreak((reason) => [reason]).mapContinue((n) => n > 0)).toEqualTypeOf<
  ControlFlow<string[], boolean>
>();
expectTypeOf(flow.intoValue()).toEqualTypeOf<string | number>();
