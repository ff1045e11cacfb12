// What stands around a call, and what is passed to it. In each template `$E` and `$X` are error types,
// `r$E` is a result that fails with one, and `e$E` is such an error.

/** No two of these have one shape: in a `? :` the compiler itself merges those that do. */
export const distinctErrors = ["Io", "Parse", "Coded", "Tagged", "Word"];
export const allErrors = [...distinctErrors, "Bare", "RangeError", "Error"];

export const prelude = `
import { expectTypeOf } from "expect-type";
import * as T from "try-blocks";
class Io extends Error { readonly kind = "io"; }
class Parse extends Error { readonly kind = "parse"; }
class Bare extends Error {}
interface Coded extends Error { code: number }
interface Tagged { type: "gone" }
type Word = "low" | "high";
declare const flag: boolean, untyped: any, option: T.Option<number>;
${allErrors.map((name) => `declare const r${name}: T.Result<number, ${name}>, e${name}: ${name};`).join(" ")}
declare function read<Value>(key: string): Value;
declare function pass<Value>(value: Value): Value;
declare function later<Value>(make: () => Value): Promise<Value>;
declare function orDefault<Value, Default = never>(value: Value, fallback?: Default): Value | Default;
declare function errorIn<E>(result: T.Result<unknown, E>): E[];
declare function firstOk<V, E>(first: T.Result<V, E>, next: () => T.Result<V, E>): T.Result<V, E>;
declare function show(text: string): 1;
declare function show<R extends { ok: boolean }>(result: R): R[];
declare function spy<Args extends unknown[], Returned>(run: (...args: Args) => Returned): ((...args: Args) => Returned) & { calls: Args[] };
declare function overloaded<E>(error: E): { (text: string): T.Result<number, E>; (): T.Result<number, E> };
`;

/** Calls whose type is `Result<number, $E>`. */
export const calls = [
  "T.tryBlock(function* () { return yield* r$E; })",
  "T.tryUnion(function* () { yield* r$E; return read<number>('key'); })",
  "T.tryFn(function* (n: number) { return n * (yield* r$E); })(2)",
  "T.tryUnion.fn(spy(function* (n: number) { return n * (yield* r$E); }))(2)",
  "spy(T.tryFn(function* () { return yield* overloaded(e$E)(); }))()",
  "T.tryBlockAs<T.Result<T._, $E>>()(function* () { return yield* pass(r$E); })",
  "T.tryBlockIn(T.Result)(function* () { return yield* r$E; })",
  "r$E.map(pass)",
  "r$E.andThen(T.Ok)",
  "r$E.andThen(spy(() => r$E))",
  "rWord.orElse(() => r$E)",
  "r$E.mapErr(pass)",
  "option.okOrElse(() => e$E)",
  "T.tryCatch(Date.now, { map: () => e$E })",
];

/** Each has a call at `$CALL`. */
export const contexts = [
  "pass($CALL)",
  "later(() => $CALL)",
  "errorIn($CALL)",
  "show($CALL)",
  "spy(() => $CALL)()",
  "[$CALL, r$X] as const",
  "({ nested: [$CALL] })",
  "new Set([$CALL])",
  "flag ? $CALL : undefined",
  "(flag ? r$X : undefined) ?? $CALL",
  "firstOk(r$E, () => $CALL)",
  "firstOk(r$X, () => $CALL)",
  "pass<T.Result<number, $E | $X>>($CALL)",
  "$CALL satisfies { ok: boolean }",
  "Promise.all([$CALL, r$X])",
  "r$X.andThen(() => $CALL)",
  "T.AsyncResult(r$X).orElse(async () => $CALL)",
  "T.tryCollect({ one: r$X, two: $CALL })",
  "T.tryUnion(function* () { yield* r$X; return yield* $CALL; })",
];

/** An argument that fails with `$R`, and the calls that take one at `$ARGUMENT`. */
export const slots = {
  "function* () { return yield* $R; }": [
    "T.tryBlock($ARGUMENT)",
    "T.tryUnion($ARGUMENT)",
    "T.tryFn($ARGUMENT)()",
    "T.tryFn($ARGUMENT, {})()",
    "T.tryUnion.fn(() => ($ARGUMENT)())()",
    "T.tryBlockAs<T.Result<T._, T._>>()($ARGUMENT)",
    "T.tryBlockIn(T.Result).fn($ARGUMENT)()",
    "T.tryUnion(function* () { return yield* yield* T.labelled('row', $ARGUMENT); })",
  ],
  "spy(async function* () { return yield* $R; })": [
    "T.tryBlock($ARGUMENT)",
    "T.tryUnion.fn($ARGUMENT)()",
  ],
  "() => $R": [
    "T.Ok(1).andThen($ARGUMENT)",
    "rWord.orElse($ARGUMENT)",
    "T.AsyncResult.ok(1).andThen($ARGUMENT)",
    "T.tryMap([1], $ARGUMENT)",
  ],
  "async () => $R": [
    "T.AsyncResult.ok(1).andThen($ARGUMENT)",
    "T.AsyncResult(rWord).orElse($ARGUMENT)",
  ],
  $R: [
    "T.Ok(1).and($ARGUMENT)",
    "rWord.or($ARGUMENT)",
    "T.Ok($ARGUMENT).flatten()",
    "T.AsyncResult($ARGUMENT)",
    "T.tryCollect([$ARGUMENT])",
    "T.tryJoin([$ARGUMENT])",
  ],
};

/** Operands of the type `Result<number, $E>`. In most, no argument supplies one of the type parameters. */
export const operands = [
  "await Promise.resolve(r$E)",
  "await Promise.resolve(r$E).then(pass)",
  "await Promise.resolve(r$E).then((result) => result.map(Math.abs))",
  "await T.AsyncResult(r$E).then((result) => result)",
  "await Promise.resolve(1).then(() => r$E).catch(() => r$E)",
  "await (flag ? later(() => r$E) : Promise.reject(new Error()))",
  "await Promise.race([later(() => r$E), Promise.reject(new Error())])",
  "orDefault(r$E)",
];

/** Bodies that return a number, and expect a type of the `yield*` at `$STEP`. */
export const positions = [
  "const n: number = $STEP; return n;",
  "let n = 0; n = $STEP; return n;",
  "return Math.abs($STEP);",
  "const row: { n: number } = { n: $STEP }; return row.n;",
  "const all: number[] = []; return all.push($STEP);",
];

/** Each runs the body at `$BODY`, and gives a `Promise<Result<number, $E>>`. */
export const runners = [
  "T.tryBlock($BODY)",
  "T.tryUnion($BODY)",
  "T.tryFn($BODY)()",
  "T.tryBlockIn(T.Result)($BODY)",
  "T.tryBlock(async function* () { return yield* yield* T.labelled('row', $BODY); })",
  "T.tryBlockAs<T.Result<T._, $E>>()($BODY)",
  "((): Promise<T.Result<number, $E>> => T.tryUnion($BODY))()",
];
