// The part of `no-misused-result` that finds a Try value used as a condition, a list or a class,
// and a promise of one that is used as the value itself.
import type { Node } from "oxc-parser";
import { type NodeOf, memberName } from "../shared/syntax.js";
import { NEVER_TRY, generatorAround, methodOf } from "./blocks.js";
import { isPromise } from "./dropped.js";
import {
  type Context,
  type Suggestion,
  type Visitor,
  asOperand,
  located,
  rewrite,
} from "./host.js";
import { type Member, isOneOf } from "./names.js";
import { operandOf, tryValueOf } from "./try-types.js";
import type { Types } from "./types.js";

const TAKES_TEST = ["every", "filter", "find", "findIndex", "findLast", "findLastIndex", "some"];

const TESTS: readonly Member[] = [
  "isOk",
  "isErr",
  "isSome",
  "isNone",
  "isBreak",
  "isContinue",
  "isOkAnd",
  "isErrAnd",
  "isSomeAnd",
  "isNoneOr",
];

export function misusedValues(context: Context, types: Types): Visitor {
  /** Calls `report` with the family of `node`, if it can only be a Try value. */
  function ifTry(node: Node, report: (family: string) => void): void {
    if (NEVER_TRY.has(node.type)) return;
    types.later(node, (type) => {
      const value = tryValueOf(types, type);
      if (value?.isWhole) report(value.family);
    });
  }

  /** The suggestion to use a member of `node`, which a user's own type may not have. */
  function suggestMember(node: Node, name: Member, call = ""): Suggestion[] {
    if (!types.property(types.at(node), name)) return [];
    return [
      rewrite(
        context,
        node,
        `Use .${name}${call}.`,
        (text) => `${asOperand(node, text)}.${name}${call}`,
      ),
    ];
  }

  function checkUncalled(node: NodeOf<"MemberExpression">, name: string): void {
    ifTry(node.object, () => {
      // In a Try type of the user's own, it may be a field.
      if (!types.returnOf(types.at(node))) return;
      const suggest = [rewrite(context, node, "Call it.", (text) => `${text}()`)];
      context.report({
        node,
        message: `This method is always truthy: call it, as in ${name}().`,
        suggest,
      });
    });
  }

  function checkCondition(node: Node | null): void {
    // The left has its own visit.
    if (node?.type === "LogicalExpression" && node.operator !== "??")
      return checkCondition(node.right);
    const name = memberName(node ?? undefined) ?? "";
    if (node?.type === "MemberExpression" && isOneOf(name, ...TESTS))
      return checkUncalled(node, name);
    if (node)
      ifTry(node, (family) =>
        context.report({
          node,
          message: `This ${family} is always truthy: test whether it succeeded, as with .ok.`,
          suggest: suggestMember(node, "ok"),
        }),
      );
  }

  function checkList(node: Node | null | undefined): void {
    if (node)
      ifTry(node, (family) =>
        context.report({
          node,
          message: `This ${family} gives one item even when it has failed: open it first, or use .iter().`,
          suggest: suggestMember(node, "iter", "()"),
        }),
      );
  }

  const checkTest = ({ test }: { test: Node | null }): void => checkCondition(test);

  return {
    IfStatement: checkTest,
    WhileStatement: checkTest,
    DoWhileStatement: checkTest,
    ForStatement: checkTest,
    ConditionalExpression: checkTest,
    UnaryExpression: (node) => checkCondition(node.operator === "!" ? node.argument : null),
    LogicalExpression: (node) => checkCondition(node.operator === "??" ? null : node.left),
    ForOfStatement(node) {
      checkList(node.right);
      types.later(node.right, (type) => {
        if (operandOf(types, type)?.kind !== "chain") return;
        const message =
          "This loop never sees the chain's value: await the chain, and loop over its output.";
        context.report({ node: node.right, message });
      });
    },
    YieldExpression({ delegate, argument: node }) {
      if (!delegate || !node || node.type === "AwaitExpression") return;
      types.later(node, (type) => {
        if (!isPromise(types, type) || !operandOf(types, type)) return;
        const isAsync = generatorAround(node)?.async;
        context.report({
          node,
          message: `yield* cannot unwrap a promise: write yield* await${isAsync ? "" : ", in an async function*"}.`,
          suggest: isAsync
            ? [rewrite(context, node, "Add await.", (text) => `await ${asOperand(node, text)}`)]
            : [],
        });
      });
    },
    SpreadElement: (node) =>
      checkList(located(node).parent.type === "ObjectExpression" ? null : node.argument),
    VariableDeclarator: (node) => checkList(node.id.type === "ArrayPattern" ? node.init : null),
    CallExpression(node) {
      const [test] = node.arguments;
      const returned =
        test && TAKES_TEST.includes(methodOf(node)) ? types.returnOf(types.at(test)) : undefined;
      const value = returned && tryValueOf(types, returned);
      if (test && value?.isWhole)
        context.report({
          node: test,
          message: `The ${value.family} that this returns is always truthy: return its .ok.`,
        });
    },
    BinaryExpression(node) {
      if (node.operator !== "instanceof") return;
      const maker = types.at(node.right);
      const made = types.returnOf(maker);
      const variant = made && tryValueOf(types, made);
      // `AsyncResult` makes Try values too, and has instances.
      if (!variant || types.property(maker, "fromPromise")) return;
      const not = variant.outputs.length === 0 ? "!" : "";
      const { left } = node;
      const subject = asOperand(left, context.sourceCode.text.slice(...located(left).range));
      context.report({
        node,
        message: `This instanceof is always false, since a variant is no class: test ${not}value.ok.`,
        suggest: types.property(types.at(left), "ok" satisfies Member)
          ? [rewrite(context, node, "Test .ok.", () => `${not}${subject}.ok`)]
          : [],
      });
    },
  };
}
