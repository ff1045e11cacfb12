// The README's costs are written by hand. These are the figures that they must have.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { readPage } from "../test/support/pages.js";
import { root } from "../test/support/project.js";

const [, costs = ""] = /## What it costs([^]*?)\n## /.exec(
  readFileSync(join(root, "README.md"), "utf8"),
)!;
const rows = (readPage("performance") + readPage("benchmarks")).split("\n").map((line) =>
  line
    .split("|")
    .slice(1, -1)
    .map((cell) => cell.trim()),
);

/** The cells that follow these first ones. */
const cellsAfter = (...start: string[]): string[] =>
  rows.find((row) => start.every((cell, index) => row[index] === cell))!.slice(start.length);

/** The lowest and the highest figure in some cells, as the page writes them. */
function span(cells: string[]): string[] {
  const figures = cells
    .join()
    .match(/[\d.]+/g)!
    .toSorted((left, right) => +left - +right);
  return [...new Set([figures[0]!, figures.at(-1)!])];
}

test("where the README says that the plugin ties with early returns, it does", () => {
  const workloads = ["three trivial steps", "a lock file entry"];
  const cells = workloads.flatMap((name) =>
    cellsAfter(`With the plugin, ${name}`, "Early returns"),
  );
  expect(costs.includes("both are a tie")).toBe(!/\d/.test(cells.join()));
});

test("the README has the figures of the performance pages, and no others", () => {
  const [block, lockFile] = ["`tryBlock`, three trivial steps", "`tryBlock`, a lock file entry"];
  const checks = ["`tryUnion`", "`tryBlockAs`, with a runner for each block"].map((runner) =>
    cellsAfter(`An async two-step ${runner}`),
  );
  expect(costs.replace("TypeScript 7", "").match(/\d+(\.\d+)?/g)).toEqual([
    ...span(cellsAfter(block, "The fastest other library's block")),
    ...span(cellsAfter(block, "Early returns")),
    ...span(cellsAfter(lockFile, "Early returns")),
    ...checks.flatMap(([, , , ratio]) => span([ratio!])),
    (Number(cellsAfter("`Ok`, `Err`, `tryBlock`")) / 1000).toFixed(1),
  ]);
});
