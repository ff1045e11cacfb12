// Work is counted and memory is capped, so that nothing here depends on the machine's speed.
import { Ok, resultFromPlain, toPlain } from "try-blocks";
import { expect, test } from "vitest";
import { output } from "../support/project.js";

const script = (size: number) => `
  import { Ok, resultFromPlain, toPlain } from "try-blocks";
  let reads = 0;
  const counted = (fields) => new Proxy(fields, { get: (target, key) => (reads++, target[key]) });
  const readsOf = (run) => { reads = 0; try { run(); } catch (error) { if (!/a cycle/.test(error.message)) throw error; } return reads; };

  let shared = counted({ leaf: 1 });
  for (let level = 0; level < ${size}; level++) shared = counted({ left: shared, right: shared });
  const cyclic = { rows: Array.from({ length: ${size * 100} }, (_, id) => counted({ id })) };
  cyclic.self = cyclic;
  console.log(JSON.stringify([shared, cyclic].flatMap((value) => [
    readsOf(() => toPlain(Ok(value))),
    readsOf(() => resultFromPlain({ $try: "ok", value }).unwrap()),
  ])));`;

test("shared references and cycles take linear work to write and to read, in 64 MB", async () => {
  const reads = async (size: number): Promise<number[]> =>
    JSON.parse(
      await output("node", [
        "--max-old-space-size=64",
        "--input-type=module",
        "--eval",
        script(size),
      ]),
    );
  const [small, large] = [await reads(40), await reads(400)];
  expect(large.map((count, index) => Math.round(count / small[index]!))).toEqual([10, 10, 10, 10]);
});

test("what was shared comes back shared", () => {
  const row = { id: 1 };
  const [left, right] = resultFromPlain(structuredClone(toPlain(Ok([row, row]))))
    .unwrap()
    .unwrap();
  expect([left, left === right]).toEqual([row, true]);
});

test("a cycle is refused with its path", () => {
  const value: { rows: unknown[] } = { rows: [1] };
  value.rows.push({ parent: value });
  expect(() => toPlain(Ok(value))).toThrow('a cycle at ["value","rows",1,"parent"]');
  expect(resultFromPlain({ $try: "ok", value }).unwrapErr().message).toContain(
    'at ["value","rows",1,"parent"]: a cycle',
  );
});

test("a shared object counts towards the depth limit wherever it stands, as it will in JSON", () => {
  const nest = (depth: number, inner: unknown): unknown =>
    depth === 0 ? inner : [nest(depth - 1, inner)];
  const shared = nest(300, 1);
  expect(() => toPlain(Ok([shared, nest(300, shared)]))).toThrow("more than 500 levels");
});
