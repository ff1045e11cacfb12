// A variant is a name that an editor can follow.
import { expect, test } from "vitest";
import { editorVersions, editors } from "../../test/support/editors.js";
import { createProject } from "../../test/support/project.js";

const text = `import { errorEnum } from "try-blocks";
export const Shop = errorEnum("Shop", {
  /** No such id. */
  NotFound: (id: string) => ({ id }),
  /** The disk failed. */
  Io: { from: RangeError },
  /** Shut for the night. */
  Closed: {},
});
Shop.NotFound("a");
Shop.Io(new RangeError());
Shop.Closed();
`;
const folder = createProject("navigation", { "shop.ts": text });

test.each(editorVersions)(
  "a variant has its docs and its definition on TypeScript %s",
  async (version) => {
    const editor = await editors[version](folder, "shop.ts");
    const seen = [];
    for (const { index } of text.matchAll(/(?<=^Shop\.)/gm)) {
      const { definitions, renamed } = await editor.navigate(index);
      seen.push({
        docs: (await editor.hover(index)).docs,
        definitions: [...new Set(definitions)],
        renamed,
      });
    }
    editor.close();
    expect(seen).toEqual([
      { docs: "No such id.", definitions: [4], renamed: [4, 10] },
      { docs: "The disk failed.", definitions: [6], renamed: [6, 11] },
      { docs: "Shut for the night.", definitions: [8], renamed: [8, 12] },
    ]);
  },
);
