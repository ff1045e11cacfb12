import { type Result, ResultAsync, err, ok, safeTry } from "neverthrow";
import { AppError, type Contender, type StepError } from "../workloads.js";
import { peerBlocks } from "./peer-blocks.js";
import { stepsWith } from "./steps.js";

type Step = Result<number, StepError>;
const { first, second, third } = stepsWith<Step>(ok, err);
const later = (step: Step): ResultAsync<number, StepError> =>
  new ResultAsync(Promise.resolve(step));
const blocks = peerBlocks({
  ok,
  err,
  block: safeTry,
  done: ok,
  mapErr: (result: Step, convert) => result.mapErr(convert),
});

export const contender: Contender = {
  read: (result: Step) => [result.isOk(), result.isOk() ? result.value : result.error],
  forms: {
    ...blocks,
    "inline block": {
      ...blocks["inline block"],
      asyncSteps: (n: number) =>
        safeTry(async function* () {
          const a = yield* await Promise.resolve(first(n));
          const b = yield* await Promise.resolve(second(a));
          return ok(a + b + (yield* await Promise.resolve(third(b))));
        }),
    },
    methods: {
      asyncSteps: (n: number) =>
        later(first(n)).andThen((a) =>
          later(second(a)).andThen((b) => later(third(b)).map((c) => a + b + c)),
        ),
      asyncChain: (n: number) =>
        later(first(n))
          .map((a) => a + 1)
          .andThen(second)
          .andThen(third),
      chain: (n: number) =>
        first(n)
          .map((a) => a + 1)
          .andThen(second)
          .andThen(third)
          .mapErr((error) => new AppError(error)),
    },
  },
};
