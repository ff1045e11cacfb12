import { VARIANT } from "../support/shared-keys.js";

/** Chai and Vitest print a value by calling its `inspect`, unless it has a method of this name. */
export const CHAI_INSPECT: unique symbol = /* @__PURE__ */ Symbol.for("chai/inspect");

export type VariantName = "Success" | "Err" | "None" | "Break";

/** The variant of a built-in Try value, or `undefined` for anything else. */
export function variantOf(value: unknown): VariantName | undefined {
  // Safe: any value but null and undefined can be asked for a property.
  return (value as { [VARIANT]?: VariantName } | null | undefined)?.[VARIANT];
}
