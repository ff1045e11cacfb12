import type { ControlFlow } from "../families/control-flow.js";
import type { Option } from "../families/option.js";
import type { Result } from "../families/result.js";
import { type VariantName, variantOf } from "../families/variant.js";
import {
  HIDDEN_ERROR_FIELDS,
  MAX_DEPTH,
  type PlainForm,
  isRecord,
  mapFields,
} from "./plain-form.js";

type BuiltIn = Result<unknown, unknown> | Option<unknown> | ControlFlow<unknown, unknown>;

const TAGS: Record<VariantName, PlainForm["$try"]> = {
  Success: "ok",
  Err: "err",
  None: "none",
  Break: "break",
};

/**
 * Data that survives `JSON.stringify` and `structuredClone`. Nested Try values and errors are
 * converted too. An error keeps its name, message, cause and own fields, but not its class or stack.
 *
 * @example
 * ```ts
 * const wire = JSON.stringify(toPlain(Ok(Some(1)))); // string
 * ```
 */
export function toPlain(value: BuiltIn): PlainForm {
  const variant = variantOf(value);
  if (variant) return encodeTry(value, variant, 0);
  throw new TypeError("toPlain needs a Result, an Option or a ControlFlow.", { cause: value });
}

function encodeTry(value: BuiltIn, variant: VariantName, depth: number): PlainForm {
  const payload = value.ok ? value.value : value.payload;
  const $try = TAGS[variant];
  return payload === undefined ? { $try } : { $try, value: encode(payload, depth + 1) };
}

function encode(value: unknown, depth: number): unknown {
  if (depth > MAX_DEPTH) {
    throw new TypeError(
      `toPlain met a cycle, or more than ${MAX_DEPTH} levels. Map the value to simpler data first.`,
    );
  }
  const encodeChild = (child: unknown): unknown => encode(child, depth + 1);
  const variant = variantOf(value);
  // Safe: only the built-in values have a variant.
  if (variant) return encodeTry(value as BuiltIn, variant, depth);
  if (Array.isArray(value)) return value.map(encodeChild);
  if (isError(value)) {
    return {
      $try: "error",
      name: value.name,
      message: value.message,
      value: mapFields(fieldsOf(value), encodeChild),
    };
  }
  if (!isRecord(value) || typeof value["toJSON"] === "function") return value;
  const fields = mapFields(value, encodeChild);
  // A user's own `$try` key must not be read as ours.
  return Object.hasOwn(fields, "$try") ? { $try: "object", value: fields } : fields;
}

function isError(value: unknown): value is Error {
  return value instanceof Error || Object.prototype.toString.call(value) === "[object Error]";
}

function fieldsOf(error: Error): object {
  const hidden = HIDDEN_ERROR_FIELDS.filter((key) => Object.hasOwn(error, key));
  const keys = [...Object.keys(error), ...hidden].filter(
    (key) => !["name", "message", "stack"].includes(key),
  );
  const fields = keys.map((key): [string, unknown] => [key, Reflect.get(error, key)]);
  // Some libraries put methods on each error, and `structuredClone` refuses a function.
  return Object.fromEntries(fields.filter(([, field]) => typeof field !== "function"));
}
