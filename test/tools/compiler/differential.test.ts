import fc from "fast-check";
import * as library from "try-blocks";
import * as $try from "try-blocks/runtime";
import { expect, test } from "vitest";
import {
  labelledPrograms,
  outcomeOf,
  programs,
  runProgram,
  writeProgram,
} from "../../support/programs.js";
import { compileScript } from "./compile.js";
import { bodies, createWorld } from "./random-bodies.js";

const makers = fc.constantFrom(
  "tryFn",
  "tryBlockAs().from((e) => e % 2 === 0, (e) => (log('convert'), -e)).fn",
);

async function observe(script: string, failAt: number) {
  const { scope, effects, show, steps } = createWorld(failAt);
  const outcome = await outcomeOf(script, { ...library, ...scope, $try });
  return { effects: [...effects, show(outcome)], steps: steps() };
}

test.each(["", "async "])(
  "a random %sbody does the same compiled, whichever yield* fails",
  async (modifier) => {
    let failures = 0;
    await fc.assert(
      fc.asyncProperty(makers, bodies(modifier !== ""), async (maker, body) => {
        const script = `let x = v(), y = v(), __proto__ = v(); onStep((value) => x = value);
      return ${maker}(${modifier}function* () { ${body} }).call(v(), v());`;
        const compiled = compileScript(script);
        expect(compiled).not.toContain("yield");
        const { steps } = await observe(script, 0);
        for (let failAt = 0; failAt <= Math.min(steps, 25); failAt++, failures++) {
          expect(await observe(compiled, failAt)).toEqual(await observe(script, failAt));
        }
      }),
      { seed: 3953, numRuns: 700, endOnFailure: true },
    );
    expect(failures).toBeGreaterThan(2000);
  },
);

test.each([false, true])(
  "a random program with cleanup matches its early returns, compiled (async: %s)",
  async (isAsync) => {
    await fc.assert(
      fc.asyncProperty(fc.oneof(programs, labelledPrograms), async (program) => {
        const compiled = compileScript(`return ${writeProgram(program, "yield", isAsync)}`);
        const byHand = `return ${writeProgram(program, "return", isAsync)}`;
        expect(await runProgram(compiled, { ...library, $try })).toStrictEqual(
          await runProgram(byHand, library),
        );
      }),
      { seed: 3953, numRuns: 600 },
    );
  },
);
