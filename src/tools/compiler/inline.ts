// A block that is all that a function returns needs no function of its own. Its statements take the
// place of the `return`, which saves a closure on each call.
import type { CallExpression, Function as FunctionNode, Node } from "oxc-parser";
import type { Bindings } from "../shared/bindings.js";
import { walker } from "../shared/dependencies.js";
import { isFunction, mentions } from "../shared/syntax.js";

/** The `return` of the call, or the call itself as an arrow's body, if statements may stand there. */
export function placeFor(
  call: CallExpression,
  generator: FunctionNode,
  bindings: Bindings,
): Node | undefined {
  const parent = bindings.parentOf(call);
  const isArrowBody = parent?.type === "ArrowFunctionExpression" && parent.body === call;
  if (!isArrowBody && parent?.type !== "ReturnStatement") return undefined;
  let owner: Node | undefined = parent;
  while (owner && !isFunction(owner)) owner = bindings.parentOf(owner);
  // A generator around it may be a block, whose returns are compiled in their turn.
  const isPlain = owner && !owner.generator;
  if (!isPlain || generator.async || generator.params.length > 0 || needsOwnFunction(generator))
    return undefined;
  return isArrowBody ? call : parent;
}

/** Whether anything in the body would mean something else inside another function. */
function needsOwnFunction(generator: FunctionNode): boolean {
  let isFound = Boolean(generator.typeParameters) || mentions(generator, ["arguments", "await"]);
  walker().walk(generator, {
    enter(node) {
      isFound ||=
        /^(ThisExpression|MetaProperty|FunctionDeclaration|LabeledStatement)$/.test(node.type) ||
        (node.type === "JSXIdentifier" && node.name === "this") ||
        (node.type === "VariableDeclaration" && node.kind === "var") ||
        (node.type === "ExpressionStatement" && Boolean(node.directive));
    },
  });
  return isFound;
}
