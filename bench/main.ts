// npm run bench                  prints the figures, on the Node that runs it
// npm run bench -- --summary     prints only the run times that the performance page has
// npm run bench -- --publish     measures on Node 20 and 24, and rewrites the figures in docs/
import { parseArgs } from "node:util";
import { installRuntime } from "../test/runtimes/install.js";
import { output, root, writeFiles } from "../test/support/project.js";
import { type Sections, pagesWith } from "./pages.js";
import { chart, isReal, machineNote, summaryTable, timeTable } from "./report.js";
import { type Row, measureRunTime } from "./run-time.js";
import { growthTable, lintTable, sizeTable, typeTable } from "./tables.js";

const { values: options } = parseArgs({
  options: {
    publish: { type: "boolean" },
    summary: { type: "boolean" },
    rounds: { type: "string", default: "7" },
  },
});
const rounds = Number(options.rounds);
if (!Number.isInteger(rounds) || rounds < 1)
  throw new RangeError("--rounds is a whole number, 1 or more.");

// A page that has lost a marker fails now, and not after the measuring.
if (options.publish) pagesWith(() => "");

/** Each table is printed as soon as it is measured, so that a later failure loses none. */
function printed(text: string): string {
  console.log(`${text}\n`);
  return text;
}

const nodes = options.publish
  ? [await installRuntime("node", "20"), await installRuntime("node", "24")]
  : [process.execPath];
const runs = new Map<string, Row[]>();
const realRuns = new Map<string, Row[]>();
for (const node of nodes) {
  const name = `Node ${(await output(node, ["--version"])).trim().slice(1)}`;
  const run = await measureRunTime(node, rounds);
  runs.set(
    name,
    run.filter((row) => !isReal(row)),
  );
  realRuns.set(name, run.filter(isReal));
}

const tablesOf = (all: typeof runs): string =>
  [...all].map(([node, run]) => `### ${node}\n\n${timeTable(run)}`).join("\n\n");

const summary = printed(summaryTable(runs));
const real = printed(tablesOf(realRuns));
const machine = printed(machineNote(rounds));
if (options.summary) process.exit();

const rows = printed(tablesOf(runs));
const [growth, lint] = [printed(await growthTable()), printed(await lintTable())];
const sections: Sections = {
  summary,
  real,
  machine,
  rows,
  growth,
  lint,
  size: printed(await sizeTable()),
  types: printed(await typeTable()),
};

const [firstRun] = runs;
if (options.publish && firstRun) {
  const pages = pagesWith((name) => sections[name]);
  writeFiles(root, { ...pages, "docs/performance.svg": chart(firstRun[1], firstRun[0]) });
  await output("npx", ["oxfmt", ...Object.keys(pages)]);
}
