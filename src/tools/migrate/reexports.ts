// Removes a barrel file's exports of neverthrow's names, once its importers have ours.
import type { Node, Program } from "oxc-parser";
import { spelledBy } from "../shared/syntax.js";
import type { Reexports } from "./project.js";
import type { SourceFile } from "./source-file.js";

/** Gives the statements that it has dealt with. */
export function dropReexports(file: SourceFile, { body }: Program, names: Reexports): Node[] {
  return body.filter((node) => {
    if (node.type === "ExportAllDeclaration" && node.source.value === "neverthrow") {
      file.replace(node, emptied(node));
      return true;
    }
    if (node.type !== "ExportNamedDeclaration") return false;
    const kept = node.specifiers.filter(({ exported }) => !names.has(spelledBy(exported)));
    const [first, last] = [node.specifiers[0], node.specifiers.at(-1)];
    if (!first || !last || kept.length === node.specifiers.length) return false;
    if (kept.length === 0) file.replace(node, emptied(node));
    else
      file.replace(
        { start: first.start, end: last.end },
        kept.map((each) => file.textOf(each)).join(", "),
      );
    return true;
  });

  /** A file with no export left must stay a module, for whatever still has `export *` from it. */
  function emptied(node: Node): string {
    const isLastExport = body.findLast(({ type }) => type.startsWith("Export")) === node;
    const hasOwn = body.some((each) => "declaration" in each && each.declaration);
    return isLastExport && !hasOwn ? "export {};" : "";
  }
}
