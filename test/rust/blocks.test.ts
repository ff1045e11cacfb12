import {
  type _,
  Break,
  Continue,
  type ControlFlow,
  Err,
  type Family,
  None,
  Ok,
  Option,
  type Residual,
  Result,
  Some,
  type Try,
  tryBlock,
  tryBlockAs,
  tryBlockIn,
  tryFn,
  yeet,
} from "try-blocks";
// no meaning: homo_statement
import { expect, expectTypeOf, test, vi } from "vitest";
import { resource } from "../support/resource.js";
import { thrownBy } from "../support/testing.js";
import { A, B, C, asB, asC, converted, errA, intoB, okA, okB } from "./support.js";

test("agrees: homo_no_q_context, homo_loop_zero", () => {
  const none: number[] = [];
  const option: Option<number> = tryBlock(function* () {
    return 7;
  });
  const flow = tryBlock(function* () {
    for (const _n of none) yield* Break(new A());
    return 7;
  });
  const result = tryBlock(function* () {
    if (none.length > 0) yield* errA();
    return 7;
  });
  expect([option.isSome(), flow.isContinue(), result.isOk()]).toEqual([true, true, true]);
  expect([option, flow, result]).toEqual([Some(7), Continue(7), Ok(7)]);
});

test("agrees: homo_outer_q_converts, homo_closure_q", () => {
  expect(
    asB(function* () {
      return yield* tryBlock(function* () {
        return yield* errA();
      });
    }),
  ).toEqual(converted);
  expect(
    tryBlock(function* () {
      yield* Some(1);
      return asB.fn(function* () {
        return yield* errA();
      })();
    }),
  ).toEqual(Some(converted));
});

test("agrees: homo_infallible_only, homo_bare_ok_anchored", () => {
  const alone = tryBlock(function* () {
    return yield* Ok(1);
  });
  const anchored = tryBlock(function* () {
    return (yield* Ok(1)) + (yield* okA());
  });
  expectTypeOf([alone, anchored] as const).toEqualTypeOf<
    readonly [Result<number, never>, Result<number, A>]
  >();
  expect([alone, anchored]).toEqual([Ok(1), Ok(2)]);
});

test("agrees: homo_generic_same", () => {
  const both = tryFn(function* <T, E>(left: Result<T, E>, right: Result<T, E>) {
    return [yield* left, yield* right];
  });
  expect([both(okA(), okA()), both(Err("1st"), Err("2nd"))]).toEqual([Ok([1, 1]), Err("1st")]);
});

test("agrees: homo_generic_try", () => {
  const both = <F extends Family, E>(
    family: F,
    ...[left, right]: [Try<number, Residual<F, E>>, Try<number, Residual<F, E>>]
  ) =>
    tryBlockIn(family)(function* () {
      return [yield* left, yield* right];
    });
  expect([both(Option, Some(1), Some(2)), both(Result, okA(), errA())]).toEqual([
    Some([1, 2]),
    errA(),
  ]);
});

test("agrees: homo_nested, yeet_nested", () => {
  const nest = (outer: Result<number, A>) =>
    tryBlock(function* () {
      return [
        tryBlock(function* () {
          yield* None;
        }),
        yield* outer,
      ];
    });
  expect([nest(okA()), nest(errA())]).toEqual([Ok([None, 1]), errA()]);
  expect(
    tryBlock(function* () {
      return [
        tryBlock(function* () {
          yield* yeet(new A());
        }),
        yield* Some(1),
      ];
    }),
  ).toEqual(Some([errA(), 1]));
});

test("agrees: homo_double_wrap, ann_double_wrap", () => {
  expect(
    tryBlock(function* () {
      yield* okA();
      // oxlint-disable-next-line try-blocks/no-returned-result -- That is what is tested.
      return okA();
    }),
  ).toEqual(Ok(Ok(1)));
  expect(
    tryBlock(function* () {
      yield* Some(1);
      // oxlint-disable-next-line try-blocks/no-returned-result -- That is what is tested.
      return None;
    }),
  ).toEqual(Some(None));
  expect(
    asB(function* () {
      // oxlint-disable-next-line try-blocks/no-returned-result -- That is what is tested.
      return errA();
    }),
  ).toEqual(Ok(errA()));
});

test("differs (return): homo_return_break", () => {
  const enclosing = () => [
    tryBlock(function* () {
      yield* Some(1);
      return 5;
    }),
    "the function goes on",
  ];
  expect(enclosing()).toEqual([Some(5), "the function goes on"]);
});

test("agrees: homo_await", async () => {
  expect(
    await tryBlock(async function* () {
      return yield* await Promise.resolve(errA());
    }),
  ).toEqual(errA());
});

test("agrees: ann_from", () => {
  const convert = vi.fn(intoB);
  const add = tryBlockAs<Result<_, B>>()
    .from(A, convert)
    .fn(function* (a: Result<number, A>) {
      return (yield* a) + (yield* okB());
    });
  expect([add(okA()), add(errA()), convert.mock.calls.length]).toEqual([Ok(3), converted, 1]);
});

test("agrees: ann_nested_two_steps", () => {
  expect(
    asC(function* () {
      yield* asB(function* () {
        yield* errA();
      });
    }),
  ).toEqual(Err(new C(new B(new A()))));
});

test("agrees: ann_identity", () => {
  const error = new B();
  expect(
    asB(function* () {
      yield* Err(error);
    }).unwrapErr(),
  ).toBe(error);
});

test("agrees: ann_no_q, ann_full", () => {
  expect([
    asB(function* () {
      return 1;
    }),
    tryBlockAs<Option<_>>()(function* () {}),
  ]).toEqual([Ok(1), Some(undefined)]);
  expect(
    tryBlockAs<Result<[0, number], B>>().from(
      A,
      intoB,
    )(function* () {
      return [0, yield* okA()];
    }),
  ).toEqual(Ok([0, 1]));
});

test("agrees: ann_generic_from", () => {
  const both = <T, To, From>(
    own: Result<T, To>,
    other: Result<T, From>,
    source: new () => From,
    convert: (error: From) => To,
  ) =>
    tryBlockAs<Result<_, To>>().from(
      source,
      convert,
    )(function* () {
      return [yield* own, yield* other];
    });
  expect(both(okB(), errA(), A, intoB)).toEqual(converted);
});

test("differs (value): ann_static_dispatch", () => {
  class SubA extends A {
    readonly isSub = true;
  }
  const label = tryBlockAs<Result<_, string>>()
    .from(A, () => "A")
    .from(SubA, () => "SubA");
  const staticallyA: Result<number, A> = Err(new SubA());
  expect(
    label(function* () {
      yield* staticallyA;
    }),
  ).toEqual(Err("SubA"));
});

test("differs (yeet): yeet_fn, yeet_bare_homo", () => {
  const unit = (): Result<number, void> => Ok(1);
  // @ts-expect-error Mixed families
  void tryBlock(function* () {
    yield* unit();
    yield* yeet();
  });
  expect(
    tryBlock(function* () {
      yield* unit();
      yield* yeet(undefined);
    }),
  ).toEqual(Err(undefined));
  expect(
    tryFn(function* () {
      yield* Some(1);
      yield* yeet();
    })(),
  ).toBe(None);
});

test("agrees: yeet_homo_same, yeet_ann", () => {
  expect(
    tryBlock(function* () {
      yield* okA();
      yield* yeet(new A());
    }),
  ).toEqual(errA());
  expect(
    [new A(), new B()].map((error) =>
      asB(function* () {
        yield* yeet(error);
      }),
    ),
  ).toEqual([converted, Err(new B())]);
  expect(
    tryBlockAs<Option<_>>()(function* () {
      yield* yeet();
    }),
  ).toBe(None);
});

test("agrees: cf_homo", () => {
  const isPositive = (flow: ControlFlow<A, number>) =>
    tryBlock(function* () {
      return (yield* flow) > 0;
    });
  expect([isPositive(Continue(1)), isPositive(Break(new A()))]).toEqual([
    Continue(true),
    Break(new A()),
  ]);
});

test("agrees: drop_order, drop_partial_tuple", () => {
  const log: string[] = [];
  const note = (name: string) => log.push(name);
  const result = tryBlock(function* () {
    using _a = resource(log, "a"),
      _b = resource(log, "b");
    return [note("x"), note("y"), yield* errA(), note("never")];
  });
  expect([result, ...log]).toEqual([errA(), "x", "y", "dispose b", "dispose a"]);
});

test("agrees: drop_vs_from", () => {
  const log: string[] = [];
  const logging = tryBlockAs<Result<_, number>>().from(A, () => log.push("convert"));
  for (const failure of [errA(), yeet(new A())])
    void logging(function* () {
      using _a = resource(log, "a");
      yield* failure;
    });
  expect(log).toEqual(["convert", "dispose a", "convert", "dispose a"]);
});

test("agrees: panic_not_caught", () => {
  const log: string[] = [];
  expect(
    thrownBy(() =>
      tryBlock(function* () {
        using _a = resource(log, "a");
        yield* okA();
        throw "panic";
      }),
    ),
  ).toBe("panic");
  expect(log).toEqual(["dispose a"]);
});

test("differs (panics): methods_panic_text", () => {
  expect(thrownBy(() => Err("e").unwrap())).toEqual(
    new Error("Called unwrap() on Err: e", { cause: "e" }),
  );
  expect(thrownBy(() => Ok(1).expectErr("msg"))).toEqual(new Error("msg", { cause: 1 }));
});
