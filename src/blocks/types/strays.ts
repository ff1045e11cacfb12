// What a body yields although no Try value put it there.
import type * as Message from "../../refusals/messages.js";
import type { Refuse } from "../../refusals/verdict.js";
import type { Family, Try } from "../../traits/traits.js";
import type { AnyTrue, Fits, Pair, Plainly } from "../../traits/type-tools.js";
import type { AnyBare, NeedsAsync, NeverBare, ToLabel } from "../../traits/yields.js";

/** One test clears the usual block. Only if it fails is each member looked at. */
export type Strays<Gate, Rest, Payloads> =
  AnyTrue<Gate, Plainly<Pair<Rest, Rest>, Pair<Payloads, AnyBare>>> extends true
    ? never
    : EachStray<Rest, Payloads>;

type EachStray<Rest, Payloads> = Rest extends NeverBare
  ? Rest
  : unknown extends Rest
    ? Rest
    : Fits<Rest, Rest, Payloads> extends true
      ? never
      : Rest;

export type RefuseStrays<Found, F extends Family> = [LabelsIn<Found>] extends [never]
  ? [Extract<Found, NeedsAsync>] extends [never]
    ? Refuse<MessageFor<Found>, Found, F>
    : Refuse<Message.AsyncInSync, "AsyncResult", F>
  : Refuse<Message.UnreachableLabel, LabelsIn<Found>, F>;

type LabelsIn<Found> = Found extends ToLabel<infer Name, unknown, unknown> ? Name : never;

type MessageFor<Found> = [Found] extends [Try]
  ? Message.MissingStar
  : [Found] extends [PromiseLike<unknown>]
    ? Message.MissingAwait
    : Message.NotTry;
