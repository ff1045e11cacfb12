// Calls and optional chains, which must keep their `this` and their short circuit.
import type { CallExpression, Node } from "oxc-parser";
import { type Code, js, splice } from "../shared/code.js";
import { unwrap } from "../shared/syntax.js";
import type { Frame, Prelude } from "./frame.js";
import { evaluate, isNullish, lower, lowerOperands } from "./lower-expression.js";
import { listOperands } from "./operands.js";

/** The value of a chain so far, and the `this` that a call of it would get. */
export interface Link {
  readonly value: Code;
  readonly receiver?: string;
}

/** An optional chain becomes a labelled block, which each `?.` can break out of. */
export function lowerChain(frame: Frame, node: Node, prelude: Prelude): Link {
  const [result, label] = [frame.temporary(), frame.label()];
  const inner: Prelude = [];
  const link = lowerLink(frame, node, inner, label);
  prelude.push(js`${result} = void 0; ${label}: { ${inner} ${result} = ${link.value}; }`);
  return { ...link, value: result };
}

/** A call with a `yield*` in its arguments, or in a chain. The callee is read first. */
export function lowerCall(frame: Frame, node: CallExpression, prelude: Prelude, label = ""): Code {
  const { value, receiver } = lowerLink(frame, node.callee, prelude, label);
  const saved = frame.save(js`0, ${value}`, prelude);
  if (node.optional) prelude.push(`if (${isNullish(saved)}) break ${label};`);

  const range = { start: node.arguments[0]?.start ?? 0, end: node.arguments.at(-1)?.end ?? 0 };
  const list = splice(range, lowerOperands(frame, listOperands(node.arguments), prelude));
  return receiver
    ? js`${frame.runtime}.apply(${saved}, ${receiver}, [${list}])`
    : js`${saved}(${list})`;
}

function lowerLink(frame: Frame, wrapped: Node, prelude: Prelude, label: string): Link {
  const node = unwrap(wrapped);
  if (node.type === "ChainExpression") return lowerChain(frame, node.expression, prelude);
  if (node.type === "CallExpression" && isOptional(node))
    return { value: lowerCall(frame, node, prelude, label) };
  if (node.type !== "MemberExpression") return { value: lower(frame, wrapped, prelude) };

  const receiver = isOptional(node.object)
    ? frame.save(lowerLink(frame, node.object, prelude, label).value, prelude)
    : evaluate(frame, node.object, prelude);
  if (node.optional) prelude.push(`if (${isNullish(receiver)}) break ${label};`);
  const key = node.computed ? js`[${lower(frame, node.property, prelude)}]` : js`.${node.property}`;
  return { value: [receiver, key], receiver };
}

/** Whether this link of a chain, or one before it, is a `?.`. */
function isOptional(node: Node): boolean {
  if (node.type === "TSNonNullExpression") return isOptional(node.expression);
  if (node.type === "CallExpression") return node.optional || isOptional(node.callee);
  return node.type === "MemberExpression" && (node.optional || isOptional(node.object));
}
