// A type parameter that no argument supplies, as `then` has, is inferred from what the body is expected to yield.
import { expectTypeOf } from "expect-type";
import { Err, type Option, type Result, tryBlock, tryFn, tryUnion, yeet } from "try-blocks";
import { type IoError, parsed } from "../support/fixtures.js";

declare function save(): Promise<Result<string, IoError>>;
declare function same<Value>(value: Value): Value;
const kept = (saved: Result<string, IoError>) => saved;

const annotated = tryUnion(async function* () {
  const id: string = yield* await save().then(kept);
  return id;
});
expectTypeOf(annotated).toEqualTypeOf<Promise<Result<string, IoError>>>();

export const returned = (): Promise<Result<string, IoError>> =>
  tryBlock(async function* () {
    return yield* await save().then(kept);
  });

const generic = tryFn(async function* <E>(saved: Promise<Result<string, E>>) {
  const id: string = yield* await saved.then(same);
  return id;
});
expectTypeOf(generic(save())).toEqualTypeOf<Promise<Result<string, IoError>>>();

const optional = tryBlock(async function* () {
  const id: string = yield* await save().then((saved) => saved.toOption());
  return id;
});
expectTypeOf(optional).toEqualTypeOf<Promise<Option<string>>>();

const literals = tryUnion(async function* () {
  const id: string = yield* await save().then(kept, () => Err("offline"));
  return id || (yield* yeet("empty"));
});
expectTypeOf(literals).toEqualTypeOf<Promise<Result<string, IoError | "offline" | "empty">>>();

// The mistakes beside such an operand keep their words.
// @ts-expect-error Mixed error types. Use tryUnion
tryBlock(async function* () {
  const id: string = yield* await save().then(kept);
  return id.repeat(yield* parsed);
});
// @ts-expect-error Missing star
tryBlock(async function* () {
  const id: string = yield* await save().then(kept);
  yield Err(id);
});
// @ts-expect-error Yielded by a plain yield
tryBlock(function* () {
  yield { payload: 1 };
});
// @ts-expect-error Yielded by a plain yield
tryBlock(function* (): Generator<Record<string, unknown>> {});
