// As much of ESLint's rule API as the rules use. oxlint has the same.
import type { Node } from "oxc-parser";
import type { NodeOf } from "../shared/syntax.js";

export type Range = [start: number, end: number];

/** Both linters give ESTree nodes, with a range and a parent. */
export type Located<Kind extends Node = Node> = Kind & {
  readonly range: Range;
  readonly parent: Located;
};

export interface Edit {
  readonly range: Range;
  readonly text: string;
}

export interface Suggestion {
  readonly desc: string;
  readonly fix: () => Edit;
}

interface Variable {
  readonly defs: readonly { readonly type: string; readonly node: Node }[];
  readonly references: readonly { readonly identifier: Node; isRead(): boolean }[];
}

interface Scope {
  readonly set: ReadonlyMap<string, Variable>;
  readonly upper: Scope | null;
}

export interface Context {
  readonly physicalFilename: string;
  readonly sourceCode: {
    readonly text: string;
    readonly ast: { readonly type: string };
    readonly parserServices?: unknown;
    getScope(node: Node): Scope;
  };
  readonly languageOptions?: { readonly parserOptions?: Readonly<Record<string, unknown>> };
  report(report: { node: Node; message: string; suggest?: Suggestion[] }): void;
}

export type Visitor = { [Type in Node["type"]]?: (node: NodeOf<Type>) => void };

/** Safe: a linter adds these to every node before it calls a rule. */
export function located<Kind extends Node>(node: Kind): Located<Kind> {
  return node as Located<Kind>;
}

/** A suggestion that rewrites the text of `node`. */
export function rewrite(
  context: Context,
  node: Node,
  desc: string,
  write: (text: string) => string,
): Suggestion {
  const { range } = located(node);
  return { desc, fix: () => ({ range, text: write(context.sourceCode.text.slice(...range)) }) };
}

/** `text`, in parentheses unless `node` can take a `.` or a prefix operator as it is. */
export function asOperand(node: Node, text: string): string {
  return ["CallExpression", "Identifier", "MemberExpression", "ThisExpression"].includes(node.type)
    ? text
    : `(${text})`;
}

/** The variable that `name` means at `node`. */
export function variableAt(context: Context, node: Node, name: string): Variable | undefined {
  let scope: Scope | null = context.sourceCode.getScope(node);
  while (scope && !scope.set.has(name)) scope = scope.upper;
  return scope?.set.get(name);
}

/** What a name is declared as in this file, or else `node` itself. */
export function writtenAs(context: Context, node: Node): Node {
  const declared = node.type === "Identifier" && variableAt(context, node, node.name)?.defs[0];
  // The declaration of a parameter is its function, which is not its value.
  if (!declared || declared.type === "Parameter") return node;
  return declared.node.type === "VariableDeclarator" ? (declared.node.init ?? node) : declared.node;
}

/** Each place that reads the variable which `name` refers to. */
export function readsOf(context: Context, name: NodeOf<"Identifier">): Node[] {
  const references = variableAt(context, name, name.name)?.references ?? [];
  return references.filter((each) => each.isRead()).map(({ identifier }) => identifier);
}

/** One visitor that calls each of these. */
export function together(...visitors: Visitor[]): Visitor {
  const types = new Set(visitors.flatMap((visitor) => Object.keys(visitor)));
  const visit = (node: Node): void => {
    // Safe: each is called with a node of its own type.
    for (const visitor of visitors) visitor[node.type]?.(node as never);
  };
  return Object.fromEntries([...types].map((type) => [type, visit]));
}
