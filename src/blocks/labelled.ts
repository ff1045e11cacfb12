import type { Held, OneArgument } from "../families/one-argument.js";
import type { ContextualErr } from "../families/result.js";
import type * as Message from "../refusals/messages.js";
import { ASYNC_ITERATOR } from "../support/async-iterator.js";
import { misuse } from "../support/misuse.js";
import type { IsAssignable } from "../support/type-tools.js";
import type { Wants } from "../traits/context.js";
import type { Family, OutputOf, Try, TryIterator } from "../traits/traits.js";
import { createLabel, runLabelled, runLabelledAsync } from "./engine/labels.js";
import { notGenerator, requireSteps } from "./engine/lowered.js";
import type { BodiesOf, Chosen } from "./types/choice.js";
import type { CheckOperand, JudgeLabelled } from "./types/labels.js";
import type { AnyBody, Expectation, GetsThis, ContextualSteps, Self } from "./types/signatures.js";

/**
 * What `labelled` gives its body. Write this type for the parameter of a helper generator.
 *
 * @example
 * ```ts
 * function* count(row: Label<"row">, text: string) {
 *   return text === "" ? yield* row.break(0) : yield* row(Ok(text.length));
 * }
 * ```
 */
export interface Label<Name extends string> {
  /** With `yield*`, gives the output of `operand`, or ends the labelled block with its failure. */
  <Operand = never, Wanted = never, Gate = object>(
    this: CheckOperand<Gate, Operand>,
    operand: Operand | ContextualErr<Operand, Wanted>,
    // The dead branch collects the error type that is expected of the labelled block.
  ): Gate extends never
    ? Generator<Wants<unknown, unknown, Wanted>>
    : Opening<Name, IsAssignable<Gate, Operand, Try> extends true ? Operand : Awaited<Operand>>;
  /** With `yield*`, ends the labelled block with a success. */
  break<Output = unknown, Count = 1>(
    ...output: OneArgument<Count, Output>
  ): Generator<Breaks<Name, Held<Count, Output>>, never>;
}

/** A refused promise counts as awaited, so that it causes no second error. */
type Opening<Name, Operand> = [Generator<ToLabel<Name, YieldedBy<Operand>>, OutputOf<Operand>>][0];

type YieldedBy<Operand> = Operand extends {
  [Symbol.iterator](): TryIterator<unknown, Family, unknown, infer Yielded>;
}
  ? Yielded
  : never;

// The two kinds of `LabelUse`. An editor prints these names, and a declaration file can spell out a private alias.
type ToLabel<Name, Yielded> = { "try-blocks.label": Name; yielded: Yielded; output: never };
type Breaks<Name, Output> = { "try-blocks.label": Name; yielded: never; output: Output };

/**
 * Always `never`. It collects what the enclosing block wants, and what is expected of this one. The tuple
 * keeps the branch dead for `any`, to which a wrapper such as `spy(labelled)` erases the type parameters.
 */
type FromBlock<FamilyName, Expected, Wanted, WantedOutward, IsBlock> = [FamilyName] extends [never]
  ? Generator<Wants<WantedOutward, IsBlock>, Expectation<Expected, FamilyName, Wanted>>
  : never;

// `FamilyName` is concrete at every call, so it is also passed as the `Gate` of other types.
/**
 * A block that only its label ends, for use with `yield*` inside another. `yield* label(operand)`
 * leaves it with a failure, and `yield* label.break(output)` with a success. Every other `yield*`
 * passes outward.
 *
 * @example
 * ```ts
 * declare function read(name: string): Result<string, RangeError>;
 * declare function parse(text: string): Result<number, SyntaxError>;
 *
 * const outcome = tryBlock(function* () {
 *   return yield* labelled("row", function* (row) {
 *     return yield* row(parse(yield* read("a")));
 *   });
 * }); // Result<Result<number, SyntaxError>, RangeError>
 * ```
 */
export function labelled<
  Name extends string,
  Returned,
  Expected,
  FamilyName extends string = "Result",
  Wanted = never,
  WantedOutward = never,
  IsBlock = unknown,
  This = Message.NoThis,
  Choice extends Chosen<FamilyName, Choice, Returned> = never,
>(
  this: GetsThis<FamilyName, This, undefined> extends true
    ? JudgeLabelled<Returned | BodiesOf<Choice>, Name, FamilyName, Wanted>["check"]
    : Message.MissingThis | { found: This },
  name: Name & JudgeLabelled<Returned | BodiesOf<Choice>, Name, FamilyName, Wanted>["check"],
  body:
    | Choice
    | ((
        this: This,
        label: Label<Name>,
      ) =>
        | AnyBody<FamilyName, Returned, Choice>
        | ContextualSteps<Returned, Wants<WantedOutward, IsBlock, Wanted>, Expected>),
):
  | JudgeLabelled<Returned | BodiesOf<Choice>, Name, FamilyName, Wanted>["type"]
  | FromBlock<FamilyName, Expected, Wanted, WantedOutward, IsBlock>;
/** The same, with the body's `this`. */
// A lone signature would lose the constraint of `Choice` in most hovers. See `IsChoice`.
export function labelled<
  Name extends string,
  Returned,
  Expected,
  FamilyName extends string = "Result",
  Wanted = never,
  WantedOutward = never,
  IsBlock = unknown,
  This = Message.NoThis,
  Given = undefined,
  Choice extends Chosen<FamilyName, Choice, Returned> = never,
>(
  this: GetsThis<FamilyName, This, Given> extends true
    ? JudgeLabelled<Returned | BodiesOf<Choice>, Name, FamilyName, Wanted>["check"]
    : Message.MissingThis | { found: This },
  name: Name & JudgeLabelled<Returned | BodiesOf<Choice>, Name, FamilyName, Wanted>["check"],
  body:
    | Choice
    | ((
        this: This,
        label: Label<Name>,
      ) =>
        | AnyBody<FamilyName, Returned, Choice>
        | ContextualSteps<Returned, Wants<WantedOutward, IsBlock, Wanted>, Expected>),
  self: Self<FamilyName, This, Given>,
):
  | JudgeLabelled<Returned | BodiesOf<Choice>, Name, FamilyName, Wanted>["type"]
  | FromBlock<FamilyName, Expected, Wanted, WantedOutward, IsBlock>;
export function labelled(name: unknown, body: unknown, self?: unknown): unknown {
  if (typeof name !== "string")
    misuse('The label has no name. Write labelled("name", function* (label) { ... }).', name);
  if (typeof body !== "function") notGenerator(body);
  const steps = requireSteps(body.call(self, createLabel(name)), body);
  return ASYNC_ITERATOR in steps ? runLabelledAsync(name, steps) : runLabelled(name, steps);
}
