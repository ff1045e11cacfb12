// The Rust programs that rustc refuses, and the few whose port is only a refusal. See test/rust.
import { expectTypeOf } from "expect-type";
import {
  type _,
  type ControlFlow,
  Ok,
  type Option,
  type Result,
  type Try,
  tryBlock,
  tryBlockAs,
  tryBlockIn,
  yeet,
} from "try-blocks";
import { type PollResult, poll } from "../../examples/poll.js";
import { type Warned, warned } from "../../examples/warned.js";
import { A, B, type C, asB, asC, errA, okA, okB, read, toNumber } from "../../test/rust/support.js";
import { failsWith, maybe } from "../support/fixtures.js";

declare const flowA: ControlFlow<A, number>;
declare const polled: PollResult<number, A>;
declare const own: Warned<number>;
const asA = tryBlockAs<Result<_, A>>();

// agrees: r3721_pair_mixed
// @ts-expect-error Mixed error types
tryBlock(function* () {
  return yield* toNumber(yield* read("a"));
});
// agrees: r3953_motivation, homo_err_a_then_b
// @ts-expect-error Mixed error types
tryBlock(function* () {
  return (yield* okA()) + (yield* okB());
});
// agrees: homo_err_b_then_a
// @ts-expect-error Mixed error types
tryBlock(function* () {
  return (yield* okB()) + (yield* okA());
});
// agrees: r3953_future_inference
// The context can state the type, as the RFC suggests, but converts nothing into it.
// @ts-expect-error Mixed error types, and the expected type lacks this one
export const fromContext: Result<void, A> = tryBlock(function* () {
  yield* okA();
  yield* okB();
});
export const coveredByContext: Result<void, A | B> = tryBlock(function* () {
  yield* okA();
  yield* okB();
});
// agrees: homo_option_then_result
// @ts-expect-error Mixed families
tryBlock(function* () {
  yield* maybe;
  yield* okA();
});
// agrees: homo_result_then_option
// @ts-expect-error Mixed families
tryBlock(function* () {
  yield* okA();
  yield* maybe;
});
// agrees: homo_binding_no_convert
// @ts-expect-error 'Result<number, A>' is not assignable to type 'Result<number, B>'
export const bound: Result<number, B> = tryBlock(function* () {
  return yield* okA();
});
// agrees: homo_return_no_convert
export function returned(): Result<number, B> {
  // @ts-expect-error 'Result<number, A>' is not assignable to type 'Result<number, B>'
  return tryBlock(function* () {
    return yield* okA();
  });
}
// agrees: homo_same_shape
class P {
  code = 1;
}
class Q {
  code = 1;
}
// @ts-expect-error Mixed error types
tryBlock(function* () {
  yield* failsWith<P>();
  yield* failsWith<Q>();
});
// agrees: homo_generic_two, homo_generic_two_from, ann_generic_no_from
export function two<E1, E2>(a: Result<1, E1>, b: Result<1, E2>, _unused: (error: E2) => E1) {
  // @ts-expect-error Mixed error types
  tryBlock(function* () {
    yield* a;
    yield* b;
  });
  // @ts-expect-error No conversion for this error
  tryBlockAs<Result<_, E1>>()(function* () {
    yield* a;
    yield* b;
  });
}
// agrees: homo_generic_try_self
export function anyTry<R extends Try>(step: R) {
  // @ts-expect-error Use tryBlockIn(family)
  tryBlock(function* () {
    return yield* step;
  });
}
// agrees: homo_nested_mixed
const inner = tryBlock(function* () {
  yield* okA();
});
// @ts-expect-error Mixed error types
tryBlock(function* () {
  yield* okB();
  yield* inner;
});
// agrees: homo_no_flatten
// @ts-expect-error 'Result<Result<number, A>, never>' is not assignable
export const flat: Result<number, A> = tryBlock(function* () {
  return okA();
});
// agrees: homo_q_on_non_try
tryBlock(function* () {
  // @ts-expect-error must have a '[Symbol.iterator]()' method
  yield* 1;
});

// agrees: ann_no_from
// @ts-expect-error No conversion for this error
asA(function* () {
  yield* okB();
});
// agrees: ann_transitive
// @ts-expect-error No conversion for this error
asC(function* () {
  yield* okA();
});
// agrees: ann_identity_override
// @ts-expect-error This source could match the target
asA.from(A, (error) => error);
// agrees: ann_option_in_result
// @ts-expect-error Other family
asA(function* () {
  yield* maybe;
});
// agrees: ann_result_in_option
// @ts-expect-error Other family
tryBlockAs<Option<_>>()(function* () {
  yield* failsWith<void>();
});
// agrees: ann_full_wrong_tail
// @ts-expect-error Not the stated output type
tryBlockAs<Result<string, A>>()(function* () {
  return yield* okA();
});
// agrees: ann_tail_not_converted
// @ts-expect-error Not the stated output type
tryBlockAs<Result<B, C>>()(function* () {
  return new A();
});
// agrees: ann_not_try
// @ts-expect-error does not satisfy the constraint 'Try
tryBlockAs<number>();
// agrees: ann_constructor
// @ts-expect-error requires 1 type argument
export type BareConstructor = typeof tryBlockAs<Option>;
// agrees: ann_inner_plain
asB(function* () {
  // @ts-expect-error Mixed error types
  tryBlock(function* () {
    yield* okA();
    yield* okB();
  });
});

// agrees: yeet_homo_no_from
// @ts-expect-error Mixed error types
tryBlock(function* () {
  yield* okA();
  yield* yeet(new B());
});
// agrees: yeet_bare_result
// @ts-expect-error Mixed families
tryBlock(function* () {
  yield* okA();
  yield* yeet();
});
// agrees: yeet_value_option
// @ts-expect-error Mixed families
tryBlock(function* () {
  yield* maybe;
  yield* yeet(new A());
});
// agrees: yeet_ann_transitive
// @ts-expect-error No conversion for this error
asC(function* () {
  yield* yeet(new A());
});
// agrees: yeet_controlflow
// @ts-expect-error Mixed families
tryBlock(function* () {
  yield* flowA;
  yield* yeet(new A());
});
// agrees: yeet_semicolon
// @ts-expect-error Not the stated output type
tryBlockAs<Result<number, A>>()(function* () {
  yield* yeet(new A());
});

// agrees: cf_ann_no_convert
// @ts-expect-error Not the stated failure type
tryBlockAs<ControlFlow<B, _>>()(function* () {
  yield* flowA;
});
// agrees: cf_with_result
// @ts-expect-error Mixed families
tryBlock(function* () {
  yield* flowA;
  yield* okA();
});
// agrees: cf_ann_result
// @ts-expect-error Other family
tryBlockAs<ControlFlow<A>>()(function* () {
  yield* okA();
});
// agrees: poll_binding
// @ts-expect-error is not assignable to type 'PollResult<number, A>'
export const stillResult: PollResult<number, A> = tryBlock(function* () {
  return yield* polled;
});
// agrees: custom_homo_result
// @ts-expect-error Mixed families
tryBlockIn(warned)(function* () {
  yield* own;
  yield* failsWith<string>();
});
// agrees: custom_one_way
// @ts-expect-error Other family
tryBlockAs<Result<_, string>>()(function* () {
  yield* own;
});

// differs (never): homo_infallible_first, homo_never_first
expectTypeOf(
  tryBlock(function* () {
    yield* failsWith<never>();
    yield* okA();
  }),
).toEqualTypeOf<Result<void, A>>();
// differs (never): homo_infallible_last, homo_never_last
expectTypeOf(
  tryBlock(function* () {
    yield* okA();
    yield* failsWith<never>();
  }),
).toEqualTypeOf<Result<void, A>>();
// differs (never): ann_infallible, ann_never
expectTypeOf(
  asA(function* () {
    yield* failsWith<never>();
  }),
).toEqualTypeOf<Result<void, A>>();

// differs (inference): homo_no_q
expectTypeOf(
  tryBlock(function* () {
    return 1;
  }),
).toEqualTypeOf<Result<number, never>>();
// differs (inference): homo_bare_ok_alone, ann_bare_ok
expectTypeOf(
  tryBlock(function* () {
    return yield* Ok(1);
  }),
).toEqualTypeOf<Result<number, never>>();
expectTypeOf(
  asB(function* () {
    return yield* Ok(1);
  }),
).toEqualTypeOf<Result<number, B>>();
// differs (inference): ann_error_hole
expectTypeOf(
  tryBlockAs<Result<_, _>>()(function* () {
    return yield* errA();
  }),
).toEqualTypeOf<Result<number, A>>();
// differs (inference): yeet_alone, yeet_alone_bare
expectTypeOf(
  tryBlock(function* () {
    return yield* yeet(new A());
  }),
).toEqualTypeOf<Result<never, A>>();
expectTypeOf(
  tryBlock(function* () {
    return yield* yeet();
  }),
).toEqualTypeOf<Option<never>>();

// differs (subtyping): homo_dyn_subtype
expectTypeOf(
  tryBlock(function* () {
    yield* failsWith<Error>();
    yield* read("a");
  }),
).toEqualTypeOf<Result<void, Error>>();
// differs (subtyping): ann_tail_no_coercion
expectTypeOf(
  tryBlockAs<Option<object>>()(function* () {
    return new A();
  }),
).toEqualTypeOf<Option<object>>();

// differs (value): ann_hole_context
// @ts-expect-error does not satisfy the constraint 'Try
tryBlockAs<_>();

// differs (yeet): yeet_alone_context
// @ts-expect-error 'Result<never, A>' is not assignable to type 'Result<number, B>'
export const yeeted: Result<number, B> = tryBlock(function* () {
  return yield* yeet(new A());
});
// differs (yeet): yeet_poll
expectTypeOf(
  tryBlockAs<PollResult<number, A>>(poll)(function* () {
    return yield* yeet(new A());
  }),
).toEqualTypeOf<PollResult<number, A>>();
