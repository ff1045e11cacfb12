// Metro compiles dependencies too, with a preset that knows less syntax than the engines do.
import { join } from "node:path";
import { transformSync } from "@babel/core";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import { createProject, output, readFiles, root, writeFiles } from "../support/project.js";

function asMetroDoes(code: string, filename: string): string {
  const presets = [["@react-native/babel-preset", { enableBabelRuntime: false }]];
  return transformSync(code, { filename, presets, cwd: root, configFile: false })!.code!;
}

const application = `
  import * as lib from "try-blocks";
  import "try-blocks/runtime";
  const { AsyncResult, Err, Ok, PlainFormError, SchemaError } = lib;
  const Shop = lib.errorEnum("Shop", { Range: { from: RangeError } });
  const converted = lib.tryBlockAs(Shop)(function* () { yield* Err(new RangeError("far")); });
  const later = lib.tryBlock(async function* () {
    return yield* lib.labelled("row", async function* (row) {
      return yield* row(Ok(yield* AsyncResult.ok(1).map((n) => n + 1)));
    });
  });
  later.then((nested) => console.log(JSON.stringify([
    nested.unwrap().unwrap(),
    Err("no").map(String).unwrapOr("fallback"),
    converted.error instanceof Shop.Range,
    lib.resultFromPlain(lib.toPlain(converted)).unwrap().error.tag,
    lib.resultFromPlain("text").error instanceof PlainFormError,
    new SchemaError([]) instanceof SchemaError,
  ])));`;

test.each([
  ["ES modules", /^dist\/(?!cjs\/)/, "dist"],
  ["CommonJS files", /^dist\/cjs\//, "dist/cjs"],
])("React Native's preset compiles the %s, and they run", async (_name, build, entry) => {
  const folder = createProject("react-native", {});
  const isLibrary = (path: string) => !/tools\/(?!compiler\/(runtime|replay)\.)/.test(path);
  const sources = Object.entries(readFiles(["dist"], /\.js$/)).filter(
    ([path]) => build.test(path) && isLibrary(path),
  );
  const compiled = [...sources, ["main.js", application] as const].map(([path, code]) => [
    path,
    asMetroDoes(code, path),
  ]);
  writeFiles(folder, { ...Object.fromEntries(compiled), "package.json": "{}" });
  buildSync({
    absWorkingDir: folder,
    entryPoints: ["main.js"],
    outfile: "bundle.js",
    bundle: true,
    alias: {
      "try-blocks": join(folder, entry, "index.js"),
      "try-blocks/runtime": join(folder, entry, "tools/compiler/runtime.js"),
    },
  });
  expect(JSON.parse(await output("node", ["bundle.js"], folder))).toEqual([
    2,
    "fallback",
    true,
    "Range",
    true,
    true,
  ]);
});
