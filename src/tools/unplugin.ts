// "try-blocks/unplugin". The library never imports this.
import { resolve } from "node:path";
import type { UnpluginInstance, UnpluginOptions, VitePlugin } from "unplugin";
import { type Options, checkOptions } from "./compiler/options.js";
import { RUNTIME, mapOf, transform } from "./compiler/transform.js";
import { COMPILER, entriesOf, importCompiler, unplugin } from "./shared/dependencies.js";
import { PACKAGE_NAME, findPackage } from "./shared/packages.js";
import { DEPENDENCY_FILES, SCRIPT_FILES, isOwnScript } from "./shared/scripts.js";

export type { Options, SkippedBlock } from "./compiler/options.js";

type Instance = UnpluginInstance<Options | undefined, false>;

// Now, so that all that is missing is named at once, before a build starts.
entriesOf(["unplugin", ...COMPILER]);

/** What unplugin and Vite both take. */
type Hooks = Pick<UnpluginOptions & VitePlugin, "name" | "enforce" | "transform">;

function hooksFor(options: Options = {}): Hooks {
  checkOptions(options);
  return {
    name: PACKAGE_NAME,
    // Before other transforms, which could down-level the generators or move their lines.
    enforce: "pre",
    transform: {
      filter: { id: { include: SCRIPT_FILES, exclude: DEPENDENCY_FILES } },
      handler(source: string, id: string) {
        // Vite before 6.3 ignores the filter.
        const output = isOwnScript(id) ? transform(source, id, options) : undefined;
        return output && { code: output.toString(), map: mapOf(output, id) };
      },
    },
  };
}

const viteHooks: Pick<VitePlugin, "config"> = {
  async config({ root = ".", optimizeDeps }) {
    await importCompiler([resolve(root)]);
    // The dev server scans the source as written, and would reload on meeting the runtime later.
    return findPackage(PACKAGE_NAME, resolve(root)) &&
      !optimizeDeps?.exclude?.includes(PACKAGE_NAME)
      ? { optimizeDeps: { include: [RUNTIME] } }
      : undefined;
  },
};

const raw = (options?: Options): UnpluginOptions => ({
  ...hooksFor(options),
  // The loader that esbuild would have picked, which the build's own `loader` option can change.
  esbuild: { loader: "default" },
  vite: viteHooks,
});

/** Loads unplugin only when it is called. */
function adapter<Host extends Exclude<keyof Instance, "raw">>(host: Host): Instance[Host] {
  // Safe: it is that host's function, one call later.
  return ((options) => unplugin().createUnplugin(raw)[host](options)) as Instance[Host];
}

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
const tryBlocks: UnpluginInstance<Options | undefined, false> = {
  raw,
  // It goes without unplugin, and imports the other packages. Vitest loads its projects' configs
  // together, and `require` fails on a package that another of them is still importing.
  vite: (options) => ({ ...hooksFor(options), ...viteHooks }),
  bun: adapter("bun"),
  esbuild: adapter("esbuild"),
  farm: adapter("farm"),
  rolldown: adapter("rolldown"),
  rollup: adapter("rollup"),
  rsbuild: adapter("rsbuild"),
  rspack: adapter("rspack"),
  unloader: adapter("unloader"),
  webpack: adapter("webpack"),
};

export default tryBlocks;
