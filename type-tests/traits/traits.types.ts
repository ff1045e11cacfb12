import { expectTypeOf } from "expect-type";
import {
  type Break,
  ControlFlow,
  type Err,
  type None,
  type Ok,
  Option,
  type OutputOf,
  type ResidualOf,
  Result,
  type TryType,
} from "try-blocks";
import type { Poll, PollResult } from "../../examples/poll.js";
import type { Rejected, Warned } from "../../examples/warned.js";

expectTypeOf<OutputOf<Result<1, 2>>>().toEqualTypeOf<1>();
expectTypeOf<OutputOf<Option<1>>>().toEqualTypeOf<1>();
expectTypeOf<OutputOf<ControlFlow<1>>>().toEqualTypeOf<void>();
expectTypeOf<OutputOf<PollResult<1, 2>>>().toEqualTypeOf<Poll<1>>();
expectTypeOf<OutputOf<Result<any, 2>>>().toBeAny();
expectTypeOf<OutputOf<Result<unknown, 2>>>().toBeUnknown();
expectTypeOf<OutputOf<Err<2>>>().toBeNever();
expectTypeOf<OutputOf<never>>().toBeNever();

expectTypeOf<ResidualOf<Result<1, 2>>>().toEqualTypeOf<Err<2>>();
expectTypeOf<ResidualOf<Option<1>>>().toEqualTypeOf<None>();
expectTypeOf<ResidualOf<ControlFlow<1, 2>>>().toEqualTypeOf<Break<1>>();
expectTypeOf<ResidualOf<Warned<1>>>().toEqualTypeOf<Rejected>();
expectTypeOf<ResidualOf<Ok<1>>>().toBeNever();

expectTypeOf<TryType<Err<2>, 3>>().toEqualTypeOf<Result<3, 2>>();
expectTypeOf<TryType<None, 3>>().toEqualTypeOf<Option<3>>();
expectTypeOf<TryType<Break<1>, 3>>().toEqualTypeOf<ControlFlow<1, 3>>();
expectTypeOf<TryType<Rejected, 3>>().toEqualTypeOf<Warned<3>>();
expectTypeOf<TryType<ResidualOf<PollResult<1, 2>>, 3>>().toEqualTypeOf<Result<3, 2>>();

declare const failure: Err<string>;
expectTypeOf(Result.fromResidual(failure)).toEqualTypeOf<Result<never, string>>();
expectTypeOf(Option.fromOutput(1)).toEqualTypeOf<Option<number>>();
expectTypeOf(ControlFlow.fromOutput(1)).toEqualTypeOf<ControlFlow<never, number>>();
