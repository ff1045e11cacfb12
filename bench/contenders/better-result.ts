import { Result } from "better-result";
import { AppError, type Contender, type StepError } from "../workloads.js";
import { peerBlocks } from "./peer-blocks.js";
import { stepsWith } from "./steps.js";

type Step = Result<number, StepError>;
const { ok, err, gen } = Result;
const { first, second, third } = stepsWith<Step>(ok, err);
const blocks = peerBlocks({
  ok,
  err,
  block: gen,
  done: ok,
  mapErr: (result: Step, convert) => result.mapError(convert),
});

export const contender: Contender = {
  read: (result: Step) => [result.isOk(), result.isOk() ? result.value : result.error],
  forms: {
    ...blocks,
    "inline block": {
      ...blocks["inline block"],
      asyncSteps: (n: number) =>
        gen(async function* () {
          const a = yield* await Promise.resolve(first(n));
          const b = yield* await Promise.resolve(second(a));
          return ok(a + b + (yield* await Promise.resolve(third(b))));
        }),
    },
    methods: {
      chain: (n: number) =>
        first(n)
          .map((a) => a + 1)
          .andThen(second)
          .andThen(third)
          .mapError((error) => new AppError(error)),
    },
  },
};
