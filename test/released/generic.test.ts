// A library of generic helpers is compiled with declarations on each version, and its user sees only those.
import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import {
  type Version,
  compile,
  installCopy,
  root,
  versions,
  writeProject,
} from "../support/project.js";
import { allowed } from "./allowed.js";
import { prelude, programs, shared } from "./generic/programs.js";
import { releaseFolder } from "./release.js";
import { CLEAN, verdictOn } from "./verdict.js";

const names = Object.keys(programs);
const filesOf = (prefix: string, write: (program: readonly string[], index: number) => string) =>
  Object.fromEntries(
    Object.values(programs).map((program, index) => [
      `${prefix}${index}.ts`,
      `${prelude}\n${write(program, index)}`,
    ]),
  );

const helpers = filesOf("helper", ([helper]) => `export const helper = ${helper};`);
// The identity test, since `expectTypeOf` takes a union of two copies of a type for that type.
const calls = filesOf(
  "call",
  ([, call, type], index) => `import { helper } from "./helper${index}.js";
    const made = ${call};
    type Is<Type> = { <X>(): X extends Type ? 1 : 2 };
    type Exactly<Type> = { <X>(): X extends Type ? 1 : 2 };
    export const same: Exactly<${type}> = null! as Is<typeof made>;`,
);

/** Compiles `files` with the package in `installed`. It gives the errors, and the declarations. */
async function build(version: Version, installed: string, files: Record<string, string>) {
  const folder = writeProject("released-generic", files, {
    noEmit: false,
    declaration: true,
    emitDeclarationOnly: true,
    outDir: "out",
  });
  installCopy(folder, "try-blocks", installed);
  const errors = (await compile(version, folder)).map(({ file, message }) => ({
    program: names[Number(/\d+/.exec(file)?.[0])] ?? file,
    message,
  }));
  const emitted = readdirSync(join(folder, "out")).map((name) => [
    name,
    readFileSync(join(folder, "out", name), "utf8"),
  ]);
  return { errors, declarations: Object.fromEntries(emitted) };
}

async function faultsOn(version: Version) {
  const library = { "shared.ts": shared, ...helpers };
  const [before, now] = [
    await build(version, releaseFolder, library),
    await build(version, root, library),
  ];
  const use = async (installed: string, { declarations }: typeof now) =>
    (await build(version, installed, { ...declarations, ...calls })).errors;

  const onRelease = [...before.errors, ...(await use(releaseFolder, before))];
  const wasRight = ({ program }: { program: string }) =>
    onRelease.every((error) => error.program !== program);
  return Object.entries({
    "on the release": onRelease,
    today: [...now.errors, ...(await use(root, now))],
    "built on the release, and used today": (await use(root, before)).filter(wasRight),
  }).flatMap(([when, errors]) => errors.map((error) => ({ version, when, ...error })));
}

test("generic helpers give their users the same types, on every supported compiler", async () => {
  const faults = [];
  for (const version of versions) faults.push(...(await faultsOn(version)));
  const verdict = await verdictOn(
    faults,
    allowed.filter((entry) => "program" in entry),
    (entry, { when, program }) => when === "on the release" && entry.program === program,
  );
  expect(verdict).toEqual(CLEAN);
});
