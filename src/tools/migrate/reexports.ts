// Removes a barrel file's exports of neverthrow's names, once its importers have ours.
import type { Node, Program } from "oxc-parser";
import { spelledBy } from "../shared/syntax.js";
import type { Job } from "./rewrite.js";
import type { SourceFile } from "./source-file.js";

/** Gives the statements that it has dealt with. */
export function dropReexports(file: SourceFile, { body }: Program, { project, path }: Job): Node[] {
  const names = project.reexportsIn(path);
  return body.filter((node) => {
    if (node.type === "ExportAllDeclaration" && node.source.value === "neverthrow") {
      file.replace(node, emptied(node));
      return true;
    }
    if (node.type !== "ExportNamedDeclaration") return false;
    const { source, specifiers, exportKind } = node;
    const kept = specifiers.filter(({ exported }) => !names.has(spelledBy(exported)));
    const [first, last] = [specifiers[0], specifiers.at(-1)];
    if (!first || !last || kept.length === specifiers.length) return false;
    const list = kept.map((each) => file.textOf(each)).join(", ");
    if (list) file.replace({ start: first.start, end: last.end }, list);
    else file.replace(node, emptied(node));
    if (source && exportKind !== "type" && project.runsCode(path, source.value))
      file.wrap(node, `import ${file.textOf(source)};${file.lineEnd}`);
    return true;
  });

  /** A file with no export left must stay a module, for whatever still has `export *` from it. */
  function emptied(node: Node): string {
    const isLastExport = body.findLast(({ type }) => type.startsWith("Export")) === node;
    const hasOwn = body.some((each) => "declaration" in each && each.declaration);
    return isLastExport && !hasOwn ? "export {};" : "";
  }
}
