import type { Function as FunctionNode, Node } from "oxc-parser";
import type { NodeOf } from "../shared/syntax.js";
import {
  Bodies,
  type Call,
  functionAround,
  generatorAround,
  infersType,
  resultOf,
  runnerOf,
} from "./blocks.js";
import { located } from "./host.js";
import { type Taker, lookAlikeOf } from "./look-alikes.js";
import { type Rule, defineRule } from "./rule.js";
import { errorsOf, operandOf, tryValueOf } from "./try-types.js";
import type { Type, Types } from "./types.js";

type Yield = NodeOf<"YieldExpression">;

/** What a generator's errors are given to. */
interface Destination {
  readonly takers: readonly Taker[];
  readonly fix: string;
}

/** Whether the type that is expected of `node` is an annotation, and not one that the compiler inferred. */
function hasAnnotation(node: Node): boolean {
  const { parent } = located(node);
  if (/^(Await|Conditional|Logical)Expression$/.test(parent.type)) return hasAnnotation(parent);
  if (parent.type === "VariableDeclarator") return Boolean(parent.id.typeAnnotation);
  if (parent.type === "PropertyDefinition") return Boolean(parent.typeAnnotation);
  const isReturned = parent.type === "ReturnStatement" || parent.type === "ArrowFunctionExpression";
  return isReturned && Boolean(functionAround(node)?.returnType);
}

function destinationOf(
  types: Types,
  body: FunctionNode,
  call: Call | undefined,
): Destination | undefined {
  const takersOf = (errors: readonly Type[], isTested: boolean): Taker[] =>
    errors.map((type) => ({ type, isTested }));
  const takersIn = (type: Type | undefined): Taker[] =>
    takersOf(errorsOf(types, type && resultOf(types, type)?.value.failures), false);
  const runner = call && !infersType(call) ? types.at(runnerOf(call)) : undefined;
  if (runner && types.nameOf(runner) === "TryRunner") {
    const [target, sources, knowsTarget] = types.argumentsOf(runner);
    const stated = errorsOf(types, target && tryValueOf(types, target)?.failures);
    const takers = [
      ...takersOf(stated, types.text(knowsTarget) === "true"),
      ...takersOf(types.members(sources), true),
    ];
    return { takers, fix: "add .from(source, convert) for it" };
  }
  const fix = "add it to the expected type, or map it";
  if (body.returnType) return { takers: takersIn(types.at(body)), fix };
  // A wrapper whose parameter has one `E`, which the compiler infers from one operand.
  const inferred = runner && located(body).parent === call ? takersIn(types.expectedAt(body)) : [];
  if (inferred.length > 0)
    return {
      takers: inferred,
      fix: "have the wrapper take its body's generator as a type parameter",
    };
  const isExpected =
    call && hasAnnotation(call) && resultOf(types, types.at(call))?.kind !== "helper";
  return isExpected ? { takers: takersIn(types.expectedAt(call)), fix } : undefined;
}

export const missingConversion: Rule = defineRule(
  "Reports an error that is assignable to a source, a stated or an expected type only by its shape",
  (context, types) => {
    const bodies = new Bodies();
    const byBody = new Map<FunctionNode, Yield[]>();

    function check(yields: readonly Yield[], body: FunctionNode): void {
      const call = bodies.callOf(body);
      const { takers = [], fix } = destinationOf(types, body, call) ?? {};
      for (const node of takers.length > 0 ? yields : []) {
        const operand = node.argument && operandOf(types, types.at(node.argument));
        for (const error of errorsOf(types, operand?.value.failures)) {
          const lookAlike = lookAlikeOf(types, error, takers);
          // The compiler refuses the look-alikes that it can tell, and `locate-mismatch` shows those.
          if (!lookAlike || (call && types.compiler.errorsAt(call).length > 0)) continue;
          const [name, other] = [types.text(error), types.text(lookAlike)];
          context.report({
            node,
            message: `${name} has the shape of ${other}, but does not extend it: ${fix}.`,
          });
        }
      }
    }

    return {
      CallExpression: bodies.visit,
      YieldExpression(node) {
        const body = node.delegate && generatorAround(node);
        if (!body || !node.argument) return;
        if (!byBody.has(body)) byBody.set(body, []);
        byBody.get(body)?.push(node);
        const call = bodies.callOf(body);
        if (call && !infersType(call)) types.want(runnerOf(call));
        if (body.returnType || (call && (!infersType(call) || hasAnnotation(call))))
          types.want(node.argument);
      },
      Program: () => types.atEnd(() => byBody.forEach(check)),
    };
  },
);
