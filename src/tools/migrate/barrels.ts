// A barrel is a file that re-exports neverthrow. Those exports go only if nothing can be using them.
import { relative } from "node:path";
import { isScript } from "../shared/scripts.js";
import { lists, memoize } from "./collections.js";
import { type Manifest, manifestOf } from "./manifests.js";
import { LEFT, mayBeUsedBy } from "./notes.js";
import type { Link, Project, Reexports } from "./project.js";
import { takes, wordsIn } from "./references.js";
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

  /** The first such import in `file`. A bundle can have thousands. */
  doubtIn(file: string): Doubt | undefined {
    const { project } = this;
    const namesOf = ({ target }: Link): Reexports =>
      target ? project.reexportsIn(target) : this.names;
    const links = project
      .linksOf(file)
      .filter((link) => (!link.target || link.kind === "load") && takes(link, namesOf(link)));
    const words = new Set(links.length > 0 ? wordsIn(project.files.get(file)?.code ?? "") : []);
    const used = links.find(
      (link) => link.specifier && [...namesOf(link).keys()].some((name) => words.has(name)),
    );
    const link = used ?? links[0];
    const text = link?.target ? LEFT.wholeBarrel : link?.specifier ? LEFT.untraced : LEFT.computed;
    return link && { position: link.position, text, isUsed: link === used };
  }

  /** The note for each barrel that code beyond the given files may use. */
  reasonsToKeep(notGiven: readonly string[]): Map<string, string> {
    const { project } = this;
    const membersOf = lists<Manifest | undefined, string>();
    const plain = new Set<string>();
    for (const file of project.files.keys()) {
      membersOf(manifestOf(file)).push(file);
      if (isScript(file) && !project.reexports.has(file)) plain.add(withoutEnding(file));
    }
    const unseenUserOf = memoize((own: Manifest | undefined) => {
      const users = new Set([...project.withImporters(membersOf(own))].map(manifestOf));
      return notGiven.find(
        (file) =>
          users.has(manifestOf(file)) || manifestOf(file)?.needs.has(String(own?.json["name"])),
      );
    });
    const reasons = new Map<string, string>();
    for (const barrel of this.paths) {
      const own = manifestOf(barrel);
      const unseen = unseenUserOf(own);
      if (project.resolver.mayBeEntry(barrel)) reasons.set(barrel, LEFT.entry);
      else if (AUTO_IMPORTS.some((it) => own?.needs.has(it)))
        reasons.set(barrel, LEFT.autoImported);
      else if (plain.has(withoutEnding(barrel))) reasons.set(barrel, LEFT.twin);
      else if (unseen) reasons.set(barrel, mayBeUsedBy(relative(".", unseen)));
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
}
