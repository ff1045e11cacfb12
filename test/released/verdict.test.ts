import { expect, test } from "vitest";
import { type AllowedLine, verdictOn } from "./verdict.js";

test("a difference with no entry fails, and so does an entry with no difference", async () => {
  const entries = ["a.ts:1", "a.ts:2"].map((line): AllowedLine => ({
    ground: "corrected result",
    reason: `Because of ${line}`,
    line,
  }));
  const verdict = await verdictOn(["a.ts:1", "b.ts:1"], entries, ({ line }, at) => line === at);
  expect(verdict).toEqual({ unexplained: ["b.ts:1"], unusedEntries: ["Because of a.ts:2"] });
});
