// A client with the type of each route. It imports only types from the server, so it also runs in a browser.
import { resultFromPlain, tryCatchAsync, tryUnion } from "try-blocks";
import type { Input, Path, Reply } from "./http.js";

/** The server could not be reached, or it sent something other than a Result. */
export class NoReply extends Error {
  readonly tag = "NoReply";
  constructor(cause: unknown) {
    super("The server did not answer", { cause });
  }
}

/** The server's types are trusted here, as in any typed RPC client. */
async function post<P extends Path>(origin: string, path: P, input: Input<P>): Promise<Reply<P>> {
  const response = await fetch(origin + path, { method: "POST", body: JSON.stringify(input) });
  return JSON.parse(await response.text());
}

export const call = tryUnion.fn(async function* <P extends Path>(
  origin: string,
  path: P,
  input: Input<P>,
) {
  const noReply = (cause: unknown): NoReply => new NoReply(cause);
  const reply = yield* await tryCatchAsync(() => post(origin, path, input), { map: noReply });
  const result = yield* resultFromPlain(reply).mapErr(noReply);
  return yield* result;
});
