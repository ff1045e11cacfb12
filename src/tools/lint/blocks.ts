// Finds blocks by their types, so that any runner counts, however it was imported or wrapped.
import type { Function as FunctionNode, Node } from "oxc-parser";
import {
  type NodeOf,
  type AnyFunction,
  isFunction,
  leavesOf,
  memberName,
} from "../shared/syntax.js";
import { type Context, type Suggestion, type Visitor, located, rewrite } from "./host.js";
import { type Export, isOneOf } from "./names.js";
import { type Operand, type TryValue, operandOf, tryValueOf } from "./try-types.js";
import type { Type, Types } from "./types.js";

export type Call = NodeOf<"CallExpression">;

export interface Block {
  readonly call: Call;
  readonly body: FunctionNode;
  /** What the block gives. */
  readonly value: TryValue;
  readonly isLabelled: boolean;
}

/** The nearest function that `node` stands in. */
export function functionAround(node: Node): AnyFunction | undefined {
  const { parent } = located(node);
  if (!parent) return undefined;
  return isFunction(parent) ? parent : functionAround(parent);
}

/** That function, if it is a generator. */
export function generatorAround(node: Node): FunctionNode | undefined {
  const around = functionAround(node);
  return around?.type !== "ArrowFunctionExpression" && around?.generator ? around : undefined;
}

/** Each `try` with a `catch` that an exception at `node` would reach, in the functions around it too. */
export function triesAround(node: Node): NodeOf<"TryStatement">[] {
  const { parent } = located(node);
  if (!parent) return [];
  const isCaught = parent.type === "TryStatement" && parent.block === node && parent.handler;
  return isCaught ? [parent, ...triesAround(parent)] : triesAround(parent);
}

/** The block that a generator is written in place for. */
export function inlineBlockOf(types: Types, body: FunctionNode): Block | undefined {
  const call = callAround(body);
  return call && blockOf(types, call, body);
}

/** The call that `node` is an argument of. */
export function callAround(node: Node): Call | undefined {
  const { parent } = located(node);
  return parent.type === "CallExpression" && parent.callee !== node ? parent : undefined;
}

export function blockOf(types: Types, call: Call, body: FunctionNode): Block | undefined {
  const operand = resultOf(types, types.at(call));
  if (operand?.kind !== "helper")
    return operand && { call, body, value: operand.value, isLabelled: false };
  const own = operand.value.output && operandOf(types, operand.value.output);
  return own?.kind === "value" ? { call, body, value: own.value, isLabelled: true } : undefined;
}

/** What a runner's call gives, or what the function that it makes does. */
export function resultOf(types: Types, type: Type): Operand | undefined {
  const returned = operandOf(types, type) ? type : types.returnOf(type);
  return returned && operandOf(types, returned);
}

/** The type that the block's runner states, which is the first type argument of a `TryRunner`. */
export function statedOf(types: Types, { call }: Block): TryValue | undefined {
  const [stated] = types.argumentsOf(types.at(runnerOf(call)));
  return stated && tryValueOf(types, stated);
}

/** What is called, or what `fn` is called on. */
export function runnerOf(call: Call): Node {
  const { callee } = call;
  return callee.type === "MemberExpression" && isOneOf(methodOf(call), "fn")
    ? callee.object
    : callee;
}

/** These state no type, which saves asking for theirs. */
export function infersType(call: Call): boolean {
  const runner = runnerOf(call);
  return (
    runner.type === "Identifier" &&
    isOneOf(runner.name, "tryBlock", "tryFn", "tryUnion", "labelled")
  );
}

/** Finds the call that runs a body: the one that it is written in, or one that is given its name. */
export class Bodies {
  private readonly byName = new Map<string, Call>();

  readonly visit = (call: Call): void => {
    for (const argument of call.arguments)
      if (argument.type === "Identifier") this.byName.set(argument.name, call);
  };

  callOf(body: FunctionNode): Call | undefined {
    const { parent } = located(body);
    const id = parent.type === "VariableDeclarator" ? parent.id : body.id;
    return callAround(body) ?? (id?.type === "Identifier" ? this.byName.get(id.name) : undefined);
  }
}

/** The words that open an operand. */
export function keywordFor({ kind }: Operand): string {
  return kind === "promise" ? "yield* await" : "yield*";
}

/** The suggestion to open `node`, if `body` can. */
export function suggestYield(
  context: Context,
  node: Node,
  operand: Operand,
  body: FunctionNode,
): Suggestion[] {
  const isAsync = operand.kind === "helper" ? operand.value.isAsync : operand.kind !== "value";
  const { parent } = located(node);
  // Parentheses at the start of a statement could join it to the one before.
  const isFirst = parent.type === "LogicalExpression" && parent.left === node;
  if ((isAsync && !body.async) || isFirst) return [];
  const keyword = keywordFor(operand);
  return [
    rewrite(context, node, `Add ${keyword}.`, (text) =>
      parent.type === "LogicalExpression" ? `(${keyword} ${text})` : `${keyword} ${text}`,
    ),
  ];
}

/** The expressions that can give `node` a Try value. */
export function candidatesOf(node: Node): Node[] {
  return leavesOf(node).flatMap((leaf) => {
    if (leaf.type === "SequenceExpression") return leaf.expressions.slice(-1).flatMap(candidatesOf);
    if (leaf.type !== "LogicalExpression") return NEVER_TRY.has(leaf.type) ? [] : [leaf];
    // The left of `&&` is the value only when it is falsy, which a Try value never is.
    return (leaf.operator === "&&" ? [leaf.right] : [leaf.left, leaf.right]).flatMap(candidatesOf);
  });
}

/** Visits each candidate that a function returns. */
export function eachReturned(visit: (value: Node, owner: AnyFunction) => void): Visitor {
  return {
    ArrowFunctionExpression(node) {
      if (node.expression) for (const value of candidatesOf(node.body)) visit(value, node);
    },
    ReturnStatement({ argument }) {
      const owner = argument && functionAround(argument);
      if (owner) for (const value of candidatesOf(argument)) visit(value, owner);
    },
  };
}

/** These are no Try value whatever their type, which saves asking for it. */
export const NEVER_TRY: ReadonlySet<string> = new Set([
  "BinaryExpression",
  "Literal",
  "ObjectExpression",
  "TemplateLiteral",
  "UnaryExpression",
  "UpdateExpression",
]);

/** The name of the function or the method that a call is of. */
export function nameOf(call: Call, callee: Node = call.callee): string {
  return callee.type === "Identifier" ? callee.name : (memberName(callee) ?? "");
}

/** Whether `call` is of the function that was declared as `name`, however it was imported. */
export function isCallOf(types: Types, call: Call, name: Export): boolean {
  return types.at(call.callee).getSymbol()?.name === name;
}

/** The name of the method that a call is of. */
export function methodOf({ callee }: Call): string {
  return memberName(callee) ?? "";
}
