// For the hosts that may come after another transform, and must map back through it themselves.
import { SourceMap, type SourceMapPayload } from "node:module";
import type { MagicString, SourceMapSegment } from "magic-string";
import { magicString } from "../shared/dependencies.js";
import { mapOf } from "./transform.js";

/** The map of `output`, to the sources of `earlier` if there is one, and else to `file`. */
export function chainedMap(
  output: MagicString,
  file: string,
  earlier: SourceMapPayload | undefined,
): object {
  if (!earlier) return mapOf(output, file);
  const lookup = new SourceMap(earlier);
  const mappings = output.generateDecodedMap({ hires: "boundary" }).mappings.map((segments) =>
    segments.flatMap(([column, , line = 0, from = 0]): SourceMapSegment[] => {
      const entry = lookup.findEntry(line, from);
      if (!("originalSource" in entry)) return [];
      return [
        [
          column,
          earlier.sources.indexOf(entry.originalSource),
          entry.originalLine,
          entry.originalColumn,
        ],
      ];
    }),
  );
  const encoded = new (magicString().SourceMap)({ sources: [], names: [], mappings });
  return { ...earlier, names: [], mappings: encoded.mappings };
}
