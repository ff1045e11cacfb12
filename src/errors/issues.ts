// A validator's issue as plain data. Validators attach the input, often all of it, to each issue.
import { type Memo, type Walk, isRecord } from "../support/walk.js";

/** Where validators keep the input, or a rendering of it. */
const INPUT_KEYS = ["input", "data", "value", "received", "actual"];

/** Where they keep the issues of each alternative of a union. */
const NESTING_KEYS = ["issues", "errors"];

const VALIBOT_KINDS: readonly unknown[] = ["schema", "validation", "transformation"];

// Issues are often passed on without a `SchemaError`. ArkType's classes are known by a method, which
// no parsed JSON has. valibot has no class. Its `abortPipeEarly` survives a copy of an issue, and is
// in no ordinary record.

export function isIssue(value: Record<PropertyKey, unknown>): boolean {
  if (value[" arkKind"] === "error") return typeof value["hasCode"] === "function";
  return (
    VALIBOT_KINDS.includes(value["kind"]) &&
    Object.hasOwn(value, "abortPipeEarly") &&
    ["input", "expected", "received", "message"].every((key) => key in value)
  );
}

export function isIssueList(value: object): value is Iterable<object> {
  return " arkKind" in value && value[" arkKind"] === "errors" && Symbol.iterator in value;
}

/** The issues of zod 4's error, which are not enumerable. It is known by its brand, as `instanceof` knows it. */
export function hiddenIssuesOf(value: object, walk: Walk): { issues: unknown[] } | undefined {
  const { value: issues, enumerable } = Object.getOwnPropertyDescriptor(value, "issues") ?? {};
  if (enumerable || !Array.isArray(issues)) return undefined;
  // Safe: each step is optional.
  const { _zod: brand } = value as { _zod?: { traits?: ReadonlySet<string> } };
  if (!brand?.traits?.has("$ZodError")) return undefined;
  const plain = issues.map((issue) => plainIssue(issue, walk));
  // An application's `params` may hold a bigint, which must not make the error impossible to send.
  const text = JSON.stringify(plain, (_key, detail) =>
    typeof detail === "bigint" ? String(detail) : detail,
  );
  return { issues: JSON.parse(text) };
}

/** The message, the path as keys, and the details that are plain. Never the input. */
export function plainIssue(
  issue: object,
  walk: Walk,
  memo: Memo = new Map(),
): Record<string, unknown> {
  const nestedIssues = (nested: unknown): unknown => {
    if (!Array.isArray(nested) && !isRecord(nested)) return undefined;
    return walk.once(memo, nested, () =>
      Array.isArray(nested)
        ? nested.map((item, index) => walk.descend(index, item, nestedIssues))
        : plainIssue(nested, walk, memo),
    );
  };
  const details = Object.entries(issue).flatMap(([key, detail]): [string, unknown][] => {
    const plain = NESTING_KEYS.includes(key)
      ? walk.descend(key, detail, nestedIssues)
      : plainDetail(key, detail);
    return plain === undefined || (key === "path" && Array.isArray(detail)) ? [] : [[key, plain]];
  });
  // Safe: Standard Schema gives every issue these two, which may be getters.
  const { message, path } = issue as { message?: unknown; path?: unknown };
  return {
    ...Object.fromEntries(details),
    message,
    ...(Array.isArray(path) && { path: [...path].map(keyOf) }),
  };
}

function plainDetail(key: string, detail: unknown): unknown {
  if (INPUT_KEYS.includes(key)) return undefined;
  // zod's `params` are the application's own.
  if (isScalar(detail) || key === "params") return detail;
  if (typeof detail === "bigint") return String(detail);
  return Array.isArray(detail) && detail.every(isScalar) ? [...detail] : undefined;
}

function isScalar(value: unknown): boolean {
  return value === null || ["string", "number", "boolean"].includes(typeof value);
}

/** The key of a path's segment. The key of a `Map` can be any part of the input, so it is not shown. */
export function keyOf(segment: unknown): string | number {
  const key = isRecord(segment) ? segment["key"] : segment;
  if (typeof key === "string" || typeof key === "number") return key;
  return Object(key) === key ? "[object]" : String(key);
}
