// Runs the code of docs/recipes.md itself.
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { setTimeout } from "node:timers/promises";
import { PGlite, type Transaction } from "@electric-sql/pglite";
import {
  BasicTracerProvider,
  InMemorySpanExporter,
  SimpleSpanProcessor,
} from "@opentelemetry/sdk-trace-base";
import * as Sentry from "@sentry/node";
import { MutationObserver, QueryClient } from "@tanstack/query-core";
import { pino } from "pino";
import {
  AsyncResult,
  Err,
  Ok,
  type Result,
  resultFromPlain,
  toPlain,
  tryCatch,
  tryCatchAsync,
} from "try-blocks";
import { afterAll, beforeEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { examplesIn, importPage, readPage } from "../support/pages.js";
import { compile, createProject, versionsAfter54 } from "../support/project.js";
import { untyped } from "../support/testing.js";

const recipes = await importPage("recipes");
const { ApiError, DbError } = recipes;

describe("retry", () => {
  const isBusy = (error: unknown) => error === "busy";
  const { signal } = new AbortController();

  test.each([
    ["a success", [Err("busy"), Ok(1)]],
    ["a lasting failure", [Err("busy"), Err("denied")]],
    ["the last attempt", [Err("busy"), Err("busy"), Err("busy")]],
  ])("ends at %s", async (_name, results: Result<number, string>[]) => {
    const left = [...results];
    expect(await recipes.retry(async () => left.shift(), isBusy, signal, 2)).toBe(results.at(-1));
    expect(left).toEqual([]);
  });

  test("keeps a success that arrives after an abort, and rejects with whatever is thrown", async () => {
    const controller = new AbortController();
    const refund = async () => (controller.abort(), Ok("refunded"));
    expect(await recipes.retry(refund, isBusy, controller.signal)).toEqual(Ok("refunded"));
    await expect(recipes.retry(() => Promise.reject("text"), isBusy, signal)).rejects.toBe("text");
  });

  test("stops on an abort, and on an exception", async () => {
    const controller = new AbortController();
    const attempt = vi.fn(async () => {
      controller.abort(new Error("closing"));
      return Err("busy");
    });
    await expect(recipes.retry(attempt, isBusy, controller.signal)).rejects.toThrow("closing");
    attempt.mockRejectedValue(new Error("a bug"));
    await expect(recipes.retry(attempt, isBusy, signal)).rejects.toThrow("a bug");
    expect(attempt).toHaveBeenCalledTimes(2);
  });
});

test("a timeout is an error, for a reply that never starts or never ends", async () => {
  const server = createServer(({ url }, response) => {
    // On a busy machine, an idle connection may be closed just as the next request takes it.
    response.setHeader("Connection", "close");
    if (url === "/whole") response.end("text");
    if (url === "/part") response.write("te");
  }).listen(0, "127.0.0.1");
  onTestFinished(() => server.close().closeAllConnections());
  await once(server, "listening");
  const base = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  expect([
    await recipes.download(`${base}/whole`, 60_000),
    await recipes.download(`${base}/part`, 100),
    await recipes.download(`${base}/none`, 100),
  ]).toEqual([Ok("text"), Err("timeout"), Err("timeout")]);
});

test("a limit holds, and a failure empties the queue", async () => {
  const started: number[] = [];
  let [running, most] = [0, 0];
  async function step(n: number) {
    started.push(n);
    most = Math.max(most, ++running);
    await setTimeout(1);
    running--;
    return n < 0 ? Err(n) : Ok(n);
  }
  expect([await recipes.mapLimited([1, 2, 3, 4], 2, step), most]).toEqual([Ok([1, 2, 3, 4]), 2]);
  expect(await recipes.mapLimited([-1, 5, 6, 7, 8, 9], 2, step)).toEqual(Err(-1));
  await setTimeout(50);
  expect(started.slice(4)).toEqual([-1, 5]);
});

test("one variant is handled, and the others pass", () => {
  const [missing, declined] = [ApiError.NotFound("7"), ApiError.Declined(51, "no funds")];
  expect([Err(missing), Err(declined)].map(recipes.orNull)).toEqual([Ok(null), Err(declined)]);
});

test("the first success ends the attempts, and else the last error does", async () => {
  const [missing, down] = [ApiError.NotFound("7"), ApiError.Db(new DbError())];
  const second = vi.fn(() => AsyncResult.err(down));
  expect(await recipes.findAnywhere(() => AsyncResult.ok("tea"), second)).toEqual(Ok("tea"));
  expect(second).not.toHaveBeenCalled();
  expect(await recipes.findAnywhere(() => AsyncResult.err(missing), second)).toEqual(Err(down));
});

describe("TanStack Query", () => {
  const [missing, down] = [ApiError.NotFound("7"), ApiError.Db(new DbError())];
  const client = new QueryClient({
    defaultOptions: { queries: { gcTime: 0, retryDelay: 0 }, mutations: { gcTime: 0 } },
  });

  test("takes a returned Err for a success", async () => {
    const [failing, onSuccess] = [vi.fn(async () => Err(down)), vi.fn()];
    const data = await client.fetchQuery({ queryKey: ["bare"], queryFn: failing, retry: 3 });
    expect([data, failing.mock.calls.length]).toEqual([Err(down), 1]);
    const mutation = new MutationObserver(client, { mutationFn: failing, onSuccess });
    expect(await mutation.mutate(undefined)).toEqual(Err(down));
    expect(onSuccess).toHaveBeenCalledOnce();
  });

  test("gets the value or the variant from the recipe's query, which retries one variant", async () => {
    const find = vi.fn().mockResolvedValueOnce(Err(down)).mockResolvedValueOnce(Ok("tea"));
    expect(await client.fetchQuery(recipes.orderQuery({ find }, "1"))).toBe("tea");
    find.mockResolvedValue(Err(missing));
    await expect(client.fetchQuery(recipes.orderQuery({ find }, "7"))).rejects.toBe(missing);
    expect(find).toHaveBeenCalledTimes(3);
  });

  test("retries a variant that came over HTTP", async () => {
    const sent = resultFromPlain(JSON.parse(JSON.stringify(toPlain(Err(down))))).unwrap();
    const find = vi.fn().mockResolvedValueOnce(sent).mockResolvedValueOnce(Ok("tea"));
    expect(await client.fetchQuery(recipes.orderQuery({ find }, "2"))).toBe("tea");
  });

  test("gets the variant from the recipe's mutation", async () => {
    const options = recipes.cancelMutation({ cancel: async () => Err(missing) });
    const observer = new MutationObserver<void, Error, string>(client, options);
    await expect(observer.mutate("7")).rejects.toBe(missing);
    expect(observer.getCurrentResult().status).toBe("error");
  });
});

describe("a recursive function", () => {
  const part = (cost: unknown, ...parts: unknown[]) => ({ cost, parts });

  test("adds up a tree, or gives its first error", () => {
    const missing = Err(ApiError.NotFound("bolt"));
    expect(recipes.totalCost(part(Ok(1), part(Ok(2), part(Ok(4))), part(Ok(8))))).toEqual(Ok(15));
    expect(recipes.totalCost(part(Ok(1), part(Ok(2), part(missing))))).toBe(missing);
  });

  test("needs its annotation, which has a promise if it is async", async () => {
    const code = `import { type Result, tryFn } from "try-blocks"; type ApiError = RangeError;
      ${examplesIn(readPage("recipes")).find((example) => example.includes("totalCost"))}`;
    const folder = createProject("recursive", {
      "bare.ts": code.replace(/totalCost: .* = (.*)\(part\)/, "totalCost = $1(part: Part)"),
      "async.ts": code
        .replace(/=> (Result<.*>) = tryFn\(/, "=> Promise<$1> = tryFn(async ")
        .replace("yield* totalCost", "yield* await totalCost"),
    });
    const errors = await compile("7", folder);
    expect(errors.filter(({ file }) => file !== "bare.ts")).toEqual([]);
    expect(errors[0]?.message).toContain("'totalCost' implicitly has type 'any'");
  });
});

// test/next tries it with the errors of Next.js.
test("a redirect passes through, and any other error is caught", async () => {
  const redirect = Response.redirect("http://localhost/", 307);
  await expect(recipes.inAction(() => Promise.reject(redirect))).rejects.toBe(redirect);
  const fault = new DbError();
  expect(await recipes.inAction(() => Promise.reject(fault))).toEqual(Err(fault));
});

test("a class is found among the causes, and a cycle ends", () => {
  const looped = new Error();
  looped.cause = new Error("inner", { cause: looped });
  expect([recipes.dbError instanceof DbError, recipes.causesOf(looped).length]).toEqual([true, 2]);
});

describe("a stream of rows", () => {
  const [bad, full] = [new SyntaxError(), ApiError.NotFound("table")];
  async function run(...lines: (string | Error)[]) {
    const log: unknown[] = [];
    async function* source() {
      try {
        for (const line of lines) yield typeof line === "string" ? line : Promise.reject(line);
      } finally {
        log.push("closed");
      }
    }
    const parse = (line: string) => (line === "?" ? Err(bad) : Ok(Number(line)));
    const save = (row: number) => (row < 0 ? AsyncResult.err(full) : AsyncResult.ok(log.push(row)));
    return [await recipes.importRows(source(), parse, save), ...log];
  }

  test("collects the bad rows, and stops at a fatal error", async () => {
    expect(await run("1", "?", "2")).toEqual([Ok([bad]), 1, 2, "closed"]);
    expect(await run("1", "-1", "2")).toEqual([Err(full), 1, "closed"]);
  });

  test("catches a DbError of the source, and nothing else", async () => {
    const lost = new DbError();
    expect(await run("1", lost)).toEqual([Err(lost), 1, "closed"]);
    await expect(run(new TypeError("a bug"))).rejects.toThrow("a bug");
  });
});

test("a wrapper runs around its block", async () => {
  const record = vi.fn();
  const result = await recipes.timed(record, async function* () {
    yield* Err("late");
  });
  expect([result, record.mock.calls]).toEqual([Err("late"), [[expect.any(Number)]]]);
});

describe("monitoring tells variants, and a string cause, apart", () => {
  const errors = [ApiError.Declined(1, "no funds"), ApiError.Db(new DbError())];
  const expected = [
    ["ApiError.Declined", ["ApiError.Declined", "no funds"]],
    ["ApiError.Db", ["ApiError.Db", "Error.Db"]],
  ];

  test("in Sentry", async () => {
    const seen: unknown[] = [];
    Sentry.init({
      dsn: "http://key@127.0.0.1/1",
      defaultIntegrations: false,
      // It sends to memory.
      transport: () => ({
        async send([, items]) {
          for (const [{ type }, event] of items)
            if (type === "event")
              seen.push([untyped(event).tags.kind, untyped(event).extra.causes]);
          return {};
        },
        flush: async () => true,
      }),
    });
    errors.forEach((error) => recipes.report(error));
    await Sentry.close();
    expect(seen).toEqual(expected);
  });

  test("in OpenTelemetry", async () => {
    const exporter = new InMemorySpanExporter();
    const provider = new BasicTracerProvider({
      spanProcessors: [new SimpleSpanProcessor(exporter)],
    });
    for (const error of errors) {
      const span = provider.getTracer("test").startSpan("save");
      recipes.record(span, error);
      span.end();
    }
    await provider.forceFlush();
    expect(
      exporter
        .getFinishedSpans()
        .map(({ attributes }) => [attributes["error.type"], attributes["error.causes"]]),
    ).toEqual(expected);
    expect(exporter.getFinishedSpans()[0]!.events[0]!.attributes).toMatchObject({
      "exception.type": "ApiError.Declined",
      "exception.message": "Declined with 1",
    });
  });
});

describe("a log line", () => {
  function logged(err: unknown, createLog = recipes.createLog) {
    const write = vi.fn();
    createLog({ write }).error({ err });
    return JSON.parse(write.mock.calls[0]![0]).err;
  }
  const tagged = { type: "NotFound", id: 4711 };

  test.each([
    [ApiError.Declined(51, tagged), { tag: "Declined", code: 51, cause: tagged }],
    [ApiError.Db(new DbError("down")), { tag: "Db", cause: { tag: "Db", message: "down" } }],
    [Err("no user").context("loading").unwrapErr(), { message: "loading", cause: "no user" }],
    [tryCatch(() => Err(tagged).unwrap()).unwrapErr(), { cause: tagged }],
    [
      Err(ApiError.Declined(5, "busy")).context("paying").unwrapErr(),
      { cause: { tag: "Declined", code: 5, cause: "busy" } },
    ],
  ])("keeps what pino alone loses (%#)", (error, fields) => {
    expect(logged(error)).toMatchObject(fields);
    expect(logged(error, (destination: never) => pino({}, destination))).not.toMatchObject(fields);
  });

  test("loses the message under another key, or inside a Result", () => {
    const write = vi.fn();
    const error = new DbError("down");
    recipes.createLog({ write }).error({ error, result: Err(error) });
    expect(write.mock.calls[0]![0]).toMatch(/^(?!.*down).*"tag":"Db"/);
  });

  test("holds an error that is no Error", () => {
    expect(logged(tagged)).toMatchObject(tagged);
    expect(JSON.stringify(logged("no user"))).toContain("no user");
  });
});

describe("on Postgres", () => {
  const database = new PGlite();
  afterAll(() => database.close());
  beforeEach(async () => {
    await database.exec("drop table if exists tag; create table tag (name text primary key)");
  });
  const saved = async () => (await database.query("table tag")).rows;
  const insert = (to: PGlite | Transaction, name: string) =>
    tryCatchAsync(() => to.query("insert into tag values ($1)", [name]));

  test("a failure rolls the transaction back", async () => {
    const result = await recipes.inTransaction(database, async (transaction: Transaction) =>
      (await insert(transaction, "a")).and(Err("no")),
    );
    expect([result, await saved()]).toEqual([Err("no"), []]);
  });

  // As Kysely does. PGlite's own transaction notices a commit that rolled back.
  const bySql = {
    async transaction(work: (transaction: PGlite) => Promise<unknown>) {
      await database.exec("begin");
      return work(database).finally(() => database.exec("commit"));
    },
  };

  test.each([
    ["loses everything without a savepoint", false, []],
    ["loses nothing with one", true, [{ name: "a" }]],
  ])("a handled failure %s", async (_name, hasSavepoint, rows) => {
    const result = await recipes.inTransaction(bySql, async (transaction: PGlite) => {
      (await insert(transaction, "a")).unwrap();
      const repeat = () => insert(transaction, "a");
      const execute = (sql: string) => transaction.exec(sql);
      const repeated = await (hasSavepoint ? recipes.inSavepoint(execute, repeat) : repeat());
      return repeated.or(Ok("handled"));
    });
    expect([result, await saved()]).toEqual([Ok("handled"), rows]);
  });

  test("toPlain sends a query's parameters, and forBrowser does not", async () => {
    (await insert(database, "secret")).unwrap();
    const failure = (await insert(database, "secret")).mapErr(ApiError.Db);
    expect(JSON.stringify(toPlain(failure))).toContain("secret");
    expect(recipes.forBrowser(failure)).toEqual({
      $try: "err",
      value: { tag: "Db", message: "The database failed" },
    });
  });
});

test.each(versionsAfter54)(
  "the annotations are those that isolatedDeclarations needs, on TypeScript %s",
  async (version) => {
    const names = "type _, type ErrorEnum, type Result, type TryRunner, type VariantOf";
    const annotated = `import { ${names}, errorEnum, tryBlockAs, yeet } from "try-blocks";
      ${examplesIn(readPage("recipes")).at(-1)}`;
    const folder = createProject(
      "isolated",
      { "annotated.ts": annotated, "bare.ts": annotated.replace(/: TryRunner<.*> =/, " =") },
      { declaration: true, isolatedDeclarations: true },
    );
    expect(await compile(version, folder)).toMatchObject([
      { file: "bare.ts", message: expect.stringContaining("isolatedDeclarations") },
    ]);
  },
);
