// The class behind `AsyncResult`. Each link is one `then`, and waits only for a callback that is async.
import { Err, Ok, type Result, isResult } from "../families/result.js";
import { CHAI_INSPECT } from "../families/variant.js";
import type * as Message from "../refusals/messages.js";
import { ASYNC_ITERATOR } from "../support/async-iterator.js";
import type { Implementation } from "../support/implementation.js";
import { isThenable, misuse } from "../support/misuse.js";
import { newError, startStackAt } from "../support/stacks.js";
import type { AsyncResult as Chain } from "./async-result.js";

type AnyResult = Result<unknown, unknown>;
type Callback = (payload: unknown) => unknown;

export function requireResult(value: unknown): AnyResult {
  return isResult(value)
    ? value
    : misuse(
        "An AsyncResult needs a Result. Wrap a value with Ok, or a promise with tryCatchAsync or AsyncResult.fromPromise.",
        value,
      );
}

/** `next(value)`, once `value` has settled. A thenable's own `then` need not return a promise. */
function after(value: unknown, next: Callback): unknown {
  return isThenable(value) ? Promise.resolve(value).then(next) : next(value);
}

function withContext(described: unknown): AnyResult {
  // Safe: `context` has made the error.
  const result = described as Result<unknown, { text: unknown; cause: unknown }>;
  if (result.ok) return result;
  const { text, cause } = result.error;
  return Err(startStackAt(newError(Error, String(text), { cause }), withContext));
}

export class AsyncResult implements Implementation<Chain<unknown, unknown>> {
  /** What it gives may not have been checked: whatever reads it does that. */
  private pending: Promise<unknown>;
  private isChecked: boolean;

  constructor(pending: Promise<unknown>) {
    this.pending = pending;
    this.isChecked = false;
  }

  get [Symbol.toStringTag](): string {
    return "AsyncResult";
  }
  [CHAI_INSPECT](): void {}

  private settle<Value>(use: (result: AnyResult) => Value): Promise<Value> {
    return this.pending.then((result) => use(requireResult(result)));
  }

  /** As `settle`, for a method that may throw. Its stack starts at whatever awaits the chain. */
  private open(use: (result: AnyResult) => unknown): Promise<unknown> {
    return this.pending.then(function entry(result) {
      try {
        return use(requireResult(result));
      } catch (exception) {
        throw startStackAt(exception, entry);
      }
    });
  }

  /**
   * `then` and `finally` hand their callbacks to the promise itself, which keeps an async stack whole, and
   * so they check the result a tick sooner. Later callbacks wait for that tick too, and keep their order.
   * It is checked only once, so that all who await one chain resume together.
   */
  private checked(): Promise<unknown> {
    if (this.isChecked) return this.pending;
    const checked = this.pending.then(requireResult);
    try {
      this.pending = checked;
      this.isChecked = true;
    } catch {
      // A frozen chain still works. `Reflect.set` would not throw, but is slower.
    }
    return checked;
  }

  // oxlint-disable-next-line unicorn/no-thenable -- It is meant to be awaited.
  then(onResult?: Callback | null, onRejection?: Callback | null): Promise<unknown> {
    return this.checked().then(onResult, onRejection);
  }
  catch(onRejection?: Callback | null): Promise<unknown> {
    return this.then(undefined, onRejection);
  }
  finally(cleanup?: (() => unknown) | null): AsyncResult {
    return new AsyncResult(this.checked().finally(cleanup));
  }

  map(transform: Callback): AsyncResult {
    return this.andThen((value) => after(transform(value), Ok));
  }
  mapErr(transform: Callback): AsyncResult {
    return this.orElse((error) => after(transform(error), Err));
  }
  andThen(next: Callback): AsyncResult {
    return new AsyncResult(this.settle((result) => (result.ok ? next(result.value) : result)));
  }
  orElse(recover: Callback): AsyncResult {
    return new AsyncResult(this.settle((result) => (result.ok ? result : recover(result.error))));
  }
  inspect(observe: Callback): AsyncResult {
    return new AsyncResult(
      this.settle((result) => (result.ok ? after(observe(result.value), () => result) : result)),
    );
  }
  inspectErr(observe: Callback): AsyncResult {
    return new AsyncResult(
      this.settle((result) => (result.ok ? result : after(observe(result.error), () => result))),
    );
  }
  context(message: unknown): AsyncResult {
    const described = this.mapErr((cause) =>
      after(typeof message === "function" ? message() : message, (text) => ({ text, cause })),
    );
    return new AsyncResult(described.pending.then(withContext));
  }

  match(onOk: Callback, onErr: Callback): Promise<unknown> {
    return this.settle((result) => result.match(onOk, onErr));
  }
  expect(message: string): Promise<unknown> {
    return this.open((result) => result.expect(message));
  }
  unwrap(): Promise<unknown> {
    return this.open((result) => result.unwrap());
  }
  expectErr(message: string): Promise<unknown> {
    return this.open((result) => result.expectErr(message));
  }
  unwrapErr(): Promise<unknown> {
    return this.open((result) => result.unwrapErr());
  }
  unwrapOr(fallback: unknown): Promise<unknown> {
    return this.settle((result) => result.unwrapOr(fallback));
  }
  unwrapOrElse(fallback: Callback): Promise<unknown> {
    return this.settle((result) => result.unwrapOrElse(fallback));
  }

  /** It has no `return`, like a result's own iterator, so that a failure closes nothing but the block. */
  [ASYNC_ITERATOR](): { next(): Promise<unknown> } {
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

  /** Where there is no `Symbol.asyncIterator`, Babel's `yield*` would take this one first. */
  get [Symbol.iterator](): () => unknown {
    return Symbol.asyncIterator && refuseSyncBlock;
  }
}

/** Test tools compare iterables by their items, so each chain that they list has one of its own. */
const identities = /* @__PURE__ */ new WeakMap<AsyncResult, symbol>();

/** A chain's sync iterator. Only `yield*` passes an argument to `next`. */
function refuseSyncBlock(this: AsyncResult): { next(): unknown } {
  if (!identities.has(this)) identities.set(this, Symbol("AsyncResult"));
  const listing = [identities.get(this)].values();
  return {
    next: (...resumption: unknown[]) =>
      resumption.length === 0
        ? listing.next()
        : misuse(
            "An AsyncResult needs an async block. Write async function* () { ... }." satisfies Message.AsyncInSync,
            this,
          ),
  };
}
