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

/** As much of Vitest as the plugin reads. */
interface Vitest {
  readonly config: { readonly coverage: { readonly enabled: boolean } };
}

interface ViteHooks extends Pick<VitePlugin, "config"> {
  configureVitest(context: { readonly vitest: Vitest }): void;
}

/** What unplugin and Vite both take, and what only Vite does. */
type Hooks = Pick<UnpluginOptions & VitePlugin, "name" | "enforce" | "transform"> & {
  readonly vite: ViteHooks;
};

/**
 * vue-loader asks for a component's script under this query, and reads the whole file again to answer it.
 * Vite's own request ends in the script's extension, and holds the script alone.
 */
const VUE_SCRIPT = /(?<=\.vue)\?vue&type=script(?!.*&lang\.\w+$).*/;

function hooksFor(options: Options = {}): Hooks {
  checkOptions(options);
  let vitest: Vitest | undefined;
  return {
    name: PACKAGE_NAME,
    // Before other transforms, which could down-level the generators or move their lines.
    enforce: "pre",
    transform: {
      filter: { id: { include: [SCRIPT_FILES, VUE_SCRIPT], exclude: DEPENDENCY_FILES } },
      handler(source: string, request: string) {
        const id = request.replace(VUE_SCRIPT, "");
        // Vite before 6.3 ignores the filter. Coverage would count the branches of compiled code.
        if (!isOwnScript(id) || vitest?.config.coverage.enabled) return undefined;
        // The request for the component itself has given the reports.
        const own = id === request ? options : { runners: options.runners };
        const output = transform(source, id, own);
        return output && { code: output.toString(), map: mapOf(output, id) };
      },
    },
    vite: {
      async config({ root = ".", optimizeDeps }) {
        await importCompiler([resolve(root)]);
        // The dev server scans the source as written, and would reload on meeting the runtime later.
        return findPackage(PACKAGE_NAME, resolve(root)) &&
          !optimizeDeps?.exclude?.includes(PACKAGE_NAME)
          ? { optimizeDeps: { include: [RUNTIME] } }
          : undefined;
      },
      configureVitest(context) {
        vitest = context.vitest;
      },
    },
  };
}

const raw = (options?: Options): UnpluginOptions => ({
  ...hooksFor(options),
  // The loader that esbuild would have picked, which the build's own `loader` option can change.
  esbuild: { loader: "default" },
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
  vite(options) {
    const { vite, ...hooks } = hooksFor(options);
    return { ...hooks, ...vite };
  },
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
