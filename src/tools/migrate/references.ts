// What a file imports and exports, as the parser reads it.
import type { Node, ParseResult } from "oxc-parser";
import { tryCatch } from "../../edges/try-catch.js";
import { Err, Ok, type Result } from "../../families/result.js";
import { walker } from "../shared/dependencies.js";
import { type Script, isScript, lineCounter, parseScript, scriptsIn } from "../shared/scripts.js";
import { isFunction, memberName, unwrap } from "../shared/syntax.js";
import { OTHER_CODE } from "./sources.js";

export interface Reference {
  /** It is missing if the code computes it, and for what a file exports itself. */
  readonly specifier: string | undefined;
  readonly position: number;
  /** The uses of a `load`, such as `import()`, cannot be followed. */
  readonly kind: "import" | "export" | "load";
  /** The exports that it takes, unless that may be all of them. */
  readonly names?: readonly string[] | undefined;
  /** The name under which an `export` hands it on. */
  readonly exported?: string | undefined;
  /** Whether it runs nothing. */
  readonly isInert?: boolean;
  /** Any object may have a method named `import`, so its call counts only if it leads somewhere. */
  readonly isGuess?: boolean;
}

const LOADER = /^(import|require)(Actual)?$/;
const KNOWN_LOADER =
  /^(import(\.meta\.glob)?|((module|window|globalThis|require\.main|import\.meta)\.)?require)$|Actual$/;
const EFFECT = /^(Call|New|Await|Tagged|Decorator|(Assignment|Import)Expr|(Expression|Throw)Stat)/;

/** The tree of a script, or why it has none. The parser throws on one of many megabytes. */
export function parse({ text, language }: Script, path: string): Result<ParseResult, string> {
  return tryCatch(() => parseScript(text, path, language), {
    map: (error) => `does not parse: ${String(error)}`,
  }).andThen((parsed) => {
    const [error] = parsed.errors;
    if (!error) return Ok(parsed);
    const line = lineCounter(text)(error.labels[0]?.start ?? text.length);
    return Err(`does not parse, at line ${line}: ${error.message}`);
  });
}

/** Gives nothing if the script does not parse, or if a very long expression overflows the stack. */
function readScript<T>(script: Script, path: string, read: (it: ParseResult) => T): T | undefined {
  return parse(script, path)
    .andThen((parsed) => tryCatch(() => read(parsed), { only: RangeError }))
    .unwrapOr(undefined);
}

/** Up to the end of the last load or import declaration. After a word, a quote or a star, `import` is prose. */
const HEAD =
  /^[^]*(?:(?:import|[rR]equire)(?:Actual|\.meta\.glob)?\s*(?:[(<]|\/[*/]|\?\.)[^;]*|\bimport\b(?<![\w"'`*][ \t]*import)[^"']*["'][^"']*["'])/;

/** The start of a script, if no module can be named or re-exported after it. */
function headOf({ text }: Script): string | undefined {
  const mayReexport = /\bexport\s*(type\s*)?[{*/]/.test(text) && /\bfrom\s*["'/]/.test(text);
  return mayReexport ? undefined : (HEAD.exec(text)?.[0] ?? "");
}

export function referencesIn(text: string, path: string): Reference[] {
  const read = (parsed: ParseResult): Reference[] => [
    ...declaredIn(parsed),
    ...loadsIn(parsed, text),
  ];
  let [references, unread]: [Reference[], string] = [[], text];
  for (const script of OTHER_CODE.test(path) ? [] : scriptsIn(text, path)) {
    // Parsing no more than this is quick, and generated code can crash the parser.
    const head = headOf(script);
    const inHead = head !== undefined && readScript({ ...script, text: head }, path, read);
    const found = inHead || readScript(script, path, read);
    if (!found) continue;
    references = [...references, ...found];
    const end = script.text.length;
    unread = unread.slice(0, script.start).padEnd(end) + unread.slice(end);
  }
  return /\S/.test(unread) ? [...references, ...possibleIn(unread)] : references;
}

/** Whether a file's top level may run code. A long one is not worth the risk of a crash. */
export function mayRunCode(text: string, path: string): boolean {
  const [script] = isScript(path) && text.length < 50_000 ? scriptsIn(text, path) : [];
  function hasEffect({ program }: ParseResult): boolean {
    let isFound = false;
    walker().walk(program, {
      enter(node) {
        if (isFunction(node)) this.skip();
        isFound ||= EFFECT.test(node.type);
      },
    });
    return isFound;
  }
  return (script && readScript(script, path, hasEffect)) ?? true;
}

function* declaredIn({ module, comments }: ParseResult): Generator<Reference> {
  for (const { start: position, moduleRequest, entries } of module.staticImports) {
    const isWhole = entries.some(({ importName }) => importName.kind.startsWith("Namespace"));
    const names = isWhole ? undefined : entries.map((it) => it.importName.name ?? "default");
    const isInert = entries.length > 0 && entries.every((each) => each.isType);
    yield { specifier: moduleRequest.value, position, kind: "import", names, isInert };
  }
  for (const { start: position, entries } of module.staticExports)
    for (const { moduleRequest, importName, exportName, isType } of entries) {
      const [specifier, exported] = [moduleRequest?.value, exportName.name ?? undefined];
      const names = importName.name ? [importName.name] : specifier ? undefined : [];
      // Only neverthrow's own namespace can be followed through an export.
      const kind = exported && !names && specifier !== "neverthrow" ? "load" : "export";
      yield { specifier, position, kind, names, exported, isInert: isType || !specifier };
    }
  for (const { value, start } of comments) yield* typesIn(`/*${value}`, start);
}

function loadsIn({ program }: ParseResult, text: string): Reference[] {
  const loads: Reference[] = [];
  const textOf = (node?: Node | null): string => (node ? text.slice(node.start, node.end) : "");
  function keyOf(it: Node): string {
    if (it.type === "ImportSpecifier") return textOf(it.imported);
    return it.type === "Property" && !it.computed ? textOf(it.key) : "";
  }
  const taken = new Map<Node, string[]>();
  function take(value: Node, names: string[]): void {
    const inner = unwrap(value);
    // A promise's method hands on the whole module.
    if (names.every((name) => /^(?!(then|catch|finally)$)[\w$]+$/.test(name)))
      taken.set(inner.type === "AwaitExpression" ? unwrap(inner.argument) : inner, names);
  }
  function add(node: Node, source?: Node, traits?: Partial<Reference>): void {
    loads.push(...loadOf(textOf(source), node.start, { names: taken.get(node), ...traits }));
  }
  walker().walk(program, {
    enter(node, parent) {
      if (node.type === "VariableDeclarator" && node.init && node.id.type === "ObjectPattern")
        take(node.init, node.id.properties.map(keyOf));
      else if (node.type === "MemberExpression") take(node.object, [memberName(node) ?? ""]);
      else if (node.type === "TSExternalModuleReference") add(node, node.expression);
      else if (node.type === "CallExpression") {
        const callee = textOf(node.callee);
        if (LOADER.test(memberName(node.callee) ?? callee) || callee === "import.meta.glob")
          add(node, node.arguments[0], { isGuess: !KNOWN_LOADER.test(callee) });
        // What this makes can load anything, and only under the name `require` are its calls seen.
        else if (/^(\w+\.)?createRequire$/.test(callee))
          if (!/^[\w.]*\brequire\s*=/.test(textOf(parent))) add(node);
      } else if ("source" in node && node.source && parent?.type !== "Program") {
        if ("specifiers" in node) take(node, node.specifiers.map(keyOf));
        if ("qualifier" in node) take(node, textOf(node.qualifier).split(".", 1));
        add(node, node.source, { isInert: node.type !== "ImportExpression" });
      }
    },
  });
  return loads;
}

/** What a call loads, by the text of its argument. JSON is no barrel. */
function loadOf(argument: string, position: number, traits: Partial<Reference>): Reference[] {
  const specifier = /^["'`]([^"'`*{]+)["'`]$/.exec(argument)?.[1];
  return /\.json["'`]$/.test(argument) ? [] : [{ specifier, position, kind: "load", ...traits }];
}

/** From its keyword on, since `from` alone is a common word in markup and prose. */
const DECLARATION =
  /\b(?:im|ex)port\b(?:[\s,]+[\p{IDC}$]+){0,2}[\s,]*(?:\{([^{}]*)\}\s*|(\*)\s*(?:as\s+\S+\s+)?)?from\s*["'](.+?)["']/gu;
/** A loader, with any literal that it is given and a member taken from that. Or else a `require` under another name. */
const CALL =
  /(?<![\w$.@])((?:[\w$.]*\.)?(?:import|require)(?:Actual|\.meta\.glob)?)(?:<.{1,200}?>)?(?:\s*\(\s*(["'`][^"'`\n]*["'`])\s*(?:,|\)(?:\s*\.(\w+)\b(?!\())?)|\((?!\)))|\bcreateRequire\((?<!\brequire\s*=\s*[\w.]+\()/g;

/** The modules that text with no comments seems to name. */
function namedIn(text: string): Reference[] {
  const declared = [...text.matchAll(DECLARATION)].map((match): Reference => {
    const { 1: list = "", 2: star, 3: specifier, index: position } = match;
    const names = star ? undefined : ["default", ...wordsIn(list)];
    return { specifier, position, kind: "import", names };
  });
  const loaded = [...text.matchAll(CALL)].flatMap((match) => {
    const { 1: callee = "require", 2: argument = "", 3: member, index } = match;
    return loadOf(argument, index, {
      names: member?.split("."),
      isGuess: !KNOWN_LOADER.test(callee),
    });
  });
  return [...declared, ...loaded];
}

/** The parser does not read the types in JSDoc. A declaration there with no `@` is an example. */
function typesIn(comment: string, start: number): Reference[] {
  if (!/^\s*\/\*\*[^]*@(import\b|\w+[\s*]*\{[^]*import\s*\()/.test(comment)) return [];
  return namedIn(comment.replaceAll(/^([ \t]*)\*/gm, "$1 "))
    .filter((it) => it.specifier && (it.kind === "load" || comment[it.position - 1] === "@"))
    .map((it) => ({ ...it, position: start + it.position, kind: "load", isInert: true }));
}

/** A string, or else a comment. Only where one usually starts, since a path or a URL may be in markup. */
const COMMENT = /(["']).*?\1|^[ \t]*\/\*[^]*?\*\/|(?<![^\s(,{])\/(?:\/.*|\*.*?\*\/)/gm;

/** What text that does not parse may import. */
function possibleIn(text: string): Reference[] {
  const types: Reference[] = [];
  const code = text.replaceAll(COMMENT, (all, quote: string | undefined, start: number) => {
    types.push(...typesIn(all, start));
    return quote ? all : " ".repeat(all.length);
  });
  return [...namedIn(code), ...types];
}

export const wordsIn = (text: string): string[] => text.match(/[\w$]+/g) ?? [];

/** Whether it may take one of these exports. */
export function takes({ names }: Reference, exports: ReadonlyMap<string, unknown>): boolean {
  return names ? names.some((name) => exports.has(name)) : exports.size > 0;
}
