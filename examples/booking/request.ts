// From the body of a request to checked input. Whatever goes wrong here is a RequestError.
import { type _, type Result, SchemaError, type VariantOf } from "try-blocks";
import { errorEnum, fromSchema, tryBlockAs, tryCatch, yeet } from "try-blocks";
import type * as z from "zod";

const MAX_BYTES = 1024;

export const RequestError = errorEnum("RequestError", {
  TooLarge: (limit: number) => ({ limit, message: `The body is over ${limit} bytes` }),
  NotJson: { message: "The body is not JSON" },
  Invalid: { from: SchemaError },
});
export type RequestError = VariantOf<typeof RequestError>;

const tryRequest = tryBlockAs<Result<_, RequestError>>(RequestError);

export const readInput = tryRequest.fn(async function* <Input>(
  chunks: AsyncIterable<Buffer>,
  schema: z.ZodType<Input>,
) {
  let body = Buffer.alloc(0);
  for await (const chunk of chunks) {
    body = Buffer.concat([body, chunk]);
    if (body.length > MAX_BYTES) return yield* yeet(RequestError.TooLarge(MAX_BYTES));
  }
  const json = yield* tryCatch((): unknown => JSON.parse(new TextDecoder().decode(body)), {
    only: SyntaxError,
    map: RequestError.NotJson,
  });
  return yield* fromSchema(schema, json);
});
