// The scripts in a file: the whole of it, or the `<script>` blocks of a Vue or Svelte component.
import { basename } from "node:path";
import type { ParseResult } from "oxc-parser";
import { parser } from "./dependencies.js";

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

export const isOwnScript = (id: string): boolean =>
  SCRIPT_FILES.test(id) && !DEPENDENCY_FILES.test(id);

export const isScript = (path: string): boolean => /\.[cm]?[jt]sx?$/.test(path);
export const isComponent = (path: string): boolean => /\.(vue|svelte)$/.test(path);
export const isTypeScript = (path: string): boolean => /\.[cm]?tsx?$/.test(path);

/** Whether the extension alone makes the file CommonJS, whatever its package says. */
export const isAlwaysCommonJs = (path: string): boolean => /\.c[jt]s$/.test(path);

/** A comment, or a script at the start of a line, whose attributes may hold a `>` in quotes. */
const SCRIPT_BLOCK =
  /<!--[^]*?-->|(^[ \t\uFEFF]*<script\b(?:"[^"]*"|'[^']*'|[^'">])*>)([^]*?)<\/script\s*>/gm;

export function scriptsIn(source: string, id: string): Script[] {
  if (!isComponent(id)) return [{ text: source, start: 0, language: languageOf(id) }];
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

/** `language` is for a component's script, whose path does not tell it. */
export function parseScript(
  text: string,
  path: string,
  language: Script["language"] = languageOf(path),
): ParseResult {
  return parser().parseSync(path, text, {
    lang: /\.d\.([cm]?|.+\.)ts$/.test(basename(path)) ? "dts" : language,
    sourceType: isAlwaysCommonJs(path) ? "commonjs" : "unambiguous",
  });
}

/** The line of each position. Positions must not decrease, which keeps the work linear. */
export function lineCounter(source: string): (position: number) => number {
  let [line, counted] = [1, 0];
  return (position) => {
    line += source.slice(counted, position).split(/\r\n?|\n/).length - 1;
    counted = position;
    return line;
  };
}
