// A barrel is a file that re-exports neverthrow. Those exports go only if nothing can be using them.
import { relative } from "node:path";
import { isScript } from "../shared/scripts.js";
import { manifestOf } from "./manifests.js";
import { LEFT, mayBeUsedBy } from "./notes.js";
import type { Project, Reexports } from "./project.js";
import { takes } from "./references.js";
import type { Note } from "./source-file.js";

/** With these, a file uses an export that it never imports. */
const AUTO_IMPORTS = ["nuxt", "nitropack", "unplugin-auto-import", "wxt"];

/** A bundler or a runtime chooses among the files that differ only in these endings. */
const withoutEnding = (path: string): string =>
  path.replace(/(\.(ios|android|native|web))?\.\w+$/, "");

/** An import whose uses of a barrel cannot be followed. */
export interface Doubt extends Note {
  /** Whether its file speaks of those exports, and so may hold neverthrow's values. */
  readonly isUsed: boolean;
}

export class Barrels {
  /** Each comes before those that it imports from, which is the safe order to replace them in. */
  readonly paths: readonly string[];
  private readonly project: Project;
  private readonly names: Reexports;

  constructor(project: Project) {
    this.project = project;
    this.names = new Map([...project.reexports.values()].flatMap((names) => [...names]));
    const pending = new Set(project.reexports.keys());
    const afterItsSources = (barrel: string): string[] =>
      pending.delete(barrel)
        ? [...this.barrelsUsedBy(barrel).flatMap(afterItsSources), barrel]
        : [];
    this.paths = [...pending].flatMap(afterItsSources).toReversed();
  }

  doubtsIn(file: string): Doubt[] {
    const { project } = this;
    return project.linksOf(file).flatMap((link) => {
      const { kind, position, specifier, target } = link;
      const names = target ? project.reexportsIn(target) : this.names;
      if ((target && kind !== "load") || !takes(link, names)) return [];
      if (!specifier) return { position, text: LEFT.computed, isUsed: false };
      const words = project.files.get(file)?.text.match(/[\w$]+/g) ?? [];
      const isUsed = words.some((word) => names.has(word));
      return { position, text: target ? LEFT.wholeBarrel : LEFT.untraced, isUsed };
    });
  }

  /** The note for each barrel that code beyond the given files may use. */
  reasonsToKeep(notGiven: readonly string[]): Map<string, string> {
    const reasons = new Map<string, string>();
    for (const barrel of this.paths) {
      const reason = this.whyKept(barrel, notGiven);
      if (reason) reasons.set(barrel, reason);
    }
    // What a kept barrel takes from another must stay too. A map visits what is added while it is looped over.
    for (const [kept, reason] of reasons)
      for (const barrel of this.barrelsUsedBy(kept))
        if (!reasons.has(barrel)) reasons.set(barrel, reason);
    return reasons;
  }

  private barrelsUsedBy(file: string): string[] {
    const { project } = this;
    return project
      .linksOf(file)
      .flatMap((link) => (takes(link, project.reexportsIn(link.target)) && link.target) || []);
  }

  private whyKept(barrel: string, notGiven: readonly string[]): string | undefined {
    const { project } = this;
    if (project.resolver.mayBeEntry(barrel)) return LEFT.entry;
    const own = manifestOf(barrel);
    if (AUTO_IMPORTS.some((name) => own?.needs.has(name))) return LEFT.autoImported;
    const members = [...project.files.keys()].filter((file) => manifestOf(file) === own);
    const twins = members.filter((file) => withoutEnding(file) === withoutEnding(barrel));
    if (twins.some((file) => isScript(file) && !project.reexports.has(file))) return LEFT.twin;
    const users = new Set([...project.withImporters(members)].map(manifestOf));
    const unseen = notGiven.find(
      (file) =>
        users.has(manifestOf(file)) || manifestOf(file)?.needs.has(String(own?.json["name"])),
    );
    return unseen && mayBeUsedBy(relative(".", unseen));
  }
}
