// What the three parts of `must-use` share: which failures count as dropped.
import type { Node } from "oxc-parser";
import { generatorAround, inlineBlockOf, methodOf } from "./blocks.js";
import { isOneOf } from "./names.js";
import type { Failure } from "./try-types.js";
import type { Types } from "./types.js";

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

/** Whether `node` ends in a `mapErr` whose handler returns nothing, and so has dealt with the error. */
export function isHandled(types: Types, failures: readonly Failure[], node: Node): boolean {
  const call = withoutAwait(node);
  return (
    call.type === "CallExpression" &&
    isOneOf(methodOf(call), "mapErr") &&
    failures.every(({ payload }) => /^(void|undefined|Promise<void>)$/.test(types.text(payload)))
  );
}
