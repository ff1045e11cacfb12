// The core behaviour, with nothing but the language. It prints what it saw, for run.ts to compare.
import {
  type _,
  Err,
  None,
  Ok,
  type Result,
  Some,
  resultFromPlain,
  toPlain,
  tryBlock,
  tryBlockAs,
  tryFn,
  tryJoin,
} from "try-blocks";
import { resource } from "../support/resource.js";

const log: string[] = [];
const check = (n: number): Result<number, string> => (n < 0 ? Err("negative") : Ok(n));

function* helper(n: number) {
  using _inner = resource(log, "inner");
  return yield* check(n);
}

const sync = (n: number) =>
  tryBlock(function* () {
    using _outer = resource(log, "outer");
    try {
      return 1 + (yield* helper(n));
    } catch {
      return "caught";
    }
  });

const later = tryFn(async function* (n: number) {
  await using _held = resource(log, "held");
  try {
    return [yield* Ok(Promise.resolve(1)), yield* await Promise.resolve(check(n))];
  } finally {
    log.push(await Promise.resolve("finally"));
  }
});

function misuse() {
  try {
    return tryBlock(function* () {
      yield* [1] as never[];
    });
  } catch (error) {
    return Ok(error instanceof TypeError);
  }
}

async function observe() {
  const tryName = tryBlockAs<Result<_, string>>((error) => typeof error === "string").from(
    RangeError,
    (error) => error.name,
  );
  const values = [
    sync(1),
    sync(-1),
    await later(2),
    await later(-2),
    tryBlock(function* () {
      return (yield* Some(1)) + (yield* None);
    }),
    tryName(function* () {
      yield* Err(new RangeError());
    }),
    await tryJoin([later(3).then((result) => result.map(() => 3))]),
    resultFromPlain(structuredClone(toPlain(Err(1)))).unwrap(),
    misuse(),
  ];
  return {
    values: values.map((value) => (value.ok ? value.value : `failed: ${String(value.payload)}`)),
    log,
  };
}

void observe().then((seen) => console.log(JSON.stringify(seen)));
