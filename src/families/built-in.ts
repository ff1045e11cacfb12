// The three built-in families, for code that treats them alike.
import type { Ending } from "../traits/traits.js";
import { resultFamily } from "./classes.js";
import type { ControlFlowFamily } from "./control-flow.js";
import type { OptionFamily } from "./option.js";
import type { ResultFamily } from "./result.js";

export interface BuiltInFamilies {
  Result: ResultFamily;
  Option: OptionFamily;
  ControlFlow: ControlFlowFamily;
}

export type BuiltInName = keyof BuiltInFamilies;

/** The built-in family of that name, or `Result`. */
export type BuiltInNamed<Name> = Name extends BuiltInName ? BuiltInFamilies[Name] : ResultFamily;

/** The ending of all three built-in families, which differ only in name. */
export const builtInEnding: Ending = resultFamily;
