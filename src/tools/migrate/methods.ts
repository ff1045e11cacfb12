// Rewrites the methods that only neverthrow has. Their names tell them, so no types are needed.
import type { Node } from "oxc-parser";
import { type NodeOf, memberName } from "../shared/syntax.js";
import type { MovingFile } from "./imports.js";
import { DIFFERS, LEFT, ROUTINE } from "./notes.js";
import { type Call, isPath } from "./source-file.js";

type Member = NodeOf<"MemberExpression">;

/** Each method's counterpart, and how that behaves differently. */
export const METHODS: ReadonlyMap<string, [to: string, differs?: string]> = new Map([
  ["andTee", ["inspect", DIFFERS.tee]],
  ["orTee", ["inspectErr", DIFFERS.tee]],
  ["andThrough", ["andThen"]],
  ["asyncMap", ["map", DIFFERS.later]],
  ["asyncAndThen", ["andThen", DIFFERS.later]],
  ["asyncAndThrough", ["andThen", DIFFERS.later]],
  ["_unsafeUnwrap", ["unwrap", DIFFERS.unwrap]],
  ["_unsafeUnwrapErr", ["unwrapErr", DIFFERS.unwrap]],
  ["safeUnwrap", [""]],
]);

/** Whether it was rewritten. */
export function rewriteMethod(file: MovingFile, member: Member): boolean {
  const name = memberName(member) ?? "";
  const call = file.callOf(member);
  const [to, differs] = METHODS.get(name) ?? [];
  const [argument] = call?.arguments ?? [];
  const startsChain = name.startsWith("async");
  const isOptional = file
    .ancestorsOf(member)
    .some(({ type, start }) => type === "ChainExpression" && start === member.start);
  const isYielded = call && file.isIn(call, /^Yield/);
  // Other libraries have an `asyncMap(items, callback)`.
  const takesCallback = !name.includes("nwrap");
  if (
    !call ||
    (takesCallback && call.arguments.length !== 1) ||
    (startsChain && isOptional) ||
    (!to && !isYielded)
  ) {
    file.note(member.property, LEFT.method);
    return false;
  }

  if (differs === DIFFERS.unwrap && !isCaught(file, call)) file.note(call, ROUTINE.unwrap);
  else if (startsChain && isUsedAtOnce(file, call)) file.note(call, ROUTINE.later);
  else if (differs) file.note(member.property, differs);
  if (call.typeArguments) {
    file.note(call.typeArguments, DIFFERS.typeArguments);
    file.overwrite(call.typeArguments, "");
  }
  if (!to) {
    const start = member.object.end;
    const gap = file.textOf({ start, end: member.property.start });
    file.replace({ start, end: call.end }, gap.includes("/") ? gap.replace(/\??\.\s*$/, "") : "");
    return true;
  }
  file.replace(member.property, to);
  if (startsChain) file.toChain(member.object);
  if (argument && !takesCallback) file.overwrite({ ...argument, end: call.end - 1 }, "");
  if (argument && name.endsWith("Through"))
    passValueOn(file, argument, startsChain || hasMap(file, argument));
  return true;
}

/** The last call of the chain that `call` is in. */
function endOfChain(file: MovingFile, call: Node): Node {
  const member = file.parentOf(call);
  const next = member?.type === "MemberExpression" && file.callOf(member);
  return next ? endOfChain(file, next) : call;
}

/** Whether the chain is returned or awaited, so that no statement can run in the tick that it now waits. */
function isUsedAtOnce(file: MovingFile, call: Call): boolean {
  return /^(Return|Await|Yield|Arrow)/.test(file.userOf(endOfChain(file, call))?.type ?? "");
}

/** Whether a `catch` clause, or a test's `toThrow`, is written around `call`. */
function isCaught(file: MovingFile, call: Call): boolean {
  return file.ancestorsOf(call).some((node) => {
    const parent = file.parentOf(node);
    if (parent?.type === "TryStatement") return parent.block === node && Boolean(parent.handler);
    return /^(toThrow|rejects)/.test(memberName(parent) ?? "");
  });
}

/**
 * Whether `map` can be called on what `callback` returns, if this file tells. A promise has no `map`,
 * and nor has the union of a result and a chain.
 */
function hasMap(file: MovingFile, callback: Node, depth = 0): boolean | undefined {
  if (file.uses.has(callback)) return true;
  const written = file.functionOf(callback);
  if (!written || depth > 3) return undefined;
  const type = written.returnType?.typeAnnotation;
  if (written.async || type?.type === "TSUnionType") return false;
  if (type) return (type.type === "TSTypeReference" && file.uses.has(type.typeName)) || undefined;
  const made = file.ownNodesOf(written).flatMap((node) => file.uses.get(node)?.name ?? []);
  if (made.some((name) => name.includes("Async")) && made.some((name) => /^(ok|err)$/.test(name)))
    return false;
  const answers = file.returnedBy(written).map((node) => {
    if (node.type !== "CallExpression") return undefined;
    return isResultChain(file, node) || hasMap(file, node.callee, depth + 1);
  });
  return answers.includes(false) ? false : answers.every(Boolean) || undefined;
}

/** Makes the callback of `andThrough` give its own argument on success. */
function passValueOn(file: MovingFile, callback: Node, canMap: boolean | undefined): void {
  if (canMap === undefined) file.note(callback, DIFFERS.through);
  const [open, close] = canMap === false ? [`${file.local("AsyncResult")}(`, ")"] : ["", ""];
  const arrow = callback.type === "ArrowFunctionExpression" ? callback : undefined;
  const [parameter] = arrow?.params ?? [];
  if (
    arrow?.expression &&
    !arrow.async &&
    !arrow.returnType &&
    parameter?.type === "Identifier" &&
    !parameter.typeAnnotation &&
    !file.bindings.isChanged(parameter.name)
  )
    return open
      ? file.wrap(arrow.body, open, `).map(() => ${parameter.name})`)
      : file.chain(arrow.body, `.map(() => ${parameter.name})`);
  let value = "value";
  while (new RegExp(`\\b${value}\\b`).test(file.editedOf(callback))) value += "_";
  const takesValue = !("params" in callback) || callback.params.length > 0;
  if (!("params" in callback) && !isPath(callback)) file.note(callback, DIFFERS.repeated);
  file.chain(callback, `(${takesValue ? value : ""})${close}.map(() => ${value})`);
  file.wrap(callback, `(${value}) => ${open}`);
}

const RESULTS_ONLY = ["mapErr", "andThen", "orElse", "unwrapOr"];
/** The methods that keep their names, and have other type parameters here. */
export const RETYPED: readonly string[] = [...RESULTS_ONLY, "map", "match"];

/** Whether the calls that lead to `node` show it to be a result. */
function isResultChain(file: MovingFile, node: Node): boolean {
  if (node.type === "CallExpression")
    return file.uses.has(node.callee) || isResultChain(file, node.callee);
  if (node.type !== "MemberExpression") return false;
  const name = memberName(node) ?? "";
  return RESULTS_ONLY.includes(name) || METHODS.has(name) || isResultChain(file, node.object);
}

/** The type argument of `map` or `mapErr` becomes its callback's return type. Whether it was rewritten. */
export function moveTypeArguments(file: MovingFile, member: Member): boolean {
  const [name, call] = [memberName(member) ?? "", file.callOf(member)];
  if (!call?.typeArguments || !RETYPED.includes(name) || file.isArray(member.object)) return false;
  if (!isResultChain(file, endOfChain(file, call))) {
    // Without neverthrow's names, only a `match` of two callbacks on an annotated variable is likely.
    const isLikely =
      file.theirs.size > 0 || (call.arguments.length === 2 && file.typeOf(member.object));
    file.note(member.property, isLikely ? LEFT.typeArguments : DIFFERS.retyped);
    return false;
  }
  const [[type], [callback]] = [call.typeArguments.params, call.arguments];
  if (
    name.startsWith("map") &&
    type &&
    callback?.type === "ArrowFunctionExpression" &&
    !callback.returnType
  ) {
    const [parameter] = callback.params;
    const arrow = file.text.indexOf("=>", parameter?.end ?? callback.start);
    const close = file.text.lastIndexOf(")", arrow);
    const returned = callback.async ? `Promise<${file.editedOf(type)}>` : file.editedOf(type);
    if (parameter && close < callback.start) file.wrap(parameter, "(", `): ${returned}`);
    else file.output.appendLeft(close + 1, `: ${returned}`);
  } else file.note(call.typeArguments, DIFFERS.typeArguments);
  file.overwrite(call.typeArguments, "");
  return true;
}
