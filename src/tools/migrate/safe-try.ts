// Rewrites `safeTry`. Its body returns a result, where a block's returns the bare value.
import type { Node } from "oxc-parser";
import type { Range } from "../shared/code.js";
import { isFunction, memberName, unwrap } from "../shared/syntax.js";
import { closure } from "./collections.js";
import type { MovingFile } from "./imports.js";
import { DIFFERS, LEFT } from "./notes.js";
import { type Call, holds, receiverOf } from "./source-file.js";

type Body = Extract<Node, { generator: boolean }>;

/** The generator in `safeTry(function* () {})`, or in `safeTry(function* () {}.bind(this))`. */
function bodyOf({ arguments: [given] }: Call): Body | undefined {
  const isUnary = given?.type === "CallExpression" && given.arguments.length === 1;
  const body = given && unwrap((isUnary && receiverOf(given, /^bind$/)) || given);
  return body?.type === "FunctionExpression" && body.generator ? body : undefined;
}

/** A call up to its parentheses. */
const headOf = (call: Call): Range => ({ ...call, end: (call.typeArguments ?? call.callee).end });

/** "ok" or "err", if `node` calls one of neverthrow's four constructors. */
function constructorOf(file: MovingFile, node: Node): string | undefined {
  const use =
    node.type === "CallExpression" &&
    node.arguments[0]?.type !== "SpreadElement" &&
    file.uses.get(node.callee);
  return use ? /^(ok|err)(Async)?$/.exec(use.name)?.[1] : undefined;
}

/** The nodes that `rewriteSafeTry` deals with itself: the callees of returned constructors, and a return type. */
export function claimedBySafeTry(file: MovingFile): Node[] {
  return [...file.uses.values()].flatMap(({ name, node }) => {
    const call = name === "safeTry" && file.callOf(node);
    const body = call && bodyOf(call);
    if (!body) return [];
    const made = file.returnedBy(body).filter((leaf) => constructorOf(file, leaf));
    const type = body.returnType;
    return [
      ...made.map(calleeOf),
      ...file.ownNodesOf(body).filter((it) => type && holds(type, it)),
    ];
  });
}

export function rewriteSafeTry(
  file: MovingFile,
  call: Call,
  types: readonly string[],
): string | undefined {
  const [body, bind] = [bodyOf(call), call.arguments[0]];
  if (!body) return LEFT.body;
  const yields = file.ownNodesOf(body).filter((node) => node.type === "YieldExpression");
  // A plain `yield` of an `Err` ends a `safeTry` too.
  for (const { start, delegate } of yields)
    if (!delegate) file.replace({ start, end: start + "yield".length }, "yield*");
  for (const node of file.ownNodesOf(body)) {
    const guarded = guardedBy(file, node);
    if (guarded && yields.some((each) => holds(guarded, each))) file.note(node, DIFFERS.cleanup);
  }
  for (const leaf of file.returnedBy(body)) rewriteReturned(file, leaf, body.async);
  if (body.returnType) file.replace(body.returnType, "");
  if (
    bind?.type === "CallExpression" &&
    bind.callee.type === "MemberExpression" &&
    bind.arguments[0]
  ) {
    file.replace({ start: bind.callee.object.end, end: bind.arguments[0].start }, ", ");
    file.replace({ start: bind.arguments[0].end, end: bind.end }, "");
  }
  const runner =
    types.length === 0
      ? file.local("tryUnion")
      : `${file.local("tryBlockAs")}<${file.local("Result", "type")}<${types.join(", ")}>>()`;
  file.overwrite(headOf(call), runner);
  if (body.async && !file.isIn(call, /^Await/)) file.toChain(call);
  return undefined;
}

/** Notes each runner of the user's own, which reads what a generator yields, or else the generator that it is given. */
export function noteOtherRunners(file: MovingFile): void {
  const steps = file.nodes.filter((each) => memberName(each) === "next" && file.callOf(each));
  function noteStepIn(runner?: Node): Node | undefined {
    const step = runner && steps.find((each) => holds(runner, each));
    if (step) file.note(step, LEFT.runner);
    return step;
  }
  // A parameter such as `body: () => Generator<Err<never, E>, Result<T, E>>`.
  for (const node of generatorTypes(file)) {
    const owner = file.ancestorsOf(node).find(isFunction);
    if (!owner?.generator) noteStepIn(owner);
  }
  for (const node of file.nodes) {
    const call = node.type === "FunctionExpression" && node.generator && file.parentOf(node);
    if (!call || call.type !== "CallExpression" || file.uses.has(call.callee)) continue;
    const own = file.ownNodesOf(node);
    if (!own.some((each) => each.type === "YieldExpression" && each.delegate)) continue;
    if (!own.some((each) => constructorOf(file, each))) continue;
    if (!noteStepIn(file.functionOf(call.callee))) file.note(node, DIFFERS.runner);
  }
}

/** The types of generators that hold neverthrow's, also through an alias or a type parameter's bound. */
function generatorTypes(file: MovingFile): Set<Node> {
  const named = (node: Node): Node[] =>
    file.ancestorsOf(node).flatMap((it) => {
      if (it.type === "TSTypeParameter") return file.mentionsOf(it.name);
      return it.type === "TSTypeAliasDeclaration" ? file.mentionsOf(it.id) : [];
    });
  const isGenerator = (each: Node): boolean =>
    each.type === "TSTypeReference" && file.textOf(each.typeName).endsWith("Generator");
  const held = [...closure(file.uses.keys(), named)];
  const yielded = held.filter((node) => file.ancestorsOf(node).some(isGenerator));
  return closure(yielded, named);
}

/** The code after which `node` cleans up. A loop closes its iterator, which matters if that is a generator or a stream. */
function guardedBy(file: MovingFile, node: Node): Range | false | null {
  if (node.type === "ForOfStatement") {
    const isCall = node.right.type === "CallExpression" && node.right.callee.type === "Identifier";
    return (node.await || isCall) && node.body;
  }
  if (node.type === "TryStatement")
    return node.finalizer && { start: node.start, end: node.finalizer.start };
  const isUsing = node.type === "VariableDeclaration" && node.kind.endsWith("using");
  return isUsing && { start: node.end, end: file.parentOf(node)?.end ?? 0 };
}

function rewriteReturned(file: MovingFile, node: Node, isAsync: boolean): void {
  const made = constructorOf(file, node);
  if (made && node.type === "CallExpression") return rewriteConstructor(file, node, made, isAsync);
  const yielded = node.type === "YieldExpression" && node.argument;
  if (yielded && file.uses.get(calleeOf(yielded))?.name.startsWith("err")) return;
  const maker = file.uses.get(calleeOf(calleeOf(node)))?.name ?? "";
  const isSettled = node.type === "AwaitExpression" || /^(Result\.|fromThrowable)/.test(maker);
  if (!/^(Identifier|(Call|Member|Await|TSNonNull)Expression)$/.test(node.type))
    file.wrap(node, "(", ")");
  file.wrap(node, isAsync && !isSettled ? "yield* await " : "yield* ");
}

/** What `node` calls first, past a `.safeUnwrap()`. */
function calleeOf(node: Node): Node {
  const wrapped = receiverOf(node, /^safeUnwrap$/);
  return wrapped ? calleeOf(wrapped) : node.type === "CallExpression" ? node.callee : node;
}

function rewriteConstructor(file: MovingFile, call: Call, made: string, isAsync: boolean): void {
  const head = headOf(call);
  const [value] = call.arguments;
  if (made === "err") {
    file.overwrite(head, `yield* ${file.local("yeet")}`);
    // With no argument, `yeet` gives `None`.
    if (!value) file.output.appendLeft(call.end - 1, "undefined");
    return;
  }
  if (!value) {
    const parent = file.parentOf(call);
    if (parent?.type !== "ReturnStatement") return file.overwrite(call, "undefined");
    return file.overwrite({ start: parent.start + "return".length, end: call.end }, "");
  }
  const isCall = value.type === "CallExpression" && !file.isArray(value);
  if (isAsync && (isCall || file.textOf(value).startsWith("new Promise")))
    file.note(value, DIFFERS.promise);
  const before = { start: head.end, end: value.start };
  const after = { start: value.end, end: call.end };
  file.overwrite(head, "");
  // A line break after `return` would end it, so the parentheses stay around a comment or a break.
  if (file.textOf(before) === "(" && /^,?\s*\)$/.test(file.textOf(after)))
    for (const range of [before, after]) file.replace(range, "");
  else file.replace(after, file.textOf(after).replace(/^((?:\s|\/\*[^]*?\*\/|\/\/.*)*),/, "$1"));
}
