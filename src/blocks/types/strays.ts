// What a body yields although no Try value put it there.
import type * as Message from "../../refusals/messages.js";
import type { Refuse } from "../../refusals/verdict.js";
import type { IsAssignable, IsIdentical, IsSame } from "../../support/type-tools.js";
import type { Wants } from "../../traits/context.js";
import type { Family, Try } from "../../traits/traits.js";
import type { NeedsAsync, Operand, LabelUse, Yeeted } from "../../traits/yields.js";
import type { AnyBare, BareErrors } from "./bare-errors.js";

export type Strays<
  Gate,
  Yielded,
  // oxlint-disable-next-line typescript/no-redundant-type-constituents -- `released/` adds to it.
  Bare = BareErrors<Gate, Yielded> | AnyBare,
> = Yielded extends unknown
  ? IsAssignable<Gate, Yielded, Operand | Yeeted<unknown, unknown>> extends true
    ? never
    : IsSame<Gate, Yielded | Bare, Bare> extends true
      ? never
      : IsOwnHint<Yielded> extends true
        ? never
        : Yielded
  : never;

/**
 * The compiler infers a type parameter that no argument supplies from the contextual type. So in
 * `parseInt(yield* await save().then(trim))`, the second one of `then` becomes a generator of our own
 * `Wants`. That goes by its keys, since an `Err` that lacks its star is assignable to it.
 */
type IsOwnHint<Yielded> = IsIdentical<keyof Yielded, keyof Wants<never>>;

export type RefuseStrays<Found, F extends Family> = [LabelsIn<Found>] extends [never]
  ? [Extract<Found, NeedsAsync>] extends [never]
    ? Refuse<MessageForStray<Found>, Found, F>
    : Refuse<Message.AsyncInSync, "AsyncResult", F>
  : Refuse<Message.UnreachableLabel, LabelsIn<Found>, F>;

type LabelsIn<Found> = Found extends LabelUse<infer Name, unknown, unknown> ? Name : never;

type MessageForStray<Found> = [Found] extends [Try]
  ? Message.MissingStar
  : [Found] extends [PromiseLike<unknown>]
    ? Message.MissingAwait
    : Message.NotTry;
