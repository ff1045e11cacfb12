// The machine instructions that TypeScript 7 runs to check a program. Unlike a time, the count
// repeats on a busy machine, and unlike instantiations it has all of the compiler's work.
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { createProject, root, run } from "../test/support/project.js";
import { type Dialect, LINES, type LineName, manyLines } from "./lines.js";

export const canCount: boolean = spawnSync("valgrind", ["--version"]).status === 0;

export const NO_VALGRIND =
  "The compiler's instructions were not counted, because valgrind is not installed.";

const NATIVE_TSC = join(
  root,
  `node_modules/@typescript/typescript-${process.platform}-${process.arch}/lib/tsc`,
);
/** Go's collector and scheduler would add work that differs from run to run. */
const STEADY_GO = ["GOGC=off", "GOMAXPROCS=1", "GODEBUG=asyncpreemptoff=1"];
const CACHEGRIND = ["valgrind", "--tool=cachegrind", "--cache-sim=no"];

async function instructionsToCheck(source: string): Promise<number> {
  // Without the DOM's declarations, whose parsing would be a third of a small program's work.
  const folder = createProject("bench-work", { "main.ts": source }, { lib: ["es2023"] });
  const command = [...STEADY_GO, ...CACHEGRIND, NATIVE_TSC, "--singleThreaded"];
  const { code, stdout, stderr } = await run("env", command, folder);
  const count = /I\s+refs:\s+([\d,]+)/.exec(stderr)?.[1];
  if (code !== 0 || count === undefined)
    throw new Error(`The compiler failed under valgrind:\n${stdout}${stderr}`);
  return Number(count.replaceAll(",", ""));
}

/** The mean for a line, with the compiler's start and the first use of the library. */
export async function instructionsPerLine(dialect: Dialect, name: LineName): Promise<number> {
  return (await instructionsToCheck(manyLines(dialect, name, LINES))) / LINES;
}
