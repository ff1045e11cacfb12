// Each test here and in type-tests/rust ports one small Rust program, under that program's name.
// It "agrees" with what rustc 1.95 does, or "differs" in a way that docs/rust.md explains:
//
//   inference   No annotation is needed                      return     `return` ends the block
//   yeet        `yeet` converts nothing by itself            naming     Your own type needs `tryBlockIn`
//   never       A step that cannot fail fits in any block    wrapping   The value is wrapped after cleanup
//   subtyping   A class and its base can share a block       closing    The loop functions close the iterator
//   value       A conversion is picked at run time           panics     There is no `Debug` and no ordering
import { type _, Err, None, Ok, type Option, type Result, Some, tryBlockAs } from "try-blocks";

export class A {
  readonly kind = "a" as const;
}
export class B {
  readonly kind = "b" as const;
  constructor(readonly source?: unknown) {}
}
export class C {
  readonly kind = "c" as const;
  constructor(readonly source?: unknown) {}
}

export const okA = (): Result<number, A> => Ok(1);
export const errA = (): Result<number, A> => Err(new A());
export const okB = (): Result<number, B> => Ok(2);
export const errB = (): Result<number, B> => Err(new B());

export const intoB = (error: A): B => new B(error);
export const asB = tryBlockAs<Result<_, B>>().from(A, intoB);
export const asC = tryBlockAs<Result<_, C>>().from(B, (error) => new C(error));
export const converted = Err(new B(new A()));

export class ReadError extends Error {
  readonly kind = "read" as const;
}
export class NumberError extends Error {
  readonly kind = "number" as const;
}

export const read = (name: string): Result<string, ReadError> =>
  name === "missing" ? Err(new ReadError(name)) : Ok(name);
export const toNumber = (text: string): Result<number, NumberError> =>
  /^\d+$/.test(text) ? Ok(Number(text)) : Err(new NumberError(text));
export const addByte = (left: number, right: number): Option<number> =>
  left + right > 255 ? None : Some(left + right);
