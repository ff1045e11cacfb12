import fc from "fast-check";
import { Err, Ok, tryBlock } from "try-blocks";
import { expect, test } from "vitest";
import { programs, runProgram, writeProgram } from "../support/programs.js";

test.each([false, true])(
  "a random block matches its early returns, in value and effects (async: %s)",
  async (isAsync) => {
    await fc.assert(
      fc.asyncProperty(programs, async (program) => {
        const run = (style: "yield" | "return") =>
          runProgram(`return ${writeProgram(program, style, isAsync)}`, { Ok, Err, tryBlock });
        expect(await run("yield")).toStrictEqual(await run("return"));
      }),
      { seed: 3721, numRuns: 600 },
    );
  },
);
