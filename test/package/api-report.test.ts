// Any change to the public API, or to a type behind it, fails here until its report is accepted.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Extractor, ExtractorConfig } from "@microsoft/api-extractor";
import { expect, test } from "vitest";
import { root } from "../support/project.js";

const entries: Record<string, { types?: string; require?: { types: string } }> = JSON.parse(
  readFileSync(join(root, "package.json"), "utf8"),
).exports;

// The runtime has no declarations, so its report is empty. Code that was compiled by an earlier
// release still calls these.
test("the runtime has every name that compiled code has used", async () => {
  const names = `Exit Success apply bindTo builtInEnding endingOf finish finishAsync isFailure isSettled
    isThenable open openAsync runWith same step stepAsync toKey withEnding wrap`;
  expect(Object.keys(await import("try-blocks/runtime")).toSorted()).toEqual(names.split(/\s+/));
});

test.each(
  Object.entries(entries).flatMap(([path, entry]) => {
    const { types } = entry.require ?? entry;
    // The entry for released declarations is a pattern, and type-tests/released checks it.
    return types && !path.includes("*") ? [[path.slice(2) || "index", types]] : [];
  }),
)("the API of %s is the accepted one", async (name, types) => {
  const folder = join(root, ".cache/api");
  const config = ExtractorConfig.prepare({
    packageJsonFullPath: join(root, "package.json"),
    configObjectFullPath: undefined,
    configObject: {
      projectFolder: root,
      mainEntryPointFilePath: join(root, types),
      newlineKind: "lf",
      compiler: {
        overrideTsconfig: {
          compilerOptions: { module: "nodenext", strict: true, skipLibCheck: true, types: [] },
          files: [types],
        },
      },
      apiReport: {
        enabled: true,
        reportFileName: name,
        reportFolder: folder,
        reportTempFolder: folder,
        includeForgottenExports: true,
      },
    },
  });
  Extractor.invoke(config, {
    localBuild: true,
    messageCallback: (message) => {
      message.handled = true;
    },
  });
  await expect(readFileSync(join(folder, `${name}.api.md`), "utf8")).toMatchFileSnapshot(
    `api/${name}.api.md`,
  );
});
