import { PlainFormError } from "../errors/plain-form-error.js";
import { Break, type ControlFlow } from "../families/control-flow.js";
import { None, type Option } from "../families/option.js";
import { Err, Ok, type Result } from "../families/result.js";
import { REVIVED } from "../support/shared-keys.js";
import { type Memo, Walk, fieldsOf, isRecord } from "../support/walk.js";
import { HIDDEN_ERROR_FIELDS, hasOwnForm } from "./plain-form.js";
import type { PayloadUnder } from "./plain-types.js";
import { tryCatch } from "./try-catch.js";

/**
 * Reads back the `Result` that `toPlain` wrote. The outer result says whether the data was one.
 * A typed form gives a typed value, and any other gives `unknown` payloads.
 *
 * @example
 * ```ts
 * const reply = resultFromPlain(JSON.parse('{"$try":"ok","value":1}')); // Result<Result<unknown, unknown>, PlainFormError>
 * ```
 */
export function resultFromPlain<Form = unknown>(
  plain: Form,
): Result<
  Result<PayloadUnder<Form, "ok", "err">, PayloadUnder<Form, "err", "err">>,
  PlainFormError
> {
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
export function optionFromPlain<Form = unknown>(
  plain: Form,
): Result<Option<PayloadUnder<Form, "ok", "none">>, PlainFormError> {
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
export function controlFlowFromPlain<Form = unknown>(
  plain: Form,
): Result<
  ControlFlow<PayloadUnder<Form, "break", "break">, PayloadUnder<Form, "ok", "break">>,
  PlainFormError
> {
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
  const decoded = tryCatch((): unknown => new Reader().read(plain), { only: PlainFormError });
  // Safe: the tag is one of the family's two, and the payloads' types are those of the form.
  return decoded as Result<Value, PlainFormError>;
}

class Reader {
  private readonly memo: Memo = new Map();
  private readonly walk: Walk = new Walk(
    (place, problem) => new PlainFormError(`Malformed plain form at ${place}: ${problem}.`),
  );

  readonly read = (value: unknown): unknown => {
    if (typeof value !== "object") return value;
    if (Array.isArray(value)) return this.walk.once(this.memo, value, this.readItems);
    if (!isRecord(value) || hasOwnForm(value)) return value;
    return this.walk.once(this.memo, value, this.readRecord);
  };

  private readonly readItems = (items: unknown[]): unknown[] =>
    items.map((item, index) => this.walk.descend(index, item, this.read));

  private readonly readRecord = (record: Record<string, unknown>): unknown =>
    Object.hasOwn(record, "$try") ? this.readTagged(record) : this.readFields(record);

  private readFields(fields: unknown): Record<string, unknown> {
    if (!isRecord(fields)) this.walk.refuse('"value" must be an object');
    return this.walk.descendEach(fieldsOf(fields), this.read);
  }

  private readTagged(node: Record<string, unknown>): unknown {
    const { $try: tag, value } = node;
    const allowed =
      tag === "none" ? [] : tag === "error" ? ["name", "message", "value"] : ["value"];
    const extra = Object.keys(node).find((key) => key !== "$try" && !allowed.includes(key));
    if (extra !== undefined) this.walk.refuse(`unexpected key ${JSON.stringify(extra)}`);
    const payload = (): unknown =>
      value === undefined ? value : this.walk.descend("value", value, this.read);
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
        return this.readFields(value);
      case "error":
        return this.readError(node);
      default:
        return this.walk.refuse('"$try" must be "ok", "err", "none", "break", "error" or "object"');
    }
  }

  private readError({ name, message, value }: Record<string, unknown>): Error {
    if (typeof name !== "string" || typeof message !== "string")
      this.walk.refuse('an error needs a "name" and a "message" that are text');
    const error = new Error(message);
    for (const [key, field] of Object.entries({ ...this.readFields(value), name })) {
      const enumerable = key !== "name" && !HIDDEN_ERROR_FIELDS.includes(key);
      Object.defineProperty(error, key, {
        value: field,
        enumerable,
        writable: true,
        configurable: true,
      });
    }
    return Object.defineProperty(error, REVIVED, { value: true });
  }
}
