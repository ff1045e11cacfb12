// The type tests, and the Rust ports, as a project that any compiler can check.
import { readFiles } from "../../test/support/project.js";
import { projectWithRefusals } from "../../test/support/refusals.js";

const FOLDERS = ["type-tests", "test", "examples", "src/support"];
const TESTS = /\.(types|test-d)\.ts$|^test\/rust\/.*\.test\.ts$/;
const IMPORTED =
  /\/(fixtures|testing|resource|poll|warned|interop|type-tools)\.ts$|^test\/rust\/(?!.*\.test\.ts$)/;

/** With `filters`, only the tests whose path contains one of them. */
export function typeTests(name: string, filters: string[] = []) {
  const tests = Object.entries(readFiles(FOLDERS, TESTS)).filter(
    ([path]) => filters.length === 0 || filters.some((filter) => path.includes(filter)),
  );
  if (tests.length === 0) throw new Error(`Expected a type test's path. Got ${filters.join(" ")}.`);
  return projectWithRefusals(
    name,
    { ...readFiles(FOLDERS, IMPORTED), ...Object.fromEntries(tests) },
    { exactOptionalPropertyTypes: true, noUncheckedIndexedAccess: true },
  );
}
