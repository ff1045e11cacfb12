// Finds the calls that run a block, by following each name to its binding.
import type { CallExpression, Node, Program } from "oxc-parser";
import type { ScopeTrackerNode } from "oxc-walker";
import { walker } from "./peers.js";
import { unwrap } from "./syntax.js";

export const PACKAGE_NAME = "try-blocks";

/** What an expression is known to be. */
type Meaning = "tryBlock" | "tryFn" | "tryUnion" | "factory" | "runner" | undefined;

const OUR_EXPORTS = new Map<string, Meaning>([
  ["tryBlock", "tryBlock"],
  ["tryFn", "tryFn"],
  ["tryUnion", "tryUnion"],
  ["tryBlockAs", "factory"],
  ["tryBlockIn", "factory"],
]);

export interface Block {
  readonly call: CallExpression;
  /** The expression that gives the runner. `tryBlock` and `tryFn` have none. */
  readonly runner: Node | undefined;
  /** Whether the call makes a function, as `tryFn` and `.fn` do. */
  readonly makesFunction: boolean;
}

export interface Findings {
  readonly blocks: readonly Block[];
  /** Every name in the file, so that generated ones can differ. */
  readonly names: ReadonlySet<string>;
}

export function findBlocks(program: Program, importedRunners: readonly string[]): Findings {
  const scopeTracker = new walker.ScopeTracker({ preserveExitedScopes: true });
  // A first pass, so that a name is known before the line that declares it.
  walker.walk(program, { scopeTracker });
  scopeTracker.freeze();

  const bindings = new Map<Node, ScopeTrackerNode | null>();
  const names = new Set<string>();
  const calls: CallExpression[] = [];
  walker.walk(program, {
    scopeTracker,
    enter(node) {
      if (node.type === "Identifier" || node.type === "JSXIdentifier") names.add(node.name);
      if (node.type === "Identifier") bindings.set(node, scopeTracker.getDeclaration(node.name));
      if (node.type === "CallExpression") calls.push(node);
    },
  });

  const resolver = new Resolver(bindings, importedRunners);
  return { blocks: calls.flatMap((call) => resolver.blockOf(call) ?? []), names };
}

class Resolver {
  private readonly bindings: ReadonlyMap<Node, ScopeTrackerNode | null>;
  private readonly importedRunners: readonly string[];
  private readonly known = new Map<Node, Meaning>();

  constructor(
    bindings: ReadonlyMap<Node, ScopeTrackerNode | null>,
    importedRunners: readonly string[],
  ) {
    this.bindings = bindings;
    this.importedRunners = importedRunners;
  }

  blockOf(call: CallExpression): Block | undefined {
    const meaning = this.meaningOf(call.callee);
    if (meaning === "tryBlock" || meaning === "tryFn" || meaning === "tryUnion")
      return { call, runner: undefined, makesFunction: meaning === "tryFn" };
    if (meaning === "runner") return { call, runner: call.callee, makesFunction: false };
    const member = memberOf(call.callee);
    if (member?.name !== "fn") return undefined;
    const owner = this.meaningOf(member.object);
    if (owner === "tryUnion") return { call, runner: undefined, makesFunction: true };
    return owner === "runner" ? { call, runner: member.object, makesFunction: true } : undefined;
  }

  private meaningOf(node: Node): Meaning {
    if (!this.known.has(node)) {
      // Set first, so that `const a = a` ends.
      this.known.set(node, undefined);
      this.known.set(node, this.resolve(unwrap(node)));
    }
    return this.known.get(node);
  }

  private resolve(node: Node): Meaning {
    if (node.type === "CallExpression") {
      const member = memberOf(node.callee);
      const isExtension =
        (member?.name === "from" || member?.name === "fromResidual") &&
        this.meaningOf(member.object) === "runner";
      return isExtension || this.meaningOf(node.callee) === "factory" ? "runner" : undefined;
    }
    const member = memberOf(node);
    const binding = this.bindings.get(member ? unwrap(member.object) : node);
    if (binding?.type === "Import") {
      const specifier = binding.node;
      const from = binding.importNode.source.value;
      if (member)
        return specifier.type === "ImportNamespaceSpecifier"
          ? this.exported(from, member.name)
          : undefined;
      if (specifier.type !== "ImportSpecifier") return undefined;
      return this.exported(
        from,
        specifier.imported.type === "Identifier"
          ? specifier.imported.name
          : specifier.imported.value,
      );
    }
    if (member || binding?.type !== "Variable" || binding.variableNode.kind !== "const")
      return undefined;
    const value = binding.variableNode.declarations.find(({ id }) => id === binding.node)?.init;
    return value ? this.meaningOf(value) : undefined;
  }

  private exported(from: string, name: string): Meaning {
    if (from === PACKAGE_NAME) return OUR_EXPORTS.get(name);
    return this.importedRunners.includes(name) ? "runner" : undefined;
  }
}

function memberOf(wrapped: Node): { object: Node; name: string } | undefined {
  const node = unwrap(wrapped);
  const isPlain =
    node.type === "MemberExpression" && !node.computed && node.property.type === "Identifier";
  return isPlain ? { object: node.object, name: node.property.name } : undefined;
}
