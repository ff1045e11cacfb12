import type { Result as EffectResult } from "effect";
import { expectTypeOf } from "expect-type";
import type * as neverthrow from "neverthrow";
import { type Result, tryBlock } from "try-blocks";
import { fromEffect, fromNeverthrow, toEffect, toNeverthrow } from "../../examples/interop.js";
import type { IoError } from "../support/fixtures.js";

declare const theirs: neverthrow.Result<string, IoError>;
declare const effects: EffectResult.Result<number, IoError>;

const ours = tryBlock(function* () {
  return (yield* fromNeverthrow(theirs)).repeat(yield* fromEffect(effects));
});
expectTypeOf(ours).toEqualTypeOf<Result<string, IoError>>();
expectTypeOf(toNeverthrow(ours)).toEqualTypeOf<neverthrow.Result<string, IoError>>();
expectTypeOf(toEffect(ours)).toEqualTypeOf<EffectResult.Result<string, IoError>>();
