// Follows a page as its reader would: it saves the page's files in a folder, and runs the page's commands there.
import { fenced, filesIn } from "../support/pages.js";
import { createProject, run } from "../support/project.js";

export function folderFor(name: string, page: string) {
  const compilerOptions = { strict: true, module: "nodenext", skipLibCheck: true, types: [] };
  return createProject(name, {
    ...filesIn(page),
    "package.json": fenced(page, "json")[0]!,
    "tsconfig.json": JSON.stringify({ compilerOptions, exclude: ["test-d", "dist"] }),
  });
}

/** `npx` must find each tool in the checkout, and may download none. */
export const inShell = (commands: string, folder: string) =>
  run("sh", ["-ec", `export npm_config_yes=false NO_COLOR=1\n${commands}`], folder);
