// Compiles programs, reads their types from the emitted declarations, and runs them.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import {
  type Version,
  compile,
  createProject,
  output,
  writeFiles,
} from "../../test/support/project.js";
import type { Case } from "./cases.js";
import { names } from "./error-types.js";
import type { IsAssignable } from "./manual.js";
import { prelude } from "./prelude.js";

export interface Compiled {
  readonly errors: string[];
  /** The members of each probe's type, sorted. */
  readonly probes: Record<string, string[]>;
}

export interface Project {
  readonly folder: string;
  readonly compiled: Record<string, Compiled>;
}

const options = {
  noEmit: false,
  declaration: true,
  noErrorTruncation: true,
  lib: ["es2023"],
  rootDir: ".",
  outDir: "out",
};

function probesIn(path: string): Compiled["probes"] {
  const text = existsSync(path) ? readFileSync(path, "utf8") : "";
  const flat = text.replaceAll(/import\("[^"]*"\)\./g, "").replaceAll(/\n\s+|\n(?=})/g, " ");
  const probes = flat.matchAll(/^export declare const (errors\d|fitting\d+|output): (.*);$/gm);
  return Object.fromEntries(
    [...probes].map(([, name, type]) => [
      name,
      type === "never" ? [] : type!.slice(1, -1).split("] | [").toSorted(),
    ]),
  );
}

export async function compileAll(
  name: string,
  version: Version,
  modules: Record<string, string>,
): Promise<Project> {
  const files = Object.entries({ ...modules, prelude }).map(([module, text]) => [
    `${module}.ts`,
    text,
  ]);
  const folder = createProject(`${name}-${version}`, Object.fromEntries(files), options);
  const diagnostics = await compile(version, folder);
  const broken = diagnostics.find(({ file }) => !(file.replace(".ts", "") in modules));
  if (broken) throw new Error(`${broken.file}: ${broken.message}`);
  const compiled = Object.keys(modules).map((module) => {
    const errors = diagnostics
      .filter(({ file }) => file === `${module}.ts`)
      .map(({ message }) => message);
    return [module, { errors, probes: probesIn(join(folder, `out/${module}.d.ts`)) }];
  });
  return { folder, compiled: Object.fromEntries(compiled) };
}

export const fitsIn = (fitting: string[] | undefined, name: string) =>
  fitting?.includes(JSON.stringify(name)) ?? false;

/** Asks the compiler which error types are assignable to which. */
export async function askAssignable(): Promise<IsAssignable> {
  const lines = names.map((name, index) => {
    const type = /^[A-Z]/.test(name) && !(name in globalThis) ? `prelude.${name}` : name;
    return `export const fitting${index} = prelude.fitting(() => null! as Result<1, ${type}>);`;
  });
  const fits = `import type { Result } from "try-blocks";\nimport * as prelude from "./prelude.js";\n${lines.join("\n")}`;
  const { probes } = (await compileAll("generated-fits", "7", { fits })).compiled.fits!;
  return (narrow, wide) => fitsIn(probes[`fitting${names.indexOf(wide)}`], narrow);
}

export interface Run {
  readonly module: string;
  readonly id: number;
  readonly error: string;
  /** 1 if it was the label that failed. */
  readonly side: number;
  /** The name of the error that came out, or what happened instead. */
  readonly got: string;
}

const runner = `
import { readFileSync } from "node:fs";
import { keyOf, plan } from "./out/prelude.js";
const runs = JSON.parse(readFileSync("runs.json", "utf8"));
for (const run of runs) {
  Object.assign(plan, run);
  const { program } = await import(\`./out/\${run.module}.js\`);
  try {
    let flow = (await program()).branch();
    run.side = flow.ok && flow.value.row ? 1 : 0;
    if (run.side) flow = flow.value.row.branch();
    run.got = flow.ok ? "a success" : keyOf(flow.value.payload);
  } catch (exception) {
    run.got = String(exception);
  }
}
console.log(JSON.stringify(runs));`;

/** Runs each case once for each way in which it can fail. */
export async function runAll({ folder }: Project, cases: [string, Case][]): Promise<Run[]> {
  const runs = cases.flatMap(([module, { operands }]) =>
    operands.flatMap(({ id, errors }) => errors.map((error) => ({ module, id, error }))),
  );
  writeFiles(folder, { "run.js": runner, "runs.json": JSON.stringify(runs) });
  return JSON.parse(await output("node", ["run.js"], folder));
}
