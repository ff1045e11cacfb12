// The compilers that lower async generators, each at its usual target for old engines.
import * as babel from "@babel/core";
import * as swc from "@swc/core";
import { transformSync } from "esbuild";
import ts from "typescript-5.9";

const byTsc = (target: ts.ScriptTarget) => (code: string) =>
  ts.transpile(code, { target, module: ts.ModuleKind.ESNext, downlevelIteration: true });

const bySwc = (target: swc.JscTarget) => (code: string) =>
  swc.transformSync(code, { jsc: { target }, swcrc: false }).code;

const byBabel = (targets: string, plugins: babel.PluginItem[]) => (code: string) =>
  babel.transformSync(code, {
    configFile: false,
    presets: [["@babel/preset-env", { targets, modules: false }]],
    plugins,
  })!.code!;

const oldRuntime = [
  ["@babel/plugin-transform-runtime", { moduleName: "babel-runtime-old", version: "7.28.4" }],
];

/** Each takes a JavaScript module. */
export const lowerings = {
  "tsc ES2017": byTsc(ts.ScriptTarget.ES2017),
  "tsc ES5": byTsc(ts.ScriptTarget.ES5),
  "SWC ES2017": bySwc("es2017"),
  "SWC ES5": bySwc("es5"),
  "esbuild ES2017": (code: string) =>
    transformSync(code, { target: "es2017", supported: { "import-meta": true } }).code,
  "Babel ES2017": byBabel("chrome 58", []),
  "Babel ES5, runtime 7.28": byBabel("ie 11", oldRuntime),
};

/** As a bundler treats a dependency that tsc has compiled. */
export const loweredTwice = (code: string, minify: boolean) =>
  transformSync(lowerings["tsc ES2017"](code), { target: "es2017", minify }).code;

export type Lowering = keyof typeof lowerings;

/** A Vite plugin that lowers the tests and examples, once their types are gone. */
export function lowerEveryFile(lowering: Lowering) {
  return {
    name: "lower",
    enforce: "post" as const,
    transform: (code: string, id: string) =>
      id.endsWith(".ts") ? { code: lowerings[lowering](code), map: null } : undefined,
  };
}
