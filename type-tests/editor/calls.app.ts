// Hovered by calls.test.ts: each runner's call, and each helper generator.
import {
  type _,
  type ControlFlow,
  type Label,
  type Option,
  type Result,
  labelled,
  tryBlock,
  tryBlockAs,
  tryFn,
  tryUnion,
} from "try-blocks";
import { AppError, type Config, IoError, ParseError, toApp } from "../support/fixtures.js";

declare function read(name: string): Result<string, IoError>;
declare function parse(text: string): Result<Config, ParseError>;
declare function check(config: Config): Result<Config, IoError | ParseError>;
declare function find(name: string): Option<string>;
declare function rate(text: string): Result<number, "low" | "high">;
declare function visit(text: string): ControlFlow<number, string>;

/** Runs a block that fails with an AppError. */
const tryApp = tryBlockAs<Result<_, AppError>>().from(IoError, toApp).from(ParseError, toApp);

export const inferred = tryBlock(function* () {
  return yield* check(yield* parse(yield* read("a")));
});
export const expected: Result<Config, IoError | ParseError> = tryBlock(function* () {
  return yield* parse(yield* read(yield* read("a")));
});
export const union = tryUnion(async function* () {
  return yield* parse(yield* read(yield* read("a")));
});
export const made = tryFn(function* (name: string) {
  return yield* check(yield* parse(yield* read(name)));
});
export const converted = tryApp(function* () {
  return yield* parse(yield* read(yield* read("a")));
});
export const convertedFn = tryApp.fn(function* (name: string) {
  return yield* parse(yield* read(yield* read(name)));
});
export const rows = tryBlock(function* () {
  const config = yield* labelled("row", function* (row) {
    return yield* row(parse(yield* read(yield* read("a"))));
  });
  return yield* config.mapErr(() => new IoError()).andThen(check);
});

export function* oneStep() {
  return yield* read("a");
}
export function* twoErrors() {
  return yield* parse(yield* read("a"));
}
export async function* later() {
  return yield* await Promise.resolve(read("a"));
}
export function* optional() {
  return yield* find(yield* find("a"));
}
export function* strings() {
  return yield* rate("a");
}
export function* breaking() {
  return yield* visit("a");
}
export function* generic<T, E>(step: Result<T, E>) {
  return yield* step;
}
export function* onLabel(row: Label<"row">) {
  return yield* row(parse(yield* read("a")));
}
