import {
  type _,
  Break,
  Continue,
  type ControlFlow,
  Err,
  None,
  Ok,
  type Option,
  Result,
  Some,
  type VariantOf,
  errorEnum,
  fromNullable,
  tryBlock,
  tryBlockAs,
  tryFn,
  tryForEach,
  yeet,
} from "try-blocks";
// The examples of RFC 3721 (homogeneous blocks) and RFC 3953 (annotated blocks).
// no meaning: r3721_yeet_into, r3721_yeet_magic_verbatim, r3953_into_only
import { expect, test } from "vitest";
import {
  A,
  B,
  NumberError,
  ReadError,
  addByte,
  asB,
  converted,
  errA,
  errB,
  intoB,
  okA,
  okB,
  read,
  toNumber,
} from "./support.js";

const missing = Err(new ReadError("missing"));

function checkConcat(
  append: (line: Result<string, ReadError>, parts: string[]) => Result<void, ReadError>,
) {
  const concat = tryFn(function* (names: string[]) {
    const parts: string[] = [];
    yield* tryForEach(names.map(read), (line) => append(line, parts));
    return parts.join("");
  });
  expect([concat(["a", "b"]), concat(["a", "missing"])]).toEqual([Ok("ab"), missing]);
}

test("differs (inference): r3721_concat_closure", () => {
  checkConcat((line, parts) => (line.ok ? Ok(void parts.push(line.value)) : line));
});

test("agrees: r3721_concat_annotated", () => {
  checkConcat(
    tryBlockAs<Result<void, ReadError>>().fn(function* (line, parts) {
      parts.push(yield* line);
    }),
  );
});

test("agrees: r3721_concat_try", () => {
  checkConcat((line, parts) =>
    tryBlock(function* () {
      parts.push(yield* line);
    }),
  );
});

test("agrees: r3721_adding_a, r3721_adding_b", () => {
  const sum = tryFn(function* (x: Option<number>, y: Option<number>, z: Option<number>) {
    return yield* addByte(yield* addByte(yield* x, yield* y), yield* z);
  });
  const sums = [
    sum(Some(1), Some(2), Some(3)),
    sum(Some(1), None, Some(3)),
    sum(Some(255), Some(1), Some(0)),
  ];
  expect(sums).toEqual([Some(6), None, None]);
  expect(sums.map((each) => each.unwrapOr(0))).toEqual([6, 0, 0]);
});

test("differs (inference): r3721_pair_iife", () => {
  const pair = (() => {
    const [first, second] = [read("hi"), read("x")];
    if (!first.ok) return first;
    return second.ok ? Ok([first.value, second.value]) : second;
  })();
  expect(pair).toEqual(Ok(["hi", "x"]));
});

test("agrees: r3721_pair_try", () => {
  expect(
    tryBlock(function* () {
      return [yield* read("hi"), yield* read("x")];
    }),
  ).toEqual(Ok(["hi", "x"]));
});

test("agrees: r3721_single", () => {
  expect(
    [okA(), errA()].map((a) =>
      tryBlock(function* () {
        return (yield* a) + 1;
      }),
    ),
  ).toEqual([Ok(2), errA()]);
});

test("agrees: r3721_option_chain", () => {
  const inputs: Option<{ inner: Option<number> }>[] = [
    Some({ inner: Some(1) }),
    Some({ inner: None }),
    None,
  ];
  const byBlock = inputs.map((outer) =>
    tryBlock(function* () {
      return (yield* (yield* outer).inner) + 1;
    }),
  );
  expect(byBlock).toEqual([Some(2), None, None]);
  expect(byBlock).toEqual(
    inputs.map((outer) => outer.andThen(({ inner }) => inner).map((n) => n + 1)),
  );
});

test("agrees: r3721_zip3", () => {
  const zip = (middle: Option<string>) =>
    tryBlock(function* () {
      return [yield* Some(1), yield* middle, yield* Some(true)];
    });
  expect([zip(Some("b")), zip(None)]).toEqual([Some([1, "b", true]), None]);
});

test("agrees: r3721_desugar", () => {
  const byHand = (step: Result<number, A>) => {
    const flow = step.branch();
    return flow.ok ? Result.fromOutput(flow.value > 0) : flow.value.family.fromResidual(flow.value);
  };
  expect([byHand(okA()), byHand(errA())]).toEqual([Ok(true), errA()]);
});

test("agrees: r3721_slice_method, r3721_slice_generic", () => {
  const sumAt = (i: number, j: number) =>
    tryBlock(function* () {
      return (yield* fromNullable([1, 2][i])) + (yield* fromNullable([1, 2][j]));
    });
  expect([sumAt(0, 1).unwrapOr(-1), sumAt(0, 9).unwrapOr(-1), sumAt(0, 1)]).toEqual([
    3,
    -1,
    Some(3),
  ]);
});

test("agrees: r3721_map_err_into, r3953_manual, homo_into_first, homo_into_context", () => {
  expect(
    tryBlock(function* () {
      yield* okB();
      yield* errA().mapErr(intoB);
      yield* okB();
    }),
  ).toEqual(converted);
  expect(
    tryBlock(function* () {
      return (yield* errA().mapErr(intoB)) + (yield* okB());
    }),
  ).toEqual(converted);
  expect(
    tryBlock(function* () {
      return yield* errA().mapErr(intoB);
    }),
  ).toEqual(converted);
});

test("agrees: r3721_rustc_span", () => {
  const trimmed = (span: Option<number>) =>
    tryBlock(function* () {
      return { span: yield* span, other: 0 };
    });
  expect([trimmed(Some(3)), trimmed(None)]).toEqual([Some({ span: 3, other: 0 }), None]);
});

test("agrees: r3721_rustc_visitor", () => {
  const visit = (n: number): ControlFlow<void> => (n < 0 ? Break() : Continue());
  const finds = (extra: number[]) =>
    tryBlock(function* () {
      yield* visit(1);
      yield* tryForEach(extra, visit);
    }).isBreak();
  expect([finds([2]), finds([2, -1])]).toEqual([false, true]);
});

test("agrees: r3721_rustc_insertable", () => {
  const insertable = (isRefused: boolean) =>
    tryBlock(function* () {
      if (isRefused) yield* None;
      return [yield* Some(1), false];
    });
  expect([insertable(false), insertable(true)]).toEqual([Some([1, false]), None]);
});

test("agrees: r3721_rustc_io, r3721_rustc_io_no_let", () => {
  const written: string[] = [];
  expect(
    tryBlock(function* () {
      for (const name of ["a", "b"]) written.push(yield* read(name));
    }),
  ).toEqual(Ok());
  void tryBlock(function* () {
    written.push(yield* read("c"));
  });
  expect(written).toEqual(["a", "b", "c"]);
});

test("agrees: r3721_null_scope", () => {
  const checked: unknown[] = [];
  const check = (value: unknown) => void checked.push(value);
  expect(
    tryBlock(function* () {
      check(yield* None);
    }),
  ).toBe(None);
  check(
    tryBlock(function* () {
      return yield* None;
    }),
  );
  expect(checked).toEqual([None]);
});

test("agrees: r3721_yeet_kind", () => {
  const fail = asB.fn(function* (error: A | B) {
    yield* yeet(error);
  });
  expect([fail(new A()), fail(intoB(new A()))]).toEqual([converted, converted]);
});

test("differs (yeet): r3721_yeet_magic, yeet_homo_converts", () => {
  // @ts-expect-error Mixed error types
  void tryBlock(function* () {
    yield* okB();
    yield* yeet(new A());
  });
  expect(
    asB(function* () {
      yield* okB();
      yield* yeet(new A());
    }),
  ).toEqual(converted);
});

test("agrees: r3953_thiserror", () => {
  const MyError = errorEnum("MyError", {
    InvalidConfig: { from: NumberError, message: (cause) => `Bad config: ${cause.message}` },
    ServerConnectionFailed: { from: ReadError, message: (cause) => `No server: ${cause.message}` },
  });
  type MyError = VariantOf<typeof MyError>;

  const tryMy = tryBlockAs<Result<_, MyError>>(MyError);
  const inFunction = tryMy.fn(function* () {
    yield* toNumber("1");
    yield* read("missing");
  })();
  const inBlock = tryMy(function* () {
    yield* toNumber("1");
    yield* read("missing");
  });
  for (const result of [inFunction, inBlock])
    expect(result.unwrapErr()).toMatchObject({
      tag: "ServerConnectionFailed",
      message: "No server: missing",
    });
});

test("agrees: r3953_pair_error", () => {
  const PairError = errorEnum("PairError", {
    Io: { from: ReadError },
    Parse: { from: NumberError },
  });
  type PairError = VariantOf<typeof PairError>;

  const pair = tryBlockAs<Result<_, PairError>>(PairError)(function* () {
    return [yield* read("hi"), yield* toNumber(yield* read("x"))];
  });
  expect(pair.unwrapErr()).toMatchObject({ tag: "Parse", cause: new NumberError("x") });
});

test("agrees: r3953_bikeshed", () => {
  const asA = tryBlockAs<Result<_, A>>().from(B, () => new A());
  expect(
    [okB(), errB()].map((b) =>
      asA(function* () {
        return (yield* okA()) + (yield* b);
      }),
    ),
  ).toEqual([Ok(3), errA()]);
});

test("agrees: r3953_anyhow, ann_box_dyn", () => {
  const asError = tryBlockAs<Result<_, Error>>(Error).from(
    (error): error is string => typeof error === "string",
    Error,
  );
  expect(
    asError(function* () {
      return yield* toNumber(yield* read("x"));
    }).unwrapErr(),
  ).toBeInstanceOf(NumberError);
  expect(
    asError(function* () {
      yield* Err("text");
    }),
  ).toEqual(Err(new Error("text")));
});
