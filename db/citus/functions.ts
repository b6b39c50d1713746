import type { Sql } from '../database.ts';
import { DURABLY } from '../migrations/durably.ts';
import { ONLY_THIS_FORMAT } from '../migrations/format-2.ts';
import { FORMAT } from '../rows.ts';

// Citus picks the shards from a statement's values, so it needs a plan for each call. One connection to each worker
// is enough for statements this short.
const SETTINGS = 'SET plan_cache_mode = force_custom_plan SET citus.max_adaptive_executor_pool_size = 1';

// A stable function would read the receipts as they were before it read the orders, and so could see a command's
// effect without its receipt.
const LOAD_ORDERS = `ALTER FUNCTION waybill.load_orders VOLATILE ${SETTINGS}`;

// Rows cannot be locked across shards, so the due hooks are read first and then taken one at a time, each on its own
// shard. Nothing waits: a hook that another worker has taken meanwhile is passed over.
const CLAIM_HOOKS = `
  CREATE OR REPLACE FUNCTION waybill.claim_hooks(
    names text[], slots integer[], workflows text[], lease_ms integer, format integer DEFAULT 1
  ) RETURNS SETOF waybill.hooks LANGUAGE plpgsql ${SETTINGS}
  AS $$
  DECLARE
    moment timestamptz := now();
    wanted text;
    most integer;
    due record;
  BEGIN
    ${ONLY_THIS_FORMAT.replace('<> 2', `<> ${FORMAT}`)}
    ${DURABLY}
    FOR wanted IN SELECT DISTINCT hook FROM waybill.hooks WHERE hook = ANY (names) AND due_at <= moment LOOP
      most := slots[array_position(names, wanted)];
      FOR due IN
        SELECT h.order_id, h.number
        FROM waybill.hooks h JOIN waybill.orders o ON o.id = h.order_id
        WHERE h.hook = wanted AND h.due_at <= moment
          AND (o.finished OR o.workflow || '@' || o.workflow_version = ANY (workflows))
        ORDER BY h.due_at LIMIT most
      LOOP
        RETURN QUERY EXECUTE '
          UPDATE waybill.hooks SET status = ''running'', attempts = attempts + 1, due_at = $4
          WHERE order_id = $1 AND number = (
            SELECT number FROM waybill.hooks WHERE order_id = $1 AND number = $2 AND due_at <= $3 FOR UPDATE SKIP LOCKED
          ) RETURNING *'
        USING due.order_id, due.number, moment, moment + lease_ms * interval '1 ms';
      END LOOP;
    END LOOP;
  END $$`;

/** Fits the hot path's functions to Citus. It can be repeated. */
export async function fitFunctions(transaction: Sql): Promise<void> {
  // The functions run only on the coordinator, which has the tables that are not sharded.
  await transaction.query('SET LOCAL citus.enable_ddl_propagation = off');
  await transaction.query(LOAD_ORDERS);
  await transaction.query(CLAIM_HOOKS);
  await fitWriteOrders(transaction);
  await transaction.query('SET LOCAL citus.enable_ddl_propagation = on');
}

/** Wraps the migration's body of `write_orders` in a block that first sends the limit on lock waits to the workers. */
async function fitWriteOrders(transaction: Sql): Promise<void> {
  const { rows } = await transaction.query<{ parameters: string; result: string; body: string }>(
    `SELECT pg_get_function_arguments(oid) AS parameters, pg_get_function_result(oid) AS result, prosrc AS body
     FROM pg_proc WHERE oid = 'waybill.write_orders'::regproc AND proconfig::text NOT LIKE '%citus.%'`,
  );
  for (const { parameters, result, body } of rows) {
    // Citus would prevent deadlocks by allowing one write at a time on each shard. Here the limit on lock waits ends
    // them.
    await transaction.query(`
      CREATE OR REPLACE FUNCTION waybill.write_orders(${parameters}) RETURNS ${result} LANGUAGE plpgsql ${SETTINGS}
      SET lock_timeout = 0 SET jit = off SET citus.enable_deadlock_prevention = off
      SET citus.propagate_set_commands = local
      AS $fitted$
      BEGIN
        -- Outside a transaction block, Citus passes a setting on only from a DO.
        EXECUTE format('DO %L', format('BEGIN SET LOCAL lock_timeout = %L; END', lock_wait));
        ${body};
      END $fitted$`);
  }
}
