import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Err, Ok } from "try-blocks";
import { afterAll, expect, test, vi } from "vitest";
import { importPrices } from "../../examples/import-prices.js";
import { writeFiles } from "../support/project.js";

const folder = mkdtempSync(join(tmpdir(), "prices-"));
afterAll(() => rmSync(folder, { recursive: true }));
writeFiles(folder, { "a.csv": "\uFEFFtea,2.5\r\n\r\n,3\r\njam,1,50\r\nbun,1\r\n" });
const [file, missing] = [join(folder, "a.csv"), join(folder, "missing.csv")];

test("reports the bad rows, and saves the others", async () => {
  const save = vi.fn(async () => {});
  expect(await importPrices([file], { save })).toEqual(
    Ok({
      saved: 2,
      rejected: [
        { file, line: 3, error: { type: "NoItem" } },
        { file, line: 4, error: { type: "BadPrice", text: "1,50" } },
      ],
    }),
  );
  expect(save.mock.calls).toEqual([[{ item: "tea", cents: 250 }], [{ item: "bun", cents: 100 }]]);
});

test("stops at the first I/O error, inside a row or outside", async () => {
  const cause = new Error("disk full");
  const save = vi.fn(() => Promise.reject(cause));
  expect((await importPrices([missing, file], { save })).unwrapErr()).toMatchObject({
    type: "Unreadable",
    file: missing,
  });
  expect(await importPrices([file, file], { save })).toEqual(
    Err({ type: "Unwritable", file, cause }),
  );
  expect(save).toHaveBeenCalledOnce();
});
