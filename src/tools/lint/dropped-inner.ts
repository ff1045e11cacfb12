// The part of `must-use` that finds a result or a promise inside a success, where nothing ever reads it.
import type { Node } from "oxc-parser";
import { isFunction, memberName, spelledBy } from "../shared/syntax.js";
import { type Call, methodOf, nameOf } from "./blocks.js";
import { isPromise, matters, mayReject, unawaited } from "./dropped.js";
import { type Context, type Visitor, located, readsOf, rewrite } from "./host.js";
import { CATCHERS, type Member, isOneOf } from "./names.js";
import { type Operand, operandOf } from "./try-types.js";
import type { Type, Types } from "./types.js";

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

function isStatement(node: Node): boolean {
  const { parent } = located(node);
  return parent.type === "AwaitExpression" || parent.type === "ChainExpression"
    ? isStatement(parent)
    : parent.type === "ExpressionStatement";
}

/** Adds each call that it reports to `reported`. */
export function droppedInner(context: Context, types: Types, reported: Set<Node>): Visitor {
  /** The names that this file has imported under others. */
  const importedAs = new Map<string, string>();

  const exportedNameOf = (call: Call): string => importedAs.get(nameOf(call)) ?? nameOf(call);

  function ignoresArgument(callback: Node | undefined): boolean {
    if (!callback || !isFunction(callback)) return false;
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

  /** A statement that drops a failure of its own has a report already. */
  function isLost(call: Call, { kind, value }: Operand): boolean {
    return isStatement(call)
      ? kind === "value" && !matters(types, value.failures, call)
      : isUnread(call, hasFailed);
  }

  function checkPromise(call: Call, outer: Operand): void {
    const [callback] = call.arguments;
    if (outer.kind !== "value" || !callback || !isOneOf(methodOf(call), "map")) return;
    const isPending = outer.value.outputs.some((output) => isPromise(types, output));
    if (isPending && mayReject(context, callback) && isLost(call, outer))
      context.report({ node: callback, message: unawaited("map") });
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
    if (!inner) return checkPromise(call, outer);
    if (inner.kind === "helper" || !isLost(call, outer)) return;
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
    ImportSpecifier: ({ imported, local }) => importedAs.set(local.name, spelledBy(imported)),
    CallExpression(call) {
      const canWrap = isOneOf(methodOf(call), "map") || isOneOf(exportedNameOf(call), ...CATCHERS);
      // The syntax rules most calls out, which saves asking for their types.
      if (canWrap && (isStatement(call) || isUnread(call, () => true)))
        types.later(call, (type) => check(call, type));
    },
  };
}
