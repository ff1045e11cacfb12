// Questions about the syntax tree.
import type { Function as FunctionNode, Node } from "oxc-parser";
import { walker } from "./dependencies.js";

/** Thrown for a block that cannot be proved safe to compile. */
export class Unsupported extends Error {}

const WRAPPERS = [
  "ParenthesizedExpression",
  "TSAsExpression",
  "TSSatisfiesExpression",
  "TSNonNullExpression",
  "TSTypeAssertion",
  "TSInstantiationExpression",
] as const;

/** Whether this is parentheses or a type assertion, which do nothing at run time. */
export function isWrapper(node: Node): node is Extract<Node, { type: (typeof WRAPPERS)[number] }> {
  return WRAPPERS.some((type) => type === node.type);
}

export function unwrap(node: Node): Node {
  return isWrapper(node) ? unwrap(node.expression) : node;
}

export type NodeOf<Type extends Node["type"]> = Extract<Node, { type: Type }>;
export type AnyFunction = FunctionNode | NodeOf<"ArrowFunctionExpression">;

export function isFunction(node: Node): node is AnyFunction {
  const { type } = node;
  return (
    type === "FunctionExpression" ||
    type === "FunctionDeclaration" ||
    type === "ArrowFunctionExpression"
  );
}

/** The `name` in `object.name`, or in the type `Namespace.name`. */
export function memberName(node: Node | undefined): string | undefined {
  if (node?.type === "TSQualifiedName") return node.right.name;
  return node?.type === "MemberExpression" && !node.computed && node.property.type === "Identifier"
    ? node.property.name
    : undefined;
}

/** The name in an import or an export, which may be written as a string. */
export function spelledBy(name: NodeOf<"ExportSpecifier">["exported"]): string {
  return name.type === "Identifier" ? name.name : name.value;
}

/** The branches of a conditional, at any depth, or else `node` itself. The one that runs is its value. */
export function leavesOf(node: Node): Node[] {
  if (node.type === "ParenthesizedExpression") return leavesOf(node.expression);
  return node.type === "ConditionalExpression"
    ? [node.consequent, node.alternate].flatMap(leavesOf)
    : [node];
}

/** Whether `root` reads a variable with one of these names, in any scope. */
export function mentions(root: Node, names: readonly string[]): boolean {
  let isFound = false;
  walker().walk(root, {
    enter(node, parent) {
      isFound ||=
        node.type === "Identifier" &&
        names.includes(node.name) &&
        walker().isReferenceIdentifier(node, parent);
    },
  });
  return isFound;
}

/** The names that a binding pattern declares. */
export function boundNames(pattern: Node | null): string[] {
  switch (pattern?.type) {
    case "Identifier":
      return [pattern.name];
    case "AssignmentPattern":
      return boundNames(pattern.left);
    case "RestElement":
      return boundNames(pattern.argument);
    case "Property":
      return boundNames(pattern.value);
    case "ArrayPattern":
      return pattern.elements.flatMap(boundNames);
    case "ObjectPattern":
      return pattern.properties.flatMap(boundNames);
    case "VariableDeclaration":
      return pattern.declarations.flatMap(({ id }) => boundNames(id));
    default:
      return [];
  }
}

/** What one function holds, not counting the functions inside it. */
export interface Survey {
  /** Each `yield*`, and every node around one. */
  readonly yielding: ReadonlySet<Node>;
  /** Each `return`, and every node around one. */
  readonly returning: ReadonlySet<Node>;
  /** Whether any code can run between a `return` and the function's end. */
  readonly hasCleanup: boolean;
}

export function survey(body: Node): Survey {
  const [yielding, returning] = [new Set<Node>(), new Set<Node>()];
  let hasCleanup = false;
  walker().walk(body, {
    enter(node) {
      if (isFunction(node)) this.skip();
      if (node.type === "YieldExpression") {
        if (!node.delegate) throw new Unsupported("it has a yield without a star");
        yielding.add(node);
      }
      if (node.type === "ReturnStatement") returning.add(node);
      hasCleanup ||=
        node.type === "TryStatement" ||
        node.type === "ForOfStatement" ||
        (node.type === "VariableDeclaration" && node.kind.endsWith("using"));
    },
    leave(node, parent) {
      if (parent && yielding.has(node)) yielding.add(parent);
      if (parent && returning.has(node)) returning.add(parent);
    },
  });
  return { yielding, returning, hasCleanup };
}

/** Where code can go at the start of a body: after its directives, such as "use server". */
export function afterDirectives(statements: readonly Node[], otherwise: number): number {
  return (
    statements.findLast((node) => node.type === "ExpressionStatement" && node.directive)?.end ??
    otherwise
  );
}
