// The sync blocks, once for all peers. A process loads one peer, so each call has one target.
import {
  AppError,
  type Contender,
  type Entry,
  type StepError,
  rules,
  stepError,
} from "../workloads.js";
import { stepsWith } from "./steps.js";

/** Any peer's result, as far as `yield*` is concerned. */
interface Opens<T = unknown> {
  [Symbol.iterator](): Iterator<unknown, T, unknown>;
}

/** Methods, so that each peer can name its own narrower types for the parameters. */
export interface Peer {
  ok(this: void, value: unknown): unknown;
  err(this: void, error: StepError): unknown;
  block(this: void, body: () => Generator<unknown, unknown, unknown>): unknown;
  /** What a body returns: some peers want `ok(value)`, and others wrap it themselves. */
  done(this: void, value: unknown): unknown;
  mapErr(this: void, result: unknown, convert: (error: StepError) => AppError): unknown;
}

interface TypedPeer extends Peer {
  ok<T>(this: void, value: T): Opens<T>;
  err(this: void, error: StepError): Opens<never>;
  block(this: void, body: () => Generator<unknown, unknown, unknown>): Opens;
}

export function peerBlocks(peer: Peer): Contender["forms"] {
  // Safe: every peer's results are iterable, and the outputs are compared before any timing.
  const { ok, err, block, done, mapErr } = peer as TypedPeer;
  const { first, second, third } = stepsWith<Opens<number>>(ok, err);
  const need = <T>(value: T | undefined): Opens<T> =>
    value === undefined ? err(stepError) : ok(value);

  const steps = (n: number): Opens =>
    block(function* () {
      const a = yield* first(n);
      const b = yield* second(a);
      return done(a + b + (yield* third(b)));
    });

  const version = (entry: Entry): Opens =>
    block(function* () {
      const parts = (yield* need(rules.text(entry["version"]))).split(".");
      return done([yield* need(rules.count(parts[0])), yield* need(rules.count(parts[1]))]);
    });

  const integrity = (entry: Entry): Opens =>
    block(function* () {
      const text = yield* need(rules.text(entry["integrity"]));
      return done(yield* need(rules.count(text.slice(3, 6))));
    });

  const license = (entry: Entry): Opens =>
    block(function* () {
      return done((yield* need(rules.text(entry["license"]))) === "MIT");
    });

  const flags = (entry: Entry): Opens =>
    block(function* () {
      return done([
        yield* need(rules.flag(entry["dev"])),
        yield* need(rules.flag(entry["optional"])),
      ]);
    });

  const ranges = (group: unknown): Opens =>
    block(function* () {
      let length = 0;
      for (const range of yield* need(rules.list(group)))
        length += (yield* need(rules.text(range))).length;
      return done(length);
    });

  const lockFile = (entry: Entry): Opens =>
    block(function* () {
      return done([
        yield* version(entry),
        yield* integrity(entry),
        yield* license(entry),
        yield* flags(entry),
        yield* ranges(entry["dependencies"]),
      ]);
    });

  function* body(n: number): Generator<unknown, unknown, unknown> {
    const a = yield* first(n);
    const b = yield* second(a);
    return done(a + b + (yield* third(b)));
  }
  const madeOnce = (n: number): Opens => block(() => body(n));
  const toApp = (error: StepError): AppError => new AppError(error);

  return {
    "inline block": { steps, converts: (n: number) => mapErr(steps(n), toApp), lockFile },
    "generator made once": { steps: madeOnce, converts: (n: number) => mapErr(madeOnce(n), toApp) },
  };
}
