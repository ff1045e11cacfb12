// One file as it is being rewritten: its tree, its edits, and what to tell the user.
import type { MagicString } from "magic-string";
import type { Node, ParseResult, Program } from "oxc-parser";
import type { ScopeTrackerNode } from "oxc-walker";
import { Err, Ok, type Result } from "../../families/result.js";
import { Bindings } from "../shared/bindings.js";
import type { Range } from "../shared/code.js";
import { magicString, walker } from "../shared/dependencies.js";
import { lineCounter, parseScript } from "../shared/scripts.js";
import {
  type AnyFunction,
  type NodeOf,
  isFunction,
  leavesOf,
  memberName,
  unwrap,
} from "../shared/syntax.js";
import { lists } from "./collections.js";

export type Call = NodeOf<"CallExpression" | "NewExpression">;

export interface Note {
  readonly position: number;
  readonly text: string;
}

export function parse(text: string, path: string): Result<ParseResult, string> {
  const parsed = parseScript(text, path);
  const [error] = parsed.errors;
  if (!error) return Ok(parsed);
  const line = lineCounter(text)(error.labels[0]?.start ?? text.length);
  return Err(`does not parse, at line ${line}: ${error.message}`);
}

/** The fields that hold a name which is no variable's. */
const NAMING_KEYS = /^(property|key|label|imported|exported|qualifier)$/;

export class SourceFile {
  readonly text: string;
  readonly isTyped: boolean;
  readonly lineEnd: string;
  readonly output: MagicString;
  readonly bindings: Bindings;
  /** Inner nodes first, so that an outer edit wraps an inner one. */
  readonly nodes: Node[] = [];
  readonly notes: Note[] = [];
  /** The nodes of a function that are in no other inside it. */
  readonly ownNodesOf: (owner: Node) => Node[] = lists();
  private readonly keys = new Map<Node, unknown>();
  /** The text that was last put in front of each position. */
  private readonly prefixes = new Map<number, string>();

  constructor(text: string, program: Program, isTyped: boolean) {
    this.text = text;
    this.isTyped = isTyped;
    this.lineEnd = /\r\n?|\n/.exec(text)?.[0] ?? "\n";
    this.output = new (magicString().MagicString)(text);
    this.bindings = new Bindings(program);
    const functions: Node[] = [program];
    walker().walk(program, {
      enter: (node, _parent, { key }) => {
        this.keys.set(node, key);
        if (isFunction(node)) functions.push(node);
      },
      leave: (node) => {
        this.nodes.push(node);
        if (isFunction(node)) functions.pop();
        this.ownNodesOf(functions.at(-1) ?? program).push(node);
      },
    });
  }

  parentOf(node: Node): Node | undefined {
    return this.bindings.parentOf(node);
  }

  /** What takes the value of `node`, past any parentheses and `? :`. */
  userOf(node: Node): Node | undefined {
    return this.ancestorsOf(node).find(({ type }) => !/^(Conditional|Parenthesized)/.test(type));
  }

  /** The expressions that a function returns. */
  returnedBy(owner: AnyFunction): Node[] {
    if (owner.body && owner.body.type !== "BlockStatement") return leavesOf(owner.body);
    return this.ownNodesOf(owner).flatMap((node) =>
      node.type === "ReturnStatement" && node.argument ? leavesOf(node.argument) : [],
    );
  }

  /** Whether `node` names a variable or a type, and not a member of something. */
  isVariable(node: Node): node is NodeOf<"Identifier"> {
    const [parent, key] = [this.parentOf(node), this.keyOf(node)];
    if (node.type !== "Identifier" || !parent) return false;
    if ("computed" in parent && parent.computed) return true;
    return !NAMING_KEYS.test(key) && !(parent.type === "TSQualifiedName" && key === "right");
  }

  /** The declaration of the variable `node`, if that is certain. */
  bindingOf(node: Node): ScopeTrackerNode | undefined {
    const binding = this.bindings.of(node, true);
    return binding === "unsure" ? undefined : binding;
  }

  /** What the variable `node` is declared with, if it is never assigned. */
  initOf(node: Node): Node | undefined {
    const binding = this.bindingOf(node);
    if (!binding || this.bindings.isChanged(this.textOf(node))) return undefined;
    if (binding.type === "Function") return binding.node;
    const declarator = this.ancestorsOf(binding.node).find((each) => "init" in each);
    return (binding.type === "Variable" && declarator?.init) || undefined;
  }

  /** The type that the variable `node` is annotated with. */
  typeOf(node: Node): Node | undefined {
    const declared = this.bindingOf(node)?.node;
    return declared?.type === "Identifier" ? declared.typeAnnotation?.typeAnnotation : undefined;
  }

  /** Whether the syntax shows `node` to be an array, which is neither a result nor a promise. */
  isArray(node: Node): boolean {
    const value = unwrap(this.initOf(node) ?? node);
    const callee =
      value.type === "CallExpression" && value.start <= node.start ? value.callee : undefined;
    if (
      callee?.type === "MemberExpression" &&
      /^(map|filter|slice|flatMap)$/.test(memberName(callee) ?? "")
    )
      return this.isArray(callee.object);
    const type = this.typeOf(node);
    if (type)
      return (
        /^(TSArrayType|TSTupleType)$/.test(type.type) ||
        /^(readonly |(Readonly)?Array<)/.test(this.textOf(type))
      );
    return value.type === "ArrayExpression";
  }

  /** The function that `node` is, or that it names in this file. */
  functionOf(node: Node): AnyFunction | undefined {
    const found = unwrap(this.initOf(unwrap(node)) ?? node);
    return isFunction(found) ? found : undefined;
  }

  /** The field of its parent that holds `node`. */
  keyOf(node: Node): string {
    return String(this.keys.get(node));
  }

  ancestorsOf(node: Node): Node[] {
    const ancestors: Node[] = [];
    for (let next = this.parentOf(node); next; next = this.parentOf(next)) ancestors.push(next);
    return ancestors;
  }

  /** The call of which `node` is the callee, unless it spreads its arguments. */
  callOf(node: Node): Call | undefined {
    const parent = this.parentOf(node);
    const isCall = parent?.type === "CallExpression" || parent?.type === "NewExpression";
    return isCall &&
      parent.callee === node &&
      parent.arguments.every(({ type }) => type !== "SpreadElement")
      ? parent
      : undefined;
  }

  textOf({ start, end }: Range): string {
    return this.text.slice(start, end);
  }

  /** The text of a range, with the edits made so far. */
  editedOf({ start, end }: Range): string {
    return this.output.slice(start, end);
  }

  replace({ start, end }: Range, text: string): void {
    if (start < end) this.output.update(start, end, text);
    else this.output.appendLeft(start, text);
  }

  wrap({ start, end }: Range, before: string, after: string = ""): void {
    if (before) this.prefixes.set(start, before);
    this.output.prependRight(start, before).appendLeft(end, after);
  }

  /** The edited text. A statement that now starts with `(` must not continue the one before it. */
  finish(): string {
    for (const node of this.nodes) {
      const list: unknown =
        node.type === "SwitchCase" ? node.consequent : "body" in node && node.body;
      const statements: Node[] = Array.isArray(list) ? list : [];
      for (const [index, next] of statements.slice(1).entries()) {
        const isLoose =
          this.text[(statements[index]?.end ?? 0) - 1] !== ";" &&
          next.type === "ExpressionStatement";
        if (
          isLoose &&
          this.text[next.start] !== "(" &&
          this.prefixes.get(next.start)?.startsWith("(")
        )
          this.wrap(next, ";");
      }
    }
    return this.output.toString();
  }

  /** Makes `node` fit to take a `.`, and adds `text` after it. */
  chain(node: Node, text: string): void {
    const isTight = /^(Identifier|(Call|Member|Parenthesized|This|New)Expression)$/.test(node.type);
    if (isTight && (node.type !== "NewExpression" || this.textOf(node).endsWith(")")))
      this.wrap(node, "", text);
    else this.wrap(node, "(", `)${text}`);
  }

  note({ start }: Range, text: string): void {
    this.notes.push({ position: start, text });
  }
}

export function holds(outer: Range, inner: Range): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}

/** Whether this is `a` or `a.b.c`, which can be read again at no cost. */
export function isPath(node: Node): boolean {
  if (node.type === "MemberExpression")
    return !node.computed && !node.optional && isPath(node.object);
  return node.type === "Identifier" || node.type === "ThisExpression";
}

/** For each position in the text as it was, the nearest one in the edited text. */
export function positionsAfter(output: MagicString): (position: number) => number {
  const lineStarts = (text: string): number[] =>
    [-1, ...[...text.matchAll(/\n/g)].map(({ index }) => index)].map((index) => index + 1);
  const [before, after] = [lineStarts(output.original), lineStarts(output.toString())];
  const pieces = output.generateDecodedMap().mappings.flatMap((segments, line) =>
    segments.map(([column, , oldLine = 0, oldColumn = 0]) => ({
      from: (before[oldLine] ?? 0) + oldColumn,
      to: (after[line] ?? 0) + column,
    })),
  );
  return (position) => {
    const index = pieces.findLastIndex(({ from }) => from <= position);
    const { from, to } = pieces[index] ?? { from: 0, to: 0 };
    return Math.min(to + position - from, pieces[index + 1]?.to ?? Infinity);
  };
}
