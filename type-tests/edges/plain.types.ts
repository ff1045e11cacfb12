import { expectTypeOf } from "expect-type";
import {
  type ControlFlow,
  Ok,
  type Option,
  type Plain,
  type PlainForm,
  type PlainFormError,
  type Result,
  type SchemaError,
  type VariantOf,
  controlFlowFromPlain,
  errorEnum,
  isResult,
  optionFromPlain,
  resultFromPlain,
  toPlain,
} from "try-blocks";
import {
  type IoError,
  type Tagged,
  failsWith,
  flow,
  io,
  maybe,
  tagged,
} from "../support/fixtures.js";

declare function okOf<T>(): Result<T, never>;
declare const untyped: any, form: PlainForm;
declare function sent<Form extends PlainForm>(form: Form): Extract<Form, { $try: "ok" }>["value"];
declare function failed<Form extends PlainForm>(
  form: Form,
): Extract<Form, { $try: "err" }>["value"];

// A client narrows the plain value as it is.
const reply = toPlain(tagged);
if (reply.$try === "ok") expectTypeOf(reply.value).toEqualTypeOf<number>();
else expectTypeOf(reply.value).toEqualTypeOf<Tagged>();
expectTypeOf(reply).toEqualTypeOf<Plain<Result<number, Tagged>>>();
expectTypeOf(toPlain(maybe).value).toEqualTypeOf<number | undefined>();
expectTypeOf(toPlain(untyped)).toEqualTypeOf<PlainForm>();

// An error is no longer of its class, and an instance has no methods.
const error = failed(toPlain(io));
expectTypeOf([error.$try, error.value.kind] as const).toEqualTypeOf<readonly ["error", "io"]>();
expectTypeOf<
  Extract<keyof typeof error.value, "kind" | "cause" | "name" | "stack">
>().toEqualTypeOf<"kind" | "cause">();
expectTypeOf(
  failed(toPlain(failsWith<SchemaError>())).value.issues[0]!.message,
).toEqualTypeOf<string>();
expectTypeOf(
  failed(toPlain(failsWith<Error & { secret: 1; toJSON(): { status: number } }>())).value,
).toEqualTypeOf<{ status: number }>();
declare class User {
  name: string;
  joined: Date;
  protected secret: string;
  greet(): string;
}
expectTypeOf(sent(toPlain(okOf<User[]>()))).toEqualTypeOf<{ name: string; joined: Date }[]>();
expectTypeOf(sent(toPlain(okOf<{ name: string; message: string }>()))).toEqualTypeOf<{
  name: string;
  message: string;
}>();
expectTypeOf(sent(toPlain(okOf<[Option<1>, Map<1, 2>]>()))).toEqualTypeOf<
  [Plain<Option<1>>, Map<1, 2>]
>();
expectTypeOf(sent(toPlain(okOf<{ $try: 1 }>()))).toEqualTypeOf<{
  readonly $try: "object";
  readonly value: { $try: 1 };
}>();
expectTypeOf(sent(toPlain(okOf<Record<string, unknown>>()))).toEqualTypeOf<{
  [key: string]: unknown;
}>();
type Json = string | Json[] | { [key: string]: Json };
export const json: Json = resultFromPlain(toPlain(okOf<Json>())).unwrap().unwrap();

// A reader gives the typed value back.
expectTypeOf(resultFromPlain(reply)).toEqualTypeOf<
  Result<Result<number, Tagged>, PlainFormError>
>();
expectTypeOf(optionFromPlain(toPlain(maybe)).unwrap()).toEqualTypeOf<Option<number>>();
expectTypeOf(controlFlowFromPlain(toPlain(flow)).unwrap()).toEqualTypeOf<
  ControlFlow<string, number>
>();
expectTypeOf(
  resultFromPlain(toPlain(Ok({ found: maybe, when: new Date() })))
    .unwrap()
    .unwrap(),
).toEqualTypeOf<{ found: Option<number>; when: Date }>();
const DoorError = errorEnum("DoorError", { Locked: {}, Key: { message: (n: number) => `${n}` } });
const revived = resultFromPlain(toPlain(failsWith<VariantOf<typeof DoorError>>()))
  .unwrap()
  .unwrapErr();
expectTypeOf(revived.name).toEqualTypeOf<"DoorError">();
if (revived.tag === "Key") expectTypeOf(revived.cause).toEqualTypeOf<number>();
declare class Loud extends Error {
  shout(): string;
}
// @ts-expect-error Property 'shout' does not exist
resultFromPlain(toPlain(failsWith<Loud>())).unwrap().unwrapErr().shout();

// Input that says nothing of its payloads gives unknown ones.
expectTypeOf(resultFromPlain(untyped).unwrap()).toEqualTypeOf<Result<unknown, unknown>>();
expectTypeOf(resultFromPlain(form).unwrap()).toEqualTypeOf<Result<unknown, unknown>>();
export const generic = <T, E>(result: Result<T, E>): PlainForm => toPlain(result);
export const bounded = <R extends Result<unknown, Error>>(result: R): PlainForm => toPlain(result);
export const reread = <Form>(plain: Form): Result<unknown, unknown> =>
  resultFromPlain(plain).unwrap();

declare const either: Result<string, IoError> | string;
if (isResult(either)) expectTypeOf(either).toEqualTypeOf<Result<string, IoError>>();

// Types that model JSON drop `undefined` and functions, and take any other stranger for any value.
type Modelled<Value> = Value extends string | number
  ? Value
  : Value extends undefined | Function
    ? undefined
    : Value extends object
      ? { [Key in keyof Value]: Modelled<Value[Key]> }
      : unknown;
declare const removed: Plain<Result<void, "locked">>, modelled: Modelled<typeof removed>;
expectTypeOf(resultFromPlain(removed).unwrap()).toEqualTypeOf<Result<void, "locked">>();
expectTypeOf(resultFromPlain(modelled).unwrap()).toEqualTypeOf<Result<undefined, "locked">>();

// Workers RPC types each function as a stub.
type OverRpc<Value> = Value extends Function
  ? (() => Promise<void>) & { __RPC_STUB_BRAND: Value }
  : Value extends void | string
    ? Value
    : { [Key in keyof Value]: OverRpc<Value[Key]> };
declare const called: OverRpc<typeof removed>, all: OverRpc<Plain<Result<void[], "locked">>>;
expectTypeOf(resultFromPlain(called).unwrap()).toEqualTypeOf<Result<void, "locked">>();
expectTypeOf(resultFromPlain(all).unwrap()).toEqualTypeOf<Result<void[], "locked">>();
expectTypeOf(resultFromPlain(toPlain(okOf<object | undefined>())).unwrap().unwrap()).toEqualTypeOf<
  object | undefined
>();

// A brand exists only in types, so it comes back. Data under a symbol does not.
declare const mark: unique symbol;
type Point = { x: number } & { readonly [mark]: { Point: true } };
declare const point: Result<Point, "off">;
export const sameBrand: typeof point = resultFromPlain(toPlain(point)).unwrap();
expectTypeOf(resultFromPlain(toPlain(point)).unwrap().unwrap()[mark]).toEqualTypeOf<{
  Point: true;
}>();
expectTypeOf<Plain<{ x: number; [mark]: string }>>().toEqualTypeOf<{ x: number }>();
expectTypeOf<Plain<{ x: number; [mark]: object }>>().toEqualTypeOf<{ x: number }>();
expectTypeOf<Plain<{ x: number; [mark]: unknown }>>().toEqualTypeOf<{ x: number }>();
expectTypeOf<Plain<{ x: number; [mark]?: "cached" }>>().toEqualTypeOf<{ x: number }>();
declare const users: Result<{ id: string; readonly [mark]: "User" }[], "off">;
export const sameBrands: typeof users = resultFromPlain(toPlain(users)).unwrap();
export const byHand: Plain<typeof point> = { $try: "ok", value: { x: 1 } };

// A `Symbol.toStringTag` does not keep an instance from being converted.
declare class TaggedJob {
  outcome: Result<number, "low">;
  get [Symbol.toStringTag](): string;
}
expectTypeOf<Plain<TaggedJob>>().toEqualTypeOf<{ outcome: Plain<Result<number, "low">> }>();
expectTypeOf<Plain<Promise<number>>>().toEqualTypeOf<Promise<number>>();

// A record with the fields of a typed array is not one.
type Packet = { buffer: ArrayBuffer; byteLength: number; byteOffset: number; id: Option<number> };
expectTypeOf<Plain<Packet>["id"]>().toEqualTypeOf<Plain<Option<number>>>();
expectTypeOf<Plain<Uint8Array>>().toEqualTypeOf<Uint8Array>();
expectTypeOf<Plain<DataView>>().toEqualTypeOf<DataView>();

// In an error, a `URL` is sent as its text.
expectTypeOf<Plain<Error & { url: URL }>["value"]["url"]>().toEqualTypeOf<string>();

// A type parameter under a symbol key, or as a view's buffer, does not leave the form unresolved.
type Ref<Entity> = { id: string; readonly [mark]?: Entity };
export const copyRef = <Entity>(ref: Result<Ref<Entity>, "off">): typeof ref =>
  resultFromPlain(toPlain(ref)).unwrap();
export function idOf<Entity>(ref: Result<Required<Ref<Entity>>, "off">) {
  expectTypeOf(resultFromPlain(toPlain(ref)).unwrap().unwrap().id).toEqualTypeOf<string>();
}
type Bytes<Buffer> = Omit<Uint8Array, "buffer"> & { readonly buffer: Buffer };
export const copyBytes = <Buffer extends ArrayBufferLike>(
  bytes: Result<Bytes<Buffer>, "off">,
): typeof bytes => resultFromPlain(toPlain(bytes)).unwrap();
