// What every contender is asked to do, and the inputs that it gets.
import { readFileSync } from "node:fs";

/** These errors are made once and have no stack, so that control flow is measured and not `Error`. */
export class StepError {
  readonly kind = "step";
}
export class AppError {
  constructor(readonly source: StepError) {}
}
export const stepError = new StepError();

/** The three steps. A negative input passes the first and fails the second. */
export const fails = {
  first: (n: number): boolean => n > 1e6,
  second: (n: number): boolean => n < 0,
  third: (n: number): boolean => n > 1e7,
};

export type Entry = Record<string, unknown>;

/** The rules of the lock file workload. Each gives what it read, or `undefined` to refuse. */
export const rules = {
  text: (value: unknown): string | undefined => (typeof value === "string" ? value : undefined),
  flag: (value: unknown = false): boolean | undefined =>
    typeof value === "boolean" ? value : undefined,
  count: (value: string | undefined): number | undefined => {
    const n = Number.parseInt(value ?? "", 10);
    return n >= 0 ? n : undefined;
  },
  list: (value: unknown = {}): unknown[] | undefined =>
    typeof value === "object" && value !== null ? Object.values(value) : undefined,
};

function numbers(sign: number): number[] {
  return Array.from({ length: 200 }, (_, index) => sign * (index + 2));
}

const mostlySucceeding = (): number[] => [...numbers(1), ...numbers(-1).slice(0, 20)];

function lockEntries(): Entry[] {
  const lock: { packages: Record<string, Entry> } = JSON.parse(
    readFileSync("package-lock.json", "utf8"),
  );
  return Object.values(lock.packages);
}

function rows(): unknown[] {
  return Array.from({ length: 2000 }, (_, id) => ({
    id,
    name: `Customer ${id}`,
    isActive: id % 3 > 0,
    tags: ["retail", `zone ${id % 7}`],
    address: { city: `City ${id % 50}`, code: 1000 + id },
  }));
}

/** What a real failure costs, and a result that is sent. These have a table and a control of their own. */
export const realWorkloads = {
  makes: { title: "Making an error", inputs: () => numbers(1) },
  context: { title: "Adding context", inputs: () => numbers(1) },
  convertsReal: { title: "Converting a real error", inputs: () => numbers(-1) },
  sends: { title: "Writing 2,000 rows", inputs: () => [rows()] },
  receives: { title: "Reading 2,000 rows", inputs: () => [rows()] },
};

export const workloads = {
  succeeds: { title: "Three steps, succeeding", inputs: () => numbers(1) },
  fails: { title: "Three steps, failing", inputs: () => numbers(-1) },
  asyncSucceeds: { title: "Async, succeeding", inputs: () => numbers(1) },
  asyncFails: { title: "Async, failing", inputs: () => numbers(-1) },
  converts: { title: "Converting an error", inputs: () => numbers(-1) },
  chain: { title: "Method chain", inputs: mostlySucceeding },
  asyncChain: { title: "Async chain", inputs: mostlySucceeding },
  lockFile: { title: "Lock file entry", inputs: lockEntries },
  ...realWorkloads,
};

export type Workload = keyof typeof workloads;

/** One task serves the succeeding and the failing workload. */
export type Task =
  | "steps"
  | "asyncSteps"
  | Exclude<Workload, "succeeds" | "asyncSucceeds" | "fails" | "asyncFails">;

export function taskOf(workload: Workload): Task {
  if (workload === "succeeds" || workload === "fails") return "steps";
  return workload === "asyncSucceeds" || workload === "asyncFails" ? "asyncSteps" : workload;
}

export interface Contender {
  /** For each form of writing, the tasks that it is measured on. */
  readonly forms: Record<string, Partial<Record<Task, (input: never) => unknown>>>;
  /** A result as `[true, value]` or `[false, error]`, to compare it with the others'. */
  readonly read: (result: never) => [boolean, unknown];
}
