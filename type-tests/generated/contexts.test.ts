// Three laws: a call types as a plain function with its result would, no argument hides an error, and
// an expected type does not change an operand.
// For a longer search: SEED=2 CASES=3000 npm run vitest -- type-tests/generated/contexts
import fc from "fast-check";
import { expect, test } from "vitest";
import {
  type Version,
  compile,
  createProject,
  versions,
  versionsAfter54,
} from "../../test/support/project.js";
import { allErrors, calls, contexts, distinctErrors, prelude, slots } from "./contexts.js";
import { operands, positions, runners } from "./contexts.js";

const seed = Number(process.env.SEED ?? 1);
const numRuns = Number(process.env.CASES ?? 400);

/** The indexes of the lines that the compiler refuses. */
async function refusedAmong(version: Version, name: string, lines: string[]) {
  const folder = createProject(`${name}-${version}`, { "cases.ts": prelude + lines.join("\n") });
  const first = prelude.split("\n").length;
  const errors = await compile(version, folder);
  expect(errors.filter(({ line }) => line < first)).toEqual([]);
  return new Set(errors.map(({ line }) => line - first));
}

/** The outputs and errors of a type, or the type itself. `Err<A> | Err<B>` then equals `Err<A | B>`. */
const meaning = `type Meaning<Type> = [T.OutputOf<Type> | T.ErrorOf<Type>] extends [never] ? Type : [T.OutputOf<Type>, T.ErrorOf<Type>];`;

test.each(versions)("a call is ordinary in every context, on TypeScript %s", async (version) => {
  const parts = [calls, contexts, allErrors, distinctErrors].map((list) =>
    fc.constantFrom(...list),
  );
  const drawn = fc.sample(fc.tuple(...parts), { seed, numRuns }).map(([call, context, E, X]) => {
    const write = (inner: string) =>
      context!.replace("$CALL", inner).replaceAll("$E", E!).replaceAll("$X", X!);
    return { ours: write(call!), plain: write("(null! as () => T.Result<number, $E>)()") };
  });
  const lines = drawn.flatMap(({ ours, plain }, index) => [
    `const plain${index} = ${plain};`,
    `const ours${index} = ${ours}; expectTypeOf<Meaning<typeof ours${index}>>().toEqualTypeOf<Meaning<typeof plain${index}>>();`,
  ]);
  const refused = await refusedAmong(version, "contexts", [...lines, meaning]);
  const ordinary = drawn.filter((_, index) => !refused.has(2 * index));
  expect(ordinary.length).toBeGreaterThan(0.9 * numRuns);
  expect(drawn.filter((_, index) => !refused.has(2 * index) && refused.has(2 * index + 1))).toEqual(
    [],
  );
});

test.each(versions)(
  "a choice has both errors, and an any has any, on TypeScript %s",
  async (version) => {
    const pairs = fc.shuffledSubarray(distinctErrors, { minLength: 2, maxLength: 2 });
    const drawn = Object.entries(slots).flatMap(([argument, takers]) =>
      takers.flatMap((taker, index) => {
        const failing = (result: string) => `(${argument.replace("$R", result)})`;
        const choices = fc.sample(pairs, { seed: seed + index, numRuns: 3 }).map(([E, X]) => ({
          call: taker.replace("$ARGUMENT", `flag ? ${failing(`r${E}`)} : ${failing(`r${X}`)}`),
          errors: `${E} | ${X}`,
          // As for any generic function, the compiler infers from one callback and refuses the other.
          mayBeRefused: argument.includes("=>"),
        }));
        const call = taker.replace("$ARGUMENT", failing("untyped"));
        return [...choices, { call, errors: "any", mayBeRefused: false }];
      }),
    );
    const lines = drawn.flatMap(({ call, errors }, index) => [
      `const made${index} = ${call};`,
      `expectTypeOf<T.ErrorOf<typeof made${index}>>().toEqualTypeOf<${errors}>();`,
    ]);
    const refused = await refusedAmong(version, "arguments", lines);
    expect(
      drawn.filter(({ mayBeRefused }, index) =>
        refused.has(2 * index) ? !mayBeRefused : refused.has(2 * index + 1),
      ),
    ).toEqual([]);
  },
);

test.each(versionsAfter54)(
  "an operand keeps its type in every position, on TypeScript %s",
  async (version) => {
    const parts = [operands, positions, runners, allErrors].map((list) => fc.constantFrom(...list));
    const lines = fc
      .sample(fc.tuple(...parts), { seed, numRuns })
      .map(([operand, position, runner, E]) => {
        const body = `async function* () { ${position!.replace("$STEP", `yield* ${operand}`)} }`;
        return `{ const block = ${runner!.replace("$BODY", body)}; expectTypeOf(block).toEqualTypeOf<Promise<T.Result<number, $E>>>(); }`.replaceAll(
          "$E",
          E!,
        );
      });
    const refused = await refusedAmong(version, "operands", lines);
    expect(lines.filter((_, index) => refused.has(index))).toEqual([]);
  },
);
