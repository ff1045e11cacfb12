// A choice of bodies by a generic key has the errors and outputs of every body that it may be.
import { expectTypeOf } from "expect-type";
import { type Err, type Result, type Yields, type _ } from "try-blocks";
import { tryBlock, tryBlockAs, tryFn, tryUnion } from "try-blocks";
import { type IoError, type ParseError, io, parsed } from "../support/fixtures.js";

const jobs = {
  *read() {
    return yield* io;
  },
  *parse() {
    return yield* parsed;
  },
};
type Job = keyof typeof jobs;
type Either = Result<string | number, IoError | ParseError>;

export function byKey<Key extends Job>(key: Key) {
  expectTypeOf(tryUnion(jobs[key])).toEqualTypeOf<Either>();
  expectTypeOf(tryBlock(jobs[key])).toEqualTypeOf<Either>();
  expectTypeOf(tryUnion.fn(jobs[key])).toEqualTypeOf<() => Either>();
  expectTypeOf(tryUnion(key ? jobs[key] : jobs.read)).toEqualTypeOf<Either>();
  // @ts-expect-error No conversion for this error
  tryBlockAs<Result<_, IoError>>()(jobs[key]);
}

export function byConstraint<Body extends (typeof jobs)[Job]>(body: Body) {
  expectTypeOf(tryUnion(body)).toEqualTypeOf<Either>();
}

// Where the key decides the output, that stays exact.
type Outputs = { count: number; name: string };
declare const lookups: {
  [Key in keyof Outputs]: () => Generator<Yields<Err<IoError>>, Outputs[Key]>;
};
const lookUp = <Key extends keyof Outputs>(key: Key) => tryUnion(lookups[key]);
expectTypeOf(lookUp("name")).toEqualTypeOf<Result<string, IoError>>();

// Narrowing leaves `Input & Function`, whose constraint has no one signature. That is no choice.
type Reading = () => Generator<Yields<Err<IoError>>, number>;
export function narrowed<Input extends Reading | Result<number, IoError>>(input: Input) {
  if (typeof input === "function") {
    expectTypeOf(tryBlock(input)).toEqualTypeOf<Result<number, IoError>>();
    expectTypeOf(tryFn(input)).toEqualTypeOf<() => Result<number, IoError>>();
  }
  if (input instanceof Function)
    expectTypeOf(tryUnion(input)).toEqualTypeOf<Result<number, IoError>>();
}

// Narrowing may also leave several bodies. The compiler would infer from one, so that is refused.
const tasks = { ...jobs, version: 1 };
export function narrowedByKey<Key extends keyof typeof tasks>(key: Key) {
  const task = tasks[key];
  // @ts-expect-error Yielded by a plain yield
  if (typeof task === "function") tryUnion(task);
}
export function narrowedChoice<Input extends (typeof jobs)[Job] | string>(input: Input) {
  // @ts-expect-error Yielded by a plain yield
  if (typeof input !== "string") tryUnion(input);
}
export function narrowedFromText<Input extends Reading | string | undefined>(input: Input) {
  if (input && typeof input !== "string")
    expectTypeOf(tryUnion(input)).toEqualTypeOf<Result<number, IoError>>();
}
