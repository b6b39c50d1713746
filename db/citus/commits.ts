import { setTimeout as sleep } from 'node:timers/promises';
import type { Sql } from '../database.ts';
import { isDistributed } from './cluster.ts';

/** Where an event lies in the log. */
export interface Place {
  order_id: string;
  seq: number;
}

/**
 * The gap between the two commits normally lasts one round trip. A longer gap than this means a crash, which Citus
 * repairs within a minute.
 */
const LONGEST_WAIT_MS = 2000;

/**
 * Citus commits on the coordinator first and on the order's worker next, so a name, a receipt or a feed position can
 * be seen before its event. This waits until the orders have reached these places, or gives up.
 * Returns whether it is worth reading again, which on one PostgreSQL it never is.
 */
export async function awaitCommits(sql: Sql, places: Place[]): Promise<boolean> {
  if (places.length === 0 || !(await isDistributed(sql))) return false;
  const until = Date.now() + LONGEST_WAIT_MS;
  for (let pause = 2, awaited = places; Date.now() < until; pause *= 2) {
    const { rows } = await sql.query<{ id: string; seq: unknown }>(
      "SELECT id, progress -> 'seq' AS seq FROM waybill.orders WHERE id = ANY ($1)",
      [awaited.map(({ order_id }) => order_id)],
    );
    const reached = new Map(rows.map(({ id, seq }) => [id, Number(seq)]));
    awaited = awaited.filter(({ order_id, seq }) => (reached.get(order_id) ?? 0) < seq);
    if (awaited.length === 0) break;
    await sleep(pause);
  }
  return true;
}

/** Waits until the orders that these names lead to can be read. */
export function awaitOwners(sql: Sql, names: { order_id: string }[]): Promise<boolean> {
  return awaitCommits(
    sql,
    names.map(({ order_id }) => ({ order_id, seq: 1 })),
  );
}
