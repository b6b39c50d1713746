import type { Sql } from './database.ts';

const WRITES_AT_ONCE = 500;

/** Gives a position to every event that was committed before the call. */
export async function advanceFeed(sql: Sql): Promise<void> {
  for (;;) {
    const { rows } = await sql.query<{ taken: number }>('SELECT waybill.advance_feed($1) AS taken', [WRITES_AT_ONCE]);
    if (rows[0]?.taken !== WRITES_AT_ONCE) return;
  }
}
