// A validator's issue as plain data. Validators attach the input, often all of it, to each issue.
import { isRecord } from "./plain-form.js";

/** Where validators keep the input, or a rendering of it. */
const INPUT_KEYS = ["input", "data", "value", "received", "actual"];

/** Where they keep the issues of each alternative of a union. */
const NESTING_KEYS = ["issues", "errors"];

/** Whether this is an issue of valibot or ArkType, which are often passed on without a `SchemaError`. */
export function isIssueWithInput(value: Record<string, unknown>): boolean {
  return (
    value[" arkKind"] === "error" ||
    (["schema", "validation", "transformation"].some((kind) => value["kind"] === kind) &&
      ["input", "expected", "received", "message"].every((key) => key in value))
  );
}

/** Whether this is ArkType's list of issues, which is no array. */
export function isIssueList(value: object): value is Iterable<unknown> {
  return " arkKind" in value && value[" arkKind"] === "errors";
}

/** The message, the path as keys, and the details that are plain. Never the input. */
export function plainIssue(issue: object): Record<string, unknown> {
  const details = Object.entries(issue).flatMap(([key, detail]): [string, unknown][] => {
    const plain = NESTING_KEYS.includes(key) ? nestedIssues(detail) : plainDetail(key, detail);
    return plain === undefined || key === "path" ? [] : [[key, plain]];
  });
  // Safe: Standard Schema gives every issue these two, which may be getters.
  const { message, path } = issue as { message?: unknown; path?: Iterable<unknown> };
  return {
    ...Object.fromEntries(details),
    message,
    ...(path && { path: Array.from(path, keyOf) }),
  };
}

function nestedIssues(nested: unknown): unknown {
  if (Array.isArray(nested)) return Array.from(nested, nestedIssues);
  return isRecord(nested) ? plainIssue(nested) : undefined;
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
