import { Err, errorEnum, isVariant, resultFromPlain, toPlain } from "try-blocks";
import { expect, test } from "vitest";
import { IoError, thrownBy, untyped } from "../support/testing.js";

const Pay = errorEnum("Pay", {
  Declined: {},
  Down: (status: number) => ({ status }),
  Io: { from: IoError },
});
const Book = errorEnum("Book", { Down: {}, Pay: { from: Pay } });
const answers = (value: unknown) =>
  [Pay, Pay.Down, Pay.Declined, Book, Book.Down].map((each) => isVariant(value, untyped(each)));
const sent = (error: unknown) =>
  resultFromPlain(JSON.parse(JSON.stringify(toPlain(Err(error)))))
    .unwrap()
    .unwrapErr();

test.each([
  ["as it was made", (error: Error) => error],
  ["after JSON", sent],
])("a variant belongs to its enum and to itself, %s", (_name, pass) => {
  expect(answers(pass(Pay.Down(503)))).toEqual([true, true, false, false, false]);
  expect(answers(pass(Pay.Io(new IoError())))).toEqual([true, false, false, false, false]);
  expect(answers(pass(Book.Down()))).toEqual([false, false, false, true, true]);
  const wrapping = untyped(pass(Book.Pay(Pay.Declined())));
  expect(answers(wrapping)).toEqual([false, false, false, true, false]);
  expect(answers(wrapping.cause)).toEqual([true, false, true, false, false]);
});

test("nothing else does, whatever its keys", () => {
  const keys = { name: "Pay", tag: "Down", message: "Down", status: 503 };
  const others = [keys, sent(keys), Object.assign(new Error(), keys), Err(Pay.Down(503)), Pay.Down];
  for (const value of [...others, new IoError(), Object.create(null), "Down", 0, null, undefined])
    expect(answers(value)).not.toContain(true);
});

test.each([[IoError], [() => true], [Pay.Down(503)], ["Down"], [undefined]])(
  "a second argument that is no enum or variant is named as the mistake (%#)",
  (other) => {
    const thrown = thrownBy(() => untyped(isVariant)(Pay.Down(503), other));
    expect(thrown).toBeInstanceOf(TypeError);
    expect(thrown.message).toContain("isVariant needs an error enum, or one of its variants");
    expect(thrown.cause).toBe(other);
  },
);
