// Generic helpers, as a library would publish them, each with a call that its user would make.
// No helper has a return type, so the compiler must write ours into the declaration file.

/** What every helper and call can use. */
export const prelude = `
import { type _, AsyncResult, Err, type ErrorEnum, type ErrorVariant, None, type Result, Some, type VariantOf, type Yields, errorEnum, fromNullable, labelled, matchTag, resultFromPlain, toPlain, tryBlock, tryBlockAs, tryCatch, tryCatchAsync, tryCollect, tryFn, tryMap, tryUnion, yeet } from "try-blocks";
import { App, type Busy, Io, type Job, Parse, type Wrapped, app, io, parsed } from "./shared.js";`;

/** It is part of the library, so its enum too reaches the user through a declaration file. */
export const shared = `
import { type Err, type Result, type VariantOf, type Yields, errorEnum } from "try-blocks";
export class Io extends Error { readonly tag = "Io"; }
export class Parse extends Error { readonly tag = "Parse"; }
export const App = errorEnum("App", { Wrapped: { from: Io }, Busy: () => ({}), Gone: (id: string) => ({ id }) });
export type App = VariantOf<typeof App>;
export type Wrapped = ReturnType<typeof App.Wrapped>;
export type Busy = ReturnType<typeof App.Busy>;
export type Job = () => Generator<Yields<Err<Io>>, number>;
export declare const io: Result<number, Io>, parsed: Result<string, Parse>, app: Result<number, App>;`;

/** `helper` follows `export const helper =`. `call` must have exactly the type `type`. */
type Program = readonly [helper: string, call: string, type: string];

const both = "function* () { yield* parsed; return yield* io; }";
const job = "function* () { return yield* io; }";
const ofEnum = "<Name extends string, Causes, Sources>(Enum: ErrorEnum<Name, Causes, Sources>";

const wrappers: Record<string, Program> = {
  "a sync body": [
    "<Steps extends Generator<Yields<Err<unknown>>>>(body: () => Steps) => tryUnion(body)",
    `helper(${both})`,
    "Result<number, Io | Parse>",
  ],
  "an async body": [
    "<Steps extends AsyncGenerator<Yields<Err<unknown>>>>(body: () => Steps) => tryUnion(body).finally(() => {})",
    `helper(async ${both})`,
    "Promise<Result<number, Io | Parse>>",
  ],
  "a body with one error": [
    "<T, E>(body: () => Generator<Yields<Err<E>>, T>) => tryBlock(body)",
    `helper(${job})`,
    "Result<number, Io>",
  ],
  "a body with arguments": [
    "<Args extends unknown[], T>(body: (...args: Args) => Generator<Yields<Err<Io>>, T>) => tryFn(body)",
    "helper(function* (n: number) { return n + (yield* io); })",
    "(n: number) => Result<number, Io>",
  ],
  "a generic tryFn": [
    "tryFn(function* <T, E>(step: Result<T, E>) { return [yield* step]; })",
    "helper(io)",
    "Result<number[], Io>",
  ],
  "a constrained tryFn": [
    "tryUnion.fn(function* <Row extends { id: string }>(row: Row) { yield* io; return row; })",
    'helper({ id: "a", size: 1 })',
    "Result<{ id: string; size: number }, Io>",
  ],
  "a step beside a known error": [
    "<T, E>(step: Result<T, E>) => tryUnion(function* () { yield* io; return yield* step; })",
    "helper(parsed)",
    "Result<string, Io | Parse>",
  ],
  "a helper generator": [
    "function* <T, E>(step: Result<T, E>) { return { value: yield* step }; }",
    "tryBlock(function* () { return yield* helper(io); })",
    "Result<{ value: number }, Io>",
  ],
  "a stated error": [
    "<T, E>(step: Result<T, E>) => tryBlockAs<Result<_, E>>()(function* () { return yield* step; })",
    "helper(io)",
    "Result<number, Io>",
  ],
  "a labelled block": [
    '<T, E>(step: Result<T, E>) => tryBlock(function* () { return yield* labelled("row", function* (row) { yield* io; return yield* row(step); }); })',
    "helper(parsed)",
    "Result<Result<string, Parse>, Io>",
  ],
  "a sync chain": [
    "<T, E>(step: Result<T, E>) => step.andThen((value) => io.map(() => value))",
    "helper(parsed)",
    "Result<string, Io | Parse>",
  ],
  "an async chain": [
    "<T, E>(step: Promise<Result<T, E>>) => AsyncResult(step).mapErr((error) => [error])",
    "helper(Promise.resolve(io))",
    "AsyncResult<number, Io[]>",
  ],
  "a nullable": [
    "<T extends {}, E>(value: T | undefined, error: E) => fromNullable(value).okOr(error)",
    "helper(new Map<1, string>().get(1), new Io())",
    "Result<string, Io>",
  ],
  "a loop": [
    "<Item, T, E>(items: Item[], step: (item: Item) => Result<T, E>) => tryMap(items, step)",
    "helper([1], () => io)",
    "Result<number[], Io>",
  ],
  "a collection": [
    "<T, E>(steps: Result<T, E>[]) => tryCollect(steps)",
    "helper([io])",
    "Result<number[], Io>",
  ],
  "an exception": [
    "<T>(run: () => Promise<T>) => tryCatchAsync(run, { only: Io })",
    'helper(async () => "")',
    "Promise<Result<string, Io>>",
  ],
  "the plain form": [
    "<T, E>(step: Result<T, E>) => toPlain(step)",
    'resultFromPlain(helper(io.mapErr(() => "low" as const))).unwrap()',
    'Result<number, "low">',
  ],
  "a constructor that is passed on": [
    "(<Args extends unknown[], Made>(make: (...args: Args) => Made) => make)(Err)",
    "helper(new Io())",
    "Result<never, Io>",
  ],
};

const overEnums: Record<string, Program> = {
  "a test for any enum": [
    `${ofEnum}, error: unknown) => (error instanceof Enum ? Some(error) : None)`,
    "helper(App, 1).unwrap()",
    "App",
  ],
  "a step that fails with any enum": [
    `${ofEnum}, step: Result<number, VariantOf<typeof Enum>>) => step.map(String)`,
    "helper(App, app)",
    "Result<string, App>",
  ],
  "a guard for any enum": [
    `${ofEnum}) => (error: unknown): error is VariantOf<typeof Enum> => error instanceof Enum`,
    "tryCatch(() => 1, { only: helper(App) })",
    "Result<number, App>",
  ],
  "an enum with a generic name": [
    "<Name extends string>(name: Name) => errorEnum(name, { Wrapped: { from: Io }, Busy: () => ({}) })",
    'helper("App").Wrapped(new Io())',
    "Wrapped",
  ],
  "an enum with a generic field": [
    '<Id>() => errorEnum("App", { Gone: (id: Id) => ({ id }) })',
    "helper<number>().Gone(1).id",
    "number",
  ],
  "an enum with a generic cause": [
    '<Cause extends Error>() => errorEnum("App", { Failed: (cause: Cause) => ({ cause }) })',
    "helper<Parse>().Failed(new Parse()).cause",
    "Parse",
  ],
  "a variant that is inferred": [
    "<T>(value: T) => tryBlock(function* () { return value || (yield* yeet(App.Wrapped(new Io()))); })",
    "tryBlock(function* () { return (yield* helper(1)) || (yield* yeet(App.Wrapped(new Io()))); }).unwrapErr()",
    "Wrapped",
  ],
  "a variant with no fields that is inferred": [
    "<T>(value: T) => tryBlock(function* () { return value || (yield* yeet(App.Busy())); })",
    "tryBlock(function* () { return (yield* helper(1)) || (yield* yeet(App.Busy())); }).unwrapErr()",
    "Busy",
  ],
  "a runner for an enum": [
    "<T>(step: Result<T, Io>) => tryBlockAs<Result<_, App>>(App)(function* () { return yield* step; })",
    "helper(io)",
    "Result<number, App>",
  ],
  "a match on a constrained error": [
    "<E extends App>(error: E) => matchTag(error, { Gone: ({ id }) => id, _: () => 0 })",
    "helper(App.Busy())",
    "string | number",
  ],
  "a match on a narrowed error": [
    '<E extends { tag: "a" } | { tag: "b" } | string>(error: E) => typeof error === "string" ? null : matchTag(error, { a: () => true, _: (rest) => rest.tag })',
    'helper("text")',
    "string | number | boolean | null",
  ],
  "the arguments of a match": [
    "(...args: Parameters<typeof matchTag>) => args[0]",
    "helper(App.Busy(), {}).tag",
    "string | number",
  ],
  "a match with every type argument written": [
    '(error: App) => matchTag<App, "_", { _: () => 0 }, unknown, unknown>(error, { _: () => 0 })',
    "helper(App.Busy())",
    "0",
  ],
  "a match whose last type argument is generic": [
    '<Gate>() => { const match = matchTag<App, "_", { _: () => 0 }, unknown, Gate>; return match.length; }',
    "helper()",
    "number",
  ],
  "a match on a literal that has a method": [
    '() => matchTag({ tag: "a", text() { return this.tag; } }, { a: () => 1, _: () => 2 })',
    "helper()",
    "number",
  ],
  "the tag of any variant": [
    "<E extends ErrorVariant<string, string, unknown, unknown>>(step: Result<unknown, E>) => step.mapErr((error): E['tag'] => error.tag)",
    "helper(app).unwrapErr()",
    '"Wrapped" | "Busy" | "Gone"',
  ],
};

const orResult = "<Input extends Job | Result<number, Io>>(input: Input)";

const narrowedBodies: Record<string, Program> = {
  "a body narrowed by typeof": [
    `${orResult} => (typeof input === "function" ? tryBlock(input) : undefined)`,
    `helper(${job})`,
    "Result<number, Io> | undefined",
  ],
  "a body narrowed by instanceof": [
    `${orResult} => (input instanceof Function ? tryFn(input) : undefined)`,
    `helper(${job})`,
    "(() => Result<number, Io>) | undefined",
  ],
  "a body that may be absent": [
    "<Body extends Job | undefined>(body: Body) => (body ? tryUnion(body) : null)",
    `helper(${job})`,
    "Result<number, Io> | null",
  ],
  "a body with a default": [
    `<Body extends Job>(body?: Body) => tryUnion(body ?? ${job})`,
    "helper()",
    "Result<number, Io>",
  ],
  "a body in a field": [
    "<Task extends { run: Job }>(task: Task) => tryBlock(task.run)",
    `helper({ run: ${job} })`,
    "Result<number, Io>",
  ],
  "a body under a generic key": [
    '<Key extends "a" | "b">(key: Key) => tryUnion({ *a() { return yield* io; }, *b() { return yield* parsed; } }[key])',
    'helper("a")',
    "Result<string | number, Io | Parse>",
  ],
  "a result narrowed by ok": [
    "<T, E>(step: Result<T, E>) => (step.ok ? undefined : step)",
    "helper(io)",
    "Err<Io> | undefined",
  ],
};

export const programs = { ...wrappers, ...overEnums, ...narrowedBodies };
