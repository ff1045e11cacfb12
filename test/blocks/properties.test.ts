import fc from "fast-check";
import { Err, Ok, labelled, tryBlock } from "try-blocks";
import { describe, expect, test } from "vitest";
import { labelledPrograms, programs, runProgram, writeProgram } from "../support/programs.js";

describe.each([
  ["without labels", programs],
  ["with labels", labelledPrograms],
])("%s", (_name, arbitrary) => {
  test.each([false, true])(
    "a random block matches its early returns, in value and effects (async: %s)",
    async (isAsync) => {
      await fc.assert(
        fc.asyncProperty(arbitrary, async (program) => {
          const run = (style: "yield" | "return") =>
            runProgram(`return ${writeProgram(program, style, isAsync)}`, {
              Ok,
              Err,
              labelled,
              tryBlock,
            });
          expect(await run("yield")).toStrictEqual(await run("return"));
        }),
        { seed: 3721, numRuns: 600 },
      );
    },
  );
});
