import { DURABLY } from './durably.ts';
import { ONLY_THIS_FORMAT } from './format-2.ts';
import { sqlMigration } from './sql-migration.ts';

export const writeOrders2 = sqlMigration(
  'WriteOrdersOfFormatTwo1797811200703',
  `
  DROP FUNCTION waybill.write_orders;

  -- The one atomic write, for a batch of orders. Each argument is an array of rows, or null when there are none.
  -- Returns the orders that lost a race, of which nothing is written.
  CREATE FUNCTION waybill.write_orders(
    lock_wait text, names json, placed json, changed json, events json, personal json, hooks json,
    words json, entries json, receipts json, moves json, format integer DEFAULT 1
  ) RETURNS uuid[] LANGUAGE plpgsql
  SET lock_timeout = 0 SET plan_cache_mode = force_generic_plan SET enable_seqscan = off
  SET enable_hashjoin = off SET enable_mergejoin = off SET jit = off
  AS $$
  DECLARE
    lost uuid[] := '{}';
    won_names waybill.order_names[];
    setting text := set_config('lock_timeout', lock_wait, true);
  BEGIN
    ${ONLY_THIS_FORMAT}
    ${DURABLY}

    IF names IS NOT NULL THEN
      WITH wanted AS (SELECT * FROM json_populate_recordset(NULL::waybill.order_names, names)),
      won AS (
        INSERT INTO waybill.order_names SELECT * FROM wanted ORDER BY name, kind ON CONFLICT DO NOTHING RETURNING *
      )
      SELECT ARRAY(SELECT order_id FROM (TABLE wanted EXCEPT TABLE won) taken), ARRAY(SELECT won::waybill.order_names FROM won)
      INTO lost, won_names;
    END IF;

    IF placed IS NOT NULL THEN
      INSERT INTO waybill.orders
      SELECT * FROM json_populate_recordset(NULL::waybill.orders, placed) WHERE id <> ALL (lost);
    END IF;

    IF changed IS NOT NULL THEN
      WITH wanted AS (
        -- With a length that four divides, no gap of changing width cuts short the end that the WAL can leave out.
        SELECT *, (repeat(' ', -octet_length(progress) & 3) || progress)::json AS padded
        FROM json_to_recordset(changed) AS w (
          id uuid, revision integer, workflow_version integer, state text, finished boolean, needs_attention boolean,
          deadline_at timestamptz, placed_at timestamptz, owing smallint, in_transit boolean, head bytea, seal bytea,
          contents json, progress text, expects bytea
        ) WHERE id <> ALL (lost)
      ), won AS (
        UPDATE waybill.orders o
        SET revision = w.revision, workflow_version = w.workflow_version, state = w.state, finished = w.finished,
            needs_attention = w.needs_attention, deadline_at = w.deadline_at, placed_at = w.placed_at, owing = w.owing,
            in_transit = w.in_transit, head = w.head, seal = w.seal,
            contents = coalesce(w.contents, o.contents), progress = w.padded
        FROM wanted w WHERE o.id = w.id AND o.revision = w.revision - 1
          -- A process that remembered the row, and did not read it, names what it must still say.
          AND (w.expects IS NULL
            OR w.expects = sha256(replace(o.contents::text || ltrim(o.progress::text), chr(92), repeat(chr(92), 2))::bytea))
        RETURNING o.id
      )
      SELECT lost || ARRAY(SELECT id FROM wanted WHERE id NOT IN (TABLE won)) INTO lost;
    END IF;

    IF names IS NOT NULL AND lost <> '{}' THEN
      DELETE FROM waybill.order_names n USING unnest(won_names) w
      WHERE (n.name, n.kind) = (w.name, w.kind) AND w.order_id = ANY (lost);
    END IF;

    IF events IS NOT NULL THEN
      WITH appended AS (
        INSERT INTO waybill.events
        SELECT * FROM json_populate_recordset(NULL::waybill.events, events) WHERE order_id <> ALL (lost)
        RETURNING order_id, seq, type, actor, recorded_at
      )
      INSERT INTO waybill.feed_queue (order_ids, seqs, types, actors, times, moves, lost)
      SELECT array_agg(order_id), array_agg(seq), array_agg(type), array_agg(actor), array_agg(recorded_at),
             moves, lost
      FROM appended HAVING count(*) > 0;
    END IF;

    IF personal IS NOT NULL THEN
      INSERT INTO waybill.personal_data
      SELECT * FROM json_populate_recordset(NULL::waybill.personal_data, personal) WHERE order_id <> ALL (lost);
    END IF;

    IF hooks IS NOT NULL THEN
      WITH wanted AS (
        SELECT *, now() + due_in_ms * interval '1 ms' AS due_at,
               CASE WHEN status IN ('succeeded', 'skipped') THEN now() END AS finished_at
        FROM json_to_recordset(hooks) AS w (
          order_id uuid, number integer, seq integer, outcome_seq integer, hook text, status text, attempts integer,
          prior_attempts integer, superseded boolean, input json, error text, due_in_ms double precision
        ) WHERE order_id <> ALL (lost)
      ), known AS (
        UPDATE waybill.hooks h
        -- A claim does not raise the order's revision. If one came since this hook was read, the null fails the write.
        -- A running hook that comes with a time is claimed by this write. One without keeps its lease.
        SET attempts = CASE WHEN h.attempts = w.attempts - (w.status = 'running' AND w.due_at IS NOT NULL)::integer
              THEN w.attempts END,
            due_at = CASE WHEN w.status = 'running' THEN coalesce(w.due_at, h.due_at) ELSE w.due_at END,
            status = w.status, outcome_seq = w.outcome_seq, prior_attempts = w.prior_attempts,
            superseded = w.superseded, error = w.error, finished_at = w.finished_at
        FROM wanted w WHERE h.order_id = w.order_id AND h.number = w.number
        RETURNING h.order_id, h.number
      )
      INSERT INTO waybill.hooks (
        order_id, number, seq, outcome_seq, hook, status, attempts, prior_attempts, superseded, input, error,
        due_at, finished_at
      )
      SELECT order_id, number, seq, outcome_seq, hook, status, attempts, prior_attempts, superseded, input, error,
             due_at, finished_at
      FROM wanted WHERE (order_id, number) NOT IN (TABLE known);
    END IF;

    IF words IS NOT NULL THEN
      WITH wanted AS (
        SELECT order_id, array_to_tsvector(list) AS list, adds
        FROM json_to_recordset(words) AS w (order_id uuid, list text[], adds boolean) WHERE order_id <> ALL (lost)
      ), known AS (
        UPDATE waybill.order_words o SET words = CASE WHEN w.adds THEN o.words || w.list ELSE w.list END
        FROM wanted w WHERE o.order_id = w.order_id
        RETURNING o.order_id
      )
      INSERT INTO waybill.order_words SELECT order_id, list FROM wanted WHERE order_id NOT IN (TABLE known);
    END IF;

    IF entries IS NOT NULL THEN
      INSERT INTO waybill.ledger_entries
      SELECT * FROM json_populate_recordset(NULL::waybill.ledger_entries, entries) WHERE order_id <> ALL (lost);
    END IF;

    IF receipts IS NOT NULL THEN
      INSERT INTO waybill.receipts (key, fingerprint, order_id, seq)
      SELECT key, fingerprint, order_id, seq FROM json_populate_recordset(NULL::waybill.receipts, receipts)
      WHERE order_id <> ALL (lost);
    END IF;
    RETURN lost;
  END $$;
  `,
);
