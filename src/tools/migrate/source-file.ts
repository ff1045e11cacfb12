// One file as it is being rewritten: its tree, its edits, and what to tell the user.
import type { MagicString } from "magic-string";
import type { Node, Program } from "oxc-parser";
import type { ScopeTrackerNode } from "oxc-walker";
import { Bindings } from "../shared/bindings.js";
import type { Range } from "../shared/code.js";
import { walker } from "../shared/dependencies.js";
import {
  type AnyFunction,
  type NodeOf,
  isFunction,
  leavesOf,
  memberName,
  unwrap,
} from "../shared/syntax.js";
import { lists } from "./collections.js";
import type { Note } from "./notes.js";

export type Call = NodeOf<"CallExpression" | "NewExpression">;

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
  /** By the node that declares a name, the places that have it. */
  readonly mentionsOf: (declared: Node | undefined) => Node[] = lists();
  /** By the start of each statement that follows no semicolon, the text that was last put in front of it. */
  private readonly prefixes = new Map<number, string>();
  private readonly keys = new Map<Node, unknown>();

  constructor(output: MagicString, program: Program, isTyped: boolean) {
    const text = output.original;
    [this.text, this.output, this.isTyped] = [text, output, isTyped];
    this.lineEnd = /\r\n?|\n/.exec(text)?.[0] ?? "\n";
    this.bindings = new Bindings(program);
    const functions: Node[] = [program];
    walker().walk(program, {
      enter: (node, _parent, { key, index }) => {
        this.keys.set(node, key);
        if (this.isVariable(node)) this.mentionsOf(this.bindingOf(node)?.node).push(node);
        const isLoose = index && text[(this.nodes.at(-1)?.end ?? 0) - 1] !== ";";
        if (node.type === "ExpressionStatement" && isLoose && text[node.start] !== "(")
          this.prefixes.set(node.start, "");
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

  /** Whether the type of its parent matches. */
  isIn(node: Node, types: RegExp): boolean {
    return types.test(this.parentOf(node)?.type ?? "");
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
    const source = receiverOf(node, /^(map|filter|slice)$/);
    if (source) return this.isArray(source);
    const type = this.typeOf(node);
    if (type)
      return /^(Readonly)?Array<|\]$/.test(this.textOf(type)) && !/Indexed|Union/.test(type.type);
    return unwrap(this.initOf(node) ?? node).type === "ArrayExpression";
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

  /** As `replace`, and it drops what was put around the range. */
  overwrite({ start, end }: Range, text: string): void {
    this.output.overwrite(start, end, text);
  }

  wrap({ start, end }: Range, before: string, after: string = ""): void {
    if (before && this.prefixes.has(start)) this.prefixes.set(start, before);
    this.output.prependRight(start, before).appendLeft(end, after);
  }

  /** A statement that now starts with `(` must not continue the one before it. */
  addSemicolons(): void {
    for (const [start, prefix] of this.prefixes)
      if (prefix.startsWith("(")) this.output.prependRight(start, ";");
  }

  /** Makes `node` fit to take a `.`, and adds `text` after it. */
  chain(node: Node, text: string): void {
    const isTight = /^(Identifier|(Call|Member|Parenthesized|This|New)Expression)$/.test(node.type);
    if (!isTight || (node.type === "NewExpression" && !this.textOf(node).endsWith(")")))
      this.wrap(node, "(", ")");
    this.wrap(node, "", text);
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

/** The object of the method that `node` calls, if the method's name matches. */
export function receiverOf(node: Node, name: RegExp): Node | undefined {
  if (node.type !== "CallExpression" || node.callee.type !== "MemberExpression") return undefined;
  return name.test(memberName(node.callee) ?? "") ? node.callee.object : undefined;
}
