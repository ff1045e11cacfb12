// The part of `no-returned-result` that finds an error which a block makes and returns.
import type { Node } from "oxc-parser";
import { type Block, nameOf, resultOf, runnerOf, statedOf } from "./blocks.js";
import { type Context, located } from "./host.js";
import { isConverted, isError } from "./look-alikes.js";
import { isOneOf } from "./names.js";
import { errorsOf } from "./try-types.js";
import type { Type, Types } from "./types.js";
import { YEET, isAmong, isVariant, makesVariant } from "./variants.js";

export function makesError(types: Types, node: Node): boolean {
  return node.type === "NewExpression" ? isError(types, types.at(node)) : makesVariant(types, node);
}

/** Whether a written type asks for an error as the block's output. `unknown` takes one, but does not ask. */
function isAskedFor(types: Types, block: Block): boolean {
  const expected = types.expectedAt(block.call);
  const wanted = expected && resultOf(types, expected);
  return [wanted?.kind === "helper" ? undefined : wanted?.value, statedOf(types, block)]
    .flatMap((value) => value?.outputs ?? [])
    .some((output) => types.shapes(output).some((shape) => types.property(shape, "message")));
}

/** Whether the block gives an error or nothing, as a search for one does. A guard clause has work after it. */
function isSearch(types: Types, { body }: Block, node: Node, values: readonly Type[]): boolean {
  const last = body.body?.body.at(-1);
  const hasWorkAfter =
    last && last.type !== "ReturnStatement" && located(last).range[0] > located(node).range[0];
  return !hasWorkAfter && values.every((value) => /^(undefined|null)$/.test(types.text(value)));
}

export function checkReturnedError(context: Context, types: Types, block: Block, node: Node): void {
  const { call, body } = block;
  const { family, failures } = block.value;
  if (body.returnType || block.isLabelled || family !== "Result") return;
  const type = types.at(node);
  const kind = isVariant(types, type) ? "variant" : "error";
  const isOwn =
    isAmong(types, type, failures) ||
    isConverted(types, call, type) ||
    errorsOf(types, failures).includes(type);
  // A `tryUnion` that cannot fail has no error type yet.
  const isFirst = isOneOf(nameOf(call, runnerOf(call)), "tryUnion") && failures.length === 0;
  // Beside a variant that the block would fail with, even an error of another class is a value.
  const isAlike = kind === "variant" && (isOwn || isFirst) ? isVariant : isError;
  const outputs = block.value.outputs.flatMap((output) => types.members(output));
  const values = outputs.filter((output) => !isAlike(types, output));
  // A block that gives nothing but errors makes them on purpose, as one that decodes them does.
  // One that gives none is run by a wrapper that has taken them out.
  if (values.length === 0 || values.length === outputs.length) return;
  if ((!isOwn && isSearch(types, block, node, values)) || isAskedFor(types, block)) return;
  context.report({
    node,
    message: `A returned ${kind} is wrapped as a success: ${YEET}, or state an output type that has it.`,
  });
}
