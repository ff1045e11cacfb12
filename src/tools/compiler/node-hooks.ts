// Compiles a module as Node loads it. Options come from the environment, which both threads share.
import { readFileSync, writeSync } from "node:fs";
import type { LoadFnOutput, LoadHook, SourceMapPayload } from "node:module";
import { fileURLToPath, pathToFileURL } from "node:url";
import { tryCatch } from "../../edges/try-catch.js";
import { isOwnScript } from "../shared/scripts.js";
import { chainedMap } from "./chain-maps.js";
import { type Options, type SkippedBlock, describeSkipped } from "./options.js";
import { transform } from "./transform.js";

const reported = new Set<string>();

/** Once, though a CommonJS file can pass two hooks. The hooks' thread may never flush its console. */
function report(block: SkippedBlock): void {
  const line = `${describeSkipped(block)}\n`;
  if (!reported.has(line)) writeSync(2, line);
  reported.add(line);
}

const options: Options = {
  runners: process.env["TRY_BLOCKS_RUNNERS"]?.match(/[^\s,]+/g) ?? [],
  onSkipped: process.env["TRY_BLOCKS_REPORT_SKIPPED"] ? report : undefined,
};

/** `source` with its blocks compiled, and a source map in it. */
export function compileModule(source: string, file: string): string {
  const output = isOwnScript(file) ? transform(source, file, options) : undefined;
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

/** What a load hook gives, given what the next one gave. */
export function compileLoaded(url: string, loaded: LoadFnOutput): LoadFnOutput {
  const { format, source } = loaded;
  if (!source || !url.startsWith("file:") || !/^(module|commonjs)/.test(format ?? ""))
    return loaded;
  const text = typeof source === "string" ? source : new TextDecoder().decode(source);
  const compiled = compileModule(text, fileURLToPath(url));
  return compiled === text ? loaded : { ...loaded, source: compiled };
}

// The hooks that `module.register` runs on a thread of its own.
export { importCompiler as initialize } from "../shared/dependencies.js";
export const load: LoadHook = async (url, context, nextLoad) =>
  compileLoaded(url, await nextLoad(url, context));
