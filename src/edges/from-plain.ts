import { Break, type ControlFlow } from "../families/control-flow.js";
import { None, type Option } from "../families/option.js";
import { Err, Ok, type Result } from "../families/result.js";
import { HIDDEN_ERROR_FIELDS, MAX_DEPTH, isRecord, mapFields } from "./plain-form.js";
import { tryCatch } from "./try-catch.js";

/**
 * Data that is not the plain form of the family asked for. The message says where, and why.
 *
 * @example
 * ```ts
 * const refusal = optionFromPlain("text").unwrapErr(); // PlainFormError
 * ```
 */
export class PlainFormError extends Error {
  override readonly name = "PlainFormError";
}

/**
 * Reads back the `Result` that `toPlain` wrote. The outer result says whether the data was one.
 *
 * @example
 * ```ts
 * const reply = resultFromPlain(JSON.parse('{"$try":"ok","value":1}')); // Result<Result<unknown, unknown>, PlainFormError>
 * ```
 */
export function resultFromPlain(plain: unknown): Result<Result<unknown, unknown>, PlainFormError> {
  return read(plain, "a Result", "err");
}

/**
 * Reads back the `Option` that `toPlain` wrote.
 *
 * @example
 * ```ts
 * const reply = optionFromPlain({ $try: "none" }); // Result<Option<unknown>, PlainFormError>
 * ```
 */
export function optionFromPlain(plain: unknown): Result<Option<unknown>, PlainFormError> {
  return read(plain, "an Option", "none");
}

/**
 * Reads back the `ControlFlow` that `toPlain` wrote.
 *
 * @example
 * ```ts
 * const reply = controlFlowFromPlain({ $try: "break", value: 1 }); // Result<ControlFlow<unknown, unknown>, PlainFormError>
 * ```
 */
export function controlFlowFromPlain(
  plain: unknown,
): Result<ControlFlow<unknown, unknown>, PlainFormError> {
  return read(plain, "a ControlFlow", "break");
}

function read<Value>(
  plain: unknown,
  family: string,
  failureTag: string,
): Result<Value, PlainFormError> {
  if (!isRecord(plain) || (plain["$try"] !== "ok" && plain["$try"] !== failureTag)) {
    const expected = `an object whose "$try" is "ok" or "${failureTag}"`;
    return Err(
      new PlainFormError(
        `Not the plain form of ${family}: expected ${expected}, as toPlain writes.`,
      ),
    );
  }
  const decoded = tryCatch((): unknown => decode(plain, []), { only: PlainFormError });
  // Safe: the tag is one of the family's two, and the payloads stay `unknown`.
  return decoded as Result<Value, PlainFormError>;
}

type Path = readonly (string | number)[];

function malformed(path: Path, problem: string): PlainFormError {
  return new PlainFormError(
    `Malformed plain form at ${JSON.stringify(path.slice(0, 20))}: ${problem}.`,
  );
}

function decode(value: unknown, path: Path): unknown {
  if (path.length > MAX_DEPTH) throw malformed(path, `it has more than ${MAX_DEPTH} levels`);
  if (Array.isArray(value)) return value.map((item, index) => decode(item, [...path, index]));
  if (!isRecord(value)) return value;
  return Object.hasOwn(value, "$try") ? decodeTagged(value, path) : decodeFields(value, path);
}

function decodeFields(fields: unknown, path: Path): Record<string, unknown> {
  if (!isRecord(fields)) throw malformed(path, '"value" must be an object');
  return mapFields(fields, (field, key) => decode(field, [...path, key]));
}

function decodeTagged(node: Record<string, unknown>, path: Path): unknown {
  const tag = node["$try"];
  const allowed = tag === "none" ? [] : tag === "error" ? ["name", "message", "value"] : ["value"];
  const extra = Object.keys(node).find((key) => key !== "$try" && !allowed.includes(key));
  if (extra !== undefined) throw malformed(path, `unexpected key ${JSON.stringify(extra)}`);
  const payload = (): unknown => decode(node["value"], [...path, "value"]);
  switch (tag) {
    case "ok":
      return Ok(payload());
    case "err":
      return Err(payload());
    case "none":
      return None;
    case "break":
      return Break(payload());
    case "object":
      return decodeFields(node["value"], path);
    case "error":
      return decodeError(node, path);
    default:
      throw malformed(path, '"$try" must be "ok", "err", "none", "break", "error" or "object"');
  }
}

function decodeError({ name, message, value }: Record<string, unknown>, path: Path): Error {
  if (typeof name !== "string" || typeof message !== "string") {
    throw malformed(path, 'an error needs a "name" and a "message" that are text');
  }
  const error = new Error(message);
  for (const [key, field] of Object.entries({ ...decodeFields(value, path), name })) {
    const enumerable = key !== "name" && !HIDDEN_ERROR_FIELDS.includes(key);
    Object.defineProperty(error, key, {
      value: field,
      enumerable,
      writable: true,
      configurable: true,
    });
  }
  return error;
}
