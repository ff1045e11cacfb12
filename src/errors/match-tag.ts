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

/**
 * The tags of `Tagged`, or `unknown` for `any`. It may be generic, since an intersection has the
 * properties of its members' constraints.
 */
type TagsOf<Gate, Tagged> =
  Once<Gate, Box<Tagged & Box<0>>> extends Box<{ readonly tag: infer Tags }> | object
    ? Tags
    : never;

/** The members of `Some` that are not among `Others`. They go by their text, as the keys of an object do. */
type Without<Some, Others> = Some extends Tag
  ? `${Some}` extends `${Others & Tag}`
    ? never
    : Some
  : never;

/** The members of `Tagged` that have one of `Tags`. */
type Narrowed<Gate, Tagged, Tags> =
  | EachNarrowed<ConcretePart<Gate, Tagged>, Tags>
  | (GenericPart<Gate, Tagged> & { readonly tag: Tags });

type EachNarrowed<Member, Tags> = Member extends { readonly tag: infer Own }
  ? [Own] extends [Tags]
    ? Member
    : [Own & Tags] extends [never]
      ? never
      : Member & { readonly tag: Own & Tags }
  : never;

/** What the handler under `Key` is given. */
type Handled<Gate, Tagged, Keys, Key, Tags = TagsOf<Gate, Tagged>> = unknown extends Tags
  ? Untyped
  : Key extends "_"
    ? Narrowed<Gate, Tagged, Without<Tags, Exclude<Keys, "_">>>
    : [Without<Key, Tags>] extends [never]
      ? Narrowed<Gate, Tagged, Spelled<Tags, Key>>
      : // The call is refused for this key, and its handler must cause no second error.
        Untyped;

/** The tag that `Key` spells, which may be a number or an enum's member. */
type Spelled<Tags, Key, Exact = Exclude<Tags, Without<Tags, Key>>> = [Exact] extends [never]
  ? Key
  : Exact;

/** The `this` check of `matchTag`. */
type CheckHandlers<
  Gate,
  Tagged,
  Keys,
  Tags = TagsOf<Gate, Tagged>,
  Unknown = Without<Exclude<Keys, "_">, Tags>,
  Missing = "_" extends Keys ? never : Without<Tags, Keys>,
> = unknown extends Tags
  ? unknown
  : IsAssignable<Gate, Unknown, never> extends false
    ? Message.UnknownHandler | { found: Unknown }
    : IsAssignable<Gate, Missing, never> extends false
      ? Message.MissingHandler | { found: Missing }
      : unknown;

type Returned<Handler> = Handler extends (error: never) => infer Output ? Output : never;

/**
 * Calls the handler for an error's `tag`, as Rust's `match`, and returns what it returns. Every tag
 * needs a handler, unless one named `_` takes the rest. It works on any union with a literal `tag`.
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
  Tagged extends { readonly tag: Tag },
  Keys extends PropertyKey = never,
  // The default serves a refused call, whose handlers the compiler does not read.
  Handlers = { _: () => Untyped },
  Expected = unknown,
  Gate = object,
>(
  this: CheckHandlers<Gate, Tagged, Keys>,
  error: Tagged,
  // One dead branch infers the handlers whole, and the other collects the result that the context expects.
  handlers:
    | { [Key in Keys]: (error: Handled<Gate, Tagged, Keys, Key>) => NoInfer<Expected> | Anything }
    | (Gate extends never ? Handlers : never),
): Gate extends never ? Expected : Returned<Handlers[keyof Handlers]>;
export function matchTag(error: { readonly tag: Tag }, handlers: Record<Tag, unknown>): unknown {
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
      : "matchTag needs a value with a tag, such as a variant. Give it the error, not the Result.",
    error,
  );
}
