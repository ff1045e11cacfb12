// Keeps TypeScript 7's snapshot in step with the disk and with an editor's unsaved text.
import { existsSync, statSync } from "node:fs";
import { dirname } from "node:path";
import type { SourceFile } from "typescript/ast";
import type { API, CreateSnapshotParams, Project, Snapshot } from "typescript/sync";
import { Configs } from "./configs.js";

/** A run over many files goes from one to the next faster than this. An editor does not. */
const PAUSE_MS = 250;

/**
 * A linter never says that a file was closed unsaved. So other files see an editor's text only for
 * this long after its last edit, and then the disk's.
 */
const UNSAVED_MS = 3000;

/** For a file that is in no project. */
const LOOSE_FLAGS =
  "--allowJs --allowImportingTsExtensions --jsx preserve --module preserve --noEmit --strict";

export interface Opened {
  readonly project: Project;
  readonly file: SourceFile;
}

/** The configs whose problems have been shown. */
const warned = new Set<string>();

export class Session {
  readonly api: API;
  private snapshot: Snapshot;
  private loose: Snapshot | undefined;
  private configs: Configs;
  private readonly startedAt = Date.now();
  private readonly changeTimes = new Map<string, number | undefined>();
  private usedAt = Date.now();
  private readonly linted = new Set<string>();
  /** The text that stands in for the disk's, and when it was last linted. */
  private readonly unsaved = new Map<string, { readonly text: string; lintedAt: number }>();

  constructor(api: API) {
    this.api = api;
    this.snapshot = api.createSnapshot();
    this.configs = new Configs(api);
  }

  /** The project that `path` belongs to, with `text` as its content. */
  open(path: string, text: string): Opened {
    // Looking at the disk for every file of a run would take quadratic time.
    if (this.linted.has(path) || Date.now() - this.usedAt > PAUSE_MS) this.catchUp(path);
    this.linted.add(path);

    const find = (): Opened => this.inProject(path) ?? this.alone(path);
    let opened = this.unsaved.has(path) || existsSync(path) ? find() : undefined;
    if (opened?.file.text !== text) {
      this.unsaved.set(path, { text, lintedAt: 0 });
      this.replace(
        this.updated({ fileNotifications: { [opened ? "changed" : "created"]: [path] } }),
      );
      opened = find();
    }
    this.usedAt = Date.now();
    const edit = this.unsaved.get(path);
    if (edit) edit.lintedAt = this.usedAt;
    return opened;
  }

  private inProject(path: string): Opened | undefined {
    for (const config of this.configs.candidatesFor(path)) {
      if (!this.snapshot.getConfiguredProject(config))
        this.replace(this.updated({ openProjects: [config] }));
      const project = this.snapshot.getConfiguredProject(config);
      const file = project?.program.getSourceFile(path);
      if (!project || !file) continue;
      warnOfProblems(config, project);
      return { project, file };
    }
    return undefined;
  }

  /** In a snapshot of its own, because TypeScript 7.1 can crash when it updates such a program. */
  private alone(path: string): Opened {
    const compilerOptions = this.api.parseCommandLine(LOOSE_FLAGS.split(" ")).options;
    this.loose?.dispose();
    this.loose = this.updated({ createPrograms: [{ rootFiles: [path], compilerOptions }] });
    const project = this.loose.getProjects().find(({ configFileName }) => !configFileName);
    const file = project?.program.getSourceFile(path);
    if (project && file) return { project, file };
    throw new Error(`try-blocks/lint cannot get types for ${path}. Include it in a tsconfig.json.`);
  }

  private updated(changes: CreateSnapshotParams): Snapshot {
    const files = Object.fromEntries([...this.unsaved].map(([path, { text }]) => [path, text]));
    return this.snapshot.update({
      ...changes,
      fileSystem: { kind: "layer", files },
      ensurePrograms: true,
    });
  }

  private replace(snapshot: Snapshot): void {
    this.snapshot.dispose();
    this.snapshot = snapshot;
  }

  /** Starts again if a file of any project, or a folder that could have gained one, has changed. */
  private catchUp(linting: string): void {
    // This throws if the compiler has died, where a cached answer would hide that until too late.
    this.api.parseCommandLine([]);
    const files = [this.snapshot, this.loose]
      .flatMap((snapshot) => snapshot?.getProjects() ?? [])
      .flatMap(({ program }) => [...program.getSourceFileNames(), ...program.getConfigFileNames()]);
    const paths = new Set(
      [...files, ...this.configs.paths()].flatMap((file) => [file, dirname(file)]),
    );
    // A component's script has no file of its own, so nothing on the disk can outdate it.
    const isReal = (path: string): boolean => !this.unsaved.has(path) || existsSync(path);
    const changed = [...paths].filter((path) => isReal(path) && this.hasChanged(path));
    const expired = [...this.unsaved]
      .filter(
        ([path, { lintedAt }]) =>
          path !== linting && isReal(path) && Date.now() - lintedAt > UNSAVED_MS,
      )
      .map(([path]) => path);
    if (changed.length + expired.length === 0) return;
    for (const path of [...changed, ...expired]) this.unsaved.delete(path);
    this.configs = new Configs(this.api);
    this.replace(this.api.createSnapshot({ fileNotifications: { invalidateAll: true } }));
  }

  private hasChanged(path: string): boolean {
    const changedAt = statSync(path, { throwIfNoEntry: false })?.ctimeMs;
    const isKnown = this.changeTimes.has(path);
    const before = this.changeTimes.get(path);
    this.changeTimes.set(path, changedAt);
    return isKnown ? changedAt !== before : (changedAt ?? Infinity) >= this.startedAt;
  }
}

/** An option that TypeScript 7 has dropped, such as `baseUrl`, can leave every import untyped. */
function warnOfProblems(config: string, { program }: Project): void {
  if (warned.has(config)) return;
  warned.add(config);
  const problems = [
    ...program.getConfigFileParsingDiagnostics(),
    ...program.getProgramDiagnostics(),
  ];
  if (problems.length > 0)
    console.error(
      `Warning: try-blocks/lint may miss failures, because TypeScript 7 refuses ${config}: ${problems.map(({ text }) => text).join(" ")}`,
    );
}
