import { expect, test } from "vitest";
import { versions } from "../../test/support/project.js";
import { acrossDeclarations } from "../support/declarations.js";

const library = `import { Break, Continue, Err, Ok, Some, toPlain, yeet } from "try-blocks";
  declare function unary<A, B>(f: (a: A) => B): (a: A) => B;
  declare function memoize<A extends unknown[], B>(f: (...a: A) => B): (...a: A) => B;
  export const one = { ok: unary(Ok), err: unary(Err), next: unary(Continue), stop: unary(Break) };
  export const all = { ok: memoize(Ok), err: memoize(Err), some: memoize(Some) };
  export const others = [unary(toPlain), memoize(toPlain), unary(yeet), memoize(yeet)] as const;`;

const application = `import { expectTypeOf } from "expect-type";
  import type { ControlFlow, Result } from "try-blocks";
  import { all, one } from "./library.js";
  expectTypeOf(one.ok("a")).toEqualTypeOf<Result<unknown, never>>();
  expectTypeOf(one.err("a")).toEqualTypeOf<Result<never, string>>();
  expectTypeOf(one.stop(1)).toEqualTypeOf<ControlFlow<unknown, never>>();
  expectTypeOf(all.ok("a")).toEqualTypeOf<Result<string, never>>();
  expectTypeOf(all.ok()).toEqualTypeOf<Result<void, never>>();
  expectTypeOf(all.err(1)).toEqualTypeOf<Result<never, number>>();`;

test.each(versions)(
  "a library exports constructors inside generic wrappers, under TypeScript %s",
  async (version) => {
    expect(await acrossDeclarations("wrapping", version, library, application)).toEqual([]);
  },
);
