// The plain form never guesses what a value is from its keys, and can always be cloned.
import fc from "fast-check";
import { Err, Ok, SchemaError, resultFromPlain, toPlain } from "try-blocks";
import * as v from "valibot";
import { expect, test } from "vitest";
import { untyped } from "../support/testing.js";

const received = (plain: unknown) => untyped(resultFromPlain(plain).unwrap());
const valibotIssue = v.safeParse(v.string(), 1).issues![0];

const ourKeys = ["$try", "value", "name", "message", "stack", "cause", "ok", "error", "tag"];
const arkTypeKeys = [" arkKind", "length", "hasCode", "code", "data", "actual", "byPath"];
const languageKeys = ["__proto__", "constructor", "toJSON", "then", "0"];
const key = fc.constantFrom(
  ...ourKeys,
  ...arkTypeKeys,
  ...languageKeys,
  // JSON drops that key of a real issue, whose value is `undefined`.
  ...Object.keys(valibotIssue).filter((name) => name !== "abortPipeEarly"),
);
const kinds = ["ok", "err", "error", "errors", "object", "schema", "validation", "transformation"];
const word = fc.constantFrom<unknown>(...kinds, null, true, 1, 1e9);
const { json } = fc.letrec((tie) => ({
  json: fc.oneof(
    { maxDepth: 3 },
    word,
    fc.array(tie("json"), { maxLength: 3 }),
    fc.dictionary(key, tie("json"), { maxKeys: 5 }),
    // What JSON leaves of a real issue, with some fields replaced.
    fc.dictionary(key, tie("json"), { maxKeys: 3 }).map((own) => ({ ...valibotIssue, ...own })),
  ),
}));

test("any JSON value without valibot's mark comes back as it went in", () => {
  fc.assert(
    fc.property(json, (value) => {
      const text = JSON.stringify(value);
      const stored = JSON.stringify(toPlain(Ok(JSON.parse(text))));
      const cloned = structuredClone(toPlain(Err(JSON.parse(text))));
      expect(JSON.stringify(received(JSON.parse(stored)).value)).toBe(text);
      expect(JSON.stringify(received(cloned).error)).toBe(text);
    }),
    { seed: 1, numRuns: 500 },
  );
});

test("a record that lacks one of the keys that mark valibot's issues is data", () => {
  for (const missing of ["kind", "input", "expected", "received", "message", "abortPipeEarly"]) {
    const { [missing]: _missing, ...row } = untyped(valibotIssue);
    expect(toPlain(Ok(row)).value).toStrictEqual(row);
  }
});

test("an issue that was copied, trimmed or given a dotted path loses its input, and nothing else", () => {
  const login = v.object({ password: v.pipe(v.string(), v.minLength(12)) });
  const issue = v.safeParse(login, { password: "example" }).issues![0];
  const sent = (copy: object) => untyped(toPlain(Err(copy))).value;
  const whole = sent(issue);
  expect(whole).toMatchObject({ type: "min_length", path: ["password"], requirement: 12 });
  expect(JSON.stringify(whole)).not.toContain("example");

  expect(sent({ ...issue })).toStrictEqual(whole);
  expect(sent({ ...issue, path: v.getDotPath(issue) })).toEqual({ ...whole, path: "password" });
  for (const trimmed of ["type", "requirement", "path", "issues", "lang", "abortEarly"]) {
    const { [trimmed]: _trimmed, ...rest } = untyped(issue);
    expect(sent(rest)).toEqual({ ...whole, [trimmed]: undefined });
  }
});

test("a toJSON that a proxy supplies is left to the transport", () => {
  const proxy = new Proxy({ id: 1 }, { get: (_, key) => key === "toJSON" && (() => "one") });
  expect(JSON.stringify(toPlain(Ok(proxy)))).toBe('{"$try":"ok","value":"one"}');
});

test("a length in parsed JSON is not trusted", () => {
  const claimed = JSON.parse('{" arkKind":"errors","length":1000000000}');
  expect(toPlain(Ok(claimed)).value).toEqual(claimed);
});

test("nested issues stop at the depth limit", () => {
  const issues = JSON.parse("[".repeat(20_000) + "]".repeat(20_000));
  const issue = { ...valibotIssue, issues };
  for (const payload of [issue, new SchemaError([{ ...issue, path: [] }])])
    expect(() => toPlain(Err(payload))).toThrow(/met more than 500 levels at \[/);
});

test("an error that holds a platform object can be cloned, and a URL becomes its text", () => {
  const error = Object.assign(new Error("404"), {
    response: new Response("", { status: 404 }),
    headers: new Headers(),
    pending: Promise.resolve(),
    url: new URL("http://localhost/notes"),
    at: new Date(0),
  });
  expect({ ...received(structuredClone(toPlain(Err(error)))).error }).toEqual({
    response: {},
    headers: {},
    pending: {},
    url: "http://localhost/notes",
    at: new Date(0),
  });
});

test("a field that is a function is left out, as its type says", () => {
  class Account {
    id = 1;
    close = () => {};
  }
  const cloned = structuredClone(toPlain(Ok([new Account(), { type: "Busy", retry() {} }])));
  expect(cloned.value).toStrictEqual([{ id: 1 }, { type: "Busy" }]);
});

test("an instance with a Symbol.toStringTag is converted like any other", () => {
  class Job {
    outcome = Err(new Error("disk full"));
  }
  class TaggedJob extends Job {
    get [Symbol.toStringTag]() {
      return "Job";
    }
  }
  expect(toPlain(Ok(new TaggedJob()))).toStrictEqual(toPlain(Ok(new Job())));
});
