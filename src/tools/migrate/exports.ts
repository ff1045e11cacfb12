// Rewrites a use of one of neverthrow's exports.
import type { Node } from "oxc-parser";
import { isFunction, leavesOf, memberName } from "../shared/syntax.js";
import type { MovingFile, Use } from "./imports.js";
import { DIFFERS, LEFT } from "./notes.js";
import { rewriteSafeTry } from "./safe-try.js";
import { type Call, isPath } from "./source-file.js";
import { rewriteThrowable } from "./throwable.js";

/** The exports that only change their name, and which of their type arguments stay. */
const RENAMED: Record<string, [to: string, ...keeps: number[]]> = {
  ok: ["Ok", 0],
  err: ["Err", 1],
  okAsync: ["AsyncResult.ok", 0, 1],
  errAsync: ["AsyncResult.err", 0, 1],
  "Result.combine": ["tryCollect"],
  "Result.combineWithAllErrors": ["tryCollectAll"],
};

/** Gives the reason if the use must stay as it is. */
export function rewriteUse(file: MovingFile, use: Use): string | undefined {
  const { name, node } = use;
  if (use.isUnsure) return LEFT.unsure;
  const parent = file.parentOf(node);
  if (
    parent?.type === "TSTypeReference" ||
    (parent?.type === "TSInterfaceHeritage" && name === "ResultAsync")
  )
    return rewriteType(file, use, parent);
  if (parent?.type === "BinaryExpression" && parent.operator === "instanceof") {
    if ((name !== "Ok" && name !== "Err") || !isPath(parent.left)) return LEFT.use;
    const value = file.textOf(parent.left);
    file.replace(
      parent,
      `${file.local("isResult")}(${value}) && ${name === "Ok" ? "" : "!"}${value}.ok`,
    );
    const around = file.textOf(file.parentOf(parent) ?? parent);
    if (file.isIn(parent, /^(Binary|Unary|TSAs)Expression$/) || around.includes("??"))
      file.wrap(parent, "(", ")");
    return undefined;
  }
  const call = file.callOf(node);
  const isNew = call?.type === "NewExpression";
  const [to, ...keeps] = RENAMED[isNew ? name.toLowerCase() : name] ?? [];
  if (!to) return call && call.arguments.length > 0 ? rewriteCall(file, use, call) : LEFT.use;
  // A callback of `map` would be given an index, which the collecting functions take for a family.
  if (!call && name.startsWith("Result.")) return LEFT.use;

  const target = to.replace(/\w+/, (owner) => file.local(owner));
  const isShorthand = parent?.type === "Property" && parent.shorthand;
  file.replace(
    { start: isNew ? call.start : node.start, end: node.end },
    isShorthand ? `${file.textOf(node)}: ${target}` : target,
  );
  if (parent) keepTypeArguments(file, parent, keeps);
  if (call && /^(value|error)$/.test(memberName(file.parentOf(call)) ?? ""))
    file.note(call, DIFFERS.variant);
  if (call && /err$/i.test(to)) keepErrorType(file, call, name);
  return undefined;
}

function typeArgumentsOf(file: MovingFile, node: Node): string[] {
  const types = "typeArguments" in node ? node.typeArguments?.params : [];
  return types?.map((type) => file.editedOf(type)) ?? [];
}

function setTypeArguments(file: MovingFile, node: Node, types: readonly string[]): void {
  if ("typeArguments" in node && node.typeArguments)
    file.overwrite(node.typeArguments, types.length > 0 ? `<${types.join(", ")}>` : "");
}

function keepTypeArguments(file: MovingFile, node: Node, indexes: readonly number[]): void {
  const types = typeArgumentsOf(file, node);
  const lost = types.filter((_type, index) => !indexes.includes(index));
  if (lost.some((type) => type !== "never") && !isReturnedUnderType(file, node))
    file.note(node, DIFFERS.typeArguments);
  if (lost.length > 0)
    setTypeArguments(
      file,
      node,
      indexes.flatMap((it) => types[it] ?? []),
    );
}

function isReturnedUnderType(file: MovingFile, call: Node): boolean {
  const owner = file.ancestorsOf(call).find(isFunction);
  const user = file.userOf(call);
  return (user?.type === "ReturnStatement" || user === owner) && Boolean(owner?.returnType);
}

/** neverthrow's `err` takes no argument too, and keeps a string's exact type with no context. */
function keepErrorType(file: MovingFile, call: Call, name: string): void {
  const [error] = call.arguments;
  if (!error) return void file.output.appendLeft(call.end - 1, "undefined");
  if (name !== "err" || !file.isTyped || call.typeArguments || isReturnedUnderType(file, call))
    return;
  for (const branch of leavesOf(error)) {
    if (branch.type.endsWith("Literal") && /^["'`]/.test(file.textOf(branch)))
      file.wrap(branch, "", " as const");
    else if (mayWiden(file, branch)) file.wrap(branch, "", ` as typeof ${file.textOf(branch)}`);
  }
}

/** A constant that holds a string, or may, or what is spelled as an enum's member. */
function mayWiden(file: MovingFile, node: Node): boolean {
  if (node.type !== "Identifier") return isPath(node) && /\.[A-Z]\w*$/.test(file.textOf(node));
  const binding = file.bindingOf(node);
  const declarator = binding && file.parentOf(binding.node);
  const init = declarator?.type === "VariableDeclarator" ? declarator.init?.type : undefined;
  return binding?.type === "Import" || /^(Literal|TemplateLiteral|Conditional)/.test(init ?? "");
}

/**
 * Rewrites `R extends Result<infer T, unknown> ? T : never`, or its twin, if `reference` is in one.
 * The compiler infers `unknown` from our `Result`, whose variants each have one type parameter.
 */
function rewriteInfer(file: MovingFile, reference: Node): boolean {
  const node = file.parentOf(reference);
  if (node?.type !== "TSConditionalType" || node.extendsType !== reference) return false;
  const parts = typeArgumentsOf(file, reference);
  const index = parts.indexOf(`infer ${file.textOf(node.trueType)}`);
  const isWhole = /^(any|unknown|infer \w+)$/.test(parts[1 - index] ?? "");
  if (!isWhole || node.falseType.type !== "TSNeverKeyword") return false;
  file.wrap(node.checkType, `${file.local(index ? "ErrorOf" : "OutputOf", "type")}<`);
  file.overwrite({ start: node.checkType.end, end: node.end }, ">");
  return true;
}

const STORES = /^((New|Call|TSAs)Expression|PropertyDefinition)$/;

function rewriteType(file: MovingFile, { name, node }: Use, reference: Node): string | undefined {
  if (name === "Result" && /\binfer\s/.test(file.textOf(reference))) {
    if (rewriteInfer(file, reference)) return undefined;
    file.note(node, DIFFERS.infer);
  }
  if (name === "Result" || name === "ResultAsync") {
    file.replace(node, file.local(name === "Result" ? name : "AsyncResult", "type"));
    return undefined;
  }
  if (name !== "Ok" && name !== "Err") return LEFT.use;
  const [output = "never", error = "never"] = typeArgumentsOf(file, reference);
  const ancestors = file.ancestorsOf(reference);
  const isLone = ancestors[0] && file.keyOf(ancestors[0]) === "returnType";
  // A parameter's argument has usually been narrowed, where a variable or a collection is given what `ok` or `err` made.
  const isStored = ancestors.some(
    (it) => file.keyOf(it) === "id" || (it.type.startsWith("TS") && file.isIn(it, STORES)),
  );
  if (isLone || isStored) file.note(node, DIFFERS.variant);
  file.replace(node, file.local(isLone ? "Result" : name, "type"));
  const both = name === "Ok" ? [output, "never"] : ["never", error];
  setTypeArguments(file, reference, isLone ? both : [name === "Ok" ? output : error]);
  return undefined;
}

function rewriteCall(file: MovingFile, { name, node }: Use, call: Call): string | undefined {
  // Safe: the caller has seen that there is an argument.
  const [first, second] = call.arguments as [Node, Node?];
  const types = typeArgumentsOf(file, call);
  const isBareNew = first.type === "NewExpression" && !first.typeArguments;
  const startChain = (...given: string[]): void => {
    file.replace({ start: call.start, end: node.end }, file.local("AsyncResult"));
    setTypeArguments(file, call, given);
  };
  switch (name.replace(/^ResultAsync\.(?=from(Safe)?Promise)/, "")) {
    case "ResultAsync":
      if (types.length === 0) startChain();
      else startChain(`Promise<${file.local("Result", "type")}<${types.join(", ")}>>`);
      return undefined;
    case "fromPromise":
      file.replace(node, `${file.local("AsyncResult")}.fromPromise`);
      if (second) file.wrap(second, "{ map: ", " }");
      return undefined;
    case "fromSafePromise":
      startChain();
      // The type argument was all that `new Promise(…)` had to infer from.
      if (types[0] && isBareNew) file.wrap(first.callee, "", `<${types[0]}>`);
      if (types[1] && types[1] !== "never") file.note(node, DIFFERS.typeArguments);
      file.chain(
        first,
        `.then(${file.local("Ok")}${types[0] && !isBareNew ? `<${types[0]}>` : ""})`,
      );
      return undefined;
    case "ResultAsync.combine":
    case "ResultAsync.combineWithAllErrors": {
      // `tryJoin` would give the first error to arrive, and not the first by position.
      const collect = file.local(name.endsWith("Errors") ? "tryCollectAll" : "tryCollect");
      if (types.length > 0) file.note(node, DIFFERS.typeArguments);
      startChain();
      file.wrap(first, "Promise.all(", `).then((all) => ${collect}(all))`);
      return undefined;
    }
    case "fromThrowable":
    case "Result.fromThrowable":
    case "fromAsyncThrowable":
    case "ResultAsync.fromThrowable":
      return rewriteThrowable(file, call, name.includes("Async"));
    case "safeTry":
      return rewriteSafeTry(file, call, types);
    default:
      return LEFT.use;
  }
}
