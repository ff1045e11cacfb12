// A request handler: POST {"note": "todo", "lines": 2} returns the first lines of todo.txt.
import { readFile } from "node:fs/promises";
import { type IncomingMessage, type Server, createServer } from "node:http";
import { join } from "node:path";
import { type Logger, pino } from "pino";
import { serializeError } from "serialize-error";
import {
  type _,
  type Result,
  type VariantOf,
  SchemaError,
  errorEnum,
  fromSchema,
  matchTag,
  tryBlockAs,
  tryCatch,
  tryCatchAsync,
  yeet,
} from "try-blocks";
import * as z from "zod";

const MAX_BODY_BYTES = 1024;

const Query = z.object({
  // No dots or slashes, so that a name cannot leave the folder.
  note: z.string().regex(/^[\w-]{1,64}$/),
  lines: z.int().positive().default(10),
});

function isMissingFile(error: unknown): error is { code: "ENOENT" } {
  return error instanceof Error && "code" in error && error.code === "ENOENT";
}

const RequestError = errorEnum("RequestError", {
  WrongMethod: (method: string | undefined) => ({ method, message: "Use POST" }),
  TooLarge: (limit: number) => ({ limit, message: `The body is over ${limit} bytes` }),
  NoSuchNote: (note: string, cause: unknown) => ({ note, cause, message: "No such note" }),
  NotJson: { from: SyntaxError, message: "The body is not JSON" },
  Invalid: { from: SchemaError },
});
type RequestError = VariantOf<typeof RequestError>;

const tryRequest = tryBlockAs<Result<_, RequestError>>(RequestError);

const readBody = tryRequest.fn(async function* (request: AsyncIterable<Buffer>) {
  let body = Buffer.alloc(0);
  for await (const chunk of request) {
    body = Buffer.concat([body, chunk]);
    if (body.length > MAX_BODY_BYTES) return yield* yeet(RequestError.TooLarge(MAX_BODY_BYTES));
  }
  return new TextDecoder().decode(body);
});

const answer = tryRequest.fn(async function* (request: IncomingMessage, folder: string) {
  if (request.method !== "POST") return yield* yeet(RequestError.WrongMethod(request.method));
  const body = yield* await readBody(request.iterator({ destroyOnReturn: false }));
  const json = yield* tryCatch((): unknown => JSON.parse(body), { only: SyntaxError });
  const { note, lines } = yield* fromSchema(Query, json);
  const path = join(folder, `${note}.txt`);
  const text = yield* await tryCatchAsync(() => readFile(path, "utf8"), {
    only: isMissingFile,
    map: (cause) => RequestError.NoSuchNote(note, cause),
  });
  return text.split(/\r?\n/).slice(0, lines);
});

/** The compiler checks that every variant has a handler. */
function statusOf(error: RequestError): number {
  return matchTag(error, {
    NotJson: () => 400,
    NoSuchNote: () => 404,
    WrongMethod: () => 405,
    TooLarge: () => 413,
    Invalid: () => 422,
  });
}

export function createNotesServer(
  folder: string,
  onPanic: (exception: unknown) => void,
  parentLog: Logger = pino({ enabled: false }),
): Server {
  // pino's own serializer leaves out the fields of a cause.
  const log = parentLog.child({}, { serializers: { err: serializeError } });
  return createServer((request, response) => {
    const send = (status: number, body: object): void => {
      response.writeHead(status, { "content-type": "application/json" }).end(JSON.stringify(body));
    };
    answer(request, folder).then(
      (result) =>
        result.match(
          (lines) => send(200, { lines }),
          (error) => {
            log.warn({ err: error }, "Refused a request");
            send(statusOf(error), { error: error.message });
          },
        ),
      // An exception that nothing caught is the server's fault, not the client's.
      (exception: unknown) => {
        onPanic(exception);
        send(500, { error: "Internal error" });
      },
    );
  });
}
