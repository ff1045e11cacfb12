// Builds dist/ (ES modules) and dist/cjs/ (CommonJS, for Jest and other loaders without require(esm)).
import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";

const RUNTIME = "tools/compiler/runtime";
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
