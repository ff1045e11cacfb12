import type { ByShape } from "../errors/covers.js";
import {
  type Conversion,
  type Converting,
  type Guard,
  type Source,
  matcherFor,
} from "../errors/matching.js";
import { type BuiltInName, builtInEnding } from "../families/built-in.js";
import type { Result } from "../families/result.js";
import { isFamily } from "../refusals/checks.js";
import type * as Message from "../refusals/messages.js";
import type { PayloadBound } from "../refusals/named-family.js";
import { CONVERSIONS } from "../support/shared-keys.js";
import type { IsAssignable, IsUnion } from "../support/type-tools.js";
import type {
  Apply,
  Family,
  FamilyOf,
  ErrorOf,
  ResidualFamilyOf,
  ResidualOf,
  Try,
} from "../traits/traits.js";
import { createAnnotated } from "./engine/annotation.js";
import type { Annotated, CheckSource, StatedError } from "./types/annotated.js";
import type { MakesFunction, RunsBlock } from "./types/signatures.js";

type AnyResidualOf<F extends Family> = ResidualOf<Apply<F, never, PayloadBound<F>>>;

/**
 * What `tryBlockAs` returns: call it with a body to run a block. It converts the errors in
 * `Sources` and the other families' residuals in `Foreign`.
 */
export interface TryRunner<
  Target,
  Sources = never,
  KnowsTarget = false,
  Foreign = never,
> extends RunsBlock<Annotated<Target, Sources, KnowsTarget, Foreign>> {
  /** As `tryFn`, with this runner's type and conversions. */
  readonly fn: MakesFunction<Annotated<Target, Sources, KnowsTarget, Foreign>>;

  /** A new runner that also converts the errors that `source`, a class or a type guard, matches. */
  from<From = never, Gate = object, Guarded = never>(
    this: CheckSource<Gate, Target, From, KnowsTarget>,
    source: Source<From> | (Gate extends never ? Guard<Guarded> : never),
    convert: (error: NoInfer<From>) => StatedError<Target>,
  ): TryRunner<Target, Sources | From | ByShape<Gate, Guarded>, KnowsTarget, Foreign>;

  /** A new runner that also accepts the failures of another family, as what `convert` returns. */
  fromResidual<F extends Family, R extends AnyResidualOf<F> = AnyResidualOf<F>>(
    this: F["name"] extends ResidualFamilyOf<Target>["name"] ? Message.OwnFamily : unknown,
    family: F,
    convert: (residual: R) => Apply<FamilyOf<Target>, never, ErrorOf<Target>>,
  ): TryRunner<Target, Sources, KnowsTarget, Foreign | R>;
}

/** Any Try type. A `Result` is named apart because it is then assignable by variance, which is cheaper. */
type TryValue = Result<unknown, unknown> | Try;

/** A family of the user's own must be passed. A built-in one is not. */
type OwnFamilyArgument<Target> = FamilyOf<Target>["name"] extends BuiltInName
  ? []
  : [family: FamilyOf<Target> | IfUnstated<Target, never>];

/** With no type argument, `Target` is its constraint, which is of every family. */
type IfUnstated<Target, Else> = string extends FamilyOf<Target>["name"]
  ? Message.NoStatedType
  : Else;

/** One class cannot recognise every member of a union. */
type TargetTest<Target, Errors = StatedError<Target>, Gate = Target> =
  IsAssignable<Gate, true, IsUnion<Errors>> extends true ? Guard<Errors> : Source<Errors>;

/** What a guard for the stated error lets pass. */
type GuardedBy<Target, Gate = FamilyOf<Target>> = ByShape<Gate, StatedError<Target>>;

/** What the variants of an error enum convert from. */
type ConvertedBy<Errors> = Errors extends {
  readonly [Symbol.species]?: { readonly from: infer From };
}
  ? From
  : never;

/**
 * Makes a runner for blocks of a stated type, as Rust's `try bikeshed T { … }`. Either type
 * parameter may be `_`. An error must be assignable to the stated type, or have a conversion added with `from`.
 *
 * @example
 * ```ts
 * class PortError extends Error {}
 * declare function parse(text: string): Result<number, SyntaxError>;
 *
 * const tryPort = tryBlockAs<Result<_, PortError>>(PortError)
 *   .from(SyntaxError, (cause) => new PortError("not a number", { cause }));
 * const port = tryPort(function* () {
 *   return yield* parse("80");
 * }); // Result<number, PortError>
 * ```
 */
export function tryBlockAs<Target extends TryValue>(
  this: OwnFamilyArgument<Target> extends []
    ? unknown
    : IfUnstated<Target, Message.FamilyNotStated>,
): TryRunner<Target>;
/** A runner for a family of your own. */
export function tryBlockAs<Target extends TryValue>(
  ...family: OwnFamilyArgument<Target>
): TryRunner<Target>;
/** A runner with all the conversions of an error enum. */
export function tryBlockAs<Target extends TryValue>(
  ...args: [...OwnFamilyArgument<Target>, errors: Converting<StatedError<Target>>]
): TryRunner<Target, ConvertedBy<StatedError<Target>>, true>;
/** A runner that knows its error's guard: it never converts what that matches, and lets nothing else out. */
export function tryBlockAs<Target extends TryValue>(
  ...args: [...OwnFamilyArgument<Target>, target: Guard<StatedError<Target>>]
): TryRunner<Target, GuardedBy<Target>, true>;
/** The same, with its error's class. */
export function tryBlockAs<Target extends TryValue>(
  ...args: [...OwnFamilyArgument<Target>, target: TargetTest<Target>]
): TryRunner<Target, never, true>;
export function tryBlockAs(...args: unknown[]): unknown {
  const [first, second] = args;
  if (isGeneratorFunction(first))
    throw new TypeError(
      "tryBlockAs got a body. Write tryBlockAs()(function* () { ... }). The first call makes the runner.",
    );
  const base = isFamily(first) ? first : builtInEnding;
  const hasTarget = args.length > (base === first ? 1 : 0);
  const target = base === first ? second : first;
  return createAnnotated({
    base,
    target: hasTarget ? matcherFor(target, "tryBlockAs") : undefined,
    conversions: hasTarget ? declaredConversions(target) : [],
    byFamily: new Map(),
  });
}

function isGeneratorFunction(value: unknown): boolean {
  return Object.prototype.toString.call(value).endsWith("GeneratorFunction]");
}

function declaredConversions(target: unknown): readonly Conversion[] {
  // Safe: `matcherFor` has seen that it is a function, and only an error enum has this key.
  return (target as { [CONVERSIONS]?: readonly Conversion[] })[CONVERSIONS] ?? [];
}
