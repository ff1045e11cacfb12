// Finds packages as a project sees them, and not as this package does: it depends on none of them.
import { existsSync, readFileSync, realpathSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { tryCatch } from "../../edges/try-catch.js";

export const PACKAGE_NAME = "try-blocks";

type Exports = string | { readonly [condition: string]: Exports | undefined };

export interface Package {
  readonly version: string;
  /** The file that `import` would load. */
  readonly entry: string;
}

/**
 * The folder of the package `name`, as code in `folder` sees it. `require.resolve` would also search
 * the `NODE_PATH` that pnpm sets, and fails for a package that only has an entry for `import`.
 */
export function findPackage(name: string, folder: string): string | undefined {
  if (process.versions["pnp"]) {
    const issuer = join(folder, "package.json");
    const resolve = (): string =>
      createRequire(issuer)("pnpapi").resolveToUnqualified(name, issuer);
    return tryCatch(resolve).unwrapOr(undefined);
  }
  const candidate = join(folder, "node_modules", name);
  if (existsSync(join(candidate, "package.json"))) return realpathSync(candidate);
  return dirname(folder) === folder ? undefined : findPackage(name, dirname(folder));
}

export function readPackage(folder: string): Package {
  const {
    version,
    exports,
    main = "index.js",
  } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  return { version, entry: join(folder, entryIn(exports) ?? main) };
}

function entryIn(exports: Exports | undefined): string | undefined {
  if (typeof exports !== "object") return exports;
  return entryIn(exports["."] ?? exports["import"] ?? exports["default"]);
}

/** The command that adds these as development dependencies, with the package manager in use. */
export function installCommand(packages: readonly string[]): string {
  const agent = process.env["npm_config_user_agent"] ?? "";
  const command =
    process.versions["pnp"] || agent.startsWith("yarn")
      ? "yarn add --dev"
      : import.meta.url.includes("/.pnpm/") || agent.startsWith("pnpm")
        ? "pnpm add --save-dev"
        : "npm install --save-dev";
  return [command, ...packages].join(" ");
}
