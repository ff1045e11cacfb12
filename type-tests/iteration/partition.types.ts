import { expectTypeOf } from "expect-type";
import { Err, Ok, type Result, partitionResults } from "try-blocks";
import type { IoError, ParseError, TwinA, TwinB } from "../support/fixtures.js";
import { failsWith, io, later, maybe, parsed } from "../support/fixtures.js";

type Split<T, E> = [values: T[], errors: E[]];

expectTypeOf(partitionResults([io, parsed])).toEqualTypeOf<
  Split<string | number, IoError | ParseError>
>();
expectTypeOf(partitionResults([Ok(1), Err("bad")])).toEqualTypeOf<Split<number, string>>();
expectTypeOf(partitionResults(["a"].map(() => io))).toEqualTypeOf<Split<string, IoError>>();
expectTypeOf(partitionResults(new Set([io]).values())).toEqualTypeOf<Split<string, IoError>>();
expectTypeOf(partitionResults([])).toEqualTypeOf<Split<never, never>>();
expectTypeOf(later([io]).then(partitionResults)).toEqualTypeOf<Promise<Split<string, IoError>>>();

// Classes of one shape stay apart.
type IsUnion<Type, Whole = Type> = Type extends unknown
  ? (<P>() => P extends Type ? 1 : 2) extends <P>() => P extends Whole ? 1 : 2
    ? false
    : true
  : never;
const [, twins] = partitionResults([failsWith<TwinA>(), failsWith<TwinB>()]);
expectTypeOf<IsUnion<(typeof twins)[number]>>().toEqualTypeOf<true>();

export const split = <T, E>(results: Iterable<Result<T, E>>): Split<T, E> =>
  partitionResults(results);

expectTypeOf(partitionResults(JSON.parse(""))).toEqualTypeOf<Split<any, any>>();

// @ts-expect-error Got a promise
partitionResults([later(io)]);
// @ts-expect-error is not assignable
partitionResults([maybe]);
// @ts-expect-error is not assignable
partitionResults(io);
