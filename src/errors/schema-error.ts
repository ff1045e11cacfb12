import { shareInstances } from "../support/instances.js";
import { writingWalk } from "../support/walk.js";
import { keyOf, plainIssue } from "./issues.js";

/** One thing that a validator found wrong. */
export interface SchemaIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

type PlainIssue = { [detail: string]: unknown; message: string; path?: (string | number)[] };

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
