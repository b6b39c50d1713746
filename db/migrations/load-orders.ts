import { sqlMigration } from './sql-migration.ts';

// The hot path is two functions. PostgreSQL keeps a function's plans for each connection, as it would a prepared
// statement's, and that also works through PgBouncer. The settings stop a plan made on empty tables from scanning.
export const loadOrders = sqlMigration(
  'LoadOrders1797811200008',
  `
  CREATE FUNCTION waybill.load_orders(ids uuid[], keys bytea[]) RETURNS json LANGUAGE plpgsql STABLE
  SET plan_cache_mode = force_generic_plan SET enable_seqscan = off SET enable_bitmapscan = off SET jit = off
  AS $$
  DECLARE
    found_orders json;
    found_receipts json;
  BEGIN
    SELECT json_agg(one) INTO found_orders FROM (
      SELECT o.id, o.revision, encode(o.head, 'hex') AS head, o.contents, o.progress, (
        SELECT json_agg(open) FROM (
          SELECT h.number, h.seq, h.hook, h.status, h.attempts, h.prior_attempts, h.superseded, h.input, h.error,
                 ceil(date_part('epoch', h.due_at - statement_timestamp()) * 1000) AS due_in_ms
          FROM waybill.hooks h WHERE h.order_id = o.id AND h.finished_at IS NULL ORDER BY h.number
        ) open
      ) AS hooks
      FROM waybill.orders o WHERE o.id = ANY (ids)
    ) one;

    IF cardinality(keys) > 0 THEN
      SELECT json_agg(one) INTO found_receipts FROM (
        SELECT encode(key, 'hex') AS key, encode(fingerprint, 'hex') AS fingerprint, order_id, seq
        FROM waybill.receipts WHERE key = ANY (keys)
      ) one;
    END IF;
    RETURN json_build_object('orders', found_orders, 'receipts', found_receipts);
  END $$;
  `,
);
