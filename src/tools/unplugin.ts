// "try-blocks/unplugin". The library never imports this folder.
import type { UnpluginInstance } from "unplugin";
import { type Options, checkOptions } from "./compiler/options.js";
import { unplugin } from "./compiler/peers.js";
import { transform } from "./compiler/transform.js";

export type { Options, SkippedBlock } from "./compiler/options.js";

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
const tryBlocks: UnpluginInstance<Options | undefined, false> = unplugin.createUnplugin(
  (options = {}) => {
    checkOptions(options);
    return {
      name: "try-blocks",
      // Before other transforms, which could down-level the generators or move their lines.
      enforce: "pre",
      transform: {
        filter: { id: { include: /\.[cm]?[jt]sx?($|\?)/, exclude: /[\\/]node_modules[\\/]/ } },
        handler: (source, id) => transform(source, id, options),
      },
    };
  },
);

export default tryBlocks;
