// The routes, a status for each of their errors, and what is sent of one.
import { type IncomingMessage, type Server, createServer } from "node:http";
import type { PGlite } from "@electric-sql/pglite";
import {
  type ErrorOf,
  type OutputOf,
  type Plain,
  type Result,
  matchTag,
  toPlain,
  tryUnion,
} from "try-blocks";
import * as z from "zod";
import { readInput } from "./request.js";
import { book, creditOf } from "./service.js";

const name = z.string().regex(/^\w{1,32}$/);
const hour = z.int().min(0).max(24);

const inputs = {
  "/book": z.object({ member: name, room: name, from: hour, to: hour }),
  "/credit": z.object({ member: name }),
};

type Body = AsyncIterable<Buffer>;

const routes = {
  "/book": tryUnion.fn(async function* (database: PGlite, body: Body) {
    return yield* await book(database, yield* await readInput(body, inputs["/book"]));
  }),
  "/credit": tryUnion.fn(async function* (database: PGlite, body: Body) {
    return yield* await creditOf(database, yield* await readInput(body, inputs["/credit"]));
  }),
};

export type Path = keyof typeof routes;
export type Input<P extends Path> = z.input<(typeof inputs)[P]>;
type Answer<P extends Path> = ReturnType<(typeof routes)[P]>;
export type Reply<P extends Path> = Plain<
  Result<OutputOf<Answer<P>>, WithoutCause<ErrorOf<Answer<P>>>>
>;

/** It has no `_` handler, so a new error anywhere below is a compile error here. */
function statusOf(error: ErrorOf<Answer<Path>>): number {
  return matchTag(error, {
    NotJson: () => 400,
    NoCredit: () => 402,
    NoMember: () => 404,
    RoomTaken: () => 409,
    TooLarge: () => 413,
    Invalid: () => 422,
    Empty: () => 422,
    TooLong: () => 422,
  });
}

type WithoutCause<E> = { [Key in keyof E as Exclude<Key, "cause">]: E[Key] };

/** A cause may hold a query and its parameters, so it stays on the server. */
function withoutCause<E extends Error>(error: E): WithoutCause<E> {
  return Object.assign(new Error(error.message), error, { name: error.name, cause: undefined });
}

const isPath = (path = ""): path is Path => Object.hasOwn(routes, path);

export function createBookingServer(database: PGlite, log: (error: unknown) => void): Server {
  async function answer(request: IncomingMessage): Promise<[status: number, json: string]> {
    if (request.method !== "POST" || !isPath(request.url)) return [404, '"No such route"'];
    const body = request.iterator({ destroyOnReturn: false });
    const result = await routes[request.url](database, body);
    if (!result.ok) log(result.error);
    const reply = toPlain(result.mapErr(withoutCause));
    return [result.ok ? 200 : statusOf(result.error), JSON.stringify(reply)];
  }

  return createServer(async (request, response) => {
    // An exception is the server's fault, and no part of a route's type.
    const [status, json] = await answer(request).catch((exception: unknown) => {
      log(exception);
      return [500, '"Internal error"'] as const;
    });
    response.writeHead(status, { "content-type": "application/json" }).end(json);
  });
}
