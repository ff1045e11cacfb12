import fc from "fast-check";
import { Break, Continue, ControlFlow, Err, None, Option, Result, tryBlockIn } from "try-blocks";
import { describe, expect, test } from "vitest";
import { Pending, PollResult, Ready, poll } from "../../examples/poll.js";
import { warned } from "../../examples/warned.js";
import { untyped } from "../support/testing.js";

const anything = fc.anything();

describe.each(
  [
    [Result, anything, anything.map(Err)],
    [Option, anything, fc.constant(None)],
    [ControlFlow, anything, anything.map((value) => Break(value))],
    [warned, anything, fc.string().map((reason) => warned.reject(reason))],
    [
      poll,
      fc.oneof(anything.map(Ready), fc.constant(Pending)),
      anything.map((error) => new PollResult(Ready(Err(error)))),
    ],
  ].map(untyped),
)("the laws of family %#", (family: any, outputs: any, failures: any) => {
  const holds = (values: fc.Arbitrary<any>, law: (value: any) => void) =>
    fc.assert(
      fc.property(values, (value) => {
        law(value);
      }),
      { seed: 3721 },
    );

  test("fromOutput then branch continues with the output", () => {
    holds(outputs, (output) =>
      expect(family.fromOutput(output).branch()).toStrictEqual(Continue(output)),
    );
  });

  test("branch then fromResidual rebuilds the failure", () => {
    holds(failures, (failure) => {
      const flow = failure.branch();
      expect(flow.ok).toBe(false);
      expect(family.fromResidual(flow.value)).toStrictEqual(failure);
    });
  });

  test("a block that only opens a value gives that value", () => {
    const values = fc.oneof(
      outputs.map((output: unknown) => family.fromOutput(output)),
      failures,
    );
    holds(values, (value) =>
      expect(
        tryBlockIn(family)(function* () {
          return yield* value;
        }),
      ).toStrictEqual(value),
    );
  });
});
