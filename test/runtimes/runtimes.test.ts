// Runs core.ts on every supported runtime, with and without the plugin.
import { join } from "node:path";
import { build } from "esbuild";
import { chromium } from "playwright-core";
import tryBlocks from "try-blocks/unplugin";
import { beforeAll, describe, expect, test } from "vitest";
import { output, root, writeFiles } from "../support/project.js";
import { faultsIn, stacksProgram } from "../support/stacks.js";
import { installChromium, installRuntime } from "./install.js";

const afterSync = ["dispose inner", "dispose outer"];
const afterAsync = ["finally", "dispose held later"];
const expected = {
  values: [
    2,
    "failed: negative",
    [1, 2],
    "failed: negative",
    "failed: undefined",
    "failed: RangeError",
    [3],
    "failed: 1",
    true,
  ],
  log: [afterSync, afterSync, afterAsync, afterAsync, afterAsync].flat(),
};

async function bundle(hasUsing: boolean, isCompiled: boolean, external: string[]) {
  const { outputFiles } = await build({
    entryPoints: [join(root, "test/runtimes/core.ts")],
    bundle: true,
    write: false,
    format: "esm",
    external,
    supported: { using: hasUsing },
    plugins: isCompiled ? [tryBlocks.esbuild()] : [],
  });
  const code = outputFiles[0]!.text;
  expect([code.includes("await using"), code.includes("yield* helper")]).toEqual([
    hasUsing,
    !isCompiled,
  ]);
  return code;
}

describe.each([
  ["node", "20.19.0", false, []],
  ["node", "22", false, []],
  ["node", "24", true, []],
  ["bun", "1", true, []],
  ["deno", "2", true, ["run", "--no-lock"]],
])("%s %s", (name, version, hasUsing, args) => {
  let executable = "";
  beforeAll(async () => {
    executable = await installRuntime(name, version);
  });

  test.each([false, true])("has the core behaviour (compiled: %s)", async (isCompiled) => {
    // The runtime loads the built package itself.
    writeFiles(root, { ".cache/core.mjs": await bundle(hasUsing, isCompiled, ["try-blocks"]) });
    expect(JSON.parse(await output(executable, [...args, ".cache/core.mjs"]))).toEqual(expected);
  });

  test("gives every error a stack", async () => {
    writeFiles(root, { ".cache/stacks.mjs": stacksProgram });
    const printed = await output(executable, [...args, ".cache/stacks.mjs"]);
    // Bun makes tail calls, and does not follow a stack through a promise's callback.
    expect(faultsIn(printed, "stacks.mjs")).toMatchObject(
      name === "bun"
        ? { cases: 12, isEmpty: [], lacksFile: ["chainUnwrap", "chainContext"] }
        : { cases: 12, startsElsewhere: [] },
    );
  });
});

/** The first line that a module prints in Chromium. */
async function printedInChromium(content: string): Promise<string> {
  const browser = await chromium.launch({ executablePath: await installChromium() });
  try {
    const page = await browser.newPage();
    const [message] = await Promise.all([
      page.waitForEvent("console"),
      page.addScriptTag({ content, type: "module" }),
    ]);
    return message.text();
  } finally {
    await browser.close();
  }
}

test.each([false, true])("Chromium has the core behaviour (compiled: %s)", async (isCompiled) => {
  expect(JSON.parse(await printedInChromium(await bundle(true, isCompiled, [])))).toEqual(expected);
});

test("Chromium gives every error a stack", async () => {
  const stdin = { contents: stacksProgram, resolveDir: root };
  const { outputFiles } = await build({ stdin, bundle: true, write: false, format: "esm" });
  const printed = await printedInChromium(outputFiles[0]!.text);
  expect(faultsIn(printed, "")).toMatchObject({ cases: 12, isEmpty: [] });
});
