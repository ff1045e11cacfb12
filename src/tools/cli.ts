#!/usr/bin/env node
// The `try-blocks` command. The library never imports this.
import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { tryCatchAsync } from "../edges/try-catch.js";
import { importCompiler } from "./compiler/dependencies.js";
import { migratePaths } from "./migrate/files.js";

const USAGE = `Usage: try-blocks migrate [--dry-run] <paths>

Rewrites neverthrow code in these files and folders, and lists the sites to check by hand.
  --dry-run   Write nothing.`;

async function main(): Promise<number> {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { "dry-run": { type: "boolean" }, help: { type: "boolean", short: "h" } },
  });
  const [command, ...paths] = positionals;
  if (values.help) {
    console.log(USAGE);
    return 0;
  }
  if (command !== "migrate" || paths.length === 0) throw new Error(USAGE);
  await importCompiler(paths.map((path) => resolve(path)));
  return migratePaths(paths, values["dry-run"] ?? false) ? 0 : 1;
}

process.exitCode = (await tryCatchAsync(main, { only: Error })).unwrapOrElse(({ message }) => {
  console.error(message);
  return 2;
});
