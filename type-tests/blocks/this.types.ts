// The arguments of a runner besides its body.
import { expectTypeOf } from "expect-type";
import {
  type _,
  Option,
  type Result,
  tryBlock,
  tryBlockAs,
  tryBlockIn,
  tryFn,
  tryUnion,
} from "try-blocks";
import { type ParseError, maybe, parsed } from "../support/fixtures.js";

class Cart<Item> {
  protected rate = 2;
  items: Item[] = [];
  scaled = tryFn(async function* (by: number) {
    return this.rate * by;
  }, this);
  total() {
    return tryBlock(function* () {
      return this.rate * (yield* parsed);
    }, this);
  }
  self() {
    return tryUnion(async function* () {
      return this;
    }, this);
  }
  stated() {
    return tryBlockAs<Result<_, Error>>()(function* () {
      return this.items;
    }, this);
  }
  named() {
    return tryBlockIn(Option)(function* (this: Cart<Item>) {
      return this.rate + (yield* maybe);
    }, this);
  }
  crashes() {
    // @ts-expect-error The body declares this
    tryBlock(function* (this: Cart<Item>) {
      return this.rate;
    });
    // @ts-expect-error The body declares this
    tryBlock(function* (this: Cart<Item>) {}, "another");
    tryBlock(function* () {
      // @ts-expect-error Pass this after the body
      return this.rate;
    });
  }
}
const cart = new Cart<string>();
expectTypeOf(cart.scaled).toEqualTypeOf<(by: number) => Promise<Result<number, never>>>();
expectTypeOf(cart.total()).toEqualTypeOf<Result<number, ParseError>>();
expectTypeOf(cart.self()).toEqualTypeOf<Promise<Result<Cart<string>, never>>>();
expectTypeOf(cart.stated()).toEqualTypeOf<Result<string[], Error>>();
expectTypeOf(cart.named()).toEqualTypeOf<Option<number>>();
expectTypeOf(tryBlock(function* (this: void) {})).toEqualTypeOf<Result<void, never>>();
expectTypeOf(tryBlock(function* (this: undefined) {})).toEqualTypeOf<Result<void, never>>();
expectTypeOf([function* () {}].map(tryBlock)).toEqualTypeOf<Result<void, never>[]>();
expectTypeOf(
  tryBlock<Generator<never, 1>, unknown>(function* () {
    return 1 as const;
  }),
).toEqualTypeOf<Result<1, never>>();

// @ts-expect-error A block takes no type arguments
tryBlock<number, ParseError>(function* () {
  return yield* parsed;
});
export function generic<T, E>(step: Result<T, E>) {
  // @ts-expect-error A block takes no type arguments
  tryUnion<T, E>(function* () {
    return yield* step;
  });
}
