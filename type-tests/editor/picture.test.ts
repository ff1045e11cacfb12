import { expect, test } from "vitest";
import { drawEditor } from "./picture.js";

test("the README's picture shows what an editor shows today", async () => {
  await expect(await drawEditor()).toMatchFileSnapshot("../../docs/editor.svg");
});
