// npm run bench                  prints the figures, on the Node that runs it
// npm run bench -- --publish     measures on Node 20 and 24, and rewrites the figures in docs/
import { readFileSync, writeFileSync } from "node:fs";
import { availableParallelism, cpus, type } from "node:os";
import { parseArgs } from "node:util";
import { installRuntime } from "../test/runtimes/install.js";
import { output } from "../test/support/project.js";
import { gzippedBytes } from "./bundle-size.js";
import { type Shape, canWrite, costPerBlock, dialects, shapes } from "./compiler.js";
import { eslintTimes, oxlintTimes } from "./lint.js";
import { median } from "./median.js";
import { bytesTable, chart, figure, summaryTable, table, timeTable } from "./report.js";
import { type Row, measureRunTime } from "./run-time.js";
import { scalings } from "./scaling.js";

const PAGES = ["docs/performance.md", "docs/benchmarks.md"];

const { values: options } = parseArgs({
  options: { publish: { type: "boolean" }, rounds: { type: "string" } },
});
const rounds = Number(options.rounds ?? (options.publish ? 9 : 3));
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

async function thrice<Value>(measure: () => Promise<Value>): Promise<Value[]> {
  return [await measure(), await measure(), await measure()];
}

// Safe: the keys of `shapes` are its type's.
const shapeNames = Object.keys(shapes) as Shape[];
const typeCosts: string[][] = [];
for (const [name, dialect] of Object.entries(dialects)) {
  const line = [name];
  for (const shape of shapeNames) {
    const measured = canWrite(dialect, shape)
      ? await thrice(() => costPerBlock(dialect, shape))
      : [];
    const milliseconds = 1000 * median(measured.map(({ seconds }) => seconds));
    line.push(
      measured[0] ? `${Math.round(measured[0].instantiations)}, ${milliseconds.toFixed(2)} ms` : "",
    );
  }
  typeCosts.push(line);
}

const lintCosts: string[][] = [];
for (const [host, measure] of Object.entries({
  "ESLint, TypeScript 5.9": eslintTimes,
  "oxlint, TypeScript 7": oxlintTimes,
})) {
  const measured = await thrice(() => measure(200));
  const [tsc, lint] = [
    median(measured.map((each) => each.tsc)),
    median(measured.map((each) => each.lint)),
  ];
  const large = await measure(2000);
  lintCosts.push([
    host,
    `${figure(tsc)} ms`,
    `${figure(lint)} ms`,
    `${figure(lint / tsc)}×`,
    `${figure(large.lint / lint)}×`,
  ]);
}

const growth: string[][] = [];
for (const { title, unit, size, measure } of scalings) {
  const typical = async (at: number): Promise<number> => median(await thrice(() => measure(at)));
  const [small, large] = [await typical(size), await typical(10 * size)];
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
  rows: [...runs].map(([node, rows]) => `### ${node}\n\n${timeTable(rows)}`).join("\n\n"),
  bytes: bytesTable([...runs.values()][0] ?? []),
  types: table(["", ...Object.values(shapes)], typeCosts),
  lint: table(["", "`tsc`", "Lint", "Lint over `tsc`", "Lint at 10× the files"], lintCosts),
  costs: table(["Measure", "Figure"], costs),
  growth: table(["Measure", "Size", "At that size", "At 10×", "Growth"], growth),
};
console.log(Object.values(sections).join("\n\n"));

const [firstRun] = runs;
if (options.publish && firstRun) {
  for (const path of PAGES) {
    let page = readFileSync(path, "utf8");
    for (const [name, text] of Object.entries(sections)) {
      page = page.replace(
        new RegExp(`(?<=<!-- ${name} -->)[^]*(?=<!-- /${name} -->)`),
        () => `\n\n${text}\n\n`,
      );
    }
    writeFileSync(path, page);
  }
  writeFileSync("docs/performance.svg", chart(firstRun[1], firstRun[0]));
  await output("npx", ["oxfmt", ...PAGES]);
}
