import { ok as neverthrowOk, err as neverthrowErr } from "neverthrow";
import { Err, Ok, tryBlock, tryBlockIn, tryFn } from "try-blocks";
import { expect, test } from "vitest";
import { warned } from "../../examples/warned.js";
import { thrownBy, untyped } from "../support/testing.js";

test.each([
  undefined,
  1,
  () => 1,
  () => undefined,
  () => Ok(1),
  () => [1].values(),
  async () => 1,
  (function* () {})(),
])("a body that is no generator function is refused: %s", (body) => {
  const message = /^Write the body as function\* /;
  expect(() => untyped(tryBlock)(body)).toThrow(message);
  expect(() => untyped(tryFn)(body)()).toThrow(message);
  expect(thrownBy(() => untyped(tryBlock)(body))).toBeInstanceOf(TypeError);
});

test.each([Ok(1), Err(1), undefined, null, 5])(
  "a bare yield of %s closes the generator and throws",
  async (value) => {
    const log: string[] = [];
    function* body() {
      try {
        yield value;
        log.push("after");
      } catch {
        log.push("catch");
      } finally {
        log.push("finally");
      }
    }
    const thrown = thrownBy(() => untyped(tryBlock)(body));
    expect(thrown).toBeInstanceOf(TypeError);
    expect(thrown).toMatchObject({
      message: expect.stringContaining("Write yield* (with the star)"),
      cause: value,
    });
    await expect(
      untyped(tryBlock)(async function* () {
        yield* body();
      }),
    ).rejects.toThrow("Write yield*");
    expect(log).toEqual(["finally", "finally"]);
  },
);

test.each([[[Err(1)]], ["text"], [neverthrowOk(1).andThen(neverthrowErr)]])(
  "a foreign iterable that yields is refused: %s",
  (foreign) => {
    const log: string[] = [];
    expect(() =>
      tryBlock(function* () {
        try {
          yield* untyped(foreign);
        } catch {
          log.push("catch");
        } finally {
          log.push("finally");
        }
      }),
    ).toThrow("on a Result, Option or other Try value");
    expect(log).toEqual(["finally"]);
  },
);

test("a helper that is run outside a block cannot step over its failure", () => {
  function* helper() {
    yield* Err("lost?");
    return "success";
  }
  expect(() => [...helper()]).toThrow("A failure was skipped. Run this generator in tryBlock.");
});

test("plain tryBlock refuses a user's family, and tryBlockIn anything else", () => {
  expect(() =>
    tryBlock(function* () {
      yield* untyped(warned.reject("no"));
    }),
  ).toThrow("Use tryBlockIn(family) for Warned.");
  expect(() => tryBlockIn(untyped({}))).toThrow("tryBlockIn needs a family");
});
