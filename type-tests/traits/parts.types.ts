// Taking a result's type apart, and what a family's `FromResidual` says.
import { expectTypeOf } from "expect-type";
import {
  type _,
  type AsyncResult,
  type ControlFlow,
  Err,
  type ErrorOf,
  Family,
  type FromResidual,
  type None,
  type Option,
  type OutputOf,
  type Residual,
  type Result,
  type Try,
  type TryIterator,
  type Yields,
  tryBlockAs,
  tryUnion,
  yeet,
} from "try-blocks";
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

type Parts<T> = [OutputOf<T>, ErrorOf<T>];
expectTypeOf<Parts<Result<1, IoError>>>().toEqualTypeOf<[1, IoError]>();
expectTypeOf<Parts<Promise<Result<1, IoError>>>>().toEqualTypeOf<[1, IoError]>();
expectTypeOf<Parts<AsyncResult<1, IoError>>>().toEqualTypeOf<[1, IoError]>();
expectTypeOf<Parts<Generator<Yields<Err<IoError>>, 1>>>().toEqualTypeOf<[1, IoError]>();
expectTypeOf<Parts<AsyncGenerator<Yields<Err<IoError>>, 1>>>().toEqualTypeOf<[1, IoError]>();
expectTypeOf<Parts<Option<1>>>().toEqualTypeOf<[1, undefined]>();
expectTypeOf<Parts<ControlFlow<"stop", 1>>>().toEqualTypeOf<[1, "stop"]>();
expectTypeOf<Parts<any>>().toEqualTypeOf<[any, any]>();
expectTypeOf<Parts<never> | Parts<unknown> | Parts<Promise<1>>>().toEqualTypeOf<[never, never]>();

// A wrapper needs no cast, and keeps every error.
function traced<Steps extends Generator<Yields<Err<unknown>>>>(
  body: () => Steps,
): Result<OutputOf<Steps>, ErrorOf<Steps>> {
  return tryUnion(body);
}
function tracedAsync<Steps extends AsyncGenerator<Yields<Err<unknown>>>>(body: () => Steps) {
  return tryUnion(body);
}
expectTypeOf(
  traced(function* () {
    yield* failsWith<TwinA>();
    return yield* io;
  }),
).toEqualTypeOf<Result<string, TwinA | IoError>>();
expectTypeOf(
  tracedAsync(async function* () {
    yield* await later(io);
    return yield* parsed;
  }),
).toEqualTypeOf<Promise<Result<number, IoError | ParseError>>>();
export const stated = (): Result<number, TwinB | "low"> =>
  traced(function* () {
    return (yield* failsWith<TwinB>()) || (yield* yeet("low" as const));
  });
export function anyGenerator<Steps extends Generator>(body: () => Steps) {
  // @ts-expect-error A generic body needs
  return tryUnion(body);
}

// A family whose payload is a list, and which implements the trait three times.
type Failed<E> = Residual<ManyFamily, E[]>;
interface Many<T, E> extends Try<T, Failed<E>> {
  branch(): ControlFlow<Failed<E>, T>;
  [Symbol.iterator](): TryIterator<T, ManyFamily, E[]>;
}
declare class ManyFamily
  extends Family
  implements FromResidual<None, Many<never, never>>, FromResidual<Err<"low">, Many<never, never>>
{
  readonly name: "Many";
  readonly type: Many<this["output"], this["payload"] extends (infer E)[] ? E : never>;
  fromOutput<T>(value: T): Many<T, never>;
  fromResidual(residual: None): Many<never, never>;
  fromResidual(residual: Err<"low">): Many<never, never>;
  fromResidual<E>(residual: Failed<E>): Many<never, E>;
}
declare const many: ManyFamily, list: Many<number, "bad">;
function* listed() {
  return yield* list;
}
expectTypeOf(tryBlockAs<Many<_, _>>(many)(listed)).toEqualTypeOf<Many<number, "bad">>();
expectTypeOf(
  tryBlockAs<Result<_, string>>().fromResidual(many, ({ payload }) => {
    expectTypeOf(payload).toEqualTypeOf<unknown[]>();
    return Err(payload.join());
  })(listed),
).toEqualTypeOf<Result<number, string>>();
expectTypeOf(
  tryBlockAs<Many<_, "bad">>(many)(function* () {
    return (yield* maybe) + (yield* failsWith<"low">()) + (yield* list);
  }),
).toEqualTypeOf<Many<number, "bad">>();
// @ts-expect-error Other family
tryBlockAs<Many<_, "bad">>(many)(function* () {
  yield* flow;
});
