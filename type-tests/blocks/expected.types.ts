// The context states the error type.
import { expectTypeOf } from "expect-type";
import {
  type ControlFlow,
  Err,
  type Result,
  type VariantOf,
  type Yields,
  errorEnum,
  tryBlock,
  tryFn,
  yeet,
} from "try-blocks";
import {
  type IoError,
  type ParseError,
  type Tagged,
  type TwinA,
  type TwinB,
  failsWith,
  flow,
  io,
  later,
  level,
  maybe,
  parsed,
  tagged,
} from "../support/fixtures.js";

type Both = IoError | ParseError;
declare const otherFlow: ControlFlow<number>;
declare function seen<T>(value: T, look: (value: T) => void): T;

export const returned = (): Result<number, Both> =>
  tryBlock(function* () {
    yield* io;
    return yield* parsed;
  });
export async function awaited(): Promise<Result<number, Both>> {
  return await tryBlock(async function* () {
    yield* await later(io);
    return yield* parsed;
  });
}
export const made: (n: number) => Promise<Result<number, Both | "low">> = tryFn(
  async function* (n) {
    yield* io;
    return n ? yield* parsed : yield* yeet("low");
  },
);
export const chained = (): Result<void, Both> =>
  io.andThen(() =>
    tryBlock(function* () {
      yield* io;
      yield* parsed;
    }),
  );
export const generic = <T, E>(step: Result<T, E>): Result<T, E | IoError | "empty"> =>
  tryBlock(function* () {
    if (!(yield* io)) yield* yeet("empty");
    return yield* step;
  });
export const broke: ControlFlow<string | number> = tryBlock(function* () {
  yield* flow;
  yield* otherFlow;
});
export const base: Result<void, Error> = tryBlock(function* () {
  yield* io;
  yield* failsWith<TwinA>();
  yield* failsWith<TypeError>();
});
export const anything: Result<void, unknown> = tryBlock(function* () {
  yield* io;
  yield* level;
  yield* tagged;
});
export const shaped: Result<void, { message: string; hint?: string }> = tryBlock(function* () {
  yield* io;
  yield* parsed;
});
export const twins: Result<void, TwinA | TwinB> = tryBlock(function* () {
  yield* failsWith<TwinA>();
  yield* failsWith<TwinB>();
});

// A mixed block takes the expected type. One that has a type of its own keeps it.
export const taken: Result<void, Both | "more"> = seen(
  tryBlock(function* () {
    yield* io;
    yield* parsed;
  }),
  (block) => {
    expectTypeOf(block).toEqualTypeOf<Result<void, Both | "more">>();
  },
);
export const kept: Result<void, Both> = seen(
  tryBlock(function* () {
    yield* io;
  }),
  (block) => {
    expectTypeOf(block).toEqualTypeOf<Result<void, IoError>>();
  },
);

// @ts-expect-error { found: ParseError; }
export const missed: Result<void, IoError | "low" | "high"> = tryBlock(function* () {
  yield* io;
  yield* parsed;
  yield* level;
});
// @ts-expect-error { found: TwinB; }
export const twin: Result<void, TwinA> = tryBlock(function* () {
  yield* failsWith<TwinA>();
  yield* failsWith<TwinB>();
});
// @ts-expect-error { found: RangeError; }
export const native: Result<void, TypeError | IoError> = tryBlock(function* () {
  yield* io;
  yield* failsWith<RangeError>();
});
// @ts-expect-error Mixed error types. Use tryUnion
export const untyped: any = tryBlock(function* () {
  yield* io;
  yield* parsed;
});
// @ts-expect-error Mixed families
export const families: Result<void, unknown> = tryBlock(function* () {
  yield* io;
  yield* maybe;
});

// The variants of one enum are one error type.
const DoorError = errorEnum("DoorError", { Locked: {}, Jammed: { message: "jammed" } });
const LockError = errorEnum("LockError", { Rusted: {} });
expectTypeOf(
  tryBlock(function* () {
    yield* yeet(DoorError.Locked());
    yield* Err(DoorError.Jammed());
  }),
).toEqualTypeOf<Result<void, VariantOf<typeof DoorError>>>();
expectTypeOf(
  tryFn(async function* () {
    yield* yeet(DoorError.Locked());
    yield* yeet(DoorError.Jammed());
  }),
).toEqualTypeOf<() => Promise<Result<void, VariantOf<typeof DoorError>>>>();
// @ts-expect-error Mixed error types
tryBlock(function* () {
  yield* yeet(DoorError.Locked());
  yield* yeet(LockError.Rusted());
});
// @ts-expect-error Mixed error types
tryBlock(function* () {
  yield* yeet(DoorError.Locked());
  yield* yeet(DoorError.Jammed());
  yield* io;
});

// An annotated helper takes any error that its annotation covers.
function* either(): Generator<Yields<Err<Both>>, number> {
  yield* io;
  return yield* parsed;
}
async function* anyError(): AsyncGenerator<Yields<Err<Error>>, void> {
  yield* io;
  yield* failsWith<Both>();
  yield* failsWith<TypeError>();
}
function* anyValue(): Generator<Yields<Err<unknown>>, void> {
  yield* io;
  yield* level;
  yield* failsWith<Error>();
}
function* literals(): Generator<Yields<Err<Tagged>>, void> {
  yield* yeet({ type: "Invalid", fields: ["name"] });
}
function* beside<E>(step: Result<1, E>): Generator<Yields<Err<E | IoError>>, void> {
  yield* step;
  yield* io;
}
expectTypeOf(tryBlock(either)).toEqualTypeOf<Result<number, Both>>();
expectTypeOf(tryBlock(anyError)).toEqualTypeOf<Promise<Result<void, Error>>>();
expectTypeOf(tryBlock(anyValue)).toEqualTypeOf<Result<void, unknown>>();
expectTypeOf(tryBlock(literals)).toEqualTypeOf<Result<void, Tagged>>();
expectTypeOf(tryBlock(() => beside(parsed.map(() => 1 as const)))).toEqualTypeOf<
  Result<void, Both>
>();
export function* otherFamily(): Generator<Yields<Err<unknown>>, void> {
  // @ts-expect-error OptionFamily
  yield* maybe;
}
export function* otherError(): Generator<Yields<Err<IoError | "low">>, void> {
  // @ts-expect-error ParseError
  yield* parsed;
}
