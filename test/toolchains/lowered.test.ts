// Async generators that a compiler has lowered. A failure may become a TypeError, but never a success.
import { runInNewContext } from "node:vm";
import { buildSync } from "esbuild";
import fc from "fast-check";
import * as library from "try-blocks";
import { describe, expect, test } from "vitest";
import { type Lowering, loweredTwice, lowerings } from "../support/lowerings.js";
import { labelledPrograms, programs, runProgram, writeProgram } from "../support/programs.js";
import { root } from "../support/project.js";
import { untyped } from "../support/testing.js";

const { Err, Ok } = library;

/** A script that runs `expression`, lowered. */
function lower(lowering: Lowering, expression: string) {
  const contents = lowerings[lowering](`keep(() => ${expression});`);
  const script = contents.includes("import ")
    ? buildSync({ stdin: { contents, resolveDir: root }, bundle: true, write: false })
        .outputFiles[0]!.text
    : contents;
  return `let main; const keep = (run) => (main = run); ${script}; return main();`;
}

const refusal = {
  thrown: expect.objectContaining({
    name: "TypeError",
    message: expect.stringContaining("Compile for ES2018 or later."),
    cause: Err("denied"),
  }),
};
const denied = { returned: Err("denied") };

describe.each(Object.keys(lowerings) as Lowering[])("lowered by %s", (lowering) => {
  const isTsc = lowering.startsWith("tsc");
  const awaitsInCleanup = isTsc || lowering === "Babel ES2017";
  const run = (body: string) =>
    runProgram(lower(lowering, `tryBlock(async function* () { ${body} })`), library);
  const helper = (modifier: string, body: string) =>
    `yield* (${modifier} function* () { ${body} })();`;
  const failing =
    'try { yield* Err("denied"); } catch { log("catch"); } finally { log("helper"); }';

  test.each([
    helper("", failing),
    helper("async", failing),
    helper("async", helper("", failing)),
    helper("async", helper("async", helper("async", failing))),
  ])("a helper's failure stops the block, and cleanup runs (%#)", async (call) => {
    expect(await run(`try { ${call} log("ran past"); } finally { log("block"); }`)).toEqual({
      ...denied,
      effects: ["helper", "block"],
    });
  });

  test("a catch around a helper cannot turn its failure into a success", async () => {
    expect(await run(`try { ${helper("", failing)} } catch { return "caught"; }`)).toMatchObject(
      isTsc ? refusal : denied,
    );
  });

  test.each([
    'try { yield* Err("denied"); } finally { await "closed"; }',
    'for await (const row of (async function* () { yield 1; })()) yield* Err("denied");',
  ])("an await in cleanup gives the failure, or a TypeError that holds it: %s", async (body) => {
    expect(await run(body)).toEqual({ ...(awaitsInCleanup ? denied : refusal), effects: [] });
  });

  test("a return in finally is trusted only where an await could not have made it", async () => {
    expect(await run('try { yield* Err("denied"); } finally { return 5; }')).toEqual({
      ...(isTsc ? { returned: Ok(5) } : refusal),
      effects: [],
    });
  });

  test.each([false, true])(
    "a random program is right, or is refused (async: %s)",
    async (isAsync) => {
      await fc.assert(
        fc.asyncProperty(fc.oneof(programs, labelledPrograms), async (program) => {
          let wasRefused = false;
          // The program may catch the refusal of a block inside it.
          const tryBlock = (body: () => Generator<never>) => {
            const result: unknown = library.tryBlock(body);
            if (result instanceof Promise)
              result.catch((error) => (wasRefused ||= error instanceof TypeError));
            return result;
          };
          const lowered = await runProgram(
            lower(lowering, writeProgram(program, "yield", isAsync)),
            { ...library, tryBlock },
          );
          const byHand = await runProgram(
            `return ${writeProgram(program, "return", isAsync)}`,
            library,
          );
          // tsc's body is stopped by an exception, which a catch around a helper sees.
          if (wasRefused || lowered.effects.some((effect) => effect instanceof TypeError)) return;
          // The others may cut cleanup short, which shows if what is left of it then fails or throws.
          if (isTsc || !isAsync) expect(lowered).toEqual(byHand);
          else if (untyped(lowered).returned?.ok)
            expect(byHand).toMatchObject({ returned: untyped(lowered).returned });
        }),
        { seed: 3721, numRuns: 60 },
      );
    },
  );
});

describe("lowered by tsc and then by esbuild", () => {
  const run = (body: string, minify: boolean) =>
    runProgram(
      `let main; const keep = (run) => (main = run); { ${loweredTwice(`keep(() => tryBlock(async function* () { ${body} }));`, minify)} } return main();`,
      library,
    );

  test.each([
    ['try { yield* Err("denied"); } catch {} return "saved";', false],
    ['try { yield* Err("denied"); } catch {} return "saved";', true],
    ['try { yield* Err("denied"); } catch { return "saved"; } finally { log("closed"); }', false],
  ])("a catch cannot turn a failure into a success: %s", async (body, minify) => {
    expect(await run(body, minify)).toMatchObject(refusal);
  });
});

test("on an engine with no Symbol.asyncIterator, a chain and a label work in an async block", async () => {
  const main = `import { AsyncResult, labelled, tryBlock } from "try-blocks";
    report(Promise.all([AsyncResult.ok(1), AsyncResult.err("denied")].map((chain) => tryBlock(async function* () {
      return yield* labelled("row", async function* () { return yield* chain; });
    }))));`;
  const stdin = { contents: main, resolveDir: root };
  const bundle = buildSync({ stdin, bundle: true, write: false }).outputFiles[0]!.text;
  const asHermes = Object.assign((name?: string) => Symbol(name), {
    for: Symbol.for,
    iterator: Symbol.iterator,
    toStringTag: Symbol.toStringTag,
    toPrimitive: Symbol.toPrimitive,
  });
  const results = await new Promise((report) => {
    runInNewContext(lowerings["Babel ES2017"](bundle), { Symbol: asHermes, report });
  });
  expect(JSON.parse(JSON.stringify(results))).toEqual([
    { ok: true, value: { ok: true, value: 1 } },
    { ok: false, error: "denied" },
  ]);
});
