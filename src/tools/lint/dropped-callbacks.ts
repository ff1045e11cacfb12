// The part of `must-use` that finds a callback which can fail, and whose result nobody reads.
import type { Node } from "oxc-parser";
import { type Call, callAround, eachReturned, methodOf } from "./blocks.js";
import { isHandled, isPromise, matters, mayReject, unawaited } from "./dropped.js";
import { type Context, type Visitor, located } from "./host.js";
import { isOneOf } from "./names.js";
import { operandOf } from "./try-types.js";
import type { Type, Types } from "./types.js";

/** These are typed to take any result, and ignore it. */
const SCHEDULERS = /^(set(Timeout|Interval|Immediate)|queueMicrotask|addEventListener)$/;
const TESTS = /^(it|test|(before|after)(Each|All))$/;

/** The first name in a callee, as `test` in `test.each(rows)`. */
function rootOf(node: Node): string {
  if (node.type === "CallExpression") return rootOf(node.callee);
  if (node.type === "MemberExpression") return rootOf(node.object);
  return node.type === "Identifier" ? node.name : "";
}

/** Whether `node` is an argument of a call, or the value of a JSX attribute. */
function isPassed(node: Node): boolean {
  const { parent } = located(node);
  if (parent.type === "JSXExpressionContainer") return parent.parent.type === "JSXAttribute";
  return (
    (parent.type === "CallExpression" || parent.type === "NewExpression") && parent.callee !== node
  );
}

/** A call that is given one may make a function of it, as `tryFn` does. */
function isGenerator(node: Node): boolean {
  return node.type === "FunctionExpression" && node.generator;
}

export function droppedCallbacks(context: Context, types: Types): Visitor {
  const reported = new Set<Node>();

  function returnsVoid(callback: Node): boolean {
    const returned = types
      .members(types.expectedAt(callback))
      .flatMap((type) => types.returnOf(type) ?? []);
    return returned.length > 0 && returned.every((type) => types.text(type) === "void");
  }

  function messageFor(callback: Node, call: Call | undefined): string | undefined {
    const method = call ? methodOf(call) : "";
    if (method === "forEach")
      return "forEach drops this callback's failures: use tryForEach, or a loop with yield*.";
    if (isOneOf(method, "inspect", "inspectErr") && call && operandOf(types, types.at(call)))
      return `${method} drops this callback's failure: use ${method === "inspect" ? "andThen" : "orElse"}, or discard it with void.`;
    if (isOneOf(method, "finally") && call && operandOf(types, types.at(call)))
      return "finally drops this callback's failure: handle it inside, or discard it with void.";
    // `test.extend` and `test.step` read what their callback gives.
    if (call && TESTS.test(rootOf(call)) && !/^(extend|step)$/.test(method))
      return "This test passes even when its result is a failure: unwrap the result.";
    const isIgnored = (call && SCHEDULERS.test(method || rootOf(call))) || returnsVoid(callback);
    return isIgnored
      ? "Nothing reads this callback's failure: handle it inside, or discard it with void."
      : undefined;
  }

  /** `returned` is the expression whose type is `type`, or else the callback itself. */
  function check(callback: Node, returned: Node, type: Type | undefined): void {
    const operand = type && operandOf(types, type);
    if (!operand || operand.kind === "helper" || reported.has(callback)) return;
    const { failures } = operand.value;
    if (!matters(types, failures, callback) || isHandled(types, failures, returned)) return;
    const message = messageFor(callback, callAround(callback));
    if (!message) return;
    reported.add(callback);
    context.report({ node: callback, message });
  }

  /** A chain waits for its callbacks, and a value cannot. */
  function checkObserver(call: Call): void {
    const [callback] = call.arguments;
    if (!callback || !isOneOf(methodOf(call), "inspect", "inspectErr")) return;
    const { parent } = located(call);
    const isDiscarded = parent.type === "UnaryExpression" && parent.operator === "void";
    if (isDiscarded || !mayReject(context, callback)) return;
    types.later(callback, (type) => {
      const returned = types.returnOf(type);
      // One that gives a promise of a result is reported for its failure.
      if (!returned || !isPromise(types, returned) || operandOf(types, returned)) return;
      // A hook that is typed `void | Promise<void>` is not known to be async.
      if (types.members(returned).some((member) => types.text(member) === "void")) return;
      if (operandOf(types, types.at(call))?.kind === "value")
        context.report({ node: callback, message: unawaited(methodOf(call)) });
    });
  }

  function checkNamed(node: Node): void {
    if (
      ["Identifier", "MemberExpression"].includes(node.type) ||
      (node.type === "CallExpression" &&
        (methodOf(node) === "bind" || node.arguments.some(isGenerator)))
    )
      types.later(node, (type) => check(node, node, types.returnOf(type)));
  }

  return {
    ...eachReturned((value, callback) => {
      if (isPassed(callback) && !callback.generator && value.type !== "AssignmentExpression")
        types.later(value, (type) => check(callback, value, type));
    }),
    CallExpression(node) {
      node.arguments.forEach(checkNamed);
      checkObserver(node);
    },
    NewExpression: (node) => node.arguments.forEach(checkNamed),
    JSXAttribute({ value }) {
      if (value?.type === "JSXExpressionContainer") checkNamed(value.expression);
    },
  };
}
