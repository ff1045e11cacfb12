import { expectTypeOf } from "expect-type";
import {
  Break,
  Continue,
  type ControlFlow,
  Err,
  Ok,
  type Option,
  type Result,
  Some,
} from "try-blocks";
import { type IoError, io } from "../support/fixtures.js";

declare const optional: string | undefined;
declare function overloaded(result: Result<number, 1>): "number";
declare function overloaded(result: Result<void, 1>): "void";
expectTypeOf(Ok()).toEqualTypeOf<Result<void, never>>();
expectTypeOf(Ok(optional)).toEqualTypeOf<Result<string | undefined, never>>();
expectTypeOf(Ok(undefined)).toEqualTypeOf<Result<undefined, never>>();
expectTypeOf(overloaded(Ok())).toEqualTypeOf<"void">();

// As callbacks.
expectTypeOf(["a"].map(Ok)).toEqualTypeOf<Result<string, never>[]>();
expectTypeOf(["a"].map(Err)).toEqualTypeOf<Result<never, string>[]>();
expectTypeOf([1].map(Break)).toEqualTypeOf<ControlFlow<number, never>[]>();
expectTypeOf([1].map(Continue)).toEqualTypeOf<ControlFlow<never, number>[]>();
expectTypeOf(io.andThen(Ok)).toEqualTypeOf<Result<string, IoError>>();
export const each = <T>(items: T[]): Result<T, never>[] => items.map(Ok);

// The expected type reaches the argument.
export const set: Result<Set<"a">, 1> = Ok(new Set());
export const nested: Result<Option<"a">, 1> = Ok(Some("a"));
export const callback: Result<(n: number) => number, 1> = Ok((n) => n);
// @ts-expect-error 'Result<void, never>' is not assignable
export const empty: Result<number, 1> = Ok();
// @ts-expect-error Expected 1 arguments, but got 0
Ok<number>();
// @ts-expect-error Expected 1 arguments, but got 2
Ok(1, 2);
