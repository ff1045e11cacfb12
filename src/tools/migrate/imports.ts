// Finds the uses of what a file imports from neverthrow, and writes the import that replaces it.
import type { Comment, Node, Program } from "oxc-parser";
import { at } from "../compiler/code.js";
import { PACKAGE_NAME } from "../compiler/find-blocks.js";
import { type NodeOf, afterDirectives } from "../compiler/syntax.js";
import { type SourceFile, memberName } from "./source-file.js";

type Declaration = NodeOf<"ImportDeclaration">;
type Specifier = Declaration["specifiers"][number];

/** `node` stands for the export `name`, such as `ok` or `ResultAsync.combine`. */
export interface Use {
  readonly name: string;
  readonly node: Node;
  readonly specifier: Specifier;
}

/** The fields that hold a name which is no reference to a variable. */
const NAMING_KEYS = new Set<unknown>([
  "property",
  "key",
  "label",
  "imported",
  "exported",
  "qualifier",
]);

export class Imports {
  /** By the node that names each. */
  readonly uses = new Map<Node, Use>();
  readonly old: readonly Declaration[];
  private readonly file: SourceFile;
  private readonly taken = new Set<string>();
  private readonly present: readonly (readonly [Declaration, Specifier])[];
  private readonly needed = new Map<string, { local: string; isValue: boolean }>();
  private readonly kept = new Set<Specifier>();

  constructor(file: SourceFile, { body }: Program) {
    this.file = file;
    const from = (name: string): Declaration[] =>
      body.flatMap((node) =>
        node.type === "ImportDeclaration" && node.source.value === name ? node : [],
      );
    this.old = from("neverthrow");
    this.present = from(PACKAGE_NAME).flatMap((node) =>
      node.specifiers.map((each) => [node, each] as const),
    );
    const specifiers = new Map(
      this.old.flatMap((node) => node.specifiers).map((each) => [each.local.name, each]),
    );
    for (const node of file.nodes) {
      if (node.type !== "Identifier" || this.isOnlyName(node)) continue;
      const specifier = specifiers.get(node.name);
      if (!specifier || this.isShadowed(node)) this.taken.add(node.name);
      else if (file.parentOf(node) !== specifier) this.addUse(node, specifier);
    }
  }

  private isOnlyName(node: Node): boolean {
    const [parent, key] = [this.file.parentOf(node), this.file.keyOf(node)];
    if (!parent || ("computed" in parent && parent.computed)) return false;
    return NAMING_KEYS.has(key) || (parent.type === "TSQualifiedName" && key === "right");
  }

  /** The scope tracker knows nothing of types, nor of the parameters in one. */
  private isShadowed(node: NodeOf<"Identifier">): boolean {
    const { file } = this;
    const [parent, grandparent] = file.ancestorsOf(node);
    const declaring = parent?.type === "RestElement" ? grandparent : parent;
    const isInType = declaring?.type.startsWith("TS") ?? false;
    if (
      isInType &&
      !/^(typeName|exprName|left|expression|initializer)$/.test(String(file.keyOf(node)))
    )
      return true;
    const declaresType = (scope: Node): boolean =>
      Boolean(
        "typeParameters" in scope &&
        scope.typeParameters?.params.some(({ name }) => name.name === node.name),
      ) ||
      (scope.type === "BlockStatement" &&
        scope.body.some(
          (each) =>
            /^TS(TypeAlias|Interface)/.test(each.type) &&
            "id" in each &&
            each.id &&
            file.textOf(each.id) === node.name,
        ));
    if (file.keyOf(node) === "typeName") return file.ancestorsOf(node).some(declaresType);
    const binding = file.bindings.of(node);
    return binding !== undefined && binding !== "unsure" && binding.type !== "Import";
  }

  private addUse(identifier: Node, specifier: Specifier): void {
    let node = identifier;
    let name =
      specifier.type === "ImportSpecifier"
        ? this.file.textOf(specifier.imported).replaceAll(/["']/g, "")
        : "";
    // A namespace's member, and then a static method of that.
    while (name === "" || name === "Result" || name === "ResultAsync") {
      const parent = this.file.parentOf(node);
      const member = memberName(parent);
      if (!parent || !member) break;
      [node, name] = [parent, name ? `${name}.${member}` : member];
    }
    this.uses.set(node, { name, node, specifier });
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
  keep({ specifier }: Use): void {
    this.kept.add(specifier);
  }

  /** The names that stay imported from neverthrow, and that one of ours was given too. */
  clashes(): string[] {
    const locals = [...this.needed.values()].map(({ local }) => local);
    return [...this.kept].map(({ local }) => local.name).filter((name) => locals.includes(name));
  }

  reserve(names: readonly string[]): void {
    for (const name of names) this.taken.add(name);
  }

  write({ body, sourceType }: Program, comments: readonly Comment[]): void {
    const { file } = this;
    const model = this.old[0] ?? body.findLast((node) => node.type === "ImportDeclaration");
    const quote = model ? file.text.charAt(model.source.start) : '"';
    const end = !model || file.textOf(model).endsWith(";") ? ";" : "";
    const lineEnd = /\r\n?|\n/.exec(file.text)?.[0] ?? "\n";
    const ours = this.declaration(
      `${quote}${PACKAGE_NAME}${quote}`,
      sourceType === "module" || file.isTyped,
    ).map((line) => line + end);
    if (this.old.length === 0 && ours[0]) {
      const position = model?.end ?? afterDirectives(body, 0);
      if (position > 0) file.replace(at(position), lineEnd + ours[0]);
      else file.output.prependRight(body[0]?.start ?? 0, ours[0] + lineEnd);
    }
    for (const node of this.old) {
      const inside = comments.filter(({ start }) => node.start < start && start < node.end);
      const kept = node.specifiers.filter((each) => this.kept.has(each));
      const list = kept.map((each) => file.textOf(each)).join(", ");
      const rest = `import ${node.importKind === "type" ? "type " : ""}{ ${list} } from ${file.textOf(node.source)}${end}`;
      const isWhole =
        kept.length > 0 &&
        (kept.length === node.specifiers.length ||
          kept.some(({ type }) => type !== "ImportSpecifier"));
      const theirs = isWhole
        ? [file.textOf(node)]
        : [...inside.map((each) => file.textOf(each)), ...(list ? [rest] : [])];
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
