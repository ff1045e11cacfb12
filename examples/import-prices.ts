// Imports price lists. A bad row is reported and skipped, and an I/O error stops the whole import.
import { readFile } from "node:fs/promises";
import { AsyncResult, Err, Ok, type Result, labelled, tryCatchAsync, tryFn } from "try-blocks";

export interface Price {
  readonly item: string;
  readonly cents: number;
}

export type RowError = { type: "NoItem" } | { type: "BadPrice"; text: string };
export type IoError = { type: "Unreadable" | "Unwritable"; file: string; cause: unknown };

export interface Report {
  saved: number;
  readonly rejected: { file: string; line: number; error: RowError }[];
}

export interface Store {
  save(price: Price): Promise<void>;
}

function readLines(file: string): AsyncResult<string[], IoError> {
  return AsyncResult(tryCatchAsync(() => readFile(file)))
    .map((bytes) => new TextDecoder().decode(bytes).split(/\r?\n/))
    .mapErr((cause) => ({ type: "Unreadable", file, cause }));
}

function parsePrice(line: string): Result<Price, RowError> {
  const [item, text] = [line.replace(/,.*/, "").trim(), line.replace(/^[^,]*,?/, "").trim()];
  if (item === "") return Err({ type: "NoItem" });
  if (!/^\d{1,9}(\.\d\d?)?$/.test(text)) return Err({ type: "BadPrice", text });
  return Ok({ item, cents: Math.round(Number(text) * 100) });
}

export const importPrices: (files: string[], store: Store) => Promise<Result<Report, IoError>> =
  tryFn(async function* (files, store) {
    const report: Report = { saved: 0, rejected: [] };
    for (const file of files) {
      for (const [index, line] of (yield* readLines(file)).entries()) {
        const saved = yield* labelled("row", async function* (row) {
          if (line.trim() === "") return yield* row.break(0);
          const price = yield* row(parsePrice(line));
          yield* AsyncResult(tryCatchAsync(() => store.save(price))).mapErr((cause) => ({
            type: "Unwritable",
            file,
            cause,
          }));
          return 1;
        });
        if (saved.ok) report.saved += saved.value;
        else report.rejected.push({ file, line: index + 1, error: saved.error });
      }
    }
    return report;
  });
