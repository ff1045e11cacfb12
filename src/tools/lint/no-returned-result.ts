import type { Function as FunctionNode, Node } from "oxc-parser";
import { Bodies, blockOf, eachReturned, keywordFor, statedOf, suggestYield } from "./blocks.js";
import { rewrite } from "./host.js";
import { checkReturnedError, makesError } from "./returned-errors.js";
import { type Rule, defineRule } from "./rule.js";
import { operandOf } from "./try-types.js";
import type { Type } from "./types.js";

export const noReturnedResult: Rule = defineRule(
  "Reports a block that returns a value of its own family, or an error in place of failing with it",
  (context, types) => {
    const bodies = new Bodies();

    function check(body: FunctionNode, node: Node, type: Type): void {
      const operand = operandOf(types, type);
      const call = (operand || makesError(types, node)) && bodies.callOf(body);
      const block = call && blockOf(types, call, body);
      if (!block) return;
      if (!operand) return checkReturnedError(context, types, block, node);
      const { family, outputs } = block.value;
      const isOwn =
        operand.kind === "helper"
          ? operand.value.failures.some(
              (failure) => failure.isLabelled || failure.family === family,
            ) || operand.value.failures.length === 0
          : operand.value.family === family;
      // A wrapper of the application's may flatten what its body returns. A refused block has `any`.
      const isWrapped = outputs.some(
        (output) => operandOf(types, output) || ["any", "unknown"].includes(types.text(output)),
      );
      const isStated = [
        ...types.members(types.expectedAt(node)),
        ...(statedOf(types, block)?.outputs ?? []),
      ].some((expected) => operandOf(types, expected));
      if (!isOwn || !isWrapped || isStated) return;
      const subject =
        operand.kind === "helper" ? "generator is never run" : `${family} is wrapped as a success`;
      // In a labelled block, a bare `yield*` would send the failure outward.
      const [label] = block.isLabelled && operand.kind === "value" ? block.body.params : [];
      if (label?.type === "Identifier") {
        const suggest = [
          rewrite(
            context,
            node,
            "Give it to the label.",
            (text) => `(yield* ${label.name}(${text}))`,
          ),
        ];
        return context.report({
          node,
          message: `A returned ${subject}: write yield* ${label.name}(…), or return the bare value.`,
          suggest,
        });
      }
      context.report({
        node,
        message: `A returned ${subject}: write ${keywordFor(operand)} before it, or return the bare value.`,
        suggest: suggestYield(context, node, operand, block.body),
      });
    }

    return {
      CallExpression: bodies.visit,
      ...eachReturned((node, body) => {
        const isGenerator = body.type !== "ArrowFunctionExpression" && body.generator;
        if (isGenerator && node.type !== "YieldExpression")
          types.later(node, (type) => check(body, node, type));
      }),
    };
  },
);
