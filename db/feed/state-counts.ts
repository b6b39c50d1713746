import type { Database, Sql } from '../database.ts';
import { ATTENTION_COUNTS } from '../log/damage.ts';
import { feedEnd, holdFeed } from './positions.ts';

/** One state of one workflow: the orders in it, the stays that have ended, and their time together. */
export interface StateCount {
  workflow: string;
  state: string;
  orders: number;
  exits: number;
  stay_ms: bigint;
}

/** The counts as they stood when the feed ended at `position`. */
export interface CountMark {
  position: number;
  counts: StateCount[];
  corrections: number;
}

export async function readStateCounts(sql: Sql): Promise<StateCount[]> {
  const { rows } = await sql.query<Omit<StateCount, 'stay_ms'> & { stay_ms: string }>(
    'SELECT workflow, state, orders::float8, exits::float8, round(stay_ms)::text AS stay_ms FROM waybill.tallies',
  );
  return rows.map((row) => ({ ...row, stay_ms: BigInt(row.stay_ms) }));
}

export function markStateCounts(database: Database): Promise<CountMark> {
  return database.snapshot(async (sql) => ({
    position: await feedEnd(sql),
    counts: await readStateCounts(sql),
    corrections: await countCorrections(sql),
  }));
}

/** Adds the differences, unless another rebuild has corrected the counts since the mark. */
export function correctStateCounts(database: Database, mark: CountMark, differences: StateCount[]): Promise<void> {
  return database.transaction(async (sql) => {
    await holdFeed(sql);
    if ((await countCorrections(sql)) !== mark.corrections) return;
    await sql.query(
      `INSERT INTO waybill.tallies AS t SELECT * FROM json_populate_recordset(NULL::waybill.tallies, $1)
       ON CONFLICT (workflow, state) DO UPDATE
       SET orders = t.orders + excluded.orders, exits = t.exits + excluded.exits, stay_ms = t.stay_ms + excluded.stay_ms,
           corrections = t.corrections + 1`,
      [JSON.stringify(differences.map((count) => ({ ...count, stay_ms: String(count.stay_ms), corrections: 1 })))],
    );
  });
}

async function countCorrections(sql: Sql): Promise<number> {
  const { rows } = await sql.query<{ sum: string | null }>('SELECT sum(corrections) FROM waybill.tallies');
  return Number(rows[0]?.sum ?? 0);
}

export interface OpenWork {
  needs_attention: number;
  damaged_orders: number;
  pending: number;
  running: number;
  dead: number;
}

/** Each count reads a partial index, so it costs as much as there is open work, however long the log is. */
export async function countOpenWork(sql: Sql): Promise<OpenWork> {
  const hooks = (status: string): string =>
    `(SELECT count(*)::integer FROM waybill.hooks WHERE status = '${status}') AS ${status}`;
  const { rows } = await sql.query<OpenWork>(
    `SELECT ${ATTENTION_COUNTS}, ${['pending', 'running', 'dead'].map(hooks).join(', ')}`,
  );
  return rows[0] as OpenWork;
}
