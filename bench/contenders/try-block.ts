import { type _, AsyncResult, type Result, tryBlock, tryBlockAs } from "try-blocks";
import { AppError, type Contender, type Entry, StepError, rules } from "../workloads.js";
import { type Step, first, need, read, second, third } from "./our-steps.js";

const tryApp = tryBlockAs<Result<_, AppError>>().from(StepError, (error) => new AppError(error));

const steps = (n: number): Step =>
  tryBlock(function* () {
    const a = yield* first(n);
    const b = yield* second(a);
    return a + b + (yield* third(b));
  });

const asyncSteps = (n: number): Promise<Step> =>
  tryBlock(async function* () {
    const a = yield* await Promise.resolve(first(n));
    const b = yield* await Promise.resolve(second(a));
    return a + b + (yield* await Promise.resolve(third(b)));
  });

const converts = (n: number): Result<number, AppError> =>
  tryApp(function* () {
    const a = yield* first(n);
    const b = yield* second(a);
    return a + b + (yield* third(b));
  });

const version = (entry: Entry): Step<number[]> =>
  tryBlock(function* () {
    const parts = (yield* need(rules.text(entry["version"]))).split(".");
    return [yield* need(rules.count(parts[0])), yield* need(rules.count(parts[1]))];
  });

const integrity = (entry: Entry): Step =>
  tryBlock(function* () {
    const text = yield* need(rules.text(entry["integrity"]));
    return yield* need(rules.count(text.slice(3, 6)));
  });

const license = (entry: Entry): Step<boolean> =>
  tryBlock(function* () {
    return (yield* need(rules.text(entry["license"]))) === "MIT";
  });

const flags = (entry: Entry): Step<boolean[]> =>
  tryBlock(function* () {
    return [yield* need(rules.flag(entry["dev"])), yield* need(rules.flag(entry["optional"]))];
  });

const ranges = (group: unknown): Step =>
  tryBlock(function* () {
    let length = 0;
    for (const range of yield* need(rules.list(group)))
      length += (yield* need(rules.text(range))).length;
    return length;
  });

const lockFile = (entry: Entry): Step<unknown[]> =>
  tryBlock(function* () {
    return [
      yield* version(entry),
      yield* integrity(entry),
      yield* license(entry),
      yield* flags(entry),
      yield* ranges(entry["dependencies"]),
    ];
  });

const chain = (n: number): Result<number, AppError> =>
  first(n)
    .map((a) => a + 1)
    .andThen(second)
    .andThen(third)
    .mapErr((error) => new AppError(error));

const asyncChain = (n: number): AsyncResult<number, StepError> =>
  AsyncResult(Promise.resolve(first(n)))
    .map((a) => a + 1)
    .andThen(second)
    .andThen(third);

export const contender: Contender = {
  read,
  forms: {
    tryBlock: { steps, asyncSteps, converts, lockFile },
    methods: { chain, asyncChain },
  },
};
