// Finds the locked version of each direct dependency of an npm project.
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import {
  type _,
  type Option,
  type Result,
  type VariantOf,
  errorEnum,
  fromNullable,
  tryBlock,
  tryBlockAs,
  tryCatch,
  tryCatchAsync,
  tryFold,
  tryMap,
  yeet,
} from "try-blocks";

type SystemError = Error & { syscall: string; code?: string };

function isSystemError(error: unknown): error is SystemError {
  return error instanceof Error && "syscall" in error;
}

export const ProjectError = errorEnum("ProjectError", {
  Unreadable: {
    from: isSystemError,
    message: (cause) => `Cannot read the project: ${cause.message}`,
  },
  Malformed: (file: string, cause: SyntaxError) => ({
    file,
    cause,
    message: `${file} is not valid JSON: ${cause.message}`,
  }),
  Incomplete: (message: string) => ({ message }),
});
export type ProjectError = VariantOf<typeof ProjectError>;

const tryProject = tryBlockAs<Result<_, ProjectError>>(ProjectError);

/** An async `tryBlockAs` block: it converts each I/O error into a `ProjectError`. */
export function lockedVersions(folder: string): Promise<Result<string[], ProjectError>> {
  return tryProject(async function* () {
    const manifest = yield* parse("package.json", yield* await read(folder, "package.json"));
    // npm prefers the shrinkwrap file, where there is one.
    const shrinkwrap = await read(folder, "npm-shrinkwrap.json");
    const isAbsent = shrinkwrap.isErrAnd((error) => error.code === "ENOENT");
    const file = isAbsent ? "package-lock.json" : "npm-shrinkwrap.json";
    const lock = yield* parse(file, yield* isAbsent ? await read(folder, file) : shrinkwrap);
    return yield* listVersions(manifest, lock, file);
  });
}

function read(folder: string, file: string): Promise<Result<Buffer, SystemError>> {
  return tryCatchAsync(() => readFile(join(folder, file)), { only: isSystemError });
}

/** A plain `tryBlock`: every `yield*` fails with a `ProjectError`. */
function listVersions(
  manifest: unknown,
  lock: unknown,
  file: string,
): Result<string[], ProjectError> {
  return tryBlock(function* () {
    if (!isObject(manifest))
      return yield* yeet(ProjectError.Incomplete("package.json is not an object"));
    const names = new Set<string>();
    for (const group of ["dependencies", "devDependencies", "optionalDependencies"]) {
      const ranges = manifest[group] ?? {};
      if (!isObject(ranges))
        return yield* yeet(ProjectError.Incomplete(`"${group}" in package.json is not an object`));
      for (const name of Object.keys(ranges)) names.add(name);
    }
    return yield* tryMap([...names].toSorted(), (name) =>
      lockedVersion(lock, name)
        .map((version) => `${name} ${version}`)
        .okOrElse(() =>
          ProjectError.Incomplete(`${file} has no version of ${name}. Run npm install.`),
        ),
    );
  });
}

/** An Option block: any missing step gives `None`. */
function lockedVersion(lock: unknown, name: string): Option<string> {
  return tryBlock(function* () {
    // Lock file version 1 has only "dependencies", and a workspace's entry links to its folder.
    const entry = yield* at(lock, "packages", `node_modules/${name}`).or(
      at(lock, "dependencies", name),
    );
    const linked = at(entry, "resolved").andThen((path) => at(lock, "packages", String(path)));
    const version = at(linked.unwrapOr(entry), "version").filter(
      (text) => typeof text === "string",
    );
    // A workspace need not have a version.
    return yield* version.or(linked.map(() => "(workspace)"));
  });
}

function at(json: unknown, ...path: string[]): Option<unknown> {
  return tryFold(path, json, (value, key) =>
    fromNullable(isObject(value) && Object.hasOwn(value, key) ? value[key] : null),
  );
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** `TextDecoder` drops a byte-order mark, and JSON takes CRLF as white space. */
function parse(file: string, bytes: Buffer): Result<unknown, ProjectError> {
  const encoding = { fffe: "utf-16le", feff: "utf-16be" }[bytes.toString("hex", 0, 2)];
  return tryCatch((): unknown => JSON.parse(new TextDecoder(encoding).decode(bytes)), {
    only: SyntaxError,
    map: (cause) => ProjectError.Malformed(file, cause),
  });
}
