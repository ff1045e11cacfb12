// An application. The hover of each `const` is in the snapshots, and all of it must be emittable.
import {
  type _,
  Err,
  type Family,
  Ok,
  Option,
  type Residual,
  type Result,
  Some,
  type Try,
  type VariantOf,
  errorEnum,
  fromNullable,
  tryBlock,
  tryBlockAs,
  tryBlockIn,
  tryCatch,
  tryCollect,
  tryCollectAll,
  tryFind,
  tryFold,
  AsyncResult,
  isVariant,
  labelled,
  tryFn,
  tryUnion,
  yeet,
  tryJoin,
  tryMap,
} from "try-blocks";
import { type PollResult, Ready, poll } from "../../examples/poll.js";
import { type Warned, warned } from "../../examples/warned.js";
import {
  AppError,
  type Config,
  IoError,
  ParseError,
  type TwinA,
  type TwinB,
  type TwinChild,
  config,
  failsWith,
  flow,
  io,
  later,
  level,
  maybe,
  parsed,
  tagged,
  toApp,
} from "../support/fixtures.js";

export const resultBlock = tryBlock(function* () {
  const yielded = yield* config;
  return yielded;
});
export const optionBlock = tryBlock(function* () {
  return (yield* maybe) > 0;
});
export const flowBlock = tryBlock(function* () {
  return [yield* flow];
});
export const asyncBlock = tryBlock(async function* () {
  return yield* await later(config);
});
export const emptyBlock = tryBlock(function* () {});

type LoadError = IoError | ParseError;
export const keepsAlias = tryBlock(function* () {
  yield* io;
  yield* failsWith<LoadError>();
});
export const keepsBase = tryBlock(function* () {
  yield* failsWith<TwinChild>();
  yield* failsWith<TwinA>();
});
export const keepsError = tryBlock(function* () {
  yield* failsWith<TwinA>();
  yield* failsWith<Error>();
  yield* failsWith<TwinB>();
});

export function generic<T, E, F>(step: Result<T, E>, other: Result<T, F>) {
  const genericBlock = tryBlock(function* () {
    return [yield* step];
  });
  const genericAnnotated = tryBlockAs<Result<_, E>>()(function* () {
    return yield* step;
  });
  const genericUnion = tryBlockAs<Result<_, _>>()(function* () {
    yield* step;
    yield* other;
  });
  const genericBesideError = tryBlockAs<Result<_, _>>()(function* () {
    yield* step;
    yield* other.context("");
  });
  const genericMap = tryMap([step], (each) => each);
  return { genericBlock, genericAnnotated, genericUnion, genericBesideError, genericMap };
}

export function anyFamily<F extends Family, E>(family: F, step: Try<number, Residual<F, E>>) {
  const inAnyFamily = tryBlockIn(family)(function* () {
    return String(yield* step);
  });
  return inAnyFamily;
}

export const runner = tryBlockAs<Result<_, AppError>>(AppError)
  .from(IoError, toApp)
  .from(ParseError, toApp);
export const mixingRunner = runner.fromResidual(Option, () => Err(new AppError()));
export const annotated = runner(function* () {
  yield* parsed;
  return yield* config;
});
export const annotatedFn = runner.fn(async function* (path: string) {
  return path + (yield* io);
});
export const union = tryBlockAs<Result<_, _>>()(function* () {
  yield* failsWith<TwinA>();
  yield* failsWith<TwinB>();
});

export const MyError = errorEnum("MyError", { Io: { from: IoError }, Parse: { from: ParseError } });
export type MyError = VariantOf<typeof MyError>;
export const enumRunner = tryBlockAs<Result<_, MyError>>(MyError);
export const withEnum = enumRunner(function* () {
  yield* io;
  return yield* parsed;
});
export const variant = MyError.Io(new IoError());

export const fn = tryFn(function* (_path: string, _retries?: number) {
  return yield* config;
});
export const genericFn = tryFn(function* <T, E>(step: Result<T, E>) {
  return [yield* step];
});
export const method = tryFn(function* (this: Config) {
  return this.port + (yield* maybe);
});

export const chain = config
  .map(({ port }) => port)
  .andThen((port) => parsed.map((n) => n + port))
  .mapErr(toApp);
export const fallback = fromNullable(new Map<string, Config>().get("a")).okOr("missing");
export const caught = tryCatch(() => decodeURI(""), { only: URIError });

export const folded = tryFold([1], [0, ""] as [number, string], ([sum], n) => Ok([sum + n, "x"]));
export const mapped = tryMap(["a"], () => config);
export const found = tryFind(["a"], (name) => Some(name === ""));
export const tuple = tryCollect([config, io]);
export const record = tryCollect({ config, name: io });
export const form = tryCollectAll({ config, age: parsed });
export const joined = tryJoin([later(config), later(io)]);

export const ownRunner = tryBlockIn(warned);
export const own = ownRunner(function* () {
  return yield* warned.fromOutput<Config>({ port: 1 });
});
export const ownAnnotated = tryBlockAs<Warned<_>>(warned)(function* () {
  return 1;
});
export const polled = tryBlockAs<PollResult<_, IoError>>(poll)(function* () {
  return Ready(yield* config);
});

export function* helper<E>(step: Result<number, E>) {
  return (yield* step) + (yield* failsWith<SyntaxError>()) + (yield* parsed);
}

export const picked = tryBlock(function* () {
  return (yield* tagged) || (yield* yeet({ type: "Denied" }));
});
export const widened = tryBlock(function* () {
  yield* yeet({ type: "Denied", count: 1 });
});
export const unionBlock = tryUnion(function* () {
  yield* io;
  return (yield* level) || (yield* yeet("zero"));
});
export const unionFn = tryUnion.fn(async function* (_path: string) {
  yield* io;
  return yield* parsed;
});
export const successes = ["a"].map(Ok);

export const withLabel = tryFn(function* (names: string[]) {
  const rows: Result<number, ParseError>[] = [];
  for (const _name of names) {
    const row = yield* labelled("row", function* (row) {
      yield* io;
      return yield* row(parsed);
    });
    rows.push(row);
  }
  return rows;
});
export const labelInContext = tryBlock(function* () {
  const both: Result<"on", IoError | ParseError> = yield* labelled("row", function* (row) {
    yield* row(io);
    yield* row(parsed);
    return "on";
  });
  return both;
});
export function* labelledHelper() {
  return yield* labelled("row", function* (row) {
    yield* io;
    return yield* row(parsed);
  });
}
export const asyncChain = AsyncResult(later(io))
  .andThen(async () => parsed)
  .map(String);
export const awaitedChain = await asyncChain.mapErr(toApp);

export const labelledLiteral = tryBlock(async function* () {
  const cell: Result<number, "empty"> = yield* labelled("row", async function* (label) {
    return yield* label(maybe.okOr("empty"));
  });
  return { cell };
});

export const blockInChain: AsyncResult<[true, string], IoError> = AsyncResult(
  tryBlock(async function* () {
    return [true, yield* io];
  }),
);

export const ApiError = errorEnum("ApiError", {
  NotFound: (id: string) => ({ id, message: `No order ${id}` }),
  Io: { from: IoError },
});
export const withFields = ApiError.NotFound("7");
export const variantClass = ApiError.NotFound;
export const narrowed = (error: unknown) => (isVariant(error, ApiError.NotFound) ? error : null);
