// Keeps TypeScript 7's snapshot in step with the disk and with an editor's unsaved text.
import { existsSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import type { SourceFile } from "typescript/ast";
import type { API, CreateSnapshotParams, Project, Snapshot } from "typescript/sync";

/** A run over many files goes from one to the next faster than this. An editor does not. */
const PAUSE_MS = 250;

export class Session {
  readonly api: API;
  private snapshot: Snapshot;
  private readonly startedAt = Date.now();
  private readonly changeTimes = new Map<string, number | undefined>();
  private usedAt = Date.now();
  private readonly linted = new Set<string>();
  /** The folders with a tsconfig.json whose projects are loaded. */
  private readonly roots = new Set<string>();
  private readonly projects = new Map<string, Project>();
  private readonly unsaved = new Map<string, string>();

  constructor(api: API) {
    this.api = api;
    this.snapshot = api.createSnapshot();
  }

  /** The project that `path` belongs to, with `text` as its content. */
  open(path: string, text: string): { project: Project; file: SourceFile } {
    // Looking at the disk for every file of a run would take quadratic time.
    if (this.linted.has(path) || Date.now() - this.usedAt > PAUSE_MS) this.catchUp();
    this.linted.add(path);

    const root = rootOf(dirname(path));
    let found = this.roots.has(root) ? this.find(path) : undefined;
    this.roots.add(root);
    if (!found && existsSync(path)) found = this.update(path, {});
    if (found?.file.text !== text) {
      this.unsaved.set(path, text);
      found = this.update(path, { fileNotifications: { [found ? "changed" : "created"]: [path] } });
    }
    if (!found)
      throw new Error(
        `try-blocks/lint cannot get types for ${path}. Include it in a tsconfig.json.`,
      );
    this.usedAt = Date.now();
    return found;
  }

  private find(path: string): { project: Project; file: SourceFile } | undefined {
    // Asking is slow, and the files of a folder nearly always share a project.
    const known = this.projects.get(dirname(path));
    const project = known?.parsedCommandLine.fileNames.some((name) => name === path)
      ? known
      : this.snapshot.getDefaultProjectForFile(path);
    if (project) this.projects.set(dirname(path), project);
    const file = project?.program.getSourceFile(path);
    return project && file && { project, file };
  }

  private update(path: string, changes: CreateSnapshotParams): ReturnType<Session["find"]> {
    const fileSystem = { kind: "layer", files: Object.fromEntries(this.unsaved) } as const;
    this.replace(
      this.snapshot.update({ ...changes, fileSystem, openFiles: [path], ensurePrograms: true }),
    );
    return this.find(path);
  }

  private replace(snapshot: Snapshot): void {
    this.projects.clear();
    this.snapshot.dispose();
    this.snapshot = snapshot;
  }

  /** Starts again if a file of any project, or a folder that could have gained one, has changed. */
  private catchUp(): void {
    const files = this.snapshot
      .getProjects()
      .flatMap(({ program }) => [...program.getSourceFileNames(), ...program.getConfigFileNames()]);
    const paths = new Set(files.flatMap((file) => [file, dirname(file)]));
    const changed = [...paths].filter((path) => this.hasChanged(path));
    if (changed.length === 0) return;
    for (const path of changed) this.unsaved.delete(path);
    this.roots.clear();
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

/** The nearest folder with a tsconfig.json, or the top one. */
function rootOf(folder: string): string {
  const parent = dirname(folder);
  return parent === folder || existsSync(join(folder, "tsconfig.json")) ? folder : rootOf(parent);
}
