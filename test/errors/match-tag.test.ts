import { Err, errorEnum, matchTag, resultFromPlain, toPlain } from "try-blocks";
import type { VariantOf } from "try-blocks";
import { expect, test } from "vitest";
import { thrownBy, untyped } from "../support/testing.js";

const Api = errorEnum("Api", { Gone: (id: string) => ({ id }), Busy: () => ({}) });
const describe = (error: VariantOf<typeof Api>) =>
  matchTag(error, { Gone: (gone) => `no ${gone.id}`, Busy: () => "busy" });
const match = untyped(matchTag);

test("the handler for the tag gets the error, also one that was sent", () => {
  const revived = resultFromPlain(toPlain(Err(Api.Gone("8"))))
    .unwrap()
    .unwrapErr();
  expect([Api.Gone("7"), Api.Busy(), revived].map(describe)).toEqual(["no 7", "busy", "no 8"]);
  expect(matchTag({ tag: 404 } as const, { 404: (error) => error })).toEqual({ tag: 404 });
});

test.each([
  { tag: "New" },
  { tag: "constructor" },
  { tag: "__proto__" },
  { tag: ["Gone"] },
  {},
  null,
])("%j goes to _, or else is the cause of a TypeError", (error) => {
  expect(match(error, { Gone: () => "gone", _: (rest: unknown) => rest })).toBe(error);
  const thrown = thrownBy(() => match(error, { Gone: () => "gone" }));
  expect(thrown).toBeInstanceOf(TypeError);
  expect(thrown.cause).toBe(error);
});

test("a handler may be a method, or be named as one of Object's", () => {
  class Statuses {
    private readonly base = 400;
    Gone() {
      return this.base + 4;
    }
  }
  expect(matchTag(Api.Gone("7"), new Statuses())).toBe(404);
  expect(match({ tag: "toString" }, { toString: () => "own" })).toBe("own");
});

test("a mistake is named, with the tag as text", () => {
  expect(() => match({ tag: "a\n" }, {})).toThrow('no function for the tag "a\\n". Add a handler');
  expect(() => match(Api.Busy(), { Busy: 503, _: () => 0 })).toThrow('for the tag "Busy"');
  expect(() => match(Err(Api.Busy()), {})).toThrow("Give it the error, not the Result");
  expect(() => match(Api.Busy())).toThrow("matchTag got no handlers");
});
