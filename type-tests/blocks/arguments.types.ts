// No argument makes a type lie: a choice of bodies, an `any`, a generic call or a mock.
import { expectTypeOf } from "expect-type";
import {
  type _,
  AsyncResult,
  Break,
  Continue,
  type ControlFlow,
  type Err,
  type Label,
  Ok,
  type Option,
  type Result,
  type Yields,
  labelled,
  tryBlock,
  tryBlockAs,
  tryBlockIn,
  tryCollect,
  tryFn,
  tryUnion,
} from "try-blocks";
import { Result as results } from "try-blocks";
import {
  type AppError,
  IoError,
  type ParseError,
  type TimeoutError,
  type TwinA,
  type TwinB,
  failsWith,
  io,
  later,
  maybe,
  parsed,
  toApp,
} from "../support/fixtures.js";

declare const flag: boolean;
function bodyOf<E>() {
  return function* () {
    return yield* failsWith<E>();
  };
}
const handlers = { read: bodyOf<IoError>(), parse: bodyOf<ParseError>() };
const handler = handlers[flag ? "read" : "parse"];
type Both = Result<number, IoError | ParseError>;

// A choice of bodies has the errors and outputs of them all.
expectTypeOf(tryUnion(handler)).toEqualTypeOf<Both>();
expectTypeOf(tryUnion.fn(handler)).toEqualTypeOf<() => Both>();
expectTypeOf(tryBlockAs<Result<_, _>>()(handler)).toEqualTypeOf<Both>();
expectTypeOf(
  tryUnion.fn((isNew: boolean) => (isNew ? handlers.read() : handlers.parse())),
).toEqualTypeOf<(isNew: boolean) => Both>();
expectTypeOf(
  tryUnion(function* () {
    return yield* yield* labelled("row", handler);
  }),
).toEqualTypeOf<Both>();
expectTypeOf(tryBlock(flag ? bodyOf<TimeoutError>() : handlers.read)).toEqualTypeOf<
  Result<number, IoError>
>();
expectTypeOf(
  tryBlock(
    flag
      ? async function* () {
          return 1;
        }
      : async function* () {
          return "one";
        },
  ),
).toEqualTypeOf<Promise<Result<number | string, never>>>();
expectTypeOf(tryBlock(flag ? bodyOf<TwinA>() : bodyOf<TwinB>())).toEqualTypeOf<
  Result<number, TwinA | TwinB>
>();
expectTypeOf(tryFn(flag ? bodyOf<TwinA>() : bodyOf<TwinB>())).toEqualTypeOf<
  () => Result<number, TwinA | TwinB>
>();
expectTypeOf(tryBlockIn(results)(handler)).toEqualTypeOf<Both>();
expectTypeOf([handlers.read, handlers.parse].map((body) => tryFn(body))).toEqualTypeOf<
  (() => Both)[]
>();
// @ts-expect-error { found: ParseError; }
tryBlockAs<Result<_, AppError>>().from(IoError, toApp)(handler);
declare const eventual: () => AsyncGenerator<never, number>;
expectTypeOf(tryUnion(flag ? handlers.read : eventual)).toEqualTypeOf<
  Result<number, IoError> | Promise<Result<number, IoError>>
>();
declare const eventualParse: () => AsyncGenerator<Yields<Err<ParseError>>, string>;
expectTypeOf(tryFn(flag ? handlers.read : eventualParse)()).toEqualTypeOf<
  | Result<number | string, IoError | ParseError>
  | Promise<Result<number | string, IoError | ParseError>>
>();
// @ts-expect-error { found: ParseError; }
tryBlockAs<Result<_, IoError>>()(flag ? handlers.read : eventualParse);
// @ts-expect-error all sync or all async
labelled("either", flag ? handlers.read : eventual);

// So a wrapper can take both kinds.
export function traced<T>(
  body: () => Generator<Yields<Err<AppError>>, T> | AsyncGenerator<Yields<Err<AppError>>, T>,
): Result<T, AppError> | Promise<Result<T, AppError>> {
  return tryBlock(body);
}

// A wrapper that knows nothing of the function takes one with overloads too.
declare function spy<Args extends unknown[], R>(run: (...args: Args) => R): (...args: Args) => R;
expectTypeOf(spy(labelled)).returns.toEqualTypeOf<Generator<never, unknown>>();

// A body whose type is a type parameter is judged by its constraint.
export function constrained<Body extends typeof handlers.read>(body: Body) {
  expectTypeOf(tryBlock(body)).toEqualTypeOf<Result<number, IoError>>();
}

// An `any` may fail with anything.
declare const untyped: any;
expectTypeOf(io.andThen(() => untyped)).toEqualTypeOf<Result<any, any>>();
expectTypeOf(io.orElse(() => untyped)).toEqualTypeOf<Result<any, any>>();
expectTypeOf(io.andThen(untyped)).toEqualTypeOf<Result<any, any>>();
expectTypeOf(io.orElse(untyped)).toEqualTypeOf<Result<any, any>>();
expectTypeOf(maybe.andThen(untyped)).toEqualTypeOf<Option<any>>();
expectTypeOf(maybe.orElse(untyped)).toEqualTypeOf<Option<any>>();
expectTypeOf(AsyncResult(io).andThen(untyped)).toEqualTypeOf<AsyncResult<any, any>>();
expectTypeOf(AsyncResult(io).orElse(untyped)).toEqualTypeOf<AsyncResult<any, any>>();
expectTypeOf(io.and(untyped)).toEqualTypeOf<Result<any, any>>();
expectTypeOf(io.or(untyped)).toEqualTypeOf<Result<any, any>>();
expectTypeOf(Ok(untyped).flatten()).toEqualTypeOf<Result<any, any>>();
expectTypeOf(maybe.andThen(() => untyped)).toEqualTypeOf<Option<any>>();
expectTypeOf(AsyncResult(later(untyped))).toEqualTypeOf<AsyncResult<any, any>>();
expectTypeOf(AsyncResult(io).andThen(async () => untyped)).toEqualTypeOf<AsyncResult<any, any>>();
expectTypeOf(AsyncResult(io).orElse(() => untyped)).toEqualTypeOf<AsyncResult<any, any>>();

// A generic call infers the expected output, and no `undefined` beside it.
declare function read<T>(key: string): T;
export const now = (): Result<Date, IoError> => Ok(read("key"));
export const soon = (): AsyncResult<Date, IoError> => AsyncResult.ok(read("key"));
export const onward = (): ControlFlow<string, Date> => Continue(read("key"));
export const stop = (): ControlFlow<Date> => Break(read("key"));
export async function gathered() {
  expectTypeOf(tryCollect(await Promise.all([later(io), later(parsed)]))).toEqualTypeOf<
    Result<[string, number], IoError | ParseError>
  >();
}

// A callback may be generic, or a mock, whose type is inferred from the parameter's.
type Procedure = (...args: any[]) => any;
declare function mock<T extends Procedure | (new () => object) = Procedure>(): (T extends Procedure
  ? (...args: Parameters<T>) => ReturnType<T>
  : new () => object) & { [Key in keyof T]: T[Key] };
expectTypeOf(AsyncResult(io).mapErr(<T>(cause: T) => ({ cause }))).toEqualTypeOf<
  AsyncResult<string, { cause: IoError }>
>();
AsyncResult(io).mapErr(mock());

// A label takes an operand whose type is a type parameter.
const onLabel = <R extends Result<number, string>>(operand: R) =>
  tryBlock(function* () {
    return yield* labelled("row", function* (row: Label<"row">) {
      return yield* row(operand);
    });
  });
expectTypeOf(onLabel(failsWith<"low">())).toEqualTypeOf<Result<Result<number, "low">, never>>();

// A body that needs an argument would get none.
// @ts-expect-error Make a function of it with tryFn
tryBlock(function* (times: number) {
  return (yield* io).repeat(times);
});
expectTypeOf(
  tryBlock(function* (times: number = 1) {
    return (yield* io).repeat(times);
  }),
).toEqualTypeOf<Result<string, IoError>>();
declare function typedAsResult(n: number): Result<number, IoError>;
// @ts-expect-error Annotate the variable as a Result
tryFn(typedAsResult);
