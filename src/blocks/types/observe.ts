// Reads a body's yield type back into the residuals and error classes of its `yield*`s.
import type { Family, Residual } from "../../traits/traits.js";
import type { Box, Fits, Merge, Once, Pair } from "../../traits/type-tools.js";
import type { Bare, MayFail, Native, NativeErrors } from "../../traits/yields.js";

/** The parts of a yield type. */
export interface Observed<out Yielded, out F extends Family, out Payloads, out Natives, out Rest> {
  /** The whole, for the few questions that the other parts cannot answer. */
  readonly yielded: Yielded;
  readonly families: F;
  /** The payloads that no other covers. Look-alike classes may be merged here. */
  readonly payloads: Payloads;
  /** The names of the built-in errors among the payloads. */
  readonly natives: Natives;
  /** The payloads that may be classes, never merged, and whatever no Try value yielded. */
  readonly rest: Rest;
}

export type AnyObserved = Observed<unknown, Family, unknown, unknown, unknown>;

/**
 * Inference pairs the members of two unions by class or alias, and gives what is left to a naked
 * `infer`. Pairing by alias discards the unresolved `Bare<E>` of a generic payload. The `object`
 * passes the test at once, which spares the compiler a comparison of every member.
 */
export type Observe<Gate, Yielded> =
  Once<Gate, Box<Yielded | Padding>> extends
    | Box<
        | MayFail<Residual<infer F, infer Payloads>, unknown>
        | Native<infer Natives>
        | Bare<infer _Generic>
        | Awaited<Bare<infer _GenericInAsync>>
        | (infer Rest)
      >
    | object
    ? Observed<Yielded, F, Payloads, Natives, Rest extends Filler ? never : Rest>
    : never;

/** Gives each `infer` a candidate, so that an absent part is `never` and not `unknown`. */
type Padding = MayFail<Residual<never, never>, never> | Native<never> | Filler;

export declare class Filler {
  protected readonly filler: never;
}

/** The residuals that no other covers. */
export type ResidualsIn<Seen extends AnyObserved> =
  Once<Seen, Box<Seen["yielded"] | MayFail<never, never>>> extends
    | Box<MayFail<infer Residuals, unknown> | (infer _Rest)>
    | object
    ? Residuals
    : never;

/** The union of all payloads, with no class lost. */
export type AllPayloads<Seen extends AnyObserved> =
  NamedNatives<Seen["natives"]> extends never
    ? Merge<Seen, Seen["payloads"], Seen["rest"]>
    : WithNatives<Seen, Seen["payloads"], Seen["rest"], Seen["natives"]>;

/** Beside a payload that is wider than every built-in error, none of them counts. */
export type NamedNatives<Natives> = string extends Natives ? never : Natives;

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

/** The family of each residual in `R`. */
export type FamilyIn<R> = R extends { readonly family: infer F extends Family } ? F : never;
