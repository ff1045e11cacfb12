// Types from TypeScript 7, whose server this starts and keeps for as long as the linter runs.
import { createRequire } from "node:module";
import { join } from "node:path";
import type { Node as NativeNode } from "typescript/ast";
import type * as Native from "typescript/sync";
import { tryCatch } from "../../edges/try-catch.js";
import { type Range, located } from "./host.js";
import { Session } from "./session.js";
import type { Compiler } from "./types.js";

/** The second is the alias under which TypeScript 7 stands beside an older one. */
const ENTRIES = ["typescript/sync", "@typescript/native/sync"];

let session: Session | undefined;
const nevers = new WeakMap<object, Native.Type>();

export function nativeCompiler(path: string, text: string): Compiler {
  session ??= new Session(new (loadApi(path).API)({ cwd: process.cwd() }));
  // A component's script comes without its file, so it is checked as a file beside that one.
  const name = /\.[cm]?[jt]sx?$/.test(path) ? path : `${path}.ts`;
  const { project, file } = session.open(name, text);
  const { api } = session;
  const { checker } = project;
  if (!nevers.has(checker)) nevers.set(checker, checker.getNeverType());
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
    diagnostics: () =>
      project.program.getSemanticDiagnostics(name).map(({ pos, text }) => ({ start: pos, text })),
  };
}

/** From the linted file first: under pnpm, this package may not see the application's compiler. */
function loadApi(path: string): typeof Native {
  for (const from of [path, join(process.cwd(), "package.json"), import.meta.url]) {
    const require = createRequire(from);
    const entry = ENTRIES.find((name) => tryCatch(() => require.resolve(name)).ok);
    if (entry) return require(entry);
  }
  throw new Error(
    "try-blocks/lint needs types. Run npm install --save-dev typescript@7.1 or later, or under ESLint install typescript-eslint and set parserOptions.projectService.",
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
