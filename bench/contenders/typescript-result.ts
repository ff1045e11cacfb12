import { Result } from "typescript-result";
import { AppError, type Contender, type StepError } from "../workloads.js";
import { peerBlocks } from "./peer-blocks.js";
import { stepsWith } from "./steps.js";

type Step = Result<number, StepError>;
const { first, second, third } = stepsWith<Step>(
  (n) => Result.ok(n),
  (error) => Result.error(error),
);
const blocks = peerBlocks({
  ok: (value) => Result.ok(value),
  err: (error) => Result.error(error),
  block: (body) => Result.gen(body),
  done: (value) => value,
  mapErr: (result: Step, convert) => result.mapError(convert),
});

export const contender: Contender = {
  read: (result: Step) => [result.ok, result.ok ? result.value : result.error],
  forms: {
    ...blocks,
    "inline block": {
      ...blocks["inline block"],
      asyncSteps: (n: number) =>
        Result.gen(async function* () {
          const a = yield* await Promise.resolve(first(n));
          const b = yield* await Promise.resolve(second(a));
          return a + b + (yield* await Promise.resolve(third(b)));
        }),
    },
    methods: {
      chain: (n: number) =>
        first(n)
          .map((a) => a + 1)
          .map(second)
          .map(third)
          .mapError((error) => new AppError(error)),
    },
  },
};
