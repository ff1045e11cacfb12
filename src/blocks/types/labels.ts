// Splits a labelled body's yield type into what its label was given and what passes outward.
import type { ResultFamily } from "../../families/result.js";
import type * as Message from "../../refusals/messages.js";
import type { Refuse } from "../../refusals/verdict.js";
import type { Family, Residual } from "../../traits/traits.js";
import type { AnyTrue, Box, Fits, IsUnion, Once } from "../../traits/type-tools.js";
import type { Bare, LabelBare, MayFail, Native, NeverBare, ToLabel } from "../../traits/yields.js";
import type { IsCoveredBy } from "./expected.js";
import type { Judge, JudgeYielded } from "./judge.js";
import type { Filler } from "./observe.js";
import type { Inferred } from "./rules.js";

/** The verdict on a call of `labelled`. Its type is a helper generator that gives the block's value. */
export type JudgeLabelled<Body, Label, Name, Wanted> = unknown extends Body
  ? Helper<Judge<Body, Inferred, Name, Wanted>, never>["sync"]
  : AnyTrue<Name, IsUnion<Label> | IsPattern<Label>> extends true
    ? Helper<Refuse<Message.LabelName, Label, ResultFamily>, never>["sync"]
    : Body extends Generator<infer Yielded, infer Output, infer _Next>
      ? Split<Label, Resolved<Name, Yielded>, Output, Name, Wanted>["sync"]
      : Body extends AsyncGenerator<infer Yielded, infer Output, infer _Next>
        ? Split<Label, Resolved<Name, Yielded>, Output, Name, Wanted>["async"]
        : Helper<Judge<Body, Inferred, Name, Wanted>, never>["sync"];

/** A record with the key `string`, or a template, requires none. */
type IsPattern<Label> = {} extends Record<Label & string, true> ? true : false;

interface Helper<Own extends { readonly check: unknown; readonly type: unknown }, Outward> {
  readonly sync: { readonly check: Own["check"]; readonly type: Generator<Outward, Own["type"]> };
  readonly async: {
    readonly check: Own["check"];
    readonly type: AsyncGenerator<Outward, Own["type"]>;
  };
}

/** Drops what a generic payload leaves unresolved, as `Observe` does, so that the rest can be sorted. */
type Resolved<Gate, Yielded> =
  Once<Gate, Box<Yielded | Filler>> extends
    | Box<
        | Bare<infer _A>
        | Awaited<Bare<infer _B>>
        | LabelBare<infer _C>
        | Awaited<LabelBare<infer _D>>
        | (infer Rest)
      >
    | object
    ? Exclude<Rest, Filler>
    : never;

type Split<
  Label,
  Yielded,
  Output,
  Name,
  Wanted,
  Given = Yielded extends ToLabel<Label, infer Inner, unknown> ? Inner : never,
  Markers = Exclude<Extract<Yielded, Marker>, ToLabel<Label, unknown, unknown>>,
  Own = PayloadsIn<Resolved<Name, Given>>,
  Others = PayloadsIn<Markers>,
  Classes = Exclude<Yielded, Marker>,
> = Helper<
  JudgeYielded<
    Given | OwnClasses<Name, Classes, Own, Others>,
    Output | BreaksIn<Yielded, Label>,
    Inferred,
    Name,
    Wanted
  >,
  // A class of the label's may have swallowed one of theirs, so those are recorded again.
  Markers | OtherClasses<Name, Classes, Own, Others> | Bare<PayloadsIn<Exclude<Markers, NeverBare>>>
>;

type Marker = MayFail<unknown, unknown> | Native<unknown> | NeverBare;

type BreaksIn<Yielded, Label> =
  Yielded extends ToLabel<Label, unknown, infer Output> ? Output : never;

type PayloadsIn<Yielded> =
  Yielded extends MayFail<Residual<Family, infer Payload>, unknown>
    ? Payload
    : Yielded extends ToLabel<unknown, infer Inner, unknown>
      ? PayloadsIn<Resolved<Yielded, Inner>>
      : never;

// A bare class does not say whose it is. It belongs where a payload covers it. If none does, a
// look-alike has taken its place, and it belongs wherever it fits by shape.

type OwnClasses<Gate, Class, Own, Others> = Class extends unknown
  ? [Fits<Gate, Class, Own>, Covers<Gate, Others, Class>] extends [true, false]
    ? Class
    : never
  : never;

type OtherClasses<Gate, Class, Own, Others> = Class extends unknown
  ? true extends Covers<Gate, Others, Class>
    ? Class
    : true extends Covers<Gate, LabelBare<Own>, Class>
      ? never
      : [Fits<Gate, Class, Own>, Fits<Gate, Class, Others>] extends [true, false]
        ? never
        : Class
  : never;

type Covers<Gate, Payloads, Class> = AnyTrue<Gate, IsCoveredBy<Class, Payloads>>;
