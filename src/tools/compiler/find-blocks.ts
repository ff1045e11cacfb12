// Finds the calls that run a block, by following each name to its binding.
import type { CallExpression, Node } from "oxc-parser";
import type { Bindings } from "../shared/bindings.js";
import { PACKAGE_NAME } from "../shared/packages.js";
import { memberName, spelledBy, unwrap } from "../shared/syntax.js";

type Kind = "tryBlock" | "tryFn" | "tryUnion" | "factory" | "runner";

const OUR_EXPORTS = new Map<string, Kind>([
  ["tryBlock", "tryBlock"],
  ["tryFn", "tryFn"],
  ["tryUnion", "tryUnion"],
  ["tryBlockAs", "factory"],
  ["tryBlockIn", "factory"],
]);

/** A file that has none of these, and no listed runner, has no block to find. */
export const TELLING_WORDS: readonly string[] = [PACKAGE_NAME, ...OUR_EXPORTS.keys()];

/** How far a name can be trusted: it is ours, or is listed in `runners`, or only has our spelling. */
type Origin = "ours" | "listed" | { readonly doubt: string };

/** What an expression is known to be. */
type Meaning =
  | { readonly kind: Kind; readonly origin: Origin }
  | { readonly kind: "module"; readonly from: string; readonly isDynamic?: true }
  | undefined;

export interface Block {
  readonly call: CallExpression;
  readonly origin: Origin;
  /** The expression that gives the runner. Our own `tryBlock`, `tryFn` and `tryUnion` have none. */
  readonly runner: Node | undefined;
  /** Whether the call makes a function, as `tryFn` and `.fn` do. */
  readonly makesFunction: boolean;
}

export function findBlocks(bindings: Bindings, listed: readonly string[]): Block[] {
  const resolver = new Resolver(bindings, listed);
  return bindings.calls.flatMap((call) => resolver.blockOf(call) ?? []);
}

class Resolver {
  private readonly bindings: Bindings;
  private readonly listed: readonly string[];
  private readonly known = new Map<Node, Meaning>();

  constructor(bindings: Bindings, listed: readonly string[]) {
    this.bindings = bindings;
    this.listed = listed;
  }

  blockOf(call: CallExpression): Block | undefined {
    const member = memberOf(call.callee);
    const isFn = member?.name === "fn";
    const runner = isFn ? member.object : call.callee;
    const meaning = this.meaningOf(runner);
    if (!meaning || meaning.kind === "module" || meaning.kind === "factory") return undefined;
    const { kind, origin } = meaning;
    if (origin !== "ours" || kind === "runner")
      return { call, origin, runner, makesFunction: isFn };
    return isFn && kind !== "tryUnion"
      ? undefined
      : { call, origin, runner: undefined, makesFunction: isFn || kind === "tryFn" };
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
    if (node.type === "CallExpression") return this.resolveCall(node);
    if (node.type === "Identifier") return this.resolveName(node);
    if (node.type === "AwaitExpression") {
      const loaded = unwrap(node.argument);
      return loaded.type === "ImportExpression" ? moduleNamed(loaded.source, true) : undefined;
    }
    // Compilers call an import as `(0, module.name)(…)`.
    if (node.type === "SequenceExpression") {
      const [first, second, ...others] = node.expressions;
      return first?.type === "Literal" && second && others.length === 0
        ? this.meaningOf(second)
        : undefined;
    }
    const member = memberOf(node);
    return member && this.exportOf(this.meaningOf(member.object), member.name);
  }

  private resolveCall({ callee, arguments: [first] }: CallExpression): Meaning {
    if (callee.type === "Identifier" && first) {
      if (callee.name === "require" && !this.isParameter(callee)) return moduleNamed(first);
      // What tsc and esbuild wrap a `require` in, for `import * as`.
      if (["__importStar", "__toESM"].includes(callee.name)) return this.meaningOf(first);
    }
    const member = memberOf(callee);
    const isExtension = member?.name === "from" || member?.name === "fromResidual";
    const maker = this.meaningOf(isExtension ? member.object : callee);
    return maker?.kind === (isExtension ? "runner" : "factory")
      ? { kind: "runner", origin: maker.origin }
      : undefined;
  }

  private isParameter(node: Node): boolean {
    const binding = this.bindings.of(node);
    return typeof binding === "object" && binding.type === "FunctionParam";
  }

  private resolveName(node: Node & { name: string }): Meaning {
    const binding = this.bindings.of(node);
    if (typeof binding !== "object") return undefined;
    if (binding.type === "Import") {
      const module = moduleNamed(binding.importNode.source);
      const specifier = binding.node;
      if (specifier.type === "ImportNamespaceSpecifier") return module;
      if (specifier.type !== "ImportSpecifier") return undefined;
      return this.exportOf(module, spelledBy(specifier.imported));
    }
    if (binding.type !== "Variable") return undefined;
    const { kind, declarations } = binding.variableNode;
    const { id, init } =
      declarations.find(
        (each) => each.id.start <= binding.node.start && binding.node.end <= each.id.end,
      ) ?? {};
    const value = init ? this.meaningOf(init) : undefined;
    // Compilers turn a `const` into a `var`.
    if (kind !== "const" && (kind !== "var" || this.bindings.isChanged(node.name)))
      return undefined;
    if (id?.type !== "ObjectPattern") return id === binding.node ? value : undefined;
    const property = id.properties.find(
      (each) => each.type === "Property" && each.value === binding.node,
    );
    return property?.type === "Property" && !property.computed && property.key.type === "Identifier"
      ? this.exportOf(value, property.key.name)
      : undefined;
  }

  private exportOf(module: Meaning, name: string): Meaning {
    if (module?.kind !== "module") return undefined;
    const kind = OUR_EXPORTS.get(name);
    if (module.from === PACKAGE_NAME)
      return (
        kind && {
          kind,
          origin: module.isDynamic ? { doubt: "the library is imported dynamically" } : "ours",
        }
      );
    if (this.listed.includes(name))
      return { kind: kind === "factory" ? kind : "runner", origin: "listed" };
    // A path or an alias leads to the application's own code. A bare name is another package.
    if (!kind || /^\w/.test(module.from)) return undefined;
    return {
      kind,
      origin: {
        doubt: `${name} comes through ${JSON.stringify(module.from)}: add it to the runners option`,
      },
    };
  }
}

function moduleNamed(specifier: Node, isDynamic?: true): Meaning {
  if (specifier.type !== "Literal" || typeof specifier.value !== "string") return undefined;
  return { kind: "module", from: specifier.value, ...(isDynamic && { isDynamic }) };
}

function memberOf(wrapped: Node): { object: Node; name: string } | undefined {
  const node = unwrap(wrapped);
  const name = memberName(node);
  return name && node.type === "MemberExpression" ? { object: node.object, name } : undefined;
}
