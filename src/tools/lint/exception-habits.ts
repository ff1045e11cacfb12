// The part of `no-misused-result` that finds a generator which treats a failure as an exception, or as an item.
import type { Function as FunctionNode, Node } from "oxc-parser";
import type { NodeOf } from "../shared/syntax.js";
import { generatorAround, inlineBlockOf, methodOf, nameOf, triesAround } from "./blocks.js";
import { type Context, type Visitor, located } from "./host.js";
import { isOneOf } from "./names.js";
import { operandOf } from "./try-types.js";
import type { Types } from "./types.js";

type Yield = NodeOf<"YieldExpression">;
type Try = NodeOf<"TryStatement">;

/** The nodes that only make the operand of `yield*`: its `await`, its call, and what describes its error. */
function stepsOf(operand: Node): Node[] {
  if (operand.type === "AwaitExpression") return [operand, ...stepsOf(operand.argument)];
  const describes =
    operand.type === "CallExpression" && isOneOf(methodOf(operand), "context", "mapErr", "okOr");
  if (describes && operand.callee.type === "MemberExpression")
    return [operand, ...operand.arguments, ...stepsOf(operand.callee.object)];
  const fails = operand.type === "CallExpression" && isOneOf(nameOf(operand), "yeet", "Err");
  return fails ? [operand, ...operand.arguments] : [operand];
}

export function idleCatches(context: Context, types: Types): Visitor {
  const operands = new Map<Try, Node[]>();
  const canThrow = new Set<Try>();
  const steps = new Set<Node>();
  let isInTry = (_node: Node): boolean => false;

  function mayThrow(node: Node): void {
    if (isInTry(node) && !steps.has(node)) for (const each of triesAround(node)) canThrow.add(each);
  }

  function check(node: Try): void {
    const kinds = canThrow.has(node)
      ? []
      : (operands.get(node) ?? []).map((each) => operandOf(types, types.at(each))?.kind);
    // A helper generator may throw on purpose.
    if (!node.handler || kinds.length === 0 || kinds.some((kind) => !kind || kind === "helper"))
      return;
    const message =
      "This catch never sees the failure of a yield*: test the result, or use orElse or a label.";
    context.report({ node: node.handler, message });
  }

  return {
    TryStatement(node) {
      if (!node.handler || !generatorAround(node)) return;
      const [, end] = located(node.block).range;
      if (!isInTry(node)) isInTry = (inner) => located(inner).range[0] < end;
      operands.set(node, []);
      types.atEnd(() => check(node));
    },
    YieldExpression(node) {
      if (!node.delegate || !node.argument) return mayThrow(node);
      if (!isInTry(node)) return;
      for (const step of stepsOf(node.argument)) steps.add(step);
      for (const each of triesAround(node))
        if (generatorAround(each) === generatorAround(node))
          operands.get(each)?.push(node.argument);
    },
    VariableDeclaration(node) {
      if (node.kind.endsWith("using")) mayThrow(node);
    },
    CallExpression: mayThrow,
    NewExpression: mayThrow,
    AwaitExpression: mayThrow,
    ThrowStatement: mayThrow,
    TaggedTemplateExpression: mayThrow,
    ImportExpression: mayThrow,
    ForOfStatement: mayThrow,
  };
}

export function yieldedAmongItems(context: Context, types: Types): Visitor {
  const delegations: Yield[] = [];
  const withItems = new Set<FunctionNode | undefined>();

  function check(node: Yield): void {
    const body = generatorAround(node);
    if (!body || !node.argument || !withItems.has(body)) return;
    const failures = operandOf(types, types.at(node.argument))?.value.failures ?? [];
    // In a block, the compiler refuses the plain `yield`.
    if (failures.length === 0 || inlineBlockOf(types, body)) return;
    const message =
      "This generator is no block, so a failure here becomes one of its items: test the result, or yield it whole.";
    context.report({ node, message });
  }

  return {
    YieldExpression(node) {
      if (node.delegate) delegations.push(node);
      else withItems.add(generatorAround(node));
    },
    Program: () => types.atEnd(() => withItems.size > 0 && delegations.forEach(check)),
  };
}
