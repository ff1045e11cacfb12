// The library's names, as the rules spell them. `satisfies` has the compiler check each against the source.
import type { AsyncResult } from "../../async/async-result.js";
import type { ControlFlowMethods } from "../../families/control-flow.js";
import type { OptionMethods } from "../../families/option.js";
import type { ResultMethods } from "../../families/result.js";
import type * as Library from "../../index.js";
import type { Operand, LabelUse, Yeeted } from "../../traits/yields.js";

/** A function that the package exports, or that starts a chain. */
export type Export = keyof typeof Library | keyof typeof AsyncResult;

/** A field or a method of a built-in value, a chain or a runner. */
export type Member = string &
  (
    | keyof (ResultMethods & OptionMethods & ControlFlowMethods)
    | keyof Library.Ok<unknown>
    | keyof Library.Err<unknown>
    | keyof AsyncResult<unknown, unknown>
    | keyof Library.TryRunner<unknown>
    | keyof Library.ErrorVariant<string, unknown, unknown, unknown>
  );

/** A key of what a `yield*` leaves in a generator's type. */
export type RecordKey = keyof (Operand & LabelUse<unknown, unknown, unknown> & Yeeted<unknown>);

/** Every text that `Sentence` starts with. */
export type StartOf<
  Sentence extends string,
  Start extends string = "",
  Starts = never,
> = Sentence extends `${infer First}${infer Rest}`
  ? StartOf<Rest, `${Start}${First}`, Starts | `${Start}${First}`>
  : Starts;

/** The functions that turn an exception into a failure. */
export const CATCHERS: readonly Export[] = ["tryCatch", "tryCatchAsync", "fromPromise"];

/** Whether `name` is one of these names of the library's. */
export function isOneOf(name: string, ...names: readonly (Export | Member)[]): boolean {
  return names.some((each) => each === name);
}
