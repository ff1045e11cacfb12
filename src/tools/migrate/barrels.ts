// A barrel is a file that re-exports neverthrow. Those exports go only if nothing can be using them.
import { isScript } from "../shared/scripts.js";
import { memoize } from "./collections.js";
import type { Manifest } from "./manifests.js";
import { LEFT, type Note, mayBeUsedBy } from "./notes.js";
import { type Module, takesNeverthrow, withImporters } from "./project.js";
import { takes, wordsIn } from "./references.js";

/** With these, a file uses an export that it never imports. */
const AUTO_IMPORTS = ["nuxt", "nitropack", "unplugin-auto-import", "wxt"];

/** A bundler or a runtime chooses among the files that differ only in these endings. */
const withoutEnding = (path: string): string =>
  path.replace(/(\.(ios|android|native|web))?\.\w+$/, "");

/** An import whose uses of a barrel cannot be followed. */
interface Doubt extends Note {
  /** Whether its file speaks of those exports, and so may hold neverthrow's values. */
  readonly isUsed: boolean;
}

const barrelsUsedBy = ({ links }: Module): Module[] =>
  links.filter(takesNeverthrow).flatMap(({ to }) => to ?? []);

/** Each comes before those that it imports from, which is the safe order to replace them in. */
export function barrelsIn(modules: readonly Module[]): Module[] {
  const pending = new Set(modules.filter(({ reexports }) => reexports.size > 0));
  const afterItsSources = (barrel: Module): Module[] =>
    pending.delete(barrel) ? [...barrelsUsedBy(barrel).flatMap(afterItsSources), barrel] : [];
  return [...pending].flatMap(afterItsSources).toReversed();
}

/** Only one for a file, since a bundle can have thousands. */
export function doubtIn({ project, links, text }: Module): Doubt | undefined {
  let words: Set<string> | undefined;
  const doubts = links.flatMap((link) => {
    const { kind, position, specifier, target, to } = link;
    const { reexports } = to ?? project;
    if ((to ? kind !== "load" : target) || !takes(link, reexports)) return [];
    if (!specifier) return { position, text: LEFT.computed, isUsed: false };
    const isUsed = [...reexports.keys()].some((it) => (words ??= new Set(wordsIn(text))).has(it));
    return { position, text: to ? LEFT.wholeBarrel : LEFT.untraced, isUsed };
  });
  return doubts.find(({ isUsed }) => isUsed) ?? doubts[0];
}

/** The note for each barrel that code beyond the given files may use. */
export function reasonsToKeep(
  barrels: Iterable<Module>,
  modules: readonly Module[],
): Map<Module, string> {
  const others = modules.filter(({ real, reexports }) => isScript(real) && reexports.size === 0);
  const plain = new Set(others.map(({ real }) => withoutEnding(real)));
  const reasonIn = memoize((own: Manifest | undefined) => {
    if (AUTO_IMPORTS.some((name) => own?.needs.has(name))) return LEFT.autoImported;
    const members = modules.filter(({ manifest }) => manifest === own);
    const users = new Set([...withImporters(members)].map(({ manifest }) => manifest));
    const unseen = modules.find(
      ({ isGiven, manifest }) =>
        !isGiven && (users.has(manifest) || manifest?.needs.has(String(own?.json["name"]))),
    );
    return unseen && mayBeUsedBy(unseen.path);
  });
  const reasons = new Map<Module, string>();
  for (const barrel of barrels) {
    const reason = plain.has(withoutEnding(barrel.real)) ? LEFT.twin : reasonIn(barrel.manifest);
    if (barrel.project.resolver.mayBeEntry(barrel.real)) reasons.set(barrel, LEFT.entry);
    else if (reason) reasons.set(barrel, reason);
  }
  // What a kept barrel takes from another must stay too. A map visits what is added while it is looped over.
  for (const [kept, reason] of reasons)
    for (const barrel of barrelsUsedBy(kept)) if (!reasons.has(barrel)) reasons.set(barrel, reason);
  return reasons;
}
