// The part of `must-use` that finds a statement whose value can fail.
import type { Node } from "oxc-parser";
import type { NodeOf } from "../shared/syntax.js";
import {
  generatorAround,
  inlineBlockOf,
  isCallOf,
  keywordFor,
  candidatesOf,
  methodOf,
  suggestYield,
} from "./blocks.js";
import { isHandled, isPromise, matters, mayReject, unawaited, withoutAwait } from "./dropped.js";
import { type Context, type Visitor, asOperand, located, readsOf, rewrite } from "./host.js";
import { isOneOf } from "./names.js";
import { type Failure, failuresOfItems, operandOf } from "./try-types.js";
import type { Type, Types } from "./types.js";

/** These change an array, and give back what it already held. */
const IN_PLACE = ["copyWithin", "fill", "pop", "reverse", "shift", "sort", "splice"];

/** What `node` has its failure from, past the calls that leave one as it is. */
function passedThrough(node: Node): Node {
  const call = withoutAwait(node);
  if (call.type !== "CallExpression" || call.callee.type !== "MemberExpression") return call;
  const [{ object }, method, [argument]] = [call.callee, methodOf(call), call.arguments];
  if (isOneOf(method, "catch", "finally", "inspect", "inspectErr")) return passedThrough(object);
  const isFrozen =
    object.type === "Identifier" && object.name === "Object" && ["freeze", "seal"].includes(method);
  return isFrozen && argument ? passedThrough(argument) : call;
}

/** Whether `call` turns a failure into an exception. */
function unwraps(types: Types, call: NodeOf<"CallExpression">): boolean {
  return call.callee.type === "MemberExpression" && isOneOf(methodOf(call), "unwrap", "expect")
    ? Boolean(operandOf(types, types.at(call.callee.object)))
    : isCallOf(types, call, "orThrow");
}

export function droppedStatements(context: Context, types: Types): Visitor {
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

  /** Whether `node` only gives back the value of a variable that is read further down. */
  function isReadLater(node: Node): boolean {
    const variable = passedThrough(node);
    const [, end] = located(node).range;
    return (
      variable !== withoutAwait(node) &&
      variable.type === "Identifier" &&
      readsOf(context, variable).some((read) => located(read).range[0] > end)
    );
  }

  /** A chain waits for the handler of `mapErr`, and a value keeps its promise as the error. */
  function checkHandler(call: Node, failures: readonly Failure[]): void {
    const [handler] = call.type === "CallExpression" ? call.arguments : [];
    if (
      handler &&
      mayReject(context, handler) &&
      failures.some(({ payload }) => isPromise(types, payload))
    )
      context.report({ node: handler, message: unawaited("mapErr") });
  }

  /** For a value that holds failures, and is no Try value itself. */
  function messageForOther(node: Node, type: Type): string | undefined {
    if (matters(types, failuresOfItems(types, type), node))
      return "The failures in this array are dropped: gather them with tryCollect or tryJoin, or discard them with void.";
    const call = node.type === "ChainExpression" ? node.expression : node;
    if (call.type !== "CallExpression") return undefined;
    if (isPromise(types, type) && unwraps(types, call))
      return "Nothing awaits this promise, which rejects on a failure: await it, or discard it with void.";
    const [, errors] = types.itemsOf(type);
    const hasErrors = errors && !types.isNever(types.itemsOf(errors)[0]);
    return hasErrors && isCallOf(types, call, "partitionResults")
      ? "The errors that partitionResults gives are dropped: read them, or discard them with void."
      : undefined;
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
      const message = messageForOther(node, type);
      return message ? context.report({ node, message, suggest: [discard] }) : undefined;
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
    if (isHandled(types, failures, node)) return checkHandler(withoutAwait(node), failures);
    if (isReadLater(node)) return;
    if (!matters(types, failures, node, outputs.length === 0)) {
      // No rule for floating promises knows a chain.
      if (operand.kind !== "chain") return;
      const message =
        "This chain is never awaited, so an exception in it is lost: await it, or discard it with void.";
      return context.report({ node, message, suggest: [discard] });
    }
    const subject =
      operand.kind === "value"
        ? `This ${family}'s failure`
        : `The failure of this pending ${family}`;
    const opened =
      body &&
      (outputs.length === 0 || (inlineBlockOf(types, body)?.value.family ?? family) === family)
        ? suggestYield(context, node, operand, body)
        : [];
    const last = withoutAwait(node);
    const handle =
      last.type === "CallExpression" && isOneOf(methodOf(last), "inspectErr")
        ? "handle it with mapErr in place of inspectErr"
        : "handle it";
    const fix = opened.length > 0 ? `write ${keywordFor(operand)} before it` : handle;
    context.report({
      node,
      message: `${subject} is dropped: ${fix}, or discard it with void.`,
      suggest: [...opened, discard],
    });
  }

  function drop(node: Node | null): void {
    if (!node || node.type === "VariableDeclaration") return;
    for (const leaf of candidatesOf(node))
      if (leaf.type !== "AssignmentExpression")
        types.later(leaf, (type) => checkDropped(leaf, type));
  }

  return {
    ExpressionStatement: (node) => drop(node.expression),
    SequenceExpression: (node) => node.expressions.slice(0, -1).forEach(drop),
    ForStatement: (node) => [node.init, node.update].forEach(drop),
  };
}
