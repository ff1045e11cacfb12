// "try-blocks/register" for `--import`, which can wait. Under Yarn's Plug'n'Play on Node 20,
// `require` can load an ES module only once it has been imported.
import { importPeers } from "./compiler/peers.js";

// A peer that is missing is named by register.js.
if (process.versions["pnp"]) await importPeers().catch(() => {});
await import("./register.js");
