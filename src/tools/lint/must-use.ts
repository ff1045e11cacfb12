import type { Node } from "oxc-parser";
import {
  generatorAround,
  inlineBlockOf,
  keywordFor,
  leavesOf,
  methodOf,
  suggestYield,
} from "./blocks.js";
import { asOperand, rewrite } from "./host.js";
import { type Rule, defineRule } from "./rule.js";
import { type Failure, failuresOfItems, operandOf } from "./try-types.js";
import type { Type } from "./types.js";

/** These change an array, and give back what it already held. */
const IN_PLACE = ["copyWithin", "fill", "pop", "reverse", "shift", "sort", "splice"];

export const mustUse: Rule = defineRule("Reports a failure that is dropped", (context, types) => {
  /** A `None` is a failure only where a block would stop for it. */
  function matters(failures: readonly Failure[], node: Node, alwaysFails = false): boolean {
    if (failures.some(({ family }) => family !== "Option")) return true;
    const body = failures.length > 0 && generatorAround(node);
    return Boolean(body && (alwaysFails || inlineBlockOf(types, body)?.value.family === "Option"));
  }

  function isInPlace(node: Node): boolean {
    if (
      node.type !== "CallExpression" ||
      node.callee.type !== "MemberExpression" ||
      !IN_PLACE.includes(methodOf(node))
    )
      return false;
    return types
      .shapes(types.at(node.callee.object))
      .some((shape) => types.itemsOf(shape).length > 0);
  }

  function checkDropped(node: Node, type: Type): void {
    if (isInPlace(node)) return;
    const operand = operandOf(types, type);
    const discard = rewrite(
      context,
      node,
      "Discard it with void.",
      (text) => `void ${asOperand(node, text)}`,
    );
    if (!operand) {
      if (!matters(failuresOfItems(types, type), node)) return;
      const message =
        "The failures in this array are dropped: gather them with tryCollect or tryJoin, or discard them with void.";
      return context.report({ node, message, suggest: [discard] });
    }
    const body = generatorAround(node);
    if (operand.kind === "helper") {
      const message = "This generator never runs: write yield* before it, in a block.";
      return context.report({
        node,
        message,
        suggest: body ? suggestYield(context, node, operand, body) : [],
      });
    }
    const { family, failures, outputs } = operand.value;
    if (!matters(failures, node, outputs.length === 0)) return;
    const subject =
      operand.kind === "value"
        ? `This ${family}'s failure`
        : `The failure of this pending ${family}`;
    const opened =
      body &&
      (outputs.length === 0 || (inlineBlockOf(types, body)?.value.family ?? family) === family)
        ? suggestYield(context, node, operand, body)
        : [];
    const fix = opened.length > 0 ? `write ${keywordFor(operand)} before it` : "handle it";
    context.report({
      node,
      message: `${subject} is dropped: ${fix}, or discard it with void.`,
      suggest: [...opened, discard],
    });
  }

  function drop(node: Node | null): void {
    if (!node || node.type === "VariableDeclaration") return;
    for (const leaf of leavesOf(node))
      if (leaf.type !== "AssignmentExpression")
        types.later(leaf, (type) => checkDropped(leaf, type));
  }

  return {
    ExpressionStatement: (node) => drop(node.expression),
    SequenceExpression: (node) => node.expressions.slice(0, -1).forEach(drop),
    ForStatement: (node) => [node.init, node.update].forEach(drop),
    CallExpression(node) {
      const [callback] = node.arguments;
      if (!callback || methodOf(node) !== "forEach") return;
      const returned = types.returnOf(types.at(callback));
      if (!returned || !matters(operandOf(types, returned)?.value.failures ?? [], node)) return;
      context.report({
        node: callback,
        message: "forEach drops this callback's failures: use tryForEach, or a loop with yield*.",
      });
    },
  };
});
