// Follows values: back to the import that they come from, and on from a site that is left.
import type { Node } from "oxc-parser";
import { PACKAGE_NAME } from "../shared/packages.js";
import { isFunction, isWrapper, memberName, spelledBy } from "../shared/syntax.js";
import { type Imports, importedBy } from "./imports.js";
import { type SourceFile, holds } from "./source-file.js";

/** The module whose export `node` is made from, unless that is either library's. */
export function importBehind(file: SourceFile, imports: Imports, node: Node): string | undefined {
  // A set, since variables can be declared with each other.
  const steps = new Set([node]);
  for (const step of steps) {
    if (imports.uses.has(step)) break;
    const binding = file.bindingOf(step);
    if (binding?.type === "Import") {
      const { value } = binding.importNode.source;
      return value === PACKAGE_NAME ? undefined : value;
    }
    if (step.type === "ImportExpression") return file.textOf(step.source).slice(1, -1);
    if (step.type === "MemberExpression") steps.add(step.object);
    else if (step.type === "AwaitExpression") steps.add(step.argument);
    else if ("callee" in step) steps.add(step.callee);
    else if (isWrapper(step) || step.type === "ChainExpression") steps.add(step.expression);
    else steps.add(file.initOf(step) ?? step);
  }
  return undefined;
}

/** Where `file` uses an export that another file has left. */
export function usesOfLeftExports(
  file: SourceFile,
  isLeft: (specifier: string, name: string) => boolean,
): Node[] {
  return file.nodes.filter((node) => {
    const binding = file.isVariable(node) ? file.bindingOf(node) : undefined;
    if (binding?.type !== "Import" || file.parentOf(node) === binding.node) return false;
    const name = importedBy(binding.node) ?? memberName(file.parentOf(node));
    return name !== undefined && isLeft(binding.importNode.source.value, name);
  });
}

export interface Flow {
  /** The outermost code around `node` that must stay on neverthrow. */
  regionOf(node: Node): Node | undefined;
  /** The exports that such code declares. */
  readonly exports: readonly string[];
}

/**
 * What takes a value from these sites: the whole expression around each, the function that returns
 * or yields that, and every use of a variable or a member that holds it. What such code names in this
 * file stays too if it uses neverthrow, since it may be given that value or be joined with it.
 */
export function flowFrom(file: SourceFile, sites: readonly Node[], uses: readonly Node[]): Flow {
  const regions = new Set<Node>();
  const exports = new Set<string>();
  const pending = new Set(sites);
  for (const site of pending) {
    const path = [site, ...file.ancestorsOf(site)];
    const region = wholeAround(file, site);
    if (region.type === "ExportSpecifier") exports.add(spelledBy(region.exported));
    if (region.type === "ExportSpecifier" || regions.has(region)) continue;
    regions.add(region);
    const owner = file.ancestorsOf(region).find(isFunction);
    const isYielded = path
      .slice(0, path.indexOf(region) + 1)
      .some(({ type }) => type === "YieldExpression");
    if (owner && (isYielded || file.parentOf(region)?.type === "ReturnStatement"))
      pending.add(owner);

    const holder =
      "id" in region ? region.id : region.type === "AssignmentExpression" ? region.left : undefined;
    const member = "key" in region ? file.textOf(region.key) : memberName(holder ?? undefined);
    const variables = file.nodes.filter((node) => file.isVariable(node) && holds(region, node));
    for (const binding of new Set(variables.map((node) => file.bindingOf(node)))) {
      if (binding?.type !== "Variable" && binding?.type !== "Function") continue;
      const declaration = wholeAround(file, binding.node);
      if (uses.some((use) => holds(declaration, use))) pending.add(declaration);
    }
    const names = variables.filter((node) => holder && !member && holds(holder, node));
    const bindings = names.flatMap((name) => file.bindingOf(name) ?? []);
    for (const node of file.nodes) {
      // A field that is only assigned may have as common a name as `value`.
      const isMember =
        node.type === "MemberExpression" &&
        ("key" in region || node.object.type === "ThisExpression");
      const binding = file.isVariable(node) && file.bindingOf(node);
      if (
        isMember ? file.textOf(node.property) === member : bindings.some((each) => each === binding)
      )
        pending.add(node);
    }
    const exported = owner ? undefined : path.find(({ type }) => type.startsWith("Export"));
    if (exported?.type === "ExportDefaultDeclaration") exports.add("default");
    else if (exported)
      for (const name of names) exports.add(file.textOf(name).replace(/\W[^]*/, ""));
  }
  return {
    regionOf: (node) =>
      regions.size > 0
        ? [node, ...file.ancestorsOf(node)].findLast((each) => regions.has(each))
        : undefined,
    exports: [...exports],
  };
}

const HOLDS_WHOLES =
  /(Statement|^(Variable|Export.*)Declaration|^(Program|ClassBody|SwitchCase|TSModuleBlock))$/;

/** The whole expression that `node` is in, or the whole declaration of one variable, function or member. */
function wholeAround(file: SourceFile, node: Node): Node {
  const path = [node, ...file.ancestorsOf(node)];
  return path.find((each) => HOLDS_WHOLES.test(file.parentOf(each)?.type ?? "")) ?? node;
}
