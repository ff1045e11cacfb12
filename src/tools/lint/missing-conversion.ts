import type { Node } from "oxc-parser";
import type { NodeOf } from "../compiler/syntax.js";
import { Bodies, generatorAround, runnerOf } from "./blocks.js";
import { type Rule, defineRule } from "./rule.js";
import { operandOf, tryValueOf } from "./try-types.js";
import type { Type, Types } from "./types.js";

/** These have no stated type, which saves asking for theirs. */
const INFERRING = ["tryBlock", "tryFn", "tryUnion", "labelled"];

/** Plain `Error` is not among them, because every error is one. */
const BUILT_IN_ERROR = /^(Eval|Range|Reference|Syntax|Type|URI)Error$/;

/** Whether `type` is declared as `base`, or to extend it. */
function reallyExtends(types: Types, type: Type, base: Type): boolean {
  if (type.getSymbol() === base.getSymbol()) return true;
  const { compiler } = types;
  const parts = compiler.intersectionMembers(type) ?? compiler.baseTypes(type);
  return parts.some((part) => reallyExtends(types, part, base));
}

/** The handled type that `error` merely looks like, if no other takes it. */
function lookAlikeOf(types: Types, error: Type, handled: readonly Type[]): Type | undefined {
  if (handled.includes(error)) return undefined;
  const fitting = handled.filter((wide) => types.checker.isTypeAssignableTo(error, wide));
  // Any other type is recognised by a guard, which goes by shape too.
  const isMatchedByClass = (wide: Type): boolean =>
    types.compiler.isClass(wide) || BUILT_IN_ERROR.test(wide.getSymbol()?.name ?? "");
  const isTaken = fitting.some(
    (wide) =>
      !isMatchedByClass(wide) ||
      types.shapes(error).every((shape) => reallyExtends(types, shape, wide)),
  );
  return isTaken || types.text(error) === "any" ? undefined : fitting[0];
}

export const missingConversion: Rule = defineRule(
  "Reports an error that fits a source or the stated type only by its shape",
  (context, types) => {
    const bodies = new Bodies();
    const yields: NodeOf<"YieldExpression">[] = [];

    function callAround(node: Node): NodeOf<"CallExpression"> | undefined {
      const body = generatorAround(node);
      const call = body && bodies.callOf(body);
      const runner = call && runnerOf(call);
      return runner?.type === "Identifier" && INFERRING.includes(runner.name) ? undefined : call;
    }

    function check(node: NodeOf<"YieldExpression">): void {
      const call = callAround(node);
      const runner = call && types.at(runnerOf(call));
      if (!call || !runner || !node.argument || types.nameOf(runner) !== "TryRunner") return;
      const [target, sources] = types.argumentsOf(runner);
      const stated = target && tryValueOf(types, target);
      const handled = [...(stated?.failures ?? []).map(({ payload }) => payload), sources].flatMap(
        (type) => types.members(type),
      );
      const errors = (operandOf(types, types.at(node.argument))?.value.failures ?? [])
        .filter(({ family, isLabelled }) => family === stated?.family && !isLabelled)
        .flatMap(({ payload }) => types.members(payload));
      for (const error of new Set(errors)) {
        const lookAlike = lookAlikeOf(types, error, handled);
        // The compiler refuses the look-alikes that it can tell, and `locate-mismatch` shows those.
        if (!lookAlike || types.compiler.errorsAt(call).length > 0) continue;
        const [name, other] = [types.text(error), types.text(lookAlike)];
        context.report({
          node,
          message: `${name} has the shape of ${other}, but does not extend it: add .from(source, convert) for it.`,
        });
      }
    }

    return {
      CallExpression: bodies.visit,
      YieldExpression(node) {
        if (!node.delegate || !node.argument) return;
        yields.push(node);
        const call = callAround(node);
        if (call) for (const wanted of [runnerOf(call), node.argument]) types.want(wanted);
      },
      Program: () => types.atEnd(() => yields.forEach(check)),
    };
  },
);
