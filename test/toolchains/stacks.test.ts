// A stack starts in the user's code, with and without the plugin.
import { expect, test } from "vitest";
import { createProject, output } from "../support/project.js";

const main = `
import { AsyncResult, Err, None, Ok, errorEnum, tryBlockAs } from "try-blocks";
const Api = errorEnum("Api", { Gone: (id) => ({ id }), Far: { from: RangeError } });
const tryApi = tryBlockAs(Api), tryByHand = tryBlockAs().from(RangeError, Api.Far);
const far = Err(new RangeError());
const made = tryApi.fn(function* () { yield* far; });
const cases = {
  variant: () => Api.Gone(1),
  converted: () => tryApi(function* () { yield* far; }).error,
  convertedByHand: () => tryByHand(function* () { yield* far; }).error,
  convertedInFn: () => made().error,
  convertedLater: async () => (await tryApi(async function* () { yield* await Promise.resolve(far); })).error,
  context: () => far.context("why").error,
  unwrap: () => far.unwrap(),
  expect: () => None.expect("why"),
  unwrapErr: () => Ok(1).unwrapErr(),
  expectErr: () => Ok(1).expectErr("why"),
  chainUnwrap: async () => await AsyncResult(far).unwrap(),
  chainContext: async () => (await AsyncResult(far).context("why")).error,
};
const tops = {};
for (const [name, run] of Object.entries(cases)) {
  let error;
  try { error = await run(); } catch (exception) { error = exception; }
  tops[name] = error.stack.split("\\n").find((line) => /^ +at /.test(line) && !line.includes("(node:"));
}
console.log(JSON.stringify(tops));`;

const folder = createProject("stacks", { "main.js": main });

test.each([[[]], [["--import", "try-blocks/register"]]])("with the flags %j", async (flags) => {
  const tops = Object.entries(JSON.parse(await output("node", [...flags, "main.js"], folder)));
  expect(tops).toHaveLength(12);
  expect(tops.filter(([, frame]) => !String(frame).includes("main.js"))).toEqual([]);
});
