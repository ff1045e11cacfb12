// Every way in which today's package may differ from the last release. Each entry must explain
// at least one difference, and the list is emptied when a release is made.
import type { Allowed } from "./verdict.js";

/** What 1.0.0 compiled, and 1.1.0 did not. */
const restoredPrograms = [
  "a test for any enum",
  "a variant that is inferred",
  "a variant with no fields that is inferred",
  "a body narrowed by typeof",
  "a body narrowed by instanceof",
];

export const allowed: readonly Allowed[] = [
  ...restoredPrograms.map((program): Allowed => ({
    ground: "code that was refused",
    reason: `The generic program "${program}" compiles again.`,
    program,
  })),
  {
    ground: "code that was refused",
    reason: "matchTag gives a value that has no tag to the _ handler.",
    line: "type-tests/errors/match-tag.types.ts:105",
  },
  {
    ground: "corrected result",
    reason: "A valibot issue that has lost some keys is still an issue, and loses its input.",
    test: "test/edges/plain-data.test.ts: a record with only some of valibot's keys is data, and one with all of them is an issue",
    failsWith: "to strictly equal { kind: 'schema', input: 1,",
  },
  {
    ground: "corrected result",
    reason: "So is one that went through JSON with its abortPipeEarly set.",
    test: "test/edges/plain-data.test.ts: any JSON value comes back as it went in",
    failsWith: '"message":"Invalid type: Expected string but received 1"',
  },
];
