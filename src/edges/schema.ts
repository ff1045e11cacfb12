import { isError } from "../errors/classes.js";
import { Err, Ok, type Result } from "../families/result.js";
import { shareInstances } from "../support/instances.js";
import { isThenable, misuse } from "../support/misuse.js";
import { keyOf, plainIssue } from "./issues.js";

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
 * Input that a validator refused. The message lists the issues, each after its path.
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
    super(Array.from(issues, describe).join("; "));
    this.issues = issues;
  }

  /** What JSON and `toPlain` send: each issue's message, path and plain details, but not the input. */
  toJSON(): { name: "SchemaError"; message: string; issues: PlainIssue[] } {
    // Safe: `plainIssue` keeps the message, and makes the path one of keys.
    return {
      name: this.name,
      message: this.message,
      issues: Array.from(this.issues, plainIssue) as PlainIssue[],
    };
  }
}
shareInstances(SchemaError, "SchemaError");

function describe({ path = [], message }: SchemaIssue): string {
  const keys = Array.from(path, keyOf);
  return keys.length > 0 ? `${keys.join(".")}: ${message}` : message;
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
  return toResult(await validate(schema, input));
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
