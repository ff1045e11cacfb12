// From a file that uses neverthrow to the same file on try-blocks.
import type { Node, ParseResult } from "oxc-parser";
import { tryCatch } from "../../edges/try-catch.js";
import { magicString } from "../shared/dependencies.js";
import { scriptsIn } from "../shared/scripts.js";
import { type NodeOf, memberName } from "../shared/syntax.js";
import { rewriteUse } from "./exports.js";
import { flowFrom, isFromMovedCode } from "./flow.js";
import { MovingFile } from "./imports.js";
import { METHODS, moveTypeArguments, rewriteMethod } from "./methods.js";
import { FACTS, LEFT, type Note } from "./notes.js";
import { type Link, type Module, isMoved, takesNeverthrow } from "./project.js";
import { dropReexports } from "./reexports.js";
import { parse, wordsIn } from "./references.js";
import { claimedBySafeTry, noteOtherRunners } from "./safe-try.js";
import { holds } from "./source-file.js";

export interface Outcome {
  readonly module: Module;
  readonly text: string;
  readonly sites: number;
  /** At positions in the text as it was. */
  readonly notes: readonly Note[];
  readonly positionAfter: (position: number) => number;
  /** The exports that still give neverthrow's values. */
  readonly leftExports?: readonly string[];
  /** Why the whole file is left as it is. */
  readonly problem?: string;
}

export function unchanged(module: Module, note?: string, position = 0): Outcome {
  const notes = note ? [{ position, text: note }] : [];
  return { module, text: module.text, sites: 0, notes, positionAfter: (it) => it };
}

export function migrateSource(module: Module): Outcome {
  const { text, real, links } = module;
  const failed = (problem: string): Outcome => ({ ...unchanged(module), problem });
  const scripts = scriptsIn(text, real);
  const isOutside = ({ position }: Link): boolean =>
    !scripts.some((it) => it.start <= position && position < it.text.length);
  const stray = links.filter(takesNeverthrow).find(isOutside);
  if (stray) return unchanged(module, LEFT.markup, stray.position);
  let output = new (magicString().MagicString)(text);
  let [sites, notes, leftExports]: [number, Note[], string[]] = [0, [], []];
  for (const script of scripts) {
    const parsed = parse(script, real);
    if (!parsed.ok) return failed(`It ${parsed.error}`);
    const start = (): MovingFile =>
      new MovingFile(output.clone(), parsed.value.program, script.language !== "jsx", module);
    // A very long expression overflows the stack.
    const rewritten = tryCatch(() => rewrite(start, parsed.value), { only: RangeError });
    if (!rewritten.ok) return failed("It has an expression that is nested too deeply.");
    const [file, count, exports] = rewritten.value;
    const outside = text.slice(0, script.start) + text.slice(script.text.length);
    const called = outside.match(/(?<![.\w$])[\w$]+(?=[(.<])/g) ?? [];
    if (called.some((it) => file.theirs.has(it)) || wordsIn(outside).some((it) => METHODS.has(it)))
      return unchanged(module, LEFT.markup, script.start);
    output = file.output;
    sites += count;
    [notes, leftExports] = [notes.concat(file.notes), [...leftExports, ...exports]];
  }
  const after = output.toString();
  for (const script of scriptsIn(after, real)) {
    const parsed = parse(script, real);
    if (!parsed.ok) return failed(`Migrate it by hand, since its rewritten form ${parsed.error}`);
  }
  function positionAfter(position: number): number {
    // No slice can start inside what was replaced.
    for (; ; position--) {
      const rest = tryCatch(() => output.slice(position));
      if (rest.ok) return after.length - rest.value.length;
    }
  }
  return { module, text: after, sites, notes, leftExports, positionAfter };
}

/**
 * Gives the script, the number of its sites that moved, and its exports that are left. `left` has the sites that
 * cannot be rewritten and whose values are neverthrow's, each with its note. `reserved` names are not free for ours.
 */
function rewrite(
  start: () => MovingFile,
  parsed: ParseResult,
  left = new Map<Node, string>(),
  reserved: readonly string[] = [],
): [MovingFile, number, Iterable<string>] {
  const [file, known] = [start(), left.size];
  for (const name of reserved) file.taken.add(name);
  const { keepsExports } = file.module;
  const dropped = keepsExports ? [] : dropReexports(file, parsed.program);
  for (const node of dropped) file.note(node, FACTS.removed);
  const flow = flowFrom(file, left.keys());
  const claimed = new Set(claimedBySafeTry(file));
  /** The regions that a site which is left holds back. */
  const held = new Set<Node>();
  let sites = dropped.length;

  for (const node of file.nodes) {
    // A call is rewritten once its arguments have been, and a type once its own have.
    const named =
      "callee" in node ? node.callee : node.type === "TSTypeReference" ? node.typeName : node;
    const isOwnTurn = named !== node || !/^(callee|typeName)$/.test(file.keyOf(node));
    if (!isOwnTurn || dropped.some((each) => holds(each, node))) continue;
    const use = file.uses.get(named);
    const region = flow.regionOf(node);
    if (region) {
      if (use) file.kept.add(use.specifier);
      if (use || METHODS.has(memberName(named) ?? "")) held.add(region);
    } else if (claimed.has(named)) {
      if (use) sites++;
    } else if (use && keepsExports && file.isIn(named, /^ExportSpecifier/)) {
      // Ours would hand other files a function whose type arguments differ.
      file.note(named, keepsExports);
      file.kept.add(use.specifier);
    } else if (use) {
      const reason = rewriteUse(file, use);
      if (reason) left.set(named, reason);
      else sites++;
    } else if (named.type === "MemberExpression") {
      if (rewriteMember(file, named, left)) sites++;
    } else if (node.type === "Literal" && node.value === "neverthrow") {
      if (keepsExports && file.isIn(node, /^Export/)) file.note(node, keepsExports);
      else if (!file.isIn(node, /^ImportDeclaration/)) left.set(node, LEFT.mention);
    }
  }
  for (const [node, reason] of left) {
    file.note(node, reason);
    held.delete(flow.regionOf(node) ?? node);
  }
  for (const region of held) file.note(region, LEFT.flow);
  noteOtherRunners(file);
  // In JavaScript, a JSDoc comment may be all that uses an import.
  for (const comment of file.isTyped ? [] : parsed.comments)
    for (const word of wordsIn(comment.value.match(/@\w+\s*\{.*\}/g)?.join() ?? "")) {
      const [specifier] = file.theirs.get(word) ?? [];
      if (!specifier) continue;
      file.kept.add(specifier);
      file.note(comment, LEFT.comment);
    }

  if (left.size > known) return rewrite(start, parsed, left, reserved);
  const clashes = file.clashes();
  if (clashes.length > 0) return rewrite(start, parsed, left, [...reserved, ...clashes]);
  file.writeImports(parsed);
  file.addSemicolons();
  return [file, sites, flow.exports];
}

/** Rewrites a method if its object is a result that moves, and tells whether it did. */
function rewriteMember(
  file: MovingFile,
  member: NodeOf<"MemberExpression">,
  left: Map<Node, string>,
): boolean {
  const { module } = file;
  const { project } = module;
  const method = memberName(member) ?? "";
  if (!METHODS.has(method)) {
    if (!file.callOf(member)?.typeArguments) return false;
    // Without neverthrow's names in the file, a `map` is an array's unless an import says otherwise.
    const moves =
      isFromMovedCode(file, file.typeOf(member.object) ?? member.object) ??
      (method !== "map" && isMoved(module));
    return (moves || file.theirs.size > 0) && moveTypeArguments(file, member);
  }
  const isForeign = isFromMovedCode(file, member.object) === false;
  // Other libraries have an `asyncMap`, so a dependency on neverthrow does not settle it.
  const isCommon = method === "asyncMap";
  const moves = isCommon ? module.isReached : project.hasMovedValues(module);
  if (!isForeign && moves && !project.ownMethods.has(method)) return rewriteMethod(file, member);
  if (isForeign && !isCommon && !method.includes("nwrap")) left.set(member.property, LEFT.method);
  else file.note(member.property, LEFT.method);
  return false;
}
