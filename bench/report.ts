// Turns measurements into Markdown tables and a chart.
import { median } from "./median.js";
import { COMPILED, HOOKED, LIMIT, OURS, type Row, UNBUNDLED } from "./run-time.js";
import { type Workload, workloads } from "./workloads.js";

export function table(header: readonly string[], rows: readonly (readonly string[])[]): string {
  return [header, header.map(() => "---"), ...rows]
    .map((cells) => `| ${cells.join(" | ")} |`)
    .join("\n");
}

/** Two digits, since rounds differ by more than the third. */
export function figure(value: number): string {
  return value.toLocaleString("en", { maximumSignificantDigits: 2 });
}

/** The median round, which is what a user can expect. */
function typical({ times }: Row): number {
  return median(times);
}

const labelOf = ({ name, form }: Row): string => `${name}: ${form}`;

function fastestOf(
  rows: readonly Row[],
  workload: Workload,
  matches: (row: Row) => boolean,
): number {
  return Math.min(...rows.filter((row) => row.workload === workload && matches(row)).map(typical));
}

const isLimit = ({ name }: Row): boolean => name === LIMIT;

function byWorkload(rows: readonly Row[], write: (row: Row) => string): string {
  const columns = [...new Set(rows.map(({ workload }) => workload))];
  const names = rows.map(({ name }) => name);
  const byContender = rows.toSorted(
    (left, right) => names.indexOf(left.name) - names.indexOf(right.name),
  );
  const cell = (label: string, workload: Workload): string => {
    const row = rows.find((each) => each.workload === workload && labelOf(each) === label);
    return !row ? "" : row.times.length === 0 ? "overflows" : write(row);
  };
  const lines = [...new Set(byContender.map(labelOf))].map((label) => [
    label,
    ...columns.map((workload) => cell(label, workload)),
  ]);
  return table(["", ...columns.map((workload) => workloads[workload].title)], lines);
}

/** Every row, as a multiple of hand-written code. */
export function timeTable(rows: readonly Row[]): string {
  return byWorkload(rows, (row) =>
    isLimit(row)
      ? `${figure(typical(row))} ns`
      : `${figure(typical(row) / fastestOf(rows, row.workload, isLimit))}×`,
  );
}

/** The bytes allocated for a call, on the workloads that make few enough to count between collections. */
export function bytesTable(rows: readonly Row[]): string {
  const counted = rows.filter(
    ({ workload, name }) =>
      /^(async)?(succeeds|fails)$/i.test(workload) && name !== HOOKED && name !== UNBUNDLED,
  );
  return byWorkload(counted, ({ bytes }) => String(Math.round(median(bytes))));
}

/** The comparisons that matter most, with a column for each run. */
export function summaryTable(runs: ReadonlyMap<string, readonly Row[]>): string {
  type Test = (row: Row) => boolean;
  const is =
    (name: string, form?: string): Test =>
    (row) =>
      row.name === name && row.form === (form ?? row.form);
  const peers =
    (form: string): Test =>
    (row) =>
      row.form === form;
  const [sync, async]: Workload[][] = [
    ["succeeds", "fails"],
    ["asyncSucceeds", "asyncFails"],
  ];
  const lines: [string, Test, Test, Workload[] | undefined][] = [
    [
      "`tryBlock`: speed over the fastest peer's inline block",
      peers("inline block"),
      is(OURS, "tryBlock"),
      sync,
    ],
    ["The same, async", peers("inline block"), is(OURS, "tryBlock"), async],
    [
      "`tryFn`: speed over the fastest peer's generator made once",
      peers("generator made once"),
      is(OURS, "tryFn"),
      sync,
    ],
    [
      "`AsyncResult` chain: speed over neverthrow's",
      is("neverthrow", "methods"),
      is(OURS, "methods"),
      ["asyncChainSucceeds", "asyncChainFails"],
    ],
    [
      "Method chain: time over neverthrow's",
      is(OURS, "methods"),
      is("neverthrow", "methods"),
      ["chain"],
    ],
    ["Compiled `tryBlock`: time over hand-written", is(COMPILED, "tryBlock"), isLimit, sync],
    ["The same, async", is(COMPILED, "tryBlock"), isLimit, async],
    ["The same, converting an error", is(COMPILED, "tryBlock"), isLimit, ["converts"]],
    ["The same, on a lock file", is(COMPILED, "tryBlock"), isLimit, ["lockFile"]],
  ];
  return table(
    ["Succeeding / failing", ...runs.keys()],
    lines.map(([title, over, under, on = []]) => [
      title,
      ...[...runs.values()].map((rows) =>
        on
          .map(
            (workload) =>
              `${figure(fastestOf(rows, workload, over) / fastestOf(rows, workload, under))}×`,
          )
          .join(" / "),
      ),
    ]),
  );
}

/** A bar for each block form on the realistic workload. */
export function chart(allRows: readonly Row[], caption: string): string {
  const rows = allRows
    .filter(({ workload }) => workload === "lockFile")
    .toSorted((left, right) => typical(left) - typical(right));
  const scale = 380 / Math.max(...rows.map(typical));
  const bars = rows.map((row, index) => {
    const [y, width] = [36 + index * 24, Math.round(typical(row) * scale)];
    const colour = row.name.startsWith(OURS) ? "#0969da" : "#8c959f";
    return `<text x="220" y="${y + 13}" text-anchor="end">${labelOf(row)}</text>
<rect x="228" y="${y}" width="${width}" height="17" fill="${colour}"/>
<text x="${234 + width}" y="${y + 13}">${figure(typical(row) / 1000)} µs</text>`;
  });
  return `<svg xmlns="http://www.w3.org/2000/svg" width="680" height="${44 + rows.length * 24}" font-family="sans-serif" font-size="13" fill="#1f2328">
<rect width="100%" height="100%" fill="#fff"/>
<text x="12" y="21" font-weight="bold">Time to validate one lock file entry, on ${caption}</text>
${bars.join("\n")}
</svg>
`;
}
