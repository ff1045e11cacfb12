import "vitest";

declare module "vitest" {
  interface ProvidedContext {
    /** Whether the build plugin has compiled the test files. */
    isCompiled: boolean;
    /** The compiler and target that have lowered them, if any. */
    lowering: string | null;
  }
}

export class IoError extends Error {
  readonly kind = "io" as const;
}
export class ParseError extends Error {
  readonly kind = "parse" as const;
}
export class AppError extends Error {
  readonly kind = "app" as const;
}

export function toApp(cause: unknown): AppError {
  return new AppError("converted", { cause });
}

/** Hides a value's type, to pass it as a JavaScript caller could. */
export function untyped(value: unknown): any {
  return value;
}

/** What `action` throws. */
export function thrownBy(action: () => unknown): any {
  try {
    action();
  } catch (exception) {
    return exception;
  }
  throw new Error("Nothing was thrown");
}

/** An iterable that records how many items were pulled, and whether it was closed early. */
export function watched<Item>(
  items: Item[],
): Iterable<Item> & { pulled: number; isClosed: boolean } {
  const watcher = {
    pulled: 0,
    isClosed: false,
    [Symbol.iterator]: (): Iterator<Item> => ({
      next: () =>
        watcher.pulled < items.length
          ? { value: items[watcher.pulled++]! }
          : { done: true, value: undefined },
      return() {
        watcher.isClosed = true;
        return { done: true, value: undefined };
      },
    }),
  };
  return watcher;
}
