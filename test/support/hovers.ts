// Real hover text, from TypeScript 7's language server and from 5.9's language service.
import { spawn } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import ts from "typescript-5.9";
import {
  StreamMessageReader,
  StreamMessageWriter,
  createMessageConnection,
} from "vscode-jsonrpc/node";
import { tscPath } from "./project.js";

export interface Spot {
  file: string;
  offset: number;
}

const oneLine = (text: string): string => text.replaceAll(/\s+/g, " ").trim();

export function hoversOn59(folder: string, spots: Spot[]): string[] {
  const { config } = ts.readConfigFile(join(folder, "tsconfig.json"), (path) =>
    ts.sys.readFile(path),
  );
  const { options, fileNames } = ts.parseJsonConfigFileContent(config, ts.sys, folder);
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCompilationSettings: () => options,
    getScriptFileNames: () => fileNames,
    getScriptVersion: () => "1",
    getScriptSnapshot: (path) => ts.ScriptSnapshot.fromString(ts.sys.readFile(path) ?? ""),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
  });
  return spots.map(({ file, offset }) =>
    oneLine(
      ts.displayPartsToString(
        service.getQuickInfoAtPosition(join(folder, file), offset)?.displayParts,
      ),
    ),
  );
}

export async function hoversOn7(folder: string, spots: Spot[]): Promise<string[]> {
  const server = spawn("node", [tscPath("7"), "--lsp", "--stdio"], {
    cwd: folder,
    stdio: ["pipe", "pipe", "ignore"],
  });
  const connection = createMessageConnection(
    new StreamMessageReader(server.stdout),
    new StreamMessageWriter(server.stdin),
  );
  connection.onRequest((method) => (method === "workspace/configuration" ? [{}] : null));
  connection.listen();
  try {
    await connection.sendRequest("initialize", {
      processId: process.pid,
      rootUri: pathToFileURL(folder).href,
      capabilities: {},
    });
    await connection.sendNotification("initialized", {});
    const hovers: string[] = [];
    const opened = new Set<string>();
    for (const { file, offset } of spots) {
      const uri = pathToFileURL(join(folder, file)).href;
      const text = readFileSync(join(folder, file), "utf8");
      if (!opened.has(uri))
        await connection.sendNotification("textDocument/didOpen", {
          textDocument: { uri, languageId: "typescript", version: 1, text },
        });
      opened.add(uri);
      const lines = text.slice(0, offset).split("\n");
      const position = { line: lines.length - 1, character: lines.at(-1)?.length };
      const hover = await connection.sendRequest<{ contents: { value: string } } | null>(
        "textDocument/hover",
        { textDocument: { uri }, position },
      );
      hovers.push(oneLine(hover?.contents.value ?? ""));
    }
    return hovers;
  } finally {
    connection.dispose();
    server.stdin.end();
    server.kill();
  }
}
