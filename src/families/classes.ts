// The four classes behind Result, Option and ControlFlow. They refer to one another, so they share
// a file. Their public types and docs are in result.ts, option.ts and control-flow.ts.
import type { Family, Residual } from "../traits/traits.js";
import { Passage } from "../traits/try-iterator.js";
import { VARIANT, type VariantName, variantOf } from "./variant.js";

type Value = Success | Err | None | Break;
type Callback<Returned = unknown> = (payload?: unknown) => Returned;
type Combine = (left: unknown, right: unknown) => unknown;

/** Chai and Vitest print a value by calling its `inspect`, unless it has a method of this name. */
const CHAI_INSPECT: unique symbol = /* @__PURE__ */ Symbol.for("chai/inspect");

function panic(message: string, cause: unknown): never {
  // Only text that is already text is shown: converting an unknown value can itself throw.
  const detail = cause instanceof Error ? cause.message : cause;
  throw new Error(typeof detail === "string" ? `${message}: ${detail}` : message, { cause });
}

/** `Ok`, `Some` and `Continue` at once: a block that runs no `yield*` cannot know its family. */
export class Success<T = unknown> {
  readonly ok = true;
  readonly value: T;

  constructor(value: T) {
    this.value = value;
  }

  get [VARIANT](): VariantName {
    return "Success";
  }
  [Symbol.iterator](): Passage {
    return new Passage(this.value);
  }
  [CHAI_INSPECT](): void {}
  branch(): this {
    return this;
  }

  match(onSuccess: Callback): unknown {
    return onSuccess(this.value);
  }
  isOk(): boolean {
    return true;
  }
  isSome(): boolean {
    return true;
  }
  isContinue(): boolean {
    return true;
  }
  isErr(): boolean {
    return false;
  }
  isNone(): boolean {
    return false;
  }
  isBreak(): boolean {
    return false;
  }
  isErrAnd(): boolean {
    return false;
  }
  isOkAnd(test: Callback): unknown {
    return test(this.value);
  }
  isSomeAnd(test: Callback): unknown {
    return test(this.value);
  }
  isNoneOr(test: Callback): unknown {
    return test(this.value);
  }

  unwrap(): T {
    return this.value;
  }
  expect(): T {
    return this.value;
  }
  unwrapOr(): T {
    return this.value;
  }
  unwrapOrElse(): T {
    return this.value;
  }
  intoOk(): T {
    return this.value;
  }
  intoValue(): T {
    return this.value;
  }
  flatten(): T {
    return this.value;
  }
  unwrapErr(): never {
    return this.expectErr("Called unwrapErr() on Ok");
  }
  expectErr(message: string): never {
    return panic(message, this.value);
  }
  intoErr(): never {
    return this.unwrapErr();
  }

  map(transform: Callback): Value {
    return new Success(transform(this.value));
  }
  mapContinue(transform: Callback): Value {
    return new Success(transform(this.value));
  }
  mapOr(_fallback: unknown, transform: Callback): unknown {
    return transform(this.value);
  }
  mapOrElse(_fallback: unknown, transform: Callback): unknown {
    return transform(this.value);
  }
  andThen(next: Callback): unknown {
    return next(this.value);
  }
  and(other: Value): Value {
    return other;
  }
  filter(test: Callback): Value {
    return test(this.value) ? this : none;
  }
  xor(other: Value): Value {
    return other.ok ? none : this;
  }
  inspect(observe: Callback): this {
    observe(this.value);
    return this;
  }

  or(): this {
    return this;
  }
  orElse(): this {
    return this;
  }
  mapErr(): this {
    return this;
  }
  mapBreak(): this {
    return this;
  }
  inspectErr(): this {
    return this;
  }
  context(): this {
    return this;
  }
  toOption(): this {
    return this;
  }
  okOr(): this {
    return this;
  }
  okOrElse(): this {
    return this;
  }
  continueValue(): this {
    return this;
  }
  continueOk(): this {
    return this;
  }
  err(): Value {
    return none;
  }
  breakValue(): Value {
    return none;
  }
  breakOk(): Value {
    return new Err(this.value);
  }
  transpose(this: Success<Value>): Value {
    return this.value.ok ? this : this.value;
  }

  zip(other: Value): Value {
    return this.zipWith(other, (left, right) => [left, right]);
  }
  zipWith(other: Value, combine: Combine): Value {
    return other.ok ? new Success(combine(this.value, other.value)) : other;
  }
  reduce(other: Value, combine: Combine): Value {
    return other.ok ? this.zipWith(other, combine) : this;
  }
  unzip(this: Success<[unknown, unknown]>): Value[] {
    return [new Success(this.value[0]), new Success(this.value[1])];
  }

  asSlice(): T[] {
    return [this.value];
  }
  iter(): Iterable<T> {
    return [this.value].values();
  }
  *intoFlatIter(this: Success<Iterable<unknown>>): Iterable<unknown> {
    yield* this.value;
  }
}

/** What the three failures do alike. Each is its own residual. */
export abstract class Failure {
  // Each subclass sets it: engines skip a base constructor that has nothing to do.
  abstract readonly ok: false;
  abstract readonly family: Family;
  abstract readonly payload: unknown;
  abstract readonly [VARIANT]: VariantName;

  [Symbol.iterator](): Passage {
    return new Passage(undefined, this);
  }
  [CHAI_INSPECT](): void {}
  branch(): Break {
    return new Break(this);
  }

  match(_onSuccess: unknown, onFailure: Callback): unknown {
    return this.orElse(onFailure);
  }
  unwrap(): never {
    return this.expect(`Called unwrap() on ${this[VARIANT]}`);
  }
  expect(message: string): never {
    return panic(message, this.payload);
  }
  unwrapOr(fallback: unknown): unknown {
    return fallback;
  }
  unwrapOrElse(fallback: Callback): unknown {
    return this.orElse(fallback);
  }
  mapOr(fallback: unknown): unknown {
    return fallback;
  }
  mapOrElse(fallback: Callback): unknown {
    return this.orElse(fallback);
  }
  or(other: Value): Value {
    return other;
  }
  orElse(recover: Callback): unknown {
    return recover(this.payload);
  }
  map(): this {
    return this;
  }
  and(): this {
    return this;
  }
  andThen(): this {
    return this;
  }
  inspect(): this {
    return this;
  }
  flatten(): this {
    return this;
  }
  transpose(): Value {
    return new Success(this);
  }
  iter(): Iterable<never> {
    return [].values();
  }
}

export class Err extends Failure {
  readonly ok = false;
  readonly error: unknown;

  constructor(error: unknown) {
    super();
    this.error = error;
  }

  get [VARIANT](): VariantName {
    return "Err";
  }
  get family(): Family {
    return resultFamily;
  }
  get payload(): unknown {
    return this.error;
  }

  isOk(): boolean {
    return false;
  }
  isOkAnd(): boolean {
    return false;
  }
  isErr(): boolean {
    return true;
  }
  isErrAnd(test: Callback): unknown {
    return test(this.error);
  }
  unwrapErr(): unknown {
    return this.error;
  }
  expectErr(): unknown {
    return this.error;
  }
  intoErr(): unknown {
    return this.error;
  }
  intoOk(): never {
    return this.unwrap();
  }
  toOption(): Value {
    return none;
  }
  err(): Value {
    return new Success(this.error);
  }
  mapErr(transform: Callback): Value {
    return new Err(transform(this.error));
  }
  inspectErr(observe: Callback): this {
    observe(this.error);
    return this;
  }
  context(message: string | (() => string)): Value {
    const text = typeof message === "function" ? message() : message;
    return new Err(new Error(text, { cause: this.error }));
  }
}

class None extends Failure {
  readonly ok = false;

  get [VARIANT](): VariantName {
    return "None";
  }
  get family(): Family {
    return optionFamily;
  }
  get payload(): undefined {
    return undefined;
  }

  // No argument at all: `unwrapOrElse(String)` must give "", not "undefined".
  override orElse(recover: Callback): unknown {
    return recover();
  }
  isSome(): boolean {
    return false;
  }
  isSomeAnd(): boolean {
    return false;
  }
  isNone(): boolean {
    return true;
  }
  isNoneOr(): boolean {
    return true;
  }
  okOr(error: unknown): Value {
    return new Err(error);
  }
  okOrElse(makeError: Callback): Value {
    return new Err(makeError());
  }
  filter(): this {
    return this;
  }
  zip(): this {
    return this;
  }
  zipWith(): this {
    return this;
  }
  xor(other: Value): Value {
    return other;
  }
  reduce(other: Value): Value {
    return other;
  }
  unzip(): Value[] {
    return [this, this];
  }
  asSlice(): never[] {
    return [];
  }
  intoFlatIter(): Iterable<never> {
    return this.iter();
  }
}

export class Break extends Failure {
  readonly ok = false;
  readonly value: unknown;

  constructor(value: unknown) {
    super();
    this.value = value;
  }

  get [VARIANT](): VariantName {
    return "Break";
  }
  get family(): Family {
    return controlFlowFamily;
  }
  get payload(): unknown {
    return this.value;
  }

  isContinue(): boolean {
    return false;
  }
  isBreak(): boolean {
    return true;
  }
  intoValue(): unknown {
    return this.value;
  }
  continueValue(): Value {
    return none;
  }
  continueOk(): Value {
    return new Err(this.value);
  }
  breakValue(): Value {
    return new Success(this.value);
  }
  breakOk(): Value {
    return new Success(this.value);
  }
  mapContinue(): this {
    return this;
  }
  mapBreak(transform: Callback): Value {
    return new Break(transform(this.value));
  }
}

function fromResidual(residual: Residual): Residual {
  if (variantOf(residual)) return residual;
  throw new TypeError(`Use tryBlockIn(family) for ${residual.family.name}.`, { cause: residual });
}

/** The built-in families differ only in name: they share a success, and a failure is a residual. */
function builtInFamily(name: string): Family {
  const fromOutput = (output: unknown): Success => new Success(output);
  // Safe: the other members of `Family` exist only as types.
  return { name, fromOutput, fromResidual } as never;
}

export const none: None = /* @__PURE__ */ Object.freeze(/* @__PURE__ */ new None());
export const resultFamily: Family = /* @__PURE__ */ builtInFamily("Result");
export const optionFamily: Family = /* @__PURE__ */ builtInFamily("Option");
export const controlFlowFamily: Family = /* @__PURE__ */ builtInFamily("ControlFlow");
