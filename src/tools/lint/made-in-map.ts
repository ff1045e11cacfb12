// The part of `must-use` that finds an `Err` which the callback of `map` makes, and so turns into a success.
import type { Node } from "oxc-parser";
import { type Call, callAround, eachReturned, methodOf, nameOf } from "./blocks.js";
import { type Context, type Visitor, located } from "./host.js";
import { isOneOf } from "./names.js";
import { operandOf } from "./try-types.js";
import type { Types } from "./types.js";

/** The last call that leaves the output of `call` as it is, and the method that comes after it. */
function onward(call: Call): [last: Call, next: string] {
  const member = located(call).parent;
  const next =
    member.type === "MemberExpression" &&
    member.parent.type === "CallExpression" &&
    member.parent.callee === member
      ? member.parent
      : undefined;
  if (!next) return [call, ""];
  return isOneOf(methodOf(next), "mapErr", "inspectErr", "context", "finally")
    ? onward(next)
    : [call, methodOf(next)];
}

/** `reported` has the calls that another part has dealt with. */
export function madeInMap(context: Context, types: Types, reported: ReadonlySet<Node>): Visitor {
  function check(call: Call, made: Node): void {
    const [last, next] = onward(call);
    const outer = operandOf(types, types.at(call));
    // These are given the inner result, to read it.
    if (!outer || reported.has(call) || isOneOf(next, "flatten", "andThen", "match")) return;
    const expected = types.expectedAt(last);
    const stated = expected && operandOf(types, expected);
    const isStated =
      stated?.kind !== "helper" && stated?.value.outputs.some((output) => operandOf(types, output));
    if (!isStated && operandOf(types, types.at(made)))
      context.report({
        node: made,
        message: "map wraps this Err as a success: use andThen, and wrap the other values in Ok.",
      });
  }

  return eachReturned((made, callback) => {
    const call = callAround(callback);
    if (!call || !isOneOf(methodOf(call), "map") || callback.returnType) return;
    if (made.type === "CallExpression" && isOneOf(nameOf(made), "Err", "err"))
      types.atEnd(() => check(call, made));
  });
}
