// Runs in a process of its own, bundled with one contender: works for a slice whenever it is told to.
import { createHash } from "node:crypto";
import { readSync, writeSync } from "node:fs";
import { type Contender, type Workload, taskOf, workloads } from "./workloads.js";

export interface Measurement {
  /** Processor time for each input. It has this process's collections, whenever they ran. */
  readonly nanoseconds: number;
  /** A hash of every result, which must be the same for all contenders. */
  readonly results: string;
}

const [WARM_UP_MS, SLICE_MS] = [200, 2];

/** Answers each byte on its input with a byte, after a slice. At the end of its input it gives the measurement. */
export async function serveSlices(
  { forms, read }: Contender,
  form: string,
  workload: Workload,
): Promise<void> {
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

  /** How many inputs it got through. */
  async function workFor(milliseconds: number): Promise<number> {
    const end = performance.now() + milliseconds;
    let batches = 0;
    for (; performance.now() < end; batches++)
      if (workload.startsWith("async")) await awaitAll();
      else runAll();
    return batches * inputs.length;
  }

  function waitForTurn(): boolean {
    writeSync(1, ".");
    return readSync(0, new Uint8Array(1)) > 0;
  }

  for (let spent = 0; spent < WARM_UP_MS; spent += SLICE_MS) await workFor(SLICE_MS);
  let count = 0;
  const start = process.cpuUsage();
  while (waitForTurn()) count += await workFor(SLICE_MS);
  const { user, system } = process.cpuUsage(start);
  const hash = createHash("sha256").update(JSON.stringify(results.map((result) => read(result))));
  const measurement: Measurement = {
    nanoseconds: (1000 * (user + system)) / count,
    results: hash.digest("hex"),
  };
  writeSync(1, JSON.stringify(measurement));
}
