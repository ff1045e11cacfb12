// Types from TypeScript 7, whose server this starts and keeps for as long as the linter runs.
import { createRequire } from "node:module";
import { join } from "node:path";
import type { Node as NativeNode } from "typescript/ast";
import type * as Native from "typescript/sync";
import { tryCatch } from "../../edges/try-catch.js";
import { requireModule } from "../shared/packages.js";
import { isScript } from "../shared/scripts.js";
import { installCommand } from "../shared/workspace.js";
import { withOtherScripts } from "./components.js";
import { type Range, located } from "./host.js";
import { type Opened, Session } from "./session.js";
import { CLASS, type ClassDeclaration, type Compiler, heritageIn } from "./types.js";

/** The second is the alias under which TypeScript 7 stands beside an older one. */
const ENTRIES = ["typescript/sync", "@typescript/native/sync"];

let session: Session | undefined;
const nevers = new WeakMap<object, Native.Type>();

export function nativeCompiler(path: string, text: string): Compiler {
  // A component's script is checked as a file beside that one.
  const name = isScript(path) ? path : `${path}.ts`;
  const { api, project, file } = open(name, isScript(path) ? text : withOtherScripts(path, text));
  const { checker } = project;
  if (!nevers.has(checker)) nevers.set(checker, checker.getNeverType());
  let diagnostics: readonly Native.Diagnostic[] | undefined;
  return {
    checker,
    never: nevers.get(checker),
    typesAt: (nodes: NativeNode[]) => checker.getTypeAtLocation(nodes),
    askAll: (method, calls) =>
      // Safe: `gen` takes the method's arguments, and `batch` gives its answers in order.
      calls.length === 0
        ? []
        : (api.batch(
            ...calls.map((args) => Reflect.apply(checker[method].gen, checker, args)),
          ) as never),
    isObject: (type: Native.Type) => type.isObjectType(),
    nodeFor: (node) => nodeAt(file, located(node).range),
    unionMembers: (type: Native.Type) => (type.isUnionType() ? type.getTypes() : undefined),
    isReference: (type: Native.Type) => type.isTypeReference(),
    intersectionMembers: (type: Native.Type) =>
      type.isIntersectionType() ? type.getTypes() : undefined,
    isClass: (type: Native.Type) => Boolean((declaredType(type)?.objectFlags ?? 0) & CLASS),
    baseTypes: (type: Native.Type) => declaredType(type)?.getBaseTypes() ?? [],
    heritageOf: (type: Native.Type) =>
      // Safe: only a class is asked about.
      heritageIn(
        checker,
        type.getSymbol()?.valueDeclaration?.resolve(project) as ClassDeclaration | undefined,
      ),
    targetOf: (signature: Native.Signature) => signature.getTarget(),
    errorsAt: (node) =>
      (diagnostics ??= project.program.getSemanticDiagnostics(name))
        .filter(({ pos }) => pos === located(node).range[0])
        .map(({ text }) => text),
  };
}

/** A compiler that has died is started again, so that one odd file costs the others nothing. */
function open(path: string, text: string): Opened & { api: Native.API } {
  const tryIn = (running: Session): ReturnType<typeof open> => ({
    api: running.api,
    ...running.open(path, text),
  });
  const old = session;
  const opened = old && tryCatch(() => tryIn(old));
  if (opened?.ok) return opened.value;
  void tryCatch(() => old?.api.close());
  session = new Session(new (loadApi(path).API)({ cwd: process.cwd() }));
  return tryIn(session);
}

/** The class or interface that `type` is, without its type arguments. */
function declaredType(type: Native.Type): Native.InterfaceType | undefined {
  const target = type.isTypeReference() ? type.getTarget() : type;
  return target.isClassOrInterface() ? target : undefined;
}

export function hasNativeCompiler(path: string): boolean {
  return session !== undefined || tryCatch(() => loadApi(path)).ok;
}

/** From the linted file first: under pnpm, this package may not see the application's compiler. */
function loadApi(path: string): typeof Native {
  for (const from of [path, join(process.cwd(), "package.json"), import.meta.url]) {
    const require = createRequire(from);
    const entry = ENTRIES.find((name) => tryCatch(() => require.resolve(name)).ok);
    if (entry) return requireModule(entry, from);
  }
  throw new Error(
    `try-blocks/lint needs types. Run ${installCommand(["typescript@7.1"])} or later, or under ESLint install typescript-eslint and set parserOptions.projectService.`,
  );
}

/** The innermost node that spans the range. */
function nodeAt(root: NativeNode, range: Range): NativeNode {
  const [start, end] = range;
  const child = root.forEachChild((node) =>
    node.pos <= start && end <= node.end ? node : undefined,
  );
  return child ? nodeAt(child, range) : root;
}
