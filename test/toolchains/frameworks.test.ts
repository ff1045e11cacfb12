// A variant in the hands of code that treats it as any error.
import { once } from "node:events";
import type { AddressInfo } from "node:net";
import { PassThrough } from "node:stream";
import Koa from "koa";
import { errorEnum } from "try-blocks";
import { expect, onTestFinished, test } from "vitest";
import winston from "winston";

const ApiError = errorEnum("ApiError", {
  NotFound: () => ({ status: 404, expose: true, message: "No such order" }),
  Down: (service: string) => ({ service, message: `${service} is down` }),
});

test("Koa answers a thrown variant with its status", async () => {
  const server = new Koa()
    .use(() => {
      throw ApiError.NotFound();
    })
    .listen(0, "127.0.0.1");
  onTestFinished(() => server.close().closeAllConnections());
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  const reply = await fetch(`http://127.0.0.1:${port}`, { signal: AbortSignal.timeout(10_000) });
  expect([reply.status, await reply.text()]).toEqual([404, "No such order"]);
});

test("winston logs a variant that has a field of its defaultMeta", async () => {
  const stream = new PassThrough();
  const transports = [new winston.transports.Stream({ stream })];
  const logger = winston.createLogger({ defaultMeta: { service: "api" }, transports });
  logger.error(ApiError.Down("billing"));
  const [line] = await once(stream, "data");
  expect(JSON.parse(String(line))).toMatchObject({ level: "error", tag: "Down", service: "api" });
});
