// Finds the types of the file that is being linted: typescript-eslint's, or else TypeScript 7's.
import type { Node } from "oxc-parser";
import { isComponent, isTypeScript } from "../shared/scripts.js";
import type { Context } from "./host.js";
import { hasNativeCompiler, nativeCompiler } from "./native.js";
import {
  CLASS,
  type Checker,
  type ClassDeclaration,
  type Compiler,
  type Signature,
  type Type,
  Types,
  heritageIn,
} from "./types.js";

interface MessageChain {
  readonly messageText: string | MessageChain;
}

interface Program {
  getTypeChecker(): Checker & { getNeverType(): Type };
  getSemanticDiagnostics(file: unknown): readonly (MessageChain & { readonly start: number })[];
}

interface ParserServices {
  readonly program?: Program | null;
  readonly esTreeNodeToTSNodeMap: {
    get(node: object): { getSourceFile(): unknown; getStart(): number };
  };
}

type ClassicType = Type & {
  readonly types?: readonly Type[];
  readonly objectFlags?: number;
  readonly target?: ClassicType;
  readonly symbol?: { readonly valueDeclaration?: ClassDeclaration };
  isUnion(): boolean;
  isIntersection(): boolean;
  getBaseTypes(): readonly Type[] | undefined;
};

/** Of `ObjectFlags`. */
const [REFERENCE, ANONYMOUS] = [4, 16];

/** By the file's tree, which all rules share. oxlint reuses one `sourceCode` for every file. */
const byTree = new WeakMap<object, Types>();

/** `undefined` for a file in another language, or one that the user's config leaves untyped on purpose. */
export function typesFor({
  sourceCode,
  physicalFilename,
  languageOptions,
}: Context): Types | undefined {
  if (sourceCode.ast.type !== "Program") return undefined;
  const known = byTree.get(sourceCode.ast);
  if (known) return known;
  // Safe: only typescript-eslint puts a `program` there.
  const services = sourceCode.parserServices as ParserServices | undefined;
  if (!services?.program) {
    // typescript-eslint's `disableTypeChecked` sets this.
    if (
      languageOptions?.parserOptions?.["projectService"] === false &&
      !languageOptions.parserOptions["project"]
    )
      return undefined;
    const needsTypes = isTypeScript(physicalFilename) || isComponent(physicalFilename);
    if (!needsTypes && !hasNativeCompiler(physicalFilename)) return undefined;
    // typescript-eslint parsed the file, and it would refuse the TypeScript 7 that we ask others to install.
    if (services?.esTreeNodeToTSNodeMap && !hasNativeCompiler(physicalFilename))
      throw new Error(
        "try-blocks/lint needs types. In your ESLint config, set parserOptions.projectService to true, under languageOptions.",
      );
  }
  const types = new Types(
    services?.program
      ? classicCompiler(services, services.program)
      : nativeCompiler(physicalFilename, sourceCode.text),
  );
  byTree.set(sourceCode.ast, types);
  return types;
}

function classicCompiler(
  { esTreeNodeToTSNodeMap: nodes }: ParserServices,
  program: Program,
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
    intersectionMembers: (type: ClassicType) => (type.isIntersection() ? type.types : undefined),
    isClass: (type: ClassicType) => Boolean(((type.target ?? type).objectFlags ?? 0) & CLASS),
    baseTypes: (type: ClassicType) => (type.target ?? type).getBaseTypes() ?? [],
    heritageOf: (type: ClassicType) => heritageIn(checker, type.symbol?.valueDeclaration),
    targetOf: (signature: Signature & { readonly target?: Signature }) => signature.target,
    errorsAt(node) {
      // A component's scripts are joined for the compiler, so its positions are not the linter's.
      const own = nodes.get(node);
      return program
        .getSemanticDiagnostics(own.getSourceFile())
        .filter(({ start }) => start === own.getStart())
        .map(textOf);
    },
  };
}
