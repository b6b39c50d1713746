import { number, printTable } from '../figures.ts';
import type { Log } from './reads.ts';

/** Tables with their indexes and free space, as the load left them and a plain VACUUM found them. */
export async function printStorage({ system, orders, events }: Log): Promise<void> {
  const { rows } = await system.sql.query<{ name: string; bytes: number }>(
    `SELECT relname AS name, pg_total_relation_size(oid)::float8 / $1 AS bytes FROM pg_class
     WHERE relnamespace = 'waybill'::regnamespace AND relkind = 'r' ORDER BY bytes DESC`,
    [orders],
  );
  const total = rows.reduce((sum, { bytes }) => sum + bytes, 0);
  const shown = rows.filter(({ bytes }) => bytes >= total / 200);
  printTable(
    `Bytes stored for each order of ${number(events / orders)} events, indexes included`,
    ['Table', 'Bytes'],
    [...shown, { name: 'All tables', bytes: total }].map(({ name, bytes }) => [name, number(bytes)]),
  );
}
