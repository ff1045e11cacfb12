// The constructors of a chain, and a chain among other libraries' promises.
import { QueryClient, QueryObserver } from "@tanstack/query-core";
import { expectTypeOf } from "expect-type";
import { type Observable, from, of, switchMap } from "rxjs";
import { AsyncResult, Err, Ok, type OutputOf, type Result, tryUnion } from "try-blocks";
import { IoError, type Level, type ParseError, io, later } from "../support/fixtures.js";

expectTypeOf(AsyncResult.ok(1)).toEqualTypeOf<AsyncResult<number, never>>();
expectTypeOf(AsyncResult.ok()).toEqualTypeOf<AsyncResult<void, never>>();
expectTypeOf(AsyncResult.ok<1, Level>(1)).toEqualTypeOf<AsyncResult<1, Level>>();
expectTypeOf(AsyncResult.err(new IoError())).toEqualTypeOf<AsyncResult<never, IoError>>();
expectTypeOf(AsyncResult.err<1, Level>("low")).toEqualTypeOf<AsyncResult<1, Level>>();
expectTypeOf(AsyncResult(io).andThen(AsyncResult.ok)).toEqualTypeOf<AsyncResult<string, IoError>>();
expectTypeOf(AsyncResult.fromPromise(later(1))).toEqualTypeOf<AsyncResult<number, unknown>>();
expectTypeOf(AsyncResult.fromPromise(later(1), { only: IoError })).toEqualTypeOf<
  AsyncResult<number, IoError>
>();
expectTypeOf(AsyncResult.fromPromise(later(1), { map: String })).toEqualTypeOf<
  AsyncResult<number, string>
>();
expectTypeOf(
  AsyncResult.fromPromise(later(1), { only: IoError, map: (error) => error.kind }),
).toEqualTypeOf<AsyncResult<number, "io">>();
expectTypeOf(
  tryUnion(async function* () {
    yield* AsyncResult.err("low");
    yield* AsyncResult.fromPromise(later(1), { map: () => "high" });
    return yield* AsyncResult.ok(1);
  }),
).toEqualTypeOf<Promise<Result<number, Level>>>();

// Both type parameters come from the context: in a return, a mock and a cast.
interface Store {
  read(): AsyncResult<{ id: "a" }, Level>;
  size: number;
}
declare function mock<Returned>(method: () => Returned): { returns(value: Returned): void };
declare const store: Store;
export const succeeds: Store["read"] = () => AsyncResult.ok({ id: "a" });
export const fails: Store["read"] = () => AsyncResult.err("low");
export const promised: Store["read"] = () =>
  AsyncResult.fromPromise(new Promise((resolve) => resolve({ id: "a" })), { map: () => "low" });
mock(store.read).returns(AsyncResult.ok({ id: "a" }));
export const partial = { read: () => AsyncResult.ok({ id: "a" }) } as Store;
export const failing = { read: () => AsyncResult.err("low") } as Store;

// An expected output reaches a result and a callback.
type Pair = AsyncResult<[true, Set<string>], IoError | ParseError>;
declare const send: () => AsyncResult<true, IoError>;
declare const skip: Result<boolean, IoError>;
export const ofResult = (): Pair => AsyncResult(Ok([true, new Set()]));
export const ofCallback = (): AsyncResult<true, IoError> =>
  AsyncResult(skip).andThen((yes) => (yes ? Ok(true) : send()));
export const ofParameter = <R extends Result<unknown, never>>(
  result: R,
): AsyncResult<OutputOf<Awaited<R>>, unknown> => AsyncResult(result);

// A chain is a promise of its result.
declare const load: () => AsyncResult<number, "gone">;
export const asPromise: () => Promise<Result<number, "gone">> = load;
expectTypeOf(load().finally(() => later(1))).toEqualTypeOf<AsyncResult<number, "gone">>();
expectTypeOf(load().catch(() => null)).toEqualTypeOf<Promise<Result<number, "gone"> | null>>();
const observer = new QueryObserver(new QueryClient(), { queryKey: ["n"], queryFn: load });
expectTypeOf(observer.getCurrentResult().data).toEqualTypeOf<Result<number, "gone"> | undefined>();
expectTypeOf(from(load())).toEqualTypeOf<Observable<Result<number, "gone">>>();
expectTypeOf(of(1).pipe(switchMap(load))).toEqualTypeOf<Observable<Result<number, "gone">>>();

// unwrapOr works on a union of chains, and a fallback of its type adds nothing.
declare const either: AsyncResult<number, "gone"> | AsyncResult<string, "unnamed">;
declare const levels: AsyncResult<Level[], never>;
expectTypeOf(await either.unwrapOr(0)).toEqualTypeOf<number | string>();
expectTypeOf(
  await (Math.random() ? AsyncResult(Err("empty")) : load()).unwrapOr(0),
).toEqualTypeOf<number>();
expectTypeOf(levels.unwrapOr([])).toEqualTypeOf<Promise<Level[]>>();
expectTypeOf(levels.unwrapOr(["low"])).toEqualTypeOf<Promise<Level[]>>();
expectTypeOf(levels.unwrapOr(null)).toEqualTypeOf<Promise<Level[] | null>>();
expectTypeOf(load().unwrapOr("none")).toEqualTypeOf<Promise<number | string>>();

export function narrowed(value: unknown, pending: AsyncResult<1, IoError> | Result<1, IoError>) {
  if (value instanceof AsyncResult)
    expectTypeOf(value).toEqualTypeOf<AsyncResult<unknown, unknown>>();
  if (pending instanceof AsyncResult)
    expectTypeOf(pending).toEqualTypeOf<AsyncResult<1, IoError>>();
}
