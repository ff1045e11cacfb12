// `locate-mismatch` knows a compile error by its sentence, so each sentence needs a decision.
import { expect, test } from "vitest";
import { readFiles } from "../../support/project.js";

/** These are not about the error type or the family of one `yield*`, so there is no mismatch to locate. */
const NOT_LOCATED = `
  AmbiguousSource AsyncCollectAll AsyncInSync AsyncInTryCatch AsyncStep FamilyNotPassed
  FamilyNotStated GenericBody LabelName LabelNeedsAwait MissingAwait MissingHandler MissingStar
  MissingThis NoStatedType NoThis NotEnum NotGenerator NotOption NotResult NotResultSoon NotTry
  NothingToConvertInto OwnFamily ResultAsBody ReturnedResult StepNotTry SyncAndAsync
  TakesParameters TypeArguments UnknownHandler UnreachableLabel UntaggedError UnwrappableOutput
  WrongFields WrongOutput WrongStepOutput
`
  .trim()
  .split(/\s+/);

const sources = readFiles(["src"], /\.ts$/);
const namesIn = (text: string, pattern: RegExp) =>
  [...text.matchAll(pattern)].map(([, name]) => name!);

const messages = namesIn(sources["src/refusals/messages.ts"]!, /^export type (\w+)/gm);
const located = namesIn(sources["src/tools/lint/locate-mismatch.ts"]!, /StartOf<Message\.(\w+)/g);

test("each compile error is in the table of locate-mismatch, or is listed as left out", () => {
  expect(messages.length).toBeGreaterThan(20);
  expect(
    messages.filter((name) => !located.includes(name) && !NOT_LOCATED.includes(name)),
    "If the error type or the family of one yield* causes this message, add a row to REFUSALS in src/tools/lint/locate-mismatch.ts, and a case to test/tools/lint/cases.txt. If not, add its name to NOT_LOCATED in this file",
  ).toEqual([]);
});

test("the list has only messages that exist, and that the table lacks", () => {
  expect(
    NOT_LOCATED.filter((name) => !messages.includes(name) || located.includes(name)),
    "Remove these from NOT_LOCATED in this file",
  ).toEqual([]);
});
