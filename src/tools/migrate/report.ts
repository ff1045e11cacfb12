// Prints what the command did, and what is left to do.
import { join, relative } from "node:path";
import { PACKAGE_NAME } from "../shared/packages.js";
import { lineCounter } from "../shared/scripts.js";
import { lists } from "./collections.js";
import { KINDS, LEFT, ROUTINE, kindOf } from "./notes.js";
import type { Outcome } from "./rewrite.js";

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

/** Prints the notes of one kind, and counts them. */
function list(all: Iterable<{ place: string; text: string }>, kind: object): number {
  const notes = [...all].filter(({ text }) => kindOf(text) === kind);
  const placesOf = lists<string, string>();
  for (const { place, text } of notes) placesOf(text).push(printable(place));
  const common = new Set<string>();
  const prefix = kind === LEFT ? "Not rewritten: " : "";
  for (const { place, text } of notes)
    if (placesOf(text).length > FEW || kind === ROUTINE) common.add(text);
    else console.log(printable(`${place}: ${prefix}${text}`));
  for (const text of common) {
    const summary = `${counted(placesOf(text).length, "site")}: ${prefix}${printable(text)}`;
    if (kind === ROUTINE) console.log(`Routine, at ${summary}`);
    else console.log(`At ${summary}\n  ${placesOf(text).join(" ")}`);
  }
  return notes.length;
}

/** Prints the notes, and gives the line that sums them up. */
export function listNotes(
  outcomes: readonly Outcome[],
  skipped: number,
  isDryRun: boolean,
): string {
  let [sites, changed, failed] = [0, 0, 0];
  // A line has each note once.
  const notes = new Map<string, { place: string; text: string }>();
  for (const file of outcomes.toSorted((a, b) => (a.module.path < b.module.path ? -1 : 1))) {
    const { path, text: before } = file.module;
    if (file.problem) {
      warn(`${path}: left as it is. ${file.problem}`);
      failed++;
      continue;
    }
    sites += file.sites;
    changed += Number(file.text !== before);
    // The lines are those of the file on the disk.
    const lineAt = lineCounter(isDryRun ? before : file.text);
    for (const { position, text } of file.notes.toSorted((a, b) => a.position - b.position)) {
      const place = `${path}:${lineAt(isDryRun ? position : file.positionAfter(position))}`;
      notes.set(place + text, { place, text });
    }
  }

  const [left = 0, toCheck = 0] = KINDS.map((kind) => list(notes.values(), kind));
  if (skipped > 0)
    console.log(
      `Skipped ${counted(skipped, "path")}, installed or ignored by git. To rewrite such a folder, run this inside it.`,
    );
  return [
    `${isDryRun ? "Would rewrite" : "Rewrote"} ${counted(sites, "site")} in ${counted(changed, "file")}.`,
    `${counted(toCheck, "site")} to check.`,
    ...(failed > 0 ? [`${counted(failed, "file")} failed.`] : []),
    ...(left > 0 ? [`${counted(left, "site")} left to move by hand.`] : []),
  ].join(" ");
}

export function sayNextSteps(outcomes: readonly Outcome[]): void {
  // A run that was cut short has moved some of these.
  const users = outcomes.flatMap(
    ({ text, module }) => (module.isCode && text.includes(PACKAGE_NAME) && module.manifest) || [],
  );
  const lacking = [...new Set(users)].filter(({ needs }) => !needs.has(PACKAGE_NAME));
  const paths = lacking.map(({ folder }) => printable(relative(".", join(folder, "package.json"))));
  const add = lacking.length > 0 ? `add try-blocks to ${paths.join(", ")}. Then ` : "";
  console.log(`Next: ${add}run your formatter, the compiler, and the rules of try-blocks/lint.`);
}
