import { expectTypeOf } from "expect-type";
import { type AsyncResult, Err, type OutputOf, type Result, orThrow } from "try-blocks";
import { type IoError, io, later, maybe, parsed } from "../support/fixtures.js";

declare const chain: AsyncResult<string, IoError>;
declare const either: Result<number, IoError> | Promise<Result<string, IoError>>;

expectTypeOf(orThrow(io)).toEqualTypeOf<string>();
expectTypeOf(orThrow(Math.random() ? io : parsed)).toEqualTypeOf<string | number>();
expectTypeOf(() => orThrow(Err("x"))).returns.toEqualTypeOf<never>();
expectTypeOf(orThrow(later(io))).toEqualTypeOf<Promise<string>>();
expectTypeOf(orThrow(chain)).toEqualTypeOf<Promise<string>>();
expectTypeOf(orThrow(either)).toEqualTypeOf<number | Promise<string>>();
expectTypeOf(orThrow(io.map(later))).toEqualTypeOf<Promise<string>>();
expectTypeOf(orThrow(later(io.map(later)))).toEqualTypeOf<Promise<string>>();
expectTypeOf(orThrow(JSON.parse(""))).toBeAny();

expectTypeOf([io].map(orThrow)).toEqualTypeOf<string[]>();
expectTypeOf(later(io).then(orThrow)).toEqualTypeOf<Promise<string>>();

export const open = <T, E>(result: Result<T, E>): T => orThrow(result);
export const openSoon = <T, E>(result: AsyncResult<T, E>): Promise<T> => orThrow(result);
export const openAny = <R extends Result<unknown, unknown>>(result: R): OutputOf<R> =>
  orThrow(result);

// @ts-expect-error Give a Result, or a promise of one
orThrow(maybe);
// @ts-expect-error Give a Result, or a promise of one
orThrow(later(1));
