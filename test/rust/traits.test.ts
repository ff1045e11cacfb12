import {
  type _,
  Err,
  None,
  Ok,
  type Option,
  type Result,
  Some,
  tryBlock,
  tryBlockAs,
  tryBlockIn,
  yeet,
} from "try-blocks";
// no meaning: custom_no_residual_homo, custom_no_residual_ann
import { expect, onTestFinished, test, vi } from "vitest";
import { Pending, PollResult, Ready, poll } from "../../examples/poll.js";
import { type Warned, WarnedFamily, warned } from "../../examples/warned.js";
import { resource } from "../support/resource.js";
import { A, type B, converted, errA, intoB, okA } from "./support.js";

const [good, bad] = [warned.fromOutput(1), warned.reject("no")];
const asWarned = tryBlockAs<Warned<_>>(warned);

test("agrees: poll_homo", () => {
  const polls = [Ready(okA()), Pending, Ready(errA())].map((state) => new PollResult(state));
  expect(
    polls.map((polled) =>
      tryBlock(function* () {
        return yield* polled;
      }),
    ),
  ).toEqual([Ok(Ready(1)), Ok(Pending), errA()]);
});

test("agrees: poll_option_homo", () => {
  const items: Option<Result<number, A>>[] = [Some(okA()), None, Some(errA())];
  const polls = [Pending, ...items.map((item) => Ready(item.transpose()))].map(
    (state) => new PollResult(state),
  );
  expect(
    polls.map((polled) =>
      tryBlock(function* () {
        yield* okA();
        return yield* polled;
      }),
    ),
  ).toEqual([Ok(Pending), Ok(Ready(Some(1))), Ok(Ready(None)), errA()]);
});

test("agrees: poll_ann", () => {
  const asPoll = tryBlockAs<PollResult<number, B>>(poll).from(A, intoB);
  const results = [
    asPoll(function* () {
      return Ready(yield* okA());
    }),
    asPoll(function* () {
      return Pending;
    }),
    asPoll(function* () {
      return yield* new PollResult(Ready(errA()));
    }),
  ];
  expect(results.map(({ state }) => state)).toEqual([Ready(Ok(1)), Pending, Ready(converted)]);
});

test("differs (naming): custom_homo", () => {
  const rebuild = vi.spyOn(warned, "fromResidual");
  onTestFinished(() => rebuild.mockRestore());
  // @ts-expect-error Use tryBlockIn(family)
  void tryBlock(function* () {
    yield* good;
  });
  expect(
    [good, bad].map((step) =>
      tryBlockIn(warned)(function* () {
        return (yield* step) > 0;
      }),
    ),
  ).toEqual([warned.fromOutput(true), bad]);
  expect(rebuild).toHaveBeenCalledOnce();
});

test("agrees: custom_ann_result", () => {
  const steps: Result<number, string>[] = [Ok(1), Err("no")];
  expect(
    steps.map((step) =>
      asWarned(function* () {
        return (yield* good) + (yield* step);
      }),
    ),
  ).toEqual([warned.fromOutput(2), bad]);
});

test("agrees: custom_into_std", () => {
  expect(
    tryBlockAs<Result<_, string>>().fromResidual(warned, ({ payload }) => Err(payload))(
      function* () {
        yield* bad;
      },
    ),
  ).toEqual(Err("no"));
  expect(
    tryBlockAs<Option<_>>().fromResidual(
      warned,
      () => None,
    )(function* () {
      yield* bad;
    }),
  ).toBe(None);
});

test("differs (yeet): custom_yeet", () => {
  // @ts-expect-error Mixed families
  void tryBlockIn(warned)(function* () {
    yield* good;
    yield* yeet("no");
  });
  expect(
    asWarned(function* () {
      yield* good;
      yield* yeet("no");
    }),
  ).toEqual(bad);
});

test("differs (wrapping): drop_vs_wrap", () => {
  const log: string[] = [];
  class Logging extends WarnedFamily {
    override fromOutput<T>(value: T) {
      log.push("fromOutput");
      return super.fromOutput(value);
    }
    override reject(reason: string) {
      log.push("fromResidual");
      return super.reject(reason);
    }
  }
  const family: WarnedFamily = new Logging();
  for (const step of [good, bad])
    void tryBlockIn(family)(function* () {
      using _a = resource(log, "a");
      yield* step;
    });
  expect(log).toEqual(["dispose a", "fromOutput", "fromResidual", "dispose a"]);
});
