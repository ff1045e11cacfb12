// Prints what the command did, and what is left to do.
import { join, relative } from "node:path";
import type { Result } from "../../families/result.js";
import { lineCounter } from "../shared/scripts.js";
import { lists } from "./collections.js";
import { FACTS, ROUTINE, isLeft } from "./notes.js";
import type { Migrated } from "./rewrite.js";

export interface Outcome {
  readonly path: string;
  readonly before: string;
  readonly result: Result<Migrated, string>;
}

/** A note that holds for more sites than this is said once. */
const FEW = 3;

const counted = (count: number, noun: string): string =>
  `${count} ${noun}${count === 1 ? "" : "s"}`;

/** A file's name, or its text, must neither forge a line nor drive the terminal. */
export function printable(text: string): string {
  return text.replaceAll(
    /[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

export const warn = (text: string): void => console.error(printable(text));

/** In the order of the report. */
const KINDS = ["left", "check", "fact", "routine"] as const;

function kindOf(note: string): (typeof KINDS)[number] {
  if (Object.values<string>(ROUTINE).includes(note)) return "routine";
  return isLeft(note) ? "left" : Object.values<string>(FACTS).includes(note) ? "fact" : "check";
}

/** Prints the notes of one kind. */
function list(notes: readonly { place: string; text: string }[]): void {
  const placesOf = lists<string, string>();
  for (const { place, text } of notes) placesOf(text).push(printable(place));
  const common = new Set<string>();
  for (const { place, text } of notes)
    if (placesOf(text).length > FEW || kindOf(text) === "routine") common.add(text);
    else console.log(printable(`${place}: ${text}`));
  for (const text of common) {
    const places = placesOf(text);
    const summary = `${counted(places.length, "site")}: ${printable(text)}`;
    console.log(
      kindOf(text) === "routine"
        ? `Routine, at ${summary}`
        : `At ${summary}\n  ${places.join(" ")}`,
    );
  }
}

/** Prints the notes, and gives the line that sums them up. */
export function listNotes(outcomes: readonly Outcome[], isDryRun: boolean): string {
  const total = { sites: 0, changed: 0, failed: 0 };
  // A line has each note once.
  const notes = new Map<string, { place: string; text: string }>();
  for (const { path, before, result } of outcomes.toSorted((left, right) =>
    left.path < right.path ? -1 : 1,
  )) {
    if (!result.ok) {
      warn(`${path}: left as it is. ${result.error}`);
      total.failed++;
      continue;
    }
    const { text: after, sites, notes: own, positionAfter } = result.value;
    total.sites += sites;
    total.changed += Number(after !== before);
    // The lines are those of the file on the disk.
    const lineAt = lineCounter(isDryRun ? before : after);
    for (const { position, text } of own.toSorted(
      (left, right) => left.position - right.position,
    )) {
      const place = `${path}:${lineAt(isDryRun ? position : positionAfter(position))}`;
      notes.set(place + text, { place, text });
    }
  }

  const byKind = KINDS.map((kind) =>
    [...notes.values()].filter(({ text }) => kindOf(text) === kind),
  );
  byKind.forEach(list);
  const [left = 0, toCheck = 0] = byKind.map(({ length }) => length);
  return [
    `${isDryRun ? "Would rewrite" : "Rewrote"} ${counted(total.sites, "site")} in ${counted(total.changed, "file")}.`,
    `${counted(toCheck, "site")} to check.`,
    ...(total.failed > 0 ? [`${counted(total.failed, "file")} failed.`] : []),
    ...(left > 0 ? [`${counted(left, "site")} left to move by hand.`] : []),
  ].join(" ");
}

export function saySkipped(count: number): void {
  console.log(
    `Skipped ${counted(count, "path")}, installed or ignored by git. To rewrite such a folder, run this inside it.`,
  );
}

/** `lacking` has the folder of each package that now imports the library, and does not list it. */
export function sayNextSteps(lacking: readonly string[]): void {
  const manifests = lacking.map((folder) => printable(relative(".", join(folder, "package.json"))));
  const add = lacking.length > 0 ? `add try-blocks to ${manifests.join(", ")}. Then ` : "";
  console.log(`Next: ${add}run your formatter, the compiler, and the rules of try-blocks/lint.`);
}
