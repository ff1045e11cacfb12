// `@ts-expect-error` accepts any error. Here its text is the reason: the next line must have exactly
// one error, and that error must contain the text.
import { compile, createProject } from "./project.js";

export function projectWithRefusals(
  name: string,
  sources: Record<string, string>,
  options?: object,
) {
  const entries = Object.entries(sources);
  const refusals = entries.flatMap(([file, text]) =>
    text.split("\n").flatMap((line, index) => {
      const reason = /\/\/ @ts-expect-error ?(.*)/.exec(line)?.[1];
      return reason === undefined ? [] : [{ file, line: index + 2, reason }];
    }),
  );
  const files = entries.map(([file, text]) => [
    file,
    text.replaceAll("@ts-expect-error", "refused:"),
  ]);
  const folder = createProject(name, Object.fromEntries(files), options);

  /** The refusals that did not happen, and the errors that nothing expects. */
  async function check(version: string) {
    const unexpected = await compile(version, folder);
    const unmet = refusals.filter(({ file, line, reason }) => {
      const index = unexpected.findIndex(
        (found) => found.file === file && found.line === line && found.message.includes(reason),
      );
      if (index >= 0) unexpected.splice(index, 1);
      return index < 0;
    });
    return { unmet, unexpected };
  }
  return { folder, refusals, check };
}
