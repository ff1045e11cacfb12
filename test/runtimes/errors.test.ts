// The errors that the library makes are what the last release's were, on each engine.
import { join } from "node:path";
import { chromium } from "playwright-core";
import { expect, test } from "vitest";
import { detailsOnBoth } from "../released/engines.js";
import { createProject, output } from "../support/project.js";
import { installChromium, installRuntime } from "./install.js";

test.each([
  ["node", "24", []],
  ["bun", "1", []],
  ["deno", "2", ["run", "--no-lock", "--node-modules-dir=manual"]],
])("on %s %s", async (name, version, args) => {
  const executable = await installRuntime(name, version);
  const run = (folder: string) => output(executable, [...args, "main.js"], folder);
  const { before, now } = await detailsOnBoth("engine-details", run);
  expect(before.variant.stack).toContain("main.js");
  expect(now).toEqual(before);
});

test("on Bun, the package loads under a prepareStackTrace that expects an error", async () => {
  const folder = createProject("stack-hook", {
    "main.js": `Error.prepareStackTrace = (error) => error.message.trim();
console.log(String((await import("try-blocks")).Ok(1).unwrap()));`,
  });
  expect(await output(await installRuntime("bun", "1"), ["main.js"], folder)).toBe("1\n");
});

const PAGE = `<script type="importmap">{ "imports": { "try-blocks": "/node_modules/try-blocks/dist/index.js" } }</script>
<script type="module" src="/main.js"></script>`;

/** The files are served unbundled, so that each frame names its own. No request leaves the browser. */
async function printedInChromium(folder: string): Promise<string> {
  const browser = await chromium.launch({ executablePath: await installChromium() });
  try {
    const page = await browser.newPage();
    await page.route("**", (route) => {
      const { pathname } = new URL(route.request().url());
      return route.fulfill(
        pathname === "/"
          ? { body: PAGE, contentType: "text/html" }
          : { path: join(folder, pathname) },
      );
    });
    const [message] = await Promise.all([
      page.waitForEvent("console"),
      page.goto("http://localhost/"),
    ]);
    return message.text();
  } finally {
    await browser.close();
  }
}

test("on Chromium", async () => {
  const { before, now } = await detailsOnBoth("engine-details", printedInChromium);
  expect(before.variant.stack).toContain("main.js");
  expect(now).toEqual(before);
});
