/**
 * An app's open transaction: a `pg` client, or TypeORM's `EntityManager` or `QueryRunner`. `query` gives what that
 * library gives: `{ rows }` from `pg`, and the rows themselves from TypeORM. Cast it to your own type for the rest.
 *
 * @example const rows = await transaction.query<{ units: number }[]>('SELECT units FROM stock WHERE sku = $1', [sku]);
 */
export interface Transaction {
  query<Result = unknown>(text: string, values?: unknown[]): Promise<Result>;
}

/** Hands the caller's transaction to the gates that ask for it. */
export interface Lender {
  readonly isTaken: boolean;
  /** The engine sets this while asynchronous gates are running. */
  judging?: Promise<unknown>;
  take(): Transaction;
}
