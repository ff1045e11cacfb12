// What a larger input does to memory, check time and transform time.
import tryBlocks from "try-blocks/unplugin";
import { output } from "../test/support/project.js";
import { checkCost } from "./compiler.js";
import { type Dialect, dialects, manyErrors, manyLines, wrappedEnums } from "./lines.js";

export interface Scaling {
  readonly title: string;
  readonly unit: string;
  readonly sizes: readonly [small: number, large: number];
  readonly measure: (size: number) => Promise<number>;
}

/** The live heap at the last step of a block, in a fresh process. */
async function heapAt(steps: number, modifier: string): Promise<number> {
  const script = `
    import { Ok, tryBlock } from "try-blocks";
    const heap = await tryBlock(${modifier} function* () {
      for (let step = 0; step < ${steps}; step++) yield* Ok(step);
      gc();
      return process.memoryUsage().heapUsed;
    });
    console.log(String(heap.value / 1e6));`;
  return Number(await output("node", ["--expose-gc", "--input-type=module", "--eval", script]));
}

/** In files of 100 blocks, as an application would have them. */
async function timeForBlocks(blocks: number): Promise<number> {
  const files = Array.from({ length: blocks / 100 }, () =>
    manyLines(dialects["try-blocks"], "oneClass", 100),
  );
  return 1000 * (await checkCost(...files)).seconds;
}

async function timeForErrors(dialect: Dialect, errors: number): Promise<number> {
  return 1000 * (await checkCost(manyErrors(dialect, errors))).seconds;
}

async function transformTime(blocks: number): Promise<number> {
  const source = manyLines(dialects["try-blocks"], "oneClass", blocks);
  const { transform } = tryBlocks.raw({}, { framework: "rollup", versions: {} });
  const start = performance.now();
  // The hook reads nothing from its `this`.
  if (
    typeof transform !== "object" ||
    !(await Reflect.apply(transform.handler, undefined, [source, "main.ts"]))
  ) {
    throw new Error("The plugin compiled nothing");
  }
  return performance.now() - start;
}

export const scalings: readonly Scaling[] = [
  {
    title: "Heap, by steps in a block",
    unit: "MB",
    sizes: [100_000, 1_000_000],
    measure: (steps) => heapAt(steps, ""),
  },
  {
    title: "Heap, by steps in an async block",
    unit: "MB",
    sizes: [100_000, 1_000_000],
    measure: (steps) => heapAt(steps, "async"),
  },
  { title: "Check time, by blocks", unit: "ms", sizes: [500, 5000], measure: timeForBlocks },
  {
    title: "Check time, by error types in a block",
    unit: "ms",
    sizes: [30, 300],
    measure: (errors) => timeForErrors(dialects["try-blocks"], errors),
  },
  {
    title: "The same for neverthrow",
    unit: "ms",
    sizes: [30, 300],
    measure: (errors) => timeForErrors(dialects.neverthrow, errors),
  },
  {
    title: "Check time, by enums of 20 variants that one enum wraps",
    unit: "ms",
    sizes: [4, 16],
    measure: async (enums) => 1000 * (await checkCost(wrappedEnums(enums))).seconds,
  },
  {
    title: "The same, in type instantiations",
    unit: "thousand",
    sizes: [4, 16],
    measure: async (enums) => (await checkCost(wrappedEnums(enums))).instantiations / 1000,
  },
  {
    title: "Transform time, by blocks in a file",
    unit: "ms",
    sizes: [500, 5000],
    measure: transformTime,
  },
];
