// Draws the README's picture from the language server's hover, the compiler's error and the lint
// rule's report. `npm run vitest -- type-tests/editor/picture -u` writes it.
import { join } from "node:path";
import { editors } from "../../test/support/editors.js";
import { compile, createProject, root, run } from "../../test/support/project.js";
import { oxlintConfig } from "../../test/tools/lint/linters.js";

const header = `import { type Result, tryBlock } from "try-blocks";
class BadPort extends Error {}
class Unset extends Error {}
declare function toPort(text: string): Result<number, BadPort>;
declare function setting(name: string): Result<string, Unset>;
`;
const right = `const ports = tryBlock(function* () {
  return [yield* toPort("80"), yield* toPort("443")];
});
`;
const wrong = `const port = tryBlock(function* () {
  const text = yield* setting("PORT");
  return yield* toPort(text);
});
`;

const [COLUMNS, CHARACTER, LINE, MARGIN] = [84, 7.8, 19, 16];

const escaped = (text: string) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
const wrapped = (text: string) =>
  text.match(new RegExp(`\\S.{0,${COLUMNS - 1}}(?= |$)`, "g")) ?? [];

/** Lays out rows from the top down. */
class Page {
  readonly parts: string[] = [];
  top = MARGIN;

  /** `textLength` keeps the columns where an underline expects them, in any font. */
  text(lines: string[], colour = "#1f2328") {
    for (const line of lines) {
      this.top += LINE;
      const code = line.trimStart();
      const left = MARGIN + (line.length - code.length) * CHARACTER;
      const length = (code.length * CHARACTER).toFixed(1);
      this.parts.push(
        `<text x="${left}" y="${this.top - 5}" textLength="${length}" fill="${colour}">${escaped(code)}</text>`,
      );
    }
  }

  code(source: string, mark: { offset: number; length: number }, colour: string) {
    const before = source.slice(0, mark.offset).split("\n");
    const [left, y] = [
      MARGIN + before.at(-1)!.length * CHARACTER,
      this.top + before.length * LINE - 1,
    ];
    this.parts.push(
      `<path d="M${left.toFixed(1)} ${y}h${(mark.length * CHARACTER).toFixed(1)}" stroke="${colour}" stroke-width="2" stroke-dasharray="3 2"/>`,
    );
    this.text(source.trimEnd().split("\n"));
  }

  popup(lines: string[], colour: string) {
    this.top += 6;
    const [width, height] = [COLUMNS * CHARACTER + 16, lines.length * LINE + 8];
    this.parts.push(
      `<rect x="8" y="${this.top}" width="${width.toFixed(1)}" height="${height}" rx="4" fill="#f6f8fa" stroke="${colour}"/>`,
    );
    this.top += 4;
    this.text(lines, colour);
    this.top += 4 + MARGIN;
  }
}

export async function drawEditor(): Promise<string> {
  const files = { "app.ts": header + right + wrong, ".oxlintrc.json": oxlintConfig };
  const folder = createProject("picture", files);
  const name = { offset: right.indexOf("ports"), length: "ports".length };
  const editor = await editors["7"](folder, "app.ts");
  const hover = await editor.hover(header.length + name.offset);
  editor.close();
  const [error] = await compile("7", folder);
  const flags = ["--config", ".oxlintrc.json", "--no-ignore", "--format", "json", "app.ts"];
  const { stdout } = await run(join(root, "node_modules/.bin/oxlint"), flags, folder);
  const [{ message, labels }] = JSON.parse(stdout).diagnostics;
  const { offset, length } = labels[0].span;

  const page = new Page();
  page.code(right, name, "#0969da");
  page.popup([hover.code], "#0969da");
  page.code(wrong, { offset: offset - header.length - right.length, length }, "#cf222e");
  page.popup(
    [
      ...wrapped(`tsc: ${error!.message.replace(/^.*? of type '(?=")/, "… ")}`),
      ...wrapped(`lint: ${message}`),
    ],
    "#cf222e",
  );
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${Math.ceil(COLUMNS * CHARACTER) + 2 * MARGIN}" height="${page.top}" font-family="ui-monospace, Menlo, Consolas, monospace" font-size="13">
<rect width="100%" height="100%" fill="#fff"/>
${page.parts.join("\n")}
</svg>
`;
}
