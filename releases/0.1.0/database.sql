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
CREATE INDEX order_words_search ON waybill.order_words USING gin (words) WITH (gin_pending_list_limit = 512);
-- Statistics would keep a customer's name after erasure, and the search does not use them.
ALTER TABLE waybill.order_words ALTER words SET STATISTICS 0;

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
  IF current_setting('synchronous_commit') = 'off' THEN
    PERFORM set_config('synchronous_commit', 'on', true);
  END IF;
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
  IF current_setting('synchronous_commit') = 'off' THEN
    PERFORM set_config('synchronous_commit', 'on', true);
  END IF;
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
    PERFORM set_config('synchronous_commit', 'on', true);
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

-- References under which a worker that had lost its lease may have made a label. Rows stay for minutes.
CREATE TABLE waybill.doubtful_labels (
  order_id uuid,
  due_at timestamptz NOT NULL,
  checks integer NOT NULL,
  reference text,
  PRIMARY KEY (order_id, reference)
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
('01960f7a-6dbb-747e-8013-757eb610418e', NULL, '1', '1', 'false', 'false', 'order', 'placed', E'\\xc0edee1a90635e9d90ba8611d0e6466b6d7b9e8224adbf36325a25a2834711a1', E'\\x927cfea18f5e80899f0f4370854fcad96de4e410bb698c2851ecce4aa933036e', '{"reference":"PLACED","currency":"USD","lines":[{"sku":"TEA","name":"Teapot","quantity":2,"unit_price":1400,"discount":0,"weight_grams":500}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":3300,"requires_shipping":true,"customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"metadata":{}}', '{"workflow":{"name":"order","version":1},"state":"placed","version":1,"seq":1,"created_at":"2025-04-07T09:00:03.900Z","updated_at":"2025-04-07T09:00:03.900Z","recorded_at":"2025-04-07T09:00:03.900Z","hooks_queued":0}'),
('01960f7a-6de8-73f5-98e4-376f2d3ffbb4', NULL, '3', '1', 'false', 'false', 'order', 'paid', E'\\xbf46ccce8eed40044dfe1f96597932ef7995f1b264795188668f02caa0d7bbf4', E'\\xf633afd14a7d837d49efc586124a2db50db6e5ad2c2c6ce449f122daa7ba640e', '{"reference":"PAID","currency":"USD","lines":[{"sku":"TEA","name":"Teapot","quantity":2,"unit_price":1400,"discount":0,"weight_grams":500}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":3300,"requires_shipping":true,"customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"metadata":{}}', '{"workflow":{"name":"order","version":1},"state":"paid","version":2,"seq":3,"created_at":"2025-04-07T09:00:03.944Z","updated_at":"2025-04-07T09:00:03.969Z","recorded_at":"2025-04-07T09:00:04.018Z","hooks_queued":1,"previous_state":"placed","entered_at":"2025-04-07T09:00:03.969Z","payment":{"reference":"PAY-1","amount":3300,"currency":"USD"}}'),
('01960f7a-6e4a-736a-bc6a-444dea9542e3', NULL, '5', '1', 'false', 'false', 'order', 'assembled', E'\\x7d346d52c5206cf0ad0191d57ac5c24d3282be7d506a8eae0897ae684dc9d4b8', E'\\xff63f0b2adc3e8c2962061e9582c21391f138d4cf5d843dd1557546e7d27bd62', '{"reference":"ASSEMBLED","currency":"USD","lines":[{"sku":"TEA","name":"Teapot","quantity":2,"unit_price":1400,"discount":0,"weight_grams":500}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":3300,"requires_shipping":true,"customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"metadata":{}}', '{"workflow":{"name":"order","version":1},"state":"assembled","version":3,"seq":5,"created_at":"2025-04-07T09:00:04.042Z","updated_at":"2025-04-07T09:00:04.102Z","recorded_at":"2025-04-07T09:00:04.133Z","hooks_queued":2,"previous_state":"paid","entered_at":"2025-04-07T09:00:04.102Z","payment":{"reference":"PAY-1","amount":3300,"currency":"USD"},"labelled":true,"assembled":true,"parcels":[{"weight_grams":1000}],"labels":[{"reference":"6E4A736ABC6A444DEA9542E3-1","carrier":"built_in","tracking_number":"WB5A6395A51CHG6C","tracking_numbers":["WB5A6395A51CHG6C"]}],"unvoided":["6E4A736ABC6A444DEA9542E3-1"]}'),
('01960f7a-6eb5-7291-9f3f-92628856476c', NULL, '7', '1', 'false', 'false', 'order', 'packaged', E'\\x5756045cf0fcb682aa6512bbd4af8c0b730fdea6244cf8e19598ba172dc7f0e1', E'\\x03590efd9dece98d9f47f61935ecedeaf1c26b2d3ef4342202f2f018e3171643', '{"reference":"PACKAGED","currency":"USD","lines":[{"sku":"TEA","name":"Teapot","quantity":2,"unit_price":1400,"discount":0,"weight_grams":500}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":3300,"requires_shipping":true,"customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"metadata":{}}', '{"workflow":{"name":"order","version":1},"state":"packaged","version":4,"seq":7,"created_at":"2025-04-07T09:00:04.149Z","updated_at":"2025-04-07T09:00:04.237Z","recorded_at":"2025-04-07T09:00:04.290Z","hooks_queued":3,"previous_state":"assembled","entered_at":"2025-04-07T09:00:04.237Z","payment":{"reference":"PAY-1","amount":3300,"currency":"USD"},"labelled":true,"assembled":true,"parcels":[{"weight_grams":1000}],"labels":[{"reference":"6EB572919F3F92628856476C-1","carrier":"built_in","tracking_number":"WBG3WQ5GV6176TRM","tracking_numbers":["WBG3WQ5GV6176TRM"]}],"unvoided":["6EB572919F3F92628856476C-1"]}'),
('01960f7a-6f4f-7649-9890-04240f96a7a1', NULL, '9', '1', 'false', 'false', 'order', 'shipped', E'\\xcd5808e90a2a663c8ba65189ec80d50860d9c97899da9ac2c96c787728416dfc', E'\\x40fd1b1ffb0c78367a658a0f4708e471a7743138801d332dd171222e4c32406a', '{"reference":"SHIPPED","currency":"USD","lines":[{"sku":"TEA","name":"Teapot","quantity":2,"unit_price":1400,"discount":0,"weight_grams":500}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":3300,"requires_shipping":true,"customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"metadata":{}}', '{"workflow":{"name":"order","version":1},"state":"shipped","version":5,"seq":9,"created_at":"2025-04-07T09:00:04.304Z","updated_at":"2025-04-07T09:00:04.443Z","recorded_at":"2025-04-07T09:00:04.675Z","hooks_queued":4,"previous_state":"packaged","entered_at":"2025-04-07T09:00:04.443Z","payment":{"reference":"PAY-1","amount":3300,"currency":"USD"},"labelled":true,"assembled":true,"parcels":[{"weight_grams":1000}],"labels":[{"reference":"6F4F7649989004240F96A7A1-1","carrier":"built_in","tracking_number":"WBDKE70K27F1W56M","tracking_numbers":["WBDKE70K27F1W56M"]}],"unvoided":["6F4F7649989004240F96A7A1-1"],"shipped":true}'),
('01960f7a-71a3-72aa-a379-88114f609c83', NULL, '9', '1', 'false', 'true', 'order', 'exception', E'\\x4ea9a84ebd885345d898c1d6354aa574fc7e79a36085c0af49a6af933afd9755', E'\\x6e22e917c7a9d60fd7170566acaea96e8c2042e5a0f4aafbc261604b8da527af', '{"reference":"EXCEPTION","currency":"USD","lines":[{"sku":"TEA","name":"Teapot","quantity":2,"unit_price":1400,"discount":0,"weight_grams":500}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":3300,"requires_shipping":true,"customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"metadata":{}}', '{"workflow":{"name":"order","version":1},"state":"exception","version":5,"seq":9,"created_at":"2025-04-07T09:00:04.899Z","updated_at":"2025-04-07T09:00:05.010Z","recorded_at":"2025-04-07T09:00:05.068Z","hooks_queued":4,"previous_state":"packaged","entered_at":"2025-04-07T09:00:05.010Z","payment":{"reference":"PAY-1","amount":3300,"currency":"USD"},"labelled":true,"assembled":true,"parcels":[{"weight_grams":1000}],"labels":[{"reference":"71A372AAA37988114F609C83-1","carrier":"built_in","tracking_number":"WBD5KSM51D6G0YC6","tracking_numbers":["WBD5KSM51D6G0YC6"]}],"unvoided":["71A372AAA37988114F609C83-1"]}'),
('01960f7a-70d1-77cb-b870-4f1c1ae8375d', NULL, '11', '1', 'true', 'false', 'order', 'received', E'\\xa2033f5675506bdbfde7eb296265fec43b511febb221836905451e78fc908539', E'\\xbaab60fda66520086a26b3d79354931b7a4a2f3727b0133bda03ed9107ab36de', '{"reference":"RECEIVED","currency":"USD","lines":[{"sku":"TEA","name":"Teapot","quantity":2,"unit_price":1400,"discount":0,"weight_grams":500}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":3300,"requires_shipping":true,"customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"metadata":{}}', '{"workflow":{"name":"order","version":1},"state":"received","version":6,"seq":11,"created_at":"2025-04-07T09:00:04.689Z","updated_at":"2025-04-07T09:00:04.860Z","recorded_at":"2025-04-07T09:00:04.883Z","hooks_queued":5,"previous_state":"shipped","entered_at":"2025-04-07T09:00:04.860Z","payment":{"reference":"PAY-1","amount":3300,"currency":"USD"},"labelled":true,"assembled":true,"parcels":[{"weight_grams":1000}],"labels":[{"reference":"70D177CBB8704F1C1AE8375D-1","carrier":"built_in","tracking_number":"WBGRDWVFXJ5REXJA","tracking_numbers":["WBGRDWVFXJ5REXJA"]}],"unvoided":["70D177CBB8704F1C1AE8375D-1"],"shipped":true,"finished":true,"booked":true}'),
('01960f7a-725b-771a-9e09-f8078a4ac325', NULL, '7', '1', 'true', 'false', 'order', 'cancelled', E'\\x17766225dca3f286d5162629c893df186e74ec75ac8414f6b986ab28dd48c6d7', E'\\x16578ae2e826e59be392809e41566ae2d9b9fb1a4e4e6f8330ba7a260e472a29', '{"reference":"CANCELLED","currency":"USD","lines":[{"sku":"TEA","name":"Teapot","quantity":2,"unit_price":1400,"discount":0,"weight_grams":500}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":3300,"requires_shipping":true,"customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"metadata":{}}', '{"workflow":{"name":"order","version":1},"state":"cancelled","version":4,"seq":7,"created_at":"2025-04-07T09:00:05.083Z","updated_at":"2025-04-07T09:00:05.163Z","recorded_at":"2025-04-07T09:00:05.181Z","hooks_queued":3,"previous_state":"assembled","entered_at":"2025-04-07T09:00:05.163Z","payment":{"reference":"PAY-1","amount":3300,"currency":"USD"},"labelled":true,"assembled":true,"parcels":[{"weight_grams":1000}],"labels":[{"reference":"725B771A9E09F8078A4AC325-1","carrier":"built_in","tracking_number":"WB2PZJMK8H9WVQP5","tracking_numbers":["WB2PZJMK8H9WVQP5"],"voided":true}],"unvoided":[],"finished":true}'),
('01960f7a-72ca-75e4-b0c6-eca0dfd8b297', NULL, '2', '1', 'false', 'false', 'order', 'placed', E'\\x5eba13aebe1dce07bb11c1ee6e36976b17823ab4211372a655a818af42e84452', E'\\x12bff613c9a3d0146a727c997ed446d650070c135e04e8d1cd90bbce0a03d6da', E'{"reference":"AWKWARD","currency":"JPY","lines":[{"name":"Gold teapot","quantity":3,"unit_price":1099511627776,"discount":0}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":3298534883828,"requires_shipping":true,"customer":{"name":"見本 \\"O''Brien\\" \\\\ 🫖","email":"awkward@example.com"},"shipping_address":{"line1":"1 Main Street","line2":"Back door","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"metadata":{"nested":{"list":[1.5,null,true],"text":"a\\ttab\\nand a line"}}}', '{"workflow":{"name":"order","version":1},"state":"placed","version":2,"seq":2,"created_at":"2025-04-07T09:00:05.194Z","updated_at":"2025-04-07T09:00:05.212Z","recorded_at":"2025-04-07T09:00:05.212Z","hooks_queued":0,"address_version":2}'),
('01960f7a-72fb-75a4-ae3a-d628f61c4318', NULL, '12', '1', 'true', 'false', 'order', 'received', E'\\x6bd838aeb1b80ec83f63ab38ddfed0228f7e5bab64ab67ae5d08ae83cd87ada3', E'\\x0fc5bf043f7dc65b168878160be66b82bf6c90c4aa27b4d2cd571e0e401308fd', '{"reference":"ERASED","currency":"USD","lines":[{"sku":"TEA","name":"Teapot","quantity":2,"unit_price":1400,"discount":0,"weight_grams":500}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":3300,"requires_shipping":true,"customer":null,"shipping_address":null,"metadata":{}}', '{"workflow":{"name":"order","version":1},"state":"received","version":7,"seq":12,"created_at":"2025-04-07T09:00:05.243Z","updated_at":"2025-04-07T09:00:05.417Z","recorded_at":"2025-04-07T09:00:05.417Z","hooks_queued":5,"previous_state":"shipped","entered_at":"2025-04-07T09:00:05.386Z","payment":{"reference":"PAY-1","amount":3300,"currency":"USD"},"labelled":true,"assembled":true,"parcels":[{"weight_grams":1000}],"labels":[{"reference":"72FB75A4AE3AD628F61C4318-1","carrier":"built_in","tracking_number":"WBGJAEE5FDWXG4EE","tracking_numbers":["WBGJAEE5FDWXG4EE"]}],"unvoided":["72FB75A4AE3AD628F61C4318-1"],"shipped":true,"finished":true,"booked":true,"erased":true}'),
('01960f7a-7589-769c-9932-49742519933c', NULL, '1', '1', 'false', 'false', 'order', 'placed', E'\\x9ed1e7912ac0456887a03456192e13b10415436d494990f470404707f0ba0ddd', E'\\x471858abaf68e7cdd4fb0e763033651391b90f526f08b360f21c50468e974bed', '{"reference":"#1","currency":"EUR","lines":[{"sku":"MUG","name":"Mug","quantity":2,"unit_price":1250,"discount":0}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":3000,"requires_shipping":true,"customer":{"name":"Kari Sørensen","email":"kari@example.com"},"shipping_address":{"name":"Kari Sørensen","line1":"Storgata 1","city":"Oslo","postal_code":"0183","country":"NO"},"metadata":{}}', '{"workflow":{"name":"order","version":1},"state":"placed","version":1,"seq":2,"created_at":"2025-03-14T09:00:00.000Z","updated_at":"2025-04-07T09:00:05.898Z","recorded_at":"2025-04-07T09:00:05.898Z","hooks_queued":0,"shop_id":"shopify:5500000000001"}'),
('01960f7a-82ef-73bd-813e-d8ea72d7b827', NULL, '3', '1', 'false', 'true', 'order', 'paid', E'\\x816edc3bb6200c58a49fa9cf97ef22c83337f80b536ff2b0d14ef2d1f028bdee', E'\\xc93a3135f5eb90c623b4c1386cfd6673eb6e633409e4e1be11522a6356ff19ef', '{"reference":"DEAD-HOOK","currency":"USD","lines":[{"sku":"TEA","name":"Teapot","quantity":2,"unit_price":1400,"discount":0,"weight_grams":500}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":3300,"requires_shipping":true,"customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"metadata":{}}', '{"workflow":{"name":"order","version":1},"state":"paid","version":2,"seq":3,"created_at":"2025-04-07T09:00:09.329Z","updated_at":"2025-04-07T09:00:09.498Z","recorded_at":"2025-04-07T09:00:09.560Z","hooks_queued":1,"previous_state":"placed","entered_at":"2025-04-07T09:00:09.498Z","payment":{"reference":"PAY-1","amount":3300,"currency":"USD"},"dead_hooks":["01960f7a-82ef-73bd-813e-d8ea72d7b827-1"]}'),
('01960f7a-99e2-772f-9344-fe42f8b75cde', NULL, '2', '1', 'false', 'false', 'order', 'paid', E'\\x0521aa92bae5194164d4d89db60b0a079a656091bd00a857e83aeb0bbf096910', E'\\x215ed00e25f6d1c87c9c50f592f836083aacdaa65025cda743b5ac3b902d98aa', '{"reference":"PENDING-HOOK","currency":"USD","lines":[{"sku":"TEA","name":"Teapot","quantity":2,"unit_price":1400,"discount":0,"weight_grams":500}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":3300,"requires_shipping":true,"customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"metadata":{}}', '{"workflow":{"name":"order","version":1},"state":"paid","version":2,"seq":2,"created_at":"2025-04-07T09:00:15.213Z","updated_at":"2025-04-07T09:00:15.253Z","recorded_at":"2025-04-07T09:00:15.253Z","hooks_queued":1,"previous_state":"placed","entered_at":"2025-04-07T09:00:15.253Z","payment":{"reference":"PAY-1","amount":3300,"currency":"USD"}}'),
('01960f7a-9a38-74bb-b487-0dfd7054c898', '2025-04-21 09:00:15.288+00', '1', '1', 'false', 'false', 'preorder', 'reserved', E'\\xeb4a64f504ba69cdad0d9c41bd5118b10bd0599ae8029952cccff5a3e96a0cff', E'\\x6243c7fb8f3128b634feb7d1221911c7e806c9616a4dd0f5cba3fcb0872fbcd3', '{"reference":"DEADLINE-SOON","currency":"USD","lines":[{"sku":"TEA","name":"Teapot","quantity":2,"unit_price":1400,"discount":0,"weight_grams":500}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":3300,"requires_shipping":true,"customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"metadata":{}}', '{"workflow":{"name":"preorder","version":1},"state":"reserved","version":1,"seq":1,"created_at":"2025-04-07T09:00:15.288Z","updated_at":"2025-04-07T09:00:15.288Z","recorded_at":"2025-04-07T09:00:15.288Z","hooks_queued":0,"deadline":{"at":"2025-04-21T09:00:15.288Z","event":"expire"}}'),
('01960f7a-9a4e-71d9-8721-6283c42ebad3', '2121-02-03 09:00:15.325+00', '2', '1', 'false', 'false', 'preorder', 'confirmed', E'\\x32ce72ba0d3aa80bc7726a927fe77595ab4c267c278ebf7cc17a999b445ccecf', E'\\xdb5792c937b9d9d0ae68820f4f01c1a970374d6a6b40e7f774661ae42c28ebf4', '{"reference":"DEADLINE-FAR","currency":"USD","lines":[{"sku":"TEA","name":"Teapot","quantity":2,"unit_price":1400,"discount":0,"weight_grams":500}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":3300,"requires_shipping":true,"customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"metadata":{}}', '{"workflow":{"name":"preorder","version":1},"state":"confirmed","version":2,"seq":2,"created_at":"2025-04-07T09:00:15.310Z","updated_at":"2025-04-07T09:00:15.325Z","recorded_at":"2025-04-07T09:00:15.325Z","hooks_queued":0,"deadline":{"at":"2121-02-03T09:00:15.325Z","event":"expire"},"previous_state":"reserved","entered_at":"2025-04-07T09:00:15.325Z"}'),
('01960f7a-aa84-738e-afb0-bf43b1eec9b7', NULL, '1', '1', 'true', 'false', 'order', 'received', E'\\xdae1f67827421c8e4488113799ec7166d3d5d7480603adf846c1432a61da9158', E'\\x700f91656301552b416bef7030f61b987093ba0ed2bb983db68cf82c8983fcf7', '{"reference":"IMPORTED","currency":"EUR","lines":[{"name":"Mug","quantity":2,"unit_price":1250,"discount":0}],"shipping":0,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":2500,"requires_shipping":true,"customer":null,"shipping_address":null,"metadata":{}}', '{"workflow":{"name":"order","version":1},"state":"received","version":6,"seq":6,"created_at":"2025-04-07T09:00:19.462Z","updated_at":"2025-04-07T09:00:19.462Z","recorded_at":"2025-04-07T09:00:19.462Z","hooks_queued":0,"finished":true,"previous_state":"shipped","entered_at":"2025-04-07T09:00:19.462Z","payment":{"amount":2500,"currency":"EUR"},"assembled":true,"parcels":[],"shipped":true}');

INSERT INTO waybill.order_names (name, kind, order_id) OVERRIDING SYSTEM VALUE VALUES
('PLACED', 'reference', '01960f7a-6dbb-747e-8013-757eb610418e'),
('PAID', 'reference', '01960f7a-6de8-73f5-98e4-376f2d3ffbb4'),
('ASSEMBLED', 'reference', '01960f7a-6e4a-736a-bc6a-444dea9542e3'),
('PACKAGED', 'reference', '01960f7a-6eb5-7291-9f3f-92628856476c'),
('SHIPPED', 'reference', '01960f7a-6f4f-7649-9890-04240f96a7a1'),
('RECEIVED', 'reference', '01960f7a-70d1-77cb-b870-4f1c1ae8375d'),
('EXCEPTION', 'reference', '01960f7a-71a3-72aa-a379-88114f609c83'),
('CANCELLED', 'reference', '01960f7a-725b-771a-9e09-f8078a4ac325'),
('AWKWARD', 'reference', '01960f7a-72ca-75e4-b0c6-eca0dfd8b297'),
('ERASED', 'reference', '01960f7a-72fb-75a4-ae3a-d628f61c4318'),
('#1', 'reference', '01960f7a-7589-769c-9932-49742519933c'),
('shopify:5500000000001', 'shop_id', '01960f7a-7589-769c-9932-49742519933c'),
('DEAD-HOOK', 'reference', '01960f7a-82ef-73bd-813e-d8ea72d7b827'),
('PENDING-HOOK', 'reference', '01960f7a-99e2-772f-9344-fe42f8b75cde'),
('DEADLINE-SOON', 'reference', '01960f7a-9a38-74bb-b487-0dfd7054c898'),
('DEADLINE-FAR', 'reference', '01960f7a-9a4e-71d9-8721-6283c42ebad3'),
('IMPORTED', 'reference', '01960f7a-aa84-738e-afb0-bf43b1eec9b7');

INSERT INTO waybill.order_words (order_id, words) OVERRIDING SYSTEM VALUE VALUES
('01960f7a-6dbb-747e-8013-757eb610418e', '''02134'' ''1'' ''boston'' ''com'' ''customer'' ''example'' ''ma'' ''main'' ''placed'' ''street'' ''tea'' ''teapot'' ''test'' ''us'''),
('01960f7a-6de8-73f5-98e4-376f2d3ffbb4', '''02134'' ''1'' ''boston'' ''com'' ''customer'' ''example'' ''ma'' ''main'' ''paid'' ''street'' ''tea'' ''teapot'' ''test'' ''us'''),
('01960f7a-6e4a-736a-bc6a-444dea9542e3', '''02134'' ''1'' ''5'' ''51'' ''6'' ''6395'' ''a'' ''assembled'' ''boston'' ''c'' ''chg'' ''com'' ''customer'' ''example'' ''ma'' ''main'' ''street'' ''tea'' ''teapot'' ''test'' ''us'' ''wb'''),
('01960f7a-6eb5-7291-9f3f-92628856476c', '''02134'' ''1'' ''3'' ''5'' ''6176'' ''boston'' ''com'' ''customer'' ''example'' ''gv'' ''ma'' ''main'' ''packaged'' ''street'' ''tea'' ''teapot'' ''test'' ''trm'' ''us'' ''wbg'' ''wq'''),
('01960f7a-6f4f-7649-9890-04240f96a7a1', '''02134'' ''1'' ''27'' ''56'' ''70'' ''boston'' ''com'' ''customer'' ''example'' ''f'' ''k'' ''m'' ''ma'' ''main'' ''shipped'' ''street'' ''tea'' ''teapot'' ''test'' ''us'' ''w'' ''wbdke'''),
('01960f7a-70d1-77cb-b870-4f1c1ae8375d', '''02134'' ''1'' ''5'' ''boston'' ''com'' ''customer'' ''example'' ''ma'' ''main'' ''received'' ''rexja'' ''street'' ''tea'' ''teapot'' ''test'' ''us'' ''wbgrdwvfxj'''),
('01960f7a-71a3-72aa-a379-88114f609c83', '''0'' ''02134'' ''1'' ''5'' ''51'' ''6'' ''boston'' ''com'' ''customer'' ''d'' ''example'' ''exception'' ''g'' ''ksm'' ''ma'' ''main'' ''street'' ''tea'' ''teapot'' ''test'' ''us'' ''wbd'' ''yc'''),
('01960f7a-725b-771a-9e09-f8078a4ac325', '''02134'' ''1'' ''2'' ''5'' ''8'' ''9'' ''boston'' ''cancelled'' ''com'' ''customer'' ''example'' ''h'' ''ma'' ''main'' ''pzjmk'' ''street'' ''tea'' ''teapot'' ''test'' ''us'' ''wb'' ''wvqp'''),
('01960f7a-72ca-75e4-b0c6-eca0dfd8b297', '''02134'' ''1'' ''awkward'' ''back'' ''boston'' ''brien'' ''com'' ''door'' ''example'' ''gold'' ''ma'' ''main'' ''o'' ''street'' ''teapot'' ''us'' ''本'' ''見'''),
('01960f7a-72fb-75a4-ae3a-d628f61c4318', '''4'' ''5'' ''ee'' ''erased'' ''fdwxg'' ''tea'' ''teapot'' ''wbgjaee'''),
('01960f7a-7589-769c-9932-49742519933c', '''0183'' ''1'' ''com'' ''example'' ''kari'' ''mug'' ''no'' ''oslo'' ''storgata'' ''sørensen'''),
('01960f7a-82ef-73bd-813e-d8ea72d7b827', '''02134'' ''1'' ''boston'' ''com'' ''customer'' ''dead'' ''example'' ''hook'' ''ma'' ''main'' ''street'' ''tea'' ''teapot'' ''test'' ''us'''),
('01960f7a-99e2-772f-9344-fe42f8b75cde', '''02134'' ''1'' ''boston'' ''com'' ''customer'' ''example'' ''hook'' ''ma'' ''main'' ''pending'' ''street'' ''tea'' ''teapot'' ''test'' ''us'''),
('01960f7a-9a38-74bb-b487-0dfd7054c898', '''02134'' ''1'' ''boston'' ''com'' ''customer'' ''deadline'' ''example'' ''ma'' ''main'' ''soon'' ''street'' ''tea'' ''teapot'' ''test'' ''us'''),
('01960f7a-9a4e-71d9-8721-6283c42ebad3', '''02134'' ''1'' ''boston'' ''com'' ''customer'' ''deadline'' ''example'' ''far'' ''ma'' ''main'' ''street'' ''tea'' ''teapot'' ''test'' ''us'''),
('01960f7a-aa84-738e-afb0-bf43b1eec9b7', '''imported'' ''mug''');

INSERT INTO waybill.events (order_id, id, occurred_at, recorded_at, seq, version, format, type, actor, request_id, trace, data, personal_digest, key_id, signature) OVERRIDING SYSTEM VALUE VALUES
('01960f7a-6dbb-747e-8013-757eb610418e', 'b9c8379e-cdd0-4e17-8671-b0d20a5ccda2', '2025-04-07 09:00:03.9+00', '2025-04-07 09:00:03.9+00', '1', '1', '1', 'order.placed', 'key:admin', '133791db-1ef7-4427-a34d-52166027831e', NULL, '{"reference":"PLACED","currency":"USD","lines":[{"sku":"TEA","name":"Teapot","quantity":2,"unit_price":1400,"discount":0,"weight_grams":500}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":3300,"requires_shipping":true,"workflow":{"name":"order","version":1},"state":"placed"}', E'\\x943b9eb5725de510af7b0ba310e7f9bc01c2974949b5cf644b8f7120d6978ddb', '8a39d08b', E'\\xc0edee1a90635e9d90ba8611d0e6466b6d7b9e8224adbf36325a25a2834711a1'),
('01960f7a-6de8-73f5-98e4-376f2d3ffbb4', '4896faa2-b03b-4581-bdc9-2dc728629d12', '2025-04-07 09:00:03.944+00', '2025-04-07 09:00:03.944+00', '1', '1', '1', 'order.placed', 'key:admin', 'fcf8bce4-1b9d-4376-b432-89aae99c371a', NULL, '{"reference":"PAID","currency":"USD","lines":[{"sku":"TEA","name":"Teapot","quantity":2,"unit_price":1400,"discount":0,"weight_grams":500}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":3300,"requires_shipping":true,"workflow":{"name":"order","version":1},"state":"placed"}', E'\\xd9a6463fd523b55efa567d332705732c3b5977dcab8eb6a882410b237b68ce4f', '8a39d08b', E'\\x76a835cf635db468d71ba1b1dc2511e71a8dc33ac07d25a520467590c1e346e3'),
('01960f7a-6de8-73f5-98e4-376f2d3ffbb4', 'beb8061f-a989-45e6-9916-c0abd6d4a081', '2025-04-07 09:00:03.969+00', '2025-04-07 09:00:03.969+00', '2', '2', '1', 'order.paid', 'key:admin', '289cdb61-e33d-4c46-852a-232cdf143988', NULL, '{"event":"advance_order","from":"placed","to":"paid","payment":{"reference":"PAY-1","amount":3300,"currency":"USD"},"hooks":["pick_list"]}', NULL, '8a39d08b', E'\\xa3e8db7df7cca0056214a102f038923f05d374cb68a129337d14a1125e78ec38'),
('01960f7a-6de8-73f5-98e4-376f2d3ffbb4', '609fd76b-a3ce-4c69-a445-c3bc1f92b070', '2025-04-07 09:00:04.018+00', '2025-04-07 09:00:04.018+00', '3', '2', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"pick_list","hook_id":"01960f7a-6de8-73f5-98e4-376f2d3ffbb4-1","attempts":1}', E'\\x2be593002e5b21f400246c37488f00f2cf4a88e8affc44c748dbbf440b40ef8f', '8a39d08b', E'\\xbf46ccce8eed40044dfe1f96597932ef7995f1b264795188668f02caa0d7bbf4'),
('01960f7a-6e4a-736a-bc6a-444dea9542e3', '36ebe951-9fcf-477f-956b-7144d1612193', '2025-04-07 09:00:04.042+00', '2025-04-07 09:00:04.042+00', '1', '1', '1', 'order.placed', 'key:admin', '9ee77494-9bb4-4ad8-94c4-4a3e41d1a313', NULL, '{"reference":"ASSEMBLED","currency":"USD","lines":[{"sku":"TEA","name":"Teapot","quantity":2,"unit_price":1400,"discount":0,"weight_grams":500}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":3300,"requires_shipping":true,"workflow":{"name":"order","version":1},"state":"placed"}', E'\\x3bc013393e90519790b81c49d71a2fece7efe0452fb6fc0161bf7c13e9786981', '8a39d08b', E'\\x0ecf02415e1ae3765191ad55cf58d6a2529743c668d42a4db9e5a9f552cfbe89'),
('01960f7a-6e4a-736a-bc6a-444dea9542e3', 'ddceca36-ba23-4be9-a636-79074a7960e7', '2025-04-07 09:00:04.063+00', '2025-04-07 09:00:04.063+00', '2', '2', '1', 'order.paid', 'key:admin', 'a5602265-9e68-442e-8afd-b46c8f69e7bc', NULL, '{"event":"advance_order","from":"placed","to":"paid","payment":{"reference":"PAY-1","amount":3300,"currency":"USD"},"hooks":["pick_list"]}', NULL, '8a39d08b', E'\\x6e697df946bed450cd1e4fe88ce949141c8eb2944b111181e4c2da2ff479bbda'),
('01960f7a-6e4a-736a-bc6a-444dea9542e3', '1f6195cd-a930-4ea4-b747-2ae5e3b060b8', '2025-04-07 09:00:04.081+00', '2025-04-07 09:00:04.081+00', '3', '2', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"pick_list","hook_id":"01960f7a-6e4a-736a-bc6a-444dea9542e3-1","attempts":1}', E'\\xc77cad6149b41027fc5a3359fbb1ce5fdbe7019d21dcb2788b782a9d228b24b4', '8a39d08b', E'\\xb966607f8e2b9f212eaf3330d6ba161b8e55e18354b70c352a6c77670c9b8e0b'),
('01960f7a-6e4a-736a-bc6a-444dea9542e3', 'cdd9ce5d-a914-4176-8a3e-d228ef520653', '2025-04-07 09:00:04.102+00', '2025-04-07 09:00:04.102+00', '4', '3', '1', 'order.assembled', 'key:admin', '59393f31-761e-4c2d-8f08-f9d85df06d5a', NULL, '{"event":"advance_order","from":"paid","to":"assembled","parcels":[{"weight_grams":1000}],"hooks":["shipping_label"]}', NULL, '8a39d08b', E'\\x28228f90e07a09921638f219ee0d89b6aaad79decb8480730ee119a241504806'),
('01960f7a-6e4a-736a-bc6a-444dea9542e3', '8cb40f67-fc84-4a58-8880-2269123f98e7', '2025-04-07 09:00:04.133+00', '2025-04-07 09:00:04.133+00', '5', '3', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"shipping_label","hook_id":"01960f7a-6e4a-736a-bc6a-444dea9542e3-2","attempts":1,"result":{"reference":"6E4A736ABC6A444DEA9542E3-1","carrier":"built_in","tracking_number":"WB5A6395A51CHG6C","tracking_numbers":["WB5A6395A51CHG6C"]}}', E'\\x369fb87050c26f8f8839ded801fecb2adfa8b8f6085938d2d5bb3d449435e210', '8a39d08b', E'\\x7d346d52c5206cf0ad0191d57ac5c24d3282be7d506a8eae0897ae684dc9d4b8'),
('01960f7a-6eb5-7291-9f3f-92628856476c', '2c21a149-159f-4614-ae1e-2be7e60ad92f', '2025-04-07 09:00:04.149+00', '2025-04-07 09:00:04.149+00', '1', '1', '1', 'order.placed', 'key:admin', 'bc4b490a-f265-48af-860e-034c73e2ae28', NULL, '{"reference":"PACKAGED","currency":"USD","lines":[{"sku":"TEA","name":"Teapot","quantity":2,"unit_price":1400,"discount":0,"weight_grams":500}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":3300,"requires_shipping":true,"workflow":{"name":"order","version":1},"state":"placed"}', E'\\xe6bab04ad21273dc19b8816e9461fdc242dccc36b61db0198ac8ac1bd7ec10ce', '8a39d08b', E'\\xf0f5e04db8ba09d5e755167d0ac79a525f66c002f1fe6ea2be24425f7ace798d'),
('01960f7a-6eb5-7291-9f3f-92628856476c', '9f19524a-f8c3-4755-b8c8-336568db3750', '2025-04-07 09:00:04.17+00', '2025-04-07 09:00:04.17+00', '2', '2', '1', 'order.paid', 'key:admin', '0da55339-f092-4aba-acf0-69ba54af6d07', NULL, '{"event":"advance_order","from":"placed","to":"paid","payment":{"reference":"PAY-1","amount":3300,"currency":"USD"},"hooks":["pick_list"]}', NULL, '8a39d08b', E'\\x859d4bd58f457659b813d5156a3012166f96060a29fe807c1efe711648c53e07'),
('01960f7a-6eb5-7291-9f3f-92628856476c', 'f5ae0eae-9560-46e3-be18-c9bb5f93660f', '2025-04-07 09:00:04.187+00', '2025-04-07 09:00:04.187+00', '3', '2', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"pick_list","hook_id":"01960f7a-6eb5-7291-9f3f-92628856476c-1","attempts":1}', E'\\xbc5470040e074df601bdcae1cbae5867327a7b34ff4ca2b8e76561cf0463e5eb', '8a39d08b', E'\\x7f1969ab69528488b2b42bf3f06d04c99eb103b926940b279db009a1ec65c214'),
('01960f7a-6eb5-7291-9f3f-92628856476c', '63da36c6-ae92-4466-b57d-721871e90605', '2025-04-07 09:00:04.204+00', '2025-04-07 09:00:04.204+00', '4', '3', '1', 'order.assembled', 'key:admin', 'd848efef-9320-4903-b60e-e48e9193643c', NULL, '{"event":"advance_order","from":"paid","to":"assembled","parcels":[{"weight_grams":1000}],"hooks":["shipping_label"]}', NULL, '8a39d08b', E'\\x1958c6047b01fa5bb5b5298c5c5600d5ce77b505a4626ea941b6eec335ca92b9'),
('01960f7a-6eb5-7291-9f3f-92628856476c', 'd173399d-9ed7-4948-82f3-809c0d6d6ea5', '2025-04-07 09:00:04.22+00', '2025-04-07 09:00:04.22+00', '5', '3', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"shipping_label","hook_id":"01960f7a-6eb5-7291-9f3f-92628856476c-2","attempts":1,"result":{"reference":"6EB572919F3F92628856476C-1","carrier":"built_in","tracking_number":"WBG3WQ5GV6176TRM","tracking_numbers":["WBG3WQ5GV6176TRM"]}}', E'\\x9fba3841cd56270349980dbd568f250c8d5af22ff7f043af8a3ec56553d87d48', '8a39d08b', E'\\x4ebdebaacdf3323ed34184e7eddfaa80994007af337ccacc8601f62814fb4406'),
('01960f7a-6eb5-7291-9f3f-92628856476c', '89abc0cc-055e-415b-8434-3ee7ba9197ff', '2025-04-07 09:00:04.237+00', '2025-04-07 09:00:04.237+00', '6', '4', '1', 'order.packaged', 'key:admin', 'a946d6e6-bc27-4924-a700-39cf91af78e5', NULL, '{"event":"advance_order","from":"assembled","to":"packaged","hooks":["ups_pickup"]}', NULL, '8a39d08b', E'\\x4a53b19f433a051d8d98dab85085abe565a715c54205523fdc937ac7a5260a8e'),
('01960f7a-6eb5-7291-9f3f-92628856476c', 'b5789a50-4777-468a-b846-a219133cc60e', '2025-04-07 09:00:04.29+00', '2025-04-07 09:00:04.29+00', '7', '4', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"ups_pickup","hook_id":"01960f7a-6eb5-7291-9f3f-92628856476c-3","attempts":1}', E'\\x96d4fde7d6de991caebd95223884b77fa9d8d99a6723f047901c98d746c20cc5', '8a39d08b', E'\\x5756045cf0fcb682aa6512bbd4af8c0b730fdea6244cf8e19598ba172dc7f0e1'),
('01960f7a-6f4f-7649-9890-04240f96a7a1', 'e949bea2-07b6-4f70-a12b-529eea69c6e2', '2025-04-07 09:00:04.304+00', '2025-04-07 09:00:04.304+00', '1', '1', '1', 'order.placed', 'key:admin', 'e01491cd-5316-4495-a602-9db74ace37ef', NULL, '{"reference":"SHIPPED","currency":"USD","lines":[{"sku":"TEA","name":"Teapot","quantity":2,"unit_price":1400,"discount":0,"weight_grams":500}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":3300,"requires_shipping":true,"workflow":{"name":"order","version":1},"state":"placed"}', E'\\x5e2666d8b89c59a4e56b8ed5e83a32d71bd73eb50419f1c5eca7726afb0fd264', '8a39d08b', E'\\x3562f44f2971e7148ace7243e902f91de33eac3b957a704b9c18cba53ec414e2'),
('01960f7a-6f4f-7649-9890-04240f96a7a1', '772d2ff4-540b-4d2b-89af-e2a8eaf1c650', '2025-04-07 09:00:04.324+00', '2025-04-07 09:00:04.324+00', '2', '2', '1', 'order.paid', 'key:admin', '1c1106cf-4049-4856-8c27-36369424a8e4', NULL, '{"event":"advance_order","from":"placed","to":"paid","payment":{"reference":"PAY-1","amount":3300,"currency":"USD"},"hooks":["pick_list"]}', NULL, '8a39d08b', E'\\x7e87894c51891bbd5cf3e0746f4b137002ea6db7b7e2fdccc4152ca79b9ee619'),
('01960f7a-6f4f-7649-9890-04240f96a7a1', '31c89963-136a-49e9-9fb7-bdbadb600be9', '2025-04-07 09:00:04.345+00', '2025-04-07 09:00:04.345+00', '3', '2', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"pick_list","hook_id":"01960f7a-6f4f-7649-9890-04240f96a7a1-1","attempts":1}', E'\\xac8d6a74688fcb0845aeb407516289eb874178f6148abaf5a71c2c00cdb3538e', '8a39d08b', E'\\x2f95f1e3bc70719431a517512f5ccea074bfdd5eeec326b5c85be961e423fec9'),
('01960f7a-6f4f-7649-9890-04240f96a7a1', 'b2c9fe2f-978b-4fbb-b52d-212f92eed7ac', '2025-04-07 09:00:04.36+00', '2025-04-07 09:00:04.36+00', '4', '3', '1', 'order.assembled', 'key:admin', '079d23a2-a273-451d-ba35-07035a88dcb2', NULL, '{"event":"advance_order","from":"paid","to":"assembled","parcels":[{"weight_grams":1000}],"hooks":["shipping_label"]}', NULL, '8a39d08b', E'\\x9bccc2ef8f0f0fe39548a0540e3527cfb47470efc079756c826ed9b3b5b863c1'),
('01960f7a-6f4f-7649-9890-04240f96a7a1', 'c6edf1fb-2d6e-4fd4-8274-54ff471621f8', '2025-04-07 09:00:04.377+00', '2025-04-07 09:00:04.377+00', '5', '3', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"shipping_label","hook_id":"01960f7a-6f4f-7649-9890-04240f96a7a1-2","attempts":1,"result":{"reference":"6F4F7649989004240F96A7A1-1","carrier":"built_in","tracking_number":"WBDKE70K27F1W56M","tracking_numbers":["WBDKE70K27F1W56M"]}}', E'\\x0453a8e6e5c31eeb481c91074041b9aba69b6f76e1af8604f202135f62986c40', '8a39d08b', E'\\x04848f4ecf2429691ea4eefb76958726d2df9776f27ec6c03b80178751557a3a'),
('01960f7a-6f4f-7649-9890-04240f96a7a1', '61365786-5202-45d6-8ff2-0377a1d42003', '2025-04-07 09:00:04.407+00', '2025-04-07 09:00:04.407+00', '6', '4', '1', 'order.packaged', 'key:admin', '1797b5a0-e136-43e1-bf41-4274de22b4b8', NULL, '{"event":"advance_order","from":"assembled","to":"packaged","hooks":["ups_pickup"]}', NULL, '8a39d08b', E'\\xc504ac2bf9a8f58017ca25410e5c2a0f9b0af0ab816a8189eb541196b53beced'),
('01960f7a-6f4f-7649-9890-04240f96a7a1', 'a22738fb-091a-47d6-856d-0a04eb87eed3', '2025-04-07 09:00:04.675+00', '2025-04-07 09:00:04.675+00', '9', '5', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"send_tracking_code","hook_id":"01960f7a-6f4f-7649-9890-04240f96a7a1-4","attempts":1}', E'\\x5c071bbd42ba5a9106980fa75b2864c03389148ad85a7045263d3fc9740b9841', '8a39d08b', E'\\xcd5808e90a2a663c8ba65189ec80d50860d9c97899da9ac2c96c787728416dfc'),
('01960f7a-70d1-77cb-b870-4f1c1ae8375d', 'bae9eced-1fdb-4438-afa6-c1fe2856dd23', '2025-04-07 09:00:04.689+00', '2025-04-07 09:00:04.689+00', '1', '1', '1', 'order.placed', 'key:admin', 'cd89f3b4-9f14-4558-ac1b-8658eff27887', NULL, '{"reference":"RECEIVED","currency":"USD","lines":[{"sku":"TEA","name":"Teapot","quantity":2,"unit_price":1400,"discount":0,"weight_grams":500}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":3300,"requires_shipping":true,"workflow":{"name":"order","version":1},"state":"placed"}', E'\\xb1e9740ddc48d77db24717b22ce0488e61d40aabc73d504df8aa0ed1e0fcebaf', '8a39d08b', E'\\xc895b1a7538b52af251d649267b7e7125e799b0fc349e4b748aff839fb3fb4da'),
('01960f7a-70d1-77cb-b870-4f1c1ae8375d', 'c4500ee6-7178-4e92-99ca-98ec2ebfcdaf', '2025-04-07 09:00:04.707+00', '2025-04-07 09:00:04.707+00', '2', '2', '1', 'order.paid', 'key:admin', '3061288a-e249-41de-8166-fe61c1da8c5c', NULL, '{"event":"advance_order","from":"placed","to":"paid","payment":{"reference":"PAY-1","amount":3300,"currency":"USD"},"hooks":["pick_list"]}', NULL, '8a39d08b', E'\\x435e4c8a446234993c11da8810608e4dd12c61cee9b105a750e6fa07dbf5db40'),
('01960f7a-70d1-77cb-b870-4f1c1ae8375d', '784b6638-8398-4fb6-9785-aba41e16282a', '2025-04-07 09:00:04.722+00', '2025-04-07 09:00:04.722+00', '3', '2', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"pick_list","hook_id":"01960f7a-70d1-77cb-b870-4f1c1ae8375d-1","attempts":1}', E'\\xad08c79a67d549cc61cffa126f6d8bcf9d0393529648b09046d1dfcceb5e981d', '8a39d08b', E'\\x67d011f5e961d67cfc61c57b4bc51a94f49ece86e02058172f2faf4fa2416fb0'),
('01960f7a-70d1-77cb-b870-4f1c1ae8375d', 'b777491f-cc59-46c4-b92d-40764e88544b', '2025-04-07 09:00:04.741+00', '2025-04-07 09:00:04.741+00', '4', '3', '1', 'order.assembled', 'key:admin', '197c4e0c-8c9f-40fe-9d07-da51810dd4f5', NULL, '{"event":"advance_order","from":"paid","to":"assembled","parcels":[{"weight_grams":1000}],"hooks":["shipping_label"]}', NULL, '8a39d08b', E'\\xe6e9b632efb344ebaa07bc14052a407d0f865b3f89b2681bf57ebac0c06c6a3b'),
('01960f7a-71a3-72aa-a379-88114f609c83', 'a8130268-2854-48a2-ae47-03792f672dd8', '2025-04-07 09:00:04.99+00', '2025-04-07 09:00:04.99+00', '7', '4', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"ups_pickup","hook_id":"01960f7a-71a3-72aa-a379-88114f609c83-3","attempts":1}', E'\\x9d7c2f85f4de5231d64b56bc9f97ab18ed71b9201c162930e685e6a6a5fb42b2', '8a39d08b', E'\\x4613bfc675bdc33d1bc6929079cd29ccc1fd4a653a3b61a3d351b1d00934810b'),
('01960f7a-71a3-72aa-a379-88114f609c83', 'ad863cf0-baee-4e7e-950f-dabd4dcfcfcc', '2025-04-07 09:00:05.01+00', '2025-04-07 09:00:05.01+00', '8', '5', '1', 'order.exception', 'key:admin', '6a4f0db6-2f2e-468f-b146-3b0dd4f19f35', NULL, '{"event":"exception","from":"packaged","to":"exception","hooks":["flag"]}', E'\\xa21a9e34ecd3a51d0de2a576e774b3212307a6c3765f1e90d0fd522d84bfc0b2', '8a39d08b', E'\\xd9213a89c6314afe1359475badb130763f7974356806dea2328abe154b6c48f4'),
('01960f7a-725b-771a-9e09-f8078a4ac325', 'b12dc23c-c894-4d8b-a3a2-a923f7aed2ed', '2025-04-07 09:00:05.118+00', '2025-04-07 09:00:05.118+00', '3', '2', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"pick_list","hook_id":"01960f7a-725b-771a-9e09-f8078a4ac325-1","attempts":1}', E'\\xb0243424e817b14b97aed69996bba41574c4909ab6e3e92dcbfb4c750303fe5a', '8a39d08b', E'\\x08a967ed5ee3b155979575f64bef0396f7d8fae476793b965acf3b592f08481a'),
('01960f7a-725b-771a-9e09-f8078a4ac325', 'a43532f6-d529-41e0-bba7-2f3af1a7c60e', '2025-04-07 09:00:05.132+00', '2025-04-07 09:00:05.132+00', '4', '3', '1', 'order.assembled', 'key:admin', '9c791ca5-b9e8-497a-84e6-a9fb1bbbd483', NULL, '{"event":"advance_order","from":"paid","to":"assembled","parcels":[{"weight_grams":1000}],"hooks":["shipping_label"]}', NULL, '8a39d08b', E'\\xdd11a192009ef5133acadb182ec5fe5bfaedee72012d1a772ab47854c532fc48'),
('01960f7a-725b-771a-9e09-f8078a4ac325', '8a26caa8-c96d-4dc6-a6c1-4dd67463a709', '2025-04-07 09:00:05.181+00', '2025-04-07 09:00:05.181+00', '7', '4', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"void_label","hook_id":"01960f7a-725b-771a-9e09-f8078a4ac325-3","attempts":1,"result":{"references":["725B771A9E09F8078A4AC325-1"]}}', E'\\xbdc97afea2502a26c8d8e7abb5f797e3b85c3b32950bfdb882dd850610862b7d', '8a39d08b', E'\\x17766225dca3f286d5162629c893df186e74ec75ac8414f6b986ab28dd48c6d7'),
('01960f7a-72ca-75e4-b0c6-eca0dfd8b297', '1a220b31-72a3-4537-b109-09efa0eeca0d', '2025-04-07 09:00:05.194+00', '2025-04-07 09:00:05.194+00', '1', '1', '1', 'order.placed', 'key:admin', 'fb2a542e-1d17-4968-9fdd-4ea5829b4afa', '00-11111111111111111111111111111111-2222222222222222-01', '{"reference":"AWKWARD","currency":"JPY","lines":[{"name":"Gold teapot","quantity":3,"unit_price":1099511627776,"discount":0}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":3298534883828,"requires_shipping":true,"workflow":{"name":"order","version":1},"state":"placed"}', E'\\x960f2db7480d34814db9023ece4f7e6753a6bb921dacced031427142e989ff5f', '8a39d08b', E'\\x6870c737f4e4d804e4df7de3e25ed94feb91a682c0a6b07b38ffa9fe99bedde5'),
('01960f7a-72ca-75e4-b0c6-eca0dfd8b297', '7392ede5-c2e6-434b-ac58-34803ada4638', '2025-04-07 09:00:05.212+00', '2025-04-07 09:00:05.212+00', '2', '2', '1', 'order.amended', 'key:admin', '24fd64a2-6f49-4ff0-b35d-e5a4809f9352', NULL, '{"fields":["shipping_address"]}', E'\\xc0aa7cd8e6aa6ad6984cd4b93976a4f6111f88cb3a8af425bb79801208c930e1', '8a39d08b', E'\\x5eba13aebe1dce07bb11c1ee6e36976b17823ab4211372a655a818af42e84452'),
('01960f7a-72fb-75a4-ae3a-d628f61c4318', '8beb580a-ea89-458d-be45-e3ddfd6a1ffa', '2025-04-07 09:00:05.243+00', '2025-04-07 09:00:05.243+00', '1', '1', '1', 'order.placed', 'key:admin', '5fd0d48a-7b3d-4e88-a55c-034fa38c7a28', NULL, '{"reference":"ERASED","currency":"USD","lines":[{"sku":"TEA","name":"Teapot","quantity":2,"unit_price":1400,"discount":0,"weight_grams":500}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":3300,"requires_shipping":true,"workflow":{"name":"order","version":1},"state":"placed"}', E'\\xda69d74a2165abeb6284a94520deb4a6747eb78a71bccd9871a093f04e080c77', '8a39d08b', E'\\xc599a3de73f458c1bf27313f7989f966b28de48fcf4de13a70929ecc1f9e5e99'),
('01960f7a-72fb-75a4-ae3a-d628f61c4318', '055ea22e-ccba-4b07-922c-df234dbf2f18', '2025-04-07 09:00:05.257+00', '2025-04-07 09:00:05.257+00', '2', '2', '1', 'order.paid', 'key:admin', '84d9d72f-f539-4a5d-aee2-a9cfee4062f5', NULL, '{"event":"advance_order","from":"placed","to":"paid","payment":{"reference":"PAY-1","amount":3300,"currency":"USD"},"hooks":["pick_list"]}', NULL, '8a39d08b', E'\\x05d018d15dfeb2b056ef2dd1d0ad8867ad6c7ea207dc0822d11c805e686ce315'),
('01960f7a-72fb-75a4-ae3a-d628f61c4318', 'c068a286-613d-4cba-aecb-676babae34c4', '2025-04-07 09:00:05.29+00', '2025-04-07 09:00:05.29+00', '4', '3', '1', 'order.assembled', 'key:admin', 'bbc97c3c-fce6-4c49-af65-8b8510e268e0', NULL, '{"event":"advance_order","from":"paid","to":"assembled","parcels":[{"weight_grams":1000}],"hooks":["shipping_label"]}', NULL, '8a39d08b', E'\\xa8b9464114f838bb363cf9546c34be2f4f1f31be1e82dc528fe20fd445cf22f0'),
('01960f7a-72fb-75a4-ae3a-d628f61c4318', '7e2dd3c3-df5e-4033-a96c-d2cbe900e138', '2025-04-07 09:00:05.305+00', '2025-04-07 09:00:05.305+00', '5', '3', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"shipping_label","hook_id":"01960f7a-72fb-75a4-ae3a-d628f61c4318-2","attempts":1,"result":{"reference":"72FB75A4AE3AD628F61C4318-1","carrier":"built_in","tracking_number":"WBGJAEE5FDWXG4EE","tracking_numbers":["WBGJAEE5FDWXG4EE"]}}', E'\\xf77b1601593150835d0c8156120208ecf2d2f5a63b339ea6c235000f744a709c', '8a39d08b', E'\\xe781fa17b114217341ff420056f406e1b2d1a95495a7328cf6b26db9af2d8fc2'),
('01960f7a-72fb-75a4-ae3a-d628f61c4318', 'e945a5fb-4251-4296-9e43-1e3ce5d58c94', '2025-04-07 09:00:05.319+00', '2025-04-07 09:00:05.319+00', '6', '4', '1', 'order.packaged', 'key:admin', '6d60add2-2001-4dca-8aea-143359e70319', NULL, '{"event":"advance_order","from":"assembled","to":"packaged","hooks":["ups_pickup"]}', NULL, '8a39d08b', E'\\x4d53d0b469518c223829d8e3daeb548502da72cefd64cc25b31540c19fede729'),
('01960f7a-72fb-75a4-ae3a-d628f61c4318', '74a62e3e-7a9c-4007-8493-09b9e84fb53a', '2025-04-07 09:00:05.367+00', '2025-04-07 09:00:05.367+00', '9', '5', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"send_tracking_code","hook_id":"01960f7a-72fb-75a4-ae3a-d628f61c4318-4","attempts":1}', E'\\x5711dca5189b523700142fd54fe2e803885f2acd230191fe78d3c767b35e8e5e', '8a39d08b', E'\\x6b00077c06fc74ea7b3621787fb8b4fb14d4b32601759e7a40489655f9b7abc9'),
('01960f7a-72fb-75a4-ae3a-d628f61c4318', '17c93f68-3359-456c-8eec-12f59e80bf30', '2025-04-07 09:00:05.386+00', '2025-04-07 09:00:05.386+00', '10', '6', '1', 'order.received', 'key:admin', 'd9417839-7cac-4698-bcca-bdeae96b6c1a', NULL, '{"event":"advance_order","from":"shipped","to":"received","final":true,"hooks":["book_income"]}', NULL, '8a39d08b', E'\\x7cfd33bc05dacc87d056d79ddc741fe8ae3eccbed5cbc219eee08dde958e6dc6'),
('01960f7a-72fb-75a4-ae3a-d628f61c4318', 'bde04216-698c-48c5-88a7-663be318ef4c', '2025-04-07 09:00:05.403+00', '2025-04-07 09:00:05.403+00', '11', '6', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"book_income","hook_id":"01960f7a-72fb-75a4-ae3a-d628f61c4318-5","attempts":1,"result":{"entries":[{"account":"cash","currency":"USD","debit":3300,"credit":0},{"account":"sales","currency":"USD","debit":0,"credit":2800},{"account":"shipping","currency":"USD","debit":0,"credit":500}]}}', E'\\xfdfaa0075a8b4cff2bf39a19a0027c0edf2e10b353c7caf7ac5c06bd67c5eb70', '8a39d08b', E'\\x136f782dad6557cda99ef8a10fbb57174b7d60a57f622b1916a8864250875a30'),
('01960f7a-72fb-75a4-ae3a-d628f61c4318', '60d8ec5d-4422-4901-9b08-25ccaf13e2d2', '2025-04-07 09:00:05.417+00', '2025-04-07 09:00:05.417+00', '12', '7', '1', 'order.erased', 'key:admin', '5708f72a-abea-4f9d-8da5-5e193a28ba2a', NULL, '{}', NULL, '8a39d08b', E'\\x6bd838aeb1b80ec83f63ab38ddfed0228f7e5bab64ab67ae5d08ae83cd87ada3'),
('01960f7a-6f4f-7649-9890-04240f96a7a1', '0be8b05c-2e0f-4383-81d8-30ba0090e00a', '2025-04-07 09:00:04.428+00', '2025-04-07 09:00:04.428+00', '7', '4', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"ups_pickup","hook_id":"01960f7a-6f4f-7649-9890-04240f96a7a1-3","attempts":1}', E'\\x11c9364ba18eb29ad91ef269bbd95a4be7db8015dc87a893251b3bae49442e09', '8a39d08b', E'\\x5144611ab6833675c5722142f2e19d15c525eb14fa09fe62cbd0471d1ebd1f22'),
('01960f7a-6f4f-7649-9890-04240f96a7a1', 'cfdcca8b-a3a3-43de-b113-58231c620e68', '2025-04-07 09:00:04.443+00', '2025-04-07 09:00:04.443+00', '8', '5', '1', 'order.shipped', 'key:admin', '56cbcf99-dc87-4962-93e9-038c0895fcc7', NULL, '{"event":"advance_order","from":"packaged","to":"shipped","hooks":["send_tracking_code"]}', NULL, '8a39d08b', E'\\x0399fe5b5d865503ebd54c3a6a256ee8fda308db8375fda628a91f09adb1ad1a'),
('01960f7a-70d1-77cb-b870-4f1c1ae8375d', 'a85fdd34-1a43-4003-b178-03cda1855643', '2025-04-07 09:00:04.756+00', '2025-04-07 09:00:04.756+00', '5', '3', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"shipping_label","hook_id":"01960f7a-70d1-77cb-b870-4f1c1ae8375d-2","attempts":1,"result":{"reference":"70D177CBB8704F1C1AE8375D-1","carrier":"built_in","tracking_number":"WBGRDWVFXJ5REXJA","tracking_numbers":["WBGRDWVFXJ5REXJA"]}}', E'\\xba21b5a0a3c892e87e9e1ca787565ab9ac52b77c8a77d257ffbdd0a4b4629bbd', '8a39d08b', E'\\x5a89e38371a597dcd8a535a74d4c9ea2eae0962b9d2565bcc99309c81039cf3d'),
('01960f7a-70d1-77cb-b870-4f1c1ae8375d', '97329696-e969-49de-950f-4cc067bdd667', '2025-04-07 09:00:04.773+00', '2025-04-07 09:00:04.773+00', '6', '4', '1', 'order.packaged', 'key:admin', '340da1e8-523b-4308-8eac-ec7ebe9a1b05', NULL, '{"event":"advance_order","from":"assembled","to":"packaged","hooks":["ups_pickup"]}', NULL, '8a39d08b', E'\\x2e43bc300511bd3667e67f6479d3134e04a8f3b22517237aef9d50b152a78faa'),
('01960f7a-70d1-77cb-b870-4f1c1ae8375d', '84dc3414-bfc7-45d9-8ab9-8288b692d583', '2025-04-07 09:00:04.791+00', '2025-04-07 09:00:04.791+00', '7', '4', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"ups_pickup","hook_id":"01960f7a-70d1-77cb-b870-4f1c1ae8375d-3","attempts":1}', E'\\x130f05bca69db692da79fb3350b329c5a56fd5c3af3846c933a7bf3d8ff53264', '8a39d08b', E'\\x4baa95d6264719909e0808a200fe588b77796a6abf0449bf1acf39a5108dfc66'),
('01960f7a-70d1-77cb-b870-4f1c1ae8375d', '2e6244b1-4162-4fd7-a1cf-9b448862323e', '2025-04-07 09:00:04.81+00', '2025-04-07 09:00:04.81+00', '8', '5', '1', 'order.shipped', 'key:admin', '8b23599f-2a0e-45d2-8b95-73e3a920f985', NULL, '{"event":"advance_order","from":"packaged","to":"shipped","hooks":["send_tracking_code"]}', NULL, '8a39d08b', E'\\xe5b8828b217c620048a5a43d0e7d7c7d408530dc6e531a794e14be8432f9c0b8'),
('01960f7a-70d1-77cb-b870-4f1c1ae8375d', 'c47addc0-8fcc-4fc6-8500-3aa47d99d0ec', '2025-04-07 09:00:04.883+00', '2025-04-07 09:00:04.883+00', '11', '6', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"book_income","hook_id":"01960f7a-70d1-77cb-b870-4f1c1ae8375d-5","attempts":1,"result":{"entries":[{"account":"cash","currency":"USD","debit":3300,"credit":0},{"account":"sales","currency":"USD","debit":0,"credit":2800},{"account":"shipping","currency":"USD","debit":0,"credit":500}]}}', E'\\xa90f7e1d8633911ca89aa07f5d980cfe695e91786fedf0baddeb35b6ee0b95de', '8a39d08b', E'\\xa2033f5675506bdbfde7eb296265fec43b511febb221836905451e78fc908539'),
('01960f7a-71a3-72aa-a379-88114f609c83', 'd6b7101c-5478-4617-aedf-7bf58a86868b', '2025-04-07 09:00:04.899+00', '2025-04-07 09:00:04.899+00', '1', '1', '1', 'order.placed', 'key:admin', '6c2a240c-bbb6-487f-9fbb-87ce62a528cf', NULL, '{"reference":"EXCEPTION","currency":"USD","lines":[{"sku":"TEA","name":"Teapot","quantity":2,"unit_price":1400,"discount":0,"weight_grams":500}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":3300,"requires_shipping":true,"workflow":{"name":"order","version":1},"state":"placed"}', E'\\x55de64e4cf24e82f8e20eb54118a832445d75caa9bc0f7cb06e192ce368bb07b', '8a39d08b', E'\\xa56ac743058a93f331e58f6be1b1e35b962eb46a11d7f59879a54390c3996146'),
('01960f7a-71a3-72aa-a379-88114f609c83', '43dbc658-db79-48eb-ba42-01efecab14b0', '2025-04-07 09:00:04.914+00', '2025-04-07 09:00:04.914+00', '2', '2', '1', 'order.paid', 'key:admin', 'ed27b3c5-cd7e-45e2-967b-27d7780db52f', NULL, '{"event":"advance_order","from":"placed","to":"paid","payment":{"reference":"PAY-1","amount":3300,"currency":"USD"},"hooks":["pick_list"]}', NULL, '8a39d08b', E'\\x775336316460aedd64af061e0b9c1aab2fbd9b03634b8d070f768b8cf8c1d0e7'),
('01960f7a-71a3-72aa-a379-88114f609c83', '9ccfd343-589f-455e-a969-57b46b2c338a', '2025-04-07 09:00:04.929+00', '2025-04-07 09:00:04.929+00', '3', '2', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"pick_list","hook_id":"01960f7a-71a3-72aa-a379-88114f609c83-1","attempts":1}', E'\\x8b4d29bfad680e39335eb651446be57b8b35e71b6dfc9c0d72a8187dffc9e999', '8a39d08b', E'\\xda413d83d3c4c06a191558ddb8d6d1d00162018f5f6b13358a930da2c97b7934'),
('01960f7a-71a3-72aa-a379-88114f609c83', 'bf31fdb8-fd4f-4465-ad19-f8ac52497693', '2025-04-07 09:00:05.068+00', '2025-04-07 09:00:05.068+00', '9', '5', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"flag","hook_id":"01960f7a-71a3-72aa-a379-88114f609c83-4","attempts":1}', E'\\x7d4cd30f9c1e0c72954a14f05eed24ae4056936c6512c0d0d8ab41e006100b5b', '8a39d08b', E'\\x4ea9a84ebd885345d898c1d6354aa574fc7e79a36085c0af49a6af933afd9755'),
('01960f7a-725b-771a-9e09-f8078a4ac325', 'f7e9468d-a200-48e7-9eb7-7cf009ffc3f7', '2025-04-07 09:00:05.083+00', '2025-04-07 09:00:05.083+00', '1', '1', '1', 'order.placed', 'key:admin', 'f3f12615-58b1-41b5-923f-e1f37ca89db3', NULL, '{"reference":"CANCELLED","currency":"USD","lines":[{"sku":"TEA","name":"Teapot","quantity":2,"unit_price":1400,"discount":0,"weight_grams":500}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":3300,"requires_shipping":true,"workflow":{"name":"order","version":1},"state":"placed"}', E'\\x4f970afc2bf60890786b3ae1d3fe15db022f0ee7ef58ac194f16d904834031fd', '8a39d08b', E'\\x3e15bba9e9a6c782f771607f794590c3085ac66a6ed061aab1620af4b8455667'),
('01960f7a-725b-771a-9e09-f8078a4ac325', 'e35bd7de-a4b9-4836-82c7-e40217e282e7', '2025-04-07 09:00:05.101+00', '2025-04-07 09:00:05.101+00', '2', '2', '1', 'order.paid', 'key:admin', 'f3d34f93-c1c4-4ae7-b1e1-6cd35d8907f1', NULL, '{"event":"advance_order","from":"placed","to":"paid","payment":{"reference":"PAY-1","amount":3300,"currency":"USD"},"hooks":["pick_list"]}', NULL, '8a39d08b', E'\\x0f61b3de908e7c30dfc4ea5a34655bf86a86987c3cc87660dfcbae0b5e0b57ef'),
('01960f7a-725b-771a-9e09-f8078a4ac325', 'ac6e79a4-4c48-47d2-8fc8-82fdcb8b98d8', '2025-04-07 09:00:05.147+00', '2025-04-07 09:00:05.147+00', '5', '3', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"shipping_label","hook_id":"01960f7a-725b-771a-9e09-f8078a4ac325-2","attempts":1,"result":{"reference":"725B771A9E09F8078A4AC325-1","carrier":"built_in","tracking_number":"WB2PZJMK8H9WVQP5","tracking_numbers":["WB2PZJMK8H9WVQP5"]}}', E'\\xe35501154a173b1961ca4a0b8aef74f48ebf3bb574db4950ffca07e1decf67d2', '8a39d08b', E'\\x8d8e7541de7f818ba6c504ea4d685000bf89e89bf5a7a6a62d456aa97a198f5d'),
('01960f7a-725b-771a-9e09-f8078a4ac325', '6a80d048-0e11-46a5-af70-e2d07e0a2536', '2025-04-07 09:00:05.163+00', '2025-04-07 09:00:05.163+00', '6', '4', '1', 'order.cancelled', 'key:admin', 'fa3f8d3c-c65e-4984-91c2-9d523abe0bbb', NULL, '{"event":"cancel","from":"assembled","to":"cancelled","final":true,"hooks":["void_label"]}', E'\\x8b52e7fa818d9f7a055ad55ac91465432e4943715b96f8c3c750a17745686bde', '8a39d08b', E'\\x56570680c3b7a4d7a90fa02392630001054f04612dc2f1fb1bae992216b914f9'),
('01960f7a-70d1-77cb-b870-4f1c1ae8375d', '2f2a7053-61ab-4620-a9b5-7a1cdce06b7e', '2025-04-07 09:00:04.846+00', '2025-04-07 09:00:04.846+00', '9', '5', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"send_tracking_code","hook_id":"01960f7a-70d1-77cb-b870-4f1c1ae8375d-4","attempts":1}', E'\\x73b099cf9a4d295eb663b4f89bf7755bd994a00f671b2c52e24c1540fe458fb9', '8a39d08b', E'\\x2ca20187cda390d1780ee5327b0bd2a612ee838df9a74cac892559a5cd038b88'),
('01960f7a-70d1-77cb-b870-4f1c1ae8375d', '650dc535-0489-48ac-910e-4f1ac0688593', '2025-04-07 09:00:04.86+00', '2025-04-07 09:00:04.86+00', '10', '6', '1', 'order.received', 'key:admin', '8b3234ef-e8f9-4596-a766-744f7ed35f51', NULL, '{"event":"advance_order","from":"shipped","to":"received","final":true,"hooks":["book_income"]}', NULL, '8a39d08b', E'\\xd8be58fbb5c86f9a0fd595f746d5d7d83b76213f9cda940b9668a0045fd8a6e9'),
('01960f7a-71a3-72aa-a379-88114f609c83', '70697301-c155-4327-bd44-fdaa5c67760a', '2025-04-07 09:00:04.946+00', '2025-04-07 09:00:04.946+00', '4', '3', '1', 'order.assembled', 'key:admin', 'd4559dfb-4cc8-4b88-80fa-2ffa493659d1', NULL, '{"event":"advance_order","from":"paid","to":"assembled","parcels":[{"weight_grams":1000}],"hooks":["shipping_label"]}', NULL, '8a39d08b', E'\\xd78bf597be734ee79bf5be156f59f9ce3080879307aa628a0f07fdaf01a62595'),
('01960f7a-71a3-72aa-a379-88114f609c83', 'a0deb13b-96f1-4ceb-8f38-ee24f1664374', '2025-04-07 09:00:04.96+00', '2025-04-07 09:00:04.96+00', '5', '3', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"shipping_label","hook_id":"01960f7a-71a3-72aa-a379-88114f609c83-2","attempts":1,"result":{"reference":"71A372AAA37988114F609C83-1","carrier":"built_in","tracking_number":"WBD5KSM51D6G0YC6","tracking_numbers":["WBD5KSM51D6G0YC6"]}}', E'\\xe3a7576a150e20a6f868647a07fe1df1d8823163d3f85a58d28c1b77746ec16a', '8a39d08b', E'\\x41c62354f81220a549214d1ce351e2a67202f20e786af4722713362752c6b4b7'),
('01960f7a-71a3-72aa-a379-88114f609c83', 'd45efbd5-83f5-4d23-97e6-6a9cabfd89e6', '2025-04-07 09:00:04.974+00', '2025-04-07 09:00:04.974+00', '6', '4', '1', 'order.packaged', 'key:admin', '1c89d6d8-020f-41c1-b96a-fab7061e020f', NULL, '{"event":"advance_order","from":"assembled","to":"packaged","hooks":["ups_pickup"]}', NULL, '8a39d08b', E'\\x6d78446078ef3e18f517f0fba53175dd654d3dc1defc37369740a024783b7d23'),
('01960f7a-72fb-75a4-ae3a-d628f61c4318', 'c9f21b4a-ac41-4167-94fd-c0c7bfaa3009', '2025-04-07 09:00:05.274+00', '2025-04-07 09:00:05.274+00', '3', '2', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"pick_list","hook_id":"01960f7a-72fb-75a4-ae3a-d628f61c4318-1","attempts":1}', E'\\x60c0161bf94fc5c5c09d1a3cbbfc77d442bd1aaeea739fe4492d70c73b13bf60', '8a39d08b', E'\\x834fc1023e5fd20e4280f8a3b030437452ba19ba6ee551f35ae42badb7d7ffcf'),
('01960f7a-72fb-75a4-ae3a-d628f61c4318', 'b52ace83-0155-4f4b-bffb-628ee3eee38d', '2025-04-07 09:00:05.336+00', '2025-04-07 09:00:05.336+00', '7', '4', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"ups_pickup","hook_id":"01960f7a-72fb-75a4-ae3a-d628f61c4318-3","attempts":1}', E'\\x73c69fa2f50616ad9a9c26321e6ddff643de6cab607d5c3d3af077f1698d213e', '8a39d08b', E'\\x19b54006a1d5ea61e2ec0c515e9752ef39a8ccbafe7262cde6281a29153bbce3'),
('01960f7a-72fb-75a4-ae3a-d628f61c4318', 'db3b1687-f609-4056-9471-1af9858fc85e', '2025-04-07 09:00:05.351+00', '2025-04-07 09:00:05.351+00', '8', '5', '1', 'order.shipped', 'key:admin', '0be8662a-a3d2-4d97-a115-15f57ee2f21f', NULL, '{"event":"advance_order","from":"packaged","to":"shipped","hooks":["send_tracking_code"]}', NULL, '8a39d08b', E'\\xe6859f6d12cd55280a28bf3ee2cbe909d46a0caa3cd576b685b889612ee9bfe8'),
('01960f7a-7589-769c-9932-49742519933c', '6f4b3fe8-4a3e-4909-8acb-1e46f13e6c55', '2025-03-14 09:00:00+00', '2025-04-07 09:00:05.898+00', '1', '1', '1', 'order.placed', 'shopify', '51faf7a1-54b7-45aa-8c19-b8319dd4aad9', NULL, '{"reference":"#1","currency":"EUR","lines":[{"sku":"MUG","name":"Mug","quantity":2,"unit_price":1250,"discount":0}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":3000,"requires_shipping":true,"workflow":{"name":"order","version":1},"state":"placed","shop_id":"shopify:5500000000001"}', E'\\x03872c9302553f469c5f8af04eb2c33ec1a8594114a6e4b962ff5733482fadcb', '8a39d08b', E'\\x20257ef38ffd58de37f79ad0566b2f30405164f2ee89f3a113e75c35a118015f'),
('01960f7a-7589-769c-9932-49742519933c', 'e279134f-eec7-4834-ba76-34b708de4505', '2025-04-07 09:00:05.898+00', '2025-04-07 09:00:05.898+00', '2', '1', '1', 'inbound.applied', 'shopify', '51faf7a1-54b7-45aa-8c19-b8319dd4aad9', NULL, '{"delivery_id":"01960f7a-7522-725c-b3c4-f11fe8d0cb17","source":"shopify","topic":"orders/create","as_of":"2025-03-14T09:00:00.000Z"}', NULL, '8a39d08b', E'\\x9ed1e7912ac0456887a03456192e13b10415436d494990f470404707f0ba0ddd'),
('01960f7a-82ef-73bd-813e-d8ea72d7b827', '2b471528-5be5-4c3d-8d52-96df02ab427c', '2025-04-07 09:00:09.329+00', '2025-04-07 09:00:09.329+00', '1', '1', '1', 'order.placed', 'key:admin', 'c495918c-0e50-4d5b-b07d-6eca72e98489', NULL, '{"reference":"DEAD-HOOK","currency":"USD","lines":[{"sku":"TEA","name":"Teapot","quantity":2,"unit_price":1400,"discount":0,"weight_grams":500}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":3300,"requires_shipping":true,"workflow":{"name":"order","version":1},"state":"placed"}', E'\\xe311070535c1a732c422d4fc23799328799bf7b3bbc59a99aca17d22c21cb90e', '4233836c', E'\\x08750f0c157a89913ffcbb237cff67fbd3534076af521800f81a52fde5ff427a'),
('01960f7a-82ef-73bd-813e-d8ea72d7b827', '3c89f737-c39f-4194-a7ac-44d5b0800bc7', '2025-04-07 09:00:09.498+00', '2025-04-07 09:00:09.498+00', '2', '2', '1', 'order.paid', 'key:admin', 'fce8a816-9cde-48be-b837-8f922ba0e4f1', NULL, '{"event":"advance_order","from":"placed","to":"paid","payment":{"reference":"PAY-1","amount":3300,"currency":"USD"},"hooks":["pick_list"]}', NULL, '4233836c', E'\\x611f06922ec146958572fc6ff6c563837fd371197f08a22b04f5152e5bc53aaf'),
('01960f7a-82ef-73bd-813e-d8ea72d7b827', 'dd617a69-a114-40c8-ab91-69de4b386e58', '2025-04-07 09:00:09.56+00', '2025-04-07 09:00:09.56+00', '3', '2', '1', 'hook.failed', 'worker', NULL, NULL, '{"hook":"pick_list","hook_id":"01960f7a-82ef-73bd-813e-d8ea72d7b827-1","attempts":1}', E'\\x75eff3196fdde26563f6a216299949ee509694cec036c88455e413b3d67b9b61', '4233836c', E'\\x816edc3bb6200c58a49fa9cf97ef22c83337f80b536ff2b0d14ef2d1f028bdee'),
('01960f7a-99e2-772f-9344-fe42f8b75cde', '8a7aa190-38bf-4df9-8ff4-586bf5641a62', '2025-04-07 09:00:15.213+00', '2025-04-07 09:00:15.213+00', '1', '1', '1', 'order.placed', 'key:warehouse', '33c34ef5-5e14-436c-9bf1-9b1d86ed443b', NULL, '{"reference":"PENDING-HOOK","currency":"USD","lines":[{"sku":"TEA","name":"Teapot","quantity":2,"unit_price":1400,"discount":0,"weight_grams":500}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":3300,"requires_shipping":true,"workflow":{"name":"order","version":1},"state":"placed"}', E'\\x0699b2effcb50084d0914151c1310e21f8853862acc9033c43edcba7366c40b4', '4233836c', E'\\x32a8692cb5ba9cf0d5a264f56104576fb88ba64f752e1c7e056c2b685da002a1'),
('01960f7a-99e2-772f-9344-fe42f8b75cde', 'af7a7c49-e8c9-47dd-a20a-ec03e942a973', '2025-04-07 09:00:15.253+00', '2025-04-07 09:00:15.253+00', '2', '2', '1', 'order.paid', 'key:warehouse', '23d52c3f-0206-4496-9afa-2b42687fc2d5', NULL, '{"event":"advance_order","from":"placed","to":"paid","payment":{"reference":"PAY-1","amount":3300,"currency":"USD"},"hooks":["pick_list"]}', NULL, '4233836c', E'\\x0521aa92bae5194164d4d89db60b0a079a656091bd00a857e83aeb0bbf096910'),
('01960f7a-9a38-74bb-b487-0dfd7054c898', '75f81e1f-e390-492f-98d0-20dfdcafac3f', '2025-04-07 09:00:15.288+00', '2025-04-07 09:00:15.288+00', '1', '1', '1', 'order.placed', 'key:warehouse', '264c7ebb-7b17-4ed7-802b-0a1d303af56a', NULL, '{"reference":"DEADLINE-SOON","currency":"USD","lines":[{"sku":"TEA","name":"Teapot","quantity":2,"unit_price":1400,"discount":0,"weight_grams":500}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":3300,"requires_shipping":true,"workflow":{"name":"preorder","version":1},"state":"reserved","deadline":{"at":"2025-04-21T09:00:15.288Z","event":"expire"}}', E'\\x43bf8f672bb1afa60c816da30b772c35cc19e802ec90fd28cab051eeddf83a9a', '4233836c', E'\\xeb4a64f504ba69cdad0d9c41bd5118b10bd0599ae8029952cccff5a3e96a0cff'),
('01960f7a-9a4e-71d9-8721-6283c42ebad3', '8c0598b6-9568-4bfb-9121-4f0aa33e9976', '2025-04-07 09:00:15.31+00', '2025-04-07 09:00:15.31+00', '1', '1', '1', 'order.placed', 'key:warehouse', '99273e8f-30a3-4c27-99b6-e165232ba727', NULL, '{"reference":"DEADLINE-FAR","currency":"USD","lines":[{"sku":"TEA","name":"Teapot","quantity":2,"unit_price":1400,"discount":0,"weight_grams":500}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":3300,"requires_shipping":true,"workflow":{"name":"preorder","version":1},"state":"reserved","deadline":{"at":"2025-04-21T09:00:15.310Z","event":"expire"}}', E'\\x3454df88cf1ac480ac7a8be5fd24b188900d008f92a8cadd80216237c6785003', '4233836c', E'\\xc83257ec33f0734497543e079224b993a2ccd499eea7124fb2f508b69cd919af'),
('01960f7a-9a4e-71d9-8721-6283c42ebad3', '01305f01-b373-4a53-9e98-444b57b9074a', '2025-04-07 09:00:15.325+00', '2025-04-07 09:00:15.325+00', '2', '2', '1', 'order.confirmed', 'key:warehouse', '67462336-e2e0-4c91-9bce-15effc43ca28', NULL, '{"event":"confirm","from":"reserved","to":"confirmed","deadline":{"at":"2121-02-03T09:00:15.325Z","event":"expire"}}', NULL, '4233836c', E'\\x32ce72ba0d3aa80bc7726a927fe77595ab4c267c278ebf7cc17a999b445ccecf'),
('01960f7a-aa84-738e-afb0-bf43b1eec9b7', 'a6dcbabc-18da-41e6-8d2c-224566177de1', '2025-04-07 09:00:19.462+00', '2025-04-07 09:00:19.462+00', '1', '1', '1', 'order.placed', 'cli', NULL, NULL, '{"reference":"IMPORTED","currency":"EUR","lines":[{"name":"Mug","quantity":2,"unit_price":1250,"discount":0}],"shipping":0,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":2500,"requires_shipping":true,"workflow":{"name":"order","version":1},"state":"placed","imported":true}', E'\\x79c170f5183555aebdf70c83450147be1b7eeba80902d5acbe4cba0e54e87399', '4233836c', E'\\x3ba4cb291c1ad453aa34b5dd987c3c2d58e68cf826ebbcf095efe65ce642ff6a'),
('01960f7a-aa84-738e-afb0-bf43b1eec9b7', 'd484029a-e0ca-4bca-a018-7ccb067c34c5', '2025-04-07 09:00:19.462+00', '2025-04-07 09:00:19.462+00', '2', '2', '1', 'order.paid', 'cli', NULL, NULL, '{"event":"advance_order","from":"placed","to":"paid","payment":{"amount":2500,"currency":"EUR"},"imported":true}', NULL, '4233836c', E'\\x9b864bb8c042a8f10cb1242e7627c7da828bad86161a214e6676aae1992739f8'),
('01960f7a-aa84-738e-afb0-bf43b1eec9b7', '9863dd4c-9989-47ef-8c26-32fdf8156616', '2025-04-07 09:00:19.462+00', '2025-04-07 09:00:19.462+00', '3', '3', '1', 'order.assembled', 'cli', NULL, NULL, '{"event":"advance_order","from":"paid","to":"assembled","parcels":[],"imported":true}', NULL, '4233836c', E'\\xaf9b8368f459809405160e1feebf7a271b1b5f2e08bb170aa25788f33a49c4f1'),
('01960f7a-aa84-738e-afb0-bf43b1eec9b7', '5b4135b5-aa2c-4db2-b4c0-40b72f4b8f68', '2025-04-07 09:00:19.462+00', '2025-04-07 09:00:19.462+00', '4', '4', '1', 'order.packaged', 'cli', NULL, NULL, '{"event":"advance_order","from":"assembled","to":"packaged","imported":true}', NULL, '4233836c', E'\\x3a3357fb95bd9e5ec4a42a25bae9e8ca547523174fb81e7f9d87c85675be97c6'),
('01960f7a-aa84-738e-afb0-bf43b1eec9b7', 'e722a56c-4ec2-4641-81a4-510556b83074', '2025-04-07 09:00:19.462+00', '2025-04-07 09:00:19.462+00', '5', '5', '1', 'order.shipped', 'cli', NULL, NULL, '{"event":"advance_order","from":"packaged","to":"shipped","imported":true}', NULL, '4233836c', E'\\x9911473ba06b1716ab15dccbdb5b5520ff06c2fc946c689b467c16bc3957bd2a'),
('01960f7a-aa84-738e-afb0-bf43b1eec9b7', '48d15f26-35cd-4f65-9b4a-2060e4c4a6e4', '2025-04-07 09:00:19.462+00', '2025-04-07 09:00:19.462+00', '6', '6', '1', 'order.received', 'cli', NULL, NULL, '{"event":"advance_order","from":"shipped","to":"received","final":true,"imported":true}', NULL, '4233836c', E'\\xdae1f67827421c8e4488113799ec7166d3d5d7480603adf846c1432a61da9158');

INSERT INTO waybill.personal_data (order_id, seq, salt, data) OVERRIDING SYSTEM VALUE VALUES
('01960f7a-6dbb-747e-8013-757eb610418e', '1', E'\\x827da845a6c542dbaaa31b3a1aa520b7', '{"customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"metadata":{}}'),
('01960f7a-6de8-73f5-98e4-376f2d3ffbb4', '1', E'\\x5aae8af6d4264c8a908a57dc35100365', '{"customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"metadata":{}}'),
('01960f7a-6de8-73f5-98e4-376f2d3ffbb4', '3', E'\\x97d65c9a589149e5a0a09ce6d4c166cc', '{"result":{"reference":"PAID","lines":[{"line":0,"sku":"TEA","name":"Teapot","quantity":2}]}}'),
('01960f7a-6e4a-736a-bc6a-444dea9542e3', '1', E'\\x32937cd5e80743a78ba2662d3b0739e2', '{"customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"metadata":{}}'),
('01960f7a-6e4a-736a-bc6a-444dea9542e3', '3', E'\\x661a2b6122d3450bb8294c06c5141efe', '{"result":{"reference":"ASSEMBLED","lines":[{"line":0,"sku":"TEA","name":"Teapot","quantity":2}]}}'),
('01960f7a-6e4a-736a-bc6a-444dea9542e3', '5', E'\\x72d5759229ae427b81190db083137d3e', '{"result":{"tracking_number":"WB5A6395A51CHG6C","tracking_numbers":["WB5A6395A51CHG6C"],"document":{"format":"text","order_reference":"ASSEMBLED","sender":[],"recipient":["Test Customer","1 Main Street","Boston, MA 02134","UNITED STATES"],"phone":null,"weights":["1.000 kg"]},"reference":"6E4A736ABC6A444DEA9542E3-1","carrier":"built_in"}}'),
('01960f7a-6eb5-7291-9f3f-92628856476c', '1', E'\\xfa9c9f294e2540bfaf74063a524f784d', '{"customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"metadata":{}}'),
('01960f7a-6eb5-7291-9f3f-92628856476c', '3', E'\\x48390c3a1a924ca6b029c4a8a5a1c070', '{"result":{"reference":"PACKAGED","lines":[{"line":0,"sku":"TEA","name":"Teapot","quantity":2}]}}'),
('01960f7a-6eb5-7291-9f3f-92628856476c', '5', E'\\x35c836769641409987eb05e075f201a9', '{"result":{"tracking_number":"WBG3WQ5GV6176TRM","tracking_numbers":["WBG3WQ5GV6176TRM"],"document":{"format":"text","order_reference":"PACKAGED","sender":[],"recipient":["Test Customer","1 Main Street","Boston, MA 02134","UNITED STATES"],"phone":null,"weights":["1.000 kg"]},"reference":"6EB572919F3F92628856476C-1","carrier":"built_in"}}'),
('01960f7a-6eb5-7291-9f3f-92628856476c', '7', E'\\x802e0539846a44818db2f6cde545eeee', '{"result":{"carrier":"built_in","date":"2025-04-07","time_zone":"UTC","confirmation":"WB-2025-04-07"}}'),
('01960f7a-6f4f-7649-9890-04240f96a7a1', '1', E'\\x1c126825b25b4233acfcb38a2730bdab', '{"customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"metadata":{}}'),
('01960f7a-6f4f-7649-9890-04240f96a7a1', '3', E'\\xcc7eb46c05b5423fb7e5bdec1badb375', '{"result":{"reference":"SHIPPED","lines":[{"line":0,"sku":"TEA","name":"Teapot","quantity":2}]}}'),
('01960f7a-6f4f-7649-9890-04240f96a7a1', '5', E'\\xf632b6501908425ba9cb7e9b19e2df2e', '{"result":{"tracking_number":"WBDKE70K27F1W56M","tracking_numbers":["WBDKE70K27F1W56M"],"document":{"format":"text","order_reference":"SHIPPED","sender":[],"recipient":["Test Customer","1 Main Street","Boston, MA 02134","UNITED STATES"],"phone":null,"weights":["1.000 kg"]},"reference":"6F4F7649989004240F96A7A1-1","carrier":"built_in"}}'),
('01960f7a-6f4f-7649-9890-04240f96a7a1', '7', E'\\x32150cdd70ca4e21aa7f6897215cbe7f', '{"result":{"carrier":"built_in","date":"2025-04-07","time_zone":"UTC","confirmation":"WB-2025-04-07"}}'),
('01960f7a-6f4f-7649-9890-04240f96a7a1', '9', E'\\xa3b5888c6260480d84ce769e66d3cdcf', E'{"result":{"sent":true,"not_sent_because":null,"message":{"message_id":"<01960f7a-6f4f-7649-9890-04240f96a7a1-4@example.com>","date":"2025-04-07T09:00:04.461Z","from":"shop@example.com","to":"customer@example.com","subject":"Your order SHIPPED is on its way","text":"Hello Test Customer,\\n\\nYour order SHIPPED is on its way.\\n\\nTracking number:\\nWBDKE70K27F1W56M\\n","html":"<!doctype html>\\n      <html lang=\\"en\\">\\n        <body style=\\"font-family: sans-serif; line-height: 1.5\\">\\n          <p>Hello Test Customer,</p>\\n          <p>Your order SHIPPED is on its way.</p>\\n          <p>Tracking number:</p>\\n          <ul>\\n            <li>WBDKE70K27F1W56M</li>\\n          </ul>\\n        </body>\\n      </html>"}}}'),
('01960f7a-70d1-77cb-b870-4f1c1ae8375d', '1', E'\\x7ea4a6f520284204b7f5d1188cfbbffe', '{"customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"metadata":{}}'),
('01960f7a-70d1-77cb-b870-4f1c1ae8375d', '3', E'\\xee0d3ce568c349af9265c527f2137608', '{"result":{"reference":"RECEIVED","lines":[{"line":0,"sku":"TEA","name":"Teapot","quantity":2}]}}'),
('01960f7a-70d1-77cb-b870-4f1c1ae8375d', '5', E'\\xf77a0b23400a489b82b9a0c833d37864', '{"result":{"tracking_number":"WBGRDWVFXJ5REXJA","tracking_numbers":["WBGRDWVFXJ5REXJA"],"document":{"format":"text","order_reference":"RECEIVED","sender":[],"recipient":["Test Customer","1 Main Street","Boston, MA 02134","UNITED STATES"],"phone":null,"weights":["1.000 kg"]},"reference":"70D177CBB8704F1C1AE8375D-1","carrier":"built_in"}}'),
('01960f7a-70d1-77cb-b870-4f1c1ae8375d', '7', E'\\xe91e7a64d4614e6a87119a72c18e819f', '{"result":{"carrier":"built_in","date":"2025-04-07","time_zone":"UTC","confirmation":"WB-2025-04-07"}}'),
('01960f7a-70d1-77cb-b870-4f1c1ae8375d', '9', E'\\xd84d9934fb3d44178aef0f302f58e6ee', E'{"result":{"sent":true,"not_sent_because":null,"message":{"message_id":"<01960f7a-70d1-77cb-b870-4f1c1ae8375d-4@example.com>","date":"2025-04-07T09:00:04.827Z","from":"shop@example.com","to":"customer@example.com","subject":"Your order RECEIVED is on its way","text":"Hello Test Customer,\\n\\nYour order RECEIVED is on its way.\\n\\nTracking number:\\nWBGRDWVFXJ5REXJA\\n","html":"<!doctype html>\\n      <html lang=\\"en\\">\\n        <body style=\\"font-family: sans-serif; line-height: 1.5\\">\\n          <p>Hello Test Customer,</p>\\n          <p>Your order RECEIVED is on its way.</p>\\n          <p>Tracking number:</p>\\n          <ul>\\n            <li>WBGRDWVFXJ5REXJA</li>\\n          </ul>\\n        </body>\\n      </html>"}}}'),
('01960f7a-70d1-77cb-b870-4f1c1ae8375d', '11', E'\\x48108b4c538f4ec697817a0caf64b3c6', '{"result":{"entries":[{"account":"cash","currency":"USD","debit":3300,"credit":0},{"account":"sales","currency":"USD","debit":0,"credit":2800},{"account":"shipping","currency":"USD","debit":0,"credit":500}]}}'),
('01960f7a-71a3-72aa-a379-88114f609c83', '1', E'\\xe45df058bd8340198b57b512e6f72847', '{"customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"metadata":{}}'),
('01960f7a-71a3-72aa-a379-88114f609c83', '3', E'\\xc63d4082970e40e7834f9eb181fd5491', '{"result":{"reference":"EXCEPTION","lines":[{"line":0,"sku":"TEA","name":"Teapot","quantity":2}]}}'),
('01960f7a-71a3-72aa-a379-88114f609c83', '5', E'\\x0bff4667d0964c0093508e193761cd00', '{"result":{"tracking_number":"WBD5KSM51D6G0YC6","tracking_numbers":["WBD5KSM51D6G0YC6"],"document":{"format":"text","order_reference":"EXCEPTION","sender":[],"recipient":["Test Customer","1 Main Street","Boston, MA 02134","UNITED STATES"],"phone":null,"weights":["1.000 kg"]},"reference":"71A372AAA37988114F609C83-1","carrier":"built_in"}}'),
('01960f7a-71a3-72aa-a379-88114f609c83', '7', E'\\xc7d9076fe19644cca4e6ef5f0c73330b', '{"result":{"carrier":"built_in","date":"2025-04-07","time_zone":"UTC","confirmation":"WB-2025-04-07"}}'),
('01960f7a-71a3-72aa-a379-88114f609c83', '8', E'\\x656878c2c489475594f60c543f0fa7b0', '{"reason":"It is dented"}'),
('01960f7a-71a3-72aa-a379-88114f609c83', '9', E'\\xe09d9b7ad5e14b9a9a6b338266d6941d', E'{"result":{"reason":"It is dented","sent":true,"not_sent_because":null,"message":{"message_id":"<01960f7a-71a3-72aa-a379-88114f609c83-4@example.com>","date":"2025-04-07T09:00:05.044Z","from":"shop@example.com","to":"alerts@example.com","subject":"Order EXCEPTION needs attention","text":"Order EXCEPTION needs attention.\\n\\nReason: It is dented\\n\\nhttp://127.0.0.1:0/admin/orders/01960f7a-71a3-72aa-a379-88114f609c83\\n","html":null}}}'),
('01960f7a-725b-771a-9e09-f8078a4ac325', '1', E'\\x5b7d5a9a996f4d22a5f0d00f73f7b68f', '{"customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"metadata":{}}'),
('01960f7a-725b-771a-9e09-f8078a4ac325', '5', E'\\x78a30a3a4a15430fbe831ec321dc9dd9', '{"result":{"tracking_number":"WB2PZJMK8H9WVQP5","tracking_numbers":["WB2PZJMK8H9WVQP5"],"document":{"format":"text","order_reference":"CANCELLED","sender":[],"recipient":["Test Customer","1 Main Street","Boston, MA 02134","UNITED STATES"],"phone":null,"weights":["1.000 kg"]},"reference":"725B771A9E09F8078A4AC325-1","carrier":"built_in"}}'),
('01960f7a-725b-771a-9e09-f8078a4ac325', '6', E'\\xc83bb319c9c349c299c5fe7f72e75aca', '{"reason":"Ordered twice"}'),
('01960f7a-725b-771a-9e09-f8078a4ac325', '3', E'\\x04a3f73ad21a47779d8667faff0ec6db', '{"result":{"reference":"CANCELLED","lines":[{"line":0,"sku":"TEA","name":"Teapot","quantity":2}]}}'),
('01960f7a-725b-771a-9e09-f8078a4ac325', '7', E'\\xbd4de3cc77a042d9816d3b9e25972570', '{"result":{"voided":[{"reference":"725B771A9E09F8078A4AC325-1","tracking_number":"WB2PZJMK8H9WVQP5"}]}}'),
('01960f7a-72ca-75e4-b0c6-eca0dfd8b297', '1', E'\\xcd125da5771246f09d4ebc685b85b79f', E'{"customer":{"name":"見本 \\"O''Brien\\" \\\\ 🫖","email":"awkward@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"metadata":{"nested":{"list":[1.5,null,true],"text":"a\\ttab\\nand a line"}}}'),
('01960f7a-72ca-75e4-b0c6-eca0dfd8b297', '2', E'\\xf0738e6c5024457caab50a86faea0a1f', '{"changes":{"shipping_address":{"line1":"1 Main Street","line2":"Back door","city":"Boston","region":"MA","postal_code":"02134","country":"US"}}}'),
('01960f7a-7589-769c-9932-49742519933c', '1', E'\\x2d9dc19a8be8405aacd91f28bfa91bc6', '{"customer":{"name":"Kari Sørensen","email":"kari@example.com"},"shipping_address":{"name":"Kari Sørensen","line1":"Storgata 1","city":"Oslo","postal_code":"0183","country":"NO"},"metadata":{}}'),
('01960f7a-82ef-73bd-813e-d8ea72d7b827', '1', E'\\x1872f681506346f9b3470b02411c0f21', '{"customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"metadata":{}}'),
('01960f7a-82ef-73bd-813e-d8ea72d7b827', '3', E'\\xab5e7e95922a417c86dbdde3051a9180', '{"error":"The printer is out of paper."}'),
('01960f7a-99e2-772f-9344-fe42f8b75cde', '1', E'\\x657cf9d7269c4abcb1d015e9c6889c5d', '{"customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"metadata":{}}'),
('01960f7a-9a38-74bb-b487-0dfd7054c898', '1', E'\\xead76a25f50d42279a52f9f3c77a6cfa', '{"customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"metadata":{}}'),
('01960f7a-9a4e-71d9-8721-6283c42ebad3', '1', E'\\x5209c8d487d44cd7b36a07b6d358a9f9', '{"customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"metadata":{}}'),
('01960f7a-aa84-738e-afb0-bf43b1eec9b7', '1', E'\\x4acd428002b34b9c8b18839108ef2b0c', '{"customer":null,"shipping_address":null,"metadata":{}}');

INSERT INTO waybill.hooks (order_id, due_at, finished_at, number, seq, outcome_seq, attempts, prior_attempts, superseded, hook, status, input, error) OVERRIDING SYSTEM VALUE VALUES
('01960f7a-6de8-73f5-98e4-376f2d3ffbb4', NULL, '2025-04-07 09:00:04.021158+00', '1', '2', '3', '1', '0', 'false', 'pick_list', 'succeeded', NULL, NULL),
('01960f7a-6e4a-736a-bc6a-444dea9542e3', NULL, '2025-04-07 09:00:04.083625+00', '1', '2', '3', '1', '0', 'false', 'pick_list', 'succeeded', NULL, NULL),
('01960f7a-6e4a-736a-bc6a-444dea9542e3', NULL, '2025-04-07 09:00:04.136288+00', '2', '4', '5', '1', '0', 'false', 'shipping_label', 'succeeded', NULL, NULL),
('01960f7a-6eb5-7291-9f3f-92628856476c', NULL, '2025-04-07 09:00:04.189158+00', '1', '2', '3', '1', '0', 'false', 'pick_list', 'succeeded', NULL, NULL),
('01960f7a-6eb5-7291-9f3f-92628856476c', NULL, '2025-04-07 09:00:04.222883+00', '2', '4', '5', '1', '0', 'false', 'shipping_label', 'succeeded', NULL, NULL),
('01960f7a-6eb5-7291-9f3f-92628856476c', NULL, '2025-04-07 09:00:04.291741+00', '3', '6', '7', '1', '0', 'false', 'ups_pickup', 'succeeded', NULL, NULL),
('01960f7a-6f4f-7649-9890-04240f96a7a1', NULL, '2025-04-07 09:00:04.346933+00', '1', '2', '3', '1', '0', 'false', 'pick_list', 'succeeded', NULL, NULL),
('01960f7a-6f4f-7649-9890-04240f96a7a1', NULL, '2025-04-07 09:00:04.379413+00', '2', '4', '5', '1', '0', 'false', 'shipping_label', 'succeeded', NULL, NULL),
('01960f7a-6f4f-7649-9890-04240f96a7a1', NULL, '2025-04-07 09:00:04.429817+00', '3', '6', '7', '1', '0', 'false', 'ups_pickup', 'succeeded', NULL, NULL),
('01960f7a-6f4f-7649-9890-04240f96a7a1', NULL, '2025-04-07 09:00:04.677869+00', '4', '8', '9', '1', '0', 'false', 'send_tracking_code', 'succeeded', NULL, NULL),
('01960f7a-70d1-77cb-b870-4f1c1ae8375d', NULL, '2025-04-07 09:00:04.723867+00', '1', '2', '3', '1', '0', 'false', 'pick_list', 'succeeded', NULL, NULL),
('01960f7a-70d1-77cb-b870-4f1c1ae8375d', NULL, '2025-04-07 09:00:04.75799+00', '2', '4', '5', '1', '0', 'false', 'shipping_label', 'succeeded', NULL, NULL),
('01960f7a-70d1-77cb-b870-4f1c1ae8375d', NULL, '2025-04-07 09:00:04.792561+00', '3', '6', '7', '1', '0', 'false', 'ups_pickup', 'succeeded', NULL, NULL),
('01960f7a-70d1-77cb-b870-4f1c1ae8375d', NULL, '2025-04-07 09:00:04.847756+00', '4', '8', '9', '1', '0', 'false', 'send_tracking_code', 'succeeded', NULL, NULL),
('01960f7a-70d1-77cb-b870-4f1c1ae8375d', NULL, '2025-04-07 09:00:04.885403+00', '5', '10', '11', '1', '0', 'false', 'book_income', 'succeeded', NULL, NULL),
('01960f7a-71a3-72aa-a379-88114f609c83', NULL, '2025-04-07 09:00:04.93073+00', '1', '2', '3', '1', '0', 'false', 'pick_list', 'succeeded', NULL, NULL),
('01960f7a-71a3-72aa-a379-88114f609c83', NULL, '2025-04-07 09:00:04.962345+00', '2', '4', '5', '1', '0', 'false', 'shipping_label', 'succeeded', NULL, NULL),
('01960f7a-71a3-72aa-a379-88114f609c83', NULL, '2025-04-07 09:00:04.991898+00', '3', '6', '7', '1', '0', 'false', 'ups_pickup', 'succeeded', NULL, NULL),
('01960f7a-71a3-72aa-a379-88114f609c83', NULL, '2025-04-07 09:00:05.070591+00', '4', '8', '9', '1', '0', 'false', 'flag', 'succeeded', NULL, NULL),
('01960f7a-725b-771a-9e09-f8078a4ac325', NULL, '2025-04-07 09:00:05.11958+00', '1', '2', '3', '1', '0', 'false', 'pick_list', 'succeeded', NULL, NULL),
('01960f7a-725b-771a-9e09-f8078a4ac325', NULL, '2025-04-07 09:00:05.14917+00', '2', '4', '5', '1', '0', 'false', 'shipping_label', 'succeeded', NULL, NULL),
('01960f7a-725b-771a-9e09-f8078a4ac325', NULL, '2025-04-07 09:00:05.183125+00', '3', '6', '7', '1', '0', 'false', 'void_label', 'succeeded', '{"references":["725B771A9E09F8078A4AC325-1"]}', NULL),
('01960f7a-72fb-75a4-ae3a-d628f61c4318', NULL, '2025-04-07 09:00:05.275351+00', '1', '2', '3', '1', '0', 'false', 'pick_list', 'succeeded', NULL, NULL),
('01960f7a-72fb-75a4-ae3a-d628f61c4318', NULL, '2025-04-07 09:00:05.307467+00', '2', '4', '5', '1', '0', 'false', 'shipping_label', 'succeeded', NULL, NULL),
('01960f7a-72fb-75a4-ae3a-d628f61c4318', NULL, '2025-04-07 09:00:05.337895+00', '3', '6', '7', '1', '0', 'false', 'ups_pickup', 'succeeded', NULL, NULL),
('01960f7a-72fb-75a4-ae3a-d628f61c4318', NULL, '2025-04-07 09:00:05.369461+00', '4', '8', '9', '1', '0', 'false', 'send_tracking_code', 'succeeded', NULL, NULL),
('01960f7a-72fb-75a4-ae3a-d628f61c4318', NULL, '2025-04-07 09:00:05.405251+00', '5', '10', '11', '1', '0', 'false', 'book_income', 'succeeded', NULL, NULL),
('01960f7a-82ef-73bd-813e-d8ea72d7b827', NULL, NULL, '1', '2', NULL, '1', '0', 'false', 'pick_list', 'dead', NULL, 'The printer is out of paper.'),
('01960f7a-99e2-772f-9344-fe42f8b75cde', '2025-04-07 09:00:15.272353+00', NULL, '1', '2', NULL, '0', '0', 'false', 'pick_list', 'pending', NULL, NULL);

INSERT INTO waybill.ledger_entries (order_id, booked_at, debit, credit, account, currency) OVERRIDING SYSTEM VALUE VALUES
('01960f7a-70d1-77cb-b870-4f1c1ae8375d', '2025-04-07 09:00:04.883+00', '3300', '0', 'cash', 'USD'),
('01960f7a-70d1-77cb-b870-4f1c1ae8375d', '2025-04-07 09:00:04.883+00', '0', '2800', 'sales', 'USD'),
('01960f7a-70d1-77cb-b870-4f1c1ae8375d', '2025-04-07 09:00:04.883+00', '0', '500', 'shipping', 'USD'),
('01960f7a-72fb-75a4-ae3a-d628f61c4318', '2025-04-07 09:00:05.403+00', '3300', '0', 'cash', 'USD'),
('01960f7a-72fb-75a4-ae3a-d628f61c4318', '2025-04-07 09:00:05.403+00', '0', '2800', 'sales', 'USD'),
('01960f7a-72fb-75a4-ae3a-d628f61c4318', '2025-04-07 09:00:05.403+00', '0', '500', 'shipping', 'USD');

INSERT INTO waybill.feed_queue (id, order_ids, seqs, types, actors, times, moves, lost) OVERRIDING SYSTEM VALUE VALUES
('76', '{01960f7a-aa84-738e-afb0-bf43b1eec9b7,01960f7a-aa84-738e-afb0-bf43b1eec9b7,01960f7a-aa84-738e-afb0-bf43b1eec9b7,01960f7a-aa84-738e-afb0-bf43b1eec9b7,01960f7a-aa84-738e-afb0-bf43b1eec9b7,01960f7a-aa84-738e-afb0-bf43b1eec9b7}', '{1,2,3,4,5,6}', '{order.placed,order.paid,order.assembled,order.packaged,order.shipped,order.received}', '{cli,cli,cli,cli,cli,cli}', '{"2025-04-07 09:00:19.462+00","2025-04-07 09:00:19.462+00","2025-04-07 09:00:19.462+00","2025-04-07 09:00:19.462+00","2025-04-07 09:00:19.462+00","2025-04-07 09:00:19.462+00"}', '[{"order_id":"01960f7a-aa84-738e-afb0-bf43b1eec9b7","workflow":"order","to":"placed"},{"order_id":"01960f7a-aa84-738e-afb0-bf43b1eec9b7","workflow":"order","from":"placed","to":"paid"},{"order_id":"01960f7a-aa84-738e-afb0-bf43b1eec9b7","workflow":"order","from":"paid","to":"assembled"},{"order_id":"01960f7a-aa84-738e-afb0-bf43b1eec9b7","workflow":"order","from":"assembled","to":"packaged"},{"order_id":"01960f7a-aa84-738e-afb0-bf43b1eec9b7","workflow":"order","from":"packaged","to":"shipped"},{"order_id":"01960f7a-aa84-738e-afb0-bf43b1eec9b7","workflow":"order","from":"shipped","to":"received"}]', '{}');

INSERT INTO waybill.feed ("position", positioned_at, recorded_at, order_id, seq, type, actor) OVERRIDING SYSTEM VALUE VALUES
('1', '2025-04-07 09:00:03.926+00', '2025-04-07 09:00:03.9+00', '01960f7a-6dbb-747e-8013-757eb610418e', '1', 'order.placed', 'key:admin'),
('2', '2025-04-07 09:00:04.049+00', '2025-04-07 09:00:03.944+00', '01960f7a-6de8-73f5-98e4-376f2d3ffbb4', '1', 'order.placed', 'key:admin'),
('3', '2025-04-07 09:00:04.049+00', '2025-04-07 09:00:03.969+00', '01960f7a-6de8-73f5-98e4-376f2d3ffbb4', '2', 'order.paid', 'key:admin'),
('4', '2025-04-07 09:00:04.049+00', '2025-04-07 09:00:04.018+00', '01960f7a-6de8-73f5-98e4-376f2d3ffbb4', '3', 'hook.succeeded', 'worker'),
('5', '2025-04-07 09:00:04.049+00', '2025-04-07 09:00:04.042+00', '01960f7a-6e4a-736a-bc6a-444dea9542e3', '1', 'order.placed', 'key:admin'),
('6', '2025-04-07 09:00:04.167+00', '2025-04-07 09:00:04.063+00', '01960f7a-6e4a-736a-bc6a-444dea9542e3', '2', 'order.paid', 'key:admin'),
('7', '2025-04-07 09:00:04.167+00', '2025-04-07 09:00:04.081+00', '01960f7a-6e4a-736a-bc6a-444dea9542e3', '3', 'hook.succeeded', 'worker'),
('8', '2025-04-07 09:00:04.167+00', '2025-04-07 09:00:04.102+00', '01960f7a-6e4a-736a-bc6a-444dea9542e3', '4', 'order.assembled', 'key:admin'),
('9', '2025-04-07 09:00:04.167+00', '2025-04-07 09:00:04.133+00', '01960f7a-6e4a-736a-bc6a-444dea9542e3', '5', 'hook.succeeded', 'worker'),
('10', '2025-04-07 09:00:04.167+00', '2025-04-07 09:00:04.149+00', '01960f7a-6eb5-7291-9f3f-92628856476c', '1', 'order.placed', 'key:admin'),
('11', '2025-04-07 09:00:04.278+00', '2025-04-07 09:00:04.17+00', '01960f7a-6eb5-7291-9f3f-92628856476c', '2', 'order.paid', 'key:admin'),
('12', '2025-04-07 09:00:04.278+00', '2025-04-07 09:00:04.187+00', '01960f7a-6eb5-7291-9f3f-92628856476c', '3', 'hook.succeeded', 'worker'),
('13', '2025-04-07 09:00:04.278+00', '2025-04-07 09:00:04.204+00', '01960f7a-6eb5-7291-9f3f-92628856476c', '4', 'order.assembled', 'key:admin'),
('14', '2025-04-07 09:00:04.278+00', '2025-04-07 09:00:04.22+00', '01960f7a-6eb5-7291-9f3f-92628856476c', '5', 'hook.succeeded', 'worker'),
('15', '2025-04-07 09:00:04.278+00', '2025-04-07 09:00:04.237+00', '01960f7a-6eb5-7291-9f3f-92628856476c', '6', 'order.packaged', 'key:admin'),
('16', '2025-04-07 09:00:04.385+00', '2025-04-07 09:00:04.29+00', '01960f7a-6eb5-7291-9f3f-92628856476c', '7', 'hook.succeeded', 'worker'),
('17', '2025-04-07 09:00:04.385+00', '2025-04-07 09:00:04.304+00', '01960f7a-6f4f-7649-9890-04240f96a7a1', '1', 'order.placed', 'key:admin'),
('18', '2025-04-07 09:00:04.385+00', '2025-04-07 09:00:04.324+00', '01960f7a-6f4f-7649-9890-04240f96a7a1', '2', 'order.paid', 'key:admin'),
('19', '2025-04-07 09:00:04.385+00', '2025-04-07 09:00:04.345+00', '01960f7a-6f4f-7649-9890-04240f96a7a1', '3', 'hook.succeeded', 'worker'),
('20', '2025-04-07 09:00:04.385+00', '2025-04-07 09:00:04.36+00', '01960f7a-6f4f-7649-9890-04240f96a7a1', '4', 'order.assembled', 'key:admin'),
('21', '2025-04-07 09:00:04.492+00', '2025-04-07 09:00:04.377+00', '01960f7a-6f4f-7649-9890-04240f96a7a1', '5', 'hook.succeeded', 'worker'),
('22', '2025-04-07 09:00:04.492+00', '2025-04-07 09:00:04.407+00', '01960f7a-6f4f-7649-9890-04240f96a7a1', '6', 'order.packaged', 'key:admin'),
('23', '2025-04-07 09:00:04.492+00', '2025-04-07 09:00:04.428+00', '01960f7a-6f4f-7649-9890-04240f96a7a1', '7', 'hook.succeeded', 'worker'),
('24', '2025-04-07 09:00:04.492+00', '2025-04-07 09:00:04.443+00', '01960f7a-6f4f-7649-9890-04240f96a7a1', '8', 'order.shipped', 'key:admin'),
('25', '2025-04-07 09:00:04.716+00', '2025-04-07 09:00:04.675+00', '01960f7a-6f4f-7649-9890-04240f96a7a1', '9', 'hook.succeeded', 'worker'),
('26', '2025-04-07 09:00:04.716+00', '2025-04-07 09:00:04.689+00', '01960f7a-70d1-77cb-b870-4f1c1ae8375d', '1', 'order.placed', 'key:admin'),
('27', '2025-04-07 09:00:04.716+00', '2025-04-07 09:00:04.707+00', '01960f7a-70d1-77cb-b870-4f1c1ae8375d', '2', 'order.paid', 'key:admin'),
('28', '2025-04-07 09:00:04.826+00', '2025-04-07 09:00:04.722+00', '01960f7a-70d1-77cb-b870-4f1c1ae8375d', '3', 'hook.succeeded', 'worker'),
('29', '2025-04-07 09:00:04.826+00', '2025-04-07 09:00:04.741+00', '01960f7a-70d1-77cb-b870-4f1c1ae8375d', '4', 'order.assembled', 'key:admin'),
('30', '2025-04-07 09:00:04.826+00', '2025-04-07 09:00:04.756+00', '01960f7a-70d1-77cb-b870-4f1c1ae8375d', '5', 'hook.succeeded', 'worker'),
('31', '2025-04-07 09:00:04.826+00', '2025-04-07 09:00:04.773+00', '01960f7a-70d1-77cb-b870-4f1c1ae8375d', '6', 'order.packaged', 'key:admin'),
('32', '2025-04-07 09:00:04.826+00', '2025-04-07 09:00:04.791+00', '01960f7a-70d1-77cb-b870-4f1c1ae8375d', '7', 'hook.succeeded', 'worker'),
('33', '2025-04-07 09:00:04.826+00', '2025-04-07 09:00:04.81+00', '01960f7a-70d1-77cb-b870-4f1c1ae8375d', '8', 'order.shipped', 'key:admin'),
('34', '2025-04-07 09:00:04.938+00', '2025-04-07 09:00:04.846+00', '01960f7a-70d1-77cb-b870-4f1c1ae8375d', '9', 'hook.succeeded', 'worker'),
('35', '2025-04-07 09:00:04.938+00', '2025-04-07 09:00:04.86+00', '01960f7a-70d1-77cb-b870-4f1c1ae8375d', '10', 'order.received', 'key:admin'),
('36', '2025-04-07 09:00:04.938+00', '2025-04-07 09:00:04.883+00', '01960f7a-70d1-77cb-b870-4f1c1ae8375d', '11', 'hook.succeeded', 'worker'),
('37', '2025-04-07 09:00:04.938+00', '2025-04-07 09:00:04.899+00', '01960f7a-71a3-72aa-a379-88114f609c83', '1', 'order.placed', 'key:admin'),
('38', '2025-04-07 09:00:04.938+00', '2025-04-07 09:00:04.914+00', '01960f7a-71a3-72aa-a379-88114f609c83', '2', 'order.paid', 'key:admin'),
('39', '2025-04-07 09:00:04.938+00', '2025-04-07 09:00:04.929+00', '01960f7a-71a3-72aa-a379-88114f609c83', '3', 'hook.succeeded', 'worker'),
('40', '2025-04-07 09:00:05.055+00', '2025-04-07 09:00:04.946+00', '01960f7a-71a3-72aa-a379-88114f609c83', '4', 'order.assembled', 'key:admin'),
('41', '2025-04-07 09:00:05.055+00', '2025-04-07 09:00:04.96+00', '01960f7a-71a3-72aa-a379-88114f609c83', '5', 'hook.succeeded', 'worker'),
('42', '2025-04-07 09:00:05.055+00', '2025-04-07 09:00:04.974+00', '01960f7a-71a3-72aa-a379-88114f609c83', '6', 'order.packaged', 'key:admin'),
('43', '2025-04-07 09:00:05.055+00', '2025-04-07 09:00:04.99+00', '01960f7a-71a3-72aa-a379-88114f609c83', '7', 'hook.succeeded', 'worker'),
('44', '2025-04-07 09:00:05.055+00', '2025-04-07 09:00:05.01+00', '01960f7a-71a3-72aa-a379-88114f609c83', '8', 'order.exception', 'key:admin'),
('45', '2025-04-07 09:00:05.168+00', '2025-04-07 09:00:05.068+00', '01960f7a-71a3-72aa-a379-88114f609c83', '9', 'hook.succeeded', 'worker'),
('46', '2025-04-07 09:00:05.168+00', '2025-04-07 09:00:05.083+00', '01960f7a-725b-771a-9e09-f8078a4ac325', '1', 'order.placed', 'key:admin'),
('47', '2025-04-07 09:00:05.168+00', '2025-04-07 09:00:05.101+00', '01960f7a-725b-771a-9e09-f8078a4ac325', '2', 'order.paid', 'key:admin'),
('48', '2025-04-07 09:00:05.168+00', '2025-04-07 09:00:05.118+00', '01960f7a-725b-771a-9e09-f8078a4ac325', '3', 'hook.succeeded', 'worker'),
('49', '2025-04-07 09:00:05.168+00', '2025-04-07 09:00:05.132+00', '01960f7a-725b-771a-9e09-f8078a4ac325', '4', 'order.assembled', 'key:admin'),
('50', '2025-04-07 09:00:05.168+00', '2025-04-07 09:00:05.147+00', '01960f7a-725b-771a-9e09-f8078a4ac325', '5', 'hook.succeeded', 'worker'),
('51', '2025-04-07 09:00:05.278+00', '2025-04-07 09:00:05.163+00', '01960f7a-725b-771a-9e09-f8078a4ac325', '6', 'order.cancelled', 'key:admin'),
('52', '2025-04-07 09:00:05.278+00', '2025-04-07 09:00:05.181+00', '01960f7a-725b-771a-9e09-f8078a4ac325', '7', 'hook.succeeded', 'worker'),
('53', '2025-04-07 09:00:05.278+00', '2025-04-07 09:00:05.194+00', '01960f7a-72ca-75e4-b0c6-eca0dfd8b297', '1', 'order.placed', 'key:admin'),
('54', '2025-04-07 09:00:05.278+00', '2025-04-07 09:00:05.212+00', '01960f7a-72ca-75e4-b0c6-eca0dfd8b297', '2', 'order.amended', 'key:admin'),
('55', '2025-04-07 09:00:05.278+00', '2025-04-07 09:00:05.243+00', '01960f7a-72fb-75a4-ae3a-d628f61c4318', '1', 'order.placed', 'key:admin'),
('56', '2025-04-07 09:00:05.278+00', '2025-04-07 09:00:05.257+00', '01960f7a-72fb-75a4-ae3a-d628f61c4318', '2', 'order.paid', 'key:admin'),
('57', '2025-04-07 09:00:05.386+00', '2025-04-07 09:00:05.274+00', '01960f7a-72fb-75a4-ae3a-d628f61c4318', '3', 'hook.succeeded', 'worker'),
('58', '2025-04-07 09:00:05.386+00', '2025-04-07 09:00:05.29+00', '01960f7a-72fb-75a4-ae3a-d628f61c4318', '4', 'order.assembled', 'key:admin'),
('59', '2025-04-07 09:00:05.386+00', '2025-04-07 09:00:05.305+00', '01960f7a-72fb-75a4-ae3a-d628f61c4318', '5', 'hook.succeeded', 'worker'),
('60', '2025-04-07 09:00:05.386+00', '2025-04-07 09:00:05.319+00', '01960f7a-72fb-75a4-ae3a-d628f61c4318', '6', 'order.packaged', 'key:admin'),
('61', '2025-04-07 09:00:05.386+00', '2025-04-07 09:00:05.336+00', '01960f7a-72fb-75a4-ae3a-d628f61c4318', '7', 'hook.succeeded', 'worker'),
('62', '2025-04-07 09:00:05.386+00', '2025-04-07 09:00:05.351+00', '01960f7a-72fb-75a4-ae3a-d628f61c4318', '8', 'order.shipped', 'key:admin'),
('63', '2025-04-07 09:00:05.386+00', '2025-04-07 09:00:05.367+00', '01960f7a-72fb-75a4-ae3a-d628f61c4318', '9', 'hook.succeeded', 'worker'),
('64', '2025-04-07 09:00:05.493+00', '2025-04-07 09:00:05.386+00', '01960f7a-72fb-75a4-ae3a-d628f61c4318', '10', 'order.received', 'key:admin'),
('65', '2025-04-07 09:00:05.493+00', '2025-04-07 09:00:05.403+00', '01960f7a-72fb-75a4-ae3a-d628f61c4318', '11', 'hook.succeeded', 'worker'),
('66', '2025-04-07 09:00:05.493+00', '2025-04-07 09:00:05.417+00', '01960f7a-72fb-75a4-ae3a-d628f61c4318', '12', 'order.erased', 'key:admin'),
('67', '2025-04-07 09:00:06.006+00', '2025-04-07 09:00:05.898+00', '01960f7a-7589-769c-9932-49742519933c', '1', 'order.placed', 'shopify'),
('68', '2025-04-07 09:00:06.006+00', '2025-04-07 09:00:05.898+00', '01960f7a-7589-769c-9932-49742519933c', '2', 'inbound.applied', 'shopify'),
('69', '2025-04-07 09:00:09.398+00', '2025-04-07 09:00:09.329+00', '01960f7a-82ef-73bd-813e-d8ea72d7b827', '1', 'order.placed', 'key:admin'),
('70', '2025-04-07 09:00:09.528+00', '2025-04-07 09:00:09.498+00', '01960f7a-82ef-73bd-813e-d8ea72d7b827', '2', 'order.paid', 'key:admin'),
('71', '2025-04-07 09:00:09.648+00', '2025-04-07 09:00:09.56+00', '01960f7a-82ef-73bd-813e-d8ea72d7b827', '3', 'hook.failed', 'worker'),
('72', '2025-04-07 09:00:15.28+00', '2025-04-07 09:00:15.213+00', '01960f7a-99e2-772f-9344-fe42f8b75cde', '1', 'order.placed', 'key:warehouse'),
('73', '2025-04-07 09:00:15.28+00', '2025-04-07 09:00:15.253+00', '01960f7a-99e2-772f-9344-fe42f8b75cde', '2', 'order.paid', 'key:warehouse'),
('74', '2025-04-07 09:00:15.28+00', '2025-04-07 09:00:15.288+00', '01960f7a-9a38-74bb-b487-0dfd7054c898', '1', 'order.placed', 'key:warehouse'),
('75', '2025-04-07 09:00:15.418+00', '2025-04-07 09:00:15.31+00', '01960f7a-9a4e-71d9-8721-6283c42ebad3', '1', 'order.placed', 'key:warehouse'),
('76', '2025-04-07 09:00:15.418+00', '2025-04-07 09:00:15.325+00', '01960f7a-9a4e-71d9-8721-6283c42ebad3', '2', 'order.confirmed', 'key:warehouse');

INSERT INTO waybill.feed_spans (span, earliest, latest, types, actors) OVERRIDING SYSTEM VALUE VALUES
('0', '2025-04-07 09:00:03.9+00', '2025-04-07 09:00:15.325+00', '{order.assembled,order.erased,order.exception,order.cancelled,hook.succeeded,order.packaged,order.amended,order.confirmed,hook.failed,order.placed,order.received,order.paid,inbound.applied,order.shipped}', '{key:admin,worker,shopify,key:warehouse}');

INSERT INTO waybill.tallies (workflow, state, orders, exits, stay_ms, corrections) OVERRIDING SYSTEM VALUE VALUES
('order', 'exception', '1', '0', '0', '0'),
('order', 'cancelled', '1', '0', '0', '0'),
('order', 'packaged', '1', '4', '141', '0'),
('order', 'assembled', '1', '6', '200', '0'),
('order', 'shipped', '1', '2', '85', '0'),
('order', 'received', '2', '0', '0', '0'),
('order', 'placed', '3', '10', '361', '0'),
('order', 'paid', '3', '7', '239', '0'),
('preorder', 'confirmed', '1', '0', '0', '0'),
('preorder', 'reserved', '1', '1', '15', '0');

INSERT INTO waybill.api_keys (id, name, role, digest, created_at, revoked_at) OVERRIDING SYSTEM VALUE VALUES
('01960f7a-75cd-742e-8710-bca76c023bdf', 'warehouse', 'operator', E'\\xbb38ccea80df3b1de5771817c7668986f3bab74bb65b0d1a391ab32a1554a83e', '2025-04-07 09:00:05.965+00', NULL),
('01960f7a-75da-77b9-a075-088f56032ee1', 'former', 'admin', E'\\xf26dc79a69bcb0eee54d68632319a5ff6853cb3637ef631428d9a1e0173da145', '2025-04-07 09:00:05.978+00', '2025-04-07 09:00:05.992+00');

INSERT INTO waybill.receipts (key, created_at, order_id, seq, fingerprint, reply) OVERRIDING SYSTEM VALUE VALUES
(E'\\x480643bbe45db3051d1f052f890d0f958d8372e2', '2025-04-07 09:00:15.222885+00', '01960f7a-99e2-772f-9344-fe42f8b75cde', '1', E'\\xad2309fb4293a398d1c013ec76698f890f4d26370e6600f7a34af76478d5a4cc', NULL);

INSERT INTO waybill.workflows (name, version, graph) OVERRIDING SYSTEM VALUE VALUES
('order', '1', '{"final": ["received", "cancelled"], "hooks": ["pick_list", "shipping_label", "ups_pickup", "send_tracking_code", "book_income", "flag", "void_label"], "states": ["placed", "paid", "assembled", "packaged", "shipped", "received", "exception", "cancelled"], "initial": "placed", "transitions": ["advance_order: placed -> paid / pick_list", "advance_order: paid -> assembled / shipping_label", "advance_order: assembled -> packaged / ups_pickup", "advance_order: packaged -> shipped / send_tracking_code", "advance_order: shipped -> received / book_income", "exception: paid -> exception / flag", "exception: assembled -> exception / flag", "exception: packaged -> exception / flag", "exception: shipped -> exception / flag", "resume: exception back to paid", "resume: exception back to assembled", "resume: exception back to packaged", "resume: exception back to shipped", "cancel: placed -> cancelled / void_label", "cancel: paid -> cancelled / void_label", "cancel: assembled -> cancelled / void_label", "cancel: packaged -> cancelled / void_label", "cancel: exception -> cancelled / void_label"]}'),
('preorder', '1', '{"final": ["collected", "expired"], "hooks": ["thank"], "states": ["reserved", "confirmed", "collected", "expired"], "initial": "reserved", "transitions": ["confirm: reserved -> confirmed", "collect: confirmed -> collected / thank", "expire: reserved -> expired", "expire: confirmed -> expired"]}');

INSERT INTO waybill.pickups (date, claimed_until, warehouse, carrier, confirmation) OVERRIDING SYSTEM VALUE VALUES
('2025-04-07', '2025-04-07 09:00:04.287304+00', 'kxhTbHqPl1jzMp2pWAkEt-UpuuUXLVMHBJ87svt4JIY', 'built_in', 'WB-2025-04-07');

INSERT INTO waybill.announced_hooks (order_id, number, attempts) OVERRIDING SYSTEM VALUE VALUES
('01960f7a-82ef-73bd-813e-d8ea72d7b827', '1', '1');

INSERT INTO waybill.alert_pauses (alert, ends_at) OVERRIDING SYSTEM VALUE VALUES
('dead_hooks', '2025-04-07 09:15:11.659159+00');

INSERT INTO waybill.webhook_endpoints (id, "position", created_at, enabled, disabled_reason, url, description, event_types, secret, previous_secret, previous_secret_until) OVERRIDING SYSTEM VALUE VALUES
('01960f7a-6d6f-736b-9cb1-26fc6b3c8dc0', '66', '2025-04-07 09:00:03.818+00', 'false', NULL, 'http://127.0.0.1:34087/', NULL, '{order.received}', E'\\x8a39d08b4a2b910f38778c88752d424f2e7da2aa9784a659ff8b607d34c00010ce0b0d7415aad1265a7406e828b585bf940cdf76e8a47bae1b0920e3e7c51450c3ddd82741aae80323eda07401f0d131b0d6', NULL, NULL);

INSERT INTO waybill.webhook_deliveries (id, endpoint_id, order_id, created_at, due_at, claimed_at, finished_at, seq, claims, failures, event_type, status, attempts) OVERRIDING SYSTEM VALUE VALUES
('1', '01960f7a-6d6f-736b-9cb1-26fc6b3c8dc0', '01960f7a-70d1-77cb-b870-4f1c1ae8375d', '2025-04-07 09:00:04.986+00', NULL, NULL, '2025-04-07 09:00:05.045723+00', '10', '1', '0', 'order.received', 'succeeded', '[{"at": "2025-04-07T09:00:05.002+00:00", "error": null, "status": 204}]'),
('2', '01960f7a-6d6f-736b-9cb1-26fc6b3c8dc0', '01960f7a-72fb-75a4-ae3a-d628f61c4318', '2025-04-07 09:00:05.694+00', '2025-04-07 09:00:06.653459+00', NULL, NULL, '10', '1', '1', 'order.received', 'pending', '[{"at": "2025-04-07T09:00:05.7+00:00", "error": "The endpoint answered 503.", "status": 503}]');

INSERT INTO waybill.inbound_deliveries (id, order_id, received_at, due_at, digest, source, topic, status, reference, awaited_kind, awaited_name, error, body) OVERRIDING SYSTEM VALUE VALUES
('01960f7a-7522-725c-b3c4-f11fe8d0cb17', '01960f7a-7589-769c-9932-49742519933c', '2025-04-07 09:00:05.795+00', NULL, 'f261c07fe1a438f9585f12c9954c42c4543572a879741b30d7130e97d46c977f', 'shopify', 'orders/create', 'applied', '#1', NULL, NULL, NULL, E'\\x7b226964223a353530303030303030303030312c2261646d696e5f6772617068716c5f6170695f6964223a226769643a2f2f73686f706966792f4f726465722f35353030303030303030303031222c226e616d65223a222331222c22656d61696c223a226b617269406578616d706c652e636f6d222c22637265617465645f6174223a22323032352d30332d31345431303a30303a30302b30313a3030222c22757064617465645f6174223a22323032352d30332d31345431303a30303a30302b30313a3030222c2263616e63656c6c65645f6174223a6e756c6c2c2266696e616e6369616c5f737461747573223a2270656e64696e67222c2266756c66696c6c6d656e745f737461747573223a6e756c6c2c2263757272656e6379223a22455552222c2274617865735f696e636c75646564223a66616c73652c22737562746f74616c5f7072696365223a2232352e3030222c22746f74616c5f646973636f756e7473223a22302e3030222c22746f74616c5f746178223a22302e3030222c22746f74616c5f7072696365223a2233302e3030222c227368697070696e675f6c696e6573223a5b7b227072696365223a22352e3030227d5d2c2262696c6c696e675f61646472657373223a7b226e616d65223a224b6172692053c3b872656e73656e222c226164647265737331223a2253746f72676174612031222c2263697479223a224f736c6f222c227a6970223a2230313833222c22636f756e7472795f636f6465223a224e4f227d2c227368697070696e675f61646472657373223a7b226e616d65223a224b6172692053c3b872656e73656e222c226164647265737331223a2253746f72676174612031222c2263697479223a224f736c6f222c227a6970223a2230313833222c22636f756e7472795f636f6465223a224e4f227d2c226c696e655f6974656d73223a5b7b226e616d65223a224d7567222c22736b75223a224d5547222c227175616e74697479223a322c2263757272656e745f7175616e74697479223a322c227072696365223a2231322e3530222c22746f74616c5f646973636f756e74223a22302e3030222c2272657175697265735f7368697070696e67223a747275657d5d2c22726566756e6473223a5b5d7d'),
('01960f7a-75aa-74ca-95ab-a8b31fb55896', NULL, '2025-04-07 09:00:05.932+00', NULL, '604df510fae510ee0f342a382a5974a7520fe4685832344af75353439a0ab54f', 'shopify', 'orders/create', 'failed', '#2', 'shop_id', 'shopify:5500000000002', 'currency "Doubloons" is not an ISO 4217 code, such as EUR.', E'\\x7b226964223a353530303030303030303030322c2261646d696e5f6772617068716c5f6170695f6964223a226769643a2f2f73686f706966792f4f726465722f35353030303030303030303032222c226e616d65223a222332222c22656d61696c223a226b617269406578616d706c652e636f6d222c22637265617465645f6174223a22323032352d30332d31345431303a30303a30302b30313a3030222c22757064617465645f6174223a22323032352d30332d31345431303a30303a30302b30313a3030222c2263616e63656c6c65645f6174223a6e756c6c2c2266696e616e6369616c5f737461747573223a2270656e64696e67222c2266756c66696c6c6d656e745f737461747573223a6e756c6c2c2263757272656e6379223a22446f75626c6f6f6e73222c2274617865735f696e636c75646564223a66616c73652c22737562746f74616c5f7072696365223a2232352e3030222c22746f74616c5f646973636f756e7473223a22302e3030222c22746f74616c5f746178223a22302e3030222c22746f74616c5f7072696365223a2233302e3030222c227368697070696e675f6c696e6573223a5b7b227072696365223a22352e3030227d5d2c2262696c6c696e675f61646472657373223a7b226e616d65223a224b6172692053c3b872656e73656e222c226164647265737331223a2253746f72676174612031222c2263697479223a224f736c6f222c227a6970223a2230313833222c22636f756e7472795f636f6465223a224e4f227d2c227368697070696e675f61646472657373223a7b226e616d65223a224b6172692053c3b872656e73656e222c226164647265737331223a2253746f72676174612031222c2263697479223a224f736c6f222c227a6970223a2230313833222c22636f756e7472795f636f6465223a224e4f227d2c226c696e655f6974656d73223a5b7b226e616d65223a224d7567222c22736b75223a224d5547222c227175616e74697479223a322c2263757272656e745f7175616e74697479223a322c227072696365223a2231322e3530222c22746f74616c5f646973636f756e74223a22302e3030222c2272657175697265735f7368697070696e67223a747275657d5d2c22726566756e6473223a5b5d7d');

SELECT setval('waybill.feed_queue_id_seq', 76);

SELECT setval('waybill.migrations_id_seq', 12);

SELECT setval('waybill.webhook_deliveries_id_seq', 2);
