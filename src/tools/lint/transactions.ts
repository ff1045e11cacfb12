// The part of `no-misused-result` that finds a transaction which commits an `Err`, since nothing is thrown.
import type { Node } from "oxc-parser";
import { isFunction } from "../shared/syntax.js";
import {
  type Call,
  callAround,
  candidatesOf,
  eachReturned,
  functionAround,
  methodOf,
  nameOf,
} from "./blocks.js";
import { withoutAwait } from "./dropped.js";
import { type Context, type Visitor, located, readsOf, writtenAs } from "./host.js";
import { isOneOf } from "./names.js";
import { operandOf } from "./try-types.js";
import type { Type, Types } from "./types.js";

/** Most clients have the first. The others are those of Prisma, postgres.js and MongoDB. */
const METHODS = ["transaction", "$transaction", "begin", "withTransaction"];

const ROLLS_BACK = /roll_?back|^abortTransaction$/i;

const RECIPE = 'inTransaction, from the recipe "Transactions" in try-blocks/docs/recipes.md';

/** Whether the chain of calls that ends in `call` has `transaction()`, as Kysely's does before `execute`. */
function isBuilder(call: Node): boolean {
  if (call.type !== "CallExpression" || call.callee.type !== "MemberExpression") return false;
  return methodOf(call) === "transaction" || isBuilder(call.callee.object);
}

function startsTransaction(call: Call): boolean {
  return methodOf(call) === "execute" ? isBuilder(call) : METHODS.includes(methodOf(call));
}

/** Whether `read` is the result in `result.unwrap()` or in `orThrow(result)`, which throw an `Err`. */
function isUnwrapped(read: Node): boolean {
  const { parent } = located(read);
  const call = parent.type === "MemberExpression" ? parent.parent : parent;
  return call.type === "CallExpression" && isOneOf(nameOf(call), "unwrap", "expect", "orThrow");
}

export function committedFailures(context: Context, types: Types): Visitor {
  const returns: [value: Node, owner: Node][] = [];
  /** The places where a callback may undo its transaction, and still have an `Err` in its type. */
  const rollbacks: Node[] = [];

  function canBeErr(type: Type | undefined): boolean {
    const operand = type && operandOf(types, type);
    if (!operand || operand.kind === "helper") return false;
    return operand.value.failures.some(({ family }) => family === "Result");
  }

  function isSafe(returned: Node): boolean {
    const value = withoutAwait(returned);
    if (value.type === "Identifier") return readsOf(context, value).some(isUnwrapped);
    if (value.type !== "CallExpression") return false;
    // `AsyncResult.ok` takes an error type from its context.
    return nameOf(value) === "inTransaction" || isOneOf(methodOf(value), "ok");
  }

  /** Where the body is in this file, what it returns counts, which may be narrower than its written type. */
  function givesErr(callback: Node): boolean {
    const written = writtenAs(context, callback);
    const [start, end] = located(written).range;
    if (rollbacks.some((each) => start <= located(each).range[0] && located(each).range[1] <= end))
      return false;
    if (!isFunction(written)) return canBeErr(types.returnOf(types.at(callback)));
    const values = returns.filter(([, owner]) => owner === written && !written.generator);
    return values.some(([value]) => !isSafe(value) && canBeErr(types.at(value)));
  }

  function checkArgument(call: Call, node: Node, position: number): void {
    if (!candidatesOf(node).some((callback) => givesErr(callback))) return;
    // A method that asks for a result is the application's own, and has been written for one.
    const asksForResult = types
      .shapes(types.parameterOf(call, position))
      .flatMap((shape) => types.returnOf(shape) ?? [])
      .some((returned) => operandOf(types, returned));
    if (!asksForResult)
      context.report({
        node: call.callee.type === "MemberExpression" ? call.callee.property : call,
        message: `This transaction commits even when its callback returns an Err: use ${RECIPE}.`,
      });
  }

  return {
    ...eachReturned((value, owner) => returns.push([value, owner])),
    ThrowStatement(node) {
      const around = functionAround(node);
      const call = around && callAround(around);
      if (call && isOneOf(methodOf(call), "inspectErr")) rollbacks.push(node);
    },
    CallExpression(call) {
      if (ROLLS_BACK.test(nameOf(call))) rollbacks.push(call);
      if (startsTransaction(call))
        types.atEnd(() => call.arguments.forEach((node, at) => checkArgument(call, node, at)));
    },
    Decorator(node) {
      const [{ parent }, { expression }] = [located(node), node];
      if (expression.type !== "CallExpression" || nameOf(expression) !== "Transactional") return;
      if (parent.type !== "MethodDefinition") return;
      const message = `This transaction commits even when its method returns an Err: replace the decorator with ${RECIPE}.`;
      types.atEnd(() => givesErr(parent.value) && context.report({ node, message }));
    },
  };
}
