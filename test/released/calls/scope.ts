// The names that a generated call can use, besides the library's own.
import { createContext, runInContext } from "node:vm";
import type * as TryBlocks from "try-blocks";
import { anatomy, shape } from "./details.js";

export type Library = typeof TryBlocks;

class IoError extends Error {}
class DiskError extends IoError {
  readonly device = "sda";
}
/** Its method is lost on the way through the plain form. */
class DbError extends Error {
  canRetry() {
    return true;
  }
}
class Point {
  readonly x = 1;
}
class Negative {
  static [Symbol.hasInstance](value: unknown) {
    return typeof value === "number" && value < 0;
  }
}

const otherRealm = createContext();

/** `log` records an event of the call that is running. */
export function scopeFor(library: Library, log: (...values: unknown[]) => void) {
  const { Err, errorEnum, resultFromPlain, toPlain } = library;
  const StoreError = errorEnum("StoreError", {
    Missing: (key: unknown) => ({ key, message: "No such key" }),
    Locked: {},
    Db: { from: DbError },
    Io: { from: IoError, message: (cause) => `Cannot read: ${cause.message}` },
  });
  const AppError = errorEnum("AppError", {
    Store: { from: StoreError },
    Unknown: { from: Error },
  });

  return {
    ...library,
    IoError,
    DiskError,
    DbError,
    Point,
    Negative,
    StoreError,
    AppError,
    log,
    isString: (value: unknown) => typeof value === "string",
    hasCode: (value: unknown) => "code" in Object(value),
    /** A callback that logs its name and arguments, and gives `value`. */
    spy:
      (name: unknown, value?: unknown) =>
      (...args: unknown[]) => (log(name, ...args), value),
    raise(exception: unknown) {
      throw exception;
    },
    // oxlint-disable-next-line unicorn/no-thenable -- It stands for another library's promise.
    thenable: (value: unknown) => ({ then: (resolve: (value: unknown) => void) => resolve(value) }),
    foreign: (code: string): unknown => runInContext(code, otherRealm),
    revived: (error: Error) =>
      resultFromPlain(structuredClone(toPlain(Err(error))))
        .unwrap()
        .unwrapErr(),
    /** An enum with one variant, `Made`, whose fields are what `fields` gives. */
    oneOff: (fields: () => {}) => errorEnum("OneOff", { Made: fields }),
    anatomy,
    shape,
    /** A record whose fields are getters that log. */
    watched: (fields: object) =>
      Object.defineProperties(
        {},
        Object.fromEntries(
          Reflect.ownKeys(fields).map((key) => {
            const get = () => {
              // V8 reads a key that a rest pattern leaves out, or does not, as its optimiser decides.
              if (key !== "message" && key !== "cause") log("read", key, Error.stackTraceLimit);
              return Reflect.get(fields, key);
            };
            return [key, { get, enumerable: true }];
          }),
        ),
      ),
    nested: (levels: number, wrap: (inner: unknown) => unknown, innermost: unknown) =>
      Array.from({ length: levels }).reduce((inner) => wrap(inner), innermost),
    /** What `run` gives or throws under this limit on frames, and the limit afterwards. */
    withLimit(limit: number, run: () => unknown) {
      const usual = Error.stackTraceLimit;
      Error.stackTraceLimit = limit;
      try {
        return [run(), Error.stackTraceLimit];
      } catch (exception) {
        return [String(exception), Error.stackTraceLimit];
      } finally {
        Error.stackTraceLimit = usual;
      }
    },
    /** A Standard Schema whose `validate` gives `outcome`. */
    schema: (outcome: unknown) => ({
      "~standard": { version: 1, vendor: "test", validate: () => outcome },
    }),
  };
}
