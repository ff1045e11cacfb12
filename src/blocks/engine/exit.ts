// How a block ends, whether a generator or compiled code runs it.
import { misuse } from "../../support/misuse.js";
import { RESIDUAL } from "../../support/shared-keys.js";
import type { Ending, Residual } from "../../traits/traits.js";

/**
 * What a stopped body returns. It passes through `finally` and past `catch` as any return value
 * does, so it also carries an exception that the body must not catch.
 */
export class Exit {
  readonly value: unknown;
  readonly isThrown: boolean | undefined;

  constructor(value: unknown, isThrown?: boolean) {
    this.value = value;
    this.isThrown = isThrown;
  }
}

/** Whatever a body yields: a failing `yield*`, or else a mistake. */
export type Yielded = { readonly [RESIDUAL]?: Residual | undefined } | null | undefined;

/** Converts at the failing `yield*`, before any cleanup, as Rust does. */
export function exitFor(yielded: Yielded, ending: Ending, entry?: Function): Exit {
  try {
    const residual =
      yielded?.[RESIDUAL] ??
      misuse(
        "Expected a failure. Write yield* (with the star) on a Result, Option or other Try value.",
        yielded,
      );
    return new Exit(ending.fromResidual(residual, entry));
  } catch (exception) {
    return new Exit(exception, true);
  }
}

/** The value of a block whose body returned `returned`. */
export function finish(returned: unknown, ending: Ending): unknown {
  if (!(returned instanceof Exit)) return ending.fromOutput(returned);
  if (returned.isThrown) throw returned.value;
  return returned.value;
}
