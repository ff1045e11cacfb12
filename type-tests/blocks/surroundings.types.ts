// Right programs that only look like the mistakes of covers.types.ts.
import { expectTypeOf } from "expect-type";
import {
  type _,
  type Result,
  type TryRunner,
  type VariantOf,
  errorEnum,
  tryBlock,
  tryBlockAs,
  tryUnion,
  yeet,
} from "try-blocks";
import { type IoError, type ParseError, type TwinA, failsWith, io } from "../support/fixtures.js";

// A context that the compiler inferred from a neighbour widens to the block's errors.
declare const cached: Result<string, SyntaxError> | undefined;
declare function orTry<T, E>(first: Result<T, E>, second: () => Result<T, E>): Result<T, E>;
function* described() {
  return yield* failsWith<IoError>().context("Reading");
}
function* twinAndIo() {
  yield* io;
  return yield* failsWith<TwinA>();
}
expectTypeOf(orTry(failsWith<TwinA>(), () => tryBlock(described))).toEqualTypeOf<
  Result<number, Error>
>();
expectTypeOf(orTry(failsWith<TwinA>(), () => tryUnion(twinAndIo))).toEqualTypeOf<
  Result<number, TwinA | IoError>
>();
export const fallback = cached ?? tryBlock(described);
export const asserted = tryBlock(described) as Result<number, TwinA>;
// @ts-expect-error { found: IoError; }
orTry(failsWith<TwinA | ParseError>(), () => tryUnion(twinAndIo));

// A class that implements an abstract class is one, where nothing tests it at run time.
abstract class Coded {
  abstract readonly code: string;
}
abstract class DomainError extends Error {
  abstract readonly code: string;
}
class Gone extends Error implements Coded, DomainError {
  readonly code = "gone";
}
class Late extends Error implements Coded, DomainError {
  readonly code = "late";
}
function* gone() {
  yield* yeet(new Gone());
}
function* goneOrLate() {
  yield* yeet(new Gone());
  yield* yeet(new Late());
}
export const coded = (): Result<void, Coded> => tryBlock(gone);
export const domain = (): Result<void, DomainError> => tryBlock(gone);
export const either = (): Result<void, DomainError> => tryBlock(goneOrLate);
expectTypeOf(tryBlockAs<Result<_, DomainError>>()(goneOrLate)).toEqualTypeOf<
  Result<void, DomainError>
>();
// @ts-expect-error { found: Gone; }
tryBlockAs<Result<_, DomainError>>(DomainError)(gone);
// @ts-expect-error { found: Gone; }
tryBlockAs<Result<_, string>>().from(DomainError, String)(gone);

// A guard may match more than the class that it names. The class itself does not.
class Http extends Error {
  status = 1;
}
class Rpc extends Error {
  status = 2;
}
declare function hasStatus(error: unknown): error is Http;
function* rpc() {
  yield* yeet(new Rpc());
}
const Api = errorEnum("Api", { Refused: { from: hasStatus } });
type Api = VariantOf<typeof Api>;
expectTypeOf(tryBlockAs<Result<_, string>>().from(hasStatus, String)(rpc)).toEqualTypeOf<
  Result<void, string>
>();
expectTypeOf(tryBlockAs<Result<_, Http>>(hasStatus)(rpc)).toEqualTypeOf<Result<void, Http>>();
expectTypeOf(tryBlockAs<Result<_, Api>>(Api)(rpc)).toEqualTypeOf<Result<void, Api>>();
export const byTarget: TryRunner<Result<_, Http>, never, true> = tryBlockAs<Result<_, Http>>(
  hasStatus,
);
export const bySource: TryRunner<Result<_, string>, Http> = tryBlockAs<Result<_, string>>().from(
  hasStatus,
  String,
);
// @ts-expect-error { found: Rpc; }
tryBlockAs<Result<_, string>>().from(Http, String)(rpc);
// @ts-expect-error { found: Rpc; }
export const sibling = (): Result<void, Http> => tryBlock(rpc);

// A guard for an interface that `Error` is assignable to may really match every error.
interface SystemError extends Error {
  errno?: number;
}
const isSystemError = (error: unknown): error is SystemError => error instanceof Error;
const System = errorEnum("System", { Failed: { from: isSystemError } });
type System = VariantOf<typeof System>;
expectTypeOf(tryBlockAs<Result<_, System>>(System)(gone)).toEqualTypeOf<Result<void, System>>();
