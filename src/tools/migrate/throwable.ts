// Rewrites `fromThrowable` and `fromAsyncThrowable`.
import type { Node } from "oxc-parser";
import { type NodeOf, boundNames, isFunction, mentions, unwrap } from "../shared/syntax.js";
import type { MovingFile } from "./imports.js";
import { DIFFERS, LEFT } from "./notes.js";
import { type Call, isPath } from "./source-file.js";

type Arrow = NodeOf<"ArrowFunctionExpression">;

const KNOWN_SYNC = /^(JSON\.\w+|(de|en)codeURI\w*|BigInt|atob|btoa|structuredClone)$|Sync$/;

/** Whether calling `node` gives a promise, if this file tells. */
function givesPromise(file: MovingFile, node: Node, depth = 0): boolean | undefined {
  const written = file.functionOf(node);
  if (!written || depth > 3) return KNOWN_SYNC.test(file.textOf(node)) ? false : undefined;
  if (written.async) return true;
  if (written.returnType) return /^:\s*Promise/.test(file.textOf(written.returnType));
  const answers = file.returnedBy(written).map((each) => {
    if (each.type === "CallExpression") return givesPromise(file, each.callee, depth + 1);
    return isPath(each) ? undefined : file.textOf(each).startsWith("new Promise");
  });
  return answers.includes(true) || (answers.includes(undefined) ? undefined : false);
}

/** Whether `node` has the same value, and the same narrowed type, when it is read later in a callback. */
function isSteady(file: MovingFile, node: Node): boolean {
  const inner = unwrap(node);
  if (inner.type === "Identifier") return !file.bindings.isChanged(inner.name);
  if (inner.type !== "MemberExpression" || !isPath(inner)) return false;
  // A member of a global or of a module.
  const binding = file.bindings.of(inner.object);
  const isShared = typeof binding === "object" ? binding.type === "Import" : !binding;
  return inner.object.type !== "ThisExpression" && isShared && isSteady(file, inner.object);
}

/** A pattern or a default could throw outside the call, and `map` could read a parameter by mistake. */
function canMoveParameters({ params }: Arrow, map: Node | undefined): boolean {
  const isPlain = (parameter: Node): boolean =>
    parameter.type === "AssignmentPattern"
      ? parameter.left.type === "Identifier" && parameter.right.type === "Literal"
      : (parameter.type === "RestElement" ? parameter.argument : parameter).type === "Identifier";
  return params.every(isPlain) && !(map && mentions(map, params.flatMap(boundNames)));
}

/** neverthrow gave `any` to a parameter with no annotation. */
function annotateParameters(file: MovingFile, params: readonly Node[]): void {
  for (const each of file.isTyped ? params : [])
    if (each.type !== "AssignmentPattern" && !("typeAnnotation" in each && each.typeAnnotation))
      file.wrap(each, "", each.type === "RestElement" ? ": any[]" : ": any");
}

/** Empties the parameter list of `arrow`, and gives what it was. */
function takeParameters(file: MovingFile, arrow: Arrow): string {
  const start = arrow.start + (/^async\b\s*/.exec(file.textOf(arrow))?.[0].length ?? 0);
  const afterParameters = arrow.params.at(-1)?.end ?? arrow.typeParameters?.end ?? start;
  const end = arrow.returnType?.start ?? file.text.indexOf("=>", afterParameters);
  const parameters = file.editedOf({ start, end }).trimEnd();
  file.overwrite({ start, end }, arrow.returnType ? "()" : "() ");
  return arrow.params[0]?.start === start ? `(${parameters})` : parameters;
}

/** `fromThrowable(f)` makes a function and `tryCatch(f)` calls one, so the parameters move outside. */
export function rewriteThrowable(
  file: MovingFile,
  call: Call,
  isAsync: boolean,
): string | undefined {
  // Safe: the caller has seen that there is an argument.
  const [run, map] = call.arguments as [Node, Node?];
  const invocation = file.callOf(call);
  const arrow =
    run.type === "ArrowFunctionExpression" && canMoveParameters(run, map) ? run : undefined;
  const promise = !isAsync && givesPromise(file, run);
  const isFixed = isSteady(file, run);
  const isNamed = isPath(run) && (isFixed || run.type !== "Identifier");
  // Its type arguments would be lost, and with them what `any` was narrowed to.
  if (!(arrow || invocation || isNamed) || promise || call.typeArguments) return LEFT.throwable;
  // The compiler refuses a function that it knows to return a promise.
  if (promise === undefined && !(arrow && file.isTyped)) file.note(call, DIFFERS.thenable);
  if (isFunction(run)) annotateParameters(file, run.params);

  // Any other argument could throw, or lose its narrowed type, inside the callback.
  const isSimple = (each: Node): boolean =>
    each.type === "Literal" ||
    (each.type === "Identifier" && isSteady(file, each) && !file.uses.has(each));
  const isRunAtOnce =
    invocation?.arguments.every(isSimple) &&
    (!arrow || arrow.params.length + invocation.arguments.length === 0);
  const fresh = (name: string): string =>
    file.bindings.names.has(name) ? fresh(`${name}$`) : name;
  // What is not steady is evaluated first, as before, and passed in under a name.
  const passed =
    arrow || (isFixed && (isRunAtOnce || isPath(run))) ? undefined : file.editedOf(run);
  const callee = passed ? fresh("run") : file.editedOf(run);
  if (passed) file.overwrite(run, callee);

  let parameters: string | undefined;
  if (invocation && isRunAtOnce) {
    const list = { start: call.end, end: invocation.end };
    if (passed) file.wrap(run, "", file.textOf(list).trim());
    else if (!arrow) file.chain(run, file.textOf(list).trim());
    file.replace(list, "");
  } else if (arrow) {
    parameters = takeParameters(file, arrow);
  } else {
    const args = `...${fresh("args")}`;
    parameters = `(${args}${file.isTyped ? `: Parameters<typeof ${callee}>` : ""})`;
    file.wrap(run, "", `(${args})`);
  }
  if (!arrow) file.wrap(run, "() => ");
  if (map) file.wrap(map, "{ map: ", " }");
  if (map && !invocation && !isPath(map) && !isFunction(unwrap(map)))
    file.note(map, DIFFERS.repeated);
  file.replace(call.callee, file.local(isAsync ? "tryCatchAsync" : "tryCatch"));
  if (isAsync) file.toChain(call);
  if (parameters) file.wrap(call, `${parameters} => `);
  if (passed) file.wrap(call, `((${callee}) => `, `)(${passed})`);
  const isLoose =
    /^(init|value|argument|arguments|elements|body|declaration)$/.test(file.keyOf(call)) &&
    !file.isIn(call, /^(Unary|Await)/);
  if (parameters && !passed && !isLoose) file.wrap(call, "(", ")");
  return undefined;
}
