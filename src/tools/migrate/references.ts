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
/** What this makes can load anything, and only under the name `require` are its calls seen. */
const OWN_REQUIRE = /\b(?<!\brequire\s{0,9}=\s{0,9}(?:\w{1,20}\.)?)createRequire\(/g;

/** Whether `position` is on a line of a comment. The limit keeps this quick in a minified file. */
function isInComment(text: string, position: number): boolean {
  const before =
    position < 200 ? `\n${text.slice(0, position)}` : text.slice(position - 200, position);
  return /\n[ \t]*(\/\/|\/?\*(?!.*\*\/)).*$/.test(before);
}

export function referencesIn(text: string): Reference[] {
  const declarations = [...text.matchAll(DECLARATION)].flatMap((match): Reference | [] => {
    const { 1: keyword, 2: written = "", 3: specifier, index: position } = match;
    // JSDoc's `@import` is a use that cannot be followed. Any other in a comment is an example.
    const isTag = text[position - 1] === "@";
    if (!isTag && isInComment(text, position)) return [];
    const clause = written.replaceAll(COMMENT, " ");
    // A namespace of neverthrow itself is an export that can be followed, as any other.
    const isWhole = keyword === "export" && /\*\s*as\b/.test(clause) && specifier !== "neverthrow";
    const isLoad = isTag || isWhole;
    const kind = isLoad ? "load" : keyword === "export" ? keyword : "import";
    if (clause.includes("*")) return { specifier, position, kind };
    const listed = /\{[^]*\}/.exec(clause)?.[0].replaceAll(/\bas\s+[\w$]+/g, "");
    const first = /^\s*(?!type\s*\{)[\w$]/.test(clause) ? ["default"] : [];
    return { specifier, position, kind, names: [...first, ...(listed?.match(/[\w$]+/g) ?? [])] };
  });
  const calls = [...text.matchAll(LOAD), ...text.matchAll(OWN_REQUIRE)];
  const loads = calls.flatMap(({ 1: name, index: position }): Reference | [] => {
    if (name && !/\$\{|\*/.test(name)) return { specifier: name, position, kind: "load" };
    if (isInComment(text, position) || name?.endsWith(".json")) return [];
    return { specifier: undefined, position, kind: "load" };
  });
  return [...declarations, ...loads];
}

/** Whether it may take one of these exports. */
export function takes({ names }: Reference, exports: ReadonlyMap<string, unknown>): boolean {
  return names ? names.some((name) => exports.has(name)) : exports.size > 0;
}
