// A stack starts in the user's code, with and without the plugin.
import { expect, test } from "vitest";
import { createProject, output } from "../support/project.js";
import { faultsIn, stacksProgram } from "../support/stacks.js";

const folder = createProject("stacks", { "main.js": stacksProgram });

test.each([[[]], [["--import", "try-blocks/register"]]])("with the flags %j", async (flags) => {
  const printed = await output("node", [...flags, "main.js"], folder);
  expect(faultsIn(printed, "main.js")).toMatchObject({ cases: 12, startsElsewhere: [] });
});
