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

-- "placed_at" repeats "created_at" of "progress", since an index on that column would be written by every event.
-- "owing" is 1 for an order with money to collect, and -1 for one with money to refund.
ALTER TABLE waybill.orders ADD placed_at timestamptz(3), ADD owing smallint, ADD in_transit boolean;

-- The booking has seq 0, so the key still books each account once. Each later entry has its event's seq and type.
-- It comes before anything slow. The journal locks this table and then waits for the orders, and PostgreSQL looks for
-- a deadlock only in the first second of a wait: later it would end the migration, and not the reader.
ALTER TABLE waybill.ledger_entries
  ADD seq integer NOT NULL DEFAULT 0, ADD cause text NOT NULL DEFAULT 'book_income', DROP CONSTRAINT ledger_entries_pkey;

ALTER TABLE waybill.ledger_entries ADD PRIMARY KEY (order_id, seq, account);

-- The WAL leaves out the end that an updated row shares with the old one, so the contents, which seldom change, go last.
ALTER TABLE waybill.orders RENAME contents TO old_contents;

ALTER TABLE waybill.orders RENAME progress TO old_progress;

ALTER TABLE waybill.orders ADD progress json, ADD contents json, SET (fillfactor = 65);

UPDATE waybill.orders SET progress = old_progress, contents = old_contents, old_progress = 'null', old_contents = 'null';

ALTER TABLE waybill.orders DROP old_progress, DROP old_contents, ALTER progress SET NOT NULL, ALTER contents SET NOT NULL;

-- A batch's values repeat, so they compress well. They stay in the row.
ALTER TABLE waybill.feed_queue SET (toast_tuple_target = 128), ALTER order_ids SET STORAGE MAIN, ALTER lost SET STORAGE MAIN,
  ALTER seqs SET STORAGE MAIN, ALTER times SET STORAGE MAIN, ALTER types SET STORAGE MAIN, ALTER actors SET STORAGE MAIN,
  ALTER moves SET STORAGE MAIN;

CREATE INDEX orders_by_time_placed ON waybill.orders (placed_at, id);

CREATE INDEX orders_owing ON waybill.orders (owing, id) WHERE owing IS NOT NULL;

CREATE INDEX orders_in_transit ON waybill.orders (id) WHERE in_transit;

-- While it has its one row, the orders after that id are folded again from their events before Waybill starts.
CREATE TABLE waybill.stale_rows (after uuid, notes json);

INSERT INTO waybill.stale_rows SELECT NULL FROM waybill.orders LIMIT 1;

-- ANALYZE copies sample values into pg_stats, where no erasure reaches them. With its salt, a digest confirms a guess.
-- A target of 0 leaves what was gathered. Giving a column its own type drops that, and rewrites nothing.
ALTER TABLE waybill.inbound_deliveries ALTER body TYPE bytea, ALTER error TYPE text;

ALTER TABLE waybill.inbound_deliveries ALTER body SET STATISTICS 0, ALTER error SET STATISTICS 0;

-- Citus passes no target on. This reaches the shards over other connections, so it comes before they are locked.
DO $$
DECLARE failure text;
BEGIN
  IF to_regclass('pg_catalog.pg_dist_shard') IS NULL THEN RETURN; END IF;
  IF NOT EXISTS (SELECT FROM pg_dist_shard WHERE logicalrelid = 'waybill.personal_data'::regclass) THEN RETURN; END IF;
  SELECT result INTO failure
  FROM run_command_on_shards('waybill.personal_data', 'ALTER TABLE %s ALTER salt SET STATISTICS 0') WHERE NOT success;
  IF FOUND THEN RAISE EXCEPTION 'A shard of personal_data could not be changed: %', failure; END IF;
END $$;

SET LOCAL citus.enable_ddl_propagation = off;

ALTER TABLE waybill.personal_data ALTER salt SET STATISTICS 0;

SET LOCAL citus.enable_ddl_propagation = on;

ALTER TABLE waybill.personal_data ALTER salt TYPE bytea;

-- The secrets that have been used here, by the id that events carry, so that a start without one can be refused.
CREATE TABLE waybill.secrets (
  key_id text PRIMARY KEY,
  first_used_at timestamptz(3) NOT NULL DEFAULT now(),
  -- Since then it is not asked for.
  lost_at timestamptz(3)
);

INSERT INTO waybill.secrets SELECT key_id, min(recorded_at) FROM waybill.events GROUP BY key_id;

-- A database without an order may have a webhook endpoint, whose encrypted secret begins with the id.
INSERT INTO waybill.secrets
SELECT encode(substring(secret FOR 4), 'hex'), min(created_at) FROM waybill.webhook_endpoints GROUP BY 1
ON CONFLICT DO NOTHING;

-- What a later secret signed in the place of one that was lost. The events themselves never change.
CREATE TABLE waybill.countersignatures (
  order_id uuid,
  seq integer,
  key_id text NOT NULL,
  signature bytea NOT NULL,
  PRIMARY KEY (order_id, seq)
);

DROP FUNCTION waybill.load_orders;

-- An order of more than most_bytes comes without its contents and progress.
CREATE FUNCTION waybill.load_orders(ids uuid[], keys bytea[], most_bytes integer DEFAULT NULL, format integer DEFAULT 1)
RETURNS json LANGUAGE plpgsql STABLE
SET plan_cache_mode = force_generic_plan SET enable_seqscan = off SET enable_bitmapscan = off SET jit = off
AS $$
DECLARE
  found_orders json;
  found_receipts json;
BEGIN
  IF format <> 2 THEN
    RAISE EXCEPTION 'The database has been upgraded. Replace this process with the new Waybill.'
    USING ERRCODE = 'cannot_connect_now';
  END IF;
  SELECT json_agg(one) INTO found_orders FROM (
    SELECT o.id, o.revision, encode(o.head, 'hex') AS head, encode(o.seal, 'hex') AS seal, o.is_large,
      CASE WHEN o.is_large IS NOT TRUE THEN o.contents END AS contents,
      CASE WHEN o.is_large IS NOT TRUE THEN o.progress END AS progress,
      (SELECT max(e.seq) FROM waybill.events e WHERE e.order_id = o.id) AS last_seq,
      (
        SELECT json_agg(open) FROM (
          SELECT h.number, h.seq, h.hook, h.status, h.attempts, h.prior_attempts, h.superseded, h.input, h.error,
                 ceil(date_part('epoch', h.due_at - statement_timestamp()) * 1000) AS due_in_ms
          FROM waybill.hooks h WHERE h.order_id = o.id AND h.finished_at IS NULL ORDER BY h.number
        ) open
      ) AS hooks
    FROM (
      -- The stored size settles it for the largest, which spares unpacking them.
      SELECT *, CASE WHEN pg_column_size(contents) + pg_column_size(progress) > most_bytes THEN true
        ELSE octet_length(contents::text) + octet_length(progress::text) > most_bytes END AS is_large
      FROM waybill.orders WHERE id = ANY (ids)
    ) o
  ) one;

  IF cardinality(keys) > 0 THEN
    SELECT json_agg(one) INTO found_receipts FROM (
      SELECT encode(key, 'hex') AS key, encode(fingerprint, 'hex') AS fingerprint, order_id, seq
      FROM waybill.receipts WHERE key = ANY (keys)
    ) one;
  END IF;
  RETURN json_build_object('orders', found_orders, 'receipts', found_receipts);
END $$;

DROP FUNCTION waybill.claim_hooks;

-- Claims up to slots[i] hooks named names[i], of orders that are finished or on one of the given workflow versions.
CREATE FUNCTION waybill.claim_hooks(
  names text[], slots integer[], workflows text[], lease_ms integer, format integer DEFAULT 1
) RETURNS SETOF waybill.hooks LANGUAGE plpgsql
SET plan_cache_mode = force_generic_plan SET enable_seqscan = off SET enable_bitmapscan = off
SET enable_hashjoin = off SET enable_mergejoin = off SET jit = off
AS $$
BEGIN
  IF format <> 2 THEN
    RAISE EXCEPTION 'The database has been upgraded. Replace this process with the new Waybill.'
    USING ERRCODE = 'cannot_connect_now';
  END IF;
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
  IF format <> 2 THEN
    RAISE EXCEPTION 'The database has been upgraded. Replace this process with the new Waybill.'
    USING ERRCODE = 'cannot_connect_now';
  END IF;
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

-- EasyPost's id for each label's reference. It is written before the purchase, so that a lost reply buys no second.
CREATE TABLE waybill.purchases (
  reference text PRIMARY KEY,
  id text NOT NULL
);

-- How far each shop has been asked for its changed orders.
CREATE TABLE waybill.shop_polls (
  -- The platform and its address.
  shop text PRIMARY KEY,
  source text NOT NULL,
  connected_at timestamptz(3) NOT NULL DEFAULT now(),
  -- By the shop's clock: every order that was last changed before this has been taken.
  reached timestamptz(3) NOT NULL,
  advanced_at timestamptz NOT NULL DEFAULT now(),
  -- When the last poll that came to its end began.
  completed_at timestamptz,
  -- When the last poll failed, if it did, and why.
  failed_at timestamptz,
  failure text,
  leased_until timestamptz,
  -- Each claim raises it, so it is the lease's token.
  claims integer NOT NULL DEFAULT 0
);

-- A shop's error may quote an order.
ALTER TABLE waybill.shop_polls ALTER failure SET STATISTICS 0;

-- Stripe's id for the payment that a delivery tells of, by which a refund or a dispute finds the order.
ALTER TABLE waybill.inbound_deliveries ADD payment text COLLATE "C", ADD announced boolean NOT NULL DEFAULT false;

CREATE INDEX inbound_deliveries_by_payment ON waybill.inbound_deliveries (payment) WHERE payment IS NOT NULL;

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
('12', '1797811200400', 'InboundDeliveries1797811200400'),
('13', '1797811200510', 'FormatTwo1797811200510'),
('14', '1797811200600', 'NoPersonalStatistics1797811200600'),
('15', '1797811200601', 'Secrets1797811200601'),
('16', '1797811200701', 'LoadOrdersOfFormatTwo1797811200701'),
('17', '1797811200702', 'ClaimHooksOfFormatTwo1797811200702'),
('18', '1797811200703', 'WriteOrdersOfFormatTwo1797811200703'),
('19', '1797811200850', 'Purchases1797811200850'),
('20', '1797811200870', 'ShopPolls1797811200870');

INSERT INTO waybill.orders (id, deadline_at, revision, workflow_version, finished, needs_attention, workflow, state, head, seal, placed_at, owing, in_transit, progress, contents) OVERRIDING SYSTEM VALUE VALUES
('01960f7a-64e7-72f1-8395-7644bfbe53ad', NULL, '4', '1', 'false', 'false', 'order', 'paid', E'\\x59e0f12ff3dfafcecd25e56f0afc32a86b08f600980a15071e73b029954173a0', E'\\xb2de97ea913b13d41c8871229d04126fddf6a213d4cd66cc09a6df4739576bbabb946aa30355fd13fba4cd6b29f723b1', '2025-04-07 09:00:01.64+00', NULL, 'false', '{"state":"paid","version":2,"seq":3,"updated_at":"2025-04-07T09:00:01.674Z","recorded_at":"2025-04-07T09:00:01.707Z","hooks_queued":1,"previous_state":"placed","entered_at":"2025-04-07T09:00:01.674Z","shipments":[{"number":1,"state":"paid","previous_state":"placed","entered_at":"2025-04-07T09:00:01.674Z","listed":true}],"payment":{"reference":"PAY-1","amount":3300,"currency":"USD"},"payments":[{"reference":"PAY-1","amount":3300,"currency":"USD","occurred_at":"2025-04-07T09:00:01.674Z","with":"transition"}],"workflow":{"name":"order","version":1},"created_at":"2025-04-07T09:00:01.640Z"}', '{"reference":"ADOPTED","currency":"USD","lines":[{"sku":"TEA","name":"Teapot","quantity":2,"unit_price":1400,"discount":0,"weight_grams":500}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":3300,"requires_shipping":true,"customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"metadata":{}}'),
('01960f7a-70c7-716c-8af4-1cbffc7e6e32', NULL, '1', '1', 'false', 'false', 'order', 'placed', E'\\x84456cbdf5fdc8d4314121017b74bc49fc65db767fa301d26222844495032e6f', E'\\x7116dc3b3b4d55d44a0f34644be9d429f8895791526fa6c3c035a71bec4d8755307d4ec9d11a3b9e07652f5cf68c4eef', '2025-04-07 09:00:04.679+00', NULL, 'false', '{"state":"placed","version":1,"seq":1,"updated_at":"2025-04-07T09:00:04.679Z","recorded_at":"2025-04-07T09:00:04.679Z","hooks_queued":0,"shipments":[{"number":1,"state":"placed"}],"workflow":{"name":"order","version":1},"created_at":"2025-04-07T09:00:04.679Z"}', '{"reference":"PLACED","currency":"USD","lines":[{"sku":"TEA","name":"Teapot","quantity":2,"unit_price":1400,"discount":0,"weight_grams":500}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":3300,"requires_shipping":true,"customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"metadata":{}}'),
('01960f7a-70da-77dc-a612-b084c71aae87', NULL, '3', '1', 'false', 'false', 'order', 'paid', E'\\x6d9466ba504bffcbb11ac4478d65d1d63729f43d2e8519fd278e96ef99e15207', E'\\x1d9f2a9d520e66d42c27612c42681f387083e1190ef925a572aef9173e5498c03817b5c8dc678ca7441955f7e4720e28', '2025-04-07 09:00:04.698+00', NULL, 'false', '{"state":"paid","version":2,"seq":3,"updated_at":"2025-04-07T09:00:04.710Z","recorded_at":"2025-04-07T09:00:04.724Z","hooks_queued":1,"previous_state":"placed","entered_at":"2025-04-07T09:00:04.710Z","shipments":[{"number":1,"state":"paid","previous_state":"placed","entered_at":"2025-04-07T09:00:04.710Z","listed":true}],"payment":{"reference":"PAY-1","amount":3300,"currency":"USD"},"payments":[{"reference":"PAY-1","amount":3300,"currency":"USD","occurred_at":"2025-04-07T09:00:04.710Z","with":"transition"}],"workflow":{"name":"order","version":1},"created_at":"2025-04-07T09:00:04.698Z"}', '{"reference":"PAID","currency":"USD","lines":[{"sku":"TEA","name":"Teapot","quantity":2,"unit_price":1400,"discount":0,"weight_grams":500}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":3300,"requires_shipping":true,"customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"metadata":{}}'),
('01960f7a-70fb-777c-9544-392d1f9afcfe', NULL, '5', '1', 'false', 'false', 'order', 'assembled', E'\\xea7bf8da3538bdbbd2795654f6c5ed49242a2c6f1cefe4a40ff06bf98ddcc686', E'\\xc4f8ea357f3feb72868323fa6203bbc61d029c12db643fd6d0919aa903b73d0fea16c0fb0ea36162b836d1c18c4d4807', '2025-04-07 09:00:04.731+00', NULL, 'false', ' {"state":"assembled","version":3,"seq":5,"updated_at":"2025-04-07T09:00:04.760Z","recorded_at":"2025-04-07T09:00:04.771Z","hooks_queued":2,"previous_state":"paid","entered_at":"2025-04-07T09:00:04.760Z","shipments":[{"number":1,"state":"assembled","previous_state":"paid","entered_at":"2025-04-07T09:00:04.760Z","listed":true,"assembled":true,"labelled":true,"unvoided":["70FB777C9544392D1F9AFCFE-1"],"labels":[{"reference":"70FB777C9544392D1F9AFCFE-1","carrier":"built_in","tracking_number":"WBZDCM32QMP4NGZ0","tracking_numbers":["WBZDCM32QMP4NGZ0"]}],"parcels":[{"weight_grams":1000}]}],"payment":{"reference":"PAY-1","amount":3300,"currency":"USD"},"payments":[{"reference":"PAY-1","amount":3300,"currency":"USD","occurred_at":"2025-04-07T09:00:04.746Z","with":"transition"}],"workflow":{"name":"order","version":1},"created_at":"2025-04-07T09:00:04.731Z"}', '{"reference":"ASSEMBLED","currency":"USD","lines":[{"sku":"TEA","name":"Teapot","quantity":2,"unit_price":1400,"discount":0,"weight_grams":500}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":3300,"requires_shipping":true,"customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"metadata":{}}'),
('01960f7a-712a-758a-b5e0-1a7b517e6a65', NULL, '7', '1', 'false', 'false', 'order', 'packaged', E'\\x054937aeec7067bf8c699c40a09ff222ba3adfa129ba86eb6f144a3b9a162a75', E'\\x6a2c8a86b8b4784dabadecbae7f6e389a2adc13a38bb68d892f1f75684883f31447ea3d0d32a54613c2e7001cdd5641e', '2025-04-07 09:00:04.778+00', NULL, 'false', ' {"state":"packaged","version":4,"seq":7,"updated_at":"2025-04-07T09:00:04.811Z","recorded_at":"2025-04-07T09:00:04.827Z","hooks_queued":3,"previous_state":"assembled","entered_at":"2025-04-07T09:00:04.811Z","shipments":[{"number":1,"state":"packaged","previous_state":"assembled","entered_at":"2025-04-07T09:00:04.811Z","listed":true,"assembled":true,"labelled":true,"unvoided":["712A758AB5E01A7B517E6A65-1"],"labels":[{"reference":"712A758AB5E01A7B517E6A65-1","carrier":"built_in","tracking_number":"WB4W5TK8V6W50E16","tracking_numbers":["WB4W5TK8V6W50E16"]}],"parcels":[{"weight_grams":1000}]}],"payment":{"reference":"PAY-1","amount":3300,"currency":"USD"},"payments":[{"reference":"PAY-1","amount":3300,"currency":"USD","occurred_at":"2025-04-07T09:00:04.787Z","with":"transition"}],"workflow":{"name":"order","version":1},"created_at":"2025-04-07T09:00:04.778Z"}', '{"reference":"PACKAGED","currency":"USD","lines":[{"sku":"TEA","name":"Teapot","quantity":2,"unit_price":1400,"discount":0,"weight_grams":500}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":3300,"requires_shipping":true,"customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"metadata":{}}'),
('01960f7a-7162-77fd-bbdf-a774f09d2df6', NULL, '9', '1', 'false', 'false', 'order', 'shipped', E'\\xdcde13c8892eb877c31a66281bccbdd3286cb907e6bb02e207f3535cc4ebac40', E'\\x1ae9f782b8542352bfba6c17adb25392b3347481517635d7d6091b113404c497bf678d950915bbaa64d9055f9dfddcef', '2025-04-07 09:00:04.834+00', NULL, 'true', ' {"state":"shipped","version":5,"seq":9,"updated_at":"2025-04-07T09:00:04.873Z","recorded_at":"2025-04-07T09:00:05.047Z","hooks_queued":4,"previous_state":"packaged","entered_at":"2025-04-07T09:00:04.873Z","shipments":[{"number":1,"state":"shipped","previous_state":"packaged","entered_at":"2025-04-07T09:00:04.873Z","listed":true,"assembled":true,"labelled":true,"shipped_at":"2025-04-07T09:00:04.873Z","unvoided":["716277FDBBDFA774F09D2DF6-1"],"labels":[{"reference":"716277FDBBDFA774F09D2DF6-1","carrier":"built_in","tracking_number":"WB4781YQ3P9EJV3B","tracking_numbers":["WB4781YQ3P9EJV3B"]}],"parcels":[{"weight_grams":1000}]}],"payment":{"reference":"PAY-1","amount":3300,"currency":"USD"},"payments":[{"reference":"PAY-1","amount":3300,"currency":"USD","occurred_at":"2025-04-07T09:00:04.842Z","with":"transition"}],"workflow":{"name":"order","version":1},"created_at":"2025-04-07T09:00:04.834Z"}', '{"reference":"SHIPPED","currency":"USD","lines":[{"sku":"TEA","name":"Teapot","quantity":2,"unit_price":1400,"discount":0,"weight_grams":500}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":3300,"requires_shipping":true,"customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"metadata":{}}'),
('01960f7a-723e-71a8-b2bd-eab5cfd4011b', NULL, '11', '1', 'true', 'false', 'order', 'received', E'\\x159188d169ae26e4bb324b6ba4bddabe105bb23e69b58a6e46563b0dd4787309', E'\\xd12427dc2c1e8b9b388a736d77143ac062cf247bc7e6ee544b55e983e82f7340569b9508f2c4dc7d22064060839e3dda', '2025-04-07 09:00:05.054+00', NULL, 'false', '  {"state":"received","version":6,"seq":11,"updated_at":"2025-04-07T09:00:05.108Z","recorded_at":"2025-04-07T09:00:05.114Z","hooks_queued":5,"previous_state":"shipped","entered_at":"2025-04-07T09:00:05.108Z","finished":true,"booked":true,"shipments":[{"number":1,"state":"received","previous_state":"shipped","entered_at":"2025-04-07T09:00:05.108Z","listed":true,"assembled":true,"labelled":true,"shipped_at":"2025-04-07T09:00:05.088Z","finished":true,"unvoided":["723E71A8B2BDEAB5CFD4011B-1"],"labels":[{"reference":"723E71A8B2BDEAB5CFD4011B-1","carrier":"built_in","tracking_number":"WBXNZVBY42K67GD1","tracking_numbers":["WBXNZVBY42K67GD1"]}],"parcels":[{"weight_grams":1000}]}],"payment":{"reference":"PAY-1","amount":3300,"currency":"USD"},"payments":[{"reference":"PAY-1","amount":3300,"currency":"USD","occurred_at":"2025-04-07T09:00:05.061Z","with":"transition"}],"workflow":{"name":"order","version":1},"created_at":"2025-04-07T09:00:05.054Z"}', '{"reference":"RECEIVED","currency":"USD","lines":[{"sku":"TEA","name":"Teapot","quantity":2,"unit_price":1400,"discount":0,"weight_grams":500}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":3300,"requires_shipping":true,"customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"metadata":{}}'),
('01960f7a-7280-71bf-9666-d0a727022b3c', NULL, '9', '1', 'false', 'true', 'order', 'exception', E'\\x91483a7ca3ae6a6988ff162e187c1533e1b122aafd17353bbae61bd24fcff156', E'\\x42a61031e32083430ee21e78ef42c53d82308e30d6854ae8784ffe6ac99a5bffff8f638d88c09defebfccb7cd7b0cacd', '2025-04-07 09:00:05.121+00', NULL, 'false', ' {"state":"exception","version":5,"seq":9,"updated_at":"2025-04-07T09:00:05.159Z","recorded_at":"2025-04-07T09:00:05.169Z","hooks_queued":4,"previous_state":"packaged","entered_at":"2025-04-07T09:00:05.159Z","shipments":[{"number":1,"state":"exception","previous_state":"packaged","entered_at":"2025-04-07T09:00:05.159Z","listed":true,"assembled":true,"labelled":true,"unvoided":["728071BF9666D0A727022B3C-1"],"labels":[{"reference":"728071BF9666D0A727022B3C-1","carrier":"built_in","tracking_number":"WBB7FADD5SDD54FR","tracking_numbers":["WBB7FADD5SDD54FR"]}],"parcels":[{"weight_grams":1000}]}],"payment":{"reference":"PAY-1","amount":3300,"currency":"USD"},"payments":[{"reference":"PAY-1","amount":3300,"currency":"USD","occurred_at":"2025-04-07T09:00:05.129Z","with":"transition"}],"workflow":{"name":"order","version":1},"created_at":"2025-04-07T09:00:05.121Z"}', '{"reference":"EXCEPTION","currency":"USD","lines":[{"sku":"TEA","name":"Teapot","quantity":2,"unit_price":1400,"discount":0,"weight_grams":500}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":3300,"requires_shipping":true,"customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"metadata":{}}'),
('01960f7a-72b8-72da-9fb4-5fb6999b2c34', NULL, '7', '1', 'true', 'false', 'order', 'cancelled', E'\\xd2b9087006e8b35389abf7c8b7893dff9beb1634da17032adbf19b4cfbfe32cb', E'\\xd6d7dca2484830cc7abfc8d625703b8b700f60357f0e4fed4800631d18949ac52bbc3aca2ab4c679d257392f43e695b2', '2025-04-07 09:00:05.176+00', '-1', 'false', ' {"state":"cancelled","version":4,"seq":7,"updated_at":"2025-04-07T09:00:05.201Z","recorded_at":"2025-04-07T09:00:05.205Z","hooks_queued":3,"previous_state":"assembled","entered_at":"2025-04-07T09:00:05.201Z","finished":true,"shipments":[{"number":1,"state":"cancelled","previous_state":"assembled","entered_at":"2025-04-07T09:00:05.201Z","listed":true,"assembled":true,"labelled":true,"finished":true,"unvoided":[],"labels":[{"reference":"72B872DA9FB45FB6999B2C34-1","carrier":"built_in","tracking_number":"WB7X8433QQ8Q1MQ3","tracking_numbers":["WB7X8433QQ8Q1MQ3"],"voided":true}],"parcels":[{"weight_grams":1000}]}],"payment":{"reference":"PAY-1","amount":3300,"currency":"USD"},"payments":[{"reference":"PAY-1","amount":3300,"currency":"USD","occurred_at":"2025-04-07T09:00:05.182Z","with":"transition"}],"workflow":{"name":"order","version":1},"created_at":"2025-04-07T09:00:05.176Z"}', '{"reference":"CANCELLED","currency":"USD","lines":[{"sku":"TEA","name":"Teapot","quantity":2,"unit_price":1400,"discount":0,"weight_grams":500}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":3300,"requires_shipping":true,"customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"metadata":{}}'),
('01960f7a-72db-71ce-af1d-e8b09322c3cf', NULL, '2', '1', 'false', 'false', 'order', 'placed', E'\\xfc683dedb929442f028550f6dbe6586826e3a746e831cc2a89b2b1a266e9d274', E'\\xd3188c6f08a8c515326ce95cd7e7bcf782f75ad0eba1f905e15b36431d9e71d876d87b8fedec6f0d7e97f137cb775069', '2025-04-07 09:00:05.211+00', NULL, 'false', '{"state":"placed","version":2,"seq":2,"updated_at":"2025-04-07T09:00:05.219Z","recorded_at":"2025-04-07T09:00:05.219Z","hooks_queued":0,"shipments":[{"number":1,"state":"placed","address_version":2}],"workflow":{"name":"order","version":1},"created_at":"2025-04-07T09:00:05.211Z"}', E'{"reference":"AWKWARD","currency":"JPY","lines":[{"name":"Gold teapot","quantity":3,"unit_price":1099511627776,"discount":0}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":3298534883828,"requires_shipping":true,"customer":{"name":"見本 \\"O''Brien\\" \\\\ 🫖","email":"awkward@example.com"},"shipping_address":{"line1":"1 Main Street","line2":"Back door","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"metadata":{"nested":{"list":[1.5,null,true],"text":"a\\ttab\\nand a line"}}}'),
('01960f7a-736c-73ed-8aa0-2562bb1c48e4', NULL, '12', '1', 'true', 'false', 'order', 'received', E'\\xac2271857940f4bcdf1fd6347378b2b91e98a43c68549b6589f2315bc5d40a77', E'\\x8e685174e167fd1d4c9df5c01e824e4c4dd77fba3ccc24007d641d2b9e5a4570ced5a282e7a995a603a81fe83b3fe98b', '2025-04-07 09:00:05.356+00', NULL, 'false', '{"state":"received","version":7,"seq":12,"updated_at":"2025-04-07T09:00:05.424Z","recorded_at":"2025-04-07T09:00:05.424Z","hooks_queued":5,"previous_state":"shipped","entered_at":"2025-04-07T09:00:05.409Z","finished":true,"booked":true,"erased":true,"shipments":[{"number":1,"state":"received","previous_state":"shipped","entered_at":"2025-04-07T09:00:05.409Z","listed":true,"assembled":true,"labelled":true,"shipped_at":"2025-04-07T09:00:05.399Z","finished":true,"unvoided":["736C73ED8AA02562BB1C48E4-1"],"labels":[{"reference":"736C73ED8AA02562BB1C48E4-1","carrier":"built_in","tracking_number":"WBKR6K09Z8EH9N2K","tracking_numbers":["WBKR6K09Z8EH9N2K"]}],"parcels":[{"weight_grams":1000}]}],"payment":{"reference":"PAY-1","amount":3300,"currency":"USD"},"payments":[{"reference":"PAY-1","amount":3300,"currency":"USD","occurred_at":"2025-04-07T09:00:05.364Z","with":"transition"}],"workflow":{"name":"order","version":1},"created_at":"2025-04-07T09:00:05.356Z"}', '{"reference":"ERASED","currency":"USD","lines":[{"sku":"TEA","name":"Teapot","quantity":2,"unit_price":1400,"discount":0,"weight_grams":500}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":3300,"requires_shipping":true,"customer":null,"shipping_address":null,"metadata":{}}'),
('01960f7a-7460-73fb-8449-1d5bb2d2fd5e', NULL, '1', '1', 'false', 'false', 'order', 'placed', E'\\x837213e3d283ca804e2b1fc113cc6e6cef76848b0dae347ffb3703e00c1d9f63', E'\\x0109d78c68a13f5500c99384193528c025421cb8ef337ecd568e9dc3952b120e1ecc5f1c20f64701d42ffd93ffb43d7e', '2025-03-14 09:00:00+00', NULL, 'false', '{"state":"placed","version":1,"seq":2,"updated_at":"2025-04-07T09:00:05.600Z","recorded_at":"2025-04-07T09:00:05.600Z","hooks_queued":0,"shop_id":"shopify:5500000000001","shipments":[{"number":1,"state":"placed"}],"workflow":{"name":"order","version":1},"created_at":"2025-03-14T09:00:00.000Z"}', '{"reference":"#1","currency":"EUR","lines":[{"sku":"MUG","name":"Mug","quantity":2,"unit_price":1250,"discount":0}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":3000,"requires_shipping":true,"customer":{"name":"Kari Sørensen","email":"kari@example.com"},"shipping_address":{"name":"Kari Sørensen","line1":"Storgata 1","city":"Oslo","postal_code":"0183","country":"NO"},"metadata":{}}'),
('01960f7a-7b77-761c-9113-9626b4581dcc', NULL, '12', '1', 'false', 'false', 'order', 'paid', E'\\x3a60332c4bee215e6c9f603f16a0cc41013644fe8408f6387a71d4998fed77fe', E'\\x4255a016ba691f1ca60c5aa3dc9e4a4432a7c83f4e3d09bc55b4f5315610f17ea01a4d2f1f2543fffaca946f422719e7', '2025-04-07 08:59:00+00', NULL, 'true', ' {"state":"paid","version":6,"seq":14,"updated_at":"2025-04-07T09:00:07.607Z","recorded_at":"2025-04-07T09:00:07.643Z","hooks_queued":7,"shop_id":"shopify:820982911946151001","previous_state":"placed","entered_at":"2025-04-07T08:59:00.000Z","shipments":[{"number":1,"state":"shipped","previous_state":"packaged","entered_at":"2025-04-07T09:00:07.607Z","listed":true,"lines":[{"line":0,"quantity":2}],"assembled":true,"labelled":true,"shipped_at":"2025-04-07T09:00:07.607Z","unvoided":["7B77761C91139626B4581DCC-1"],"labels":[{"reference":"7B77761C91139626B4581DCC-1","carrier":"built_in","tracking_number":"WB22D5E57EX9W0ZZ","tracking_numbers":["WB22D5E57EX9W0ZZ"]}],"parcels":[{"weight_grams":800}]},{"number":2,"state":"paid","entered_at":"2025-04-07T09:00:07.527Z","lines":[{"line":0,"quantity":1}],"listed":true}],"payment":{"amount":3000,"currency":"EUR"},"payments":[{"amount":3000,"currency":"EUR","occurred_at":"2025-04-07T08:59:00.000Z","with":"transition"}],"workflow":{"name":"order","version":1},"created_at":"2025-04-07T08:59:00.000Z"}', '{"reference":"#1001","currency":"EUR","lines":[{"sku":"MUG","name":"Goods MUG","quantity":3,"unit_price":1000,"discount":0,"weight_grams":400,"tax":0}],"shipping":0,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":3000,"requires_shipping":true,"shipping_method":"Parcel","customer":{"name":"Kari Sørensen","email":"1001@example.com"},"shipping_address":{"name":"Kari Sørensen","line1":"Storgata 1","city":"Oslo","postal_code":"0183","country":"NO"},"metadata":{"shipping_method":"Parcel","tags":["gift"]}}'),
('01960f7a-7c6d-70d1-8cb3-0957a7a4c28b', NULL, '11', '1', 'true', 'false', 'order', 'received', E'\\xee121cb720ac6cc9cac722e01febe83d9aff5094b3b5ab73f3fae2645b99bdf7', E'\\xcd1c15db28c067afd1916006bc40b2e2522c8aeaaa77484ba3c3add796c35bf9eb2ece06af09eb963331a67cdcf32ab0', '2025-04-07 09:00:07.661+00', NULL, 'false', ' {"state":"received","version":6,"seq":11,"updated_at":"2025-04-07T09:00:07.817Z","recorded_at":"2025-04-07T09:00:07.825Z","hooks_queued":5,"previous_state":"shipped","entered_at":"2025-04-07T09:00:07.817Z","finished":true,"booked":true,"shipments":[{"number":1,"state":"received","previous_state":"shipped","entered_at":"2025-04-07T09:00:07.817Z","listed":true,"assembled":true,"ship_with":{"carrier":"easypost","service":"USPS/Express"},"labelled":true,"shipped_at":"2025-04-07T09:00:07.794Z","finished":true,"unvoided":["7C6D70D18CB30957A7A4C28B-1"],"labels":[{"reference":"7C6D70D18CB30957A7A4C28B-1","carrier":"easypost","tracking_number":"9400000000000000000007","tracking_numbers":["9400000000000000000007"],"service":"USPS/Express","delivered_by":"usps","tracking_links":["https://track.example.com/9400000000000000000007"]}],"parcels":[{"weight_grams":1700}]}],"payment":{"reference":"PAY-1","amount":6300,"currency":"USD"},"payments":[{"reference":"PAY-1","amount":6300,"currency":"USD","occurred_at":"2025-04-07T09:00:07.674Z","with":"transition"}],"workflow":{"name":"order","version":1},"created_at":"2025-04-07T09:00:07.661Z"}', '{"reference":"EASYPOST","currency":"USD","lines":[{"sku":"POT","name":"Teapot","quantity":3,"unit_price":1400,"discount":0,"weight_grams":500},{"sku":"TEA","name":"Green tea","quantity":2,"unit_price":800,"discount":0,"weight_grams":100}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":6300,"requires_shipping":true,"customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"metadata":{}}'),
('01960f7a-83db-731e-a98d-c2476ab1eae5', NULL, '12', '1', 'false', 'false', 'order', 'paid', E'\\x02798c694ce411d19838828fdce23cb1385868095b61eef69d553fcb9ccf7023', E'\\xb13dccbc401819269cf06eaae4c400bac5a5a5ba7049a66f8330219066d6d82afbc019d1aa5721ddbe0e2d13ae0cf63c', '2025-04-07 09:00:09.564+00', NULL, 'true', '   {"state":"paid","version":6,"seq":12,"updated_at":"2025-04-07T09:00:09.744Z","recorded_at":"2025-04-07T09:00:09.916Z","hooks_queued":6,"previous_state":"placed","entered_at":"2025-04-07T09:00:09.630Z","shipments":[{"number":1,"state":"shipped","previous_state":"packaged","entered_at":"2025-04-07T09:00:09.744Z","listed":true,"lines":[{"line":0,"quantity":2},{"line":1,"quantity":2}],"assembled":true,"labelled":true,"shipped_at":"2025-04-07T09:00:09.744Z","unvoided":["83DB731EA98DC2476AB1EAE5-1"],"labels":[{"reference":"83DB731EA98DC2476AB1EAE5-1","carrier":"built_in","tracking_number":"WBWQF93TZWNYJFKA","tracking_numbers":["WBWQF93TZWNYJFKA"]}],"parcels":[{"weight_grams":1200}]},{"number":2,"state":"paid","entered_at":"2025-04-07T09:00:09.661Z","lines":[{"line":0,"quantity":1}],"listed":true}],"payment":{"reference":"PAY-1","amount":6300,"currency":"USD"},"payments":[{"reference":"PAY-1","amount":6300,"currency":"USD","occurred_at":"2025-04-07T09:00:09.630Z","with":"transition"}],"workflow":{"name":"order","version":1},"created_at":"2025-04-07T09:00:09.564Z"}', '{"reference":"SPLIT","currency":"USD","lines":[{"sku":"POT","name":"Teapot","quantity":3,"unit_price":1400,"discount":0,"weight_grams":500},{"sku":"TEA","name":"Green tea","quantity":2,"unit_price":800,"discount":0,"weight_grams":100}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":6300,"requires_shipping":true,"customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"metadata":{}}'),
('01960f7a-8549-75ce-86e5-93a48ec8faa7', NULL, '6', '1', 'false', 'false', 'order', 'paid', E'\\x72cc77d380b9c02bdc886c99a3900073d531d4959c09044cc70706743c0f67c6', E'\\xf02386863b853bb302b7a7f2b4fcdab059c2dec0ead001a9886a05e80327f9667a01a989779674a6d5d4293f2439603b', '2025-04-07 09:00:09.929+00', NULL, 'false', '   {"state":"paid","version":3,"seq":7,"updated_at":"2025-04-07T09:00:09.956Z","recorded_at":"2025-04-07T09:00:09.969Z","hooks_queued":3,"previous_state":"placed","entered_at":"2025-04-07T09:00:09.941Z","shipments":[{"number":1,"state":"assembled","previous_state":"paid","entered_at":"2025-04-07T09:00:09.956Z","listed":true,"lines":[{"line":0,"quantity":2},{"line":1,"quantity":2}],"assembled":true,"ship_with":{"carrier":"built_in"},"labelled":true,"unvoided":["854975CE86E593A48EC8FAA7-1"],"labels":[{"reference":"854975CE86E593A48EC8FAA7-1","carrier":"built_in","tracking_number":"WBX9J5E1JJSESFSB","tracking_numbers":["WBX9J5E1JJSESFSB"]}],"parcels":[{"weight_grams":1200}]},{"number":2,"state":"paid","entered_at":"2025-04-07T09:00:09.956Z","lines":[{"line":0,"quantity":1}],"listed":true}],"payment":{"reference":"PAY-1","amount":6300,"currency":"USD"},"payments":[{"reference":"PAY-1","amount":6300,"currency":"USD","occurred_at":"2025-04-07T09:00:09.941Z","with":"transition"}],"workflow":{"name":"order","version":1},"created_at":"2025-04-07T09:00:09.929Z"}', '{"reference":"SHORT-PICK","currency":"USD","lines":[{"sku":"POT","name":"Teapot","quantity":3,"unit_price":1400,"discount":0,"weight_grams":500},{"sku":"TEA","name":"Green tea","quantity":2,"unit_price":800,"discount":0,"weight_grams":100}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":6300,"requires_shipping":true,"customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"metadata":{}}'),
('01960f7a-8579-735c-85f1-868588101980', NULL, '11', '1', 'false', 'false', 'order', 'paid', E'\\xbede65d3a5d0f149ef51e62b6d379eabe98db79bc63d7f30227a97d07976169d', E'\\x743251bcfa10d95a8da24350f5a801b5be08577a04c5f6d999b6347dbc6773db18fa10eedc113e4a627200013d40b3b3', '2025-04-07 09:00:09.977+00', NULL, 'false', ' {"state":"paid","version":6,"seq":13,"updated_at":"2025-04-07T09:00:10.061Z","recorded_at":"2025-04-07T09:00:10.067Z","hooks_queued":5,"previous_state":"shipped","entered_at":"2025-04-07T09:00:10.061Z","shipments":[{"number":1,"state":"cancelled","previous_state":"shipped","entered_at":"2025-04-07T09:00:10.061Z","listed":true,"assembled":true,"labelled":true,"shipped_at":"2025-04-07T09:00:10.034Z","finished":true,"lines":[{"line":0,"quantity":3},{"line":1,"quantity":2}],"unvoided":["8579735C85F1868588101980-1"],"labels":[{"reference":"8579735C85F1868588101980-1","carrier":"built_in","tracking_number":"WBS6S2WEKXHYAEY9","tracking_numbers":["WBS6S2WEKXHYAEY9"]}],"parcels":[{"weight_grams":1700}]},{"number":2,"state":"paid","entered_at":"2025-04-07T09:00:10.061Z","lines":[{"line":0,"quantity":3},{"line":1,"quantity":2}],"listed":true}],"payment":{"reference":"PAY-1","amount":6300,"currency":"USD"},"payments":[{"reference":"PAY-1","amount":6300,"currency":"USD","occurred_at":"2025-04-07T09:00:09.987Z","with":"transition"}],"workflow":{"name":"order","version":1},"created_at":"2025-04-07T09:00:09.977Z"}', '{"reference":"RESHIPPED","currency":"USD","lines":[{"sku":"POT","name":"Teapot","quantity":3,"unit_price":1400,"discount":0,"weight_grams":500},{"sku":"TEA","name":"Green tea","quantity":2,"unit_price":800,"discount":0,"weight_grams":100}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":6300,"requires_shipping":true,"customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"metadata":{}}'),
('01960f7a-85d9-7156-8a31-149f08911975', NULL, '7', '1', 'false', 'false', 'order', 'paid', E'\\x39d85010647f844e4de706188d3baca7fbe9a4f476f1df6a3f47a37503b3fad0', E'\\xa39236c7fbb1636943de5e68d03b3db46771a03e7254e926aeec3db5cbaea2383d88205087faeda59693cb09c4058c4f', '2025-04-07 09:00:10.073+00', '-1', 'false', ' {"state":"paid","version":4,"seq":8,"updated_at":"2025-04-07T09:00:10.109Z","recorded_at":"2025-04-07T09:00:10.109Z","hooks_queued":3,"previous_state":"placed","entered_at":"2025-04-07T09:00:10.082Z","shipments":[{"number":1,"state":"paid","previous_state":"placed","entered_at":"2025-04-07T09:00:10.082Z","listed":true,"lines":[{"line":0,"quantity":3}]},{"number":2,"state":"cancelled","entered_at":"2025-04-07T09:00:10.109Z","lines":[{"line":1,"quantity":2}],"listed":true,"previous_state":"paid","finished":true}],"payment":{"reference":"PAY-1","amount":6300,"currency":"USD"},"payments":[{"reference":"PAY-1","amount":6300,"currency":"USD","occurred_at":"2025-04-07T09:00:10.082Z","with":"transition"}],"workflow":{"name":"order","version":1},"created_at":"2025-04-07T09:00:10.073Z"}', '{"reference":"SHIPMENT-CANCELLED","currency":"USD","lines":[{"sku":"POT","name":"Teapot","quantity":3,"unit_price":1400,"discount":0,"weight_grams":500},{"sku":"TEA","name":"Green tea","quantity":0,"unit_price":800,"discount":0,"weight_grams":100}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":4700,"requires_shipping":true,"customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"metadata":{},"shares":[[0,0],[0,0]]}'),
('01960f7a-860a-70cb-a83d-b6db6967495f', NULL, '5', '1', 'false', 'false', 'order', 'assembled', E'\\xca28a2dfa7ea2460ce401331f17994ed862a6826e49fa091e35a56a1709bf071', E'\\x05c54b48bea14f3cc6686b80b8df43bf108383c8554fb46a1018998936c61481720529882e201fc66d46154006397f5e', '2025-04-07 09:00:10.122+00', NULL, 'false', ' {"state":"assembled","version":3,"seq":5,"updated_at":"2025-04-07T09:00:10.144Z","recorded_at":"2025-04-07T09:00:10.149Z","hooks_queued":2,"previous_state":"paid","entered_at":"2025-04-07T09:00:10.144Z","shipments":[{"number":1,"state":"assembled","previous_state":"paid","entered_at":"2025-04-07T09:00:10.144Z","listed":true,"assembled":true,"labelled":true,"unvoided":["860A70CBA83DB6DB6967495F-1"],"labels":[{"reference":"860A70CBA83DB6DB6967495F-1","carrier":"built_in","tracking_number":"WBJCPZT2AQKCRDCS","tracking_numbers":["WBJCPZT2AQKCRDCS"]}],"parcels":[{"weight_grams":1500}]}],"payment":{"reference":"PAY-1","amount":7170,"currency":"USD"},"payments":[{"reference":"PAY-1","amount":7170,"currency":"USD","occurred_at":"2025-04-07T09:00:10.131Z","with":"transition"}],"workflow":{"name":"order","version":1},"created_at":"2025-04-07T09:00:10.122Z"}', '{"reference":"MIXED","currency":"USD","lines":[{"sku":"POT","name":"Teapot","quantity":3,"unit_price":1400,"discount":0,"weight_grams":500,"options":{"Engraving":"For Ada"},"tax":420,"hs_code":"691200","origin_country":"JP"},{"name":"Voucher","quantity":1,"unit_price":2000,"discount":0,"requires_shipping":false}],"shipping":500,"tax":470,"tax_included":false,"discount":0,"adjustment":0,"total":7170,"requires_shipping":true,"shipping_method":"Bike","shipping_tax":50,"customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"metadata":{},"note":"Ring twice"}'),
('01960f7a-862c-73d1-831d-c93773c76ea5', NULL, '18', '1', 'true', 'false', 'order', 'received', E'\\x79e2c4f9ff569556d8620aee0bd1ab0ba2aa49cc23ca7dec03d87e90e1ba7153', E'\\xf4336782fce47c31eba92ec737cc014c4eb30ce0f89e96c1cd90651c8302789d2047bf127bb78dbca388dba0371ee57b', '2025-04-07 09:00:10.156+00', NULL, 'false', '{"state":"received","version":12,"seq":19,"updated_at":"2025-04-07T09:00:10.301Z","recorded_at":"2025-04-07T09:00:10.308Z","hooks_queued":6,"previous_state":"shipped","entered_at":"2025-04-07T09:00:10.228Z","finished":true,"booked":true,"returns":[{"number":1,"state":"received","lines":[{"line":0,"quantity":1}],"reason":"Unwanted"},{"number":2,"state":"cancelled","lines":[{"line":1,"quantity":1}],"reason":"Unwanted"},{"number":3,"state":"requested","lines":[{"line":0,"quantity":1}],"reason":"Unwanted"}],"refunds":[{"amount":1400,"currency":"USD","reference":"REFUND-1","occurred_at":"2025-04-07T09:00:10.301Z","with":"edit"}],"shipments":[{"number":1,"state":"received","previous_state":"shipped","entered_at":"2025-04-07T09:00:10.228Z","listed":true,"assembled":true,"labelled":true,"shipped_at":"2025-04-07T09:00:10.208Z","finished":true,"lines":[{"line":0,"quantity":3},{"line":1,"quantity":2}],"unvoided":["862C73D1831DC93773C76EA5-1"],"labels":[{"reference":"862C73D1831DC93773C76EA5-1","carrier":"built_in","tracking_number":"WBPSJPYMZYJPRY0D","tracking_numbers":["WBPSJPYMZYJPRY0D"]}],"parcels":[{"weight_grams":1700}]}],"payment":{"reference":"PAY-1","amount":6300,"currency":"USD"},"payments":[{"reference":"PAY-1","amount":6300,"currency":"USD","occurred_at":"2025-04-07T09:00:10.165Z","with":"transition"}],"workflow":{"name":"order","version":1},"created_at":"2025-04-07T09:00:10.156Z"}', '{"reference":"RETURNED","currency":"USD","lines":[{"sku":"POT","name":"Teapot","quantity":2,"unit_price":1400,"discount":0,"weight_grams":500},{"sku":"TEA","name":"Green tea","quantity":2,"unit_price":800,"discount":0,"weight_grams":100}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":4900,"requires_shipping":true,"customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"metadata":{},"shares":[[0,0],[0,0]]}'),
('01960f7a-86ca-75ef-904f-7a53264ba832', NULL, '19', '1', 'true', 'false', 'order', 'received', E'\\xe9f915e52b26f99712a692bfa8b0acd4b3b3bd0258895f19d45febe2fcbcaf52', E'\\xf67ce038a767262688d1c5dfb65ca148a72f0190e54ba71960d7a7de6827d90ef96abbc87ed17dd5ea53a8e367952606', '2025-04-07 09:00:10.314+00', NULL, 'false', ' {"state":"received","version":9,"seq":27,"updated_at":"2025-04-07T09:00:10.428Z","recorded_at":"2025-04-07T09:00:10.428Z","hooks_queued":10,"previous_state":"shipped","entered_at":"2025-04-07T09:00:10.404Z","finished":true,"booked":true,"returns":[{"number":1,"state":"requested","lines":[{"line":0,"quantity":1}],"reason":null}],"erased":true,"shipments":[{"number":1,"state":"received","previous_state":"shipped","entered_at":"2025-04-07T09:00:10.404Z","listed":true,"lines":[{"line":0,"quantity":2},{"line":1,"quantity":2}],"assembled":true,"labelled":true,"shipped_at":"2025-04-07T09:00:10.389Z","finished":true,"unvoided":["86CA75EF904F7A53264BA832-1"],"labels":[{"reference":"86CA75EF904F7A53264BA832-1","carrier":"built_in","tracking_number":"WBNPCJ15WJJBW5BX","tracking_numbers":["WBNPCJ15WJJBW5BX"]}],"parcels":[{"weight_grams":1200}]},{"number":2,"state":"received","entered_at":"2025-04-07T09:00:10.404Z","lines":[{"line":0,"quantity":1}],"listed":true,"previous_state":"shipped","assembled":true,"labelled":true,"shipped_at":"2025-04-07T09:00:10.389Z","finished":true,"unvoided":["86CA75EF904F7A53264BA832-1S2"],"labels":[{"reference":"86CA75EF904F7A53264BA832-1S2","carrier":"built_in","tracking_number":"WBD9K5G4GHD2RMQE","tracking_numbers":["WBD9K5G4GHD2RMQE"]}],"parcels":[{"weight_grams":500}]}],"payment":{"reference":"PAY-1","amount":6300,"currency":"USD"},"payments":[{"reference":"PAY-1","amount":6300,"currency":"USD","occurred_at":"2025-04-07T09:00:10.321Z","with":"transition"}],"workflow":{"name":"order","version":1},"created_at":"2025-04-07T09:00:10.314Z"}', '{"reference":"ERASED-SPLIT","currency":"USD","lines":[{"sku":"POT","name":"Teapot","quantity":3,"unit_price":1400,"discount":0,"weight_grams":500},{"sku":"TEA","name":"Green tea","quantity":2,"unit_price":800,"discount":0,"weight_grams":100}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":6300,"requires_shipping":true,"customer":null,"shipping_address":null,"metadata":{}}'),
('01960f7a-8748-749e-b978-d15395563b29', NULL, '7', '1', 'false', 'false', 'order', 'paid', E'\\x0a490766b319677e343027fb076418ec0ddfa69e794c23595b1fb8e94efaa951', E'\\xfb8e6f03586cc19281a80ea92bcccc5ead6ade0219a3b5dcbb86e4bc9bb78fc31ffc4e6e80dbbc1b4af726d88eea1720', '2025-04-07 09:00:10.441+00', NULL, 'false', '{"state":"paid","version":5,"seq":7,"updated_at":"2025-04-07T09:00:10.475Z","recorded_at":"2025-04-07T09:00:10.480Z","hooks_queued":2,"refunds":[{"amount":200,"currency":"USD","reference":"REFUND-2","occurred_at":"2025-04-07T09:00:10.463Z"}],"previous_state":"placed","entered_at":"2025-04-07T09:00:10.475Z","shipments":[{"number":1,"state":"paid","previous_state":"placed","entered_at":"2025-04-07T09:00:10.475Z","listed":true}],"payments":[{"amount":2000,"currency":"USD","reference":"FIRST","occurred_at":"2025-04-07T09:00:10.448Z"},{"amount":4500,"currency":"USD","reference":"SECOND","occurred_at":"2025-04-07T09:00:10.455Z"}],"workflow":{"name":"order","version":1},"created_at":"2025-04-07T09:00:10.441Z"}', '{"reference":"INSTALMENTS","currency":"USD","lines":[{"sku":"POT","name":"Teapot","quantity":3,"unit_price":1400,"discount":0,"weight_grams":500},{"sku":"TEA","name":"Green tea","quantity":2,"unit_price":800,"discount":0,"weight_grams":100}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":6300,"requires_shipping":true,"customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"metadata":{}}'),
('01960f7a-8777-70da-8c1a-fc2131300fa5', NULL, '12', '1', 'true', 'false', 'order', 'received', E'\\x3642ba810b4972a5009485201570765215bbdb57d0023ef3259202f3ef42806b', E'\\x87a2dc98226119592cd4a424e3f200483f47f9fbc0154ea4cae41489cac95d71d5932d44ff74051d034bdbae08c3f8cf', '2025-04-07 09:00:10.487+00', '1', 'false', '  {"state":"received","version":7,"seq":12,"updated_at":"2025-04-07T09:00:10.568Z","recorded_at":"2025-04-07T09:00:10.568Z","hooks_queued":5,"previous_state":"shipped","entered_at":"2025-04-07T09:00:10.553Z","finished":true,"booked":true,"shipments":[{"number":1,"state":"received","previous_state":"shipped","entered_at":"2025-04-07T09:00:10.553Z","listed":true,"assembled":true,"labelled":true,"shipped_at":"2025-04-07T09:00:10.533Z","finished":true,"unvoided":["877770DA8C1AFC2131300FA5-1"],"labels":[{"reference":"877770DA8C1AFC2131300FA5-1","carrier":"built_in","tracking_number":"WBF919XZNX75ZJNR","tracking_numbers":["WBF919XZNX75ZJNR"]}],"parcels":[{"weight_grams":1700}]}],"payments":[{"amount":3000,"currency":"USD","reference":"TRANSFER","occurred_at":"2025-04-07T09:00:10.568Z"}],"workflow":{"name":"order","version":1},"created_at":"2025-04-07T09:00:10.487Z"}', '{"reference":"INVOICE","currency":"USD","lines":[{"sku":"POT","name":"Teapot","quantity":3,"unit_price":1400,"discount":0,"weight_grams":500},{"sku":"TEA","name":"Green tea","quantity":2,"unit_price":800,"discount":0,"weight_grams":100}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":6300,"requires_shipping":true,"payment_terms":"invoice","customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"metadata":{}}'),
('01960f7a-87ce-7799-848c-b2137709cabb', NULL, '7', '1', 'false', 'false', 'order', 'packaged', E'\\x4f757271ce50a52333e5b4d192ef981bf44d0e7d18ef77e6b970d762f0ffb2ad', E'\\x0f2d26178880d44c99aac2cb2b783366deb9703e30bf349f1afa8d29743d9da10bd4e2997eefaf663ea0c884d0509bac', '2025-04-07 09:00:10.574+00', '1', 'false', '{"state":"packaged","version":4,"seq":7,"updated_at":"2025-04-07T09:00:10.610Z","recorded_at":"2025-04-07T09:00:10.614Z","hooks_queued":3,"previous_state":"assembled","entered_at":"2025-04-07T09:00:10.610Z","shipments":[{"number":1,"state":"packaged","previous_state":"assembled","entered_at":"2025-04-07T09:00:10.610Z","listed":true,"assembled":true,"labelled":true,"collect":6300,"unvoided":["87CE7799848CB2137709CABB-1"],"labels":[{"reference":"87CE7799848CB2137709CABB-1","carrier":"built_in","tracking_number":"WBA4S6WPDDJF1NQ4","tracking_numbers":["WBA4S6WPDDJF1NQ4"]}],"parcels":[{"weight_grams":1700}]}],"workflow":{"name":"order","version":1},"created_at":"2025-04-07T09:00:10.574Z"}', '{"reference":"ON_DELIVERY","currency":"USD","lines":[{"sku":"POT","name":"Teapot","quantity":3,"unit_price":1400,"discount":0,"weight_grams":500},{"sku":"TEA","name":"Green tea","quantity":2,"unit_price":800,"discount":0,"weight_grams":100}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":6300,"requires_shipping":true,"payment_terms":"on_delivery","customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"metadata":{}}'),
('01960f7a-8837-704e-b1d0-d1ff94220e2f', NULL, '2', '1', 'false', 'false', 'workshop', 'inspected', E'\\x3b650c42cf69c44aa5d3402a752be10790dfc97331b6a7d16bbd73726cee21a5', E'\\x51c48e980140de469338c986baea1f28e0ac7bff166c82208d73ec560c2b49fc85bcce8ce577394ad4f8f529976acac0', '2025-04-07 09:00:10.68+00', '1', 'false', '   {"state":"inspected","version":2,"seq":2,"updated_at":"2025-04-07T09:00:10.689Z","recorded_at":"2025-04-07T09:00:10.689Z","hooks_queued":0,"previous_state":"made","entered_at":"2025-04-07T09:00:10.689Z","memory":[{"name":"inspection","data":{"grade":"b"},"actor":"key:warehouse","at":"2025-04-07T09:00:10.689Z","times":1}],"shipments":[{"number":1,"state":"inspected","previous_state":"made","entered_at":"2025-04-07T09:00:10.689Z"}],"workflow":{"name":"workshop","version":1},"created_at":"2025-04-07T09:00:10.680Z"}', '{"reference":"INSPECTED","currency":"USD","lines":[{"sku":"TEA","name":"Teapot","quantity":2,"unit_price":1400,"discount":0,"weight_grams":500}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":3300,"requires_shipping":true,"customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"metadata":{}}'),
('01960f7a-87fd-7549-95f8-85f28addf17e', NULL, '3', '1', 'false', 'false', 'order', 'paid', E'\\x20234946f4cbde91ccaca53901a90a42393608df505567f3df9010e4e1a0189b', E'\\x40e25aee6496bc8e35dd39da3e5cbb78de63678aab4039848ef7dfc62a7c7c39d53981e9d905ac63548d0a4f2b29a2b6', '2025-04-07 09:00:10.621+00', '1', 'false', '  {"state":"paid","version":2,"seq":3,"updated_at":"2025-04-07T09:00:10.628Z","recorded_at":"2025-04-07T09:00:10.633Z","hooks_queued":1,"previous_state":"placed","entered_at":"2025-04-07T09:00:10.628Z","shipments":[{"number":1,"state":"paid","previous_state":"placed","entered_at":"2025-04-07T09:00:10.628Z","listed":true}],"workflow":{"name":"order","version":1},"created_at":"2025-04-07T09:00:10.621Z"}', '{"reference":"AUTHORIZED","currency":"USD","lines":[{"sku":"POT","name":"Teapot","quantity":3,"unit_price":1400,"discount":0,"weight_grams":500},{"sku":"TEA","name":"Green tea","quantity":2,"unit_price":800,"discount":0,"weight_grams":100}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":6300,"requires_shipping":true,"payment_terms":"authorized","customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"metadata":{}}'),
('01960f7a-8815-72af-9c30-d8e5c4a2a748', NULL, '5', '1', 'false', 'false', 'order', 'paid', E'\\xa08d1a7add786f8163670bf4c3d3c78db0915c88474462f8b53e5122557c7b03', E'\\x314561bb3e66228755698a74f899ac7e01654e6fbb2b76ff2b5fd7e733682b2c2013f6f32c0920094d04102bdbfe8997', '2025-04-07 09:00:10.645+00', NULL, 'false', '   {"state":"paid","version":3,"seq":6,"updated_at":"2025-04-07T09:00:10.667Z","recorded_at":"2025-04-07T09:00:10.673Z","hooks_queued":2,"previous_state":"placed","entered_at":"2025-04-07T09:00:10.655Z","raised":700,"shipments":[{"number":1,"state":"paid","previous_state":"placed","entered_at":"2025-04-07T09:00:10.655Z","listed":true,"lines":[{"line":0,"quantity":2},{"line":1,"quantity":2},{"line":2,"quantity":4}]}],"payment":{"reference":"PAY-1","amount":6300,"currency":"USD"},"payments":[{"reference":"PAY-1","amount":6300,"currency":"USD","occurred_at":"2025-04-07T09:00:10.655Z","with":"transition"},{"amount":700,"currency":"USD","reference":"THE-REST","occurred_at":"2025-04-07T09:00:10.667Z","with":"edit"}],"workflow":{"name":"order","version":1},"created_at":"2025-04-07T09:00:10.645Z"}', '{"reference":"EDITED","currency":"USD","lines":[{"sku":"POT","name":"Teapot","quantity":2,"unit_price":1400,"discount":0,"weight_grams":500},{"sku":"TEA","name":"Green tea","quantity":2,"unit_price":800,"discount":0,"weight_grams":100},{"sku":"CUP","name":"Cup","quantity":4,"unit_price":500,"discount":0}],"shipping":700,"tax":0,"tax_included":false,"discount":0,"adjustment":-100,"total":7000,"requires_shipping":true,"customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"metadata":{},"shares":[[0,0],[0,0],[0,0]]}'),
('01960f7a-8849-7403-9673-5461b6b76eb5', NULL, '4', '1', 'true', 'false', 'workshop', 'approved', E'\\x424f157a1dfa1c05bf3962e33909023bae258a56e836bd04c030d4093ff035c3', E'\\xe006c06e4d7a6c69bc718781180275c6fa2c4d01ed826a719510fe8bb11bb996c3117da7fec134ce4b3a7b6656cb9d6a', '2025-04-07 09:00:10.697+00', '1', 'false', '   {"state":"approved","version":3,"seq":4,"updated_at":"2025-04-07T09:00:10.714Z","recorded_at":"2025-04-07T09:00:10.719Z","hooks_queued":1,"previous_state":"inspected","entered_at":"2025-04-07T09:00:10.714Z","memory":[{"name":"inspection","data":{"grade":"b"},"actor":"key:warehouse","at":"2025-04-07T09:00:10.706Z","times":1}],"finished":true,"shipments":[{"number":1,"state":"approved","previous_state":"inspected","entered_at":"2025-04-07T09:00:10.714Z","finished":true}],"workflow":{"name":"workshop","version":1},"created_at":"2025-04-07T09:00:10.697Z"}', '{"reference":"APPROVED","currency":"USD","lines":[{"sku":"TEA","name":"Teapot","quantity":2,"unit_price":1400,"discount":0,"weight_grams":500}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":3300,"requires_shipping":true,"customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"metadata":{}}'),
('01960f7a-8edf-72a9-a3cc-77ba83675ebe', NULL, '3', '1', 'false', 'true', 'order', 'paid', E'\\xc65888c66a2c3cf791b32fd47fb7aa33ff278c2e4726c31e8842b2a68d2ac39a', E'\\x3437cfffe6a32d45d8f7f3d27469b3c537c4903ebda07c85d802b4cf0cdde7e0914da520c2fdbb96e1487de825bcb55e', '2025-04-07 09:00:12.383+00', NULL, 'false', '{"state":"paid","version":2,"seq":3,"updated_at":"2025-04-07T09:00:12.431Z","recorded_at":"2025-04-07T09:00:12.453Z","hooks_queued":1,"previous_state":"placed","entered_at":"2025-04-07T09:00:12.431Z","dead_hooks":["01960f7a-8edf-72a9-a3cc-77ba83675ebe-1"],"shipments":[{"number":1,"state":"paid","previous_state":"placed","entered_at":"2025-04-07T09:00:12.431Z","listed":true}],"payment":{"reference":"PAY-1","amount":3300,"currency":"USD"},"payments":[{"reference":"PAY-1","amount":3300,"currency":"USD","occurred_at":"2025-04-07T09:00:12.431Z","with":"transition"}],"workflow":{"name":"order","version":1},"created_at":"2025-04-07T09:00:12.383Z"}', '{"reference":"DEAD-HOOK","currency":"USD","lines":[{"sku":"TEA","name":"Teapot","quantity":2,"unit_price":1400,"discount":0,"weight_grams":500}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":3300,"requires_shipping":true,"customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"metadata":{}}'),
('01960f7a-9fa2-72a9-9070-c76a572c2abf', NULL, '2', '1', 'false', 'false', 'order', 'paid', E'\\x777026343ceec68af8783a1e3a4c1841c9c89c3bc66186f93be2848a1a557e21', E'\\xf211f1adbc890501cf60d6cee1467cfd8fafb888da1e38871f0a75665881878db1f9881f8ccf29c3bd0f79ebaf37950c', '2025-04-07 09:00:16.681+00', NULL, 'false', '{"state":"paid","version":2,"seq":2,"updated_at":"2025-04-07T09:00:16.712Z","recorded_at":"2025-04-07T09:00:16.712Z","hooks_queued":1,"previous_state":"placed","entered_at":"2025-04-07T09:00:16.712Z","shipments":[{"number":1,"state":"paid","previous_state":"placed","entered_at":"2025-04-07T09:00:16.712Z","listed":true}],"payment":{"reference":"PAY-1","amount":3300,"currency":"USD"},"payments":[{"reference":"PAY-1","amount":3300,"currency":"USD","occurred_at":"2025-04-07T09:00:16.712Z","with":"transition"}],"workflow":{"name":"order","version":1},"created_at":"2025-04-07T09:00:16.681Z"}', '{"reference":"PENDING-HOOK","currency":"USD","lines":[{"sku":"TEA","name":"Teapot","quantity":2,"unit_price":1400,"discount":0,"weight_grams":500}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":3300,"requires_shipping":true,"customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"metadata":{}}'),
('01960f7a-9fda-7628-8a2e-e9212cee486a', '2025-04-21 09:00:16.73+00', '1', '1', 'false', 'false', 'preorder', 'reserved', E'\\x556c93a0e53269af637f7b2db58f540231f18741361c243de1185c4ab331aa68', E'\\x68251448857400a17e732b7a379ca0aa04456ca061eca5e7e61361f16894cf133d640bd7b8e2f2ceba0b9e05aae28bb7', '2025-04-07 09:00:16.73+00', NULL, 'false', '{"state":"reserved","version":1,"seq":1,"updated_at":"2025-04-07T09:00:16.730Z","recorded_at":"2025-04-07T09:00:16.730Z","hooks_queued":0,"shipments":[{"number":1,"state":"reserved","deadline":{"at":"2025-04-21T09:00:16.730Z","event":"expire"}}],"workflow":{"name":"preorder","version":1},"created_at":"2025-04-07T09:00:16.730Z"}', '{"reference":"DEADLINE-SOON","currency":"USD","lines":[{"sku":"TEA","name":"Teapot","quantity":2,"unit_price":1400,"discount":0,"weight_grams":500}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":3300,"requires_shipping":true,"customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"metadata":{}}'),
('01960f7a-9fe1-721f-8c25-1ca944bbfd88', '2121-02-03 09:00:16.746+00', '2', '1', 'false', 'false', 'preorder', 'confirmed', E'\\xf54704ba88749e02d2375d9afa8b0001ee32b09534efb9b4beb5e9f29584b1a5', E'\\xc4177a94cf0eea2cd9a5ccf3b76238f0acbdd51c55d3951031feb4818e6f6cf90d26d90dbe42ff82c29b193b554e5d0e', '2025-04-07 09:00:16.737+00', '1', 'false', ' {"state":"confirmed","version":2,"seq":2,"updated_at":"2025-04-07T09:00:16.746Z","recorded_at":"2025-04-07T09:00:16.746Z","hooks_queued":0,"previous_state":"reserved","entered_at":"2025-04-07T09:00:16.746Z","shipments":[{"number":1,"state":"confirmed","deadline":{"at":"2121-02-03T09:00:16.746Z","event":"expire"},"previous_state":"reserved","entered_at":"2025-04-07T09:00:16.746Z"}],"workflow":{"name":"preorder","version":1},"created_at":"2025-04-07T09:00:16.737Z"}', '{"reference":"DEADLINE-FAR","currency":"USD","lines":[{"sku":"TEA","name":"Teapot","quantity":2,"unit_price":1400,"discount":0,"weight_grams":500}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":3300,"requires_shipping":true,"customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"metadata":{}}'),
('01960f7a-aeb2-7447-93bc-fbfa947eb230', NULL, '1', '1', 'true', 'false', 'order', 'received', E'\\xb4da337cb450c09b87b54d72ceafa4b48492cc4ce17b4b163fa097c433406db3', E'\\xc9766ccd87ae54bb826f03ffdfb1c38e860ed9ec3c45c260ab95356390faef8521ff22d39ff7623ad068bfd7a2a340ee', '2025-04-07 09:00:20.531+00', NULL, 'false', '{"state":"received","version":6,"seq":6,"updated_at":"2025-04-07T09:00:20.531Z","recorded_at":"2025-04-07T09:00:20.531Z","hooks_queued":0,"finished":true,"previous_state":"shipped","entered_at":"2025-04-07T09:00:20.531Z","shipments":[{"number":1,"state":"received","finished":true,"previous_state":"shipped","entered_at":"2025-04-07T09:00:20.531Z","assembled":true,"shipped_at":"2025-04-07T09:00:20.531Z","parcels":[]}],"payment":{"amount":2500,"currency":"EUR"},"payments":[{"amount":2500,"currency":"EUR","occurred_at":"2025-04-07T09:00:20.531Z","with":"transition"}],"workflow":{"name":"order","version":1},"created_at":"2025-04-07T09:00:20.531Z"}', '{"reference":"IMPORTED","currency":"EUR","lines":[{"name":"Mug","quantity":2,"unit_price":1250,"discount":0}],"shipping":0,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":2500,"requires_shipping":true,"customer":null,"shipping_address":null,"metadata":{}}');

INSERT INTO waybill.order_names (name, kind, order_id) OVERRIDING SYSTEM VALUE VALUES
('ADOPTED', 'reference', '01960f7a-64e7-72f1-8395-7644bfbe53ad'),
('PLACED', 'reference', '01960f7a-70c7-716c-8af4-1cbffc7e6e32'),
('PAID', 'reference', '01960f7a-70da-77dc-a612-b084c71aae87'),
('ASSEMBLED', 'reference', '01960f7a-70fb-777c-9544-392d1f9afcfe'),
('PACKAGED', 'reference', '01960f7a-712a-758a-b5e0-1a7b517e6a65'),
('SHIPPED', 'reference', '01960f7a-7162-77fd-bbdf-a774f09d2df6'),
('RECEIVED', 'reference', '01960f7a-723e-71a8-b2bd-eab5cfd4011b'),
('EXCEPTION', 'reference', '01960f7a-7280-71bf-9666-d0a727022b3c'),
('CANCELLED', 'reference', '01960f7a-72b8-72da-9fb4-5fb6999b2c34'),
('AWKWARD', 'reference', '01960f7a-72db-71ce-af1d-e8b09322c3cf'),
('ERASED', 'reference', '01960f7a-736c-73ed-8aa0-2562bb1c48e4'),
('#1', 'reference', '01960f7a-7460-73fb-8449-1d5bb2d2fd5e'),
('shopify:5500000000001', 'shop_id', '01960f7a-7460-73fb-8449-1d5bb2d2fd5e'),
('#1001', 'reference', '01960f7a-7b77-761c-9113-9626b4581dcc'),
('shopify:820982911946151001', 'shop_id', '01960f7a-7b77-761c-9113-9626b4581dcc'),
('EASYPOST', 'reference', '01960f7a-7c6d-70d1-8cb3-0957a7a4c28b'),
('SPLIT', 'reference', '01960f7a-83db-731e-a98d-c2476ab1eae5'),
('SHORT-PICK', 'reference', '01960f7a-8549-75ce-86e5-93a48ec8faa7'),
('RESHIPPED', 'reference', '01960f7a-8579-735c-85f1-868588101980'),
('SHIPMENT-CANCELLED', 'reference', '01960f7a-85d9-7156-8a31-149f08911975'),
('MIXED', 'reference', '01960f7a-860a-70cb-a83d-b6db6967495f'),
('RETURNED', 'reference', '01960f7a-862c-73d1-831d-c93773c76ea5'),
('ERASED-SPLIT', 'reference', '01960f7a-86ca-75ef-904f-7a53264ba832'),
('INSTALMENTS', 'reference', '01960f7a-8748-749e-b978-d15395563b29'),
('INVOICE', 'reference', '01960f7a-8777-70da-8c1a-fc2131300fa5'),
('ON_DELIVERY', 'reference', '01960f7a-87ce-7799-848c-b2137709cabb'),
('AUTHORIZED', 'reference', '01960f7a-87fd-7549-95f8-85f28addf17e'),
('EDITED', 'reference', '01960f7a-8815-72af-9c30-d8e5c4a2a748'),
('INSPECTED', 'reference', '01960f7a-8837-704e-b1d0-d1ff94220e2f'),
('APPROVED', 'reference', '01960f7a-8849-7403-9673-5461b6b76eb5'),
('DEAD-HOOK', 'reference', '01960f7a-8edf-72a9-a3cc-77ba83675ebe'),
('PENDING-HOOK', 'reference', '01960f7a-9fa2-72a9-9070-c76a572c2abf'),
('DEADLINE-SOON', 'reference', '01960f7a-9fda-7628-8a2e-e9212cee486a'),
('DEADLINE-FAR', 'reference', '01960f7a-9fe1-721f-8c25-1ca944bbfd88'),
('IMPORTED', 'reference', '01960f7a-aeb2-7447-93bc-fbfa947eb230');

INSERT INTO waybill.order_words (order_id, words) OVERRIDING SYSTEM VALUE VALUES
('01960f7a-64e7-72f1-8395-7644bfbe53ad', '''02134'' ''1'' ''<detpoda'' ''=pay1'' ''@customer@example.com'' ''adopted'' ''boston'' ''com'' ''customer'' ''example'' ''ma'' ''main'' ''pay'' ''street'' ''tea'' ''teapot'' ''test'' ''us'''),
('01960f7a-70c7-716c-8af4-1cbffc7e6e32', '''02134'' ''1'' ''<decalp'' ''@customer@example.com'' ''boston'' ''com'' ''customer'' ''example'' ''ma'' ''main'' ''placed'' ''street'' ''tea'' ''teapot'' ''test'' ''us'''),
('01960f7a-70da-77dc-a612-b084c71aae87', '''02134'' ''1'' ''<diap'' ''=pay1'' ''@customer@example.com'' ''boston'' ''com'' ''customer'' ''example'' ''ma'' ''main'' ''paid'' ''pay'' ''street'' ''tea'' ''teapot'' ''test'' ''us'''),
('01960f7a-70fb-777c-9544-392d1f9afcfe', '''0'' ''02134'' ''1'' ''32'' ''4'' ''<delbmessa'' ''=pay1'' ''=wbzdcm32qmp4ngz0'' ''@customer@example.com'' ''assembled'' ''boston'' ''com'' ''customer'' ''example'' ''ma'' ''main'' ''ngz'' ''pay'' ''qmp'' ''street'' ''tea'' ''teapot'' ''test'' ''us'' ''wbzdcm'''),
('01960f7a-712a-758a-b5e0-1a7b517e6a65', '''02134'' ''1'' ''16'' ''4'' ''5'' ''50'' ''6'' ''8'' ''<degakcap'' ''=pay1'' ''=wb4w5tk8v6w50e16'' ''@customer@example.com'' ''boston'' ''com'' ''customer'' ''e'' ''example'' ''ma'' ''main'' ''packaged'' ''pay'' ''street'' ''tea'' ''teapot'' ''test'' ''tk'' ''us'' ''v'' ''w'' ''wb'''),
('01960f7a-7162-77fd-bbdf-a774f09d2df6', '''02134'' ''1'' ''3'' ''4781'' ''9'' ''<deppihs'' ''=pay1'' ''=wb4781yq3p9ejv3b'' ''@customer@example.com'' ''b'' ''boston'' ''com'' ''customer'' ''ejv'' ''example'' ''ma'' ''main'' ''p'' ''pay'' ''shipped'' ''street'' ''tea'' ''teapot'' ''test'' ''us'' ''wb'' ''yq'''),
('01960f7a-723e-71a8-b2bd-eab5cfd4011b', '''02134'' ''1'' ''42'' ''67'' ''<deviecer'' ''=pay1'' ''=wbxnzvby42k67gd1'' ''@customer@example.com'' ''boston'' ''com'' ''customer'' ''example'' ''gd'' ''k'' ''ma'' ''main'' ''pay'' ''received'' ''street'' ''tea'' ''teapot'' ''test'' ''us'' ''wbxnzvby'''),
('01960f7a-7280-71bf-9666-d0a727022b3c', '''02134'' ''1'' ''5'' ''54'' ''7'' ''<noitpecxe'' ''=pay1'' ''=wbb7fadd5sdd54fr'' ''@customer@example.com'' ''boston'' ''com'' ''customer'' ''example'' ''exception'' ''fadd'' ''fr'' ''ma'' ''main'' ''pay'' ''sdd'' ''street'' ''tea'' ''teapot'' ''test'' ''us'' ''wbb'''),
('01960f7a-72b8-72da-9fb4-5fb6999b2c34', '''02134'' ''1'' ''3'' ''7'' ''8'' ''8433'' ''<dellecnac'' ''=pay1'' ''=wb7x8433qq8q1mq3'' ''@customer@example.com'' ''boston'' ''cancelled'' ''com'' ''customer'' ''example'' ''ma'' ''main'' ''mq'' ''pay'' ''q'' ''qq'' ''street'' ''tea'' ''teapot'' ''test'' ''us'' ''wb'' ''x'''),
('01960f7a-72db-71ce-af1d-e8b09322c3cf', '''02134'' ''1'' ''<drawkwa'' ''@awkward@example.com'' ''awkward'' ''back'' ''boston'' ''brien'' ''com'' ''door'' ''example'' ''gold'' ''ma'' ''main'' ''o'' ''obrien'' ''street'' ''teapot'' ''us'' ''本'' ''見'''),
('01960f7a-736c-73ed-8aa0-2562bb1c48e4', '''09'' ''1'' ''2'' ''6'' ''8'' ''9'' ''<desare'' ''=pay1'' ''=wbkr6k09z8eh9n2k'' ''eh'' ''erased'' ''k'' ''n'' ''pay'' ''tea'' ''teapot'' ''wbkr'' ''z'''),
('01960f7a-7460-73fb-8449-1d5bb2d2fd5e', '''0183'' ''1'' ''<1'' ''@kari@example.com'' ''com'' ''example'' ''kari'' ''mug'' ''no'' ''oslo'' ''soerensen'' ''sorensen'' ''storgata'''),
('01960f7a-7b77-761c-9113-9626b4581dcc', '''0'' ''0183'' ''1'' ''1001'' ''22'' ''5'' ''57'' ''9'' ''<1001'' ''=wb22d5e57ex9w0zz'' ''>parcel'' ''@1001@example.com'' ''com'' ''d'' ''e'' ''ex'' ''example'' ''goods'' ''kari'' ''mug'' ''no'' ''oslo'' ''soerensen'' ''sorensen'' ''storgata'' ''w'' ''wb'' ''zz'''),
('01960f7a-7c6d-70d1-8cb3-0957a7a4c28b', '''02134'' ''1'' ''9400000000000000000007'' ''<tsopysae'' ''=9400000000000000000007'' ''=pay1'' ''@customer@example.com'' ''boston'' ''com'' ''customer'' ''easypost'' ''example'' ''green'' ''ma'' ''main'' ''pay'' ''pot'' ''street'' ''tea'' ''teapot'' ''test'' ''us'''),
('01960f7a-83db-731e-a98d-c2476ab1eae5', '''02134'' ''1'' ''93'' ''<tilps'' ''=pay1'' ''=wbwqf93tzwnyjfka'' ''@customer@example.com'' ''boston'' ''com'' ''customer'' ''example'' ''green'' ''ma'' ''main'' ''pay'' ''pot'' ''split'' ''street'' ''tea'' ''teapot'' ''test'' ''tzwnyjfka'' ''us'' ''wbwqf'''),
('01960f7a-8549-75ce-86e5-93a48ec8faa7', '''02134'' ''1'' ''5'' ''9'' ''<kciptrohs'' ''=pay1'' ''=wbx9j5e1jjsesfsb'' ''@customer@example.com'' ''boston'' ''com'' ''customer'' ''e'' ''example'' ''green'' ''j'' ''jjsesfsb'' ''ma'' ''main'' ''pay'' ''pick'' ''pot'' ''short'' ''shortpick'' ''street'' ''tea'' ''teapot'' ''test'' ''us'' ''wbx'''),
('01960f7a-8579-735c-85f1-868588101980', '''02134'' ''1'' ''2'' ''6'' ''9'' ''<deppihser'' ''=pay1'' ''=wbs6s2wekxhyaey9'' ''@customer@example.com'' ''boston'' ''com'' ''customer'' ''example'' ''green'' ''ma'' ''main'' ''pay'' ''pot'' ''reshipped'' ''s'' ''street'' ''tea'' ''teapot'' ''test'' ''us'' ''wbs'' ''wekxhyaey'''),
('01960f7a-85d9-7156-8a31-149f08911975', '''02134'' ''1'' ''<dellecnactnempihs'' ''=pay1'' ''@customer@example.com'' ''boston'' ''cancelled'' ''com'' ''customer'' ''example'' ''green'' ''ma'' ''main'' ''pay'' ''pot'' ''shipment'' ''shipmentcancelled'' ''street'' ''tea'' ''teapot'' ''test'' ''us'''),
('01960f7a-860a-70cb-a83d-b6db6967495f', '''02134'' ''1'' ''2'' ''<dexim'' ''=pay1'' ''=wbjcpzt2aqkcrdcs'' ''>bike'' ''@customer@example.com'' ''aqkcrdcs'' ''boston'' ''com'' ''customer'' ''example'' ''ma'' ''main'' ''mixed'' ''pay'' ''pot'' ''street'' ''teapot'' ''test'' ''us'' ''voucher'' ''wbjcpzt'''),
('01960f7a-862c-73d1-831d-c93773c76ea5', '''0'' ''02134'' ''1'' ''<denruter'' ''=pay1'' ''=refund1'' ''=wbpsjpymzyjpry0d'' ''@customer@example.com'' ''boston'' ''com'' ''customer'' ''d'' ''example'' ''green'' ''ma'' ''main'' ''pay'' ''pot'' ''refund'' ''returned'' ''street'' ''tea'' ''teapot'' ''test'' ''us'' ''wbpsjpymzyjpry'''),
('01960f7a-86ca-75ef-904f-7a53264ba832', '''1'' ''15'' ''2'' ''4'' ''5'' ''9'' ''<tilpsdesare'' ''=pay1'' ''=wbd9k5g4ghd2rmqe'' ''=wbnpcj15wjjbw5bx'' ''bx'' ''erased'' ''erasedsplit'' ''g'' ''ghd'' ''green'' ''k'' ''pay'' ''pot'' ''rmqe'' ''split'' ''tea'' ''teapot'' ''wbd'' ''wbnpcj'' ''wjjbw'''),
('01960f7a-8748-749e-b978-d15395563b29', '''02134'' ''1'' ''2'' ''<stnemlatsni'' ''=first'' ''=refund2'' ''=second'' ''@customer@example.com'' ''boston'' ''com'' ''customer'' ''example'' ''first'' ''green'' ''instalments'' ''ma'' ''main'' ''pot'' ''refund'' ''second'' ''street'' ''tea'' ''teapot'' ''test'' ''us'''),
('01960f7a-8777-70da-8c1a-fc2131300fa5', '''02134'' ''1'' ''75'' ''919'' ''<eciovni'' ''=transfer'' ''=wbf919xznx75zjnr'' ''@customer@example.com'' ''boston'' ''com'' ''customer'' ''example'' ''green'' ''invoice'' ''ma'' ''main'' ''pot'' ''street'' ''tea'' ''teapot'' ''test'' ''transfer'' ''us'' ''wbf'' ''xznx'' ''zjnr'''),
('01960f7a-87ce-7799-848c-b2137709cabb', '''02134'' ''1'' ''4'' ''6'' ''<yreviledno'' ''=wba4s6wpddjf1nq4'' ''@customer@example.com'' ''boston'' ''com'' ''customer'' ''delivery'' ''example'' ''green'' ''ma'' ''main'' ''nq'' ''on'' ''pot'' ''s'' ''street'' ''tea'' ''teapot'' ''test'' ''us'' ''wba'' ''wpddjf'''),
('01960f7a-87fd-7549-95f8-85f28addf17e', '''02134'' ''1'' ''<dezirohtua'' ''@customer@example.com'' ''authorized'' ''boston'' ''com'' ''customer'' ''example'' ''green'' ''ma'' ''main'' ''pot'' ''street'' ''tea'' ''teapot'' ''test'' ''us'''),
('01960f7a-8815-72af-9c30-d8e5c4a2a748', '''02134'' ''1'' ''<detide'' ''=pay1'' ''=therest'' ''@customer@example.com'' ''boston'' ''com'' ''cup'' ''customer'' ''edited'' ''example'' ''green'' ''ma'' ''main'' ''pay'' ''pot'' ''rest'' ''street'' ''tea'' ''teapot'' ''test'' ''the'' ''therest'' ''us'''),
('01960f7a-8837-704e-b1d0-d1ff94220e2f', '''02134'' ''1'' ''<detcepsni'' ''@customer@example.com'' ''boston'' ''com'' ''customer'' ''example'' ''inspected'' ''ma'' ''main'' ''street'' ''tea'' ''teapot'' ''test'' ''us'''),
('01960f7a-8849-7403-9673-5461b6b76eb5', '''02134'' ''1'' ''<devorppa'' ''@customer@example.com'' ''approved'' ''boston'' ''com'' ''customer'' ''example'' ''ma'' ''main'' ''street'' ''tea'' ''teapot'' ''test'' ''us'''),
('01960f7a-8edf-72a9-a3cc-77ba83675ebe', '''02134'' ''1'' ''<koohdaed'' ''=pay1'' ''@customer@example.com'' ''boston'' ''com'' ''customer'' ''dead'' ''deadhook'' ''example'' ''hook'' ''ma'' ''main'' ''pay'' ''street'' ''tea'' ''teapot'' ''test'' ''us'''),
('01960f7a-9fa2-72a9-9070-c76a572c2abf', '''02134'' ''1'' ''<koohgnidnep'' ''=pay1'' ''@customer@example.com'' ''boston'' ''com'' ''customer'' ''example'' ''hook'' ''ma'' ''main'' ''pay'' ''pending'' ''pendinghook'' ''street'' ''tea'' ''teapot'' ''test'' ''us'''),
('01960f7a-9fda-7628-8a2e-e9212cee486a', '''02134'' ''1'' ''<noosenildaed'' ''@customer@example.com'' ''boston'' ''com'' ''customer'' ''deadline'' ''deadlinesoon'' ''example'' ''ma'' ''main'' ''soon'' ''street'' ''tea'' ''teapot'' ''test'' ''us'''),
('01960f7a-9fe1-721f-8c25-1ca944bbfd88', '''02134'' ''1'' ''<rafenildaed'' ''@customer@example.com'' ''boston'' ''com'' ''customer'' ''deadline'' ''deadlinefar'' ''example'' ''far'' ''ma'' ''main'' ''street'' ''tea'' ''teapot'' ''test'' ''us'''),
('01960f7a-aeb2-7447-93bc-fbfa947eb230', '''<detropmi'' ''imported'' ''mug''');

INSERT INTO waybill.events (order_id, id, occurred_at, recorded_at, seq, version, format, type, actor, request_id, trace, data, personal_digest, key_id, signature) OVERRIDING SYSTEM VALUE VALUES
('01960f7a-64e7-72f1-8395-7644bfbe53ad', '5bf1ff4a-9297-403b-aa32-1c51dd6fd4b9', '2025-04-07 09:00:01.64+00', '2025-04-07 09:00:01.64+00', '1', '1', '1', 'order.placed', 'key:admin', '726c535e-7819-47a8-a1cc-f07e418831ff', NULL, '{"reference":"ADOPTED","currency":"USD","lines":[{"sku":"TEA","name":"Teapot","quantity":2,"unit_price":1400,"discount":0,"weight_grams":500}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":3300,"requires_shipping":true,"workflow":{"name":"order","version":1},"state":"placed"}', E'\\x06eea2381a017e11d8585f3a9a81826b16539603e5f99a858a3f00d0385a2a8a', '50935dd2', E'\\xb241b9d7e91d21fc57775cdcd1ad7abd77f0743ea175dbac8bfe347122f0291f'),
('01960f7a-64e7-72f1-8395-7644bfbe53ad', 'c4ee1b5f-c694-4fac-8687-5195a6a3f704', '2025-04-07 09:00:01.674+00', '2025-04-07 09:00:01.674+00', '2', '2', '1', 'order.paid', 'key:admin', '240f5d59-7971-46bf-9557-adde03bd1875', NULL, '{"event":"advance_order","from":"placed","to":"paid","payment":{"reference":"PAY-1","amount":3300,"currency":"USD"},"hooks":["pick_list"]}', NULL, '50935dd2', E'\\xb0d2071302c673a6c9c7009ba7473d9944221871f3983ae50b4d478f12634043'),
('01960f7a-64e7-72f1-8395-7644bfbe53ad', 'cff076ef-28c3-4a09-aded-5084eea8100c', '2025-04-07 09:00:01.707+00', '2025-04-07 09:00:01.707+00', '3', '2', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"pick_list","hook_id":"01960f7a-64e7-72f1-8395-7644bfbe53ad-1","attempts":1}', E'\\x53992b22d0f55ab0fdf1e97d7a56607e538e67272249ede1893f53884319a497', '50935dd2', E'\\x59e0f12ff3dfafcecd25e56f0afc32a86b08f600980a15071e73b029954173a0'),
('01960f7a-70c7-716c-8af4-1cbffc7e6e32', '8e956fdf-e741-4651-aebd-3a646a6bb6fb', '2025-04-07 09:00:04.679+00', '2025-04-07 09:00:04.679+00', '1', '1', '1', 'order.placed', 'key:admin', '88dceefc-1fa7-4539-abf0-63855f16711e', NULL, '{"reference":"PLACED","currency":"USD","lines":[{"sku":"TEA","name":"Teapot","quantity":2,"unit_price":1400,"discount":0,"weight_grams":500}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":3300,"requires_shipping":true,"workflow":{"name":"order","version":1},"state":"placed"}', E'\\xa4680f99c3d1e4c965e627ad6ad18be0429014604548d10d01475bc968071e56', '8a39d08b', E'\\x84456cbdf5fdc8d4314121017b74bc49fc65db767fa301d26222844495032e6f'),
('01960f7a-70da-77dc-a612-b084c71aae87', '7e84ff1c-a330-404b-97cb-2053f234963f', '2025-04-07 09:00:04.698+00', '2025-04-07 09:00:04.698+00', '1', '1', '1', 'order.placed', 'key:admin', 'afd3316a-5f5b-4b08-a66b-1b46842a83c0', NULL, '{"reference":"PAID","currency":"USD","lines":[{"sku":"TEA","name":"Teapot","quantity":2,"unit_price":1400,"discount":0,"weight_grams":500}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":3300,"requires_shipping":true,"workflow":{"name":"order","version":1},"state":"placed"}', E'\\x244cb298146f3f59b842211af29bf8473c808b9271cb06dc150c53ea3dd1ff29', '8a39d08b', E'\\x315efd5ecaee52934ba94393ddc8031363c694a917338ce889f7f8aa0bc5e0aa'),
('01960f7a-70da-77dc-a612-b084c71aae87', '17e3c62d-4034-4bd7-9efd-1ea0b4a1fe06', '2025-04-07 09:00:04.71+00', '2025-04-07 09:00:04.71+00', '2', '2', '1', 'order.paid', 'key:admin', 'e96020d4-1852-4485-ab7e-4053ee36b481', NULL, '{"event":"advance_order","from":"placed","to":"paid","payment":{"reference":"PAY-1","amount":3300,"currency":"USD"},"hooks":["pick_list"]}', NULL, '8a39d08b', E'\\x190c38ae7bf0b904679a061ceb9643fb2295511d4fb80f68031fe8170db1d9f4'),
('01960f7a-70da-77dc-a612-b084c71aae87', '40b71214-4bae-4205-827b-79f2e314e00c', '2025-04-07 09:00:04.724+00', '2025-04-07 09:00:04.724+00', '3', '2', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"pick_list","hook_id":"01960f7a-70da-77dc-a612-b084c71aae87-1","attempts":1}', E'\\xd67e35c9e8fdc432fdffbd9cf5eccb8290b0149bd6997a70a12b1dd36235bcbd', '8a39d08b', E'\\x6d9466ba504bffcbb11ac4478d65d1d63729f43d2e8519fd278e96ef99e15207'),
('01960f7a-70fb-777c-9544-392d1f9afcfe', '6a1d5a5e-c538-4237-9fd7-e377eea2e054', '2025-04-07 09:00:04.731+00', '2025-04-07 09:00:04.731+00', '1', '1', '1', 'order.placed', 'key:admin', '3a5bde4e-ec87-41c7-b1ee-5a557a415594', NULL, '{"reference":"ASSEMBLED","currency":"USD","lines":[{"sku":"TEA","name":"Teapot","quantity":2,"unit_price":1400,"discount":0,"weight_grams":500}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":3300,"requires_shipping":true,"workflow":{"name":"order","version":1},"state":"placed"}', E'\\x91f081950b7c2ee73bc4fb5859ea6446a6231b2f60e5424d0915a3eec3a81b99', '8a39d08b', E'\\xb5b61e2731a5504d78fd66d3efc23a5d12cb9782bebf7ab8ceb1972437728d5d'),
('01960f7a-70fb-777c-9544-392d1f9afcfe', 'b291f399-a70e-45e4-8caa-4a259a954dcc', '2025-04-07 09:00:04.746+00', '2025-04-07 09:00:04.746+00', '2', '2', '1', 'order.paid', 'key:admin', '301e1e2d-eafd-4887-b3c7-e8d11ffda02f', NULL, '{"event":"advance_order","from":"placed","to":"paid","payment":{"reference":"PAY-1","amount":3300,"currency":"USD"},"hooks":["pick_list"]}', NULL, '8a39d08b', E'\\x027ce7a504ab80df66ba8fe7bd6fa649c7ef3e8420c28df0261cdd7ee1222169'),
('01960f7a-70fb-777c-9544-392d1f9afcfe', 'de2f6636-9200-431d-bb9e-6435f76ff53a', '2025-04-07 09:00:04.752+00', '2025-04-07 09:00:04.752+00', '3', '2', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"pick_list","hook_id":"01960f7a-70fb-777c-9544-392d1f9afcfe-1","attempts":1}', E'\\x9df9bfd659effc4797ef3c9cd270f8be0386e083296c07bb7b3b83feb7c79cfc', '8a39d08b', E'\\xcdc7205aed1724d361589916edbe2aa35be13fed537f671076550cddadeea6c9'),
('01960f7a-70fb-777c-9544-392d1f9afcfe', 'a13708ec-eb04-470d-aaf8-a54454d1df61', '2025-04-07 09:00:04.76+00', '2025-04-07 09:00:04.76+00', '4', '3', '1', 'order.assembled', 'key:admin', '6a8329ce-b0d7-4b10-ae3c-55f3f46fe536', NULL, '{"event":"advance_order","from":"paid","to":"assembled","parcels":[{"weight_grams":1000}],"hooks":["shipping_label"]}', NULL, '8a39d08b', E'\\x4e8f247e130e6922594bdd406866dcadbc8f1f09c7bbb88460c6bfa706bbf302'),
('01960f7a-70fb-777c-9544-392d1f9afcfe', '8b96deb4-6a89-4e54-88e3-cc6a9f67c97b', '2025-04-07 09:00:04.771+00', '2025-04-07 09:00:04.771+00', '5', '3', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"shipping_label","hook_id":"01960f7a-70fb-777c-9544-392d1f9afcfe-2","attempts":1,"result":{"reference":"70FB777C9544392D1F9AFCFE-1","carrier":"built_in","tracking_number":"WBZDCM32QMP4NGZ0","tracking_numbers":["WBZDCM32QMP4NGZ0"]}}', E'\\x5349aab139b49c40db07c055d193f2f76486260771f2f97bedda826d77b8255f', '8a39d08b', E'\\xea7bf8da3538bdbbd2795654f6c5ed49242a2c6f1cefe4a40ff06bf98ddcc686'),
('01960f7a-712a-758a-b5e0-1a7b517e6a65', '7cb8f200-708f-4d63-ae75-f5ecb9b9c877', '2025-04-07 09:00:04.778+00', '2025-04-07 09:00:04.778+00', '1', '1', '1', 'order.placed', 'key:admin', '0ba55d5e-1b1a-4574-9e1b-56008abcbfb2', NULL, '{"reference":"PACKAGED","currency":"USD","lines":[{"sku":"TEA","name":"Teapot","quantity":2,"unit_price":1400,"discount":0,"weight_grams":500}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":3300,"requires_shipping":true,"workflow":{"name":"order","version":1},"state":"placed"}', E'\\x5a4412d4f948bdeceef8ebe0b8b0e7f7a4abc570e3b207ad9ae7da809850d7e5', '8a39d08b', E'\\x18edc8d90d4f674f16965d049ec8a12bc8c6bcf152c0026d328376bb934a3c0b'),
('01960f7a-712a-758a-b5e0-1a7b517e6a65', '436cda23-8c3e-475c-8fa1-594bf3340670', '2025-04-07 09:00:04.787+00', '2025-04-07 09:00:04.787+00', '2', '2', '1', 'order.paid', 'key:admin', '329c370e-d334-4a68-baf7-e91989eade70', NULL, '{"event":"advance_order","from":"placed","to":"paid","payment":{"reference":"PAY-1","amount":3300,"currency":"USD"},"hooks":["pick_list"]}', NULL, '8a39d08b', E'\\x6c1726491725201bc38d6e5338663f09f34eb7add91660f51dc6fb61d81243cf'),
('01960f7a-712a-758a-b5e0-1a7b517e6a65', 'd0bf1960-4ba8-4e74-a9c1-f33a72faa681', '2025-04-07 09:00:04.791+00', '2025-04-07 09:00:04.791+00', '3', '2', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"pick_list","hook_id":"01960f7a-712a-758a-b5e0-1a7b517e6a65-1","attempts":1}', E'\\x816404313264b1ba8f727354b0aa37ce15e8ac2e4d650b40b2613b9fb360648d', '8a39d08b', E'\\xcfaa275a763cf89c4b644ae76570b41773078396f0abec6adcfd00c6e264fe11'),
('01960f7a-712a-758a-b5e0-1a7b517e6a65', '2bff4b55-6643-4068-91f6-c754b1cfc51e', '2025-04-07 09:00:04.798+00', '2025-04-07 09:00:04.798+00', '4', '3', '1', 'order.assembled', 'key:admin', 'a64a51d0-9652-4b6e-b75a-cdd1d562faa2', NULL, '{"event":"advance_order","from":"paid","to":"assembled","parcels":[{"weight_grams":1000}],"hooks":["shipping_label"]}', NULL, '8a39d08b', E'\\xbd638abddc8b8c3943b60c0f38d59f599cf94303694b77e42adec525b02f9a91'),
('01960f7a-712a-758a-b5e0-1a7b517e6a65', 'bc47017d-4b19-4b02-8f41-8b0e9b545fbf', '2025-04-07 09:00:04.803+00', '2025-04-07 09:00:04.803+00', '5', '3', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"shipping_label","hook_id":"01960f7a-712a-758a-b5e0-1a7b517e6a65-2","attempts":1,"result":{"reference":"712A758AB5E01A7B517E6A65-1","carrier":"built_in","tracking_number":"WB4W5TK8V6W50E16","tracking_numbers":["WB4W5TK8V6W50E16"]}}', E'\\x2fba2e69b1bfa4a67c53e0c93284cf80895b8f3ff4833d6a6f7398c4105ed660', '8a39d08b', E'\\x2d2d730b1310c71b685a1d1f7745e8d224614b93300088bb25e70addd1b548ba'),
('01960f7a-712a-758a-b5e0-1a7b517e6a65', '5a25c353-0ea8-4b35-b5bd-322c4187314c', '2025-04-07 09:00:04.811+00', '2025-04-07 09:00:04.811+00', '6', '4', '1', 'order.packaged', 'key:admin', 'b8edf2da-8528-4f12-b773-326bebbb1bff', NULL, '{"event":"advance_order","from":"assembled","to":"packaged","hooks":["ups_pickup"]}', NULL, '8a39d08b', E'\\x0bf3831b143185ccbb3db5afebf708d973cb656ef19a1e9b4acfd2cbb04dc96e'),
('01960f7a-712a-758a-b5e0-1a7b517e6a65', '4d5ba559-5d73-435d-b117-b5979577746e', '2025-04-07 09:00:04.827+00', '2025-04-07 09:00:04.827+00', '7', '4', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"ups_pickup","hook_id":"01960f7a-712a-758a-b5e0-1a7b517e6a65-3","attempts":1}', E'\\xaecb5b37be964c9b710b99283e8ace4b6680ed2f29858155c1d3ca41da3fc9b6', '8a39d08b', E'\\x054937aeec7067bf8c699c40a09ff222ba3adfa129ba86eb6f144a3b9a162a75'),
('01960f7a-7162-77fd-bbdf-a774f09d2df6', 'c6f690d6-f41d-41c7-9166-ff7f2c95117d', '2025-04-07 09:00:04.834+00', '2025-04-07 09:00:04.834+00', '1', '1', '1', 'order.placed', 'key:admin', '3b057e70-793c-44c7-a8dc-8f8f22477594', NULL, '{"reference":"SHIPPED","currency":"USD","lines":[{"sku":"TEA","name":"Teapot","quantity":2,"unit_price":1400,"discount":0,"weight_grams":500}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":3300,"requires_shipping":true,"workflow":{"name":"order","version":1},"state":"placed"}', E'\\x144c85e988f2d566f302f2b5086006372eec2c444ff80629d3b47fa398cf4d8a', '8a39d08b', E'\\x2fa7b30798d33372a6ba4f109be439084281c06b18b4dbaebaff30ba028371d8'),
('01960f7a-7162-77fd-bbdf-a774f09d2df6', 'b2be1afd-16e3-4cfd-807a-23b757f223f3', '2025-04-07 09:00:05.047+00', '2025-04-07 09:00:05.047+00', '9', '5', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"send_tracking_code","hook_id":"01960f7a-7162-77fd-bbdf-a774f09d2df6-4","attempts":1}', E'\\x02d6488c61530569512c56242fae92f0c6fa5e2e3620504e8fb2b0dce652d39e', '8a39d08b', E'\\xdcde13c8892eb877c31a66281bccbdd3286cb907e6bb02e207f3535cc4ebac40'),
('01960f7a-7162-77fd-bbdf-a774f09d2df6', '5b9a643d-2775-446c-b5f1-69225c3fc4e2', '2025-04-07 09:00:04.842+00', '2025-04-07 09:00:04.842+00', '2', '2', '1', 'order.paid', 'key:admin', '8005de52-c067-475f-a453-55e7b0717896', NULL, '{"event":"advance_order","from":"placed","to":"paid","payment":{"reference":"PAY-1","amount":3300,"currency":"USD"},"hooks":["pick_list"]}', NULL, '8a39d08b', E'\\x3d01f99459e3ad6041fef37da78985f048c50d5d1b03c12f19ba7f6a7e345fb7'),
('01960f7a-7162-77fd-bbdf-a774f09d2df6', '45e546af-8794-444e-8899-bdc229871dc7', '2025-04-07 09:00:04.846+00', '2025-04-07 09:00:04.846+00', '3', '2', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"pick_list","hook_id":"01960f7a-7162-77fd-bbdf-a774f09d2df6-1","attempts":1}', E'\\xdc4c08c57e707fead7217d359ae1a52865b718acf1047d9334ad9b6262576ad7', '8a39d08b', E'\\x4052ed37b3e367f10d22bc58d0a5f170f7e948de3af60275c0916255dbfdf894'),
('01960f7a-7162-77fd-bbdf-a774f09d2df6', '5ff9986b-ec6e-4bfc-ba0b-1693f2f6799a', '2025-04-07 09:00:04.852+00', '2025-04-07 09:00:04.852+00', '4', '3', '1', 'order.assembled', 'key:admin', '760eb477-959b-49a5-bfc8-b3b6b3649fb6', NULL, '{"event":"advance_order","from":"paid","to":"assembled","parcels":[{"weight_grams":1000}],"hooks":["shipping_label"]}', NULL, '8a39d08b', E'\\x689a898f13c472b3337e94f5e8b8f76a93a6ee418c4a762104ea8c20fa13a6ce'),
('01960f7a-7162-77fd-bbdf-a774f09d2df6', '9b8133fc-c386-47c8-9f32-ad0e03960c81', '2025-04-07 09:00:04.856+00', '2025-04-07 09:00:04.856+00', '5', '3', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"shipping_label","hook_id":"01960f7a-7162-77fd-bbdf-a774f09d2df6-2","attempts":1,"result":{"reference":"716277FDBBDFA774F09D2DF6-1","carrier":"built_in","tracking_number":"WB4781YQ3P9EJV3B","tracking_numbers":["WB4781YQ3P9EJV3B"]}}', E'\\x7682a1611c116784d49a09e9cc2f90d0bafa9127f1fba1e968b5ee211b1405be', '8a39d08b', E'\\x0a1ef2f2d5b415ce59549357b44dc52cc81fc6a9e5a843a4bd934d5560df709f'),
('01960f7a-7162-77fd-bbdf-a774f09d2df6', '463810cb-6abf-4b9b-87ff-ce23f9b698e6', '2025-04-07 09:00:04.863+00', '2025-04-07 09:00:04.863+00', '6', '4', '1', 'order.packaged', 'key:admin', '5f946c40-1539-43cb-8904-5f3cad64e565', NULL, '{"event":"advance_order","from":"assembled","to":"packaged","hooks":["ups_pickup"]}', NULL, '8a39d08b', E'\\x274aaec84aa97c73af5ee38fa092e464a4b52d25c04ca9e49a9e06a1c9cb9a3d'),
('01960f7a-7162-77fd-bbdf-a774f09d2df6', 'bf28dc62-ed6f-4eae-a273-613b9268e400', '2025-04-07 09:00:04.866+00', '2025-04-07 09:00:04.866+00', '7', '4', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"ups_pickup","hook_id":"01960f7a-7162-77fd-bbdf-a774f09d2df6-3","attempts":1}', E'\\x0f5c50ccdaf0c48233a7f3081b0fe42e2ab623f120fce7a5dc976f0a7692fe9f', '8a39d08b', E'\\xadfaab1c2d12f84215540fc13e9288d80b8e6972d40851022f5fcec96023e546'),
('01960f7a-7162-77fd-bbdf-a774f09d2df6', '23b0a883-a32c-4ac1-93b5-d516ae287024', '2025-04-07 09:00:04.873+00', '2025-04-07 09:00:04.873+00', '8', '5', '1', 'order.shipped', 'key:admin', '0e8a4a6d-cae5-4e76-820f-3d102a480224', NULL, '{"event":"advance_order","from":"packaged","to":"shipped","hooks":["send_tracking_code"]}', NULL, '8a39d08b', E'\\xc90642d3539d126f70d32534a383bc50e01f790ef741a348af26d6d8990cbdf9'),
('01960f7a-723e-71a8-b2bd-eab5cfd4011b', 'efc57c9c-4e71-42ba-8405-c5a62846c3b1', '2025-04-07 09:00:05.054+00', '2025-04-07 09:00:05.054+00', '1', '1', '1', 'order.placed', 'key:admin', 'd44ff402-1d75-4486-80d7-59e462b3f28b', NULL, '{"reference":"RECEIVED","currency":"USD","lines":[{"sku":"TEA","name":"Teapot","quantity":2,"unit_price":1400,"discount":0,"weight_grams":500}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":3300,"requires_shipping":true,"workflow":{"name":"order","version":1},"state":"placed"}', E'\\x00fc120a2dcf56770b1b4af243fa5fb4600fd18718dd1611c985d544d03e9894', '8a39d08b', E'\\xd9b18a0de977af1f3899489ad2cdddb6f4f0a631258f0fa77fa3ed31a35883b0'),
('01960f7a-723e-71a8-b2bd-eab5cfd4011b', 'f6a3084f-93c6-4ed7-8a6d-1369216ec398', '2025-04-07 09:00:05.061+00', '2025-04-07 09:00:05.061+00', '2', '2', '1', 'order.paid', 'key:admin', 'e16baa49-0d0e-4161-abf6-116e57e9b8ef', NULL, '{"event":"advance_order","from":"placed","to":"paid","payment":{"reference":"PAY-1","amount":3300,"currency":"USD"},"hooks":["pick_list"]}', NULL, '8a39d08b', E'\\xd227b1d23a63256dfcabcac11bf6a303f977ee8fd67c4726019d208ce2d54189'),
('01960f7a-723e-71a8-b2bd-eab5cfd4011b', '12eb6ab0-1bf3-4c84-aa2f-b401dc08d796', '2025-04-07 09:00:05.064+00', '2025-04-07 09:00:05.064+00', '3', '2', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"pick_list","hook_id":"01960f7a-723e-71a8-b2bd-eab5cfd4011b-1","attempts":1}', E'\\xb034645dfe2c92ae8f70ea638fe77c1d9e38d78f23c691207f8c9a6b195b3709', '8a39d08b', E'\\x9138d85d7ac44828c938154ebe9336f820e5219dcd0dea47b7879917a8736cfb'),
('01960f7a-723e-71a8-b2bd-eab5cfd4011b', '7b451df1-f674-47ac-8749-c31cac92fba9', '2025-04-07 09:00:05.07+00', '2025-04-07 09:00:05.07+00', '4', '3', '1', 'order.assembled', 'key:admin', 'b1da8314-a735-4248-a6e4-29c661cbdafd', NULL, '{"event":"advance_order","from":"paid","to":"assembled","parcels":[{"weight_grams":1000}],"hooks":["shipping_label"]}', NULL, '8a39d08b', E'\\x3984eb5a6c4d7e8322769944ecc73870ba2d9975ff543e29d0e0e4c2bc3ed105'),
('01960f7a-723e-71a8-b2bd-eab5cfd4011b', '65f66f40-b8d7-4c0d-8dec-88c8e399e237', '2025-04-07 09:00:05.073+00', '2025-04-07 09:00:05.073+00', '5', '3', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"shipping_label","hook_id":"01960f7a-723e-71a8-b2bd-eab5cfd4011b-2","attempts":1,"result":{"reference":"723E71A8B2BDEAB5CFD4011B-1","carrier":"built_in","tracking_number":"WBXNZVBY42K67GD1","tracking_numbers":["WBXNZVBY42K67GD1"]}}', E'\\x46c88277f61f045312886cc21591b0072c29d674608b940d4793046be94654c6', '8a39d08b', E'\\xd001026431af55787b29f661543b4950c76497c31258013063ea7bd58ab54477'),
('01960f7a-723e-71a8-b2bd-eab5cfd4011b', '2050ca24-c5e0-4904-b625-9ceaeb4c69ad', '2025-04-07 09:00:05.079+00', '2025-04-07 09:00:05.079+00', '6', '4', '1', 'order.packaged', 'key:admin', 'e738d7b2-6b74-42de-83a4-1ce587eeccb2', NULL, '{"event":"advance_order","from":"assembled","to":"packaged","hooks":["ups_pickup"]}', NULL, '8a39d08b', E'\\xd5a489075230fac752dad82ed4a1686c0857ce2a2e889e7743c3556cd5821f5c'),
('01960f7a-723e-71a8-b2bd-eab5cfd4011b', 'dcbc67b3-a061-427b-af30-cb592c25c79d', '2025-04-07 09:00:05.082+00', '2025-04-07 09:00:05.082+00', '7', '4', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"ups_pickup","hook_id":"01960f7a-723e-71a8-b2bd-eab5cfd4011b-3","attempts":1}', E'\\x379e852ddbf9c963800271346a1067b36037b625cacb43c2af18e5131639c496', '8a39d08b', E'\\x9b2a04e349c3ecd6f2e3529c28baec619e737db5df071ca5780f6510676c0d56'),
('01960f7a-723e-71a8-b2bd-eab5cfd4011b', 'ead4c4a7-d406-45c7-b681-0fd8c920749b', '2025-04-07 09:00:05.088+00', '2025-04-07 09:00:05.088+00', '8', '5', '1', 'order.shipped', 'key:admin', '4bcab822-2557-4a92-8846-1d27446d232c', NULL, '{"event":"advance_order","from":"packaged","to":"shipped","hooks":["send_tracking_code"]}', NULL, '8a39d08b', E'\\x1e2361677ed6a7b647f7e056d5437346c0469f9883368269a5778ae904239f4a'),
('01960f7a-723e-71a8-b2bd-eab5cfd4011b', '1aa9a6db-7102-4f9f-8461-a5162d5f3a14', '2025-04-07 09:00:05.101+00', '2025-04-07 09:00:05.101+00', '9', '5', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"send_tracking_code","hook_id":"01960f7a-723e-71a8-b2bd-eab5cfd4011b-4","attempts":1}', E'\\x715c6b6e240798f8021a89da01e551479e5cdb1d2420d6c7ac3e9fbedb0aa850', '8a39d08b', E'\\xeaf55f42028888738f309a4e022dabffeb8e0818caffc3043c9a8099dfe84cac'),
('01960f7a-723e-71a8-b2bd-eab5cfd4011b', 'a65b0ed3-26b1-4457-b0da-907adf6e2a2e', '2025-04-07 09:00:05.108+00', '2025-04-07 09:00:05.108+00', '10', '6', '1', 'order.received', 'key:admin', '91e3032c-d96b-4244-954b-5347acc78444', NULL, '{"event":"advance_order","from":"shipped","to":"received","final":true,"hooks":["book_income"]}', NULL, '8a39d08b', E'\\xaf8571a96d21ba725ee8521e793d35add4bf80c12861b6ee6c2cfd49b37fe56d'),
('01960f7a-723e-71a8-b2bd-eab5cfd4011b', 'c35837b3-c4fa-46a5-bd34-68389d4ffbc4', '2025-04-07 09:00:05.114+00', '2025-04-07 09:00:05.114+00', '11', '6', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"book_income","hook_id":"01960f7a-723e-71a8-b2bd-eab5cfd4011b-5","attempts":1,"result":{"entries":[{"account":"cash","currency":"USD","debit":3300,"credit":0},{"account":"sales","currency":"USD","debit":0,"credit":2800},{"account":"shipping","currency":"USD","debit":0,"credit":500}]}}', NULL, '8a39d08b', E'\\x159188d169ae26e4bb324b6ba4bddabe105bb23e69b58a6e46563b0dd4787309'),
('01960f7a-7280-71bf-9666-d0a727022b3c', 'f3890cc7-81f9-41d9-9189-9d84d7e6e8d3', '2025-04-07 09:00:05.121+00', '2025-04-07 09:00:05.121+00', '1', '1', '1', 'order.placed', 'key:admin', '8fa9aa60-9e6b-4ef9-8df8-805a5a542521', NULL, '{"reference":"EXCEPTION","currency":"USD","lines":[{"sku":"TEA","name":"Teapot","quantity":2,"unit_price":1400,"discount":0,"weight_grams":500}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":3300,"requires_shipping":true,"workflow":{"name":"order","version":1},"state":"placed"}', E'\\xf2d1e46160039bd8f2104142801cd30d992cd82fe4d7b917ae39dfbeb2875ca4', '8a39d08b', E'\\xffbf2dc289a89a0a1a0dc24524ec5ff558c95e34f99aa6db3ed469078540f6f8'),
('01960f7a-7280-71bf-9666-d0a727022b3c', '0cc32d87-96e3-41ce-bc20-ba8e253c6d5d', '2025-04-07 09:00:05.129+00', '2025-04-07 09:00:05.129+00', '2', '2', '1', 'order.paid', 'key:admin', '8dd24f49-30a3-4c86-9d77-d805db8c9b7a', NULL, '{"event":"advance_order","from":"placed","to":"paid","payment":{"reference":"PAY-1","amount":3300,"currency":"USD"},"hooks":["pick_list"]}', NULL, '8a39d08b', E'\\x4bb2bc595771bae4616befa3d46143c48c311b3d0de6e70536faee8e39fa3bdc'),
('01960f7a-7280-71bf-9666-d0a727022b3c', '89fcf022-6132-4906-bc18-d3b5be9a8e73', '2025-04-07 09:00:05.136+00', '2025-04-07 09:00:05.136+00', '3', '2', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"pick_list","hook_id":"01960f7a-7280-71bf-9666-d0a727022b3c-1","attempts":1}', E'\\x180e1d1b42e1debed29bc07c9d8052e7486290c7c1c198dfed4880f51281e215', '8a39d08b', E'\\xf8d047fd1189f7d292c99496461f1a55727ea4d809fd85b1976c60a5a30e6537'),
('01960f7a-7280-71bf-9666-d0a727022b3c', '4de26baa-2949-46f2-91a4-a4a358c7df2f', '2025-04-07 09:00:05.144+00', '2025-04-07 09:00:05.144+00', '4', '3', '1', 'order.assembled', 'key:admin', '96434bce-3c3e-4483-95a5-b1f60ed11ed6', NULL, '{"event":"advance_order","from":"paid","to":"assembled","parcels":[{"weight_grams":1000}],"hooks":["shipping_label"]}', NULL, '8a39d08b', E'\\x591507ddfd2c5890babf5f024aab533ea8be8dc8783dabbfce3c2c5266aac3b9'),
('01960f7a-7280-71bf-9666-d0a727022b3c', '355c8a59-7a03-43c4-80ce-b96193946e86', '2025-04-07 09:00:05.147+00', '2025-04-07 09:00:05.147+00', '5', '3', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"shipping_label","hook_id":"01960f7a-7280-71bf-9666-d0a727022b3c-2","attempts":1,"result":{"reference":"728071BF9666D0A727022B3C-1","carrier":"built_in","tracking_number":"WBB7FADD5SDD54FR","tracking_numbers":["WBB7FADD5SDD54FR"]}}', E'\\x9db975e3fb84e4886446ecaa309da331d30c3bbfa404815b22ef4b262897a837', '8a39d08b', E'\\x8183159120a931fe508c1463a57f26528fcb53f8311000ea482d6fe722ecb49c'),
('01960f7a-7280-71bf-9666-d0a727022b3c', 'f1328e92-4873-49c3-ad0f-aab00116c3ba', '2025-04-07 09:00:05.152+00', '2025-04-07 09:00:05.152+00', '6', '4', '1', 'order.packaged', 'key:admin', '8aa572c0-5583-449f-9446-c52f5694e181', NULL, '{"event":"advance_order","from":"assembled","to":"packaged","hooks":["ups_pickup"]}', NULL, '8a39d08b', E'\\x6bb95d6941f1887a73a26f6ff334cc14fe994d1bf273d0d088b5a9858af0c1c6'),
('01960f7a-7280-71bf-9666-d0a727022b3c', 'f412646e-5f72-4065-8fbf-7a93ebe5041a', '2025-04-07 09:00:05.154+00', '2025-04-07 09:00:05.154+00', '7', '4', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"ups_pickup","hook_id":"01960f7a-7280-71bf-9666-d0a727022b3c-3","attempts":1}', E'\\x47e2ae13ea82457ae67ab207338320f714f84de871c1f97b431076d9b2087aa5', '8a39d08b', E'\\x50f2d3feb4e0728472bd0a0f73ce4b8f393a565feebcd0a6af77f4d9c5f2e455'),
('01960f7a-7280-71bf-9666-d0a727022b3c', '83a2547a-a153-4f38-8701-de6121045617', '2025-04-07 09:00:05.159+00', '2025-04-07 09:00:05.159+00', '8', '5', '1', 'order.exception', 'key:admin', 'df1fb29b-ebe4-48c9-8b7b-b7f28ae2e441', NULL, '{"event":"exception","from":"packaged","to":"exception","hooks":["flag"]}', E'\\xa162680fccdc13a7585ded31b84d73fa4fdc6910a2413781da80270e0b3630e8', '8a39d08b', E'\\x6f81abbb8edf6ad3dc9ac9a46028f151b225d5e0830864cca8e9decb5da950e3'),
('01960f7a-7280-71bf-9666-d0a727022b3c', '0ad23577-aced-493a-9b1b-b837d32e8cb1', '2025-04-07 09:00:05.169+00', '2025-04-07 09:00:05.169+00', '9', '5', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"flag","hook_id":"01960f7a-7280-71bf-9666-d0a727022b3c-4","attempts":1}', E'\\xf122a26b2e0127397245d4f7fc664aeb339dd52cc4cdeb0aa3a8bcd889697fc8', '8a39d08b', E'\\x91483a7ca3ae6a6988ff162e187c1533e1b122aafd17353bbae61bd24fcff156'),
('01960f7a-72b8-72da-9fb4-5fb6999b2c34', 'a3644609-f9e0-45b3-8c0c-59ea8167cede', '2025-04-07 09:00:05.176+00', '2025-04-07 09:00:05.176+00', '1', '1', '1', 'order.placed', 'key:admin', '576a0a92-ca3e-423a-a4e7-3989a8aecd26', NULL, '{"reference":"CANCELLED","currency":"USD","lines":[{"sku":"TEA","name":"Teapot","quantity":2,"unit_price":1400,"discount":0,"weight_grams":500}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":3300,"requires_shipping":true,"workflow":{"name":"order","version":1},"state":"placed"}', E'\\x742c8114897f200f7fd0329cc58ed119dbfaec9f85471f7b36f8ef03b9ea3361', '8a39d08b', E'\\xc6b534f2830f14d5a1786fa16d6f750064c0e0119459fd0de096f878a353dd09'),
('01960f7a-72b8-72da-9fb4-5fb6999b2c34', '85897b6c-903b-450a-b3a3-3629914d7933', '2025-04-07 09:00:05.182+00', '2025-04-07 09:00:05.182+00', '2', '2', '1', 'order.paid', 'key:admin', '2c5eaf83-f100-4e16-9ee0-30c0a3a694d9', NULL, '{"event":"advance_order","from":"placed","to":"paid","payment":{"reference":"PAY-1","amount":3300,"currency":"USD"},"hooks":["pick_list"]}', NULL, '8a39d08b', E'\\xf47f4d432e1a9e4741e846cd11a44ef795774ef4f0ec53acb7418e1b51bb842d'),
('01960f7a-72b8-72da-9fb4-5fb6999b2c34', '4fc33e1c-f09d-4574-b558-a4e4ff07d916', '2025-04-07 09:00:05.186+00', '2025-04-07 09:00:05.186+00', '3', '2', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"pick_list","hook_id":"01960f7a-72b8-72da-9fb4-5fb6999b2c34-1","attempts":1}', E'\\x0d74ea3c2ef43e3d3b5ba0d1013330dbf67228235c7dfe137cd8f2f151441b85', '8a39d08b', E'\\x01d1ed0c97faf2bd2979e49958ab87215237fe43c4fc968a79bfae1b318e6dcc'),
('01960f7a-72b8-72da-9fb4-5fb6999b2c34', '2d3bd91e-ea35-4601-b370-a593e9dc7785', '2025-04-07 09:00:05.192+00', '2025-04-07 09:00:05.192+00', '4', '3', '1', 'order.assembled', 'key:admin', '7d92781a-406c-4701-b6a4-e09520e15e43', NULL, '{"event":"advance_order","from":"paid","to":"assembled","parcels":[{"weight_grams":1000}],"hooks":["shipping_label"]}', NULL, '8a39d08b', E'\\x88d106c0880adecd87422505cc5b2b4e429397b1b6d88f5c4e8ba3987a77a856'),
('01960f7a-72b8-72da-9fb4-5fb6999b2c34', '25dd56df-63d8-4101-9052-2a94bf6af646', '2025-04-07 09:00:05.195+00', '2025-04-07 09:00:05.195+00', '5', '3', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"shipping_label","hook_id":"01960f7a-72b8-72da-9fb4-5fb6999b2c34-2","attempts":1,"result":{"reference":"72B872DA9FB45FB6999B2C34-1","carrier":"built_in","tracking_number":"WB7X8433QQ8Q1MQ3","tracking_numbers":["WB7X8433QQ8Q1MQ3"]}}', E'\\x14a33162deaeb7ec3014c5c3544e0e96a7d893668979d7a485a71ab5462f76f0', '8a39d08b', E'\\x33f84274ead752b4d7fefe6700acfe01a7df0a19c03d213938a1f276a8f4d1cf'),
('01960f7a-72b8-72da-9fb4-5fb6999b2c34', 'e04aeca4-bac1-4328-b955-66f31715097e', '2025-04-07 09:00:05.201+00', '2025-04-07 09:00:05.201+00', '6', '4', '1', 'order.cancelled', 'key:admin', 'dc4610ea-30e5-4f66-831f-73c7b746dba9', NULL, '{"event":"cancel","from":"assembled","to":"cancelled","final":true,"hooks":["void_label"]}', E'\\x9dbb427b5d260aacaebb81ac0fca7ba3b0209e5e777f8b400108470f7d35baab', '8a39d08b', E'\\x527e11035eae9a7a6261e9a726741779ddfebd7f905aaa8f3c6d27de2e6abf69'),
('01960f7a-72b8-72da-9fb4-5fb6999b2c34', 'bc155d2d-9620-4f87-a91e-7994efeee221', '2025-04-07 09:00:05.205+00', '2025-04-07 09:00:05.205+00', '7', '4', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"void_label","hook_id":"01960f7a-72b8-72da-9fb4-5fb6999b2c34-3","attempts":1,"result":{"references":["72B872DA9FB45FB6999B2C34-1"]}}', E'\\xbf65b7ab41df5654ba5506e022ad7be1ebb42d5005ba01f2e3fca319e9903773', '8a39d08b', E'\\xd2b9087006e8b35389abf7c8b7893dff9beb1634da17032adbf19b4cfbfe32cb'),
('01960f7a-72db-71ce-af1d-e8b09322c3cf', '6ddd9ba1-ec4f-48a4-ba44-0713582b87a8', '2025-04-07 09:00:05.211+00', '2025-04-07 09:00:05.211+00', '1', '1', '1', 'order.placed', 'key:admin', '3c007269-b5f7-4cf2-b036-bb6ef56f61ef', '00-11111111111111111111111111111111-2222222222222222-01', '{"reference":"AWKWARD","currency":"JPY","lines":[{"name":"Gold teapot","quantity":3,"unit_price":1099511627776,"discount":0}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":3298534883828,"requires_shipping":true,"workflow":{"name":"order","version":1},"state":"placed"}', E'\\xeecda96bf5cbf7f8572481c75536f8c1fdca1300398e770fa921e377a2b527c8', '8a39d08b', E'\\x7ecaa73ee20e350382b47ef65c4d293d0a571891d949da7aaf1b1383d6ab0af1'),
('01960f7a-72db-71ce-af1d-e8b09322c3cf', '2b84931d-866b-400a-9d58-8f2d1806cff0', '2025-04-07 09:00:05.219+00', '2025-04-07 09:00:05.219+00', '2', '2', '1', 'order.amended', 'key:admin', '650a9b0a-2669-466e-bd84-a65c4035b703', NULL, '{"fields":["shipping_address"]}', E'\\x7bc773044d6b34dbc98b46f40ca0cd5ef0b393f98e0e2be65495f58b0e82d419', '8a39d08b', E'\\xfc683dedb929442f028550f6dbe6586826e3a746e831cc2a89b2b1a266e9d274'),
('01960f7a-736c-73ed-8aa0-2562bb1c48e4', '666dbec0-2872-4def-9ccf-95ce1f53ae49', '2025-04-07 09:00:05.356+00', '2025-04-07 09:00:05.356+00', '1', '1', '1', 'order.placed', 'key:admin', '71fe58fe-bcdd-4e22-b540-e72341cee100', NULL, '{"reference":"ERASED","currency":"USD","lines":[{"sku":"TEA","name":"Teapot","quantity":2,"unit_price":1400,"discount":0,"weight_grams":500}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":3300,"requires_shipping":true,"workflow":{"name":"order","version":1},"state":"placed"}', E'\\x3eda4ead7442d2bc16199470f536c66b5db7492371f6f72f295b674bc4e19399', '8a39d08b', E'\\x477932afbcf2048acb9b3c0bfbdde2f18b73edcc5f1d80a527e38a273d8b2e0f'),
('01960f7a-736c-73ed-8aa0-2562bb1c48e4', 'e9c46c98-4bae-4a57-a29a-13b463dc8245', '2025-04-07 09:00:05.364+00', '2025-04-07 09:00:05.364+00', '2', '2', '1', 'order.paid', 'key:admin', '3262e252-f449-450f-b319-ceb0dafa7b4d', NULL, '{"event":"advance_order","from":"placed","to":"paid","payment":{"reference":"PAY-1","amount":3300,"currency":"USD"},"hooks":["pick_list"]}', NULL, '8a39d08b', E'\\xf69cf3ebdc236f76f82cb5f4add2922f13b4aaa1bd80dc0f7e7d326fb94318df'),
('01960f7a-736c-73ed-8aa0-2562bb1c48e4', 'b536faa0-e20c-4df4-9e00-37e69ffe38f8', '2025-04-07 09:00:05.368+00', '2025-04-07 09:00:05.368+00', '3', '2', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"pick_list","hook_id":"01960f7a-736c-73ed-8aa0-2562bb1c48e4-1","attempts":1}', E'\\x2776d57f856ec6e7fe205ba7776131ae07dfb917a45d31ac19a4c50eae9e66c5', '8a39d08b', E'\\x1b731bccdc4ffd0e356f98dfdbc2093fb99b902190ebe1be2db726bc4c250d21'),
('01960f7a-736c-73ed-8aa0-2562bb1c48e4', 'fc67faa5-db75-4e2a-a823-1f9af1843789', '2025-04-07 09:00:05.375+00', '2025-04-07 09:00:05.375+00', '4', '3', '1', 'order.assembled', 'key:admin', '9e18e91e-d4e4-45de-9cb0-43936da18de0', NULL, '{"event":"advance_order","from":"paid","to":"assembled","parcels":[{"weight_grams":1000}],"hooks":["shipping_label"]}', NULL, '8a39d08b', E'\\xd2b383eca5eba227b26246c45972b67750250ba992d59fd6c0f7d50e5177b814'),
('01960f7a-736c-73ed-8aa0-2562bb1c48e4', '908e6fb2-bc86-43c8-a397-52ce22af499e', '2025-04-07 09:00:05.379+00', '2025-04-07 09:00:05.379+00', '5', '3', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"shipping_label","hook_id":"01960f7a-736c-73ed-8aa0-2562bb1c48e4-2","attempts":1,"result":{"reference":"736C73ED8AA02562BB1C48E4-1","carrier":"built_in","tracking_number":"WBKR6K09Z8EH9N2K","tracking_numbers":["WBKR6K09Z8EH9N2K"]}}', E'\\xfaec3be275b8f020436372a29fd174794c148ebb6641ae7fba41cda54edcbc46', '8a39d08b', E'\\xe06a101363a1b7d4fb79774412f1fbdf5be38aea853feb04aca46f0986078791'),
('01960f7a-736c-73ed-8aa0-2562bb1c48e4', 'f3b96b5e-7965-42a2-9550-f9abcff7e8ce', '2025-04-07 09:00:05.386+00', '2025-04-07 09:00:05.386+00', '6', '4', '1', 'order.packaged', 'key:admin', '779bd3a7-8298-41ab-bece-181f8aa14efd', NULL, '{"event":"advance_order","from":"assembled","to":"packaged","hooks":["ups_pickup"]}', NULL, '8a39d08b', E'\\xa6390c44844e1c84c7db7afdf73f4cf1ae3c3e43867c0f1e46a74047d6f489e1'),
('01960f7a-736c-73ed-8aa0-2562bb1c48e4', 'c50dd244-d834-4ccc-9cd3-4e5ae20fb99f', '2025-04-07 09:00:05.39+00', '2025-04-07 09:00:05.39+00', '7', '4', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"ups_pickup","hook_id":"01960f7a-736c-73ed-8aa0-2562bb1c48e4-3","attempts":1}', E'\\xa59b327e733207a27c756696d1ae4d8e79457f34429b5e36d6f0ef95441e4a25', '8a39d08b', E'\\xe22a699b0ce764072b7289740cda09b0b6f5484a72b86f874d8faaedc5aebbcb'),
('01960f7a-736c-73ed-8aa0-2562bb1c48e4', '25acf05e-b1f7-4b10-a2b8-446015b9197d', '2025-04-07 09:00:05.399+00', '2025-04-07 09:00:05.399+00', '8', '5', '1', 'order.shipped', 'key:admin', 'fccb9300-96c6-4041-bdf6-d5900a98c97a', NULL, '{"event":"advance_order","from":"packaged","to":"shipped","hooks":["send_tracking_code"]}', NULL, '8a39d08b', E'\\xf0b1b38d81d7df0559417450b594b63d985c47cd32f50b86abcbf4c8b1321022'),
('01960f7a-736c-73ed-8aa0-2562bb1c48e4', 'e63de464-7ffe-4805-9c55-ec67f3b87b4a', '2025-04-07 09:00:05.402+00', '2025-04-07 09:00:05.402+00', '9', '5', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"send_tracking_code","hook_id":"01960f7a-736c-73ed-8aa0-2562bb1c48e4-4","attempts":1}', E'\\xea3be5b4f8fc4bb26c4b251ed7cf69b0efe1a951b1f2364b2d3408e32a31a90e', '8a39d08b', E'\\x436041c212243f8b29bbe732d8b5cea624685a8d9e55f4dd40e4ea89c9bb1768'),
('01960f7a-736c-73ed-8aa0-2562bb1c48e4', '47bd25f8-51b8-4a5a-9e7b-fafdee296360', '2025-04-07 09:00:05.409+00', '2025-04-07 09:00:05.409+00', '10', '6', '1', 'order.received', 'key:admin', 'b19adc4e-6d63-47d7-8a83-bba2ff48f15d', NULL, '{"event":"advance_order","from":"shipped","to":"received","final":true,"hooks":["book_income"]}', NULL, '8a39d08b', E'\\xb10f67bc6c2013cfea994196ec64cc2423e3380c0bda6ce77d9907fb6edfeb90'),
('01960f7a-736c-73ed-8aa0-2562bb1c48e4', '2c9f4d1d-28f0-4621-a3e0-1959ec6a2cf2', '2025-04-07 09:00:05.416+00', '2025-04-07 09:00:05.416+00', '11', '6', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"book_income","hook_id":"01960f7a-736c-73ed-8aa0-2562bb1c48e4-5","attempts":1,"result":{"entries":[{"account":"cash","currency":"USD","debit":3300,"credit":0},{"account":"sales","currency":"USD","debit":0,"credit":2800},{"account":"shipping","currency":"USD","debit":0,"credit":500}]}}', NULL, '8a39d08b', E'\\x215528dba9775eb39d06c5ab8da8634b94110d32f00d9484dfeaf061dd21e5fc'),
('01960f7a-736c-73ed-8aa0-2562bb1c48e4', '6a0309b1-542b-4a55-bce9-0b3eef0027a3', '2025-04-07 09:00:05.424+00', '2025-04-07 09:00:05.424+00', '12', '7', '1', 'order.erased', 'key:admin', '99d49b36-684a-44dc-81ca-a3a693cd1767', NULL, '{}', NULL, '8a39d08b', E'\\xac2271857940f4bcdf1fd6347378b2b91e98a43c68549b6589f2315bc5d40a77'),
('01960f7a-7460-73fb-8449-1d5bb2d2fd5e', '31322f46-3723-4b1c-860e-7fef97bbb1e7', '2025-03-14 09:00:00+00', '2025-04-07 09:00:05.6+00', '1', '1', '1', 'order.placed', 'shopify', 'e22928cf-bd5f-4c7a-aac3-2d95a7a21f9c', NULL, '{"reference":"#1","currency":"EUR","lines":[{"sku":"MUG","name":"Mug","quantity":2,"unit_price":1250,"discount":0}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":3000,"requires_shipping":true,"workflow":{"name":"order","version":1},"state":"placed","shop_id":"shopify:5500000000001"}', E'\\x4217bc046fbd1042d4116f9318fa79c76c20e7b7b65d046ad3c0b12a2d801ff4', '8a39d08b', E'\\xc386ac018f666c7d4fa8913afeda230f6dfa52fed0061f58f8f0692d1ed87883'),
('01960f7a-7460-73fb-8449-1d5bb2d2fd5e', '4bbd4dc9-ad8e-4b02-ab6a-9330b3000e19', '2025-04-07 09:00:05.6+00', '2025-04-07 09:00:05.6+00', '2', '1', '1', 'inbound.applied', 'shopify', 'e22928cf-bd5f-4c7a-aac3-2d95a7a21f9c', NULL, '{"delivery_id":"01960f7a-7437-72ac-bf97-e9ef60579e10","source":"shopify","topic":"orders/create","as_of":"2025-03-14T09:00:00.000Z","footing":"unpaid"}', NULL, '8a39d08b', E'\\x837213e3d283ca804e2b1fc113cc6e6cef76848b0dae347ffb3703e00c1d9f63'),
('01960f7a-7b77-761c-9113-9626b4581dcc', 'e1374eef-6e93-420c-8d47-31c0ff1a99fa', '2025-04-07 08:59:00+00', '2025-04-07 09:00:07.416+00', '1', '1', '1', 'order.placed', 'shopify', NULL, NULL, '{"reference":"#1001","currency":"EUR","lines":[{"sku":"MUG","name":"Goods MUG","quantity":3,"unit_price":1000,"discount":0,"weight_grams":400,"tax":0}],"shipping":0,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":3000,"requires_shipping":true,"shipping_method":"Parcel","workflow":{"name":"order","version":1},"state":"placed","shop_id":"shopify:820982911946151001","line_ids":["866550311761001000"]}', E'\\x57f08d4791307dad8d02cbfa7c01c286af63a9981171e7c71581358bc125b50e', '4233836c', E'\\xc02b74e5a0fd91cb6a48980356006df0a0329619549d948ae2e0830b8f0fc915'),
('01960f7a-7b77-761c-9113-9626b4581dcc', '1eca27c8-562f-4951-a1f3-230d9a9b5cda', '2025-04-07 08:59:00+00', '2025-04-07 09:00:07.416+00', '2', '2', '1', 'order.paid', 'shopify', NULL, NULL, '{"event":"advance_order","from":"placed","to":"paid","payment":{"amount":3000,"currency":"EUR"},"hooks":["pick_list"]}', NULL, '4233836c', E'\\x8e6430999176a1b7d382de6bc34212ec7591bd251fa4cde3e7c02f104e5efc08'),
('01960f7a-7b77-761c-9113-9626b4581dcc', '8e07efc2-9e42-498f-8e87-ab18a749e242', '2025-04-07 09:00:07.416+00', '2025-04-07 09:00:07.416+00', '3', '2', '1', 'inbound.applied', 'shopify', NULL, NULL, '{"delivery_id":"01960f7a-7b3f-75aa-9f43-3be778178c96","source":"shopify","topic":"poll","as_of":"2025-04-07T08:59:00.000Z","says":"due","footing":"paid","paid":3000}', NULL, '4233836c', E'\\xe14edcbfab898465aa5bd822502b93752ec4126284e9403f4fe47a0f604586b0'),
('01960f7a-7b77-761c-9113-9626b4581dcc', 'dd20df62-cde6-451d-9f4d-0b2f7d7e22f0', '2025-04-07 09:00:07.466+00', '2025-04-07 09:00:07.466+00', '4', '2', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"pick_list","hook_id":"01960f7a-7b77-761c-9113-9626b4581dcc-1","attempts":1}', E'\\x6d43fc8cfd004460f3534d20fa8848c583996e5c08b0e067d596602bc613b1da', '4233836c', E'\\xade3f95e3fe26fe4685c16bf5abb5bce79ec3d15f3bd5e6521d5952bcb90151d'),
('01960f7a-7b77-761c-9113-9626b4581dcc', '16fce9b1-c954-4529-8cb2-033ca9a3f184', '2025-04-07 09:00:07.527+00', '2025-04-07 09:00:07.527+00', '5', '3', '1', 'shipment.created', 'key:admin', '151b2aa6-8896-415f-a996-1fe329d5866b', NULL, '{"shipment":2,"state":"paid","lines":[{"line":0,"quantity":1}],"cause":"split","from":1,"hooks":["pick_list","pick_list"],"hook_shipments":[null,2]}', NULL, '4233836c', E'\\xf51f999e11945f6169bdcf74e3052704dcf851752ab51d03b8e9486b8ec86c7d'),
('01960f7a-7b77-761c-9113-9626b4581dcc', 'c9a8afdd-3653-4ffa-bd6f-e79ebdcaface', '2025-04-07 09:00:07.535+00', '2025-04-07 09:00:07.535+00', '6', '3', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"pick_list","hook_id":"01960f7a-7b77-761c-9113-9626b4581dcc-2","attempts":1,"shipment":1}', E'\\xa1ec39c1cce56b6115d312db6671f73ad0fdf96e137102123ae4c17de87ea285', '4233836c', E'\\xb33b479c7bc768a6948ff53cefe9463ab7f9b7925bd9bd2097f54de4946b6c0f'),
('01960f7a-7b77-761c-9113-9626b4581dcc', '21baf595-b08d-493a-9567-80077bba8cd2', '2025-04-07 09:00:07.54+00', '2025-04-07 09:00:07.54+00', '7', '3', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"pick_list","hook_id":"01960f7a-7b77-761c-9113-9626b4581dcc-3","attempts":1,"shipment":2}', E'\\x2445eb8cc542ef043c3fe673c3f452b39e724c4e46399e656fef1b9b2231bcfe', '4233836c', E'\\xdb0a93256a23bac10eaeed1acd86f613af1901c79f34765d8685ead2ca877efc'),
('01960f7a-7b77-761c-9113-9626b4581dcc', 'c92c6a6b-d47a-4314-85a7-6cad2f6c1756', '2025-04-07 09:00:07.55+00', '2025-04-07 09:00:07.55+00', '8', '4', '1', 'shipment.assembled', 'key:admin', 'd541e27c-83ba-4d23-819f-8e61527a0399', NULL, '{"event":"advance_order","from":"paid","to":"assembled","shipment":1,"parcels":[{"weight_grams":800}],"hooks":["shipping_label"]}', NULL, '4233836c', E'\\xf725beeaccdee80744219a79f938a95092d86e2f8f57af8b6216977ca3fd34cc'),
('01960f7a-7b77-761c-9113-9626b4581dcc', '1e03586e-9a7d-460c-b6e4-535534d405d5', '2025-04-07 09:00:07.564+00', '2025-04-07 09:00:07.564+00', '9', '4', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"shipping_label","hook_id":"01960f7a-7b77-761c-9113-9626b4581dcc-4","attempts":1,"shipment":1,"result":{"reference":"7B77761C91139626B4581DCC-1","carrier":"built_in","tracking_number":"WB22D5E57EX9W0ZZ","tracking_numbers":["WB22D5E57EX9W0ZZ"]}}', E'\\x849605da319c1ebedcc330336c0ed7c65b9ba154bd50b585913518aaf94521ff', '4233836c', E'\\x54cae80f050d2bdd0a463b3e92e21f0f8ab77e6a4fd5ba2d2655f7b0572206e5'),
('01960f7a-7b77-761c-9113-9626b4581dcc', '1d221305-17c8-4eaf-8646-2366af7ca8ae', '2025-04-07 09:00:07.574+00', '2025-04-07 09:00:07.574+00', '10', '5', '1', 'shipment.packaged', 'key:admin', '7b88b86a-bb95-40f0-bf94-ac502d0cd997', NULL, '{"event":"advance_order","from":"assembled","to":"packaged","shipment":1,"hooks":["ups_pickup"]}', NULL, '4233836c', E'\\xba6af7d0175908c7417c5d3c618fa121e8d196b597d2c20f4512167dfcc473df'),
('01960f7a-7b77-761c-9113-9626b4581dcc', '331ab885-180a-4334-a6a1-27144883549c', '2025-04-07 09:00:07.598+00', '2025-04-07 09:00:07.598+00', '11', '5', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"ups_pickup","hook_id":"01960f7a-7b77-761c-9113-9626b4581dcc-5","attempts":1,"shipment":1}', E'\\x38366d44dc4e79933f1ea1fb8feda3c9a871269d141243acaa27cb3edbef2e09', '4233836c', E'\\xa3cfa275d6242befd611924c05ab17d189c4562cec437f7e0721fd56de6fcc23'),
('01960f7a-7b77-761c-9113-9626b4581dcc', 'e227d9ef-bbab-42b0-b52d-2bdb01d0ea6c', '2025-04-07 09:00:07.607+00', '2025-04-07 09:00:07.607+00', '12', '6', '1', 'shipment.shipped', 'key:admin', '55387985-941c-4677-b2f8-4e31fc779e56', NULL, '{"event":"advance_order","from":"packaged","to":"shipped","shipment":1,"hooks":["send_tracking_code","write_back"],"hook_shipments":[null,1]}', NULL, '4233836c', E'\\x2c8f49786ab2dcbe5ebe57c0ca2706a76424638a1ed6a085eb5ca6aa62e61199'),
('01960f7a-7b77-761c-9113-9626b4581dcc', 'c41acb8e-6a2c-436f-8a7c-efb6a0ea3db1', '2025-04-07 09:00:07.637+00', '2025-04-07 09:00:07.637+00', '13', '6', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"send_tracking_code","hook_id":"01960f7a-7b77-761c-9113-9626b4581dcc-6","attempts":1,"shipment":1}', E'\\x6b6f3cb294049a1d2da867bb3130c92fc876876bd53210e780b518ea91528a22', '4233836c', E'\\x2c45a436ce4934676bf58e14e9ce69a2b990371260f8d1e1c443d007082af316'),
('01960f7a-7b77-761c-9113-9626b4581dcc', 'fe325147-926f-46b6-8ac9-0587ddca3fd5', '2025-04-07 09:00:07.643+00', '2025-04-07 09:00:07.643+00', '14', '6', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"write_back","hook_id":"01960f7a-7b77-761c-9113-9626b4581dcc-7","attempts":1,"shipment":1}', E'\\x37e5a292e792ab3387ff14cd5da60d0b684ed499f2f87d18f97461d52d63a971', '4233836c', E'\\x3a60332c4bee215e6c9f603f16a0cc41013644fe8408f6387a71d4998fed77fe'),
('01960f7a-7c6d-70d1-8cb3-0957a7a4c28b', '775849f7-0573-4793-a507-eca0931f0a1b', '2025-04-07 09:00:07.661+00', '2025-04-07 09:00:07.661+00', '1', '1', '1', 'order.placed', 'key:admin', '872ab4fd-d08d-4302-8b37-a7625cea8bdc', NULL, '{"reference":"EASYPOST","currency":"USD","lines":[{"sku":"POT","name":"Teapot","quantity":3,"unit_price":1400,"discount":0,"weight_grams":500},{"sku":"TEA","name":"Green tea","quantity":2,"unit_price":800,"discount":0,"weight_grams":100}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":6300,"requires_shipping":true,"workflow":{"name":"order","version":1},"state":"placed"}', E'\\xc9b6ac13d73a47d019dd221ac53952d262588ea9625f7575f033637a81ef9a73', '4233836c', E'\\x953d78d73f136791c4de2f3a280bcf8239dfa1d1760a5d5a1f94b053407b788d'),
('01960f7a-7c6d-70d1-8cb3-0957a7a4c28b', 'd5cd5aea-717c-4ffe-a440-a238717927bb', '2025-04-07 09:00:07.674+00', '2025-04-07 09:00:07.674+00', '2', '2', '1', 'order.paid', 'key:admin', '64c300f0-a776-4722-b77e-b5eac0425511', NULL, '{"event":"advance_order","from":"placed","to":"paid","payment":{"reference":"PAY-1","amount":6300,"currency":"USD"},"hooks":["pick_list"]}', NULL, '4233836c', E'\\x180226b1dfd52fda8c7578c0bae35c68a7c5526efa7ff1ead8b6713dfe5936e4'),
('01960f7a-7c6d-70d1-8cb3-0957a7a4c28b', '0d2b74cf-2174-47ce-ae6c-bccf834590e1', '2025-04-07 09:00:07.679+00', '2025-04-07 09:00:07.679+00', '3', '2', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"pick_list","hook_id":"01960f7a-7c6d-70d1-8cb3-0957a7a4c28b-1","attempts":1}', E'\\x81726ae7bcf5138083f4beb02480f004015a6cdcec999c12b1167b8ae94347c8', '4233836c', E'\\xc99cb4b32894df397ac4eb5565bfabd73c936d9449627f0df94e2488b3058243'),
('01960f7a-7c6d-70d1-8cb3-0957a7a4c28b', '2acd5558-7c00-4335-a4a1-6b488499f811', '2025-04-07 09:00:07.688+00', '2025-04-07 09:00:07.688+00', '4', '3', '1', 'order.assembled', 'key:admin', 'ffe7bea5-f72a-4c2d-ad25-b4792795b26a', NULL, '{"event":"advance_order","from":"paid","to":"assembled","ship_with":{"carrier":"easypost","service":"USPS/Express"},"parcels":[{"weight_grams":1700}],"hooks":["shipping_label"]}', NULL, '4233836c', E'\\xbac1bec1a329dbab275c2a778ff28884c3d7fc4d48794755a8f3c509758da209'),
('01960f7a-7c6d-70d1-8cb3-0957a7a4c28b', '90f95447-59ba-432a-9cc2-1f4ef8aceef1', '2025-04-07 09:00:07.759+00', '2025-04-07 09:00:07.759+00', '5', '3', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"shipping_label","hook_id":"01960f7a-7c6d-70d1-8cb3-0957a7a4c28b-2","attempts":1,"result":{"reference":"7C6D70D18CB30957A7A4C28B-1","carrier":"easypost","tracking_number":"9400000000000000000007","tracking_numbers":["9400000000000000000007"],"service":"USPS/Express","delivered_by":"usps","tracking_links":["https://track.example.com/9400000000000000000007"]}}', E'\\x4c8d4f7ab8eb00cc98b12e99da76428d59cd5914f747ca1d51733706599f5893', '4233836c', E'\\x1cda2c542f954268c9d855650ed43cd6bdb925f4b167a6269671988030ecdb99'),
('01960f7a-7c6d-70d1-8cb3-0957a7a4c28b', '3e37d24f-3b4c-4b8a-91fd-e452684160fd', '2025-04-07 09:00:07.781+00', '2025-04-07 09:00:07.781+00', '6', '4', '1', 'order.packaged', 'key:admin', '375ddd29-750a-4332-8252-27219200d7de', NULL, '{"event":"advance_order","from":"assembled","to":"packaged","hooks":["ups_pickup"]}', NULL, '4233836c', E'\\xc2784851ef2f7eb3d57b76fa8351ab23994df597f47410f4933b6f01e658f8fb'),
('01960f7a-7c6d-70d1-8cb3-0957a7a4c28b', '5c6dee5b-c440-4648-b7f0-27d6f365c084', '2025-04-07 09:00:07.786+00', '2025-04-07 09:00:07.786+00', '7', '4', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"ups_pickup","hook_id":"01960f7a-7c6d-70d1-8cb3-0957a7a4c28b-3","attempts":1}', E'\\x6ed7f86c9f95a51a5fe8e69a01d24e26dda82db4c08562aa7bf407f41c6700e0', '4233836c', E'\\x14a3c014443dc7275a0be08305f0b88ab24204dbd3bbf5df1e025302a6103bea'),
('01960f7a-7c6d-70d1-8cb3-0957a7a4c28b', '5fbde756-e6f7-4628-9f78-44dc1a123e31', '2025-04-07 09:00:07.794+00', '2025-04-07 09:00:07.794+00', '8', '5', '1', 'order.shipped', 'key:admin', '3126c714-5552-433c-9a82-6dfbc0720171', NULL, '{"event":"advance_order","from":"packaged","to":"shipped","hooks":["send_tracking_code"]}', NULL, '4233836c', E'\\xba21ede174b85b1a2dee81abb38ba5f023908ed24cee47328c2b7069a898a181'),
('01960f7a-7c6d-70d1-8cb3-0957a7a4c28b', '2fb3fd57-b1f9-4694-a77c-e8906d41c56b', '2025-04-07 09:00:07.808+00', '2025-04-07 09:00:07.808+00', '9', '5', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"send_tracking_code","hook_id":"01960f7a-7c6d-70d1-8cb3-0957a7a4c28b-4","attempts":1}', E'\\x17815f02625ce1e46f0d6d685d78a06110f4d76f29bcc54eab7ba82572cf2905', '4233836c', E'\\x3567eec63bf39b868cbf831effae965b14d27abe96c616294e51bfd64e653709'),
('01960f7a-7c6d-70d1-8cb3-0957a7a4c28b', '759418b4-b930-49a3-b655-d127bdc47fbd', '2025-04-07 09:00:07.817+00', '2025-04-07 09:00:07.817+00', '10', '6', '1', 'order.received', 'key:admin', '32ce0e45-b30d-41f4-a0cb-c7111c1ea1da', NULL, '{"event":"advance_order","from":"shipped","to":"received","final":true,"hooks":["book_income"]}', NULL, '4233836c', E'\\xd1d4a6fc1801a233867df27250ba1a06fed377c75a73613c22b53bd4d385916d'),
('01960f7a-7c6d-70d1-8cb3-0957a7a4c28b', '14398635-8296-44d8-a21e-43895272fc60', '2025-04-07 09:00:07.825+00', '2025-04-07 09:00:07.825+00', '11', '6', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"book_income","hook_id":"01960f7a-7c6d-70d1-8cb3-0957a7a4c28b-5","attempts":1,"result":{"entries":[{"account":"cash","currency":"USD","debit":6300,"credit":0},{"account":"sales","currency":"USD","debit":0,"credit":5800},{"account":"shipping","currency":"USD","debit":0,"credit":500}]}}', NULL, '4233836c', E'\\xee121cb720ac6cc9cac722e01febe83d9aff5094b3b5ab73f3fae2645b99bdf7'),
('01960f7a-83db-731e-a98d-c2476ab1eae5', '2a55d0eb-c8a3-4b6b-bc17-e1799c0422ef', '2025-04-07 09:00:09.564+00', '2025-04-07 09:00:09.564+00', '1', '1', '1', 'order.placed', 'key:admin', 'f4abe272-656e-44c4-b62a-d1d5ee41e4a3', NULL, '{"reference":"SPLIT","currency":"USD","lines":[{"sku":"POT","name":"Teapot","quantity":3,"unit_price":1400,"discount":0,"weight_grams":500},{"sku":"TEA","name":"Green tea","quantity":2,"unit_price":800,"discount":0,"weight_grams":100}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":6300,"requires_shipping":true,"workflow":{"name":"order","version":1},"state":"placed"}', E'\\x3a6e421359374e0162a8f02d4f0df6469f0e699e8b0817e773af57f4afaa82d1', '4233836c', E'\\xe4cbe5ce7d73d252b8063d1cff89177e9dc340be1f9882a46332bdfc5a1fb9f6'),
('01960f7a-83db-731e-a98d-c2476ab1eae5', 'ff5a4629-2fc0-42c5-9bf1-6424b290537e', '2025-04-07 09:00:09.63+00', '2025-04-07 09:00:09.63+00', '2', '2', '1', 'order.paid', 'key:admin', 'caa202a2-eeb6-42a9-8c13-51d9040bbf5a', NULL, '{"event":"advance_order","from":"placed","to":"paid","payment":{"reference":"PAY-1","amount":6300,"currency":"USD"},"hooks":["pick_list"]}', NULL, '4233836c', E'\\x5e2f2a1fda383f9ec1e8770696e84b1362c012925884ff3a18929d3d23cbeca3'),
('01960f7a-83db-731e-a98d-c2476ab1eae5', '9bfab629-ac7f-4391-9ae6-f0cbc555ca90', '2025-04-07 09:00:09.65+00', '2025-04-07 09:00:09.65+00', '3', '2', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"pick_list","hook_id":"01960f7a-83db-731e-a98d-c2476ab1eae5-1","attempts":1}', E'\\xdaebdbc51f953c5c40eaa81860fea5465fd97996328aaa9fda07bc0b3af67c20', '4233836c', E'\\x627d7fc19a03539c9281f17ca2496c5623ddd7245082af255edc66a50aff2de5'),
('01960f7a-83db-731e-a98d-c2476ab1eae5', 'a45984db-d96e-46a2-8b9b-72582aed807d', '2025-04-07 09:00:09.661+00', '2025-04-07 09:00:09.661+00', '4', '3', '1', 'shipment.created', 'key:admin', '13b6ac29-4e2c-4f72-a3f3-509ba528b6fb', NULL, '{"shipment":2,"state":"paid","lines":[{"line":0,"quantity":1}],"cause":"split","from":1,"hooks":["pick_list","pick_list"],"hook_shipments":[null,2]}', NULL, '4233836c', E'\\xd19c389a72dabc7804cffffd31bde0e6882ddc32b82e6038f43536b7dc187d4e'),
('01960f7a-83db-731e-a98d-c2476ab1eae5', '8c1624cb-e736-4ce8-a05d-77766d6f1b6e', '2025-04-07 09:00:09.669+00', '2025-04-07 09:00:09.669+00', '5', '3', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"pick_list","hook_id":"01960f7a-83db-731e-a98d-c2476ab1eae5-2","attempts":1,"shipment":1}', E'\\xe09a2cdf28d7bb3c4c2f56b118df8e0a9797e09f2ab98d227fdd1ffa2aacb010', '4233836c', E'\\x3421e98feadf6f70ac990abd9814743b5ccff5a9c58801315c97d2b49ae2b083'),
('01960f7a-83db-731e-a98d-c2476ab1eae5', 'd6bc7382-e5c6-47ac-9077-6990d61060d0', '2025-04-07 09:00:09.673+00', '2025-04-07 09:00:09.673+00', '6', '3', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"pick_list","hook_id":"01960f7a-83db-731e-a98d-c2476ab1eae5-3","attempts":1,"shipment":2}', E'\\x3c4070e0d891aab468a9fe612727c9983dc2c839f969cfd84080c5bd7765d6df', '4233836c', E'\\x1b747539dba131f04ffd6f2c2eec6c3c342857aef0963b5635a76fe2da8c2aae'),
('01960f7a-83db-731e-a98d-c2476ab1eae5', '3651dbd6-2b91-46d5-b947-5bff01f6db27', '2025-04-07 09:00:09.693+00', '2025-04-07 09:00:09.693+00', '7', '4', '1', 'shipment.assembled', 'key:admin', '9b11918a-d49a-4043-b92f-d6b2b9e1c931', NULL, '{"event":"advance_order","from":"paid","to":"assembled","shipment":1,"parcels":[{"weight_grams":1200}],"hooks":["shipping_label"]}', NULL, '4233836c', E'\\xd61e0b19442760cf6145c5aff67be990b52e2db7d6dc92159afe2f9f27861b8c'),
('01960f7a-83db-731e-a98d-c2476ab1eae5', 'fb7edc24-1458-45a8-bd47-83f822871802', '2025-04-07 09:00:09.708+00', '2025-04-07 09:00:09.708+00', '8', '4', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"shipping_label","hook_id":"01960f7a-83db-731e-a98d-c2476ab1eae5-4","attempts":1,"shipment":1,"result":{"reference":"83DB731EA98DC2476AB1EAE5-1","carrier":"built_in","tracking_number":"WBWQF93TZWNYJFKA","tracking_numbers":["WBWQF93TZWNYJFKA"]}}', E'\\x5ad17133c61009b8c3058247955665e187a863d086ddd802129d692a5f4d9199', '4233836c', E'\\xebb5af192e2d6427e40d0be2d0828e6186247e341cd1276c4d47724d34802654'),
('01960f7a-83db-731e-a98d-c2476ab1eae5', '17658e7b-fa8d-4455-afa5-795572daf06f', '2025-04-07 09:00:09.718+00', '2025-04-07 09:00:09.718+00', '9', '5', '1', 'shipment.packaged', 'key:admin', '2d86a581-af6b-45bf-bcb3-dffc98557aaf', NULL, '{"event":"advance_order","from":"assembled","to":"packaged","shipment":1,"hooks":["ups_pickup"]}', NULL, '4233836c', E'\\x5ae153e2d994e11fa76f30d0dbabae904d2870f2f71af4e05395eb8e475372a1'),
('01960f7a-83db-731e-a98d-c2476ab1eae5', 'a340131b-f1d4-434a-8cc9-e9eebd7a4f4d', '2025-04-07 09:00:09.735+00', '2025-04-07 09:00:09.735+00', '10', '5', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"ups_pickup","hook_id":"01960f7a-83db-731e-a98d-c2476ab1eae5-5","attempts":1,"shipment":1}', E'\\x7093fa0e1bbfffe6c5c5f6572bb4c662133abb7337ab738af4d9ca0b3595da06', '4233836c', E'\\xf8f278ff326a852d3d548909ebfa521731313db33c4135a51803a1a32643e2a1'),
('01960f7a-83db-731e-a98d-c2476ab1eae5', '7516c519-d380-4e76-96c7-7d502d979366', '2025-04-07 09:00:09.744+00', '2025-04-07 09:00:09.744+00', '11', '6', '1', 'shipment.shipped', 'key:admin', '7618084d-aaa9-4c33-b9d6-7c41d6542d59', NULL, '{"event":"advance_order","from":"packaged","to":"shipped","shipment":1,"hooks":["send_tracking_code"]}', NULL, '4233836c', E'\\xe5045eeb3d4911397491b2c122d412b830d8e9fcc95fb36d5d5fd52bc3af3984'),
('01960f7a-83db-731e-a98d-c2476ab1eae5', '8c08b88d-73fd-4851-9303-2068a219379b', '2025-04-07 09:00:09.916+00', '2025-04-07 09:00:09.916+00', '12', '6', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"send_tracking_code","hook_id":"01960f7a-83db-731e-a98d-c2476ab1eae5-6","attempts":1,"shipment":1}', E'\\xb393c31dcac1f53d5a4e786e6f573922b6b4eeb26490bafc56f52fbecab68e36', '4233836c', E'\\x02798c694ce411d19838828fdce23cb1385868095b61eef69d553fcb9ccf7023'),
('01960f7a-8549-75ce-86e5-93a48ec8faa7', '2de864e8-56ad-42ee-8f5e-9751bfc53989', '2025-04-07 09:00:09.929+00', '2025-04-07 09:00:09.929+00', '1', '1', '1', 'order.placed', 'key:admin', '152b225f-8f0c-4326-bb4f-d7c551f066ed', NULL, '{"reference":"SHORT-PICK","currency":"USD","lines":[{"sku":"POT","name":"Teapot","quantity":3,"unit_price":1400,"discount":0,"weight_grams":500},{"sku":"TEA","name":"Green tea","quantity":2,"unit_price":800,"discount":0,"weight_grams":100}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":6300,"requires_shipping":true,"workflow":{"name":"order","version":1},"state":"placed"}', E'\\xa6da7713991e778de197bedfb45671cc67d19ca9518a3370134bb2ca44519104', '4233836c', E'\\x59ee449c3f6725d2f95bd0f3f7a9299c1c19d9145f91abadb1b06d1a812b5d06'),
('01960f7a-8549-75ce-86e5-93a48ec8faa7', '1330bca8-3f3e-487f-9a71-d39f316fd73e', '2025-04-07 09:00:09.941+00', '2025-04-07 09:00:09.941+00', '2', '2', '1', 'order.paid', 'key:admin', 'c2fbbd6a-bbfb-4f36-a781-6966536da4de', NULL, '{"event":"advance_order","from":"placed","to":"paid","payment":{"reference":"PAY-1","amount":6300,"currency":"USD"},"hooks":["pick_list"]}', NULL, '4233836c', E'\\x2f14c2d07b6c546d6df84d27873574c71112c4c31edeeddfb7fbf61394328a9c'),
('01960f7a-8549-75ce-86e5-93a48ec8faa7', '82a4761d-f7ac-4a82-9b91-4ddbcfb38101', '2025-04-07 09:00:09.947+00', '2025-04-07 09:00:09.947+00', '3', '2', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"pick_list","hook_id":"01960f7a-8549-75ce-86e5-93a48ec8faa7-1","attempts":1}', E'\\xcd01addd02e8cabfdf3a9b5ec914c525377d460c1b9321d51f27b47c03a35062', '4233836c', E'\\xccb2e242889fe9a6e414348066ac16c19883ede546a027f61938529041c5ef1d'),
('01960f7a-8549-75ce-86e5-93a48ec8faa7', '2b12acc0-1093-4095-b8fc-8c7ddced6102', '2025-04-07 09:00:09.956+00', '2025-04-07 09:00:09.956+00', '4', '3', '1', 'shipment.created', 'key:admin', 'c07a2371-5d79-4947-9c86-47952ca25da6', NULL, '{"shipment":2,"state":"paid","lines":[{"line":0,"quantity":1}],"cause":"backorder","from":1,"hooks":["pick_list"],"hook_shipments":[2]}', NULL, '4233836c', E'\\xb5c13acef1e6cc20cdbd56b23449f8a9028c98fedc7a96eebb1f050710bafdde'),
('01960f7a-8549-75ce-86e5-93a48ec8faa7', '315557b6-eb2f-434a-a723-538448d83a98', '2025-04-07 09:00:09.956+00', '2025-04-07 09:00:09.956+00', '5', '3', '1', 'shipment.assembled', 'key:admin', 'c07a2371-5d79-4947-9c86-47952ca25da6', NULL, '{"event":"advance_order","from":"paid","to":"assembled","shipment":1,"picked":[{"line":0,"quantity":2},{"line":1,"quantity":2}],"backorder":true,"ship_with":{"carrier":"built_in"},"parcels":[{"weight_grams":1200}],"hooks":["shipping_label"]}', NULL, '4233836c', E'\\xd287a99b06f89363bd608ce9a158cd6f03274a5d8d3d57790212169c495b7c09'),
('01960f7a-8549-75ce-86e5-93a48ec8faa7', 'e0614e0b-67ad-4599-9bd8-3b6ba1544f65', '2025-04-07 09:00:09.965+00', '2025-04-07 09:00:09.965+00', '6', '3', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"pick_list","hook_id":"01960f7a-8549-75ce-86e5-93a48ec8faa7-2","attempts":1,"shipment":2}', E'\\x13c4f968533eb2af27931ae12fb4753dff46e15f26627afcdc0827f5ad6e2944', '4233836c', E'\\x1878ee9d0c3a92229b8295243a582296781f3a71f716b9f134f2100b9987d1b5'),
('01960f7a-8549-75ce-86e5-93a48ec8faa7', '023c6c19-87a7-4b13-8c66-2d1bfbaef351', '2025-04-07 09:00:09.969+00', '2025-04-07 09:00:09.969+00', '7', '3', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"shipping_label","hook_id":"01960f7a-8549-75ce-86e5-93a48ec8faa7-3","attempts":1,"shipment":1,"result":{"reference":"854975CE86E593A48EC8FAA7-1","carrier":"built_in","tracking_number":"WBX9J5E1JJSESFSB","tracking_numbers":["WBX9J5E1JJSESFSB"]}}', E'\\x106622596a73607b0bcd8605068e281c6ea5bd724f91d70d880b9712a5e5a552', '4233836c', E'\\x72cc77d380b9c02bdc886c99a3900073d531d4959c09044cc70706743c0f67c6'),
('01960f7a-8579-735c-85f1-868588101980', 'aebf8383-be5e-43bb-8db6-ae36ca8f7fab', '2025-04-07 09:00:09.977+00', '2025-04-07 09:00:09.977+00', '1', '1', '1', 'order.placed', 'key:admin', '49e18d51-02d7-4dc1-a4c2-3449332071e1', NULL, '{"reference":"RESHIPPED","currency":"USD","lines":[{"sku":"POT","name":"Teapot","quantity":3,"unit_price":1400,"discount":0,"weight_grams":500},{"sku":"TEA","name":"Green tea","quantity":2,"unit_price":800,"discount":0,"weight_grams":100}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":6300,"requires_shipping":true,"workflow":{"name":"order","version":1},"state":"placed"}', E'\\x7b616f33f3c4c7be55e6305c20916832128eab965df81669f633101d570dc45b', '4233836c', E'\\xea0efd9b9002daa26c49472d5c1996197ade4441da3eb75a4aa7c95bf401a593'),
('01960f7a-8579-735c-85f1-868588101980', 'e094e018-0cb0-4f32-a9ea-9be534e131bc', '2025-04-07 09:00:09.987+00', '2025-04-07 09:00:09.987+00', '2', '2', '1', 'order.paid', 'key:admin', 'df9034da-ab2c-4215-94f9-2528ded8f473', NULL, '{"event":"advance_order","from":"placed","to":"paid","payment":{"reference":"PAY-1","amount":6300,"currency":"USD"},"hooks":["pick_list"]}', NULL, '4233836c', E'\\xd806f0d72b8bad9de222808d6cb88600788bd4128e0030b93abdb2fa949b2422'),
('01960f7a-8579-735c-85f1-868588101980', '7da8cd7a-cc57-44c7-a86f-4e36a0c88cd0', '2025-04-07 09:00:09.993+00', '2025-04-07 09:00:09.993+00', '3', '2', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"pick_list","hook_id":"01960f7a-8579-735c-85f1-868588101980-1","attempts":1}', E'\\xd5355c09b46c4adae40bc87068cb5b12846a3e1d6d9d6898cd12ede01e3d0827', '4233836c', E'\\x9e00b2086588fc3cf8c02a4476b91ec5f32dc74e68cfec3285f6a84d2c610cab'),
('01960f7a-8579-735c-85f1-868588101980', 'fcf9afee-c515-494f-9982-5594b0c471a6', '2025-04-07 09:00:10.02+00', '2025-04-07 09:00:10.02+00', '6', '4', '1', 'order.packaged', 'key:admin', '6c251494-d171-40d9-8660-d525619915b9', NULL, '{"event":"advance_order","from":"assembled","to":"packaged","hooks":["ups_pickup"]}', NULL, '4233836c', E'\\xd9c7b79238e0497e61ecd95723e9bb83def945d9ca960e9949163638f5c5c874'),
('01960f7a-8579-735c-85f1-868588101980', '22ef3599-0b76-4dcc-b73e-6439c0214061', '2025-04-07 09:00:10.025+00', '2025-04-07 09:00:10.025+00', '7', '4', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"ups_pickup","hook_id":"01960f7a-8579-735c-85f1-868588101980-3","attempts":1}', E'\\xcc1009de4d8ca60228585c0ea55b4f28117edafa6ceeab63792fce1d8b26f3c3', '4233836c', E'\\x4da96ce171dde465bb8e6a6d5637f547cf0798fd1700ba79726254b757c3eed4'),
('01960f7a-8579-735c-85f1-868588101980', '43a961ef-c573-4fe1-8117-acb41a244e72', '2025-04-07 09:00:10.034+00', '2025-04-07 09:00:10.034+00', '8', '5', '1', 'order.shipped', 'key:admin', '1009ed08-86cd-4881-8de8-567cd9a0342f', NULL, '{"event":"advance_order","from":"packaged","to":"shipped","hooks":["send_tracking_code"]}', NULL, '4233836c', E'\\xe805540e8f79213484e6100ba642b5f19c7811fe014e46047b2603f19aacaa29'),
('01960f7a-8579-735c-85f1-868588101980', '723083ee-27ee-477f-b4d9-11b3c1d842c0', '2025-04-07 09:00:10.051+00', '2025-04-07 09:00:10.051+00', '9', '5', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"send_tracking_code","hook_id":"01960f7a-8579-735c-85f1-868588101980-4","attempts":1}', E'\\xa9cc3f6e7dd422e69fdffbcc2d98f18de8e4d820fc248688d28af6af848931c7', '4233836c', E'\\x4ff39ee4fbe91492ceaa8856741037be87146aacb561c0612bbc14f240c2931c'),
('01960f7a-8579-735c-85f1-868588101980', '4fb6dad4-040b-415b-bfc8-5522b26c878a', '2025-04-07 09:00:10.061+00', '2025-04-07 09:00:10.061+00', '10', '6', '1', 'shipment.cancelled', 'key:admin', 'b7a42cbd-a972-409b-bfb2-bebd6e87b158', NULL, '{"event":"reship","from":"shipped","to":"cancelled","shipment":1,"final":true}', E'\\x64bcd84808776f15eeec3938309c5704d94caf8991dbc53d37ecb8086911faa3', '4233836c', E'\\xb06f793fefd5ae9422ab5f2c724e6bbd72ffa4a9ad08c1eccc914f268855c3b4'),
('01960f7a-8579-735c-85f1-868588101980', '0db05b18-2afd-426c-8c37-1d303d95ee1e', '2025-04-07 09:00:10.061+00', '2025-04-07 09:00:10.061+00', '11', '6', '1', 'shipment.created', 'key:admin', 'b7a42cbd-a972-409b-bfb2-bebd6e87b158', NULL, '{"shipment":2,"state":"paid","lines":[{"line":0,"quantity":3},{"line":1,"quantity":2}],"cause":"reship","replaces":1,"hooks":["pick_list"],"hook_shipments":[2]}', NULL, '4233836c', E'\\x6505bd68cc8e05cc5ac69c230364d1e7bad8a5b85d90d265a86b1bce12539e44'),
('01960f7a-8579-735c-85f1-868588101980', '40385bca-678d-4b0d-9fb6-7c7cf1e5e3b0', '2025-04-07 09:00:10.061+00', '2025-04-07 09:00:10.061+00', '12', '6', '1', 'order.paid', 'key:admin', 'b7a42cbd-a972-409b-bfb2-bebd6e87b158', NULL, '{"event":"reship","from":"shipped","to":"paid"}', E'\\xe452bb327b32c935aeada6d1aca322506c74931dfe4e0c9c039bf599c83a10a3', '4233836c', E'\\x42363470acf987b00f62996339dff04c215b797e7ef3c7af1cb8e875fd7f0f9d'),
('01960f7a-8579-735c-85f1-868588101980', '8a68e982-f84b-4638-a048-55a8d49206f7', '2025-04-07 09:00:10.067+00', '2025-04-07 09:00:10.067+00', '13', '6', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"pick_list","hook_id":"01960f7a-8579-735c-85f1-868588101980-5","attempts":1,"shipment":2}', E'\\x2375ccf98893c28a3000ced168fc96d401eb1cab4a04dc293a9775c846b303b3', '4233836c', E'\\xbede65d3a5d0f149ef51e62b6d379eabe98db79bc63d7f30227a97d07976169d'),
('01960f7a-85d9-7156-8a31-149f08911975', 'ba4a8140-f8b5-4aca-b25a-1e9f3f791fc8', '2025-04-07 09:00:10.073+00', '2025-04-07 09:00:10.073+00', '1', '1', '1', 'order.placed', 'key:admin', '7bb295ca-57b5-467b-aa2f-29b274992798', NULL, '{"reference":"SHIPMENT-CANCELLED","currency":"USD","lines":[{"sku":"POT","name":"Teapot","quantity":3,"unit_price":1400,"discount":0,"weight_grams":500},{"sku":"TEA","name":"Green tea","quantity":2,"unit_price":800,"discount":0,"weight_grams":100}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":6300,"requires_shipping":true,"workflow":{"name":"order","version":1},"state":"placed"}', E'\\xdb6413b2917009698133cd3331113f10c8da999fa528c0738fc0bfd3d5df0574', '4233836c', E'\\xe2671f14410e52462582841ae696cf7c7dc343899c51d77604ba67657c78a43b'),
('01960f7a-85d9-7156-8a31-149f08911975', '52661d25-3ee1-434e-b6da-83150a4eb407', '2025-04-07 09:00:10.082+00', '2025-04-07 09:00:10.082+00', '2', '2', '1', 'order.paid', 'key:admin', '590764ac-0c79-4440-9fa3-a53989a1f70d', NULL, '{"event":"advance_order","from":"placed","to":"paid","payment":{"reference":"PAY-1","amount":6300,"currency":"USD"},"hooks":["pick_list"]}', NULL, '4233836c', E'\\xfa21933d08db92cbc50f273e3753a047a496412e7c94fe97e5a70e5f0a29df28'),
('01960f7a-85d9-7156-8a31-149f08911975', '0be346d7-0872-4465-a1bd-692f1b712a14', '2025-04-07 09:00:10.086+00', '2025-04-07 09:00:10.086+00', '3', '2', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"pick_list","hook_id":"01960f7a-85d9-7156-8a31-149f08911975-1","attempts":1}', E'\\x6b1c06aa284a5014a65c1998086393bb7d5b30392d3d4b695674ec272f9d6e47', '4233836c', E'\\x2bdc3cbc75594cd81ec0fc3882b5f10e5fdf661e43ef4371a600847863e1453e'),
('01960f7a-85d9-7156-8a31-149f08911975', '3979e820-d12f-4ff5-b310-956ae494311e', '2025-04-07 09:00:10.092+00', '2025-04-07 09:00:10.092+00', '4', '3', '1', 'shipment.created', 'key:admin', '71c0a928-0604-4dd7-af71-75ac3878cd8d', NULL, '{"shipment":2,"state":"paid","lines":[{"line":1,"quantity":2}],"cause":"split","from":1,"hooks":["pick_list","pick_list"],"hook_shipments":[null,2]}', NULL, '4233836c', E'\\x52d6c988f56a0ac2d492de9a6ec415d89c053abca55922d96a178c8e4e676d08'),
('01960f7a-85d9-7156-8a31-149f08911975', 'a8ab45cb-1e65-477f-9d96-b28ee6ae9814', '2025-04-07 09:00:10.097+00', '2025-04-07 09:00:10.097+00', '5', '3', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"pick_list","hook_id":"01960f7a-85d9-7156-8a31-149f08911975-2","attempts":1,"shipment":1}', E'\\x3832fb969c2d5e692b36b805f109f18eb6bea05d648ae75bd0a974cb32f4be59', '4233836c', E'\\xf84a5b95d53ce433aa17f5a577e707fe3885c500af4da009a9daf73e1c3d0685'),
('01960f7a-85d9-7156-8a31-149f08911975', 'fba27071-13af-4a3b-9fb5-3bfee0ba1fd1', '2025-04-07 09:00:10.101+00', '2025-04-07 09:00:10.101+00', '6', '3', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"pick_list","hook_id":"01960f7a-85d9-7156-8a31-149f08911975-3","attempts":1,"shipment":2}', E'\\xc1506e5959d83c24f03944d1cace1d8390116fbd7310d4065761a98fccbb66b6', '4233836c', E'\\xc1d0f57029822523ee0328e6d089bb5cf06f8a9ba8be3db3e622e024cae65bfd'),
('01960f7a-85d9-7156-8a31-149f08911975', '498757da-e47c-4749-bdef-66706ab489f7', '2025-04-07 09:00:10.109+00', '2025-04-07 09:00:10.109+00', '7', '4', '1', 'shipment.cancelled', 'key:admin', '4147f8b7-2ae9-4f03-8cb7-e5daf2309519', NULL, '{"event":"cancel","from":"paid","to":"cancelled","shipment":2,"final":true}', E'\\x0d725fd7ef8524e6b398eeff8196fc0cd7bc6a41df6c2fd3737efedf573ace12', '4233836c', E'\\x707ac2b817da45616d311266fd89c27167e37b60380ed142109cef83aa2e07e7'),
('01960f7a-85d9-7156-8a31-149f08911975', 'bf77df3d-a568-4a5b-872b-c315c08668d1', '2025-04-07 09:00:10.109+00', '2025-04-07 09:00:10.109+00', '8', '4', '1', 'order.edited', 'key:admin', '4147f8b7-2ae9-4f03-8cb7-e5daf2309519', NULL, '{"remove":[{"line":1,"quantity":2}],"total":4700,"cancelled_shipments":[2]}', E'\\x674fceb56f674323f950154e8b53e5b404f9b792e9df7dc370004abeeb43c7e6', '4233836c', E'\\x39d85010647f844e4de706188d3baca7fbe9a4f476f1df6a3f47a37503b3fad0'),
('01960f7a-862c-73d1-831d-c93773c76ea5', '917ef152-5704-4ffc-be30-19ebd14e3c24', '2025-04-07 09:00:10.208+00', '2025-04-07 09:00:10.208+00', '8', '5', '1', 'order.shipped', 'key:admin', '37443da3-57a6-4600-a699-5bf10f8e1e7e', NULL, '{"event":"advance_order","from":"packaged","to":"shipped","hooks":["send_tracking_code"]}', NULL, '4233836c', E'\\xac3724e2479c6eedfb2106d25de22ba11149ebdcaa115aaa7f1c760660603869'),
('01960f7a-86ca-75ef-904f-7a53264ba832', 'efd73ac8-b035-4467-9d46-98903d248cbe', '2025-04-07 09:00:10.331+00', '2025-04-07 09:00:10.331+00', '4', '3', '1', 'shipment.created', 'key:admin', '65623b99-5020-481a-944a-5bf96c250916', NULL, '{"shipment":2,"state":"paid","lines":[{"line":0,"quantity":1}],"cause":"split","from":1,"hooks":["pick_list","pick_list"],"hook_shipments":[null,2]}', NULL, '4233836c', E'\\x2414f8f2dbe828845e7fcbfa4abb674e73f95ee5b0f4ad2ae76caffc061cc695'),
('01960f7a-86ca-75ef-904f-7a53264ba832', '4cd6ecff-717b-45b9-b122-44a42f2f7578', '2025-04-07 09:00:10.336+00', '2025-04-07 09:00:10.336+00', '5', '3', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"pick_list","hook_id":"01960f7a-86ca-75ef-904f-7a53264ba832-2","attempts":1,"shipment":1}', E'\\x0a0128e039f358beab0e6bcd287932573ee86ae0b7394a1c0402eca8016a40c2', '4233836c', E'\\x1acaa75066b0a70f99f08aba85b24360033bf393854b0ca1254a22757df3b918'),
('01960f7a-86ca-75ef-904f-7a53264ba832', '9fa76710-d03c-48e4-af8b-f667c2067f47', '2025-04-07 09:00:10.339+00', '2025-04-07 09:00:10.339+00', '6', '3', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"pick_list","hook_id":"01960f7a-86ca-75ef-904f-7a53264ba832-3","attempts":1,"shipment":2}', E'\\x7025f41b85f87ba316b66a649702687cbea83f3cce0a76f0c3659a652ee1a46f', '4233836c', E'\\xd96c9798721637830cc3f14551c46ddf77c962223ec0e3e3fb09a406b351444c'),
('01960f7a-86ca-75ef-904f-7a53264ba832', 'db0d8e1a-7bc6-4a7f-a8e6-c46825f452b5', '2025-04-07 09:00:10.353+00', '2025-04-07 09:00:10.353+00', '7', '4', '1', 'shipment.assembled', 'key:admin', '5a63617f-f49a-4d2d-bbf6-bff92954b96f', NULL, '{"event":"advance_order","from":"paid","to":"assembled","shipment":1,"parcels":[{"weight_grams":1200}],"hooks":["shipping_label"]}', NULL, '4233836c', E'\\x355942159b340083189406894deed48a0e52d781f841809b466325e032348ab2'),
('01960f7a-86ca-75ef-904f-7a53264ba832', '4d365cfc-e8b2-4083-9bea-c676ff686588', '2025-04-07 09:00:10.353+00', '2025-04-07 09:00:10.353+00', '8', '4', '1', 'shipment.assembled', 'key:admin', '5a63617f-f49a-4d2d-bbf6-bff92954b96f', NULL, '{"event":"advance_order","from":"paid","to":"assembled","shipment":2,"parcels":[{"weight_grams":500}],"hooks":["shipping_label"],"hook_shipments":[2]}', NULL, '4233836c', E'\\x3ea7c5ac6fc96bdf4d597d48f6e01ef8cc7824682648d83d3ba544121c3dbf5c'),
('01960f7a-86ca-75ef-904f-7a53264ba832', '42fcf4da-2c5e-4a6b-9607-95dfff7bb188', '2025-04-07 09:00:10.353+00', '2025-04-07 09:00:10.353+00', '9', '4', '1', 'order.assembled', 'key:admin', '5a63617f-f49a-4d2d-bbf6-bff92954b96f', NULL, '{"event":"advance_order","from":"paid","to":"assembled"}', NULL, '4233836c', E'\\x43c97bb64e382cf75f3f6743918304d544029ee6de565645183205b3060a5589'),
('01960f7a-86ca-75ef-904f-7a53264ba832', 'f9f7ca56-bc6b-4c97-a46b-88d2a652d36f', '2025-04-07 09:00:10.36+00', '2025-04-07 09:00:10.36+00', '10', '4', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"shipping_label","hook_id":"01960f7a-86ca-75ef-904f-7a53264ba832-4","attempts":1,"shipment":1,"result":{"reference":"86CA75EF904F7A53264BA832-1","carrier":"built_in","tracking_number":"WBNPCJ15WJJBW5BX","tracking_numbers":["WBNPCJ15WJJBW5BX"]}}', E'\\x49ead22a9434bf91ea0971abaaab4ab7b65b96f2a56654e5aa28575ac7e92b5b', '4233836c', E'\\x0b0078ba4db66ca3d7451d29b27246d805604e09baef06c21ec627a2f63c6976'),
('01960f7a-8579-735c-85f1-868588101980', '10f8e26a-18fb-45d2-8000-ee40f6ef7df7', '2025-04-07 09:00:10.004+00', '2025-04-07 09:00:10.004+00', '4', '3', '1', 'order.assembled', 'key:admin', '69e0628f-3316-434a-a873-b42a93b5be5d', NULL, '{"event":"advance_order","from":"paid","to":"assembled","parcels":[{"weight_grams":1700}],"hooks":["shipping_label"]}', NULL, '4233836c', E'\\xd4f1f654be43ee369ad6403e521c4e4b2976f6f09371b836d9d6c00b3ad97cd5'),
('01960f7a-8579-735c-85f1-868588101980', 'd63f980a-5da2-4c52-9d57-4532341e2cd7', '2025-04-07 09:00:10.01+00', '2025-04-07 09:00:10.01+00', '5', '3', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"shipping_label","hook_id":"01960f7a-8579-735c-85f1-868588101980-2","attempts":1,"result":{"reference":"8579735C85F1868588101980-1","carrier":"built_in","tracking_number":"WBS6S2WEKXHYAEY9","tracking_numbers":["WBS6S2WEKXHYAEY9"]}}', E'\\x1d1a398bee04f1631e5a42225a96c1ea9f6fb89a1cef07e156baa3ff83292311', '4233836c', E'\\x96df8e960e52d72439714212ee9ef8dd76774a9eb3d6ccd22ae96269133df9b0'),
('01960f7a-860a-70cb-a83d-b6db6967495f', 'da7f9366-a5f9-47e2-97aa-6121e3a07253', '2025-04-07 09:00:10.122+00', '2025-04-07 09:00:10.122+00', '1', '1', '1', 'order.placed', 'key:admin', 'fc9c654b-90eb-495a-885c-03bd6b41858c', NULL, '{"reference":"MIXED","currency":"USD","lines":[{"sku":"POT","name":"Teapot","quantity":3,"unit_price":1400,"discount":0,"weight_grams":500,"tax":420,"hs_code":"691200","origin_country":"JP"},{"name":"Voucher","quantity":1,"unit_price":2000,"discount":0,"requires_shipping":false}],"shipping":500,"tax":470,"tax_included":false,"discount":0,"adjustment":0,"total":7170,"requires_shipping":true,"shipping_method":"Bike","shipping_tax":50,"workflow":{"name":"order","version":1},"state":"placed"}', E'\\xefda5acf1b656dd9c65d03dfc3e2419f298dc6eb0c44c8353641f29d07f3fb61', '4233836c', E'\\x989955b7109aec1cdfc293841f6ba597ff2169f156d5795e4210e3c5c91c0580'),
('01960f7a-860a-70cb-a83d-b6db6967495f', '217a02e6-85ba-4e95-9ed2-e65506d3906b', '2025-04-07 09:00:10.131+00', '2025-04-07 09:00:10.131+00', '2', '2', '1', 'order.paid', 'key:admin', '42f7d03a-15ca-499c-913e-780bfdf1290e', NULL, '{"event":"advance_order","from":"placed","to":"paid","payment":{"reference":"PAY-1","amount":7170,"currency":"USD"},"hooks":["pick_list"]}', NULL, '4233836c', E'\\x71f5c08e276de5a52f06cc72126e5e41f49a3dac0c92e99f7bbf430997356c74'),
('01960f7a-860a-70cb-a83d-b6db6967495f', 'bcd48dd5-1c85-4e78-9c30-9485f13779eb', '2025-04-07 09:00:10.136+00', '2025-04-07 09:00:10.136+00', '3', '2', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"pick_list","hook_id":"01960f7a-860a-70cb-a83d-b6db6967495f-1","attempts":1}', E'\\xbf5f867d169100d81d4f138b728cae2ea1352dfc186430332f0b7196124386e9', '4233836c', E'\\x584d0bb86027ae9a89898a82fc4e7d359d4fc995af0f7c38ea06f1b274647ecd'),
('01960f7a-860a-70cb-a83d-b6db6967495f', 'fe224bab-d03a-483c-ad5e-83b4fbbbd8ea', '2025-04-07 09:00:10.144+00', '2025-04-07 09:00:10.144+00', '4', '3', '1', 'order.assembled', 'key:admin', 'a666a0fd-fc4d-4699-853a-0cbe75bdf997', NULL, '{"event":"advance_order","from":"paid","to":"assembled","parcels":[{"weight_grams":1500}],"hooks":["shipping_label"]}', NULL, '4233836c', E'\\xd5c67521f7d34532faa2e94840c6c6d9ce336721dba64f7bdfda593d8c7b1df2'),
('01960f7a-860a-70cb-a83d-b6db6967495f', 'e0c2e1ad-6af6-4af8-8800-76a1705eed3d', '2025-04-07 09:00:10.149+00', '2025-04-07 09:00:10.149+00', '5', '3', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"shipping_label","hook_id":"01960f7a-860a-70cb-a83d-b6db6967495f-2","attempts":1,"result":{"reference":"860A70CBA83DB6DB6967495F-1","carrier":"built_in","tracking_number":"WBJCPZT2AQKCRDCS","tracking_numbers":["WBJCPZT2AQKCRDCS"]}}', E'\\xef1471acd93d4dd57e56095a3fa7e2295a2eb5f073c29556ea202a5df1daa954', '4233836c', E'\\xca28a2dfa7ea2460ce401331f17994ed862a6826e49fa091e35a56a1709bf071'),
('01960f7a-862c-73d1-831d-c93773c76ea5', '51fc539b-d6f5-4919-b1fa-5370043608c3', '2025-04-07 09:00:10.156+00', '2025-04-07 09:00:10.156+00', '1', '1', '1', 'order.placed', 'key:admin', 'adab258e-abfc-4544-9bfe-202b60f810c6', NULL, '{"reference":"RETURNED","currency":"USD","lines":[{"sku":"POT","name":"Teapot","quantity":3,"unit_price":1400,"discount":0,"weight_grams":500},{"sku":"TEA","name":"Green tea","quantity":2,"unit_price":800,"discount":0,"weight_grams":100}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":6300,"requires_shipping":true,"workflow":{"name":"order","version":1},"state":"placed"}', E'\\x4d322ddc0720a6a051c3fb6c7bbd4768e190b4d0621c9ba7a01481d1172f1583', '4233836c', E'\\xf69987e0ab227301bcda4b5fcab92491823d55ab692e047fd0ba86fd5071a249'),
('01960f7a-862c-73d1-831d-c93773c76ea5', 'e5c543b8-ad66-4bb3-ac09-65c1abcd0806', '2025-04-07 09:00:10.165+00', '2025-04-07 09:00:10.165+00', '2', '2', '1', 'order.paid', 'key:admin', 'b2e42970-7bd3-404a-a36c-b7712e947016', NULL, '{"event":"advance_order","from":"placed","to":"paid","payment":{"reference":"PAY-1","amount":6300,"currency":"USD"},"hooks":["pick_list"]}', NULL, '4233836c', E'\\x3446dcdc1aafb0ae9faf3dbe651ee3219eb8acf7618265320dd261cd33620067'),
('01960f7a-862c-73d1-831d-c93773c76ea5', '865bd038-3486-4912-8154-fe45232b35cf', '2025-04-07 09:00:10.169+00', '2025-04-07 09:00:10.169+00', '3', '2', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"pick_list","hook_id":"01960f7a-862c-73d1-831d-c93773c76ea5-1","attempts":1}', E'\\x41aeed8c28b530bae520e3400138d960166b2f1ea2e22ed28e61b86c9d8ed21d', '4233836c', E'\\x459f5f1c54508d6f1efb004b365a1b3a3d5ad8f3f2b040415da388acf3c6507c'),
('01960f7a-862c-73d1-831d-c93773c76ea5', '1f7cd1e3-56cd-41f2-9b75-a6b8e4f546b9', '2025-04-07 09:00:10.178+00', '2025-04-07 09:00:10.178+00', '4', '3', '1', 'order.assembled', 'key:admin', 'aa715cc7-43d1-4b5c-9ce9-6c7e573d6be6', NULL, '{"event":"advance_order","from":"paid","to":"assembled","parcels":[{"weight_grams":1700}],"hooks":["shipping_label"]}', NULL, '4233836c', E'\\x7b4a8e9cb86e5d4c42240fc1dbb59d791b9eea32eb9a1f588c31768302163060'),
('01960f7a-862c-73d1-831d-c93773c76ea5', '7fd4be0c-04f7-4be9-a098-ec709628b32f', '2025-04-07 09:00:10.184+00', '2025-04-07 09:00:10.184+00', '5', '3', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"shipping_label","hook_id":"01960f7a-862c-73d1-831d-c93773c76ea5-2","attempts":1,"result":{"reference":"862C73D1831DC93773C76EA5-1","carrier":"built_in","tracking_number":"WBPSJPYMZYJPRY0D","tracking_numbers":["WBPSJPYMZYJPRY0D"]}}', E'\\xe7bef04d381011ea34bd08f77d8be1075f6c7db8da6870082c1ad137c7ef5cf2', '4233836c', E'\\xdf362e74ff0e2998ae9c8d3fea9cf9ef37b272d9c995cb6759049a79ae8d2b7d'),
('01960f7a-862c-73d1-831d-c93773c76ea5', 'c2120011-2b9a-4612-8c47-c1debc05d526', '2025-04-07 09:00:10.194+00', '2025-04-07 09:00:10.194+00', '6', '4', '1', 'order.packaged', 'key:admin', 'f2f9979d-5d7e-4ea7-a0a6-df86cc02794a', NULL, '{"event":"advance_order","from":"assembled","to":"packaged","hooks":["ups_pickup"]}', NULL, '4233836c', E'\\xf8ea1d6c0b0671bfed436441ead485818193f5ae9454929afed27689409e529f'),
('01960f7a-862c-73d1-831d-c93773c76ea5', '71ec1f8e-2fc2-468f-a032-24a27446db6c', '2025-04-07 09:00:10.199+00', '2025-04-07 09:00:10.199+00', '7', '4', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"ups_pickup","hook_id":"01960f7a-862c-73d1-831d-c93773c76ea5-3","attempts":1}', E'\\x10a82dd830cf72429edfbec3e6873f044cf5fd98e9665a5cb80fc832903d6ccd', '4233836c', E'\\xcfbf8c728826ed8ccfc58a434e34b9ab31ec11fd48d07d7e44835407b14c9fbb'),
('01960f7a-862c-73d1-831d-c93773c76ea5', '3af4bc85-f00f-48b9-bbba-82e474dc0e50', '2025-04-07 09:00:10.219+00', '2025-04-07 09:00:10.219+00', '9', '5', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"send_tracking_code","hook_id":"01960f7a-862c-73d1-831d-c93773c76ea5-4","attempts":1}', E'\\x7723e85509f3772929c359d7c7017d2ef4411e78ba78db3c60d78610ef39d407', '4233836c', E'\\x1ab3f1f9f38ca6389a0a9b0d32b2da11f11db9e88eff04ce8e50eeb30b51a64b'),
('01960f7a-862c-73d1-831d-c93773c76ea5', 'bfca6557-ef27-4641-bac0-964fb6faa272', '2025-04-07 09:00:10.228+00', '2025-04-07 09:00:10.228+00', '10', '6', '1', 'order.received', 'key:admin', 'c9beff89-0926-451c-9469-6a7ba1abf82f', NULL, '{"event":"advance_order","from":"shipped","to":"received","final":true,"hooks":["book_income"]}', NULL, '4233836c', E'\\x0eb79d46fd37c8c82aa406e046902cdc510282704e579e488a82fe30954e91b2'),
('01960f7a-862c-73d1-831d-c93773c76ea5', '80737e5b-ec68-4f7e-9791-1a7970d5a25e', '2025-04-07 09:00:10.235+00', '2025-04-07 09:00:10.235+00', '11', '6', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"book_income","hook_id":"01960f7a-862c-73d1-831d-c93773c76ea5-5","attempts":1,"result":{"entries":[{"account":"cash","currency":"USD","debit":6300,"credit":0},{"account":"sales","currency":"USD","debit":0,"credit":5800},{"account":"shipping","currency":"USD","debit":0,"credit":500}]}}', NULL, '4233836c', E'\\x54afc22d5a9657d5127fc4e726d4acfb3940b246aab9886b1b86b104869bb028'),
('01960f7a-862c-73d1-831d-c93773c76ea5', 'c31cb835-911f-4b0a-b0ae-a56757da5f88', '2025-04-07 09:00:10.246+00', '2025-04-07 09:00:10.246+00', '12', '7', '1', 'return.requested', 'key:admin', '93cb4bdd-9af5-45d6-955f-949c6be3f747', NULL, '{"return":1,"lines":[{"line":0,"quantity":1}]}', E'\\x95a294ebbd8d67fcbc323445d0ed8dca2285673db1abdaf14e45fab44f62bb92', '4233836c', E'\\x5d7353bd8a15c48801d7c609987494a9b69309f5c130f8938b9867716e3650a5'),
('01960f7a-862c-73d1-831d-c93773c76ea5', '6799e942-5c47-49f9-a1e4-ab7e46229bc9', '2025-04-07 09:00:10.256+00', '2025-04-07 09:00:10.256+00', '13', '8', '1', 'return.requested', 'key:admin', '4a19d80b-257f-41d0-a600-33d26aef7946', NULL, '{"return":2,"lines":[{"line":1,"quantity":1}]}', E'\\x90d7b8f755b44d7fa81b25e0868487ad4c24ec2e9bcf848888827ab2e41a1481', '4233836c', E'\\x9f23e1be8dd4cf6f79280e21db0cfbb7b6c1946d4838e61d43dd7762400f9999'),
('01960f7a-862c-73d1-831d-c93773c76ea5', 'feea85d8-cb8d-4a68-93e5-bcf79cff6afa', '2025-04-07 09:00:10.268+00', '2025-04-07 09:00:10.268+00', '14', '9', '1', 'return.requested', 'key:admin', '0e5bfe78-7330-407c-a8ce-93f8df451c7e', NULL, '{"return":3,"lines":[{"line":0,"quantity":1}]}', E'\\xf58bcc5a7d2c02cd127003f722593f9312abd2802344faa07c33617376ed3b14', '4233836c', E'\\xfda47f7f5b5c68cb12e0dbad892047878c7e4a8e090dc3a4b45556dafa731917'),
('01960f7a-862c-73d1-831d-c93773c76ea5', '37de59e4-386f-4ff2-ac0b-a5257a1979d5', '2025-04-07 09:00:10.277+00', '2025-04-07 09:00:10.277+00', '15', '10', '1', 'return.received', 'key:admin', '5b521944-55f9-4084-9065-fd4ad713a39d', NULL, '{"return":1,"lines":[{"line":0,"quantity":1}]}', NULL, '4233836c', E'\\x2d5e3a14df75f4a009f429dcd3c3010abc6a5e13193f8799f7bceba7a2d4d21b'),
('01960f7a-862c-73d1-831d-c93773c76ea5', '305c5e04-b63e-468f-b341-12620201b8f7', '2025-04-07 09:00:10.287+00', '2025-04-07 09:00:10.287+00', '16', '11', '1', 'return.cancelled', 'key:admin', '5817ae30-f386-485d-b929-e08c3487bcd3', NULL, '{"return":2}', NULL, '4233836c', E'\\x6d0072ef0fe06288e0371755cf702b68fd3e2ec3434120b422cbfda269a4e970'),
('01960f7a-862c-73d1-831d-c93773c76ea5', '15bc62e8-27f7-47c3-a0d1-2e4b620e6161', '2025-04-07 09:00:10.301+00', '2025-04-07 09:00:10.301+00', '17', '12', '1', 'order.edited', 'key:admin', '99a07ed4-6e29-49e6-944a-e8570f0db67f', NULL, '{"credit":[{"line":0,"quantity":1}],"total":4900,"shipments":[],"entries":[{"account":"receivable","currency":"USD","debit":0,"credit":1400},{"account":"sales","currency":"USD","debit":1400,"credit":0}],"given":{"role":"admin"}}', E'\\xec91a84f94d7c87b0124465f98d808d4eb7875d0d7411f283fedf4551f6e15d9', '4233836c', E'\\x82f13cb96add4b6dc205cee9ed4c8e26ffe5b7abe853d0e0d54f6e5054b580e4'),
('01960f7a-862c-73d1-831d-c93773c76ea5', '2d2cf59c-024d-4c10-b92b-e72f3933b41f', '2025-04-07 09:00:10.301+00', '2025-04-07 09:00:10.301+00', '18', '12', '1', 'payment.refunded', 'key:admin', '99a07ed4-6e29-49e6-944a-e8570f0db67f', NULL, '{"amount":1400,"currency":"USD","reference":"REFUND-1","with":"edit","hooks":["pay_back"],"entries":[{"account":"cash","currency":"USD","debit":0,"credit":1400},{"account":"receivable","currency":"USD","debit":1400,"credit":0}]}', E'\\xa3e24133ab54b897d0acbc80da8fb58c56918808fe8800475d8ee01702b01562', '4233836c', E'\\x0c57d511ef4edd624f336c751ef6bb562e7b5a1d60aec2b141aaba6151414fb0'),
('01960f7a-862c-73d1-831d-c93773c76ea5', 'cb856676-77a3-4f9f-8839-cb8ff9b1ad30', '2025-04-07 09:00:10.308+00', '2025-04-07 09:00:10.308+00', '19', '12', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"pay_back","hook_id":"01960f7a-862c-73d1-831d-c93773c76ea5-6","attempts":1}', E'\\x40d6fb962530eca38c34150657f0e7d4481beec1c6ac2dcc72988e63e6212aba', '4233836c', E'\\x79e2c4f9ff569556d8620aee0bd1ab0ba2aa49cc23ca7dec03d87e90e1ba7153'),
('01960f7a-86ca-75ef-904f-7a53264ba832', '84fed54d-bc3e-4836-8608-9c7b60681409', '2025-04-07 09:00:10.314+00', '2025-04-07 09:00:10.314+00', '1', '1', '1', 'order.placed', 'key:admin', 'aa6685a4-ef4d-4ae0-96cb-8eddb2599f45', NULL, '{"reference":"ERASED-SPLIT","currency":"USD","lines":[{"sku":"POT","name":"Teapot","quantity":3,"unit_price":1400,"discount":0,"weight_grams":500},{"sku":"TEA","name":"Green tea","quantity":2,"unit_price":800,"discount":0,"weight_grams":100}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":6300,"requires_shipping":true,"workflow":{"name":"order","version":1},"state":"placed"}', E'\\x0a960accab3671244d7be7770be71bdfa302f1a1e102d9f8a5f7265f66e23b46', '4233836c', E'\\xf19273cf9992da185dddd2a6a0c0c3736331dfa99962d96aab19a2fe69e7495f'),
('01960f7a-86ca-75ef-904f-7a53264ba832', '5839408f-584c-44f3-86da-fbf733b1467c', '2025-04-07 09:00:10.321+00', '2025-04-07 09:00:10.321+00', '2', '2', '1', 'order.paid', 'key:admin', 'e53b3583-6e7c-4469-b2ea-4c26a375ca43', NULL, '{"event":"advance_order","from":"placed","to":"paid","payment":{"reference":"PAY-1","amount":6300,"currency":"USD"},"hooks":["pick_list"]}', NULL, '4233836c', E'\\x67bd31268985fb35896cf353ccc8ebe2c3235aea43c822d2307b7cec19ff594f'),
('01960f7a-86ca-75ef-904f-7a53264ba832', 'f2765c6e-dd9c-4d38-a229-6bf7de78a189', '2025-04-07 09:00:10.325+00', '2025-04-07 09:00:10.325+00', '3', '2', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"pick_list","hook_id":"01960f7a-86ca-75ef-904f-7a53264ba832-1","attempts":1}', E'\\x49f253328582ff92fd856cc20b568375ea4b6d1aab545e2d96e6f44d2e3c1871', '4233836c', E'\\xa3ac90221afdfaca4f1a450e3c8c831f1262067d602f88a103225eff88fcf349'),
('01960f7a-86ca-75ef-904f-7a53264ba832', 'de539977-687c-4379-9ab3-5e3c47755ea5', '2025-04-07 09:00:10.419+00', '2025-04-07 09:00:10.419+00', '26', '8', '1', 'return.requested', 'key:admin', 'ffa53803-ee55-4779-8df4-e1555387e28e', NULL, '{"return":1,"lines":[{"line":0,"quantity":1}]}', E'\\x5919d8b8ce613c991543687d3d825cd6651943ddf34253e938813c4d80455dda', '4233836c', E'\\x7de6d0640e4d9ac2d3f612dfe55be3eb5497a2bd6cda29943cb360ac23d2be55'),
('01960f7a-86ca-75ef-904f-7a53264ba832', 'eca6d69e-8b77-4bdc-a4d8-1f14e8c93087', '2025-04-07 09:00:10.428+00', '2025-04-07 09:00:10.428+00', '27', '9', '1', 'order.erased', 'key:admin', '26ca3ca3-5d6d-4390-85bd-b7859ca8d314', NULL, '{}', NULL, '4233836c', E'\\xe9f915e52b26f99712a692bfa8b0acd4b3b3bd0258895f19d45febe2fcbcaf52'),
('01960f7a-8748-749e-b978-d15395563b29', '0ce13866-3d3c-447c-8e85-b72f45574d9b', '2025-04-07 09:00:10.441+00', '2025-04-07 09:00:10.441+00', '1', '1', '1', 'order.placed', 'key:admin', 'fef5bc2d-319d-4452-a492-9e0c8a68668b', NULL, '{"reference":"INSTALMENTS","currency":"USD","lines":[{"sku":"POT","name":"Teapot","quantity":3,"unit_price":1400,"discount":0,"weight_grams":500},{"sku":"TEA","name":"Green tea","quantity":2,"unit_price":800,"discount":0,"weight_grams":100}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":6300,"requires_shipping":true,"workflow":{"name":"order","version":1},"state":"placed"}', E'\\x75febe89179f3dde9181a56916a687aea199991cf3006d719c98e2a1fce43a27', '4233836c', E'\\x99b75343bb6e05d07e45c7afd9217b89aff4aebe816ede8e7942523a1a07b147'),
('01960f7a-8748-749e-b978-d15395563b29', '8f6b9afd-8ffb-4442-a228-54fd2afac405', '2025-04-07 09:00:10.448+00', '2025-04-07 09:00:10.448+00', '2', '2', '1', 'payment.received', 'key:admin', '46d9dd67-e14d-488f-979a-090d2b2aae26', NULL, '{"amount":2000,"currency":"USD","reference":"FIRST"}', NULL, '4233836c', E'\\xe6d73f2851515428603a8f1f01c186aaaccb92db2a1f86f3f7db09309eb8fc35'),
('01960f7a-8748-749e-b978-d15395563b29', 'cf0e1e14-653d-4fe7-9249-94a3ac82dd5b', '2025-04-07 09:00:10.455+00', '2025-04-07 09:00:10.455+00', '3', '3', '1', 'payment.received', 'key:admin', '7e628afb-54bb-4b46-bd93-0745fa18994a', NULL, '{"amount":4500,"currency":"USD","reference":"SECOND"}', NULL, '4233836c', E'\\x09924a30507d81382b7651c9d11a0621b60147cdab890cf505cb8f447038cd18'),
('01960f7a-8748-749e-b978-d15395563b29', 'e9819edd-ec66-44bb-802c-4bb5887ea86c', '2025-04-07 09:00:10.463+00', '2025-04-07 09:00:10.463+00', '4', '4', '1', 'payment.refunded', 'key:admin', '093731c6-566c-4fea-be16-d62dc3a5da7b', NULL, '{"amount":200,"currency":"USD","reference":"REFUND-2","hooks":["pay_back"]}', E'\\x830b9bb8fa7fb28190368f0af5689909c07af2dcd9f6f2dbe0399a60f7e27e0b', '4233836c', E'\\xf3e982eaae172ce5f7665c3906dce176ca83ffe2f169d102ee17c773c45dc77f'),
('01960f7a-8748-749e-b978-d15395563b29', 'fe998a5d-ae8e-4cb9-8bee-83d00e1153af', '2025-04-07 09:00:10.467+00', '2025-04-07 09:00:10.467+00', '5', '4', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"pay_back","hook_id":"01960f7a-8748-749e-b978-d15395563b29-1","attempts":1}', E'\\xf3aeceff5e4871487d02ce5aaff5eb6ad47edf6d542d1066bcc2c87ea7f08dee', '4233836c', E'\\x491fd57e7585285e5604daf326950c85073f0191bb7a81765924ba708f3e8601'),
('01960f7a-8748-749e-b978-d15395563b29', '735106f3-bedd-4a97-a877-05f467eb2cd0', '2025-04-07 09:00:10.475+00', '2025-04-07 09:00:10.475+00', '6', '5', '1', 'order.paid', 'key:admin', '8af7cd94-fc07-498c-9bd3-f8c7d3125951', NULL, '{"event":"advance_order","from":"placed","to":"paid","hooks":["pick_list"]}', NULL, '4233836c', E'\\x9291e942f8c72abcb808fb387a4ee566294a79ff6fb8b6871076677afb43249a'),
('01960f7a-8748-749e-b978-d15395563b29', '20c0a7bd-4cbc-4ab8-9aca-5b57d6f0f1d1', '2025-04-07 09:00:10.48+00', '2025-04-07 09:00:10.48+00', '7', '5', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"pick_list","hook_id":"01960f7a-8748-749e-b978-d15395563b29-2","attempts":1}', E'\\x4a8d78697688f541b49183c04fb756bac1582fa28ff3223673d1687e3f8bfe4d', '4233836c', E'\\x0a490766b319677e343027fb076418ec0ddfa69e794c23595b1fb8e94efaa951'),
('01960f7a-8777-70da-8c1a-fc2131300fa5', 'a49c36de-d9d5-4eb3-93dc-424a24e7a599', '2025-04-07 09:00:10.487+00', '2025-04-07 09:00:10.487+00', '1', '1', '1', 'order.placed', 'key:admin', 'be66da09-d573-4a8c-baa6-90352a5462a4', NULL, '{"reference":"INVOICE","currency":"USD","lines":[{"sku":"POT","name":"Teapot","quantity":3,"unit_price":1400,"discount":0,"weight_grams":500},{"sku":"TEA","name":"Green tea","quantity":2,"unit_price":800,"discount":0,"weight_grams":100}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":6300,"requires_shipping":true,"payment_terms":"invoice","workflow":{"name":"order","version":1},"state":"placed"}', E'\\xb7dc0851f8d5c847dd0d4150207b34fb0f6fc9446167d84acb08e1bbe7358f85', '4233836c', E'\\x50084209a7bf22a810d7d824190ac97edaa01bd36fb098080955dc6dc4bbc9ab'),
('01960f7a-8777-70da-8c1a-fc2131300fa5', '3f21bb00-c951-4419-a345-880340780616', '2025-04-07 09:00:10.495+00', '2025-04-07 09:00:10.495+00', '2', '2', '1', 'order.paid', 'key:admin', 'cfdf7e8a-5fd6-4277-ac60-0d09529fa30a', NULL, '{"event":"advance_order","from":"placed","to":"paid","hooks":["pick_list"]}', NULL, '4233836c', E'\\xcabcc1041bd57a7851696ddad9034702394448193cd9e432b5d71536a59311d5'),
('01960f7a-8777-70da-8c1a-fc2131300fa5', 'bdea8217-00f5-40bd-8eaa-d43427e8642c', '2025-04-07 09:00:10.499+00', '2025-04-07 09:00:10.499+00', '3', '2', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"pick_list","hook_id":"01960f7a-8777-70da-8c1a-fc2131300fa5-1","attempts":1}', E'\\x2daa87890daa6e8e7e53c1736594c7de29433173c6cb0839db1d430d3e069f5e', '4233836c', E'\\x244690f1ac8281bddd7f7d5606033df27c1e79a209f4a808a1307bb7a0259be2'),
('01960f7a-8777-70da-8c1a-fc2131300fa5', '29a4673b-1fd3-4c56-b766-7ae3f9efa1a4', '2025-04-07 09:00:10.507+00', '2025-04-07 09:00:10.507+00', '4', '3', '1', 'order.assembled', 'key:admin', '8ccf29d2-0442-4cb1-ae02-a829467cdf79', NULL, '{"event":"advance_order","from":"paid","to":"assembled","parcels":[{"weight_grams":1700}],"hooks":["shipping_label"]}', NULL, '4233836c', E'\\xad9d3aa8cb0c52a371eb0d21cdca16645dbd3021b11e120f31086d7766ac0b0f'),
('01960f7a-8777-70da-8c1a-fc2131300fa5', 'e713c2f5-506f-4a1f-962a-4ba86602506f', '2025-04-07 09:00:10.512+00', '2025-04-07 09:00:10.512+00', '5', '3', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"shipping_label","hook_id":"01960f7a-8777-70da-8c1a-fc2131300fa5-2","attempts":1,"result":{"reference":"877770DA8C1AFC2131300FA5-1","carrier":"built_in","tracking_number":"WBF919XZNX75ZJNR","tracking_numbers":["WBF919XZNX75ZJNR"]}}', E'\\x0009287ccd904750dfdf7894169f324d4200d42b5cf308e0cd97de09afaad5c4', '4233836c', E'\\xfc474cac7b635fb1e15b9aaaa871676d34e83dd4f4740eb02b71f43700338b3a'),
('01960f7a-8777-70da-8c1a-fc2131300fa5', 'a00fe99d-d772-483e-94b5-45421e1012e8', '2025-04-07 09:00:10.533+00', '2025-04-07 09:00:10.533+00', '8', '5', '1', 'order.shipped', 'key:admin', '61b4d216-36e2-4b69-abcd-98d960fcc1c8', NULL, '{"event":"advance_order","from":"packaged","to":"shipped","hooks":["send_tracking_code"]}', NULL, '4233836c', E'\\x6ce832a2db142772fb9093739c76f58ee9d5dbb11df57f1c6002a9961780e615'),
('01960f7a-8777-70da-8c1a-fc2131300fa5', 'ee66afe3-fa58-4dc2-8f8f-d4e2ce34421d', '2025-04-07 09:00:10.544+00', '2025-04-07 09:00:10.544+00', '9', '5', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"send_tracking_code","hook_id":"01960f7a-8777-70da-8c1a-fc2131300fa5-4","attempts":1}', E'\\xdeebfa6148b0953dfad34e9763a9559ea1e30b1e1b88160b6af99fc005c58155', '4233836c', E'\\x9f535f8f44b85ff5b2bdf5083be7e9fc02a46f5d374d636feaa55c6a1bf60f4f'),
('01960f7a-8777-70da-8c1a-fc2131300fa5', '2c2dfa7e-9077-431e-be43-b8ad7f412da7', '2025-04-07 09:00:10.553+00', '2025-04-07 09:00:10.553+00', '10', '6', '1', 'order.received', 'key:admin', 'abf45c57-20ea-483f-86fa-a7bf1d431867', NULL, '{"event":"advance_order","from":"shipped","to":"received","final":true,"hooks":["book_income"]}', NULL, '4233836c', E'\\x4b56e9d0098522096cca00e2424acbfd9d21c42d547226155c8220e3af38f973'),
('01960f7a-86ca-75ef-904f-7a53264ba832', '07573c24-dd80-4a36-b1bc-29c534ebad4d', '2025-04-07 09:00:10.364+00', '2025-04-07 09:00:10.364+00', '11', '4', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"shipping_label","hook_id":"01960f7a-86ca-75ef-904f-7a53264ba832-5","attempts":1,"shipment":2,"result":{"reference":"86CA75EF904F7A53264BA832-1S2","carrier":"built_in","tracking_number":"WBD9K5G4GHD2RMQE","tracking_numbers":["WBD9K5G4GHD2RMQE"]}}', E'\\xd3fc3981efb7bd7d14c390f1924e5d8a3332f10e2d39449ed47d6a3f11a2d261', '4233836c', E'\\x2fd6e45c5f02b2de5b7043decd1a77c74501c6b756245adab3600c74c61fbed4'),
('01960f7a-86ca-75ef-904f-7a53264ba832', '9662f127-b73b-4c84-b8df-01b9b42046f5', '2025-04-07 09:00:10.372+00', '2025-04-07 09:00:10.372+00', '12', '5', '1', 'shipment.packaged', 'key:admin', '4f2effcc-9376-432b-933c-7bb4bd0ef56b', NULL, '{"event":"advance_order","from":"assembled","to":"packaged","shipment":1,"hooks":["ups_pickup"]}', NULL, '4233836c', E'\\xe2da5b0304e26614b7a64d4c751836a71d3b693725316e7603ae8b7cb288576f'),
('01960f7a-86ca-75ef-904f-7a53264ba832', 'd8430b2e-14f1-4f3a-ae99-3361e734203d', '2025-04-07 09:00:10.372+00', '2025-04-07 09:00:10.372+00', '13', '5', '1', 'shipment.packaged', 'key:admin', '4f2effcc-9376-432b-933c-7bb4bd0ef56b', NULL, '{"event":"advance_order","from":"assembled","to":"packaged","shipment":2,"hooks":["ups_pickup"],"hook_shipments":[2]}', NULL, '4233836c', E'\\xf59a526739bc31528e1b136041bdcc5a4077a7fd3a397bf3c94c7a0e55709943'),
('01960f7a-86ca-75ef-904f-7a53264ba832', 'c6ce3f79-36d5-4900-adbe-d04db8a12624', '2025-04-07 09:00:10.372+00', '2025-04-07 09:00:10.372+00', '14', '5', '1', 'order.packaged', 'key:admin', '4f2effcc-9376-432b-933c-7bb4bd0ef56b', NULL, '{"event":"advance_order","from":"assembled","to":"packaged"}', NULL, '4233836c', E'\\x741b0878904afb54afeb4f1d2e1e79f48ffb7383f5e15bd116fac8a7a24a638a'),
('01960f7a-86ca-75ef-904f-7a53264ba832', '67fd23a2-3e35-4a49-bc60-e75d3d2faafb', '2025-04-07 09:00:10.378+00', '2025-04-07 09:00:10.378+00', '15', '5', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"ups_pickup","hook_id":"01960f7a-86ca-75ef-904f-7a53264ba832-6","attempts":1,"shipment":1}', E'\\xff6421cc924e9e5eaa8845bd8ff2eb8d4736bd679eb28d7db2db48b4f5c75b97', '4233836c', E'\\x07440abc320c5550640fa119dbdc0853fb739e1e6c757118eb6f181c4f59c1cc'),
('01960f7a-86ca-75ef-904f-7a53264ba832', 'eb408df8-8ec9-4443-bb70-d1effd579006', '2025-04-07 09:00:10.381+00', '2025-04-07 09:00:10.381+00', '16', '5', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"ups_pickup","hook_id":"01960f7a-86ca-75ef-904f-7a53264ba832-7","attempts":1,"shipment":2}', E'\\x5f3e0265716d403f63c631fe3e7ab374d2a2c63283432b4949d418402072af56', '4233836c', E'\\x8b35dfa5db22b525c3e81aee62b64970a49c46ec6ad990d33b34094872ee6fae'),
('01960f7a-86ca-75ef-904f-7a53264ba832', 'ace29f0e-49ab-4873-ac89-24ebb894cfe9', '2025-04-07 09:00:10.389+00', '2025-04-07 09:00:10.389+00', '17', '6', '1', 'shipment.shipped', 'key:admin', '42f63667-ac86-4486-9a50-6e1d744330c2', NULL, '{"event":"advance_order","from":"packaged","to":"shipped","shipment":1,"hooks":["send_tracking_code"]}', NULL, '4233836c', E'\\xda205568a0fbb25902513c35f84da27123f70fd25245509635fc265f0a774cf1'),
('01960f7a-86ca-75ef-904f-7a53264ba832', '685de9b3-b922-4834-965f-ee4f60d0be37', '2025-04-07 09:00:10.389+00', '2025-04-07 09:00:10.389+00', '18', '6', '1', 'shipment.shipped', 'key:admin', '42f63667-ac86-4486-9a50-6e1d744330c2', NULL, '{"event":"advance_order","from":"packaged","to":"shipped","shipment":2,"hooks":["send_tracking_code"],"hook_shipments":[2]}', NULL, '4233836c', E'\\x9674be462668db5b9b4700e8739c5f9fff796058a0f6d8cb91807e3999c8f3f4'),
('01960f7a-86ca-75ef-904f-7a53264ba832', 'ea2018ed-4330-426c-a8b9-d81ed390581a', '2025-04-07 09:00:10.389+00', '2025-04-07 09:00:10.389+00', '19', '6', '1', 'order.shipped', 'key:admin', '42f63667-ac86-4486-9a50-6e1d744330c2', NULL, '{"event":"advance_order","from":"packaged","to":"shipped"}', NULL, '4233836c', E'\\xbeef6e7a3bb21354a851e062f5b47bfb2f6789c245e93b990219e1f35d0f6af2'),
('01960f7a-86ca-75ef-904f-7a53264ba832', '7af9b5ef-8cee-49ba-b1ae-eb762e363034', '2025-04-07 09:00:10.394+00', '2025-04-07 09:00:10.394+00', '20', '6', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"send_tracking_code","hook_id":"01960f7a-86ca-75ef-904f-7a53264ba832-8","attempts":1,"shipment":1}', E'\\x45cbb02c6ccdfa39b3f5eac6b8af25e24ddf36149242884bd6c537c98b2cc8b7', '4233836c', E'\\x7250d419da89195e91f89acec91178cc66eeed231aed95fa6ed082fb29da2cf1'),
('01960f7a-86ca-75ef-904f-7a53264ba832', 'b9cb2f02-b6b0-4ed0-aed6-7500a9511a9e', '2025-04-07 09:00:10.397+00', '2025-04-07 09:00:10.397+00', '21', '6', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"send_tracking_code","hook_id":"01960f7a-86ca-75ef-904f-7a53264ba832-9","attempts":1,"shipment":2}', E'\\xbd0a55110e874f2c79afec5ca4ea13c13ca04062c9f002e3ba4cc6b048b926df', '4233836c', E'\\x5ab35eff4702013ae6725d23e1c33aa8bdadb123aad0c8a98301daa2745a5dbe'),
('01960f7a-86ca-75ef-904f-7a53264ba832', '1604163d-6dbb-4021-88ca-be6e74c85f98', '2025-04-07 09:00:10.404+00', '2025-04-07 09:00:10.404+00', '22', '7', '1', 'shipment.received', 'key:admin', '7bcb325c-d076-4129-b0ad-3faf79613e4b', NULL, '{"event":"advance_order","from":"shipped","to":"received","shipment":1,"final":true}', NULL, '4233836c', E'\\x0e945624f9fec9349c521f959987e3d90f4d46d616ec20102b51f1de1e7de5b0'),
('01960f7a-86ca-75ef-904f-7a53264ba832', 'fc96ba78-bbbf-4a06-bc58-f6d638e8e044', '2025-04-07 09:00:10.404+00', '2025-04-07 09:00:10.404+00', '23', '7', '1', 'shipment.received', 'key:admin', '7bcb325c-d076-4129-b0ad-3faf79613e4b', NULL, '{"event":"advance_order","from":"shipped","to":"received","shipment":2,"final":true}', NULL, '4233836c', E'\\xaa948309ec0d38cd0a1caf0b819c0f875a7e48c51dbf057c352f25f1431c2e3d'),
('01960f7a-86ca-75ef-904f-7a53264ba832', 'e9a5ca9a-a51c-464d-a7f7-2fa3038864d4', '2025-04-07 09:00:10.404+00', '2025-04-07 09:00:10.404+00', '24', '7', '1', 'order.received', 'key:admin', '7bcb325c-d076-4129-b0ad-3faf79613e4b', NULL, '{"event":"advance_order","from":"shipped","to":"received","final":true,"hooks":["book_income"]}', NULL, '4233836c', E'\\xb438d95c0da9caef39d9c33f1919e1047dac8604ca8d74e44fcb14d116a91426'),
('01960f7a-86ca-75ef-904f-7a53264ba832', '3acaf00e-827d-40dc-acd3-c9e3108a2898', '2025-04-07 09:00:10.409+00', '2025-04-07 09:00:10.409+00', '25', '7', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"book_income","hook_id":"01960f7a-86ca-75ef-904f-7a53264ba832-10","attempts":1,"result":{"entries":[{"account":"cash","currency":"USD","debit":6300,"credit":0},{"account":"sales","currency":"USD","debit":0,"credit":5800},{"account":"shipping","currency":"USD","debit":0,"credit":500}]}}', NULL, '4233836c', E'\\x4016be5c67df4135c2fa3b2954ba38d1ff3cce45063982f695081609b6e01aee'),
('01960f7a-8777-70da-8c1a-fc2131300fa5', '5da1b072-8064-4c44-8143-d72b1db29b80', '2025-04-07 09:00:10.521+00', '2025-04-07 09:00:10.521+00', '6', '4', '1', 'order.packaged', 'key:admin', '1a2aac60-225b-4a02-b154-7dab5805351f', NULL, '{"event":"advance_order","from":"assembled","to":"packaged","hooks":["ups_pickup"]}', NULL, '4233836c', E'\\x2e8b0d8bec7a6e4f7b42bee2958c09523c8a36ce6588c5b37e013c27f701ec49'),
('01960f7a-8777-70da-8c1a-fc2131300fa5', 'e0c89dc2-1a84-4a42-86bd-91db419c04f3', '2025-04-07 09:00:10.525+00', '2025-04-07 09:00:10.525+00', '7', '4', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"ups_pickup","hook_id":"01960f7a-8777-70da-8c1a-fc2131300fa5-3","attempts":1}', E'\\xc5f88a897a016bf011df35f38de8cd561aa6373fc43851901d55255b35ee9685', '4233836c', E'\\xd4b1e49eed5322f5b18b3059c1061183c7b0f372b26f6bbda0d307f0f2960054'),
('01960f7a-8815-72af-9c30-d8e5c4a2a748', '8e34fcc7-1d95-4d02-a111-cb566e0a369d', '2025-04-07 09:00:10.645+00', '2025-04-07 09:00:10.645+00', '1', '1', '1', 'order.placed', 'key:admin', '38880a22-3a52-4ce0-82f9-55023256d25d', NULL, '{"reference":"EDITED","currency":"USD","lines":[{"sku":"POT","name":"Teapot","quantity":3,"unit_price":1400,"discount":0,"weight_grams":500},{"sku":"TEA","name":"Green tea","quantity":2,"unit_price":800,"discount":0,"weight_grams":100}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":6300,"requires_shipping":true,"workflow":{"name":"order","version":1},"state":"placed"}', E'\\x949bbdfed7df61ceaec088fdab3548a560558febc2f1e712f5ca6954e8c411c7', '4233836c', E'\\x294205ea5a82184c5aeda5a9f33ec583f69533c08fb8112cdf1afa2ff7465412'),
('01960f7a-8815-72af-9c30-d8e5c4a2a748', '961503be-a7cb-46bf-ac65-a164ae7b85f9', '2025-04-07 09:00:10.655+00', '2025-04-07 09:00:10.655+00', '2', '2', '1', 'order.paid', 'key:admin', 'eceba072-54e9-48de-941f-b5aeb91a8d13', NULL, '{"event":"advance_order","from":"placed","to":"paid","payment":{"reference":"PAY-1","amount":6300,"currency":"USD"},"hooks":["pick_list"]}', NULL, '4233836c', E'\\x74939d784b49989f3e6376bbcae966d8fb0737ca4e9723c7ca17bf1f936c3422'),
('01960f7a-8815-72af-9c30-d8e5c4a2a748', 'e7ee2d41-3355-46eb-aa64-996f81c8fb14', '2025-04-07 09:00:10.66+00', '2025-04-07 09:00:10.66+00', '3', '2', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"pick_list","hook_id":"01960f7a-8815-72af-9c30-d8e5c4a2a748-1","attempts":1}', E'\\x2b224e62d8042557dc206810522497d715edb8e9bad73645e93d4da560aafd43', '4233836c', E'\\x0e5657a73ddb2af0bbcbbe421c1609b9ee8717f7c46e19962ee7bac305366fe3'),
('01960f7a-8815-72af-9c30-d8e5c4a2a748', '8b41947f-c5e8-4cd6-b69c-fc4da4a4576d', '2025-04-07 09:00:10.667+00', '2025-04-07 09:00:10.667+00', '4', '3', '1', 'order.edited', 'key:admin', 'e00cc95f-008d-4ce9-a48b-d022e8c2ca82', NULL, '{"add":[{"sku":"CUP","name":"Cup","quantity":4,"unit_price":500,"discount":0}],"remove":[{"line":0,"quantity":1}],"shipping":700,"adjustment":-100,"total":7000,"shipments":[{"number":1,"lines":[{"line":0,"quantity":2},{"line":1,"quantity":2},{"line":2,"quantity":4}]}],"hooks":["pick_list"]}', E'\\x35583e39796bb4a6d2c0ef3f0cd9d117e43f43aa21b69a698dcf69be6d4294ba', '4233836c', E'\\xd15c204ab452c03d853928b44bbd093373a52a95130ce6d26376626acd57dfa5'),
('01960f7a-8815-72af-9c30-d8e5c4a2a748', 'e7b054b0-79cf-4496-9710-e187d0f2186e', '2025-04-07 09:00:10.667+00', '2025-04-07 09:00:10.667+00', '5', '3', '1', 'payment.received', 'key:admin', 'e00cc95f-008d-4ce9-a48b-d022e8c2ca82', NULL, '{"amount":700,"currency":"USD","reference":"THE-REST","with":"edit"}', NULL, '4233836c', E'\\x6c64294f380c22eb95c8904cd94a07c4ca12cde977a6e76dd5ca1a0b23e68c74'),
('01960f7a-8815-72af-9c30-d8e5c4a2a748', '1459832f-f7e1-44e5-999f-fbad752d5ae9', '2025-04-07 09:00:10.673+00', '2025-04-07 09:00:10.673+00', '6', '3', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"pick_list","hook_id":"01960f7a-8815-72af-9c30-d8e5c4a2a748-2","attempts":1}', E'\\xb365ec019237b526742a3fb7244e0c29de688176b38e041dcfa1ad9114296c22', '4233836c', E'\\xa08d1a7add786f8163670bf4c3d3c78db0915c88474462f8b53e5122557c7b03'),
('01960f7a-8777-70da-8c1a-fc2131300fa5', '4e5fefcd-e02b-46b3-ae04-ec49492341a2', '2025-04-07 09:00:10.557+00', '2025-04-07 09:00:10.557+00', '11', '6', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"book_income","hook_id":"01960f7a-8777-70da-8c1a-fc2131300fa5-5","attempts":1,"result":{"entries":[{"account":"receivable","currency":"USD","debit":6300,"credit":0},{"account":"sales","currency":"USD","debit":0,"credit":5800},{"account":"shipping","currency":"USD","debit":0,"credit":500}]}}', NULL, '4233836c', E'\\xb00a7d95b1b14a069ba5cc7e4e37345d6e23aed248460656638d8cf87acf337f'),
('01960f7a-8777-70da-8c1a-fc2131300fa5', '0b86f23c-be15-41cb-aab5-759ab18e9b86', '2025-04-07 09:00:10.568+00', '2025-04-07 09:00:10.568+00', '12', '7', '1', 'payment.received', 'key:admin', 'b8c94305-42f9-4763-963a-b3b5c251ec53', NULL, '{"amount":3000,"currency":"USD","reference":"TRANSFER","entries":[{"account":"cash","currency":"USD","debit":3000,"credit":0},{"account":"receivable","currency":"USD","debit":0,"credit":3000}]}', NULL, '4233836c', E'\\x3642ba810b4972a5009485201570765215bbdb57d0023ef3259202f3ef42806b'),
('01960f7a-87ce-7799-848c-b2137709cabb', 'c36c8790-ac3d-4692-8584-de4c7400f1b0', '2025-04-07 09:00:10.574+00', '2025-04-07 09:00:10.574+00', '1', '1', '1', 'order.placed', 'key:admin', 'b8d269c0-27c8-4216-96ee-34790c30d86b', NULL, '{"reference":"ON_DELIVERY","currency":"USD","lines":[{"sku":"POT","name":"Teapot","quantity":3,"unit_price":1400,"discount":0,"weight_grams":500},{"sku":"TEA","name":"Green tea","quantity":2,"unit_price":800,"discount":0,"weight_grams":100}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":6300,"requires_shipping":true,"payment_terms":"on_delivery","workflow":{"name":"order","version":1},"state":"placed"}', E'\\xe947b17db6e834c08b3ee7cd648848fc5dc0237461cb3e40b43d1ab7f13f5fc4', '4233836c', E'\\x47744a5e518fbc080bbc16c3b5c227cad91a0275c518638bab53808467f645f4'),
('01960f7a-87ce-7799-848c-b2137709cabb', 'd861f6d6-3dab-4aa6-9c69-a4fb63294c7d', '2025-04-07 09:00:10.583+00', '2025-04-07 09:00:10.583+00', '2', '2', '1', 'order.paid', 'key:admin', '040e4436-2f75-4bf5-8e50-ec28d596d806', NULL, '{"event":"advance_order","from":"placed","to":"paid","hooks":["pick_list"]}', NULL, '4233836c', E'\\x358638655b96e8ab636662132ba617d309262b985c4308d1999535abccf0612f'),
('01960f7a-87ce-7799-848c-b2137709cabb', '9e9dc395-12c4-4b89-ae9c-cb8e4483a17d', '2025-04-07 09:00:10.587+00', '2025-04-07 09:00:10.587+00', '3', '2', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"pick_list","hook_id":"01960f7a-87ce-7799-848c-b2137709cabb-1","attempts":1}', E'\\x1f5c38e6f8666d564b873534cf6c32417fd21cc61cde5611051a18f59d2ad438', '4233836c', E'\\x94c8b566a91585ec3ec58a7ea6aca07238a64cc3ac55430e64f415649674cb48'),
('01960f7a-87ce-7799-848c-b2137709cabb', 'e4c0be14-7115-4b09-85f8-d59c84995f01', '2025-04-07 09:00:10.595+00', '2025-04-07 09:00:10.595+00', '4', '3', '1', 'order.assembled', 'key:admin', '196389fb-35df-40ea-b25d-8112077ff49b', NULL, '{"event":"advance_order","from":"paid","to":"assembled","parcels":[{"weight_grams":1700}],"hooks":["shipping_label"]}', NULL, '4233836c', E'\\xbe5fc1ec45e5fddd590057d43115adea0e5d623afa497456015418b164c1e6a2'),
('01960f7a-87ce-7799-848c-b2137709cabb', 'bf928256-6af3-4bc6-8094-b00e098ef5ab', '2025-04-07 09:00:10.6+00', '2025-04-07 09:00:10.6+00', '5', '3', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"shipping_label","hook_id":"01960f7a-87ce-7799-848c-b2137709cabb-2","attempts":1,"result":{"reference":"87CE7799848CB2137709CABB-1","carrier":"built_in","tracking_number":"WBA4S6WPDDJF1NQ4","tracking_numbers":["WBA4S6WPDDJF1NQ4"]}}', E'\\xed336c7f7b0074e9edf758b37533b2d3ef54790eefb73f6aa6c0d4148ee40882', '4233836c', E'\\x2f0e007a277b7c074fc7016940abd526029fe7d7f5a5bdf9f85911c4f661e729'),
('01960f7a-87ce-7799-848c-b2137709cabb', '5d545a7e-67c7-400b-bb6e-ff99a6648764', '2025-04-07 09:00:10.61+00', '2025-04-07 09:00:10.61+00', '6', '4', '1', 'order.packaged', 'key:admin', 'c34f448a-e5a4-4042-9685-57b40525bc70', NULL, '{"event":"advance_order","from":"assembled","to":"packaged","hooks":["ups_pickup"]}', NULL, '4233836c', E'\\x0621b1a890e6537b710373ecdd39855bd00676ed9ccf888aceec3d60392ca1a0'),
('01960f7a-87ce-7799-848c-b2137709cabb', '68a3c8e2-614f-4bf8-8915-32a9d2401508', '2025-04-07 09:00:10.614+00', '2025-04-07 09:00:10.614+00', '7', '4', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"ups_pickup","hook_id":"01960f7a-87ce-7799-848c-b2137709cabb-3","attempts":1}', E'\\xfd40fbd1eca7492ce3b4382bb5b41ac53b6a934fad9753951724b5d965888b92', '4233836c', E'\\x4f757271ce50a52333e5b4d192ef981bf44d0e7d18ef77e6b970d762f0ffb2ad'),
('01960f7a-87fd-7549-95f8-85f28addf17e', 'ca09c556-98e5-43d2-8588-0fb0a8f5733a', '2025-04-07 09:00:10.621+00', '2025-04-07 09:00:10.621+00', '1', '1', '1', 'order.placed', 'key:admin', '078b2753-979a-43c3-aaa6-64b015a70674', NULL, '{"reference":"AUTHORIZED","currency":"USD","lines":[{"sku":"POT","name":"Teapot","quantity":3,"unit_price":1400,"discount":0,"weight_grams":500},{"sku":"TEA","name":"Green tea","quantity":2,"unit_price":800,"discount":0,"weight_grams":100}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":6300,"requires_shipping":true,"payment_terms":"authorized","workflow":{"name":"order","version":1},"state":"placed"}', E'\\x420628e62f55c9240029aa8c72e80e7b26dabecfb3a84ef275c630845aa1eb9a', '4233836c', E'\\x74d709d9822ec3a9e01a37fd3d1feab3d975eddc01e0e30003f87c8d1ab61599'),
('01960f7a-87fd-7549-95f8-85f28addf17e', '0e6ddfae-d85d-4cdc-a6d4-f66bc8467b31', '2025-04-07 09:00:10.628+00', '2025-04-07 09:00:10.628+00', '2', '2', '1', 'order.paid', 'key:admin', '53e93094-0ffb-4f53-a775-aef685690c65', NULL, '{"event":"advance_order","from":"placed","to":"paid","hooks":["pick_list"]}', NULL, '4233836c', E'\\x65ef8f8784591bf4c026ba3cba35902fdc72cc4473c06c1de960abf4c1057e78'),
('01960f7a-87fd-7549-95f8-85f28addf17e', '5e3388ab-9971-40aa-8c1f-ac926bbe4b42', '2025-04-07 09:00:10.633+00', '2025-04-07 09:00:10.633+00', '3', '2', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"pick_list","hook_id":"01960f7a-87fd-7549-95f8-85f28addf17e-1","attempts":1}', E'\\xb31805ffcd599cbc4cdb4ad7a827b9e7843724e5f1884e17c4f851b43bf06e2b', '4233836c', E'\\x20234946f4cbde91ccaca53901a90a42393608df505567f3df9010e4e1a0189b'),
('01960f7a-8837-704e-b1d0-d1ff94220e2f', '4334aa95-fe07-40cd-8c3c-d33a914e68ee', '2025-04-07 09:00:10.68+00', '2025-04-07 09:00:10.68+00', '1', '1', '1', 'order.placed', 'key:admin', 'a94ee50d-5ac6-4c2c-87e0-d2ce774f0087', NULL, '{"reference":"INSPECTED","currency":"USD","lines":[{"sku":"TEA","name":"Teapot","quantity":2,"unit_price":1400,"discount":0,"weight_grams":500}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":3300,"requires_shipping":true,"workflow":{"name":"workshop","version":1},"state":"made"}', E'\\x63bd052140f75be08707b6c7d395dff340cc50d20918fb88f2738c41642a6874', '4233836c', E'\\xb8dd5dcb589d810b74bf075c1c38f64eccab31e0e4fe4e7dc5c4260856b45545'),
('01960f7a-8837-704e-b1d0-d1ff94220e2f', 'b0df10fb-cb94-4509-a221-63b30f9f8291', '2025-04-07 09:00:10.689+00', '2025-04-07 09:00:10.689+00', '2', '2', '1', 'order.inspected', 'key:warehouse', 'a588172b-2bf0-45d3-b079-d7f8fad3163a', NULL, '{"event":"inspect","from":"made","to":"inspected","remembered":{"as":"inspection","actor":"key:warehouse"}}', E'\\x2c2260cdca2babfe81695ed8aa0094053be2c181c692e76fd51b7310f8c6b1a0', '4233836c', E'\\x3b650c42cf69c44aa5d3402a752be10790dfc97331b6a7d16bbd73726cee21a5'),
('01960f7a-8849-7403-9673-5461b6b76eb5', 'b1d369b2-a14e-4aae-ac1e-46252584da46', '2025-04-07 09:00:10.697+00', '2025-04-07 09:00:10.697+00', '1', '1', '1', 'order.placed', 'key:admin', 'cae82e4f-edb9-4110-b8f6-83747defeea8', NULL, '{"reference":"APPROVED","currency":"USD","lines":[{"sku":"TEA","name":"Teapot","quantity":2,"unit_price":1400,"discount":0,"weight_grams":500}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":3300,"requires_shipping":true,"workflow":{"name":"workshop","version":1},"state":"made"}', E'\\x662eddcd053ede88b0eb7c14d5f44bf391cd2972f5b652ad4ce05a27a80753f0', '4233836c', E'\\x4f96eb2ff159fd8f68f11177b9a9697b0c133804661e7e77f47477296fcb00e4'),
('01960f7a-8849-7403-9673-5461b6b76eb5', '5ef771ea-5085-4809-9c4e-2925fb527990', '2025-04-07 09:00:10.706+00', '2025-04-07 09:00:10.706+00', '2', '2', '1', 'order.inspected', 'key:warehouse', '3da81b09-7209-48a4-85de-ef54d911d739', NULL, '{"event":"inspect","from":"made","to":"inspected","remembered":{"as":"inspection","actor":"key:warehouse"}}', E'\\x124f4a5773d5a3ffc37e22e54b9be446041cb1b37c3e38416441f09fdf1855f5', '4233836c', E'\\x7917bd6e4f96585d0f66752adfe288e19a0a7863137ee95a759c073b878af0e8'),
('01960f7a-8849-7403-9673-5461b6b76eb5', '641e022f-6cd1-4227-8982-e36d14fdb132', '2025-04-07 09:00:10.714+00', '2025-04-07 09:00:10.714+00', '3', '3', '1', 'order.approved', 'key:admin', 'e43b7fd6-5dfe-417e-9cc0-ba512e5b4b6f', NULL, '{"event":"approve","from":"inspected","to":"approved","final":true,"hooks":["certify"]}', NULL, '4233836c', E'\\xe90ff4f287f44d6b678b85523a7aeda364933f58d370e311d8ba5a4c924752b7'),
('01960f7a-8849-7403-9673-5461b6b76eb5', '7d95a49b-e76b-4ff6-8561-f2c94db97a92', '2025-04-07 09:00:10.719+00', '2025-04-07 09:00:10.719+00', '4', '3', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"certify","hook_id":"01960f7a-8849-7403-9673-5461b6b76eb5-1","attempts":1}', E'\\xffc5749d2a2b4961e7af911c8c7b59c098674064274186bc120b109127532e56', '4233836c', E'\\x424f157a1dfa1c05bf3962e33909023bae258a56e836bd04c030d4093ff035c3'),
('01960f7a-8edf-72a9-a3cc-77ba83675ebe', '23fa24fe-d3be-4f00-b7e1-dc2b2cf47e15', '2025-04-07 09:00:12.383+00', '2025-04-07 09:00:12.383+00', '1', '1', '1', 'order.placed', 'key:admin', '8fddd4b5-25ed-4c5a-b97b-22629bc68407', NULL, '{"reference":"DEAD-HOOK","currency":"USD","lines":[{"sku":"TEA","name":"Teapot","quantity":2,"unit_price":1400,"discount":0,"weight_grams":500}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":3300,"requires_shipping":true,"workflow":{"name":"order","version":1},"state":"placed"}', E'\\xc3c06ff0b371bb39d6bda867a13641693301465c3823d562d7254215284e7cca', '4233836c', E'\\x0479b7cbde2213ce7c209dd43c98d7dc6d2c9864caa1fa35c76a3c304101e07c'),
('01960f7a-8edf-72a9-a3cc-77ba83675ebe', '39f4752a-b725-4ecc-b21c-2e78fe083679', '2025-04-07 09:00:12.431+00', '2025-04-07 09:00:12.431+00', '2', '2', '1', 'order.paid', 'key:admin', '138a75a3-d336-4efe-b026-917efb6f7c23', NULL, '{"event":"advance_order","from":"placed","to":"paid","payment":{"reference":"PAY-1","amount":3300,"currency":"USD"},"hooks":["pick_list"]}', NULL, '4233836c', E'\\x57d918624cfd90085c8629b710d1dd242e3a574bc8a0c0334b4965be4f03620d'),
('01960f7a-8edf-72a9-a3cc-77ba83675ebe', 'd0128a93-a3b8-4f54-afb2-ae8e1f4c2780', '2025-04-07 09:00:12.453+00', '2025-04-07 09:00:12.453+00', '3', '2', '1', 'hook.failed', 'worker', NULL, NULL, '{"hook":"pick_list","hook_id":"01960f7a-8edf-72a9-a3cc-77ba83675ebe-1","attempts":1}', E'\\x47a11ee7e0db54fc25e3bfe18bf4f28a9097c22a50a8123d959c2994dfc85e1d', '4233836c', E'\\xc65888c66a2c3cf791b32fd47fb7aa33ff278c2e4726c31e8842b2a68d2ac39a'),
('01960f7a-9fa2-72a9-9070-c76a572c2abf', 'dc5263c9-bd31-4cf2-8855-8c95bbf6eec5', '2025-04-07 09:00:16.681+00', '2025-04-07 09:00:16.681+00', '1', '1', '1', 'order.placed', 'key:warehouse', 'd5ec9436-9c84-4888-a43d-6621dcc5dc21', NULL, '{"reference":"PENDING-HOOK","currency":"USD","lines":[{"sku":"TEA","name":"Teapot","quantity":2,"unit_price":1400,"discount":0,"weight_grams":500}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":3300,"requires_shipping":true,"workflow":{"name":"order","version":1},"state":"placed"}', E'\\x5341f5acbec3403cf4416d6d88731453f5d54d98e3c4f033b9fd54912f9eda3e', '4233836c', E'\\xfc6975b367a37f71799868ec6090df20f39f28ff845e21bf9c2360f2c95c3c96'),
('01960f7a-9fa2-72a9-9070-c76a572c2abf', '5a932e89-cda8-44f0-b14d-e4e944ca2764', '2025-04-07 09:00:16.712+00', '2025-04-07 09:00:16.712+00', '2', '2', '1', 'order.paid', 'key:warehouse', 'e4481afa-3a6e-4c63-96be-847cd5028f66', NULL, '{"event":"advance_order","from":"placed","to":"paid","payment":{"reference":"PAY-1","amount":3300,"currency":"USD"},"hooks":["pick_list"]}', NULL, '4233836c', E'\\x777026343ceec68af8783a1e3a4c1841c9c89c3bc66186f93be2848a1a557e21'),
('01960f7a-9fda-7628-8a2e-e9212cee486a', 'f59b319c-7a23-40d0-8ca7-df1b703a7e88', '2025-04-07 09:00:16.73+00', '2025-04-07 09:00:16.73+00', '1', '1', '1', 'order.placed', 'key:warehouse', '40824845-6c34-470d-893f-7ccd3e162db6', NULL, '{"reference":"DEADLINE-SOON","currency":"USD","lines":[{"sku":"TEA","name":"Teapot","quantity":2,"unit_price":1400,"discount":0,"weight_grams":500}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":3300,"requires_shipping":true,"workflow":{"name":"preorder","version":1},"state":"reserved","deadline":{"at":"2025-04-21T09:00:16.730Z","event":"expire"}}', E'\\xc4f6d4741b97e3673bd5dbfe63f4833b8a31822ef88b4a210e05a9eb4e5c41bd', '4233836c', E'\\x556c93a0e53269af637f7b2db58f540231f18741361c243de1185c4ab331aa68'),
('01960f7a-9fe1-721f-8c25-1ca944bbfd88', '61e80970-ba4d-478f-ad99-05068d54e160', '2025-04-07 09:00:16.737+00', '2025-04-07 09:00:16.737+00', '1', '1', '1', 'order.placed', 'key:warehouse', 'b04bb551-1771-43f6-a319-a9d615ae6863', NULL, '{"reference":"DEADLINE-FAR","currency":"USD","lines":[{"sku":"TEA","name":"Teapot","quantity":2,"unit_price":1400,"discount":0,"weight_grams":500}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":3300,"requires_shipping":true,"workflow":{"name":"preorder","version":1},"state":"reserved","deadline":{"at":"2025-04-21T09:00:16.737Z","event":"expire"}}', E'\\x2b4256d5d7fcda7007ea0e93e5ed75497fd30c489c6e3001fc2ac83d7688202e', '4233836c', E'\\x85a2c369683eccb8814382464fd89c170684da9cc9a74fb687637fd8e58df49d'),
('01960f7a-9fe1-721f-8c25-1ca944bbfd88', '931ea78f-f9db-4ea2-bc22-c647b4362a93', '2025-04-07 09:00:16.746+00', '2025-04-07 09:00:16.746+00', '2', '2', '1', 'order.confirmed', 'key:warehouse', 'e4719e3d-4d54-4187-8e2f-f7728245cbec', NULL, '{"event":"confirm","from":"reserved","to":"confirmed","deadline":{"at":"2121-02-03T09:00:16.746Z","event":"expire"}}', NULL, '4233836c', E'\\xf54704ba88749e02d2375d9afa8b0001ee32b09534efb9b4beb5e9f29584b1a5'),
('01960f7a-aeb2-7447-93bc-fbfa947eb230', 'e7185946-35ee-41c0-8253-dd1cf313fe0b', '2025-04-07 09:00:20.531+00', '2025-04-07 09:00:20.531+00', '1', '1', '1', 'order.placed', 'cli', NULL, NULL, '{"reference":"IMPORTED","currency":"EUR","lines":[{"name":"Mug","quantity":2,"unit_price":1250,"discount":0}],"shipping":0,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":2500,"requires_shipping":true,"workflow":{"name":"order","version":1},"state":"placed","imported":true}', E'\\x44eef89d11230260793e71b377d7f577df4594d2c1ccf0b81de458084a1e06d2', '4233836c', E'\\x574e73117ab948bdd06d88266735fa706561fde62a175ba30b539dd0849b6b2b'),
('01960f7a-aeb2-7447-93bc-fbfa947eb230', '6ff5487b-065f-4d46-95db-6604f68f1f0c', '2025-04-07 09:00:20.531+00', '2025-04-07 09:00:20.531+00', '2', '2', '1', 'order.paid', 'cli', NULL, NULL, '{"event":"advance_order","from":"placed","to":"paid","payment":{"amount":2500,"currency":"EUR"},"imported":true}', NULL, '4233836c', E'\\x3b1eacdc46f86f78855f80bf43c37c096f91c1fba55efdde82f474af5cf6a938'),
('01960f7a-aeb2-7447-93bc-fbfa947eb230', '3b66ad8d-3c91-4d67-adb1-b5bd3647d7eb', '2025-04-07 09:00:20.531+00', '2025-04-07 09:00:20.531+00', '3', '3', '1', 'order.assembled', 'cli', NULL, NULL, '{"event":"advance_order","from":"paid","to":"assembled","parcels":[],"imported":true}', NULL, '4233836c', E'\\x1a82bf31eed33733ff97a8e72aa7fc785c2084dabff02f8d61cb9b26969154f2'),
('01960f7a-aeb2-7447-93bc-fbfa947eb230', '4b0a8a42-290e-4fbd-be54-bc3041e327f6', '2025-04-07 09:00:20.531+00', '2025-04-07 09:00:20.531+00', '4', '4', '1', 'order.packaged', 'cli', NULL, NULL, '{"event":"advance_order","from":"assembled","to":"packaged","imported":true}', NULL, '4233836c', E'\\xbe8ed09b14a939005a9b1d1cf6bc2dc38b2fd7a88027fe87e3f1c6fc9ea77df9'),
('01960f7a-aeb2-7447-93bc-fbfa947eb230', 'e8e4fffd-0af9-4b4c-91f6-c1705ed0ef11', '2025-04-07 09:00:20.531+00', '2025-04-07 09:00:20.531+00', '5', '5', '1', 'order.shipped', 'cli', NULL, NULL, '{"event":"advance_order","from":"packaged","to":"shipped","imported":true}', NULL, '4233836c', E'\\xe2b8dea956beee3d6e46741536deacb9078851d805f8b562309b473604d3d72d'),
('01960f7a-aeb2-7447-93bc-fbfa947eb230', '397a278c-29f1-4c65-aa2a-6248006f909f', '2025-04-07 09:00:20.531+00', '2025-04-07 09:00:20.531+00', '6', '6', '1', 'order.received', 'cli', NULL, NULL, '{"event":"advance_order","from":"shipped","to":"received","final":true,"imported":true}', NULL, '4233836c', E'\\xb4da337cb450c09b87b54d72ceafa4b48492cc4ce17b4b163fa097c433406db3');

INSERT INTO waybill.personal_data (order_id, seq, salt, data) OVERRIDING SYSTEM VALUE VALUES
('01960f7a-64e7-72f1-8395-7644bfbe53ad', '1', E'\\x4615fdf3ad674107a59f363d165d1b96', '{"customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"metadata":{}}'),
('01960f7a-64e7-72f1-8395-7644bfbe53ad', '3', E'\\x5a200bcc8aa441f098762c7af1df8003', '{"result":{"reference":"ADOPTED","lines":[{"line":0,"sku":"TEA","name":"Teapot","quantity":2}]}}'),
('01960f7a-70c7-716c-8af4-1cbffc7e6e32', '1', E'\\xd9d95192aba94bc3b19cf783921cee89', '{"customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"metadata":{}}'),
('01960f7a-70da-77dc-a612-b084c71aae87', '1', E'\\xcfc469e0f98d416e806e69d9d80357fd', '{"customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"metadata":{}}'),
('01960f7a-70da-77dc-a612-b084c71aae87', '3', E'\\x05df6b3264c240acbbf82b1dfb16cf08', '{"result":{"reference":"PAID","lines":[{"line":0,"sku":"TEA","name":"Teapot","quantity":2}]}}'),
('01960f7a-70fb-777c-9544-392d1f9afcfe', '1', E'\\x2458ad67c9b44c16bf16061f2012fef8', '{"customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"metadata":{}}'),
('01960f7a-70fb-777c-9544-392d1f9afcfe', '3', E'\\x6da827b5d5dd443f86e79bf64c9827e8', '{"result":{"reference":"ASSEMBLED","lines":[{"line":0,"sku":"TEA","name":"Teapot","quantity":2}]}}'),
('01960f7a-70fb-777c-9544-392d1f9afcfe', '5', E'\\x6dc59c169e994b409c5aa4b2227f4328', '{"result":{"tracking_number":"WBZDCM32QMP4NGZ0","tracking_numbers":["WBZDCM32QMP4NGZ0"],"document":{"format":"text","order_reference":"ASSEMBLED","sender":[],"recipient":["Test Customer","1 Main Street","Boston, MA 02134","UNITED STATES"],"phone":null,"weights":["1.00 kg"]},"reference":"70FB777C9544392D1F9AFCFE-1","carrier":"built_in"}}'),
('01960f7a-712a-758a-b5e0-1a7b517e6a65', '1', E'\\xbefec93bd7ea44b0a8856d50c6edf3ca', '{"customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"metadata":{}}'),
('01960f7a-712a-758a-b5e0-1a7b517e6a65', '3', E'\\xa08d424b89e74e7483d9468cf18bef70', '{"result":{"reference":"PACKAGED","lines":[{"line":0,"sku":"TEA","name":"Teapot","quantity":2}]}}'),
('01960f7a-712a-758a-b5e0-1a7b517e6a65', '5', E'\\x7a12f43175394b41a3fe867dda70cedf', '{"result":{"tracking_number":"WB4W5TK8V6W50E16","tracking_numbers":["WB4W5TK8V6W50E16"],"document":{"format":"text","order_reference":"PACKAGED","sender":[],"recipient":["Test Customer","1 Main Street","Boston, MA 02134","UNITED STATES"],"phone":null,"weights":["1.00 kg"]},"reference":"712A758AB5E01A7B517E6A65-1","carrier":"built_in"}}'),
('01960f7a-712a-758a-b5e0-1a7b517e6a65', '7', E'\\x246cb512f86d46ccb0d5b02093141907', '{"result":{"carrier":"built_in","date":"2025-04-07","time_zone":"UTC","confirmation":"WB-2025-04-07"}}'),
('01960f7a-7162-77fd-bbdf-a774f09d2df6', '1', E'\\xba92666c28a0427d955fa0504293d4b7', '{"customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"metadata":{}}'),
('01960f7a-7162-77fd-bbdf-a774f09d2df6', '3', E'\\x8161807ffbfd42358b09430520f81035', '{"result":{"reference":"SHIPPED","lines":[{"line":0,"sku":"TEA","name":"Teapot","quantity":2}]}}'),
('01960f7a-7162-77fd-bbdf-a774f09d2df6', '5', E'\\xc535bcb1e957430cbd9fb06d4b7d69ca', '{"result":{"tracking_number":"WB4781YQ3P9EJV3B","tracking_numbers":["WB4781YQ3P9EJV3B"],"document":{"format":"text","order_reference":"SHIPPED","sender":[],"recipient":["Test Customer","1 Main Street","Boston, MA 02134","UNITED STATES"],"phone":null,"weights":["1.00 kg"]},"reference":"716277FDBBDFA774F09D2DF6-1","carrier":"built_in"}}'),
('01960f7a-7162-77fd-bbdf-a774f09d2df6', '7', E'\\x6fec051f1df74a0bb16c5f59c59302ac', '{"result":{"carrier":"built_in","date":"2025-04-07","time_zone":"UTC","confirmation":"WB-2025-04-07"}}'),
('01960f7a-7162-77fd-bbdf-a774f09d2df6', '9', E'\\x3aa011eee74743f29822e00e005fa526', E'{"result":{"sent":true,"not_sent_because":null,"message":{"message_id":"<01960f7a-7162-77fd-bbdf-a774f09d2df6-4@example.com>","date":"2025-04-07T09:00:04.880Z","from":"shop@example.com","to":"customer@example.com","subject":"Your order SHIPPED is on its way","text":"Hello Test Customer,\\n\\nYour order SHIPPED is on its way.\\n\\nTracking number:\\nWB4781YQ3P9EJV3B\\n","html":"<!doctype html>\\n      <html lang=\\"en\\">\\n        <body style=\\"font-family: sans-serif; line-height: 1.5\\">\\n          <p>Hello Test Customer,</p>\\n          <p>Your order SHIPPED is on its way.</p>\\n          <p>Tracking number:</p>\\n          <ul>\\n            <li>WB4781YQ3P9EJV3B</li>\\n          </ul>\\n          \\n        </body>\\n      </html>"}}}'),
('01960f7a-723e-71a8-b2bd-eab5cfd4011b', '1', E'\\xdc82ee59dffa473e8e76d27c136a7af4', '{"customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"metadata":{}}'),
('01960f7a-723e-71a8-b2bd-eab5cfd4011b', '3', E'\\x1cd3f2b658d044698c2ea0e6b7d3e557', '{"result":{"reference":"RECEIVED","lines":[{"line":0,"sku":"TEA","name":"Teapot","quantity":2}]}}'),
('01960f7a-723e-71a8-b2bd-eab5cfd4011b', '5', E'\\xdce2a01284394639ab5a2e667d2ee002', '{"result":{"tracking_number":"WBXNZVBY42K67GD1","tracking_numbers":["WBXNZVBY42K67GD1"],"document":{"format":"text","order_reference":"RECEIVED","sender":[],"recipient":["Test Customer","1 Main Street","Boston, MA 02134","UNITED STATES"],"phone":null,"weights":["1.00 kg"]},"reference":"723E71A8B2BDEAB5CFD4011B-1","carrier":"built_in"}}'),
('01960f7a-723e-71a8-b2bd-eab5cfd4011b', '7', E'\\x67df66d163de4e78a2f7d247e7e61280', '{"result":{"carrier":"built_in","date":"2025-04-07","time_zone":"UTC","confirmation":"WB-2025-04-07"}}'),
('01960f7a-723e-71a8-b2bd-eab5cfd4011b', '9', E'\\x3bb98052ce49414cb630cc1ee76e0355', E'{"result":{"sent":true,"not_sent_because":null,"message":{"message_id":"<01960f7a-723e-71a8-b2bd-eab5cfd4011b-4@example.com>","date":"2025-04-07T09:00:05.095Z","from":"shop@example.com","to":"customer@example.com","subject":"Your order RECEIVED is on its way","text":"Hello Test Customer,\\n\\nYour order RECEIVED is on its way.\\n\\nTracking number:\\nWBXNZVBY42K67GD1\\n","html":"<!doctype html>\\n      <html lang=\\"en\\">\\n        <body style=\\"font-family: sans-serif; line-height: 1.5\\">\\n          <p>Hello Test Customer,</p>\\n          <p>Your order RECEIVED is on its way.</p>\\n          <p>Tracking number:</p>\\n          <ul>\\n            <li>WBXNZVBY42K67GD1</li>\\n          </ul>\\n          \\n        </body>\\n      </html>"}}}'),
('01960f7a-7280-71bf-9666-d0a727022b3c', '1', E'\\x9ad6f888e3e24d3e8c19b96799ac7454', '{"customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"metadata":{}}'),
('01960f7a-7280-71bf-9666-d0a727022b3c', '3', E'\\xb88e15788b4340588ba02166ef14bcd3', '{"result":{"reference":"EXCEPTION","lines":[{"line":0,"sku":"TEA","name":"Teapot","quantity":2}]}}'),
('01960f7a-7280-71bf-9666-d0a727022b3c', '5', E'\\x5e757ddf439246a9b290e346e1bb2f34', '{"result":{"tracking_number":"WBB7FADD5SDD54FR","tracking_numbers":["WBB7FADD5SDD54FR"],"document":{"format":"text","order_reference":"EXCEPTION","sender":[],"recipient":["Test Customer","1 Main Street","Boston, MA 02134","UNITED STATES"],"phone":null,"weights":["1.00 kg"]},"reference":"728071BF9666D0A727022B3C-1","carrier":"built_in"}}'),
('01960f7a-7280-71bf-9666-d0a727022b3c', '7', E'\\xa204b40b7630470a910ec73d1dffe3fb', '{"result":{"carrier":"built_in","date":"2025-04-07","time_zone":"UTC","confirmation":"WB-2025-04-07"}}'),
('01960f7a-7280-71bf-9666-d0a727022b3c', '8', E'\\xe761a2119f604b0095e6da18407f61a7', '{"reason":"It is dented"}'),
('01960f7a-862c-73d1-831d-c93773c76ea5', '1', E'\\xaef06b81c8f14e7e8e0192e3e9f6b495', '{"customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"metadata":{}}'),
('01960f7a-7280-71bf-9666-d0a727022b3c', '9', E'\\xa2e16456f3434fe1b811cb74c0e0ff99', E'{"result":{"reason":"It is dented","sent":true,"not_sent_because":null,"message":{"message_id":"<01960f7a-7280-71bf-9666-d0a727022b3c-4@example.com>","date":"2025-04-07T09:00:05.164Z","from":"shop@example.com","to":"alerts@example.com","subject":"Order EXCEPTION needs attention","text":"Order EXCEPTION needs attention.\\n\\nReason: It is dented\\n\\nhttp://127.0.0.1:0/admin/orders/01960f7a-7280-71bf-9666-d0a727022b3c\\n","html":null}}}'),
('01960f7a-72b8-72da-9fb4-5fb6999b2c34', '1', E'\\x7e6baed36593498a979ff43643d093a3', '{"customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"metadata":{}}'),
('01960f7a-72b8-72da-9fb4-5fb6999b2c34', '3', E'\\xfdda8bd90d4649bea1a4d60d1058b2c7', '{"result":{"reference":"CANCELLED","lines":[{"line":0,"sku":"TEA","name":"Teapot","quantity":2}]}}'),
('01960f7a-72b8-72da-9fb4-5fb6999b2c34', '5', E'\\xda1e4238865c4ab3aa8b79afbb6933f8', '{"result":{"tracking_number":"WB7X8433QQ8Q1MQ3","tracking_numbers":["WB7X8433QQ8Q1MQ3"],"document":{"format":"text","order_reference":"CANCELLED","sender":[],"recipient":["Test Customer","1 Main Street","Boston, MA 02134","UNITED STATES"],"phone":null,"weights":["1.00 kg"]},"reference":"72B872DA9FB45FB6999B2C34-1","carrier":"built_in"}}'),
('01960f7a-72b8-72da-9fb4-5fb6999b2c34', '6', E'\\xb68878ad239f41cc8dfc07251ff06f58', '{"reason":"Ordered twice"}'),
('01960f7a-72b8-72da-9fb4-5fb6999b2c34', '7', E'\\x200bd0f1c7dd48b59073a22ff0dd115a', '{"result":{"voided":[{"reference":"72B872DA9FB45FB6999B2C34-1","tracking_number":"WB7X8433QQ8Q1MQ3"}]}}'),
('01960f7a-72db-71ce-af1d-e8b09322c3cf', '1', E'\\x8523ddda16fc4031858bda007c5a1f2c', E'{"customer":{"name":"見本 \\"O''Brien\\" \\\\ 🫖","email":"awkward@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"metadata":{"nested":{"list":[1.5,null,true],"text":"a\\ttab\\nand a line"}}}'),
('01960f7a-72db-71ce-af1d-e8b09322c3cf', '2', E'\\x8531460c84774c34acb51c47f4297da5', '{"changes":{"shipping_address":{"line1":"1 Main Street","line2":"Back door","city":"Boston","region":"MA","postal_code":"02134","country":"US"}}}'),
('01960f7a-7460-73fb-8449-1d5bb2d2fd5e', '1', E'\\xcd5425954ebe4217b1a92340b62e9a72', '{"customer":{"name":"Kari Sørensen","email":"kari@example.com"},"shipping_address":{"name":"Kari Sørensen","line1":"Storgata 1","city":"Oslo","postal_code":"0183","country":"NO"},"metadata":{}}'),
('01960f7a-7b77-761c-9113-9626b4581dcc', '1', E'\\x185f5b27f7cb4cf086737e42b031518d', '{"customer":{"name":"Kari Sørensen","email":"1001@example.com"},"shipping_address":{"name":"Kari Sørensen","line1":"Storgata 1","city":"Oslo","postal_code":"0183","country":"NO"},"metadata":{"shipping_method":"Parcel","tags":["gift"]}}'),
('01960f7a-7b77-761c-9113-9626b4581dcc', '4', E'\\xa62b6d22821a4310bfd038aa00248989', '{"result":{"reference":"#1001","lines":[{"line":0,"sku":"MUG","name":"Goods MUG","quantity":3}]}}'),
('01960f7a-7b77-761c-9113-9626b4581dcc', '6', E'\\x3d40fe4142b048868cf8c9a586867d81', '{"result":{"reference":"#1001","shipment":1,"lines":[{"line":0,"sku":"MUG","name":"Goods MUG","quantity":2}]}}'),
('01960f7a-7b77-761c-9113-9626b4581dcc', '7', E'\\x427d8ab2222846069d84ce9858b7046d', '{"result":{"reference":"#1001","shipment":2,"lines":[{"line":0,"sku":"MUG","name":"Goods MUG","quantity":1}]}}'),
('01960f7a-7b77-761c-9113-9626b4581dcc', '9', E'\\x7605ec6ed1ba45af9dc14e5fc81b24d4', '{"result":{"tracking_number":"WB22D5E57EX9W0ZZ","tracking_numbers":["WB22D5E57EX9W0ZZ"],"document":{"format":"text","order_reference":"#1001","sender":["Dispatch","1 Dock Road","Brooklyn, NY 11201","UNITED STATES"],"recipient":["Kari Sørensen","Storgata 1","0183 Oslo","NORWAY"],"phone":null,"weights":["1.77 lb"]},"reference":"7B77761C91139626B4581DCC-1","carrier":"built_in"}}'),
('01960f7a-7b77-761c-9113-9626b4581dcc', '11', E'\\xf3ebf2534a2943f2aa5e878b96af3710', '{"result":{"carrier":"built_in","date":"2025-04-07","time_zone":"UTC","confirmation":"WB-2025-04-07"}}'),
('01960f7a-7b77-761c-9113-9626b4581dcc', '13', E'\\xb0e6930a12d4488b972f2bd6f13e844c', E'{"result":{"sent":true,"not_sent_because":null,"message":{"message_id":"<01960f7a-7b77-761c-9113-9626b4581dcc-6@example.com>","date":"2025-04-07T09:00:07.614Z","from":"shop@example.com","to":"1001@example.com","subject":"Part of your order #1001 is on its way","text":"Hello Kari Sørensen,\\n\\nPart of your order #1001 is on its way.\\n\\nTracking number:\\nWB22D5E57EX9W0ZZ\\n\\nIn this parcel:\\n2 × Goods MUG\\n\\nTo follow:\\n1 × Goods MUG\\n","html":"<!doctype html>\\n      <html lang=\\"en\\">\\n        <body style=\\"font-family: sans-serif; line-height: 1.5\\">\\n          <p>Hello Kari Sørensen,</p>\\n          <p>Part of your order #1001 is on its way.</p>\\n          <p>Tracking number:</p>\\n          <ul>\\n            <li>WB22D5E57EX9W0ZZ</li>\\n          </ul>\\n          <p>In this parcel:</p>\\n                <ul>\\n                  <li>2 × Goods MUG</li>\\n                </ul><p>To follow:</p>\\n                <ul>\\n                  <li>1 × Goods MUG</li>\\n                </ul>\\n        </body>\\n      </html>"}}}'),
('01960f7a-7b77-761c-9113-9626b4581dcc', '14', E'\\xf829d1fb1b0148d4975532588909df7e', '{"result":{"fulfillments":["gid://shopify/Fulfillment/2"]}}'),
('01960f7a-7c6d-70d1-8cb3-0957a7a4c28b', '1', E'\\xb960bd23f6b34f3bae1ba4b93802ffd7', '{"customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"metadata":{}}'),
('01960f7a-7c6d-70d1-8cb3-0957a7a4c28b', '3', E'\\x4df62cb2af034e43a13193852c123a80', '{"result":{"reference":"EASYPOST","lines":[{"line":0,"sku":"POT","name":"Teapot","quantity":3},{"line":1,"sku":"TEA","name":"Green tea","quantity":2}]}}'),
('01960f7a-860a-70cb-a83d-b6db6967495f', '1', E'\\x5cb251e2e51a44a0a352201f86508859', '{"customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"metadata":{},"note":"Ring twice","lines":[{"sku":"POT","name":"Teapot","quantity":3,"unit_price":1400,"discount":0,"weight_grams":500,"options":{"Engraving":"For Ada"},"tax":420,"hs_code":"691200","origin_country":"JP"},{"name":"Voucher","quantity":1,"unit_price":2000,"discount":0,"requires_shipping":false}]}'),
('01960f7a-860a-70cb-a83d-b6db6967495f', '3', E'\\xa6904d1d93104683b585047f5813a2bf', '{"result":{"reference":"MIXED","lines":[{"line":0,"sku":"POT","name":"Teapot","quantity":3}]}}'),
('01960f7a-7c6d-70d1-8cb3-0957a7a4c28b', '5', E'\\xebe36a84d7df4eff921bccc53b6fd864', '{"result":{"service":"USPS/Express","tracking_number":"9400000000000000000007","tracking_numbers":["9400000000000000000007"],"delivered_by":"usps","tracking_links":["https://track.example.com/9400000000000000000007"],"document":{"format":"pdf","file":"JVBERi0xLjcKJYGBgYEKCjEgMCBvYmoKPDwKL1R5cGUgL1BhZ2VzCi9LaWRzIFsgNCAwIFIgXQovQ291bnQgMQo+PgplbmRvYmoKCjIgMCBvYmoKPDwKL1R5cGUgL0NhdGFsb2cKL1BhZ2VzIDEgMCBSCj4+CmVuZG9iagoKNCAwIG9iago8PAovVHlwZSAvUGFnZQovUGFyZW50IDEgMCBSCi9SZXNvdXJjZXMgPDwKL0ZvbnQgPDwKL0hlbHZldGljYS03MDk4NDgwNzg5IDUgMCBSCj4+Ci9YT2JqZWN0IDw8Cj4+Ci9FeHRHU3RhdGUgPDwKPj4KPj4KL01lZGlhQm94IFsgMCAwIDI4OCA0MzIgXQovQW5ub3RzIFsgXQovQ29udGVudHMgWyA2IDAgUiBdCj4+CmVuZG9iagoKNiAwIG9iago8PAovRmlsdGVyIC9GbGF0ZURlY29kZQovTGVuZ3RoIDkxCj4+CnN0cmVhbQp4nCvkcgrhMlAAwaJ0Ln2P1Jyy1JLM5ERdcwNLCxMLA3MLSwVDI4WQNC4jE4UQHy5DsFJDBUMDBSMDA4WQXC4bY0tjE2MDoqC5nUJIFleIFpdrCFcgFwDBWBpRCmVuZHN0cmVhbQplbmRvYmoKCjcgMCBvYmoKPDwKL0ZpbHRlciAvRmxhdGVEZWNvZGUKL1R5cGUgL09ialN0bQovTiAyCi9GaXJzdCAxMAovTGVuZ3RoIDIyNAo+PgpzdHJlYW0KeJzVUU1Lw0AQve+vmKOeZjLZbKyEQG0SvAiCguAtJossyK6kW8F/70yw0Et77+ExO++9+WJLIKjAVhaaxuDzkubD5Bdohn4YiGoiclbgiLiTuBNsBCy5aHwnb0EtnhXC1SVRuRVN6hVOSK1RffVW//W9RPE69Uhv9VrtdzpXZ6lPCNUv7rNpDT6luRuzh5vunoldwWyZi7Ko328N7hY/5nS9x637hxTPXti2Rn/x9ffbAw4pZoMvh4+8pkoWBh/GvVcF8NF//fgcptFgH6c0h/gJ+BbiNu7DkdCOf18UfnkKZW5kc3RyZWFtCmVuZG9iagoKOCAwIG9iago8PAovU2l6ZSA5Ci9Sb290IDIgMCBSCi9JbmZvIDMgMCBSCi9GaWx0ZXIgL0ZsYXRlRGVjb2RlCi9UeXBlIC9YUmVmCi9MZW5ndGggNDQKL1cgWyAxIDIgMiBdCi9JbmRleCBbIDAgOSBdCj4+CnN0cmVhbQp4nGNgYPj/n5FBgIGBkcGHgYGJgR3EqoOwGBkZHYFcxidAglmLgQEAd54ERgplbmRzdHJlYW0KZW5kb2JqCgpzdGFydHhyZWYKODEwCiUlRU9G"},"reference":"7C6D70D18CB30957A7A4C28B-1","carrier":"easypost"}}'),
('01960f7a-7c6d-70d1-8cb3-0957a7a4c28b', '7', E'\\xf78c1920dcd44a28931a9e875520eaba', '{"result":{"carrier":"usps","date":null,"time_zone":null,"confirmation":null}}'),
('01960f7a-7c6d-70d1-8cb3-0957a7a4c28b', '9', E'\\x1736fe188efd45aa81485c4616d3e951', E'{"result":{"sent":true,"not_sent_because":null,"message":{"message_id":"<01960f7a-7c6d-70d1-8cb3-0957a7a4c28b-4@example.com>","date":"2025-04-07T09:00:07.799Z","from":"shop@example.com","to":"customer@example.com","subject":"Your order EASYPOST is on its way","text":"Hello Test Customer,\\n\\nYour order EASYPOST is on its way.\\n\\nTracking number (USPS):\\n9400000000000000000007\\nhttps://tools.usps.com/go/TrackConfirmAction?tLabels=9400000000000000000007\\n","html":"<!doctype html>\\n      <html lang=\\"en\\">\\n        <body style=\\"font-family: sans-serif; line-height: 1.5\\">\\n          <p>Hello Test Customer,</p>\\n          <p>Your order EASYPOST is on its way.</p>\\n          <p>Tracking number (USPS):</p>\\n          <ul>\\n            <li><a href=\\"https://tools.usps.com/go/TrackConfirmAction?tLabels=9400000000000000000007\\">9400000000000000000007</a></li>\\n          </ul>\\n          \\n        </body>\\n      </html>"}}}'),
('01960f7a-83db-731e-a98d-c2476ab1eae5', '1', E'\\xdbc60ef106814c12b5bb3ce443384fe8', '{"customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"metadata":{}}'),
('01960f7a-83db-731e-a98d-c2476ab1eae5', '3', E'\\x070f4a8dbde34917b89055e103120010', '{"result":{"reference":"SPLIT","lines":[{"line":0,"sku":"POT","name":"Teapot","quantity":3},{"line":1,"sku":"TEA","name":"Green tea","quantity":2}]}}'),
('01960f7a-83db-731e-a98d-c2476ab1eae5', '5', E'\\x325ebdf3c8e44cf5aa4cc78d0d0b4eab', '{"result":{"reference":"SPLIT","shipment":1,"lines":[{"line":0,"sku":"POT","name":"Teapot","quantity":2},{"line":1,"sku":"TEA","name":"Green tea","quantity":2}]}}'),
('01960f7a-83db-731e-a98d-c2476ab1eae5', '6', E'\\xf4509f379ca64f2f81f5ac77904ed804', '{"result":{"reference":"SPLIT","shipment":2,"lines":[{"line":0,"sku":"POT","name":"Teapot","quantity":1}]}}'),
('01960f7a-83db-731e-a98d-c2476ab1eae5', '8', E'\\x5a636fb0923c4b45980da15bd4e7ea88', '{"result":{"tracking_number":"WBWQF93TZWNYJFKA","tracking_numbers":["WBWQF93TZWNYJFKA"],"document":{"format":"text","order_reference":"SPLIT","sender":[],"recipient":["Test Customer","1 Main Street","Boston, MA 02134","UNITED STATES"],"phone":null,"weights":["1.20 kg"]},"reference":"83DB731EA98DC2476AB1EAE5-1","carrier":"built_in"}}'),
('01960f7a-83db-731e-a98d-c2476ab1eae5', '10', E'\\x477e54cb3e214276820ba662832319bc', '{"result":{"carrier":"built_in","date":"2025-04-07","time_zone":"UTC","confirmation":"WB-2025-04-07"}}'),
('01960f7a-83db-731e-a98d-c2476ab1eae5', '12', E'\\x19f4372a7cae4d159ccb9749fe7714b8', E'{"result":{"sent":true,"not_sent_because":null,"message":{"message_id":"<01960f7a-83db-731e-a98d-c2476ab1eae5-6@example.com>","date":"2025-04-07T09:00:09.751Z","from":"shop@example.com","to":"customer@example.com","subject":"Part of your order SPLIT is on its way","text":"Hello Test Customer,\\n\\nPart of your order SPLIT is on its way.\\n\\nTracking number:\\nWBWQF93TZWNYJFKA\\n\\nIn this parcel:\\n2 × Teapot\\n2 × Green tea\\n\\nTo follow:\\n1 × Teapot\\n","html":"<!doctype html>\\n      <html lang=\\"en\\">\\n        <body style=\\"font-family: sans-serif; line-height: 1.5\\">\\n          <p>Hello Test Customer,</p>\\n          <p>Part of your order SPLIT is on its way.</p>\\n          <p>Tracking number:</p>\\n          <ul>\\n            <li>WBWQF93TZWNYJFKA</li>\\n          </ul>\\n          <p>In this parcel:</p>\\n                <ul>\\n                  <li>2 × Teapot</li><li>2 × Green tea</li>\\n                </ul><p>To follow:</p>\\n                <ul>\\n                  <li>1 × Teapot</li>\\n                </ul>\\n        </body>\\n      </html>"}}}'),
('01960f7a-8549-75ce-86e5-93a48ec8faa7', '1', E'\\x03750ac23427499d927d52bb5e3a1add', '{"customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"metadata":{}}'),
('01960f7a-8549-75ce-86e5-93a48ec8faa7', '3', E'\\x62eeb49aeab947fb9cd2c4a4b5b3ddea', '{"result":{"reference":"SHORT-PICK","lines":[{"line":0,"sku":"POT","name":"Teapot","quantity":3},{"line":1,"sku":"TEA","name":"Green tea","quantity":2}]}}'),
('01960f7a-8549-75ce-86e5-93a48ec8faa7', '6', E'\\x9ca4a57d1a1a4ec29c4b02681e99e148', '{"result":{"reference":"SHORT-PICK","shipment":2,"lines":[{"line":0,"sku":"POT","name":"Teapot","quantity":1}]}}'),
('01960f7a-8549-75ce-86e5-93a48ec8faa7', '7', E'\\xd30318b3886a417494f1e20ae06ac95d', '{"result":{"tracking_number":"WBX9J5E1JJSESFSB","tracking_numbers":["WBX9J5E1JJSESFSB"],"document":{"format":"text","order_reference":"SHORT-PICK","sender":[],"recipient":["Test Customer","1 Main Street","Boston, MA 02134","UNITED STATES"],"phone":null,"weights":["1.20 kg"]},"reference":"854975CE86E593A48EC8FAA7-1","carrier":"built_in"}}'),
('01960f7a-8579-735c-85f1-868588101980', '1', E'\\x6ea9fa3006684316a297f520c1dbf325', '{"customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"metadata":{}}'),
('01960f7a-8579-735c-85f1-868588101980', '3', E'\\xfc0b7afb45704d1cbb67448bcd55771a', '{"result":{"reference":"RESHIPPED","lines":[{"line":0,"sku":"POT","name":"Teapot","quantity":3},{"line":1,"sku":"TEA","name":"Green tea","quantity":2}]}}'),
('01960f7a-8579-735c-85f1-868588101980', '5', E'\\xff13c881b7834192893113f317a309f8', '{"result":{"tracking_number":"WBS6S2WEKXHYAEY9","tracking_numbers":["WBS6S2WEKXHYAEY9"],"document":{"format":"text","order_reference":"RESHIPPED","sender":[],"recipient":["Test Customer","1 Main Street","Boston, MA 02134","UNITED STATES"],"phone":null,"weights":["1.70 kg"]},"reference":"8579735C85F1868588101980-1","carrier":"built_in"}}'),
('01960f7a-8579-735c-85f1-868588101980', '7', E'\\x85761a49d07546ac96557a2dfd9cad05', '{"result":{"carrier":"built_in","date":"2025-04-07","time_zone":"UTC","confirmation":"WB-2025-04-07"}}'),
('01960f7a-860a-70cb-a83d-b6db6967495f', '5', E'\\x09ef852309814ecc968b66d603e09a29', '{"result":{"tracking_number":"WBJCPZT2AQKCRDCS","tracking_numbers":["WBJCPZT2AQKCRDCS"],"document":{"format":"text","order_reference":"MIXED","sender":[],"recipient":["Test Customer","1 Main Street","Boston, MA 02134","UNITED STATES"],"phone":null,"weights":["1.50 kg"]},"reference":"860A70CBA83DB6DB6967495F-1","carrier":"built_in"}}'),
('01960f7a-8579-735c-85f1-868588101980', '9', E'\\x0fdc9b2f7eff42bb83e05122f8059157', E'{"result":{"sent":true,"not_sent_because":null,"message":{"message_id":"<01960f7a-8579-735c-85f1-868588101980-4@example.com>","date":"2025-04-07T09:00:10.038Z","from":"shop@example.com","to":"customer@example.com","subject":"Your order RESHIPPED is on its way","text":"Hello Test Customer,\\n\\nYour order RESHIPPED is on its way.\\n\\nTracking number:\\nWBS6S2WEKXHYAEY9\\n","html":"<!doctype html>\\n      <html lang=\\"en\\">\\n        <body style=\\"font-family: sans-serif; line-height: 1.5\\">\\n          <p>Hello Test Customer,</p>\\n          <p>Your order RESHIPPED is on its way.</p>\\n          <p>Tracking number:</p>\\n          <ul>\\n            <li>WBS6S2WEKXHYAEY9</li>\\n          </ul>\\n          \\n        </body>\\n      </html>"}}}'),
('01960f7a-8579-735c-85f1-868588101980', '10', E'\\xfdb74cff496548a3967f85fe1b524745', '{"reason":"Lost"}'),
('01960f7a-8579-735c-85f1-868588101980', '12', E'\\x7563cbf724b34695b21d7884bd764b8e', '{"reason":"Lost"}'),
('01960f7a-8579-735c-85f1-868588101980', '13', E'\\x9990bf2212b94c3880f4a9dbfcba7321', '{"result":{"reference":"RESHIPPED","shipment":2,"lines":[{"line":0,"sku":"POT","name":"Teapot","quantity":3},{"line":1,"sku":"TEA","name":"Green tea","quantity":2}]}}'),
('01960f7a-85d9-7156-8a31-149f08911975', '1', E'\\xcb8850f5334d443db317a7088c95f1dd', '{"customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"metadata":{}}'),
('01960f7a-85d9-7156-8a31-149f08911975', '3', E'\\xf952fa3344554335823da81a920ba28f', '{"result":{"reference":"SHIPMENT-CANCELLED","lines":[{"line":0,"sku":"POT","name":"Teapot","quantity":3},{"line":1,"sku":"TEA","name":"Green tea","quantity":2}]}}'),
('01960f7a-85d9-7156-8a31-149f08911975', '5', E'\\x7dfe05b8104a40028bd1c108bf6076ed', '{"result":{"reference":"SHIPMENT-CANCELLED","shipment":1,"lines":[{"line":0,"sku":"POT","name":"Teapot","quantity":3}]}}'),
('01960f7a-85d9-7156-8a31-149f08911975', '6', E'\\xb2fbfaac3d9d41d7b3133ae601e7e684', '{"result":{"reference":"SHIPMENT-CANCELLED","shipment":2,"lines":[{"line":1,"sku":"TEA","name":"Green tea","quantity":2}]}}'),
('01960f7a-85d9-7156-8a31-149f08911975', '7', E'\\x6b080a91dd5f47378f67a319576be2c7', '{"reason":"Sold out"}'),
('01960f7a-85d9-7156-8a31-149f08911975', '8', E'\\x4db9c0a4c8fb4d019026ca6019ee3ef7', '{"reason":"Sold out"}'),
('01960f7a-8777-70da-8c1a-fc2131300fa5', '7', E'\\x8a26b623095c458e8336484e7de2dc16', '{"result":{"carrier":"built_in","date":"2025-04-07","time_zone":"UTC","confirmation":"WB-2025-04-07"}}'),
('01960f7a-8815-72af-9c30-d8e5c4a2a748', '1', E'\\x7268ebede0fb4d4eb7b16db7168c1747', '{"customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"metadata":{}}'),
('01960f7a-8815-72af-9c30-d8e5c4a2a748', '3', E'\\x95e0e262620147b9b89393959477880a', '{"result":{"reference":"EDITED","lines":[{"line":0,"sku":"POT","name":"Teapot","quantity":3},{"line":1,"sku":"TEA","name":"Green tea","quantity":2}]}}'),
('01960f7a-8815-72af-9c30-d8e5c4a2a748', '4', E'\\x8e44f86a165346499e19593a6b4b67f3', '{"reason":"By phone"}'),
('01960f7a-8815-72af-9c30-d8e5c4a2a748', '6', E'\\x712d25ff2b12418eb19d85b0131548b9', '{"result":{"reference":"EDITED","lines":[{"line":2,"sku":"CUP","name":"Cup","quantity":4},{"line":0,"sku":"POT","name":"Teapot","quantity":2},{"line":1,"sku":"TEA","name":"Green tea","quantity":2}]}}'),
('01960f7a-8837-704e-b1d0-d1ff94220e2f', '1', E'\\x6049ac311487431eb1178d59b7e2c408', '{"customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"metadata":{}}'),
('01960f7a-8837-704e-b1d0-d1ff94220e2f', '2', E'\\x6ae072d81a7f407a9b650642be2186f6', '{"grade":"b"}'),
('01960f7a-8849-7403-9673-5461b6b76eb5', '1', E'\\x1cd3c359448b4283a07e0dd961ffebcf', '{"customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"metadata":{}}'),
('01960f7a-8849-7403-9673-5461b6b76eb5', '2', E'\\xcc907c38ab2e421aafcfe1134282d081', '{"grade":"b"}'),
('01960f7a-8849-7403-9673-5461b6b76eb5', '4', E'\\x6cc32e54061d4c39bf7afe25fcdf3337', '{"result":{"grade":"b"}}'),
('01960f7a-862c-73d1-831d-c93773c76ea5', '3', E'\\x0259edb5b58a43e4bb95cfd2447a75f5', '{"result":{"reference":"RETURNED","lines":[{"line":0,"sku":"POT","name":"Teapot","quantity":3},{"line":1,"sku":"TEA","name":"Green tea","quantity":2}]}}'),
('01960f7a-862c-73d1-831d-c93773c76ea5', '5', E'\\x51fa46e847ce45e38c3753a8913be390', '{"result":{"tracking_number":"WBPSJPYMZYJPRY0D","tracking_numbers":["WBPSJPYMZYJPRY0D"],"document":{"format":"text","order_reference":"RETURNED","sender":[],"recipient":["Test Customer","1 Main Street","Boston, MA 02134","UNITED STATES"],"phone":null,"weights":["1.70 kg"]},"reference":"862C73D1831DC93773C76EA5-1","carrier":"built_in"}}'),
('01960f7a-862c-73d1-831d-c93773c76ea5', '7', E'\\x02cfc3eca6b341b4a3fdd75c361441b2', '{"result":{"carrier":"built_in","date":"2025-04-07","time_zone":"UTC","confirmation":"WB-2025-04-07"}}'),
('01960f7a-862c-73d1-831d-c93773c76ea5', '9', E'\\x490f4ac8319b4b0f9f6aec8698bba6e6', E'{"result":{"sent":true,"not_sent_because":null,"message":{"message_id":"<01960f7a-862c-73d1-831d-c93773c76ea5-4@example.com>","date":"2025-04-07T09:00:10.212Z","from":"shop@example.com","to":"customer@example.com","subject":"Your order RETURNED is on its way","text":"Hello Test Customer,\\n\\nYour order RETURNED is on its way.\\n\\nTracking number:\\nWBPSJPYMZYJPRY0D\\n","html":"<!doctype html>\\n      <html lang=\\"en\\">\\n        <body style=\\"font-family: sans-serif; line-height: 1.5\\">\\n          <p>Hello Test Customer,</p>\\n          <p>Your order RETURNED is on its way.</p>\\n          <p>Tracking number:</p>\\n          <ul>\\n            <li>WBPSJPYMZYJPRY0D</li>\\n          </ul>\\n          \\n        </body>\\n      </html>"}}}'),
('01960f7a-862c-73d1-831d-c93773c76ea5', '12', E'\\xe5656895e6984c01896bd1080f1aa308', '{"reason":"Unwanted"}'),
('01960f7a-862c-73d1-831d-c93773c76ea5', '13', E'\\x1a33bdd9c1d14450a6b6bd3f3263adb1', '{"reason":"Unwanted"}'),
('01960f7a-862c-73d1-831d-c93773c76ea5', '14', E'\\xe904121349da4cddb52147cda962e47d', '{"reason":"Unwanted"}'),
('01960f7a-862c-73d1-831d-c93773c76ea5', '17', E'\\x20fae81b84da40eaa67c2e517985a854', '{"reason":"It came back"}'),
('01960f7a-862c-73d1-831d-c93773c76ea5', '18', E'\\xf360c51678474a17afd831a15e8bb883', '{"reason":"It came back"}'),
('01960f7a-862c-73d1-831d-c93773c76ea5', '19', E'\\x330a1d03a2da46dd93f8acebbae93e7b', '{"result":{"amount":1400}}'),
('01960f7a-8748-749e-b978-d15395563b29', '1', E'\\x42348197619a405682efb272ee81211a', '{"customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"metadata":{}}'),
('01960f7a-8748-749e-b978-d15395563b29', '4', E'\\x712e6c88c27c44d195479934c8c31af5', '{"reason":"Overpaid"}'),
('01960f7a-8748-749e-b978-d15395563b29', '5', E'\\x66b18a6e81fd491f979508cc7ef7860e', '{"result":{"amount":200}}'),
('01960f7a-8748-749e-b978-d15395563b29', '7', E'\\x093c2c8c5542462e9c60b1c76470f0b7', '{"result":{"reference":"INSTALMENTS","lines":[{"line":0,"sku":"POT","name":"Teapot","quantity":3},{"line":1,"sku":"TEA","name":"Green tea","quantity":2}]}}'),
('01960f7a-8777-70da-8c1a-fc2131300fa5', '1', E'\\x903a2a931a5e4a619ed6f6780f8ede34', '{"customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"metadata":{}}'),
('01960f7a-8777-70da-8c1a-fc2131300fa5', '3', E'\\x1fa41c6df78d4b4fbe5cb43d439df080', '{"result":{"reference":"INVOICE","lines":[{"line":0,"sku":"POT","name":"Teapot","quantity":3},{"line":1,"sku":"TEA","name":"Green tea","quantity":2}]}}'),
('01960f7a-8777-70da-8c1a-fc2131300fa5', '5', E'\\x910b67f85c07428f90e5004258162c6e', '{"result":{"tracking_number":"WBF919XZNX75ZJNR","tracking_numbers":["WBF919XZNX75ZJNR"],"document":{"format":"text","order_reference":"INVOICE","sender":[],"recipient":["Test Customer","1 Main Street","Boston, MA 02134","UNITED STATES"],"phone":null,"weights":["1.70 kg"]},"reference":"877770DA8C1AFC2131300FA5-1","carrier":"built_in"}}'),
('01960f7a-8777-70da-8c1a-fc2131300fa5', '9', E'\\x3b36bd6c23064722afe065f39b5be2f1', E'{"result":{"sent":true,"not_sent_because":null,"message":{"message_id":"<01960f7a-8777-70da-8c1a-fc2131300fa5-4@example.com>","date":"2025-04-07T09:00:10.537Z","from":"shop@example.com","to":"customer@example.com","subject":"Your order INVOICE is on its way","text":"Hello Test Customer,\\n\\nYour order INVOICE is on its way.\\n\\nTracking number:\\nWBF919XZNX75ZJNR\\n","html":"<!doctype html>\\n      <html lang=\\"en\\">\\n        <body style=\\"font-family: sans-serif; line-height: 1.5\\">\\n          <p>Hello Test Customer,</p>\\n          <p>Your order INVOICE is on its way.</p>\\n          <p>Tracking number:</p>\\n          <ul>\\n            <li>WBF919XZNX75ZJNR</li>\\n          </ul>\\n          \\n        </body>\\n      </html>"}}}'),
('01960f7a-87ce-7799-848c-b2137709cabb', '1', E'\\x180721f0a58f47f7a052e6ffc6366116', '{"customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"metadata":{}}'),
('01960f7a-87ce-7799-848c-b2137709cabb', '3', E'\\x23b5aca261fe476ca3d3f749146b0bdc', '{"result":{"reference":"ON_DELIVERY","lines":[{"line":0,"sku":"POT","name":"Teapot","quantity":3},{"line":1,"sku":"TEA","name":"Green tea","quantity":2}]}}'),
('01960f7a-87ce-7799-848c-b2137709cabb', '5', E'\\x84eb99a5305241d9bf0d7bef4dffcd7f', '{"result":{"tracking_number":"WBA4S6WPDDJF1NQ4","tracking_numbers":["WBA4S6WPDDJF1NQ4"],"document":{"format":"text","order_reference":"ON_DELIVERY","sender":[],"recipient":["Test Customer","1 Main Street","Boston, MA 02134","UNITED STATES"],"phone":null,"weights":["1.70 kg"]},"reference":"87CE7799848CB2137709CABB-1","carrier":"built_in","collect":6300}}'),
('01960f7a-87ce-7799-848c-b2137709cabb', '7', E'\\x8185963c68294dd1a179fa3d68da5741', '{"result":{"carrier":"built_in","date":"2025-04-07","time_zone":"UTC","confirmation":"WB-2025-04-07"}}'),
('01960f7a-87fd-7549-95f8-85f28addf17e', '1', E'\\xca0a1fa5cf184019be2736fac9baf1d2', '{"customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"metadata":{}}'),
('01960f7a-87fd-7549-95f8-85f28addf17e', '3', E'\\x4b1096febd144b54a67730bace12b746', '{"result":{"reference":"AUTHORIZED","lines":[{"line":0,"sku":"POT","name":"Teapot","quantity":3},{"line":1,"sku":"TEA","name":"Green tea","quantity":2}]}}'),
('01960f7a-8edf-72a9-a3cc-77ba83675ebe', '1', E'\\xf870f9e54d284de5bcf5b7758740b7ff', '{"customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"metadata":{}}'),
('01960f7a-8edf-72a9-a3cc-77ba83675ebe', '3', E'\\xf78a3d581bef4907b7a521e0c2963a91', '{"error":"The printer is out of paper."}'),
('01960f7a-9fa2-72a9-9070-c76a572c2abf', '1', E'\\xa7d4f0cd141745be9f5142186747e8dd', '{"customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"metadata":{}}'),
('01960f7a-9fda-7628-8a2e-e9212cee486a', '1', E'\\xd155643789884ea3878e3b5c01b15bab', '{"customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"metadata":{}}'),
('01960f7a-9fe1-721f-8c25-1ca944bbfd88', '1', E'\\xf0b1be17ad77452eb70d492bcd2a85f3', '{"customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"metadata":{}}'),
('01960f7a-aeb2-7447-93bc-fbfa947eb230', '1', E'\\x413c2e7a5b894693b8b3f9fe9dabff0a', '{"customer":null,"shipping_address":null,"metadata":{}}');

INSERT INTO waybill.hooks (order_id, due_at, finished_at, number, seq, outcome_seq, attempts, prior_attempts, superseded, hook, status, input, error) OVERRIDING SYSTEM VALUE VALUES
('01960f7a-64e7-72f1-8395-7644bfbe53ad', NULL, '2025-04-07 09:00:01.708651+00', '1', '2', '3', '1', '0', 'false', 'pick_list', 'succeeded', NULL, NULL),
('01960f7a-70da-77dc-a612-b084c71aae87', NULL, '2025-04-07 09:00:04.726107+00', '1', '2', '3', '1', '0', 'false', 'pick_list', 'succeeded', NULL, NULL),
('01960f7a-70fb-777c-9544-392d1f9afcfe', NULL, '2025-04-07 09:00:04.752981+00', '1', '2', '3', '1', '0', 'false', 'pick_list', 'succeeded', NULL, NULL),
('01960f7a-70fb-777c-9544-392d1f9afcfe', NULL, '2025-04-07 09:00:04.772412+00', '2', '4', '5', '1', '0', 'false', 'shipping_label', 'succeeded', NULL, NULL),
('01960f7a-712a-758a-b5e0-1a7b517e6a65', NULL, '2025-04-07 09:00:04.792463+00', '1', '2', '3', '1', '0', 'false', 'pick_list', 'succeeded', NULL, NULL),
('01960f7a-712a-758a-b5e0-1a7b517e6a65', NULL, '2025-04-07 09:00:04.804515+00', '2', '4', '5', '1', '0', 'false', 'shipping_label', 'succeeded', NULL, NULL),
('01960f7a-712a-758a-b5e0-1a7b517e6a65', NULL, '2025-04-07 09:00:04.828375+00', '3', '6', '7', '1', '0', 'false', 'ups_pickup', 'succeeded', NULL, NULL),
('01960f7a-7162-77fd-bbdf-a774f09d2df6', NULL, '2025-04-07 09:00:04.846546+00', '1', '2', '3', '1', '0', 'false', 'pick_list', 'succeeded', NULL, NULL),
('01960f7a-7162-77fd-bbdf-a774f09d2df6', NULL, '2025-04-07 09:00:04.857231+00', '2', '4', '5', '1', '0', 'false', 'shipping_label', 'succeeded', NULL, NULL),
('01960f7a-7162-77fd-bbdf-a774f09d2df6', NULL, '2025-04-07 09:00:04.866747+00', '3', '6', '7', '1', '0', 'false', 'ups_pickup', 'succeeded', NULL, NULL),
('01960f7a-7162-77fd-bbdf-a774f09d2df6', NULL, '2025-04-07 09:00:05.048671+00', '4', '8', '9', '1', '0', 'false', 'send_tracking_code', 'succeeded', NULL, NULL),
('01960f7a-723e-71a8-b2bd-eab5cfd4011b', NULL, '2025-04-07 09:00:05.064654+00', '1', '2', '3', '1', '0', 'false', 'pick_list', 'succeeded', NULL, NULL),
('01960f7a-723e-71a8-b2bd-eab5cfd4011b', NULL, '2025-04-07 09:00:05.074477+00', '2', '4', '5', '1', '0', 'false', 'shipping_label', 'succeeded', NULL, NULL),
('01960f7a-723e-71a8-b2bd-eab5cfd4011b', NULL, '2025-04-07 09:00:05.083344+00', '3', '6', '7', '1', '0', 'false', 'ups_pickup', 'succeeded', NULL, NULL),
('01960f7a-723e-71a8-b2bd-eab5cfd4011b', NULL, '2025-04-07 09:00:05.102416+00', '4', '8', '9', '1', '0', 'false', 'send_tracking_code', 'succeeded', NULL, NULL),
('01960f7a-723e-71a8-b2bd-eab5cfd4011b', NULL, '2025-04-07 09:00:05.115086+00', '5', '10', '11', '1', '0', 'false', 'book_income', 'succeeded', NULL, NULL),
('01960f7a-7280-71bf-9666-d0a727022b3c', NULL, '2025-04-07 09:00:05.137501+00', '1', '2', '3', '1', '0', 'false', 'pick_list', 'succeeded', NULL, NULL),
('01960f7a-7280-71bf-9666-d0a727022b3c', NULL, '2025-04-07 09:00:05.148062+00', '2', '4', '5', '1', '0', 'false', 'shipping_label', 'succeeded', NULL, NULL),
('01960f7a-7280-71bf-9666-d0a727022b3c', NULL, '2025-04-07 09:00:05.154418+00', '3', '6', '7', '1', '0', 'false', 'ups_pickup', 'succeeded', NULL, NULL),
('01960f7a-7280-71bf-9666-d0a727022b3c', NULL, '2025-04-07 09:00:05.170078+00', '4', '8', '9', '1', '0', 'false', 'flag', 'succeeded', NULL, NULL),
('01960f7a-72b8-72da-9fb4-5fb6999b2c34', NULL, '2025-04-07 09:00:05.186969+00', '1', '2', '3', '1', '0', 'false', 'pick_list', 'succeeded', NULL, NULL),
('01960f7a-72b8-72da-9fb4-5fb6999b2c34', NULL, '2025-04-07 09:00:05.196067+00', '2', '4', '5', '1', '0', 'false', 'shipping_label', 'succeeded', NULL, NULL),
('01960f7a-72b8-72da-9fb4-5fb6999b2c34', NULL, '2025-04-07 09:00:05.206442+00', '3', '6', '7', '1', '0', 'false', 'void_label', 'succeeded', '{"references":["72B872DA9FB45FB6999B2C34-1"]}', NULL),
('01960f7a-736c-73ed-8aa0-2562bb1c48e4', NULL, '2025-04-07 09:00:05.369323+00', '1', '2', '3', '1', '0', 'false', 'pick_list', 'succeeded', NULL, NULL),
('01960f7a-736c-73ed-8aa0-2562bb1c48e4', NULL, '2025-04-07 09:00:05.380421+00', '2', '4', '5', '1', '0', 'false', 'shipping_label', 'succeeded', NULL, NULL),
('01960f7a-736c-73ed-8aa0-2562bb1c48e4', NULL, '2025-04-07 09:00:05.391012+00', '3', '6', '7', '1', '0', 'false', 'ups_pickup', 'succeeded', NULL, NULL),
('01960f7a-736c-73ed-8aa0-2562bb1c48e4', NULL, '2025-04-07 09:00:05.403322+00', '4', '8', '9', '1', '0', 'false', 'send_tracking_code', 'succeeded', NULL, NULL),
('01960f7a-736c-73ed-8aa0-2562bb1c48e4', NULL, '2025-04-07 09:00:05.417352+00', '5', '10', '11', '1', '0', 'false', 'book_income', 'succeeded', NULL, NULL),
('01960f7a-7b77-761c-9113-9626b4581dcc', NULL, '2025-04-07 09:00:07.469652+00', '1', '2', '4', '1', '0', 'false', 'pick_list', 'succeeded', NULL, NULL),
('01960f7a-7b77-761c-9113-9626b4581dcc', NULL, '2025-04-07 09:00:07.537897+00', '2', '5', '6', '1', '0', 'false', 'pick_list', 'succeeded', NULL, NULL),
('01960f7a-7b77-761c-9113-9626b4581dcc', NULL, '2025-04-07 09:00:07.542199+00', '3', '5', '7', '1', '0', 'false', 'pick_list', 'succeeded', '{"shipment":2}', NULL),
('01960f7a-7b77-761c-9113-9626b4581dcc', NULL, '2025-04-07 09:00:07.567035+00', '4', '8', '9', '1', '0', 'false', 'shipping_label', 'succeeded', NULL, NULL),
('01960f7a-7b77-761c-9113-9626b4581dcc', NULL, '2025-04-07 09:00:07.599867+00', '5', '10', '11', '1', '0', 'false', 'ups_pickup', 'succeeded', NULL, NULL),
('01960f7a-7b77-761c-9113-9626b4581dcc', NULL, '2025-04-07 09:00:07.639417+00', '6', '12', '13', '1', '0', 'false', 'send_tracking_code', 'succeeded', NULL, NULL),
('01960f7a-7b77-761c-9113-9626b4581dcc', NULL, '2025-04-07 09:00:07.643961+00', '7', '12', '14', '1', '0', 'false', 'write_back', 'succeeded', '{"command":"write_back","shipment":1}', NULL),
('01960f7a-7c6d-70d1-8cb3-0957a7a4c28b', NULL, '2025-04-07 09:00:07.680504+00', '1', '2', '3', '1', '0', 'false', 'pick_list', 'succeeded', NULL, NULL),
('01960f7a-7c6d-70d1-8cb3-0957a7a4c28b', NULL, '2025-04-07 09:00:07.761035+00', '2', '4', '5', '1', '0', 'false', 'shipping_label', 'succeeded', NULL, NULL),
('01960f7a-7c6d-70d1-8cb3-0957a7a4c28b', NULL, '2025-04-07 09:00:07.786909+00', '3', '6', '7', '1', '0', 'false', 'ups_pickup', 'succeeded', NULL, NULL),
('01960f7a-7c6d-70d1-8cb3-0957a7a4c28b', NULL, '2025-04-07 09:00:07.809824+00', '4', '8', '9', '1', '0', 'false', 'send_tracking_code', 'succeeded', NULL, NULL),
('01960f7a-7c6d-70d1-8cb3-0957a7a4c28b', NULL, '2025-04-07 09:00:07.826805+00', '5', '10', '11', '1', '0', 'false', 'book_income', 'succeeded', NULL, NULL),
('01960f7a-83db-731e-a98d-c2476ab1eae5', NULL, '2025-04-07 09:00:09.652331+00', '1', '2', '3', '1', '0', 'false', 'pick_list', 'succeeded', NULL, NULL),
('01960f7a-83db-731e-a98d-c2476ab1eae5', NULL, '2025-04-07 09:00:09.670788+00', '2', '4', '5', '1', '0', 'false', 'pick_list', 'succeeded', NULL, NULL),
('01960f7a-83db-731e-a98d-c2476ab1eae5', NULL, '2025-04-07 09:00:09.679317+00', '3', '4', '6', '1', '0', 'false', 'pick_list', 'succeeded', '{"shipment":2}', NULL),
('01960f7a-83db-731e-a98d-c2476ab1eae5', NULL, '2025-04-07 09:00:09.710411+00', '4', '7', '8', '1', '0', 'false', 'shipping_label', 'succeeded', NULL, NULL),
('01960f7a-83db-731e-a98d-c2476ab1eae5', NULL, '2025-04-07 09:00:09.736259+00', '5', '9', '10', '1', '0', 'false', 'ups_pickup', 'succeeded', NULL, NULL),
('01960f7a-83db-731e-a98d-c2476ab1eae5', NULL, '2025-04-07 09:00:09.918187+00', '6', '11', '12', '1', '0', 'false', 'send_tracking_code', 'succeeded', NULL, NULL),
('01960f7a-8549-75ce-86e5-93a48ec8faa7', NULL, '2025-04-07 09:00:09.948244+00', '1', '2', '3', '1', '0', 'false', 'pick_list', 'succeeded', NULL, NULL),
('01960f7a-8549-75ce-86e5-93a48ec8faa7', NULL, '2025-04-07 09:00:09.966725+00', '2', '4', '6', '1', '0', 'false', 'pick_list', 'succeeded', '{"shipment":2}', NULL),
('01960f7a-8549-75ce-86e5-93a48ec8faa7', NULL, '2025-04-07 09:00:09.9704+00', '3', '5', '7', '1', '0', 'false', 'shipping_label', 'succeeded', NULL, NULL),
('01960f7a-8579-735c-85f1-868588101980', NULL, '2025-04-07 09:00:09.99406+00', '1', '2', '3', '1', '0', 'false', 'pick_list', 'succeeded', NULL, NULL),
('01960f7a-8579-735c-85f1-868588101980', NULL, '2025-04-07 09:00:10.011305+00', '2', '4', '5', '1', '0', 'false', 'shipping_label', 'succeeded', NULL, NULL),
('01960f7a-8579-735c-85f1-868588101980', NULL, '2025-04-07 09:00:10.026357+00', '3', '6', '7', '1', '0', 'false', 'ups_pickup', 'succeeded', NULL, NULL),
('01960f7a-8579-735c-85f1-868588101980', NULL, '2025-04-07 09:00:10.052881+00', '4', '8', '9', '1', '0', 'false', 'send_tracking_code', 'succeeded', NULL, NULL),
('01960f7a-8579-735c-85f1-868588101980', NULL, '2025-04-07 09:00:10.068077+00', '5', '11', '13', '1', '0', 'false', 'pick_list', 'succeeded', '{"shipment":2}', NULL),
('01960f7a-85d9-7156-8a31-149f08911975', NULL, '2025-04-07 09:00:10.087439+00', '1', '2', '3', '1', '0', 'false', 'pick_list', 'succeeded', NULL, NULL),
('01960f7a-85d9-7156-8a31-149f08911975', NULL, '2025-04-07 09:00:10.098623+00', '2', '4', '5', '1', '0', 'false', 'pick_list', 'succeeded', NULL, NULL),
('01960f7a-85d9-7156-8a31-149f08911975', NULL, '2025-04-07 09:00:10.102139+00', '3', '4', '6', '1', '0', 'false', 'pick_list', 'succeeded', '{"shipment":2}', NULL),
('01960f7a-860a-70cb-a83d-b6db6967495f', NULL, '2025-04-07 09:00:10.136989+00', '1', '2', '3', '1', '0', 'false', 'pick_list', 'succeeded', NULL, NULL),
('01960f7a-860a-70cb-a83d-b6db6967495f', NULL, '2025-04-07 09:00:10.150182+00', '2', '4', '5', '1', '0', 'false', 'shipping_label', 'succeeded', NULL, NULL),
('01960f7a-862c-73d1-831d-c93773c76ea5', NULL, '2025-04-07 09:00:10.170625+00', '1', '2', '3', '1', '0', 'false', 'pick_list', 'succeeded', NULL, NULL),
('01960f7a-862c-73d1-831d-c93773c76ea5', NULL, '2025-04-07 09:00:10.18577+00', '2', '4', '5', '1', '0', 'false', 'shipping_label', 'succeeded', NULL, NULL),
('01960f7a-862c-73d1-831d-c93773c76ea5', NULL, '2025-04-07 09:00:10.200082+00', '3', '6', '7', '1', '0', 'false', 'ups_pickup', 'succeeded', NULL, NULL),
('01960f7a-862c-73d1-831d-c93773c76ea5', NULL, '2025-04-07 09:00:10.219985+00', '4', '8', '9', '1', '0', 'false', 'send_tracking_code', 'succeeded', NULL, NULL),
('01960f7a-862c-73d1-831d-c93773c76ea5', NULL, '2025-04-07 09:00:10.236607+00', '5', '10', '11', '1', '0', 'false', 'book_income', 'succeeded', NULL, NULL),
('01960f7a-862c-73d1-831d-c93773c76ea5', NULL, '2025-04-07 09:00:10.308484+00', '6', '18', '19', '1', '0', 'false', 'pay_back', 'succeeded', '{"command":"refund"}', NULL),
('01960f7a-86ca-75ef-904f-7a53264ba832', NULL, '2025-04-07 09:00:10.326552+00', '1', '2', '3', '1', '0', 'false', 'pick_list', 'succeeded', NULL, NULL),
('01960f7a-86ca-75ef-904f-7a53264ba832', NULL, '2025-04-07 09:00:10.337496+00', '2', '4', '5', '1', '0', 'false', 'pick_list', 'succeeded', NULL, NULL),
('01960f7a-86ca-75ef-904f-7a53264ba832', NULL, '2025-04-07 09:00:10.340882+00', '3', '4', '6', '1', '0', 'false', 'pick_list', 'succeeded', '{"shipment":2}', NULL),
('01960f7a-86ca-75ef-904f-7a53264ba832', NULL, '2025-04-07 09:00:10.362131+00', '4', '7', '10', '1', '0', 'false', 'shipping_label', 'succeeded', NULL, NULL),
('01960f7a-86ca-75ef-904f-7a53264ba832', NULL, '2025-04-07 09:00:10.365385+00', '5', '8', '11', '1', '0', 'false', 'shipping_label', 'succeeded', '{"shipment":2}', NULL),
('01960f7a-86ca-75ef-904f-7a53264ba832', NULL, '2025-04-07 09:00:10.37997+00', '6', '12', '15', '1', '0', 'false', 'ups_pickup', 'succeeded', NULL, NULL),
('01960f7a-86ca-75ef-904f-7a53264ba832', NULL, '2025-04-07 09:00:10.382513+00', '7', '13', '16', '1', '0', 'false', 'ups_pickup', 'succeeded', '{"shipment":2}', NULL),
('01960f7a-86ca-75ef-904f-7a53264ba832', NULL, '2025-04-07 09:00:10.395368+00', '8', '17', '20', '1', '0', 'false', 'send_tracking_code', 'succeeded', NULL, NULL),
('01960f7a-86ca-75ef-904f-7a53264ba832', NULL, '2025-04-07 09:00:10.398107+00', '9', '18', '21', '1', '0', 'false', 'send_tracking_code', 'succeeded', '{"shipment":2}', NULL),
('01960f7a-86ca-75ef-904f-7a53264ba832', NULL, '2025-04-07 09:00:10.410446+00', '10', '24', '25', '1', '0', 'false', 'book_income', 'succeeded', NULL, NULL),
('01960f7a-8777-70da-8c1a-fc2131300fa5', NULL, '2025-04-07 09:00:10.526403+00', '3', '6', '7', '1', '0', 'false', 'ups_pickup', 'succeeded', NULL, NULL),
('01960f7a-8815-72af-9c30-d8e5c4a2a748', NULL, '2025-04-07 09:00:10.660909+00', '1', '2', '3', '1', '0', 'false', 'pick_list', 'succeeded', NULL, NULL),
('01960f7a-8815-72af-9c30-d8e5c4a2a748', NULL, '2025-04-07 09:00:10.674214+00', '2', '4', '6', '1', '0', 'false', 'pick_list', 'succeeded', NULL, NULL),
('01960f7a-8849-7403-9673-5461b6b76eb5', NULL, '2025-04-07 09:00:10.720626+00', '1', '3', '4', '1', '0', 'false', 'certify', 'succeeded', NULL, NULL),
('01960f7a-8748-749e-b978-d15395563b29', NULL, '2025-04-07 09:00:10.468456+00', '1', '4', '5', '1', '0', 'false', 'pay_back', 'succeeded', '{"command":"refund"}', NULL),
('01960f7a-8748-749e-b978-d15395563b29', NULL, '2025-04-07 09:00:10.480885+00', '2', '6', '7', '1', '0', 'false', 'pick_list', 'succeeded', NULL, NULL),
('01960f7a-8777-70da-8c1a-fc2131300fa5', NULL, '2025-04-07 09:00:10.499991+00', '1', '2', '3', '1', '0', 'false', 'pick_list', 'succeeded', NULL, NULL),
('01960f7a-8777-70da-8c1a-fc2131300fa5', NULL, '2025-04-07 09:00:10.513333+00', '2', '4', '5', '1', '0', 'false', 'shipping_label', 'succeeded', NULL, NULL),
('01960f7a-8777-70da-8c1a-fc2131300fa5', NULL, '2025-04-07 09:00:10.545724+00', '4', '8', '9', '1', '0', 'false', 'send_tracking_code', 'succeeded', NULL, NULL),
('01960f7a-8777-70da-8c1a-fc2131300fa5', NULL, '2025-04-07 09:00:10.55832+00', '5', '10', '11', '1', '0', 'false', 'book_income', 'succeeded', NULL, NULL),
('01960f7a-87ce-7799-848c-b2137709cabb', NULL, '2025-04-07 09:00:10.587995+00', '1', '2', '3', '1', '0', 'false', 'pick_list', 'succeeded', NULL, NULL),
('01960f7a-87ce-7799-848c-b2137709cabb', NULL, '2025-04-07 09:00:10.601678+00', '2', '4', '5', '1', '0', 'false', 'shipping_label', 'succeeded', NULL, NULL),
('01960f7a-87ce-7799-848c-b2137709cabb', NULL, '2025-04-07 09:00:10.615019+00', '3', '6', '7', '1', '0', 'false', 'ups_pickup', 'succeeded', NULL, NULL),
('01960f7a-87fd-7549-95f8-85f28addf17e', NULL, '2025-04-07 09:00:10.634161+00', '1', '2', '3', '1', '0', 'false', 'pick_list', 'succeeded', NULL, NULL),
('01960f7a-8edf-72a9-a3cc-77ba83675ebe', NULL, NULL, '1', '2', NULL, '1', '0', 'false', 'pick_list', 'dead', NULL, 'The printer is out of paper.'),
('01960f7a-9fa2-72a9-9070-c76a572c2abf', '2025-04-07 09:00:16.721899+00', NULL, '1', '2', NULL, '0', '0', 'false', 'pick_list', 'pending', NULL, NULL);

INSERT INTO waybill.ledger_entries (order_id, booked_at, debit, credit, account, currency, seq, cause) OVERRIDING SYSTEM VALUE VALUES
('01960f7a-723e-71a8-b2bd-eab5cfd4011b', '2025-04-07 09:00:05.114+00', '3300', '0', 'cash', 'USD', '0', 'book_income'),
('01960f7a-723e-71a8-b2bd-eab5cfd4011b', '2025-04-07 09:00:05.114+00', '0', '2800', 'sales', 'USD', '0', 'book_income'),
('01960f7a-723e-71a8-b2bd-eab5cfd4011b', '2025-04-07 09:00:05.114+00', '0', '500', 'shipping', 'USD', '0', 'book_income'),
('01960f7a-736c-73ed-8aa0-2562bb1c48e4', '2025-04-07 09:00:05.416+00', '3300', '0', 'cash', 'USD', '0', 'book_income'),
('01960f7a-736c-73ed-8aa0-2562bb1c48e4', '2025-04-07 09:00:05.416+00', '0', '2800', 'sales', 'USD', '0', 'book_income'),
('01960f7a-736c-73ed-8aa0-2562bb1c48e4', '2025-04-07 09:00:05.416+00', '0', '500', 'shipping', 'USD', '0', 'book_income'),
('01960f7a-7c6d-70d1-8cb3-0957a7a4c28b', '2025-04-07 09:00:07.825+00', '6300', '0', 'cash', 'USD', '0', 'book_income'),
('01960f7a-7c6d-70d1-8cb3-0957a7a4c28b', '2025-04-07 09:00:07.825+00', '0', '5800', 'sales', 'USD', '0', 'book_income'),
('01960f7a-7c6d-70d1-8cb3-0957a7a4c28b', '2025-04-07 09:00:07.825+00', '0', '500', 'shipping', 'USD', '0', 'book_income'),
('01960f7a-862c-73d1-831d-c93773c76ea5', '2025-04-07 09:00:10.235+00', '6300', '0', 'cash', 'USD', '0', 'book_income'),
('01960f7a-862c-73d1-831d-c93773c76ea5', '2025-04-07 09:00:10.235+00', '0', '5800', 'sales', 'USD', '0', 'book_income'),
('01960f7a-862c-73d1-831d-c93773c76ea5', '2025-04-07 09:00:10.235+00', '0', '500', 'shipping', 'USD', '0', 'book_income'),
('01960f7a-862c-73d1-831d-c93773c76ea5', '2025-04-07 09:00:10.301+00', '0', '1400', 'receivable', 'USD', '17', 'order.edited'),
('01960f7a-862c-73d1-831d-c93773c76ea5', '2025-04-07 09:00:10.301+00', '1400', '0', 'sales', 'USD', '17', 'order.edited'),
('01960f7a-862c-73d1-831d-c93773c76ea5', '2025-04-07 09:00:10.301+00', '0', '1400', 'cash', 'USD', '18', 'payment.refunded'),
('01960f7a-862c-73d1-831d-c93773c76ea5', '2025-04-07 09:00:10.301+00', '1400', '0', 'receivable', 'USD', '18', 'payment.refunded'),
('01960f7a-86ca-75ef-904f-7a53264ba832', '2025-04-07 09:00:10.409+00', '6300', '0', 'cash', 'USD', '0', 'book_income'),
('01960f7a-86ca-75ef-904f-7a53264ba832', '2025-04-07 09:00:10.409+00', '0', '5800', 'sales', 'USD', '0', 'book_income'),
('01960f7a-86ca-75ef-904f-7a53264ba832', '2025-04-07 09:00:10.409+00', '0', '500', 'shipping', 'USD', '0', 'book_income'),
('01960f7a-8777-70da-8c1a-fc2131300fa5', '2025-04-07 09:00:10.557+00', '6300', '0', 'receivable', 'USD', '0', 'book_income'),
('01960f7a-8777-70da-8c1a-fc2131300fa5', '2025-04-07 09:00:10.557+00', '0', '5800', 'sales', 'USD', '0', 'book_income'),
('01960f7a-8777-70da-8c1a-fc2131300fa5', '2025-04-07 09:00:10.557+00', '0', '500', 'shipping', 'USD', '0', 'book_income'),
('01960f7a-8777-70da-8c1a-fc2131300fa5', '2025-04-07 09:00:10.568+00', '3000', '0', 'cash', 'USD', '12', 'payment.received'),
('01960f7a-8777-70da-8c1a-fc2131300fa5', '2025-04-07 09:00:10.568+00', '0', '3000', 'receivable', 'USD', '12', 'payment.received');

INSERT INTO waybill.feed_queue (id, order_ids, seqs, types, actors, times, moves, lost) OVERRIDING SYSTEM VALUE VALUES
('220', '{01960f7a-aeb2-7447-93bc-fbfa947eb230,01960f7a-aeb2-7447-93bc-fbfa947eb230,01960f7a-aeb2-7447-93bc-fbfa947eb230,01960f7a-aeb2-7447-93bc-fbfa947eb230,01960f7a-aeb2-7447-93bc-fbfa947eb230,01960f7a-aeb2-7447-93bc-fbfa947eb230}', '{1,2,3,4,5,6}', '{order.placed,order.paid,order.assembled,order.packaged,order.shipped,order.received}', '{cli,cli,cli,cli,cli,cli}', '{"2025-04-07 09:00:20.531+00","2025-04-07 09:00:20.531+00","2025-04-07 09:00:20.531+00","2025-04-07 09:00:20.531+00","2025-04-07 09:00:20.531+00","2025-04-07 09:00:20.531+00"}', '[{"order_id":"01960f7a-aeb2-7447-93bc-fbfa947eb230","workflow":"order","to":"placed"},{"order_id":"01960f7a-aeb2-7447-93bc-fbfa947eb230","workflow":"order","from":"placed","to":"paid"},{"order_id":"01960f7a-aeb2-7447-93bc-fbfa947eb230","workflow":"order","from":"paid","to":"assembled"},{"order_id":"01960f7a-aeb2-7447-93bc-fbfa947eb230","workflow":"order","from":"assembled","to":"packaged"},{"order_id":"01960f7a-aeb2-7447-93bc-fbfa947eb230","workflow":"order","from":"packaged","to":"shipped"},{"order_id":"01960f7a-aeb2-7447-93bc-fbfa947eb230","workflow":"order","from":"shipped","to":"received"}]', '{}');

INSERT INTO waybill.feed ("position", positioned_at, recorded_at, order_id, seq, type, actor) OVERRIDING SYSTEM VALUE VALUES
('1', '2025-04-07 09:00:03.151+00', '2025-04-07 09:00:01.64+00', '01960f7a-64e7-72f1-8395-7644bfbe53ad', '1', 'order.placed', 'key:admin'),
('2', '2025-04-07 09:00:03.151+00', '2025-04-07 09:00:01.674+00', '01960f7a-64e7-72f1-8395-7644bfbe53ad', '2', 'order.paid', 'key:admin'),
('3', '2025-04-07 09:00:03.151+00', '2025-04-07 09:00:01.707+00', '01960f7a-64e7-72f1-8395-7644bfbe53ad', '3', 'hook.succeeded', 'worker'),
('4', '2025-04-07 09:00:04.72+00', '2025-04-07 09:00:04.679+00', '01960f7a-70c7-716c-8af4-1cbffc7e6e32', '1', 'order.placed', 'key:admin'),
('5', '2025-04-07 09:00:04.72+00', '2025-04-07 09:00:04.698+00', '01960f7a-70da-77dc-a612-b084c71aae87', '1', 'order.placed', 'key:admin'),
('6', '2025-04-07 09:00:04.72+00', '2025-04-07 09:00:04.71+00', '01960f7a-70da-77dc-a612-b084c71aae87', '2', 'order.paid', 'key:admin'),
('7', '2025-04-07 09:00:04.829+00', '2025-04-07 09:00:04.724+00', '01960f7a-70da-77dc-a612-b084c71aae87', '3', 'hook.succeeded', 'worker'),
('8', '2025-04-07 09:00:04.829+00', '2025-04-07 09:00:04.731+00', '01960f7a-70fb-777c-9544-392d1f9afcfe', '1', 'order.placed', 'key:admin'),
('9', '2025-04-07 09:00:04.829+00', '2025-04-07 09:00:04.746+00', '01960f7a-70fb-777c-9544-392d1f9afcfe', '2', 'order.paid', 'key:admin'),
('10', '2025-04-07 09:00:04.829+00', '2025-04-07 09:00:04.752+00', '01960f7a-70fb-777c-9544-392d1f9afcfe', '3', 'hook.succeeded', 'worker'),
('11', '2025-04-07 09:00:04.829+00', '2025-04-07 09:00:04.76+00', '01960f7a-70fb-777c-9544-392d1f9afcfe', '4', 'order.assembled', 'key:admin'),
('12', '2025-04-07 09:00:04.829+00', '2025-04-07 09:00:04.771+00', '01960f7a-70fb-777c-9544-392d1f9afcfe', '5', 'hook.succeeded', 'worker'),
('13', '2025-04-07 09:00:04.829+00', '2025-04-07 09:00:04.778+00', '01960f7a-712a-758a-b5e0-1a7b517e6a65', '1', 'order.placed', 'key:admin'),
('14', '2025-04-07 09:00:04.829+00', '2025-04-07 09:00:04.787+00', '01960f7a-712a-758a-b5e0-1a7b517e6a65', '2', 'order.paid', 'key:admin'),
('15', '2025-04-07 09:00:04.829+00', '2025-04-07 09:00:04.791+00', '01960f7a-712a-758a-b5e0-1a7b517e6a65', '3', 'hook.succeeded', 'worker'),
('16', '2025-04-07 09:00:04.829+00', '2025-04-07 09:00:04.798+00', '01960f7a-712a-758a-b5e0-1a7b517e6a65', '4', 'order.assembled', 'key:admin'),
('17', '2025-04-07 09:00:04.829+00', '2025-04-07 09:00:04.803+00', '01960f7a-712a-758a-b5e0-1a7b517e6a65', '5', 'hook.succeeded', 'worker'),
('18', '2025-04-07 09:00:04.829+00', '2025-04-07 09:00:04.811+00', '01960f7a-712a-758a-b5e0-1a7b517e6a65', '6', 'order.packaged', 'key:admin'),
('19', '2025-04-07 09:00:04.932+00', '2025-04-07 09:00:04.827+00', '01960f7a-712a-758a-b5e0-1a7b517e6a65', '7', 'hook.succeeded', 'worker'),
('20', '2025-04-07 09:00:04.932+00', '2025-04-07 09:00:04.834+00', '01960f7a-7162-77fd-bbdf-a774f09d2df6', '1', 'order.placed', 'key:admin'),
('21', '2025-04-07 09:00:04.932+00', '2025-04-07 09:00:04.842+00', '01960f7a-7162-77fd-bbdf-a774f09d2df6', '2', 'order.paid', 'key:admin'),
('22', '2025-04-07 09:00:04.932+00', '2025-04-07 09:00:04.846+00', '01960f7a-7162-77fd-bbdf-a774f09d2df6', '3', 'hook.succeeded', 'worker'),
('23', '2025-04-07 09:00:04.932+00', '2025-04-07 09:00:04.852+00', '01960f7a-7162-77fd-bbdf-a774f09d2df6', '4', 'order.assembled', 'key:admin'),
('24', '2025-04-07 09:00:04.932+00', '2025-04-07 09:00:04.856+00', '01960f7a-7162-77fd-bbdf-a774f09d2df6', '5', 'hook.succeeded', 'worker'),
('25', '2025-04-07 09:00:04.932+00', '2025-04-07 09:00:04.863+00', '01960f7a-7162-77fd-bbdf-a774f09d2df6', '6', 'order.packaged', 'key:admin'),
('26', '2025-04-07 09:00:04.932+00', '2025-04-07 09:00:04.866+00', '01960f7a-7162-77fd-bbdf-a774f09d2df6', '7', 'hook.succeeded', 'worker'),
('27', '2025-04-07 09:00:04.932+00', '2025-04-07 09:00:04.873+00', '01960f7a-7162-77fd-bbdf-a774f09d2df6', '8', 'order.shipped', 'key:admin'),
('28', '2025-04-07 09:00:05.143+00', '2025-04-07 09:00:05.047+00', '01960f7a-7162-77fd-bbdf-a774f09d2df6', '9', 'hook.succeeded', 'worker'),
('29', '2025-04-07 09:00:05.143+00', '2025-04-07 09:00:05.054+00', '01960f7a-723e-71a8-b2bd-eab5cfd4011b', '1', 'order.placed', 'key:admin'),
('30', '2025-04-07 09:00:05.143+00', '2025-04-07 09:00:05.061+00', '01960f7a-723e-71a8-b2bd-eab5cfd4011b', '2', 'order.paid', 'key:admin'),
('31', '2025-04-07 09:00:05.143+00', '2025-04-07 09:00:05.064+00', '01960f7a-723e-71a8-b2bd-eab5cfd4011b', '3', 'hook.succeeded', 'worker'),
('32', '2025-04-07 09:00:05.143+00', '2025-04-07 09:00:05.07+00', '01960f7a-723e-71a8-b2bd-eab5cfd4011b', '4', 'order.assembled', 'key:admin'),
('33', '2025-04-07 09:00:05.143+00', '2025-04-07 09:00:05.073+00', '01960f7a-723e-71a8-b2bd-eab5cfd4011b', '5', 'hook.succeeded', 'worker'),
('34', '2025-04-07 09:00:05.143+00', '2025-04-07 09:00:05.079+00', '01960f7a-723e-71a8-b2bd-eab5cfd4011b', '6', 'order.packaged', 'key:admin'),
('35', '2025-04-07 09:00:05.143+00', '2025-04-07 09:00:05.082+00', '01960f7a-723e-71a8-b2bd-eab5cfd4011b', '7', 'hook.succeeded', 'worker'),
('36', '2025-04-07 09:00:05.143+00', '2025-04-07 09:00:05.088+00', '01960f7a-723e-71a8-b2bd-eab5cfd4011b', '8', 'order.shipped', 'key:admin'),
('37', '2025-04-07 09:00:05.143+00', '2025-04-07 09:00:05.101+00', '01960f7a-723e-71a8-b2bd-eab5cfd4011b', '9', 'hook.succeeded', 'worker'),
('38', '2025-04-07 09:00:05.143+00', '2025-04-07 09:00:05.108+00', '01960f7a-723e-71a8-b2bd-eab5cfd4011b', '10', 'order.received', 'key:admin'),
('39', '2025-04-07 09:00:05.143+00', '2025-04-07 09:00:05.114+00', '01960f7a-723e-71a8-b2bd-eab5cfd4011b', '11', 'hook.succeeded', 'worker'),
('40', '2025-04-07 09:00:05.143+00', '2025-04-07 09:00:05.121+00', '01960f7a-7280-71bf-9666-d0a727022b3c', '1', 'order.placed', 'key:admin'),
('41', '2025-04-07 09:00:05.143+00', '2025-04-07 09:00:05.129+00', '01960f7a-7280-71bf-9666-d0a727022b3c', '2', 'order.paid', 'key:admin'),
('42', '2025-04-07 09:00:05.143+00', '2025-04-07 09:00:05.136+00', '01960f7a-7280-71bf-9666-d0a727022b3c', '3', 'hook.succeeded', 'worker'),
('43', '2025-04-07 09:00:05.247+00', '2025-04-07 09:00:05.144+00', '01960f7a-7280-71bf-9666-d0a727022b3c', '4', 'order.assembled', 'key:admin'),
('44', '2025-04-07 09:00:05.247+00', '2025-04-07 09:00:05.147+00', '01960f7a-7280-71bf-9666-d0a727022b3c', '5', 'hook.succeeded', 'worker'),
('45', '2025-04-07 09:00:05.247+00', '2025-04-07 09:00:05.152+00', '01960f7a-7280-71bf-9666-d0a727022b3c', '6', 'order.packaged', 'key:admin'),
('46', '2025-04-07 09:00:05.247+00', '2025-04-07 09:00:05.154+00', '01960f7a-7280-71bf-9666-d0a727022b3c', '7', 'hook.succeeded', 'worker'),
('47', '2025-04-07 09:00:05.247+00', '2025-04-07 09:00:05.159+00', '01960f7a-7280-71bf-9666-d0a727022b3c', '8', 'order.exception', 'key:admin'),
('48', '2025-04-07 09:00:05.247+00', '2025-04-07 09:00:05.169+00', '01960f7a-7280-71bf-9666-d0a727022b3c', '9', 'hook.succeeded', 'worker'),
('49', '2025-04-07 09:00:05.247+00', '2025-04-07 09:00:05.176+00', '01960f7a-72b8-72da-9fb4-5fb6999b2c34', '1', 'order.placed', 'key:admin'),
('50', '2025-04-07 09:00:05.247+00', '2025-04-07 09:00:05.182+00', '01960f7a-72b8-72da-9fb4-5fb6999b2c34', '2', 'order.paid', 'key:admin'),
('51', '2025-04-07 09:00:05.247+00', '2025-04-07 09:00:05.186+00', '01960f7a-72b8-72da-9fb4-5fb6999b2c34', '3', 'hook.succeeded', 'worker'),
('52', '2025-04-07 09:00:05.247+00', '2025-04-07 09:00:05.192+00', '01960f7a-72b8-72da-9fb4-5fb6999b2c34', '4', 'order.assembled', 'key:admin'),
('53', '2025-04-07 09:00:05.247+00', '2025-04-07 09:00:05.195+00', '01960f7a-72b8-72da-9fb4-5fb6999b2c34', '5', 'hook.succeeded', 'worker'),
('54', '2025-04-07 09:00:05.247+00', '2025-04-07 09:00:05.201+00', '01960f7a-72b8-72da-9fb4-5fb6999b2c34', '6', 'order.cancelled', 'key:admin'),
('55', '2025-04-07 09:00:05.247+00', '2025-04-07 09:00:05.205+00', '01960f7a-72b8-72da-9fb4-5fb6999b2c34', '7', 'hook.succeeded', 'worker'),
('56', '2025-04-07 09:00:05.247+00', '2025-04-07 09:00:05.211+00', '01960f7a-72db-71ce-af1d-e8b09322c3cf', '1', 'order.placed', 'key:admin'),
('57', '2025-04-07 09:00:05.247+00', '2025-04-07 09:00:05.219+00', '01960f7a-72db-71ce-af1d-e8b09322c3cf', '2', 'order.amended', 'key:admin'),
('58', '2025-04-07 09:00:05.459+00', '2025-04-07 09:00:05.356+00', '01960f7a-736c-73ed-8aa0-2562bb1c48e4', '1', 'order.placed', 'key:admin'),
('59', '2025-04-07 09:00:05.459+00', '2025-04-07 09:00:05.364+00', '01960f7a-736c-73ed-8aa0-2562bb1c48e4', '2', 'order.paid', 'key:admin'),
('60', '2025-04-07 09:00:05.459+00', '2025-04-07 09:00:05.368+00', '01960f7a-736c-73ed-8aa0-2562bb1c48e4', '3', 'hook.succeeded', 'worker'),
('61', '2025-04-07 09:00:05.459+00', '2025-04-07 09:00:05.375+00', '01960f7a-736c-73ed-8aa0-2562bb1c48e4', '4', 'order.assembled', 'key:admin'),
('62', '2025-04-07 09:00:05.459+00', '2025-04-07 09:00:05.379+00', '01960f7a-736c-73ed-8aa0-2562bb1c48e4', '5', 'hook.succeeded', 'worker'),
('63', '2025-04-07 09:00:05.459+00', '2025-04-07 09:00:05.386+00', '01960f7a-736c-73ed-8aa0-2562bb1c48e4', '6', 'order.packaged', 'key:admin'),
('64', '2025-04-07 09:00:05.459+00', '2025-04-07 09:00:05.39+00', '01960f7a-736c-73ed-8aa0-2562bb1c48e4', '7', 'hook.succeeded', 'worker'),
('65', '2025-04-07 09:00:05.459+00', '2025-04-07 09:00:05.399+00', '01960f7a-736c-73ed-8aa0-2562bb1c48e4', '8', 'order.shipped', 'key:admin'),
('66', '2025-04-07 09:00:05.459+00', '2025-04-07 09:00:05.402+00', '01960f7a-736c-73ed-8aa0-2562bb1c48e4', '9', 'hook.succeeded', 'worker'),
('67', '2025-04-07 09:00:05.459+00', '2025-04-07 09:00:05.409+00', '01960f7a-736c-73ed-8aa0-2562bb1c48e4', '10', 'order.received', 'key:admin'),
('68', '2025-04-07 09:00:05.459+00', '2025-04-07 09:00:05.416+00', '01960f7a-736c-73ed-8aa0-2562bb1c48e4', '11', 'hook.succeeded', 'worker'),
('69', '2025-04-07 09:00:05.459+00', '2025-04-07 09:00:05.424+00', '01960f7a-736c-73ed-8aa0-2562bb1c48e4', '12', 'order.erased', 'key:admin'),
('70', '2025-04-07 09:00:07.181+00', '2025-04-07 09:00:05.6+00', '01960f7a-7460-73fb-8449-1d5bb2d2fd5e', '1', 'order.placed', 'shopify'),
('71', '2025-04-07 09:00:07.181+00', '2025-04-07 09:00:05.6+00', '01960f7a-7460-73fb-8449-1d5bb2d2fd5e', '2', 'inbound.applied', 'shopify'),
('72', '2025-04-07 09:00:07.556+00', '2025-04-07 09:00:07.416+00', '01960f7a-7b77-761c-9113-9626b4581dcc', '1', 'order.placed', 'shopify'),
('73', '2025-04-07 09:00:07.556+00', '2025-04-07 09:00:07.416+00', '01960f7a-7b77-761c-9113-9626b4581dcc', '2', 'order.paid', 'shopify'),
('74', '2025-04-07 09:00:07.556+00', '2025-04-07 09:00:07.416+00', '01960f7a-7b77-761c-9113-9626b4581dcc', '3', 'inbound.applied', 'shopify'),
('75', '2025-04-07 09:00:07.556+00', '2025-04-07 09:00:07.466+00', '01960f7a-7b77-761c-9113-9626b4581dcc', '4', 'hook.succeeded', 'worker'),
('76', '2025-04-07 09:00:07.556+00', '2025-04-07 09:00:07.527+00', '01960f7a-7b77-761c-9113-9626b4581dcc', '5', 'shipment.created', 'key:admin'),
('77', '2025-04-07 09:00:07.556+00', '2025-04-07 09:00:07.535+00', '01960f7a-7b77-761c-9113-9626b4581dcc', '6', 'hook.succeeded', 'worker'),
('78', '2025-04-07 09:00:07.556+00', '2025-04-07 09:00:07.54+00', '01960f7a-7b77-761c-9113-9626b4581dcc', '7', 'hook.succeeded', 'worker'),
('79', '2025-04-07 09:00:07.556+00', '2025-04-07 09:00:07.55+00', '01960f7a-7b77-761c-9113-9626b4581dcc', '8', 'shipment.assembled', 'key:admin'),
('80', '2025-04-07 09:00:07.669+00', '2025-04-07 09:00:07.564+00', '01960f7a-7b77-761c-9113-9626b4581dcc', '9', 'hook.succeeded', 'worker'),
('81', '2025-04-07 09:00:07.669+00', '2025-04-07 09:00:07.574+00', '01960f7a-7b77-761c-9113-9626b4581dcc', '10', 'shipment.packaged', 'key:admin'),
('82', '2025-04-07 09:00:07.669+00', '2025-04-07 09:00:07.598+00', '01960f7a-7b77-761c-9113-9626b4581dcc', '11', 'hook.succeeded', 'worker'),
('83', '2025-04-07 09:00:07.669+00', '2025-04-07 09:00:07.607+00', '01960f7a-7b77-761c-9113-9626b4581dcc', '12', 'shipment.shipped', 'key:admin'),
('84', '2025-04-07 09:00:07.669+00', '2025-04-07 09:00:07.637+00', '01960f7a-7b77-761c-9113-9626b4581dcc', '13', 'hook.succeeded', 'worker'),
('85', '2025-04-07 09:00:07.669+00', '2025-04-07 09:00:07.643+00', '01960f7a-7b77-761c-9113-9626b4581dcc', '14', 'hook.succeeded', 'worker'),
('86', '2025-04-07 09:00:07.669+00', '2025-04-07 09:00:07.661+00', '01960f7a-7c6d-70d1-8cb3-0957a7a4c28b', '1', 'order.placed', 'key:admin'),
('87', '2025-04-07 09:00:07.777+00', '2025-04-07 09:00:07.674+00', '01960f7a-7c6d-70d1-8cb3-0957a7a4c28b', '2', 'order.paid', 'key:admin'),
('88', '2025-04-07 09:00:07.777+00', '2025-04-07 09:00:07.679+00', '01960f7a-7c6d-70d1-8cb3-0957a7a4c28b', '3', 'hook.succeeded', 'worker'),
('89', '2025-04-07 09:00:07.777+00', '2025-04-07 09:00:07.688+00', '01960f7a-7c6d-70d1-8cb3-0957a7a4c28b', '4', 'order.assembled', 'key:admin'),
('90', '2025-04-07 09:00:07.777+00', '2025-04-07 09:00:07.759+00', '01960f7a-7c6d-70d1-8cb3-0957a7a4c28b', '5', 'hook.succeeded', 'worker'),
('91', '2025-04-07 09:00:09.537+00', '2025-04-07 09:00:07.781+00', '01960f7a-7c6d-70d1-8cb3-0957a7a4c28b', '6', 'order.packaged', 'key:admin'),
('92', '2025-04-07 09:00:09.537+00', '2025-04-07 09:00:07.786+00', '01960f7a-7c6d-70d1-8cb3-0957a7a4c28b', '7', 'hook.succeeded', 'worker'),
('93', '2025-04-07 09:00:09.537+00', '2025-04-07 09:00:07.794+00', '01960f7a-7c6d-70d1-8cb3-0957a7a4c28b', '8', 'order.shipped', 'key:admin'),
('94', '2025-04-07 09:00:09.537+00', '2025-04-07 09:00:07.808+00', '01960f7a-7c6d-70d1-8cb3-0957a7a4c28b', '9', 'hook.succeeded', 'worker'),
('95', '2025-04-07 09:00:09.537+00', '2025-04-07 09:00:07.817+00', '01960f7a-7c6d-70d1-8cb3-0957a7a4c28b', '10', 'order.received', 'key:admin'),
('96', '2025-04-07 09:00:09.537+00', '2025-04-07 09:00:07.825+00', '01960f7a-7c6d-70d1-8cb3-0957a7a4c28b', '11', 'hook.succeeded', 'worker'),
('97', '2025-04-07 09:00:09.673+00', '2025-04-07 09:00:09.564+00', '01960f7a-83db-731e-a98d-c2476ab1eae5', '1', 'order.placed', 'key:admin'),
('98', '2025-04-07 09:00:09.673+00', '2025-04-07 09:00:09.63+00', '01960f7a-83db-731e-a98d-c2476ab1eae5', '2', 'order.paid', 'key:admin'),
('99', '2025-04-07 09:00:09.673+00', '2025-04-07 09:00:09.65+00', '01960f7a-83db-731e-a98d-c2476ab1eae5', '3', 'hook.succeeded', 'worker'),
('100', '2025-04-07 09:00:09.673+00', '2025-04-07 09:00:09.661+00', '01960f7a-83db-731e-a98d-c2476ab1eae5', '4', 'shipment.created', 'key:admin'),
('101', '2025-04-07 09:00:09.673+00', '2025-04-07 09:00:09.669+00', '01960f7a-83db-731e-a98d-c2476ab1eae5', '5', 'hook.succeeded', 'worker'),
('102', '2025-04-07 09:00:09.781+00', '2025-04-07 09:00:09.673+00', '01960f7a-83db-731e-a98d-c2476ab1eae5', '6', 'hook.succeeded', 'worker'),
('103', '2025-04-07 09:00:09.781+00', '2025-04-07 09:00:09.693+00', '01960f7a-83db-731e-a98d-c2476ab1eae5', '7', 'shipment.assembled', 'key:admin'),
('104', '2025-04-07 09:00:09.781+00', '2025-04-07 09:00:09.708+00', '01960f7a-83db-731e-a98d-c2476ab1eae5', '8', 'hook.succeeded', 'worker'),
('105', '2025-04-07 09:00:09.781+00', '2025-04-07 09:00:09.718+00', '01960f7a-83db-731e-a98d-c2476ab1eae5', '9', 'shipment.packaged', 'key:admin'),
('106', '2025-04-07 09:00:09.781+00', '2025-04-07 09:00:09.735+00', '01960f7a-83db-731e-a98d-c2476ab1eae5', '10', 'hook.succeeded', 'worker'),
('107', '2025-04-07 09:00:09.781+00', '2025-04-07 09:00:09.744+00', '01960f7a-83db-731e-a98d-c2476ab1eae5', '11', 'shipment.shipped', 'key:admin'),
('108', '2025-04-07 09:00:09.994+00', '2025-04-07 09:00:09.916+00', '01960f7a-83db-731e-a98d-c2476ab1eae5', '12', 'hook.succeeded', 'worker'),
('109', '2025-04-07 09:00:09.994+00', '2025-04-07 09:00:09.929+00', '01960f7a-8549-75ce-86e5-93a48ec8faa7', '1', 'order.placed', 'key:admin'),
('110', '2025-04-07 09:00:09.994+00', '2025-04-07 09:00:09.941+00', '01960f7a-8549-75ce-86e5-93a48ec8faa7', '2', 'order.paid', 'key:admin'),
('111', '2025-04-07 09:00:09.994+00', '2025-04-07 09:00:09.947+00', '01960f7a-8549-75ce-86e5-93a48ec8faa7', '3', 'hook.succeeded', 'worker'),
('112', '2025-04-07 09:00:09.994+00', '2025-04-07 09:00:09.956+00', '01960f7a-8549-75ce-86e5-93a48ec8faa7', '4', 'shipment.created', 'key:admin'),
('113', '2025-04-07 09:00:09.994+00', '2025-04-07 09:00:09.956+00', '01960f7a-8549-75ce-86e5-93a48ec8faa7', '5', 'shipment.assembled', 'key:admin'),
('114', '2025-04-07 09:00:09.994+00', '2025-04-07 09:00:09.965+00', '01960f7a-8549-75ce-86e5-93a48ec8faa7', '6', 'hook.succeeded', 'worker'),
('115', '2025-04-07 09:00:09.994+00', '2025-04-07 09:00:09.969+00', '01960f7a-8549-75ce-86e5-93a48ec8faa7', '7', 'hook.succeeded', 'worker'),
('116', '2025-04-07 09:00:09.994+00', '2025-04-07 09:00:09.977+00', '01960f7a-8579-735c-85f1-868588101980', '1', 'order.placed', 'key:admin'),
('117', '2025-04-07 09:00:09.994+00', '2025-04-07 09:00:09.987+00', '01960f7a-8579-735c-85f1-868588101980', '2', 'order.paid', 'key:admin'),
('118', '2025-04-07 09:00:10.099+00', '2025-04-07 09:00:09.993+00', '01960f7a-8579-735c-85f1-868588101980', '3', 'hook.succeeded', 'worker'),
('119', '2025-04-07 09:00:10.099+00', '2025-04-07 09:00:10.004+00', '01960f7a-8579-735c-85f1-868588101980', '4', 'order.assembled', 'key:admin'),
('120', '2025-04-07 09:00:10.099+00', '2025-04-07 09:00:10.01+00', '01960f7a-8579-735c-85f1-868588101980', '5', 'hook.succeeded', 'worker'),
('121', '2025-04-07 09:00:10.099+00', '2025-04-07 09:00:10.02+00', '01960f7a-8579-735c-85f1-868588101980', '6', 'order.packaged', 'key:admin'),
('122', '2025-04-07 09:00:10.099+00', '2025-04-07 09:00:10.025+00', '01960f7a-8579-735c-85f1-868588101980', '7', 'hook.succeeded', 'worker'),
('123', '2025-04-07 09:00:10.099+00', '2025-04-07 09:00:10.034+00', '01960f7a-8579-735c-85f1-868588101980', '8', 'order.shipped', 'key:admin'),
('124', '2025-04-07 09:00:10.099+00', '2025-04-07 09:00:10.051+00', '01960f7a-8579-735c-85f1-868588101980', '9', 'hook.succeeded', 'worker'),
('125', '2025-04-07 09:00:10.099+00', '2025-04-07 09:00:10.061+00', '01960f7a-8579-735c-85f1-868588101980', '10', 'shipment.cancelled', 'key:admin'),
('126', '2025-04-07 09:00:10.099+00', '2025-04-07 09:00:10.061+00', '01960f7a-8579-735c-85f1-868588101980', '11', 'shipment.created', 'key:admin'),
('127', '2025-04-07 09:00:10.099+00', '2025-04-07 09:00:10.061+00', '01960f7a-8579-735c-85f1-868588101980', '12', 'order.paid', 'key:admin'),
('128', '2025-04-07 09:00:10.099+00', '2025-04-07 09:00:10.067+00', '01960f7a-8579-735c-85f1-868588101980', '13', 'hook.succeeded', 'worker'),
('129', '2025-04-07 09:00:10.099+00', '2025-04-07 09:00:10.073+00', '01960f7a-85d9-7156-8a31-149f08911975', '1', 'order.placed', 'key:admin'),
('130', '2025-04-07 09:00:10.099+00', '2025-04-07 09:00:10.082+00', '01960f7a-85d9-7156-8a31-149f08911975', '2', 'order.paid', 'key:admin'),
('131', '2025-04-07 09:00:10.099+00', '2025-04-07 09:00:10.086+00', '01960f7a-85d9-7156-8a31-149f08911975', '3', 'hook.succeeded', 'worker'),
('132', '2025-04-07 09:00:10.099+00', '2025-04-07 09:00:10.092+00', '01960f7a-85d9-7156-8a31-149f08911975', '4', 'shipment.created', 'key:admin'),
('133', '2025-04-07 09:00:10.203+00', '2025-04-07 09:00:10.097+00', '01960f7a-85d9-7156-8a31-149f08911975', '5', 'hook.succeeded', 'worker'),
('134', '2025-04-07 09:00:10.203+00', '2025-04-07 09:00:10.101+00', '01960f7a-85d9-7156-8a31-149f08911975', '6', 'hook.succeeded', 'worker'),
('135', '2025-04-07 09:00:10.203+00', '2025-04-07 09:00:10.109+00', '01960f7a-85d9-7156-8a31-149f08911975', '7', 'shipment.cancelled', 'key:admin'),
('136', '2025-04-07 09:00:10.203+00', '2025-04-07 09:00:10.109+00', '01960f7a-85d9-7156-8a31-149f08911975', '8', 'order.edited', 'key:admin'),
('137', '2025-04-07 09:00:10.203+00', '2025-04-07 09:00:10.122+00', '01960f7a-860a-70cb-a83d-b6db6967495f', '1', 'order.placed', 'key:admin'),
('138', '2025-04-07 09:00:10.203+00', '2025-04-07 09:00:10.131+00', '01960f7a-860a-70cb-a83d-b6db6967495f', '2', 'order.paid', 'key:admin'),
('139', '2025-04-07 09:00:10.203+00', '2025-04-07 09:00:10.136+00', '01960f7a-860a-70cb-a83d-b6db6967495f', '3', 'hook.succeeded', 'worker'),
('140', '2025-04-07 09:00:10.203+00', '2025-04-07 09:00:10.144+00', '01960f7a-860a-70cb-a83d-b6db6967495f', '4', 'order.assembled', 'key:admin'),
('141', '2025-04-07 09:00:10.203+00', '2025-04-07 09:00:10.149+00', '01960f7a-860a-70cb-a83d-b6db6967495f', '5', 'hook.succeeded', 'worker'),
('142', '2025-04-07 09:00:10.203+00', '2025-04-07 09:00:10.156+00', '01960f7a-862c-73d1-831d-c93773c76ea5', '1', 'order.placed', 'key:admin'),
('143', '2025-04-07 09:00:10.203+00', '2025-04-07 09:00:10.165+00', '01960f7a-862c-73d1-831d-c93773c76ea5', '2', 'order.paid', 'key:admin'),
('144', '2025-04-07 09:00:10.203+00', '2025-04-07 09:00:10.169+00', '01960f7a-862c-73d1-831d-c93773c76ea5', '3', 'hook.succeeded', 'worker'),
('145', '2025-04-07 09:00:10.203+00', '2025-04-07 09:00:10.178+00', '01960f7a-862c-73d1-831d-c93773c76ea5', '4', 'order.assembled', 'key:admin'),
('146', '2025-04-07 09:00:10.203+00', '2025-04-07 09:00:10.184+00', '01960f7a-862c-73d1-831d-c93773c76ea5', '5', 'hook.succeeded', 'worker'),
('147', '2025-04-07 09:00:10.203+00', '2025-04-07 09:00:10.194+00', '01960f7a-862c-73d1-831d-c93773c76ea5', '6', 'order.packaged', 'key:admin'),
('148', '2025-04-07 09:00:10.203+00', '2025-04-07 09:00:10.199+00', '01960f7a-862c-73d1-831d-c93773c76ea5', '7', 'hook.succeeded', 'worker'),
('149', '2025-04-07 09:00:10.307+00', '2025-04-07 09:00:10.208+00', '01960f7a-862c-73d1-831d-c93773c76ea5', '8', 'order.shipped', 'key:admin'),
('150', '2025-04-07 09:00:10.307+00', '2025-04-07 09:00:10.219+00', '01960f7a-862c-73d1-831d-c93773c76ea5', '9', 'hook.succeeded', 'worker'),
('151', '2025-04-07 09:00:10.307+00', '2025-04-07 09:00:10.228+00', '01960f7a-862c-73d1-831d-c93773c76ea5', '10', 'order.received', 'key:admin'),
('152', '2025-04-07 09:00:10.307+00', '2025-04-07 09:00:10.235+00', '01960f7a-862c-73d1-831d-c93773c76ea5', '11', 'hook.succeeded', 'worker'),
('153', '2025-04-07 09:00:10.307+00', '2025-04-07 09:00:10.246+00', '01960f7a-862c-73d1-831d-c93773c76ea5', '12', 'return.requested', 'key:admin'),
('154', '2025-04-07 09:00:10.307+00', '2025-04-07 09:00:10.256+00', '01960f7a-862c-73d1-831d-c93773c76ea5', '13', 'return.requested', 'key:admin'),
('155', '2025-04-07 09:00:10.307+00', '2025-04-07 09:00:10.268+00', '01960f7a-862c-73d1-831d-c93773c76ea5', '14', 'return.requested', 'key:admin'),
('156', '2025-04-07 09:00:10.307+00', '2025-04-07 09:00:10.277+00', '01960f7a-862c-73d1-831d-c93773c76ea5', '15', 'return.received', 'key:admin'),
('157', '2025-04-07 09:00:10.307+00', '2025-04-07 09:00:10.287+00', '01960f7a-862c-73d1-831d-c93773c76ea5', '16', 'return.cancelled', 'key:admin'),
('158', '2025-04-07 09:00:10.307+00', '2025-04-07 09:00:10.301+00', '01960f7a-862c-73d1-831d-c93773c76ea5', '17', 'order.edited', 'key:admin'),
('159', '2025-04-07 09:00:10.307+00', '2025-04-07 09:00:10.301+00', '01960f7a-862c-73d1-831d-c93773c76ea5', '18', 'payment.refunded', 'key:admin'),
('160', '2025-04-07 09:00:10.411+00', '2025-04-07 09:00:10.308+00', '01960f7a-862c-73d1-831d-c93773c76ea5', '19', 'hook.succeeded', 'worker'),
('161', '2025-04-07 09:00:10.411+00', '2025-04-07 09:00:10.314+00', '01960f7a-86ca-75ef-904f-7a53264ba832', '1', 'order.placed', 'key:admin'),
('162', '2025-04-07 09:00:10.411+00', '2025-04-07 09:00:10.321+00', '01960f7a-86ca-75ef-904f-7a53264ba832', '2', 'order.paid', 'key:admin'),
('163', '2025-04-07 09:00:10.411+00', '2025-04-07 09:00:10.325+00', '01960f7a-86ca-75ef-904f-7a53264ba832', '3', 'hook.succeeded', 'worker'),
('164', '2025-04-07 09:00:10.411+00', '2025-04-07 09:00:10.331+00', '01960f7a-86ca-75ef-904f-7a53264ba832', '4', 'shipment.created', 'key:admin'),
('165', '2025-04-07 09:00:10.411+00', '2025-04-07 09:00:10.336+00', '01960f7a-86ca-75ef-904f-7a53264ba832', '5', 'hook.succeeded', 'worker'),
('166', '2025-04-07 09:00:10.411+00', '2025-04-07 09:00:10.339+00', '01960f7a-86ca-75ef-904f-7a53264ba832', '6', 'hook.succeeded', 'worker'),
('167', '2025-04-07 09:00:10.411+00', '2025-04-07 09:00:10.353+00', '01960f7a-86ca-75ef-904f-7a53264ba832', '7', 'shipment.assembled', 'key:admin'),
('168', '2025-04-07 09:00:10.411+00', '2025-04-07 09:00:10.353+00', '01960f7a-86ca-75ef-904f-7a53264ba832', '8', 'shipment.assembled', 'key:admin'),
('169', '2025-04-07 09:00:10.411+00', '2025-04-07 09:00:10.353+00', '01960f7a-86ca-75ef-904f-7a53264ba832', '9', 'order.assembled', 'key:admin'),
('170', '2025-04-07 09:00:10.411+00', '2025-04-07 09:00:10.36+00', '01960f7a-86ca-75ef-904f-7a53264ba832', '10', 'hook.succeeded', 'worker'),
('171', '2025-04-07 09:00:10.411+00', '2025-04-07 09:00:10.364+00', '01960f7a-86ca-75ef-904f-7a53264ba832', '11', 'hook.succeeded', 'worker'),
('172', '2025-04-07 09:00:10.411+00', '2025-04-07 09:00:10.372+00', '01960f7a-86ca-75ef-904f-7a53264ba832', '12', 'shipment.packaged', 'key:admin'),
('173', '2025-04-07 09:00:10.411+00', '2025-04-07 09:00:10.372+00', '01960f7a-86ca-75ef-904f-7a53264ba832', '13', 'shipment.packaged', 'key:admin'),
('174', '2025-04-07 09:00:10.411+00', '2025-04-07 09:00:10.372+00', '01960f7a-86ca-75ef-904f-7a53264ba832', '14', 'order.packaged', 'key:admin'),
('175', '2025-04-07 09:00:10.411+00', '2025-04-07 09:00:10.378+00', '01960f7a-86ca-75ef-904f-7a53264ba832', '15', 'hook.succeeded', 'worker'),
('176', '2025-04-07 09:00:10.411+00', '2025-04-07 09:00:10.381+00', '01960f7a-86ca-75ef-904f-7a53264ba832', '16', 'hook.succeeded', 'worker'),
('177', '2025-04-07 09:00:10.411+00', '2025-04-07 09:00:10.389+00', '01960f7a-86ca-75ef-904f-7a53264ba832', '17', 'shipment.shipped', 'key:admin'),
('178', '2025-04-07 09:00:10.411+00', '2025-04-07 09:00:10.389+00', '01960f7a-86ca-75ef-904f-7a53264ba832', '18', 'shipment.shipped', 'key:admin'),
('179', '2025-04-07 09:00:10.411+00', '2025-04-07 09:00:10.389+00', '01960f7a-86ca-75ef-904f-7a53264ba832', '19', 'order.shipped', 'key:admin'),
('180', '2025-04-07 09:00:10.411+00', '2025-04-07 09:00:10.394+00', '01960f7a-86ca-75ef-904f-7a53264ba832', '20', 'hook.succeeded', 'worker'),
('181', '2025-04-07 09:00:10.411+00', '2025-04-07 09:00:10.397+00', '01960f7a-86ca-75ef-904f-7a53264ba832', '21', 'hook.succeeded', 'worker'),
('182', '2025-04-07 09:00:10.411+00', '2025-04-07 09:00:10.404+00', '01960f7a-86ca-75ef-904f-7a53264ba832', '22', 'shipment.received', 'key:admin'),
('183', '2025-04-07 09:00:10.411+00', '2025-04-07 09:00:10.404+00', '01960f7a-86ca-75ef-904f-7a53264ba832', '23', 'shipment.received', 'key:admin'),
('184', '2025-04-07 09:00:10.411+00', '2025-04-07 09:00:10.404+00', '01960f7a-86ca-75ef-904f-7a53264ba832', '24', 'order.received', 'key:admin'),
('185', '2025-04-07 09:00:10.514+00', '2025-04-07 09:00:10.409+00', '01960f7a-86ca-75ef-904f-7a53264ba832', '25', 'hook.succeeded', 'worker'),
('186', '2025-04-07 09:00:10.514+00', '2025-04-07 09:00:10.419+00', '01960f7a-86ca-75ef-904f-7a53264ba832', '26', 'return.requested', 'key:admin'),
('187', '2025-04-07 09:00:10.514+00', '2025-04-07 09:00:10.428+00', '01960f7a-86ca-75ef-904f-7a53264ba832', '27', 'order.erased', 'key:admin'),
('188', '2025-04-07 09:00:10.514+00', '2025-04-07 09:00:10.441+00', '01960f7a-8748-749e-b978-d15395563b29', '1', 'order.placed', 'key:admin'),
('189', '2025-04-07 09:00:10.514+00', '2025-04-07 09:00:10.448+00', '01960f7a-8748-749e-b978-d15395563b29', '2', 'payment.received', 'key:admin'),
('190', '2025-04-07 09:00:10.514+00', '2025-04-07 09:00:10.455+00', '01960f7a-8748-749e-b978-d15395563b29', '3', 'payment.received', 'key:admin'),
('191', '2025-04-07 09:00:10.514+00', '2025-04-07 09:00:10.463+00', '01960f7a-8748-749e-b978-d15395563b29', '4', 'payment.refunded', 'key:admin'),
('192', '2025-04-07 09:00:10.514+00', '2025-04-07 09:00:10.467+00', '01960f7a-8748-749e-b978-d15395563b29', '5', 'hook.succeeded', 'worker'),
('193', '2025-04-07 09:00:10.514+00', '2025-04-07 09:00:10.475+00', '01960f7a-8748-749e-b978-d15395563b29', '6', 'order.paid', 'key:admin'),
('194', '2025-04-07 09:00:10.514+00', '2025-04-07 09:00:10.48+00', '01960f7a-8748-749e-b978-d15395563b29', '7', 'hook.succeeded', 'worker'),
('195', '2025-04-07 09:00:10.514+00', '2025-04-07 09:00:10.487+00', '01960f7a-8777-70da-8c1a-fc2131300fa5', '1', 'order.placed', 'key:admin'),
('196', '2025-04-07 09:00:10.514+00', '2025-04-07 09:00:10.495+00', '01960f7a-8777-70da-8c1a-fc2131300fa5', '2', 'order.paid', 'key:admin'),
('197', '2025-04-07 09:00:10.514+00', '2025-04-07 09:00:10.499+00', '01960f7a-8777-70da-8c1a-fc2131300fa5', '3', 'hook.succeeded', 'worker'),
('198', '2025-04-07 09:00:10.514+00', '2025-04-07 09:00:10.507+00', '01960f7a-8777-70da-8c1a-fc2131300fa5', '4', 'order.assembled', 'key:admin'),
('199', '2025-04-07 09:00:10.618+00', '2025-04-07 09:00:10.512+00', '01960f7a-8777-70da-8c1a-fc2131300fa5', '5', 'hook.succeeded', 'worker'),
('200', '2025-04-07 09:00:10.618+00', '2025-04-07 09:00:10.521+00', '01960f7a-8777-70da-8c1a-fc2131300fa5', '6', 'order.packaged', 'key:admin'),
('201', '2025-04-07 09:00:10.618+00', '2025-04-07 09:00:10.525+00', '01960f7a-8777-70da-8c1a-fc2131300fa5', '7', 'hook.succeeded', 'worker'),
('202', '2025-04-07 09:00:10.618+00', '2025-04-07 09:00:10.533+00', '01960f7a-8777-70da-8c1a-fc2131300fa5', '8', 'order.shipped', 'key:admin'),
('203', '2025-04-07 09:00:10.618+00', '2025-04-07 09:00:10.544+00', '01960f7a-8777-70da-8c1a-fc2131300fa5', '9', 'hook.succeeded', 'worker'),
('204', '2025-04-07 09:00:10.618+00', '2025-04-07 09:00:10.553+00', '01960f7a-8777-70da-8c1a-fc2131300fa5', '10', 'order.received', 'key:admin'),
('205', '2025-04-07 09:00:10.618+00', '2025-04-07 09:00:10.557+00', '01960f7a-8777-70da-8c1a-fc2131300fa5', '11', 'hook.succeeded', 'worker'),
('206', '2025-04-07 09:00:10.618+00', '2025-04-07 09:00:10.568+00', '01960f7a-8777-70da-8c1a-fc2131300fa5', '12', 'payment.received', 'key:admin'),
('207', '2025-04-07 09:00:10.618+00', '2025-04-07 09:00:10.574+00', '01960f7a-87ce-7799-848c-b2137709cabb', '1', 'order.placed', 'key:admin'),
('208', '2025-04-07 09:00:10.618+00', '2025-04-07 09:00:10.583+00', '01960f7a-87ce-7799-848c-b2137709cabb', '2', 'order.paid', 'key:admin'),
('209', '2025-04-07 09:00:10.618+00', '2025-04-07 09:00:10.587+00', '01960f7a-87ce-7799-848c-b2137709cabb', '3', 'hook.succeeded', 'worker'),
('210', '2025-04-07 09:00:10.618+00', '2025-04-07 09:00:10.595+00', '01960f7a-87ce-7799-848c-b2137709cabb', '4', 'order.assembled', 'key:admin'),
('211', '2025-04-07 09:00:10.618+00', '2025-04-07 09:00:10.6+00', '01960f7a-87ce-7799-848c-b2137709cabb', '5', 'hook.succeeded', 'worker'),
('212', '2025-04-07 09:00:10.618+00', '2025-04-07 09:00:10.61+00', '01960f7a-87ce-7799-848c-b2137709cabb', '6', 'order.packaged', 'key:admin'),
('213', '2025-04-07 09:00:10.618+00', '2025-04-07 09:00:10.614+00', '01960f7a-87ce-7799-848c-b2137709cabb', '7', 'hook.succeeded', 'worker'),
('214', '2025-04-07 09:00:10.723+00', '2025-04-07 09:00:10.621+00', '01960f7a-87fd-7549-95f8-85f28addf17e', '1', 'order.placed', 'key:admin'),
('215', '2025-04-07 09:00:10.723+00', '2025-04-07 09:00:10.628+00', '01960f7a-87fd-7549-95f8-85f28addf17e', '2', 'order.paid', 'key:admin'),
('216', '2025-04-07 09:00:10.723+00', '2025-04-07 09:00:10.633+00', '01960f7a-87fd-7549-95f8-85f28addf17e', '3', 'hook.succeeded', 'worker'),
('217', '2025-04-07 09:00:10.723+00', '2025-04-07 09:00:10.645+00', '01960f7a-8815-72af-9c30-d8e5c4a2a748', '1', 'order.placed', 'key:admin'),
('218', '2025-04-07 09:00:10.723+00', '2025-04-07 09:00:10.655+00', '01960f7a-8815-72af-9c30-d8e5c4a2a748', '2', 'order.paid', 'key:admin'),
('219', '2025-04-07 09:00:10.723+00', '2025-04-07 09:00:10.66+00', '01960f7a-8815-72af-9c30-d8e5c4a2a748', '3', 'hook.succeeded', 'worker'),
('220', '2025-04-07 09:00:10.723+00', '2025-04-07 09:00:10.667+00', '01960f7a-8815-72af-9c30-d8e5c4a2a748', '4', 'order.edited', 'key:admin'),
('221', '2025-04-07 09:00:10.723+00', '2025-04-07 09:00:10.667+00', '01960f7a-8815-72af-9c30-d8e5c4a2a748', '5', 'payment.received', 'key:admin'),
('222', '2025-04-07 09:00:10.723+00', '2025-04-07 09:00:10.673+00', '01960f7a-8815-72af-9c30-d8e5c4a2a748', '6', 'hook.succeeded', 'worker'),
('223', '2025-04-07 09:00:10.723+00', '2025-04-07 09:00:10.68+00', '01960f7a-8837-704e-b1d0-d1ff94220e2f', '1', 'order.placed', 'key:admin'),
('224', '2025-04-07 09:00:10.723+00', '2025-04-07 09:00:10.689+00', '01960f7a-8837-704e-b1d0-d1ff94220e2f', '2', 'order.inspected', 'key:warehouse'),
('225', '2025-04-07 09:00:10.723+00', '2025-04-07 09:00:10.697+00', '01960f7a-8849-7403-9673-5461b6b76eb5', '1', 'order.placed', 'key:admin'),
('226', '2025-04-07 09:00:10.723+00', '2025-04-07 09:00:10.706+00', '01960f7a-8849-7403-9673-5461b6b76eb5', '2', 'order.inspected', 'key:warehouse'),
('227', '2025-04-07 09:00:10.723+00', '2025-04-07 09:00:10.714+00', '01960f7a-8849-7403-9673-5461b6b76eb5', '3', 'order.approved', 'key:admin'),
('228', '2025-04-07 09:00:10.723+00', '2025-04-07 09:00:10.719+00', '01960f7a-8849-7403-9673-5461b6b76eb5', '4', 'hook.succeeded', 'worker'),
('229', '2025-04-07 09:00:12.466+00', '2025-04-07 09:00:12.383+00', '01960f7a-8edf-72a9-a3cc-77ba83675ebe', '1', 'order.placed', 'key:admin'),
('230', '2025-04-07 09:00:12.466+00', '2025-04-07 09:00:12.431+00', '01960f7a-8edf-72a9-a3cc-77ba83675ebe', '2', 'order.paid', 'key:admin'),
('231', '2025-04-07 09:00:12.466+00', '2025-04-07 09:00:12.453+00', '01960f7a-8edf-72a9-a3cc-77ba83675ebe', '3', 'hook.failed', 'worker'),
('232', '2025-04-07 09:00:16.74+00', '2025-04-07 09:00:16.681+00', '01960f7a-9fa2-72a9-9070-c76a572c2abf', '1', 'order.placed', 'key:warehouse'),
('233', '2025-04-07 09:00:16.74+00', '2025-04-07 09:00:16.712+00', '01960f7a-9fa2-72a9-9070-c76a572c2abf', '2', 'order.paid', 'key:warehouse'),
('234', '2025-04-07 09:00:16.74+00', '2025-04-07 09:00:16.73+00', '01960f7a-9fda-7628-8a2e-e9212cee486a', '1', 'order.placed', 'key:warehouse'),
('235', '2025-04-07 09:00:16.74+00', '2025-04-07 09:00:16.737+00', '01960f7a-9fe1-721f-8c25-1ca944bbfd88', '1', 'order.placed', 'key:warehouse'),
('236', '2025-04-07 09:00:16.878+00', '2025-04-07 09:00:16.746+00', '01960f7a-9fe1-721f-8c25-1ca944bbfd88', '2', 'order.confirmed', 'key:warehouse');

INSERT INTO waybill.feed_spans (span, earliest, latest, types, actors) OVERRIDING SYSTEM VALUE VALUES
('0', '2025-04-07 09:00:01.64+00', '2025-04-07 09:00:16.746+00', '{order.assembled,order.edited,payment.refunded,order.erased,order.exception,order.cancelled,hook.succeeded,shipment.shipped,return.cancelled,order.approved,return.requested,shipment.created,shipment.assembled,payment.received,order.packaged,order.amended,order.confirmed,hook.failed,order.received,order.placed,shipment.packaged,shipment.received,order.paid,inbound.applied,return.received,shipment.cancelled,order.shipped,order.inspected}', '{key:admin,worker,shopify,key:warehouse}');

INSERT INTO waybill.tallies (workflow, state, orders, exits, stay_ms, corrections) OVERRIDING SYSTEM VALUE VALUES
('order', 'exception', '1', '0', '0', '0'),
('order', 'cancelled', '1', '0', '0', '0'),
('order', 'packaged', '2', '9', '109', '0'),
('order', 'shipped', '1', '7', '135', '0'),
('order', 'assembled', '2', '12', '234', '0'),
('order', 'received', '6', '0', '0', '0'),
('workshop', 'inspected', '1', '1', '8', '0'),
('workshop', 'made', '0', '2', '18', '0'),
('workshop', 'approved', '1', '0', '0', '0'),
('order', 'placed', '3', '25', '389', '0'),
('order', 'paid', '12', '14', '193', '0'),
('preorder', 'confirmed', '1', '0', '0', '0'),
('preorder', 'reserved', '1', '1', '9', '0');

INSERT INTO waybill.api_keys (id, name, role, digest, created_at, revoked_at) OVERRIDING SYSTEM VALUE VALUES
('01960f7a-7482-7172-bc6c-eb4aafd784ce', 'warehouse', 'operator', E'\\xd1eec795b263e935829b8dda155ce6614968a21510318edf5c0980ada6c69f2b', '2025-04-07 09:00:05.634+00', NULL),
('01960f7a-7488-74ab-ba92-7f287c692930', 'former', 'admin', E'\\x687c19fe7c041ebd3269b6580c18ae2810e1b08fe906b37ca2dc7764a9ac3efd', '2025-04-07 09:00:05.64+00', '2025-04-07 09:00:05.647+00');

INSERT INTO waybill.receipts (key, created_at, order_id, seq, fingerprint, reply) OVERRIDING SYSTEM VALUE VALUES
(E'\\x480643bbe45db3051d1f052f890d0f958d8372e2', '2025-04-07 09:00:16.686771+00', '01960f7a-9fa2-72a9-9070-c76a572c2abf', '1', E'\\xad2309fb4293a398d1c013ec76698f890f4d26370e6600f7a34af76478d5a4cc', NULL);

INSERT INTO waybill.workflows (name, version, graph) OVERRIDING SYSTEM VALUE VALUES
('order', '1', '{"final": ["received", "cancelled"], "hooks": ["pick_list", "shipping_label", "ups_pickup", "send_tracking_code", "book_income", "flag", "void_label", "pay_back"], "states": ["placed", "paid", "assembled", "packaged", "shipped", "received", "exception", "cancelled"], "initial": "placed", "transitions": ["advance_order: placed -> paid / pick_list", "advance_order: paid -> assembled / shipping_label", "advance_order: assembled -> packaged / ups_pickup", "advance_order: packaged -> shipped / send_tracking_code", "advance_order: shipped -> received / book_income", "exception: paid -> exception / flag", "exception: assembled -> exception / flag", "exception: packaged -> exception / flag", "exception: shipped -> exception / flag", "resume: exception back to paid", "resume: exception back to assembled", "resume: exception back to packaged", "resume: exception back to shipped", "cancel: placed -> cancelled / void_label", "cancel: paid -> cancelled / void_label", "cancel: assembled -> cancelled / void_label", "cancel: packaged -> cancelled / void_label", "cancel: exception -> cancelled / void_label"]}'),
('preorder', '1', '{"final": ["collected", "expired"], "hooks": ["thank"], "states": ["reserved", "confirmed", "collected", "expired"], "initial": "reserved", "transitions": ["confirm: reserved -> confirmed", "collect: confirmed -> collected / thank", "expire: reserved -> expired", "expire: confirmed -> expired"]}'),
('workshop', '1', '{"final": ["approved"], "hooks": ["certify"], "states": ["made", "inspected", "approved"], "initial": "made", "transitions": ["inspect: made -> inspected", "approve: inspected -> approved / certify"]}');

INSERT INTO waybill.pickups (date, claimed_until, warehouse, carrier, confirmation) OVERRIDING SYSTEM VALUE VALUES
('2025-04-07', '2025-04-07 09:00:04.82664+00', 'kxhTbHqPl1jzMp2pWAkEt-UpuuUXLVMHBJ87svt4JIY', 'built_in', 'WB-2025-04-07'),
('2025-04-07', '2025-04-07 09:00:07.597898+00', 'wDXBkyzQ1t5SiCw0b1_C1wwlWTZvjSd95m7niHDoJiY', 'built_in', 'WB-2025-04-07');

INSERT INTO waybill.tracking_polls (order_id, polled_at) OVERRIDING SYSTEM VALUE VALUES
('01960f7a-7162-77fd-bbdf-a774f09d2df6', '2025-04-07 09:00:07.246599+00');

INSERT INTO waybill.announced_hooks (order_id, number, attempts) OVERRIDING SYSTEM VALUE VALUES
('01960f7a-8edf-72a9-a3cc-77ba83675ebe', '1', '1');

INSERT INTO waybill.alert_pauses (alert, ends_at) OVERRIDING SYSTEM VALUE VALUES
('unread_orders', '2025-04-07 09:15:07.494081+00'),
('dead_hooks', '2025-04-07 09:15:14.61892+00');

INSERT INTO waybill.webhook_endpoints (id, "position", created_at, enabled, disabled_reason, url, description, event_types, secret, previous_secret, previous_secret_until) OVERRIDING SYSTEM VALUE VALUES
('01960f7a-70a8-716a-a1ab-43a54c42be6f', '69', '2025-04-07 09:00:04.646+00', 'false', NULL, 'http://127.0.0.1:40863/', NULL, '{order.received}', E'\\x8a39d08b59ac7d1ae915a86da778d6e433bd072d8209538291a7246cb6575fdac02021b8aae7fd18b4e60025bcf8d3ef98fa6ef2b0d671a542a599ad9bb7c0588e1c988458af6aeb6afd16cf50593b02b37a', NULL, NULL);

INSERT INTO waybill.webhook_deliveries (id, endpoint_id, order_id, created_at, due_at, claimed_at, finished_at, seq, claims, failures, event_type, status, attempts) OVERRIDING SYSTEM VALUE VALUES
('1', '01960f7a-70a8-716a-a1ab-43a54c42be6f', '01960f7a-723e-71a8-b2bd-eab5cfd4011b', '2025-04-07 09:00:05.292+00', NULL, NULL, '2025-04-07 09:00:05.313539+00', '10', '1', '0', 'order.received', 'succeeded', '[{"at": "2025-04-07T09:00:05.296+00:00", "error": null, "status": 204}]'),
('2', '01960f7a-70a8-716a-a1ab-43a54c42be6f', '01960f7a-736c-73ed-8aa0-2562bb1c48e4', '2025-04-07 09:00:05.52+00', '2025-04-07 09:00:06.594874+00', NULL, NULL, '10', '1', '1', 'order.received', 'pending', '[{"at": "2025-04-07T09:00:05.522+00:00", "error": "The endpoint answered 503.", "status": 503}]');

INSERT INTO waybill.inbound_deliveries (id, order_id, received_at, due_at, digest, source, topic, status, reference, awaited_kind, awaited_name, error, body, payment, announced) OVERRIDING SYSTEM VALUE VALUES
('01960f7a-7437-72ac-bf97-e9ef60579e10', '01960f7a-7460-73fb-8449-1d5bb2d2fd5e', '2025-04-07 09:00:05.56+00', NULL, 'f261c07fe1a438f9585f12c9954c42c4543572a879741b30d7130e97d46c977f', 'shopify', 'orders/create', 'applied', '#1', NULL, NULL, NULL, E'\\x7b226964223a353530303030303030303030312c2261646d696e5f6772617068716c5f6170695f6964223a226769643a2f2f73686f706966792f4f726465722f35353030303030303030303031222c226e616d65223a222331222c22656d61696c223a226b617269406578616d706c652e636f6d222c22637265617465645f6174223a22323032352d30332d31345431303a30303a30302b30313a3030222c22757064617465645f6174223a22323032352d30332d31345431303a30303a30302b30313a3030222c2263616e63656c6c65645f6174223a6e756c6c2c2266696e616e6369616c5f737461747573223a2270656e64696e67222c2266756c66696c6c6d656e745f737461747573223a6e756c6c2c2263757272656e6379223a22455552222c2274617865735f696e636c75646564223a66616c73652c22737562746f74616c5f7072696365223a2232352e3030222c22746f74616c5f646973636f756e7473223a22302e3030222c22746f74616c5f746178223a22302e3030222c22746f74616c5f7072696365223a2233302e3030222c227368697070696e675f6c696e6573223a5b7b227072696365223a22352e3030227d5d2c2262696c6c696e675f61646472657373223a7b226e616d65223a224b6172692053c3b872656e73656e222c226164647265737331223a2253746f72676174612031222c2263697479223a224f736c6f222c227a6970223a2230313833222c22636f756e7472795f636f6465223a224e4f227d2c227368697070696e675f61646472657373223a7b226e616d65223a224b6172692053c3b872656e73656e222c226164647265737331223a2253746f72676174612031222c2263697479223a224f736c6f222c227a6970223a2230313833222c22636f756e7472795f636f6465223a224e4f227d2c226c696e655f6974656d73223a5b7b226e616d65223a224d7567222c22736b75223a224d5547222c227175616e74697479223a322c2263757272656e745f7175616e74697479223a322c227072696365223a2231322e3530222c22746f74616c5f646973636f756e74223a22302e3030222c2272657175697265735f7368697070696e67223a747275657d5d2c22726566756e6473223a5b5d7d', NULL, 'false'),
('01960f7a-7b3f-75aa-9f43-3be778178c96', '01960f7a-7b77-761c-9113-9626b4581dcc', '2025-04-07 09:00:07.36+00', NULL, '8d36c8ae29fbd5b844b0e22cc73c65e485bb02ff450e24d8aced5cafa67a2ccb', 'shopify', 'poll', 'applied', '#1001', NULL, NULL, NULL, E'\\x7b2261646d696e5f6772617068716c5f6170695f6964223a226769643a2f2f73686f706966792f4f726465722f383230393832393131393436313531303031222c226e616d65223a222331303031222c22656d61696c223a2231303031406578616d706c652e636f6d222c2270686f6e65223a6e756c6c2c226e6f7465223a6e756c6c2c226e6f74655f61747472696275746573223a5b5d2c2274616773223a2267696674222c22736f757263655f6e616d65223a6e756c6c2c2263757272656e6379223a22455552222c2274617865735f696e636c75646564223a66616c73652c22637265617465645f6174223a22323032352d30342d30375430383a35393a30305a222c22757064617465645f6174223a22323032352d30342d30375430383a35393a30305a222c2263616e63656c6c65645f6174223a6e756c6c2c22636c6f7365645f6174223a6e756c6c2c2266696e616e6369616c5f737461747573223a2250414944222c2266756c66696c6c6d656e745f737461747573223a22554e46554c46494c4c4544222c227061796d656e745f676174657761795f6e616d6573223a5b2273686f706966795f7061796d656e7473225d2c227061796d656e745f7465726d73223a6e756c6c2c227368697070696e675f61646472657373223a7b226e616d65223a224b6172692053c3b872656e73656e222c22636f6d70616e79223a6e756c6c2c226164647265737331223a2253746f72676174612031222c226164647265737332223a6e756c6c2c2263697479223a224f736c6f222c2270726f76696e6365223a6e756c6c2c227a6970223a2230313833222c2270686f6e65223a6e756c6c2c2270726f76696e63655f636f6465223a6e756c6c2c22636f756e7472795f636f6465223a224e4f227d2c2262696c6c696e675f61646472657373223a7b226e616d65223a224b6172692053c3b872656e73656e222c22636f6d70616e79223a6e756c6c2c226164647265737331223a2253746f72676174612031222c226164647265737332223a6e756c6c2c2263697479223a224f736c6f222c2270726f76696e6365223a6e756c6c2c227a6970223a2230313833222c2270686f6e65223a6e756c6c2c2270726f76696e63655f636f6465223a6e756c6c2c22636f756e7472795f636f6465223a224e4f227d2c22737562746f74616c5f7072696365223a2233302e3030222c22746f74616c5f646973636f756e7473223a22302e3030222c22746f74616c5f746178223a22302e3030222c22746f74616c5f7072696365223a2233302e3030222c2263757272656e745f737562746f74616c5f7072696365223a2233302e3030222c2263757272656e745f746f74616c5f646973636f756e7473223a22302e3030222c2263757272656e745f746f74616c5f746178223a22302e3030222c2263757272656e745f746f74616c5f7072696365223a2233302e3030222c22746f74616c5f70726963655f736574223a7b2273686f705f6d6f6e6579223a7b22616d6f756e74223a2233302e3030227d2c2270726573656e746d656e745f6d6f6e6579223a7b22616d6f756e74223a22343830302e30227d7d2c2263757272656e745f746f74616c5f70726963655f736574223a7b2273686f705f6d6f6e6579223a7b22616d6f756e74223a2233302e3030227d2c2270726573656e746d656e745f6d6f6e6579223a7b22616d6f756e74223a22343830302e30227d7d2c227265636569766564223a7b22616d6f756e74223a22343830302e30222c2263757272656e6379223a224a5059227d2c226f75747374616e64696e67223a7b22616d6f756e74223a22302e30222c2263757272656e6379223a224a5059227d2c22746f74616c5f7368697070696e675f70726963655f736574223a7b2273686f705f6d6f6e6579223a7b22616d6f756e74223a22302e3030227d2c2270726573656e746d656e745f6d6f6e6579223a7b22616d6f756e74223a22302e30227d7d2c227368697070696e675f6c696e6573223a5b7b227469746c65223a2250617263656c222c2269735f72656d6f766564223a66616c73652c227072696365223a22302e3030222c227461785f6c696e6573223a5b5d7d5d2c22726566756e6473223a5b7b227472616e73616374696f6e73223a5b7b226b696e64223a22726566756e64222c22616d6f756e74223a22302e30222c2263757272656e6379223a224a5059227d5d2c22726566756e645f7368697070696e675f6c696e6573223a5b7b22737562746f74616c5f616d6f756e745f736574223a7b2273686f705f6d6f6e6579223a7b22616d6f756e74223a22302e3030227d2c2270726573656e746d656e745f6d6f6e6579223a7b22616d6f756e74223a22302e30227d7d7d5d7d5d2c2266756c66696c6c6d656e7473223a5b5d2c226c696e655f6974656d73223a5b7b2261646d696e5f6772617068716c5f6170695f6964223a226769643a2f2f73686f706966792f4c696e654974656d2f383636353530333131373631303031303030222c226e616d65223a22476f6f6473204d5547222c22736b75223a224d5547222c2276617269616e745f7469746c65223a6e756c6c2c227175616e74697479223a332c2263757272656e745f7175616e74697479223a332c2266756c66696c6c61626c655f7175616e74697479223a332c2266756c66696c6c6d656e745f737461747573223a6e756c6c2c2272657175697265735f7368697070696e67223a747275652c22676966745f63617264223a66616c73652c226772616d73223a3430302c2270726f70657274696573223a5b5d2c227072696365223a2231302e3030222c22746f74616c5f646973636f756e74223a22302e3030222c227461785f6c696e6573223a5b5d7d5d7d', NULL, 'false'),
('01960f7a-7470-73ec-83be-d7bc8d1932eb', NULL, '2025-04-07 09:00:05.617+00', NULL, '604df510fae510ee0f342a382a5974a7520fe4685832344af75353439a0ab54f', 'shopify', 'orders/create', 'failed', '#2', 'shop_id', 'shopify:5500000000002', 'currency "Doubloons" is not an ISO 4217 code, such as EUR.', E'\\x7b226964223a353530303030303030303030322c2261646d696e5f6772617068716c5f6170695f6964223a226769643a2f2f73686f706966792f4f726465722f35353030303030303030303032222c226e616d65223a222332222c22656d61696c223a226b617269406578616d706c652e636f6d222c22637265617465645f6174223a22323032352d30332d31345431303a30303a30302b30313a3030222c22757064617465645f6174223a22323032352d30332d31345431303a30303a30302b30313a3030222c2263616e63656c6c65645f6174223a6e756c6c2c2266696e616e6369616c5f737461747573223a2270656e64696e67222c2266756c66696c6c6d656e745f737461747573223a6e756c6c2c2263757272656e6379223a22446f75626c6f6f6e73222c2274617865735f696e636c75646564223a66616c73652c22737562746f74616c5f7072696365223a2232352e3030222c22746f74616c5f646973636f756e7473223a22302e3030222c22746f74616c5f746178223a22302e3030222c22746f74616c5f7072696365223a2233302e3030222c227368697070696e675f6c696e6573223a5b7b227072696365223a22352e3030227d5d2c2262696c6c696e675f61646472657373223a7b226e616d65223a224b6172692053c3b872656e73656e222c226164647265737331223a2253746f72676174612031222c2263697479223a224f736c6f222c227a6970223a2230313833222c22636f756e7472795f636f6465223a224e4f227d2c227368697070696e675f61646472657373223a7b226e616d65223a224b6172692053c3b872656e73656e222c226164647265737331223a2253746f72676174612031222c2263697479223a224f736c6f222c227a6970223a2230313833222c22636f756e7472795f636f6465223a224e4f227d2c226c696e655f6974656d73223a5b7b226e616d65223a224d7567222c22736b75223a224d5547222c227175616e74697479223a322c2263757272656e745f7175616e74697479223a322c227072696365223a2231322e3530222c22746f74616c5f646973636f756e74223a22302e3030222c2272657175697265735f7368697070696e67223a747275657d5d2c22726566756e6473223a5b5d7d', NULL, 'true');

INSERT INTO waybill.secrets (key_id, first_used_at, lost_at) OVERRIDING SYSTEM VALUE VALUES
('8a39d08b', '2025-04-07 09:00:03.157+00', NULL),
('50935dd2', '2025-04-07 09:00:01.546+00', '2025-04-07 09:00:03.191+00'),
('4233836c', '2025-04-07 09:00:07.103+00', NULL);

INSERT INTO waybill.countersignatures (order_id, seq, key_id, signature) OVERRIDING SYSTEM VALUE VALUES
('01960f7a-64e7-72f1-8395-7644bfbe53ad', '1', '8a39d08b', E'\\xa61b708e87a38c91eb326e56a8d2c751e6f5fe32f51244ae9311a2e87610be73'),
('01960f7a-64e7-72f1-8395-7644bfbe53ad', '2', '8a39d08b', E'\\x2d97afa96ad59d8813c8776512edded95cb3e09c7d8c370d91051bc7ca8f9300'),
('01960f7a-64e7-72f1-8395-7644bfbe53ad', '3', '8a39d08b', E'\\xb368f0712873ee3dfd780c3c332fa44f928e5b66e0a5f4ed580a5f8f1332e20f');

INSERT INTO waybill.purchases (reference, id) OVERRIDING SYSTEM VALUE VALUES
('7C6D70D18CB30957A7A4C28B-1', 'shp_6');

INSERT INTO waybill.shop_polls (shop, source, connected_at, reached, advanced_at, completed_at, failed_at, failure, leased_until, claims) OVERRIDING SYSTEM VALUE VALUES
('shopify http://127.0.0.1:45855', 'shopify', '2025-04-07 09:00:07.252+00', '2025-04-07 08:59:00+00', '2025-04-07 09:00:07.47251+00', '2025-04-07 09:00:07.259801+00', NULL, NULL, NULL, '0');

SELECT setval('waybill.feed_queue_id_seq', 220);

SELECT setval('waybill.migrations_id_seq', 20);

SELECT setval('waybill.webhook_deliveries_id_seq', 2);
