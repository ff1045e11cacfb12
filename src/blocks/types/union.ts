// The rule of `tryUnion`: every `yield*` is a `Result`, and the body returns none.
import type { Result, ResultFamily } from "../../families/result.js";
import type * as Message from "../../refusals/messages.js";
import type { Accept, Refuse } from "../../refusals/verdict.js";
import type { AnyTrue } from "../../traits/type-tools.js";
import type { AllPayloads, AnyObserved } from "./observe.js";

export type JudgeUnion<Gate, Seen extends AnyObserved, Output> =
  AnyTrue<Gate, IsResult<Output>> extends true
    ? Refuse<Message.ReturnedResult, Output, ResultFamily>
    : Seen["families"] extends ResultFamily
      ? Accept<Result<Output, AllPayloads<Seen>>>
      : Refuse<Message.ForeignFamily, Exclude<Seen["families"]["name"], "Result">, ResultFamily>;

/** An `any` takes both branches, and is no evidence. */
type IsResult<Output> = Output extends
  | Result<unknown, unknown>
  | PromiseLike<Result<unknown, unknown>>
  ? unknown extends Output
    ? false
    : true
  : false;
