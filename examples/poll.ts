// Rust's Poll<Result<T, E>>. Its residual is Result's, so it works in a plain tryBlock:
// an error stops the block, and Pending is just an output.
import {
  Break,
  Continue,
  type ControlFlow,
  type Err,
  Family,
  Ok,
  type Result,
  type ResultFamily,
  type Try,
  type TryIterator,
  tryIterator,
} from "try-blocks";

export type Poll<T> = { readonly isReady: true; readonly value: T } | { readonly isReady: false };

export const Ready = <T>(value: T): Poll<T> => ({ isReady: true, value });
export const Pending: Poll<never> = { isReady: false };

export class PollResult<T, E> implements Try<Poll<T>, Err<E>> {
  constructor(readonly state: Poll<Result<T, E>>) {}

  /** Needed only because it is not the family of the residual. */
  get family(): PollFamily {
    return poll;
  }

  branch(): ControlFlow<Err<E>, Poll<T>> {
    if (!this.state.isReady) return Continue(Pending);
    const result = this.state.value;
    return result.ok ? Continue(Ready(result.value)) : Break(result);
  }

  [Symbol.iterator](): TryIterator<Poll<T>, ResultFamily, E> {
    return tryIterator(this.branch());
  }
}

type ReadyValue<Output> = Output extends { readonly value: infer T } ? T : never;

export class PollFamily extends Family {
  readonly name = "Poll";
  declare readonly type: PollResult<ReadyValue<this["output"]>, this["payload"]>;

  fromOutput<T>(output: Poll<T>): PollResult<T, never> {
    return new PollResult(output.isReady ? Ready(Ok(output.value)) : Pending);
  }

  fromResidual<E>(residual: Err<E>): PollResult<never, E> {
    return new PollResult<never, E>(Ready(residual));
  }
}

export const poll = new PollFamily();
