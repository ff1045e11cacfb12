// Rewrites the statements of a body that hold a `yield*` or a `return`.
import type { Node, SwitchStatement, VariableDeclaration } from "oxc-parser";
import { type Code, type Replacement, js, splice } from "../shared/code.js";
import { Unsupported } from "../shared/syntax.js";
import type { Frame, Prelude } from "./frame.js";
import { evaluate, lower } from "./lower-expression.js";
import { lowerDoWhile, lowerFor, lowerForEach, lowerWhile } from "./lower-loop.js";

function needsWork({ survey }: Frame, node: Node): boolean {
  return survey.yielding.has(node) || survey.returning.has(node);
}

/** The replacements for those of `statements` that change. */
export function lowerEach(
  frame: Frame,
  statements: readonly (Node | null | undefined)[],
): Replacement[] {
  return statements.flatMap((node): Replacement[] =>
    node && needsWork(frame, node) ? [[node, lowerStatement(frame, node)]] : [],
  );
}

/** One statement, except that a lexical declaration becomes several, to stay in its scope. */
export function lowerStatement(frame: Frame, node: Node): Code {
  if (!needsWork(frame, node)) return node;
  const prelude: Prelude = [];
  const code = lowerBare(frame, node, prelude);
  const isLexical = node.type === "VariableDeclaration" && node.kind !== "var";
  return isLexical || prelude.length === 0 ? [prelude, code] : js`{ ${prelude} ${code} }`;
}

/** The prelude stays apart, so that it can go before a loop's label. */
function lowerBare(frame: Frame, node: Node, prelude: Prelude): Code {
  const head = (expression: Node): Replacement => [expression, lower(frame, expression, prelude)];
  switch (node.type) {
    case "ExpressionStatement":
      return js`${lower(frame, node.expression, prelude)};`;
    case "ThrowStatement":
      return js`throw ${lower(frame, node.argument, prelude)};`;
    case "ReturnStatement":
      return frame.leave(node.argument ? lower(frame, node.argument, prelude) : undefined);
    case "VariableDeclaration":
      lowerDeclaration(frame, node, prelude);
      return ";";
    case "BlockStatement":
      return splice(node, lowerEach(frame, node.body));
    case "IfStatement":
      return splice(node, [
        head(node.test),
        ...lowerEach(frame, [node.consequent, node.alternate]),
      ]);
    case "LabeledStatement":
      return splice(node, [[node.body, lowerBare(frame, node.body, prelude)]]);
    case "TryStatement":
      refusePattern(frame, node.handler?.param);
      return splice(node, lowerEach(frame, [node.block, node.handler?.body, node.finalizer]));
    case "SwitchStatement":
      return lowerSwitch(frame, node, prelude);
    case "WhileStatement":
      return lowerWhile(frame, node);
    case "DoWhileStatement":
      return lowerDoWhile(frame, node, prelude);
    case "ForStatement":
      return lowerFor(frame, node, prelude);
    case "ForInStatement":
    case "ForOfStatement":
      return lowerForEach(frame, node, prelude);
    default:
      throw new Unsupported("it has yield* in a class, an enum or a with statement");
  }
}

/** One declaration for each name, since a later initialiser may read an earlier name. */
export function lowerDeclaration(frame: Frame, node: VariableDeclaration, prelude: Prelude): void {
  for (const declarator of node.declarations) {
    const { id, init } = declarator;
    refusePattern(frame, id);
    const code = init ? splice(declarator, [[init, lower(frame, init, prelude)]]) : declarator;
    prelude.push(js`${node.kind} ${code};`);
  }
}

export function refusePattern(frame: Frame, pattern: Node | null | undefined): void {
  if (frame.yields(pattern))
    throw new Unsupported("it has yield* in a destructuring pattern or a loop's target");
}

/** With a `yield*` in a `case`, the tests run first and the `switch` jumps by index. */
function lowerSwitch(frame: Frame, node: SwitchStatement, prelude: Prelude): Code {
  const statements = node.cases.flatMap(({ consequent }) => consequent);
  const tests = node.cases.flatMap(({ test }) => test ?? []);
  if (!tests.some((test) => frame.yields(test))) {
    return splice(node, [
      [node.discriminant, lower(frame, node.discriminant, prelude)],
      ...lowerEach(frame, statements),
    ]);
  }
  if (statements.some(({ type }) => type.endsWith("Declaration"))) {
    throw new Unsupported(
      "it has yield* in a case, in a switch that declares names outside braces",
    );
  }
  const subject = evaluate(frame, node.discriminant, prelude);
  const chosen = frame.save("-1", prelude);
  const indexes = tests.map((test, index): Replacement => {
    const inner: Prelude = [];
    const value = lower(frame, test, inner);
    prelude.push(
      js`if (${chosen} < 0) { ${inner} if (${subject} === ${value}) ${chosen} = ${String(index)}; }`,
    );
    return [test, String(index)];
  });
  return splice(node, [[node.discriminant, chosen], ...indexes, ...lowerEach(frame, statements)]);
}
