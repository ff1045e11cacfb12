// Where the stack trace of one of our errors starts.

/** What some engines add to `Error`. */
interface Tracing extends Function {
  stackTraceLimit?: number | undefined;
  captureStackTrace?: (error: object, entry: Function) => void;
}

/** V8's own `captureStackTrace`. Other engines also give an error a line or a file, which only its constructor can do. */
const wholeCapture = /* @__PURE__ */ (() => {
  // This comes first, since Bun would give the probe to a user's `prepareStackTrace`, which expects an error.
  if (String(Reflect.ownKeys(new Error())) !== "stack") return false;
  const [{ captureStackTrace }, probe]: [Tracing, object] = [Error, {}];
  // A test may have replaced it with one that does nothing.
  captureStackTrace?.(probe, Error);
  return "stack" in probe && captureStackTrace;
})();

/**
 * An error for `startStackAt`. Capturing a stack is most of what an error costs, so where that function
 * will replace the constructor's, this turns the first capture off. No user code runs while it is off.
 */
export function newError<Made>(
  Maker: new (message: string, options?: ErrorOptions) => Made,
  message: string,
  options?: ErrorOptions,
): Made {
  const tracing: Tracing = Error;
  const limit = tracing.stackTraceLimit;
  const isOff =
    limit &&
    tracing.captureStackTrace === wholeCapture &&
    // From JavaScript it may be an object, whose `toString` the constructor would call.
    typeof message === "string" &&
    // Unlike an assignment, this does not throw if `Error` is frozen.
    Reflect.set(Error, "stackTraceLimit", undefined);
  try {
    return new Maker(message, options);
  } finally {
    if (isOff) tracing.stackTraceLimit = limit;
  }
}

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
  const tracing: Tracing = Error;
  tracing.captureStackTrace?.(made, entry);
  if (whole && linesIn(made.stack) <= linesIn(made.message)) made.stack = whole;
  return error;
}

function linesIn(text: unknown): number {
  return String(text).split("\n").length;
}
