// Rewrites a use of one of neverthrow's exports.
import type { Node } from "oxc-parser";
import { type NodeOf, isFunction, leavesOf, memberName } from "../shared/syntax.js";
import type { Imports, Use } from "./imports.js";
import { DIFFERS, LEFT } from "./notes.js";
import { rewriteSafeTry } from "./safe-try.js";
import { type Call, type SourceFile, isPath } from "./source-file.js";
import { rewriteThrowable } from "./throwable.js";

/** The exports that only change their name, and which of their type arguments stay. */
const RENAMED: Record<string, { to: string; keeps: readonly number[] }> = {
  ok: { to: "Ok", keeps: [0] },
  err: { to: "Err", keeps: [1] },
  okAsync: { to: "AsyncResult.ok", keeps: [0, 1] },
  errAsync: { to: "AsyncResult.err", keeps: [0, 1] },
  "Result.combine": { to: "tryCollect", keeps: [] },
  "Result.combineWithAllErrors": { to: "tryCollectAll", keeps: [] },
};

/** Gives the reason if the use must stay as it is. */
export function rewriteUse(file: SourceFile, imports: Imports, use: Use): string | undefined {
  const { name, node } = use;
  const parent = file.parentOf(node);
  if (
    parent?.type === "TSTypeReference" ||
    (parent?.type === "TSInterfaceHeritage" && name === "ResultAsync")
  )
    return rewriteType(file, imports, use, parent);
  if (parent?.type === "BinaryExpression" && parent.operator === "instanceof") {
    if ((name !== "Ok" && name !== "Err") || !isPath(parent.left)) return LEFT.use;
    const value = file.textOf(parent.left);
    file.replace(
      parent,
      `${imports.local("isResult")}(${value}) && ${name === "Ok" ? "" : "!"}${value}.ok`,
    );
    const isTight =
      /^(Binary|Unary|TSAs)Expression$/.test(file.parentOf(parent)?.type ?? "") ||
      file.textOf(file.parentOf(parent) ?? parent).includes("??");
    if (isTight) file.wrap(parent, "(", ")");
    return undefined;
  }
  const call = file.callOf(node);
  const isNew = call?.type === "NewExpression";
  const renamed = RENAMED[isNew && /^(Ok|Err)$/.test(name) ? name.toLowerCase() : name];
  if (!renamed)
    return call && call.arguments.length > 0 ? rewriteCall(file, imports, use, call) : LEFT.use;
  // A callback of `map` would be given an index, which the collecting functions take for a family.
  if (!call && name.startsWith("Result.")) return LEFT.use;

  const [owner = "", ...method] = renamed.to.split(".");
  const target = [imports.local(owner), ...method].join(".");
  const isShorthand = parent?.type === "Property" && parent.shorthand;
  file.replace(
    { start: isNew ? call.start : node.start, end: node.end },
    isShorthand ? `${file.textOf(node)}: ${target}` : target,
  );
  if (parent && "typeArguments" in parent) keepTypeArguments(file, parent, renamed.keeps);
  if (call && /^(value|error)$/.test(memberName(file.parentOf(call)) ?? ""))
    file.note(call, DIFFERS.variant);
  if (call && /err$/i.test(renamed.to)) keepErrorType(file, call, name);
  return undefined;
}

function typeArgumentsOf(file: SourceFile, node: Node): string[] {
  return "typeArguments" in node
    ? (node.typeArguments?.params.map((type) => file.editedOf(type)) ?? [])
    : [];
}

function setTypeArguments(file: SourceFile, node: Node, types: readonly string[]): void {
  if ("typeArguments" in node && node.typeArguments)
    file.output.overwrite(
      node.typeArguments.start,
      node.typeArguments.end,
      types.length > 0 ? `<${types.join(", ")}>` : "",
    );
}

function keepTypeArguments(file: SourceFile, node: Node, indexes: readonly number[]): void {
  const types = typeArgumentsOf(file, node);
  const kept = indexes.flatMap((index) => types[index] ?? []);
  if (kept.length === types.length) return;
  const isLost = types.some((type, index) => !indexes.includes(index) && type !== "never");
  if (isLost && !isReturnedUnderType(file, node)) file.note(node, DIFFERS.typeArguments);
  setTypeArguments(file, node, kept);
}

function isReturnedUnderType(file: SourceFile, call: Node): boolean {
  const owner = file.ancestorsOf(call).find(isFunction);
  const user = file.userOf(call);
  return (user?.type === "ReturnStatement" || user === owner) && Boolean(owner?.returnType);
}

/** neverthrow's `err` takes no argument too, and keeps a string's exact type with no context. */
function keepErrorType(file: SourceFile, call: Call, name: string): void {
  const [error] = call.arguments;
  if (!error) return void file.output.appendLeft(call.end - 1, "undefined");
  if (name !== "err" || !file.isTyped || call.typeArguments || isReturnedUnderType(file, call))
    return;
  for (const branch of leavesOf(error)) {
    if (
      branch.type === "TemplateLiteral" ||
      (branch.type === "Literal" && typeof branch.value === "string")
    )
      file.wrap(branch, "", " as const");
    else if (mayWiden(file, branch)) file.wrap(branch, "", ` as typeof ${file.textOf(branch)}`);
  }
}

/** A constant that holds a string, or may, or what is spelled as an enum's member. */
function mayWiden(file: SourceFile, node: Node): boolean {
  if (node.type !== "Identifier") return isPath(node) && /\.[A-Z]\w*$/.test(file.textOf(node));
  const binding = file.bindingOf(node);
  if (!binding) return false;
  const declarator = file.parentOf(binding.node);
  const init = declarator?.type === "VariableDeclarator" ? declarator.init : undefined;
  return (
    binding.type === "Import" ||
    /^(Literal|TemplateLiteral|ConditionalExpression)$/.test(init?.type ?? "")
  );
}

/** Our name for `R extends Result<infer T, unknown> ? T : never`, or for its twin, if `node` is one. */
function partTakenBy(
  file: SourceFile,
  imports: Imports,
  node: Node | undefined,
): string | undefined {
  if (node?.type !== "TSConditionalType" || node.extendsType.type !== "TSTypeReference")
    return undefined;
  if (
    imports.uses.get(node.extendsType.typeName)?.name !== "Result" ||
    node.falseType.type !== "TSNeverKeyword"
  )
    return undefined;
  const parts = node.extendsType.typeArguments?.params.map((type) => file.textOf(type)) ?? [];
  const index = parts.indexOf(`infer ${file.textOf(node.trueType)}`);
  return /^(any|unknown|infer \w+)$/.test(parts[1 - index] ?? "")
    ? ["OutputOf", "ErrorOf"][index]
    : undefined;
}

/** The compiler infers `unknown` from our `Result`, whose variants each have one type parameter. */
export function rewriteInfer(
  file: SourceFile,
  imports: Imports,
  node: NodeOf<"TSConditionalType">,
): void {
  const part = partTakenBy(file, imports, node);
  if (!part) return;
  file.wrap(node.checkType, `${imports.local(part, "type")}<`);
  file.output.overwrite(node.checkType.end, node.end, ">");
}

function rewriteType(
  file: SourceFile,
  imports: Imports,
  { name, node }: Use,
  reference: Node,
): string | undefined {
  const infers = /\binfer\s/.test(file.textOf(reference));
  // The conditional type around it is rewritten in its own turn.
  if (infers && partTakenBy(file, imports, file.parentOf(reference))) return undefined;
  if (infers && name === "Result") file.note(node, DIFFERS.infer);
  if (name === "Result" || name === "ResultAsync") {
    file.replace(node, imports.local(name === "Result" ? name : "AsyncResult", "type"));
    return undefined;
  }
  if (name !== "Ok" && name !== "Err") return LEFT.use;
  const [output = "never", error = "never"] = typeArgumentsOf(file, reference);
  const annotation = file.ancestorsOf(reference).find(({ type }) => type !== "TSUnionType");
  const isReturned = annotation && file.keyOf(annotation) === "returnType";
  const isLone = isReturned && file.parentOf(reference) === annotation;
  // A parameter's argument has usually been narrowed, where a variable or a collection is given what `ok` or `err` made.
  const isStored = file
    .ancestorsOf(reference)
    .some(
      (each) =>
        file.keyOf(each) === "id" ||
        (each.type.startsWith("TS") &&
          /^((New|Call|TSAs)Expression|PropertyDefinition)$/.test(file.parentOf(each)?.type ?? "")),
    );
  if (isLone || isStored) file.note(node, DIFFERS.variant);
  file.replace(node, imports.local(isLone ? "Result" : name, "type"));
  const asVariant = name === "Ok" ? [output] : [error];
  setTypeArguments(
    file,
    reference,
    isLone ? (name === "Ok" ? [output, "never"] : ["never", error]) : asVariant,
  );
  return undefined;
}

function rewriteCall(
  file: SourceFile,
  imports: Imports,
  { name, node }: Use,
  call: Call,
): string | undefined {
  // Safe: the caller has seen that there is an argument.
  const [first, second] = call.arguments as [Node, Node?];
  const types = typeArgumentsOf(file, call);
  const isBareNew = first.type === "NewExpression" && !first.typeArguments;
  const startChain = (): void => {
    file.replace({ start: call.start, end: node.end }, imports.local("AsyncResult"));
    setTypeArguments(file, call, []);
  };
  switch (name.replace(/^ResultAsync\.(?=from(Safe)?Promise)/, "")) {
    case "ResultAsync":
      startChain();
      if (types.length > 0)
        setTypeArguments(file, call, [
          `Promise<${imports.local("Result", "type")}<${types.join(", ")}>>`,
        ]);
      return undefined;
    case "fromPromise":
      file.replace(node, `${imports.local("AsyncResult")}.fromPromise`);
      if (second) file.wrap(second, "{ map: ", " }");
      return undefined;
    case "fromSafePromise":
      startChain();
      // The type argument was all that `new Promise(…)` had to infer from.
      if (types[0] && isBareNew) file.wrap(first.callee, "", `<${types[0]}>`);
      if (types[1] && types[1] !== "never") file.note(node, DIFFERS.typeArguments);
      file.chain(
        first,
        `.then(${imports.local("Ok")}${types[0] && !isBareNew ? `<${types[0]}>` : ""})`,
      );
      return undefined;
    case "ResultAsync.combine":
    case "ResultAsync.combineWithAllErrors": {
      // `tryJoin` would give the first error to arrive, and not the first by position.
      const collect = imports.local(name.endsWith("Errors") ? "tryCollectAll" : "tryCollect");
      if (types.length > 0) file.note(node, DIFFERS.typeArguments);
      startChain();
      file.wrap(first, "Promise.all(", `).then((all) => ${collect}(all))`);
      return undefined;
    }
    case "fromThrowable":
    case "Result.fromThrowable":
      return rewriteThrowable(file, imports, call, false);
    case "fromAsyncThrowable":
    case "ResultAsync.fromThrowable":
      return rewriteThrowable(file, imports, call, true);
    case "safeTry":
      return rewriteSafeTry(file, imports, call, types);
    default:
      return LEFT.use;
  }
}
