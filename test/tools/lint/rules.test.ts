// The rules under oxlint and TypeScript 7. test/package runs the same cases through every linter.
import { join } from "node:path";
import { expect, test } from "vitest";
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
