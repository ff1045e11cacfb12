// The part of `no-misused-result` that finds a Try value which is passed as an `Iterable`. It is one only for `yield*`.
import type { Node } from "oxc-parser";
import { type NodeOf, isFunction } from "../shared/syntax.js";
import { callAround, candidatesOf, eachReturned } from "./blocks.js";
import type { Context, Visitor } from "./host.js";
import { failuresIn, operandOf, tryValueOf } from "./try-types.js";
import type { Type, Types } from "./types.js";

type Invocation = NodeOf<"CallExpression" | "NewExpression">;

/** An `Iterable` that yields a block's records, or whose return value is typed, is meant for `yield*`. */
function isListOfItems(types: Types, shape: Type): boolean {
  return (types.compiler.intersectionMembers(shape) ?? [shape]).some((part) => {
    if (types.nameOf(part) !== "Iterable") return false;
    const [item, returned] = types.argumentsOf(part);
    return failuresIn(types, item).length === 0 && /^(any|unknown|)$/.test(types.text(returned));
  });
}

/** Whether `value` fits `wanted` only by being iterable. */
function fitsAsList(types: Types, value: Type, wanted: readonly Type[]): boolean {
  const others = wanted.filter((shape) => !isListOfItems(types, shape));
  return (
    others.length < wanted.length &&
    !others.some(
      (shape) => operandOf(types, shape) || types.checker.isTypeAssignableTo(value, shape),
    )
  );
}

export function passedAsIterables(context: Context, types: Types): Visitor {
  /** `node` gives the argument at `position`, or if `isReturned`, what that argument returns. */
  function check(
    call: Invocation,
    position: number,
    node: Node,
    type: Type | undefined,
    isReturned: boolean,
  ): void {
    const value = type && tryValueOf(types, type);
    if (!type || !value?.isWhole) return;
    const parameter = types.shapes(types.parameterOf(call, position));
    const wanted = isReturned
      ? parameter.flatMap((shape) => types.shapes(types.returnOf(shape)))
      : parameter;
    if (!fitsAsList(types, type, wanted)) return;
    const subject = isReturned ? `The ${value.family} that this gives` : `This ${value.family}`;
    context.report({
      node,
      message: `${subject} is read as an Iterable, whose only item is its failure: unwrap it first, or put it in an array.`,
    });
  }

  function checkArguments(call: Invocation): void {
    for (const [position, argument] of call.arguments.entries()) {
      // The positions of the rest are unknown.
      if (argument.type === "SpreadElement") return;
      for (const node of candidatesOf(argument))
        if (!isFunction(node) && node.type !== "ArrayExpression")
          types.later(node, (type) => {
            const returned = types.returnOf(type);
            check(call, position, node, returned ?? type, Boolean(returned));
          });
    }
  }

  return {
    CallExpression: checkArguments,
    NewExpression: checkArguments,
    ...eachReturned((node, callback) => {
      const call = callAround(callback);
      if (!call || callback.async || callback.generator) return;
      const position = call.arguments.findIndex((argument) => argument === callback);
      types.later(node, (type) => check(call, position, node, type, true));
    }),
  };
}
