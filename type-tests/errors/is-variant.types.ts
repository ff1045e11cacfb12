import { expectTypeOf } from "expect-type";
import {
  type ErrorEnum,
  type FromPlain,
  type Plain,
  type SchemaError,
  type VariantOf,
} from "try-blocks";
import { errorEnum, isVariant, matchTag } from "try-blocks";
import { IoError, type Tagged, type TwinA } from "../support/fixtures.js";

const Pay = errorEnum("Pay", {
  Declined: () => ({}),
  Expired: {},
  Down: (status: number) => ({ status }),
  Io: { from: IoError },
});
const Book = errorEnum("Book", { Declined: () => ({}), Pay: { from: Pay } });
type Pay = VariantOf<typeof Pay>;
type Book = VariantOf<typeof Book>;
type Down = VariantOf<typeof Pay, "Down">;
type Declined = VariantOf<typeof Pay, "Declined">;
class Db extends Error {
  readonly tag = "Down";
}
type Others = Book | Db | IoError | TwinA | SchemaError | Tagged | "closed" | null;

export function inUnion(error: Pay | Others) {
  if (isVariant(error, Pay)) expectTypeOf(error).toEqualTypeOf<Pay>();
  else expectTypeOf(error).toEqualTypeOf<Others>();
  if (isVariant(error, Pay.Down)) expectTypeOf(error).toEqualTypeOf<Down>();
  else expectTypeOf(error).toEqualTypeOf<Exclude<Pay, Down> | Others>();
}

export function withNoFields(error: Pay | Book) {
  if (isVariant(error, Pay.Declined)) expectTypeOf(error).toEqualTypeOf<Declined>();
  else expectTypeOf(error).toEqualTypeOf<VariantOf<typeof Pay, "Expired" | "Down" | "Io"> | Book>();
}

export function partOfAnEnum(error: Down | Book) {
  if (isVariant(error, Pay)) return matchTag(error, { Down: ({ status }) => status });
  expectTypeOf(error).toEqualTypeOf<Book>();
  return isVariant(error, Book.Pay) && isVariant(error.cause, Pay.Down) && error.cause.status;
}

export function wide(
  caught: unknown,
  error: Error,
  untyped: any,
  some: Error | Down,
  tagged: { tag: string },
) {
  if (isVariant(caught, Pay)) expectTypeOf(caught).toEqualTypeOf<Pay>();
  else expectTypeOf(caught).toEqualTypeOf<unknown>();
  if (isVariant(error, Pay.Down)) expectTypeOf(error).toEqualTypeOf<Down>();
  else expectTypeOf(error).toEqualTypeOf<Error>();
  if (isVariant(untyped, Pay.Down)) expectTypeOf(untyped).toEqualTypeOf<Down>();
  if (isVariant(some, Pay)) expectTypeOf(some).toEqualTypeOf<Pay>();
  else expectTypeOf(some).toEqualTypeOf<Error>();
  if (isVariant(tagged, Pay.Down)) expectTypeOf(tagged).toEqualTypeOf<Down>();
}

type Sent<E> = FromPlain<Plain<E>>;
export function deserialized(error: Sent<Pay | Book>) {
  if (isVariant(error, Pay.Io))
    expectTypeOf(error).toEqualTypeOf<Sent<VariantOf<typeof Pay, "Io">>>();
  if (isVariant(error, Pay)) expectTypeOf(error).toEqualTypeOf<Sent<Pay>>();
  else expectTypeOf(error).toEqualTypeOf<Sent<Book>>();
}

export function lookAlike(
  error: Down | { name: "Pay"; tag: "Down"; message: string; status: number },
) {
  if (isVariant(error, Pay.Down)) expectTypeOf(error).toEqualTypeOf<Down>();
  else
    expectTypeOf(error).toEqualTypeOf<{
      name: "Pay";
      tag: "Down";
      message: string;
      status: number;
    }>();
}

export function generic<E, Known extends Pay>(error: E | Down, known: Known): E | number {
  if (isVariant(known, Pay.Down)) expectTypeOf(known.status).toEqualTypeOf<number>();
  return isVariant(error, Pay.Down) ? error.status : error;
}

function onlyOf<Name extends string, Causes, Sources>(
  Enum: ErrorEnum<Name, Causes, Sources>,
  error: unknown,
) {
  return isVariant(error, Enum) ? error : undefined;
}
expectTypeOf(onlyOf(Pay, 1)).toEqualTypeOf<Pay | undefined>();

export class Service {
  last: Pay | undefined;
  status() {
    return isVariant(this.last, Pay.Down) ? this.last.status : this.last?.tag;
  }
}
expectTypeOf(new Service().status()).toEqualTypeOf<
  number | "Declined" | "Expired" | "Io" | undefined
>();

declare const error: Pay;
// @ts-expect-error Pass an error enum, or one of its variants
isVariant(error, Db);
// @ts-expect-error Pass an error enum, or one of its variants
isVariant(error, RangeError);
// @ts-expect-error Pass an error enum, or one of its variants
isVariant(error, "Down");
// @ts-expect-error Pass an error enum, or one of its variants
isVariant(error, Pay.Down(503));
// @ts-expect-error Pass an error enum, or one of its variants
isVariant(Pay, error);
// @ts-expect-error Pass an error enum, or one of its variants
isVariant(error, Math.random() < 0.5 ? Pay : RangeError);

// A false answer for a choice of variants rules out none of them.
export function ofChoice<Key extends "Down" | "Io">(failure: Pay | null, key: Key) {
  for (const each of [Pay.Down, Pay.Declined])
    if (isVariant(failure, each)) expectTypeOf(failure.tag).toEqualTypeOf<"Down" | "Declined">();
    else expectTypeOf(failure?.tag).toEqualTypeOf<Pay["tag"] | undefined>();
  if (isVariant(failure, Pay[key])) expectTypeOf(failure.tag).toEqualTypeOf<"Down" | "Io">();
  else expectTypeOf(failure?.tag).toEqualTypeOf<Pay["tag"] | undefined>();
}

export function ofGenericChoice<One extends typeof Pay.Down | typeof Pay.Io>(
  failure: Pay,
  one: One,
) {
  if (!isVariant(failure, one)) expectTypeOf<typeof failure.tag>().toEqualTypeOf<Pay["tag"]>();
}

export function overlapping(answered: Error & { expose: boolean }) {
  if (isVariant(answered, Pay.Down))
    expectTypeOf([answered.status, answered.expose] as const).toEqualTypeOf<
      readonly [number, boolean]
    >();
}

declare function spy<Args extends unknown[], Made>(
  run: (...args: Args) => Made,
): (...args: Args) => Made;
expectTypeOf(spy(isVariant)(error, Pay.Down)).toEqualTypeOf<boolean>();
expectTypeOf(isVariant(error, JSON.parse(""))).toEqualTypeOf<boolean>();
