// Runs the code of docs/recipes.md itself. Importing it also adds the page's own two tests.
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { setTimeout } from "node:timers/promises";
import { PGlite, type Transaction } from "@electric-sql/pglite";
import { pino } from "pino";
import { Err, Ok, type Result, toPlain, tryCatch, tryCatchAsync } from "try-blocks";
import { afterAll, beforeEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { examplesIn, importPage, readPage } from "../support/pages.js";
import { compile, createProject } from "../support/project.js";
import { thrownBy } from "../support/testing.js";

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
  expect(started).not.toContain(9);
});

test("a variant gets its status, is handled, or is thrown as it is", () => {
  const [missing, declined] = [ApiError.NotFound("7"), ApiError.Declined(51, "no funds")];
  const errors = [missing, declined, ApiError.Db(new DbError())];
  expect(errors.map(recipes.statusOf)).toEqual([404, 402, 500]);
  expect([Err(missing), Err(declined)].map(recipes.orNull)).toEqual([Ok(null), Err(declined)]);
  expect(thrownBy(() => recipes.orThrow(Err(missing)))).toBe(missing);
  expect(recipes.orThrow(Ok(1))).toBe(1);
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
    [ApiError.Db(new DbError("down")), { tag: "Db", cause: { kind: "db", message: "down" } }],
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

test.each(["5.9", "7"] as const)(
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
