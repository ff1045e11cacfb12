import { isError } from "../errors/classes.js";
import { SchemaError, type SchemaIssue } from "../errors/schema-error.js";
import { Err, Ok, type Result } from "../families/result.js";
import { isThenable, misuse } from "../support/misuse.js";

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
