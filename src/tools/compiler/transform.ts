// From a file to the same file with its blocks compiled. Every host calls this.
import { existsSync } from "node:fs";
import { dirname } from "node:path";
import type { MagicString, SourceMap } from "magic-string";
import type { Program } from "oxc-parser";
import { tryCatch } from "../../edges/try-catch.js";
import { Bindings } from "../shared/bindings.js";
import { type Replacement, at, render, splice } from "../shared/code.js";
import { COMPILER, loadDependencies } from "../shared/dependencies.js";
import { PACKAGE_NAME, findPackage } from "../shared/packages.js";
import { type Script, lineCounter, parseScript, scriptsIn } from "../shared/scripts.js";
import { Unsupported, afterDirectives } from "../shared/syntax.js";
import { compileBlock } from "./compile-block.js";
import { TELLING_WORDS, findBlocks } from "./find-blocks.js";
import type { Options } from "./options.js";

export const RUNTIME: string = `${PACKAGE_NAME}/runtime`;

interface Compiled {
  readonly header: Replacement;
  readonly blocks: readonly Replacement[];
}

/** The file with its blocks compiled, or `undefined` if there is nothing to change. */
export function transform(
  source: string,
  id: string,
  { runners = [], onSkipped }: Options,
): MagicString | undefined {
  if (![...TELLING_WORDS, ...runners].some((word) => source.includes(word))) return undefined;
  const file = id.replace(/\?.*/, "");
  loadDependencies(COMPILER, [dirname(file)]);
  const skips: [position: number, reason: string][] = [];

  function compileFile(): MagicString | undefined {
    const scripts = scriptsIn(source, id).flatMap(
      (script, index) => compileScript(script, index, file, runners, skips) ?? [],
    );
    if (scripts.length === 0) return undefined;
    const whole = splice(
      { start: 0, end: source.length },
      scripts.map(({ header }) => header),
    );
    return render(
      source,
      whole,
      scripts.flatMap(({ blocks }) => blocks),
    );
  }

  // The compiler recurses over the syntax, so a very long expression can overflow the stack.
  const output = tryCatch(compileFile, { only: RangeError });
  if (!output.ok) skips.push([0, "its file has an expression that is nested too deeply"]);
  const lineAt = lineCounter(source);
  for (const [position, reason] of skips.toSorted(([left], [right]) => left - right))
    onSkipped?.({ file, line: lineAt(position), reason });
  return output.unwrapOr(undefined);
}

export function mapOf(output: MagicString, id: string): SourceMap {
  return output.generateMap({
    source: id.replace(/\?.*/, ""),
    hires: "boundary",
    includeContent: true,
  });
}

function compileScript(
  { text, language, doubt }: Script,
  index: number,
  file: string,
  runners: readonly string[],
  skips: [number, string][],
): Compiled | undefined {
  const parsed = parseScript(text, file, language);
  // The bundler reports a syntax error better, and may know syntax that this parser does not.
  if (parsed.errors.length > 0) return undefined;

  const bindings = new Bindings(parsed.program);
  const found = findBlocks(bindings, runners);
  const obstacle =
    doubt ??
    (found.length > 0 && !canImportRuntime(text, file)
      ? `its package does not depend on ${PACKAGE_NAME}`
      : undefined);
  // Vue keeps names that start with `$` for itself.
  const runtime = unusedPrefix(file.endsWith(".vue") ? `try$${index}$` : "$try", bindings.names);
  const blocks = found.flatMap((block): Replacement[] => {
    const outcome = tryCatch(
      () => {
        if (obstacle) throw new Unsupported(obstacle);
        return compileBlock(block, runtime, bindings);
      },
      { only: Unsupported },
    );
    if (!outcome.ok) skips.push([block.call.start, outcome.error.message]);
    return outcome.ok ? [outcome.value] : [];
  });
  if (blocks.length === 0) return undefined;
  const header = parsed.module.hasModuleSyntax
    ? `;import * as ${runtime} from "${RUNTIME}";`
    : `;const ${runtime} = require("${RUNTIME}");`;
  return { header: [at(topOf(parsed.program)), header], blocks };
}

/** Under pnpm, a package that imports only a shared runner cannot see the library. */
function canImportRuntime(text: string, file: string): boolean {
  const importsLibrary = new RegExp(`(from|require\\()\\s*["']${PACKAGE_NAME}["']`).test(text);
  return (
    importsLibrary || !existsSync(file) || findPackage(PACKAGE_NAME, dirname(file)) !== undefined
  );
}

/** Before the first statement, and so after comments that must lead, such as a JSX pragma. */
function topOf({ body }: Program): number {
  const [first] = body;
  const declaration = first && "declaration" in first ? first.declaration : first;
  // A decorator before `export` is outside its statement's range.
  const decorators =
    declaration && "decorators" in declaration ? (declaration.decorators ?? []) : [];
  return afterDirectives(
    body,
    Math.min(first?.start ?? 0, ...decorators.map(({ start }) => start)),
  );
}

function unusedPrefix(wanted: string, names: ReadonlySet<string>): string {
  let prefix = wanted;
  for (const name of names) while (name.startsWith(prefix)) prefix += "_";
  return prefix;
}
