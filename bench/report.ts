// Turns measurements into Markdown tables and a chart.
import { COMPILED, LIMIT, OURS, type Row } from "./run-time.js";
import { type Workload, workloads } from "./workloads.js";

export function table(header: readonly string[], rows: readonly (readonly string[])[]): string {
  return [header, header.map(() => "---"), ...rows]
    .map((cells) => `| ${cells.join(" | ")} |`)
    .join("\n");
}

export function figure(value: number): string {
  return value.toLocaleString("en", { maximumSignificantDigits: 3 });
}

/** Other work on a machine only ever adds time, so the best round is the nearest to the truth. */
function best({ times }: Row): number {
  return Math.min(...times);
}

/** How far the median round is above the best. */
function spread(row: Row): string {
  const median = row.times.toSorted((left, right) => left - right)[row.times.length >> 1] ?? 0;
  return `+${Math.round(100 * (median / best(row) - 1))}%`;
}

const labelOf = ({ name, form }: Row): string => `${name}: ${form}`;

function bestOf(rows: readonly Row[], workload: Workload, matches: (row: Row) => boolean): number {
  return Math.min(...rows.filter((row) => row.workload === workload && matches(row)).map(best));
}

const isLimit = ({ name }: Row): boolean => name === LIMIT;

/** Every row, as a multiple of hand-written code. */
export function fullTable(rows: readonly Row[]): string {
  const columns = [...new Set(rows.map(({ workload }) => workload))];
  const names = rows.map(({ name }) => name);
  const byContender = rows.toSorted(
    (left, right) => names.indexOf(left.name) - names.indexOf(right.name),
  );
  const cell = (label: string, workload: Workload): string => {
    const row = rows.find((each) => each.workload === workload && labelOf(each) === label);
    if (!row) return "";
    if (row.times.length === 0) return "overflows";
    const value = isLimit(row)
      ? `${figure(best(row))} ns`
      : `${figure(best(row) / bestOf(rows, workload, isLimit))}×`;
    return `${value} ${spread(row)}`;
  };
  const lines = [...new Set(byContender.map(labelOf))].map((label) => [
    label,
    ...columns.map((workload) => cell(label, workload)),
  ]);
  return table(["", ...columns.map((workload) => workloads[workload].title)], lines);
}

/** The comparisons that matter most, with a column for each run. */
export function summaryTable(runs: ReadonlyMap<string, readonly Row[]>): string {
  const is =
    (name: string, form: string) =>
    (row: Row): boolean =>
      row.name === name && row.form === form;
  const peerBlock = ({ form }: Row): boolean => form === "inline block";
  const line = (
    title: string,
    over: (row: Row) => boolean,
    under: (row: Row) => boolean,
    ...on: Workload[]
  ): string[] => [
    title,
    ...[...runs.values()].map((rows) =>
      on
        .map(
          (workload) => `${figure(bestOf(rows, workload, over) / bestOf(rows, workload, under))}×`,
        )
        .join(" / "),
    ),
  ];
  return table(
    ["Succeeding / failing", ...runs.keys()],
    [
      line(
        "`tryBlock`: speed over the fastest peer's inline block",
        peerBlock,
        is(OURS, "tryBlock"),
        "succeeds",
        "fails",
      ),
      line("`tryFn`: speed over the same", peerBlock, is(OURS, "tryFn"), "succeeds", "fails"),
      line(
        "Async `tryBlock`: speed over the same",
        peerBlock,
        is(OURS, "tryBlock"),
        "asyncSucceeds",
        "asyncFails",
      ),
      line(
        "Method chain: time over neverthrow's",
        is(OURS, "methods"),
        is("neverthrow", "methods"),
        "chain",
      ),
      line(
        "Compiled `tryBlock`: time over hand-written",
        is(COMPILED, "tryBlock"),
        isLimit,
        "succeeds",
        "fails",
      ),
      line(
        "Compiled async `tryBlock`: time over hand-written",
        is(COMPILED, "tryBlock"),
        isLimit,
        "asyncSucceeds",
        "asyncFails",
      ),
    ],
  );
}

/** A bar for each block form on the realistic workload. */
export function chart(allRows: readonly Row[], caption: string): string {
  const rows = allRows
    .filter(({ workload }) => workload === "lockFile")
    .toSorted((left, right) => best(left) - best(right));
  const scale = 380 / Math.max(...rows.map(best));
  const bars = rows.map((row, index) => {
    const [y, width] = [36 + index * 24, Math.round(best(row) * scale)];
    const colour = row.name.startsWith(OURS) ? "#0969da" : "#8c959f";
    return `<text x="220" y="${y + 13}" text-anchor="end">${labelOf(row)}</text>
<rect x="228" y="${y}" width="${width}" height="17" fill="${colour}"/>
<text x="${234 + width}" y="${y + 13}">${figure(best(row) / 1000)} µs</text>`;
  });
  return `<svg xmlns="http://www.w3.org/2000/svg" width="680" height="${44 + rows.length * 24}" font-family="sans-serif" font-size="13" fill="#1f2328">
<rect width="100%" height="100%" fill="#fff"/>
<text x="12" y="21" font-weight="bold">Time to validate one lock file entry, on ${caption}</text>
${bars.join("\n")}
</svg>
`;
}
