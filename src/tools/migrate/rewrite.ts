// From a file that uses neverthrow to the same file on try-blocks.
import type { Node, ParseResult } from "oxc-parser";
import { Ok, type Result } from "../../families/result.js";
import { isAlwaysCommonJs, isComponent, isTypeScript, scriptsIn } from "../shared/scripts.js";
import { memberName } from "../shared/syntax.js";
import { rewriteInfer, rewriteUse } from "./exports.js";
import { type Flow, flowFrom, importBehind, usesOfLeftExports } from "./flow.js";
import { Imports } from "./imports.js";
import { manifestOf } from "./manifests.js";
import { METHODS, moveTypeArguments, rewriteMethod } from "./methods.js";
import { FACTS, LEFT } from "./notes.js";
import type { Project } from "./project.js";
import { dropReexports } from "./reexports.js";
import { takes, wordsIn } from "./references.js";
import { claimedBySafeTry, noteOtherRunners } from "./safe-try.js";
import { type Note, SourceFile, holds, parse, positionsAfter } from "./source-file.js";
import { configsOf } from "./tsconfigs.js";

export interface Migrated {
  readonly text: string;
  readonly sites: number;
  /** At positions in the text as it was. */
  readonly notes: readonly Note[];
  readonly positionAfter: (position: number) => number;
  /** The exports that still give neverthrow's values. */
  readonly leftExports: readonly string[];
}

export interface Job {
  readonly project: Project;
  readonly path: string;
  /** The note for each of its exports of neverthrow. With none, they are removed. */
  readonly keepsExports: string | undefined;
}

export function unchanged(text: string, notes: readonly Note[] = []): Migrated {
  return { text, sites: 0, notes, positionAfter: (position) => position, leftExports: [] };
}

export function migrateSource(text: string, job: Job): Result<Migrated, string> {
  const { project, path } = job;
  if (!isComponent(path)) return migrateScript(text, path, job).map(([migrated]) => migrated);
  const scripts = scriptsIn(text, path);
  const stray = project
    .linksOf(path)
    .filter((link) => takes(link, project.reexportsFrom(path, link.specifier)))
    .find(
      ({ position }) => !scripts.some((it) => it.start <= position && position < it.text.length),
    );
  if (stray) return Ok(unchanged(text, [{ position: stray.position, text: LEFT.markup }]));
  let whole = unchanged(text);
  // From the last, so that the positions before it stay as they are.
  for (const script of scripts.toReversed()) {
    const outcome = migrateScript(
      script.text,
      `${path}.${script.language === "jsx" ? "js" : script.language}`,
      job,
    );
    if (!outcome.ok) return outcome;
    const [migrated, names] = outcome.value;
    const outside = text.slice(0, script.start) + text.slice(script.text.length);
    const words = [
      ...names.map((name) => `(?<![.\\w])${name.replaceAll("$", "\\$")}[(.<]`),
      ...METHODS.keys(),
    ];
    if (new RegExp(words.join("|")).test(outside))
      return Ok(unchanged(text, [{ position: script.start, text: LEFT.markup }]));
    const later = whole;
    whole = {
      text:
        later.text.slice(0, script.start) +
        migrated.text.slice(script.start) +
        later.text.slice(script.text.length),
      sites: later.sites + migrated.sites,
      notes: [...later.notes, ...migrated.notes],
      positionAfter: (position) => migrated.positionAfter(later.positionAfter(position)),
      leftExports: [],
    };
  }
  return Ok(whole);
}

/** The script, and the names that it had imported from neverthrow. `name` tells its language. */
function migrateScript(text: string, name: string, job: Job): Result<[Migrated, string[]], string> {
  return parse(text, name)
    .mapErr((reason) => `It ${reason}`)
    .map((parsed) => rewrite(text, name, parsed, job))
    .andThen((rewritten) =>
      parse(rewritten[0].text, name)
        .map(() => rewritten)
        .mapErr((reason) => `Migrate it by hand, since its rewritten form ${reason}`),
    );
}

/** What a first pass over a file has shown. */
interface Known {
  /** The names of neverthrow's that stay, and so are not free for ours. */
  readonly reserved: readonly string[];
  /** The sites that cannot be rewritten and whose values are neverthrow's, each with its note. */
  readonly left: ReadonlyMap<Node, string>;
}

function rewrite(
  text: string,
  name: string,
  parsed: ParseResult,
  job: Job,
  known: Known = { reserved: [], left: new Map() },
): [Migrated, string[]] {
  const { project, path, keepsExports } = job;
  const targetOf = project.targetsOf(path);
  const file = new SourceFile(text, parsed.program, isTypeScript(name));
  const imports = new Imports(file, parsed.program, (from) => project.reexportsFrom(path, from));
  imports.reserve(known.reserved);
  const dropped = keepsExports ? [] : dropReexports(file, parsed.program, job);
  for (const node of dropped) file.note(node, FACTS.removed);
  const left = new Map(known.left);
  const fromOthers = usesOfLeftExports(file, (from, name) =>
    project.isLeftExport(targetOf(from), name),
  );
  const methods = file.nodes.filter((node) => METHODS.has(memberName(node) ?? ""));
  const flow = flowFrom(
    file,
    [...left.keys(), ...fromOthers],
    [...imports.uses.keys(), ...methods],
  );
  const claimed = new Set(claimedBySafeTry(file, imports));
  const held = new Set<Node>();
  let sites = dropped.length;

  for (const node of file.nodes) {
    // A call is rewritten once its arguments have been, and a type once its own have.
    const named =
      "callee" in node ? node.callee : node.type === "TSTypeReference" ? node.typeName : node;
    const isOwnTurn = named !== node || !/^(callee|typeName)$/.test(file.keyOf(node));
    if (!isOwnTurn || dropped.some((each) => holds(each, node))) continue;
    const use = imports.uses.get(named);
    const method = named.type === "MemberExpression" ? (memberName(named) ?? "") : "";
    const region = flow.regionOf(node);
    if (region) {
      if (use) imports.keep(use);
      if (use || METHODS.has(method)) held.add(region);
    } else if (claimed.has(named)) {
      if (use) sites++;
    } else if (use && keepsExports && file.parentOf(named)?.type === "ExportSpecifier") {
      // Ours would hand other files a function whose type arguments differ.
      file.note(named, keepsExports);
      imports.keep(use);
    } else if (use) {
      const isUnsure = file.bindings.of(use.identifier, true) === "unsure";
      const reason = isUnsure ? LEFT.unsure : rewriteUse(file, imports, use);
      if (reason) left.set(named, reason);
      else sites++;
    } else if (named.type === "MemberExpression" && !METHODS.has(method)) {
      if (node.type !== "CallExpression" || !node.typeArguments) continue;
      // Without neverthrow's names in the file, a `map` is an array's unless an import says otherwise.
      const source = importBehind(file, imports, file.typeOf(named.object) ?? named.object);
      const isOurs = source
        ? project.isMoved(targetOf(source))
        : method !== "map" && project.isMoved(path);
      if ((isOurs || imports.old.length > 0) && moveTypeArguments(file, imports, named)) sites++;
    } else if (named.type === "MemberExpression") {
      const source = importBehind(file, imports, named.object);
      const isForeign = source !== undefined && !project.isMoved(targetOf(source));
      // Other libraries have an `asyncMap`, so a dependency on neverthrow does not settle it.
      const isCommon = method === "asyncMap";
      const isMoved = isCommon ? project.reached.has(path) : project.hasMovedValues(path);
      if (isForeign && !isCommon && !method.includes("nwrap"))
        left.set(named.property, LEFT.method);
      else if (isForeign || !isMoved || project.ownMethods.has(method))
        file.note(named.property, LEFT.method);
      else if (rewriteMethod(file, imports, named)) sites++;
    } else if (node.type === "TSConditionalType") {
      rewriteInfer(file, imports, node);
    } else if (node.type === "Literal" && node.value === "neverthrow") {
      const user = file.parentOf(node)?.type ?? "";
      if (keepsExports && user.startsWith("Export")) file.note(node, keepsExports);
      else if (user !== "ImportDeclaration") left.set(node, LEFT.mention);
    }
  }
  noteLeft(file, left, flow, held);
  noteOtherRunners(file, imports);
  if (!file.isTyped) keepTypesInComments(file, imports, parsed);

  const clashes = imports.clashes();
  if (left.size > known.left.size) return rewrite(text, name, parsed, job, { ...known, left });
  if (clashes.length > 0)
    return rewrite(text, name, parsed, job, { left, reserved: [...known.reserved, ...clashes] });
  const isCommonJs =
    !file.isTyped &&
    (isAlwaysCommonJs(path) ||
      (/\.jsx?$/.test(path) && manifestOf(path)?.json["type"] !== "module"));
  imports.write(parsed, parsed.module.hasModuleSyntax || !isCommonJs, (node, kept) => {
    if (node.importKind === "type" || !project.runsCode(path, node.source.value)) return false;
    if (!file.isTyped || configsOf(path).some((it) => it.keepsImports)) return kept.length === 0;
    // TypeScript drops an import whose names are only used as types.
    return hasValue(file, node.specifiers) && !hasValue(file, kept);
  });
  const migrated = { text: file.finish(), sites, notes: file.notes, leftExports: flow.exports };
  return [
    { ...migrated, positionAfter: positionsAfter(file.output) },
    imports.theirs.map(({ local }) => local.name),
  ];
}

/** Whether the file uses one of these imports outside its types. */
function hasValue(file: SourceFile, specifiers: readonly { local: { name: string } }[]): boolean {
  return file.nodes.some(
    (node) =>
      (file.isVariable(node) || node.type === "JSXIdentifier") &&
      specifiers.some(({ local }) => local.name === node.name) &&
      !/^(Import|TS(Type[RQ]|Qualified|Interface|Class))/.test(file.parentOf(node)?.type ?? ""),
  );
}

/** Notes each site that is left, and each other region that is `held` back by one. */
function noteLeft(file: SourceFile, left: Known["left"], flow: Flow, held: Set<Node>): void {
  for (const [node, reason] of left) {
    file.note(node, reason);
    held.delete(flow.regionOf(node) ?? node);
  }
  for (const region of held) file.note(region, LEFT.flow);
}

/** In JavaScript, a JSDoc comment may be all that uses an import. */
function keepTypesInComments(file: SourceFile, imports: Imports, { comments }: ParseResult): void {
  for (const comment of comments) {
    const words = wordsIn(comment.value.match(/@\w+\s*\{.*\}/g)?.join() ?? "");
    const specifiers = imports.theirs.filter(({ local }) => words.includes(local.name));
    for (const specifier of specifiers) imports.keep({ specifier });
    if (specifiers.length > 0) file.note(comment, LEFT.comment);
  }
}
