// Rewrites `fromThrowable` and `fromAsyncThrowable`.
import type { Node } from "oxc-parser";
import { type NodeOf, boundNames, isFunction, mentions, unwrap } from "../shared/syntax.js";
import type { Imports } from "./imports.js";
import { DIFFERS, LEFT } from "./notes.js";
import { type Call, type SourceFile, isPath } from "./source-file.js";

/**
 * Whether the parameters mean the same outside the call. A pattern or a default could throw there,
 * `map` could read one by mistake, and one with no annotation would have no type.
 */
function canMoveParameters(
  file: SourceFile,
  { params }: NodeOf<"ArrowFunctionExpression">,
  map: Node | undefined,
): boolean {
  const isPlain = (parameter: Node): boolean =>
    parameter.type === "AssignmentPattern"
      ? parameter.left.type === "Identifier" && parameter.right.type === "Literal"
      : (parameter.type === "Identifier" ||
          (parameter.type === "RestElement" && parameter.argument.type === "Identifier")) &&
        (!file.isTyped || Boolean(parameter.typeAnnotation));
  return params.every(isPlain) && !(map && mentions(map, params.flatMap(boundNames)));
}

/** `fromThrowable(f)` makes a function and `tryCatch(f)` calls one, so the parameters move outside. */
export function rewriteThrowable(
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
  const canMove = arrow
    ? (isAsync || !arrow.async) && canMoveParameters(file, arrow, map)
    : isFixed;
  // Its type arguments would be lost, and with them what `any` was narrowed to.
  if (!canMove || call.typeArguments) return LEFT.throwable;
  if (!isAsync && !arrow) file.note(call, DIFFERS.thenable);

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
