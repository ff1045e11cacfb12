// Finds, reads and writes the files, and prints the report.
import {
  existsSync,
  readFileSync,
  readdirSync,
  realpathSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { tryUnion } from "../../blocks/try-union.js";
import { tryCatch } from "../../edges/try-catch.js";
import { SCRIPT_FILES } from "../compiler/scripts.js";
import { migrateSource } from "./rewrite.js";

/** A byte-order mark stays in the text, and so is written back. */
const decoder = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });

function filesUnder(path: string): string[] {
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path, { withFileTypes: true }).flatMap((entry) => {
    const isWanted = entry.isDirectory()
      ? entry.name !== "node_modules" && !entry.name.startsWith(".")
      : entry.isFile() && SCRIPT_FILES.test(entry.name);
    return isWanted ? filesUnder(join(path, entry.name)) : [];
  });
}

const migrateFile = tryUnion.fn(function* (path: string, isDryRun: boolean) {
  const bytes = yield* tryCatch(() => readFileSync(path), { map: String });
  const source = yield* tryCatch(() => decoder.decode(bytes), { map: () => "It is not UTF-8." });
  const migrated = yield* migrateSource(source, path);
  const isChanged = migrated.text !== source;
  if (isChanged && !isDryRun)
    yield* tryCatch(() => writeFileSync(path, migrated.text), { map: String });
  return { ...migrated, isChanged };
});

const counted = (count: number, noun: string): string =>
  `${count} ${noun}${count === 1 ? "" : "s"}`;

/** Whether every file could be read, parsed and written. */
export function migratePaths(paths: readonly string[], isDryRun: boolean): boolean {
  const missing = paths.find((path) => !existsSync(path));
  if (missing !== undefined)
    throw new Error(`There is no file or folder ${missing}. Nothing was changed.`);
  const files = new Map(paths.flatMap(filesUnder).map((path) => [realpathSync(path), path]));
  const total = { sites: 0, changed: 0, notes: 0, failed: 0 };
  for (const path of [...files.values()].toSorted()) {
    const outcome = migrateFile(path, isDryRun);
    if (!outcome.ok) {
      console.error(`${path}: left as it is. ${outcome.error}`);
      total.failed++;
      continue;
    }
    const { sites, notes, isChanged } = outcome.value;
    for (const { line, text } of notes) console.log(`${path}:${line}: ${text}`);
    total.sites += sites;
    total.notes += notes.length;
    total.changed += Number(isChanged);
  }
  const verb = isDryRun ? "Would rewrite" : "Rewrote";
  const failures = total.failed > 0 ? ` ${counted(total.failed, "file")} failed.` : "";
  console.log(
    `${verb} ${counted(total.sites, "site")} in ${counted(total.changed, "file")}. ${counted(total.notes, "site")} to check.${failures}`,
  );
  return total.failed === 0;
}
