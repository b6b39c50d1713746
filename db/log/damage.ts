import { outageCause } from '../failures.ts';
import type { Sql } from '../sql.ts';

/** What this needs of the `Database` that holds it. */
interface Connections {
  pool: Sql;
  reading?: { isEarlier: boolean };
  transaction(work: (sql: Sql) => Promise<void>): Promise<void>;
}

/** The error of a hook that waits for its order's repair. The repair finds such hooks by this text. */
const WAITING =
  'Its order is damaged, so it waits. `waybill verify` says what differs, and after `waybill rebuild` it goes on.';
/** How long this process may miss damage that another process has found, in an order whose row is sound. */
const CACHE_MS = 1000;

/**
 * The list of damaged orders. An order stays on it until it is found sound. A command that only reads never changes the
 * list.
 */
export class DamagedOrders {
  private hasAny = false;
  private readAt = -Infinity;

  constructor(private readonly database: Connections) {}

  /**
   * Lists these orders as damaged. A read-only or full database is no error here, so the read that found the damage
   * still answers.
   */
  async add(ids: string[], { isStopped = false } = {}): Promise<void> {
    if (ids.length === 0 || this.database.reading) return;
    await insert(this.database.pool, ids, isStopped).catch((error: unknown) => {
      if (!outageCause(error)) throw error;
    });
    this.hasAny = true;
  }

  /** Hands a claimed hook back untried, to wait until its order leaves this list. The attempt does not count. */
  holdHook({ order_id, number, attempts }: { order_id: string; number: number; attempts: number }): Promise<void> {
    return this.database.transaction(async (sql) => {
      // This locks the order's entry, so that `remove` runs wholly before or wholly after this transaction.
      await insert(sql, [order_id], true);
      await sql.query(
        `UPDATE waybill.hooks SET status = 'pending', prior_attempts = prior_attempts + 1, error = $4, due_at = NULL
         WHERE (order_id, number, attempts) = ($1, $2, $3) AND status = 'running'`,
        [order_id, number, attempts, WAITING],
      );
    });
  }

  /** Takes sound orders off the list, and lets their waiting hooks go on. */
  async remove(ids: string[]): Promise<void> {
    const listed = ids.length === 0 || this.database.reading ? [] : await this.select(ids);
    if (listed.length === 0) return;
    await this.database.transaction(async (sql) => {
      await sql.query('DELETE FROM waybill.damaged_orders WHERE order_id = ANY ($1)', [listed]);
      await sql.query(
        `UPDATE waybill.hooks SET due_at = now(), error = NULL
         WHERE order_id = ANY ($1) AND status = 'pending' AND due_at IS NULL AND error = $2`,
        [listed, WAITING],
      );
    });
  }

  /** Which of these orders are damaged. While no order at all is, this costs one query a second. */
  async among(ids: string[]): Promise<string[]> {
    if (performance.now() - this.readAt > CACHE_MS) await this.any();
    return this.hasAny && ids.length > 0 ? this.select(ids) : [];
  }

  async any(): Promise<boolean> {
    this.readAt = performance.now();
    return (this.hasAny = (await this.list(undefined, 1)).length > 0);
  }

  /** The damaged orders, sorted by id. An earlier release's database has no such list. */
  async list(after: string | undefined, limit: number): Promise<string[]> {
    if (this.database.reading?.isEarlier) return [];
    return selectIds(this.database.pool, '$1::uuid IS NULL OR order_id > $1 ORDER BY order_id LIMIT $2', [
      after,
      limit,
    ]);
  }

  private select(ids: string[]): Promise<string[]> {
    return selectIds(this.database.pool, 'order_id = ANY ($1)', [ids]);
  }
}

async function insert(sql: Sql, ids: string[], isStopped: boolean): Promise<void> {
  await sql.query(
    `INSERT INTO waybill.damaged_orders AS d (order_id, is_stopped) SELECT unnest($1::uuid[]), $2::boolean
     ON CONFLICT (order_id) DO UPDATE SET is_stopped = true WHERE excluded.is_stopped AND NOT d.is_stopped`,
    [ids.toSorted(), isStopped],
  );
}

async function selectIds(sql: Sql, where: string, values: unknown[]): Promise<string[]> {
  const text = `SELECT order_id FROM waybill.damaged_orders WHERE ${where}`;
  return (await sql.query<{ order_id: string }>(text, values)).rows.map(({ order_id }) => order_id);
}

/** Two columns of a query: the orders that need attention, and the damaged ones among them. */
export const ATTENTION_COUNTS = `
  (SELECT count(*)::integer FROM waybill.orders WHERE needs_attention) + (
    SELECT count(*)::integer FROM waybill.damaged_orders d
    WHERE NOT EXISTS (SELECT FROM waybill.orders o WHERE o.id = d.order_id AND o.needs_attention)
  ) AS needs_attention,
  (SELECT count(*)::integer FROM waybill.damaged_orders) AS damaged_orders`;

/** The damaged orders that no alert has named yet. */
export function listUnannouncedDamage(sql: Sql, limit: number): Promise<string[]> {
  return selectIds(sql, 'NOT announced ORDER BY order_id LIMIT $1', [limit]);
}

export async function markDamageAnnounced(sql: Sql, ids: string[], pauseMs: number): Promise<void> {
  await sql.query('UPDATE waybill.damaged_orders SET announced = true WHERE order_id = ANY ($1)', [ids]);
  await sql.query(
    "UPDATE waybill.alert_pauses SET ends_at = now() + $1 * interval '1 ms' WHERE alert = 'damaged_orders'",
    [pauseMs],
  );
}
