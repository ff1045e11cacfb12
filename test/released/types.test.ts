// The release's own type tests, checked against today's declarations.
import { join } from "node:path";
import { expect, test } from "vitest";
import { versions } from "../support/project.js";
import type { projectWithRefusals } from "../support/refusals.js";
import { allowed } from "./allowed.js";
import { upgradedCheckout } from "./release.js";
import { type AllowedLine, type AllowedRewording, CLEAN, verdictOn } from "./verdict.js";

type Project = ReturnType<typeof projectWithRefusals>;

/** What is wrong on one line: a reason that it pins and no longer gets, errors that it does not expect, or both. */
interface Difference {
  readonly version: string;
  readonly line: string;
  readonly pinned: string | undefined;
  readonly errors: string[];
}

const placeOf = ({ file, line }: { file: string; line: number }) => `${file}:${line}`;

async function differencesOn(version: string, project: Project): Promise<Difference[]> {
  const { unmet, unexpected } = await project.check(version);
  return [...new Set([...unmet, ...unexpected].map(placeOf))].map((line) => ({
    version,
    line,
    pinned: unmet.find((refusal) => placeOf(refusal) === line)?.reason,
    errors: unexpected.filter((error) => placeOf(error) === line).map(({ message }) => message),
  }));
}

function isReworded({ pinned, errors }: Difference, was: string, now: string): boolean {
  if (!pinned?.includes(was) || errors.length !== 1) return false;
  return errors.every((error) => error.includes(pinned.replace(was, () => now)));
}

function explains(entry: AllowedLine | AllowedRewording, difference: Difference): boolean {
  if ("was" in entry) return isReworded(difference, entry.was, entry.now);
  if (entry.line !== difference.line) return false;
  return entry.ground === "corrected result" || difference.errors.length === 0;
}

test("the release's type tests pass, on every supported compiler", async () => {
  const folder = upgradedCheckout("released-types");
  const { typeTests } = await import(join(folder, "type-tests/support/type-tests.ts"));
  const project: Project = typeTests("types");
  expect(project.refusals.length).toBeGreaterThan(100);

  const differences: Difference[] = [];
  for (const version of versions) differences.push(...(await differencesOn(version, project)));
  const verdict = await verdictOn(
    differences,
    allowed.filter((entry) => "line" in entry || "was" in entry),
    explains,
  );
  expect(verdict).toEqual(CLEAN);
});
