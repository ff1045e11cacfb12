import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";
import { compileEveryBlock } from "./support/compile-every-block.js";

const root = fileURLToPath(new URL("..", import.meta.url));
const behaviour = [
  "test/{traits,families,blocks,errors,iteration,edges,examples,rust}/**/*.test.ts",
];

// The built package runs as it is, as in an application.
const shared = { root, testTimeout: 60_000, server: { deps: { external: [/\/dist\//] } } };

export default defineConfig({
  test: {
    projects: [
      {
        oxc: { target: "es2022" },
        test: { ...shared, name: "generators", include: behaviour, provide: { isCompiled: false } },
      },
      {
        oxc: { target: "es2022" },
        plugins: [compileEveryBlock()],
        test: { ...shared, name: "compiled", include: behaviour, provide: { isCompiled: true } },
      },
      { test: { ...shared, name: "plugin", include: ["test/unplugin/*.test.ts"] } },
      { test: { ...shared, name: "budgets", include: ["bench/*.test.ts"] } },
      { test: { ...shared, name: "types", include: ["type-tests/**/*.test.ts"] } },
      {
        test: {
          ...shared,
          name: "package",
          include: ["test/package/*.test.ts"],
          testTimeout: 600_000,
          hookTimeout: 600_000,
        },
      },
    ],
  },
});
