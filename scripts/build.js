// Builds dist/ (ES modules) and dist/cjs/ (CommonJS, for Jest and other loaders without require(esm)).
import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { buildSync } from "esbuild";

const RUNTIME = "tools/compiler/runtime";
const BUNDLED = "dist/tools/migrate/bundled";
/** What get-tsconfig has inlined without a notice, each with its holder. All are under its own MIT terms. */
const INLINED = {
  "jsonc-parser": "Microsoft",
  slash: "Sindre Sorhus <sindresorhus@gmail.com> (https://sindresorhus.com)",
  "is-fs-case-sensitive": "Hiroki Osame <hiroki.osame@gmail.com>",
};
const TOOLS = ["lint", "loader", "register", "unplugin"];

rmSync("dist", { recursive: true, force: true });
const { status } = spawnSync("tsc && tsc -p scripts/tsconfig.cjs.json", {
  shell: true,
  stdio: "inherit",
});
if (status !== 0) process.exit(1);
writeFileSync("dist/cjs/package.json", '{ "type": "commonjs", "sideEffects": false }\n');

// The library has one set of declarations. With two, its marker classes would be two types, and a
// Result from a CommonJS file would not work in an ES module's block.
for (const path of readdirSync("dist", { recursive: true, encoding: "utf8" })) {
  if (path.includes(".d.ts") && !/^(cjs|tools)/.test(path)) rmSync(`dist/${path}`);
}
writeFileSync("dist/index.d.ts", 'export * from "./cjs/index.js";\n');

// Only compiled code calls the runtime, and that is not type-checked. Without declarations, an
// editor does not offer its functions for auto-import.
for (const folder of ["dist", "dist/cjs"]) {
  writeFileSync(`${folder}/${RUNTIME}.d.ts`, "export {};\n");
  rmSync(`${folder}/${RUNTIME}.d.ts.map`);
}

// `migrate` carries its resolver, so that users need install nothing more for it.
const { metafile } = buildSync({
  entryPoints: [`${BUNDLED}.js`],
  outfile: `${BUNDLED}.js`,
  allowOverwrite: true,
  bundle: true,
  minify: true,
  metafile: true,
  platform: "node",
  format: "esm",
  banner: {
    js: `// The licences of this code are in bundled.LICENSE.txt.
import { createRequire as requireFrom } from "node:module";
const require = requireFrom(import.meta.url);`,
  },
});
const bundledPackages = new Set(
  Object.keys(metafile.inputs).flatMap(
    (path) => /.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? [],
  ),
);
const licences = [...bundledPackages].map((folder) => {
  const { name, version } = JSON.parse(readFileSync(`${folder}/package.json`, "utf8"));
  const licence = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file));
  if (!licence) throw new Error(`${name} is bundled, and has no licence file to ship.`);
  return `${name} ${version}\n\n${readFileSync(`${folder}/${licence}`, "utf8")}`;
});
const terms = readFileSync("node_modules/get-tsconfig/LICENSE", "utf8");
for (const [name, holder] of Object.entries(INLINED))
  licences.push(
    `${name}, in get-tsconfig\n\n${terms.replace(/(?<=^Copyright \(c\) ).*/m, holder)}`,
  );
writeFileSync(`${BUNDLED}.LICENSE.txt`, licences.join("\n\n"));
for (const extension of [".js.map", ".d.ts", ".d.ts.map"]) rmSync(BUNDLED + extension);

// The tools run in Node, where `require` loads an ES module. It gives the tool itself, which is
// also its own `default`: ESLint refuses two objects as one plugin.
mkdirSync("dist/cjs/tools", { recursive: true });
for (const tool of TOOLS) {
  const declarations = readFileSync(`dist/tools/${tool}.d.ts`, "utf8")
    .replaceAll('from "./', 'from "../../tools/')
    .replaceAll(/^((?:im|ex)port type .* from ".*");/gm, '$1 with { "resolution-mode": "import" };')
    .replace(/\/\/# sourceMappingURL.*/, "");
  const members =
    tool === "lint" ? "export declare const configs: typeof tryBlocks.configs;\n" : "";
  writeFileSync(`dist/cjs/tools/${tool}.d.ts`, declarations + members);
  writeFileSync(
    `dist/cjs/tools/${tool}.js`,
    `let tool;
try {
  tool = require("../../tools/${tool}.js").default;
} catch (cause) {
  if (cause?.code !== "ERR_REQUIRE_ESM") throw cause;
  throw new Error(
    "try-blocks/${tool} needs a Node that can require an ES module: 20.19, or 22.12 and later. This is " + process.version + ".",
    { cause },
  );
}
module.exports = tool ?? {};
Object.defineProperty(module.exports, "__esModule", { value: true });
Object.defineProperty(module.exports, "default", { value: tool });
`,
  );
}
