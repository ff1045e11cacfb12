import { PGlite, type Transaction } from "@electric-sql/pglite";
import { expectTypeOf } from "expect-type";
import { Err, Ok, type Result, tryUnion, yeet } from "try-blocks";
import { afterAll, beforeEach, expect, test } from "vitest";
import { inTransaction } from "../../examples/booking/transaction.js";

const database = new PGlite();
afterAll(() => database.close());
beforeEach(async () => {
  await database.exec("drop table if exists account; create table account as select 10 as balance");
});

const balance = async () =>
  (await database.query<{ balance: number }>("table account")).rows[0]!.balance;

const withdraw = (amount: number) => (transaction: Transaction) =>
  tryUnion(async function* () {
    const sql = "update account set balance = balance - $1 returning balance";
    const left = (await transaction.query<{ balance: number }>(sql, [amount])).rows[0]!.balance;
    if (left === 7) throw new RangeError("a panic");
    return left < 0 ? yield* yeet({ type: "Overdrawn", left }) : left;
  });

test("a plain transaction commits a block that failed", async () => {
  // oxlint-disable-next-line try-blocks/no-misused-result -- It shows the trap.
  expect([(await database.transaction(withdraw(11))).ok, await balance()]).toEqual([false, -1]);
});

test("inTransaction rolls it back, and gives the typed failure", async () => {
  const result = await inTransaction(database, withdraw(11));
  expectTypeOf(result).toEqualTypeOf<Result<number, { type: "Overdrawn"; left: number }>>();
  expect([result, await balance()]).toEqual([Err({ type: "Overdrawn", left: -1 }), 10]);
});

test("it commits a success, and rolls back and rethrows an exception", async () => {
  await expect(inTransaction(database, withdraw(3))).rejects.toThrow("a panic");
  expect([await inTransaction(database, withdraw(4)), await balance()]).toEqual([Ok(6), 6]);
});
