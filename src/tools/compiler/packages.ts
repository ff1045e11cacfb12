// Finds packages as Node does for `import`. `import.meta.resolve` is missing where a tool such as
// tsx runs this as CommonJS, and `require.resolve` also searches the `NODE_PATH` that pnpm sets.
import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { tryCatch } from "../../edges/try-catch.js";

/** The folder of the package `name`, as code in `folder` sees it. */
export function findPackage(name: string, folder: string): string | undefined {
  const candidate = join(folder, "node_modules", name);
  if (existsSync(join(candidate, "package.json"))) return candidate;
  return dirname(folder) === folder ? undefined : findPackage(name, dirname(folder));
}

/**
 * Loads optional peers. A static import would fail before it could say what to install, and a
 * top-level `await` would stop a CommonJS config from requiring the plugin.
 */
export function loadPeers<Peers extends unknown[]>(...names: string[]): Peers {
  const require = createRequire(import.meta.url);
  const paths = names.map(
    (name) => tryCatch(() => require.resolve(name)).unwrapOr(undefined) ?? importEntryOf(name),
  );
  const missing = names.filter((_, index) => paths[index] === undefined);
  if (missing.length > 0)
    throw new Error(
      `try-blocks needs more packages for its tools. Run: npm install --save-dev ${missing.join(" ")}`,
    );
  const loaded = tryCatch(() => paths.map((path): unknown => path && require(path)));
  // Safe: the caller names the type of each package.
  if (loaded.ok) return loaded.value as Peers;
  if (!process.versions["pnp"]) throw loaded.error;
  const imports = names.map((name) => `import "${name}";`).join(" ");
  throw new Error(
    `Under Yarn's Plug'n'Play this Node cannot require an ES module. Before try-blocks is imported, write: ${imports}`,
    { cause: loaded.error },
  );
}

/** The entry of a package that has none for `require`. */
function importEntryOf(name: string): string | undefined {
  // It also serves Yarn's Plug'n'Play, which has no node_modules.
  const resolved = tryCatch(() => fileURLToPath(import.meta.resolve(name)));
  if (resolved.ok) return resolved.value;
  const folder = findPackage(name, dirname(fileURLToPath(import.meta.url)));
  const entry: unknown =
    folder && JSON.parse(readFileSync(join(folder, "package.json"), "utf8")).exports?.["."]?.import;
  return folder && typeof entry === "string" ? join(folder, entry) : undefined;
}
