// The four classes behind Result, Option and ControlFlow. They refer to one another, so they share
// a file. Their public types and docs are in result.ts, option.ts and control-flow.ts.
// Within each group, the methods stand in an order that compresses well.
import { misuse } from "../traits/checks.js";
import type { Family, Residual } from "../traits/traits.js";
import { Passage } from "../traits/try-iterator.js";
import { CHAI_INSPECT, VARIANT, type VariantName, variantOf } from "./variant.js";

type Value = Success | Err | None | Break;
type Callback<Returned = unknown> = (payload?: unknown) => Returned;
type Combine = (left: unknown, right: unknown) => unknown;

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
  isSome(): boolean {
    return true;
  }
  isSomeAnd(test: Callback): unknown {
    return test(this.value);
  }
  isOkAnd(test: Callback): unknown {
    return test(this.value);
  }
  isOk(): boolean {
    return true;
  }
  isErrAnd(): boolean {
    return false;
  }
  isErr(): boolean {
    return false;
  }
  isBreak(): boolean {
    return false;
  }
  isNone(): boolean {
    return false;
  }
  isNoneOr(test: Callback): unknown {
    return test(this.value);
  }
  isContinue(): boolean {
    return true;
  }

  expectErr(message: string): never {
    return panic(message, this.value);
  }
  intoOk(): T {
    return this.value;
  }
  intoValue(): T {
    return this.value;
  }
  unwrapErr(): never {
    return this.expectErr("Called unwrapErr() on Ok");
  }
  flatten(): T {
    return this.value;
  }
  intoErr(): never {
    return this.unwrapErr();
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
  unwrap(): T {
    return this.value;
  }

  and(other: Value): Value {
    return other;
  }
  andThen(next: Callback): unknown {
    return next(this.value);
  }
  mapOrElse(_fallback: unknown, transform: Callback): unknown {
    return transform(this.value);
  }
  mapOr(_fallback: unknown, transform: Callback): unknown {
    return transform(this.value);
  }
  filter(test: Callback): Value {
    return test(this.value) ? this : none;
  }
  inspect(observe: Callback): this {
    observe(this.value);
    return this;
  }
  mapContinue(transform: Callback): Value {
    return new Success(transform(this.value));
  }
  xor(other: Value): Value {
    return other.ok ? none : this;
  }
  map(transform: Callback): Value {
    return new Success(transform(this.value));
  }

  continueValue(): this {
    return this;
  }
  continueOk(): this {
    return this;
  }
  okOrElse(): this {
    return this;
  }
  orElse(): this {
    return this;
  }
  or(): this {
    return this;
  }
  breakOk(): Value {
    return new Err(this.value);
  }
  mapBreak(): this {
    return this;
  }
  okOr(): this {
    return this;
  }
  breakValue(): Value {
    return none;
  }
  inspectErr(): this {
    return this;
  }
  err(): Value {
    return none;
  }
  context(): this {
    return this;
  }
  mapErr(): this {
    return this;
  }
  toOption(): this {
    return this;
  }
  transpose(this: Success<Value>): Value {
    return this.value.ok ? this : this.value;
  }

  unzip(this: Success<[unknown, unknown]>): Value[] {
    return [new Success(this.value[0]), new Success(this.value[1])];
  }
  reduce(other: Value, combine: Combine): Value {
    return other.ok ? this.zipWith(other, combine) : this;
  }
  zipWith(other: Value, combine: Combine): Value {
    return other.ok ? new Success(combine(this.value, other.value)) : other;
  }
  zip(other: Value): Value {
    return this.zipWith(other, (left, right) => [left, right]);
  }

  iter(): Iterable<T> {
    return [this.value].values();
  }
  *intoFlatIter(this: Success<Iterable<unknown>>): Iterable<unknown> {
    yield* this.value;
  }
  asSlice(): T[] {
    return [this.value];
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

  unwrapOrElse(fallback: Callback): unknown {
    return this.orElse(fallback);
  }
  expect(message: string): never {
    return panic(message, this.payload);
  }
  map(): this {
    return this;
  }
  transpose(): Value {
    return new Success(this);
  }
  unwrapOr(fallback: unknown): unknown {
    return fallback;
  }
  andThen(): this {
    return this;
  }
  orElse(recover: Callback): unknown {
    return recover(this.payload);
  }
  mapOr(fallback: unknown): unknown {
    return fallback;
  }
  or(other: Value): Value {
    return other;
  }
  and(): this {
    return this;
  }
  mapOrElse(fallback: Callback): unknown {
    return this.orElse(fallback);
  }
  inspect(): this {
    return this;
  }
  match(_onSuccess: unknown, onFailure: Callback): unknown {
    return this.orElse(onFailure);
  }
  flatten(): this {
    return this;
  }
  unwrap(): never {
    return this.expect(`Called unwrap() on ${this[VARIANT]}`);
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

  isOkAnd(): boolean {
    return false;
  }
  isErr(): boolean {
    return true;
  }
  expectErr(): unknown {
    return this.error;
  }
  isOk(): boolean {
    return false;
  }
  isErrAnd(test: Callback): unknown {
    return test(this.error);
  }
  intoOk(): never {
    return this.unwrap();
  }
  mapErr(transform: Callback): Value {
    return new Err(transform(this.error));
  }
  inspectErr(observe: Callback): this {
    observe(this.error);
    return this;
  }
  err(): Value {
    return new Success(this.error);
  }
  intoErr(): unknown {
    return this.error;
  }
  unwrapErr(): unknown {
    return this.error;
  }
  toOption(): Value {
    return none;
  }
  context(message: string | (() => string)): Value {
    const text = typeof message === "function" ? message() : message;
    return new Err(new Error(text, { cause: this.error }));
  }
}

class None extends Failure {
  readonly ok = false;

  // oxlint-disable-next-line no-useless-constructor -- The implicit one is longer: it spreads `arguments`.
  constructor() {
    super();
  }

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
  filter(): this {
    return this;
  }
  zipWith(): this {
    return this;
  }
  zip(): this {
    return this;
  }
  okOrElse(makeError: Callback): Value {
    return new Err(makeError());
  }
  xor(other: Value): Value {
    return other;
  }
  okOr(error: unknown): Value {
    return new Err(error);
  }
  isSome(): boolean {
    return false;
  }
  isNoneOr(): boolean {
    return true;
  }
  isSomeAnd(): boolean {
    return false;
  }
  isNone(): boolean {
    return true;
  }
  asSlice(): never[] {
    return [];
  }
  reduce(other: Value): Value {
    return other;
  }
  intoFlatIter(): Iterable<never> {
    return this.iter();
  }
  unzip(): Value[] {
    return [this, this];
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

  intoValue(): unknown {
    return this.value;
  }
  mapContinue(): this {
    return this;
  }
  breakOk(): Value {
    return new Success(this.value);
  }
  isContinue(): boolean {
    return false;
  }
  isBreak(): boolean {
    return true;
  }
  continueOk(): Value {
    return new Err(this.value);
  }
  mapBreak(transform: Callback): Value {
    return new Break(transform(this.value));
  }
  continueValue(): Value {
    return none;
  }
  breakValue(): Value {
    return new Success(this.value);
  }
}

function fromResidual(residual: Residual): Residual {
  return variantOf(residual)
    ? residual
    : misuse(`Use tryBlockIn(family) for ${residual.family.name}.`, residual);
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
