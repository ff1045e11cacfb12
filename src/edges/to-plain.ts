import { isError } from "../errors/classes.js";
import { hiddenIssuesOf, isIssue, isIssueList, plainIssue } from "../errors/issues.js";
import type { ControlFlow } from "../families/control-flow.js";
import type { Option } from "../families/option.js";
import type { Result } from "../families/result.js";
import { type VariantName, variantOf } from "../families/variant.js";
import { misuse } from "../support/misuse.js";
import { type Memo, type Walk, fieldsOf, isRecord, writingWalk } from "../support/walk.js";
import { HIDDEN_ERROR_FIELDS, type PlainForm, hasOwnForm } from "./plain-form.js";
import type { FormOf } from "./plain-types.js";
import { globalClassesOf, isCloneable, isOpaque } from "./platform.js";

// Private, so that the declaration file of a wrapper such as `memoize(toPlain)` spells it out.
type BuiltIn = Result<unknown, unknown> | Option<unknown> | ControlFlow<unknown, unknown>;

const TAGS: Record<VariantName, PlainForm["$try"]> = {
  Success: "ok",
  Err: "err",
  None: "none",
  Break: "break",
};

/**
 * Data that survives `JSON.stringify` and `structuredClone`. Nested Try values and errors are
 * converted too. An error keeps its name, its message, and its own fields or what its `toJSON`
 * gives, but not its class or stack.
 *
 * @example
 * ```ts
 * const wire = JSON.stringify(toPlain(Ok(Some(1)))); // string
 * ```
 */
export function toPlain<Value extends BuiltIn>(value: Value): FormOf<Value>;
export function toPlain(value: BuiltIn): unknown {
  if (!variantOf(value)) misuse("toPlain needs a Result, an Option or a ControlFlow.", value);
  const walk = writingWalk("toPlain");
  return new Writer(walk, new Writer(walk)).write(value);
}

class Writer {
  private readonly memo: Memo = new Map();
  private readonly walk: Walk;
  /** The writer for what is inside an error. Other people's errors hold anything, so it keeps only what can be cloned. */
  private readonly inErrors: Writer;

  constructor(walk: Walk, inErrors?: Writer) {
    this.walk = walk;
    this.inErrors = inErrors ?? this;
  }

  readonly write = (value: unknown): unknown => {
    if (typeof value === "function") return this.inErrors === this ? undefined : value;
    if (typeof value !== "object" || value === null) return value;
    return this.walk.once(this.memo, value, this.writeObject);
  };

  private readonly writeObject = (value: object): unknown => {
    const variant = variantOf(value);
    // Safe: only the built-in values have a variant.
    if (variant) return this.writeTry(value as BuiltIn, TAGS[variant]);
    if (isIssueList(value))
      return this.writeItems(Array.from(value, (issue) => plainIssue(issue, this.walk)));
    if (Array.isArray(value)) return this.writeItems(value);
    if (isError(value)) return this.inErrors.writeError(value);
    if (isRecord(value) && isIssue(value)) return this.writeFields(plainIssue(value, this.walk));
    const isInError = this.inErrors === this;
    if (isInError && globalClassesOf(value).includes("URL")) return Reflect.get(value, "href");
    if (hasOwnForm(value) || (isInError ? isCloneable(value) : isOpaque(value))) return value;
    // `new ZodError(issues)` is no `Error`, unlike the one that a parse makes.
    const issues = hiddenIssuesOf(value, this.walk);
    const fields = this.writeFields(issues ? { ...value, ...issues } : value);
    // A user's own `$try` key must not be read as ours.
    return Object.hasOwn(fields, "$try") ? { $try: "object", value: fields } : fields;
  };

  private writeItems(items: unknown[]): unknown[] {
    const written: unknown[] = [];
    for (const item of items) written.push(this.walk.descend(written.length, item, this.write));
    return written;
  }

  private writeTry(value: BuiltIn, $try: PlainForm["$try"]): PlainForm {
    const payload = value.ok ? value.value : value.payload;
    return payload === undefined
      ? { $try }
      : { $try, value: this.walk.descend("value", payload, this.write) };
  }

  protected writeError(error: Error): unknown {
    const {
      name = error.name,
      message = error.message,
      stack: _stack,
      ...fields
    } = dataOf(error, this.walk);
    // A reader needs text. A message that is not goes with the fields, from where it is restored.
    const isText = typeof message === "string";
    return {
      $try: "error",
      name: String(name),
      message: isText ? message : "",
      value: this.writeFields(isText ? fields : { ...fields, message }),
    };
  }

  /** A field that is a function counts as a method, which `structuredClone` would refuse. */
  private writeFields(record: object): Record<string, unknown> {
    const fields = fieldsOf(record);
    for (const key in fields) if (typeof fields[key] === "function") delete fields[key];
    return this.walk.descendEach(fields, this.write);
  }
}

/** What an error says may be sent: the result of its `toJSON`, or else its own fields. */
function dataOf(error: Error, walk: Walk): Record<string, unknown> {
  const json: unknown =
    "toJSON" in error && typeof error.toJSON === "function" ? error.toJSON() : error;
  if (json !== error) return isRecord(json) ? json : { value: json };
  const suppressed = error.name === "SuppressedError" ? ["error", "suppressed"] : [];
  const hidden = [...HIDDEN_ERROR_FIELDS, ...suppressed].filter((key) => Object.hasOwn(error, key));
  const own = [...Object.keys(error), ...hidden].map((key) => [key, Reflect.get(error, key)]);
  return { ...Object.fromEntries(own), ...hiddenIssuesOf(error, walk) };
}
