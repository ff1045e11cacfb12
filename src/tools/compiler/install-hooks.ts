// Makes Node compile each module that it loads, for `node --import try-blocks/register app.js`.
import { type LoadFnOutput, Module, register } from "node:module";
import { dirname } from "node:path";
import { COMPILER, loadDependencies } from "../shared/dependencies.js";
import { compileLoaded, compileModule } from "./node-hooks.js";

/** Node's own flags, from the command line and from the environment. */
const flags = [...process.execArgv, process.env["NODE_OPTIONS"] ?? ""].join(" ");

/** From Node 24, tsx uses the sync hooks, and others do not see its output. Before it, the two kinds mix badly. */
function registerLoadHook(isRequired: boolean): void {
  const registerHooks: unknown = Reflect.get(Module, "registerHooks");
  // Node 22 repeats a `--require` on the async hooks' thread, where it cannot load an ES module.
  const isPreloaded = isRequired && /(^| )(--require|-r)[= ]/.test(flags);
  if (
    typeof registerHooks === "function" &&
    (isPreloaded || Number.parseInt(process.versions.node, 10) >= 24)
  ) {
    registerHooks({
      load: (url: string, context: object, next: (url: string, context: object) => LoadFnOutput) =>
        compileLoaded(url, next(url, context)),
    });
  } else {
    // That thread has no `argv` of its own to find the program's packages by.
    register("./node-hooks.js", import.meta.url, { data: [dirname(process.argv[1] ?? ".")] });
  }
}

/** The hooks miss some of what `require` loads. Every CommonJS transform wraps this method instead. */
function wrapCommonJs(): void {
  const compile = Reflect.get(Module.prototype, "_compile");
  Reflect.set(
    Module.prototype,
    "_compile",
    function (this: Module, source: string, file: string, ...rest: unknown[]) {
      return Reflect.apply(compile, this, [compileModule(source, file), file, ...rest]);
    },
  );
}

let isInstalled = false;

export function installHooks({ isRequired }: { readonly isRequired: boolean }): void {
  if (isInstalled) return;
  isInstalled = true;
  // Now, so that a missing package is named before the application starts.
  loadDependencies(COMPILER);
  process.setSourceMapsEnabled(true);
  // Coverage is counted by position, so it is true only of the code as it was written.
  if (process.env["NODE_V8_COVERAGE"] || flags.includes("--experimental-test-coverage")) return;
  registerLoadHook(isRequired);
  wrapCommonJs();
}
