// What the parts of `must-use` share: which failures count as dropped.
import type { Node } from "oxc-parser";
import { isFunction } from "../shared/syntax.js";
import { generatorAround, inlineBlockOf, methodOf } from "./blocks.js";
import { type Context, writtenAs } from "./host.js";
import { isOneOf } from "./names.js";
import { type Failure, operandOf } from "./try-types.js";
import type { Type, Types } from "./types.js";

/** A `None` is a failure only where a block would stop for it. */
export function matters(
  types: Types,
  failures: readonly Failure[],
  node: Node,
  alwaysFails: boolean = false,
): boolean {
  if (failures.some(({ family }) => family !== "Option")) return true;
  const body = failures.length > 0 && generatorAround(node);
  return Boolean(body && (alwaysFails || inlineBlockOf(types, body)?.value.family === "Option"));
}

export function withoutAwait(node: Node): Node {
  if (node.type === "AwaitExpression") return withoutAwait(node.argument);
  return node.type === "ChainExpression" ? withoutAwait(node.expression) : node;
}

/**
 * Whether `node` has dealt with the error: it ends in a `mapErr` whose handler returns nothing, or it
 * awaits a chain's `inspectErr`. In a block, the second more likely lacks its `yield*`.
 */
export function isHandled(types: Types, failures: readonly Failure[], node: Node): boolean {
  const call = withoutAwait(node);
  if (call.type !== "CallExpression") return false;
  if (isOneOf(methodOf(call), "inspectErr") && node.type === "AwaitExpression")
    return !generatorAround(node) && operandOf(types, types.at(call))?.kind === "chain";
  return (
    isOneOf(methodOf(call), "mapErr") &&
    failures.every(({ payload }) => /^(void|undefined|Promise<void>)$/.test(types.text(payload)))
  );
}

/** Another thenable, such as a server's reply, may need no waiting for. */
export function isPromise(types: Types, type: Type | undefined): boolean {
  return types.members(type).some((member) => types.nameOf(member) === "Promise");
}

/** Whether `node` is, gives or awaits a promise that has a handler for its rejection, or that never rejects. */
function isCaught(node: Node | null): boolean {
  if (node?.type === "TryStatement") return Boolean(node.handler);
  if (node?.type === "BlockStatement") return node.body.some(isCaught);
  if (node?.type === "IfStatement") return [node.consequent, node.alternate].some(isCaught);
  if (node?.type === "ForOfStatement") return isCaught(node.body);
  if (node?.type === "VariableDeclaration")
    return node.declarations.some(({ init }) => isCaught(init));
  if (node?.type === "ReturnStatement") return isCaught(node.argument);
  if (node?.type === "ExpressionStatement") return isCaught(node.expression);
  const call = node && withoutAwait(node);
  if (call?.type !== "CallExpression" || call.callee.type !== "MemberExpression") return false;
  const method = methodOf(call);
  if (method === "finally") return isCaught(call.callee.object);
  return (
    ["catch", "allSettled"].includes(method) || (method === "then" && call.arguments.length > 1)
  );
}

/** False for a callback that is plainly meant to run unawaited, since it catches or keeps its own promise. */
export function mayReject(context: Context, callback: Node): boolean {
  const written = writtenAs(context, callback);
  const body = isFunction(written) ? written.body : null;
  return body?.type !== "AssignmentExpression" && !isCaught(body);
}

export function unawaited(method: string): string {
  return `Nothing awaits the promise that this callback gives to ${method}: await it in an AsyncResult or a block, or discard it with void.`;
}
