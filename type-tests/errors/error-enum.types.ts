import { expectTypeOf } from "expect-type";
import {
  type _,
  Err,
  type ErrorEnum,
  type ErrorOf,
  type ErrorVariant,
  type Result,
  type VariantOf,
  errorEnum,
  tryBlock,
  tryBlockAs,
  yeet,
} from "try-blocks";
import { type AppError, IoError, ParseError, failsWith, io, parsed } from "../support/fixtures.js";

const MyError = errorEnum("MyError", {
  Config: {
    from: ParseError,
    message: (cause) => {
      expectTypeOf(cause).toEqualTypeOf<ParseError>();
      return cause.message;
    },
  },
  Server: { from: IoError },
  Text: { from: (value: unknown): value is string => typeof value === "string" },
  Missing: { message: (id: number) => `No ${id}` },
  Closed: { message: "Closed" },
});
type MyError = VariantOf<typeof MyError>;
const tryMy = tryBlockAs<Result<_, MyError>>(MyError);

expectTypeOf<MyError["tag"]>().toEqualTypeOf<"Config" | "Server" | "Text" | "Missing" | "Closed">();
expectTypeOf(MyError.Server).parameters.toEqualTypeOf<[cause: IoError]>();
expectTypeOf(MyError.Missing).parameters.toEqualTypeOf<[cause: number]>();
expectTypeOf(MyError.Closed().tag).toEqualTypeOf<"Closed">();
expectTypeOf(
  tryMy(function* () {
    yield* io;
    yield* failsWith<string>();
    yield* yeet(MyError.Closed());
    return yield* parsed;
  }),
).toEqualTypeOf<Result<number, MyError>>();
// @ts-expect-error { found: AppError; }
tryMy(function* () {
  yield* failsWith<AppError>();
});
// A variant's argument is not a source unless `from` names it.
// @ts-expect-error { found: number; }
tryMy(function* () {
  yield* failsWith<number>();
});
// @ts-expect-error { found: IoError; }
tryBlockAs<Result<_, MyError>>()(function* () {
  yield* io;
});

export function narrow(error: unknown) {
  if (!(error instanceof MyError)) return;
  expectTypeOf(error).toEqualTypeOf<MyError>();
  if (error.tag === "Server") expectTypeOf(error.cause).toEqualTypeOf<IoError>();
}

// @ts-expect-error Function lacks ending return statement
export function incomplete(error: MyError): number {
  switch (error.tag) {
    case "Config":
    case "Server":
    case "Text":
    case "Missing":
      return 1;
  }
}

// One enum can be the source of another.
const Outer = errorEnum("Outer", { Inner: { from: MyError }, Other: {} });
type Outer = VariantOf<typeof Outer>;
expectTypeOf(
  tryBlockAs<Result<_, Outer>>(Outer)(function* () {
    yield* failsWith<MyError>();
  }),
).toEqualTypeOf<Result<void, Outer>>();

// A variant is still one after a mapped type has copied it, or a spread.
type DeepReadonly<Type> = { readonly [Key in keyof Type]: DeepReadonly<Type[Key]> };
const Api = errorEnum("Api", { Gone: (id: string) => ({ id }), Busy: () => ({}) });
declare const state: DeepReadonly<{ error: VariantOf<typeof Api> }>;
export const stored: VariantOf<typeof Api> = state.error;
const respelled = tryBlock(function* () {
  yield* Err({ ...Api.Gone("7"), message: "gone" });
  yield* Err(Api.Busy());
});
expectTypeOf(respelled.unwrapErr().tag).toEqualTypeOf<"Gone" | "Busy">();

// A helper that is generic over an enum sees the constraints of its causes and of its fields.
export function causeText<Causes extends Record<string, Error>, Sources>(
  errors: ErrorEnum<string, Causes, Sources>,
  thrown: unknown,
) {
  if (thrown instanceof errors)
    expectTypeOf(thrown.cause?.message).toEqualTypeOf<string | undefined>();
}
export function idOf<Fields extends { id: string }>(
  errors: ErrorEnum<"Api", {}, { Gone: (id: string) => Fields }>,
) {
  expectTypeOf(errors.Gone("1").id).toEqualTypeOf<string>();
}

// A variant that a declaration file spells out is the enum's own type, and not a second one beside it.
const Disk = errorEnum("Disk", { Io: { from: IoError }, Busy: () => ({}) });
type Spelled =
  | ErrorVariant<"Disk", "Io", IoError, IoError>
  | ErrorVariant<"Disk", "Busy", undefined, never>;
type Identical<Left, Right> =
  (<X>() => X extends Left ? 1 : 2) extends <X>() => X extends Right ? 1 : 2 ? true : false;
declare const spelled: Result<number, Spelled>;
const merged = tryBlock(function* () {
  return (yield* spelled) || (yield* yeet(Disk.Io(new IoError())));
});
expectTypeOf<Identical<ErrorOf<typeof merged>, VariantOf<typeof Disk>>>().toEqualTypeOf<true>();
tryBlockAs<Result<_, ErrorOf<typeof merged>>>(Disk);
