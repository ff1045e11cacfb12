// The figures that the compiler, the linters and the bundler give.
import { gzippedBytes } from "./bundle-size.js";
import { type Cost, costPerLine } from "./compiler.js";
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

export async function sizeTable(): Promise<{ text: string; bytes: number }> {
  const bytes = await gzippedBytes("Ok, Err, tryBlock", "try-blocks");
  const rows = [
    ["`Ok`, `Err`, `tryBlock`", String(bytes)],
    [
      "neverthrow's `ok`, `err`, `safeTry`",
      String(await gzippedBytes("ok, err, safeTry", "neverthrow")),
    ],
  ];
  return { text: table(["Imports", "Bytes, minified and gzipped"], rows), bytes };
}

/** `block` is the line that the README quotes. */
export async function typeTable(): Promise<{
  text: string;
  block: { milliseconds: number; ratio: number };
}> {
  const measured = [];
  // Safe: the keys of `lines` are its type's.
  for (const name of Object.keys(lines) as LineName[]) {
    const cost = (dialect: Dialect): Promise<Cost> => costPerLine(dialect, name);
    const rounds = await repeated(7, async () => ({
      theirs: await cost(dialects.neverthrow),
      ours: await cost(dialects["try-blocks"]),
      control: await cost(dialects.neverthrow),
    }));
    measured.push({
      name,
      counts: [rounds[0]?.ours, rounds[0]?.theirs].map((each) =>
        String(Math.round(each?.instantiations ?? 0)),
      ),
      milliseconds: 1000 * median(rounds.map(({ ours }) => ours.seconds)),
      ratio: median(rounds.map(({ ours, theirs }) => ours.seconds / theirs.seconds)),
      noise: distance(rounds.map(({ control, theirs }) => control.seconds / theirs.seconds)),
    });
  }
  const noise = Math.max(...measured.map((each) => each.noise));
  const rows = measured.map(({ name, counts, milliseconds, ratio }) => [
    lines[name].title,
    ...counts,
    `${figure(milliseconds)} ms`,
    times(ratio, noise),
  ]);
  const header = [
    "Line",
    "Our instantiations",
    "neverthrow's",
    "Our check time",
    "Over neverthrow's",
  ];
  const { milliseconds = 0, ratio = 0 } = measured.find(({ name }) => name === "union") ?? {};
  return {
    text: table(header, [
      ...rows,
      ["Control: neverthrow against itself, at worst", "", "", "", percent(noise)],
    ]),
    block: { milliseconds, ratio },
  };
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
  for (const { title, unit, size, measure } of scalings) {
    const rounds = await repeated(3, async () => ({
      small: await measure(size),
      control: await measure(size),
      large: await measure(10 * size),
    }));
    const noise = distance(rounds.map(({ small, control }) => control / small));
    const [small, large] = [
      median(rounds.map((each) => each.small)),
      median(rounds.map((each) => each.large)),
    ];
    rows.push([
      title,
      figure(size),
      `${figure(small)} ${unit}`,
      `${figure(large)} ${unit}`,
      times(large / small, noise),
      percent(noise),
    ]);
  }
  return table(["Measure", "Size", "At that size", "At 10×", "Growth", "Control"], rows);
}
