import type * as Message from "../refusals/messages.js";
import { misuse } from "../support/misuse.js";
import type {
  Anything,
  Box,
  ConcretePart,
  GenericPart,
  IsAssignable,
  Once,
  Untyped,
} from "../support/type-tools.js";

type Tag = string | number;

type HasTag = { readonly tag: Tag };

type HasNoTag = string | (Error & { readonly tag?: never });

/** Unlike `Anything`, this does not take a type parameter that has no constraint. */
type Constrained = object | PropertyKey | bigint | boolean | null | undefined | void;

/**
 * The constraint of the error, which is usually none. It is `HasTag` in two cases:
 *
 * - Outside a call, where `Gate` is its own constraint. So a wrapper can read `Parameters<typeof matchTag>[0]["tag"]`.
 * - For a type parameter whose constraint may be partly tagged. The compiler infers it without its narrowing, and the constraint
 *   fallback then lets the narrowed value pass, as in `if (!(error instanceof Error)) matchTag(error, …)`.
 */
type Bound<Gate, E> = Gate extends unknown
  ? string extends Gate
    ? HasTag
    : MayBePartlyTagged<Gate, GenericPart<Gate, E>> extends true
      ? HasTag
      : unknown
  : never;

type MayBePartlyTagged<Gate, Generic> = true extends
  | IsAssignable<Gate, Generic, HasTag>
  | IsAssignable<Gate, Generic, HasNoTag>
  ? false
  : IsAssignable<Gate, Generic, Constrained>;

/** The tags of `E`, or `unknown` for `any`. The added member gives `infer` a candidate if no other has a tag. */
type TagsOf<Gate, E> =
  IsAssignable<Gate, E, HasTag> extends true
    ? TagsIn<Gate, E & Box<0>>
    : TagsIn<Gate, (E & Box<0>) | { readonly tag: never }> & Tag;

/** `Members` may be generic, since an intersection has the properties of its members' constraints. */
type TagsIn<Gate, Members> =
  Once<Gate, Box<Members>> extends Box<{ readonly tag: infer Tags }> | object ? Tags : never;

/** The members of `Some` that are not among `Others`. They go by their text, as the keys of an object do. */
type Without<Some, Others> = Some extends Tag
  ? `${Some}` extends `${Others & Tag}`
    ? never
    : Some
  : never;

/** The members of `E` that may have one of `Tags`. */
type Narrowed<Gate, E, Tags> =
  | EachNarrowed<ConcretePart<Gate, E>, Tags>
  | (GenericPart<Gate, E> & { readonly tag: Tags });

type EachNarrowed<Member, Tags> = Member extends { readonly tag: Tags }
  ? Member
  : "tag" extends keyof Member
    ? [Member["tag"] & Tags] extends [never]
      ? never
      : Member & { readonly tag: Member["tag"] & Tags }
    : never;

/** The members of `E` that have one of `Tags`, or may have no tag at all. */
type Rest<Gate, E, Tags, Generic = GenericPart<Gate, E>> =
  | EachRest<ConcretePart<Gate, E>, Tags>
  | (IsAssignable<Gate, Generic, HasTag> extends true ? Generic & { readonly tag: Tags } : Generic);

type EachRest<Member, Tags> = Member extends HasTag ? EachNarrowed<Member, Tags> : Member;

/** What the handler under `Key` is given. */
type Handled<Gate, E, Keys, Key, Tags = TagsOf<Gate, E>> = unknown extends Tags
  ? Untyped
  : Key extends "_"
    ? Rest<Gate, E, Without<Tags, Exclude<Keys, "_">>>
    : [Without<Key, Tags>] extends [never]
      ? Narrowed<Gate, E, Spelled<Tags, Key>>
      : // The call is refused for this key, and its handler must cause no second error.
        Untyped;

/** The tag that `Key` spells, which may be a number or an enum's member. */
type Spelled<Tags, Key, Exact = Exclude<Tags, Without<Tags, Key>>> = [Exact] extends [never]
  ? Key
  : Exact;

/** The `this` check of `matchTag`. */
type CheckHandlers<
  Gate,
  E,
  Keys,
  Tags = TagsOf<Gate, E>,
  Unknown = Without<Exclude<Keys, "_">, Tags>,
  Missing = "_" extends Keys ? never : Without<Tags, Keys>,
> = unknown extends Tags
  ? unknown
  : IsAssignable<Gate, Unknown, never> extends false
    ? Message.UnknownHandler | { found: Unknown }
    : IsAssignable<Gate, Missing, never> extends false
      ? Message.MissingHandler | { found: Missing }
      : "_" extends Keys
        ? unknown
        : IsAssignable<Gate, E, HasTag> extends true
          ? unknown
          : Message.UntaggedError | { found: Rest<Gate, E, never> };

type Returned<Handler> = Handler extends (error: never) => infer Output ? Output : never;

/**
 * Calls the handler for an error's `tag`, as Rust's `match`, and returns what it returns. Every tag
 * needs a handler, unless one named `_` takes the rest. That one also takes the errors that have no tag.
 *
 * @example
 * ```ts
 * const ApiError = errorEnum("ApiError", { Gone: (id: string) => ({ id }), Busy: {}, Down: {} });
 * declare const error: VariantOf<typeof ApiError>;
 *
 * const status = matchTag(error, { Gone: () => 404, Busy: () => 429, Down: () => 503 }); // number
 * const missing = matchTag(error, { Gone: (gone) => gone.id, _: () => null }); // string | null
 * ```
 */
export function matchTag<
  // `Bound` is deferred if a caller writes a generic `Gate`, and a tagged error must pass then too.
  // The default serves the first pass of inference, which skips a literal that has a context-sensitive method.
  E extends HasTag | Bound<Gate, E> = HasTag,
  Keys extends PropertyKey = never,
  // The default serves a refused call, whose handlers the compiler does not read.
  Handlers = { _: () => Untyped },
  Expected = unknown,
  // oxlint-disable-next-line typescript/no-unnecessary-type-constraint -- `Bound` has a constraint only if `Gate` has a written one. A stub of `typeof matchTag` needs that to read `error.tag`.
  Gate extends unknown = object,
>(
  this: CheckHandlers<Gate, E, Keys>,
  error: E,
  // One dead branch infers the handlers whole, and the other collects the result that the context expects.
  handlers:
    | { [Key in Keys]: (error: Handled<Gate, E, Keys, Key>) => NoInfer<Expected> | Anything }
    | (Gate extends never ? Handlers : never),
): Gate extends never ? Expected : Returned<Handlers[keyof Handlers]>;
export function matchTag(
  error: { readonly tag?: unknown } | null,
  handlers: Record<Tag, unknown>,
): unknown {
  if (typeof handlers !== "object" || handlers === null)
    misuse("matchTag got no handlers. Write matchTag(error, { Tag: (error) => ... }).", error);
  const tag: unknown = error?.tag;
  const isTag = typeof tag === "string" || typeof tag === "number";
  // A tag may come from outside, and every object inherits a `constructor` and a `toString`.
  const canName = isTag && (Object.hasOwn(handlers, tag) || !(tag in Object.prototype));
  const handler = (canName ? handlers[tag] : undefined) ?? handlers["_"];
  if (typeof handler === "function") return handler.call(handlers, error);
  return misuse(
    isTag
      ? `matchTag has no function for the tag ${JSON.stringify(String(tag).slice(0, 100))}. Add a handler for it, or a _ handler.`
      : "matchTag got a value with no tag. Give it the error, not the Result, or add a _ handler.",
    error,
  );
}
