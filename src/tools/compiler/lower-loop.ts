// Loops with a `yield*` in their head. Tests move into the body, where `continue` still meets them.
import type {
  DoWhileStatement,
  ForInStatement,
  ForOfStatement,
  ForStatement,
  Node,
  WhileStatement,
} from "oxc-parser";
import { type Code, js, splice } from "../shared/code.js";
import { boundNames, mentions } from "../shared/syntax.js";
import type { Frame, Prelude } from "./frame.js";
import { lower } from "./lower-expression.js";
import { lowerDeclaration, lowerEach, lowerStatement, refusePattern } from "./lower-statement.js";

function breakUnless(frame: Frame, test: Node): Code {
  const prelude: Prelude = [];
  const code = lower(frame, test, prelude);
  return js`${prelude} if (!${code}) break;`;
}

/** Runs `code` at the top of every pass but the first. */
function betweenPasses(frame: Frame, code: Code, prelude: Prelude): Code {
  const hasLooped = frame.save("false", prelude);
  return js`if (${hasLooped}) { ${code} } ${hasLooped} = true;`;
}

export function lowerWhile(frame: Frame, node: WhileStatement): Code {
  if (!frame.yields(node.test)) return splice(node, lowerEach(frame, [node.body]));
  return js`for (;;) { ${breakUnless(frame, node.test)} ${lowerStatement(frame, node.body)} }`;
}

export function lowerDoWhile(frame: Frame, node: DoWhileStatement, prelude: Prelude): Code {
  if (!frame.yields(node.test)) return splice(node, lowerEach(frame, [node.body]));
  return js`for (;;) { ${betweenPasses(frame, breakUnless(frame, node.test), prelude)} ${lowerStatement(frame, node.body)} }`;
}

export function lowerFor(frame: Frame, node: ForStatement, prelude: Prelude): Code {
  const { init, test, update } = node;
  const start = init ? lowerInit(frame, init, prelude) : "";
  const body = lowerStatement(frame, node.body);
  if (!frame.yields(test) && !frame.yields(update))
    return js`for (${start}; ${test ?? ""}; ${update ?? ""}) ${body}`;

  const steps: Prelude = [];
  if (update) steps.push(js`${lower(frame, update, steps)};`);
  return js`for (${start};;) { ${betweenPasses(frame, steps, prelude)} ${test ? breakUnless(frame, test) : ""} ${body} }`;
}

function lowerInit(frame: Frame, init: Node, prelude: Prelude): Code {
  if (!frame.yields(init)) return init;
  if (init.type !== "VariableDeclaration") return lower(frame, init, prelude);
  lowerDeclaration(frame, init, prelude);
  const names = init.kind === "let" ? boundNames(init) : [];
  if (names.length === 0) return "";
  // Declared again in the head, which gives each pass its own copy.
  return `let ${names.map((name) => `${name} = ${frame.save(name, prelude)}`).join(", ")}`;
}

export function lowerForEach(
  frame: Frame,
  node: ForInStatement | ForOfStatement,
  prelude: Prelude,
): Code {
  const { left, right } = node;
  refusePattern(frame, left);
  const body = lowerEach(frame, [node.body]);
  if (!frame.yields(right)) return splice(node, body);

  const inner: Prelude = [];
  const items = frame.save(lower(frame, right, inner), inner);
  const names = left.type === "VariableDeclaration" && left.kind !== "var" ? boundNames(left) : [];
  if (mentions(right, names)) {
    // The loop's own names hide outer ones in its head, and are never initialised there.
    const label = frame.label();
    prelude.push(js`${label}: { ${inner} break ${label}; let ${names.join(", ")}; }`);
  } else {
    prelude.push(inner);
  }
  return splice(node, [[right, items], ...body]);
}
