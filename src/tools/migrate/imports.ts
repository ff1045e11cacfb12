// Finds the uses of what a file imports from neverthrow, and writes the import that replaces it.
import type { MagicString } from "magic-string";
import type { Node, ParseResult, Program } from "oxc-parser";
import { at } from "../shared/code.js";
import { PACKAGE_NAME } from "../shared/packages.js";
import { isAlwaysCommonJs } from "../shared/scripts.js";
import { type NodeOf, afterDirectives, memberName, spelledBy } from "../shared/syntax.js";
import { type Link, type Module, type Reexports, reexportsThrough } from "./project.js";
import { SourceFile, holds } from "./source-file.js";
import { configsOf } from "./tsconfigs.js";

type Declaration = NodeOf<"ImportDeclaration">;
type Specifier = Declaration["specifiers"][number];

/** `node` stands for the export `name`, such as `ok` or `ResultAsync.combine`. */
export interface Use {
  readonly name: string;
  readonly node: Node;
  /** Whether another declaration may hide the import there. */
  readonly isUnsure: boolean;
  readonly specifier: Specifier;
}

/** The export that a specifier brings in. A namespace has none. */
export function importedBy(specifier: Specifier): string | undefined {
  if (specifier.type === "ImportSpecifier") return spelledBy(specifier.imported);
  return specifier.type === "ImportDefaultSpecifier" ? "default" : undefined;
}

/** A file of a project, with what it takes from neverthrow and what it will take from us. */
export class MovingFile extends SourceFile {
  readonly module: Module;
  /** By specifier. */
  readonly links: ReadonlyMap<string | undefined, Link>;
  /** By the node that names each. */
  readonly uses = new Map<Node, Use>();
  /** By local name, those of their specifiers that bring in neverthrow's names. */
  readonly theirs = new Map<string, [Specifier, Reexports]>();
  /** The specifiers that must stay. */
  readonly kept = new Set<Specifier>();
  /** The names that are not free for ours. */
  readonly taken = new Set<string>();
  private readonly all: readonly Declaration[];
  private readonly needed = new Map<string, { local: string; isValue: boolean }>();

  constructor(output: MagicString, program: Program, isTyped: boolean, module: Module) {
    super(output, program, isTyped);
    this.module = module;
    this.links = new Map(module.links.map((link) => [link.specifier, link]));
    this.all = program.body.filter((node) => node.type === "ImportDeclaration");
    for (const { source, specifiers } of this.all) {
      const names = reexportsThrough(this.links.get(source.value));
      for (const each of specifiers) {
        const name = importedBy(each);
        const isDefault = source.value === "neverthrow" && name === "default";
        if (isDefault || (name ? names.has(name) : names.size > 0))
          this.theirs.set(each.local.name, [each, names]);
        else this.kept.add(each);
      }
    }
    for (const node of this.nodes) {
      if (!this.isVariable(node)) continue;
      const isType = /^(name|typeName)$/.test(this.keyOf(node));
      if (isType && this.typeParametersAt(node).includes(node.name)) continue;
      const found = this.theirs.get(node.name);
      if (!found || this.isShadowed(node)) this.taken.add(node.name);
      else if (this.parentOf(node) !== found[0]) this.addUse(node, ...found);
    }
    // A type parameter is in the way only of a use in its own scope.
    for (const node of this.uses.keys())
      for (const name of this.typeParametersAt(node)) this.taken.add(name);
  }

  private typeParametersAt(node: Node): string[] {
    return this.ancestorsOf(node).flatMap(
      (it) =>
        ("typeParameters" in it && it.typeParameters?.params.map(({ name }) => name.name)) || [],
    );
  }

  /** The scope tracker knows nothing of the parameters in a type, and lets some type parameters leak. */
  private isShadowed(node: Node): boolean {
    const parent = this.parentOf(node);
    const isInType = this.isIn(parent?.type === "RestElement" ? parent : node, /^TS/);
    if (isInType && !/^(typeName|exprName|left|expression|initializer)$/.test(this.keyOf(node)))
      return true;
    const binding = this.bindingOf(node);
    return !!binding && binding.type !== "Import" && !this.isIn(binding.node, /^TSTypeParameter$/);
  }

  private addUse(node: Node, specifier: Specifier, names: Reexports): void {
    const isUnsure = this.bindings.of(node, true) === "unsure";
    let name = names.get(importedBy(specifier) ?? "");
    // A namespace's member, and then a static method of that.
    while (!name || name === "Result" || name === "ResultAsync") {
      const parent = this.parentOf(node);
      const member = memberName(parent);
      if (!parent || !member) break;
      // A barrel's namespace has its own exports too.
      if (name === undefined && !names.has(member)) return void this.kept.add(specifier);
      name = name ? `${name}.${member}` : name === "" ? member : names.get(member);
      node = parent;
    }
    this.uses.set(node, { name: name ?? "", node, isUnsure, specifier });
  }

  /** The name in this file of one of our exports, which is then imported. */
  local(name: string, kind: "value" | "type" = "value"): string {
    for (const { source, specifiers, importKind } of this.all)
      for (const each of source.value === PACKAGE_NAME ? specifiers : []) {
        const isType = importKind === "type" || this.textOf(each).startsWith("type ");
        if (importedBy(each) === name && (kind === "type" || !isType)) return each.local.name;
      }
    const known = this.needed.get(name);
    let local = known?.local ?? name;
    for (let count = 2; this.taken.has(local); count++) local = `${name}${count}`;
    this.needed.set(name, { local, isValue: kind === "value" || Boolean(known?.isValue) });
    return local;
  }

  toChain(node: Node): void {
    this.wrap(node, `${this.local("AsyncResult")}(`, ")");
  }

  /** The names that stay imported from neverthrow, and that one of ours was given too. */
  clashes(): string[] {
    const locals = [...this.needed.values()].map(({ local }) => local);
    return locals.filter((name) => [...this.kept].some(({ local }) => local.name === name));
  }

  writeImports({ program: { body }, comments, module }: ParseResult): void {
    const old = this.all.filter((it) =>
      it.specifiers.some(({ local }) => this.theirs.has(local.name)),
    );
    const model = old[0] ?? this.all.at(-1);
    const quote = model ? this.text.charAt(model.source.start) : '"';
    const end = !model || this.textOf(model).endsWith(";") ? ";" : "";
    const ours = this.declaration(quote + PACKAGE_NAME + quote, module.hasModuleSyntax);
    const { lineEnd } = this;
    if (old.length === 0 && ours) {
      const position = model?.end ?? afterDirectives(body, 0);
      if (position > 0) this.replace(at(position), lineEnd + ours + end);
      else this.replace(at(body[0]?.start ?? 0), ours + end + lineEnd);
    }
    for (const node of old) {
      const kept = node.specifiers.filter((each) => this.kept.has(each));
      const isSame = kept.length === node.specifiers.length;
      const carried = isSame ? [node] : comments.filter((it) => holds(node, it));
      const lines = carried.map((it) => this.textOf(it));
      const source = this.textOf(node.source);
      if (!isSame && kept.length > 0) {
        // A default or a namespace comes before the braces.
        const list = kept.map((it) => this.textOf(it));
        const braces = kept.findIndex(({ type }) => type === "ImportSpecifier");
        if (braces >= 0) list.push(`{ ${list.splice(braces).join(", ")} }`);
        lines.push(
          `import ${node.importKind === "type" ? "type " : ""}${list.join(", ")} from ${source}${end}`,
        );
      }
      if (this.runs(node, node.specifiers) && !this.runs(node, kept))
        lines.push(`import ${source}${end}`);
      if (ours && node === model) lines.push(ours + end);
      const isLineGone = lines.length === 0 && this.text.startsWith(lineEnd, node.end);
      this.replace(
        { ...node, end: node.end + (isLineGone ? lineEnd.length : 0) },
        lines.join(lineEnd),
      );
    }
  }

  /** Whether an import with these names runs code. TypeScript drops one whose names are only used as types. */
  private runs({ source, importKind }: Declaration, names: readonly Specifier[]): boolean {
    if (importKind === "type" || !this.links.get(source.value)?.to?.runsCode) return false;
    if (!this.isTyped || configsOf(this.module.real).some((it) => it.keepsImports))
      return names.length > 0;
    const inTypes = /^(Import|TS(Type[RQ]|Qualified|Interface|Class))/;
    const isErased = (node: Node): boolean =>
      this.isIn(node, inTypes) ||
      this.ancestorsOf(node).some((it) => "exportKind" in it && it.exportKind === "type");
    return !names.flatMap(this.mentionsOf).every(isErased);
  }

  private declaration(source: string, hasModuleSyntax: boolean): string | undefined {
    const { real, manifest } = this.module;
    const isScript = /\.jsx?$/.test(real) && manifest?.json["type"] !== "module";
    const isCommonJs = !hasModuleSyntax && !this.isTyped && (isScript || isAlwaysCommonJs(real));
    const needed = [...this.needed].toSorted(([left], [right]) => (left < right ? -1 : 1));
    const isAllTypes = needed.every(([, { isValue }]) => !isValue);
    const list = needed.map(([name, { local, isValue }]) => {
      const renamed = local === name ? name : `${name}${isCommonJs ? ":" : " as"} ${local}`;
      return isValue || isAllTypes ? renamed : `type ${renamed}`;
    });
    if (list.length === 0) return undefined;
    if (isCommonJs) return `const { ${list.join(", ")} } = require(${source})`;
    return `import ${isAllTypes ? "type " : ""}{ ${list.join(", ")} } from ${source}`;
  }
}
