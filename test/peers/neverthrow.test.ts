// Each claim of docs/migrating.md, against the real neverthrow.
import { readFileSync } from "node:fs";
import { setImmediate } from "node:timers/promises";
import * as nt from "neverthrow";
import {
  AsyncResult,
  Err,
  Ok,
  tryCatch,
  tryCatchAsync,
  tryCollect,
  tryCollectAll,
  tryJoin,
  tryUnion,
  yeet,
} from "try-blocks";
import { describe, expect, test } from "vitest";
import { fromNeverthrow } from "../../examples/interop.js";
import { root } from "../support/project.js";
import { thrownBy, untyped } from "../support/testing.js";

const boom = new Error("boom");
const explode = () => {
  throw boom;
};
const ours = async (theirs: unknown) => {
  const settled = await theirs;
  return settled instanceof nt.Ok || settled instanceof nt.Err ? fromNeverthrow(settled) : settled;
};

test("the page names all of neverthrow's public API", () => {
  const page = readFileSync(`${root}/docs/migrating.md`, "utf8");
  const names = [nt, nt.Result, nt.ResultAsync, nt.Ok.prototype, nt.ResultAsync.prototype]
    .flatMap(Object.getOwnPropertyNames)
    .filter(
      (name) =>
        !["length", "name", "prototype", "constructor", "default", "module.exports"].includes(name),
    );
  expect(names.length).toBeGreaterThan(40);
  expect(names.filter((name) => !new RegExp(`[\`.]${name}\\b`).test(page))).toEqual([]);
});

describe.each([
  [nt.ok(1), Ok(1)],
  [nt.err("e"), Err("e")],
] as [any, any][])("on %o", (theirs, mine) => {
  const theirsLater = () => new nt.ResultAsync(Promise.resolve(theirs)) as any;
  const mineLater = () => untyped(AsyncResult(mine));
  const double = async (n: number) => n * 2;

  test.each<[string, (result: any, ok: any, err: any) => unknown]>([
    ["map", (result) => result.map(String)],
    ["mapErr", (result) => result.mapErr((text: string) => text.length)],
    ["andThen", (result, _ok, err) => result.andThen(err)],
    ["orElse", (result, ok) => result.orElse(ok)],
    [
      "match",
      (result) =>
        result.match(
          () => "ok",
          () => "err",
        ),
    ],
    ["unwrapOr", (result) => result.unwrapOr(0)],
  ])("%s is the same, sync and async", async (_name, use) => {
    expect(use(mine, Ok, Err)).toEqual(await ours(use(theirs, nt.ok, nt.err)));
    expect(await use(mineLater(), Ok, Err)).toEqual(await ours(use(theirsLater(), nt.ok, nt.err)));
  });

  test.each<[string, () => unknown, () => unknown]>([
    ["isOk and isErr", () => [theirs.isOk(), theirs.isErr()], () => [mine.isOk(), mine.isErr()]],
    ["asyncMap", () => theirs.asyncMap(double), () => mineLater().map(double)],
    [
      "asyncAndThen",
      () => theirs.asyncAndThen(nt.errAsync),
      () => mineLater().andThen((n: number) => AsyncResult(Err(n))),
    ],
    [
      "andTee and orTee",
      () => theirs.andTee(String).orTee(String),
      () => mine.inspect(String).inspectErr(String),
    ],
    [
      "andThrough",
      () => theirs.andThrough(() => nt.ok(2)),
      () => mine.andThen((x: number) => Ok(2).map(() => x)),
    ],
    [
      "asyncAndThrough",
      () => theirs.asyncAndThrough(() => nt.okAsync(2)),
      () => mineLater().andThen((x: number) => AsyncResult(Ok(2)).map(() => x)),
    ],
    [
      "_unsafeUnwrap",
      () => (theirs.isOk() ? theirs._unsafeUnwrap() : theirs._unsafeUnwrapErr()),
      () => (mine.ok ? mine.unwrap() : mine.unwrapErr()),
    ],
    [
      "safeTry",
      () =>
        nt.safeTry(function* () {
          return (yield* theirs.safeUnwrap()) ? nt.err("late") : nt.ok(0);
        }),
      () =>
        tryUnion(function* () {
          return (yield* mine) ? yield* yeet("late") : 0;
        }),
    ],
    ["combine", () => nt.Result.combine([theirs, theirs]), () => tryCollect([mine, mine])],
    [
      "combineWithAllErrors",
      () => nt.Result.combineWithAllErrors([theirs, theirs]),
      () => tryCollectAll([mine, mine]),
    ],
    ["async combine", () => nt.ResultAsync.combine([theirsLater()]), () => tryJoin([mineLater()])],
    [
      "async combineWithAllErrors",
      () => nt.ResultAsync.combineWithAllErrors([theirsLater(), theirsLater()]),
      async () => tryCollectAll(await Promise.all([mineLater(), mineLater()])),
    ],
  ])("%s has its counterpart", async (_name, runTheirs, runMine) => {
    expect(await runMine()).toEqual(await ours(runTheirs()));
  });
});

test.each([() => 1, explode])(
  "the ways in from exceptions and promises agree (%#)",
  async (run) => {
    const [map, runLater] = [String, async () => run()];
    expect([
      tryCatch(run, { map }),
      await AsyncResult(tryCatchAsync(runLater, { map })),
      await AsyncResult(tryCatchAsync(runLater, { map })),
      await AsyncResult(Promise.resolve(1).then(Ok)),
    ]).toEqual(
      await Promise.all(
        [
          nt.fromThrowable(run, map)(),
          nt.fromAsyncThrowable(runLater, map)(),
          nt.fromPromise(runLater(), map),
          nt.fromSafePromise(Promise.resolve(1)),
        ].map(ours),
      ),
    );
  },
);

describe("the differences", () => {
  test("fromThrowable returns a function", () => {
    expect([typeof nt.fromThrowable(explode), tryCatch(explode)]).toEqual(["function", Err(boom)]);
  });

  test("asyncAndThen calls at once, and a chain a tick later", async () => {
    const log: string[] = [];
    const chains = [
      nt.ok(1).asyncAndThen(() => nt.okAsync(log.push("theirs"))),
      AsyncResult(Ok(1)).andThen(() => Ok(log.push("ours"))),
    ];
    log.push("next statement");
    await Promise.all(chains);
    expect(log).toEqual(["theirs", "next statement", "ours"]);
  });

  test("only tryCatchAsync claims an exception from before the promise", async () => {
    expect([
      thrownBy(() => nt.fromPromise(explode(), String)),
      thrownBy(() => AsyncResult.fromPromise(explode())),
      await tryCatchAsync(explode),
    ]).toEqual([boom, boom, Err(boom)]);
  });

  test("safeTry holds a promise that a block awaits", async () => {
    const theirs = await nt.safeTry(async function* () {
      return nt.ok(Promise.resolve(1));
    });
    const mine = await tryUnion(async function* () {
      return Promise.resolve(1);
    });
    expect([theirs._unsafeUnwrap(), mine]).toEqual([expect.any(Promise), Ok(1)]);
  });

  test("combine goes by position, and tryJoin by time", async () => {
    const items = () => [setImmediate(Err("first")), Promise.resolve(Err("soonest"))];
    const theirs = nt.ResultAsync.combine([
      new nt.ResultAsync(setImmediate(nt.err("first"))),
      nt.errAsync("soonest"),
    ]);
    expect([
      await ours(theirs),
      tryCollect(await Promise.all(items())),
      await tryJoin(items()),
    ]).toEqual([Err("first"), Err("first"), Err("soonest")]);
  });

  test("a sync map does not await", async () => {
    const later = async () => 2;
    expect([await ours(nt.okAsync(1).map(later)), await AsyncResult(Ok(1)).map(later)]).toEqual([
      Ok(2),
      Ok(2),
    ]);
    expect(Ok(1).map(later).unwrap()).toBeInstanceOf(Promise);
  });

  test("andTee and orTee swallow exceptions", () => {
    expect([nt.ok(1).andTee(explode).isOk(), nt.err(1).orTee(explode).isErr()]).toEqual([
      true,
      true,
    ]);
    expect([
      thrownBy(() => Ok(1).inspect(explode)),
      thrownBy(() => Err(1).inspectErr(explode)),
    ]).toEqual([boom, boom]);
  });

  test("instanceof Err is false", () => {
    // oxlint-disable-next-line try-blocks/no-misused-result -- That is what is tested.
    expect([nt.err(1) instanceof nt.Err, Err(1) instanceof Err]).toEqual([true, false]);
  });

  test("safeTry skips finally", () => {
    const log: string[] = [];
    nt.safeTry(function* () {
      try {
        return nt.ok(yield* nt.err(1));
      } finally {
        log.push("theirs");
      }
    });
    void tryUnion(function* () {
      try {
        yield* Err(1);
      } finally {
        log.push("ours");
      }
    });
    expect(log).toEqual(["ours"]);
  });

  test("_unsafeUnwrap throws a plain object", () => {
    expect(thrownBy(() => nt.err(1)._unsafeUnwrap())).not.toBeInstanceOf(Error);
    expect(thrownBy(() => Err(1).unwrap())).toEqual(
      new Error("Called unwrap() on Err", { cause: 1 }),
    );
  });
});
