import { expectTypeOf } from "expect-type";
import { ok as neverthrowOk, type Result as NeverthrowResult } from "neverthrow";
import {
  type ControlFlow,
  Err,
  Ok,
  type Option,
  type Result,
  type Some,
  type Yields,
  tryBlock,
  tryFn,
  yeet,
} from "try-blocks";
import {
  type Config,
  IoError,
  type Lookalike,
  ParseError,
  type TimeoutError,
  type TwinA,
  type TwinB,
  type TwinChild,
  config,
  failsWith,
  flow,
  io,
  later,
  maybe,
  parsed,
} from "../support/fixtures.js";

// One family, and one error type that covers the others.
expectTypeOf(
  tryBlock(function* () {
    return (yield* io) + (yield* io);
  }),
).toEqualTypeOf<Result<string, IoError>>();
expectTypeOf(
  tryBlock(function* () {
    return (yield* maybe) + 1;
  }),
).toEqualTypeOf<Option<number>>();
expectTypeOf(
  tryBlock(function* () {
    return String(yield* flow);
  }),
).toEqualTypeOf<ControlFlow<string, string>>();
expectTypeOf(
  tryBlock(async function* () {
    return yield* await later(io);
  }),
).toEqualTypeOf<Promise<Result<string, IoError>>>();
expectTypeOf(
  tryBlock(async function* () {
    return yield* maybe;
  }),
).toEqualTypeOf<Promise<Option<number>>>();
expectTypeOf(
  tryBlock(function* () {
    yield* io;
    yield* failsWith<IoError | ParseError>();
  }),
).toEqualTypeOf<Result<void, IoError | ParseError>>();
expectTypeOf(
  tryBlock(function* () {
    yield* Ok(1);
    yield* io;
  }),
).toEqualTypeOf<Result<void, IoError>>();
expectTypeOf(
  tryBlock(function* () {
    yield* failsWith<TimeoutError>();
    yield* io;
  }),
).toEqualTypeOf<Result<void, IoError>>();
expectTypeOf(
  tryBlock(function* () {
    yield* failsWith<"a">();
    yield* failsWith<string>();
  }),
).toEqualTypeOf<Result<void, string>>();
expectTypeOf(
  tryBlock(function* () {
    yield* failsWith<{ code: number }>();
    yield* failsWith<{ code: number }>();
  }),
).toEqualTypeOf<Result<void, { code: number }>>();
expectTypeOf(
  tryBlock(function* () {
    yield* io;
    yield* parsed;
    yield* failsWith<Error>();
  }),
).toEqualTypeOf<Result<void, Error>>();
expectTypeOf(
  tryBlock(function* () {
    yield* io;
    yield* parsed;
    yield* failsWith<unknown>();
  }),
).toEqualTypeOf<Result<void, unknown>>();
expectTypeOf(
  tryBlock(function* () {
    yield* io;
    yield* failsWith<object>();
  }),
).toEqualTypeOf<Result<void, object>>();
expectTypeOf(
  tryBlock(function* () {
    yield* io;
    yield* failsWith<any>();
  }),
).toEqualTypeOf<Result<void, any>>();
expectTypeOf(
  tryBlock(function* () {
    yield* failsWith<undefined>();
  }),
).toEqualTypeOf<Result<void, undefined>>();
expectTypeOf(
  tryBlock(function* () {
    yield* failsWith<string[]>();
  }),
).toEqualTypeOf<Result<void, string[]>>();
expectTypeOf(
  tryBlock(function* () {
    yield* failsWith<boolean>();
  }),
).toEqualTypeOf<Result<void, boolean>>();
declare const some: Some<number>;
expectTypeOf(
  tryBlock(function* () {
    return yield* some;
  }),
).toEqualTypeOf<Option<number>>();

// @ts-expect-error Mixed error types
tryBlock(function* () {
  yield* io;
  yield* parsed;
});
// @ts-expect-error Mixed error types
tryBlock(async function* () {
  yield* parsed;
  yield* io;
});
export const wider: Result<void, IoError | ParseError> = tryBlock(function* () {
  yield* io;
  yield* parsed;
});
// @ts-expect-error Mixed error types
tryBlock(function* () {
  yield* failsWith<"a">();
  yield* failsWith<"b">();
});
// @ts-expect-error Mixed error types
tryBlock(function* () {
  yield* failsWith<object>();
  yield* failsWith<string>();
});
// @ts-expect-error Mixed families
tryBlock(function* () {
  yield* io;
  yield* maybe;
});
// @ts-expect-error Mixed families
tryBlock(function* () {
  yield* some;
  yield* io;
});
declare const otherFlow: ControlFlow<number>;
// @ts-expect-error Mixed failure types
tryBlock(function* () {
  yield* flow;
  yield* otherFlow;
});

// The known limit: an unannotated function with two errors looks like two operands.
const unannotated = (n: number) =>
  n < 0 ? Err(new IoError()) : n > 9 ? Err(new ParseError()) : Ok(n);
// @ts-expect-error annotate its function
tryBlock(function* () {
  yield* unannotated(1);
});

// Look-alike classes are never merged.
class EmptyA {}
class EmptyB {}
// @ts-expect-error Mixed error types
tryBlock(function* () {
  yield* failsWith<TwinA>();
  yield* failsWith<TwinB>();
});
// @ts-expect-error Mixed error types
tryBlock(async function* () {
  yield* failsWith<TwinB>();
  yield* failsWith<TwinA>();
});
// @ts-expect-error Mixed error types
tryBlock(function* () {
  yield* failsWith<TwinA>();
  yield* failsWith<Lookalike>();
});
// @ts-expect-error Mixed error types
tryBlock(function* () {
  yield* failsWith<EmptyA>();
  yield* failsWith<EmptyB>();
});
// @ts-expect-error Mixed error types
tryBlock(function* () {
  yield* failsWith<SyntaxError>();
  yield* failsWith<TypeError>();
});
// @ts-expect-error Mixed error types
tryBlock(function* () {
  yield* failsWith<SyntaxError>();
  yield* io;
});
expectTypeOf(
  tryBlock(function* () {
    yield* failsWith<TwinA>();
    yield* failsWith<TwinA | TwinB>();
  }),
).toEqualTypeOf<Result<void, TwinA | TwinB>>();
expectTypeOf(
  tryBlock(function* () {
    yield* failsWith<TwinA | TwinB>();
    yield* failsWith<TwinB>();
  }),
).toEqualTypeOf<Result<void, TwinA | TwinB>>();
expectTypeOf(
  tryBlock(function* () {
    yield* failsWith<TwinChild>();
    yield* failsWith<TwinA>();
  }),
).toEqualTypeOf<Result<void, TwinA>>();
expectTypeOf(
  tryBlock(function* () {
    yield* failsWith<TwinA | "a">();
    yield* failsWith<Lookalike>();
  }),
).toEqualTypeOf<Result<void, TwinA | Lookalike | "a">>();

// The returned value is wrapped, never flattened.
expectTypeOf(
  tryBlock(function* () {
    yield* io;
    return parsed;
  }),
).toEqualTypeOf<Result<Result<number, ParseError>, IoError>>();

// Generic functions.
export function generic<T, E>(result: Result<T, E>, wide: Result<T, E | IoError>) {
  const list: Result<T[], E> = tryBlock(function* () {
    return [yield* result];
  });
  const covering: Result<T, E | IoError> = tryBlock(function* () {
    yield* result;
    return yield* wide;
  });
  const pending: Promise<Result<T[], E>> = tryBlock(async function* () {
    return [yield* await later(result)];
  });
  return {
    list,
    covering,
    pending,
    inferred: tryBlock(function* () {
      return [yield* result];
    }),
  };
}
expectTypeOf(generic(io, io).inferred).toEqualTypeOf<Result<string[], IoError>>();
export function constrained<E extends IoError>(result: Result<number, E>) {
  return tryBlock(function* () {
    yield* result;
    yield* io;
  });
}
expectTypeOf(constrained(failsWith<TimeoutError>())).toEqualTypeOf<Result<void, IoError>>();
export function twoParameters<A, B>(a: Result<1, A>, b: Result<1, B>) {
  // @ts-expect-error Mixed error types
  tryBlock(function* () {
    yield* a;
    yield* b;
  });
}

// The expected type reaches the returned expression.
export const literal: Result<"on", IoError> = tryBlock(function* () {
  yield* io;
  return "on";
});
export const shaped: Result<{ role: "admin"; pair: [string, string] }, IoError> = tryBlock(
  function* () {
    return { role: "admin", pair: [yield* io, yield* io] };
  },
);
export async function shapedLater(): Promise<Option<["a", (n: number) => number]>> {
  return tryBlock(async function* () {
    yield* maybe;
    return ["a", (n) => n];
  });
}
declare function defaulted<T = string>(): T;
expectTypeOf(
  tryBlock(function* () {
    return defaulted();
  }),
).toEqualTypeOf<Result<string, never>>();

// A block with no yield*.
const bare = tryBlock(function* () {
  return 4;
});
expectTypeOf(bare).toEqualTypeOf<Result<number, never>>();
export const asOption: Option<number> = tryBlock(function* () {
  return 4;
});
export const asFlow: ControlFlow<string> = tryBlock(function* () {});
export const asLaterOption: Promise<Option<"a">> = tryBlock(async function* () {
  return "a";
});
expectTypeOf(
  maybe.andThen((n) =>
    tryBlock(function* () {
      return [n];
    }),
  ),
).toEqualTypeOf<Option<number[]>>();
export const asOptionFn: () => Option<number> = tryFn(function* () {
  return 4;
});

// Only yield*, and only on a Try value.
declare const foreign: NeverthrowResult<number, IoError>;
// @ts-expect-error Missing star
tryBlock(function* () {
  yield io;
});
// @ts-expect-error Missing star
tryBlock(function* () {
  yield io;
  yield* failsWith<unknown>();
});
// @ts-expect-error plain yield or a foreign iterable
tryBlock(function* () {
  yield 5;
  yield* failsWith<number>();
});
// @ts-expect-error plain yield or a foreign iterable
tryBlock(function* () {
  yield;
});
// @ts-expect-error plain yield or a foreign iterable
tryBlock(function* () {
  yield* Ok(1);
  yield new IoError();
});
// @ts-expect-error plain yield or a foreign iterable
tryBlock(function* () {
  yield* [1, 2];
});
// @ts-expect-error plain yield or a foreign iterable
tryBlock(function* () {
  yield* "text";
  yield* failsWith<string>();
});
// @ts-expect-error plain yield or a foreign iterable
tryBlock(function* () {
  yield* io;
  yield* foreign.andThen(neverthrowOk);
});
// @ts-expect-error The body must be a generator
tryBlock(() => 1);
// @ts-expect-error The body must be a generator
tryBlock(async () => io);

declare const unknowns: Iterable<unknown>;
// @ts-expect-error plain yield or a foreign iterable
tryBlock(function* () {
  yield* unknowns;
});
declare const untyped: any;
expectTypeOf(
  tryBlock(function* () {
    yield* untyped;
    return 1;
  }),
).toEqualTypeOf<Result<number, any>>();

// Helper generators.
function* port() {
  return (yield* config).port;
}
async function* portLater() {
  return yield* port();
}
function* depth(n: number): Generator<Yields<Err<IoError>>, number> {
  yield* io;
  return n === 0 ? 0 : yield* depth(n - 1);
}
expectTypeOf(
  tryBlock(function* () {
    return (yield* port()) + (yield* depth(2));
  }),
).toEqualTypeOf<Result<number, IoError>>();
expectTypeOf(
  tryBlock(async function* () {
    return yield* portLater();
  }),
).toEqualTypeOf<Promise<Result<number, IoError>>>();
// @ts-expect-error Mixed error types
tryBlock(function* () {
  yield* port();
  yield* parsed;
});

// tryFn keeps parameters, type parameters and `this`.
const load = tryFn(function* (name: string, retries?: number) {
  return [yield* config, name, retries] as const;
});
expectTypeOf(load).toEqualTypeOf<
  (name: string, retries?: number) => Result<readonly [Config, string, number | undefined], IoError>
>();
expectTypeOf(load).thisParameter.toBeUnknown();
const wrap = tryFn(function* <T, E>(result: Result<T, E>) {
  return [yield* result];
});
expectTypeOf(wrap(io)).toEqualTypeOf<Result<string[], IoError>>();
const method = tryFn(async function* (this: Config, by: number) {
  return this.port + by + (yield* maybe);
});
expectTypeOf(method).toEqualTypeOf<(this: Config, by: number) => Promise<Option<number>>>();
expectTypeOf(method).thisParameter.toEqualTypeOf<Config>();
const genericMethod = tryFn(function* <T>(this: Config, value: Option<T>) {
  return yield* value;
});
expectTypeOf(genericMethod).thisParameter.toEqualTypeOf<Config>();
export const contextual: (id: string) => Result<[string, "x"], IoError> = tryFn(function* (id) {
  return [id + (yield* io), "x"];
});
// @ts-expect-error Mixed error types
tryFn(function* (_name: string) {
  yield* io;
  yield* parsed;
});

// yeet.
expectTypeOf(
  tryFn(function* (n: number) {
    return n < 0 ? yield* yeet(new IoError()) : yield* io;
  }),
).toEqualTypeOf<(n: number) => Result<string, IoError>>();
expectTypeOf(
  tryBlock(function* () {
    return (yield* maybe) > 0 ? 1 : yield* yeet();
  }),
).toEqualTypeOf<Option<number>>();
// @ts-expect-error Mixed error types
tryBlock(function* () {
  yield* io;
  yield* yeet(new ParseError());
});

// An async block awaits a promise that is an output, but not one that is an error.
declare const promises: Result<Promise<number>, Promise<string>>;
expectTypeOf(
  tryBlock(function* () {
    return { value: yield* promises };
  }),
).toEqualTypeOf<Result<{ value: Promise<number> }, Promise<string>>>();
expectTypeOf(
  tryBlock(async function* () {
    return { value: yield* promises };
  }),
).toEqualTypeOf<Promise<Result<{ value: number }, Promise<string>>>>();
expectTypeOf(
  tryBlock(async function* () {
    return later(1);
  }),
).toEqualTypeOf<Promise<Result<number, never>>>();

// Blocks nest, each with its own family.
expectTypeOf(
  tryBlock(function* () {
    const inner = tryBlock(function* () {
      return yield* maybe;
    });
    return yield* tryBlock(function* () {
      return { inner, text: yield* io };
    });
  }),
).toEqualTypeOf<Result<{ inner: Option<number>; text: string }, IoError>>();
