// Follows a page as its reader would: it saves the page's files in a folder, and runs the page's commands there.
import { join } from "node:path";
import { expect as jestExpect } from "expect";
import { Err } from "try-blocks";
import { describe, expect, test } from "vitest";
import { PAGES_OF_FILES, filesIn, readPage } from "../support/pages.js";
import { createProject, run, writeFiles } from "../support/project.js";

const fenced = (page: string, language: string) =>
  [...page.matchAll(new RegExp(`\`\`\`${language}\n([^]*?)\`\`\``, "g"))].map(([, code]) => code!);

function folderFor(name: string, page: string) {
  const compilerOptions = { strict: true, module: "nodenext", skipLibCheck: true, types: [] };
  return createProject(name, {
    ...filesIn(page),
    "package.json": fenced(page, "json")[0]!,
    "tsconfig.json": JSON.stringify({ compilerOptions, exclude: ["test-d", "dist"] }),
  });
}

/** `npx` must find each tool in the checkout, and may download none. */
const inShell = (commands: string, folder: string) =>
  run("sh", ["-ec", `export npm_config_yes=false NO_COLOR=1\n${commands}`], folder);

describe.each(PAGES_OF_FILES)("%s.md", (name) => {
  const page = readPage(name);
  const folder = folderFor(`page-${name}`, page);

  test.each(fenced(page, "sh"))("%s", async (commands) => {
    const { code, stdout, stderr } = await inShell(commands, folder);
    expect(code, stdout + stderr).toBe(0);
  });
});

describe("the testing page", () => {
  const page = readPage("testing");
  const commandsWith = (part: string) => fenced(page, "sh").find((each) => each.includes(part))!;

  test.each([
    ["vitest run\n", 'toEqual(Err("zero"))', "orders.test.ts"],
    ["--noEmit", 'toEqualTypeOf<"not a number" | "zero">();\n\n//', "orders.types.ts"],
    ["--typecheck", '"not a number" | "zero">();\n});', "orders.test-d.ts"],
    ["tsd", 'expectType<"not a number" | "zero">', "test-d/orders.ts"],
  ])("the command with %j fails on a wrong example", async (part, right, file) => {
    const wrong = page.replace(right, right.replace("zero", "none"));
    const { code, stdout, stderr } = await inShell(
      commandsWith(part),
      folderFor("page-wrong", wrong),
    );
    expect([code === 0, stdout + stderr]).toEqual([false, expect.stringContaining(file)]);
  });

  test("its tester tells apart the errors that Jest and Vitest take for the same", async () => {
    const folder = createProject("page-tester", {});
    writeFiles(folder, filesIn(page));
    const { sameErrors } = await import(join(folder, "same-errors.ts"));
    const failure = (tag: string, options?: ErrorOptions) =>
      Err(Object.assign(new Error("same", options), { tag }));

    jestExpect(failure("A")).toEqual(failure("B"));
    expect(failure("A", { cause: 1 })).toEqual(failure("A"));
    jestExpect.addEqualityTesters([sameErrors]);
    expect.addEqualityTesters([sameErrors]);
    jestExpect(failure("A")).not.toEqual(failure("B"));
    expect(failure("A", { cause: 1 })).not.toEqual(failure("A"));
    for (const each of [jestExpect, expect]) each(failure("A")).toEqual(failure("A"));
  });
});
