// npm run bench                  prints the figures, on the Node that runs it
// npm run bench -- --summary     prints only the summary of run times
// npm run bench -- --publish     measures on Node 20 and 24, and rewrites the figures in the README and docs/
import { readFileSync, writeFileSync } from "node:fs";
import { cpus, type } from "node:os";
import { parseArgs } from "node:util";
import { installRuntime } from "../test/runtimes/install.js";
import { output } from "../test/support/project.js";
import { chart, figure, rangeOf, summaryTable, timeTable } from "./report.js";
import { type Row, canPin, measureRunTime } from "./run-time.js";
import { growthTable, lintTable, sizeTable, typeTable } from "./tables.js";

const PAGES = ["README.md", "docs/performance.md", "docs/benchmarks.md"];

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

const nodes = options.publish
  ? [await installRuntime("node", "20"), await installRuntime("node", "24")]
  : [process.execPath];
const runs = new Map<string, Row[]>();
for (const node of nodes)
  runs.set(
    `Node ${(await output(node, ["--version"])).trim().slice(1)}`,
    await measureRunTime(node, rounds),
  );

const summary = summaryTable(runs);
console.log(summary);
if (options.summary) process.exit();

const [size, types] = [await sizeTable(), await typeTable()];
const sections = {
  machine: `Measured on ${canPin ? "one core of " : ""}${cpus()[0]?.model}, under ${type()}, in ${rounds} rounds.`,
  rows: [...runs].map(([node, rows]) => `### ${node}\n\n${timeTable(rows)}`).join("\n\n"),
  size: size.text,
  types: types.text,
  lint: await lintTable(),
  growth: await growthTable(),
  headline: `A sync block runs ${rangeOf(runs, "block")} as fast as the fastest peer's, and an async one ${rangeOf(runs, "asyncBlock")}. With the optional
[build plugin](docs/plugin.md) it takes ${rangeOf(runs, "compiled", "compiledAsync", "converts", "lockFile")} the time of early returns. A block takes ${figure(types.block.milliseconds)} ms to type-check,
${figure(types.block.ratio)}× neverthrow's. \`Ok\`, \`Err\` and \`tryBlock\` are ${figure(size.bytes / 1000)} kB gzipped. See [Performance](docs/performance.md).`,
};
console.log(["", ...Object.values(sections)].join("\n\n"));

const [firstRun] = runs;
if (options.publish && firstRun) {
  for (const path of PAGES) {
    let page = readFileSync(path, "utf8");
    for (const [name, text] of Object.entries({ ...sections, summary }))
      page = page.replace(
        new RegExp(`(?<=<!-- ${name} -->)[^]*(?=<!-- /${name} -->)`),
        () => `\n\n${text}\n\n`,
      );
    writeFileSync(path, page);
  }
  writeFileSync("docs/performance.svg", chart(firstRun[1], firstRun[0]));
  await output("npx", ["oxfmt", ...PAGES]);
}
