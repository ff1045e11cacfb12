// npm run booking   starts the server, and makes a few bookings through the client
import { once } from "node:events";
import { matchTag } from "try-blocks";
import { call } from "./client.js";
import { createBookingServer } from "./http.js";
import { openDatabase } from "./service.js";

async function tryBooking(origin: string, room: string, from: number, to: number): Promise<string> {
  const booked = await call(origin, "/book", { member: "ada", room, from, to });
  if (booked.ok) return `Booked for ${booked.value.price}, which leaves ${booked.value.credit}`;
  const say = ({ message }: Error): string => message;
  return matchTag(booked.error, {
    RoomTaken: (taken) => `Try another room than ${taken.room}`,
    NoCredit: ({ missing }) => `Add ${missing} to your credit`,
    TooLong: ({ hours, message }) => `${message}, not ${hours}`,
    NoReply: () => "Try again later",
    NoMember: say,
    Empty: say,
    Invalid: say,
    NotJson: say,
    TooLarge: say,
  });
}

const database = await openDatabase();
const server = createBookingServer(database, (error) =>
  console.error(`  server: ${String(error)}`),
);
await once(server.listen(0, "127.0.0.1"), "listening");
const address = server.address();
const origin = `http://127.0.0.1:${typeof address === "object" && address?.port}`;

for (const [room, from, to] of [
  ["oak", 9, 12],
  ["oak", 11, 13],
  ["elm", 9, 17],
  ["elm", 9, 13],
  ["elm", 9, 11],
] as const)
  console.log(`${room}, ${from} to ${to}: ${await tryBooking(origin, room, from, to)}`);

server.close().closeAllConnections();
await database.close();
