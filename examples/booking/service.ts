// What the application does, on Postgres. The compiler infers the errors of each function.
import { PGlite, type Transaction, messages } from "@electric-sql/pglite";
import { fromNullable, tryCatchAsync, tryUnion, yeet } from "try-blocks";
import { type Slot, priceOf } from "./domain.js";
import { inTransaction } from "./transaction.js";

export class NoMember extends Error {
  readonly tag = "NoMember";
}

export class NoCredit extends Error {
  readonly tag = "NoCredit";
  constructor(readonly missing: number) {
    super(`The member's credit is ${missing} short`);
  }
}

export class RoomTaken extends Error {
  readonly tag = "RoomTaken";
  constructor(
    readonly room: string,
    cause: unknown,
  ) {
    super(`${room} is already booked`, { cause });
  }
}

export async function openDatabase(): Promise<PGlite> {
  const database = new PGlite();
  await database.exec(`
    create table member (name text primary key, credit int not null);
    create table booked (room text, hour int, primary key (room, hour));
    insert into member values ('ada', 50);`);
  return database;
}

/** Postgres reports a repeated key with this code. Any other exception is a fault, and is not caught. */
const isRepeatedKey = (exception: unknown): exception is Error =>
  exception instanceof messages.DatabaseError && exception.code === "23505";

export const creditOf = tryUnion.fn(async function* (
  database: Pick<Transaction, "query">,
  { member }: { member: string },
) {
  const sql = "select credit from member where name = $1 for update";
  const { rows } = await database.query<{ credit: number }>(sql, [member]);
  return yield* fromNullable(rows[0]).okOrElse(() => new NoMember("There is no such member"));
});

const reserve = tryUnion.fn(async function* (transaction: Transaction, { room, from, to }: Slot) {
  const sql = "insert into booked select $1, generate_series($2::int, $3::int - 1)";
  yield* await tryCatchAsync(() => transaction.query(sql, [room, from, to]), {
    only: isRepeatedKey,
    map: (cause) => new RoomTaken(room, cause),
  });
});

const charge = tryUnion.fn(async function* (
  transaction: Transaction,
  member: string,
  price: number,
) {
  const { credit } = yield* await creditOf(transaction, { member });
  if (credit < price) return yield* yeet(new NoCredit(price - credit));
  await transaction.query("update member set credit = credit - $2 where name = $1", [
    member,
    price,
  ]);
  return credit - price;
});

/** If the charge fails, the room is free again. */
export const book = tryUnion.fn(async function* (
  database: PGlite,
  order: Slot & { member: string },
) {
  const price = yield* priceOf(order);
  return yield* await inTransaction(database, (transaction) =>
    tryUnion(async function* () {
      yield* await reserve(transaction, order);
      return { price, credit: yield* await charge(transaction, order.member, price) };
    }),
  );
});
