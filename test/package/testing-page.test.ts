// The test tools can fail as the testing page says. test/docs/files.test.ts shows that its examples pass.
import { join } from "node:path";
import { expect as jestExpect } from "expect";
import { Err } from "try-blocks";
import { describe, expect, test } from "vitest";
import { folderFor, inShell } from "../docs/reader.js";
import { fenced, filesIn, readPage } from "../support/pages.js";
import { createProject } from "../support/project.js";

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
    const folder = createProject("page-tester", filesIn(page));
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
