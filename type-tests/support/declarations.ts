import { readFileSync } from "node:fs";
import { join } from "node:path";
import { compile, createProject, type versions } from "../../test/support/project.js";

/** The errors of a library, or else of an application that sees only the library's declarations. */
export async function acrossDeclarations(
  name: string,
  version: (typeof versions)[number],
  library: string,
  application: string,
  applicationOptions: object = {},
) {
  const emitting = { noEmit: false, declaration: true, emitDeclarationOnly: true };
  const folder = createProject(`${name}-library`, { "library.ts": library }, emitting);
  const errors = await compile(version, folder);
  if (errors.length > 0) return errors;
  const declarations = readFileSync(join(folder, "library.d.ts"), "utf8");
  const files = { "library.d.ts": declarations, "main.ts": application };
  return compile(version, createProject(`${name}-application`, files, applicationOptions));
}
