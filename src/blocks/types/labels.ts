// Splits a labelled body's yield type into what its label was given and what passes outward.
import type { BuiltInNamed } from "../../families/built-in.js";
import type { ResultFamily } from "../../families/result.js";
import type * as Message from "../../refusals/messages.js";
import type { Refuse } from "../../refusals/verdict.js";
import type { AnyTrue, IsAssignable, IsUnion } from "../../support/type-tools.js";
import type { Try } from "../../traits/traits.js";
import type { LabelUse } from "../../traits/yields.js";
import type { WithoutBare } from "./bare-errors.js";
import type { Judge, JudgeYielded, RefuseBody } from "./judge.js";
import type { OnLabel } from "./rules.js";

/**
 * `JudgeLabelled<Generator<LabelUse<"row", Raises<Parse>, never> | Raises<Io>, 1>, "row", "Result", never>["type"]
 *   => Generator<Raises<Io>, Result<1, Parse>>`
 *
 * The verdict on a call of `labelled`. Its type is a helper generator that gives the block's value.
 */
export type JudgeLabelled<Body, Label, Name, Wanted, Gate = Name> = unknown extends Body
  ? Helper<Judge<Body, never, OnLabel, Name, Wanted>, never>["sync"]
  : AnyTrue<Gate, IsUnion<Label> | IsPattern<Label>> extends true
    ? Helper<Refuse<Message.LabelName, Label, ResultFamily>, never>["sync"]
    : [Body] extends [Generator<infer Yielded, infer Output, infer _Next>]
      ? Split<Gate, Label, Yielded, Output, Name, Wanted>["sync"]
      : [Body] extends [AsyncGenerator<infer Yielded, infer Output, infer _Next>]
        ? Split<Gate, Label, Yielded, Output, Name, Wanted>["async"]
        : Helper<RefuseBody<Body, BuiltInNamed<Name>>, never>["sync"];

/** A record with the key `string`, or a template, requires none. */
type IsPattern<Label> = {} extends Record<Label & string, true> ? true : false;

interface Helper<Own extends { readonly check: unknown; readonly type: unknown }, Outward> {
  readonly sync: { readonly check: Own["check"]; readonly type: Generator<Outward, Own["type"]> };
  readonly async: {
    readonly check: Own["check"];
    readonly type: AsyncGenerator<Outward, Own["type"]>;
  };
}

type Split<
  Gate,
  Label,
  Yielded,
  Output,
  Name,
  Wanted,
  // An `any` operand hides what the label was given.
  Given = 0 extends 1 & Yielded
    ? Yielded
    : Yielded extends LabelUse<Label, infer Operand, unknown>
      ? Operand
      : never,
  Broken = Yielded extends LabelUse<Label, unknown, infer Value> ? Value : never,
> = Helper<
  JudgeYielded<Gate, Name, Given, Output | Broken, OnLabel, Wanted>,
  WithoutBare<Gate, Exclude<Yielded, LabelUse<Label, unknown, unknown>>, Given>
>;

/** The `this` check of `label(operand)`. */
export type CheckOperand<Gate, Operand> =
  IsAssignable<Gate, Operand, Try> extends true
    ? unknown
    : | (IsAssignable<Gate, Operand, Try | PromiseLike<unknown>> extends true
          ? Message.LabelNeedsAwait
          : Message.StepNotTry)
      | { found: Operand };
