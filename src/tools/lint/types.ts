// One view of a file's types, over either compiler's API.
import type { Node } from "oxc-parser";

export interface Type {
  getSymbol(): { readonly name: string } | undefined;
}

export interface Signature {
  getTypeParameterAtPosition(position: number): Type;
}

/** The methods that TypeScript 5, 6 and 7 have in common. */
export interface Checker {
  getTypeAtLocation(node: unknown): Type;
  getContextualType(node: unknown): Type | undefined;
  getApparentType(type: Type): Type;
  getAwaitedType(type: Type): Type | undefined;
  getPropertyOfType(type: Type, name: string): object | undefined;
  getPropertiesOfType(type: Type): readonly { readonly name: string }[];
  getTypeOfSymbol(symbol: object): Type;
  getSignaturesOfType(type: Type, kind: 0): readonly object[];
  getResolvedSignature(call: unknown): Signature | undefined;
  getReturnTypeOfSignature(signature: object): Type;
  getTypeArguments(type: Type): readonly Type[];
  getBaseTypeOfLiteralType(type: Type): Type;
  isTypeAssignableTo(source: Type, target: Type): boolean;
  isArrayType(type: Type): boolean;
  isTupleType(type: Type): boolean;
  typeToString(type: Type): string;
}

/** Of `ObjectFlags`, in every compiler. */
export const CLASS = 1;

/** A class's declaration, in either compiler's tree. */
export interface ClassDeclaration {
  readonly heritageClauses?: readonly { readonly types: readonly unknown[] }[] | undefined;
}

export function heritageIn(checker: Checker, declaration: ClassDeclaration | undefined): Type[] {
  const clauses = [...(declaration?.heritageClauses ?? [])];
  return clauses.flatMap((clause) =>
    [...clause.types].map((node) => checker.getTypeAtLocation(node)),
  );
}

export type Batched = "getPropertyOfType" | "typeToString";

/** Where the compilers differ. */
export interface Compiler {
  readonly checker: Checker;
  readonly never: Type | undefined;
  nodeFor(node: Node): unknown;
  /** The members of a union, or `undefined` for any other type. */
  unionMembers(type: Type): readonly Type[] | undefined;
  intersectionMembers(type: Type): readonly Type[] | undefined;
  isClass(type: Type): boolean;
  /** What a class or an interface is declared to extend. */
  baseTypes(type: Type): readonly Type[];
  /** What a class is declared to extend or to implement. */
  heritageOf(type: Type): readonly Type[];
  /** The generic signature that this one is an instance of. */
  targetOf(signature: Signature): Signature | undefined;
  typesAt(nodes: unknown[]): Type[];
  isObject(type: Type): boolean;
  isReference(type: Type): boolean;
  /** The checker's answers for many arguments, which TypeScript 7 gives in one exchange. */
  askAll<Method extends Batched>(
    method: Method,
    calls: Parameters<Checker[Method]>[],
  ): ReturnType<Checker[Method]>[];
  /** The compiler's errors that start where `node` does. */
  errorsAt(node: Node): readonly string[];
}

/** What every type is asked for, to tell that it is neither a Try value nor a promise. */
const TELLING = ["branch", "then"];

/** Under TypeScript 7 every question crosses to another process, so most are put off and asked together. */
export class Types {
  readonly compiler: Compiler;
  readonly checker: Checker;
  private readonly byNode = new Map<Node, Type>();
  private readonly lacking = new Set<Type>();
  private readonly wanted = new Set<Node>();
  private readonly checks: (() => void)[] = [];

  constructor(compiler: Compiler) {
    this.compiler = compiler;
    this.checker = compiler.checker;
  }

  /** Runs `check` at the end of the file, by when the type of `node` is known. */
  later(node: Node, check: (type: Type) => void): void {
    this.want(node);
    this.atEnd(() => check(this.at(node)));
  }

  want(node: Node): void {
    this.wanted.add(node);
  }

  atEnd(check: () => void): void {
    this.checks.push(check);
  }

  runChecks(): void {
    this.fetch([...this.wanted]);
    this.wanted.clear();
    for (const check of this.checks.splice(0)) check();
  }

  at(node: Node): Type {
    return this.byNode.get(node) ?? this.checker.getTypeAtLocation(this.compiler.nodeFor(node));
  }

  private fetch(nodes: readonly Node[]): void {
    const { compiler } = this;
    const types =
      nodes.length === 0 ? [] : compiler.typesAt(nodes.map((node) => compiler.nodeFor(node)));
    types.forEach((type, index) => nodes[index] && this.byNode.set(nodes[index], type));
    const objects = [...new Set(types)].filter(
      (type) => compiler.isObject(type) && !compiler.isReference(type),
    );
    const found = compiler.askAll(
      "getPropertyOfType",
      objects.flatMap((type) => TELLING.map((name): [Type, string] => [type, name])),
    );
    for (const type of objects)
      if (!found.splice(0, TELLING.length).some(Boolean)) this.lacking.add(type);
  }

  expectedAt(node: Node): Type | undefined {
    return this.checker.getContextualType(this.compiler.nodeFor(node));
  }

  /** The type of a call's parameter as it is declared. The expected type has what was inferred from the argument. */
  parameterOf(call: Node, position: number): Type | undefined {
    const resolved = this.checker.getResolvedSignature(this.compiler.nodeFor(call));
    const declared = resolved && (this.compiler.targetOf(resolved) ?? resolved);
    return declared?.getTypeParameterAtPosition(position);
  }

  members(type: Type | undefined): readonly Type[] {
    if (!type || this.isNever(type)) return [];
    return this.compiler.unionMembers(type) ?? [type];
  }

  /** The members of a type, or of a type parameter's constraint. */
  shapes(type: Type | undefined): readonly Type[] {
    return this.members(type).flatMap((member) =>
      this.compiler.isObject(member) ? member : this.members(this.checker.getApparentType(member)),
    );
  }

  property(type: Type | undefined, name: string): Type | undefined {
    if (type && this.lacking.has(type) && TELLING.includes(name)) return undefined;
    const symbol = type && this.checker.getPropertyOfType(type, name);
    return symbol && this.checker.getTypeOfSymbol(symbol);
  }

  returnOf(type: Type | undefined): Type | undefined {
    const signature = type && this.checker.getSignaturesOfType(type, 0).at(-1);
    return signature && this.checker.getReturnTypeOfSignature(signature);
  }

  /** The name of a generic class or interface, such as `Generator`. */
  nameOf(type: Type): string | undefined {
    return this.compiler.isReference(type) ? type.getSymbol()?.name : undefined;
  }

  argumentsOf(type: Type | undefined): readonly Type[] {
    return type && this.compiler.isReference(type) ? this.checker.getTypeArguments(type) : [];
  }

  /** The types of the items of an array or a tuple. */
  itemsOf(type: Type): readonly Type[] {
    const isList =
      this.compiler.isReference(type) &&
      (this.checker.isArrayType(type) || this.checker.isTupleType(type));
    return isList ? this.argumentsOf(type) : [];
  }

  isNever(type: Type | undefined): boolean {
    return type === this.compiler.never;
  }

  text(type: Type | undefined): string {
    return type ? this.checker.typeToString(type) : "";
  }
}
