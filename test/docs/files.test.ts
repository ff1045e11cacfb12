import { describe, expect, test } from "vitest";
import { PAGES_OF_FILES, fenced, readPage } from "../support/pages.js";
import { folderFor, inShell } from "./reader.js";

describe.each(PAGES_OF_FILES)("%s.md", (name) => {
  const page = readPage(name);
  const folder = folderFor(`page-${name}`, page);

  test.each(fenced(page, "sh"))("%s", async (commands) => {
    const { code, stdout, stderr } = await inShell(commands, folder);
    expect(code, stdout + stderr).toBe(0);
  });
});
