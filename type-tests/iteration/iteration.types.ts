import { expectTypeOf } from "expect-type";
import {
  type ControlFlow,
  Err,
  type Family,
  Ok,
  type Option,
  type Residual,
  type Result,
  Some,
  type Try,
  type TryType,
  tryBlock,
  tryCollect,
  tryCollectAll,
  tryFind,
  tryFold,
  tryForEach,
  tryFromFn,
  tryJoin,
  tryMap,
  tryReduce,
} from "try-blocks";
import { type Poll, type PollResult, Ready, poll } from "../../examples/poll.js";
import { type Warned, warned } from "../../examples/warned.js";
import {
  type IoError,
  type ParseError,
  type TwinA,
  type TwinB,
  failsWith,
  flow,
  io,
  later,
  maybe,
  parsed,
} from "../support/fixtures.js";

declare const numbers: Set<number>;
declare const checked: Warned<number>;
declare const polled: PollResult<number, IoError>;

expectTypeOf(
  tryFold(numbers, 0, (sum, n) => (n < 0 ? Err("negative") : Ok(sum + n))),
).toEqualTypeOf<Result<number, string>>();
expectTypeOf(tryForEach(numbers, () => flow)).toEqualTypeOf<ControlFlow<string>>();
expectTypeOf(tryMap(numbers, (n) => io.map((text) => text.repeat(n)))).toEqualTypeOf<
  Result<string[], IoError>
>();
expectTypeOf(
  tryMap(numbers, (n) =>
    tryBlock(function* () {
      return n + (yield* maybe);
    }),
  ),
).toEqualTypeOf<Option<number[]>>();
expectTypeOf(tryFind(numbers, (n) => io.map(() => n > 0))).toEqualTypeOf<
  Result<Option<number>, IoError>
>();
expectTypeOf(tryReduce(numbers, (a, b) => Some(a + b))).toEqualTypeOf<Option<Option<number>>>();
expectTypeOf(tryFromFn(3, (index) => parsed.map((n) => n > index))).toEqualTypeOf<
  Result<boolean[], ParseError>
>();

expectTypeOf(tryCollect([io, parsed])).toEqualTypeOf<
  Result<[string, number], IoError | ParseError>
>();
expectTypeOf(tryCollect([maybe, maybe] as const)).toEqualTypeOf<Option<[number, number]>>();
expectTypeOf(tryCollect({ name: io, age: parsed })).toEqualTypeOf<
  Result<{ name: string; age: number }, IoError | ParseError>
>();
expectTypeOf(tryCollect(new Set([maybe]))).toEqualTypeOf<Option<number[]>>();
expectTypeOf(tryCollect([1].map(() => io))).toEqualTypeOf<Result<string[], IoError>>();
expectTypeOf(tryCollect([])).toEqualTypeOf<Result<[], never>>();
expectTypeOf(tryCollect([failsWith<TwinA>(), failsWith<TwinB>()])).toEqualTypeOf<
  Result<[number, number], TwinA | TwinB>
>();
expectTypeOf(tryJoin([later(io), parsed])).toEqualTypeOf<
  Promise<Result<[string, number], IoError | ParseError>>
>();
expectTypeOf(tryJoin({ a: later(maybe) })).toEqualTypeOf<Promise<Option<{ a: number }>>>();
expectTypeOf(tryJoin([1].map(() => later(io)))).toEqualTypeOf<Promise<Result<string[], IoError>>>();
expectTypeOf(tryCollectAll([io, parsed])).toEqualTypeOf<
  Result<[string, number], (IoError | ParseError)[]>
>();
expectTypeOf(tryCollectAll({ name: io, age: parsed })).toEqualTypeOf<
  Result<{ name: string; age: number }, { name?: IoError; age?: ParseError }>
>();
expectTypeOf(tryCollectAll(new Set([io]))).toEqualTypeOf<Result<string[], IoError[]>>();

// Users' families.
expectTypeOf(tryMap(numbers, () => checked, warned)).toEqualTypeOf<Warned<number[]>>();
expectTypeOf(tryCollect([checked], warned)).toEqualTypeOf<Warned<[number]>>();
expectTypeOf(tryCollect([polled])).toEqualTypeOf<Result<[Poll<number>], IoError>>();
expectTypeOf(tryFold(numbers, Ready(0), () => polled, poll)).toEqualTypeOf<
  PollResult<number, IoError>
>();

// Generic functions.
export const all = <T, E>(results: Result<T, E>[]): Result<T[], E> => tryCollect(results);
export const each = <T, U, E>(items: T[], step: (item: T) => Result<U, E>): Result<U[], E> =>
  tryMap(items, step);
export function sum<F extends Family, E>(
  family: F,
  step: (total: number, n: number) => Try<number, Residual<F, E>>,
): TryType<Residual<F, E>, number> {
  return tryFold(numbers, 0, step, family);
}

// @ts-expect-error tryBlock(async function*
tryMap(numbers, async (n) => Ok(n));
// @ts-expect-error tryBlock(async function*
tryFold(numbers, 0, async (total) => Ok(total));
// @ts-expect-error tryBlock(async function*
tryForEach(numbers, () => later(io));
// @ts-expect-error tryBlock(async function*
tryFind(numbers, async () => Ok(true));
// @ts-expect-error tryBlock(async function*
tryReduce(numbers, async (a) => Ok(a));
// @ts-expect-error tryBlock(async function*
tryFromFn(1, async () => Ok());
// @ts-expect-error or use tryJoin
tryCollect([later(io)]);
// @ts-expect-error Expected a Result, Option or other Try value
tryMap(numbers, (n) => n);
// @ts-expect-error Mixed families
tryCollect([io, maybe]);
// @ts-expect-error Pass it as the last argument
tryMap(numbers, () => checked);
// @ts-expect-error does not accept this family
tryMap(numbers, () => maybe, warned);
// @ts-expect-error Not an output of this family
tryMap(numbers, () => polled, poll);
// @ts-expect-error succeeds with the wrong type
tryFold(numbers, 0, () => io);
// @ts-expect-error succeeds with the wrong type
tryFind(numbers, () => io);
// @ts-expect-error 'Option<number>' is not assignable to type 'Result<unknown, unknown>
tryCollectAll({ name: maybe });
// @ts-expect-error Got a promise. Await them first
tryCollectAll([later(io), io]);
// @ts-expect-error Got a promise. Await them first
tryCollectAll({ name: later(io) });
