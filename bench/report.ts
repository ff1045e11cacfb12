// Turns measurements into Markdown tables and a chart.
import { cpus, type } from "node:os";
import { median } from "./median.js";
import { BASELINE, COMPILED, CONTROL, OURS, PEERS, type Row, canPin } from "./run-time.js";
import { type Workload, realWorkloads, workloads } from "./workloads.js";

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
  ["early returns", "errors", "serializer"].includes(form) ? name : `${name}: ${form}`;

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

export const isReal = ({ workload }: Row): boolean => workload in realWorkloads;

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

/** The rows that each Node gave, by its name. */
export type Runs = ReadonlyMap<string, readonly Row[]>;

/** One side of a comparison: its name in the summary, and its rows. */
type Side = readonly [title: string, rows: Test];
type Comparison = readonly [title: string, ours: Test, other: Side, on: Workload[]];

const [BLOCK, FN, METHODS] = [is(OURS, "tryBlock"), is(OURS, "tryFn"), is(OURS, "methods")];
const BY_HAND: Side = ["Early returns", is(BASELINE)];
const PEER_BLOCK: Side = ["The fastest other library's block", peers("inline block")];
const PEER_FN: Side = [
  "The fastest other library's generator, made once",
  peers("generator made once"),
];
const PEER_CHAIN: Side = ["The fastest other library's chain", peers("methods")];

/** The comparisons that matter most. */
const COMPARISONS = {
  plain: ["`tryBlock`, three trivial steps", BLOCK, BY_HAND, SYNC],
  plainAsync: ["`tryBlock`, async", BLOCK, BY_HAND, ASYNC],
  plainLockFile: ["`tryBlock`, a lock file entry", BLOCK, BY_HAND, ["lockFile"]],
  plainFn: ["`tryFn`, three trivial steps", FN, BY_HAND, SYNC],
  plainFnLockFile: ["`tryFn`, a lock file entry", FN, BY_HAND, ["lockFile"]],
  compiled: ["With the plugin, three trivial steps", is(COMPILED), BY_HAND, SYNC],
  compiledAsync: ["With the plugin, async", is(COMPILED), BY_HAND, ASYNC],
  converts: ["With the plugin, converting an error", is(COMPILED), BY_HAND, ["converts"]],
  compiledLockFile: ["With the plugin, a lock file entry", is(COMPILED), BY_HAND, ["lockFile"]],
  block: ["`tryBlock`, three trivial steps", BLOCK, PEER_BLOCK, SYNC],
  asyncBlock: ["`tryBlock`, async", BLOCK, PEER_BLOCK, ASYNC],
  fn: ["`tryFn`, three trivial steps", FN, PEER_FN, SYNC],
  chain: ["A chain of `Result` methods", METHODS, PEER_CHAIN, ["chain"]],
  asyncChain: [
    "An `AsyncResult` chain",
    METHODS,
    ["neverthrow's `ResultAsync`", peers("methods")],
    ["asyncChain"],
  ],
} satisfies Record<string, Comparison>;

const ratiosOf = (rows: readonly Row[], [, ours, [, other], on]: Comparison): number[] =>
  on.map((workload) => ratio(rows, workload, ours, other));

/** With a column for each run. */
export function summaryTable(runs: Runs): string {
  const all = [...runs.values()];
  const lines = Object.values(COMPARISONS).map((comparison) => [
    comparison[0],
    comparison[2][0],
    ...all.map((rows) =>
      ratiosOf(rows, comparison)
        .map((value) => times(value, noiseOf(rows)))
        .join(" / "),
    ),
  ]);
  const control = [
    "Control: early returns",
    "The same code, at worst",
    ...all.map((rows) => percent(noiseOf(rows))),
  ];
  return `Each figure is the time that try-blocks takes, divided by the time of the code that it is compared with, so lower is better.
Where there are two, the first is for a block that succeeds, and the second for one that fails.

${table(["What is timed", "Compared with", ...runs.keys()], [...lines, control])}`;
}

export function machineNote(rounds: number): string {
  return `Measured on ${canPin ? "one core of " : ""}${cpus()[0]?.model.trim()}, under ${type()}, in ${rounds} rounds.`;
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
