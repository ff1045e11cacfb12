// npm run test:types -- [path ...] [--compiler=version]
// A version is one of the checkout's, or any that npm knows, such as "next".
import { parseArgs } from "node:util";
import { installCompiler } from "../test/support/project.js";
import { typeTests } from "./support/type-tests.js";

const { positionals, values } = parseArgs({
  allowPositionals: true,
  options: { compiler: { type: "string", default: "7" } },
});
const { check } = typeTests("types-alone", positionals);
const name = await installCompiler(values.compiler);
const { unmet, unexpected } = await check(values.compiler);

const failures = [
  ...unexpected.map(({ file, line, message }) => `${file}:${line}: ${message}`),
  ...unmet.map(({ file, line, reason }) => `${file}:${line}: Expected an error with "${reason}".`),
];
console.log([...failures, `${name}: ${failures.length} failed.`].join("\n"));
process.exitCode = failures.length === 0 ? 0 : 1;
