// Runs the real linters on a project, and gives their reports in one form.
import { spawn } from "node:child_process";
import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { pathToFileURL } from "node:url";
import tryBlocks from "try-blocks/lint";
import {
  StreamMessageReader,
  StreamMessageWriter,
  createMessageConnection,
} from "vscode-jsonrpc/node";
import { root, run } from "../../support/project.js";

export interface Report {
  file: string;
  line: number;
  rule: string;
  message: string;
}

const read = (path: string) => readFileSync(join(root, path), "utf8");
export const cases = read("test/tools/lint/cases.txt");
export const caseFiles = {
  "cases.ts": cases,
  "fixtures.ts": read("type-tests/support/fixtures.ts"),
  "warned.ts": read("examples/warned.ts"),
};

/** What the comments in the cases ask for. */
export const wanted = cases.split("\n").flatMap((text, index) => {
  const [, rule, part] = /; \/\/ ([a-z-]+): (.*)/.exec(text) ?? [];
  return rule && part ? [{ line: index + 1, rule, part }] : [];
});

export const oxlintConfig = JSON.stringify({
  jsPlugins: ["try-blocks/lint"],
  categories: { correctness: "off" },
  rules: tryBlocks.configs.recommended.rules,
});

export const eslintConfig = (parserOptions: object) => `
  import tryBlocks from "try-blocks/lint";
  import { parser } from "typescript-eslint";
  export default [{ files: ["**/*.ts"], languageOptions: { parser, parserOptions: ${JSON.stringify(parserOptions)} }, ...tryBlocks.configs.recommended }];`;

const inOrder = (reports: Report[]) =>
  reports.toSorted((left, right) => left.file.localeCompare(right.file) || left.line - right.line);

export async function oxlint(
  command: string,
  folder: string,
  ...paths: string[]
): Promise<Report[]> {
  const { stdout, stderr } = await run(
    command,
    ["--config", ".oxlintrc.json", "--no-ignore", "--format", "json", ...paths],
    folder,
  );
  if (!stdout.startsWith("{")) throw new Error(stdout + stderr);
  return inOrder(
    JSON.parse(stdout).diagnostics.map(({ filename = "", labels, code = "", message }: any) => ({
      file: basename(filename),
      line: labels?.[0]?.span.line,
      rule: /\((.*)\)/.exec(code)?.[1],
      message,
    })),
  );
}

/** ESLint's own messages, with their suggestions. */
export async function eslintMessages(folder: string, ...paths: string[]): Promise<any[]> {
  const { stdout, stderr } = await run(
    join(folder, "node_modules/.bin/eslint"),
    ["--format", "json", ...paths],
    folder,
  );
  if (!stdout.startsWith("[")) throw new Error(stdout + stderr);
  return JSON.parse(stdout).flatMap(({ filePath, messages }: any) =>
    messages.map((message: object) => ({ ...message, file: basename(filePath) })),
  );
}

export async function eslint(folder: string, ...paths: string[]): Promise<Report[]> {
  return inOrder(
    (await eslintMessages(folder, ...paths)).map(({ file, line, ruleId, message }) => ({
      file,
      line,
      rule: ruleId?.replace("try-blocks/", ""),
      message,
    })),
  );
}

/** An editor's session with `oxlint --lsp`. `lint` shows it a text, saved or not, and gives the messages. */
export async function startEditor(command: string, folder: string) {
  const server = spawn(command, ["--lsp"], { cwd: folder, stdio: ["pipe", "pipe", "ignore"] });
  const connection = createMessageConnection(
    new StreamMessageReader(server.stdout),
    new StreamMessageWriter(server.stdin),
  );
  let onDiagnostics = (_found: { uri: string; diagnostics: { message: string }[] }) => {};
  connection.onRequest((method) => (method === "workspace/configuration" ? [{}] : null));
  connection.onNotification("textDocument/publishDiagnostics", (found) => onDiagnostics(found));
  connection.listen();
  const rootUri = pathToFileURL(folder).href;
  await connection.sendRequest("initialize", {
    processId: process.pid,
    rootUri,
    workspaceFolders: [{ uri: rootUri, name: "app" }],
    capabilities: {},
  });
  await connection.sendNotification("initialized", {});

  const versions = new Map<string, number>();
  async function lint(file: string, text: string): Promise<string[]> {
    const uri = pathToFileURL(join(folder, file)).href;
    const version = (versions.get(uri) ?? 0) + 1;
    versions.set(uri, version);
    const messages = new Promise<string[]>((resolve) => {
      onDiagnostics = (found) =>
        found.uri === uri && resolve(found.diagnostics.map(({ message }) => message));
    });
    await (version === 1
      ? connection.sendNotification("textDocument/didOpen", {
          textDocument: { uri, languageId: "typescript", version, text },
        })
      : connection.sendNotification("textDocument/didChange", {
          textDocument: { uri, version },
          contentChanges: [{ text }],
        }));
    return messages;
  }
  return {
    lint,
    /** Closes a file without saving it. */
    close(file: string) {
      const uri = pathToFileURL(join(folder, file)).href;
      versions.delete(uri);
      return connection.sendNotification("textDocument/didClose", { textDocument: { uri } });
    },
    pid: server.pid,
    stop: () => {
      connection.dispose();
      server.kill();
    },
  };
}
