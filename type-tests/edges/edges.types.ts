import { expectTypeOf } from "expect-type";
import {
  type ControlFlow,
  type Option,
  type PlainForm,
  type PlainFormError,
  type Result,
  type SchemaError,
  controlFlowFromPlain,
  fromNullable,
  fromSchema,
  fromSchemaAsync,
  optionFromPlain,
  resultFromPlain,
  toPlain,
  tryCatch,
  tryCatchAsync,
} from "try-blocks";
import * as v from "valibot";
import * as z from "zod";
import { type AppError, type Config, IoError, io, later, toApp } from "../support/fixtures.js";

const count = () => 1;
expectTypeOf(tryCatch(count)).toEqualTypeOf<Result<number, unknown>>();
expectTypeOf(tryCatch(count, { only: IoError })).toEqualTypeOf<Result<number, IoError>>();
expectTypeOf(tryCatch(count, { map: toApp })).toEqualTypeOf<Result<number, AppError>>();
expectTypeOf(tryCatch(count, { only: IoError, map: (error) => error.kind })).toEqualTypeOf<
  Result<number, "io">
>();
expectTypeOf(tryCatch(() => JSON.parse(""))).toEqualTypeOf<Result<any, unknown>>();
expectTypeOf(
  tryCatch(() => {
    throw new IoError();
  }),
).toEqualTypeOf<Result<never, unknown>>();
export const attempt = <T>(run: () => T): Result<T, unknown> => tryCatch(run);
expectTypeOf(tryCatchAsync(() => later(1))).toEqualTypeOf<Promise<Result<number, unknown>>>();
expectTypeOf(tryCatchAsync(() => later(1), { only: IoError })).toEqualTypeOf<
  Promise<Result<number, IoError>>
>();
expectTypeOf(tryCatchAsync(() => later(1), { map: toApp })).toEqualTypeOf<
  Promise<Result<number, AppError>>
>();
expectTypeOf(tryCatchAsync(count, { only: IoError, map: (error) => error.kind })).toEqualTypeOf<
  Promise<Result<number, "io">>
>();
// One type argument states the output.
expectTypeOf(tryCatch<Config>(() => JSON.parse(""))).toEqualTypeOf<Result<Config, unknown>>();
expectTypeOf(tryCatchAsync<Config>(async () => JSON.parse(""))).toEqualTypeOf<
  Promise<Result<Config, unknown>>
>();
expectTypeOf(tryCatchAsync<Promise<Config>>(async () => JSON.parse(""))).toEqualTypeOf<
  Promise<Result<Config, unknown>>
>();
// Without one, the expected output does not reach a generic call in the callback.
declare function get<Reply = Config>(): Promise<Reply>;
declare const early: Result<null, string> | undefined;
export async function withFallback() {
  const reply = early ?? (await tryCatchAsync(() => get()));
  expectTypeOf(reply.unwrap()).toEqualTypeOf<Config | null>();
}
const awaited = tryCatchAsync(async () => await get());
expectTypeOf(awaited).toEqualTypeOf<Promise<Result<Config, unknown>>>();
const slept = tryCatchAsync<Promise<void>>(() => new Promise((resolve) => resolve()));
expectTypeOf(slept).toEqualTypeOf<Promise<Result<void, unknown>>>();
expectTypeOf(tryCatchAsync<Config>(() => get())).toEqualTypeOf<Promise<Result<Config, unknown>>>();
expectTypeOf(tryCatch((): unknown => JSON.parse(""))).toEqualTypeOf<Result<unknown, unknown>>();
expectTypeOf(tryCatchAsync(() => (count() ? later("a") : 1))).toEqualTypeOf<
  Promise<Result<string | 1, unknown>>
>();
// @ts-expect-error is missing
tryCatch<Config>(async () => JSON.parse(""));
// @ts-expect-error Use tryCatchAsync
tryCatch(() => (count() ? later(1) : 1));
// @ts-expect-error Use tryCatchAsync
tryCatch(async () => 1);
// An expected output that may be a promise says nothing of the callback.
export const soonOrNow: Result<number | Promise<number>, unknown> = tryCatch((one = 1) => one);
// A callback that comes from a generic call keeps its own type.
declare function hook<Hook extends () => string>(name: string): Hook;
expectTypeOf(tryCatch(hook("version"))).toEqualTypeOf<Result<string, unknown>>();
// So does a choice between a generic callback and a plain one, and a callback whose type is written out.
export function attemptEither<Job extends () => number>(job: Job | (() => number)) {
  expectTypeOf(tryCatch(job)).toEqualTypeOf<Result<number, unknown>>();
}
tryCatch<unknown, () => (size: number) => void>(() => (size) => {
  expectTypeOf(size).toEqualTypeOf<number>();
});
export const calledNow = <T, Run>(run: Parameters<typeof tryCatch<T, Run>>[0]): T => run();
// Neither the context nor an annotation can claim an error type that nothing checks.
// @ts-expect-error 'Result<number, unknown>' is not assignable
export const unchecked: Result<number, IoError> = tryCatch(count);
// @ts-expect-error No overload matches this call
tryCatch(count, { map: (error: IoError) => error.kind });

declare const nullable: 0 | "" | false | null | undefined;
expectTypeOf(fromNullable(nullable)).toEqualTypeOf<Option<0 | "" | false>>();

expectTypeOf(fromSchema(z.object({ size: z.string().transform(Number) }), {})).toEqualTypeOf<
  Result<{ size: number }, SchemaError>
>();
expectTypeOf(fromSchema(v.array(v.string()), [])).toEqualTypeOf<Result<string[], SchemaError>>();
expectTypeOf(
  fromSchemaAsync(
    v.pipeAsync(
      v.string(),
      v.transformAsync(async (text) => text.length),
    ),
    "",
  ),
).toEqualTypeOf<Promise<Result<number, SchemaError>>>();

export const form: PlainForm = toPlain(io);
expectTypeOf(resultFromPlain(0)).toEqualTypeOf<Result<Result<unknown, unknown>, PlainFormError>>();
expectTypeOf(optionFromPlain(0)).toEqualTypeOf<Result<Option<unknown>, PlainFormError>>();
expectTypeOf(controlFlowFromPlain(0)).toEqualTypeOf<
  Result<ControlFlow<unknown, unknown>, PlainFormError>
>();
