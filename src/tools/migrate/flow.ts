// Follows values: back to the import that they come from, and on from a site that is left.
import type { Node } from "oxc-parser";
import { walker } from "../shared/dependencies.js";
import { PACKAGE_NAME } from "../shared/packages.js";
import { isFunction, isWrapper, memberName, spelledBy } from "../shared/syntax.js";
import { lists } from "./collections.js";
import { type MovingFile, importedBy } from "./imports.js";
import { METHODS } from "./methods.js";
import { isMoved } from "./project.js";
import { holds } from "./source-file.js";

/** Whether `node` is made from an export of code that moves, if it is from any but the two libraries'. */
export function isFromMovedCode(file: MovingFile, node: Node): boolean | undefined {
  const from = (specifier: string): boolean | undefined =>
    specifier === PACKAGE_NAME ? undefined : isMoved(file.links.get(specifier)?.to);
  // A set, since variables can be declared with each other.
  const steps = new Set([node]);
  for (const step of steps) {
    if (file.uses.has(step)) break;
    const binding = file.bindingOf(step);
    if (binding?.type === "Import") return from(binding.importNode.source.value);
    if (step.type === "ImportExpression") return from(file.textOf(step.source).slice(1, -1));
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
function usesOfLeftExports(file: MovingFile): Node[] {
  return file.nodes.filter((node) => {
    const binding = file.isVariable(node) ? file.bindingOf(node) : undefined;
    if (binding?.type !== "Import" || file.parentOf(node) === binding.node) return false;
    const name = importedBy(binding.node) ?? memberName(file.parentOf(node));
    return file.links.get(binding.importNode.source.value)?.to?.leftExports.has(name);
  });
}

interface Flow {
  /** The outermost code around `node` that must stay on neverthrow. */
  regionOf(node: Node): Node | undefined;
  /** The exports that such code declares. */
  readonly exports: Iterable<string>;
}

/**
 * What takes a value from these sites: the whole expression around each, the function that returns
 * or yields that, and every use of a variable or a member that holds it. What such code names in this
 * file stays too if it uses neverthrow, since it may be given that value or be joined with it.
 */
export function flowFrom(file: MovingFile, sites: Iterable<Node>): Flow {
  const regions = new Set<Node>();
  const exports = new Set<string>();
  const pending = new Set([...sites, ...usesOfLeftExports(file)]);
  if (pending.size === 0) return { regionOf: () => undefined, exports };
  // Each member is listed as `name`, and as `this.name`.
  const members = lists<string, Node>();
  const uses = [...file.uses.keys()];
  for (const node of file.nodes) {
    if (node.type !== "MemberExpression") continue;
    const name = file.textOf(node.property);
    members(name).push(node);
    if (node.object.type === "ThisExpression") members(`this.${name}`).push(node);
    if (METHODS.has(name)) uses.push(node);
  }
  const aroundUses = new Set(uses.flatMap((use) => file.ancestorsOf(use)));
  for (const site of pending) {
    const path = [site, ...file.ancestorsOf(site)];
    const region = wholeAround(file, site);
    if (region.type === "ExportSpecifier") exports.add(spelledBy(region.exported));
    if (region.type === "ExportSpecifier" || regions.has(region)) continue;
    regions.add(region);
    const owner = file.ancestorsOf(region).find(isFunction);
    const isYielded = path.some((it) => it.type === "YieldExpression" && holds(region, it));
    if (owner && (isYielded || file.isIn(region, /^Return/))) pending.add(owner);

    const holder =
      "id" in region ? region.id : region.type === "AssignmentExpression" ? region.left : undefined;
    const member = "key" in region ? file.textOf(region.key) : memberName(holder ?? undefined);
    // A field that is only assigned may have as common a name as `value`.
    if (member)
      for (const node of members("key" in region ? member : `this.${member}`)) pending.add(node);
    const names: string[] = [];
    walker().walk(region, {
      enter(node) {
        const binding = file.isVariable(node) && file.bindingOf(node);
        if (!binding) return;
        if (holder && !member && holds(holder, node)) {
          names.push(node.name);
          for (const each of file.mentionsOf(binding.node)) pending.add(each);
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
    exports,
  };
}

const HOLDS_WHOLES =
  /(Statement|^(Variable|Export.*)Declaration|^(Program|ClassBody|SwitchCase|TSModuleBlock))$/;

/** The whole expression that `node` is in, or the whole declaration of one variable, function or member. */
function wholeAround(file: MovingFile, node: Node): Node {
  return [node, ...file.ancestorsOf(node)].find((it) => file.isIn(it, HOLDS_WHOLES)) ?? node;
}
