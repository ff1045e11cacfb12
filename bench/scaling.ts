// What ten times the input does to memory, check time and transform time.
import tryBlocks from "try-blocks/unplugin";
import { output } from "../test/support/project.js";
import { checkCost } from "./compiler.js";
import { type Dialect, dialects, manyErrors, manyLines } from "./lines.js";

export interface Scaling {
  readonly title: string;
  readonly unit: string;
  readonly size: number;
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
    size: 100_000,
    measure: (steps) => heapAt(steps, ""),
  },
  {
    title: "Heap, by steps in an async block",
    unit: "MB",
    size: 100_000,
    measure: (steps) => heapAt(steps, "async"),
  },
  { title: "Check time, by blocks", unit: "ms", size: 500, measure: timeForBlocks },
  {
    title: "Check time, by error types in a block",
    unit: "ms",
    size: 30,
    measure: (errors) => timeForErrors(dialects["try-blocks"], errors),
  },
  {
    title: "The same for neverthrow",
    unit: "ms",
    size: 30,
    measure: (errors) => timeForErrors(dialects.neverthrow, errors),
  },
  { title: "Transform time, by blocks in a file", unit: "ms", size: 500, measure: transformTime },
];
