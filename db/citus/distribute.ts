import type { Database, Sql } from '../database.ts';
import { countWorkers } from './cluster.ts';
import { fitFunctions } from './functions.ts';

/**
 * The tables that are sharded, each with the column that holds the order's id. All of one order lies on one worker.
 * The others stay on the coordinator: the feed and webhooks, which have one sequence, and the names and receipts,
 * which are unique across orders.
 */
export const SHARDED_TABLES = {
  orders: 'id',
  events: 'order_id',
  personal_data: 'order_id',
  countersignatures: 'order_id',
  hooks: 'order_id',
  order_words: 'order_id',
  shipments: 'order_id',
  ledger_entries: 'order_id',
  tracking_polls: 'order_id',
  doubtful_labels: 'order_id',
  announced_hooks: 'order_id',
  damaged_orders: 'order_id',
};

export interface Distribution {
  /** The tables that this call distributed. */
  tables: string[];
  workers: number;
}

/** Moves the orders to Citus's workers, in one transaction. Commands wait meanwhile. It can be repeated. */
export function distribute(database: Database): Promise<Distribution> {
  return database.transaction(async (sql) => {
    await sql.query("SELECT pg_advisory_xact_lock(hashtextextended('waybill.migrate', 0))");
    const workers = await countWorkers(sql);
    await changeShardsInTurn(sql);
    return { tables: await fitToCitus(sql), workers };
  });
}

/**
 * Uses one connection to each worker, so that each statement sees the earlier ones. Call it before the first change.
 */
export async function changeShardsInTurn(transaction: Sql): Promise<void> {
  await transaction.query("SET LOCAL citus.multi_shard_modify_mode = 'sequential'");
}

/**
 * Shards the tables that are not sharded yet, and adapts the functions. It also runs after a distributed database is
 * migrated, so the author of a migration must know:
 * - A new table with rows for each order goes into `SHARDED_TABLES`.
 * - A change to `load_orders`, `write_orders` or `claim_hooks` may need the same change in `functions.ts`.
 * - Citus passes other DDL on to the shards, but a trigger needs `citus.enable_unsafe_triggers`.
 */
export async function fitToCitus(transaction: Sql): Promise<string[]> {
  const { rows } = await transaction.query<{ name: keyof typeof SHARDED_TABLES }>(
    `SELECT name FROM unnest($1::text[]) AS name
     WHERE ('waybill.' || name)::regclass NOT IN (SELECT logicalrelid FROM pg_dist_partition WHERE partmethod = 'h')`,
    [Object.keys(SHARDED_TABLES)],
  );
  const tables = rows.map(({ name }) => name);
  if (tables.length > 0) await transaction.query(`LOCK ${tables.map((name) => `waybill.${name}`).join(', ')}`);
  for (const name of tables) {
    if (name === 'events') await transaction.query('DROP TRIGGER append_only ON waybill.events');
    await transaction.query('SELECT create_distributed_table($1, $2, colocate_with => $3)', [
      `waybill.${name}`,
      SHARDED_TABLES[name],
      name === 'orders' ? 'none' : 'waybill.orders',
    ]);
    // Citus leaves the rows it copied on the coordinator, where no erasure would reach them.
    await transaction.query('SELECT truncate_local_data_after_distributing_table($1)', [`waybill.${name}`]);
    if (name === 'events') await keepAppendOnly(transaction);
  }
  await fitFunctions(transaction);
  return tables;
}

/**
 * Needs two triggers: Citus does not copy a trigger that names TRUNCATE to the shards, where updates and deletes
 * happen.
 */
async function keepAppendOnly(transaction: Sql): Promise<void> {
  // Citus calls a trigger unsafe because it fires on each shard. That is harmless here, since these triggers only
  // refuse.
  await transaction.query('SET LOCAL citus.enable_unsafe_triggers = on');
  for (const [name, changes] of Object.entries({ append_only: 'UPDATE OR DELETE', never_emptied: 'TRUNCATE' })) {
    await transaction.query(
      `CREATE TRIGGER ${name} BEFORE ${changes} ON waybill.events
       FOR EACH STATEMENT EXECUTE FUNCTION waybill.refuse_change()`,
    );
  }
}
