// Finds the types of the file that is being linted: typescript-eslint's, or else TypeScript 7's.
import type { Node } from "oxc-parser";
import type { Context } from "./host.js";
import { nativeCompiler } from "./native.js";
import { type Checker, type Compiler, type Type, Types } from "./types.js";

interface MessageChain {
  readonly messageText: string | MessageChain;
}

interface Program {
  getTypeChecker(): Checker & { getNeverType(): Type };
  getSemanticDiagnostics(file: unknown): readonly (MessageChain & { readonly start: number })[];
}

interface ParserServices {
  readonly program?: Program | null;
  readonly esTreeNodeToTSNodeMap: { get(node: object): unknown };
}

type ClassicType = Type & {
  readonly types?: readonly Type[];
  readonly objectFlags?: number;
  isUnion(): boolean;
};

/** Of `ObjectFlags`. */
const [REFERENCE, ANONYMOUS] = [4, 16];

/** By the file's tree, which all rules share. oxlint reuses one `sourceCode` for every file. */
const byTree = new WeakMap<object, Types>();

export function typesFor({ sourceCode, physicalFilename }: Context): Types {
  const known = byTree.get(sourceCode.ast);
  if (known) return known;
  // Safe: only typescript-eslint puts a `program` there.
  const services = sourceCode.parserServices as ParserServices | undefined;
  const types = new Types(
    services?.program
      ? classicCompiler(services, services.program, sourceCode.ast)
      : nativeCompiler(physicalFilename, sourceCode.text),
  );
  byTree.set(sourceCode.ast, types);
  return types;
}

function classicCompiler(
  { esTreeNodeToTSNodeMap: nodes }: ParserServices,
  program: Program,
  tree: object,
): Compiler {
  const textOf = ({ messageText }: MessageChain): string =>
    typeof messageText === "string" ? messageText : textOf(messageText);
  const checker = program.getTypeChecker();
  return {
    checker,
    never: checker.getNeverType(),
    typesAt: (all) => all.map((node) => checker.getTypeAtLocation(node)),
    askAll: (method, calls) => calls.map((args) => Reflect.apply(checker[method], checker, args)),
    isObject: (type: ClassicType) => Boolean((type.objectFlags ?? 0) & (REFERENCE | ANONYMOUS)),
    nodeFor: (node: Node) => nodes.get(node),
    unionMembers: (type: ClassicType) => (type.isUnion() ? type.types : undefined),
    isReference: (type: ClassicType) => Boolean((type.objectFlags ?? 0) & REFERENCE),
    diagnostics: () =>
      program
        .getSemanticDiagnostics(nodes.get(tree))
        .map((found) => ({ start: found.start, text: textOf(found) })),
  };
}
