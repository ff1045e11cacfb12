// An editor prints a type by its alias. These read as the public `ErrorVariant` without its default
// arguments, which keeps the hover of an enum short, and lets a user copy it. Each alias is private, so
// a declaration file spells it out, and `[…][0]` hands it on under its own name.
import type { ErrorVariant as Whole } from "./enum-types.js";

/** A variant with no fields and no cause. */
export declare namespace Bare {
  type ErrorVariant<Name extends string, Tag> = Whole<Name, Tag, undefined, never>;
  export type Of<Name extends string, Tag> = [ErrorVariant<Name, Tag>][0];
  export {};
}

/** A variant whose cause is the error that a block converts into it. */
export declare namespace Converted {
  type ErrorVariant<Name extends string, Tag, From> = Whole<Name, Tag, From, From>;
  export type Of<Name extends string, Tag, From> = [ErrorVariant<Name, Tag, From>][0];
  export {};
}
