import { DURABLY } from './durably.ts';
import { sqlMigration } from './sql-migration.ts';

export const hooks = sqlMigration(
  'Hooks1797811200003',
  `
  CREATE TABLE waybill.hooks (
    order_id uuid,
    -- When a worker may claim it: for a running hook, when the lease ends. Null while it is held, dead or finished.
    due_at timestamptz,
    finished_at timestamptz,
    number integer,
    -- The event that queued it, and the one that holds its result.
    seq integer NOT NULL,
    outcome_seq integer,
    -- Each claim raises it, so it is also the lease's token.
    attempts integer NOT NULL,
    -- The attempts made before an operator last retried it, which the retry policy does not count.
    prior_attempts integer NOT NULL,
    -- No longer wanted, but running: unless this attempt succeeds, the hook is skipped.
    superseded boolean NOT NULL,
    hook text NOT NULL,
    status text NOT NULL,
    input json,
    error text,
    PRIMARY KEY (order_id, number)
  ) WITH (autovacuum_vacuum_scale_factor = 0.02);
  -- Statistics would keep an error's text, which may be personal, after erasure.
  ALTER TABLE waybill.hooks ALTER error SET STATISTICS 0;
  CREATE INDEX hooks_due ON waybill.hooks (hook, due_at) WHERE due_at IS NOT NULL;
  CREATE INDEX hooks_by_status ON waybill.hooks (status, order_id, number) WHERE status <> 'succeeded';
  CREATE INDEX hooks_finished ON waybill.hooks (finished_at) WHERE finished_at IS NOT NULL;

  -- Claims up to slots[i] hooks named names[i], of orders that are finished or on one of the given workflow versions.
  CREATE FUNCTION waybill.claim_hooks(names text[], slots integer[], workflows text[], lease_ms integer)
  RETURNS SETOF waybill.hooks LANGUAGE plpgsql
  SET plan_cache_mode = force_generic_plan SET enable_seqscan = off SET enable_bitmapscan = off
  SET enable_hashjoin = off SET enable_mergejoin = off SET jit = off
  AS $$
  BEGIN
    ${DURABLY}
    FOR i IN 1 .. cardinality(names) LOOP
      RETURN QUERY
        WITH due AS MATERIALIZED (
          SELECT h.order_id, h.number
          FROM waybill.hooks h JOIN waybill.orders o ON o.id = h.order_id
          WHERE h.hook = names[i] AND h.due_at <= now()
            AND (o.finished OR o.workflow || '@' || o.workflow_version = ANY (workflows))
          ORDER BY h.due_at LIMIT slots[i]
          FOR UPDATE OF h SKIP LOCKED
        )
        UPDATE waybill.hooks h
        SET status = 'running', attempts = h.attempts + 1, due_at = now() + lease_ms * interval '1 ms'
        FROM due WHERE h.order_id = due.order_id AND h.number = due.number AND h.due_at <= now()
        RETURNING h.*;
    END LOOP;
  END $$;
  `,
);
