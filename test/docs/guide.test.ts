import { expect, test } from "vitest";
import { importPage, readPage, rowsIn } from "../support/pages.js";

test("the guide's program prints what the guide says", async () => {
  const { start } = await importPage("guide");
  const rows = rowsIn(readPage("guide").split("\n## Async code")[0]!).slice(1);
  expect(rows).toHaveLength(4);
  for (const [env, printed] of rows) expect(start(JSON.parse(env![0]!))).toBe(printed![0]);
});
