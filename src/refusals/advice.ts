// Picks the sentence whose advice works for the types at hand.
import type { IsAssignable } from "../support/type-tools.js";
import type * as Message from "./messages.js";

/** Only a `Result` and an `Option` convert into each other by `okOr` and `toOption`. */
type ForFamilies<Name, Usual, Other> = [Name] extends ["Result" | "Option"] ? Usual : Other;
export type ForMixed<Name> = ForFamilies<Name, Message.MixedFamilies, Message.MixedWithOthers>;
export type ForForeign<Name> = ForFamilies<
  Name,
  Message.MissingFromResidual,
  Message.OnlyFromResidual
>;

/** A string or an object literal may be a stated error that is misspelt. */
export type ForUnconverted<Gate, Errors> =
  IsAssignable<Gate, Errors, Function> extends true
    ? Message.UncalledError
    : IsAssignable<Gate, Errors, string | { readonly [key: string]: unknown }> extends true
      ? Message.UnknownData
      : Message.MissingConversion;
