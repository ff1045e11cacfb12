// Shows a program with what the compiler says of it, and with what it gives when it runs.
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { inspect } from "node:util";
import { API, flattenDiagnosticMessage } from "typescript/sync";

const CONFIG = fileURLToPath(new URL("../from-source.json", import.meta.url));

/** The comments that let a deliberate mistake through this project's own checks. */
const SUPPRESSION = /^\/\/ (@ts-expect-error|oxlint-disable).*\n/gm;
const EXPORTED_NAME = /(?<=^export const )\w+/m;

/** The program's text. Under each statement are its compile errors, and under each export its type and value. */
export async function annotated(program: URL): Promise<string> {
  const path = fileURLToPath(program);
  const text = readFileSync(path, "utf8").replaceAll("\r\n", "\n").replaceAll(SUPPRESSION, "");
  const values: Record<string, unknown> = await import(program.href);

  const api = new API();
  try {
    const project = api
      .createSnapshot({
        openProjects: [CONFIG],
        fileSystem: { kind: "layer", files: { [path]: text } },
      })
      .getConfiguredProject(CONFIG);
    const file = project?.program.getSourceFile(path);
    if (!project || !file) throw new Error(`${CONFIG} does not include ${path}.`);
    const { checker } = project;
    const errors = project.program.getSemanticDiagnostics(path);

    return file.statements
      .map(({ pos, end }) => {
        const statement = text.slice(pos, end);
        const notes = errors
          .filter((error) => pos <= error.pos && error.pos < end)
          .map((error) => `error TS${error.code}: ${flattenDiagnosticMessage(error, "\n")}`);
        const name = EXPORTED_NAME.exec(statement);
        const type = name && checker.getTypeAtPosition(path, pos + name.index);
        if (name && type) {
          notes.push(
            `type:  ${checker.typeToString(type)}`,
            `value: ${inspect(values[name[0]], { breakLength: Infinity })}`,
          );
        }
        return [statement, ...notes].join("\n  => ");
      })
      .join("");
  } finally {
    api.close();
  }
}
