import { type _, type Result, tryFn, tryBlockAs } from "try-blocks";
import { AppError, type Contender, type Entry, StepError, rules } from "../workloads.js";
import { first, need, read, second, third } from "./our-steps.js";

const tryApp = tryBlockAs<Result<_, AppError>>().from(StepError, (error) => new AppError(error));

const steps = tryFn(function* (n: number) {
  const a = yield* first(n);
  const b = yield* second(a);
  return a + b + (yield* third(b));
});

const asyncSteps = tryFn(async function* (n: number) {
  const a = yield* await Promise.resolve(first(n));
  const b = yield* await Promise.resolve(second(a));
  return a + b + (yield* await Promise.resolve(third(b)));
});

const converts = tryApp.fn(function* (n: number) {
  const a = yield* first(n);
  const b = yield* second(a);
  return a + b + (yield* third(b));
});

const version = tryFn(function* (entry: Entry) {
  const parts = (yield* need(rules.text(entry["version"]))).split(".");
  return [yield* need(rules.count(parts[0])), yield* need(rules.count(parts[1]))];
});

const integrity = tryFn(function* (entry: Entry) {
  const text = yield* need(rules.text(entry["integrity"]));
  return yield* need(rules.count(text.slice(3, 6)));
});

const license = tryFn(function* (entry: Entry) {
  return (yield* need(rules.text(entry["license"]))) === "MIT";
});

const flags = tryFn(function* (entry: Entry) {
  return [yield* need(rules.flag(entry["dev"])), yield* need(rules.flag(entry["optional"]))];
});

const ranges = tryFn(function* (group: unknown) {
  let length = 0;
  for (const range of yield* need(rules.list(group)))
    length += (yield* need(rules.text(range))).length;
  return length;
});

const lockFile = tryFn(function* (entry: Entry) {
  return [
    yield* version(entry),
    yield* integrity(entry),
    yield* license(entry),
    yield* flags(entry),
    yield* ranges(entry["dependencies"]),
  ];
});

export const contender: Contender = {
  read,
  forms: { tryFn: { steps, asyncSteps, converts, lockFile } },
};
