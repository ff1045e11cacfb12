// The booking application, through its client and over loopback.
import { once } from "node:events";
import type { AddressInfo } from "node:net";
import { Ok, isVariant } from "try-blocks";
import { afterAll, beforeEach, expect, test, vi } from "vitest";
import { NoReply, call } from "../../examples/booking/client.js";
import { SlotError } from "../../examples/booking/domain.js";
import { createBookingServer } from "../../examples/booking/http.js";
import { RoomTaken, openDatabase } from "../../examples/booking/service.js";
import { fenced, readPage } from "../support/pages.js";
import { output } from "../support/project.js";

const database = await openDatabase();
const log = vi.fn();
const server = createBookingServer(database, log).listen(0, "127.0.0.1");
await once(server, "listening");
const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;

beforeEach(async () => {
  log.mockClear();
  await database.exec("delete from booked; update member set credit = 50");
});
afterAll(async () => {
  server.close().closeAllConnections();
  await database.close();
});

const order = { member: "ada", room: "oak", from: 9, to: 12 };
const book = (changes: Partial<typeof order> = {}) =>
  call(origin, "/book", { ...order, ...changes });
const fieldsOf = (error: Error) => Object.fromEntries(Object.entries(error));
const bookedHours = async () => (await database.query("table booked")).rows.length;

test("a booking takes the room and the credit", async () => {
  expect(await book()).toEqual(Ok({ price: 30, credit: 20 }));
  expect(await call(origin, "/credit", { member: "ada" })).toEqual(Ok({ credit: 20 }));
  expect([await bookedHours(), log.mock.calls]).toEqual([3, []]);
});

test("a failed charge rolls the reservation back", async () => {
  (await book()).unwrap();
  const refused = (await book({ room: "elm" })).unwrapErr();
  expect(fieldsOf(refused)).toEqual({ tag: "NoCredit", missing: 10 });
  expect(await bookedHours()).toBe(3);
  expect(await book({ room: "elm", to: 11 })).toEqual(Ok({ price: 20, credit: 0 }));
});

test("an error arrives with its fields and its message, and its cause stays in the server's log", async () => {
  (await book({ to: 10 })).unwrap();
  const taken = (await book()).unwrapErr();
  expect([taken.message, fieldsOf(taken)]).toEqual([
    "oak is already booked",
    { tag: "RoomTaken", room: "oak" },
  ]);
  expect(taken).not.toHaveProperty("cause");
  expect(log.mock.calls).toEqual([[expect.any(RoomTaken)]]);
  expect(log.mock.calls[0]![0].cause.query).toContain("insert into booked");
});

test("a variant is still its enum's in the client", async () => {
  const error = (await book({ to: 20 })).unwrapErr();
  expect(isVariant(error, SlotError.TooLong) && error.hours).toBe(11);
});

test.each([
  [400, "NotJson", "{"],
  [404, "NoMember", JSON.stringify({ ...order, member: "bo" })],
  [413, "TooLarge", " ".repeat(2000)],
  [422, "Invalid", JSON.stringify({ ...order, room: "../oak" })],
  [422, "Empty", JSON.stringify({ ...order, to: 9 })],
])("the status is %i for %s", async (status, tag, body) => {
  const response = await fetch(`${origin}/book`, { method: "POST", body });
  const text = await response.text();
  expect([response.status, JSON.parse(text).value.value.tag]).toEqual([status, tag]);
  expect([text.includes("cause"), await bookedHours()]).toEqual([false, 0]);
});

test("an exception rolls back, is logged, and is a NoReply for the client", async () => {
  await database.exec("alter table member rename to away");
  const error = (await book()).unwrapErr();
  await database.exec("alter table away rename to member");
  expect([error instanceof NoReply, await bookedHours()]).toEqual([true, 0]);
  expect(log.mock.calls).toMatchObject([[{ code: "42P01" }]]);
});

test("an unknown route is a 404", async () => {
  for (const path of ["/other", "/constructor"])
    expect((await fetch(origin + path, { method: "POST" })).status).toBe(404);
});

test("npm run booking prints what its page says", async () => {
  const [printed] = fenced(readPage("application"), "text");
  expect(await output("npm", ["run", "--silent", "booking"])).toBe(printed);
});
