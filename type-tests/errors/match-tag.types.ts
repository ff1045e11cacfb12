import { expectTypeOf } from "expect-type";
import {
  Err,
  type ErrorVariant,
  type FromPlain,
  Ok,
  type Plain,
  type Result,
  type SchemaError,
  type VariantOf,
  errorEnum,
  matchTag,
} from "try-blocks";

const Api = errorEnum("Api", {
  Gone: (id: string) => ({ id }),
  Busy: () => ({}),
  Io: { from: RangeError },
});
type Api = VariantOf<typeof Api>;
type Gone = ReturnType<typeof Api.Gone>;
declare const error: Api;

expectTypeOf<VariantOf<typeof Api, "Gone">>().toEqualTypeOf<Gone>();
expectTypeOf<VariantOf<typeof Api, "Busy" | "Io">>().toEqualTypeOf<
  ErrorVariant<"Api", "Busy", undefined, never> | ErrorVariant<"Api", "Io", RangeError, RangeError>
>();
// @ts-expect-error does not satisfy the constraint
export type Typo = VariantOf<typeof Api, "Gonee">;

// Each handler gets its variant, `_` gets the rest, and the result is their union.
expectTypeOf(
  matchTag(error, { Gone: (gone) => gone, Busy: () => 503, Io: (io) => io.cause }),
).toEqualTypeOf<Gone | number | RangeError>();
expectTypeOf(matchTag(error, { Gone: (gone) => gone.id, _: (rest) => [rest] })).toEqualTypeOf<
  string | VariantOf<typeof Api, "Busy" | "Io">[]
>();
expectTypeOf(matchTag(error, { _: (rest) => rest.tag, Io: () => null })).toEqualTypeOf<
  "Gone" | "Busy" | null
>();
expectTypeOf(matchTag(error, { Gone: async () => 1, _: () => 1 })).toEqualTypeOf<
  number | Promise<number>
>();
declare const idOf: (error: Gone) => string;
const shared = { Gone: idOf, _: (): never => process.exit() };
declare const process: { exit(): never };
expectTypeOf(matchTag(error, shared)).toEqualTypeOf<string>();

// The context types what the handlers return.
export const level: "low" | "high" = matchTag(error, { Gone: () => "low", _: () => "high" });
export const recovered: Result<0, "gone"> = matchTag(error, {
  Gone: () => Err("gone"),
  _: () => Ok(0),
});
// @ts-expect-error Type 'string | number' is not assignable to type 'number'
export const wrong: number = matchTag(error, { Gone: () => "a", _: () => 1 });
declare const outcome: Result<number, Api>;
expectTypeOf(
  outcome.orElse((failure) => matchTag(failure, { Gone: () => Ok(0), _: (rest) => Err(rest) })),
).toEqualTypeOf<Result<number, VariantOf<typeof Api, "Busy" | "Io">>>();

// Any union with a literal tag will do.
declare const revived: FromPlain<Plain<Api>>;
expectTypeOf(matchTag(revived, { Gone: (gone) => gone.id, _: () => 0 })).toEqualTypeOf<
  string | number
>();
enum Kind {
  Up = "up",
}
declare const mixed:
  | { tag: "a" | "b"; size: 1 }
  | { tag: 404; size: 2 }
  | { tag: Kind.Up; size: 3 };
expectTypeOf(
  matchTag(mixed, {
    a: (a) => [a.tag, a.size] as const,
    b: (b) => b.size,
    404: (missing) => missing.size,
    [Kind.Up]: (up) => up.size,
  }),
).toEqualTypeOf<readonly ["a", 1] | 1 | 2 | 3>();
declare const open: { tag: string };
expectTypeOf(matchTag(open, { a: (a) => a.tag, _: () => 0 })).toEqualTypeOf<"a" | number>();
expectTypeOf(matchTag(JSON.parse(""), { Gone: () => 1 })).toEqualTypeOf<number>();

export function generic<E extends Api, Out>(failure: E, fallback: Out) {
  const id = matchTag(failure, { Gone: (gone) => gone.id, Busy: () => 1, Io: () => 2 });
  expectTypeOf(id).toEqualTypeOf<string | number>();
  const same: E | Out = matchTag(failure, { Gone: () => fallback, _: (rest) => rest });
  // @ts-expect-error { found: "Io"; }
  matchTag(failure, { Gone: () => 1, Busy: () => 2 });
  return same;
}

// @ts-expect-error This tag has no handler. Add one for it, or a _ handler for the rest." | { found: "Io"; }
matchTag(error, { Gone: (gone) => gone.id, Busy: () => 503 });
// @ts-expect-error check the spelling." | { found: "Gonee"; }
matchTag(error, { Gonee: (gone) => gone.id, _: () => 0 });
// @ts-expect-error This tag has no handler
matchTag(error, {});
// @ts-expect-error { found: string; }
matchTag(open, { a: () => 1 });
// @ts-expect-error is not assignable
matchTag(error, { Busy: idOf, _: () => 0 });
// @ts-expect-error The error cannot have this tag
matchTag(outcome, { Gone: () => 1, _: () => 0 });

// The members that have no tag go to `_`.
class DbError extends Error {
  readonly tag = "Db";
}
interface Coded {
  code: number;
}
type Untagged = SchemaError | Error | Coded | "closed" | null | undefined;
declare const layered: Api | DbError | Untagged;
expectTypeOf(matchTag(layered, { Gone: (gone) => [gone], _: () => 0 })).toEqualTypeOf<
  Gone[] | number
>();
expectTypeOf(
  matchTag(layered, { Gone: () => null, Db: () => null, _: (rest) => ({ rest }) }),
).toEqualTypeOf<{ rest: VariantOf<typeof Api, "Busy" | "Io"> | Untagged } | null>();
declare const checked: Result<number, Api | SchemaError>;
expectTypeOf(
  checked.orElse((failure) => matchTag(failure, { Gone: () => Ok(null), _: (rest) => Err(rest) })),
).toEqualTypeOf<Result<number | null, VariantOf<typeof Api, "Busy" | "Io"> | SchemaError>>();
declare const text: string, caught: unknown;
expectTypeOf(matchTag(text, { _: (rest) => rest })).toEqualTypeOf<string>();
expectTypeOf(matchTag(caught, { _: (rest) => [rest] })).toEqualTypeOf<unknown[]>();

// A member whose tag is optional may go either way.
declare const maybe: { tag: "a"; size: 1 } | { tag?: "a"; size: 2 } | { tag?: never; size: 3 };
expectTypeOf(matchTag(maybe, { a: (a) => a.size, _: () => null })).toEqualTypeOf<1 | 2 | null>();
expectTypeOf(matchTag(maybe, { a: () => null, _: (rest) => rest.size })).toEqualTypeOf<
  2 | 3 | null
>();

export function besideAny<E>(result: Result<number, Gone | E>): Result<number | null, E> {
  return result.orElse((failure) =>
    matchTag(failure, { Gone: () => Ok(null), _: (rest) => Err(rest) }),
  );
}
export function besideTagged<E extends Api>(failure: E | SchemaError): string | E | SchemaError {
  return matchTag(failure, { Gone: (gone) => gone.id, _: (rest) => rest });
}

declare const invalid: Gone | SchemaError;
// @ts-expect-error This error has no tag. Add a _ handler for it, or give it a tag." | { found: SchemaError; }
matchTag(invalid, { Gone: () => 404 });
// @ts-expect-error check the spelling." | { found: "Gonee"; }
matchTag(invalid, { Gonee: () => 404, _: () => 400 });
// @ts-expect-error The error cannot have this tag
matchTag(text, { Gone: () => 404, _: () => 400 });

// A wrapper passes its arguments on, and can read the tag.
export const logged = (...args: Parameters<typeof matchTag>) => {
  expectTypeOf(args[0].tag).toEqualTypeOf<string | number>();
  return matchTag(...args);
};
export const stub: typeof matchTag = (failure) => process.exit() ?? failure.tag;

// A type parameter that is partly tagged must be narrowed first.
type Sent = { tag: "a" } | { tag: "b" };
export function narrowed<E extends Sent | Error>(failure: E) {
  // @ts-expect-error is not assignable to parameter of type
  matchTag(failure, { _: () => 0 });
  if (failure instanceof Error) return;
  expectTypeOf(matchTag(failure, { a: () => null, _: (rest) => rest.tag })).toEqualTypeOf<
    string | number | null
  >();
}
export function narrowedToObject<E extends Sent | string>(failure: E) {
  if (typeof failure === "object")
    expectTypeOf(matchTag(failure, { a: () => 1, _: () => 0 })).toEqualTypeOf<number>();
}
export function besideError<E extends Error>(failure: E | Gone): E | number {
  return matchTag(failure, { Gone: () => 404, _: (rest) => rest });
}
