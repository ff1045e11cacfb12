// Measures every form of every contender, each in fresh processes.
import { join } from "node:path";
import { build } from "esbuild";
import tryBlocks from "try-blocks/unplugin";
import { output, root } from "../test/support/project.js";
import type { Measurement } from "./measure.js";
import { type Contender, type Workload, taskOf, workloads } from "./workloads.js";

export const LIMIT = "hand-written";
export const OURS = "try-blocks";
export const COMPILED = "try-blocks + plugin";
export const HOOKED = "try-blocks + Node hook";
/** The limit for `HOOKED`: both load the library as modules, outside the bundle. */
export const UNBUNDLED = "hand-written, unbundled";

const entrants = [
  { name: LIMIT, file: "hand-written" },
  { name: COMPILED, file: "try-block" },
  { name: COMPILED, file: "try-fn" },
  { name: UNBUNDLED, file: "hand-written" },
  { name: HOOKED, file: "try-block" },
  { name: OURS, file: "try-block" },
  { name: OURS, file: "try-fn" },
  ...["neverthrow", "better-result", "typescript-result", "effect"].map((file) => ({
    name: file,
    file,
  })),
];

export interface Row {
  readonly workload: Workload;
  readonly name: string;
  readonly form: string;
  /** Nanoseconds an input, from each round. Empty if the stack overflows. */
  readonly times: number[];
  /** Bytes allocated for an input, from each round. */
  readonly bytes: number[];
}

/** All contenders are bundled alike, but for the plugin and whether the library is left out. */
async function bundle(file: string, name: string): Promise<string> {
  const outfile = join(root, `.cache/bench/${file}-${name.replaceAll(/\W+/g, "-")}.mjs`);
  const contents = `
    import { contender } from "./contenders/${file}.ts";
    import { measureRow } from "./measure.ts";
    console.log(JSON.stringify(await measureRow(contender, process.argv[2], process.argv[3])));`;
  const onSkipped = ({ reason }: { reason: string }): never => {
    throw new Error(`A benchmark block was not compiled: ${reason}`);
  };
  const plugins = name === COMPILED ? [tryBlocks.esbuild({ onSkipped })] : [];
  await build({
    stdin: { contents, resolveDir: join(root, "bench") },
    bundle: true,
    format: "esm",
    platform: "node",
    external: name === HOOKED || name === UNBUNDLED ? ["mitata", "try-blocks"] : ["mitata"],
    outfile,
    plugins,
  });
  return outfile;
}

/** Rounds are interleaved, so that a slow spell of the machine hits every contender. */
export async function measureRunTime(node: string, rounds: number, only = /./): Promise<Row[]> {
  const jobs: (Row & { script: string })[] = [];
  // Safe: the keys of `workloads` are its type's.
  const names = Object.keys(workloads) as Workload[];
  for (const { name, file } of entrants) {
    const script = await bundle(file, name);
    const { contender }: { contender: Contender } = await import(`./contenders/${file}.js`);
    for (const [form, tasks] of Object.entries(contender.forms)) {
      if ((name === COMPILED || name === HOOKED) && form === "methods") continue;
      const wanted = names.filter((workload) => tasks[taskOf(workload)]);
      jobs.push(
        ...wanted.map((workload) => ({ workload, name, form, script, times: [], bytes: [] })),
      );
    }
  }
  const rows = names
    .flatMap((workload) => jobs.filter((job) => job.workload === workload))
    .filter(({ workload, name, form }) => only.test(`${workload} ${name}: ${form}`));

  const expected = new Map<Workload, string>();
  for (let round = 1; round <= rounds; round++) {
    console.error(`Round ${round} of ${rounds}`);
    for (const { workload, name, form, script, times, bytes } of rows) {
      const flags = name === HOOKED ? ["--import", "try-blocks/register"] : [];
      const measured: Measurement | null = JSON.parse(
        await output(node, [...flags, script, form, workload]),
      );
      if (!measured) continue;
      const { nanoseconds, results } = measured;
      if (results !== (expected.get(workload) ?? results))
        throw new Error(`${name} (${form}) gives other results on ${workload}`);
      expected.set(workload, results);
      times.push(nanoseconds);
      bytes.push(measured.bytes);
    }
  }
  return rows;
}
