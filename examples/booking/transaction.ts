// A transaction that rolls back when its block fails, and still gives the typed failure.
import type { Result } from "try-blocks";

/** A database whose transactions roll back only on an exception, as most do. */
interface Database<Transaction> {
  transaction<T>(work: (transaction: Transaction) => Promise<T>): Promise<T>;
}

export async function inTransaction<Transaction, T, E>(
  database: Database<Transaction>,
  work: (transaction: Transaction) => PromiseLike<Result<T, E>>,
): Promise<Result<T, E>> {
  const rollback = new Error("Rolled back for a failure");
  let result: Result<T, E> | undefined;
  try {
    return await database.transaction(async (transaction) => {
      result = await work(transaction);
      if (result.ok) return result;
      throw rollback;
    });
  } catch (exception) {
    if (result && exception === rollback) return result;
    throw exception;
  }
}
