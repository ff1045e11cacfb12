// What tells one form of block from another.
import type { ResultFamily } from "../../families/result.js";
import type * as Message from "../../refusals/messages.js";
import type { Family } from "../../traits/traits.js";
import type { AnyStated } from "./annotated.js";

export interface Rules {
  readonly kind: "inferred" | "union" | "named" | "annotated";
  /** The family of the block, if the rules fix one. */
  readonly family: Family;
  /** The contextual type of the body's `return`. */
  readonly output: unknown;
  /** The contextual type of the errors that the body makes. */
  readonly error: unknown;
  /** The stated type of `tryBlockAs`. */
  readonly stated: AnyStated;
  /** The message for mixed errors, or `never` where the rules allow them. */
  readonly ifMixed?: string;
}

/** The rules for a choice of bodies, whose errors need not be of one type. */
export interface Mixing<Under extends Rules> {
  readonly kind: Under["kind"];
  readonly family: Under["family"];
  readonly output: Under["output"];
  readonly error: Under["error"];
  readonly stated: Under["stated"];
  readonly ifMixed: never;
}

/** The rules of `tryBlock` and `tryFn`. */
export interface Inferred {
  readonly kind: "inferred";
  readonly family: never;
  readonly output: never;
  readonly error: never;
  readonly stated: never;
  readonly ifMixed: Message.MixedErrors;
}

/** The rules of a label. */
export interface OnLabel extends Omit<Inferred, "ifMixed"> {
  readonly ifMixed: Message.MixedOnLabel;
}

/** A string literal is not widened where any string literal is expected, so `""` is only a dummy. */
type KeepsLiterals = "" | { readonly [field: string]: "" };

/** The rules of `tryUnion`. */
export interface Unioned {
  readonly kind: "union";
  readonly family: ResultFamily;
  readonly output: never;
  readonly error: KeepsLiterals;
  readonly stated: never;
}

/** The rules of `tryBlockIn`. */
export interface Named<F extends Family> {
  readonly kind: "named";
  readonly family: F;
  readonly output: never;
  readonly error: never;
  readonly stated: never;
  readonly ifMixed: Message.MixedErrors;
}
