import { fileURLToPath } from "node:url";
import { type TestProjectInlineConfiguration, defineConfig } from "vitest/config";
import { compileEveryBlock } from "./support/compile-every-block.js";
import { type Lowering, lowerEveryFile } from "./support/lowerings.js";
import { CURRENT } from "./support/project.js";

const root = fileURLToPath(new URL("..", import.meta.url));
const behaviour = "test/{traits,families,blocks,errors,iteration,async,edges,examples,rust}";

/** These run their code in a Node of its own, which no plugin or lowering reaches. */
const IN_OWN_PROCESS = ["test/edges/plain-growth.test.ts", "test/examples/start.test.ts"];

function project(
  name: string,
  folder: string,
  isCompiled = false,
  lowering?: Lowering,
): TestProjectInlineConfiguration {
  return {
    oxc: { target: "es2022" },
    plugins: isCompiled ? [compileEveryBlock()] : lowering ? [lowerEveryFile(lowering)] : [],
    test: {
      name,
      root,
      include: [`${folder}/**/*.test.ts`],
      exclude: isCompiled || lowering ? IN_OWN_PROCESS : [],
      // Starting a worker for each file would take longer than most of their tests.
      isolate: folder !== behaviour,
      env: { COMPILERS: process.env["COMPILERS"] ?? (name.startsWith("test:") ? CURRENT : "all") },
      provide: { isCompiled, lowering: lowering ?? null },
      // Long enough to install a runtime.
      testTimeout: 600_000,
      hookTimeout: 600_000,
      // The built package runs as it is, as in an application.
      server: { deps: { external: [/\/dist\//] } },
    },
  };
}

/** Compares today's package with the last release, which is also the other copy in the two-copy suites. */
function releasedProject(): TestProjectInlineConfiguration {
  const base = project("released", "test/released");
  const include = [
    "{test/released,type-tests/copies}/**/*.test.ts",
    "test/toolchains/copies.test.ts",
  ];
  return { ...base, test: { ...base.test, include, globalSetup: "test/released/setup.ts" } };
}

export default defineConfig({
  test: {
    maxWorkers: "100%",
    projects: [
      project("test:generators", behaviour),
      project("test:compiled", behaviour, true),
      ...(["tsc", "SWC", "esbuild", "Babel"] as const).map((compiler) =>
        project(`test:${compiler}`, behaviour, false, `${compiler} ES2017`),
      ),
      project("test:toolchains", "test/{toolchains,database,docs,peers}"),
      project("test:tools", "test/tools"),
      project("test:types", "type-tests"),
      project("test:budgets", "bench"),
      releasedProject(),
      project("package", "test/package"),
      project("next", "test/next"),
      project("runtimes", "test/runtimes"),
    ],
  },
});
