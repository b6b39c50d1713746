CREATE SCHEMA waybill;

CREATE TABLE waybill.migrations (id serial CONSTRAINT "PK_8c82d7f526340ab734260ea46be" PRIMARY KEY, timestamp bigint NOT NULL, name varchar NOT NULL);

-- A fold of the order's events. "contents" and "progress" hold all of it; the other columns repeat what is searched.
CREATE TABLE waybill.orders (
  id uuid PRIMARY KEY,
  deadline_at timestamptz(3),
  -- Counts writes, those without an event too. A write names the revision that it read, or loses.
  revision integer NOT NULL,
  workflow_version integer NOT NULL,
  finished boolean NOT NULL,
  needs_attention boolean NOT NULL,
  workflow text NOT NULL,
  state text NOT NULL,
  -- The last event's signature, and an HMAC of it, so that the row cannot be wound back to hide a removed event.
  head bytea NOT NULL,
  seal bytea NOT NULL,
  contents json NOT NULL,
  progress json NOT NULL
) WITH (fillfactor = 80);
CREATE INDEX orders_by_state ON waybill.orders (state, id);
CREATE INDEX orders_needing_attention ON waybill.orders (id) WHERE needs_attention;
CREATE INDEX orders_by_deadline ON waybill.orders (deadline_at) WHERE deadline_at IS NOT NULL;

-- Names that are unique across orders, such as the reference. A table sharded by order id could not enforce that.
CREATE TABLE waybill.order_names (
  name text COLLATE "C",
  kind text COLLATE "C",
  order_id uuid NOT NULL,
  PRIMARY KEY (name, kind)
);

-- Apart from the orders, so that a transition does not rewrite a GIN index.
CREATE TABLE waybill.order_words (
  order_id uuid PRIMARY KEY,
  words tsvector NOT NULL
);
CREATE INDEX order_words_search ON waybill.order_words USING gin (words);

-- "json" rather than "jsonb" keeps the text that was signed. Times keep the milliseconds that were signed, no more.
CREATE TABLE waybill.events (
  order_id uuid,
  id uuid NOT NULL,
  occurred_at timestamptz(3) NOT NULL,
  recorded_at timestamptz(3) NOT NULL,
  seq integer,
  version integer NOT NULL,
  format smallint NOT NULL,
  type text NOT NULL,
  actor text NOT NULL,
  request_id text,
  -- The request's W3C traceparent and tracestate, for the event's hooks and webhooks.
  trace text,
  data json NOT NULL,
  personal_digest bytea,
  key_id text NOT NULL,
  signature bytea NOT NULL,
  PRIMARY KEY (order_id, seq)
);

CREATE FUNCTION waybill.refuse_change() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  RAISE EXCEPTION 'waybill.events is append-only: % is refused', TG_OP USING ERRCODE = 'restrict_violation';
END $$;
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON waybill.events
  FOR EACH STATEMENT EXECUTE FUNCTION waybill.refuse_change();

-- The part of an event that erasure deletes. The event signs a digest of it, which reveals nothing without the salt.
CREATE TABLE waybill.personal_data (
  order_id uuid,
  seq integer,
  salt bytea NOT NULL,
  data json NOT NULL,
  PRIMARY KEY (order_id, seq)
);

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

-- A fold of book_income's outcomes. The key books each account once for each order.
CREATE TABLE waybill.ledger_entries (
  order_id uuid,
  booked_at timestamptz(3) NOT NULL,
  debit bigint NOT NULL CHECK (debit >= 0),
  credit bigint NOT NULL CHECK (credit >= 0),
  account text,
  currency text NOT NULL,
  PRIMARY KEY (order_id, account)
);

-- Committed events that have no position yet: one row for each write, however many orders it held.
CREATE TABLE waybill.feed_queue (
  id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
  order_ids uuid[] NOT NULL,
  seqs integer[] NOT NULL,
  types text[] NOT NULL,
  actors text[] NOT NULL,
  times timestamptz[] NOT NULL,
  -- The changes of state that the write was given, and the orders among them that lost their race.
  moves json,
  lost uuid[] NOT NULL
) WITH (toast_tuple_target = 8160, autovacuum_vacuum_scale_factor = 0, autovacuum_vacuum_threshold = 1000);

-- Positions count from 1 without a gap.
CREATE TABLE waybill.feed (
  position bigint PRIMARY KEY,
  positioned_at timestamptz(3) NOT NULL DEFAULT now(),
  recorded_at timestamptz(3) NOT NULL,
  order_id uuid NOT NULL,
  seq integer NOT NULL,
  type text COLLATE "C" NOT NULL,
  actor text COLLATE "C" NOT NULL
);
CREATE INDEX feed_by_order ON waybill.feed (order_id);

-- What each run of 512 positions holds, so that a filter passes over the runs without a match. It does the work of
-- indexes on the type, the actor and the time, for one row written for each batch rather than three for each event.
CREATE TABLE waybill.feed_spans (
  span bigint PRIMARY KEY,
  earliest timestamptz(3) NOT NULL,
  latest timestamptz(3) NOT NULL,
  types text[] COLLATE "C" NOT NULL,
  actors text[] COLLATE "C" NOT NULL
) WITH (fillfactor = 80);

-- The overview: a fold of the events that have a position. Commands never write it, so they never queue for its rows.
CREATE TABLE waybill.tallies (
  workflow text,
  state text,
  orders bigint NOT NULL,
  exits bigint NOT NULL,
  stay_ms numeric NOT NULL,
  -- Raised by each rebuild, so that two at once do not both make the same correction.
  corrections integer NOT NULL DEFAULT 0,
  PRIMARY KEY (workflow, state)
);

-- Positions are given after commit, by one caller at a time, so a reader never passes an event that commits late.
-- An order's next write starts after its last one committed, so the queue's ids keep each order's sequence.
CREATE FUNCTION waybill.advance_feed(writes integer) RETURNS integer LANGUAGE plpgsql
SET enable_seqscan = off SET jit = off
AS $$
DECLARE
  taken_writes integer;
BEGIN
  IF NOT EXISTS (SELECT FROM waybill.feed_queue) THEN RETURN 0; END IF;
  PERFORM pg_advisory_xact_lock(hashtextextended('waybill.feed', 0));
  WITH taken AS (
    DELETE FROM waybill.feed_queue
    WHERE id = ANY (ARRAY(SELECT id FROM waybill.feed_queue ORDER BY id LIMIT writes))
    RETURNING *
  ), positioned AS (
    INSERT INTO waybill.feed (position, recorded_at, order_id, seq, type, actor)
    SELECT (SELECT coalesce(max(position), 0) FROM waybill.feed) + row_number() OVER (ORDER BY id, e.at, e.seq),
           e.at, e.order_id, e.seq, e.type, e.actor
    FROM taken, unnest(order_ids, seqs, types, actors, times) AS e (order_id, seq, type, actor, at)
    RETURNING position / 512 AS span, recorded_at, type, actor
  ), spanned AS (
    INSERT INTO waybill.feed_spans AS s
    SELECT span, min(recorded_at), max(recorded_at), array_agg(DISTINCT type), array_agg(DISTINCT actor)
    FROM positioned GROUP BY span
    ON CONFLICT (span) DO UPDATE
    SET earliest = least(s.earliest, excluded.earliest), latest = greatest(s.latest, excluded.latest),
        types = ARRAY(SELECT DISTINCT unnest(s.types || excluded.types)),
        actors = ARRAY(SELECT DISTINCT unnest(s.actors || excluded.actors))
  ), tallied AS (
    INSERT INTO waybill.tallies AS t
    SELECT m.workflow, side.state, sum(side.orders), count(side.stay_ms), coalesce(sum(side.stay_ms), 0)
    FROM taken,
         json_to_recordset(moves) AS m (order_id uuid, workflow text, "from" text, "to" text, stay_ms bigint),
         LATERAL (VALUES (m."from", -1, m.stay_ms), (m."to", 1, NULL)) AS side (state, orders, stay_ms)
    WHERE m.order_id <> ALL (lost) AND side.state IS NOT NULL
    GROUP BY m.workflow, side.state
    ON CONFLICT (workflow, state) DO UPDATE
    SET orders = t.orders + excluded.orders, exits = t.exits + excluded.exits, stay_ms = t.stay_ms + excluded.stay_ms
  )
  SELECT count(*) INTO taken_writes FROM taken;
  RETURN taken_writes;
END $$;

CREATE TABLE waybill.api_keys (
  id uuid PRIMARY KEY,
  name text NOT NULL UNIQUE,
  role text NOT NULL CHECK (role IN ('viewer', 'operator', 'admin')),
  digest bytea NOT NULL UNIQUE,
  created_at timestamptz(3) NOT NULL DEFAULT now(),
  revoked_at timestamptz(3)
);

-- What a request with an Idempotency-Key did. For a command that is a place in the order's log, from which the reply
-- is folded again, so that no personal data is kept here. Any other request keeps its reply, encrypted.
CREATE TABLE waybill.receipts (
  key bytea PRIMARY KEY,
  created_at timestamptz NOT NULL DEFAULT now(),
  order_id uuid,
  seq integer,
  fingerprint bytea NOT NULL,
  reply bytea
);
CREATE INDEX receipts_by_age ON waybill.receipts (created_at);

-- The graph of each workflow version that has run here, so that a changed one cannot reuse its number.
CREATE TABLE waybill.workflows (
  name text,
  version integer,
  graph jsonb NOT NULL,
  PRIMARY KEY (name, version)
);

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

-- The one atomic write, for a batch of orders. Each argument is an array of rows, or null when there are none.
-- Returns the orders that lost a race, of which nothing is written.
CREATE FUNCTION waybill.write_orders(
  lock_wait text, names json, placed json, changed json, events json, personal json, hooks json,
  words json, entries json, receipts json, moves json
) RETURNS uuid[] LANGUAGE plpgsql
SET lock_timeout = 0 SET plan_cache_mode = force_generic_plan SET enable_seqscan = off
SET enable_hashjoin = off SET enable_mergejoin = off SET jit = off
AS $$
DECLARE
  lost uuid[] := '{}';
  won_names waybill.order_names[];
  setting text := set_config('lock_timeout', lock_wait, true);
BEGIN
  IF current_setting('synchronous_commit') = 'off' THEN
    setting := set_config('synchronous_commit', 'on', true);
  END IF;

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
    WITH wanted AS (SELECT * FROM json_populate_recordset(NULL::waybill.orders, changed) WHERE id <> ALL (lost)),
    won AS (
      UPDATE waybill.orders o
      SET revision = w.revision, workflow_version = w.workflow_version, state = w.state, finished = w.finished,
          needs_attention = w.needs_attention, deadline_at = w.deadline_at, head = w.head, seal = w.seal,
          contents = coalesce(w.contents, o.contents), progress = w.progress
      FROM wanted w WHERE o.id = w.id AND o.revision = w.revision - 1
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
    INSERT INTO waybill.hooks AS h (
      order_id, number, seq, outcome_seq, hook, status, attempts, prior_attempts, superseded, input, error,
      due_at, finished_at
    )
    SELECT order_id, number, seq, outcome_seq, hook, status, attempts, prior_attempts, superseded, input, error,
           now() + due_in_ms * interval '1 ms', CASE WHEN status IN ('succeeded', 'skipped') THEN now() END
    FROM json_to_recordset(hooks) AS w (
      order_id uuid, number integer, seq integer, outcome_seq integer, hook text, status text, attempts integer,
      prior_attempts integer, superseded boolean, input json, error text, due_in_ms double precision
    )
    WHERE order_id <> ALL (lost)
    ON CONFLICT (order_id, number) DO UPDATE
    -- A claim does not raise the order's revision. If one came since this hook was read, the null fails the write.
    SET attempts = CASE WHEN h.attempts = excluded.attempts THEN h.attempts END,
        due_at = CASE WHEN excluded.status = 'running' THEN h.due_at ELSE excluded.due_at END,
        status = excluded.status, outcome_seq = excluded.outcome_seq, prior_attempts = excluded.prior_attempts,
        superseded = excluded.superseded, error = excluded.error, finished_at = excluded.finished_at;
  END IF;

  IF words IS NOT NULL THEN
    INSERT INTO waybill.order_words
    SELECT order_id, array_to_tsvector(list) FROM json_to_recordset(words) AS w (order_id uuid, list text[])
    WHERE order_id <> ALL (lost)
    ON CONFLICT (order_id) DO UPDATE SET words = excluded.words;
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

-- What workers agree on among themselves. None of it is personal data.
CREATE TABLE waybill.pickups (
  date date,
  -- While there is no confirmation, one worker has until then to get it.
  claimed_until timestamptz NOT NULL,
  -- A digest of the warehouse's address, so that a new address gets its own pickup.
  warehouse text,
  carrier text,
  confirmation text,
  PRIMARY KEY (date, warehouse, carrier)
);

CREATE TABLE waybill.tracking_polls (
  order_id uuid PRIMARY KEY,
  polled_at timestamptz NOT NULL
);

-- The dead hooks that the alert address has been told of. One that is retried and dies again has more attempts.
CREATE TABLE waybill.announced_hooks (
  order_id uuid,
  number integer,
  attempts integer,
  PRIMARY KEY (order_id, number, attempts)
);

CREATE TABLE waybill.alert_pauses (
  alert text PRIMARY KEY,
  ends_at timestamptz NOT NULL
);

CREATE INDEX ledger_entries_by_time ON waybill.ledger_entries (booked_at);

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

-- Signed webhooks from shops and Stripe. Not sharded by order: a delivery is stored before its order is known.
CREATE TABLE waybill.inbound_deliveries (
  id uuid PRIMARY KEY,
  order_id uuid,
  received_at timestamptz(3) NOT NULL DEFAULT now(),
  -- When a pending delivery is taken up again, should the process that received it die.
  due_at timestamptz,
  -- Of the source and the body, which tells a duplicate. No service's delivery id can be relied on for that.
  digest text NOT NULL UNIQUE,
  source text NOT NULL,
  topic text NOT NULL,
  status text NOT NULL DEFAULT 'pending',
  reference text,
  -- The entry of order_names that a delivery without an order is waiting for.
  awaited_kind text COLLATE "C",
  awaited_name text COLLATE "C",
  -- Personal data, erased with the order.
  error text,
  body bytea
);
CREATE INDEX inbound_deliveries_by_order ON waybill.inbound_deliveries (order_id, id);
CREATE INDEX inbound_deliveries_by_status ON waybill.inbound_deliveries (status, id) WHERE status <> 'applied';
CREATE INDEX inbound_deliveries_waiting ON waybill.inbound_deliveries (awaited_name) WHERE awaited_name IS NOT NULL;

INSERT INTO waybill.migrations (id, "timestamp", name) OVERRIDING SYSTEM VALUE VALUES
('1', '1797811200001', 'Orders1797811200001'),
('2', '1797811200002', 'Events1797811200002'),
('3', '1797811200003', 'Hooks1797811200003'),
('4', '1797811200004', 'Ledger1797811200004'),
('5', '1797811200005', 'Feed1797811200005'),
('6', '1797811200006', 'Access1797811200006'),
('7', '1797811200007', 'Workflows1797811200007'),
('8', '1797811200008', 'LoadOrders1797811200008'),
('9', '1797811200009', 'WriteOrders1797811200009'),
('10', '1797811200200', 'Fulfilment1797811200200'),
('11', '1797811200301', 'Webhooks1797811200301'),
('12', '1797811200400', 'InboundDeliveries1797811200400');

INSERT INTO waybill.orders (id, deadline_at, revision, workflow_version, finished, needs_attention, workflow, state, head, seal, contents, progress) OVERRIDING SYSTEM VALUE VALUES
('016f7a15-2513-741d-98d8-5e43444a5826', NULL, '1', '1', 'false', 'false', 'order', 'placed', E'\\xb3f334bdc117f1639691debd2a6d4061c0db348fbe7416e2e110dad9ff06f86e', E'\\xec6b715ea199cd2e3190ffc30156f79f93aecf906c7c18b62e1281a9008545bd', '{"reference":"PLACED","currency":"USD","lines":[{"sku":"TEA","name":"Teapot","quantity":2,"unit_price":1400,"discount":0,"weight_grams":500}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":3300,"requires_shipping":true,"customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"metadata":{}}', '{"workflow":{"name":"order","version":1},"state":"placed","version":1,"seq":1,"created_at":"2020-01-06T09:00:03.731Z","updated_at":"2020-01-06T09:00:03.731Z","recorded_at":"2020-01-06T09:00:03.731Z","hooks_queued":0}'),
('016f7a15-2567-75e9-a712-0da18d37209a', NULL, '3', '1', 'false', 'false', 'order', 'paid', E'\\x5d5292d664c202bd7c5d2273279d1480f98d7e6a61f03111f16703971ce732fe', E'\\xa8657a051bd641242b4a38e93e067fe68f21fb31ec0d1591a44b2d68201633d7', '{"reference":"PAID","currency":"USD","lines":[{"sku":"TEA","name":"Teapot","quantity":2,"unit_price":1400,"discount":0,"weight_grams":500}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":3300,"requires_shipping":true,"customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"metadata":{}}', '{"workflow":{"name":"order","version":1},"state":"paid","version":2,"seq":3,"created_at":"2020-01-06T09:00:03.816Z","updated_at":"2020-01-06T09:00:03.882Z","recorded_at":"2020-01-06T09:00:03.934Z","hooks_queued":1,"previous_state":"placed","entered_at":"2020-01-06T09:00:03.882Z","payment":{"reference":"PAY-1","amount":3300,"currency":"USD"}}'),
('016f7a15-260c-7146-be7c-915928079a4b', NULL, '5', '1', 'false', 'false', 'order', 'assembled', E'\\x14efa64212afde0f1ffd8de25b8062b49fc2c96429b7297f3b72ba846e5a44d2', E'\\x60d916738d04e46371a48fe0c2ae71db2447c48b5db420cab13607be3ff873c5', '{"reference":"ASSEMBLED","currency":"USD","lines":[{"sku":"TEA","name":"Teapot","quantity":2,"unit_price":1400,"discount":0,"weight_grams":500}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":3300,"requires_shipping":true,"customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"metadata":{}}', '{"workflow":{"name":"order","version":1},"state":"assembled","version":3,"seq":5,"created_at":"2020-01-06T09:00:03.980Z","updated_at":"2020-01-06T09:00:04.065Z","recorded_at":"2020-01-06T09:00:04.171Z","hooks_queued":2,"previous_state":"paid","entered_at":"2020-01-06T09:00:04.065Z","payment":{"reference":"PAY-1","amount":3300,"currency":"USD"},"labelled":true,"assembled":true,"parcels":[{"weight_grams":1000}],"labels":[{"reference":"260C7146BE7C915928079A4B-1","carrier":"built_in","tracking_number":"WBC52ZF8C67MBENR","tracking_numbers":["WBC52ZF8C67MBENR"]}],"unvoided":["260C7146BE7C915928079A4B-1"]}'),
('016f7a15-2700-710b-a7bf-1fc6ae634bbe', NULL, '7', '1', 'false', 'false', 'order', 'packaged', E'\\x224f11f8469755164ca610cdc1f2366be0602be35fa904939b4fad1eca9d83f7', E'\\xdfa2b3843d15845fb31f09254b5db5bf8345ca59cb60e03d43c4e7f7ad1154aa', '{"reference":"PACKAGED","currency":"USD","lines":[{"sku":"TEA","name":"Teapot","quantity":2,"unit_price":1400,"discount":0,"weight_grams":500}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":3300,"requires_shipping":true,"customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"metadata":{}}', '{"workflow":{"name":"order","version":1},"state":"packaged","version":4,"seq":7,"created_at":"2020-01-06T09:00:04.224Z","updated_at":"2020-01-06T09:00:04.470Z","recorded_at":"2020-01-06T09:00:04.561Z","hooks_queued":3,"previous_state":"assembled","entered_at":"2020-01-06T09:00:04.470Z","payment":{"reference":"PAY-1","amount":3300,"currency":"USD"},"labelled":true,"assembled":true,"parcels":[{"weight_grams":1000}],"labels":[{"reference":"2700710BA7BF1FC6AE634BBE-1","carrier":"built_in","tracking_number":"WBWNC68KR43N3YTB","tracking_numbers":["WBWNC68KR43N3YTB"]}],"unvoided":["2700710BA7BF1FC6AE634BBE-1"]}'),
('016f7a15-2863-71bc-975d-084c18fdfa7d', NULL, '9', '1', 'false', 'false', 'order', 'shipped', E'\\xb78daf9260a90d3c12022ba8948f0f8d8249d8e091aaf06b9f3662cb5b87c22e', E'\\x0ac8f2d0c4787d5d195fa0f0d80fc66716ccd2bdb60227da79836c46b1ca9189', '{"reference":"SHIPPED","currency":"USD","lines":[{"sku":"TEA","name":"Teapot","quantity":2,"unit_price":1400,"discount":0,"weight_grams":500}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":3300,"requires_shipping":true,"customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"metadata":{}}', '{"workflow":{"name":"order","version":1},"state":"shipped","version":5,"seq":9,"created_at":"2020-01-06T09:00:04.579Z","updated_at":"2020-01-06T09:00:04.784Z","recorded_at":"2020-01-06T09:00:05.164Z","hooks_queued":4,"previous_state":"packaged","entered_at":"2020-01-06T09:00:04.784Z","payment":{"reference":"PAY-1","amount":3300,"currency":"USD"},"labelled":true,"assembled":true,"parcels":[{"weight_grams":1000}],"labels":[{"reference":"286371BC975D084C18FDFA7D-1","carrier":"built_in","tracking_number":"WBEPNMV569BVQB0C","tracking_numbers":["WBEPNMV569BVQB0C"]}],"unvoided":["286371BC975D084C18FDFA7D-1"],"shipped":true}'),
('016f7a15-2d09-7438-a42c-4b6d2031eb17', NULL, '7', '1', 'true', 'false', 'order', 'cancelled', E'\\x8de2bd3ae9c08935c9ab8bd91f43520c6c2f7021ce93692d0b935d3649c85344', E'\\xfe54ec88a83d3536afaacec3c18a77c5502936f042cce1cc4e2dc49a0ba14b7c', '{"reference":"CANCELLED","currency":"USD","lines":[{"sku":"TEA","name":"Teapot","quantity":2,"unit_price":1400,"discount":0,"weight_grams":500}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":3300,"requires_shipping":true,"customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"metadata":{}}', '{"workflow":{"name":"order","version":1},"state":"cancelled","version":4,"seq":7,"created_at":"2020-01-06T09:00:05.769Z","updated_at":"2020-01-06T09:00:05.880Z","recorded_at":"2020-01-06T09:00:05.916Z","hooks_queued":3,"previous_state":"assembled","entered_at":"2020-01-06T09:00:05.880Z","payment":{"reference":"PAY-1","amount":3300,"currency":"USD"},"labelled":true,"assembled":true,"parcels":[{"weight_grams":1000}],"labels":[{"reference":"2D097438A42C4B6D2031EB17-1","carrier":"built_in","tracking_number":"WBV5MNY80YD03RCY","tracking_numbers":["WBV5MNY80YD03RCY"],"voided":true}],"unvoided":[],"finished":true}'),
('016f7a15-2abe-776b-a5fc-1f0cb651499f', NULL, '11', '1', 'true', 'false', 'order', 'received', E'\\xe39565ae92834dbe473ae471fe58d7d81af2d33e9e76ba9eb8470e826b98f551', E'\\xb5d946eebffc613badce54b950c644707901107cc39bbb13c50c6622de441abd', '{"reference":"RECEIVED","currency":"USD","lines":[{"sku":"TEA","name":"Teapot","quantity":2,"unit_price":1400,"discount":0,"weight_grams":500}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":3300,"requires_shipping":true,"customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"metadata":{}}', '{"workflow":{"name":"order","version":1},"state":"received","version":6,"seq":11,"created_at":"2020-01-06T09:00:05.182Z","updated_at":"2020-01-06T09:00:05.443Z","recorded_at":"2020-01-06T09:00:05.480Z","hooks_queued":5,"previous_state":"shipped","entered_at":"2020-01-06T09:00:05.443Z","payment":{"reference":"PAY-1","amount":3300,"currency":"USD"},"labelled":true,"assembled":true,"parcels":[{"weight_grams":1000}],"labels":[{"reference":"2ABE776BA5FC1F0CB651499F-1","carrier":"built_in","tracking_number":"WBC3W263XCKJQPRB","tracking_numbers":["WBC3W263XCKJQPRB"]}],"unvoided":["2ABE776BA5FC1F0CB651499F-1"],"shipped":true,"finished":true,"booked":true}'),
('016f7a15-2bf9-7400-8361-f1efd552ff37', NULL, '9', '1', 'false', 'true', 'order', 'exception', E'\\xaeb45b9b92616713ff24300f5f6b5eee3399c69c4a196589aecfb65539a051b1', E'\\x0066467f9e23d7e241c56fe7bdb4c65be01eb4ca7ab6d2d39e71102bcb15e120', '{"reference":"EXCEPTION","currency":"USD","lines":[{"sku":"TEA","name":"Teapot","quantity":2,"unit_price":1400,"discount":0,"weight_grams":500}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":3300,"requires_shipping":true,"customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"metadata":{}}', '{"workflow":{"name":"order","version":1},"state":"exception","version":5,"seq":9,"created_at":"2020-01-06T09:00:05.497Z","updated_at":"2020-01-06T09:00:05.677Z","recorded_at":"2020-01-06T09:00:05.726Z","hooks_queued":4,"previous_state":"packaged","entered_at":"2020-01-06T09:00:05.677Z","payment":{"reference":"PAY-1","amount":3300,"currency":"USD"},"labelled":true,"assembled":true,"parcels":[{"weight_grams":1000}],"labels":[{"reference":"2BF974008361F1EFD552FF37-1","carrier":"built_in","tracking_number":"WBB96BZCCMQRJXNN","tracking_numbers":["WBB96BZCCMQRJXNN"]}],"unvoided":["2BF974008361F1EFD552FF37-1"]}'),
('016f7a15-2dcf-7488-93cf-500922e1301e', NULL, '2', '1', 'false', 'false', 'order', 'placed', E'\\xf588899ca7813ec77e4f547ad767f8af05e0f0436d9ff795425080903995f151', E'\\xcd7fbb829dfb16d918b8a829b437b84794416279a1d29567abd29a2267eaead7', E'{"reference":"AWKWARD","currency":"JPY","lines":[{"name":"Gold teapot","quantity":3,"unit_price":1099511627776,"discount":0}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":3298534883828,"requires_shipping":true,"customer":{"name":"見本 \\"O''Brien\\" \\\\ 🫖","email":"awkward@example.com"},"shipping_address":{"line1":"1 Main Street","line2":"Back door","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"metadata":{"nested":{"list":[1.5,null,true],"text":"a\\ttab\\nand a line"}}}', '{"workflow":{"name":"order","version":1},"state":"placed","version":2,"seq":2,"created_at":"2020-01-06T09:00:05.967Z","updated_at":"2020-01-06T09:00:05.988Z","recorded_at":"2020-01-06T09:00:05.988Z","hooks_queued":0,"address_version":2}'),
('016f7a15-3e90-736e-a001-20f7fd0a97aa', NULL, '3', '1', 'false', 'true', 'order', 'paid', E'\\x6b97c32df742be2842e56a41b0ee81e01acd6e52d776144a03b2340575a31e89', E'\\x516d89dd1d1361f4c3fb4e7b95f1367d09b1165df86169efe47d01116f190f45', '{"reference":"DEAD-HOOK","currency":"USD","lines":[{"sku":"TEA","name":"Teapot","quantity":2,"unit_price":1400,"discount":0,"weight_grams":500}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":3300,"requires_shipping":true,"customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"metadata":{}}', '{"workflow":{"name":"order","version":1},"state":"paid","version":2,"seq":3,"created_at":"2020-01-06T09:00:10.257Z","updated_at":"2020-01-06T09:00:10.399Z","recorded_at":"2020-01-06T09:00:10.479Z","hooks_queued":1,"previous_state":"placed","entered_at":"2020-01-06T09:00:10.399Z","payment":{"reference":"PAY-1","amount":3300,"currency":"USD"},"dead_hooks":["016f7a15-3e90-736e-a001-20f7fd0a97aa-1"]}'),
('016f7a15-2e04-71e9-ad9f-68725f3ba1c7', NULL, '12', '1', 'true', 'false', 'order', 'received', E'\\x248ff19d517bba7a5f456ef293773a50a80200f5d5e30cd312d80c7fffdcea1a', E'\\x89300d48e9daf0b1c70a82155502da261193ba3d58695dcea0a5ea26598590fe', '{"reference":"ERASED","currency":"USD","lines":[{"sku":"TEA","name":"Teapot","quantity":2,"unit_price":1400,"discount":0,"weight_grams":500}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":3300,"requires_shipping":true,"customer":null,"shipping_address":null,"metadata":{}}', '{"workflow":{"name":"order","version":1},"state":"received","version":7,"seq":12,"created_at":"2020-01-06T09:00:06.020Z","updated_at":"2020-01-06T09:00:06.248Z","recorded_at":"2020-01-06T09:00:06.248Z","hooks_queued":5,"previous_state":"shipped","entered_at":"2020-01-06T09:00:06.203Z","payment":{"reference":"PAY-1","amount":3300,"currency":"USD"},"labelled":true,"assembled":true,"parcels":[{"weight_grams":1000}],"labels":[{"reference":"2E0471E9AD9F68725F3BA1C7-1","carrier":"built_in","tracking_number":"WBH29ZM5FBH9TVRX","tracking_numbers":["WBH29ZM5FBH9TVRX"]}],"unvoided":["2E0471E9AD9F68725F3BA1C7-1"],"shipped":true,"finished":true,"booked":true,"erased":true}'),
('016f7a15-553d-74a5-b9ca-832870ea3ab5', NULL, '2', '1', 'false', 'false', 'order', 'paid', E'\\x83c2e22966de652a0e33f49399f9639f97b52d6599cd620ba3a417b974b1d678', E'\\x0374e8b03a33d06da959c4ef025c09d22fa4988a0ae4f00603517e5e1dde058c', '{"reference":"PENDING-HOOK","currency":"USD","lines":[{"sku":"TEA","name":"Teapot","quantity":2,"unit_price":1400,"discount":0,"weight_grams":500}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":3300,"requires_shipping":true,"customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"metadata":{}}', '{"workflow":{"name":"order","version":1},"state":"paid","version":2,"seq":2,"created_at":"2020-01-06T09:00:16.075Z","updated_at":"2020-01-06T09:00:16.137Z","recorded_at":"2020-01-06T09:00:16.137Z","hooks_queued":1,"previous_state":"placed","entered_at":"2020-01-06T09:00:16.137Z","payment":{"reference":"PAY-1","amount":3300,"currency":"USD"}}'),
('016f7a15-55ed-726f-8818-c3a5a4c6c702', '2020-01-20 09:00:16.238+00', '1', '1', 'false', 'false', 'preorder', 'reserved', E'\\x209d4992aa6fc0353c135221ca63ca0f534543e1b9601c963ff024abf4587a0a', E'\\x1955d49e73494a0f0c9406675cdef97773f45cdbddd9d6022d4e43d68b6565fc', '{"reference":"DEADLINE-SOON","currency":"USD","lines":[{"sku":"TEA","name":"Teapot","quantity":2,"unit_price":1400,"discount":0,"weight_grams":500}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":3300,"requires_shipping":true,"customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"metadata":{}}', '{"workflow":{"name":"preorder","version":1},"state":"reserved","version":1,"seq":1,"created_at":"2020-01-06T09:00:16.238Z","updated_at":"2020-01-06T09:00:16.238Z","recorded_at":"2020-01-06T09:00:16.238Z","hooks_queued":0,"deadline":{"at":"2020-01-20T09:00:16.238Z","event":"expire"}}'),
('016f7a15-5607-7299-b0b0-a3dbd14fbaa1', '2115-11-04 09:00:16.29+00', '2', '1', 'false', 'false', 'preorder', 'confirmed', E'\\x50bdacbf43bcc7221de11e6a5df4c40970b7dea3b7c1919cffd7cfb50fd97c34', E'\\x832888847f743b78a4b875adc20334092e5358b7ba4c2d04e7cd9a8fb9199c6c', '{"reference":"DEADLINE-FAR","currency":"USD","lines":[{"sku":"TEA","name":"Teapot","quantity":2,"unit_price":1400,"discount":0,"weight_grams":500}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":3300,"requires_shipping":true,"customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"metadata":{}}', '{"workflow":{"name":"preorder","version":1},"state":"confirmed","version":2,"seq":2,"created_at":"2020-01-06T09:00:16.263Z","updated_at":"2020-01-06T09:00:16.290Z","recorded_at":"2020-01-06T09:00:16.290Z","hooks_queued":0,"deadline":{"at":"2115-11-04T09:00:16.290Z","event":"expire"},"previous_state":"reserved","entered_at":"2020-01-06T09:00:16.290Z"}'),
('016f7a15-69af-734a-8237-f413a0a41b20', NULL, '1', '1', 'true', 'false', 'order', 'received', E'\\x002220acc32e59cc8fab1c2b155555a106bd3d7358a0fdcb393cf072b814ef68', E'\\x8c867c121d86c5f4402e636851efb1b3aa1f0e1ecf90c99724b7f3419ddcc7be', '{"reference":"IMPORTED","currency":"EUR","lines":[{"name":"Mug","quantity":2,"unit_price":1250,"discount":0}],"shipping":0,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":2500,"requires_shipping":true,"customer":null,"shipping_address":null,"metadata":{}}', '{"workflow":{"name":"order","version":1},"state":"received","version":6,"seq":6,"created_at":"2020-01-06T09:00:21.296Z","updated_at":"2020-01-06T09:00:21.296Z","recorded_at":"2020-01-06T09:00:21.296Z","hooks_queued":0,"finished":true,"previous_state":"shipped","entered_at":"2020-01-06T09:00:21.296Z","payment":{"amount":2500,"currency":"EUR"},"assembled":true,"parcels":[],"shipped":true}');

INSERT INTO waybill.order_names (name, kind, order_id) OVERRIDING SYSTEM VALUE VALUES
('PLACED', 'reference', '016f7a15-2513-741d-98d8-5e43444a5826'),
('PAID', 'reference', '016f7a15-2567-75e9-a712-0da18d37209a'),
('ASSEMBLED', 'reference', '016f7a15-260c-7146-be7c-915928079a4b'),
('PACKAGED', 'reference', '016f7a15-2700-710b-a7bf-1fc6ae634bbe'),
('SHIPPED', 'reference', '016f7a15-2863-71bc-975d-084c18fdfa7d'),
('RECEIVED', 'reference', '016f7a15-2abe-776b-a5fc-1f0cb651499f'),
('EXCEPTION', 'reference', '016f7a15-2bf9-7400-8361-f1efd552ff37'),
('CANCELLED', 'reference', '016f7a15-2d09-7438-a42c-4b6d2031eb17'),
('AWKWARD', 'reference', '016f7a15-2dcf-7488-93cf-500922e1301e'),
('ERASED', 'reference', '016f7a15-2e04-71e9-ad9f-68725f3ba1c7'),
('DEAD-HOOK', 'reference', '016f7a15-3e90-736e-a001-20f7fd0a97aa'),
('PENDING-HOOK', 'reference', '016f7a15-553d-74a5-b9ca-832870ea3ab5'),
('DEADLINE-SOON', 'reference', '016f7a15-55ed-726f-8818-c3a5a4c6c702'),
('DEADLINE-FAR', 'reference', '016f7a15-5607-7299-b0b0-a3dbd14fbaa1'),
('IMPORTED', 'reference', '016f7a15-69af-734a-8237-f413a0a41b20');

INSERT INTO waybill.order_words (order_id, words) OVERRIDING SYSTEM VALUE VALUES
('016f7a15-2513-741d-98d8-5e43444a5826', '''02134'' ''1'' ''boston'' ''com'' ''customer'' ''example'' ''ma'' ''main'' ''placed'' ''street'' ''tea'' ''teapot'' ''test'' ''us'''),
('016f7a15-2567-75e9-a712-0da18d37209a', '''02134'' ''1'' ''boston'' ''com'' ''customer'' ''example'' ''ma'' ''main'' ''paid'' ''street'' ''tea'' ''teapot'' ''test'' ''us'''),
('016f7a15-260c-7146-be7c-915928079a4b', '''02134'' ''1'' ''52'' ''67'' ''8'' ''assembled'' ''boston'' ''c'' ''com'' ''customer'' ''example'' ''ma'' ''main'' ''mbenr'' ''street'' ''tea'' ''teapot'' ''test'' ''us'' ''wbc'' ''zf'''),
('016f7a15-2700-710b-a7bf-1fc6ae634bbe', '''02134'' ''1'' ''3'' ''43'' ''68'' ''boston'' ''com'' ''customer'' ''example'' ''kr'' ''ma'' ''main'' ''n'' ''packaged'' ''street'' ''tea'' ''teapot'' ''test'' ''us'' ''wbwnc'' ''ytb'''),
('016f7a15-2863-71bc-975d-084c18fdfa7d', '''0'' ''02134'' ''1'' ''569'' ''boston'' ''bvqb'' ''c'' ''com'' ''customer'' ''example'' ''ma'' ''main'' ''shipped'' ''street'' ''tea'' ''teapot'' ''test'' ''us'' ''wbepnmv'''),
('016f7a15-2abe-776b-a5fc-1f0cb651499f', '''02134'' ''1'' ''263'' ''3'' ''boston'' ''com'' ''customer'' ''example'' ''ma'' ''main'' ''received'' ''street'' ''tea'' ''teapot'' ''test'' ''us'' ''w'' ''wbc'' ''xckjqprb'''),
('016f7a15-2bf9-7400-8361-f1efd552ff37', '''02134'' ''1'' ''96'' ''boston'' ''bzccmqrjxnn'' ''com'' ''customer'' ''example'' ''exception'' ''ma'' ''main'' ''street'' ''tea'' ''teapot'' ''test'' ''us'' ''wbb'''),
('016f7a15-2d09-7438-a42c-4b6d2031eb17', '''02134'' ''03'' ''1'' ''5'' ''80'' ''boston'' ''cancelled'' ''com'' ''customer'' ''example'' ''ma'' ''main'' ''mny'' ''rcy'' ''street'' ''tea'' ''teapot'' ''test'' ''us'' ''wbv'' ''yd'''),
('016f7a15-2dcf-7488-93cf-500922e1301e', '''02134'' ''1'' ''awkward'' ''back'' ''boston'' ''brien'' ''com'' ''door'' ''example'' ''gold'' ''ma'' ''main'' ''o'' ''street'' ''teapot'' ''us'' ''本'' ''見'''),
('016f7a15-2e04-71e9-ad9f-68725f3ba1c7', '''29'' ''5'' ''9'' ''erased'' ''fbh'' ''tea'' ''teapot'' ''tvrx'' ''wbh'' ''zm'''),
('016f7a15-3e90-736e-a001-20f7fd0a97aa', '''02134'' ''1'' ''boston'' ''com'' ''customer'' ''dead'' ''example'' ''hook'' ''ma'' ''main'' ''street'' ''tea'' ''teapot'' ''test'' ''us'''),
('016f7a15-553d-74a5-b9ca-832870ea3ab5', '''02134'' ''1'' ''boston'' ''com'' ''customer'' ''example'' ''hook'' ''ma'' ''main'' ''pending'' ''street'' ''tea'' ''teapot'' ''test'' ''us'''),
('016f7a15-55ed-726f-8818-c3a5a4c6c702', '''02134'' ''1'' ''boston'' ''com'' ''customer'' ''deadline'' ''example'' ''ma'' ''main'' ''soon'' ''street'' ''tea'' ''teapot'' ''test'' ''us'''),
('016f7a15-5607-7299-b0b0-a3dbd14fbaa1', '''02134'' ''1'' ''boston'' ''com'' ''customer'' ''deadline'' ''example'' ''far'' ''ma'' ''main'' ''street'' ''tea'' ''teapot'' ''test'' ''us'''),
('016f7a15-69af-734a-8237-f413a0a41b20', '''imported'' ''mug''');

INSERT INTO waybill.events (order_id, id, occurred_at, recorded_at, seq, version, format, type, actor, request_id, trace, data, personal_digest, key_id, signature) OVERRIDING SYSTEM VALUE VALUES
('016f7a15-2513-741d-98d8-5e43444a5826', 'cc74724c-e37b-437f-a528-b61d77bdbbf1', '2020-01-06 09:00:03.731+00', '2020-01-06 09:00:03.731+00', '1', '1', '1', 'order.placed', 'key:admin', '90572484-bfed-45f2-aad1-9f4e4b8f6b75', NULL, '{"reference":"PLACED","currency":"USD","lines":[{"sku":"TEA","name":"Teapot","quantity":2,"unit_price":1400,"discount":0,"weight_grams":500}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":3300,"requires_shipping":true,"workflow":{"name":"order","version":1},"state":"placed"}', E'\\x6f6af9d7a5e880743de27c6bd52915be7b1eafb1dcaab43b6e47e8c616ae95ef', '8a39d08b', E'\\xb3f334bdc117f1639691debd2a6d4061c0db348fbe7416e2e110dad9ff06f86e'),
('016f7a15-2567-75e9-a712-0da18d37209a', '8ab83d3d-690b-4e87-bb1a-71f672e6dc25', '2020-01-06 09:00:03.816+00', '2020-01-06 09:00:03.816+00', '1', '1', '1', 'order.placed', 'key:admin', '5469047e-b92c-46c1-955a-5fc487976cb0', NULL, '{"reference":"PAID","currency":"USD","lines":[{"sku":"TEA","name":"Teapot","quantity":2,"unit_price":1400,"discount":0,"weight_grams":500}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":3300,"requires_shipping":true,"workflow":{"name":"order","version":1},"state":"placed"}', E'\\x65afe4988a250218e01199090ebbbbbfbb60fc7c3bdc05fbba7c97c1bf6f88fe', '8a39d08b', E'\\x1c5306249b945f6e79ea05f57b202d32eec05bfc2b81d4469cca5e7ea8aa3eef'),
('016f7a15-2567-75e9-a712-0da18d37209a', '192d77ac-5ad4-43d9-b691-82235294e6a4', '2020-01-06 09:00:03.882+00', '2020-01-06 09:00:03.882+00', '2', '2', '1', 'order.paid', 'key:admin', 'edef2623-bc57-4329-acd9-10d1ac20b049', NULL, '{"event":"advance_order","from":"placed","to":"paid","payment":{"reference":"PAY-1","amount":3300,"currency":"USD"},"hooks":["pick_list"]}', NULL, '8a39d08b', E'\\xfe592adc36f6a006c89f9aa3e30352d4ae5ffce9287a28442e1e8251cecad2a6'),
('016f7a15-2567-75e9-a712-0da18d37209a', '64d0070c-4036-4cd1-bf53-26bf7d4bb018', '2020-01-06 09:00:03.934+00', '2020-01-06 09:00:03.934+00', '3', '2', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"pick_list","hook_id":"016f7a15-2567-75e9-a712-0da18d37209a-1","attempts":1}', E'\\x730f2adcd281042b5aec01e4100c2574c61d570c6ca942de4b882e295b18bb0f', '8a39d08b', E'\\x5d5292d664c202bd7c5d2273279d1480f98d7e6a61f03111f16703971ce732fe'),
('016f7a15-260c-7146-be7c-915928079a4b', '0689dacc-dca0-4609-a381-46f1314347a3', '2020-01-06 09:00:03.98+00', '2020-01-06 09:00:03.98+00', '1', '1', '1', 'order.placed', 'key:admin', '5983aadf-7b82-464e-aa11-536b2fc87465', NULL, '{"reference":"ASSEMBLED","currency":"USD","lines":[{"sku":"TEA","name":"Teapot","quantity":2,"unit_price":1400,"discount":0,"weight_grams":500}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":3300,"requires_shipping":true,"workflow":{"name":"order","version":1},"state":"placed"}', E'\\xd7c255b560e1d66fd357d6327dd35f97772e9b5c9fa28f97403ed74d6ff76ea5', '8a39d08b', E'\\x943c7748f545ae0daffeeb0f63974a52742d7fcb373ceec5465f01c9d5b17501'),
('016f7a15-260c-7146-be7c-915928079a4b', '037e1432-bd0c-484f-b25c-19a8aaf57b54', '2020-01-06 09:00:04.022+00', '2020-01-06 09:00:04.022+00', '2', '2', '1', 'order.paid', 'key:admin', 'ef74477a-0ad6-4b30-91f9-597840b23caf', NULL, '{"event":"advance_order","from":"placed","to":"paid","payment":{"reference":"PAY-1","amount":3300,"currency":"USD"},"hooks":["pick_list"]}', NULL, '8a39d08b', E'\\xd5bd548ed3e6a032fb88c78b737d9a3d560eec0806154af5c0e920925d7f70f2'),
('016f7a15-260c-7146-be7c-915928079a4b', '6806aee2-c9e3-4886-abd4-248680221f2b', '2020-01-06 09:00:04.042+00', '2020-01-06 09:00:04.042+00', '3', '2', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"pick_list","hook_id":"016f7a15-260c-7146-be7c-915928079a4b-1","attempts":1}', E'\\x36f2bac44d6a0bcdb0dbcafbcd990408000b332668b8c84af441347e84631b46', '8a39d08b', E'\\xa773b5a3280c75b2dafcc50e13236af5538646a37ad130ca743e3c1f67b1afa6'),
('016f7a15-260c-7146-be7c-915928079a4b', '73c7f340-2b5b-46c4-9ec5-612c1e7e0f44', '2020-01-06 09:00:04.065+00', '2020-01-06 09:00:04.065+00', '4', '3', '1', 'order.assembled', 'key:admin', '49263840-1d03-44c7-98dd-f03af49d5d8a', NULL, '{"event":"advance_order","from":"paid","to":"assembled","parcels":[{"weight_grams":1000}],"hooks":["shipping_label"]}', NULL, '8a39d08b', E'\\x3a497c5cfab73bfe4c4368350391325f74dc4c300ff6db91599584a60d0e6c0a'),
('016f7a15-260c-7146-be7c-915928079a4b', 'bf172d0f-b28c-43e1-bae4-622ec744d66e', '2020-01-06 09:00:04.171+00', '2020-01-06 09:00:04.171+00', '5', '3', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"shipping_label","hook_id":"016f7a15-260c-7146-be7c-915928079a4b-2","attempts":1,"result":{"reference":"260C7146BE7C915928079A4B-1","carrier":"built_in","tracking_number":"WBC52ZF8C67MBENR","tracking_numbers":["WBC52ZF8C67MBENR"]}}', E'\\xb9fd46a03bdeb12b498e08038988c2ff04f03fcaa3957382522d51b7500d2829', '8a39d08b', E'\\x14efa64212afde0f1ffd8de25b8062b49fc2c96429b7297f3b72ba846e5a44d2'),
('016f7a15-2700-710b-a7bf-1fc6ae634bbe', '0a2b51af-d24a-4717-b521-6adc90f61295', '2020-01-06 09:00:04.224+00', '2020-01-06 09:00:04.224+00', '1', '1', '1', 'order.placed', 'key:admin', 'ceb2f522-de3c-4b43-a394-9eae533904c3', NULL, '{"reference":"PACKAGED","currency":"USD","lines":[{"sku":"TEA","name":"Teapot","quantity":2,"unit_price":1400,"discount":0,"weight_grams":500}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":3300,"requires_shipping":true,"workflow":{"name":"order","version":1},"state":"placed"}', E'\\x91b706d79e8f5493286661600809fea26e9ea94333b278e5d1c4cc7dd418b4ee', '8a39d08b', E'\\xce3ab91f63b9f267df84342a2b597ac8172c72e37feb15c8b132dbaefad19816'),
('016f7a15-2700-710b-a7bf-1fc6ae634bbe', 'fd4c5214-437a-4b56-aa14-c5386f97a559', '2020-01-06 09:00:04.331+00', '2020-01-06 09:00:04.331+00', '2', '2', '1', 'order.paid', 'key:admin', 'aa73a87f-9ba9-450a-8eb2-658d9c08f539', NULL, '{"event":"advance_order","from":"placed","to":"paid","payment":{"reference":"PAY-1","amount":3300,"currency":"USD"},"hooks":["pick_list"]}', NULL, '8a39d08b', E'\\x2d35c1503c58fd4a6cc4108c4a534bbbb61ad6918d8f98e8599f47fe4223cb98'),
('016f7a15-2700-710b-a7bf-1fc6ae634bbe', '9192b45a-0de2-47cf-9198-3be4a3345a55', '2020-01-06 09:00:04.355+00', '2020-01-06 09:00:04.355+00', '3', '2', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"pick_list","hook_id":"016f7a15-2700-710b-a7bf-1fc6ae634bbe-1","attempts":1}', E'\\xbff8b670191b0b5ca20c97a0a1f1f40df9cd8439a693448d39717efa6c817c03', '8a39d08b', E'\\xe1fd70cfe27926d10149d1e9a9e212a20c604175be8a33b8991a4d8dadfaa8ba'),
('016f7a15-2700-710b-a7bf-1fc6ae634bbe', '5b18050d-7190-42ff-99f5-a7a1bda6143b', '2020-01-06 09:00:04.418+00', '2020-01-06 09:00:04.418+00', '4', '3', '1', 'order.assembled', 'key:admin', '0ecf02f1-b5b4-452c-be93-aeef702a4b81', NULL, '{"event":"advance_order","from":"paid","to":"assembled","parcels":[{"weight_grams":1000}],"hooks":["shipping_label"]}', NULL, '8a39d08b', E'\\x4c90aa7ecb03947ac471db119fcb7a150d66822890cc45a47c892eac296514dc'),
('016f7a15-2700-710b-a7bf-1fc6ae634bbe', 'e6a70d5b-5674-481f-81ef-0f38dd02a0b7', '2020-01-06 09:00:04.438+00', '2020-01-06 09:00:04.438+00', '5', '3', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"shipping_label","hook_id":"016f7a15-2700-710b-a7bf-1fc6ae634bbe-2","attempts":1,"result":{"reference":"2700710BA7BF1FC6AE634BBE-1","carrier":"built_in","tracking_number":"WBWNC68KR43N3YTB","tracking_numbers":["WBWNC68KR43N3YTB"]}}', E'\\x5f645d5cb0736fc7ab49569fc60c8875ef3950aea0597bbbc72571a3f0d14a82', '8a39d08b', E'\\x783fbd0b6b9435243f0b5f25cb5062b1b8cbf2860dacdb08bbd7cf4812af99fd'),
('016f7a15-2700-710b-a7bf-1fc6ae634bbe', '50a51b24-0925-4ae0-ad8e-593327c1e4fb', '2020-01-06 09:00:04.47+00', '2020-01-06 09:00:04.47+00', '6', '4', '1', 'order.packaged', 'key:admin', 'f1b714cb-b511-45e9-9937-90debb0ae92b', NULL, '{"event":"advance_order","from":"assembled","to":"packaged","hooks":["ups_pickup"]}', NULL, '8a39d08b', E'\\x66b52f8681e2ee67d5dd3f79079c5b48e0ae109e1b1cc8474f6af44e1693378d'),
('016f7a15-2700-710b-a7bf-1fc6ae634bbe', 'e5b75887-eb92-4ca7-ab3c-aa5fe67032bb', '2020-01-06 09:00:04.561+00', '2020-01-06 09:00:04.561+00', '7', '4', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"ups_pickup","hook_id":"016f7a15-2700-710b-a7bf-1fc6ae634bbe-3","attempts":1}', E'\\x13ac92fac930eb6e85bf3c0b449eb7a17aab482a61cb3949dfb7761ab5feefcc', '8a39d08b', E'\\x224f11f8469755164ca610cdc1f2366be0602be35fa904939b4fad1eca9d83f7'),
('016f7a15-2863-71bc-975d-084c18fdfa7d', 'f9210a32-03f5-4006-b16a-670f617af563', '2020-01-06 09:00:04.579+00', '2020-01-06 09:00:04.579+00', '1', '1', '1', 'order.placed', 'key:admin', 'af03ceaf-ec87-454f-ac99-433610112e9e', NULL, '{"reference":"SHIPPED","currency":"USD","lines":[{"sku":"TEA","name":"Teapot","quantity":2,"unit_price":1400,"discount":0,"weight_grams":500}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":3300,"requires_shipping":true,"workflow":{"name":"order","version":1},"state":"placed"}', E'\\x78ff5f5bcb8396f00f1df083916e99be1d78de9b16be06b60c7480ee661933ac', '8a39d08b', E'\\x75da5d786b61d358e11445c4544b47c20230e7498cadc1996eec38a97281f4c0'),
('016f7a15-2863-71bc-975d-084c18fdfa7d', '1447cf91-e41a-43b6-84b8-d7a666a18871', '2020-01-06 09:00:04.651+00', '2020-01-06 09:00:04.651+00', '2', '2', '1', 'order.paid', 'key:admin', 'ec3768cb-1786-43ce-b5e2-11d4578ed47c', NULL, '{"event":"advance_order","from":"placed","to":"paid","payment":{"reference":"PAY-1","amount":3300,"currency":"USD"},"hooks":["pick_list"]}', NULL, '8a39d08b', E'\\x34ccbeeb356d96e2f3d9cd9a6f459d6808e9c4b85c0e50144559247e8b545c52'),
('016f7a15-2863-71bc-975d-084c18fdfa7d', '7ebec3f2-ee54-4cfd-8fba-8605e014dae9', '2020-01-06 09:00:04.676+00', '2020-01-06 09:00:04.676+00', '3', '2', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"pick_list","hook_id":"016f7a15-2863-71bc-975d-084c18fdfa7d-1","attempts":1}', E'\\x7747c66ebd775527b41e817241b04fa7838dcd782dd09098b8a450144987ead6', '8a39d08b', E'\\x8c9651d0d397a424a9f1e353b9096a6b46a5821b5bbf9e9255312414f4e26cd6'),
('016f7a15-2863-71bc-975d-084c18fdfa7d', 'e53d96a2-f36d-4ac7-841b-2aad9575adfe', '2020-01-06 09:00:04.695+00', '2020-01-06 09:00:04.695+00', '4', '3', '1', 'order.assembled', 'key:admin', 'da9a9236-c406-4352-8550-d16a69f87f37', NULL, '{"event":"advance_order","from":"paid","to":"assembled","parcels":[{"weight_grams":1000}],"hooks":["shipping_label"]}', NULL, '8a39d08b', E'\\x32bfa4c0fbbebd57beb96716557c7de3089d58857d2f474be0fdd5b88a869cf8'),
('016f7a15-2863-71bc-975d-084c18fdfa7d', 'db4216d9-6e22-4d5d-b703-a8fd15e2d401', '2020-01-06 09:00:04.714+00', '2020-01-06 09:00:04.714+00', '5', '3', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"shipping_label","hook_id":"016f7a15-2863-71bc-975d-084c18fdfa7d-2","attempts":1,"result":{"reference":"286371BC975D084C18FDFA7D-1","carrier":"built_in","tracking_number":"WBEPNMV569BVQB0C","tracking_numbers":["WBEPNMV569BVQB0C"]}}', E'\\x77a7637b64502d3e918c9eb9c3a577741faf78600ee300fac126184a3352539c', '8a39d08b', E'\\x8ecb1125e2bed13caa1b3fbad89c585075965d9a76044d0aa8e27c5bd89e1452'),
('016f7a15-2863-71bc-975d-084c18fdfa7d', '04fd4c71-4a01-4b92-a12e-6d8fd695c626', '2020-01-06 09:00:04.742+00', '2020-01-06 09:00:04.742+00', '6', '4', '1', 'order.packaged', 'key:admin', 'bcd51248-1447-4bf3-8077-299556523704', NULL, '{"event":"advance_order","from":"assembled","to":"packaged","hooks":["ups_pickup"]}', NULL, '8a39d08b', E'\\xf134fefd3630a56843572b4b8e1e83360bb4b810641cbe290534ad943ef82b73'),
('016f7a15-2863-71bc-975d-084c18fdfa7d', '9fb485cd-c59a-4cf7-9359-752c76003491', '2020-01-06 09:00:04.762+00', '2020-01-06 09:00:04.762+00', '7', '4', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"ups_pickup","hook_id":"016f7a15-2863-71bc-975d-084c18fdfa7d-3","attempts":1}', E'\\x208dc520f720d6639f723c2076451e1a43332976fdc4e5b685fe2ee555279b94', '8a39d08b', E'\\xff47a968ab228bb4889cefb2d43e5c650f47650e63620d84c50dd0ce6052c74d'),
('016f7a15-2abe-776b-a5fc-1f0cb651499f', '44a88aa6-fe0f-42c1-b33b-d2dc8e739118', '2020-01-06 09:00:05.276+00', '2020-01-06 09:00:05.276+00', '5', '3', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"shipping_label","hook_id":"016f7a15-2abe-776b-a5fc-1f0cb651499f-2","attempts":1,"result":{"reference":"2ABE776BA5FC1F0CB651499F-1","carrier":"built_in","tracking_number":"WBC3W263XCKJQPRB","tracking_numbers":["WBC3W263XCKJQPRB"]}}', E'\\x8afae8944efbef04aed5f51b3a9120dbd89683ef6b0b82d366b1f8cd144e50b0', '8a39d08b', E'\\xc7642ff2660d3da37a44025c15a84af7bcdd4f36d783162d5a9e2e4da2764307'),
('016f7a15-2abe-776b-a5fc-1f0cb651499f', '1a6517c8-e8a3-4e25-a129-259ff9d67d5e', '2020-01-06 09:00:05.313+00', '2020-01-06 09:00:05.313+00', '6', '4', '1', 'order.packaged', 'key:admin', '9a14ab25-6835-4e16-84be-2b1c6bdb1850', NULL, '{"event":"advance_order","from":"assembled","to":"packaged","hooks":["ups_pickup"]}', NULL, '8a39d08b', E'\\x66c6ca0910ab59cea997b9b91c94054d54023ba992fdee7ee59d2277e064175e'),
('016f7a15-2bf9-7400-8361-f1efd552ff37', '8824ba59-a5d6-4d32-8972-5ca5169a553d', '2020-01-06 09:00:05.52+00', '2020-01-06 09:00:05.52+00', '2', '2', '1', 'order.paid', 'key:admin', '84ace787-da86-4c40-810c-f610bdeb00f1', NULL, '{"event":"advance_order","from":"placed","to":"paid","payment":{"reference":"PAY-1","amount":3300,"currency":"USD"},"hooks":["pick_list"]}', NULL, '8a39d08b', E'\\xaf0275e47a8be6d5cf81dc37e34c6f79d7e3dbe551c2a11523a65ec169202bff'),
('016f7a15-2d09-7438-a42c-4b6d2031eb17', '48a042bb-7d32-49dd-a2fe-1dc99a99ad45', '2020-01-06 09:00:05.769+00', '2020-01-06 09:00:05.769+00', '1', '1', '1', 'order.placed', 'key:admin', '6034e4d0-a9fe-4006-a51a-f8f7bae9d48d', NULL, '{"reference":"CANCELLED","currency":"USD","lines":[{"sku":"TEA","name":"Teapot","quantity":2,"unit_price":1400,"discount":0,"weight_grams":500}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":3300,"requires_shipping":true,"workflow":{"name":"order","version":1},"state":"placed"}', E'\\xbab62797a4b3f5ad4d2e1608039adfaeec24296679e927cbf6333b151d866b6f', '8a39d08b', E'\\xea3640b6717b2963123dc181d647458cbd43869608c554565d048733c61f3969'),
('016f7a15-2d09-7438-a42c-4b6d2031eb17', '73781652-067f-4552-acc5-fa820f9688a2', '2020-01-06 09:00:05.792+00', '2020-01-06 09:00:05.792+00', '2', '2', '1', 'order.paid', 'key:admin', '56acf88f-b9e2-43d7-888c-e4dfcd83d0a1', NULL, '{"event":"advance_order","from":"placed","to":"paid","payment":{"reference":"PAY-1","amount":3300,"currency":"USD"},"hooks":["pick_list"]}', NULL, '8a39d08b', E'\\xc39d519222a8971aef0d34cd9429858034e3fb1c887ca3e75440b2b29c8dc229'),
('016f7a15-2d09-7438-a42c-4b6d2031eb17', '5adfe175-7fc2-40d3-8f84-99b849cbb335', '2020-01-06 09:00:05.916+00', '2020-01-06 09:00:05.916+00', '7', '4', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"void_label","hook_id":"016f7a15-2d09-7438-a42c-4b6d2031eb17-3","attempts":1,"result":{"references":["2D097438A42C4B6D2031EB17-1"]}}', E'\\x23cae8e944f745d3aab2776a6c47a551fea870fc9c4b299d2fd6f41b51aad3dd', '8a39d08b', E'\\x8de2bd3ae9c08935c9ab8bd91f43520c6c2f7021ce93692d0b935d3649c85344'),
('016f7a15-2dcf-7488-93cf-500922e1301e', 'ab855903-f4ac-47e3-92c7-7d59a8dd4d52', '2020-01-06 09:00:05.967+00', '2020-01-06 09:00:05.967+00', '1', '1', '1', 'order.placed', 'key:admin', '1fc56397-9dd6-4795-bfbd-9f8183d9b6ee', '00-11111111111111111111111111111111-2222222222222222-01', '{"reference":"AWKWARD","currency":"JPY","lines":[{"name":"Gold teapot","quantity":3,"unit_price":1099511627776,"discount":0}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":3298534883828,"requires_shipping":true,"workflow":{"name":"order","version":1},"state":"placed"}', E'\\x6d80e1a513385b923ab6be833352884b496e10b4a933b2f96bb227c83461adb7', '8a39d08b', E'\\xcee8311ca883d23416d9426a9fbb535e8839ec3716bb034d7eba3f56b958c527'),
('016f7a15-2e04-71e9-ad9f-68725f3ba1c7', '30b95494-4569-4e5b-98fe-a50ad09b3ac9', '2020-01-06 09:00:06.02+00', '2020-01-06 09:00:06.02+00', '1', '1', '1', 'order.placed', 'key:admin', '3ef6f4b3-45ee-4d7f-a200-3f3bbd7bba45', NULL, '{"reference":"ERASED","currency":"USD","lines":[{"sku":"TEA","name":"Teapot","quantity":2,"unit_price":1400,"discount":0,"weight_grams":500}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":3300,"requires_shipping":true,"workflow":{"name":"order","version":1},"state":"placed"}', E'\\xa85674c027b735c7463fd9b5c2680f1bb0cc84b0bbd4e9bfd944ba145cfb0226', '8a39d08b', E'\\x43197c422997772f6818436548e96d9f0a48821247dff4ff6152f8e8ca207df4'),
('016f7a15-2e04-71e9-ad9f-68725f3ba1c7', '67040131-647a-4a84-b513-2336d4a59ac7', '2020-01-06 09:00:06.027+00', '2020-01-06 09:00:06.027+00', '2', '2', '1', 'order.paid', 'key:admin', 'b3635ec9-454b-4222-8b91-835c35fda0e4', NULL, '{"event":"advance_order","from":"placed","to":"paid","payment":{"reference":"PAY-1","amount":3300,"currency":"USD"},"hooks":["pick_list"]}', NULL, '8a39d08b', E'\\x320953da300809ad5d750c7e306336d15c4b64b145ad30b917f33a8101df229f'),
('016f7a15-2e04-71e9-ad9f-68725f3ba1c7', 'c18765be-2894-41ed-a32e-7f5adf55cc3b', '2020-01-06 09:00:06.083+00', '2020-01-06 09:00:06.083+00', '5', '3', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"shipping_label","hook_id":"016f7a15-2e04-71e9-ad9f-68725f3ba1c7-2","attempts":1,"result":{"reference":"2E0471E9AD9F68725F3BA1C7-1","carrier":"built_in","tracking_number":"WBH29ZM5FBH9TVRX","tracking_numbers":["WBH29ZM5FBH9TVRX"]}}', E'\\x444d828d75d3ee4f6eaf0aa9f6b86e1477eb071759d60ce5f2e914bf76545cd7', '8a39d08b', E'\\x36538d9f2ce069a39af6a7a7dc15e1e259316f333a1e75281267075a7ca9982d'),
('016f7a15-2863-71bc-975d-084c18fdfa7d', '50c75ed3-2dbe-4b6b-951c-5e682cdf07d6', '2020-01-06 09:00:04.784+00', '2020-01-06 09:00:04.784+00', '8', '5', '1', 'order.shipped', 'key:admin', '18d7633d-6056-4737-8ef7-3e52d7232c01', NULL, '{"event":"advance_order","from":"packaged","to":"shipped","hooks":["send_tracking_code"]}', NULL, '8a39d08b', E'\\x75f03cd1a0d03f503f67b04d8c0cdd70e3953fe1d47c1b5a3be4d81a57e33e6c'),
('016f7a15-2bf9-7400-8361-f1efd552ff37', '30d600dc-fd5e-42e8-88d9-a62312fb2c5a', '2020-01-06 09:00:05.726+00', '2020-01-06 09:00:05.726+00', '9', '5', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"flag","hook_id":"016f7a15-2bf9-7400-8361-f1efd552ff37-4","attempts":1}', E'\\xee10ff3aad749f99a52eabdb7855d63400c48f6622d1574f79e01aeec6ccea47', '8a39d08b', E'\\xaeb45b9b92616713ff24300f5f6b5eee3399c69c4a196589aecfb65539a051b1'),
('016f7a15-2863-71bc-975d-084c18fdfa7d', '06802846-416c-4e38-97b8-f635262069e8', '2020-01-06 09:00:05.164+00', '2020-01-06 09:00:05.164+00', '9', '5', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"send_tracking_code","hook_id":"016f7a15-2863-71bc-975d-084c18fdfa7d-4","attempts":1}', E'\\x1de86b9339d691575d88ae97880319da1d75a7c678282061c691f269fb81b5a7', '8a39d08b', E'\\xb78daf9260a90d3c12022ba8948f0f8d8249d8e091aaf06b9f3662cb5b87c22e'),
('016f7a15-2abe-776b-a5fc-1f0cb651499f', '32f8c860-cc0f-450e-a5da-04e3c36c41b6', '2020-01-06 09:00:05.182+00', '2020-01-06 09:00:05.182+00', '1', '1', '1', 'order.placed', 'key:admin', '92cae6e0-50a6-462c-b7ec-e6dd414b8d58', NULL, '{"reference":"RECEIVED","currency":"USD","lines":[{"sku":"TEA","name":"Teapot","quantity":2,"unit_price":1400,"discount":0,"weight_grams":500}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":3300,"requires_shipping":true,"workflow":{"name":"order","version":1},"state":"placed"}', E'\\xb8c83950259103707e943229231d418b78f9a4d68b62a17dcf08bc341696c40b', '8a39d08b', E'\\x99b6af65ad5d1e83967932b27cdd4ede182a17718f8a3bf3f75691554f80702b'),
('016f7a15-2abe-776b-a5fc-1f0cb651499f', '837fe36e-9488-4d2e-90ba-4eec182669a9', '2020-01-06 09:00:05.206+00', '2020-01-06 09:00:05.206+00', '2', '2', '1', 'order.paid', 'key:admin', '00bb4feb-a9c5-4369-99ce-22af241136bd', NULL, '{"event":"advance_order","from":"placed","to":"paid","payment":{"reference":"PAY-1","amount":3300,"currency":"USD"},"hooks":["pick_list"]}', NULL, '8a39d08b', E'\\x4626fcf7b9990d9498403e445d51cdefe42ccad333584437a75c5851ee5ec2a5'),
('016f7a15-2abe-776b-a5fc-1f0cb651499f', '5d795f71-98ae-47a0-9a71-7fc9cfd5846b', '2020-01-06 09:00:05.223+00', '2020-01-06 09:00:05.223+00', '3', '2', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"pick_list","hook_id":"016f7a15-2abe-776b-a5fc-1f0cb651499f-1","attempts":1}', E'\\x4d211c343d4d753c48073c649c20e1ac611f434698ca5b6ea9ea048d9d2363db', '8a39d08b', E'\\x72d9f2d2684c25f771426c2b77e87b7d2444aad3983617aa4a4f0644c946fed2'),
('016f7a15-2abe-776b-a5fc-1f0cb651499f', '523f82a5-d602-4ef2-92b0-9b8ac8b713c2', '2020-01-06 09:00:05.249+00', '2020-01-06 09:00:05.249+00', '4', '3', '1', 'order.assembled', 'key:admin', '86fd0309-137b-441b-b3c2-c70095b999f6', NULL, '{"event":"advance_order","from":"paid","to":"assembled","parcels":[{"weight_grams":1000}],"hooks":["shipping_label"]}', NULL, '8a39d08b', E'\\xd6e428eb5abe7549d7b61a92b3ec1b1240dd309d03336aed87e514054e0c4130'),
('016f7a15-2abe-776b-a5fc-1f0cb651499f', 'bf0f6abf-3c21-4ccd-a1e4-eaf57a1066e1', '2020-01-06 09:00:05.331+00', '2020-01-06 09:00:05.331+00', '7', '4', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"ups_pickup","hook_id":"016f7a15-2abe-776b-a5fc-1f0cb651499f-3","attempts":1}', E'\\x778838c7eae6d9e270d48a11ac004e6ec82b043282043a733d32c1b5b8cae3cc', '8a39d08b', E'\\x4f8774e1e9bdd65f27588fa68d60a42a991e74b6e819ba012ea429921ddebde4'),
('016f7a15-2abe-776b-a5fc-1f0cb651499f', 'f2407c14-4804-4a73-97ac-059e850fdaf7', '2020-01-06 09:00:05.343+00', '2020-01-06 09:00:05.343+00', '8', '5', '1', 'order.shipped', 'key:admin', '94494888-5b33-4038-9f5b-b5b43c06f80d', NULL, '{"event":"advance_order","from":"packaged","to":"shipped","hooks":["send_tracking_code"]}', NULL, '8a39d08b', E'\\x91477584579dca77a1c2f15fbc2825519578133c09cc983feb6e8fb33820377f'),
('016f7a15-2abe-776b-a5fc-1f0cb651499f', '49f60e3c-ecac-4c9b-9be2-0d825bb5b268', '2020-01-06 09:00:05.412+00', '2020-01-06 09:00:05.412+00', '9', '5', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"send_tracking_code","hook_id":"016f7a15-2abe-776b-a5fc-1f0cb651499f-4","attempts":1}', E'\\xfac36d3a418de634d7bd8c8192bd38c146dc012a087947c353d369dff30b86e9', '8a39d08b', E'\\x095798d35abb09dba4a9b1441bf4e6daaa9ce892024a3295dc532965fc762ba5'),
('016f7a15-2abe-776b-a5fc-1f0cb651499f', 'b81d15b0-cf3d-45c3-9bd8-6b30d52609cb', '2020-01-06 09:00:05.443+00', '2020-01-06 09:00:05.443+00', '10', '6', '1', 'order.received', 'key:admin', 'b0c2e9b4-5581-401b-bcab-77853c01d0ff', NULL, '{"event":"advance_order","from":"shipped","to":"received","final":true,"hooks":["book_income"]}', NULL, '8a39d08b', E'\\x943d26338202cd2a1202734aa6feb6333ff7c1130a624339bae8b55fc2a0e680'),
('016f7a15-2abe-776b-a5fc-1f0cb651499f', 'abc7d6bf-88bf-4c1c-bbbb-1a304ce956f5', '2020-01-06 09:00:05.48+00', '2020-01-06 09:00:05.48+00', '11', '6', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"book_income","hook_id":"016f7a15-2abe-776b-a5fc-1f0cb651499f-5","attempts":1,"result":{"entries":[{"account":"cash","currency":"USD","debit":3300,"credit":0},{"account":"sales","currency":"USD","debit":0,"credit":2800},{"account":"shipping","currency":"USD","debit":0,"credit":500}]}}', E'\\x3b294413c2691ec2b33a7f10598a86f71b107f30ce5773658ff2f318306d22f1', '8a39d08b', E'\\xe39565ae92834dbe473ae471fe58d7d81af2d33e9e76ba9eb8470e826b98f551'),
('016f7a15-2bf9-7400-8361-f1efd552ff37', '28707f57-23c2-40ac-af86-5c7e0756ad4b', '2020-01-06 09:00:05.497+00', '2020-01-06 09:00:05.497+00', '1', '1', '1', 'order.placed', 'key:admin', 'd4e02a79-fb7c-429b-a544-261d12ab2805', NULL, '{"reference":"EXCEPTION","currency":"USD","lines":[{"sku":"TEA","name":"Teapot","quantity":2,"unit_price":1400,"discount":0,"weight_grams":500}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":3300,"requires_shipping":true,"workflow":{"name":"order","version":1},"state":"placed"}', E'\\xde50f98298aa53a4eeab7140d548900de11df94bbe83eeff28941c1dc483b0cd', '8a39d08b', E'\\x262ab5d43970fe2796a016e9e64bd14697ef49de62af8003c40ef02b79f86ef6'),
('016f7a15-2bf9-7400-8361-f1efd552ff37', 'f5c6b538-8c67-41ab-a501-679474616937', '2020-01-06 09:00:05.554+00', '2020-01-06 09:00:05.554+00', '3', '2', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"pick_list","hook_id":"016f7a15-2bf9-7400-8361-f1efd552ff37-1","attempts":1}', E'\\xef4b2cde2eb545fc29abde4a234f57f6b999731c8751eeda1d149059a33cd450', '8a39d08b', E'\\x3fbdf226a7ec21069fbc8d46d471d67edea857c147d9e4cd9ccdd5b0ced84f36'),
('016f7a15-2bf9-7400-8361-f1efd552ff37', '5c20a7e7-655e-46cc-bbf8-98dde63735f7', '2020-01-06 09:00:05.572+00', '2020-01-06 09:00:05.572+00', '4', '3', '1', 'order.assembled', 'key:admin', '90e56e7c-20f2-4ceb-bb07-a552975e7553', NULL, '{"event":"advance_order","from":"paid","to":"assembled","parcels":[{"weight_grams":1000}],"hooks":["shipping_label"]}', NULL, '8a39d08b', E'\\xab820ac8920b4f88a1df386a9c20680943fbb5f2815697d7a3c95b135d69c7e8'),
('016f7a15-2bf9-7400-8361-f1efd552ff37', '019d1e0a-c9f4-4e99-afad-7650b3512757', '2020-01-06 09:00:05.607+00', '2020-01-06 09:00:05.607+00', '5', '3', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"shipping_label","hook_id":"016f7a15-2bf9-7400-8361-f1efd552ff37-2","attempts":1,"result":{"reference":"2BF974008361F1EFD552FF37-1","carrier":"built_in","tracking_number":"WBB96BZCCMQRJXNN","tracking_numbers":["WBB96BZCCMQRJXNN"]}}', E'\\x2ff96f4f1f070c286c7358720cb5abb3c04768c8e9d12b4020e9164cb3e3d4f3', '8a39d08b', E'\\xa2f381dd6573670a17156c1668252b5cb275d44f33fd1bead3ee6878cb21863e'),
('016f7a15-2bf9-7400-8361-f1efd552ff37', '858f40d3-f8ca-46f3-a6e3-100c73755e5f', '2020-01-06 09:00:05.63+00', '2020-01-06 09:00:05.63+00', '6', '4', '1', 'order.packaged', 'key:admin', '0d40784c-1952-4421-bdee-58755acdc8f4', NULL, '{"event":"advance_order","from":"assembled","to":"packaged","hooks":["ups_pickup"]}', NULL, '8a39d08b', E'\\x302009cf155c80f02f5d9cf47823f66e16b0c5431f00c73476c40dd34c82b582'),
('016f7a15-2bf9-7400-8361-f1efd552ff37', '87009f9b-ccc3-4881-ba4f-4e73e01a2812', '2020-01-06 09:00:05.647+00', '2020-01-06 09:00:05.647+00', '7', '4', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"ups_pickup","hook_id":"016f7a15-2bf9-7400-8361-f1efd552ff37-3","attempts":1}', E'\\xb6aed0621a75b8628e99386f9c50b20f49d8c3befdbee29a62413a351b8a6867', '8a39d08b', E'\\x45d85c22f4b34472a7dc916845c2dcb0d005d73d9997ec171e61a657f7384215'),
('016f7a15-2bf9-7400-8361-f1efd552ff37', '58afb694-7f38-4b30-8790-b02aeaa144a6', '2020-01-06 09:00:05.677+00', '2020-01-06 09:00:05.677+00', '8', '5', '1', 'order.exception', 'key:admin', 'eafb04dc-2a7c-4faf-970e-538da9668372', NULL, '{"event":"exception","from":"packaged","to":"exception","hooks":["flag"]}', E'\\x115c6701b0d7bfda6c16a5148e54cc6b5800746f24c35c07631f7c976b6f9a55', '8a39d08b', E'\\x2698d0dbe713a8a3398da6d6da58ce03dfad68be767c60683419ba42b6d00ac8'),
('016f7a15-2d09-7438-a42c-4b6d2031eb17', '76e5387b-fb3b-420f-9d61-9756548e0f29', '2020-01-06 09:00:05.814+00', '2020-01-06 09:00:05.814+00', '3', '2', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"pick_list","hook_id":"016f7a15-2d09-7438-a42c-4b6d2031eb17-1","attempts":1}', E'\\x0623ef3561f017efeacc7bbc8465b5aea51ab8ec2b99c5697da49ecd9d2b08cd', '8a39d08b', E'\\x8ce48ad27ce5b7b2c47ba00e043254ff06f1767c9dadf33d3bd204d07b4b1dbf'),
('016f7a15-2d09-7438-a42c-4b6d2031eb17', 'eb195cf5-ee16-4222-8a87-762ea6752af5', '2020-01-06 09:00:05.847+00', '2020-01-06 09:00:05.847+00', '4', '3', '1', 'order.assembled', 'key:admin', '56a5111c-3baf-4f52-9a13-ad7c91fcb6a1', NULL, '{"event":"advance_order","from":"paid","to":"assembled","parcels":[{"weight_grams":1000}],"hooks":["shipping_label"]}', NULL, '8a39d08b', E'\\x49e004e714d4d834e9e83d4ac9ea1ae7bfc932ee47a85e9ac33ad1d0ffdc100b'),
('016f7a15-2d09-7438-a42c-4b6d2031eb17', '36bd5d88-3541-4fb1-af22-92c1cdd9a16c', '2020-01-06 09:00:05.865+00', '2020-01-06 09:00:05.865+00', '5', '3', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"shipping_label","hook_id":"016f7a15-2d09-7438-a42c-4b6d2031eb17-2","attempts":1,"result":{"reference":"2D097438A42C4B6D2031EB17-1","carrier":"built_in","tracking_number":"WBV5MNY80YD03RCY","tracking_numbers":["WBV5MNY80YD03RCY"]}}', E'\\xe73259d06f0a9ad571120da4ec22dc3cab1316c999eb88d21d9ddbe6acd3e2de', '8a39d08b', E'\\xf7bc7fc1b5230c8f6cd5e139bbf93f492e42122992789de73d091cfa2890b0f6'),
('016f7a15-2d09-7438-a42c-4b6d2031eb17', '3cca84e8-3dbc-46a1-b064-4d86e43e1092', '2020-01-06 09:00:05.88+00', '2020-01-06 09:00:05.88+00', '6', '4', '1', 'order.cancelled', 'key:admin', 'bbe82dc6-d7f9-4ec3-88fd-68c02bca3bb4', NULL, '{"event":"cancel","from":"assembled","to":"cancelled","final":true,"hooks":["void_label"]}', E'\\xe9efd7ff9dea9100af24fff056133cef2b216644365f56bd6357a740e6498446', '8a39d08b', E'\\x1ca5374b0342175d0d7be8746e3978fedb016d0249278e7ecac89c0fe17f72b7'),
('016f7a15-2dcf-7488-93cf-500922e1301e', '9badc722-16bc-49f9-9522-4629aefcc596', '2020-01-06 09:00:05.988+00', '2020-01-06 09:00:05.988+00', '2', '2', '1', 'order.amended', 'key:admin', 'cc12376f-527b-4ff4-8a33-60a76e5eed8d', NULL, '{"fields":["shipping_address"]}', E'\\xff6c40c753d0af08e013e6c25409f0c9ef63558bb53955c41d86f6e672babc27', '8a39d08b', E'\\xf588899ca7813ec77e4f547ad767f8af05e0f0436d9ff795425080903995f151'),
('016f7a15-2e04-71e9-ad9f-68725f3ba1c7', 'c15ff78a-b6c3-47c1-bca6-45a224557340', '2020-01-06 09:00:06.042+00', '2020-01-06 09:00:06.042+00', '3', '2', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"pick_list","hook_id":"016f7a15-2e04-71e9-ad9f-68725f3ba1c7-1","attempts":1}', E'\\x49a1967830b9d7b97cf52a123ce76e72743fb08a9586f487713c6b5e7854b940', '8a39d08b', E'\\x51274be5709a795a3167c475ef9edbcf652b080a92e645dc4f7c2717452817ef'),
('016f7a15-2e04-71e9-ad9f-68725f3ba1c7', '78689d40-edaf-4b49-afcd-6480444906d7', '2020-01-06 09:00:06.067+00', '2020-01-06 09:00:06.067+00', '4', '3', '1', 'order.assembled', 'key:admin', 'fff3a76b-f6b8-4c78-88fc-b98e803be0e5', NULL, '{"event":"advance_order","from":"paid","to":"assembled","parcels":[{"weight_grams":1000}],"hooks":["shipping_label"]}', NULL, '8a39d08b', E'\\x67adbe47bf9077a67370e10f2277c3033e2b58b022159b02ea2e95f87d24e091'),
('016f7a15-2e04-71e9-ad9f-68725f3ba1c7', '5d100f12-04a9-43cc-97c8-81cefc6f22a8', '2020-01-06 09:00:06.112+00', '2020-01-06 09:00:06.112+00', '6', '4', '1', 'order.packaged', 'key:admin', '2d3706cb-3511-4e4b-b0f1-3c5ca5a83fb0', NULL, '{"event":"advance_order","from":"assembled","to":"packaged","hooks":["ups_pickup"]}', NULL, '8a39d08b', E'\\x9a68603eb8448dd18e15650a22374c5d85a9070684e19dee217dbd9efb667331'),
('016f7a15-2e04-71e9-ad9f-68725f3ba1c7', 'd9f10708-eeb6-4cdd-b04b-c1a4029dd5b8', '2020-01-06 09:00:06.14+00', '2020-01-06 09:00:06.14+00', '7', '4', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"ups_pickup","hook_id":"016f7a15-2e04-71e9-ad9f-68725f3ba1c7-3","attempts":1}', E'\\x3edb9d639efca1f730a31b9294ea78f536ffde683249d92103ace52fdff7257f', '8a39d08b', E'\\xd20dda3fb7fbec0ab597a1ebed85c61998f9432d4b8e2868745e8365457fe55b'),
('016f7a15-2e04-71e9-ad9f-68725f3ba1c7', '9df02328-c35f-4e53-a755-fa0a863eb035', '2020-01-06 09:00:06.171+00', '2020-01-06 09:00:06.171+00', '8', '5', '1', 'order.shipped', 'key:admin', '38e25167-7580-4e16-adfb-0de2e1895277', NULL, '{"event":"advance_order","from":"packaged","to":"shipped","hooks":["send_tracking_code"]}', NULL, '8a39d08b', E'\\x13e6a299b342434ce0fdf945b80b5b2f3111e47b08372d8898107acf8c25f07d'),
('016f7a15-2e04-71e9-ad9f-68725f3ba1c7', '690f2797-8e13-4dbc-8702-5357da96aa54', '2020-01-06 09:00:06.189+00', '2020-01-06 09:00:06.189+00', '9', '5', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"send_tracking_code","hook_id":"016f7a15-2e04-71e9-ad9f-68725f3ba1c7-4","attempts":1}', E'\\xe3160504b5d32acb52b8f64dbeeea698cd24663ed2404c0b6933c3f6146b6596', '8a39d08b', E'\\xad8c82c1371afca1955e322b9859c61bf5d5b2b365d4fe49d727278a187640fb'),
('016f7a15-2e04-71e9-ad9f-68725f3ba1c7', 'c3fa9a1b-9d8c-49f4-ae78-72162dce7cad', '2020-01-06 09:00:06.203+00', '2020-01-06 09:00:06.203+00', '10', '6', '1', 'order.received', 'key:admin', '89fd6e38-849e-45c6-b214-924d64a15a1e', NULL, '{"event":"advance_order","from":"shipped","to":"received","final":true,"hooks":["book_income"]}', NULL, '8a39d08b', E'\\x2523742c0d1f155a3bf9b5a0e26f46687880bf6678a9fa235620f81cd78a73be'),
('016f7a15-2e04-71e9-ad9f-68725f3ba1c7', '9dd2e08b-35f4-462a-a971-f076e3d1c70f', '2020-01-06 09:00:06.23+00', '2020-01-06 09:00:06.23+00', '11', '6', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"book_income","hook_id":"016f7a15-2e04-71e9-ad9f-68725f3ba1c7-5","attempts":1,"result":{"entries":[{"account":"cash","currency":"USD","debit":3300,"credit":0},{"account":"sales","currency":"USD","debit":0,"credit":2800},{"account":"shipping","currency":"USD","debit":0,"credit":500}]}}', E'\\x8a72c888fc3816c742a04d04ad35ce8437c706bfec703dbbfe849fc62b17ea4b', '8a39d08b', E'\\x8e56f24d656fd10ce00c004831212a9f46efed256ea16a5eb35715301a5e7d2c'),
('016f7a15-2e04-71e9-ad9f-68725f3ba1c7', 'd3090ea2-5d0c-475d-a5a3-64a42e5c98c3', '2020-01-06 09:00:06.248+00', '2020-01-06 09:00:06.248+00', '12', '7', '1', 'order.erased', 'key:admin', 'a4d3dce0-3720-4713-9eed-075eaa545b29', NULL, '{}', NULL, '8a39d08b', E'\\x248ff19d517bba7a5f456ef293773a50a80200f5d5e30cd312d80c7fffdcea1a'),
('016f7a15-3e90-736e-a001-20f7fd0a97aa', 'eb10c4eb-d41d-4f36-89ca-e98f919eb759', '2020-01-06 09:00:10.257+00', '2020-01-06 09:00:10.257+00', '1', '1', '1', 'order.placed', 'key:admin', '1a06cc25-fb63-4542-ac63-33e9adaa2c1b', NULL, '{"reference":"DEAD-HOOK","currency":"USD","lines":[{"sku":"TEA","name":"Teapot","quantity":2,"unit_price":1400,"discount":0,"weight_grams":500}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":3300,"requires_shipping":true,"workflow":{"name":"order","version":1},"state":"placed"}', E'\\xe1af0510e9cf2d82172aad6fcd6554160e52f639601caed4a9b6214eff06dcca', '4233836c', E'\\x3197c9b21fb510ad3d76083be36cea684386b6b09b03ee51d1eb0162a627d349'),
('016f7a15-3e90-736e-a001-20f7fd0a97aa', 'ff065474-9396-4d28-a628-28582e4ffb2c', '2020-01-06 09:00:10.399+00', '2020-01-06 09:00:10.399+00', '2', '2', '1', 'order.paid', 'key:admin', '76548025-0873-492b-90e8-9ea68cc1d96e', NULL, '{"event":"advance_order","from":"placed","to":"paid","payment":{"reference":"PAY-1","amount":3300,"currency":"USD"},"hooks":["pick_list"]}', NULL, '4233836c', E'\\x4680634264b73dd21267eda68ebbf824a90e027979bcb03f7c4cb7214a18e3e7'),
('016f7a15-3e90-736e-a001-20f7fd0a97aa', '5b4df79d-a9db-4989-ae21-d8a6fbf8100a', '2020-01-06 09:00:10.479+00', '2020-01-06 09:00:10.479+00', '3', '2', '1', 'hook.failed', 'worker', NULL, NULL, '{"hook":"pick_list","hook_id":"016f7a15-3e90-736e-a001-20f7fd0a97aa-1","attempts":1}', E'\\x6bdccef84fe8a03d361044ac3c2aa16132996b15590d9218392745d05b87f67c', '4233836c', E'\\x6b97c32df742be2842e56a41b0ee81e01acd6e52d776144a03b2340575a31e89'),
('016f7a15-553d-74a5-b9ca-832870ea3ab5', '6aaca771-1e1e-4fde-ad7b-ef10d10e0482', '2020-01-06 09:00:16.075+00', '2020-01-06 09:00:16.075+00', '1', '1', '1', 'order.placed', 'key:warehouse', '45643b84-c79d-4cf5-8ff4-03a55810e0d1', NULL, '{"reference":"PENDING-HOOK","currency":"USD","lines":[{"sku":"TEA","name":"Teapot","quantity":2,"unit_price":1400,"discount":0,"weight_grams":500}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":3300,"requires_shipping":true,"workflow":{"name":"order","version":1},"state":"placed"}', E'\\x745cb924aba1b2123b85806c869af97ebbd30daf106d9a3b1dfdc26be2744b20', '4233836c', E'\\xf76a753207cc1f29b8ba52936b36d276c5ac2fb39bc2025b3b3e7e6f81427a49'),
('016f7a15-553d-74a5-b9ca-832870ea3ab5', '42200445-f19b-4681-aa2d-8412f81dee31', '2020-01-06 09:00:16.137+00', '2020-01-06 09:00:16.137+00', '2', '2', '1', 'order.paid', 'key:warehouse', '489fb0b7-8555-4eba-bfc0-9047fa6c6ffe', NULL, '{"event":"advance_order","from":"placed","to":"paid","payment":{"reference":"PAY-1","amount":3300,"currency":"USD"},"hooks":["pick_list"]}', NULL, '4233836c', E'\\x83c2e22966de652a0e33f49399f9639f97b52d6599cd620ba3a417b974b1d678'),
('016f7a15-55ed-726f-8818-c3a5a4c6c702', 'bf64459e-70c9-4d89-bc8a-be51c45f982d', '2020-01-06 09:00:16.238+00', '2020-01-06 09:00:16.238+00', '1', '1', '1', 'order.placed', 'key:warehouse', '48cfa5de-d413-43cb-9286-6dec712f3e84', NULL, '{"reference":"DEADLINE-SOON","currency":"USD","lines":[{"sku":"TEA","name":"Teapot","quantity":2,"unit_price":1400,"discount":0,"weight_grams":500}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":3300,"requires_shipping":true,"workflow":{"name":"preorder","version":1},"state":"reserved","deadline":{"at":"2020-01-20T09:00:16.238Z","event":"expire"}}', E'\\x123c0ba0d996693f72897e3690e56c5decfd8f0a1303c5a0e5232cecbcf618e1', '4233836c', E'\\x209d4992aa6fc0353c135221ca63ca0f534543e1b9601c963ff024abf4587a0a'),
('016f7a15-5607-7299-b0b0-a3dbd14fbaa1', '35298d0c-b646-4390-8416-4baa25cf2aed', '2020-01-06 09:00:16.263+00', '2020-01-06 09:00:16.263+00', '1', '1', '1', 'order.placed', 'key:warehouse', '3032572a-9f95-4dd8-9ee8-d60bb4d518ab', NULL, '{"reference":"DEADLINE-FAR","currency":"USD","lines":[{"sku":"TEA","name":"Teapot","quantity":2,"unit_price":1400,"discount":0,"weight_grams":500}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":3300,"requires_shipping":true,"workflow":{"name":"preorder","version":1},"state":"reserved","deadline":{"at":"2020-01-20T09:00:16.263Z","event":"expire"}}', E'\\xd8703569ae34f65232804ce6677db1d49b0595491c3a913580916215e23df031', '4233836c', E'\\x25f87b54a4bfa257bab1ef30900475b3e8ef0a50cf164f5761d82a07c4b705e1'),
('016f7a15-5607-7299-b0b0-a3dbd14fbaa1', '9fb24f55-5c04-4c35-8fe4-e3f55c76a235', '2020-01-06 09:00:16.29+00', '2020-01-06 09:00:16.29+00', '2', '2', '1', 'order.confirmed', 'key:warehouse', 'b3aac608-9831-40fd-a219-557d5f82aef7', NULL, '{"event":"confirm","from":"reserved","to":"confirmed","deadline":{"at":"2115-11-04T09:00:16.290Z","event":"expire"}}', NULL, '4233836c', E'\\x50bdacbf43bcc7221de11e6a5df4c40970b7dea3b7c1919cffd7cfb50fd97c34'),
('016f7a15-69af-734a-8237-f413a0a41b20', '8139fb5a-cb35-4325-a460-f98ed4fb3c72', '2020-01-06 09:00:21.296+00', '2020-01-06 09:00:21.296+00', '1', '1', '1', 'order.placed', 'cli', NULL, NULL, '{"reference":"IMPORTED","currency":"EUR","lines":[{"name":"Mug","quantity":2,"unit_price":1250,"discount":0}],"shipping":0,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":2500,"requires_shipping":true,"workflow":{"name":"order","version":1},"state":"placed","imported":true}', E'\\x3661b1022f48c5390118700104e72c19d79add2dc791bade3e0bda46a0c4e92b', '4233836c', E'\\xcb073e7a969c070f595bdfacc02c5798947c1a11dc9effeae6a0f14edddbd1b8'),
('016f7a15-69af-734a-8237-f413a0a41b20', '46815b12-52e0-43e1-bfa9-23eb7a6b6e1b', '2020-01-06 09:00:21.296+00', '2020-01-06 09:00:21.296+00', '2', '2', '1', 'order.paid', 'cli', NULL, NULL, '{"event":"advance_order","from":"placed","to":"paid","payment":{"amount":2500,"currency":"EUR"},"imported":true}', NULL, '4233836c', E'\\x9c8943f051bb5ce3e141741386459e576c7f32b68b896b1924acdaccf2c9a394'),
('016f7a15-69af-734a-8237-f413a0a41b20', '72ede9e9-20f1-4c4c-9a3e-9ac4ce9e6c28', '2020-01-06 09:00:21.296+00', '2020-01-06 09:00:21.296+00', '3', '3', '1', 'order.assembled', 'cli', NULL, NULL, '{"event":"advance_order","from":"paid","to":"assembled","parcels":[],"imported":true}', NULL, '4233836c', E'\\x68128006dd65854b5c046fac6264e6a61d4fd0f5945671d29de67a0ba62a8ebc'),
('016f7a15-69af-734a-8237-f413a0a41b20', 'dc46e31b-b856-40d3-9694-728be467067f', '2020-01-06 09:00:21.296+00', '2020-01-06 09:00:21.296+00', '4', '4', '1', 'order.packaged', 'cli', NULL, NULL, '{"event":"advance_order","from":"assembled","to":"packaged","imported":true}', NULL, '4233836c', E'\\xf7087f5e1c0cf604199eaffcbe203a40cc7f315cc9c502509f3293bb79ea5aed'),
('016f7a15-69af-734a-8237-f413a0a41b20', '83c01ada-3166-4361-a464-374ecde270e6', '2020-01-06 09:00:21.296+00', '2020-01-06 09:00:21.296+00', '5', '5', '1', 'order.shipped', 'cli', NULL, NULL, '{"event":"advance_order","from":"packaged","to":"shipped","imported":true}', NULL, '4233836c', E'\\x5038d3b5ff61a9ebc806aa851f3ef2270311922fd4ba288be7b01eec70591634'),
('016f7a15-69af-734a-8237-f413a0a41b20', '9b23f181-35fc-4eea-a93c-a13ba2f6aac4', '2020-01-06 09:00:21.296+00', '2020-01-06 09:00:21.296+00', '6', '6', '1', 'order.received', 'cli', NULL, NULL, '{"event":"advance_order","from":"shipped","to":"received","final":true,"imported":true}', NULL, '4233836c', E'\\x002220acc32e59cc8fab1c2b155555a106bd3d7358a0fdcb393cf072b814ef68');

INSERT INTO waybill.personal_data (order_id, seq, salt, data) OVERRIDING SYSTEM VALUE VALUES
('016f7a15-2513-741d-98d8-5e43444a5826', '1', E'\\x9c9a7910c9f24b33b1e8e7313fb3cbb5', '{"customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"metadata":{}}'),
('016f7a15-2567-75e9-a712-0da18d37209a', '1', E'\\x97ff4fbad9354c3ebc05525700444354', '{"customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"metadata":{}}'),
('016f7a15-2567-75e9-a712-0da18d37209a', '3', E'\\xcc5c785cfbb348aea69bf572dd348bf8', '{"result":{"reference":"PAID","lines":[{"line":0,"sku":"TEA","name":"Teapot","quantity":2}]}}'),
('016f7a15-260c-7146-be7c-915928079a4b', '1', E'\\x672b1d33727c4b5fb81673befb7593ce', '{"customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"metadata":{}}'),
('016f7a15-260c-7146-be7c-915928079a4b', '3', E'\\x802fc10ce7ea4932af225a517cd1bf85', '{"result":{"reference":"ASSEMBLED","lines":[{"line":0,"sku":"TEA","name":"Teapot","quantity":2}]}}'),
('016f7a15-260c-7146-be7c-915928079a4b', '5', E'\\x1ea57d763cbd43c9bafdb6f36df3e6ae', '{"result":{"tracking_number":"WBC52ZF8C67MBENR","tracking_numbers":["WBC52ZF8C67MBENR"],"document":{"format":"text","order_reference":"ASSEMBLED","sender":[],"recipient":["Test Customer","1 Main Street","Boston, MA 02134","UNITED STATES"],"phone":null,"weights":["1.000 kg"]},"reference":"260C7146BE7C915928079A4B-1","carrier":"built_in"}}'),
('016f7a15-2700-710b-a7bf-1fc6ae634bbe', '1', E'\\x5e1752b8c6f84ec1b5ff223e08e5f9d6', '{"customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"metadata":{}}'),
('016f7a15-2700-710b-a7bf-1fc6ae634bbe', '3', E'\\x761901d6186b44c5b88c002184adf2d8', '{"result":{"reference":"PACKAGED","lines":[{"line":0,"sku":"TEA","name":"Teapot","quantity":2}]}}'),
('016f7a15-2700-710b-a7bf-1fc6ae634bbe', '5', E'\\x3a3e48672cb24fdd9ce2aab36c3f54a5', '{"result":{"tracking_number":"WBWNC68KR43N3YTB","tracking_numbers":["WBWNC68KR43N3YTB"],"document":{"format":"text","order_reference":"PACKAGED","sender":[],"recipient":["Test Customer","1 Main Street","Boston, MA 02134","UNITED STATES"],"phone":null,"weights":["1.000 kg"]},"reference":"2700710BA7BF1FC6AE634BBE-1","carrier":"built_in"}}'),
('016f7a15-2700-710b-a7bf-1fc6ae634bbe', '7', E'\\x5184dc56bca34b3785cac978437a521d', '{"result":{"carrier":"built_in","date":"2020-01-06","time_zone":"UTC","confirmation":"WB-2020-01-06"}}'),
('016f7a15-2863-71bc-975d-084c18fdfa7d', '1', E'\\x553ca8709879434e92c855856a50f5c0', '{"customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"metadata":{}}'),
('016f7a15-2863-71bc-975d-084c18fdfa7d', '3', E'\\x5b6de26c263e4f969d97a241c02afedc', '{"result":{"reference":"SHIPPED","lines":[{"line":0,"sku":"TEA","name":"Teapot","quantity":2}]}}'),
('016f7a15-2863-71bc-975d-084c18fdfa7d', '5', E'\\x97c24a6812124039bc24504e0dd87c54', '{"result":{"tracking_number":"WBEPNMV569BVQB0C","tracking_numbers":["WBEPNMV569BVQB0C"],"document":{"format":"text","order_reference":"SHIPPED","sender":[],"recipient":["Test Customer","1 Main Street","Boston, MA 02134","UNITED STATES"],"phone":null,"weights":["1.000 kg"]},"reference":"286371BC975D084C18FDFA7D-1","carrier":"built_in"}}'),
('016f7a15-2863-71bc-975d-084c18fdfa7d', '7', E'\\x0f436994ead7474eb244c7fde5b140bb', '{"result":{"carrier":"built_in","date":"2020-01-06","time_zone":"UTC","confirmation":"WB-2020-01-06"}}'),
('016f7a15-2863-71bc-975d-084c18fdfa7d', '9', E'\\x14406876a85b4dc0b5f738c26d64a3a8', E'{"result":{"sent":true,"not_sent_because":null,"message":{"message_id":"<016f7a15-2863-71bc-975d-084c18fdfa7d-4@example.com>","date":"2020-01-06T09:00:04.832Z","from":"shop@example.com","to":"customer@example.com","subject":"Your order SHIPPED is on its way","text":"Hello Test Customer,\\n\\nYour order SHIPPED is on its way.\\n\\nTracking number:\\nWBEPNMV569BVQB0C\\n","html":"<!doctype html>\\n      <html lang=\\"en\\">\\n        <body style=\\"font-family: sans-serif; line-height: 1.5\\">\\n          <p>Hello Test Customer,</p>\\n          <p>Your order SHIPPED is on its way.</p>\\n          <p>Tracking number:</p>\\n          <ul>\\n            <li>WBEPNMV569BVQB0C</li>\\n          </ul>\\n        </body>\\n      </html>"}}}'),
('016f7a15-2abe-776b-a5fc-1f0cb651499f', '1', E'\\x8a714f5f5a994808b39cce48fa68b180', '{"customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"metadata":{}}'),
('016f7a15-2abe-776b-a5fc-1f0cb651499f', '3', E'\\xdc8a112479764de0bafb731451e2ba30', '{"result":{"reference":"RECEIVED","lines":[{"line":0,"sku":"TEA","name":"Teapot","quantity":2}]}}'),
('016f7a15-2abe-776b-a5fc-1f0cb651499f', '5', E'\\x746529aa586345a197d6427692fd3919', '{"result":{"tracking_number":"WBC3W263XCKJQPRB","tracking_numbers":["WBC3W263XCKJQPRB"],"document":{"format":"text","order_reference":"RECEIVED","sender":[],"recipient":["Test Customer","1 Main Street","Boston, MA 02134","UNITED STATES"],"phone":null,"weights":["1.000 kg"]},"reference":"2ABE776BA5FC1F0CB651499F-1","carrier":"built_in"}}'),
('016f7a15-2abe-776b-a5fc-1f0cb651499f', '7', E'\\xabe29e7160b74ce5a37eabea7683751b', '{"result":{"carrier":"built_in","date":"2020-01-06","time_zone":"UTC","confirmation":"WB-2020-01-06"}}'),
('016f7a15-2abe-776b-a5fc-1f0cb651499f', '9', E'\\x45c3414e704c49519bf2e6d8e143a2b7', E'{"result":{"sent":true,"not_sent_because":null,"message":{"message_id":"<016f7a15-2abe-776b-a5fc-1f0cb651499f-4@example.com>","date":"2020-01-06T09:00:05.353Z","from":"shop@example.com","to":"customer@example.com","subject":"Your order RECEIVED is on its way","text":"Hello Test Customer,\\n\\nYour order RECEIVED is on its way.\\n\\nTracking number:\\nWBC3W263XCKJQPRB\\n","html":"<!doctype html>\\n      <html lang=\\"en\\">\\n        <body style=\\"font-family: sans-serif; line-height: 1.5\\">\\n          <p>Hello Test Customer,</p>\\n          <p>Your order RECEIVED is on its way.</p>\\n          <p>Tracking number:</p>\\n          <ul>\\n            <li>WBC3W263XCKJQPRB</li>\\n          </ul>\\n        </body>\\n      </html>"}}}'),
('016f7a15-2abe-776b-a5fc-1f0cb651499f', '11', E'\\xf5db34cfe2494ebe89105ebca2009553', '{"result":{"entries":[{"account":"cash","currency":"USD","debit":3300,"credit":0},{"account":"sales","currency":"USD","debit":0,"credit":2800},{"account":"shipping","currency":"USD","debit":0,"credit":500}]}}'),
('016f7a15-2bf9-7400-8361-f1efd552ff37', '1', E'\\x308a912b39c24ff5bef2cfc7657ca610', '{"customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"metadata":{}}'),
('016f7a15-2bf9-7400-8361-f1efd552ff37', '3', E'\\x2ed6d7099d2d4d768213b4ef42ad86d4', '{"result":{"reference":"EXCEPTION","lines":[{"line":0,"sku":"TEA","name":"Teapot","quantity":2}]}}'),
('016f7a15-2bf9-7400-8361-f1efd552ff37', '5', E'\\x97330a1cfb7743ac983383d60e13113f', '{"result":{"tracking_number":"WBB96BZCCMQRJXNN","tracking_numbers":["WBB96BZCCMQRJXNN"],"document":{"format":"text","order_reference":"EXCEPTION","sender":[],"recipient":["Test Customer","1 Main Street","Boston, MA 02134","UNITED STATES"],"phone":null,"weights":["1.000 kg"]},"reference":"2BF974008361F1EFD552FF37-1","carrier":"built_in"}}'),
('016f7a15-2bf9-7400-8361-f1efd552ff37', '7', E'\\x5fcaacc4b8774c86b57d3ae7d6727f98', '{"result":{"carrier":"built_in","date":"2020-01-06","time_zone":"UTC","confirmation":"WB-2020-01-06"}}'),
('016f7a15-2bf9-7400-8361-f1efd552ff37', '8', E'\\xe2d4e23f98a54932be8edcdfc653b3c6', '{"reason":"It is dented"}'),
('016f7a15-2bf9-7400-8361-f1efd552ff37', '9', E'\\xc84c82af5f924071a48b5756e5ef548f', E'{"result":{"reason":"It is dented","sent":true,"not_sent_because":null,"message":{"message_id":"<016f7a15-2bf9-7400-8361-f1efd552ff37-4@example.com>","date":"2020-01-06T09:00:05.705Z","from":"shop@example.com","to":"alerts@example.com","subject":"Order EXCEPTION needs attention","text":"Order EXCEPTION needs attention.\\n\\nReason: It is dented\\n\\nhttp://127.0.0.1:0/admin/orders/016f7a15-2bf9-7400-8361-f1efd552ff37\\n","html":null}}}'),
('016f7a15-2d09-7438-a42c-4b6d2031eb17', '1', E'\\xea739301263f4ff192ed5334bff8d5ff', '{"customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"metadata":{}}'),
('016f7a15-2d09-7438-a42c-4b6d2031eb17', '7', E'\\x5931e4ffb50a42c2ad797b3adabca2d9', '{"result":{"voided":[{"reference":"2D097438A42C4B6D2031EB17-1","tracking_number":"WBV5MNY80YD03RCY"}]}}'),
('016f7a15-2dcf-7488-93cf-500922e1301e', '1', E'\\x9570836f918e4aada0305720cefd0bf2', E'{"customer":{"name":"見本 \\"O''Brien\\" \\\\ 🫖","email":"awkward@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"metadata":{"nested":{"list":[1.5,null,true],"text":"a\\ttab\\nand a line"}}}'),
('016f7a15-2d09-7438-a42c-4b6d2031eb17', '3', E'\\x9c8f4ba3ea9b4d61817f7d7d9e58054d', '{"result":{"reference":"CANCELLED","lines":[{"line":0,"sku":"TEA","name":"Teapot","quantity":2}]}}'),
('016f7a15-2d09-7438-a42c-4b6d2031eb17', '5', E'\\xa6aff21b633542258b4539f7be560b7b', '{"result":{"tracking_number":"WBV5MNY80YD03RCY","tracking_numbers":["WBV5MNY80YD03RCY"],"document":{"format":"text","order_reference":"CANCELLED","sender":[],"recipient":["Test Customer","1 Main Street","Boston, MA 02134","UNITED STATES"],"phone":null,"weights":["1.000 kg"]},"reference":"2D097438A42C4B6D2031EB17-1","carrier":"built_in"}}'),
('016f7a15-2d09-7438-a42c-4b6d2031eb17', '6', E'\\x9df418f4afa74a69a40f223c3bf1f4f6', '{"reason":"Ordered twice"}'),
('016f7a15-2dcf-7488-93cf-500922e1301e', '2', E'\\x5e7f5e1c0ded4a718c96b0a5bf35d6a9', '{"changes":{"shipping_address":{"line1":"1 Main Street","line2":"Back door","city":"Boston","region":"MA","postal_code":"02134","country":"US"}}}'),
('016f7a15-3e90-736e-a001-20f7fd0a97aa', '1', E'\\x572d225e6ff04f0983b75d1c1a4b3285', '{"customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"metadata":{}}'),
('016f7a15-3e90-736e-a001-20f7fd0a97aa', '3', E'\\xbab36cce49fa4d68bf4ab71ddedfd343', '{"error":"The printer is out of paper."}'),
('016f7a15-553d-74a5-b9ca-832870ea3ab5', '1', E'\\x526ff1eea9514fcea152b4201f817257', '{"customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"metadata":{}}'),
('016f7a15-55ed-726f-8818-c3a5a4c6c702', '1', E'\\x55a99383c53348b788f09d37464f4697', '{"customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"metadata":{}}'),
('016f7a15-5607-7299-b0b0-a3dbd14fbaa1', '1', E'\\xffdb7c088ddb490d9ac2c3a1dc4c09cd', '{"customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"metadata":{}}'),
('016f7a15-69af-734a-8237-f413a0a41b20', '1', E'\\x150e9763a9d644939eb73ee818816c6b', '{"customer":null,"shipping_address":null,"metadata":{}}');

INSERT INTO waybill.hooks (order_id, due_at, finished_at, number, seq, outcome_seq, attempts, prior_attempts, superseded, hook, status, input, error) OVERRIDING SYSTEM VALUE VALUES
('016f7a15-2567-75e9-a712-0da18d37209a', NULL, '2020-01-06 09:00:03.936062+00', '1', '2', '3', '1', '0', 'false', 'pick_list', 'succeeded', NULL, NULL),
('016f7a15-260c-7146-be7c-915928079a4b', NULL, '2020-01-06 09:00:04.046432+00', '1', '2', '3', '1', '0', 'false', 'pick_list', 'succeeded', NULL, NULL),
('016f7a15-260c-7146-be7c-915928079a4b', NULL, '2020-01-06 09:00:04.181909+00', '2', '4', '5', '1', '0', 'false', 'shipping_label', 'succeeded', NULL, NULL),
('016f7a15-2700-710b-a7bf-1fc6ae634bbe', NULL, '2020-01-06 09:00:04.357325+00', '1', '2', '3', '1', '0', 'false', 'pick_list', 'succeeded', NULL, NULL),
('016f7a15-2700-710b-a7bf-1fc6ae634bbe', NULL, '2020-01-06 09:00:04.445188+00', '2', '4', '5', '1', '0', 'false', 'shipping_label', 'succeeded', NULL, NULL),
('016f7a15-2700-710b-a7bf-1fc6ae634bbe', NULL, '2020-01-06 09:00:04.561593+00', '3', '6', '7', '1', '0', 'false', 'ups_pickup', 'succeeded', NULL, NULL),
('016f7a15-2863-71bc-975d-084c18fdfa7d', NULL, '2020-01-06 09:00:04.677205+00', '1', '2', '3', '1', '0', 'false', 'pick_list', 'succeeded', NULL, NULL),
('016f7a15-2863-71bc-975d-084c18fdfa7d', NULL, '2020-01-06 09:00:04.718455+00', '2', '4', '5', '1', '0', 'false', 'shipping_label', 'succeeded', NULL, NULL),
('016f7a15-2863-71bc-975d-084c18fdfa7d', NULL, '2020-01-06 09:00:04.765442+00', '3', '6', '7', '1', '0', 'false', 'ups_pickup', 'succeeded', NULL, NULL),
('016f7a15-2863-71bc-975d-084c18fdfa7d', NULL, '2020-01-06 09:00:05.16583+00', '4', '8', '9', '1', '0', 'false', 'send_tracking_code', 'succeeded', NULL, NULL),
('016f7a15-2abe-776b-a5fc-1f0cb651499f', NULL, '2020-01-06 09:00:05.224057+00', '1', '2', '3', '1', '0', 'false', 'pick_list', 'succeeded', NULL, NULL),
('016f7a15-2abe-776b-a5fc-1f0cb651499f', NULL, '2020-01-06 09:00:05.276664+00', '2', '4', '5', '1', '0', 'false', 'shipping_label', 'succeeded', NULL, NULL),
('016f7a15-2abe-776b-a5fc-1f0cb651499f', NULL, '2020-01-06 09:00:05.332256+00', '3', '6', '7', '1', '0', 'false', 'ups_pickup', 'succeeded', NULL, NULL),
('016f7a15-2abe-776b-a5fc-1f0cb651499f', NULL, '2020-01-06 09:00:05.414492+00', '4', '8', '9', '1', '0', 'false', 'send_tracking_code', 'succeeded', NULL, NULL),
('016f7a15-2abe-776b-a5fc-1f0cb651499f', NULL, '2020-01-06 09:00:05.481176+00', '5', '10', '11', '1', '0', 'false', 'book_income', 'succeeded', NULL, NULL),
('016f7a15-2bf9-7400-8361-f1efd552ff37', NULL, '2020-01-06 09:00:05.555071+00', '1', '2', '3', '1', '0', 'false', 'pick_list', 'succeeded', NULL, NULL),
('016f7a15-2bf9-7400-8361-f1efd552ff37', NULL, '2020-01-06 09:00:05.608365+00', '2', '4', '5', '1', '0', 'false', 'shipping_label', 'succeeded', NULL, NULL),
('016f7a15-2bf9-7400-8361-f1efd552ff37', NULL, '2020-01-06 09:00:05.650478+00', '3', '6', '7', '1', '0', 'false', 'ups_pickup', 'succeeded', NULL, NULL),
('016f7a15-2bf9-7400-8361-f1efd552ff37', NULL, '2020-01-06 09:00:05.727445+00', '4', '8', '9', '1', '0', 'false', 'flag', 'succeeded', NULL, NULL),
('016f7a15-2d09-7438-a42c-4b6d2031eb17', NULL, '2020-01-06 09:00:05.820301+00', '1', '2', '3', '1', '0', 'false', 'pick_list', 'succeeded', NULL, NULL),
('016f7a15-2d09-7438-a42c-4b6d2031eb17', NULL, '2020-01-06 09:00:05.866424+00', '2', '4', '5', '1', '0', 'false', 'shipping_label', 'succeeded', NULL, NULL),
('016f7a15-2d09-7438-a42c-4b6d2031eb17', NULL, '2020-01-06 09:00:05.926378+00', '3', '6', '7', '1', '0', 'false', 'void_label', 'succeeded', '{"references":["2D097438A42C4B6D2031EB17-1"]}', NULL),
('016f7a15-2e04-71e9-ad9f-68725f3ba1c7', NULL, '2020-01-06 09:00:06.046411+00', '1', '2', '3', '1', '0', 'false', 'pick_list', 'succeeded', NULL, NULL),
('016f7a15-2e04-71e9-ad9f-68725f3ba1c7', NULL, '2020-01-06 09:00:06.084642+00', '2', '4', '5', '1', '0', 'false', 'shipping_label', 'succeeded', NULL, NULL),
('016f7a15-2e04-71e9-ad9f-68725f3ba1c7', NULL, '2020-01-06 09:00:06.14244+00', '3', '6', '7', '1', '0', 'false', 'ups_pickup', 'succeeded', NULL, NULL),
('016f7a15-2e04-71e9-ad9f-68725f3ba1c7', NULL, '2020-01-06 09:00:06.190011+00', '4', '8', '9', '1', '0', 'false', 'send_tracking_code', 'succeeded', NULL, NULL),
('016f7a15-2e04-71e9-ad9f-68725f3ba1c7', NULL, '2020-01-06 09:00:06.233186+00', '5', '10', '11', '1', '0', 'false', 'book_income', 'succeeded', NULL, NULL),
('016f7a15-3e90-736e-a001-20f7fd0a97aa', NULL, NULL, '1', '2', NULL, '1', '0', 'false', 'pick_list', 'dead', NULL, 'The printer is out of paper.'),
('016f7a15-553d-74a5-b9ca-832870ea3ab5', '2020-01-06 09:00:16.169514+00', NULL, '1', '2', NULL, '0', '0', 'false', 'pick_list', 'pending', NULL, NULL);

INSERT INTO waybill.ledger_entries (order_id, booked_at, debit, credit, account, currency) OVERRIDING SYSTEM VALUE VALUES
('016f7a15-2abe-776b-a5fc-1f0cb651499f', '2020-01-06 09:00:05.48+00', '3300', '0', 'cash', 'USD'),
('016f7a15-2abe-776b-a5fc-1f0cb651499f', '2020-01-06 09:00:05.48+00', '0', '2800', 'sales', 'USD'),
('016f7a15-2abe-776b-a5fc-1f0cb651499f', '2020-01-06 09:00:05.48+00', '0', '500', 'shipping', 'USD'),
('016f7a15-2e04-71e9-ad9f-68725f3ba1c7', '2020-01-06 09:00:06.23+00', '3300', '0', 'cash', 'USD'),
('016f7a15-2e04-71e9-ad9f-68725f3ba1c7', '2020-01-06 09:00:06.23+00', '0', '2800', 'sales', 'USD'),
('016f7a15-2e04-71e9-ad9f-68725f3ba1c7', '2020-01-06 09:00:06.23+00', '0', '500', 'shipping', 'USD');

INSERT INTO waybill.feed_queue (id, order_ids, seqs, types, actors, times, moves, lost) OVERRIDING SYSTEM VALUE VALUES
('75', '{016f7a15-69af-734a-8237-f413a0a41b20,016f7a15-69af-734a-8237-f413a0a41b20,016f7a15-69af-734a-8237-f413a0a41b20,016f7a15-69af-734a-8237-f413a0a41b20,016f7a15-69af-734a-8237-f413a0a41b20,016f7a15-69af-734a-8237-f413a0a41b20}', '{1,2,3,4,5,6}', '{order.placed,order.paid,order.assembled,order.packaged,order.shipped,order.received}', '{cli,cli,cli,cli,cli,cli}', '{"2020-01-06 09:00:21.296+00","2020-01-06 09:00:21.296+00","2020-01-06 09:00:21.296+00","2020-01-06 09:00:21.296+00","2020-01-06 09:00:21.296+00","2020-01-06 09:00:21.296+00"}', '[{"order_id":"016f7a15-69af-734a-8237-f413a0a41b20","workflow":"order","to":"placed"},{"order_id":"016f7a15-69af-734a-8237-f413a0a41b20","workflow":"order","from":"placed","to":"paid"},{"order_id":"016f7a15-69af-734a-8237-f413a0a41b20","workflow":"order","from":"paid","to":"assembled"},{"order_id":"016f7a15-69af-734a-8237-f413a0a41b20","workflow":"order","from":"assembled","to":"packaged"},{"order_id":"016f7a15-69af-734a-8237-f413a0a41b20","workflow":"order","from":"packaged","to":"shipped"},{"order_id":"016f7a15-69af-734a-8237-f413a0a41b20","workflow":"order","from":"shipped","to":"received"}]', '{}');

INSERT INTO waybill.feed ("position", positioned_at, recorded_at, order_id, seq, type, actor) OVERRIDING SYSTEM VALUE VALUES
('1', '2020-01-06 09:00:03.905+00', '2020-01-06 09:00:03.731+00', '016f7a15-2513-741d-98d8-5e43444a5826', '1', 'order.placed', 'key:admin'),
('2', '2020-01-06 09:00:03.905+00', '2020-01-06 09:00:03.816+00', '016f7a15-2567-75e9-a712-0da18d37209a', '1', 'order.placed', 'key:admin'),
('3', '2020-01-06 09:00:03.905+00', '2020-01-06 09:00:03.882+00', '016f7a15-2567-75e9-a712-0da18d37209a', '2', 'order.paid', 'key:admin'),
('4', '2020-01-06 09:00:04.054+00', '2020-01-06 09:00:03.934+00', '016f7a15-2567-75e9-a712-0da18d37209a', '3', 'hook.succeeded', 'worker'),
('5', '2020-01-06 09:00:04.054+00', '2020-01-06 09:00:03.98+00', '016f7a15-260c-7146-be7c-915928079a4b', '1', 'order.placed', 'key:admin'),
('6', '2020-01-06 09:00:04.054+00', '2020-01-06 09:00:04.022+00', '016f7a15-260c-7146-be7c-915928079a4b', '2', 'order.paid', 'key:admin'),
('7', '2020-01-06 09:00:04.054+00', '2020-01-06 09:00:04.042+00', '016f7a15-260c-7146-be7c-915928079a4b', '3', 'hook.succeeded', 'worker'),
('8', '2020-01-06 09:00:04.256+00', '2020-01-06 09:00:04.065+00', '016f7a15-260c-7146-be7c-915928079a4b', '4', 'order.assembled', 'key:admin'),
('9', '2020-01-06 09:00:04.256+00', '2020-01-06 09:00:04.171+00', '016f7a15-260c-7146-be7c-915928079a4b', '5', 'hook.succeeded', 'worker'),
('10', '2020-01-06 09:00:04.256+00', '2020-01-06 09:00:04.224+00', '016f7a15-2700-710b-a7bf-1fc6ae634bbe', '1', 'order.placed', 'key:admin'),
('11', '2020-01-06 09:00:04.41+00', '2020-01-06 09:00:04.331+00', '016f7a15-2700-710b-a7bf-1fc6ae634bbe', '2', 'order.paid', 'key:admin'),
('12', '2020-01-06 09:00:04.41+00', '2020-01-06 09:00:04.355+00', '016f7a15-2700-710b-a7bf-1fc6ae634bbe', '3', 'hook.succeeded', 'worker'),
('13', '2020-01-06 09:00:04.548+00', '2020-01-06 09:00:04.418+00', '016f7a15-2700-710b-a7bf-1fc6ae634bbe', '4', 'order.assembled', 'key:admin'),
('14', '2020-01-06 09:00:04.548+00', '2020-01-06 09:00:04.438+00', '016f7a15-2700-710b-a7bf-1fc6ae634bbe', '5', 'hook.succeeded', 'worker'),
('15', '2020-01-06 09:00:04.548+00', '2020-01-06 09:00:04.47+00', '016f7a15-2700-710b-a7bf-1fc6ae634bbe', '6', 'order.packaged', 'key:admin'),
('16', '2020-01-06 09:00:04.662+00', '2020-01-06 09:00:04.561+00', '016f7a15-2700-710b-a7bf-1fc6ae634bbe', '7', 'hook.succeeded', 'worker'),
('17', '2020-01-06 09:00:04.662+00', '2020-01-06 09:00:04.579+00', '016f7a15-2863-71bc-975d-084c18fdfa7d', '1', 'order.placed', 'key:admin'),
('18', '2020-01-06 09:00:04.662+00', '2020-01-06 09:00:04.651+00', '016f7a15-2863-71bc-975d-084c18fdfa7d', '2', 'order.paid', 'key:admin'),
('19', '2020-01-06 09:00:04.785+00', '2020-01-06 09:00:04.676+00', '016f7a15-2863-71bc-975d-084c18fdfa7d', '3', 'hook.succeeded', 'worker'),
('20', '2020-01-06 09:00:04.785+00', '2020-01-06 09:00:04.695+00', '016f7a15-2863-71bc-975d-084c18fdfa7d', '4', 'order.assembled', 'key:admin'),
('21', '2020-01-06 09:00:04.785+00', '2020-01-06 09:00:04.714+00', '016f7a15-2863-71bc-975d-084c18fdfa7d', '5', 'hook.succeeded', 'worker'),
('22', '2020-01-06 09:00:04.785+00', '2020-01-06 09:00:04.742+00', '016f7a15-2863-71bc-975d-084c18fdfa7d', '6', 'order.packaged', 'key:admin'),
('23', '2020-01-06 09:00:04.785+00', '2020-01-06 09:00:04.762+00', '016f7a15-2863-71bc-975d-084c18fdfa7d', '7', 'hook.succeeded', 'worker'),
('24', '2020-01-06 09:00:04.91+00', '2020-01-06 09:00:04.784+00', '016f7a15-2863-71bc-975d-084c18fdfa7d', '8', 'order.shipped', 'key:admin'),
('25', '2020-01-06 09:00:05.233+00', '2020-01-06 09:00:05.164+00', '016f7a15-2863-71bc-975d-084c18fdfa7d', '9', 'hook.succeeded', 'worker'),
('26', '2020-01-06 09:00:05.233+00', '2020-01-06 09:00:05.182+00', '016f7a15-2abe-776b-a5fc-1f0cb651499f', '1', 'order.placed', 'key:admin'),
('27', '2020-01-06 09:00:05.233+00', '2020-01-06 09:00:05.206+00', '016f7a15-2abe-776b-a5fc-1f0cb651499f', '2', 'order.paid', 'key:admin'),
('28', '2020-01-06 09:00:05.233+00', '2020-01-06 09:00:05.223+00', '016f7a15-2abe-776b-a5fc-1f0cb651499f', '3', 'hook.succeeded', 'worker'),
('29', '2020-01-06 09:00:05.377+00', '2020-01-06 09:00:05.249+00', '016f7a15-2abe-776b-a5fc-1f0cb651499f', '4', 'order.assembled', 'key:admin'),
('30', '2020-01-06 09:00:05.377+00', '2020-01-06 09:00:05.276+00', '016f7a15-2abe-776b-a5fc-1f0cb651499f', '5', 'hook.succeeded', 'worker'),
('31', '2020-01-06 09:00:05.377+00', '2020-01-06 09:00:05.313+00', '016f7a15-2abe-776b-a5fc-1f0cb651499f', '6', 'order.packaged', 'key:admin'),
('32', '2020-01-06 09:00:05.377+00', '2020-01-06 09:00:05.331+00', '016f7a15-2abe-776b-a5fc-1f0cb651499f', '7', 'hook.succeeded', 'worker'),
('33', '2020-01-06 09:00:05.377+00', '2020-01-06 09:00:05.343+00', '016f7a15-2abe-776b-a5fc-1f0cb651499f', '8', 'order.shipped', 'key:admin'),
('34', '2020-01-06 09:00:05.503+00', '2020-01-06 09:00:05.412+00', '016f7a15-2abe-776b-a5fc-1f0cb651499f', '9', 'hook.succeeded', 'worker'),
('35', '2020-01-06 09:00:05.503+00', '2020-01-06 09:00:05.443+00', '016f7a15-2abe-776b-a5fc-1f0cb651499f', '10', 'order.received', 'key:admin'),
('36', '2020-01-06 09:00:05.503+00', '2020-01-06 09:00:05.48+00', '016f7a15-2abe-776b-a5fc-1f0cb651499f', '11', 'hook.succeeded', 'worker'),
('37', '2020-01-06 09:00:05.608+00', '2020-01-06 09:00:05.497+00', '016f7a15-2bf9-7400-8361-f1efd552ff37', '1', 'order.placed', 'key:admin'),
('38', '2020-01-06 09:00:05.608+00', '2020-01-06 09:00:05.52+00', '016f7a15-2bf9-7400-8361-f1efd552ff37', '2', 'order.paid', 'key:admin'),
('39', '2020-01-06 09:00:05.608+00', '2020-01-06 09:00:05.554+00', '016f7a15-2bf9-7400-8361-f1efd552ff37', '3', 'hook.succeeded', 'worker'),
('40', '2020-01-06 09:00:05.608+00', '2020-01-06 09:00:05.572+00', '016f7a15-2bf9-7400-8361-f1efd552ff37', '4', 'order.assembled', 'key:admin'),
('41', '2020-01-06 09:00:05.716+00', '2020-01-06 09:00:05.607+00', '016f7a15-2bf9-7400-8361-f1efd552ff37', '5', 'hook.succeeded', 'worker'),
('42', '2020-01-06 09:00:05.716+00', '2020-01-06 09:00:05.63+00', '016f7a15-2bf9-7400-8361-f1efd552ff37', '6', 'order.packaged', 'key:admin'),
('43', '2020-01-06 09:00:05.716+00', '2020-01-06 09:00:05.647+00', '016f7a15-2bf9-7400-8361-f1efd552ff37', '7', 'hook.succeeded', 'worker'),
('44', '2020-01-06 09:00:05.716+00', '2020-01-06 09:00:05.677+00', '016f7a15-2bf9-7400-8361-f1efd552ff37', '8', 'order.exception', 'key:admin'),
('45', '2020-01-06 09:00:05.846+00', '2020-01-06 09:00:05.726+00', '016f7a15-2bf9-7400-8361-f1efd552ff37', '9', 'hook.succeeded', 'worker'),
('46', '2020-01-06 09:00:05.846+00', '2020-01-06 09:00:05.769+00', '016f7a15-2d09-7438-a42c-4b6d2031eb17', '1', 'order.placed', 'key:admin'),
('47', '2020-01-06 09:00:05.846+00', '2020-01-06 09:00:05.792+00', '016f7a15-2d09-7438-a42c-4b6d2031eb17', '2', 'order.paid', 'key:admin'),
('48', '2020-01-06 09:00:05.846+00', '2020-01-06 09:00:05.814+00', '016f7a15-2d09-7438-a42c-4b6d2031eb17', '3', 'hook.succeeded', 'worker'),
('49', '2020-01-06 09:00:05.97+00', '2020-01-06 09:00:05.847+00', '016f7a15-2d09-7438-a42c-4b6d2031eb17', '4', 'order.assembled', 'key:admin'),
('50', '2020-01-06 09:00:05.97+00', '2020-01-06 09:00:05.865+00', '016f7a15-2d09-7438-a42c-4b6d2031eb17', '5', 'hook.succeeded', 'worker'),
('51', '2020-01-06 09:00:05.97+00', '2020-01-06 09:00:05.88+00', '016f7a15-2d09-7438-a42c-4b6d2031eb17', '6', 'order.cancelled', 'key:admin'),
('52', '2020-01-06 09:00:05.97+00', '2020-01-06 09:00:05.916+00', '016f7a15-2d09-7438-a42c-4b6d2031eb17', '7', 'hook.succeeded', 'worker'),
('53', '2020-01-06 09:00:06.096+00', '2020-01-06 09:00:05.967+00', '016f7a15-2dcf-7488-93cf-500922e1301e', '1', 'order.placed', 'key:admin'),
('54', '2020-01-06 09:00:06.096+00', '2020-01-06 09:00:05.988+00', '016f7a15-2dcf-7488-93cf-500922e1301e', '2', 'order.amended', 'key:admin'),
('55', '2020-01-06 09:00:06.096+00', '2020-01-06 09:00:06.02+00', '016f7a15-2e04-71e9-ad9f-68725f3ba1c7', '1', 'order.placed', 'key:admin'),
('56', '2020-01-06 09:00:06.096+00', '2020-01-06 09:00:06.027+00', '016f7a15-2e04-71e9-ad9f-68725f3ba1c7', '2', 'order.paid', 'key:admin'),
('57', '2020-01-06 09:00:06.096+00', '2020-01-06 09:00:06.042+00', '016f7a15-2e04-71e9-ad9f-68725f3ba1c7', '3', 'hook.succeeded', 'worker'),
('58', '2020-01-06 09:00:06.096+00', '2020-01-06 09:00:06.067+00', '016f7a15-2e04-71e9-ad9f-68725f3ba1c7', '4', 'order.assembled', 'key:admin'),
('59', '2020-01-06 09:00:06.096+00', '2020-01-06 09:00:06.083+00', '016f7a15-2e04-71e9-ad9f-68725f3ba1c7', '5', 'hook.succeeded', 'worker'),
('60', '2020-01-06 09:00:06.214+00', '2020-01-06 09:00:06.112+00', '016f7a15-2e04-71e9-ad9f-68725f3ba1c7', '6', 'order.packaged', 'key:admin'),
('61', '2020-01-06 09:00:06.214+00', '2020-01-06 09:00:06.14+00', '016f7a15-2e04-71e9-ad9f-68725f3ba1c7', '7', 'hook.succeeded', 'worker'),
('62', '2020-01-06 09:00:06.214+00', '2020-01-06 09:00:06.171+00', '016f7a15-2e04-71e9-ad9f-68725f3ba1c7', '8', 'order.shipped', 'key:admin'),
('63', '2020-01-06 09:00:06.214+00', '2020-01-06 09:00:06.189+00', '016f7a15-2e04-71e9-ad9f-68725f3ba1c7', '9', 'hook.succeeded', 'worker'),
('64', '2020-01-06 09:00:06.214+00', '2020-01-06 09:00:06.203+00', '016f7a15-2e04-71e9-ad9f-68725f3ba1c7', '10', 'order.received', 'key:admin'),
('65', '2020-01-06 09:00:06.323+00', '2020-01-06 09:00:06.23+00', '016f7a15-2e04-71e9-ad9f-68725f3ba1c7', '11', 'hook.succeeded', 'worker'),
('66', '2020-01-06 09:00:06.323+00', '2020-01-06 09:00:06.248+00', '016f7a15-2e04-71e9-ad9f-68725f3ba1c7', '12', 'order.erased', 'key:admin'),
('67', '2020-01-06 09:00:10.425+00', '2020-01-06 09:00:10.257+00', '016f7a15-3e90-736e-a001-20f7fd0a97aa', '1', 'order.placed', 'key:admin'),
('68', '2020-01-06 09:00:10.425+00', '2020-01-06 09:00:10.399+00', '016f7a15-3e90-736e-a001-20f7fd0a97aa', '2', 'order.paid', 'key:admin'),
('69', '2020-01-06 09:00:10.587+00', '2020-01-06 09:00:10.479+00', '016f7a15-3e90-736e-a001-20f7fd0a97aa', '3', 'hook.failed', 'worker'),
('70', '2020-01-06 09:00:16.272+00', '2020-01-06 09:00:16.075+00', '016f7a15-553d-74a5-b9ca-832870ea3ab5', '1', 'order.placed', 'key:warehouse'),
('71', '2020-01-06 09:00:16.272+00', '2020-01-06 09:00:16.137+00', '016f7a15-553d-74a5-b9ca-832870ea3ab5', '2', 'order.paid', 'key:warehouse'),
('72', '2020-01-06 09:00:16.272+00', '2020-01-06 09:00:16.238+00', '016f7a15-55ed-726f-8818-c3a5a4c6c702', '1', 'order.placed', 'key:warehouse'),
('73', '2020-01-06 09:00:16.272+00', '2020-01-06 09:00:16.263+00', '016f7a15-5607-7299-b0b0-a3dbd14fbaa1', '1', 'order.placed', 'key:warehouse'),
('74', '2020-01-06 09:00:16.272+00', '2020-01-06 09:00:16.29+00', '016f7a15-5607-7299-b0b0-a3dbd14fbaa1', '2', 'order.confirmed', 'key:warehouse');

INSERT INTO waybill.feed_spans (span, earliest, latest, types, actors) OVERRIDING SYSTEM VALUE VALUES
('0', '2020-01-06 09:00:03.731+00', '2020-01-06 09:00:16.29+00', '{order.shipped,order.packaged,order.amended,order.assembled,order.exception,order.erased,order.confirmed,hook.failed,order.cancelled,order.received,order.placed,order.paid,hook.succeeded}', '{key:admin,worker,key:warehouse}');

INSERT INTO waybill.tallies (workflow, state, orders, exits, stay_ms, corrections) OVERRIDING SYSTEM VALUE VALUES
('order', 'exception', '1', '0', '0', '0'),
('order', 'cancelled', '1', '0', '0', '0'),
('order', 'packaged', '1', '4', '178', '0'),
('order', 'shipped', '1', '2', '132', '0'),
('order', 'assembled', '1', '6', '299', '0'),
('order', 'received', '2', '0', '0', '0'),
('order', 'placed', '2', '10', '568', '0'),
('preorder', 'confirmed', '1', '0', '0', '0'),
('preorder', 'reserved', '1', '1', '27', '0'),
('order', 'paid', '3', '7', '364', '0');

INSERT INTO waybill.api_keys (id, name, role, digest, created_at, revoked_at) OVERRIDING SYSTEM VALUE VALUES
('016f7a15-308a-73a2-b37d-895a1d8965bd', 'warehouse', 'operator', E'\\xcd6c13ef1e1b6773f0092ad83518a2ab4e3c8271e85bb6450898a74df6cbf3f3', '2020-01-06 09:00:06.666+00', NULL),
('016f7a15-30a1-745f-a650-8d73c9706ee1', 'former', 'admin', E'\\x9d66cd506df452603cd84cd2ea7aa449ad78333a27a30b32301cfbfe3a0022bb', '2020-01-06 09:00:06.689+00', '2020-01-06 09:00:06.707+00');

INSERT INTO waybill.receipts (key, created_at, order_id, seq, fingerprint, reply) OVERRIDING SYSTEM VALUE VALUES
(E'\\x480643bbe45db3051d1f052f890d0f958d8372e2', '2020-01-06 09:00:16.090586+00', '016f7a15-553d-74a5-b9ca-832870ea3ab5', '1', E'\\xad2309fb4293a398d1c013ec76698f890f4d26370e6600f7a34af76478d5a4cc', NULL);

INSERT INTO waybill.workflows (name, version, graph) OVERRIDING SYSTEM VALUE VALUES
('order', '1', '{"final": ["received", "cancelled"], "hooks": ["pick_list", "shipping_label", "ups_pickup", "send_tracking_code", "book_income", "flag", "void_label"], "states": ["placed", "paid", "assembled", "packaged", "shipped", "received", "exception", "cancelled"], "initial": "placed", "transitions": ["advance_order: placed -> paid / pick_list", "advance_order: paid -> assembled / shipping_label", "advance_order: assembled -> packaged / ups_pickup", "advance_order: packaged -> shipped / send_tracking_code", "advance_order: shipped -> received / book_income", "exception: paid -> exception / flag", "exception: assembled -> exception / flag", "exception: packaged -> exception / flag", "exception: shipped -> exception / flag", "resume: exception back to paid", "resume: exception back to assembled", "resume: exception back to packaged", "resume: exception back to shipped", "cancel: placed -> cancelled / void_label", "cancel: paid -> cancelled / void_label", "cancel: assembled -> cancelled / void_label", "cancel: packaged -> cancelled / void_label", "cancel: exception -> cancelled / void_label"]}'),
('preorder', '1', '{"final": ["collected", "expired"], "hooks": ["thank"], "states": ["reserved", "confirmed", "collected", "expired"], "initial": "reserved", "transitions": ["confirm: reserved -> confirmed", "collect: confirmed -> collected / thank", "expire: reserved -> expired", "expire: confirmed -> expired"]}');

INSERT INTO waybill.pickups (date, claimed_until, warehouse, carrier, confirmation) OVERRIDING SYSTEM VALUE VALUES
('2020-01-06', '2020-01-06 09:00:04.560047+00', 'kxhTbHqPl1jzMp2pWAkEt-UpuuUXLVMHBJ87svt4JIY', 'built_in', 'WB-2020-01-06');

INSERT INTO waybill.announced_hooks (order_id, number, attempts) OVERRIDING SYSTEM VALUE VALUES
('016f7a15-3e90-736e-a001-20f7fd0a97aa', '1', '1');

INSERT INTO waybill.alert_pauses (alert, ends_at) OVERRIDING SYSTEM VALUE VALUES
('dead_hooks', '2020-01-06 09:15:12.578428+00');

INSERT INTO waybill.webhook_endpoints (id, "position", created_at, enabled, disabled_reason, url, description, event_types, secret, previous_secret, previous_secret_until) OVERRIDING SYSTEM VALUE VALUES
('016f7a15-246b-71bf-8bbd-400e6e562533', '66', '2020-01-06 09:00:03.557+00', 'false', NULL, 'http://127.0.0.1:42241/', NULL, '{order.received}', E'\\x8a39d08bc8850695d68df301c3b4263a54dc67168326b492ebeb454bfc5ce53a8990cb23b2d7f9960e8b3288d4b3571b36e9fc24c68da31f424739c2d38db9b94227859ec2224577411805ab750a04f3a473', NULL, NULL);

INSERT INTO waybill.webhook_deliveries (id, endpoint_id, order_id, created_at, due_at, claimed_at, finished_at, seq, claims, failures, event_type, status, attempts) OVERRIDING SYSTEM VALUE VALUES
('1', '016f7a15-246b-71bf-8bbd-400e6e562533', '016f7a15-2abe-776b-a5fc-1f0cb651499f', '2020-01-06 09:00:05.679+00', NULL, NULL, '2020-01-06 09:00:05.757238+00', '10', '1', '0', 'order.received', 'succeeded', '[{"at": "2020-01-06T09:00:05.696+00:00", "error": null, "status": 204}]'),
('2', '016f7a15-246b-71bf-8bbd-400e6e562533', '016f7a15-2e04-71e9-ad9f-68725f3ba1c7', '2020-01-06 09:00:06.422+00', '2020-01-06 09:00:07.516524+00', NULL, NULL, '10', '1', '1', 'order.received', 'pending', '[{"at": "2020-01-06T09:00:06.437+00:00", "error": "The endpoint answered 503.", "status": 503}]');

INSERT INTO waybill.inbound_deliveries (id, order_id, received_at, due_at, digest, source, topic, status, reference, awaited_kind, awaited_name, error, body) OVERRIDING SYSTEM VALUE VALUES
('016f7a15-3001-7792-b671-4467841fdc19', NULL, '2020-01-06 09:00:06.53+00', NULL, 'f261c07fe1a438f9585f12c9954c42c4543572a879741b30d7130e97d46c977f', 'shopify', 'orders/create', 'failed', '#1', 'shop_id', 'shopify:5500000000001', 'The date 2025-03-14 (created_at) is in the future.', E'\\x7b226964223a353530303030303030303030312c2261646d696e5f6772617068716c5f6170695f6964223a226769643a2f2f73686f706966792f4f726465722f35353030303030303030303031222c226e616d65223a222331222c22656d61696c223a226b617269406578616d706c652e636f6d222c22637265617465645f6174223a22323032352d30332d31345431303a30303a30302b30313a3030222c22757064617465645f6174223a22323032352d30332d31345431303a30303a30302b30313a3030222c2263616e63656c6c65645f6174223a6e756c6c2c2266696e616e6369616c5f737461747573223a2270656e64696e67222c2266756c66696c6c6d656e745f737461747573223a6e756c6c2c2263757272656e6379223a22455552222c2274617865735f696e636c75646564223a66616c73652c22737562746f74616c5f7072696365223a2232352e3030222c22746f74616c5f646973636f756e7473223a22302e3030222c22746f74616c5f746178223a22302e3030222c22746f74616c5f7072696365223a2233302e3030222c227368697070696e675f6c696e6573223a5b7b227072696365223a22352e3030227d5d2c2262696c6c696e675f61646472657373223a7b226e616d65223a224b6172692053c3b872656e73656e222c226164647265737331223a2253746f72676174612031222c2263697479223a224f736c6f222c227a6970223a2230313833222c22636f756e7472795f636f6465223a224e4f227d2c227368697070696e675f61646472657373223a7b226e616d65223a224b6172692053c3b872656e73656e222c226164647265737331223a2253746f72676174612031222c2263697479223a224f736c6f222c227a6970223a2230313833222c22636f756e7472795f636f6465223a224e4f227d2c226c696e655f6974656d73223a5b7b226e616d65223a224d7567222c22736b75223a224d5547222c227175616e74697479223a322c2263757272656e745f7175616e74697479223a322c227072696365223a2231322e3530222c22746f74616c5f646973636f756e74223a22302e3030222c2272657175697265735f7368697070696e67223a747275657d5d2c22726566756e6473223a5b5d7d'),
('016f7a15-305c-751f-92e0-5bd64367059e', NULL, '2020-01-06 09:00:06.62+00', NULL, '604df510fae510ee0f342a382a5974a7520fe4685832344af75353439a0ab54f', 'shopify', 'orders/create', 'failed', '#2', 'shop_id', 'shopify:5500000000002', 'currency "Doubloons" is not an ISO 4217 code, such as EUR. The date 2025-03-14 (created_at) is in the future.', E'\\x7b226964223a353530303030303030303030322c2261646d696e5f6772617068716c5f6170695f6964223a226769643a2f2f73686f706966792f4f726465722f35353030303030303030303032222c226e616d65223a222332222c22656d61696c223a226b617269406578616d706c652e636f6d222c22637265617465645f6174223a22323032352d30332d31345431303a30303a30302b30313a3030222c22757064617465645f6174223a22323032352d30332d31345431303a30303a30302b30313a3030222c2263616e63656c6c65645f6174223a6e756c6c2c2266696e616e6369616c5f737461747573223a2270656e64696e67222c2266756c66696c6c6d656e745f737461747573223a6e756c6c2c2263757272656e6379223a22446f75626c6f6f6e73222c2274617865735f696e636c75646564223a66616c73652c22737562746f74616c5f7072696365223a2232352e3030222c22746f74616c5f646973636f756e7473223a22302e3030222c22746f74616c5f746178223a22302e3030222c22746f74616c5f7072696365223a2233302e3030222c227368697070696e675f6c696e6573223a5b7b227072696365223a22352e3030227d5d2c2262696c6c696e675f61646472657373223a7b226e616d65223a224b6172692053c3b872656e73656e222c226164647265737331223a2253746f72676174612031222c2263697479223a224f736c6f222c227a6970223a2230313833222c22636f756e7472795f636f6465223a224e4f227d2c227368697070696e675f61646472657373223a7b226e616d65223a224b6172692053c3b872656e73656e222c226164647265737331223a2253746f72676174612031222c2263697479223a224f736c6f222c227a6970223a2230313833222c22636f756e7472795f636f6465223a224e4f227d2c226c696e655f6974656d73223a5b7b226e616d65223a224d7567222c22736b75223a224d5547222c227175616e74697479223a322c2263757272656e745f7175616e74697479223a322c227072696365223a2231322e3530222c22746f74616c5f646973636f756e74223a22302e3030222c2272657175697265735f7368697070696e67223a747275657d5d2c22726566756e6473223a5b5d7d');

SELECT setval('waybill.feed_queue_id_seq', 75);

SELECT setval('waybill.migrations_id_seq', 12);

SELECT setval('waybill.webhook_deliveries_id_seq', 2);
