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
  const text = [message, ...namesOf(cause)].join(": ");
  throw startStackAt(new Error(text, { cause }), entry);
}

/** The usual names of a tag. */
const TAG_KEYS = ["tag", "_tag", "type", "kind", "code"];

/** An object's tag and message, where they are text. Its other fields may be secret. */
function namesOf(cause: unknown): string[] {
  if (typeof cause === "string") return [cause];
  const message = textAt(cause, "message");
  if (message && cause instanceof Error) return [message];
  const tag = TAG_KEYS.map((key) => textAt(cause, key)).find(Boolean);
  return [tag, message].flatMap((text) => text || []);
}

function textAt(value: unknown, key: string): string | undefined {
  try {
    const field: unknown = Reflect.get(Object(value), key);
    return typeof field === "string" ? field : undefined;
  } catch {
    // A getter that throws must not hide the failure.
    return undefined;
  }
}
