// The work that blocks give TypeScript 7.
import { createProject, output, tscPath } from "../test/support/project.js";
import { type Dialect, LINES, type LineName, manyLines } from "./lines.js";

export interface Cost {
  readonly instantiations: number;
  readonly seconds: number;
}

export async function checkCost(...sources: string[]): Promise<Cost> {
  const files = Object.fromEntries(sources.map((source, index) => [`part${index}.ts`, source]));
  const folder = createProject("bench-types", files);
  const report = await output(
    "node",
    [tscPath("7"), "--singleThreaded", "--extendedDiagnostics"],
    folder,
  );
  const figure = (label: string): number =>
    Number(new RegExp(`${label}:\\s+([\\d.]+)`).exec(report)?.[1]);
  return { instantiations: figure("Instantiations"), seconds: figure("Check time") };
}

/** The mean for a line, with everything that the first use of the library costs. */
export async function costPerLine(dialect: Dialect, name: LineName): Promise<Cost> {
  const { instantiations, seconds } = await checkCost(manyLines(dialect, name, LINES));
  return { instantiations: instantiations / LINES, seconds: seconds / LINES };
}
