import { readEvents } from '#db';
import { replay, toOrder } from '#orders';
import { toEntry } from '../../libs/engine/log/stored-event.ts';
import type { TestWaybill } from './waybill.ts';

/** The order as its stored events fold to it, in the API's JSON. */
export async function replayed({ services }: TestWaybill, { id }) {
  const events = [];
  for await (const event of readEvents(services.engine.database.pool, id)) events.push(event);
  return JSON.parse(JSON.stringify(toOrder(replay(id, events.map(toEntry)))));
}

const WRITTEN_TABLES = 'orders order_names events personal_data hooks ledger_entries receipts api_keys'.split(' ');

/** Each account's debits less its credits, for one order. Those that come to nothing are left out. */
export async function ledgerOf({ sql }: Pick<TestWaybill, 'sql'>, { id }) {
  const rows = await sql(
    `SELECT account, sum(debit - credit)::float8 AS net FROM waybill.ledger_entries WHERE order_id = $1
     GROUP BY account HAVING sum(debit - credit) <> 0`,
    [id],
  );
  return Object.fromEntries(rows.map(({ account, net }) => [account, net]));
}

/** Changes whenever a request writes anything. */
export async function footprint({ services }: TestWaybill) {
  const counts = WRITTEN_TABLES.map((table) => `(SELECT count(*) FROM waybill.${table}) AS ${table}`);
  const text = `SELECT ${counts.join(', ')}, (SELECT sum(revision) FROM waybill.orders) AS revisions`;
  return (await services.engine.database.pool.query(text)).rows[0];
}
