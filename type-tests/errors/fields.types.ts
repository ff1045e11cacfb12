// Variants that are functions of their fields, and variants as classes.
import { expectTypeOf } from "expect-type";
import {
  type _,
  Err,
  type ErrorVariant,
  type Result,
  type VariantOf,
  errorEnum,
  resultFromPlain,
  toPlain,
  tryBlock,
  tryBlockAs,
  tryCatch,
  yeet,
} from "try-blocks";
import { IoError, ParseError, failsWith, io } from "../support/fixtures.js";

const ApiError = errorEnum("ApiError", {
  NotFound: (id: string) => ({ id, message: `No order ${id}` }),
  Declined: (code: number, cause: Error) => ({ code, cause, message: `Declined with ${code}` }),
  Busy: (tries = 1) => ({ tries }),
  Closed: () => ({ message: "Closed" }),
  Io: { from: IoError, message: (cause) => cause.kind },
});
type ApiError = VariantOf<typeof ApiError>;
type NotFound = ErrorVariant<"ApiError", "NotFound", undefined, never> & { readonly id: string };

expectTypeOf(ApiError.NotFound("7")).toEqualTypeOf<NotFound>();
expectTypeOf(ApiError.Declined).parameters.toEqualTypeOf<[code: number, cause: Error]>();
expectTypeOf(ApiError.Declined(1, new Error()).cause).toEqualTypeOf<Error>();
expectTypeOf(ApiError.Busy().tries).toEqualTypeOf<number>();
expectTypeOf(ApiError.Closed()).toEqualTypeOf<
  ErrorVariant<"ApiError", "Closed", undefined, never>
>();
expectTypeOf(ApiError.Io(new IoError())).toEqualTypeOf<
  ErrorVariant<"ApiError", "Io", IoError, IoError>
>();
expectTypeOf<ApiError["tag"]>().toEqualTypeOf<"NotFound" | "Declined" | "Busy" | "Closed" | "Io">();
// @ts-expect-error read-only property
ApiError.NotFound("7").id = "8";

export function narrow(error: ApiError, anything: unknown) {
  if (error.tag === "Declined") expectTypeOf(error.code).toEqualTypeOf<number>();
  if (anything instanceof ApiError.NotFound) expectTypeOf(anything).toEqualTypeOf<NotFound>();
  if (error instanceof ApiError.NotFound) expectTypeOf(error).toEqualTypeOf<NotFound>();
  if (error instanceof ApiError.Io) expectTypeOf(error.cause).toEqualTypeOf<IoError>();
  // The compiler cannot rule a variant out by instanceof, and must not rule out the others.
  else expectTypeOf(error.tag).toEqualTypeOf<ApiError["tag"]>();
}

// They are one error type, and a function is no source.
const tryApi = tryBlockAs<Result<_, ApiError>>(ApiError);
expectTypeOf(
  tryBlock(function* () {
    yield* yeet(ApiError.NotFound("7"));
    yield* yeet(ApiError.Closed());
  }),
).toEqualTypeOf<Result<void, NotFound | ReturnType<typeof ApiError.Closed>>>();
expectTypeOf(
  tryApi(function* () {
    yield* yeet(ApiError.NotFound("7"));
    return yield* io;
  }),
).toEqualTypeOf<Result<string, ApiError>>();
// @ts-expect-error { found: string; }
tryApi(function* () {
  yield* failsWith<string>();
});

// A variant serves where a class does.
expectTypeOf(tryCatch(() => 1, { only: ApiError.NotFound })).toEqualTypeOf<
  Result<number, NotFound>
>();
const Outer = errorEnum("Outer", {
  Gone: { from: ApiError.NotFound, message: (cause) => cause.id },
});
expectTypeOf(Outer.Gone).parameters.toEqualTypeOf<[cause: NotFound]>();
const tryParse = tryBlockAs<Result<_, ParseError>>().from(
  ApiError.NotFound,
  ({ id }) => new ParseError(id),
);
// @ts-expect-error found: ErrorVariant<"ApiError", "Closed"
tryParse(function* () {
  yield* yeet(ApiError.NotFound("7"));
  yield* yeet(ApiError.Closed());
});
expectTypeOf(io.mapErr(ApiError.Io)).toEqualTypeOf<
  Result<string, ReturnType<typeof ApiError.Io>>
>();

expectTypeOf(
  resultFromPlain(toPlain(Err(ApiError.NotFound("7"))))
    .unwrap()
    .unwrapErr().id,
).toEqualTypeOf<string>();

export const generic = <Id>(id: Id) =>
  errorEnum("E", { Gone: (given: Id) => ({ given }) }).Gone(id).given;
expectTypeOf(generic(1)).toEqualTypeOf<number>();

// @ts-expect-error { found: "A"; }
errorEnum("E", { A: (tag: string) => ({ tag }), B: {} });
// @ts-expect-error no tag, name or stack
errorEnum("E", { A: (name: string) => ({ name }) });
// @ts-expect-error no tag, name or stack
errorEnum("E", { A: () => ({ stack: [1] }) });
// @ts-expect-error must return an object
errorEnum("E", { A: () => "text" });
// @ts-expect-error must return an object
errorEnum("E", { A: async () => ({}) });
// @ts-expect-error For a class, write { from: Class }
errorEnum("E", { A: IoError });

// A revived variant is one, even when the transport's types have dropped its `cause: undefined`.
declare const dropped: {
  $try: "err";
  value: {
    $try: "error";
    name: "ApiError";
    message: string;
    value: { tag: "NotFound"; id: string };
  };
};
expectTypeOf(
  tryApi(function* () {
    yield* resultFromPlain(dropped).unwrap();
  }),
).toEqualTypeOf<Result<void, ApiError>>();
