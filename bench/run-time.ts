// Measures the contenders on a workload side by side: a process each, taking turns on one core.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { build } from "esbuild";
import tryBlocks from "try-blocks/unplugin";
import { root } from "../test/support/project.js";
import type { Measurement } from "./measure.js";
import { type Contender, type Workload, taskOf, workloads } from "./workloads.js";

export const BASELINE = "hand-written";
/** The baseline again. How far it is from 1× shows what the method cannot tell. */
export const CONTROL = "hand-written, again";
export const OURS = "try-blocks";
export const COMPILED = "try-blocks + plugin";
export const PEERS: readonly string[] = [
  "neverthrow",
  "better-result",
  "typescript-result",
  "effect",
];

const SLICES = 50;

const entrants = [
  { name: BASELINE, file: "hand-written" },
  { name: CONTROL, file: "hand-written" },
  { name: COMPILED, file: "try-block" },
  { name: OURS, file: "try-block" },
  { name: OURS, file: "try-fn" },
  ...PEERS.map((file) => ({ name: file, file })),
  ...[BASELINE, CONTROL].flatMap((name) => [
    { name, file: "real/classes" },
    { name, file: "real/json" },
  ]),
  { name: OURS, file: "real/variants" },
  { name: OURS, file: "real/plain-form" },
  ...["better-result", "effect", "superjson", "devalue"].map((name) => ({
    name,
    file: `real/${name}`,
  })),
];

export interface Row {
  readonly workload: Workload;
  readonly name: string;
  readonly form: string;
  /** Nanoseconds an input, from each round. */
  readonly times: number[];
}

type Job = Row & { readonly script: string };

/** All contenders are bundled alike, but for the plugin. */
async function bundle(file: string, name: string): Promise<string> {
  const outfile = join(root, ".cache/bench", `${`${file}-${name}`.replaceAll(/\W+/g, "-")}.mjs`);
  const contents = `
    import { contender } from "./contenders/${file}.ts";
    import { serveSlices } from "./measure.ts";
    await serveSlices(contender, process.argv[2], process.argv[3]);`;
  const onSkipped = ({ reason }: { reason: string }): never => {
    throw new Error(`A benchmark block was not compiled: ${reason}`);
  };
  const plugins = name === COMPILED ? [tryBlocks.esbuild({ onSkipped })] : [];
  await build({
    stdin: { contents, resolveDir: join(root, "bench") },
    bundle: true,
    format: "esm",
    platform: "node",
    outfile,
    plugins,
  });
  return outfile;
}

/** Only Linux has `taskset`. Elsewhere the control shows what that costs. */
export const canPin: boolean = spawnSync("taskset", ["--version"]).status === 0;

async function start(
  node: string,
  { script, form, workload }: Job,
): Promise<{ slice(): Promise<unknown>; end(): Promise<Measurement> }> {
  const pinning = canPin ? ["taskset", "--cpu-list", String(availableParallelism() - 1)] : [];
  const [command, ...args] = [...pinning, node, script, form, workload];
  const child = spawn(command, args, { cwd: root, stdio: ["pipe", "pipe", "inherit"] });
  const crashed = new AbortController();
  child.on(
    "exit",
    (code) => code !== 0 && crashed.abort(new Error(`${script} failed on ${workload}`)),
  );
  async function answer(): Promise<void> {
    await once(child.stdout, "data", { signal: crashed.signal });
    child.stdout.pause();
  }
  await answer();
  return {
    slice: () => (child.stdin.write("."), child.stdout.resume(), answer()),
    end: async () => (child.stdin.end(), JSON.parse(await text(child.stdout))),
  };
}

/** Slices are short, so that a slow spell of the machine hits every contender alike. */
async function measureRound(node: string, jobs: readonly Job[]): Promise<void> {
  const workers = [];
  for (const job of jobs) workers.push({ job, ...(await start(node, job)) });
  for (let slice = 0; slice < SLICES; slice++) for (const worker of workers) await worker.slice();
  let expected: string | undefined;
  for (const worker of workers) {
    const { nanoseconds, results } = await worker.end();
    const { name, form, workload, times } = worker.job;
    if (results !== (expected ??= results))
      throw new Error(`${name} (${form}) gives other results on ${workload}`);
    times.push(nanoseconds);
  }
}

/** Each round has new processes, since the optimiser settles differently in each. `only` picks rows, for tuning. */
export async function measureRunTime(
  node: string,
  rounds: number,
  only: RegExp = /./,
): Promise<Row[]> {
  const jobs: Job[] = [];
  // Safe: the keys of `workloads` are its type's.
  const names = Object.keys(workloads) as Workload[];
  for (const { name, file } of entrants) {
    const script = await bundle(file, name);
    const { contender }: { contender: Contender } = await import(`./contenders/${file}.js`);
    for (const [form, tasks] of Object.entries(contender.forms)) {
      if (name === COMPILED && form === "methods") continue;
      const wanted = names.filter(
        (workload) => tasks[taskOf(workload)] && only.test(`${workload} ${name}: ${form}`),
      );
      jobs.push(...wanted.map((workload) => ({ workload, name, form, script, times: [] })));
    }
  }
  const byWorkload = names.map((workload) => jobs.filter((job) => job.workload === workload));
  for (let round = 1; round <= rounds; round++) {
    console.error(`Round ${round} of ${rounds}`);
    for (const group of byWorkload) await measureRound(node, group);
  }
  return byWorkload.flat();
}
