import type { Sql } from './sql.ts';

/** Runs `read` in a savepoint that is rolled back, so that the settings that it makes do not outlast it. */
export async function readAside<Result>(transaction: Sql, read: (sql: Sql) => Promise<Result>): Promise<Result> {
  await transaction.query('SAVEPOINT waybill_read');
  try {
    return await read(transaction);
  } finally {
    await transaction.query('ROLLBACK TO waybill_read; RELEASE waybill_read');
  }
}

/** The savepoint in which gates query. PostgreSQL cancels a query of theirs that outlasts `timeoutMs`. */
export class GateSavepoint {
  /** The transaction's own `statement_timeout`. */
  private readonly opened: Promise<string | undefined>;

  /** Opens the savepoint at once and in one query, so that any query of a gate comes after it. */
  constructor(
    private readonly transaction: Sql,
    timeoutMs: number,
  ) {
    const own = "current_setting('statement_timeout')";
    const shorter = `least(nullif(extract(epoch FROM ${own}::interval) * 1000, 0), ${timeoutMs})::integer::text`;
    this.opened = transaction
      .query(`SAVEPOINT waybill_gates; SELECT ${own} AS own, set_config('statement_timeout', ${shorter}, true)`)
      .then((results) => (results as unknown as { rows: { own: string }[] }[])[1]?.rows[0]?.own);
    // Nothing awaits `opened` until the gates have ended, so a failure must not count as unhandled.
    this.opened.catch(() => undefined);
  }

  /** Gives the transaction its own time limit again. It throws if a gate's query has failed. */
  async liftLimit(): Promise<void> {
    await this.transaction.query("SELECT set_config('statement_timeout', $1, true)", [await this.opened]);
  }

  async close(keep: boolean): Promise<void> {
    await this.opened;
    await this.transaction.query(`${keep ? '' : 'ROLLBACK TO waybill_gates; '}RELEASE waybill_gates`);
  }
}
