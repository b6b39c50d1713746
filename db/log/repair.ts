import type { Database } from '../database.ts';
import { type LedgerRow, orderJson, type OrderName, type OrderRow, type ShipmentRow } from '../rows.ts';

/** All that one order's events fold to. */
export interface Repair {
  /** Its `revision` is the one that was read, or 0 if the order had no row. */
  order: OrderRow;
  entries: LedgerRow[];
  words: string[];
  shipments: ShipmentRow[];
  names: OrderName[];
}

const COLUMNS =
  'workflow, workflow_version, state, finished, needs_attention, deadline_at, placed_at, owing, in_transit, plain, head, seal, contents, progress';

/**
 * Replaces the rows that are derived from each order's log. An order that a command wrote meanwhile is skipped. Returns
 * the ids of the orders that were repaired.
 */
export function writeRepairs(database: Database, repairs: Repair[]): Promise<string[]> {
  return database.transaction(async (sql) => {
    // The revision rises as in any write, so a command that read the damaged row loses its race and reads again.
    const { rows } = await sql.query<{ id: string }>(
      `INSERT INTO waybill.orders AS o (id, revision, ${COLUMNS})
       SELECT id, revision + 1, ${COLUMNS} FROM json_populate_recordset(NULL::waybill.orders, $1) ORDER BY id
       ON CONFLICT (id) DO UPDATE
       SET (revision, ${COLUMNS}) = (excluded.revision, ${COLUMNS.replace(/\w+/g, 'excluded.$&')})
       WHERE o.revision = excluded.revision - 1
       RETURNING id`,
      [`[${repairs.map(({ order }) => orderJson(order)).join(',')}]`],
    );
    const ids = rows.map(({ id }) => id);
    const won = repairs.filter(({ order }) => ids.includes(order.id));
    const names = won.flatMap(({ order, names }) => names.map((name) => ({ ...name, order_id: order.id })));

    await sql.query('DELETE FROM waybill.ledger_entries WHERE order_id = ANY ($1)', [ids]);
    await sql.query(
      'INSERT INTO waybill.ledger_entries SELECT * FROM json_populate_recordset(NULL::waybill.ledger_entries, $1)',
      [JSON.stringify(won.flatMap(({ entries }) => entries))],
    );
    await sql.query('DELETE FROM waybill.shipments WHERE order_id = ANY ($1)', [ids]);
    await sql.query(
      'INSERT INTO waybill.shipments SELECT * FROM json_populate_recordset(NULL::waybill.shipments, $1)',
      [JSON.stringify(won.flatMap(({ shipments }) => shipments))],
    );
    await sql.query(
      `INSERT INTO waybill.order_words SELECT id, array_to_tsvector(words) FROM json_to_recordset($1) AS w (id uuid, words text[])
       ON CONFLICT (order_id) DO UPDATE SET words = excluded.words`,
      [JSON.stringify(won.map(({ order, words }) => ({ id: order.id, words })))],
    );
    await sql.query(
      `INSERT INTO waybill.order_names
       SELECT DISTINCT ON (name, kind) * FROM json_populate_recordset(NULL::waybill.order_names, $1)
       ORDER BY name, kind, order_id
       ON CONFLICT (name, kind) DO UPDATE SET order_id = excluded.order_id`,
      [JSON.stringify(names)],
    );
    return ids;
  });
}
