// The `input => output` examples in the comments of src/. Each is compiled in its own module, where private names are in scope.
import { expect, test } from "vitest";
import { compile, createProject, readFiles, versions } from "../test/support/project.js";

const sources = readFiles(["src"], /^src\/(?!tools).*\.ts$/);
const EXAMPLE = /^(?:\/\*\*| \*) `(\w+<[^`]*?) => ([^`]+)`/gm;
const examplesOf = (text: string) =>
  [...text.matchAll(EXAMPLE)].map((match) =>
    match.slice(1).map((side) => side.replace(/\n \*/, "")),
  );

const vocabulary = `import type * as Public from "./src/index.js";
  import type { Annotated } from "./src/blocks/types/annotated.js";
  import type * as Rules from "./src/blocks/types/rules.js";
  declare global {
    type Gate = object;
    class Io extends Error { readonly kind: "io" }
    class Timeout extends Io { readonly seconds: number }
    class Parse extends Error { readonly kind: "parse" }
    class TwinA extends Error {}
    class TwinB extends Error {}
    type Raises<E> = E extends unknown ? Public.Yields<Public.Err<E>> : never;
    type Stating<Target> = Annotated<Target, never, false, never>["stated"];
    type Result<T, E> = Public.Result<T, E>;
    type Option<T> = Public.Option<T>;
    type ResultFamily = Public.ResultFamily;
    type OptionFamily = Public.OptionFamily;
    type Inferred = Rules.Inferred;
    type Unioned = Rules.Unioned;
  }`;

test.each(versions)("each example holds on TypeScript %s", async (version) => {
  const files = Object.entries(sources).map(([path, text]) => {
    const assertions = examplesOf(text).map(
      ([input, output]) => `expectTypeOf<${input}>().toEqualTypeOf<${output}>();`,
    );
    return [path, `${text}import { expectTypeOf } from "expect-type";\n${assertions.join("\n")}`];
  });
  const project = Object.fromEntries([...files, ["vocabulary.ts", vocabulary]]);
  const errors = await compile(version, createProject("examples-in-source", project));
  const lineOf = ({ file = "", line = 0 }) => project[file]?.split("\n")[line - 1];
  expect(errors.map((error) => `${lineOf(error)} ${error.message}`)).toEqual([]);
});

test("each judge and each rule of covers.ts has an example", () => {
  const lacking = Object.entries(sources).flatMap(([path, text]) => {
    const shown = examplesOf(text).map(([input]) => /\w+/.exec(input!)![0]);
    const needed = path.endsWith("/covers.ts") ? /(?<=type )\w+(?=<)/g : /(?<=type )Judge\w*(?=<)/g;
    return (text.match(needed) ?? []).filter((name) => !shown.includes(name));
  });
  expect(lacking).toEqual([]);
  expect(Object.values(sources).flatMap(examplesOf).length).toBeGreaterThan(30);
});
