// A bundler may lower the package too, and tsc then turns an object spread into `Object.assign`.
import { runInNewContext } from "node:vm";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import { lowerings } from "../support/lowerings.js";
import { root } from "../support/project.js";

const program = `
import { Ok, resultFromPlain, toPlain } from "./dist/index.js";
const user = JSON.parse('{"__proto__":{"admin":true}}');
const read = resultFromPlain({ $try: "ok", value: user }).unwrap().unwrap();
report([read, toPlain(Ok(user))].map((each) => JSON.stringify(each)));`;

test("a __proto__ key stays an ordinary key when the package is lowered", () => {
  const stdin = { contents: program, resolveDir: root };
  const { text } = buildSync({ stdin, bundle: true, write: false }).outputFiles[0]!;
  const reported: string[] = [];
  runInNewContext(lowerings["tsc ES2017"](text), {
    report: (texts: string[]) => reported.push(...texts),
  });
  expect(reported).toEqual(Array(2).fill(expect.stringContaining('"__proto__":{"admin":true}')));
});
