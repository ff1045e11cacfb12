// npm start [-- folder]
import { resolve } from "node:path";
import { lockedVersions } from "./locked-versions.js";

// npm runs a script in the package's folder, and leaves the caller's in INIT_CWD.
const [given] = process.argv.slice(2);
const folder = given === undefined ? "." : resolve(process.env["INIT_CWD"] ?? ".", given);
const versions = await lockedVersions(folder);

if (versions.ok) {
  console.log(versions.value.join("\n") || "No direct dependencies.");
} else {
  // A JSON error quotes the file, line breaks and all.
  console.error(versions.error.message.replaceAll(/[\s\p{Cc}]+/gu, " "));
  process.exitCode = 1;
}
