// What the command does to a whole project, and when something goes wrong on the way.
import { spawn } from "node:child_process";
import { once } from "node:events";
import * as fs from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { output, root, run, writeFiles } from "../../support/project.js";
import {
  cli,
  killAfter,
  link,
  linkedProject,
  migrate,
  migrateInShell,
  migrateWith,
  read,
} from "./command.js";

const project = (files: Record<string, string>) => linkedProject("migrate-safety", files);

const before = 'import { ok } from "neverthrow";\nok(1);\n';
const after = 'import { Ok } from "try-blocks";\nOk(1);\n';

describe("it never loses source", () => {
  test.each(["SIGINT", "SIGKILL"] as const)("to %s while it writes", async (signal) => {
    const names = Array.from({ length: 400 }, (_, index) => `src/${index}.ts`);
    const folder = project(Object.fromEntries(names.map((name) => [name, before])));
    const child = spawn("node", [cli, "migrate", "src"], { cwd: folder, stdio: "ignore" });
    let wasSent = false;
    const watcher = fs.watch(join(folder, "src"), () => (wasSent ||= child.kill(signal)));
    await once(child, "exit");
    watcher.close();
    const texts = new Set(names.map((name) => read(folder, name)));
    expect([wasSent, [...texts].filter((text) => text !== before && text !== after)]).toEqual([
      true,
      [],
    ]);
    if (signal === "SIGINT")
      expect([texts.size, fs.readdirSync(join(folder, "src")).length]).toEqual([1, names.length]);
  });

  test("to a write that fails, after which nothing has changed", async () => {
    const files = { "src/a.ts": before, "src/large.ts": before + "// text\n".repeat(4000) };
    const folder = project(files);
    const { code, stderr } = await run(
      "sh",
      ["-c", 'ulimit -f 8; exec node "$0" migrate src', cli],
      folder,
    );
    expect([code, stderr]).toEqual([
      2,
      expect.stringMatching(/large\.ts cannot be written, so nothing was changed/),
    ]);
    expect(fs.readdirSync(join(folder, "src")).map((name) => read(folder, `src/${name}`))).toEqual(
      Object.values(files),
    );
  });

  test("to a run that starts before a file is saved", async () => {
    const folder = project({ "src/a.ts": before, "src/b.ts": before });
    const save =
      'before("accessSync", (path) => path.endsWith("b.ts") && fs.appendFileSync(path, "// Saved."));';
    expect(await migrateWith(save, folder, "src")).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(/b\.ts was changed while this ran, and is kept/),
    });
    expect(fs.readdirSync(join(folder, "src"))).toEqual(["a.ts", "b.ts"]);
    expect([(await migrate(folder, "src")).code, read(folder, "src/b.ts")]).toEqual([
      0,
      `${after}// Saved.`,
    ]);
  });

  test("to a kill that leaves a hard-linked file empty", async () => {
    const folder = project({ "src/a.ts": before });
    fs.linkSync(join(folder, "src/a.ts"), join(folder, "hard.txt"));
    const kill = `before("writeFileSync", (path) => {
      if (!path.endsWith("a.ts")) return;
      fs.truncateSync(path);
      process.kill(process.pid, "SIGKILL");
    });`;
    await migrateWith(kill, folder, "src");
    expect(read(folder, "src/a.ts")).toBe("");
    expect(await migrate(folder, "src")).toMatchObject({ code: 0, stderr: "" });
    expect([read(folder, "hard.txt"), fs.readdirSync(join(folder, "src"))]).toEqual([
      after,
      ["a.ts"],
    ]);
  });

  test("and names a killed run's draft that differs from its file", async () => {
    const folder = project({ "src/a.ts": before });
    await migrateWith(killAfter(0), folder, "src");
    writeFiles(folder, { "src/a.ts": "// Edited.\n" });
    expect((await migrate(folder, "src")).stderr).toMatch(
      /earlier run left src.a\.ts\.\d+\.migrated/,
    );
    expect(read(folder, "src/a.ts")).toBe("// Edited.\n");
  });

  test("and stops if git refuses the folder, since it cannot tell what is ignored", async () => {
    const folder = project({ ".gitignore": "dist\n", "a.ts": before, "dist/a.js": before });
    await output("git", ["init"], folder);
    const asStranger = `Object.assign(process.env, {
      GIT_TEST_ASSUME_DIFFERENT_OWNER: "1", GIT_CONFIG_GLOBAL: "/dev/null", GIT_CONFIG_NOSYSTEM: "1", LC_ALL: "C",
    });`;
    expect(await migrateWith(asStranger, folder, ".")).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(/^git cannot tell what it ignores.*dubious ownership/),
    });
    expect([read(folder, "a.ts"), read(folder, "dist/a.js")]).toEqual([before, before]);
  });

  test("and keeps a barrel for generated source that git ignores", async () => {
    const barrel = 'export { ok } from "neverthrow";\n';
    const generated = 'import { ok } from "../result.js";\nok(1);\n';
    const folder = project({
      ".gitignore": "generated\n",
      "src/result.ts": barrel,
      "src/generated/client.ts": generated,
    });
    await output("git", ["init"], folder);
    expect(await migrate(folder, ".")).toMatchObject({
      code: 1,
      stdout: expect.stringMatching(/src.generated.client\.ts.*ignored by git/),
    });
    expect(read(folder, "src/result.ts")).toBe(barrel);
    expect(read(folder, "src/generated/client.ts")).toBe(generated);
  });

  test("and leaves what a submodule ignores", async () => {
    const folder = project({
      "sub/.gitignore": "dist\n",
      "sub/a.ts": before,
      "sub/dist/a.js": before,
    });
    for (const path of [folder, join(folder, "sub")]) await output("git", ["init"], path);
    expect((await migrate(folder, ".")).code).toBe(0);
    expect([read(folder, "sub/a.ts"), read(folder, "sub/dist/a.js")]).toEqual([after, before]);
  });

  test("and lists a folder that it cannot enter, which may use a barrel", async () => {
    const barrel = 'export { ok } from "neverthrow";\n';
    const folder = project({ "src/result.ts": barrel, "src/locked/a.ts": "" });
    // No mode keeps root out, and tests often run as root.
    const lock =
      'before("readdirSync", (path) => { if (path.endsWith("locked")) throw new Error("EACCES"); });';
    expect(await migrateWith(lock, folder, "src")).toMatchObject({
      code: 1,
      stderr: "src/locked: left as it is. Error: EACCES\n",
    });
    expect(read(folder, "src/result.ts")).toBe(barrel);
  });

  test("and keeps a file's mode and links", async () => {
    const folder = project({ "src/run.ts": before, "src/linked.ts": before, "real.ts": before });
    const at = (path: string) => join(folder, path);
    fs.chmodSync(at("src/run.ts"), 0o775);
    fs.linkSync(at("src/linked.ts"), at("hard.ts"));
    fs.symlinkSync("real.ts", at("soft.ts"));
    await migrate(folder, "src", "soft.ts");
    expect([fs.statSync(at("src/run.ts")).mode & 0o777, fs.readlinkSync(at("soft.ts"))]).toEqual([
      0o775,
      "real.ts",
    ]);
    expect(["src/run.ts", "hard.ts", "real.ts"].map((path) => read(folder, path))).toEqual([
      after,
      after,
      after,
    ]);
  });

  test("warns of uncommitted changes, and leaves what git ignores", async () => {
    const folder = project({
      ".gitignore": "dist\nnode_modules\n",
      "a.ts": before,
      "dist/a.js": before,
    });
    await output("git", ["init"], folder);
    expect((await migrate(folder, "--dry-run", ".")).stderr).toContain(
      "git has uncommitted changes",
    );
    await output("git", ["add", "."], folder);
    await output(
      "git",
      ["-c", "user.name=Test", "-c", "user.email=test@example.invalid", "commit", "-m", "Start"],
      folder,
    );
    expect(await migrate(folder, ".")).toMatchObject({ code: 0, stderr: "" });
    expect([read(folder, "a.ts"), read(folder, "dist/a.js")]).toEqual([after, before]);
  });
});

describe("it writes nothing that is installed or ignored", () => {
  const others = ["node_modules/old/a.js", "app/node_modules/a.js", "dist/a.js", "vendor/lib/a.js"];
  async function repository(ignored = "node_modules\ndist\nvendor\n") {
    const paths = [...others, "app/a.js"];
    const folder = project({
      ".gitignore": ignored,
      ...Object.fromEntries(paths.map((path) => [path, before])),
    });
    for (const path of [".", "vendor/lib"]) await output("git", ["init", path], folder);
    const changed = () => paths.filter((path) => read(folder, path) !== before);
    return { folder, changed };
  }

  test.each([
    ["*", 3],
    ["*/*.js */*/*.js", 4],
    ['app "$PWD/dist/a.js" app/../node_modules/old', 2],
  ])("when a shell expands %s, and counts what it skips", async (words, count) => {
    const { folder, changed } = await repository();
    const { code, stdout } = await migrateInShell(folder, words);
    expect([code, changed()]).toEqual([0, ["app/a.js"]]);
    expect(stdout).toContain(`Skipped ${count} paths, installed or ignored by git.`);
  });

  test("through a link that leads into such a folder, or out of one", async () => {
    const { folder, changed } = await repository();
    fs.symlinkSync("node_modules/old", join(folder, "old"));
    fs.symlinkSync("dist/a.js", join(folder, "built.js"));
    link(folder, "app", "app");
    const { stdout } = await migrate(folder, "old", "built.js", "node_modules/app/a.js");
    expect([changed(), stdout]).toEqual([[], expect.stringContaining("Skipped 3 paths")]);
  });

  test("under a .gitignore with CRLF and a blank line, in a folder with no tracked file", async () => {
    const { folder, changed } = await repository("node_modules\r\n\r\ndist\r\n");
    writeFiles(folder, { "app/dist/a.js": before });
    await migrate(folder, "app");
    expect([changed(), read(folder, "app/dist/a.js")]).toEqual([["app/a.js"], before]);
  });

  test("not even generated source that is named", async () => {
    const { folder } = await repository("generated\n");
    writeFiles(folder, { "src/generated/a.ts": before, "src/b.ts": "" });
    const { code } = await migrate(folder, "src/generated/a.ts");
    expect([code, read(folder, "src/generated/a.ts")]).toEqual([1, before]);
  });

  test.each(["dist", "node_modules/old"])("unless it is run in %s", async (inner) => {
    const { folder, changed } = await repository();
    await migrate(join(folder, inner), ".", join(folder, "vendor"));
    expect(changed()).toEqual([`${inner}/a.js`]);
  });

  test("and even then not through a hard link, into a package manager's store", async () => {
    const { folder } = await repository();
    fs.linkSync(join(folder, "node_modules/old/a.js"), join(folder, "store"));
    await migrate(join(folder, "node_modules/old"), ".");
    expect([read(folder, "node_modules/old/a.js"), read(folder, "store")]).toEqual([after, before]);
  });
});

describe("it changes only what is neverthrow's", () => {
  test("so a project that never had it is left, whatever its files are", async () => {
    const files = {
      "a.ts": "list.asyncMap(f);\n",
      "flow.js": "const a: ?string = null;\n",
      "b.cjs": "return;\n",
    };
    const folder = project(files);
    writeFiles(folder, { "latin.js": Buffer.from("// é", "latin1") });
    expect(await migrate(folder, ".")).toEqual({
      code: 0,
      stdout: "Rewrote 0 sites in 0 files. 0 sites to check.\n",
      stderr: "",
    });
  });

  test("so a method that another file declares is left", async () => {
    const folder = project({
      "list.ts": "export class List {\n  asyncMap(f) {}\n}\n",
      "a.ts": `${before}list.asyncMap(f);\n`,
    });
    expect((await migrate(folder, ".")).stdout).toContain(
      "a.ts:3: Not rewritten: if this is neverthrow's method",
    );
    expect(read(folder, "a.ts")).toBe(`${after}list.asyncMap(f);\n`);
  });

  const workspace = {
    "core/package.json":
      '{ "name": "@shop/core", "exports": { ".": { "import": "./dist/index.js" } } }',
    "core/tsconfig.json": '{ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }',
    "core/src/index.ts": 'export * from "./lib/result";\n',
    "core/src/lib/result.ts": 'import { ok } from "neverthrow";\nexport { ok as done };\n',
    "core/src/aliased.ts": 'import { done } from "@/lib/result";\nexport const one = done(1);\n',
    "app/package.json": '{ "name": "app" }',
    "app/main.ts": 'import own, { done } from "@shop/core";\ndone(own).andTee(log);\n',
    "app/methods.ts": 'import { load } from "./main";\nload()._unsafeUnwrap();\n',
  };

  test("through barrels, aliases and workspace packages", async () => {
    const folder = project(workspace);
    const { code, stdout } = await migrate(folder, "core", "app");
    expect([code, stdout]).toEqual([
      1,
      expect.stringContaining("add try-blocks to core/package.json, app/package.json"),
    ]);
    expect(stdout).toMatch(/^core.src.lib.result.ts:2: .* may be public/m);
    expect(
      ["core/src/lib/result.ts", "core/src/aliased.ts", "app/main.ts", "app/methods.ts"].map(
        (path) => read(folder, path),
      ),
    ).toEqual([
      workspace["core/src/lib/result.ts"],
      'import { Ok } from "try-blocks";\nexport const one = Ok(1);\n',
      'import own from "@shop/core";\nimport { Ok } from "try-blocks";\nOk(own).inspect(log);\n',
      'import { load } from "./main";\nload().unwrap();\n',
    ]);
  });

  test.each([
    [
      "app/page.astro",
      '---\nimport { done } from "../core/src/lib/result";\n---\n',
      "cannot read this kind",
    ],
    ["app/.storybook/a.ts", before, "in a dot folder"],
    ["app/lost.ts", 'import { done } from "@elsewhere/result";\n', "none of the given files"],
    [
      "app/old.cjs",
      'const { ok } = require("neverthrow");\nok(1).andTee(log);\n',
      "nor is the rest of this file",
    ],
    [
      "app/typed.js",
      'import { Result } from "neverthrow";\n/** @type {Result<1, 2>} */\nlet a;\n',
      "a comment has this type",
    ],
    [
      "app/named.js",
      '/** @type {import("neverthrow").Result<1, 2>} */\nlet a;\n',
      "a comment has this type",
    ],
    [
      "app/a.svelte",
      '<script>\nimport { ok } from "neverthrow";\n</script>\n{ok(1).value}',
      "outside its script",
    ],
    ["app/deep.ts", `${before}${"a + ".repeat(15_000)}a;`, "nested too deeply"],
  ])("and when %s is left, it says so and keeps the barrel", async (path, text, note) => {
    // With no entry that leads to it, nothing else would keep the barrel.
    const inner = { ...workspace, "app/main.ts": "", "core/src/index.ts": "", [path]: text };
    const folder = project(inner);
    const { code, stdout, stderr } = await migrate(folder, "core", "app");
    expect([code, read(folder, path)]).toEqual([1, text]);
    expect(stdout + stderr).toMatch(new RegExp(`^${path}:.*${note}`, "m"));
    expect(read(folder, "core/src/lib/result.ts")).toBe(workspace["core/src/lib/result.ts"]);
  });

  test("and lists what a symbolic link leads to", async () => {
    const folder = project({ "src/a.ts": "", "outside/b.ts": before });
    fs.symlinkSync("../outside", join(folder, "src/linked"));
    fs.symlinkSync("..", join(folder, "outside/loop"));
    expect(await migrate(folder, "src")).toMatchObject({
      code: 1,
      stdout: expect.stringContaining("src/linked/b.ts:1: Not rewritten"),
    });
    expect(read(folder, "outside/b.ts")).toBe(before);
  });
});

test("a note that holds for many sites is said once, with their count", async () => {
  const { stdout } = await migrate(
    project({ "a.ts": before + "a.andTee(log);\n".repeat(4) }),
    "a.ts",
  );
  expect(stdout).toMatch(/^At 4 sites: An exception .*\n {2}a.ts:3 a.ts:4 a.ts:5 a.ts:6\nRewrote/);
});

test("--version prints the version", async () => {
  expect(await output("node", [cli, "--version"])).toBe(
    `${JSON.parse(read(root, "package.json")).version}\n`,
  );
});
