// The yield types of the built-in families, arranged so that a helper generator hovers as a user
// would annotate it. The aliases are private because a user's declaration file can spell those out,
// but cannot name one that this file exports.
import type { Family, Residual } from "./traits.js";
import type { Yields as Recorded } from "./yields.js";

export interface Shown<R extends Residual> {
  readonly success: Succeeds<R["family"]>;
  readonly failure: Yields<R>;
}

/** A success's yield marker. Subtype reduction removes it beside any failure. */
type Succeeds<F extends Family> = Residual<F, never> & { "try-blocks.yields": never };

/** A lone `yield*` is never reduced. This alias has the public type's name, so an editor prints both records as that. */
type Yields<R extends Residual> = Recorded<R> | Succeeds<R["family"]>;
