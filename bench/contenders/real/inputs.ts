// What the contenders with real errors and with serializers share.
import type { Contender } from "../../workloads.js";

/** What a driver would throw. Each failure makes a new one, with its stack trace. */
export class DbError extends Error {}
export const MESSAGE = "No such order";

/** The part of a result that must be the same for all contenders. */
export function describeError(error: Error & { id?: number }): [false, unknown] {
  const hasFrames = /\n +at /.test(error.stack ?? "");
  return [false, [error.message, error.id, error.cause instanceof DbError, hasFrames]];
}

/** The tasks of a serializer. What it receives is its own text, which it has written once. */
export function transport<Message>(
  wrap: (rows: unknown) => Message,
  write: (message: Message) => string,
  parse: (text: string) => Message,
): { sends: (rows: unknown) => string; receives: (rows: unknown) => Message } {
  let text: string | undefined;
  return {
    sends: (rows) => write(wrap(rows)),
    receives: (rows) => parse((text ??= write(wrap(rows)))),
  };
}

/** A contender that sends a result as a plain record. */
export function serializer(
  form: string,
  write: (message: unknown) => string,
  parse: (text: string) => { value: unknown },
): Contender {
  return {
    read: (result: string | { value: unknown }) => [
      true,
      (typeof result === "string" ? parse(result) : result).value,
    ],
    forms: {
      [form]: transport(
        (value): { ok?: true; value: unknown } => ({ ok: true, value }),
        write,
        parse,
      ),
    },
  };
}
