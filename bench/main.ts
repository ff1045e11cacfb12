// npm run bench                  prints the figures, on the Node that runs it
// npm run bench -- --publish     measures on Node 20 and 24, and rewrites docs/performance.*
import { readFileSync, writeFileSync } from "node:fs";
import { availableParallelism, cpus, type } from "node:os";
import { parseArgs } from "node:util";
import { installRuntime } from "../test/runtimes/install.js";
import { output } from "../test/support/project.js";
import { gzippedBytes } from "./bundle-size.js";
import { costPerBlock, dialects } from "./compiler.js";
import { chart, figure, fullTable, summaryTable, table } from "./report.js";
import { type Row, measureRunTime } from "./run-time.js";
import { scalings } from "./scaling.js";

const { values: options } = parseArgs({
  options: { publish: { type: "boolean" }, rounds: { type: "string" } },
});
const rounds = Number(options.rounds ?? (options.publish ? 11 : 3));
if (!Number.isInteger(rounds) || rounds < 1)
  throw new RangeError("--rounds is a whole number, 1 or more.");

const nodes = options.publish
  ? [await installRuntime("node", "20"), await installRuntime("node", "24")]
  : [process.execPath];
const runs = new Map<string, Row[]>();
for (const node of nodes) {
  runs.set(
    `Node ${(await output(node, ["--version"])).trim().slice(1)}`,
    await measureRunTime(node, rounds),
  );
}

const costs = [
  [
    "`Ok`, `Err`, `tryBlock`: bytes, minified and gzipped",
    String(await gzippedBytes("Ok, Err, tryBlock", "try-blocks")),
  ],
  [
    "neverthrow's `ok`, `err`, `safeTry`: the same",
    String(await gzippedBytes("ok, err, safeTry", "neverthrow")),
  ],
];
for (const [name, dialect] of Object.entries(dialects)) {
  costs.push([
    `${name}: type instantiations a block`,
    figure((await costPerBlock(dialect, "oneClass")).instantiations),
  ]);
}

const growth: string[][] = [];
for (const { title, unit, size, measure } of scalings) {
  const bestOfThree = async (at: number): Promise<number> =>
    Math.min(await measure(at), await measure(at), await measure(at));
  const [small, large] = [await bestOfThree(size), await bestOfThree(10 * size)];
  growth.push([
    title,
    figure(size),
    `${figure(small)} ${unit}`,
    `${figure(large)} ${unit}`,
    `${figure(large / small)}×`,
  ]);
}

const sections = {
  summary: summaryTable(runs),
  machine: `Measured on ${availableParallelism()} cores of ${cpus()[0]?.model}, under ${type()}, in ${rounds} rounds.`,
  rows: [...runs].map(([node, rows]) => `### ${node}\n\n${fullTable(rows)}`).join("\n\n"),
  costs: table(["Measure", "Figure"], costs),
  growth: table(["Measure", "Size", "At that size", "At 10×", "Growth"], growth),
};
console.log(Object.values(sections).join("\n\n"));

const [firstRun] = runs;
if (options.publish && firstRun) {
  let page = readFileSync("docs/performance.md", "utf8");
  for (const [name, text] of Object.entries(sections)) {
    page = page.replace(
      new RegExp(`(?<=<!-- ${name} -->)[^]*(?=<!-- /${name} -->)`),
      () => `\n\n${text}\n\n`,
    );
  }
  writeFileSync("docs/performance.md", page);
  writeFileSync("docs/performance.svg", chart(firstRun[1], firstRun[0]));
  await output("npx", ["oxfmt", "docs/performance.md"]);
}
