import { sqlMigration } from './sql-migration.ts';

// Of an order's pending deliveries to an endpoint, the first is due and the others are held. Whatever adds or ends one
// first locks the endpoint's row, so none is left held with nothing ahead of it. Each change is one call of a
// function, so a frozen worker keeps no lock. Like the feed, these tables are not sharded.
export const webhooks = sqlMigration(
  'Webhooks1797811200301',
  `
  CREATE TABLE waybill.webhook_endpoints (
    id uuid PRIMARY KEY,
    -- Its cursor: the feed up to here has been turned into deliveries.
    position bigint NOT NULL,
    created_at timestamptz(3) NOT NULL DEFAULT now(),
    enabled boolean NOT NULL,
    disabled_reason text,
    url text NOT NULL,
    description text,
    event_types text[] NOT NULL,
    -- Both are encrypted. The previous one signs too, for a while after a rotation.
    secret bytea NOT NULL,
    previous_secret bytea,
    previous_secret_until timestamptz
  );

  -- A place in the log, and no body, request or response, so there is nothing here to erase.
  CREATE TABLE waybill.webhook_deliveries (
    id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    endpoint_id uuid NOT NULL REFERENCES waybill.webhook_endpoints ON DELETE CASCADE,
    order_id uuid NOT NULL,
    created_at timestamptz(3) NOT NULL DEFAULT now(),
    -- When a worker may claim it: while it is claimed, when the lease ends. Null while it is held or finished.
    due_at timestamptz,
    claimed_at timestamptz(3),
    finished_at timestamptz,
    seq integer NOT NULL,
    -- Each claim raises it, so it is the lease's token.
    claims integer NOT NULL DEFAULT 0,
    -- Since it was last sent again by hand.
    failures integer NOT NULL DEFAULT 0,
    event_type text NOT NULL,
    status text NOT NULL DEFAULT 'pending',
    attempts jsonb NOT NULL DEFAULT '[]',
    UNIQUE (order_id, endpoint_id, seq)
  ) WITH (autovacuum_vacuum_scale_factor = 0.02);
  CREATE INDEX webhook_deliveries_due ON waybill.webhook_deliveries (endpoint_id, due_at) WHERE due_at IS NOT NULL;
  CREATE INDEX webhook_deliveries_by_endpoint ON waybill.webhook_deliveries (endpoint_id, id);
  CREATE INDEX webhook_deliveries_by_status ON waybill.webhook_deliveries (status, id) WHERE status <> 'succeeded';
  CREATE INDEX webhook_deliveries_finished ON waybill.webhook_deliveries (finished_at) WHERE finished_at IS NOT NULL;

  -- Makes the first pending delivery of each of these orders due, if it is held.
  CREATE FUNCTION waybill.release_deliveries(endpoint uuid, orders uuid[]) RETURNS void LANGUAGE plpgsql
  SET enable_seqscan = off SET jit = off
  AS $$
  BEGIN
    UPDATE waybill.webhook_deliveries SET due_at = now()
    WHERE due_at IS NULL AND id = ANY (ARRAY(
      SELECT (
        SELECT d.id FROM waybill.webhook_deliveries d
        WHERE d.order_id = o.id AND d.endpoint_id = endpoint AND d.finished_at IS NULL ORDER BY d.seq LIMIT 1
      ) FROM unnest(orders) AS o (id)
    ));
  END $$;

  -- Turns the next stretch of the feed into deliveries. Returns whether more of the feed is left.
  CREATE FUNCTION waybill.queue_deliveries(endpoint uuid, most integer) RETURNS boolean LANGUAGE plpgsql
  SET enable_seqscan = off SET jit = off
  AS $$
  DECLARE
    target waybill.webhook_endpoints;
    feed_end bigint;
    stretch_end bigint;
    orders uuid[];
  BEGIN
    SELECT * INTO target FROM waybill.webhook_endpoints WHERE id = endpoint AND enabled FOR NO KEY UPDATE SKIP LOCKED;
    IF NOT FOUND THEN RETURN false; END IF;
    SELECT coalesce(max(position), 0) INTO feed_end FROM waybill.feed;
    stretch_end := least(feed_end, target.position + most);

    WITH queued AS (
      INSERT INTO waybill.webhook_deliveries (endpoint_id, order_id, seq, event_type)
      SELECT endpoint, f.order_id, f.seq, f.type FROM waybill.feed f
      WHERE f.position > target.position AND f.position <= stretch_end
        AND (target.event_types = '{}' OR f.type = ANY (target.event_types)
             OR split_part(f.type, '.', 1) || '.*' = ANY (target.event_types))
      ORDER BY f.position
      ON CONFLICT DO NOTHING
      RETURNING order_id
    )
    SELECT array_agg(DISTINCT order_id) INTO orders FROM queued;
    PERFORM waybill.release_deliveries(endpoint, orders);
    UPDATE waybill.webhook_endpoints SET position = stretch_end WHERE id = endpoint AND position < stretch_end;
    RETURN stretch_end < feed_end;
  END $$;

  CREATE FUNCTION waybill.claim_deliveries(endpoint uuid, slots integer, lease_ms integer)
  RETURNS SETOF waybill.webhook_deliveries LANGUAGE plpgsql
  SET enable_seqscan = off SET enable_bitmapscan = off SET jit = off
  AS $$
  BEGIN
    RETURN QUERY
      UPDATE waybill.webhook_deliveries
      SET claims = claims + 1, claimed_at = now(), due_at = now() + lease_ms * interval '1 ms',
          attempts = CASE WHEN claimed_at IS NULL THEN attempts ELSE attempts || jsonb_build_object(
            'at', claimed_at, 'status', NULL, 'error', 'The worker stopped before it recorded an answer.'
          ) END
      WHERE id = ANY (ARRAY(
        SELECT id FROM waybill.webhook_deliveries WHERE endpoint_id = endpoint AND due_at <= now()
        ORDER BY due_at LIMIT slots FOR UPDATE SKIP LOCKED
      ))
      RETURNING *;
  END $$;

  -- An outcome whose lease has gone to another worker is dropped.
  CREATE FUNCTION waybill.record_deliveries(endpoint uuid, outcomes json) RETURNS void LANGUAGE plpgsql
  SET enable_seqscan = off SET enable_hashjoin = off SET enable_mergejoin = off SET jit = off
  AS $$
  DECLARE
    orders uuid[];
  BEGIN
    -- A write rather than a bare lock, which a rival at a stricter isolation level would not notice.
    UPDATE waybill.webhook_endpoints SET position = position WHERE id = endpoint;
    WITH recorded AS (
      UPDATE waybill.webhook_deliveries d
      SET status = o.status, failures = o.failures, claimed_at = NULL,
          due_at = now() + o.retry_in_ms * interval '1 ms', finished_at = CASE WHEN o.status <> 'pending' THEN now() END,
          attempts = d.attempts || jsonb_build_object('at', d.claimed_at, 'status', o.answer, 'error', o.error)
      FROM json_to_recordset(outcomes) AS o (
        id bigint, claims integer, status text, failures integer, retry_in_ms double precision, answer integer, error text
      )
      WHERE d.id = o.id AND d.claims = o.claims AND d.claimed_at IS NOT NULL
      RETURNING d.order_id
    )
    SELECT array_agg(order_id) INTO orders FROM recorded;
    PERFORM waybill.release_deliveries(endpoint, orders);
  END $$;

  -- Puts a delivery back in its order's sequence, with all its attempts. One that is being sent is left alone.
  CREATE FUNCTION waybill.resend_delivery(delivery bigint) RETURNS void LANGUAGE plpgsql AS $$
  DECLARE
    again waybill.webhook_deliveries;
  BEGIN
    PERFORM FROM waybill.webhook_endpoints
    WHERE id = (SELECT endpoint_id FROM waybill.webhook_deliveries WHERE id = delivery) FOR NO KEY UPDATE;
    UPDATE waybill.webhook_deliveries SET status = 'pending', failures = 0, due_at = NULL, finished_at = NULL
    WHERE id = delivery AND claimed_at IS NULL RETURNING * INTO again;
    IF NOT FOUND THEN RETURN; END IF;
    UPDATE waybill.webhook_deliveries SET due_at = NULL
    WHERE order_id = again.order_id AND endpoint_id = again.endpoint_id AND seq > again.seq
      AND due_at IS NOT NULL AND claimed_at IS NULL;
    PERFORM waybill.release_deliveries(again.endpoint_id, ARRAY[again.order_id]);
  END $$;
  `,
);
