// A program that prints the frames of each kind of error that the library makes.
export const stacksProgram = `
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
const frames = {};
for (const [name, run] of Object.entries(cases)) {
  let error;
  try { error = await run(); } catch (exception) { error = exception; }
  frames[name] = error.stack.split("\\n").filter((line) => /^ +at /.test(line) && !line.includes("(node:"));
}
console.log(JSON.stringify(frames));`;

/** The cases whose first frame is not in `file`, those with no frame there, and those with none at all. */
export function faultsIn(output: string, file: string) {
  const cases = Object.entries<string[]>(JSON.parse(output));
  const namesWhere = (isFault: (frames: string[]) => boolean) =>
    cases.filter(([, frames]) => isFault(frames)).map(([name]) => name);
  return {
    cases: cases.length,
    startsElsewhere: namesWhere(([first]) => !first?.includes(file)),
    isEmpty: namesWhere((frames) => frames.length === 0),
    lacksFile: namesWhere((frames) => !frames.some((frame) => frame.includes(file))),
  };
}

/** A program that prints all that it can see of those errors. It also sends a record with the keys of `Object.prototype`. */
export const detailsProgram = `${stacksProgram.slice(0, stacksProgram.indexOf("const frames"))}
import { resultFromPlain, toPlain } from "try-blocks";
const details = {};
for (const [name, run] of Object.entries(cases)) {
  let error;
  try { error = await run(); } catch (exception) { error = exception; }
  const classes = [Error, Api, Api.Gone, Api.Far].map((each) => [error instanceof each, error.constructor === each]);
  details[name] = { stack: error.stack, keys: Reflect.ownKeys(error).map(String), classes, limit: Error.stackTraceLimit };
}
const record = JSON.parse('{"__proto__":{"a":1},"toString":[1],"constructor":{},"isPrototypeOf":2}');
details.record = resultFromPlain(toPlain(Ok(record))).unwrap().unwrap();
console.log(JSON.stringify(details));`;
