import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { root } from "../test/support/project.js";

/** The code that an application ships for these imports, minified. */
export async function bundleOf(names: string, from: string): Promise<string> {
  const stdin = { contents: `export { ${names} } from "${from}";`, resolveDir: root };
  const { outputFiles } = await build({
    stdin,
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
  });
  return outputFiles.map(({ text }) => text).join("");
}

export async function gzippedBytes(names: string, from: string): Promise<number> {
  return gzipSync(await bundleOf(names, from), { level: 9 }).length;
}
