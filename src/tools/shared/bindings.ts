// Follows each name in a file to its declaration.
import type { CallExpression, Node, Program } from "oxc-parser";
import type { ScopeTrackerNode } from "oxc-walker";
import type { Range } from "./code.js";
import { walker } from "./dependencies.js";
import { boundNames, isFunction } from "./syntax.js";

/** `"unsure"` is for a name that the scope tracker could have followed wrongly. A global has `undefined`. */
export type Binding = ScopeTrackerNode | "unsure" | undefined;

export class Bindings {
  readonly calls: CallExpression[] = [];
  /** Every name in the file, so that generated ones can differ. */
  readonly names = new Set<string>();
  private readonly declarations = new Map<Node, ScopeTrackerNode>();
  private readonly parents = new Map<Node, Node>();
  /** The names that are assigned, or declared a second time with `var`. */
  private readonly changed = new Set<string>();
  private readonly vars = new Set<string>();
  /** The names that one part of a merged `namespace` can declare for the others. */
  private readonly merged = new Set<string>();

  constructor(program: Program) {
    const { ScopeTracker, walk } = walker();
    const scopeTracker = new ScopeTracker({ preserveExitedScopes: true });
    // A first pass, so that a name is known before the line that declares it.
    walk(program, { scopeTracker });
    scopeTracker.freeze();
    walk(program, {
      scopeTracker,
      enter: (node, parent, { key }) => {
        if (parent) this.parents.set(node, parent);
        const mode = key === "typeName" ? "type" : "value";
        const declaration =
          node.type === "Identifier" && scopeTracker.getDeclaration(node.name, { mode });
        if (declaration) this.declarations.set(node, declaration);
        this.note(node, parent);
      },
    });
  }

  private note(node: Node, parent: Node | null): void {
    const addTo = (set: Set<string>, pattern: Node | null): void =>
      boundNames(pattern).forEach((name) => set.add(name));
    if (node.type === "Identifier" || node.type === "JSXIdentifier") this.names.add(node.name);
    if (node.type === "CallExpression") this.calls.push(node);
    if (
      node.type === "AssignmentExpression" ||
      node.type === "ForInStatement" ||
      node.type === "ForOfStatement"
    )
      addTo(this.changed, node.left);
    if (node.type === "UpdateExpression") addTo(this.changed, node.argument);
    if (node.type === "VariableDeclaration" && node.kind === "var")
      for (const name of boundNames(node))
        (this.vars.has(name) ? this.changed : this.vars).add(name);
    if (
      node.type === "ExportNamedDeclaration" &&
      parent?.type === "TSModuleBlock" &&
      node.declaration
    )
      addTo(this.merged, "id" in node.declaration ? node.declaration.id : node.declaration);
  }

  /** A `var` may have no value outside its own block, so there it is unsure, unless `isHoisted`. */
  of(node: Node, isHoisted: boolean = false): Binding {
    if (node.type !== "Identifier") return undefined;
    if (
      this.isInside(node, "WithStatement") ||
      (this.merged.has(node.name) && this.isInside(node, "TSModuleBlock"))
    )
      return "unsure";
    const declaration = this.declarations.get(node);
    if (declaration?.type !== "Variable") return declaration;
    const { variableNode } = declaration;
    const scope = this.scopeOf(variableNode, isHoisted && variableNode.kind === "var");
    return scope.start <= node.start && node.end <= scope.end ? declaration : "unsure";
  }

  parentOf(node: Node): Node | undefined {
    return this.parents.get(node);
  }

  isChanged(name: string): boolean {
    return this.changed.has(name);
  }

  /** The tracker takes a `switch`'s head, and a function's parameters, to see what its body declares. */
  private scopeOf(declaration: Node, isHoisted: boolean): Range {
    const parent = this.parents.get(declaration) ?? declaration;
    if (isHoisted && isFunction(parent)) return declaration;
    const isPassed = isHoisted
      ? !/^(Program|StaticBlock|TSModuleBlock)$/.test(parent.type)
      : parent.type === "ExportNamedDeclaration" || parent.type === "SwitchCase";
    if (isPassed) return this.scopeOf(parent, isHoisted);
    if (parent.type === "SwitchStatement")
      return { start: parent.discriminant.end, end: parent.end };
    return parent.type === "Program" ? { start: 0, end: Infinity } : parent;
  }

  private isInside(node: Node, type: Node["type"]): boolean {
    let ancestor = this.parents.get(node);
    while (ancestor && ancestor.type !== type) ancestor = this.parents.get(ancestor);
    return ancestor !== undefined;
  }
}
