// What an editor shows, from TypeScript 7's language server and from 5.9's language service.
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
import { tscPath, versions } from "./project.js";

export interface Editor {
  /** The code of the hover on one line, and its documentation. */
  hover(offset: number): Promise<{ code: string; docs: string }>;
  signatureHelp(offset: number): Promise<string>;
  /** The lines, counted from 1, that go-to-definition reaches and that a rename edits in this file. */
  navigate(offset: number): Promise<{ definitions: number[]; renamed: number[] }>;
  /** The names that completion offers to import from this package, each with its entry. */
  autoImports(offset: number): Promise<string[]>;
  close(): void;
}

const oneLine = (text: string): string => text.replaceAll(/\s+/g, " ").trim();

const ours = (entries: [from: string | undefined, name: string][]): string[] =>
  entries
    .flatMap(([from, name]) => (from?.includes("try-blocks") ? `${from}: ${name}` : []))
    .toSorted();

async function open59(folder: string, file: string): Promise<Editor> {
  // Only the server's own project service looks into a dependency's other entry points.
  const ignore = (): void => {};
  const watch = (): ts.FileWatcher => ({ close: ignore });
  const service = new ts.server.ProjectService({
    host: {
      ...ts.sys,
      watchFile: watch,
      watchDirectory: watch,
      setTimeout: ignore,
      clearTimeout: ignore,
      setImmediate: ignore,
      clearImmediate: ignore,
    },
    logger: {
      close: ignore,
      hasLevel: () => false,
      loggingEnabled: () => false,
      perftrc: ignore,
      info: ignore,
      startGroup: ignore,
      endGroup: ignore,
      msg: ignore,
      getLogFileName: () => undefined,
    },
    cancellationToken: ts.server.nullCancellationToken,
    useSingleInferredProject: false,
    useInferredProjectPerProjectRoot: false,
    session: undefined,
  });
  const path = join(folder, file);
  service.openClientFile(path);
  const language = service
    .getDefaultProjectForFile(ts.server.toNormalizedPath(path), true)!
    .getLanguageService();
  const textOf = (parts?: ts.SymbolDisplayPart[]): string =>
    oneLine(ts.displayPartsToString(parts));
  return {
    async hover(offset) {
      const info = language.getQuickInfoAtPosition(path, offset);
      return { code: textOf(info?.displayParts), docs: textOf(info?.documentation) };
    },
    async signatureHelp(offset) {
      const { items, selectedItemIndex } = language.getSignatureHelpItems(path, offset, {})!;
      const { prefixDisplayParts, parameters, suffixDisplayParts } = items[selectedItemIndex]!;
      const list = parameters.map(({ displayParts }) => textOf(displayParts)).join(", ");
      return textOf(prefixDisplayParts) + list + textOf(suffixDisplayParts);
    },
    async navigate(offset) {
      const file = language.getProgram()!.getSourceFile(path)!;
      const linesOf = (spans: readonly ts.DocumentSpan[] = []) =>
        spans
          .filter(({ fileName }) => fileName === path)
          .map(({ textSpan }) => file.getLineAndCharacterOfPosition(textSpan.start).line + 1);
      const canRename = language.getRenameInfo(path, offset, {}).canRename;
      return {
        definitions: linesOf(language.getDefinitionAtPosition(path, offset)),
        renamed: canRename
          ? linesOf(language.findRenameLocations(path, offset, false, false, {}))
          : [],
      };
    },
    async autoImports(offset) {
      const preferences = {
        includeCompletionsForModuleExports: true,
        allowIncompleteCompletions: true,
      };
      const { entries } = language.getCompletionsAtPosition(path, offset, preferences)!;
      return ours(entries.map(({ source, name }) => [source, name]));
    },
    close: () => service.closeClientFile(path),
  };
}

async function open7(folder: string, file: string): Promise<Editor> {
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
  await connection.sendRequest("initialize", {
    processId: process.pid,
    rootUri: pathToFileURL(folder).href,
    capabilities: { textDocument: { hover: { contentFormat: ["markdown"] } } },
  });
  await connection.sendNotification("initialized", {});
  const uri = pathToFileURL(join(folder, file)).href;
  const text = readFileSync(join(folder, file), "utf8");
  await connection.sendNotification("textDocument/didOpen", {
    textDocument: { uri, languageId: "typescript", version: 1, text },
  });

  function ask<Answer>(method: string, offset: number, more?: object): Promise<Answer> {
    const lines = text.slice(0, offset).split("\n");
    const position = { line: lines.length - 1, character: lines.at(-1)?.length };
    return connection.sendRequest(`textDocument/${method}`, {
      textDocument: { uri },
      position,
      ...more,
    });
  }
  return {
    async hover(offset) {
      const hover = await ask<{ contents: { value: string } } | null>("hover", offset);
      const [, code = "", docs = ""] =
        /^```\w*\n(.*?)```(.*)/s.exec(hover?.contents.value ?? "") ?? [];
      return { code: oneLine(code), docs: oneLine(docs.split("*@example*")[0] ?? "") };
    },
    async signatureHelp(offset) {
      const help = await ask<{ signatures: { label: string }[]; activeSignature?: number }>(
        "signatureHelp",
        offset,
      );
      return oneLine(help.signatures[help.activeSignature ?? 0]!.label);
    },
    async navigate(offset) {
      type Place = { range: { start: { line: number } } };
      const linesOf = (places?: Place[] | null) =>
        (places ?? []).map(({ range }) => range.start.line + 1);
      const edit = await ask<{ changes?: Record<string, Place[]> } | null>("rename", offset, {
        newName: "Renamed",
      });
      return {
        definitions: linesOf(await ask<Place[] | null>("definition", offset)),
        renamed: linesOf(edit?.changes?.[uri]),
      };
    },
    async autoImports(offset) {
      type Item = { label: string; data?: { autoImport?: { moduleSpecifier?: string } } };
      const { items } = await ask<{ items: Item[] }>("completion", offset);
      return ours(items.map(({ label, data }) => [data?.autoImport?.moduleSpecifier, label]));
    },
    close() {
      connection.dispose();
      server.stdin.end();
      server.kill();
    },
  };
}

export const editors = { "5.9": open59, "7": open7 };

/** The compilers of this run that have an editor here, and so have snapshots. */
export const editorVersions = versions.filter(
  (version): version is keyof typeof editors => version in editors,
);
