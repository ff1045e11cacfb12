// "try-blocks/register", for `node --import try-blocks/register app.js`. The library never imports this.
import { type LoadFnOutput, Module, register } from "node:module";
import { compileLoaded, compileModule } from "./compiler/node-hooks.js";
import { loadPeers } from "./compiler/packages.js";
import { COMPILER_PEERS } from "./compiler/peers.js";

/** Node's own flags, from the command line and from the environment. */
const flags = [...process.execArgv, process.env["NODE_OPTIONS"] ?? ""].join(" ");

/** From Node 24, tsx uses the sync hooks, and others do not see its output. Before it, the two kinds mix badly. */
function registerLoadHook(): void {
  const registerHooks: unknown = Reflect.get(Module, "registerHooks");
  // Node 22 repeats a `--require` on the async hooks' thread, where it cannot load an ES module.
  const isRequired = /(--require|-r)[= ]+\S*try-blocks\S*register/.test(flags);
  if (
    typeof registerHooks === "function" &&
    (isRequired || Number.parseInt(process.versions.node, 10) >= 24)
  ) {
    registerHooks({
      load: (url: string, context: object, next: (url: string, context: object) => LoadFnOutput) =>
        compileLoaded(url, next(url, context)),
    });
  } else {
    register("./compiler/node-hooks.js", import.meta.url);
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

// Now, so that a missing peer is named before the application starts.
loadPeers(...COMPILER_PEERS);
process.setSourceMapsEnabled(true);

// Coverage is counted by position, so it is true only of the code as it was written.
if (!process.env["NODE_V8_COVERAGE"] && !flags.includes("--experimental-test-coverage")) {
  registerLoadHook();
  wrapCommonJs();
}
