import { installHooks } from "./compiler/install-hooks.js";
// "try-blocks/register" for `--import`, which can wait. Under Yarn's Plug'n'Play on Node 20,
// `require` can load an ES module only once it has been imported.
import { importCompiler } from "./shared/dependencies.js";

await importCompiler();
installHooks({ isRequired: false });
