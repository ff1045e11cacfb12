// Removes a barrel file's exports of neverthrow's names, once its importers have ours.
import type { Node, Program } from "oxc-parser";
import { spelledBy } from "../shared/syntax.js";
import type { MovingFile } from "./imports.js";

/** Gives the statements that it has dealt with. */
export function dropReexports(file: MovingFile, { body }: Program): Node[] {
  return body.filter((node) => {
    if (node.type === "ExportAllDeclaration" && node.source.value === "neverthrow") {
      remove(node);
      return true;
    }
    if (node.type !== "ExportNamedDeclaration") return false;
    const { source, specifiers, exportKind } = node;
    const kept = specifiers.filter(
      ({ exported }) => !file.module.reexports.has(spelledBy(exported)),
    );
    const [first, last] = [specifiers[0], specifiers.at(-1)];
    if (!first || !last || kept.length === specifiers.length) return false;
    const list = kept.map((each) => file.textOf(each)).join(", ");
    if (list) file.replace({ start: first.start, end: last.end }, list);
    else remove(node);
    const isType = exportKind === "type" || specifiers.every((it) => it.exportKind === "type");
    if (source && !isType && file.links.get(source.value)?.to?.runsCode)
      file.wrap(node, `import ${file.textOf(source)};${file.lineEnd}`);
    return true;
  });

  /** A file with no export left must stay a module, for whatever still has `export *` from it. */
  function remove(node: Node): void {
    const isLastExport = body.findLast(({ type }) => type.startsWith("Export")) === node;
    const hasOwn = body.some((each) => "declaration" in each && each.declaration);
    file.replace(node, isLastExport && !hasOwn ? "export {};" : "");
  }
}
