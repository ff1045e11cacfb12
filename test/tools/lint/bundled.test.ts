import { readFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { expect, test } from "vitest";
import { createProject, output, root } from "../../support/project.js";

const { version } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));

test.each([
  ["esm", "config/dist/index.mjs"],
  ["cjs", "config/dist/index.cjs"],
] as const)(
  "the plugin loads from a bundle (%s), and has the package's version",
  async (format, file) => {
    const folder = createProject(`lint-bundled-${format}`, {
      "main.js": 'import plugin from "try-blocks/lint"; console.log(plugin.meta.version);',
    });
    await build({
      absWorkingDir: folder,
      entryPoints: ["main.js"],
      outfile: `shared/${file}`,
      bundle: true,
      platform: "node",
      format,
      logLevel: "silent",
    });
    expect(await output("node", [`shared/${file}`], folder)).toBe(`${version}\n`);
  },
);
