// A result whose type is a deferred conditional type keeps its output and its error.
import { expectTypeOf } from "expect-type";
import { AsyncResult, type Result, type _, labelled, tryBlock, tryBlockAs } from "try-blocks";

type Parsed<T> = [T] extends [string] ? Result<number, "bad"> : Result<boolean, "worse">;
type ParsedSoon<T> = [T] extends [string] ? Promise<Parsed<string>> : AsyncResult<boolean, "worse">;
declare const first: Result<0, "first">, chain: AsyncResult<0, "first">;

function combine<T>(step: Parsed<T>, soon: ParsedSoon<T>) {
  return {
    after: [first.andThen(() => step), first.and(step)] as const,
    instead: [first.orElse(() => step), first.or(step)] as const,
    chainAfter: [chain.andThen(() => step), chain.andThen(() => soon)] as const,
    chainInstead: [chain.orElse(() => step), chain.orElse(() => soon)] as const,
    started: [AsyncResult(step), AsyncResult(soon)] as const,
    labelled: tryBlock(function* () {
      return yield* labelled("row", function* (row) {
        return yield* row(step);
      });
    }),
  };
}
type Twice<Type> = readonly [Type, Type];
declare const combined: ReturnType<typeof combine<string>>;
expectTypeOf(combined.after).toEqualTypeOf<Twice<Result<number, "first" | "bad">>>();
expectTypeOf(combined.instead).toEqualTypeOf<Twice<Result<number, "bad">>>();
expectTypeOf(combined.chainAfter).toEqualTypeOf<Twice<AsyncResult<number, "first" | "bad">>>();
expectTypeOf(combined.chainInstead).toEqualTypeOf<Twice<AsyncResult<number, "bad">>>();
expectTypeOf(combined.started).toEqualTypeOf<Twice<AsyncResult<number, "bad">>>();
expectTypeOf(combined.labelled).toEqualTypeOf<Result<Result<number, "bad">, never>>();

// Inside the generic function, it passes for the union of its branches.
type Either = Result<number | boolean, "first" | "bad" | "worse">;
export const annotated = <T>(step: Parsed<T>): Either => first.andThen(() => step);
export const inBlock = <T>(step: Parsed<T>): Either =>
  tryBlockAs<Result<_, "first" | "bad" | "worse">>()(function* () {
    yield* first.andThen(() => step);
    return 1;
  });
export const lacking = <T>(step: Parsed<T>): Result<unknown, "first" | "bad"> =>
  // @ts-expect-error is not assignable
  first.andThen(() => step);
