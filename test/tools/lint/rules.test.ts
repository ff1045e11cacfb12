// The rules under oxlint and TypeScript 7. test/package runs the same cases through every linter.
import { join } from "node:path";
import { expect, test } from "vitest";
import { codeOf } from "../../support/pages.js";
import { createProject, root } from "../../support/project.js";
import { caseFiles, oxlint, oxlintConfig, wanted } from "./linters.js";

test("each case gets its one report, of one sentence, and the others get none", async () => {
  const folder = createProject("lint", { ...caseFiles, ".oxlintrc.json": oxlintConfig });
  const reports = await oxlint(join(root, "node_modules/.bin/oxlint"), folder, "cases.ts");
  expect(wanted.length).toBeGreaterThan(50);
  expect(reports).toEqual(
    wanted.map(({ line, rule, part }) => ({
      file: "cases.ts",
      line,
      rule,
      message: expect.stringContaining(part),
    })),
  );
  expect(
    reports.filter(({ message }) => !/^[^:]+: .+\.$/.test(message) || /\. [A-Z]/.test(message)),
  ).toEqual([]);
});

test("the manual's examples are reported where it says that they are wrong", async () => {
  const code = codeOf("lint").replaceAll("@ts-expect-error", "Refused:");
  const folder = createProject("lint-page", { "page.ts": code, ".oxlintrc.json": oxlintConfig });
  const reports = await oxlint(join(root, "node_modules/.bin/oxlint"), folder, "page.ts");
  const lines = code.split("\n");
  expect(reports.length).toBeGreaterThan(5);
  // A comment on a line of its own is about the line above, which opens a clause.
  expect(reports.map(({ line }) => lines[line - 1])).toEqual(
    lines.flatMap((line, index) =>
      line.includes("// Wrong") ? lines[/^ *\/\//.test(line) ? index - 1 : index] : [],
    ),
  );
});
