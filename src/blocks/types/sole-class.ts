// A shortcut for the commonest block, in which every `yield*` is a `Result` with one error class.
// Each type compared is one that the operands have already made, so the comparison is by identity.
import type { ResultFamily } from "../../families/result.js";
import type { Single } from "../../traits/type-tools.js";
import type { MayFail, YieldsOf } from "../../traits/yields.js";

export type HasSoleClass<Yielded, Class> =
  Shape<EachSingle<Class>, Yielded> extends Shape<Single<Class>, YieldsOf<ResultFamily, Class>>
    ? true
    : false;

export type Unmarked<Yielded> = Yielded extends MayFail<unknown, unknown> ? never : Yielded;

type EachSingle<Class> = Class extends unknown ? Single<Class> : never;

interface Shape<out Classes, in out Yielded> {
  readonly classes: Classes;
  readonly yielded: Yielded;
}
