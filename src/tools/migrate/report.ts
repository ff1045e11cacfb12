// Prints what the command did, and what is left to do.
import { relative } from "node:path";
import type { Result } from "../../families/result.js";
import { lineCounter } from "../shared/scripts.js";
import { NAMED, isLeft } from "./notes.js";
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

/** `lacking` has the package.json of each package that now imports the library, and does not list it. */
export function report(outcomes: Outcome[], isDryRun: boolean, lacking: readonly string[]): void {
  const total = { sites: 0, changed: 0, failed: 0 };
  const notes: { place: string; text: string }[] = [];
  const placesOf = new Map<string, string[]>();
  for (const { path, before, result } of outcomes.toSorted((left, right) =>
    left.path < right.path ? -1 : 1,
  )) {
    if (!result.ok) {
      console.error(`${path}: left as it is. ${result.error}`);
      total.failed++;
      continue;
    }
    total.sites += result.value.sites;
    total.changed += Number(result.value.text !== before);
    const lineAt = lineCounter(before);
    for (const { position, text } of result.value.notes.toSorted(
      (left, right) => left.position - right.position,
    )) {
      const place = `${path}:${lineAt(position)}`;
      notes.push({ place, text });
      if (!placesOf.has(text)) placesOf.set(text, []);
      placesOf.get(text)?.push(place);
    }
  }

  const common = new Map([...placesOf].filter(([, places]) => places.length > FEW));
  for (const { place, text } of notes) if (!common.has(text)) console.log(`${place}: ${text}`);
  for (const [text, places] of common)
    console.log(`At ${places.length} sites: ${text}\n  ${places.join(" ")}`);

  const left = notes.filter(({ text }) => isLeft(text)).length;
  const toCheck = notes.filter(({ text }) => text !== NAMED).length - left;
  console.log(
    [
      `${isDryRun ? "Would rewrite" : "Rewrote"} ${counted(total.sites, "site")} in ${counted(total.changed, "file")}.`,
      `${counted(toCheck, "site")} to check.`,
      ...(total.failed > 0 ? [`${counted(total.failed, "file")} failed.`] : []),
      ...(left > 0 ? [`${counted(left, "site")} left to move by hand.`] : []),
    ].join(" "),
  );
  if (isDryRun || total.changed === 0) return;
  const add =
    lacking.length > 0
      ? `add try-blocks to ${lacking.map((path) => relative(".", path)).join(", ")}. Then `
      : "";
  console.log(`Next: ${add}run your formatter, the compiler, and the rules of try-blocks/lint.`);
}
