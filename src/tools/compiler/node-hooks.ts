// Compiles a module as Node loads it. Options come from the environment, which both threads share.
import { readFileSync, writeSync } from "node:fs";
import type { LoadHook, SourceMapPayload } from "node:module";
import { fileURLToPath, pathToFileURL } from "node:url";
import { tryCatch } from "../../edges/try-catch.js";
import { chainedMap } from "./chain-maps.js";
import { type Options, describeSkipped } from "./options.js";
import { DEPENDENCY_FILES, SCRIPT_FILES } from "./scripts.js";
import { transform } from "./transform.js";

const options: Options = {
  runners: process.env["TRY_BLOCKS_RUNNERS"]?.match(/[^\s,]+/g) ?? [],
  // At once, since the console of the hooks' thread may not be flushed before the process ends.
  onSkipped: process.env["TRY_BLOCKS_REPORT_SKIPPED"]
    ? (block) => writeSync(2, `${describeSkipped(block)}\n`)
    : undefined,
};

/** `source` with its blocks compiled, and a source map in it. */
export function compileModule(source: string, file: string): string {
  const output =
    SCRIPT_FILES.test(file) && !DEPENDENCY_FILES.test(file)
      ? transform(source, file, options)
      : undefined;
  if (!output) return source;
  const map = JSON.stringify(
    chainedMap(output, pathToFileURL(file).href, earlierMap(source, file)),
  );
  return `${output.toString()}\n//# sourceMappingURL=data:application/json;base64,${Buffer.from(map).toString("base64")}`;
}

/** The map that tsx or tsc has left. A broken one is ignored, as Node ignores it. */
function earlierMap(source: string, file: string): SourceMapPayload | undefined {
  const link = /^\/\/# sourceMappingURL=(\S+)\s*$(?![^])/m.exec(source)?.[1];
  if (!link) return undefined;
  return tryCatch((): SourceMapPayload => {
    if (link.startsWith("data:"))
      return JSON.parse(Buffer.from(link.slice(link.indexOf(",") + 1), "base64").toString());
    const url = new URL(link, pathToFileURL(file));
    const map: SourceMapPayload = JSON.parse(readFileSync(url, "utf8"));
    return {
      ...map,
      sourceRoot: "",
      sources: map.sources.map((path) => new URL((map.sourceRoot ?? "") + path, url).href),
    };
  }).unwrapOr(undefined);
}

export const load: LoadHook = async (url, context, nextLoad) => {
  const loaded = await nextLoad(url, context);
  const { format, source } = loaded;
  if (!source || !url.startsWith("file:") || !/^(module|commonjs)/.test(format ?? ""))
    return loaded;
  const text = typeof source === "string" ? source : new TextDecoder().decode(source);
  return { ...loaded, source: compileModule(text, fileURLToPath(url)) };
};
