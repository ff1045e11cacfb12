// A body that comes from a call, whose inference sees the runner's parameter as its context.
import { expectTypeOf } from "expect-type";
import { type Err, type Result, type Yields, tryBlock, tryFn, tryUnion } from "try-blocks";
import { type IoError, io } from "../support/fixtures.js";

declare function traced<Body extends Function>(body: Body): Body;

const wrapped = tryBlock(
  traced(function* () {
    return { text: yield* io };
  }),
);
expectTypeOf(wrapped).toEqualTypeOf<Result<{ text: string }, IoError>>();

const wrappedLater = tryUnion(
  traced(async function* () {
    return { text: yield* io };
  }),
);
expectTypeOf(wrappedLater).toEqualTypeOf<Promise<Result<{ text: string }, IoError>>>();

// A generic helper keeps its default output.
declare function load<Row = string>(): Generator<Yields<Err<IoError>>, Row>;
const loaded = tryBlock(() => load());
expectTypeOf(loaded).toEqualTypeOf<Result<string, IoError>>();
const loadRow = tryFn((_id: number) => load());
expectTypeOf(loadRow).toEqualTypeOf<(id: number) => Result<string, IoError>>();

// So does a generic call that a wrapped body returns.
declare function retried<Yielded, Output>(
  body: () => AsyncGenerator<Yielded, Output, unknown>,
): typeof body;
declare function fetchRow<Row = number>(): Promise<Row>;
const fetched = tryBlock(
  retried(async function* () {
    yield* io;
    return fetchRow();
  }),
);
expectTypeOf(fetched).toEqualTypeOf<Promise<Result<number, IoError>>>();

// The expected literals reach a body through a wrapper that constrains its generator.
declare function logged<Steps extends Generator | AsyncGenerator>(body: () => Steps): () => Steps;
type Saved = "saved" | "skipped";

export const saveLater: () => Promise<Result<Saved, IoError>> = tryFn(
  logged(async function* () {
    yield* io;
    return "saved";
  }),
);
export const saved: Result<Saved, IoError> = tryUnion(
  logged(function* () {
    yield* io;
    return "saved";
  }),
);

// A body that may give either kind of generator is not taken for an async one.
type Either = Generator<Yields<Err<IoError>>, 1> | AsyncGenerator<Yields<Err<IoError>>, 1>;
declare const either: () => Either;
expectTypeOf(tryBlock(either)).toEqualTypeOf<Result<1, IoError> | Promise<Result<1, IoError>>>();
