// The command's work grows no faster than a project does. Work is counted in calls, as V8 reports them.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { run } from "../../support/project.js";
import { cli, linkedProject, read } from "./command.js";

interface Coverage {
  result: { url: string; functions: { ranges: { count: number }[] }[] }[];
}

async function workOn(files: Record<string, string>) {
  const folder = linkedProject("migrate-growth", files);
  const command = ["NODE_V8_COVERAGE=counts", "node", cli, "migrate", "--dry-run", "."];
  const { stdout } = await run("env", command, folder);
  const [report] = readdirSync(join(folder, "counts"));
  const { result }: Coverage = JSON.parse(read(folder, `counts/${report}`));
  const calls = result
    .filter(({ url }) => /\/tools\/migrate\/(?!bundled)/.test(url))
    .flatMap(({ functions }) => functions.map(({ ranges }) => ranges[0]!.count));
  return { stdout, calls: calls.reduce((sum, count) => sum + count) };
}

const times = <Item>(count: number, make: (index: number) => Item) =>
  Array.from({ length: count }, (_, index) => make(index));

const barrel = 'export { ok } from "neverthrow";\n';

/** An index that re-exports `size` files. */
const indexed = (size: number, text: (index: number) => string) => ({
  "index.ts": times(size, (n) => `export * from "./m${n}.js";\n`).join(""),
  ...Object.fromEntries(times(size, (n) => [`m${n}.ts`, text(n)])),
});

test.each<[string, (size: number) => Record<string, string>, RegExp]>([
  [
    "a bundle beside a barrel, which gets one note",
    (size) => ({
      "result.ts": barrel,
      "bundle.js": times(size, (n) => `define(${n}, (require) => require("./p${n}"));\n`).join(""),
    }),
    /^bundle.js:1: Not rewritten.*\nresult.ts:1: .*\n.* 2 sites left/,
  ],
  [
    "an index of files, one of whose exports is left",
    (size) =>
      indexed(size, (n) =>
        n === 0
          ? 'import { safeTry } from "neverthrow";\nexport const left = safeTry(body);\n'
          : `import { ok } from "neverthrow";\nimport { v1 as first } from "./index.js";\nexport const v${n} = () => ok(first);\n`,
      ),
    / 1 site left/,
  ],
  [
    "an index of files, each of whose exports is left",
    (size) =>
      indexed(
        size,
        (n) =>
          `import { safeTry } from "neverthrow";\nimport { v0 as first } from "./index.js";\nexport const v${n} = safeTry(first);\n`,
      ),
    /Would rewrite 0 sites/,
  ],
  ["an index of barrels", (size) => indexed(size, () => barrel), / 300 sites left/],
])("with %s", async (_what, projectOf, report) => {
  const small = await workOn(projectOf(30));
  const large = await workOn(projectOf(300));
  expect(large.calls / small.calls).toBeLessThan(11);
  expect(large.stdout).toMatch(report);
});
