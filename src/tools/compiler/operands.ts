// For each kind of expression that always evaluates its operands: which they are, in order.
import type { Node, ObjectExpression } from "oxc-parser";
import { type Code, type Replacement, js } from "../shared/code.js";
import { Unsupported, isWrapper } from "../shared/syntax.js";

export interface Operand {
  readonly node: Node;
  /** What the language does to the operand's value at once, before it evaluates the next. */
  readonly capture?: (value: Code, runtime: string) => Code;
  /** How a temporary stands in for the operand, if not simply in its place. */
  readonly replace?: (temporary: string) => Replacement[];
}

const plain = (node: Node): Operand => ({ node });
const copyItems = (value: Code): Code => js`[...${value}]`;
const copyFields = (value: Code): Code => js`{ ...${value} }`;

export function operandsOf(node: Node): Operand[] {
  if (isWrapper(node)) return [plain(node.expression)];
  switch (node.type) {
    case "UnaryExpression":
    case "UpdateExpression":
    case "AwaitExpression":
      return [plain(node.argument)];
    case "BinaryExpression":
      return (node.left.type === "PrivateIdentifier" ? [node.right] : [node.left, node.right]).map(
        plain,
      );
    // These four come here only when the `yield*` is in their first part.
    case "LogicalExpression":
    case "AssignmentExpression":
      return [plain(node.left)];
    case "ConditionalExpression":
      return [plain(node.test)];
    case "CallExpression":
      return [plain(node.callee)];
    case "MemberExpression":
      return [plain(node.object), plain(node.property)];
    case "SequenceExpression":
      return node.expressions.map(plain);
    case "NewExpression":
      return [plain(node.callee), ...listOperands(node.arguments)];
    case "ArrayExpression":
      return listOperands(node.elements);
    case "ObjectExpression":
      return node.properties.flatMap(propertyOperands);
    case "TemplateLiteral":
      return node.expressions.map((part) => ({
        node: part,
        capture: (value) => ["`${", value, "}`"],
      }));
    case "ArrayPattern":
    case "ObjectPattern":
      throw new Unsupported("it has yield* in a destructuring pattern");
    default:
      throw new Unsupported("it has yield* in a class or an enum");
  }
}

/** The items of an array literal, or the arguments of a call. */
export function listOperands(items: readonly (Node | null)[]): Operand[] {
  return items.flatMap((item) => {
    if (!item) return [];
    return item.type === "SpreadElement"
      ? { node: item.argument, capture: copyItems }
      : plain(item);
  });
}

function propertyOperands(property: ObjectExpression["properties"][number]): Operand[] {
  if (property.type === "SpreadElement") return [{ node: property.argument, capture: copyFields }];
  const { key, value } = property;
  if (property.shorthand && key.type === "Identifier") {
    // Computed, because `__proto__: value` would set the prototype, where the shorthand does not.
    return [
      { node: value, replace: (saved) => [[property, `[${JSON.stringify(key.name)}]: ${saved}`]] },
    ];
  }
  if (!property.computed) return [plain(value)];
  return [{ node: key, capture: (code, runtime) => js`${runtime}.toKey(${code})` }, plain(value)];
}
