// The sentences that are generated from the figures, and what they may claim.
import { cpus, type } from "node:os";
import { type ComparisonName, type Runs, figure, ratiosIn } from "./report.js";
import { canPin } from "./run-time.js";
import type { CheckTime } from "./tables.js";

/** How far a ratio of times may move on another machine. The furthest seen is from 8.4× to 4.4×. */
const DRIFT = 2;

export function machineNote(rounds: number): string {
  return `Measured on ${canPin ? "one core of " : ""}${cpus()[0]?.model.trim()}, under ${type()}, in ${rounds} rounds.

**Ratios of time move by machine,** by far more than the control shows. When the same benchmark ran on two different
processors, a lead of 8.4× on one was 4.4× on the other. Two close results changed sides: 0.82× became 1.07×, and 1.10×
became 0.90×. So a ratio between ${1 / DRIFT}× and ${DRIFT}× does not tell you which is faster on your machine.`;
}

function span(values: readonly number[]): string {
  return [...new Set([Math.min(...values), Math.max(...values)].map(figure))].join(" to ");
}

/** Our time over another's, in words. A lead is claimed only if every ratio is clear of the drift, and a cost if any is. */
export function compared(ratios: readonly number[]): string {
  const worst = Math.max(...ratios);
  // A NaN takes this branch, so that it shows.
  if (!(worst < DRIFT)) return `takes ${span(ratios)} times as long as`;
  return worst < 1 / DRIFT
    ? `runs ${span(ratios.map((ratio) => 1 / ratio))} times as fast as`
    : "is not clearly faster or slower than";
}

export interface Figures {
  readonly runs: Runs;
  readonly tryUnion: CheckTime;
  readonly tryBlockAs: CheckTime;
  readonly bytes: number;
}

/** The README's figures. */
export function headline({ runs, tryUnion, tryBlockAs, bytes }: Figures): string {
  const verdict = (...names: ComparisonName[]): string => compared(ratiosIn(runs, names));
  return `- **Run time.** A block of three trivial steps ${verdict("plain")} early returns. Validating a lock file entry with
  blocks ${verdict("plainLockFile")} with early returns. A block ${verdict("block", "asyncBlock")} the fastest other library's.
- **With the optional [build plugin](docs/plugin.md),** the same code ${verdict("compiled", "compiledLockFile")} early returns.
- **Type checking.** TypeScript 7 checks an async \`tryUnion\` block of two steps in ${figure(tryUnion.milliseconds)} ms, and a \`tryBlockAs\` block in ${figure(tryBlockAs.milliseconds)} ms.
  That is ${figure(tryUnion.ratio)} and ${figure(tryBlockAs.ratio)} times as long as neverthrow's \`safeTry\`.
- **Size.** \`Ok\`, \`Err\` and \`tryBlock\` are ${figure(bytes / 1000)} kB, minified and gzipped.

These times are from one machine, and a ratio can halve or double on another. [Performance](docs/performance.md) has the figures and the method.`;
}
