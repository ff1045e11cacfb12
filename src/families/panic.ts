// The errors that `unwrap`, `expect` and `context` make.

/**
 * Starts the stack of `error` at the caller of `entry`, a function of ours that is running, so that
 * it shows the user's code first. An engine with no `captureStackTrace` keeps the whole stack.
 */
export function startStackAt<Made>(error: Made, entry: Function): Made {
  // Safe: the method is optional here, and is only given errors.
  (Error as { captureStackTrace?(error: unknown, entry: Function): void }).captureStackTrace?.(
    error,
    entry,
  );
  return error;
}

/** Throws for a value that `entry` could not unwrap. */
export function panic(message: string, cause: unknown, entry: Function): never {
  throw startStackAt(new Error([message, ...namesOf(cause)].join(": "), { cause }), entry);
}

/** An object's tag and message, where they are text. Its other fields may be secret. */
function namesOf(cause: unknown): unknown[] {
  if (typeof cause === "string") return [cause];
  try {
    const fields = Object(cause);
    const tag = fields.tag ?? fields._tag ?? fields.type ?? fields.kind ?? fields.code;
    // An `Error`'s message says what it is.
    const names = cause instanceof Error ? [fields.message || tag] : [tag, fields.message];
    return names.filter((name) => typeof name === "string");
  } catch {
    // A getter that throws must not hide the failure.
    return [];
  }
}
