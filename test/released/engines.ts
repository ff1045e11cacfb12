// Runs the program of error details on the last release and on today's package, in the same folder.
import { installCopy, root, writeProject } from "../support/project.js";
import { detailsProgram } from "../support/stacks.js";
import { buildRelease, releaseFolder } from "./release.js";

/** A frame inside the package has another line in each version. */
const OUR_FRAMES = /(\\n +at [^\\]*node_modules\/try-blocks[^\\"]*)+/g;

/** `run` gives what `main.js` prints, in the project that it is given. */
export async function detailsOnBoth(name: string, run: (folder: string) => Promise<string>) {
  await buildRelease();
  const folder = writeProject(name, { "main.js": detailsProgram });
  const printed = [];
  for (const installed of [releaseFolder, root]) {
    installCopy(folder, "try-blocks", installed);
    printed.push(JSON.parse((await run(folder)).replaceAll(OUR_FRAMES, " (our frames)")));
  }
  const [before, now] = printed;
  return { before, now };
}
