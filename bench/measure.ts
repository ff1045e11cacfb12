// Runs in a process of its own, bundled with one contender: measures one form on one workload.
import { createHash } from "node:crypto";
import { getHeapStatistics } from "node:v8";
import { measure } from "mitata";
import { median } from "./median.js";
import { type Contender, type Workload, taskOf, workloads } from "./workloads.js";

export interface Measurement {
  readonly nanoseconds: number;
  /** The bytes allocated for each input. */
  readonly bytes: number;
  /** A hash of every result, which must be the same for all contenders. */
  readonly results: string;
}

/** Gives `null` for a contender that overflows the stack. */
export async function measureRow(
  { forms, read }: Contender,
  form: string,
  workload: Workload,
): Promise<Measurement | null> {
  // Safe: each task takes the inputs of its own workloads, and `read` takes its results.
  const run = forms[form]?.[taskOf(workload)] as (input: unknown) => never;
  const inputs = workloads[workload].inputs();
  // Every result is stored and later read, so the engine cannot skip the work.
  const results = Array.from<never>({ length: inputs.length });

  function runAll(): void {
    for (let index = 0; index < inputs.length; index++) results[index] = run(inputs[index]);
  }
  async function awaitAll(): Promise<void> {
    for (let index = 0; index < inputs.length; index++)
      results[index] = await Promise.resolve(run(inputs[index]));
  }

  const batch = workload.startsWith("async") ? awaitAll : runAll;
  const options = { min_cpu_time: 150e6, batch_threshold: 0, gc: false };
  try {
    await measure(batch, options); // To warm up.
  } catch (error) {
    if (error instanceof RangeError) return null;
    throw error;
  }
  // The mean, because garbage collection is part of the cost.
  const { avg } = await measure(batch, options);
  const hash = createHash("sha256").update(JSON.stringify(results.map((result) => read(result))));
  return {
    nanoseconds: avg / inputs.length,
    bytes: (await allocatedBy(batch)) / inputs.length,
    results: hash.digest("hex"),
  };
}

/** The median growth of the heap over one run, which leaves out the runs that met a collection. */
async function allocatedBy(batch: () => unknown): Promise<number> {
  async function growthOver(work: () => unknown): Promise<number> {
    const growths: number[] = [];
    for (let sample = 0; sample < 41; sample++) {
      const before = getHeapStatistics().used_heap_size;
      await work();
      growths.push(getHeapStatistics().used_heap_size - before);
    }
    return median(growths.filter((growth) => growth >= 0));
  }
  return Math.max(0, (await growthOver(batch)) - (await growthOver(() => {})));
}
