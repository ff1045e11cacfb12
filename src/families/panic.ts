// The errors that `unwrap` and `expect` make.
import { newError, startStackAt } from "../support/stacks.js";

/** The error for a value that `entry` could not unwrap. `entry` throws it, and so makes no tail call. */
export function panic(message: string, cause: unknown, entry: Function): Error {
  return startStackAt(newError(Error, [message, ...namesOf(cause)].join(": "), { cause }), entry);
}

/** An object's tag and message, where they are text. Its other fields may be secret. */
function namesOf(cause: unknown): unknown[] {
  if (typeof cause === "string") return [cause];
  try {
    const fields = Object(cause);
    const tag = fields.tag ?? fields._tag ?? fields.type ?? fields.kind ?? fields.code;
    // An `Error`'s message says what it is, but variants may share one.
    const names = [cause instanceof Error && fields.message ? fields.tag : tag, fields.message];
    return [...new Set(names)].filter((name) => name && typeof name === "string");
  } catch {
    // A getter that throws must not hide the failure.
    return [];
  }
}
