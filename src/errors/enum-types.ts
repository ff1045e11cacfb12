// The types of an error enum.
import type * as Message from "../refusals/messages.js";
import type { AnyTrue } from "../support/type-tools.js";
import type { ByShape } from "./covers.js";
import type { Converting, Guard, Source } from "./matching.js";

declare const variants: unique symbol;

/**
 * One variant of an error enum: a real `Error`, told from the others by `tag`. `From` is the error that a
 * block converts into it, or `never`. To name a variant of your own enum, `VariantOf` is shorter.
 *
 * @example
 * ```ts
 * const DoorError = errorEnum("DoorError", { Jammed: { from: RangeError } });
 * const jammed = DoorError.Jammed(new RangeError()); // ErrorVariant<"DoorError", "Jammed", RangeError, RangeError>
 * ```
 */
export interface ErrorVariant<
  out Name extends string,
  out Tag,
  out Cause = undefined,
  out From = Exclude<Cause, undefined>,
> extends Error {
  readonly name: Name;
  readonly tag: Tag;
  readonly cause: Cause;
  // The type of `{ ...variant }` has this key too, and a declaration file can name only a global symbol.
  /** Type only: the error that a block converts into this variant. */
  readonly [Symbol.species]?: { readonly from: From };
}

/**
 * Inference leaves `unknown` where a variant has no source, or takes no argument. For a variant that is
 * declared as `{}`, TypeScript 7 emits that in place of the source.
 */
type ConvertsFrom<Cause, Source> = unknown extends Source
  ? never
  : [unknown, {}] extends [Cause, Source]
    ? never
    : Source;

/** A variant that is declared as a function has no entry in `Causes`. Its source is that function. */
type Variants<Name extends string, Causes, Sources> = {
  [Tag in keyof Causes | keyof Sources]: Tag extends keyof Causes
    ? ErrorVariant<
        Name,
        Tag,
        Causes[Tag],
        Tag extends keyof Sources ? ConvertsFrom<Causes[Tag], Sources[Tag]> : never
      >
    : Sources[Tag & keyof Sources] extends (...args: never) => infer Fields
      ? FromFunction<Name, Tag, Fields>
      : never;
};

type FromFunction<Name extends string, Tag, Fields> = Fields extends unknown
  ? HasFields<Fields> extends true
    ? Variant<Name, Tag, Fields>
    : "cause" extends keyof Fields
      ? ErrorVariant<Name, Tag, Fields["cause"], never>
      : ErrorVariant<Name, Tag, undefined, never>
  : never;

/** Written inline, this test would put the branch with no fields into the constraint of a generic variant. */
type HasFields<Fields> = [Exclude<keyof Fields, "message" | "cause">] extends [never]
  ? false
  : true;

/** A variant with fields. An editor prints this name, and as it is private, a declaration file spells it out. */
type Variant<Name extends string, Tag, Fields> = ErrorVariant<
  Name,
  Tag,
  "cause" extends keyof Fields ? Fields["cause"] : undefined,
  never
> & { readonly [Key in keyof Fields as Exclude<Key, "message" | "cause">]: Fields[Key] };

// A type that is mapped over `keyof` keeps each key's declaration, where an editor finds its docs.
type Constructors<Causes, Sources, ByTag, Declared = Causes & Sources> = {
  readonly [Tag in keyof Declared]: VariantClass<
    Tag extends keyof Causes
      ? unknown extends Causes[Tag]
        ? [cause?: unknown]
        : [cause: Causes[Tag]]
      : Sources[Tag & keyof Sources] extends (...args: infer Args) => unknown
        ? Args
        : never,
    ByTag[Tag & keyof ByTag]
  >;
};

/** It makes the variant when called, and stands for it where a class would. */
type VariantClass<Args extends unknown[], Made> = ((...args: Args) => Made) &
  (abstract new () => Made) & { readonly prototype: Instance<Made> };

/**
 * What `instanceof` narrows to. Given an interface it ignores the type arguments, and would take
 * every variant for this one. Given an intersection it does not.
 */
type Instance<Made> = keyof Made extends keyof ErrorVariant<string, unknown, unknown, unknown>
  ? Made & Error
  : Made;

/**
 * What `errorEnum` returns: a class for `instanceof`, with a function for each variant. `Causes` has
 * the argument of each variant that is declared as an object. `Sources` has its `from`, and each
 * variant that is declared as a function.
 *
 * @example
 * ```ts
 * const DoorError = errorEnum("DoorError", { Locked: {} });
 * const isOurs = DoorError.Locked() instanceof DoorError; // boolean
 * ```
 */
export type ErrorEnum<Name extends string, Causes, Sources> = (abstract new () => Variants<
  Name,
  Causes,
  Sources
>[keyof Causes | keyof Sources]) &
  Constructors<Causes, Sources, Variants<Name, Causes, Sources>> &
  Converting<Variants<Name, Causes, Sources>[keyof Causes | keyof Sources]> & {
    readonly [variants]: Variants<Name, Causes, Sources>;
  };

/**
 * The union of an error enum's variants, or only those with a `Tag`.
 *
 * @example
 * ```ts
 * const DoorError = errorEnum("DoorError", { Locked: {}, Jammed: {} });
 * type DoorError = VariantOf<typeof DoorError>;
 * type Tag = DoorError["tag"]; // "Jammed" | "Locked"
 * type Locked = VariantOf<typeof DoorError, "Locked">; // ErrorVariant<"DoorError", "Locked", unknown, never>
 * ```
 */
export type VariantOf<
  Enum extends { readonly [variants]: unknown },
  Tag extends keyof Enum[typeof variants] = keyof Enum[typeof variants],
> = Enum[typeof variants][Tag];

export type Declarations<Causes> = {
  [Tag in keyof Causes]:
    | {
        /** The class or type guard of the errors that a block converts into this variant. */
        readonly from?: Source<Causes[Tag]>;
        /** The message. Without one, it is the cause's message or else the tag. */
        readonly message?: string | ((cause: Causes[Tag]) => string);
      }
    // With no contextual signature, a parameter gets its type from its annotation or its default.
    | Function;
};

/** Infers from `from` alone. It sits in a dead branch, since TypeScript 5.4 finds `&` circular. */
export type DeclaredSources<Sources> = {
  [Tag in keyof Sources]: { readonly from?: Source<Sources[Tag]> };
};

type FunctionTags<Declared> = {
  [Tag in keyof Declared]: Declared[Tag] extends Function ? Tag : never;
}[keyof Declared];

type GuardedIn<Declaration> = Declaration extends { from: Guard<infer Guarded> } ? Guarded : never;

// TypeScript 7 would emit an inferred member as the `{}` that it came from. A copy has no source.
export type CausesOf<Causes, Declared> = Causes extends unknown
  ? { [Tag in Exclude<keyof Causes, FunctionTags<Declared>>]: Causes[Tag] }
  : never;

/** Mapped over the declarations themselves, so that a rename reaches them. `Tag` is the gate of `ByShape`. */
export type SourcesOf<Sources, Declared, Both = Sources & Declared> = Sources extends unknown
  ? {
      -readonly [Tag in keyof Both]: Tag extends FunctionTags<Declared>
        ? Declared[Tag & keyof Declared]
        : Sources[Tag & keyof Sources] | ByShape<Tag, GuardedIn<Declared[Tag & keyof Declared]>>;
    }
  : never;

/** The `this` check of `errorEnum`. */
export type CheckVariants<Gate, Declared, Wrong = WrongTags<Declared>> =
  AnyTrue<Gate, Wrong extends PropertyKey ? true : false> extends true
    ? Message.WrongFields | { found: Wrong }
    : unknown;

type WrongTags<Declared> = {
  [Tag in keyof Declared]: Declared[Tag] extends (...args: never) => infer Fields
    ? unknown extends Fields
      ? never
      : Fields extends AllowedFields
        ? never
        : Tag
    : Declared[Tag] extends Function
      ? Tag
      : never;
}[keyof Declared];

/** `toString` is required only so that an object with none of the others is assignable. */
type AllowedFields = object & {
  toString(): string;
  readonly message?: string | undefined;
  readonly tag?: never;
  readonly name?: never;
  readonly stack?: never;
  readonly then?: never;
  readonly [Symbol.iterator]?: never;
};
