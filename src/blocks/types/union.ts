// The rule of `tryUnion`: every `yield*` is a `Result`, and the body returns none.
import type { Result, ResultFamily } from "../../families/result.js";
import type * as Message from "../../refusals/messages.js";
import type { Accept, Refuse } from "../../refusals/verdict.js";
import type { AnyTrue } from "../../support/type-tools.js";
import type { Operand } from "../../traits/yields.js";
import type { AllErrors } from "./all-errors.js";

/** `JudgeUnion<Gate, Raises<Io | Timeout | Parse>, 1> => Accept<Result<1, Io | Parse>>` */
export type JudgeUnion<Gate, Operands extends Operand, Output> =
  AnyTrue<Gate, IsResult<Output>> extends true
    ? Refuse<Message.ReturnedResult, Output, ResultFamily>
    : Operands["family"]["name"] extends "Result"
      ? Accept<Result<Output, AllErrors<Gate, Operands>>>
      : Refuse<Message.ForeignFamily, Exclude<Operands["family"]["name"], "Result">, ResultFamily>;

/** An `any` takes both branches, and is no evidence. */
type IsResult<Output> = Output extends
  | Result<unknown, unknown>
  | PromiseLike<Result<unknown, unknown>>
  ? unknown extends Output
    ? false
    : true
  : false;
