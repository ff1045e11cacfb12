import { shareInstances } from "../support/instances.js";

/**
 * Data that is not the plain form of the family asked for. The message says where, and why.
 *
 * @example
 * ```ts
 * const refusal = optionFromPlain("text").unwrapErr(); // PlainFormError
 * ```
 */
export class PlainFormError extends Error {
  override readonly name = "PlainFormError";
}
shareInstances(PlainFormError, "PlainFormError");
