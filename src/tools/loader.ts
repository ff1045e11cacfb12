// "try-blocks/loader". The library never imports this.
import type { SourceMapPayload } from "node:module";
import { chainedMap } from "./compiler/chain-maps.js";
import { type SkippedBlock, checkOptions, describeSkipped } from "./compiler/options.js";
import { transform } from "./compiler/transform.js";
import { DEPENDENCY_FILES } from "./shared/scripts.js";

/** As much of webpack's loader context as Turbopack has too. */
interface LoaderContext {
  readonly resourcePath: string;
  getOptions(): { readonly runners?: readonly string[]; readonly reportSkipped?: boolean };
  emitWarning(warning: Error): void;
  callback(error: null, code: string, map?: unknown): void;
}

/**
 * The build plugin as a loader, for Turbopack. Its options are `runners` and `reportSkipped`.
 *
 * @example
 * ```ts
 * export default { turbopack: { rules: { "*.{js,jsx,ts,tsx}": { loaders: ["try-blocks/loader"] } } } };
 * ```
 */
export default function tryBlocksLoader(
  this: LoaderContext,
  source: string,
  map?: object | string | null,
): void {
  const { runners, reportSkipped, ...others } = this.getOptions();
  const [unknown] = Object.keys(others);
  if (unknown !== undefined)
    throw new TypeError(
      `try-blocks/loader has no option ${JSON.stringify(unknown)}. It has runners and reportSkipped.`,
    );
  const warn = (block: SkippedBlock): void => this.emitWarning(new Error(describeSkipped(block)));
  const options = { runners, onSkipped: reportSkipped ? warn : undefined };
  checkOptions(options);

  const file = this.resourcePath;
  const output = DEPENDENCY_FILES.test(file) ? undefined : transform(source, file, options);
  if (!output) return this.callback(null, source, map);
  const earlier: SourceMapPayload | undefined =
    typeof map === "string" ? JSON.parse(map) : (map ?? undefined);
  this.callback(null, output.toString(), chainedMap(output, file, earlier));
}
