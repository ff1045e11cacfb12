// The types of the booking application, and what the compiler asks for when a step is added to it.
import { expect, test } from "vitest";
import { compile, createProject, readFiles } from "../../test/support/project.js";

const files = readFiles(["examples/booking"], /\.ts$/);
const options = { types: ["node"] };

const assertions = `
import { expectTypeOf } from "expect-type";
import type { ErrorOf } from "try-blocks";
import { call } from "./examples/booking/client.js";
type OfAnyRoute = "TooLarge" | "NotJson" | "Invalid" | "NoMember" | "NoReply";

const credit = await call("", "/credit", { member: "ada" });
expectTypeOf(credit.unwrap()).toEqualTypeOf<{ credit: number }>();
expectTypeOf<ErrorOf<typeof credit>["tag"]>().toEqualTypeOf<OfAnyRoute>();

const error = (await call("", "/book", { member: "ada", room: "oak", from: 1, to: 2 })).unwrapErr();
expectTypeOf<typeof error.tag>().toEqualTypeOf<OfAnyRoute | "Empty" | "TooLong" | "RoomTaken" | "NoCredit">();
if (error.tag === "RoomTaken") expectTypeOf([error.room, error.cause] as const).toEqualTypeOf<readonly [string, undefined]>();
if (error.tag === "Invalid") expectTypeOf(error.cause).toEqualTypeOf<undefined>();`;

test("each route has its own errors in the client, with their fields and no cause, and nothing is cast", async () => {
  const folder = createProject("booking", { ...files, "assertions.ts": assertions }, options);
  expect(await compile("7", folder)).toEqual([]);
  const code = Object.values(files)
    .join()
    .replaceAll(/\/\/.*|\/\*[^]*?\*\/|^import .*/gm, "");
  expect(code.match(/(?<!keyof E) as (?!const)\w+|\bany\b/g)).toBeNull();
});

test("a new error in the service is a compile error at the statuses and in the client's handlers", async () => {
  const service = "examples/booking/service.ts";
  const changed = `class Banned extends Error { readonly tag = "Banned"; }\n${files[
    service
  ]!.replace(
    "  if (credit < price)",
    '  if (member === "eve") return yield* yeet(new Banned());\n$&',
  )}`;
  const folder = createProject("booking-changed", { ...files, [service]: changed }, options);
  const message = expect.stringMatching(/This tag has no handler.*found: "Banned"/);
  expect(await compile("7", folder)).toMatchObject([
    { file: "examples/booking/http.ts", message },
    { file: "examples/booking/main.ts", message },
  ]);
});
