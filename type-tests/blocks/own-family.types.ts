import { expectTypeOf } from "expect-type";
import {
  type _,
  Err,
  type Family,
  None,
  Option,
  type Residual,
  Result,
  type Try,
  type TryType,
  tryBlock,
  tryBlockAs,
  tryBlockIn,
} from "try-blocks";
import { Pending, type Poll, type PollResult, Ready, poll } from "../../examples/poll.js";
import { type Rejected, type Warned, warned } from "../../examples/warned.js";
import { AppError, IoError, failsWith, io, maybe, parsed, toApp } from "../support/fixtures.js";

declare const checked: Warned<number>;
declare const polled: PollResult<number, IoError>;
const tryWarned = tryBlockIn(warned);
const asWarned = tryBlockAs<Warned<_>>(warned);

// A family with its own success value must be named.
expectTypeOf(
  tryWarned(function* () {
    return String(yield* checked);
  }),
).toEqualTypeOf<Warned<string>>();
expectTypeOf(
  tryWarned(async function* () {
    return 1;
  }),
).toEqualTypeOf<Promise<Warned<number>>>();
expectTypeOf(
  tryWarned.fn(function* (by: number) {
    return by + (yield* checked);
  }),
).toEqualTypeOf<(by: number) => Warned<number>>();
expectTypeOf(
  asWarned(function* () {
    return [yield* checked];
  }),
).toEqualTypeOf<Warned<number[]>>();
export const expected: Warned<"on"> = tryWarned(function* () {
  return "on";
});
// @ts-expect-error Use tryBlockIn(family)
tryBlock(function* () {
  yield* checked;
});
// @ts-expect-error Pass it: tryBlockAs<...>(family)
tryBlockAs<Warned<_>>();
// @ts-expect-error does not accept this family
tryWarned(function* () {
  yield* maybe;
});
// @ts-expect-error Mixed families
tryWarned(function* () {
  yield* checked;
  yield* failsWith<string>();
});

// It accepts the Results that its fromResidual names, and that goes one way only.
expectTypeOf(
  asWarned(function* () {
    return (yield* checked) + (yield* failsWith<string>());
  }),
).toEqualTypeOf<Warned<number>>();
// @ts-expect-error { found: IoError; }
asWarned(function* () {
  yield* io;
});
// @ts-expect-error Other family
tryBlockAs<Result<_, string>>()(function* () {
  yield* checked;
});

// Its residual enters Result or Option where a runner says how.
const intoResult = tryBlockAs<Result<_, string>>().fromResidual(warned, (residual) => {
  expectTypeOf(residual).toEqualTypeOf<Rejected>();
  return Err(residual.payload);
});
expectTypeOf(
  intoResult(function* () {
    return yield* checked;
  }),
).toEqualTypeOf<Result<number, string>>();
expectTypeOf(
  tryBlockAs<Option<_>>().fromResidual(
    warned,
    () => None,
  )(function* () {
    return yield* checked;
  }),
).toEqualTypeOf<Option<number>>();
expectTypeOf(
  asWarned.fromResidual(Option, () => warned.reject("none"))(function* () {
    return yield* maybe;
  }),
).toEqualTypeOf<Warned<number>>();

// Poll has Result's residual, so it needs no naming unless the block is to be a Poll too.
expectTypeOf(
  tryBlock(function* () {
    yield* io;
    return yield* polled;
  }),
).toEqualTypeOf<Result<Poll<number>, IoError>>();
expectTypeOf(
  tryBlockIn(poll)(function* () {
    return Ready(yield* io);
  }),
).toEqualTypeOf<PollResult<string, IoError>>();
const tryPoll = tryBlockAs<PollResult<_, AppError>>(poll, AppError).from(IoError, toApp);
expectTypeOf(
  tryPoll(function* () {
    return yield* polled;
  }),
).toEqualTypeOf<PollResult<number, AppError>>();
expectTypeOf(
  tryBlockAs<PollResult<string, IoError>>(poll)(function* () {
    return Pending;
  }),
).toEqualTypeOf<PollResult<string, IoError>>();
// @ts-expect-error Not the stated output type
tryPoll(function* () {
  return 1;
});
// @ts-expect-error Not an output of this family
tryBlockIn(poll)(function* () {
  return yield* io;
});
// @ts-expect-error No conversion for this error
tryPoll(function* () {
  return Ready(yield* parsed);
});

// A function that is generic over the family.
function pair<F extends Family, A, B, E>(
  family: F,
  a: Try<A, Residual<F, E>>,
  b: Try<B, Residual<F, E>>,
): TryType<Residual<F, E>, [A, B]> {
  return tryBlockIn(family)(function* () {
    return [yield* a, yield* b] as [A, B];
  });
}
expectTypeOf(pair(Result, io, io)).toEqualTypeOf<Result<[string, string], IoError>>();
expectTypeOf(pair(Option, maybe, maybe)).toEqualTypeOf<Option<[number, number]>>();
expectTypeOf(pair(warned, checked, checked)).toEqualTypeOf<Warned<[number, number]>>();
