import type { SourceMap } from "magic-string";
import { tryCatch } from "../../edges/try-catch.js";
import { type Replacement, at, render, splice } from "./code.js";
import { compileBlock } from "./compile-block.js";
import { PACKAGE_NAME, findBlocks } from "./find-blocks.js";
import type { Options } from "./options.js";
import { parser } from "./peers.js";
import { Unsupported, afterDirectives } from "./syntax.js";

/** The file with its blocks compiled, or `undefined` if there is nothing to change. */
export function transform(
  source: string,
  id: string,
  { runners = [], onSkipped }: Options,
): { code: string; map: SourceMap } | undefined {
  if (![PACKAGE_NAME, ...runners].some((name) => source.includes(name))) return undefined;
  const file = id.replace(/\?.*/, "");
  const { program, errors } = parser.parseSync(file, source, {
    lang: languageOf(id),
    sourceType: "module",
  });
  // The bundler reports a syntax error better, and may know syntax that this parser does not.
  if (errors.length > 0) return undefined;

  const { blocks, names } = findBlocks(program, runners);
  const runtime = unusedPrefix(names);
  const lineAt = lineCounter(source);
  const compiled: Replacement[] = [];
  for (const block of blocks.toSorted((left, right) => left.call.start - right.call.start)) {
    const outcome = tryCatch(() => compileBlock(block, runtime), { only: Unsupported });
    if (outcome.ok) compiled.push([block.call, outcome.value]);
    else onSkipped?.({ file, line: lineAt(block.call.start), reason: outcome.error.message });
  }
  if (compiled.length === 0) return undefined;

  // Before the first statement, and so after comments that must lead, such as a JSX pragma.
  const top = afterDirectives(program.body, program.body[0]?.start ?? 0);
  const header = `;import * as ${runtime} from "${PACKAGE_NAME}/runtime";`;
  const output = render(
    source,
    splice({ start: 0, end: source.length }, [[at(top), header]]),
    compiled,
  );
  return {
    code: output.toString(),
    map: output.generateMap({ source: file, hires: "boundary", includeContent: true }),
  };
}

function languageOf(id: string): "ts" | "tsx" | "jsx" {
  // Many projects keep JSX in .js files, and JavaScript parses the same either way.
  return /\.tsx($|\?)/.test(id) ? "tsx" : /\.[cm]?ts($|\?)/.test(id) ? "ts" : "jsx";
}

function unusedPrefix(names: ReadonlySet<string>): string {
  let prefix = "$try";
  for (const name of names) while (name.startsWith(prefix)) prefix += "_";
  return prefix;
}

/** The line of each position. Positions must not decrease, which keeps the work linear. */
function lineCounter(source: string): (position: number) => number {
  let [line, counted] = [1, 0];
  return (position) => {
    line += source.slice(counted, position).split("\n").length - 1;
    counted = position;
    return line;
  };
}
