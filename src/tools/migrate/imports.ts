// Finds the uses of what a file imports from neverthrow, and writes the import that replaces it.
import type { Node, ParseResult, Program } from "oxc-parser";
import { at } from "../shared/code.js";
import { PACKAGE_NAME } from "../shared/packages.js";
import { type NodeOf, afterDirectives, memberName, spelledBy } from "../shared/syntax.js";
import type { Reexports } from "./project.js";
import type { SourceFile } from "./source-file.js";

type Declaration = NodeOf<"ImportDeclaration">;
type Specifier = Declaration["specifiers"][number];

/** `node` stands for the export `name`, such as `ok` or `ResultAsync.combine`. */
export interface Use {
  readonly name: string;
  readonly node: Node;
  /** The imported name that `node` starts with. */
  readonly identifier: Node;
  readonly specifier: Specifier;
}

/** The export that a specifier brings in. A namespace has none. */
export function importedBy(specifier: Specifier): string | undefined {
  if (specifier.type === "ImportSpecifier") return spelledBy(specifier.imported);
  return specifier.type === "ImportDefaultSpecifier" ? "default" : undefined;
}

function typeParametersOf(node: Node): string[] {
  return (
    ("typeParameters" in node && node.typeParameters?.params.map(({ name }) => name.name)) || []
  );
}

export class Imports {
  /** By the node that names each. */
  readonly uses = new Map<Node, Use>();
  readonly old: readonly Declaration[];
  /** Those of their specifiers that bring in neverthrow's names. */
  readonly theirs: readonly Specifier[];
  private readonly file: SourceFile;
  private readonly taken = new Set<string>();
  private readonly present: readonly (readonly [Declaration, Specifier])[];
  private readonly needed = new Map<string, { local: string; isValue: boolean }>();
  private readonly kept = new Set<Specifier>();

  constructor(file: SourceFile, { body }: Program, reexportsOf: (specifier: string) => Reexports) {
    this.file = file;
    const all = body.filter((node) => node.type === "ImportDeclaration");
    this.present = all
      .filter(({ source }) => source.value === PACKAGE_NAME)
      .flatMap((node) => node.specifiers.map((each) => [node, each] as const));
    const specifiers = new Map<string, [Specifier, Reexports]>();
    this.old = all.filter((node) => {
      const names = reexportsOf(node.source.value);
      const isTheirs = (each: Specifier): boolean => {
        const name = importedBy(each);
        if (name === "default" && node.source.value === "neverthrow") return true;
        return name === undefined ? names.size > 0 : names.has(name);
      };
      for (const each of node.specifiers)
        if (isTheirs(each)) specifiers.set(each.local.name, [each, names]);
        else this.kept.add(each);
      return node.specifiers.some(isTheirs);
    });
    for (const node of file.nodes) {
      if (!file.isVariable(node) || this.isTypeParameter(node)) continue;
      const found = specifiers.get(node.name);
      if (!found || this.isShadowed(node)) this.taken.add(node.name);
      else if (file.parentOf(node) !== found[0]) this.addUse(node, ...found);
    }
    // A type parameter is in the way only of a use in its own scope.
    for (const { node } of this.uses.values())
      for (const name of file.ancestorsOf(node).flatMap(typeParametersOf)) this.taken.add(name);
    this.theirs = [...specifiers.values()].map(([specifier]) => specifier);
  }

  private isTypeParameter(node: NodeOf<"Identifier">): boolean {
    return (
      /^(name|typeName)$/.test(this.file.keyOf(node)) &&
      this.file.ancestorsOf(node).flatMap(typeParametersOf).includes(node.name)
    );
  }

  /** The scope tracker knows nothing of the parameters in a type, and lets some type parameters leak. */
  private isShadowed(node: NodeOf<"Identifier">): boolean {
    const { file } = this;
    const [parent, grandparent] = file.ancestorsOf(node);
    const declaring = parent?.type === "RestElement" ? grandparent : parent;
    const isInType = declaring?.type.startsWith("TS") ?? false;
    if (isInType && !/^(typeName|exprName|left|expression|initializer)$/.test(file.keyOf(node)))
      return true;
    const binding = file.bindingOf(node);
    if (!binding || binding.type === "Import") return false;
    return file.parentOf(binding.node)?.type !== "TSTypeParameter";
  }

  private addUse(identifier: Node, specifier: Specifier, names: Reexports): void {
    let node = identifier;
    let name = names.get(importedBy(specifier) ?? "");
    // A namespace's member, and then a static method of that.
    while (!name || name === "Result" || name === "ResultAsync") {
      const parent = this.file.parentOf(node);
      const member = memberName(parent);
      if (!parent || !member) break;
      // A barrel's namespace has its own exports too.
      if (name === undefined && !names.has(member)) return this.keep({ specifier });
      [node, name] = [
        parent,
        name ? `${name}.${member}` : name === "" ? member : names.get(member),
      ];
    }
    this.uses.set(node, { name: name ?? "", node, identifier, specifier });
  }

  /** The name in this file of one of our exports, which is then imported. */
  local(name: string, kind: "value" | "type" = "value"): string {
    const [, existing] =
      this.present.find(
        ([declaration, each]) =>
          each.type === "ImportSpecifier" &&
          this.file.textOf(each.imported) === name &&
          (kind === "type" || ![declaration.importKind, each.importKind].includes("type")),
      ) ?? [];
    if (existing) return existing.local.name;
    let local = this.needed.get(name)?.local ?? name;
    for (let count = 2; this.taken.has(local); count++) local = `${name}${count}`;
    this.needed.set(name, {
      local,
      isValue: kind === "value" || Boolean(this.needed.get(name)?.isValue),
    });
    return local;
  }

  /** Leaves a use as it is, so its import must stay. */
  keep({ specifier }: Pick<Use, "specifier">): void {
    this.kept.add(specifier);
  }

  /** The names that stay imported from neverthrow, and that one of ours was given too. */
  clashes(): string[] {
    const locals = [...this.needed.values()].map(({ local }) => local);
    return this.theirs
      .filter((each) => this.kept.has(each))
      .map(({ local }) => local.name)
      .filter((name) => locals.includes(name));
  }

  reserve(names: readonly string[]): void {
    for (const name of names) this.taken.add(name);
  }

  /** `mustRun` tells whether an import that is down to `kept` no longer runs a module that it has to. */
  write(
    { program: { body }, comments }: ParseResult,
    isModule: boolean,
    mustRun: (node: Declaration, kept: readonly Specifier[]) => boolean,
  ): void {
    const { file } = this;
    const { lineEnd } = file;
    const model = this.old[0] ?? body.findLast((node) => node.type === "ImportDeclaration");
    const quote = model ? file.text.charAt(model.source.start) : '"';
    const end = !model || file.textOf(model).endsWith(";") ? ";" : "";
    const ours = this.declaration(`${quote}${PACKAGE_NAME}${quote}`, isModule).map(
      (line) => line + end,
    );
    if (this.old.length === 0 && ours[0]) {
      const position = model?.end ?? afterDirectives(body, 0);
      if (position > 0) file.replace(at(position), lineEnd + ours[0]);
      else file.output.prependRight(body[0]?.start ?? 0, ours[0] + lineEnd);
    }
    for (const node of this.old) {
      const inside = comments.filter(({ start }) => node.start < start && start < node.end);
      const kept = node.specifiers.filter((each) => this.kept.has(each));
      const named = kept
        .filter(({ type }) => type === "ImportSpecifier")
        .map((each) => file.textOf(each));
      const list = [
        ...kept.filter(({ type }) => type !== "ImportSpecifier").map((each) => file.textOf(each)),
        ...(named.length > 0 ? [`{ ${named.join(", ")} }`] : []),
      ].join(", ");
      const rest = `import ${node.importKind === "type" ? "type " : ""}${list} from ${file.textOf(node.source)}${end}`;
      const theirs =
        kept.length === node.specifiers.length
          ? [file.textOf(node)]
          : [...inside.map((each) => file.textOf(each)), ...(list ? [rest] : [])];
      if (mustRun(node, kept)) theirs.push(`import ${file.textOf(node.source)}${end}`);
      const lines = [...theirs, ...(node === model ? ours : [])];
      const isLineGone = lines.length === 0 && file.text.startsWith(lineEnd, node.end);
      file.replace(
        { start: node.start, end: node.end + (isLineGone ? lineEnd.length : 0) },
        lines.join(lineEnd),
      );
    }
  }

  private declaration(source: string, isModule: boolean): string[] {
    const needed = [...this.needed].toSorted(([left], [right]) => (left < right ? -1 : 1));
    if (needed.length === 0) return [];
    const isAllTypes = needed.every(([, { isValue }]) => !isValue);
    const list = needed.map(([name, { local, isValue }]) => {
      const renamed = local === name ? name : `${name}${isModule ? " as" : ":"} ${local}`;
      return isValue || isAllTypes ? renamed : `type ${renamed}`;
    });
    const names = `{ ${list.join(", ")} }`;
    return [
      isModule
        ? `import ${isAllTypes ? "type " : ""}${names} from ${source}`
        : `const ${names} = require(${source})`,
    ];
  }
}
