import { expect, test } from "vitest";
import { PAGES, pagesWith, withSection } from "./pages.js";

test("every page has a place for each of its sections", () => {
  const pages = pagesWith((name) => `New ${name}`);
  for (const [path, names] of Object.entries(PAGES)) {
    const filled = [...pages[path]!.matchAll(/<!-- (\w+) -->\n\nNew \1\n\n<!-- \/\1 -->/g)];
    expect(filled.map(([, name]) => name)).toEqual(names);
    expect(pages[path]!.match(/<!-- \w+ -->/g)).toHaveLength(names.length);
  }
});

test("only the section changes, and its text stays text", () => {
  expect(withSection("a <!-- size --> old <!-- /size --> b", "size", "$& new")).toBe(
    "a <!-- size -->\n\n$& new\n\n<!-- /size --> b",
  );
});

test("a missing marker and a missing figure are errors", () => {
  expect(() => withSection("<!-- size -->", "size", "1")).toThrow("<!-- /size -->");
  expect(() => withSection("<!-- size --><!-- /size -->", "size", "NaN×")).toThrow("missing");
});
