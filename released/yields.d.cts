// "try-blocks/yields": the names in the declarations that earlier releases emitted for a helper
// generator. Nothing that is compiled today refers to them. package.json exports this file by a
// pattern, because an editor offers for auto-import whatever an exact entry exports.
//
// Those releases recorded an error twice: wrapped, where look-alike classes could be merged, and
// bare. So a program that loads this file lets a generator yield a bare error too.
import type { Family, Residual } from "../dist/cjs/traits/traits.js";
import type { Yields } from "../dist/cjs/traits/yields.js";

export type { LabelUse as ToLabel, NeedsAsync, Yeeted } from "../dist/cjs/traits/yields.js";

declare module "../dist/cjs/traits/yields.js" {
  interface Released {
    readonly bare: object & {
      toString(): string;
      // No error has these, so this type swallows no error, and takes no other record.
      readonly then?: never;
      readonly [Symbol.iterator]?: never;
      readonly "try-blocks.yields"?: never;
      readonly "try-blocks.label"?: never;
      readonly "try-blocks.literal"?: never;
      readonly "try-blocks.async"?: never;
    };
  }
}

export type YieldsOf<F extends Family, Payload> = Yields<Residual<F, Payload>>;
export type StatedYields<F extends Family, Payload> = Yields<Residual<F, Payload>>;
export type MayFail<R extends Residual, _Breadth> = Yields<R>;

/** A built-in error, by its name. The name `string` stood for a payload that covers them all. */
export type Native<Name> = Name extends keyof NativeErrors
  ? Yields<Residual<never, NativeErrors[Name]>>
  : never;

interface NativeErrors {
  Error: Error;
  EvalError: EvalError;
  RangeError: RangeError;
  ReferenceError: ReferenceError;
  SyntaxError: SyntaxError;
  TypeError: TypeError;
  URIError: URIError;
}

export type AnyBare = never;
export type Bare<_Payload> = never;
export type LabelBare<_Payload> = never;
export type Breadth<_Payload> = never;
export type EachBreadth<_Payload> = never;
