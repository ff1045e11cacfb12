// Turns measurements into Markdown tables and a chart.
import { median } from "./median.js";
import { BASELINE, COMPILED, CONTROL, OURS, PEERS, type Row } from "./run-time.js";
import { type Workload, workloads } from "./workloads.js";

export function table(header: readonly string[], rows: readonly (readonly string[])[]): string {
  return [header, header.map(() => "---"), ...rows]
    .map((cells) => `| ${cells.join(" | ")} |`)
    .join("\n");
}

/** Two digits, since runs differ by more than the third. */
export function figure(value: number): string {
  return value.toLocaleString("en", { maximumSignificantDigits: 2 });
}

const labelOf = ({ name, form }: Row): string =>
  form === "early returns" ? name : `${name}: ${form}`;

type Test = (row: Row) => boolean;
const is =
  (name: string, form?: string): Test =>
  (row) =>
    row.name === name && row.form === (form ?? row.form);
const peers =
  (form: string): Test =>
  (row) =>
    PEERS.includes(row.name) && row.form === form;

/** The time of the fastest row that passes `over`, divided by that for `under`. Only times of one round are compared. */
function ratio(rows: readonly Row[], workload: Workload, over: Test, under: Test): number {
  const [left, right] = [over, under].map(
    (test) =>
      rows
        .filter((row) => row.workload === workload && test(row))
        .toSorted((one, other) => median(one.times) - median(other.times))[0]?.times ?? [],
  );
  return median(left?.map((time, round) => time / (right?.[round] ?? Number.NaN)) ?? []);
}

const distanceFromOne = (value: number): number => Math.max(value, 1 / value) - 1;

/** How far the baseline is from itself, on the workload where that is furthest. */
export function noiseOf(rows: readonly Row[]): number {
  return Math.max(
    ...rows.map(({ workload }) =>
      distanceFromOne(ratio(rows, workload, is(CONTROL), is(BASELINE))),
    ),
  );
}

export function times(value: number, noise: number): string {
  return distanceFromOne(value) <= noise
    ? "tie"
    : `${value < 10 ? value.toFixed(value < 1.2 ? 2 : 1) : figure(value)}×`;
}

export const percent = (share: number): string => `${Math.ceil(100 * share)}%`;

/** Every row, as a multiple of hand-written code. */
export function timeTable(rows: readonly Row[]): string {
  const columns = [...new Set(rows.map(({ workload }) => workload))];
  const names = rows.map(({ name }) => name);
  const byContender = rows.toSorted(
    (left, right) => names.indexOf(left.name) - names.indexOf(right.name),
  );
  function cell(label: string, workload: Workload): string {
    const row = rows.find((each) => each.workload === workload && labelOf(each) === label);
    if (!row) return "";
    if (row.name === BASELINE) return `${figure(median(row.times))} ns`;
    const multiple = ratio(rows, workload, (each) => each === row, is(BASELINE));
    return row.name === CONTROL ? `${multiple.toFixed(2)}×` : times(multiple, noiseOf(rows));
  }
  const lines = [...new Set(byContender.map(labelOf))].map((label) => [
    label,
    ...columns.map((workload) => cell(label, workload)),
  ]);
  return table(["", ...columns.map((workload) => workloads[workload].title)], lines);
}

const [SYNC, ASYNC]: [Workload[], Workload[]] = [
  ["succeeds", "fails"],
  ["asyncSucceeds", "asyncFails"],
];

/** The comparisons that matter most. */
const COMPARISONS = {
  block: [
    "`tryBlock`: speed over the fastest peer's inline block",
    peers("inline block"),
    is(OURS, "tryBlock"),
    SYNC,
  ],
  asyncBlock: ["The same, async", peers("inline block"), is(OURS, "tryBlock"), ASYNC],
  fn: [
    "`tryFn`: speed over the fastest peer's generator made once",
    peers("generator made once"),
    is(OURS, "tryFn"),
    SYNC,
  ],
  chain: [
    "Method chain: speed over the fastest peer's",
    peers("methods"),
    is(OURS, "methods"),
    ["chain"],
  ],
  asyncChain: [
    "`AsyncResult` chain: speed over neverthrow's",
    peers("methods"),
    is(OURS, "methods"),
    ["asyncChain"],
  ],
  compiled: ["Compiled `tryBlock`: time over hand-written", is(COMPILED), is(BASELINE), SYNC],
  compiledAsync: ["The same, async", is(COMPILED), is(BASELINE), ASYNC],
  converts: ["The same, converting an error", is(COMPILED), is(BASELINE), ["converts"]],
  lockFile: ["The same, on a lock file", is(COMPILED), is(BASELINE), ["lockFile"]],
} satisfies Record<string, [title: string, over: Test, under: Test, on: Workload[]]>;

type Comparison = (typeof COMPARISONS)[keyof typeof COMPARISONS];

const ratiosOf = (rows: readonly Row[], [, over, under, on]: Comparison): number[] =>
  on.map((workload) => ratio(rows, workload, over, under));

/** With a column for each run. */
export function summaryTable(runs: ReadonlyMap<string, readonly Row[]>): string {
  const all = [...runs.values()];
  return table(
    ["Succeeding / failing", ...runs.keys()],
    [
      ...Object.values(COMPARISONS).map((comparison) => [
        comparison[0],
        ...all.map((rows) =>
          ratiosOf(rows, comparison)
            .map((value) => times(value, noiseOf(rows)))
            .join(" / "),
        ),
      ]),
      [
        "Control: hand-written against itself, at worst",
        ...all.map((rows) => percent(noiseOf(rows))),
      ],
    ],
  );
}

/** The least and the most of some comparisons, over all runs. */
export function rangeOf(
  runs: ReadonlyMap<string, readonly Row[]>,
  ...names: (keyof typeof COMPARISONS)[]
): string {
  const values = [...runs.values()].flatMap((rows) =>
    names.flatMap((name) => ratiosOf(rows, COMPARISONS[name])),
  );
  return `${[...new Set([Math.min(...values), Math.max(...values)].map((value) => value.toFixed(1)))].join(" to ")}×`;
}

/** A bar for each block form on the realistic workload. */
export function chart(allRows: readonly Row[], caption: string): string {
  const rows = allRows
    .filter(({ workload }) => workload === "lockFile")
    .toSorted((left, right) => median(left.times) - median(right.times));
  const scale = 380 / Math.max(...rows.map((row) => median(row.times)));
  const bars = rows.map((row, index) => {
    const [y, width] = [36 + index * 24, Math.round(median(row.times) * scale)];
    const colour = row.name.startsWith(OURS) ? "#0969da" : "#8c959f";
    return `<text x="220" y="${y + 13}" text-anchor="end">${labelOf(row)}</text>
<rect x="228" y="${y}" width="${width}" height="17" fill="${colour}"/>
<text x="${234 + width}" y="${y + 13}">${figure(median(row.times) / 1000)} µs</text>`;
  });
  return `<svg xmlns="http://www.w3.org/2000/svg" width="680" height="${44 + rows.length * 24}" font-family="sans-serif" font-size="13" fill="#1f2328">
<rect width="100%" height="100%" fill="#fff"/>
<text x="12" y="21" font-weight="bold">Time to validate one lock file entry, on ${caption}</text>
${bars.join("\n")}
</svg>
`;
}
