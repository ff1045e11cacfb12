// Loads the optional peers. A static import would fail before it could say what to install, and a
// top-level `await` would stop a CommonJS config from requiring the plugin.
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import type * as MagicString from "magic-string";
import type * as Parser from "oxc-parser";
import type * as Walker from "oxc-walker";
import type * as Unplugin from "unplugin";
import { tryCatch } from "../../edges/try-catch.js";

const require = createRequire(import.meta.url);

/** By the rules of `import`, since not every peer has an entry for `require`. */
function locate(name: string): string {
  return fileURLToPath(import.meta.resolve(name));
}

const peers = ["unplugin", "oxc-parser", "oxc-walker", "magic-string"];
const missing = peers.filter((name) => !tryCatch(() => locate(name)).ok);
if (missing.length > 0) {
  throw new Error(
    `try-blocks/unplugin needs more packages. Run: npm install --save-dev ${missing.join(" ")}`,
  );
}

export const unplugin: typeof Unplugin = require(locate("unplugin"));
export const parser: typeof Parser = require(locate("oxc-parser"));
export const walker: typeof Walker = require(locate("oxc-walker"));
export const magicString: typeof MagicString = require(locate("magic-string"));
