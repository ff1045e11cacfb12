import { readFileSync } from "node:fs";
import tryBlocks from "try-blocks/unplugin";

/** The plugin, failing on any block that it skips unless a comment above says "stays a generator". */
export function compileEveryBlock() {
  return tryBlocks.vite({
    onSkipped({ file, line, reason }) {
      if (readFileSync(file, "utf8").split("\n")[line - 2]?.includes("stays a generator")) return;
      throw new Error(`${file}:${line} was not compiled: ${reason}`);
    },
  });
}
