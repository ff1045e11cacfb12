// From a file that uses neverthrow to the same file on try-blocks.
import type { ParseResult } from "oxc-parser";
import { Err, Ok, type Result } from "../../families/result.js";
import { parser } from "../compiler/dependencies.js";
import { rewriteUse } from "./exports.js";
import { Imports } from "./imports.js";
import { METHODS, rewriteMethod } from "./methods.js";
import { LEFT } from "./notes.js";
import { claimedBySafeTry } from "./safe-try.js";
import { type Note, SourceFile, memberName } from "./source-file.js";

export interface Migrated {
  readonly text: string;
  readonly sites: number;
  readonly notes: readonly Note[];
}

const TELLING = new RegExp(["neverthrow", ...METHODS.keys()].join("|"));

function parse(text: string, path: string): Result<ParseResult, string> {
  // Many projects keep JSX in .js files.
  const lang = /\.[cm]?js$/.test(path) ? { lang: "jsx" as const } : {};
  const parsed = parser().parseSync(path, text, { sourceType: "unambiguous", ...lang });
  const [error] = parsed.errors;
  if (!error) return Ok(parsed);
  const line = text.slice(0, error.labels[0]?.start).split("\n").length;
  return Err(`does not parse, at line ${line}: ${error.message}`);
}

export function migrateSource(text: string, path: string): Result<Migrated, string> {
  const found = text.search(TELLING);
  if (/\.(vue|svelte)$/.test(path)) {
    const line = text.slice(0, found).split("\n").length;
    return Ok({ text, sites: 0, notes: found < 0 ? [] : [{ line, text: LEFT.component }] });
  }
  const parsed = parse(text, path).mapErr((reason) => `It ${reason}`);
  if (!parsed.ok) return parsed;
  if (found < 0) return Ok({ text, sites: 0, notes: [] });
  const migrated = rewrite(text, path, parsed.value, []);
  return parse(migrated.text, path)
    .map(() => migrated)
    .mapErr((reason) => `Migrate it by hand, since its rewritten form ${reason}`);
}

function rewrite(text: string, path: string, parsed: ParseResult, reserved: string[]): Migrated {
  const file = new SourceFile(text, parsed.program, /\.[cm]?tsx?$/.test(path));
  const imports = new Imports(file, parsed.program);
  imports.reserve(reserved);
  const claimed = new Set(claimedBySafeTry(file, imports));
  const declared = new Set(
    file.nodes.flatMap((node) => ("key" in node ? file.textOf(node.key) : [])),
  );
  let sites = [...claimed].filter((node) => imports.uses.has(node)).length;

  for (const node of file.nodes) {
    // A call is rewritten once its arguments have been, and a type once its own have.
    const named =
      "callee" in node ? node.callee : node.type === "TSTypeReference" ? node.typeName : node;
    const isOwnTurn = named !== node || !/^(callee|typeName)$/.test(String(file.keyOf(node)));
    const use = imports.uses.get(named);
    if (!isOwnTurn || claimed.has(named)) continue;
    if (use) {
      const reason = rewriteUse(file, imports, use);
      if (reason) {
        file.note(named, reason);
        imports.keep(use);
      } else sites++;
    } else if (named.type === "MemberExpression") {
      const name = memberName(named) ?? "";
      if (declared.has(name) && METHODS.has(name)) file.note(named.property, LEFT.method);
      else if (rewriteMethod(file, imports, named)) sites++;
    } else if (
      node.type === "Literal" &&
      node.value === "neverthrow" &&
      file.parentOf(node)?.type !== "ImportDeclaration"
    ) {
      file.note(node, LEFT.mention);
    }
  }

  // Only now is it known which of neverthrow's names stay, and so are not free for ours.
  const clashes = imports.clashes();
  if (clashes.length > 0) return rewrite(text, path, parsed, [...reserved, ...clashes]);
  imports.write(parsed.program, parsed.comments);
  return {
    text: file.finish(),
    sites,
    notes: file.notes.toSorted((left, right) => left.line - right.line),
  };
}
