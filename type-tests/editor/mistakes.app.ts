// One likely mistake in each function, with the uses of its value that must cause no second error.
import {
  type _,
  Ok,
  type Option,
  type Result,
  tryBlock,
  tryBlockAs,
  Err,
  tryCollectAll,
  AsyncResult,
  isVariant,
  labelled,
  tryFn,
  tryUnion,
  tryMap,
  type VariantOf,
  errorEnum,
  matchTag,
  yeet,
} from "try-blocks";
import { warned } from "../../examples/warned.js";
import {
  AppError,
  IoError,
  ParseError,
  type Tagged,
  TwinA,
  type TwinB,
  config,
  failsWith,
  flow,
  io,
  later,
  maybe,
  parsed,
  toApp,
} from "../support/fixtures.js";

const tryApp = tryBlockAs<Result<_, AppError>>(AppError).from(IoError, toApp);

export function mixedErrors() {
  const result = tryBlock(function* () {
    yield* parsed;
    return yield* config;
  });
  return result.ok ? result.map((value) => value.port) : result.error.message;
}

export function mixedErrorsReturned(): Promise<Result<number, IoError>> {
  return tryBlock(async function* () {
    yield* io;
    return yield* parsed;
  });
}

export function mixedErrorsInFunction() {
  const load = tryFn(function* (_path: string) {
    yield* parsed;
    return yield* config;
  });
  return load("a").unwrap().port;
}

export function lookAlikeErrors() {
  return tryBlock(function* () {
    yield* failsWith<TwinA>();
    yield* failsWith<TwinB>();
  });
}

export function mixedFamilies(): Option<number> {
  return tryBlock(function* () {
    yield* io;
    return yield* maybe;
  });
}

export function missingConversion(): Result<number, AppError> {
  return tryApp(function* () {
    yield* io;
    return yield* parsed;
  });
}

export function missingConversionInFunction() {
  return tryApp.from(ParseError, toApp).fn(function* () {
    yield* failsWith<"late">();
  });
}

export function optionInAnnotatedResult() {
  return tryApp(function* () {
    return yield* maybe;
  })
    .unwrap()
    .toFixed();
}

export function ambiguousSource() {
  return tryBlockAs<Result<_, AppError>>().from(TwinA, toApp)(function* () {});
}

export function missingStar() {
  return tryBlock(function* () {
    yield io;
    return yield* config;
  }).unwrap().port;
}

export function missingStarWithUse() {
  return tryBlock(function* () {
    const { port } = yield config;
    return port + 1;
  });
}

export function missingAwait(): Promise<Result<number, IoError>> {
  return tryBlock(async function* () {
    return (yield* later(config)).port;
  });
}

export function promiseYieldedInSyncBlock() {
  return tryBlock(function* () {
    yield later(io);
  });
}

export function yieldOnArray() {
  return tryBlock(function* () {
    yield* [1, 2];
  }).isOk();
}

export function yieldOnNumber() {
  return tryBlock(function* () {
    yield* io;
    return yield* 1;
  }).isOk();
}

export function plainFunction() {
  return tryBlock(() => 1).unwrapOr(0);
}

export function ownFamilyInPlainBlock() {
  return tryBlock(function* () {
    return yield* warned.fromOutput(1);
  }).branch();
}

export function wrongStatedOutput(): Result<number, IoError> {
  return tryBlockAs<Result<number, IoError>>()(function* () {
    return yield* io;
  });
}

export function wrongExpectedOutput(): Result<number, IoError> {
  return tryBlock(function* () {
    return yield* io;
  });
}

export function asyncCallback() {
  return tryMap([1], async (n) => Ok(n)).map((list) => list.length);
}

export function returnedResult() {
  return tryUnion(function* () {
    return (yield* io) ? 1 : Err("empty");
  }).unwrap();
}

export function optionInUnion() {
  return tryUnion(function* () {
    return yield* maybe;
  }).unwrap();
}

export function thisNotPassed() {
  return tryBlock(function* (this: Date) {
    return this.getTime();
  }).unwrap();
}

export function thisUsedAndNotPassed() {
  return tryBlock(function* () {
    return this.rate;
  }).unwrap();
}

export function typeArguments() {
  tryBlock<string, IoError>(function* () {
    return yield* io;
  });
}

export function promisesInCollectAll() {
  return tryCollectAll([later(io)]).isOk();
}

export function labelInNestedBlock() {
  return tryBlock(function* () {
    return yield* labelled("row", function* (row) {
      return yield* tryBlock(function* () {
        return yield* row(io);
      });
    });
  });
}

export function mixedErrorsInLabel() {
  return tryBlock(function* () {
    return (yield* labelled("row", function* (row) {
      yield* row(io);
      return yield* row(parsed);
    })).unwrap();
  });
}

export function labelWithoutLiteralName(name: string) {
  return tryBlock(function* () {
    return yield* labelled(name, function* (row) {
      return yield* row(io);
    });
  });
}

export function asyncResultInSyncBlock() {
  return tryBlock(function* () {
    return (yield* AsyncResult(io)).length;
  }).unwrap();
}

export function andThenGivenValue() {
  return io.andThen((text) => text.length);
}

export function andThenGivenPromise(): Result<number, IoError | ParseError> {
  return io.andThen(async () => parsed);
}

export function orElseGivenValue() {
  return io.orElse(() => "fallback");
}

export function optionAndThenGivenValue() {
  return maybe.andThen((n) => n + 1);
}

export function chainGivenValue() {
  return AsyncResult(io).andThen((text) => text.length);
}

export function chainGivenPromiseOfValue(): AsyncResult<string, IoError> {
  return AsyncResult(io).orElse(async () => 1);
}

export function chainOfNoResult(pending: Promise<number>) {
  return AsyncResult(pending);
}

export function missingConversionInGeneric<E extends Error>(step: Result<1, E>) {
  return tryBlockAs<Result<_, E | IoError>>()(function* () {
    yield* step;
    yield* io.andThen(() => parsed);
  });
}

export function lengthOfNoThis() {
  return tryBlock(function* () {
    return this.length;
  });
}

export function labelGivenPromise() {
  return tryBlock(async function* () {
    yield* labelled("row", async function* (row) {
      yield* row(Promise.resolve(io));
    });
  });
}

export function yieldOnResults() {
  return tryBlock(function* () {
    yield* [io, io];
  });
}

export function bodyWithParameters() {
  return tryBlock(function* (times: number) {
    return (yield* io).repeat(times);
  });
}

const Api = errorEnum("Api", { Gone: (id: number) => ({ id }), Busy: () => ({}) });
type Api = VariantOf<typeof Api>;

export function missingHandler(error: Api) {
  return matchTag(error, { Gone: (gone) => gone.id }).toFixed();
}

export function unknownHandler(error: Api) {
  return matchTag(error, { Gonee: (gone) => gone.id, _: () => 0 });
}

export function untaggedError(error: Api | RangeError) {
  return matchTag(error, { Gone: (gone) => gone.id, Busy: () => 0 });
}

export function classAsVariant(error: Api | RangeError) {
  return isVariant(error, RangeError) && error.message;
}

export function uncalledVariant() {
  return tryBlockAs<Result<_, Api>>(Api)(function* () {
    return yield* yeet(Api.Busy);
  });
}

export function misspeltError() {
  return tryBlockAs<Result<_, Tagged>>()(function* () {
    return yield* yeet({ type: "NotFuond", id: "1" });
  });
}

export function noStatedType() {
  return tryBlockAs(Api);
}

export function noStatedTypeOrArgument() {
  return tryBlockAs();
}

export function controlFlowBesideResult() {
  return tryBlock(function* () {
    return (yield* flow) + (yield* parsed);
  });
}

export function controlFlowInResultRunner() {
  return tryApp(function* () {
    return yield* flow;
  });
}
