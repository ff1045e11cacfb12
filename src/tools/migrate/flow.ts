// Follows values: back to the import that they come from, and on from a site that is left.
import type { Node } from "oxc-parser";
import { walker } from "../shared/dependencies.js";
import { PACKAGE_NAME } from "../shared/packages.js";
import { isFunction, isWrapper, memberName, spelledBy } from "../shared/syntax.js";
import { lists } from "./collections.js";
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
    else if (step.type === "TSTypeReference") steps.add(step.typeName);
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
  if (pending.size === 0) return { regionOf: () => undefined, exports: [] };
  const mentions = mentionsIn(file);
  const aroundUses = new Set(uses.flatMap((use) => file.ancestorsOf(use)));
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
    // A field that is only assigned may have as common a name as `value`.
    for (const node of member ? mentions("key" in region ? member : `this.${member}`) : [])
      pending.add(node);
    const names: string[] = [];
    walker().walk(region, {
      enter(node) {
        const binding = file.isVariable(node) && file.bindingOf(node);
        if (!binding) return;
        if (holder && !member && holds(holder, node)) {
          names.push(node.name);
          for (const each of mentions(binding)) pending.add(each);
        } else if (binding.type === "Variable" || binding.type === "Function") {
          const declaration = wholeAround(file, binding.node);
          if (aroundUses.has(declaration)) pending.add(declaration);
        }
      },
    });
    const exported = owner ? undefined : path.find(({ type }) => type.startsWith("Export"));
    if (exported?.type === "ExportDefaultDeclaration") exports.add("default");
    else if (exported) for (const name of names) exports.add(name);
  }
  return {
    regionOf: (node) => [node, ...file.ancestorsOf(node)].findLast((each) => regions.has(each)),
    exports: [...exports],
  };
}

/** The mentions of each variable by its declaration, and of each member as `name` and as `this.name`. */
function mentionsIn(file: SourceFile): (key: unknown) => Node[] {
  const mentions = lists<unknown, Node>();
  for (const node of file.nodes) {
    if (file.isVariable(node)) mentions(file.bindingOf(node)).push(node);
    if (node.type !== "MemberExpression") continue;
    const name = file.textOf(node.property);
    mentions(name).push(node);
    if (node.object.type === "ThisExpression") mentions(`this.${name}`).push(node);
  }
  return mentions;
}

const HOLDS_WHOLES =
  /(Statement|^(Variable|Export.*)Declaration|^(Program|ClassBody|SwitchCase|TSModuleBlock))$/;

/** The whole expression that `node` is in, or the whole declaration of one variable, function or member. */
function wholeAround(file: SourceFile, node: Node): Node {
  const path = [node, ...file.ancestorsOf(node)];
  return path.find((each) => HOLDS_WHOLES.test(file.parentOf(each)?.type ?? "")) ?? node;
}
