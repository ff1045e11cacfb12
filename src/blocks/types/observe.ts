import type * as Message from "../../refusals/messages.js";
import type { Refuse } from "../../refusals/verdict.js";
// Reads a body's yield type back into the residuals and error classes of its `yield*`s.
import type { Family, PayloadIn, Try } from "../../traits/traits.js";
import type { Box, Fits, Merge, Once, Pair } from "../../traits/type-tools.js";
import type { Bare, MayFail, Native, NativeErrors, NeverBare } from "../../traits/yields.js";

/** The parts of a yield type. */
export interface Observed<out Residuals, out Breadths, out Natives, out Rest> {
  /** The residuals that no other covers. Look-alike classes are merged here. */
  readonly residuals: Residuals;
  /** The `Breadth` of the operands' payloads. */
  readonly breadths: Breadths;
  /** The names of the built-in errors among the payloads. */
  readonly natives: Natives;
  /** The payloads that may be classes, never merged, and whatever no Try value yielded. */
  readonly rest: Rest;
}

export type AnyObserved = Observed<unknown, unknown, unknown, unknown>;

/**
 * Inference pairs the members of two unions by class or alias, and gives what is left to a naked
 * `infer`. Pairing by alias discards the unresolved `Bare<E>` of a generic payload.
 */
export type Observe<Gate, Yielded> =
  Once<Gate, Box<Yielded | Padding>> extends Box<
    | MayFail<infer Residuals, infer Breadths>
    | Native<infer Natives>
    | Bare<infer _Generic>
    | Awaited<Bare<infer _GenericInAsync>>
    | (infer Rest)
  >
    ? Observed<Residuals, Breadths, Natives, Rest extends Filler ? never : Rest>
    : never;

/** Gives each `infer` a candidate, so that an absent part is `never` and not `unknown`. */
type Padding = MayFail<never, never> | Native<never> | Filler;

export declare class Filler {
  protected readonly filler: never;
}

/** The union of all payloads, with no class lost. */
export type AllPayloads<Seen extends AnyObserved> = [Seen["natives"]] extends [never]
  ? Merge<Seen, PayloadIn<Seen["residuals"]>, Seen["rest"]>
  : WithNatives<Seen, PayloadIn<Seen["residuals"]>, Seen["rest"], Seen["natives"]>;

/** `Error` covers every error class. Any other built-in error stands beside them. */
type WithNatives<Gate, Payloads, Classes, Natives> = "Error" extends Natives
  ? WithPlainError<Gate, Merge<Gate, Payloads, Classes | Error>>
  : Payloads | Classes | NativeErrors[Natives & keyof NativeErrors];

/**
 * `Error` in place of a class of its shape, which the reduction may have kept instead. Inference
 * drops the members that are identical on both sides, and does not wait for a generic one.
 */
type WithPlainError<Gate, Payloads> =
  Fits<Gate, Pair<Payloads, Error>, Pair<Error, Payloads>> extends true
    ? Error
    : Once<Gate, Box<Payloads>> extends Box<Error | (infer Others)>
      ? Error | Others
      : never;

/** What the body yields although no Try value put it there. */
export type Strays<Rest, Payloads> = Rest extends NeverBare
  ? Rest
  : Fits<Rest, Rest, Payloads> extends true
    ? never
    : Rest;

export type RefuseStrays<Found, F extends Family> = Refuse<
  [Found] extends [Try]
    ? Message.MissingStar
    : [Found] extends [PromiseLike<unknown>]
      ? Message.MissingAwait
      : Message.NotTry,
  Found,
  F
>;

/** The family of each residual in `R`. */
export type FamilyIn<R> = R extends { readonly family: infer F extends Family } ? F : never;
