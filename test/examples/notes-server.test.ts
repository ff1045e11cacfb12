import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import type { AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pino } from "pino";
import { afterAll, expect, test, vi } from "vitest";
import { createNotesServer } from "../../examples/notes-server.js";
import { writeFiles } from "../support/project.js";

const folder = mkdtempSync(join(tmpdir(), "notes-"));
writeFiles(folder, { "todo.txt": "one\r\ntwo\nthree", "folder.txt/inner": "" });
const onPanic = vi.fn();
const logLines: string[] = [];
const log = pino({}, { write: (line) => void logLines.push(line) });
const server = createNotesServer(folder, onPanic, log).listen(0, "127.0.0.1");
await once(server, "listening");

afterAll(() => {
  server.close().closeAllConnections();
  rmSync(folder, { recursive: true });
});

async function request(method: string, body: string) {
  const response = await fetch(`http://127.0.0.1:${(server.address() as AddressInfo).port}`, {
    method,
    body,
  });
  return [response.status, await response.json()];
}

test.each([
  ["POST", '{"note":"todo","lines":2}', 200, { lines: ["one", "two"] }],
  ["POST", "{", 400, { error: "The body is not JSON" }],
  ["POST", '{"note":"other"}', 404, { error: "No such note" }],
  ["PUT", "", 405, { error: "Use POST" }],
  ["POST", " ".repeat(2000), 413, { error: "The body is over 1024 bytes" }],
  ["POST", '{"note":"../todo"}', 422, { error: expect.stringMatching(/^note: /) }],
])("answers request %# with its status", async (method, body, status, reply) => {
  expect(await request(method, body)).toEqual([status, reply]);
  expect(onPanic).not.toHaveBeenCalled();
});

test("the log has a variant's tag, fields and cause, and a stack that starts in the server", async () => {
  await request("POST", '{"note":"other"}');
  expect(JSON.parse(logLines.at(-1)!)).toMatchObject({
    msg: "Refused a request",
    err: {
      name: "RequestError",
      tag: "NoSuchNote",
      note: "other",
      message: "No such note",
      cause: { code: "ENOENT", path: join(folder, "other.txt") },
      stack: expect.stringMatching(/^RequestError: No such note\n.*notes-server\.ts/),
    },
  });
});

test("an exception that nothing claims is reported, and is a 500", async () => {
  expect(await request("POST", '{"note":"folder"}')).toEqual([500, { error: "Internal error" }]);
  expect(onPanic.mock.calls).toMatchObject([[{ code: "EISDIR" }]]);
  onPanic.mockClear();
});
