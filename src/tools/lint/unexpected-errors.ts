// The part of `locate-mismatch` for `tryUnion`, which refuses no error. The compiler finds later that
// its type is not the expected one, and may blame any member of the union.
import type { Node } from "oxc-parser";
import type { NodeOf } from "../shared/syntax.js";
import { type Call, infersType, nameOf, resultOf, runnerOf } from "./blocks.js";
import { type Context, located } from "./host.js";
import { isOneOf } from "./names.js";
import { errorsOf, operandOf } from "./try-types.js";
import type { Types } from "./types.js";
import { errorText } from "./variants.js";

function isUnion(types: Types, call: Call): boolean {
  const runner = runnerOf(call);
  return infersType(call)
    ? isOneOf(nameOf(call, runner), "tryUnion")
    : types.at(runner).getSymbol()?.name === "UnionRunner";
}

/** The compiler puts a failed assignment on the value, on its `return`, or on the name that is given it. */
function isRefused(types: Types, node: Node): boolean {
  if (node.type === "Program") return false;
  const start = node.type === "PropertyDefinition" ? node.key : node;
  return types.compiler.errorsAt(start).length > 0 || isRefused(types, located(node).parent);
}

export function reportUnexpected(
  context: Context,
  types: Types,
  call: Call,
  yields: readonly NodeOf<"YieldExpression">[],
): void {
  const { checker } = types;
  if (!isUnion(types, call)) return;
  const expected = types.expectedAt(call);
  const wanted = expected && resultOf(types, expected);
  if (!expected || !wanted || wanted.kind === "helper" || wanted.value.family !== "Result") return;
  if (checker.isTypeAssignableTo(types.at(call), expected)) return;
  const allowed = wanted.value.failures.flatMap(({ payload }) => payload ?? []);
  for (const node of yields) {
    const operand = node.delegate && node.argument && operandOf(types, types.at(node.argument));
    const lacking = errorsOf(types, operand ? operand.value.failures : []).filter(
      (error) => !allowed.some((each) => checker.isTypeAssignableTo(error, each)),
    );
    // An expected type may be only a hint, as that of a cast is.
    if (lacking.length === 0 || !isRefused(types, call)) continue;
    const names = [...new Set(lacking.map((error) => errorText(types, error)))].join(" | ");
    context.report({
      node,
      message: `This operand fails with ${names}, but the expected error type does not have it: add it there, or map it.`,
    });
  }
}
