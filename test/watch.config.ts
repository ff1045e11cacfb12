// The behaviour tests alone, against src/ and with no build.
import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const fromRoot = (path: string) => fileURLToPath(new URL(`../${path}`, import.meta.url));

export default defineConfig({
  oxc: { target: "es2022" },
  resolve: { alias: [{ find: /^try-blocks$/, replacement: fromRoot("src/index.ts") }] },
  test: {
    root: fromRoot(""),
    include: ["test/{traits,families,blocks,errors,iteration,async,edges,rust}/**/*.test.ts"],
    // They use the built package.
    exclude: ["test/blocks/engines.test.ts", "test/edges/plain-growth.test.ts"],
    isolate: false,
    maxWorkers: "100%",
    provide: { isCompiled: false, lowering: null },
  },
});
