// A program may take a body's type from the runner, and run such a body itself.
import { expectTypeOf } from "expect-type";
import {
  type _,
  type Result,
  type labelled,
  type tryFn,
  tryBlockAs,
  type tryUnion,
} from "try-blocks";

type Steps<Body extends (...args: never) => unknown> = ReturnType<Body>;
type Output = {} | null | undefined | void;
type Whole = Generator<unknown, Output, never> | AsyncGenerator<unknown, Output, never>;

const tryText = tryBlockAs<Result<_, string>>();

expectTypeOf<Steps<Parameters<typeof tryFn>[0]>>().toEqualTypeOf<Whole>();
expectTypeOf<Steps<Parameters<typeof tryUnion.fn>[0]>>().toEqualTypeOf<Whole>();
expectTypeOf<Steps<Parameters<typeof tryText.fn>[0]>>().toEqualTypeOf<Whole>();
expectTypeOf<Steps<Parameters<typeof labelled>[1]>>().toEqualTypeOf<Whole>();
