// The part of `must-use` that finds a result inside a success, where nothing ever reads it.
import type { Node } from "oxc-parser";
import { type NodeOf, memberName } from "../shared/syntax.js";
import { methodOf, nameOf } from "./blocks.js";
import { matters } from "./dropped.js";
import { type Context, type Visitor, located, readsOf, rewrite } from "./host.js";
import { type Export, type Member, isOneOf } from "./names.js";
import { operandOf } from "./try-types.js";
import type { Type, Types } from "./types.js";

type Call = NodeOf<"CallExpression">;

const CATCHERS: readonly Export[] = ["tryCatch", "tryCatchAsync", "fromPromise"];

/** The members of a result, by what they do with its output. */
const IGNORES_OUTPUT: readonly Member[] = [
  "ok",
  "error",
  "isOk",
  "isErr",
  "isErrAnd",
  "err",
  "unwrapErr",
  "expectErr",
];
const KEEPS_OUTPUT: readonly Member[] = ["mapErr", "inspectErr", "context", "orElse", "finally"];
const PASSES_OUTPUT: readonly Member[] = ["map", "andThen", "match"];

/** Adds each call that it reports to `reported`. */
export function droppedInner(context: Context, types: Types, reported: Set<Node>): Visitor {
  /** The names that this file has imported under others. */
  const importedAs = new Map<string, string>();

  const exportedNameOf = (call: Call): string => importedAs.get(nameOf(call)) ?? nameOf(call);

  function ignoresArgument(callback: Node | undefined): boolean {
    if (callback?.type !== "ArrowFunctionExpression" && callback?.type !== "FunctionExpression")
      return false;
    const [first] = callback.params;
    return !first || (first.type === "Identifier" && readsOf(context, first).length === 0);
  }

  /** Whether nothing can read the output of `node`. `hasFailed` tells a variable that is narrowed to its failure. */
  function isUnread(node: Node, hasFailed: (variable: Node) => boolean): boolean {
    const { parent } = located(node);
    switch (parent.type) {
      case "AwaitExpression":
      case "ChainExpression":
      case "TSNonNullExpression":
        return isUnread(parent, hasFailed);
      case "CallExpression":
        return (
          parent.callee !== node &&
          isOneOf(exportedNameOf(parent), "AsyncResult") &&
          isUnread(parent, hasFailed)
        );
      case "VariableDeclarator": {
        const isLocal = parent.parent.parent.type !== "ExportNamedDeclaration";
        const reads = isLocal && parent.id.type === "Identifier" ? readsOf(context, parent.id) : [];
        return (
          reads.length > 0 && reads.every((read) => isUnread(read, hasFailed) || hasFailed(read))
        );
      }
      case "MemberExpression": {
        const name = memberName(parent) ?? "";
        const call = parent.parent;
        if (isOneOf(name, ...IGNORES_OUTPUT)) return true;
        if (call.type !== "CallExpression" || call.callee !== parent) return false;
        if (isOneOf(name, ...KEEPS_OUTPUT)) return isUnread(call, hasFailed);
        return isOneOf(name, ...PASSES_OUTPUT) && ignoresArgument(call.arguments[0]);
      }
      default:
        return false;
    }
  }

  function hasFailed(variable: Node): boolean {
    const operand = operandOf(types, types.at(variable));
    return operand?.kind === "value" && operand.value.outputs.length === 0;
  }

  function check(call: Call, type: Type): void {
    const outer = operandOf(types, type);
    if (!outer || outer.kind === "helper") return;
    const inner = outer.value.outputs
      .map((output) => operandOf(types, output))
      .find(
        (operand) =>
          operand && operand.kind !== "helper" && matters(types, operand.value.failures, call),
      );
    if (!inner || inner.kind === "helper" || !isUnread(call, hasFailed)) return;
    reported.add(call);
    const name = exportedNameOf(call);
    if (!isOneOf(name, "map") || call.callee.type !== "MemberExpression") {
      const message = `${name} wraps a ${inner.value.family} whose failure is never read: flatten it, or handle it.`;
      return context.report({ node: call, message });
    }
    const node = call.callee.property;
    const canFlatten =
      inner.value.family === outer.value.family &&
      (outer.kind === "chain" || inner.kind === "value");
    context.report({
      node,
      message: `map wraps a ${inner.value.family} whose failure is never read: use andThen${canFlatten ? "" : " on an AsyncResult"}.`,
      suggest: canFlatten
        ? [rewrite(context, node, "Use andThen.", () => "andThen" satisfies Member)]
        : [],
    });
  }

  return {
    ImportSpecifier({ imported, local }) {
      if (imported.type === "Identifier") importedAs.set(local.name, imported.name);
    },
    CallExpression(call) {
      const canWrap = isOneOf(methodOf(call), "map") || isOneOf(exportedNameOf(call), ...CATCHERS);
      // The syntax rules most calls out, which saves asking for their types.
      if (canWrap && isUnread(call, () => true)) types.later(call, (type) => check(call, type));
    },
  };
}
