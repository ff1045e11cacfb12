// Expressions that a later tool reads, and so must keep their shape: a bundler finds files in
// `import(…)`, `require(…)` and `new URL(…)`, and shakes a namespace by its members. JSX and macros
// choose their own order of evaluation. Here each `yield*` becomes a call that throws the exit.
import type { Node } from "oxc-parser";
import { type Code, type Replacement, asExpression, js, splice } from "../shared/code.js";
import { walker } from "../shared/dependencies.js";
import { Unsupported, unwrap } from "../shared/syntax.js";
import type { Frame, Prelude } from "./frame.js";

/** Standard globals that tools replace, or look for. */
const WATCHED_GLOBALS = ["process", "require", "SharedWorker", "URL", "Worker"];

export function keepsShape(frame: Frame, node: Node): boolean {
  switch (node.type) {
    case "ImportExpression":
    case "JSXElement":
    case "JSXFragment":
    case "TaggedTemplateExpression":
      return true;
    case "ChainExpression":
      return keepsShape(frame, node.expression);
    case "CallExpression":
    case "NewExpression":
      return (
        isWatched(frame, unwrap(node.callee), false) ||
        node.arguments.some(
          (argument) => argument.type === "NewExpression" && keepsShape(frame, argument),
        )
      );
    default:
      return false;
  }
}

/** Whether a callee is a method of an import, or starts at a global that a tool may define. */
function isWatched(frame: Frame, node: Node, isMethod: boolean): boolean {
  if (node.type === "MemberExpression") return isWatched(frame, unwrap(node.object), true);
  if (node.type !== "Identifier") return node.type === "MetaProperty";
  const binding = frame.bindings.of(node);
  if (WATCHED_GLOBALS.includes(node.name)) return true;
  if (binding === undefined)
    return isMethod && node.name !== "arguments" && !(node.name in globalThis);
  return isMethod && binding !== "unsure" && binding.type === "Import";
}

export function lowerInPlace(frame: Frame, node: Node, prelude: Prelude): Code {
  const { runtime } = frame;
  const [result, exit] = [frame.temporary(), `${runtime}Exit`];
  prelude.push(
    js`try { ${result} = ${asExpression(withThrows(frame, node))}; } catch (${exit}) { if (!(${exit} instanceof ${runtime}.Exit)) throw ${exit}; ${frame.stop(exit)} }`,
  );
  return result;
}

function withThrows(frame: Frame, root: Node): Code {
  const open = frame.isAsync ? `await ${frame.runtime}.openAsync` : `${frame.runtime}.open`;
  const replacements: Replacement[] = [];
  walker().walk(root, {
    enter(node) {
      if (!frame.yields(node)) return this.skip();
      // An exception would hide a failure to close the pattern's iterator.
      if (node.type.endsWith("Pattern"))
        throw new Unsupported("it has yield* in a destructuring pattern");
      if (node.type !== "YieldExpression" || !node.argument) return;
      this.skip();
      replacements.push([
        node,
        asExpression(js`${open}(${withThrows(frame, node.argument)}, ${frame.ending})`),
      ]);
    },
  });
  return splice(root, replacements);
}
