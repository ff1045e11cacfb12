// Takes the `yield*`s out of an expression. Each function here adds to a prelude whatever must run
// up to the last `yield*`, in the original order, and returns the expression that is left.
import type { AssignmentExpression, ConditionalExpression, Node } from "oxc-parser";
import { type Code, type Replacement, asExpression, js, splice } from "../shared/code.js";
import { Unsupported, isFunction, unwrap } from "../shared/syntax.js";
import { type Frame, type Prelude, unnamed } from "./frame.js";
import { lowerCall, lowerChain } from "./lower-call.js";
import { keepsShape, lowerInPlace } from "./lower-in-place.js";
import { type Operand, operandsOf } from "./operands.js";

export function lower(frame: Frame, node: Node, prelude: Prelude): Code {
  return asExpression(frame.yields(node) ? takeApart(frame, node, prelude) : node);
}

function takeApart(frame: Frame, node: Node, prelude: Prelude): Code {
  if (keepsShape(frame, node)) return lowerInPlace(frame, node, prelude);
  switch (node.type) {
    case "YieldExpression": {
      const operand = node.argument ?? node;
      return frame.open(
        lower(frame, operand, prelude),
        unwrap(operand).type === "AwaitExpression",
        prelude,
      );
    }
    case "ChainExpression":
      return lowerChain(frame, node.expression, prelude).value;
    case "CallExpression":
      if (isChain(node.callee) || node.arguments.some((argument) => frame.yields(argument)))
        return lowerCall(frame, node, prelude);
      break;
    case "ConditionalExpression":
      if (frame.yields(node.consequent) || frame.yields(node.alternate))
        return lowerConditional(frame, node, prelude);
      break;
    case "LogicalExpression":
      if (frame.yields(node.right)) {
        const left = evaluate(frame, node.left, prelude);
        return lowerLogical(left, node.operator, prelude, (inner) =>
          unnamed(node.right, lower(frame, node.right, inner)),
        );
      }
      break;
    case "AssignmentExpression":
      if (frame.yields(node.right)) return lowerAssignment(frame, node, prelude);
      break;
    case "UnaryExpression":
      if (node.operator === "delete" && unwrap(node.argument).type !== "MemberExpression") {
        throw new Unsupported("it has yield* in a delete of something other than a plain property");
      }
      break;
    default:
  }
  return splice(node, lowerOperands(frame, operandsOf(node), prelude));
}

/** `(a?.b)()` passes `a` as `this`, which a temporary in its place would lose. */
function isChain(callee: Node): boolean {
  return unwrap(callee).type === "ChainExpression";
}

/** Lowers `node` and evaluates it now, into a temporary. */
export function evaluate(frame: Frame, node: Node, prelude: Prelude): string {
  return frame.save(unnamed(node, lower(frame, node, prelude)), prelude);
}

/** Evaluates every operand before the last `yield*`, since that `yield*` could change them. */
export function lowerOperands(
  frame: Frame,
  operands: readonly Operand[],
  prelude: Prelude,
): Replacement[] {
  const last = operands.findLastIndex(({ node }) => frame.yields(node));
  return operands.slice(0, last + 1).flatMap(({ node, capture, replace }, index): Replacement[] => {
    if (index === last) return [[node, lower(frame, node, prelude)]];
    const inner = unwrap(node);
    if (!capture && (isFunction(inner) || inner.type === "Literal")) return [];
    if (inner.type === "ClassExpression" && !inner.id) {
      throw new Unsupported("it has an anonymous class before a yield* in one expression");
    }
    const code = lower(frame, node, prelude);
    const saved = frame.save(capture ? capture(code, frame.runtime) : code, prelude);
    return replace ? replace(saved) : [[node, saved]];
  });
}

function lowerConditional(frame: Frame, node: ConditionalExpression, prelude: Prelude): Code {
  const test = lower(frame, node.test, prelude);
  const result = frame.temporary();
  const arm = (branch: Node): Code => {
    const inner: Prelude = [];
    const value = unnamed(branch, lower(frame, branch, inner));
    return js`{ ${inner} ${result} = ${value}; }`;
  };
  prelude.push(js`if (${test}) ${arm(node.consequent)} else ${arm(node.alternate)}`);
  return result;
}

/** `left operator right`, where `left` is a temporary and `right` may not run. */
function lowerLogical(
  left: string,
  operator: string,
  prelude: Prelude,
  right: (inner: Prelude) => Code,
): Code {
  const goesOn = operator === "&&" ? left : operator === "||" ? `!${left}` : isNullish(left);
  const inner: Prelude = [];
  const value = right(inner);
  prelude.push(js`if (${goesOn}) { ${inner} ${left} = ${value}; }`);
  return left;
}

export function isNullish(name: string): string {
  return `${name} === null || ${name} === void 0`;
}

function lowerAssignment(frame: Frame, node: AssignmentExpression, prelude: Prelude): Code {
  const target = unwrap(node.left);
  if (target.type === "ArrayPattern" || target.type === "ObjectPattern") {
    if (frame.yields(target)) throw new Unsupported("it has yield* in a destructuring pattern");
    return js`${target} = ${lower(frame, node.right, prelude)}`;
  }
  // As text, because a compound assignment names the place twice.
  const place = placeOf(frame, target, prelude);
  const operator = node.operator.slice(0, -1);
  const assign = (inner: Prelude): Code =>
    asExpression(js`${place} = ${lower(frame, node.right, inner)}`);
  if (operator === "") return assign(prelude);
  const before = frame.save(place, prelude);
  if (["&&", "||", "??"].includes(operator)) return lowerLogical(before, operator, prelude, assign);
  return js`${place} = ${before} ${operator} ${lower(frame, node.right, prelude)}`;
}

function placeOf(frame: Frame, target: Node, prelude: Prelude): string {
  if (target.type === "Identifier") return target.name;
  if (target.type !== "MemberExpression")
    throw new Unsupported("it assigns a yield* to an unusual target");
  const object = evaluate(frame, target.object, prelude);
  if (target.computed) return `${object}[${evaluate(frame, target.property, prelude)}]`;
  return `${object}.${target.property.type === "PrivateIdentifier" ? "#" : ""}${target.property.name}`;
}
