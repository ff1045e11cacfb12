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

/** `folder`, and each one that it is in. */
export function upFrom(folder: string): string[] {
  return dirname(folder) === folder ? [folder] : [folder, ...upFrom(dirname(folder))];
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

/** `require`, for a package that is an ES module. */
export function requireModule<Module>(specifier: string, from: string): Module {
  const module = tryCatch(() => createRequire(from)(specifier));
  if (module.ok) return module.value;
  if (process.features.require_module || Object(module.error).code !== "ERR_REQUIRE_ESM")
    throw module.error;
  throw new Error(
    `This tool of ${PACKAGE_NAME} needs a Node that can require an ES module: 20.19, or 22.12 and later. This is ${process.version}.`,
    { cause: module.error },
  );
}
