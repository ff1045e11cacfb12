// How the error type that a context expects reaches the literal that makes the error: through a dead
// branch, which collects it and adds nothing to the result.

/** What a body is expected to yield. It becomes the contextual type of each operand of `yield*`. */
export interface Wants<Payload, IsBlock = unknown, ForLabel = never> {
  readonly payload: Payload;
  /** `true` in a block, which can settle the type of a `yeet`. A helper generator cannot. */
  readonly isBlock?: IsBlock;
  /** The error type that is expected of the labelled block. */
  readonly forLabel?: ForLabel;
}

/** Always `never`. In a return type, it collects the error type that a `yield*` expects. */
export type FromYield<Gate, Payload, IsBlock = unknown> = [Collects<Gate, Payload, IsBlock>][0];

// A wrapper such as `memoize(Err)` keeps `Gate` generic, so this reaches users' declaration files,
// which is the reason for the `[…][0]` above.
type Collects<Gate, Payload, IsBlock> = Gate extends never
  ? Generator<{ readonly payload: Payload; readonly isBlock?: IsBlock }>
  : never;

/** `Type`, collecting the error type from any context, for a function that infers none itself. */
export type Expecting<Gate, Payload, Type> = Gate extends never
  ? Failing<Payload> | PromiseLike<Failing<Payload>> | Generator<Wants<Payload>>
  : Type;

/** The failure of any family. */
export interface Failing<out Payload> {
  readonly payload: Payload;
}
