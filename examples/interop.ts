// neverthrow's and Effect's results, into and out of try-blocks. Copy the pair that you need.
import { Result as EffectResult } from "effect";
import * as neverthrow from "neverthrow";
import { Err, Ok, type Result } from "try-blocks";

export function fromNeverthrow<T, E>(result: neverthrow.Result<T, E>): Result<T, E> {
  return result.isOk() ? Ok(result.value) : Err(result.error);
}

export function toNeverthrow<T, E>(result: Result<T, E>): neverthrow.Result<T, E> {
  return result.ok ? neverthrow.ok(result.value) : neverthrow.err(result.error);
}

export function fromEffect<T, E>(result: EffectResult.Result<T, E>): Result<T, E> {
  return EffectResult.isSuccess(result) ? Ok(result.success) : Err(result.failure);
}

export function toEffect<T, E>(result: Result<T, E>): EffectResult.Result<T, E> {
  return result.ok ? EffectResult.succeed(result.value) : EffectResult.fail(result.error);
}
