// Finds a variant of an error enum that is meant as a failure, and never becomes one.
import type { Function as FunctionNode, Node } from "oxc-parser";
import type { AnyFunction, NodeOf } from "../shared/syntax.js";
import {
  Bodies,
  type Call,
  blockOf,
  callAround,
  candidatesOf,
  functionAround,
  generatorAround,
  methodOf,
  nameOf,
  triesAround,
} from "./blocks.js";
import { type Context, type Visitor, located, rewrite, variableAt } from "./host.js";
import { isConverted } from "./look-alikes.js";
import { CATCHERS, type Member, isOneOf } from "./names.js";
import { type Failure, operandOf } from "./try-types.js";
import type { Type, Types } from "./types.js";

type Throw = NodeOf<"ThrowStatement">;

/** The compilers name a property that has a symbol for its key after that symbol. */
const VARIANT_KEY = `@${"species" satisfies keyof typeof Symbol}@`;

/** The name of the error enum that `shape` is a variant of. */
function enumOf(types: Types, shape: Type): string | undefined {
  const isVariant =
    types.property(shape, "tag" satisfies Member) &&
    types.checker.getPropertiesOfType(shape).some(({ name }) => name.includes(VARIANT_KEY));
  return isVariant ? types.text(types.property(shape, "name" satisfies Member)) : undefined;
}

/** A variant as its user writes it, such as `Api.Gone`, and any other type as the compiler does. */
export function errorText(types: Types, type: Type): string {
  const name = enumOf(types, type);
  const tag = name && types.text(types.property(type, "tag" satisfies Member));
  return name ? `${name}.${tag}`.replaceAll('"', "") : types.text(type);
}

function enumsOf(types: Types, type: Type | undefined): (string | undefined)[] {
  return types.shapes(type).map((shape) => enumOf(types, shape));
}

/** Whether `type` has only variants, of enums that are among `failures`. */
export function isAmong(types: Types, type: Type, failures: readonly Failure[]): boolean {
  const own = failures.flatMap(({ payload }) => enumsOf(types, payload));
  return enumsOf(types, type).every((name) => name && own.includes(name));
}

export function isVariant(types: Types, type: Type | undefined): boolean {
  const names = enumsOf(types, type);
  return names.length > 0 && names.every(Boolean);
}

/** Whether `node` calls a variant's own function. Any other may have done something with the error. */
export function makesVariant(types: Types, node: Node): boolean {
  return (
    node.type === "CallExpression" &&
    isVariant(types, types.at(node)) &&
    isVariant(types, types.property(types.at(node.callee), "prototype"))
  );
}

/** The call that is given an object literal which has `callback`, and the key that it has there. */
function takerOf(callback: AnyFunction): [call: Call, key: string] | [] {
  const property = located(callback).parent;
  if (property.type !== "Property") return [];
  const call = property.parent.parent;
  return call.type === "CallExpression"
    ? [call, property.key.type === "Identifier" ? property.key.name : ""]
    : [];
}

/** The call of `tryCatch`, or of one like it, that has `callback` as its `map`. */
function catcherOf(callback: AnyFunction): Call | undefined {
  const [call, key] = takerOf(callback);
  return call && key === "map" && isOneOf(nameOf(call), ...CATCHERS) ? call : undefined;
}

/** Whether `callback` is there to give an error. */
function mapsError(callback: AnyFunction): boolean {
  const [call] = takerOf(callback);
  const isHandler = call && isOneOf(nameOf(call), "matchTag");
  return Boolean(isHandler || catcherOf(callback) || callerOf(callback, "mapErr"));
}

/** The call of `method` that `callback` is given to. */
function callerOf(callback: AnyFunction, method: Member): Call | undefined {
  const call = callAround(callback);
  return call && methodOf(call) === method ? call : undefined;
}

export const YEET = "write return yield* yeet(error)";

/** The part of `must-use` that finds one which is made in a statement of its own. */
export function droppedVariants(context: Context, types: Types): Visitor {
  return {
    ExpressionStatement({ expression }) {
      const around = functionAround(expression);
      // Elsewhere it may be made only to see that this throws, or how long it takes.
      if (!around || !(around.generator || mapsError(around))) return;
      const message = `This variant is made and dropped: ${around.generator ? YEET : "return it"}.`;
      for (const node of candidatesOf(expression))
        types.later(node, () => makesVariant(types, node) && context.report({ node, message }));
    },
  };
}

/** Whether the code around `node` catches or asserts an exception, or throws the failure in any case. */
function expectsException(node: Node): boolean {
  const { parent } = located(node);
  if (!parent) return false;
  const isExpected =
    parent.type === "CallExpression" &&
    (isOneOf(nameOf(parent), ...CATCHERS, "catch", "unwrap", "expect", "orThrow") ||
      /^(assert)?(throws|rejects)(Async)?$/i.test(nameOf(parent)));
  return isExpected || expectsException(parent);
}

/** The part of `no-misused-result` that finds one which is thrown. */
export function thrownVariants(context: Context, types: Types): Visitor {
  const bodies = new Bodies();

  function checkBlock(node: Throw, type: Type, body: FunctionNode): void {
    const call = bodies.callOf(body);
    const block = call && blockOf(types, call, body);
    if (!block || block.isLabelled) return;
    const isOwn = isAmong(types, type, block.value.failures);
    if (!isOwn && !isConverted(types, call, type)) return;
    const reason = isOwn ? "type has it as a failure" : "runner would have converted it";
    const error = context.sourceCode.text.slice(...located(node.argument).range);
    context.report({
      node,
      message: `This variant is thrown past the block, whose ${reason}: ${YEET}.`,
      suggest: variableAt(context, node, "yeet")
        ? [rewrite(context, node, "Use yeet.", () => `return yield* yeet(${error});`)]
        : [],
    });
  }

  function checkCallback(node: Throw, type: Type, call: Call): void {
    const operand = operandOf(types, types.at(call));
    if (!operand || operand.kind === "helper" || operand.value.family !== "Result") return;
    const { failures } = operand.value;
    // A catcher's `map` that returns some errors throws the others on purpose.
    const isMap = isOneOf(methodOf(call), "map");
    if (failures.length > 0 && !(isMap && isAmong(types, type, failures))) return;
    const fix = isMap ? "use andThen, and return Err(error)" : "return it";
    context.report({
      node,
      message: `This variant is thrown past ${nameOf(call)}, and never becomes its failure: ${fix}.`,
    });
  }

  return {
    CallExpression: bodies.visit,
    ThrowStatement(node) {
      const [around, body, tries] = [
        functionAround(node),
        generatorAround(node),
        triesAround(node),
      ];
      const ifVariant = (check: (type: Type) => void): void =>
        types.later(node.argument, (type) => isVariant(types, type) && check(type));
      if (body && !tries.some((each) => generatorAround(each) === body))
        return ifVariant((type) => checkBlock(node, type, body));
      const call = around && (callerOf(around, "map") ?? catcherOf(around));
      if (call && tries.length === 0 && !expectsException(call))
        ifVariant((type) => checkCallback(node, type, call));
    },
  };
}
