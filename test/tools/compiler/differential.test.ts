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

test("a random body does the same in the place of its function's return", async () => {
  const runners = fc.constantFrom("tryBlock", "tryBlockAs().from((e) => e % 2 === 0, (e) => -e)");
  const places = fc.constantFrom(
    ["(x) => ", ""],
    ["function (y) { if (y) return ", "; else log(); }"],
  );
  let inlined = 0;
  await fc.assert(
    fc.asyncProperty(runners, places, bodies(false), async (runner, [before, after], body) => {
      const script = `let x = v(), y = v(), __proto__ = v(); onStep((value) => x = value);
      return (${before}${runner}(function* () { ${body} })${after})(v());`;
      const compiled = compileScript(script);
      if (!/\.(same|withEnding|runWith|finish)\((function|tryBlockAs)/.test(compiled)) inlined++;
      const { steps } = await observe(script, 0);
      for (let failAt = 0; failAt <= Math.min(steps, 10); failAt++)
        expect(await observe(compiled, failAt)).toEqual(await observe(script, failAt));
    }),
    { seed: 3953, numRuns: 300, endOnFailure: true },
  );
  expect(inlined).toBeGreaterThan(30);
});

test.each([
  ["shadows a parameter", "const a = yield* Ok(2); return a;"],
  ["has a var", "var a; return [a];"],
  ["reads this", "return [this === undefined || this === globalThis];"],
  ["reads arguments", "return arguments.length;"],
  ["declares a function", "{ function a() {} } return typeof a;"],
  ["repeats a label", "outer: for (;;) break outer;"],
])("a returned block that %s does the same compiled", async (_what, body) => {
  const script = `return (function (a) { outer: for (;;) return tryBlock(function* () { ${body} }); }).call({}, 1);`;
  expect(await observe(compileScript(script), 0)).toEqual(await observe(script, 0));
});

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
