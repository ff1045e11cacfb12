#!/usr/bin/env node
// The `try-blocks` command. The library never imports this.
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { tryCatch, tryCatchAsync } from "../edges/try-catch.js";
import { migratePaths } from "./migrate/command.js";
import { printable } from "./migrate/report.js";
import { importCompiler } from "./shared/dependencies.js";
import { readPackage } from "./shared/packages.js";

const USAGE = `Usage: try-blocks migrate [--dry-run] <paths>

Rewrites neverthrow code in these files and folders, and lists the sites to check by hand.
  --dry-run   Write nothing.
  --version   Print the version.

The exit status is 0 if all the code has moved, 1 if some is left, and 2 if the command could not run.`;

async function main(): Promise<number> {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      "dry-run": { type: "boolean" },
      help: { type: "boolean", short: "h" },
      version: { type: "boolean" },
    },
  });
  const [command, ...paths] = positionals;
  if (values.help || values.version) {
    console.log(
      values.help ? USAGE : readPackage(fileURLToPath(new URL("../..", import.meta.url))).version,
    );
    return 0;
  }
  if (command !== "migrate" || paths.length === 0) throw new Error(USAGE);
  await importCompiler(paths.map((path) => resolve(path)));
  const isWhole = tryCatch(() => migratePaths(paths, values["dry-run"] ?? false), { only: Error });
  if (!isWhole.ok) throw new Error(printable(isWhole.error.message));
  return isWhole.value ? 0 : 1;
}

process.exitCode = (await tryCatchAsync(main, { only: Error })).unwrapOrElse(({ message }) => {
  console.error(message);
  return 2;
});
