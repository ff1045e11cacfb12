// A family with its own success data: a value with warnings, or a reason for rejection.
import {
  Break,
  Continue,
  type ControlFlow,
  type Err,
  Family,
  type Residual,
  type Try,
  type TryIterator,
  tryIterator,
} from "try-blocks";

export type Rejected = Residual<WarnedFamily, string>;

export class Warned<T> implements Try<T, Rejected> {
  constructor(
    readonly state: ControlFlow<Rejected, T>,
    readonly warnings: readonly string[] = [],
  ) {}

  branch(): ControlFlow<Rejected, T> {
    return this.state;
  }

  [Symbol.iterator](): TryIterator<T, WarnedFamily, string> {
    return tryIterator(this.branch());
  }

  /** `yield*` takes only the output. Call this first to keep the warnings. */
  reportTo(log: string[]): this {
    log.push(...this.warnings);
    return this;
  }
}

export class WarnedFamily extends Family {
  readonly name = "Warned";
  declare readonly type: Warned<this["output"]>;

  fromOutput<T>(value: T, warnings?: readonly string[]): Warned<T> {
    return new Warned(Continue(value), warnings);
  }

  /** Naming `Err<string>` here is what lets such a `Result` into an annotated block. */
  fromResidual({ payload }: Rejected | Err<string>): Warned<never> {
    return this.reject(payload);
  }

  reject(reason: string): Warned<never> {
    return new Warned(Break({ family: this, payload: reason }));
  }
}

export const warned = new WarnedFamily();
