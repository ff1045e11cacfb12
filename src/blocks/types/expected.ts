// Whether the error type that the context expects covers a block's errors.
import type * as Message from "../../refusals/messages.js";
import type { Accept, Refuse } from "../../refusals/verdict.js";
import type { Family } from "../../traits/traits.js";
import type { AnyTrue, Fits, Merge, Single, Plainly, Unfitting } from "../../traits/type-tools.js";
import type { Bare, Native, NativeErrors } from "../../traits/yields.js";
import type { AnyObserved, NamedNatives } from "./observe.js";

/** `Missing` has the errors that `Wanted` has no place for. To fit by shape is not enough for a class. */
export type JudgeExpected<
  Gate,
  Seen extends AnyObserved,
  Wanted,
  F extends Family,
  Missing =
    | (AnyTrue<Gate, Plainly<Seen["payloads"], Wanted>> extends true
        ? never
        : Unfitting<Gate, Seen["payloads"], Wanted>)
    | Unrelated<Gate, Seen["rest"], Bare<Wanted>>
    | UnlistedNatives<Gate, NamedNatives<Seen["natives"]>, Bare<Wanted>>,
> =
  Fits<Gate, Missing, never> extends true
    ? Accept<Wanted>
    : Refuse<Message.NotExpected, Missing, F>;

type Unrelated<Gate, Class, Listed> = Class extends unknown
  ? AnyTrue<Gate, IsCoveredBy<Class, Listed>> extends true
    ? never
    : Class
  : never;

/** A copy of a class is no class. So what only the copy absorbs was kept apart for being unrelated. */
export type IsCoveredBy<Class, Other> = Other extends unknown
  ? Class extends Other
    ? Absorbs<Other, Class> extends true
      ? true
      : Absorbs<Pick<Other, keyof Other>, Class> extends true
        ? false
        : true
    : false
  : never;

/** Whether the reduction by subtype leaves one type of the two. It never merges unrelated classes. */
export type Absorbs<Other, Class> =
  Single<Merge<Class, Class, Other>> extends Single<Other> ? true : false;

type UnlistedNatives<Gate, Name, Listed> = Name extends keyof NativeErrors
  ? Fits<Gate, Native<Name>, Listed> extends true
    ? never
    : NativeErrors[Name]
  : never;
