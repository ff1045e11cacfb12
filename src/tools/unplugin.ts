// "try-blocks/unplugin". The library never imports this.
import { resolve } from "node:path";
import type { UnpluginInstance } from "unplugin";
import { type Options, checkOptions } from "./compiler/options.js";
import { RUNTIME, mapOf, transform } from "./compiler/transform.js";
import { unplugin } from "./shared/dependencies.js";
import { PACKAGE_NAME, findPackage } from "./shared/packages.js";
import { DEPENDENCY_FILES, SCRIPT_FILES } from "./shared/scripts.js";

export type { Options, SkippedBlock } from "./compiler/options.js";

const { createUnplugin } = unplugin();

/**
 * Compiles try blocks into plain functions with early returns. Behaviour stays the same.
 *
 * @example
 * ```ts
 * import tryBlocks from "try-blocks/unplugin";
 *
 * export default { plugins: [tryBlocks.vite()] };
 * ```
 */
const tryBlocks: UnpluginInstance<Options | undefined, false> = createUnplugin((options = {}) => {
  checkOptions(options);
  return {
    name: "try-blocks",
    // Before other transforms, which could down-level the generators or move their lines.
    enforce: "pre",
    transform: {
      filter: { id: { include: SCRIPT_FILES, exclude: DEPENDENCY_FILES } },
      handler(source, id) {
        const output = transform(source, id, options);
        return output && { code: output.toString(), map: mapOf(output, id) };
      },
    },
    // The loader that esbuild would have picked, which the build's own `loader` option can change.
    esbuild: { loader: "default" },
    vite: {
      // The dev server scans the source as written, and would reload on meeting the runtime later.
      config: ({ root = ".", optimizeDeps }) =>
        findPackage(PACKAGE_NAME, resolve(root)) && !optimizeDeps?.exclude?.includes(PACKAGE_NAME)
          ? { optimizeDeps: { include: [RUNTIME] } }
          : undefined,
    },
  };
});

export default tryBlocks;
