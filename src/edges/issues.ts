// A validator's issue as plain data. Validators attach the input, often all of it, to each issue.
import { isRecord } from "./plain-form.js";
import type { Memo, Walk } from "./walk.js";

/** Where validators keep the input, or a rendering of it. */
const INPUT_KEYS = ["input", "data", "value", "received", "actual"];

/** Where they keep the issues of each alternative of a union. */
const NESTING_KEYS = ["issues", "errors"];

/** valibot gives every issue all of these, even where they are `undefined`. */
const VALIBOT_KEYS = [
  "kind",
  "type",
  "input",
  "expected",
  "received",
  "message",
  "requirement",
  "path",
  "issues",
  "lang",
  "abortEarly",
  "abortPipeEarly",
];

// Issues are often passed on without a `SchemaError`. ArkType's classes are known by a method, which
// no parsed JSON has. valibot has no class, so nothing less than its whole shape will do.

export function isIssue(value: Record<PropertyKey, unknown>): boolean {
  if (value[" arkKind"] === "error") return typeof value["hasCode"] === "function";
  return (
    ["schema", "validation", "transformation"].some((kind) => value["kind"] === kind) &&
    VALIBOT_KEYS.every((key) => Object.hasOwn(value, key)) &&
    ["type", "received", "message"].every((key) => typeof value[key] === "string") &&
    ["path", "issues"].every((key) => value[key] === undefined || Array.isArray(value[key]))
  );
}

export function isIssueList(value: object): value is Iterable<object> {
  return " arkKind" in value && value[" arkKind"] === "errors" && Symbol.iterator in value;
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
    return plain === undefined || key === "path" ? [] : [[key, plain]];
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
