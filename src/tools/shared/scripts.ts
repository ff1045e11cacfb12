// The scripts in a file: the whole of it, or the `<script>` blocks of a Vue or Svelte component.

export interface Script {
  /** The file with everything else blanked out, so that positions are the file's. */
  readonly text: string;
  /** Where its own text starts. */
  readonly start: number;
  readonly language: "ts" | "tsx" | "jsx";
  /** Why none of its blocks may be compiled, if so. */
  readonly doubt?: string;
}

/** The files that a host should pass to `transform`. A component with a query is only a part of one. */
export const SCRIPT_FILES: RegExp = /\.[cm]?[jt]sx?($|\?)|\.(vue|svelte)$/;

export const DEPENDENCY_FILES: RegExp = /[\\/]node_modules[\\/]/;

/** A comment, or a script at the start of a line, whose attributes may hold a `>` in quotes. */
const SCRIPT_BLOCK =
  /<!--[^]*?-->|(^[ \t]*<script\b(?:"[^"]*"|'[^']*'|[^'">])*>)([^]*?)<\/script\s*>/gm;

export function scriptsIn(source: string, id: string): Script[] {
  if (!/\.(vue|svelte)$/.test(id)) return [{ text: source, start: 0, language: languageOf(id) }];
  // Svelte finds what to update by reading each assignment, which compiling can take apart.
  const doubt = id.endsWith(".svelte") ? { doubt: "it is in a Svelte component" } : {};
  return [...source.matchAll(SCRIPT_BLOCK)].flatMap(({ 1: tag, 2: code, index }) => {
    if (!tag) return [];
    const language = languageOf(`.${/\blang=["']?(\w+)/.exec(tag)?.[1]}`);
    return {
      text: " ".repeat(index + tag.length) + code,
      start: index + tag.length,
      language,
      ...doubt,
    };
  });
}

function languageOf(id: string): Script["language"] {
  // Many projects keep JSX in .js files, and JavaScript parses the same either way.
  return /\.tsx($|\?)/.test(id) ? "tsx" : /\.[cm]?ts($|\?)/.test(id) ? "ts" : "jsx";
}

/** The line of each position. Positions must not decrease, which keeps the work linear. */
export function lineCounter(source: string): (position: number) => number {
  let [line, counted] = [1, 0];
  return (position) => {
    line += source.slice(counted, position).split("\n").length - 1;
    counted = position;
    return line;
  };
}
