// Generated calls, run on the last release and on today's package.
// For a longer run: SEED=2 CASES=20000 npm run test:released -- calls
import { join } from "node:path";
import fc from "fast-check";
import * as today from "try-blocks";
import { expect, test } from "vitest";
import { allowed } from "./allowed.js";
import { kinds } from "./calls/kinds.js";
import { observerOf } from "./calls/observe.js";
import { releaseFolder } from "./release.js";
import { CLEAN, type CallDifference, type Outcome, verdictOn } from "./verdict.js";

const seed = Number(process.env["SEED"] ?? 1);
const numRuns = Number(process.env["CASES"] ?? 4000);
const SHOWN = 5;

const onRelease = observerOf(await import(join(releaseFolder, "dist/index.js")));
const onToday = observerOf(today);
const entries = allowed.filter((entry) => "kind" in entry);

const isSame = (left: Outcome, right: Outcome) => JSON.stringify(left) === JSON.stringify(right);

test.each(Object.entries(kinds))("%s: values, exceptions and order", async (kind, calls) => {
  const codes = new Set(fc.sample(calls, { seed, numRuns, unbiased: true }));
  const differences: CallDifference[] = [];
  let misuses = 0;
  for (const code of codes) {
    const [before, now] = [await onRelease(code), await onToday(code)];
    if (before.ending === "throws TypeError") misuses++;
    if (isSame(before, now)) continue;
    const isAsReleased = async (other: string) => isSame(await onRelease(other), now);
    differences.push({ code, before, now, isAsReleased });
  }
  // Calls that are all refused would agree, and show nothing.
  expect(misuses).toBeLessThan(codes.size / 2);

  const { unexplained, unusedEntries } = await verdictOn(
    differences,
    entries.filter((entry) => entry.kind === kind),
    (entry, difference) => entry.explains(difference),
  );
  const shortest = unexplained
    .toSorted((left, right) => left.code.length - right.code.length)
    .slice(0, SHOWN)
    .map(({ code, before, now }) => ({ code, before, now }));
  expect({ unexplained: shortest, unusedEntries }, `${unexplained.length} calls`).toEqual(CLEAN);
});

test("every entry for calls names a kind", () => {
  expect(entries.filter(({ kind }) => !Object.hasOwn(kinds, kind))).toEqual([]);
});
