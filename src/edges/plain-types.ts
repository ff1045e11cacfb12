// What the plain form's writer and readers do to a type.
import type { Break, Continue, ControlFlow } from "../families/control-flow.js";
import type { None, Option, Some } from "../families/option.js";
import type { Err, Ok, Result } from "../families/result.js";
import type { AnyTrue } from "../support/type-tools.js";
import type { PlainForm } from "./plain-form.js";

type Primitive = string | number | bigint | boolean | symbol | null | undefined | void;

type BuiltIn = Result<unknown, unknown> | Option<unknown> | ControlFlow<unknown, unknown>;

// In a generic function these types stay unresolved and reach users' declaration files, which spell
// out a private alias and cannot name an exported one unless it is public. So each recursion goes
// through a public name, and the other exported aliases have `[…][0]`.

/** What `toPlain` returns. */
export type FormOf<Value> = [unknown extends Value ? PlainForm : Tagged<Value>][0];

type Tagged<Value> = Value extends { readonly ok: true; readonly value: infer Output }
  ? { readonly $try: "ok"; readonly value: Plain<Output> }
  : Value extends Err<infer E>
    ? { readonly $try: "err"; readonly value: Plain<E> }
    : Value extends Break<infer B>
      ? { readonly $try: "break"; readonly value: Plain<B> }
      : { readonly $try: "none"; readonly value?: undefined };

/** What is left to the transport. */
type Untouched =
  | Primitive
  | Function
  | RegExp
  | ReadonlyMap<unknown, unknown>
  | ReadonlySet<unknown>
  | ArrayBufferLike
  | View
  | { toJSON(): unknown };

/** A typed array or a `DataView`. A test of its `buffer` would be deferred where that is generic. */
type View = Omit<ArrayBufferView, "buffer"> & { readonly [Symbol.toStringTag]: string };

/** So is an object with a `toStringTag` that has no data in fields, as a promise has none. */
type IsOpaque<Value> = Value extends { readonly [Symbol.toStringTag]: string }
  ? [keyof Fields<Value>] extends [never]
    ? true
    : Value extends PromiseLike<unknown>
      ? true
      : false
  : false;

/**
 * What `toPlain` makes of a `Result`, an `Option` or a `ControlFlow`, or of a value inside one.
 * Test `$try` to narrow it.
 *
 * @example
 * ```ts
 * type Reply = Plain<Result<number, "low">>; // { readonly $try: "ok"; readonly value: number } | { readonly $try: "err"; readonly value: "low" }
 * ```
 */
export type Plain<Value> = unknown extends Value
  ? Value
  : Value extends BuiltIn
    ? Tagged<Value>
    : // Only a real error's type has `stack`. A record with a `name` and a `message` is no error.
      [Value, "stack"] extends [Error, keyof Value]
      ? PlainError<Value>
      : Value extends readonly (infer Item)[]
        ? Item[] extends Value
          ? Plain<Item>[]
          : { [Key in keyof Value]: Plain<Value[Key]> }
        : Value extends Untouched
          ? IsVoid<Value> extends true
            ? PlainVoid
            : Value
          : IsOpaque<Value> extends true
            ? Value
            : "$try" extends DeclaredKey<Value>
              ? { readonly $try: "object"; readonly value: WithBrand<Fields<Value>, Value> }
              : WithBrand<Fields<Value>, Value>;

/**
 * The form of `void`, which types that model JSON, such as Hono's, take for any value. They drop
 * `undefined` and functions. No value has the second member: it only lets a reader restore `void`.
 */
type PlainVoid = undefined | (void & (() => void));

/** That second member, or what Workers RPC makes of it: a stub that has the function's type under this key. */
type VoidMarker = NonNullable<PlainVoid> | { readonly __RPC_STUB_BRAND: void };

type IsVoid<Value> = void extends Value ? true : false;

type PlainError<E> = E extends Error
  ? {
      readonly $try: "error";
      readonly name: E["name"];
      readonly message: string;
      readonly value: ErrorFields<E extends { toJSON(): infer Json } ? JsonFields<Json> : E>;
    }
  : never;

/** One mapped type: for a generic error, a declaration file would print one inside another as invalid code. */
type ErrorFields<Data> = Data extends unknown
  ? {
      [
        Key in keyof Data as Key extends "name" | "message" | "stack" | symbol
          ? never
          : IfData<Data[Key], Key>
      ]: Plain<UrlAsText<Data[Key]>>;
    }
  : never;

/** The library has no types of the DOM or of Node, so it knows a `URL` by its shape. */
type UrlAsText<Field> = unknown extends Field
  ? Field
  : Field extends { href: string; searchParams: object; toJSON(): string }
    ? string
    : Field;

type JsonFields<Json> = Json extends Untouched | Promise<unknown> | readonly unknown[]
  ? { value: Json }
  : [keyof Json] extends [never]
    ? Record<string, unknown>
    : Json;

type DeclaredKey<Value> = keyof { [Key in keyof Value as string extends Key ? never : Key]: 0 };

/** Methods and symbol keys are not copied. */
type Fields<Value> = Value extends unknown
  ? {
      [Key in keyof Value as Key extends symbol ? never : IfData<Value[Key], Key>]: Plain<
        Value[Key]
      >;
    }
  : never;

type IfData<Field, Key> = unknown extends Field
  ? Key
  : [NonNullable<Field>] extends [never]
    ? Key
    : NonNullable<Field> extends Function
      ? never
      : Key;

/**
 * A brand exists only in types. The form has it as an optional key, so that one can still be written by hand,
 * and a reader requires it again. A declaration file can print `Omit` without importing the brand's symbol.
 */
type WithBrand<Copy, Value> =
  HasBrand<Value> extends true ? Copy & Partial<Omit<Value, string | number>> : Copy;

/** A mark that is a type parameter counts as no brand, so that the object's type still resolves. `Keys` is the gate. */
type HasBrand<Value, Keys extends keyof Value = Extract<keyof Value, symbol>> = [Keys] extends [
  never,
]
  ? false
  : AnyTrue<Keys, IsBrand<Keys, Value> extends true ? true : false>;

/** A brand is a literal under a required symbol, or a record of literals. Anything else there is data, and is not copied. */
type IsBrand<Key extends keyof Value, Value> = Key extends typeof Symbol.toStringTag
  ? false
  : {} extends Pick<Value, Key> | Value[Key]
    ? false
    : IsLiteral<
        Value[Key] extends Primitive | Function ? Value[Key] : Value[Key][keyof Value[Key]]
      >;

type IsLiteral<Mark> = [Mark] extends [Primitive]
  ? string extends Mark
    ? false
    : number extends Mark
      ? false
      : boolean extends Mark
        ? false
        : true
  : false;

/** The payload that a reader finds under `Tag`, if `Form` is known to be a success or a `Failure`. */
export type PayloadUnder<Form, Tag, Failure> = [
  unknown extends Form
    ? unknown
    : [Form] extends [{ readonly $try: "ok" | Failure }]
      ? FromPlain<ValueUnder<Form, Tag>>
      : unknown,
][0];

type ValueUnder<Form, Tag> = Form extends { readonly $try: infer Own }
  ? Tag extends Own
    ? "value" extends keyof Form
      ? Form["value"]
      : undefined
    : never
  : never;

/**
 * What the readers, such as `resultFromPlain`, make of a plain form or of a value inside one.
 *
 * @example
 * ```ts
 * type Received = FromPlain<Plain<Result<number, "low">>>; // Result<number, "low">
 * ```
 */
export type FromPlain<Form> = unknown extends Form ? Form : Read<Form, Form>;

/** The three successes have one form, so the failure beside one tells its family. */
type Read<Form, Whole> = Form extends { readonly $try: infer Tag; readonly value?: unknown }
  ? ReadTagged<Form, Tag, Form["value"], Whole>
  : Form extends readonly (infer Item)[]
    ? Item[] extends Form
      ? FromPlain<Item>[]
      : ReadFields<Form>
    : Form extends Untouched
      ? Form extends void | VoidMarker
        ? [Extract<Whole, VoidMarker>] extends [never]
          ? Form
          : void
        : Form
      : IsOpaque<Form> extends true
        ? Form
        : ReadRecord<Form>;

type ReadFields<Form> = Form extends unknown
  ? { [Key in keyof Form]: FromPlain<Form[Key]> }
  : never;

type ReadRecord<Form> = Form extends unknown
  ? HasBrand<Required<Form>> extends true
    ? { [Key in keyof Form as Exclude<Key, symbol>]: FromPlain<Form[Key]> } & Required<
        Omit<Form, string | number>
      >
    : ReadFields<Form>
  : never;

type ReadTagged<Form, Tag, Value, Whole> = Tag extends "ok"
  ? Has<Whole, "none"> extends true
    ? Some<FromPlain<Value>>
    : Has<Whole, "break"> extends true
      ? Continue<FromPlain<Value>>
      : Ok<FromPlain<Value>>
  : Tag extends "err"
    ? Err<FromPlain<Value>>
    : Tag extends "none"
      ? None
      : Tag extends "break"
        ? Break<FromPlain<Value>>
        : Tag extends "error"
          ? Error & { readonly name: Form["name" & keyof Form] } & ReadFields<Value> &
              LostCause<Value>
          : ReadRecord<Value>;

/** Types that model JSON drop the `cause: undefined` of a variant, which its enum's type requires. */
type LostCause<Fields> = "cause" extends keyof Fields
  ? unknown
  : "tag" extends keyof Fields
    ? { readonly cause: undefined }
    : unknown;

type Has<Whole, Tag> = [Extract<Whole, { readonly $try: Tag }>] extends [never] ? false : true;
