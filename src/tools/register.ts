// "try-blocks/register", for `node --import try-blocks/register app.js`. The library never imports this.
import { Module, register } from "node:module";
import { compileModule } from "./compiler/node-hooks.js";
import { loadPeers } from "./compiler/packages.js";
import { COMPILER_PEERS } from "./compiler/peers.js";

// Now, so that a missing peer is named before the application starts.
loadPeers(...COMPILER_PEERS);
process.setSourceMapsEnabled(true);
register("./compiler/node-hooks.js", import.meta.url);

// Those hooks do not see what `require` loads. Every CommonJS transform wraps this method instead.
const compile = Reflect.get(Module.prototype, "_compile");
Reflect.set(
  Module.prototype,
  "_compile",
  function (this: Module, source: string, file: string, ...rest: unknown[]) {
    return Reflect.apply(compile, this, [compileModule(source, file), file, ...rest]);
  },
);
