// What an entry in the list of allowed differences can be, and how the list is applied.

interface Reasoned {
  /** The only two grounds. A refusal in other words counts as the second. */
  readonly ground: "corrected result" | "code that was refused";
  readonly reason: string;
}

/** One of the release's behaviour tests, which now fails. */
export interface AllowedTest extends Reasoned {
  /** Its file and its full name, as the failure prints them. */
  readonly test: string;
  /** Part of the failure's message, so that the test may fail in no other way. */
  readonly failsWith: string;
}

/** A line of the release's type tests that has a corrected type, or that was refused and now has no error. */
export interface AllowedLine extends Reasoned {
  /** As `file:line`. */
  readonly line: string;
}

/** A pinned sentence. Each line that pins `was` must still be refused, with `now` in its place. */
export interface AllowedRewording extends Reasoned {
  readonly ground: "code that was refused";
  readonly was: string;
  readonly now: string;
}

/** One of the generic programs, which the release could not compile. Today's package must. */
export interface AllowedProgram extends Reasoned {
  readonly ground: "code that was refused";
  readonly program: string;
}

/** What a program can see of one call. */
export interface Outcome {
  /** What its callbacks logged, in order. */
  readonly events: readonly string[];
  /** The value that it gave, or `throws` and the exception. */
  readonly ending: string;
}

export interface CallDifference {
  readonly code: string;
  readonly before: Outcome;
  readonly now: Outcome;
  /** Whether the release, given this other code, does exactly what today's package did with the call. */
  readonly isAsReleased: (code: string) => Promise<boolean>;
}

/** Generated calls of one kind. The test should say what the new outcome is, and not only where it is. */
export interface AllowedCalls extends Reasoned {
  readonly kind: string;
  readonly explains: (difference: CallDifference) => boolean | Promise<boolean>;
}

export type Allowed = AllowedTest | AllowedLine | AllowedRewording | AllowedProgram | AllowedCalls;

/** The differences that no entry explains, and the reasons of the entries that explain none. */
export async function verdictOn<Difference, Entry extends Allowed>(
  differences: readonly Difference[],
  entries: readonly Entry[],
  explains: (entry: Entry, difference: Difference) => boolean | Promise<boolean>,
) {
  const unused = new Set(entries);
  const unexplained: Difference[] = [];
  for (const difference of differences) {
    let isExplained = false;
    for (const entry of entries) {
      if (!(await explains(entry, difference))) continue;
      isExplained = true;
      unused.delete(entry);
    }
    if (!isExplained) unexplained.push(difference);
  }
  return { unexplained, unusedEntries: [...unused].map(({ reason }) => reason) };
}

export const CLEAN = { unexplained: [], unusedEntries: [] };
