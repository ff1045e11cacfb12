// The errors that `unwrap`, `expect` and `context` make.

/**
 * Starts the stack of `error` at the caller of `entry`, a function of ours that is running, so that
 * it shows the user's code first. An engine with no `captureStackTrace` keeps the whole stack.
 */
export function startStackAt<Made>(error: Made, entry: Function): Made {
  // Safe: it is only given errors.
  const made = error as Error;
  // Only JavaScriptCore gives an error a `line`. It makes tail calls, so `entry` may be gone, and
  // every frame would then go with it. Elsewhere reading the stack would cost its formatting.
  const whole = "line" in made && made.stack;
  // Safe: the method is optional here.
  (Error as { captureStackTrace?(error: unknown, entry: Function): void }).captureStackTrace?.(
    error,
    entry,
  );
  if (whole && linesIn(made.stack) <= linesIn(made.message)) made.stack = whole;
  return error;
}

function linesIn(text: unknown): number {
  return String(text).split("\n").length;
}

/** The error for a value that `entry` could not unwrap. `entry` throws it, and so makes no tail call. */
export function panic(message: string, cause: unknown, entry: Function): Error {
  return startStackAt(new Error([message, ...namesOf(cause)].join(": "), { cause }), entry);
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
