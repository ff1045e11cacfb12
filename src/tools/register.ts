// "try-blocks/register", for `node --import try-blocks/register app.js`. The library never imports this.
import { type LoadFnOutput, Module, register } from "node:module";
import { compileLoaded, compileModule } from "./compiler/node-hooks.js";
import { loadPeers } from "./compiler/packages.js";
import { COMPILER_PEERS } from "./compiler/peers.js";

// Now, so that a missing peer is named before the application starts.
loadPeers(...COMPILER_PEERS);
process.setSourceMapsEnabled(true);

// From Node 24, tsx uses the sync hooks, and others do not see its output. Before it, the two kinds mix badly.
const registerHooks: unknown = Reflect.get(Module, "registerHooks");
if (typeof registerHooks === "function" && Number.parseInt(process.versions.node, 10) >= 24) {
  registerHooks({
    load: (url: string, context: object, next: (url: string, context: object) => LoadFnOutput) =>
      compileLoaded(url, next(url, context)),
  });
} else {
  register("./compiler/node-hooks.js", import.meta.url);
}

// The hooks miss some of what `require` loads. Every CommonJS transform wraps this method instead.
const compile = Reflect.get(Module.prototype, "_compile");
Reflect.set(
  Module.prototype,
  "_compile",
  function (this: Module, source: string, file: string, ...rest: unknown[]) {
    return Reflect.apply(compile, this, [compileModule(source, file), file, ...rest]);
  },
);
