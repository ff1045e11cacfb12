// Thirty error types in one block. A design that is exponential in them would never finish.
import { expectTypeOf } from "expect-type";
import { type _, type Result, tryBlock, tryBlockAs } from "try-blocks";
import { failsWith } from "../support/fixtures.js";

declare class Coded<Code> extends Error {
  readonly code: Code;
}
type Codes =
  | 0
  | 1
  | 2
  | 3
  | 4
  | 5
  | 6
  | 7
  | 8
  | 9
  | 10
  | 11
  | 12
  | 13
  | 14
  | 15
  | 16
  | 17
  | 18
  | 19
  | 20
  | 21
  | 22
  | 23
  | 24
  | 25
  | 26
  | 27
  | 28
  | 29;
type Each<Code> = Code extends unknown ? Coded<Code> : never;

function* thirty() {
  yield* failsWith<Coded<0>>();
  yield* failsWith<Coded<1>>();
  yield* failsWith<Coded<2>>();
  yield* failsWith<Coded<3>>();
  yield* failsWith<Coded<4>>();
  yield* failsWith<Coded<5>>();
  yield* failsWith<Coded<6>>();
  yield* failsWith<Coded<7>>();
  yield* failsWith<Coded<8>>();
  yield* failsWith<Coded<9>>();
  yield* failsWith<Coded<10>>();
  yield* failsWith<Coded<11>>();
  yield* failsWith<Coded<12>>();
  yield* failsWith<Coded<13>>();
  yield* failsWith<Coded<14>>();
  yield* failsWith<Coded<15>>();
  yield* failsWith<Coded<16>>();
  yield* failsWith<Coded<17>>();
  yield* failsWith<Coded<18>>();
  yield* failsWith<Coded<19>>();
  yield* failsWith<Coded<20>>();
  yield* failsWith<Coded<21>>();
  yield* failsWith<Coded<22>>();
  yield* failsWith<Coded<23>>();
  yield* failsWith<Coded<24>>();
  yield* failsWith<Coded<25>>();
  yield* failsWith<Coded<26>>();
  yield* failsWith<Coded<27>>();
  yield* failsWith<Coded<28>>();
  yield* failsWith<Coded<29>>();
}

expectTypeOf(tryBlockAs<Result<_, _>>()(thirty)).toEqualTypeOf<Result<void, Each<Codes>>>();
expectTypeOf(
  tryBlock(function* () {
    yield* thirty();
    yield* failsWith<Each<Codes>>();
  }),
).toEqualTypeOf<Result<void, Each<Codes>>>();
// @ts-expect-error Mixed error types
tryBlock(thirty);
