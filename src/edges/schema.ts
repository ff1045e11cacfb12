import { isError } from "../errors/classes.js";
import { Err, Ok, type Result } from "../families/result.js";
import { shareInstances } from "../support/instances.js";
import { isThenable, misuse } from "../support/misuse.js";
import { keyOf, plainIssue } from "./issues.js";
import { writingWalk } from "./walk.js";

/** One thing that a validator found wrong. */
export interface SchemaIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

type PlainIssue = { [detail: string]: unknown; message: string; path?: (string | number)[] };

interface Outcome {
  readonly value?: unknown;
  readonly issues?: readonly SchemaIssue[] | undefined;
}

/** The part of Standard Schema, version 1, that is read here. */
interface Schema<Output> {
  readonly "~standard": {
    readonly validate: (input: unknown) => Outcome | Promise<Outcome>;
    readonly types?: { readonly output: Output } | undefined;
  };
}

/**
 * Input that a validator refused. The message lists the first issues on one line, each after its path.
 *
 * @example
 * ```ts
 * const text = new SchemaError([{ path: ["user", "age"], message: "too low" }]).message; // string
 * ```
 */
export class SchemaError extends Error {
  override readonly name = "SchemaError";
  /** The issues, as the validator gave them. */
  readonly issues: readonly SchemaIssue[];

  constructor(issues: readonly SchemaIssue[]) {
    super(summaryOf([...issues]));
    this.issues = issues;
  }

  /** What JSON and `toPlain` send: each issue's message, path and plain details, but not the input. */
  toJSON(): { name: "SchemaError"; message: string; issues: PlainIssue[] } {
    const walk = writingWalk("SchemaError");
    // Safe: `plainIssue` keeps the message, and makes the path one of keys.
    const issues = Array.from(this.issues, (issue) => plainIssue(issue, walk) as PlainIssue);
    return { name: this.name, message: this.message, issues };
  }
}
shareInstances(SchemaError, "SchemaError");

/** Room for dozens of issues. The input decides how many there are, and how long. */
const MAX_SUMMARY = 2000;

/** What could start a line in a log, steer a terminal or reorder text. */
// oxlint-disable-next-line no-control-regex -- It finds them.
const CONTROL = /[\0-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g;

function summaryOf(issues: readonly SchemaIssue[]): string {
  let summary = "";
  for (const [index, issue] of issues.entries()) {
    summary += (index > 0 ? "; " : "") + describe(issue).replace(CONTROL, escaped);
    if (summary.length <= MAX_SUMMARY) continue;
    const start = summary.slice(0, MAX_SUMMARY).replace(/[\ud800-\udbff]$/, "");
    return `${start}… (issues in all: ${issues.length})`;
  }
  return summary;
}

function describe({ path = [], message }: SchemaIssue): string {
  const keys = [...path].map(keyOf);
  return keys.length > 0 ? `${keys.join(".")}: ${message}` : `${message}`;
}

function escaped(character: string): string {
  const code = character.charCodeAt(0).toString(16).padStart(4, "0");
  return character === "\n" ? "\\n" : `\\u${code}`;
}

/**
 * Validates with any Standard Schema validator, such as zod or valibot.
 *
 * @example
 * ```ts
 * import * as z from "zod";
 *
 * const age = fromSchema(z.number(), 36); // Result<number, SchemaError>
 * ```
 */
export function fromSchema<Output>(
  schema: Schema<Output>,
  input: unknown,
): Result<Output, SchemaError> {
  const outcome = validate(schema, input);
  if (!isThenable(outcome)) return toResult(outcome);
  // The TypeError is the failure to report. The abandoned validation must not add a second.
  Promise.resolve(outcome).catch(() => undefined);
  rethrowHidden(schema, input);
  throw new TypeError("This schema is async. Use fromSchemaAsync.");
}

/** zod answers with a promise when a sync check throws, too. Its own sync method shows which it was. */
function rethrowHidden(schema: object, input: unknown): void {
  if (!("safeParse" in schema) || typeof schema.safeParse !== "function") return;
  try {
    schema.safeParse(input);
  } catch (exception) {
    if (!(isError(exception) && /synchronous parse/i.test(exception.message))) throw exception;
  }
}

/**
 * As `fromSchema`, for a validator with async checks.
 *
 * @example
 * ```ts
 * import * as z from "zod";
 *
 * const name = await fromSchemaAsync(z.string().refine(async () => true), "Ada"); // Result<string, SchemaError>
 * ```
 */
export async function fromSchemaAsync<Output>(
  schema: Schema<Output>,
  input: unknown,
): Promise<Result<Output, SchemaError>> {
  if (!isZod(schema)) return toResult(await validate(schema, input));
  const { data, error } = await schema.safeParseAsync(input);
  return toResult({ value: data, issues: error?.issues });
}

interface Zod {
  safeParseAsync(input: unknown): Promise<{ data?: unknown; error?: Outcome }>;
}

/**
 * zod's `validate` tries a sync parse first. That runs an async check twice, and leaves the first
 * run's rejection unhandled, which ends a Node process. A plain object that copies a schema may have its own `validate`.
 */
function isZod(schema: Schema<unknown>): schema is Schema<unknown> & Zod {
  const { vendor } = Object(schema?.["~standard"]);
  return vendor === "zod" && "safeParseAsync" in schema && schema.constructor !== Object;
}

function validate(schema: Schema<unknown>, input: unknown): Outcome | Promise<Outcome> {
  if (typeof schema?.["~standard"]?.validate === "function")
    return schema["~standard"].validate(input);
  return misuse("Expected a Standard Schema validator first, and the input second.", schema);
}

function toResult<Output>({ value, issues }: Outcome): Result<Output, SchemaError> {
  // Safe: a validator that reports no issues gives its output type.
  return issues ? Err(new SchemaError(issues)) : Ok(value as Output);
}
