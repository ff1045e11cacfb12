// Rewrites `safeTry`. Its body returns a result, where a block's returns the bare value.
import type { Node } from "oxc-parser";
import type { Range } from "../shared/code.js";
import { isFunction, memberName, unwrap } from "../shared/syntax.js";
import { closure, lists } from "./collections.js";
import type { Imports } from "./imports.js";
import { DIFFERS, LEFT } from "./notes.js";
import { type Call, type SourceFile, holds } from "./source-file.js";

type Body = Extract<Node, { generator: boolean }>;

/** The generator in `safeTry(function* () {})`, or in `safeTry(function* () {}.bind(this))`. */
function bodyOf(call: Call): { body: Body; bind?: Call } | undefined {
  const [given] = call.arguments;
  const bind =
    given?.type === "CallExpression" &&
    memberName(given.callee) === "bind" &&
    given.arguments.length === 1
      ? given
      : undefined;
  const written = bind?.callee.type === "MemberExpression" ? bind.callee.object : given;
  const body = written && unwrap(written);
  return body?.type === "FunctionExpression" && body.generator
    ? { body, ...(bind && { bind }) }
    : undefined;
}

/** "ok" or "err", if `node` calls one of neverthrow's four constructors. */
function constructorOf(imports: Imports, node: Node): string | undefined {
  const use =
    node.type === "CallExpression" &&
    node.arguments[0]?.type !== "SpreadElement" &&
    imports.uses.get(node.callee);
  return use ? /^(ok|err)(Async)?$/.exec(use.name)?.[1] : undefined;
}

/** The nodes that `rewriteSafeTry` deals with itself: the callees of returned constructors, and a return type. */
export function claimedBySafeTry(file: SourceFile, imports: Imports): Node[] {
  return [...imports.uses.values()].flatMap(({ name, node }) => {
    const call = name === "safeTry" ? file.callOf(node) : undefined;
    const body = call && bodyOf(call)?.body;
    if (!body) return [];
    const callees = file
      .returnedBy(body)
      .flatMap((leaf) =>
        leaf.type === "CallExpression" && constructorOf(imports, leaf) ? leaf.callee : [],
      );
    return [
      ...callees,
      ...file
        .ownNodesOf(body)
        .filter((each) => body.returnType && file.ancestorsOf(each).includes(body.returnType)),
    ];
  });
}

export function rewriteSafeTry(
  file: SourceFile,
  imports: Imports,
  call: Call,
  types: readonly string[],
): string | undefined {
  const found = bodyOf(call);
  if (!found) return LEFT.body;
  const { body, bind } = found;
  const yields = file.ownNodesOf(body).filter((node) => node.type === "YieldExpression");
  // A plain `yield` of an `Err` ends a `safeTry` too.
  for (const { start, delegate } of yields)
    if (!delegate) file.replace({ start, end: start + "yield".length }, "yield*");
  for (const node of file.ownNodesOf(body)) {
    const guarded = guardedBy(file, node);
    if (guarded && yields.some((each) => holds(guarded, each))) file.note(node, DIFFERS.cleanup);
  }
  for (const leaf of file.returnedBy(body)) rewriteReturned(file, imports, leaf, body.async);
  if (body.returnType) file.replace(body.returnType, "");
  if (bind?.callee.type === "MemberExpression" && bind.arguments[0]) {
    file.replace({ start: bind.callee.object.end, end: bind.arguments[0].start }, ", ");
    file.replace({ start: bind.arguments[0].end, end: bind.end }, "");
  }
  const runner =
    types.length === 0
      ? imports.local("tryUnion")
      : `${imports.local("tryBlockAs")}<${imports.local("Result", "type")}<${types.join(", ")}>>()`;
  file.output.overwrite(call.start, call.typeArguments?.end ?? call.callee.end, runner);
  if (body.async && file.parentOf(call)?.type !== "AwaitExpression")
    file.wrap(call, `${imports.local("AsyncResult")}(`, ")");
  return undefined;
}

/** Notes each runner of the user's own, which reads what a generator yields, or else the generator that it is given. */
export function noteOtherRunners(file: SourceFile, imports: Imports): void {
  const runners = new Set<Node>();
  const steps = file.nodes.filter((each) => memberName(each) === "next" && file.callOf(each));
  const stepIn = (owner: Node): Node | undefined => steps.find((each) => holds(owner, each));
  // A parameter such as `body: () => Generator<Err<never, E>, Result<T, E>>`.
  for (const node of steps.length > 0 ? generatorTypes(file, imports) : []) {
    const owner = file.ancestorsOf(node).find(isFunction);
    if (owner && !owner.generator) runners.add(owner);
  }
  for (const node of file.nodes) {
    const call = node.type === "FunctionExpression" && node.generator && file.parentOf(node);
    if (!call || call.type !== "CallExpression" || imports.uses.has(call.callee)) continue;
    const own = file.ownNodesOf(node);
    if (!own.some((each) => each.type === "YieldExpression" && each.delegate)) continue;
    if (!own.some((each) => constructorOf(imports, each))) continue;
    const runner = file.functionOf(call.callee);
    if (runner && stepIn(runner)) runners.add(runner);
    else file.note(node, DIFFERS.runner);
  }
  for (const step of [...runners].map(stepIn)) if (step) file.note(step, LEFT.runner);
}

/** The types of generators that hold neverthrow's, also through an alias or a type parameter's bound. */
function generatorTypes(file: SourceFile, imports: Imports): Set<Node> {
  const mentions = lists<Node | undefined, Node>();
  for (const node of file.nodes) {
    const declared = file.keyOf(node) === "typeName" && file.bindingOf(node)?.node;
    if (declared) mentions(file.parentOf(declared)).push(node);
  }
  const named = (node: Node): Node[] => file.ancestorsOf(node).flatMap(mentions);
  const isGenerator = (each: Node): boolean =>
    each.type === "TSTypeReference" && file.textOf(each.typeName).endsWith("Generator");
  const held = [...closure(imports.uses.keys(), named)];
  return closure(
    held.filter((node) => file.ancestorsOf(node).some(isGenerator)),
    named,
  );
}

/** The code after which `node` cleans up. A loop closes its iterator, which matters if that is a generator or a stream. */
function guardedBy(file: SourceFile, node: Node): Range | false | null {
  if (node.type === "ForOfStatement") {
    const isCall = node.right.type === "CallExpression" && node.right.callee.type === "Identifier";
    return (node.await || isCall) && node.body;
  }
  if (node.type === "TryStatement")
    return node.finalizer && { start: node.start, end: node.finalizer.start };
  const isUsing = node.type === "VariableDeclaration" && node.kind.endsWith("using");
  return isUsing && { start: node.end, end: file.parentOf(node)?.end ?? 0 };
}

function rewriteReturned(file: SourceFile, imports: Imports, node: Node, isAsync: boolean): void {
  const made = constructorOf(imports, node);
  if (made && node.type === "CallExpression")
    return rewriteConstructor(file, imports, node, made, isAsync);
  if (
    node.type === "YieldExpression" &&
    node.argument &&
    imports.uses.get(calleeOf(node.argument))?.name.startsWith("err")
  )
    return;
  const isTight = /^(Identifier|(Call|Member|Await|TSNonNull)Expression)$/.test(node.type);
  const maker = imports.uses.get(calleeOf(calleeOf(node)))?.name ?? "";
  const isSettled = node.type === "AwaitExpression" || /^(Result\.|fromThrowable)/.test(maker);
  const opener = isAsync && !isSettled ? "yield* await " : "yield* ";
  file.wrap(node, isTight ? opener : `${opener}(`, isTight ? "" : ")");
}

/** What `node` calls first, past a `.safeUnwrap()`. */
function calleeOf(node: Node): Node {
  if (node.type !== "CallExpression") return node;
  const { callee } = node;
  return callee.type === "MemberExpression" && memberName(callee) === "safeUnwrap"
    ? calleeOf(callee.object)
    : callee;
}

function rewriteConstructor(
  file: SourceFile,
  imports: Imports,
  call: Call,
  made: string,
  isAsync: boolean,
): void {
  const head = { start: call.start, end: call.typeArguments?.end ?? call.callee.end };
  const [value] = call.arguments;
  if (made === "err") {
    file.output.overwrite(head.start, head.end, `yield* ${imports.local("yeet")}`);
    // With no argument, `yeet` gives `None`.
    if (!value) file.output.appendLeft(call.end - 1, "undefined");
    return;
  }
  if (!value) {
    const isStatement = file.parentOf(call)?.type === "ReturnStatement";
    const start = isStatement ? (file.parentOf(call)?.start ?? 0) + "return".length : call.start;
    return void file.output.overwrite(start, call.end, isStatement ? "" : "undefined");
  }
  const isCall = value.type === "CallExpression" && !file.isArray(value);
  if (isAsync && (isCall || file.textOf(value).startsWith("new Promise")))
    file.note(value, DIFFERS.promise);
  const [before, after] = [
    { start: head.end, end: value.start },
    { start: value.end, end: call.end },
  ];
  file.output.overwrite(head.start, head.end, "");
  // A line break after `return` would end it, so the parentheses stay around a comment or a break.
  if (file.textOf(before) === "(" && /^,?\s*\)$/.test(file.textOf(after)))
    for (const range of [before, after]) file.replace(range, "");
  else file.replace(after, file.textOf(after).replace(/^((?:\s|\/\*[^]*?\*\/|\/\/.*)*),/, "$1"));
}
