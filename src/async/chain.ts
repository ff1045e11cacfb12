// The class behind `AsyncResult`. Each link is one `then`, and waits only for a callback that is async.
import { Err, Ok, type Result, isResult } from "../families/result.js";
import { isThenable, misuse } from "../traits/checks.js";

type AnyResult = Result<unknown, unknown>;
type Callback = (payload: unknown) => unknown;

export function startChain(source: unknown): Chain {
  return new Chain(Promise.resolve(isThenable(source) ? source : checked(source)));
}

function checked(value: unknown): AnyResult {
  return isResult(value)
    ? value
    : misuse(
        "An AsyncResult needs a Result. Wrap a value with Ok, or a promise with tryCatchAsync.",
        value,
      );
}

/** `next(value)`, once `value` has settled. */
function after(value: unknown, next: Callback): unknown {
  return isThenable(value) ? value.then(next) : next(value);
}

class Chain {
  /** What it gives has not been checked: whatever reads it does that. */
  private readonly pending: Promise<unknown>;

  constructor(pending: Promise<unknown>) {
    this.pending = pending;
  }

  private settle<Value>(use: (result: AnyResult) => Value): Promise<Value> {
    return this.pending.then((result) => use(checked(result)));
  }

  // oxlint-disable-next-line unicorn/no-thenable -- It is meant to be awaited.
  then(onResult?: Callback, onRejection?: Callback): Promise<unknown> {
    return this.pending.then(checked).then(onResult, onRejection);
  }

  map(transform: Callback): Chain {
    return this.andThen((value) => after(transform(value), Ok));
  }
  mapErr(transform: Callback): Chain {
    return this.orElse((error) => after(transform(error), Err));
  }
  andThen(next: Callback): Chain {
    return new Chain(this.settle((result) => (result.ok ? next(result.value) : result)));
  }
  orElse(recover: Callback): Chain {
    return new Chain(this.settle((result) => (result.ok ? result : recover(result.error))));
  }
  inspect(observe: Callback): Chain {
    return new Chain(
      this.settle((result) => (result.ok ? after(observe(result.value), () => result) : result)),
    );
  }
  inspectErr(observe: Callback): Chain {
    return new Chain(
      this.settle((result) => (result.ok ? result : after(observe(result.error), () => result))),
    );
  }
  context(message: unknown): Chain {
    return this.orElse((error) =>
      after(typeof message === "function" ? message() : message, (text) =>
        Err(error).context(String(text)),
      ),
    );
  }

  match(onOk: Callback, onErr: Callback): Promise<unknown> {
    return this.settle((result) => result.match(onOk, onErr));
  }
  expect(message: string): Promise<unknown> {
    return this.settle((result) => result.expect(message));
  }
  unwrap(): Promise<unknown> {
    return this.settle((result) => result.unwrap());
  }
  expectErr(message: string): Promise<unknown> {
    return this.settle((result) => result.expectErr(message));
  }
  unwrapErr(): Promise<unknown> {
    return this.settle((result) => result.unwrapErr());
  }
  unwrapOr(fallback: unknown): Promise<unknown> {
    return this.settle((result) => result.unwrapOr(fallback));
  }
  unwrapOrElse(fallback: Callback): Promise<unknown> {
    return this.settle((result) => result.unwrapOrElse(fallback));
  }

  /** It has no `return`, like a result's own iterator, so that a failure closes nothing but the block. */
  [Symbol.asyncIterator](): { next(): Promise<unknown> } {
    let passage: Iterator<unknown> | undefined;
    return {
      next: () =>
        this.settle((result) => {
          passage ??= result[Symbol.iterator]();
          const step = passage.next(undefined);
          // As `yield*` on a result does in an async block.
          return step.done ? after(step.value, (value) => ({ done: true, value })) : step;
        }),
    };
  }

  [Symbol.iterator](): never {
    return misuse("An AsyncResult needs an async block. Write async function* () { ... }.", this);
  }
}
