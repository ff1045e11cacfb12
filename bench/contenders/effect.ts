// Effect's plain `Result` where the work is sync, since that needs no runtime.
import * as Effect from "effect/Effect";
import * as Result from "effect/Result";
import { AppError, type Contender, type StepError } from "../workloads.js";
import { peerBlocks } from "./peer-blocks.js";
import { stepsWith } from "./steps.js";

type Step = Result.Result<number, StepError>;
const { succeed, fail, flatMap, map, mapError } = Result;
const { first, second, third } = stepsWith<Step>(succeed, fail);
const blocks = peerBlocks({
  ok: succeed,
  err: fail,
  block: (body: () => Generator<Step, unknown, unknown>) => Result.gen(body),
  done: (value) => value,
  mapErr: (result: Step, convert) => mapError(result, convert),
});

const later = (step: Step): Effect.Effect<number, StepError> =>
  Effect.flatMap(
    Effect.promise(() => Promise.resolve(step)),
    Effect.fromResult,
  );

function* body(n: number): Generator<Effect.Effect<number, StepError>, number, never> {
  const a = yield* later(first(n));
  const b = yield* later(second(a));
  return a + b + (yield* later(third(b)));
}
const madeOnce = Effect.fnUntraced(body);

export const contender: Contender = {
  read: (result: Step) =>
    Result.isSuccess(result) ? [true, result.success] : [false, result.failure],
  forms: {
    "inline block": {
      ...blocks["inline block"],
      asyncSteps: (n: number) =>
        Effect.runPromise(
          Effect.result(
            Effect.gen(function* () {
              const a = yield* later(first(n));
              const b = yield* later(second(a));
              return a + b + (yield* later(third(b)));
            }),
          ),
        ),
    },
    "generator made once": {
      ...blocks["generator made once"],
      asyncSteps: (n: number) => Effect.runPromise(Effect.result(madeOnce(n))),
    },
    methods: {
      chain: (n: number) =>
        mapError(
          flatMap(
            flatMap(
              map(first(n), (a) => a + 1),
              second,
            ),
            third,
          ),
          (error) => new AppError(error),
        ),
    },
  },
};
