import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import ts from "typescript-5.9";
import { describe, expect, test } from "vitest";
import { PAGES_OF_FILES, examplesIn } from "../../test/support/pages.js";
import {
  compile as compileProject,
  createProject,
  readFiles,
  root,
  versionsAfter54,
} from "../../test/support/project.js";
import { projectWithRefusals } from "../../test/support/refusals.js";
import { compile } from "../../test/tools/compiler/compile.js";

const pages: Record<string, string> = {
  "README.md": readFileSync(join(root, "README.md"), "utf8"),
  ...readFiles(["docs"], /\.md$/),
};
const sources = readFiles(["src"], /\.ts$/);

const index = join(root, "dist/index.d.ts");
const program = ts.createProgram([index], {
  module: ts.ModuleKind.NodeNext,
  types: [],
  noLib: true,
});
const checker = program.getTypeChecker();
const exported = checker.getExportsOfModule(
  checker.getSymbolAtLocation(program.getSourceFile(index)!)!,
);

/** A page's examples share a scope. Each example in a doc comment stands alone. */
const examples = [
  ...Object.entries(pages)
    .filter(([path]) => !PAGES_OF_FILES.some((name) => path === `docs/${name}.md`))
    .map(([path, text]) => [`${path}.ts`, examplesIn(text).join("\n")] as const),
  ...Object.entries(sources).flatMap(([path, text]) =>
    examplesIn(text.replaceAll(/^ *\* ?/gm, "")).map(
      (code, number) => [`${path}.${number}.ts`, code] as const,
    ),
  ),
].map(([path, code]) => {
  const header = code.includes('from "try-blocks";')
    ? ""
    : `import { ${exported.map(({ name }) => name).join(", ")} } from "try-blocks";`;
  return [path, header + code] as const;
});

/** Turns each comment that ends a `const` or `type` statement into an assertion of that type. */
function withAssertions(code: string): string {
  const claims: { start: number; end: number; subject: string }[] = [];
  function visit(node: ts.Node) {
    const [comment] = ts.getTrailingCommentRanges(code, node.end) ?? [];
    if (comment && (ts.isVariableStatement(node) || ts.isTypeAliasDeclaration(node))) {
      const subject = ts.isVariableStatement(node)
        ? `typeof ${node.declarationList.declarations[0]!.name.getText()}`
        : node.name.text;
      claims.push({ start: comment.pos, end: comment.end, subject });
    }
    ts.forEachChild(node, visit);
  }
  visit(ts.createSourceFile("example.ts", code, ts.ScriptTarget.Latest, true));
  const asserted = claims
    .toSorted((left, right) => right.start - left.start)
    .reduce(
      (text, { start, end, subject }) =>
        `${text.slice(0, start)}expectTypeOf<${subject}>().toEqualTypeOf<${text.slice(start + 2, end)}>();${text.slice(end)}`,
      code,
    );
  return `import { expectTypeOf } from "expect-type"; ${asserted}`;
}

describe("the examples in the README, the docs and the doc comments", () => {
  const files = Object.fromEntries(examples.map(([path, code]) => [path, withAssertions(code)]));
  const { check } = projectWithRefusals("docs", files);

  test.each(versionsAfter54)(
    "compile on TypeScript %s, with the types that they claim",
    async (version) => {
      expect(Object.values(files).join().split("toEqualTypeOf").length).toBeGreaterThan(60);
      expect(await check(version)).toEqual({ unmet: [], unexpected: [] });
    },
  );

  test("and those in examples/ have every block compiled by the plugin", () => {
    for (const [path, source] of [
      ...examples,
      ...Object.entries(readFiles(["examples"], /\.ts$/)),
    ]) {
      const { code = source, skipped } = compile(source, `/${path}`);
      const lines = source.split("\n");
      // A wrapper's body is its caller's.
      const inPlace = skipped.filter(({ line }) => !lines[line - 1]!.includes("tryUnion(body)"));
      expect({ path, inPlace, left: code.match(/\((async )?function\*/g) }).toEqual({
        path,
        inPlace: [],
        left: null,
      });
    }
  });
});

test("the README's block needs the line that the README says it needs", async () => {
  const code = examplesIn(pages["README.md"]!)
    .join("\n")
    .replace(/.*Without this line.*/, "");
  const [first] = await compileProject("7", createProject("readme", { "main.ts": code }));
  expect(first?.message).toMatch(/No conversion for this error.*found: NotNumber/);
});

test("the page on errors shows the hovers that an editor shows", () => {
  const hovers = readFileSync(join(root, "type-tests/editor/snapshots/eight-7.txt"), "utf8");
  const rows = pages["docs/converting-errors.md"]!.matchAll(
    /^\| (?:Classes|Variants), .*?`(.+?)`/gm,
  );
  expect([...rows].map(([, type]) => type!.replaceAll("\\", ""))).toEqual(
    hovers.match(/(?<=Result<void, ).*?(?=>$| \| Variant)/gm),
  );
});

test("the plugin page shows the plugin's real output", () => {
  const page = pages["docs/plugin.md"]!;
  const squash = (code = "") => code.replaceAll(/[\s;()]/g, "");
  const { code } = compile(
    `import { tryFn } from "try-blocks"; ${examplesIn(page).at(-1)}`,
    "/example.ts",
  );
  expect(squash(code)).toContain(squash(/```js\n([^]*?)```/.exec(page)![1]));
});

test("every export has a doc comment, every value an example, and the API reference has them all", () => {
  const isDocumented = (alias: ts.Symbol) => {
    const symbol = checker.getAliasedSymbol(alias);
    return (
      symbol.getDocumentationComment(checker).length > 0 &&
      (!(symbol.flags & ts.SymbolFlags.Value) ||
        symbol.getJsDocTags().some(({ name }) => name === "example"))
    );
  };
  expect(exported.filter((symbol) => !isDocumented(symbol)).map(({ name }) => name)).toEqual([]);
  expect(
    exported
      .map(({ name }) => name)
      .filter((name) => !new RegExp(`\`${name}[\`(<]`).test(pages["docs/api.md"]!)),
  ).toEqual([]);
});

test("every compile error has its row", () => {
  const sentences = [...sources["src/refusals/messages.ts"]!.matchAll(/"(.+?)(?:[.:] .*|\.)";/g)];
  const [, , table = ""] = pages["docs/compile-errors.md"]!.split("\n## ");
  const rows = [...table.matchAll(/^\| (\w.*?) +\|/gm)].slice(1);
  const [expected, found] = [sentences, rows].map(
    (matches) => new Set(matches.map((match) => match[1]!.replaceAll("`", ""))),
  );
  expect(expected!.size).toBeGreaterThan(20);
  expect(found).toEqual(expected);
});

test("the page on Rust counts the ports by the labels in their titles", () => {
  const ports = Object.values(readFiles(["test/rust", "type-tests/rust"], /\.ts$/)).join("\n");
  const names = (verdict: string) =>
    [...ports.matchAll(new RegExp(`${verdict}: ([\\w, ]+)`, "g"))].flatMap((match) =>
      match[1]!.split(", "),
    );
  const stated = Object.fromEntries(
    [...pages["docs/rust.md"]!.matchAll(/^\| (.+?) +\| (\d+) +\|/gm)].map((match) => [
      match[1],
      Number(match[2]),
    ]),
  );
  expect(stated).toEqual({
    Agree: names("agrees").length,
    "Differ on purpose": names("differs \\(\\w+\\)").length,
    "Have no meaning in TypeScript": names("no meaning").length,
  });
  expect(
    new Set(names("(?:agrees|\\)|no meaning)").filter((name) => name.includes("_"))).size,
  ).toBe(143);
});

test("every link leads to a file", () => {
  const links = Object.entries(pages).flatMap(([path, text]) =>
    [...text.matchAll(/\]\(([\w./-]+)[#)]/g)].map((match) => join(dirname(path), match[1]!)),
  );
  expect(links.length).toBeGreaterThan(20);
  expect(links.filter((link) => !existsSync(join(root, link)))).toEqual([]);
});

test("every link to a section leads to a heading", () => {
  const anchorsOf = (text = "") =>
    [...text.matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
      heading!
        .toLowerCase()
        .replaceAll(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );
  const broken = Object.entries(pages).flatMap(([path, text]) =>
    [...text.matchAll(/\]\(([\w./-]*)#([\w-]+)\)/g)]
      .filter(
        ([, file, anchor]) =>
          !anchorsOf(pages[file ? join(dirname(path), file) : path]).includes(anchor!),
      )
      .map(([link]) => link),
  );
  expect(broken).toEqual([]);
});
