// The figures that the compiler, the linters and the bundler give.
import { gzippedBytes } from "./bundle-size.js";
import { type Cost, costPerLine } from "./compiler.js";
import { NO_VALGRIND, canCount, instructionsPerLine } from "./instructions.js";
import { type Dialect, type LineName, dialects, lines } from "./lines.js";
import { eslintTimes, oxlintTimes } from "./lint.js";
import { median } from "./median.js";
import { figure, percent, table, times } from "./report.js";
import { scalings } from "./scaling.js";

async function repeated<Value>(count: number, measure: () => Promise<Value>): Promise<Value[]> {
  const values: Value[] = [];
  while (values.length < count) values.push(await measure());
  return values;
}

const distance = (ratios: readonly number[]): number => Math.abs(median(ratios) - 1);

export async function sizeTable(): Promise<string> {
  const bytes = await gzippedBytes("Ok, Err, tryBlock", "try-blocks");
  const rows = [
    ["`Ok`, `Err`, `tryBlock`", String(bytes)],
    [
      "neverthrow's `ok`, `err`, `safeTry`",
      String(await gzippedBytes("ok, err, safeTry", "neverthrow")),
    ],
  ];
  return table(["Imports", "Bytes, minified and gzipped"], rows);
}

/** What one line costs the compiler. `ratio` is its check time over neverthrow's. */
interface LineCost {
  readonly title: string;
  readonly counts: string[];
  readonly work: string[];
  readonly milliseconds: number;
  readonly ratio: number;
  readonly noise: number;
}

/** Our instructions and their ratio to neverthrow's. The count repeats, so one of each is enough. */
async function workCells(name: LineName): Promise<string[]> {
  const ours = await instructionsPerLine(dialects["try-blocks"], name);
  const theirs = await instructionsPerLine(dialects.neverthrow, name);
  return [`${(ours / 1e6).toFixed(2)} million`, `${(ours / theirs).toFixed(2)}×`];
}

async function measureLine(name: LineName): Promise<LineCost> {
  console.error(`Checking the line "${name}"`);
  const cost = (dialect: Dialect): Promise<Cost> => costPerLine(dialect, name);
  const rounds = await repeated(7, async () => ({
    theirs: await cost(dialects.neverthrow),
    ours: await cost(dialects["try-blocks"]),
    control: await cost(dialects.neverthrow),
  }));
  return {
    title: lines[name].title,
    counts: [rounds[0]?.ours, rounds[0]?.theirs].map((each) =>
      String(Math.round(each?.instantiations ?? Number.NaN)),
    ),
    work: canCount ? await workCells(name) : [],
    milliseconds: 1000 * median(rounds.map(({ ours }) => ours.seconds)),
    ratio: median(rounds.map(({ ours, theirs }) => ours.seconds / theirs.seconds)),
    noise: distance(rounds.map(({ control, theirs }) => control.seconds / theirs.seconds)),
  };
}

export async function typeTable(): Promise<string> {
  const measured: LineCost[] = [];
  // Safe: the keys of `lines` are its type's.
  for (const name of Object.keys(lines) as LineName[]) measured.push(await measureLine(name));

  const noise = Math.max(...measured.map((line) => line.noise));
  const rows = measured.map(({ title, counts, milliseconds, ratio, work }) => [
    title,
    ...counts,
    `${figure(milliseconds)} ms`,
    times(ratio, noise),
    ...work,
  ]);
  const header = [
    "Line",
    "Our instantiations",
    "neverthrow's",
    "Our check time",
    "Time over neverthrow's",
    ...(canCount ? ["Our instructions", "Instructions over neverthrow's"] : []),
  ];
  const control = `As a control, neverthrow's check time differed from its own by ${percent(noise)} at worst.`;
  return `${table(header, rows)}\n\n${control}${canCount ? "" : ` ${NO_VALGRIND}`}`;
}

export async function lintTable(): Promise<string> {
  const rows: string[][] = [];
  for (const [host, measure] of Object.entries({
    "ESLint, TypeScript 5.9": eslintTimes,
    "oxlint, TypeScript 7": oxlintTimes,
  })) {
    const rounds = await repeated(3, () => measure(200));
    const noise = distance(rounds.map(({ tsc, control }) => control / tsc));
    const ratio = median(rounds.map(({ tsc, lint }) => lint / tsc));
    rows.push([
      host,
      `${figure(median(rounds.map(({ lint }) => lint)))} ms`,
      times(ratio, noise),
      percent(noise),
    ]);
  }
  return table(["", "Lint", "Over `tsc`", "Control: `tsc` against itself"], rows);
}

export async function growthTable(): Promise<string> {
  const rows: string[][] = [];
  for (const { title, unit, sizes, measure } of scalings) {
    const rounds = await repeated(3, async () => ({
      small: await measure(sizes[0]),
      control: await measure(sizes[0]),
      large: await measure(sizes[1]),
    }));
    const noise = distance(rounds.map(({ small, control }) => control / small));
    const [small, large] = [
      median(rounds.map((each) => each.small)),
      median(rounds.map((each) => each.large)),
    ];
    rows.push([
      title,
      sizes.map(figure).join(" to "),
      `${figure(small)} to ${figure(large)} ${unit}`,
      `${figure(sizes[1] / sizes[0])}×`,
      times(large / small, noise),
      percent(noise),
    ]);
  }
  return table(["Measure", "Input", "Cost", "The input grew", "The cost grew", "Control"], rows);
}
