// Two copies of the package, as when a library depends on another version than its application.
import { join } from "node:path";
import * as ours from "try-blocks";
import { expect, test } from "vitest";
import { createProject, installCopy } from "../support/project.js";

const folder = createProject("copies-run", {});
installCopy(folder, "twin");
const theirs: typeof ours = await import(join(folder, "node_modules/twin/dist/index.js"));

test("a result and a chain are operands in the other's blocks", async () => {
  const failure = theirs.Err("late");
  const result = await ours.tryBlock(async function* () {
    const sum = (yield* theirs.Ok(1)) + (yield* theirs.AsyncResult.ok(2));
    return sum === 3 ? yield* failure : sum;
  });
  expect([theirs.Ok === ours.Ok, result === failure]).toEqual([false, true]);
  expect(theirs.AsyncResult.ok(1) instanceof ours.AsyncResult).toBe(true);
});

test("SchemaError and PlainFormError match, ahead of their base", () => {
  class Stricter extends ours.SchemaError {}
  const kindOf = ours
    .tryBlockAs<ours.Result<ours._, string>>((error) => typeof error === "string")
    .from(Error, () => "other")
    .from(ours.SchemaError, () => "schema")
    .from(Stricter, () => "stricter")
    .from(ours.PlainFormError, () => "form")
    .fn(function* (error: Error) {
      yield* ours.Err(error);
    });
  const errors = [
    new theirs.SchemaError([]),
    new theirs.PlainFormError(),
    new Stricter([]),
    new Error(),
  ];
  expect(errors.map((error) => kindOf(error).unwrapErr())).toEqual([
    "schema",
    "form",
    "stricter",
    "other",
  ]);
  expect(errors.map((error) => error instanceof ours.SchemaError)).toEqual([
    true,
    false,
    true,
    false,
  ]);
  expect(errors.map((error) => error instanceof Stricter)).toEqual([false, false, true, false]);
});
