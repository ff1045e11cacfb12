import { type Source, matcherFor } from "../errors/matching.js";
import { Err, Ok, type Result } from "../families/result.js";
import type * as Message from "../refusals/messages.js";
import { isThenable, misuse, requireFunction } from "../support/misuse.js";
import type { FromYield } from "../traits/context.js";

/** Catches only what a class or type guard matches. Anything else is thrown again. */
export interface ClaimOnly<Caught> {
  readonly only: Source<Caught>;
}

/** Turns what was caught into the error. A last overload spells it out, since a compile error prints that one. */
export interface Mapped<Caught, E> {
  readonly map: (exception: Caught) => E;
}

export type Claim = Partial<ClaimOnly<unknown> & Mapped<unknown, unknown>>;

/** Infers from `then` and does not test for it, so that a generic or `any` result passes. */
type CheckSync<Run> = Run extends () => { then(onValue: infer OnValue): unknown } | (infer _Other)
  ? unknown extends OnValue
    ? unknown
    : Message.AsyncInTryCatch
  : unknown;

/**
 * A callback, whose own type is inferred as `Run`. `T` could still be the expected output when it is checked.
 * `Run` is left out where it adds nothing: with two call signatures, typescript-eslint would not see a declared `unknown`.
 */
type Callback<T, Run> = ((() => unknown) extends Run ? {} : Run) & (() => T);

/**
 * Calls a function that may throw, and gives a `Result`. The error is `unknown` unless `only`
 * narrows it or `map` maps it.
 *
 * @example
 * ```ts
 * const url = tryCatch(() => decodeURI("%"), { only: URIError }); // Result<string, URIError>
 * const text = tryCatch(() => decodeURI("%"), { map: String }); // Result<string, string>
 * ```
 */
export function tryCatch<T, Run = unknown>(
  this: CheckSync<Run>,
  run: Callback<T, Run>,
): Result<T, unknown>;
/** Catches only the exceptions that `only` matches, and maps them. */
export function tryCatch<T, Run, Caught, E, Gate = object>(
  this: CheckSync<Run>,
  run: Callback<T, Run>,
  claim: ClaimOnly<Caught> & Mapped<Caught, E>,
): Result<T, E> | FromYield<Gate, E>;
/** Catches only the exceptions that `only` matches. */
export function tryCatch<T, Run, Caught>(
  this: CheckSync<Run>,
  run: Callback<T, Run>,
  claim: ClaimOnly<Caught> & { readonly map?: never },
): Result<T, Caught>;
/** Catches every exception, and maps it. */
export function tryCatch<T, Run, E, Gate = object>(
  this: CheckSync<Run>,
  run: Callback<T, Run>,
  claim: { readonly map: (exception: unknown) => E },
): Result<T, E> | FromYield<Gate, E>;
export function tryCatch(run: () => unknown, claim?: Claim): Result<unknown, unknown> {
  const handle = handlerFor("tryCatch", run, claim);
  let value: unknown;
  try {
    value = run();
  } catch (exception) {
    return handle(exception);
  }
  if (isThenable(value)) misuse("The function returned a promise. Use tryCatchAsync.", value);
  return Ok(value);
}

/**
 * As `tryCatch`, for a function that may reject or throw.
 *
 * @example
 * ```ts
 * declare function download(): Promise<string>;
 * const page = await tryCatchAsync(download, { only: TypeError }); // Result<string, TypeError>
 * ```
 */
export function tryCatchAsync<T>(run: () => T): Promise<Result<Awaited<T>, unknown>>;
/** The same, with the awaited value's type as the type argument. */
// In the first signature, a promise would change what a generic call in the callback infers, as in `axios.get(url)`.
export function tryCatchAsync<T>(
  run: () => T | PromiseLike<T>,
): Promise<Result<Awaited<T>, unknown>>;
/** Catches only the exceptions that `only` matches, and maps them. */
export function tryCatchAsync<T, Caught, E, Gate = object>(
  run: () => T,
  claim: ClaimOnly<Caught> & Mapped<Caught, E>,
): Promise<Result<Awaited<T>, E> | FromYield<Gate, E>>;
/** Catches only the exceptions that `only` matches. */
export function tryCatchAsync<T, Caught>(
  run: () => T,
  claim: ClaimOnly<Caught> & { readonly map?: never },
): Promise<Result<Awaited<T>, Caught>>;
/** Catches every exception, and maps it. */
export function tryCatchAsync<T, E, Gate = object>(
  run: () => T,
  claim: { readonly map: (exception: unknown) => E },
): Promise<Result<Awaited<T>, E> | FromYield<Gate, E>>;
export async function tryCatchAsync(
  run: () => unknown,
  claim?: Claim,
): Promise<Result<unknown, unknown>> {
  const handle = handlerFor("tryCatchAsync", run, claim);
  try {
    return Ok(await run());
  } catch (exception) {
    return handle(exception);
  }
}

/** Checks the arguments first, so that a mistake in them is not caught as the function's error. */
function handlerFor(caller: string, run: unknown, claim?: Claim): Claimer {
  requireFunction(
    run,
    `There is nothing to call. Pass ${caller} a function: ${caller}(() => work()).`,
  );
  return claimer(caller, claim);
}

/** Makes an error of an exception, or throws it again. */
type Claimer = (exception: unknown) => Result<never, unknown>;

export function claimer(caller: string, given: Claim = {}): Claimer {
  // As a callback of `map`, each caller is given an index here.
  const claim: Claim = typeof given === "number" ? {} : given;
  const usage = `Expected { only, map }. The second argument of ${caller} is { only: ErrorClass, map: (exception) => error }.`;
  if (
    typeof claim !== "object" ||
    claim === null ||
    Object.keys(claim).some((key) => key !== "only" && key !== "map")
  )
    misuse(usage, claim);
  const { map = (exception: unknown): unknown => exception } = claim;
  requireFunction(map, usage);
  const only = "only" in claim ? matcherFor(claim.only, `The "only" of ${caller}`) : undefined;
  return (exception) => {
    if (only && !only.matches(exception)) throw exception;
    return Err(map(exception));
  };
}
