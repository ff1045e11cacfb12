// From a file that uses neverthrow to the same file on try-blocks.
import type { Node, ParseResult } from "oxc-parser";
import { Ok, type Result } from "../../families/result.js";
import { scriptsIn } from "../shared/scripts.js";
import { rewriteInfer, rewriteUse } from "./exports.js";
import { Imports } from "./imports.js";
import { METHODS, rewriteMethod } from "./methods.js";
import { LEFT } from "./notes.js";
import type { Project } from "./project.js";
import { dropReexports } from "./reexports.js";
import { claimedBySafeTry, noteOtherRunners } from "./safe-try.js";
import { type Note, SourceFile, memberName, parse } from "./source-file.js";

export interface Migrated {
  readonly text: string;
  readonly sites: number;
  /** At positions in the text as it was. */
  readonly notes: readonly Note[];
}

export interface Job {
  readonly project: Project;
  readonly path: string;
  readonly dropsReexports: boolean;
}

export const COMPONENT: RegExp = /\.(vue|svelte)$/;

export function migrateSource(text: string, job: Job): Result<Migrated, string> {
  if (!COMPONENT.test(job.path))
    return migrateScript(text, job.path, job).map(([migrated]) => migrated);
  const whole: { text: string; sites: number; notes: Note[] } = { text, sites: 0, notes: [] };
  // From the last, so that the positions before it stay as they are.
  for (const script of scriptsIn(text, job.path).toReversed()) {
    const outcome = migrateScript(
      script.text,
      `${job.path}.${script.language === "jsx" ? "js" : script.language}`,
      job,
    );
    if (!outcome.ok) return outcome;
    const [migrated, names] = outcome.value;
    const outside = text.slice(0, script.start) + text.slice(script.text.length);
    const words = [
      ...names.map((name) => `(?<![.\\w])${name.replaceAll("$", "\\$")}[(.<]`),
      ...METHODS.keys(),
    ];
    const position = script.start;
    if (new RegExp(words.join("|")).test(outside))
      return Ok({ text, sites: 0, notes: [{ position, text: LEFT.markup }] });
    whole.text =
      whole.text.slice(0, position) +
      migrated.text.slice(position) +
      whole.text.slice(script.text.length);
    whole.sites += migrated.sites;
    whole.notes.push(...migrated.notes);
  }
  return Ok(whole);
}

/** The script, and the names that it had imported from neverthrow. `name` tells its language. */
function migrateScript(text: string, name: string, job: Job): Result<[Migrated, string[]], string> {
  return parse(text, name)
    .mapErr((reason) => `It ${reason}`)
    .map((parsed) => rewrite(text, name, parsed, job, []))
    .andThen((rewritten) =>
      parse(rewritten[0].text, name)
        .map(() => rewritten)
        .mapErr((reason) => `Migrate it by hand, since its rewritten form ${reason}`),
    );
}

function rewrite(
  text: string,
  name: string,
  parsed: ParseResult,
  job: Job,
  reserved: string[],
): [Migrated, string[]] {
  const { project, path, dropsReexports } = job;
  const file = new SourceFile(text, parsed.program, /\.[cm]?tsx?$/.test(name));
  const imports = new Imports(file, parsed.program, (specifier) =>
    project.reexportsOf(specifier, path),
  );
  imports.reserve(reserved);
  const dropped = dropsReexports
    ? dropReexports(file, parsed.program, project.reexportsIn(path))
    : [];
  const isDropped = (node: Node): boolean =>
    dropped.some(({ start, end }) => start <= node.start && node.end <= end);
  const claimed = new Set(claimedBySafeTry(file, imports));
  let sites = dropped.length + [...claimed].filter((node) => imports.uses.has(node)).length;

  for (const node of file.nodes) {
    // A call is rewritten once its arguments have been, and a type once its own have.
    const named =
      "callee" in node ? node.callee : node.type === "TSTypeReference" ? node.typeName : node;
    const isOwnTurn = named !== node || !/^(callee|typeName)$/.test(String(file.keyOf(node)));
    const use = imports.uses.get(named);
    if (!isOwnTurn || claimed.has(named) || isDropped(node)) continue;
    if (use) {
      const reason = rewriteUse(file, imports, use);
      if (reason) {
        file.note(named, reason);
        imports.keep(use);
      } else sites++;
    } else if (named.type === "MemberExpression") {
      const method = memberName(named) ?? "";
      const isInDoubt = project.ownMethods.has(method) || !project.hasMovedValues(path);
      if (isInDoubt && METHODS.has(method)) file.note(named.property, LEFT.method);
      else if (rewriteMethod(file, imports, named)) sites++;
    } else if (node.type === "TSConditionalType") {
      rewriteInfer(file, imports, node);
    } else if (node.type === "Literal" && node.value === "neverthrow") {
      const user = file.parentOf(node)?.type ?? "";
      if (user !== "ImportDeclaration")
        file.note(node, user.startsWith("Export") ? LEFT.reexport : LEFT.mention);
    }
  }
  noteOtherRunners(file, imports);
  if (!file.isTyped) keepTypesInComments(file, imports, parsed);

  // Only now is it known which of neverthrow's names stay, and so are not free for ours.
  const clashes = imports.clashes();
  if (clashes.length > 0) return rewrite(text, name, parsed, job, [...reserved, ...clashes]);
  const isCommonJs =
    /\.(cjs|jsx?)$/.test(path) &&
    (path.endsWith(".cjs") || project.resolver.manifestOf(path)?.type !== "module");
  imports.write(parsed.program, parsed.comments, parsed.module.hasModuleSyntax || !isCommonJs);
  return [
    { text: file.finish(), sites, notes: file.notes },
    imports.theirs.map(({ local }) => local.name),
  ];
}

/** In JavaScript, a JSDoc comment may be all that uses an import. */
function keepTypesInComments(file: SourceFile, imports: Imports, { comments }: ParseResult): void {
  for (const comment of comments) {
    const words: string[] =
      comment.value
        .match(/@\w+\s*\{.*\}/g)
        ?.join()
        .match(/[\w$]+/g) ?? [];
    const specifiers = imports.theirs.filter(({ local }) => words.includes(local.name));
    for (const specifier of specifiers) imports.keep({ specifier });
    if (specifiers.length > 0) file.note(comment, LEFT.comment);
  }
}
