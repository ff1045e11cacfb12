// The release's own behaviour tests, run on today's package.
import { existsSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import type { JsonTestResults } from "vitest/reporters";
import { root, run, writeFiles } from "../support/project.js";
import { allowed } from "./allowed.js";
import { releaseFolder, upgradedCheckout } from "./release.js";
import { CLEAN, verdictOn } from "./verdict.js";

const PLUGIN = "dist/tools/unplugin.js";

async function failuresIn(folder: string, ...projects: string[]) {
  const report = join(folder, "report.json");
  const { stdout, stderr, code } = await run(
    "node",
    [
      join(root, "node_modules/vitest/vitest.mjs"),
      "run",
      "--config=test/vitest.config.ts",
      "--reporter=json",
      `--outputFile=${report}`,
      ...projects.map((name) => `--project=${name}`),
    ],
    folder,
  );
  if (!existsSync(report)) throw new Error(`The release's tests did not run:\n${stdout}${stderr}`);
  const { testResults, numTotalTests }: JsonTestResults = JSON.parse(readFileSync(report, "utf8"));
  expect(numTotalTests).toBeGreaterThan(300);

  const failures = testResults.flatMap(({ name, message, assertionResults }) => {
    const file = relative(folder, name).replaceAll("\\", "/");
    const failed = assertionResults
      .filter(({ status }) => status === "failed")
      .map(({ fullName, failureMessages }) => ({
        test: `${file}: ${fullName}`,
        message: String(failureMessages).replaceAll(/\n\s+at .*/g, ""),
      }));
    // A file has a message of its own if it could not be loaded.
    return message ? [{ test: file, message }, ...failed] : failed;
  });
  // An unhandled rejection fails the run, and no test.
  if (code !== 0 && failures.length === 0) throw new Error(`The run failed:\n${stdout}${stderr}`);
  return failures;
}

test("the release's tests pass: as they are, and compiled by today's plugin and by its own", async () => {
  const folder = upgradedCheckout("released-behaviour");
  const failures = await failuresIn(folder, "test:generators", "test:compiled");

  // A library that was published compiled calls the runtime of whichever version is installed.
  const releasedPlugin = JSON.stringify(pathToFileURL(join(releaseFolder, PLUGIN)));
  const compiledEarlier = upgradedCheckout("released-compiled");
  writeFiles(compiledEarlier, { [PLUGIN]: `export { default } from ${releasedPlugin};` });
  failures.push(...(await failuresIn(compiledEarlier, "test:compiled")));

  const verdict = await verdictOn(
    failures,
    allowed.filter((entry) => "test" in entry),
    (entry, failure) => entry.test === failure.test && failure.message.includes(entry.failsWith),
  );
  expect(verdict).toEqual(CLEAN);
});
