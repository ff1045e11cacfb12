// What the command does to a whole project, and when something goes wrong on the way.
import { spawn } from "node:child_process";
import { once } from "node:events";
import * as fs from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { createProject, output, root, run, writeFiles } from "../../support/project.js";

const cli = join(root, "dist/tools/cli.js");
const migrate = (folder: string, ...args: string[]) =>
  run("node", [cli, "migrate", ...args], folder);
const read = (folder: string, path: string) => fs.readFileSync(join(folder, path), "utf8");
const project = (files: Record<string, string>) => createProject("migrate-safety", files);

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
      0,
      expect.stringContaining("add try-blocks to core/package.json, app/package.json"),
    ]);
    expect(
      ["core/src/lib/result.ts", "core/src/aliased.ts", "app/main.ts", "app/methods.ts"].map(
        (path) => read(folder, path),
      ),
    ).toEqual([
      "export {};\n",
      'import { Ok } from "try-blocks";\nexport const one = Ok(1);\n',
      'import own from "@shop/core";\nimport { Ok } from "try-blocks";\nOk(own).inspect(log);\n',
      'import { load } from "./main";\nload().unwrap();\n',
    ]);
  });

  test.each([
    ["app/page.astro", '---\nimport { done } from "@shop/core";\n---\n', "cannot read this kind"],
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
    ["app/deep.ts", `${before}${"a + ".repeat(5000)}a;`, "nested too deeply"],
  ])("and when %s is left, it says so and keeps the barrel", async (path, text, note) => {
    const folder = project({ ...workspace, [path]: text });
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
