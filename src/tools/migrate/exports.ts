// Rewrites a use of one of neverthrow's exports.
import type { Node } from "oxc-parser";
import { isFunction, unwrap } from "../compiler/syntax.js";
import type { Imports, Use } from "./imports.js";
import { DIFFERS, LEFT } from "./notes.js";
import { rewriteSafeTry } from "./safe-try.js";
import { type Call, type SourceFile, isPath } from "./source-file.js";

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
  if (parent?.type === "TSTypeReference") return rewriteType(file, imports, use, parent);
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
  // An export would hand other files a function whose type arguments differ. A callback of `map`
  // would be given an index, which the collecting functions take for a family.
  if (parent?.type === "ExportSpecifier" || (!call && name.startsWith("Result."))) return LEFT.use;

  const [owner = "", ...method] = renamed.to.split(".");
  const target = [imports.local(owner), ...method].join(".");
  const isShorthand = parent?.type === "Property" && parent.shorthand;
  file.replace(
    { start: isNew ? call.start : node.start, end: node.end },
    isShorthand ? `${file.textOf(node)}: ${target}` : target,
  );
  if (parent && "typeArguments" in parent) keepTypeArguments(file, parent, renamed.keeps);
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
  if (kept.length < types.length) setTypeArguments(file, node, kept);
}

/** neverthrow's `err` takes no argument too, and keeps a string literal's type with no context. */
function keepErrorType(file: SourceFile, call: Call, name: string): void {
  const [error] = call.arguments;
  if (!error) return void file.output.appendLeft(call.end - 1, "undefined");
  const owner = file.ancestorsOf(call).find(isFunction);
  const user = file
    .ancestorsOf(call)
    .find(({ type }) => !/^(Conditional|Parenthesized)/.test(type));
  const isReturned = user?.type === "ReturnStatement" || user === owner;
  const hasContext = call.typeArguments || (isReturned && owner?.returnType);
  if (name !== "err" || !file.isTyped || hasContext) return;
  const branches =
    error.type === "ConditionalExpression" ? [error.consequent, error.alternate] : [error];
  for (const branch of branches)
    if (
      branch.type === "TemplateLiteral"
        ? branch.expressions.length === 0
        : branch.type === "Literal" && typeof branch.value === "string"
    )
      file.wrap(branch, "", " as const");
}

function rewriteType(
  file: SourceFile,
  imports: Imports,
  { name, node }: Use,
  reference: Node,
): string | undefined {
  if (name === "Result" || name === "ResultAsync") {
    file.replace(node, imports.local(name === "Result" ? name : "AsyncResult", "type"));
    return undefined;
  }
  if (name !== "Ok" && name !== "Err") return LEFT.use;
  const [output = "never", error = "never"] = typeArgumentsOf(file, reference);
  const annotation = file.ancestorsOf(reference).find(({ type }) => type !== "TSUnionType");
  const isReturned = annotation && file.keyOf(annotation) === "returnType";
  const isLone = isReturned && file.parentOf(reference) === annotation;
  if (isLone) file.note(node, DIFFERS.variant);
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
      if (types[0] && first.type === "NewExpression" && !first.typeArguments)
        file.wrap(first.callee, "", `<${types[0]}>`);
      file.chain(first, `.then(${imports.local("Ok")})`);
      return undefined;
    case "ResultAsync.combine":
    case "ResultAsync.combineWithAllErrors": {
      // `tryJoin` would give the first error to arrive, and not the first by position.
      const collect = imports.local(name.endsWith("Errors") ? "tryCollectAll" : "tryCollect");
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

/** `fromThrowable(f)` makes a function and `tryCatch(f)` calls one, so the parameters move outside. */
function rewriteThrowable(
  file: SourceFile,
  imports: Imports,
  call: Call,
  isAsync: boolean,
): string | undefined {
  // Safe: the caller has seen that there is an argument.
  const [run, map] = call.arguments as [Node, Node?];
  const arrow = run.type === "ArrowFunctionExpression" ? run : undefined;
  const invocation = file.callOf(call);
  const isRunAtOnce =
    invocation?.arguments.length === 0 && (arrow ? arrow.params.length === 0 : isPath(run));
  const isFixed = isPath(run) && !(run.type === "Identifier" && file.bindings.isChanged(run.name));
  if (arrow ? arrow.async && !isAsync : !isFixed) return LEFT.throwable;

  let parameters = "";
  if (arrow && !isRunAtOnce) {
    const start = arrow.start + (arrow.async ? /^async\s*/.exec(file.textOf(arrow))![0].length : 0);
    const afterParameters = arrow.params.at(-1)?.end ?? arrow.typeParameters?.end ?? start;
    const end = arrow.returnType?.start ?? file.text.indexOf("=>", afterParameters);
    parameters = file.editedOf({ start, end }).trimEnd();
    file.output.overwrite(start, end, arrow.returnType ? "()" : "() ");
  } else if (!isRunAtOnce) {
    const args = file.bindings.names.has("args") ? "args$" : "args";
    parameters = `(...${args}${file.isTyped ? `: Parameters<typeof ${file.editedOf(run)}>` : ""})`;
    file.wrap(run, "() => ", `(...${args})`);
  }
  if (map) file.wrap(map, "{ map: ", " }");
  if (map && !isRunAtOnce && !isPath(map) && !isFunction(unwrap(map)))
    file.note(map, DIFFERS.repeated);
  file.replace(call.callee, imports.local(isAsync ? "tryCatchAsync" : "tryCatch"));
  setTypeArguments(file, call, []);
  if (isAsync) file.wrap(call, `${imports.local("AsyncResult")}(`, ")");
  if (invocation && isRunAtOnce) {
    file.replace({ start: call.end, end: invocation.end }, "");
    return undefined;
  }
  file.wrap(call, `${parameters} => `);
  const isLoose = /^(init|value|argument|arguments|elements|body|declaration)$/.test(
    String(file.keyOf(call)),
  );
  if (!isLoose || /^(Unary|Await)/.test(file.parentOf(call)?.type ?? "")) file.wrap(call, "(", ")");
  return undefined;
}
