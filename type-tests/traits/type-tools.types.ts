// Each type tool, on a case that holds and one that does not. Most are asked inside a generic
// function, where a plain conditional type would wait.
import { expectTypeOf } from "expect-type";
import type {
  AnyTrue,
  Anything,
  ConcretePart,
  IsAssignable,
  GenericPart,
  IsIdentical,
  IsSame,
  IsUnion,
  Merge,
  Once,
} from "../../src/support/type-tools.js";

type Gate = object;
class Io extends Error {}
class Parse extends Error {}
class Timeout extends Io {}

expectTypeOf<Once<Gate, 1>>().toEqualTypeOf<1>();
expectTypeOf<Once<never, 1>>().toEqualTypeOf<never>();

export function fits<E extends Error>() {
  expectTypeOf<IsAssignable<Gate, E, Error>>().toEqualTypeOf<true>();
  expectTypeOf<IsAssignable<Gate, Error, E>>().toEqualTypeOf<false>();
}

export function anyTrue<E>() {
  type Waiting = E extends string ? true : false;
  expectTypeOf<AnyTrue<Gate, Waiting | true>>().toEqualTypeOf<true>();
  expectTypeOf<AnyTrue<Gate, Waiting | false>>().toEqualTypeOf<false>();
}

expectTypeOf<IsSame<Gate, Io, Io>>().toEqualTypeOf<true>();
expectTypeOf<IsSame<Gate, Io, Parse>>().toEqualTypeOf<false>();

expectTypeOf<IsIdentical<Io, Parse>>().toEqualTypeOf<true>();
expectTypeOf<IsIdentical<{ id: 1 }, { readonly id: 1 }>>().toEqualTypeOf<false>();

expectTypeOf<IsUnion<Io | Parse>>().toEqualTypeOf<true>();
expectTypeOf<IsUnion<Io>>().toEqualTypeOf<false>();

expectTypeOf<IsSame<Gate, Merge<Gate, Io, Timeout>, Io>>().toEqualTypeOf<true>();
expectTypeOf<IsSame<Gate, Merge<Gate, Io, Parse>, Io | Parse>>().toEqualTypeOf<true>();

export function parts<E>() {
  expectTypeOf<IsSame<Gate, GenericPart<Gate, E | "low">, E>>().toEqualTypeOf<true>();
  expectTypeOf<GenericPart<Gate, E[] | "low">>().toEqualTypeOf<never>();
  expectTypeOf<ConcretePart<Gate, E | "low">>().toEqualTypeOf<"low">();
  expectTypeOf<ConcretePart<Gate, E>>().toEqualTypeOf<never>();
}

expectTypeOf<Extract<Anything | { id: 1 }, { id: 1 }>>().toEqualTypeOf<{ id: 1 }>();
expectTypeOf<Extract<Anything, { id: 1 }>>().toEqualTypeOf<never>();
