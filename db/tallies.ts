import type { Database, Sql } from './database.ts';
import { feedEnd, holdFeed } from './feed.ts';

/** One state of one workflow: the orders in it, the stays that have ended, and their time together. */
export interface Tally {
  workflow: string;
  state: string;
  orders: number;
  exits: number;
  stay_ms: bigint;
}

/** The tallies as they stood when the feed ended at `position`. */
export interface TallyMark {
  position: number;
  tallies: Tally[];
  corrections: number;
}

export async function readTallies(sql: Sql): Promise<Tally[]> {
  const { rows } = await sql.query<Omit<Tally, 'stay_ms'> & { stay_ms: string }>(
    'SELECT workflow, state, orders::float8, exits::float8, round(stay_ms)::text AS stay_ms FROM waybill.tallies',
  );
  return rows.map((row) => ({ ...row, stay_ms: BigInt(row.stay_ms) }));
}

export function markTallies(database: Database): Promise<TallyMark> {
  return database.snapshot(async (sql) => ({
    position: await feedEnd(sql),
    tallies: await readTallies(sql),
    corrections: await countCorrections(sql),
  }));
}

/** Adds the differences, unless another rebuild has corrected the tallies since the mark. */
export function correctTallies(database: Database, mark: TallyMark, differences: Tally[]): Promise<void> {
  return database.transaction(async (sql) => {
    await holdFeed(sql);
    if ((await countCorrections(sql)) !== mark.corrections) return;
    await sql.query(
      `INSERT INTO waybill.tallies AS t SELECT * FROM json_populate_recordset(NULL::waybill.tallies, $1)
       ON CONFLICT (workflow, state) DO UPDATE
       SET orders = t.orders + excluded.orders, exits = t.exits + excluded.exits, stay_ms = t.stay_ms + excluded.stay_ms,
           corrections = t.corrections + 1`,
      [JSON.stringify(differences.map((tally) => ({ ...tally, stay_ms: String(tally.stay_ms), corrections: 1 })))],
    );
  });
}

async function countCorrections(sql: Sql): Promise<number> {
  const { rows } = await sql.query<{ sum: string | null }>('SELECT sum(corrections) FROM waybill.tallies');
  return Number(rows[0]?.sum ?? 0);
}

export interface OpenWork {
  needs_attention: number;
  pending: number;
  running: number;
  dead: number;
}

/** Each count reads a partial index, so it costs as much as there is open work, however long the log is. */
export async function countOpenWork(sql: Sql): Promise<OpenWork> {
  const hooks = (status: string): string =>
    `(SELECT count(*)::integer FROM waybill.hooks WHERE status = '${status}') AS ${status}`;
  const { rows } = await sql.query<OpenWork>(
    `SELECT (SELECT count(*)::integer FROM waybill.orders WHERE needs_attention) AS needs_attention,
            ${['pending', 'running', 'dead'].map(hooks).join(', ')}`,
  );
  return rows[0] as OpenWork;
}
