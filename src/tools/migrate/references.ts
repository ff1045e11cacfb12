// What a file imports and exports, as the parser reads it.
import { extname } from "node:path";
import type { Node, ParseResult } from "oxc-parser";
import { tryCatch } from "../../edges/try-catch.js";
import { walker } from "../shared/dependencies.js";
import { parseScript, scriptsIn } from "../shared/scripts.js";
import { isFunction, memberName, unwrap } from "../shared/syntax.js";
import { canRewrite } from "./sources.js";

export interface Reference {
  /** It is missing if the code computes it. */
  readonly specifier: string | undefined;
  readonly position: number;
  /** The uses of a `load`, such as `import()`, cannot be followed. */
  readonly kind: "import" | "export" | "load";
  /** The exports that it takes, unless that may be all of them. */
  readonly names: readonly string[] | undefined;
  /** The name under which an `export` hands it on. */
  readonly exported?: string | undefined;
  readonly isType?: boolean;
}

export interface Module {
  readonly references: Reference[];
  /** Its exports, apart from those of `export *`. */
  readonly exported: Set<string | undefined>;
  /** Whether its top level may do more than declare names. */
  runsCode: boolean;
}

const LOADER = /^((module\.)?require|\w+\.(import|require)Actual|import\.meta\.glob)$/;
const EFFECT = /^(Call|New|Await|Tagged|Decorator|(Assignment|Import)Expr|(Expression|Throw)Stat)/;

export function readModule(text: string, path: string): Module {
  const module: Module = { references: [], exported: new Set(), runsCode: false };
  let unread = text;
  for (const script of canRewrite(path) || !extname(path) ? scriptsIn(text, path) : []) {
    const parsed = parseScript(script.text, path, script.language);
    // A very long expression overflows the stack.
    const read = (): void => addLoads(module, parsed, text);
    if (parsed.errors.length > 0 || !tryCatch(read, { only: RangeError }).ok) continue;
    addDeclarations(module, parsed);
    const end = script.text.length;
    unread = unread.slice(0, script.start).padEnd(end) + unread.slice(end);
  }
  module.runsCode ||= /\S/.test(unread);
  for (const each of possibleIn(unread)) module.references.push(each);
  return module;
}

function addDeclarations(module: Module, { module: record, comments }: ParseResult): void {
  const { references } = module;
  for (const { start: position, moduleRequest, entries } of record.staticImports) {
    const listed = entries.map(({ importName }) => importName.name ?? "default");
    const isWhole = entries.some(({ importName }) => importName.kind.startsWith("Namespace"));
    const isType = entries.length > 0 && entries.every((each) => each.isType);
    const names = isWhole ? undefined : listed;
    references.push({ specifier: moduleRequest.value, position, kind: "import", names, isType });
  }
  for (const { start: position, entries } of record.staticExports)
    for (const { moduleRequest, importName, exportName, isType } of entries) {
      const [specifier, exported] = [moduleRequest?.value, exportName.name ?? undefined];
      const names = importName.name ? [importName.name] : undefined;
      // Only neverthrow's own namespace can be followed through an export.
      const kind = exported && !names && specifier !== "neverthrow" ? "load" : "export";
      if (specifier) references.push({ specifier, position, kind, names, exported, isType });
      module.exported.add(exported);
    }
  // The parser does not read the types in JSDoc.
  for (const { value, start } of comments)
    for (const each of /^\*[^]*(@import\b|\bimport\(["'])/.test(value) ? possibleIn(value) : [])
      if (each.specifier)
        references.push({ ...each, position: start + each.position, kind: "load", isType: true });
}

function addLoads(module: Module, { program }: ParseResult, text: string): void {
  const textOf = (node?: Node): string => (node ? text.slice(node.start, node.end) : "");
  const taken = new Map<Node, string[]>();
  function take(value: Node, names: string[]): void {
    const inner = unwrap(value);
    // A promise's method hands on the whole module.
    if (names.every((name) => /^(?!(then|catch|finally)$)[\w$]+$/.test(name)))
      taken.set(inner.type === "AwaitExpression" ? unwrap(inner.argument) : inner, names);
  }
  function add(node: Node, source?: Node, isType = false): void {
    if (/\.json["'`]$/.test(textOf(source))) return;
    const specifier = /^["'`]([^"'`*{]+)["'`]$/.exec(textOf(source))?.[1];
    const names = textOf(node).startsWith("import.meta") ? undefined : taken.get(node);
    module.references.push({ specifier, position: node.start, kind: "load", names, isType });
  }
  let depth = 0;
  walker().walk(program, {
    enter(node, parent) {
      if (isFunction(node)) depth++;
      module.runsCode ||= depth === 0 && EFFECT.test(node.type);
      if (node.type === "VariableDeclarator" && node.init && node.id.type === "ObjectPattern")
        take(
          node.init,
          node.id.properties.map((each) =>
            "key" in each && !each.computed ? textOf(each.key) : "",
          ),
        );
      else if (node.type === "MemberExpression") take(node.object, [memberName(node) ?? ""]);
      else if (node.type === "TSExternalModuleReference") add(node, node.expression);
      else if (node.type === "CallExpression") {
        if (LOADER.test(textOf(node.callee))) add(node, node.arguments[0]);
        // What this makes can load anything, and only under the name `require` are its calls seen.
        else if (/^(\w+\.)?createRequire$/.test(textOf(node.callee)))
          if (!/^[\w.]*\brequire\s*=/.test(textOf(parent ?? node))) add(node);
      } else if ("source" in node && node.source && parent?.type !== "Program") {
        if ("qualifier" in node && node.qualifier) take(node, textOf(node.qualifier).split(".", 1));
        add(node, node.source, node.type !== "ImportExpression");
      }
    },
    leave(node) {
      if (isFunction(node)) depth--;
    },
  });
}

const NAMED_MODULE =
  /\bfrom\s*["'](.+?)["']|(?<![.\w])(?:import|require)(?:\.meta\.glob)?\((?:["']([^"'*]+)["']\)(?:\.(\w+)\b(?!\())?)?/g;

/** Text that does not parse may take any word from the next module that it names. */
function possibleIn(text: string): Reference[] {
  return [...text.matchAll(NAMED_MODULE)].map((match, index, all) => {
    const { 1: from, 2: loaded, 3: member, index: position } = match;
    if (!from) return { specifier: loaded, position, kind: "load", names: member?.split(".") };
    const before = text.slice(all[index - 1]?.index, position);
    const names = /\*\s*(as\s+\S+\s*)?$/.test(before) ? undefined : ["default", ...wordsIn(before)];
    return { specifier: from, position, kind: "import", names };
  });
}

export const wordsIn = (text: string): string[] => text.match(/[\w$]+/g) ?? [];

/** Whether it may take one of these exports. */
export function takes({ names }: Reference, exports: ReadonlyMap<string, unknown>): boolean {
  return names ? names.some((name) => exports.has(name)) : exports.size > 0;
}
