// The code of the values that generated calls are given.
import fc from "fast-check";

export type Code = fc.Arbitrary<string>;

/** A template whose holes are drawn. */
export function code(texts: TemplateStringsArray, ...holes: Code[]): Code {
  return fc.tuple(...holes).map((drawn) => String.raw({ raw: texts }, ...drawn));
}

export function oneOf(...choices: (string | Code)[]): Code {
  return fc.oneof(...choices.map((each) => (typeof each === "string" ? fc.constant(each) : each)));
}

/** One of the words of `text`. */
export const word = (text: string): Code => oneOf(...text.trim().split(/\s+/));

/** One to three of them. Each `#` in one becomes its place, to tell callbacks apart. */
export function several(item: Code, separator = ", "): Code {
  return fc
    .array(item, { minLength: 1, maxLength: 3 })
    .map((items) => items.map((each, at) => each.replaceAll("#", String(at))).join(separator));
}

const primitive = word(`7 -1 NaN 5n "" "oops" false null undefined Symbol.iterator`);

const data = oneOf(
  "[1, [2]]",
  '({ code: "ENOENT" })',
  '({ $try: "ok" })',
  "({ toJSON: () => 1 })",
  '({ kind: "schema", input: 1, expected: "a", received: "b", message: "c" })',
  "Object.create(null)",
  "new Date(5)",
  "new Set([1])",
  'new Map([["a", 1]])',
  "new Number(3)",
  "new Point()",
  'foreign("({ list: [1] })")',
  'Ok("inner")',
  "Err(2)",
  "None",
);

const error = oneOf(
  'new Error("plain")',
  'new Error("outer", { cause: new IoError("inner") })',
  'new SyntaxError("syntax")',
  'new IoError("io")',
  'new DiskError("disk")',
  'new DbError("db")',
  'new AggregateError([new IoError("one")], "many")',
  'new DOMException("late", "TimeoutError")',
  'new SchemaError([{ message: "too low", path: ["age"] }])',
  'StoreError.Missing("port")',
  "StoreError.Locked()",
  'StoreError.Db(new DbError("db"))',
  'StoreError.Io(new DiskError("disk"))',
  "AppError.Store(StoreError.Locked())",
);

export const payload = oneOf(
  primitive,
  data,
  error,
  oneOf(code`revived(${error})`, code`revived(${error})`, `foreign("new SyntaxError('far')")`),
);

/** What `from` and `only` take. */
export const source = word(`
  Error SyntaxError AggregateError DOMException SchemaError IoError DiskError DbError Point Negative
  String Number BigInt Boolean Symbol Object StoreError StoreError.Missing StoreError.Db AppError
  isString hasCode`);

export const result = code`${word("Ok Err")}(${payload})`;
export const option = oneOf(code`Some(${payload})`, "None");
export const flow = code`${word("Continue Break")}(${payload})`;
export const tryValue = oneOf(result, option, flow);

/** The value itself, or a promise of it. */
export const soon = (value: Code): Code =>
  oneOf(value, code`Promise.resolve(${value})`, code`thenable(${value})`);

export const issue = oneOf(
  '{ message: "required" }',
  '{ message: "too low", path: ["user", "age"], input: 3, minimum: 18 }',
  '{ message: "not text", path: [{ key: "tags" }, { key: 0 }] }',
);
