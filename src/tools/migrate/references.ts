// The modules that a file names. It goes by the text, so that a file which is never parsed still links the others.

export interface Reference {
  /** It is missing if the code computes it. */
  readonly specifier: string | undefined;
  readonly position: number;
  /** A `load` hands on the whole module, as `import()` does, so its uses cannot be followed. */
  readonly kind: "import" | "export" | "load";
  /** The exports that it takes, unless that may be all of them. */
  readonly names?: readonly string[];
}

const COMMENT = /\/\*(?:[^*]|\*(?!\/))*\*\/|\/\/[^\n]*\n/g;
const GAP = `(?:\\s|${COMMENT.source})*`;
const BRACES = `\\{(?:[^{}/]|/(?![/*])|${COMMENT.source})*\\}`;
/** The most that can stand before `from` is `type a, * as b`. The limit keeps the search linear. */
const CLAUSE = `(?:${GAP}(?!(?:im|ex)port\\b)(?:[\\p{IDC}$]+(?![\\p{IDC}$])|[,*]|${BRACES})){1,6}?${GAP}from`;
const DECLARATION = new RegExp(`\\b(import|export)\\b(${CLAUSE})?${GAP}["']([^"'\\n]+)["']`, "gu");
const LOAD =
  /\b(?:import\.meta\.glob|(?:import|require)(?:Actual)?)(?:<.{1,200}?>)?\s*\(\s*(?:\/\*.*?\*\/\s*)?(?:["'`]([^"'`\n]+)["'`](?=\s*[,)]))?/g;

function declared([, keyword, written = "", specifier]: RegExpExecArray): Omit<
  Reference,
  "position"
> {
  const clause = written.replaceAll(COMMENT, " ");
  const kind = keyword === "import" ? keyword : /\*\s*as\b/.test(clause) ? "load" : "export";
  if (clause.includes("*")) return { specifier, kind };
  const listed = /\{[^]*\}/.exec(clause)?.[0].replaceAll(/\bas\s+[\w$]+/g, "");
  const names = listed?.match(/[\w$]+/g) ?? [];
  return {
    specifier,
    kind,
    names: /^\s*(?!type\s*\{)[\w$]/.test(clause) ? ["default", ...names] : names,
  };
}

export function referencesIn(text: string): Reference[] {
  const loads = [...text.matchAll(LOAD)].flatMap(({ 1: name, index: position }): Reference | [] => {
    if (name && !/\$\{|\*/.test(name)) return { specifier: name, position, kind: "load" };
    const isComment = /^\s*(\/?\*|\/\/)/.test(text.slice(text.lastIndexOf("\n", position) + 1));
    return isComment || name?.endsWith(".json")
      ? []
      : { specifier: undefined, position, kind: "load" };
  });
  const declarations = [...text.matchAll(DECLARATION)];
  return [
    ...declarations.map((match) => ({ ...declared(match), position: match.index })),
    ...loads,
  ];
}

/** Whether it may take one of these exports. */
export function takes({ names }: Reference, exports: ReadonlyMap<string, unknown>): boolean {
  return names ? names.some((name) => exports.has(name)) : exports.size > 0;
}
