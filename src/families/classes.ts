// The four classes behind Result, Option and ControlFlow. They refer to one another, so they share
// a file. Their public types and docs are in result.ts, option.ts and control-flow.ts, and their
// methods stand in the same order as there.
// oxlint-disable typescript/unbound-method -- A method is passed only to mark where a stack starts.
import type { Implementation } from "../support/implementation.js";
import { misuse } from "../support/misuse.js";
import { VARIANT } from "../support/shared-keys.js";
import { newError, startStackAt } from "../support/stacks.js";
import type { Family, Residual } from "../traits/traits.js";
import { Passage } from "../traits/try-iterator.js";
import type { Break as BreakType, Continue } from "./control-flow.js";
import type { None as NoneType, Some } from "./option.js";
import { panic } from "./panic.js";
import type { Err as ErrType, Ok } from "./result.js";
import { CHAI_INSPECT, type VariantName, variantOf } from "./variant.js";

type Value = Success | Err | None | Break;
type Callback<Returned = unknown> = (payload?: unknown) => Returned;
type Combine = (left: unknown, right: unknown) => unknown;

/** `Ok`, `Some` and `Continue` at once: a block that runs no `yield*` cannot know its family. */
export class Success<T = unknown>
  implements
    Implementation<Ok<unknown>>,
    Implementation<Some<unknown>>,
    Implementation<Continue<unknown>>
{
  readonly ok = true;
  readonly value: T;

  constructor(value: T) {
    this.value = value;
  }

  get [VARIANT](): VariantName {
    return "Success";
  }
  [CHAI_INSPECT](): void {}
  branch(): this {
    return this;
  }
  [Symbol.iterator](): Passage {
    return new Passage(this.value);
  }

  // As `Ok`

  match(onSuccess: Callback): unknown {
    return onSuccess(this.value);
  }
  isOk(): boolean {
    return true;
  }
  isOkAnd(test: Callback): unknown {
    return test(this.value);
  }
  isErr(): boolean {
    return false;
  }
  isErrAnd(): boolean {
    return false;
  }
  toOption(): this {
    return this;
  }
  err(): Value {
    return none;
  }
  map(transform: Callback): Value {
    return new Success(transform(this.value));
  }
  mapOr(_fallback: unknown, transform: Callback): unknown {
    return transform(this.value);
  }
  mapOrElse(_fallback: unknown, transform: Callback): unknown {
    return transform(this.value);
  }
  mapErr(): this {
    return this;
  }
  context(): this {
    return this;
  }
  inspect(observe: Callback): this {
    observe(this.value);
    return this;
  }
  inspectErr(): this {
    return this;
  }
  iter(): Iterable<T> {
    return [this.value].values();
  }
  expect(): T {
    return this.value;
  }
  unwrap(): T {
    return this.value;
  }
  expectErr(message: string): never {
    throw panic(message, this.value, this.expectErr);
  }
  unwrapErr(): never {
    throw panic("Called unwrapErr() on Ok", this.value, this.unwrapErr);
  }
  intoOk(): T {
    return this.value;
  }
  intoErr(): never {
    return this.unwrapErr();
  }
  unwrapOr(): T {
    return this.value;
  }
  unwrapOrElse(): T {
    return this.value;
  }
  and(other: Value): Value {
    return other;
  }
  andThen(next: Callback): unknown {
    return next(this.value);
  }
  or(): this {
    return this;
  }
  orElse(): this {
    return this;
  }
  transpose(this: Success<Value>): Value {
    return this.value.ok ? this : this.value;
  }
  flatten(): T {
    return this.value;
  }

  // As `Some`, besides those

  isSome(): boolean {
    return true;
  }
  isSomeAnd(test: Callback): unknown {
    return test(this.value);
  }
  isNone(): boolean {
    return false;
  }
  isNoneOr(test: Callback): unknown {
    return test(this.value);
  }
  asSlice(): T[] {
    return [this.value];
  }
  *intoFlatIter(this: Success<Iterable<unknown>>): Iterable<unknown> {
    yield* this.value;
  }
  okOr(): this {
    return this;
  }
  okOrElse(): this {
    return this;
  }
  filter(test: Callback): Value {
    return test(this.value) ? this : none;
  }
  xor(other: Value): Value {
    return other.ok ? none : this;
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

  // As `Continue`

  isBreak(): boolean {
    return false;
  }
  isContinue(): boolean {
    return true;
  }
  breakValue(): Value {
    return none;
  }
  continueValue(): this {
    return this;
  }
  breakOk(): Value {
    return new Err(this.value);
  }
  continueOk(): this {
    return this;
  }
  mapBreak(): this {
    return this;
  }
  mapContinue(transform: Callback): Value {
    return new Success(transform(this.value));
  }
  intoValue(): T {
    return this.value;
  }
}

/** What the three failures do alike. Each is its own residual. */
export abstract class Failure {
  // Each subclass sets it: engines skip a base constructor that has nothing to do.
  abstract readonly ok: false;
  abstract readonly family: Family;
  abstract readonly payload: unknown;
  abstract readonly [VARIANT]: VariantName;

  [CHAI_INSPECT](): void {}
  branch(): Break {
    return new Break(this);
  }
  [Symbol.iterator](): Passage {
    return new Passage(undefined, this);
  }

  match(_onSuccess: unknown, onFailure: Callback): unknown {
    return this.orElse(onFailure);
  }
  map(): this {
    return this;
  }
  mapOr(fallback: unknown): unknown {
    return fallback;
  }
  mapOrElse(fallback: Callback): unknown {
    return this.orElse(fallback);
  }
  inspect(): this {
    return this;
  }
  iter(): Iterable<never> {
    return [].values();
  }
  expect(message: string): never {
    throw panic(message, this.payload, this.expect);
  }
  unwrap(): never {
    throw panic(`Called unwrap() on ${this[VARIANT]}`, this.payload, this.unwrap);
  }
  unwrapOr(fallback: unknown): unknown {
    return fallback;
  }
  unwrapOrElse(fallback: Callback): unknown {
    return this.orElse(fallback);
  }
  and(): this {
    return this;
  }
  andThen(): this {
    return this;
  }
  or(other: Value): Value {
    return other;
  }
  orElse(recover: Callback): unknown {
    return recover(this.payload);
  }
  transpose(): Value {
    return new Success(this);
  }
  flatten(): this {
    return this;
  }
}

// It inherits from `Failure` without `extends`: V8 takes twice as long to construct a derived class.
/* oxlint-disable typescript/no-unsafe-declaration-merging -- The prototype is set below. */
export interface Err extends Failure {}
export class Err implements Implementation<ErrType<unknown>> {
  readonly ok = false;
  readonly error: unknown;

  constructor(error: unknown) {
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
  toOption(): Value {
    return none;
  }
  err(): Value {
    return new Success(this.error);
  }
  mapErr(transform: Callback): Value {
    return new Err(transform(this.error));
  }
  context(message: string | (() => string)): Value {
    const text = typeof message === "function" ? message() : message;
    return new Err(startStackAt(newError(Error, text, { cause: this.error }), this.context));
  }
  inspectErr(observe: Callback): this {
    observe(this.error);
    return this;
  }
  expectErr(): unknown {
    return this.error;
  }
  unwrapErr(): unknown {
    return this.error;
  }
  intoOk(): never {
    return this.unwrap();
  }
  intoErr(): unknown {
    return this.error;
  }
}
Object.setPrototypeOf(Err.prototype, Failure.prototype);

class None extends Failure implements Implementation<NoneType> {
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

  /** No argument at all: `unwrapOrElse(String)` must give "", not "undefined". */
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
  asSlice(): never[] {
    return [];
  }
  intoFlatIter(): Iterable<never> {
    return this.iter();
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
  xor(other: Value): Value {
    return other;
  }
  zip(): this {
    return this;
  }
  zipWith(): this {
    return this;
  }
  reduce(other: Value): Value {
    return other;
  }
  unzip(): Value[] {
    return [this, this];
  }
}

export class Break extends Failure implements Implementation<BreakType<unknown>> {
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

  isBreak(): boolean {
    return true;
  }
  isContinue(): boolean {
    return false;
  }
  breakValue(): Value {
    return new Success(this.value);
  }
  continueValue(): Value {
    return none;
  }
  breakOk(): Value {
    return new Success(this.value);
  }
  continueOk(): Value {
    return new Err(this.value);
  }
  mapBreak(transform: Callback): Value {
    return new Break(transform(this.value));
  }
  mapContinue(): this {
    return this;
  }
  intoValue(): unknown {
    return this.value;
  }
}

function fromResidual(residual: Residual): Residual {
  return variantOf(residual)
    ? residual
    : misuse(
        `Expected a built-in family. Use tryBlockIn(family) for ${residual.family.name}.`,
        residual,
      );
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
