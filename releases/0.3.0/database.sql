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

-- The WAL has only the changed part of a row whose new version fits the old one's page, and otherwise all of it. With
-- this much room that is 0.7 kB less for an order, and the table is no larger, since fewer rows move.
ALTER TABLE waybill.orders SET (fillfactor = 45);

-- Words that orders share are merged into the index half as often, for 0.3 kB less. Each search reads the whole list.
ALTER INDEX waybill.order_words_search SET (gin_pending_list_limit = 1024);

DO $$
DECLARE
  definition text;
BEGIN
  FOR definition IN
    SELECT pg_get_functiondef(oid) FROM pg_proc
    WHERE pronamespace = 'waybill'::regnamespace AND proname IN ('load_orders', 'write_orders', 'claim_hooks')
  LOOP
    EXECUTE replace(definition, 'IF format <> 2 THEN', 'IF format <> 3 THEN');
  END LOOP;
END
$$;

DELETE FROM waybill.stale_rows;

INSERT INTO waybill.stale_rows SELECT NULL FROM waybill.orders LIMIT 1;

-- The orders in which damage has been found. It is apart from their rows, which are evidence and may be missing.
CREATE TABLE waybill.damaged_orders (
  order_id uuid PRIMARY KEY,
  -- Its row cannot be trusted, so its commands, hooks and deadlines wait.
  is_stopped boolean NOT NULL,
  announced boolean NOT NULL DEFAULT false
);

-- 0.2.0 kept a delivery that failed after Shopify had asked to erase its order, if that order was never placed.
UPDATE waybill.inbound_deliveries
SET status = 'dismissed', body = NULL, error = NULL, awaited_kind = NULL, awaited_name = NULL
WHERE status = 'failed' AND awaited_kind = 'shop_id' AND awaited_name IN (
  SELECT awaited_name FROM waybill.inbound_deliveries WHERE topic = 'customers/redact' AND awaited_name IS NOT NULL
);

-- Shops, warehouses and rules: the settings that an admin changes while Waybill runs.
CREATE TABLE waybill.resources (
  kind text,
  name text,
  -- The id of its last change.
  revision integer NOT NULL,
  -- Its place in the list of its kind.
  position integer NOT NULL,
  value json NOT NULL,
  -- Its secret fields, as JSON, encrypted.
  secrets bytea,
  PRIMARY KEY (kind, name)
);

ALTER TABLE waybill.resources ALTER secrets SET STATISTICS 0;

-- Who changed what, and when. Changes take turns, so the highest id tells a process whether it has seen them all.
CREATE TABLE waybill.resource_changes (
  id integer GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
  kind text NOT NULL,
  name text NOT NULL,
  action text NOT NULL,
  actor text NOT NULL,
  changed_at timestamptz(3) NOT NULL DEFAULT now(),
  fields json NOT NULL
);

CREATE INDEX resource_changes_by_name ON waybill.resource_changes (kind, name, id);

-- The shop's name. Earlier rows have none, and belong to the shop that is called as their source is.
ALTER TABLE waybill.shop_polls ADD name text;

ALTER TABLE waybill.inbound_deliveries ADD shop text,
  -- It failed because its shop was turned off, and is taken up again when the shop is on.
  ADD postponed boolean NOT NULL DEFAULT false;

CREATE INDEX inbound_deliveries_postponed ON waybill.inbound_deliveries (shop, id) WHERE postponed;

-- A plain order has one shipment, in the warehouse main, and no priority, ship_by or hold. Its row stands for that
-- shipment, so its transitions write nothing more. Only the other orders have rows in "shipments".
ALTER TABLE waybill.orders ADD plain boolean NOT NULL DEFAULT true;

DROP INDEX waybill.orders_by_state;

CREATE INDEX orders_by_state ON waybill.orders (state, plain, id);

CREATE TABLE waybill.shipments (
  order_id uuid,
  -- Priority and ship_by as one number. Lists begin with the lowest.
  rank bigint NOT NULL,
  -- Its order's ship_by, while it has goods that have yet to leave.
  due_at timestamptz(3),
  number integer,
  finished boolean NOT NULL,
  held boolean NOT NULL,
  state text NOT NULL,
  warehouse text NOT NULL,
  shop text,
  carrier text,
  PRIMARY KEY (order_id, number)
);

-- A list reads each state by itself, so each index has the state before the sequence.
CREATE INDEX shipments_by_state ON waybill.shipments (state, rank, order_id, number);

CREATE INDEX shipments_by_warehouse ON waybill.shipments (warehouse, state, rank, order_id, number);

CREATE INDEX shipments_by_shop ON waybill.shipments (shop, state, rank, order_id, number) WHERE shop IS NOT NULL;

CREATE INDEX shipments_by_carrier ON waybill.shipments (carrier, state, rank, order_id, number) WHERE carrier IS NOT NULL;

CREATE INDEX shipments_held ON waybill.shipments (state, rank, order_id, number) WHERE held;

CREATE INDEX shipments_due ON waybill.shipments (due_at) WHERE due_at IS NOT NULL;

-- write_orders gains the column, and a last argument: the rows of "shipments" that change. One without a state goes.
DO $migration$
DECLARE
  definition text := pg_get_functiondef('waybill.write_orders'::regproc);
BEGIN
  definition := replace(definition, 'format integer DEFAULT 1', 'format integer DEFAULT 1, listed json DEFAULT NULL');
  definition := replace(definition, 'in_transit boolean,', 'in_transit boolean, plain boolean,');
  definition := replace(definition, 'in_transit = w.in_transit,', 'in_transit = w.in_transit, plain = w.plain,');
  definition := replace(definition, 'RETURN lost;', $step$
  IF listed IS NOT NULL THEN
    WITH wanted AS MATERIALIZED (
      SELECT * FROM json_to_recordset(listed) AS w (order_id uuid, number integer) WHERE order_id <> ALL (lost)
    )
    DELETE FROM waybill.shipments s USING wanted w WHERE s.order_id = w.order_id AND s.number = w.number;
    INSERT INTO waybill.shipments SELECT * FROM json_populate_recordset(NULL::waybill.shipments, listed)
    WHERE state IS NOT NULL AND order_id <> ALL (lost);
  END IF;
  RETURN lost;$step$);
  DROP FUNCTION waybill.write_orders;
  EXECUTE definition;
END
$migration$;

DELETE FROM waybill.stale_rows;

INSERT INTO waybill.stale_rows SELECT NULL FROM waybill.orders LIMIT 1;

ALTER TABLE waybill.api_keys DROP CONSTRAINT api_keys_role_check;

ALTER TABLE waybill.api_keys ADD CONSTRAINT api_keys_role_check CHECK (role IN ('viewer', 'packer', 'operator', 'admin'));

-- A person who is removed keeps their row, so that their name in the log never comes to mean someone else.
CREATE TABLE waybill.staff (
  name text PRIMARY KEY,
  role text NOT NULL,
  email text NOT NULL,
  issuer text,
  subject text,
  changed_by text NOT NULL,
  changed_at timestamptz(3) NOT NULL DEFAULT now(),
  removed boolean NOT NULL DEFAULT false
);

ALTER TABLE waybill.staff ALTER email SET STATISTICS 0, ALTER subject SET STATISTICS 0;

CREATE TABLE waybill.sessions (
  digest bytea PRIMARY KEY,
  name text NOT NULL REFERENCES waybill.staff,
  ends_at timestamptz NOT NULL
);

-- Who last dismissed a delivery, and who undid that. All are null for one that Waybill dismissed by itself.
ALTER TABLE waybill.inbound_deliveries
  ADD dismissed_by text, ADD dismissed_at timestamptz(3), ADD restored_by text, ADD restored_at timestamptz(3);

CREATE INDEX inbound_deliveries_to_prune ON waybill.inbound_deliveries (dismissed_at)
  WHERE status = 'dismissed' AND order_id IS NULL AND body IS NOT NULL;

-- The first import of each file that made orders, so that a second one with other options can be warned.
CREATE TABLE waybill.imported_files (
  digest text PRIMARY KEY,
  imported_at timestamptz(3) NOT NULL DEFAULT now(),
  actor text NOT NULL,
  created integer NOT NULL,
  prefix text,
  shop text
);

-- The shipment that each packing bench has open. No command reads it, and a row counts for two minutes.
CREATE TABLE waybill.benches (
  actor text,
  id text,
  -- The order's id, a slash and the shipment's number.
  shipment text NOT NULL,
  seen_at timestamptz NOT NULL DEFAULT now(),
  PRIMARY KEY (actor, id)
);

-- Finds the transitions of a range of days. A write adds no entry to it, since vacuum summarises each run of pages.
-- Imported history is left out, because its old dates would widen those summaries.
CREATE INDEX events_by_time_occurred ON waybill.events USING brin (occurred_at) WITH (autosummarize = on)
  WHERE type LIKE 'order.%' AND strpos(data::text, '"imported":true') = 0;

-- The last time that the carrier was asked about the order, it gave no answer, or the answer could not be applied.
ALTER TABLE waybill.tracking_polls ADD failed boolean NOT NULL DEFAULT false;

CREATE TABLE waybill.projections (
  name text PRIMARY KEY,
  -- The feed's position up to which it is applied. Null until its reset has succeeded.
  position bigint,
  -- The types that it took up to there. Null for all of them.
  types text[],
  -- Raised with each save, so that a failure is not recorded after another worker has got past it.
  revision bigint NOT NULL DEFAULT 0,
  tried_at timestamptz NOT NULL DEFAULT now(),
  -- The last rebuild, and a digest of the code that did it.
  rebuilt_at timestamptz,
  rebuilt_by text,
  failed_at timestamptz,
  error text,
  -- The event that it failed at, if any.
  order_id uuid,
  seq integer,
  type text
) WITH (fillfactor = 50);

-- An error may quote personal data, which erasure could not remove from PostgreSQL's samples.
ALTER TABLE waybill.projections ALTER error SET STATISTICS 0;

-- Erasure sets it, so that retention need not pass over erased orders. It is a hint: where it is missing, as after an
-- earlier release's erasure or a rebuild, retention reads the order once and sets it.
ALTER TABLE waybill.orders ADD is_erased boolean;

CREATE INDEX orders_to_erase ON waybill.orders (placed_at, id) WHERE finished AND is_erased IS NULL;

-- A process of 0.1.0 or 0.2.0 would take any shop's delivery for one of its own shop, and could close it unapplied.
-- It names this column to take or to close a delivery, but not to store one. So it can now only store them.
ALTER TABLE waybill.inbound_deliveries RENAME awaited_kind TO awaited_by;

CREATE TABLE public.units_shipped (order_id uuid, warehouse text, units integer);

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
('20', '1797811200870', 'ShopPolls1797811200870'),
('21', '1797811200900', 'LessWal1797811200900'),
('22', '1798588800000', 'FormatThree1798588800000'),
('23', '1798588800100', 'DamagedOrders1798588800100'),
('24', '1798588800101', 'RedactedDeliveries1798588800101'),
('25', '1798588800200', 'Resources1798588800200'),
('26', '1798588800250', 'SeveralShops1798588800250'),
('27', '1798588800400', 'Shipments1798588800400'),
('28', '1798588800500', 'Packers1798588800500'),
('29', '1798588800600', 'Staff1798588800600'),
('30', '1798588800727', 'Dismissals1798588800727'),
('31', '1798588800728', 'ImportedFiles1798588800728'),
('32', '1798588800770', 'Benches1798588800770'),
('33', '1798588800830', 'Overview1798588800830'),
('34', '1798588800860', 'Projections1798588800860'),
('35', '1798588800915', 'Retention1798588800915'),
('36', '1798588800941', 'AwaitedBy1798588800941');

INSERT INTO waybill.orders (id, deadline_at, revision, workflow_version, finished, needs_attention, workflow, state, head, seal, placed_at, owing, in_transit, progress, contents, plain, is_erased) OVERRIDING SYSTEM VALUE VALUES
('01960f7b-ba4c-72cc-adf0-1076f8371585', NULL, '1', '1', 'true', 'false', 'order', 'received', E'\\xf7dfbb4d9bdd4d11b1cbf372f6abee6a3c6f5bcb77e9657a23e28dcb8359a976', E'\\xb80a8a425d195230f60da2e4ecbd6639eca99c6688373023543e9bf0cbc13640adaf7be4773c37287843c8ca798f2261', '2025-04-07 09:01:29.039+00', NULL, 'false', '{"state":"received","version":6,"seq":6,"updated_at":"2025-04-07T09:01:29.039Z","recorded_at":"2025-04-07T09:01:29.039Z","hooks_queued":0,"finished":true,"previous_state":"shipped","entered_at":"2025-04-07T09:01:29.039Z","shipments":[{"state":"received","finished":true,"previous_state":"shipped","entered_at":"2025-04-07T09:01:29.039Z","shipped_at":"2025-04-07T09:01:29.039Z","assembled":true,"parcels":[],"number":1}],"payment":{"amount":2500,"currency":"EUR"},"payments":[{"amount":2500,"currency":"EUR","occurred_at":"2025-04-07T09:01:29.039Z","with":"transition"}],"workflow":{"name":"order","version":1},"created_at":"2025-04-07T09:01:29.039Z"}', '{"reference":"IMPORTED","customer":null,"shipping_address":null,"currency":"EUR","lines":[{"name":"Mug","quantity":2,"unit_price":1250,"discount":0}],"shipping":0,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"requires_shipping":true,"total":2500,"metadata":{}}', 'true', NULL),
('01960f7a-7684-719c-99b3-9de616ab8511', NULL, '3', '1', 'false', 'false', 'order', 'paid', E'\\x35c59fc8a82864aa8f9a48850d54fbdddab333addcd7d117a61a630edb206f47', E'\\x6000db4ec3b69c4b479a576e0ffd0219d3c6ceb63dcce7dedab93ec7cc1b1c7e297e1775bd2821364d7471260e582440', '2025-04-07 09:00:06.168+00', NULL, 'false', '{"state":"paid","version":2,"seq":3,"updated_at":"2025-04-07T09:00:06.276Z","recorded_at":"2025-04-07T09:00:06.276Z","hooks_queued":1,"previous_state":"placed","entered_at":"2025-04-07T09:00:06.276Z","shipments":[{"state":"paid","previous_state":"placed","entered_at":"2025-04-07T09:00:06.276Z","listed":true,"number":1}],"payment":{"reference":"PAY-1","amount":3300,"currency":"USD"},"payments":[{"reference":"PAY-1","amount":3300,"currency":"USD","occurred_at":"2025-04-07T09:00:06.276Z","with":"transition"}],"workflow":{"name":"order","version":1},"created_at":"2025-04-07T09:00:06.168Z"}', '{"reference":"ADOPTED","customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"currency":"USD","lines":[{"sku":"TEA","name":"Teapot","quantity":2,"unit_price":1400,"discount":0,"weight_grams":500}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"requires_shipping":true,"total":3300,"metadata":{}}', 'true', NULL),
('01960f7a-a056-73b4-adff-b6bc93448440', NULL, '1', '1', 'false', 'false', 'order', 'placed', E'\\x4b0e76452fb290bf9b5cebdc49dce0eab74edbf64fe141119bd7d232b606b65a', E'\\x1863d00c474416bdfff597eae8773e36c6d818b99f9231617d11aefbddba713f888bffe1dd2f602b77aff4871bd0f63c', '2025-04-07 09:00:16.855+00', NULL, 'false', '{"state":"placed","version":1,"seq":1,"updated_at":"2025-04-07T09:00:16.855Z","recorded_at":"2025-04-07T09:00:16.855Z","hooks_queued":0,"shipments":[{"state":"placed","number":1}],"workflow":{"name":"order","version":1},"created_at":"2025-04-07T09:00:16.855Z"}', '{"reference":"PLACED","customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"currency":"USD","lines":[{"sku":"TEA","name":"Teapot","quantity":2,"unit_price":1400,"discount":0,"weight_grams":500}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"requires_shipping":true,"total":3300,"metadata":{}}', 'true', NULL),
('01960f7a-a070-732e-8e5f-97733e63c098', NULL, '2', '1', 'false', 'false', 'order', 'paid', E'\\xdbe046eb4647113d042f309821eecc43f5521d412196f45c8cf55bce9c2ea64b', E'\\x45b67178ed0b299713861fdd741903c275cfa90a5698de87d9e0e00417e1e5b41c0465b5969a518ad8127e8c54d8bf2f', '2025-04-07 09:00:16.88+00', NULL, 'false', '{"state":"paid","version":2,"seq":3,"updated_at":"2025-04-07T09:00:16.897Z","recorded_at":"2025-04-07T09:00:16.897Z","hooks_queued":1,"previous_state":"placed","entered_at":"2025-04-07T09:00:16.897Z","shipments":[{"state":"paid","previous_state":"placed","entered_at":"2025-04-07T09:00:16.897Z","listed":true,"number":1}],"payment":{"reference":"PAY-1","amount":3300,"currency":"USD"},"payments":[{"reference":"PAY-1","amount":3300,"currency":"USD","occurred_at":"2025-04-07T09:00:16.897Z","with":"transition"}],"workflow":{"name":"order","version":1},"created_at":"2025-04-07T09:00:16.880Z"}', '{"reference":"PAID","customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"currency":"USD","lines":[{"sku":"TEA","name":"Teapot","quantity":2,"unit_price":1400,"discount":0,"weight_grams":500}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"requires_shipping":true,"total":3300,"metadata":{}}', 'true', NULL),
('01960f7a-a0a9-7344-967b-2bc79754251c', NULL, '3', '1', 'false', 'false', 'order', 'assembled', E'\\x0cef3e71dc9f8d20bf43e8e72dc52fba260e9a377b7a23c8233f0e7367596df5', E'\\xc6f524f1b29c98ef921c46630c2b3c9df555ecab09eee5d462ae2a8d241e2a41d2f0a5ef11b4e006f4030c5437ff55b8', '2025-04-07 09:00:16.937+00', NULL, 'false', ' {"state":"assembled","version":3,"seq":5,"updated_at":"2025-04-07T09:00:17.005Z","recorded_at":"2025-04-07T09:00:17.005Z","hooks_queued":2,"previous_state":"paid","entered_at":"2025-04-07T09:00:17.005Z","shipments":[{"state":"assembled","previous_state":"paid","entered_at":"2025-04-07T09:00:17.005Z","unvoided":["A0A97344967B2BC79754251C-1"],"labels":[{"reference":"A0A97344967B2BC79754251C-1","carrier":"built_in","tracking_number":"WBN3PAFSYJ4WS04B","tracking_numbers":["WBN3PAFSYJ4WS04B"]}],"labelled":true,"assembled":true,"parcels":[{"weight_grams":1000}],"listed":true,"number":1}],"payment":{"reference":"PAY-1","amount":3300,"currency":"USD"},"payments":[{"reference":"PAY-1","amount":3300,"currency":"USD","occurred_at":"2025-04-07T09:00:16.968Z","with":"transition"}],"workflow":{"name":"order","version":1},"created_at":"2025-04-07T09:00:16.937Z"}', '{"reference":"ASSEMBLED","customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"currency":"USD","lines":[{"sku":"TEA","name":"Teapot","quantity":2,"unit_price":1400,"discount":0,"weight_grams":500}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"requires_shipping":true,"total":3300,"metadata":{}}', 'true', NULL),
('01960f7a-a124-70a7-9e52-a49237a6380b', NULL, '4', '1', 'false', 'false', 'order', 'packaged', E'\\xecc1d9bd65e6526a9b5d8017f13683d36d30c49c6f31ad96330a8003156798b1', E'\\x77f4547e0c1956846e9b2186a71968655b51eafe85dfeb61d4dc2f832e28b205cf6661a409bdf557068864411ed7aab1', '2025-04-07 09:00:17.06+00', NULL, 'false', ' {"state":"packaged","version":4,"seq":7,"updated_at":"2025-04-07T09:00:17.148Z","recorded_at":"2025-04-07T09:00:17.148Z","hooks_queued":3,"previous_state":"assembled","entered_at":"2025-04-07T09:00:17.148Z","shipments":[{"state":"packaged","previous_state":"assembled","entered_at":"2025-04-07T09:00:17.148Z","unvoided":["A12470A79E52A49237A6380B-1"],"labels":[{"reference":"A12470A79E52A49237A6380B-1","carrier":"built_in","tracking_number":"WB6VGJV14N4HY004","tracking_numbers":["WB6VGJV14N4HY004"]}],"labelled":true,"assembled":true,"parcels":[{"weight_grams":1000}],"listed":true,"number":1}],"payment":{"reference":"PAY-1","amount":3300,"currency":"USD"},"payments":[{"reference":"PAY-1","amount":3300,"currency":"USD","occurred_at":"2025-04-07T09:00:17.092Z","with":"transition"}],"workflow":{"name":"order","version":1},"created_at":"2025-04-07T09:00:17.060Z"}', '{"reference":"PACKAGED","customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"currency":"USD","lines":[{"sku":"TEA","name":"Teapot","quantity":2,"unit_price":1400,"discount":0,"weight_grams":500}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"requires_shipping":true,"total":3300,"metadata":{}}', 'true', NULL),
('01960f7a-a1ac-70d0-8014-c9032b88282e', NULL, '7', '1', 'false', 'false', 'order', 'shipped', E'\\xe0618659cfb3505eb88d4926bb3297392d68996febcb9c9d5634a57b791df055', E'\\x485b250317b14b6f319dbc86a9ff11694b4bb67bbde23d9e322be6b157ae0ee4cc797d880fbeefe6588d85d29463ec5b', '2025-04-07 09:00:17.196+00', NULL, 'true', '{"state":"shipped","version":5,"seq":10,"updated_at":"2025-04-07T09:00:17.302Z","recorded_at":"2025-04-07T09:00:17.740Z","hooks_queued":5,"previous_state":"packaged","entered_at":"2025-04-07T09:00:17.302Z","shipments":[{"state":"shipped","previous_state":"packaged","entered_at":"2025-04-07T09:00:17.302Z","shipped_at":"2025-04-07T09:00:17.302Z","unvoided":["A1AC70D08014C9032B88282E-1"],"labels":[{"reference":"A1AC70D08014C9032B88282E-1","carrier":"built_in","tracking_number":"WBH2KF7H41Z2EPMQ","tracking_numbers":["WBH2KF7H41Z2EPMQ"]}],"labelled":true,"assembled":true,"parcels":[{"weight_grams":1000}],"listed":true,"number":1}],"payment":{"reference":"PAY-1","amount":3300,"currency":"USD"},"payments":[{"reference":"PAY-1","amount":3300,"currency":"USD","occurred_at":"2025-04-07T09:00:17.230Z","with":"transition"}],"workflow":{"name":"order","version":1},"created_at":"2025-04-07T09:00:17.196Z"}', '{"reference":"SHIPPED","customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"currency":"USD","lines":[{"sku":"TEA","name":"Teapot","quantity":2,"unit_price":1400,"discount":0,"weight_grams":500}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"requires_shipping":true,"total":3300,"metadata":{}}', 'true', NULL),
('01960f7a-a3db-71f6-ab54-88e7518670ef', NULL, '8', '1', 'true', 'false', 'order', 'received', E'\\x1f39c6c187b8246ec8efbf8ce7b856dcc5368dbe208072d0d08f263cb34fbbcd', E'\\x10af9a2f2d8ce2e8d288147dff6c89ac26324696150e34b56569911e119a90f77c3d4b50526e5a841f6509384b7baafd', '2025-04-07 09:00:17.755+00', NULL, 'false', '  {"state":"received","version":6,"seq":12,"updated_at":"2025-04-07T09:00:17.903Z","recorded_at":"2025-04-07T09:00:17.903Z","hooks_queued":6,"previous_state":"shipped","entered_at":"2025-04-07T09:00:17.903Z","finished":true,"booked":true,"shipments":[{"state":"received","previous_state":"shipped","entered_at":"2025-04-07T09:00:17.903Z","finished":true,"shipped_at":"2025-04-07T09:00:17.822Z","unvoided":["A3DB71F6AB5488E7518670EF-1"],"labels":[{"reference":"A3DB71F6AB5488E7518670EF-1","carrier":"built_in","tracking_number":"WB70S2MJCDCXWKW4","tracking_numbers":["WB70S2MJCDCXWKW4"]}],"labelled":true,"assembled":true,"parcels":[{"weight_grams":1000}],"listed":true,"number":1}],"payment":{"reference":"PAY-1","amount":3300,"currency":"USD"},"payments":[{"reference":"PAY-1","amount":3300,"currency":"USD","occurred_at":"2025-04-07T09:00:17.772Z","with":"transition"}],"workflow":{"name":"order","version":1},"created_at":"2025-04-07T09:00:17.755Z"}', '{"reference":"RECEIVED","customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"currency":"USD","lines":[{"sku":"TEA","name":"Teapot","quantity":2,"unit_price":1400,"discount":0,"weight_grams":500}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"requires_shipping":true,"total":3300,"metadata":{}}', 'true', NULL),
('01960f7a-a47e-7278-9742-5992bcb1d707', NULL, '6', '1', 'false', 'true', 'order', 'exception', E'\\x1d624f09df186e635bee9de8d437cd27e66face88651f6e73e44bb081b586a21', E'\\x4bcdcd1d08e3ff847122707bc0989b07be7b5d6c7abe84dd47cdfa508a3e7372981eb467e329e836bcf317f3aa9d5825', '2025-04-07 09:00:17.918+00', NULL, 'false', ' {"state":"exception","version":5,"seq":9,"updated_at":"2025-04-07T09:00:18.000Z","recorded_at":"2025-04-07T09:00:18.038Z","hooks_queued":4,"previous_state":"packaged","entered_at":"2025-04-07T09:00:18.000Z","shipments":[{"state":"exception","previous_state":"packaged","entered_at":"2025-04-07T09:00:18.000Z","unvoided":["A47E727897425992BCB1D707-1"],"labels":[{"reference":"A47E727897425992BCB1D707-1","carrier":"built_in","tracking_number":"WBW9950PR8H8J9PW","tracking_numbers":["WBW9950PR8H8J9PW"]}],"labelled":true,"assembled":true,"parcels":[{"weight_grams":1000}],"listed":true,"number":1}],"payment":{"reference":"PAY-1","amount":3300,"currency":"USD"},"payments":[{"reference":"PAY-1","amount":3300,"currency":"USD","occurred_at":"2025-04-07T09:00:17.932Z","with":"transition"}],"workflow":{"name":"order","version":1},"created_at":"2025-04-07T09:00:17.918Z"}', '{"reference":"EXCEPTION","customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"currency":"USD","lines":[{"sku":"TEA","name":"Teapot","quantity":2,"unit_price":1400,"discount":0,"weight_grams":500}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"requires_shipping":true,"total":3300,"metadata":{}}', 'true', NULL),
('01960f7a-a507-732d-9f8e-c5b155279268', NULL, '4', '1', 'true', 'false', 'order', 'cancelled', E'\\xaf942d6ce2ca30dbe4755f99970dcbed8f36a7a6b70cb899a9ec0f4154135e3b', E'\\xd0df2e9e73573a075571d0af2ca116184006fc974fb7bb08c5358640637a517d538693436a362caf0bb272b403a63a91', '2025-04-07 09:00:18.055+00', '-1', 'false', ' {"state":"cancelled","version":4,"seq":7,"updated_at":"2025-04-07T09:00:18.124Z","recorded_at":"2025-04-07T09:00:18.124Z","hooks_queued":3,"previous_state":"assembled","entered_at":"2025-04-07T09:00:18.124Z","finished":true,"shipments":[{"state":"cancelled","previous_state":"assembled","entered_at":"2025-04-07T09:00:18.124Z","finished":true,"unvoided":[],"labels":[{"reference":"A507732D9F8EC5B155279268-1","carrier":"built_in","tracking_number":"WB9R5H7954WCNDMW","tracking_numbers":["WB9R5H7954WCNDMW"],"voided":true}],"labelled":true,"assembled":true,"parcels":[{"weight_grams":1000}],"listed":true,"number":1}],"payment":{"reference":"PAY-1","amount":3300,"currency":"USD"},"payments":[{"reference":"PAY-1","amount":3300,"currency":"USD","occurred_at":"2025-04-07T09:00:18.073Z","with":"transition"}],"workflow":{"name":"order","version":1},"created_at":"2025-04-07T09:00:18.055Z"}', '{"reference":"CANCELLED","customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"currency":"USD","lines":[{"sku":"TEA","name":"Teapot","quantity":2,"unit_price":1400,"discount":0,"weight_grams":500}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"requires_shipping":true,"total":3300,"metadata":{}}', 'true', NULL),
('01960f7a-a560-70fc-9e63-38860f022ef9', NULL, '2', '1', 'false', 'false', 'order', 'placed', E'\\x59e4f10cdea83a8a114615e59dad33c4b3560bbf92c29b8067b78602e9f5ab1f', E'\\xea4492019779d9e75e003a1ad0510f9537765745014e901d1ebc376cceefe42d63c1ad969af7cb5fe694f7dc5ecd1835', '2025-04-07 09:00:18.144+00', NULL, 'false', '{"state":"placed","version":2,"seq":2,"updated_at":"2025-04-07T09:00:18.178Z","recorded_at":"2025-04-07T09:00:18.178Z","hooks_queued":0,"shipments":[{"state":"placed","address_version":2,"number":1}],"workflow":{"name":"order","version":1},"created_at":"2025-04-07T09:00:18.144Z"}', E'{"reference":"AWKWARD","customer":{"name":"見本 \\"O''Brien\\" \\\\ 🫖","email":"awkward@example.com"},"shipping_address":{"line1":"1 Main Street","line2":"Back door","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"currency":"JPY","lines":[{"name":"Gold teapot","quantity":3,"unit_price":1099511627776,"discount":0}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"requires_shipping":true,"total":3298534883828,"metadata":{"nested":{"list":[1.5,null,true],"text":"a\\ttab\\nand a line"}}}', 'true', NULL),
('01960f7a-a7d6-709d-aa48-39508ff17130', NULL, '1', '1', 'false', 'false', 'order', 'placed', E'\\xb1efb8abc3fd5414a11cd1ac9e1e64dfb51723799dd2a918d6d46434fc4e69bf', E'\\xb5669069e2d322cb5e01f81da67dc54b2eca11c27aad620702418884188f69fcac0344aca76b4d0cea2731380bf26da7', '2025-03-14 09:00:00+00', NULL, 'false', '{"state":"placed","version":1,"seq":2,"updated_at":"2025-04-07T09:00:18.774Z","recorded_at":"2025-04-07T09:00:18.774Z","hooks_queued":0,"shop_id":"shopify:5500000000001","shipments":[{"state":"placed","number":1}],"workflow":{"name":"order","version":1},"created_at":"2025-03-14T09:00:00.000Z"}', '{"reference":"#1","shop":"shopify","shop_number":"#1","customer":{"name":"Kari Sørensen","email":"kari@example.com"},"shipping_address":{"name":"Kari Sørensen","line1":"Storgata 1","city":"Oslo","postal_code":"0183","country":"NO"},"billing_address":{"name":"Kari Sørensen","line1":"Storgata 1","city":"Oslo","postal_code":"0183","country":"NO"},"currency":"EUR","lines":[{"sku":"MUG","name":"Mug","quantity":2,"unit_price":1250,"discount":0}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"requires_shipping":true,"total":3000,"metadata":{}}', 'true', NULL),
('01960f7a-a5ad-72e5-b32e-026ff8af637d', NULL, '9', '1', 'true', 'false', 'order', 'received', E'\\xc55036f244468f5e71b43a785a874c8170437a8182b8110703a100ac8086ec2d', E'\\x5c27beafe68f1abadea55dfc972a599a85c7632edd1ca0b779772b723e27b3cc8c392e1de3d5ce6987871e6d9815cccb', '2025-04-07 09:00:18.221+00', NULL, 'false', '{"state":"received","version":7,"seq":13,"updated_at":"2025-04-07T09:00:18.400Z","recorded_at":"2025-04-07T09:00:18.400Z","hooks_queued":6,"previous_state":"shipped","entered_at":"2025-04-07T09:00:18.364Z","finished":true,"booked":true,"erased":true,"shipments":[{"state":"received","previous_state":"shipped","entered_at":"2025-04-07T09:00:18.364Z","finished":true,"shipped_at":"2025-04-07T09:00:18.309Z","unvoided":["A5AD72E5B32E026FF8AF637D-1"],"labels":[{"reference":"A5AD72E5B32E026FF8AF637D-1","carrier":"built_in","tracking_number":"WBB2MCH4MTQQZT19","tracking_numbers":["WBB2MCH4MTQQZT19"]}],"labelled":true,"assembled":true,"parcels":[{"weight_grams":1000}],"listed":true,"number":1}],"payment":{"reference":"PAY-1","amount":3300,"currency":"USD"},"payments":[{"reference":"PAY-1","amount":3300,"currency":"USD","occurred_at":"2025-04-07T09:00:18.239Z","with":"transition"}],"workflow":{"name":"order","version":1},"created_at":"2025-04-07T09:00:18.221Z"}', '{"reference":"ERASED","customer":null,"shipping_address":null,"currency":"USD","lines":[{"sku":"TEA","name":"Teapot","quantity":2,"unit_price":1400,"discount":0,"weight_grams":500}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"requires_shipping":true,"total":3300,"metadata":{}}', 'true', 'true'),
('01960f7a-d3c4-72ce-aac3-0a055fd010c3', NULL, '9', '1', 'false', 'false', 'order', 'paid', E'\\x4cbe98baf50052273dab6a2db104994935422aeebca87973dd0273cd336e705b', E'\\x1e73653c9ad7916bbffe8db9b4a69cb5bba6cb6db4ee51bd28f01ecb8c40c96e8ea9913a05a852c852af80604ff52ed6', '2025-04-07 08:59:00+00', NULL, 'true', ' {"state":"paid","version":6,"seq":14,"updated_at":"2025-04-07T09:00:30.370Z","recorded_at":"2025-04-07T09:00:30.680Z","hooks_queued":7,"shop_id":"shopify:820982911946151001","previous_state":"placed","entered_at":"2025-04-07T08:59:00.000Z","shipments":[{"state":"shipped","previous_state":"packaged","entered_at":"2025-04-07T09:00:30.370Z","lines":[{"line":0,"quantity":2}],"shipped_at":"2025-04-07T09:00:30.370Z","unvoided":["D3C472CEAAC30A055FD010C3-1"],"labels":[{"reference":"D3C472CEAAC30A055FD010C3-1","carrier":"built_in","tracking_number":"WBRMACH8EY060KV4","tracking_numbers":["WBRMACH8EY060KV4"]}],"labelled":true,"assembled":true,"parcels":[{"weight_grams":800}],"listed":true,"number":1},{"state":"paid","entered_at":"2025-04-07T09:00:30.238Z","lines":[{"line":0,"quantity":1}],"listed":true,"number":2}],"payment":{"amount":3000,"currency":"EUR"},"payments":[{"amount":3000,"currency":"EUR","occurred_at":"2025-04-07T08:59:00.000Z","with":"transition"}],"workflow":{"name":"order","version":1},"created_at":"2025-04-07T08:59:00.000Z"}', '{"reference":"#1001","shop":"shopify","shop_number":"#1001","shipping_method":"Parcel","customer":{"name":"Kari Sørensen","email":"1001@example.com"},"shipping_address":{"name":"Kari Sørensen","line1":"Storgata 1","city":"Oslo","postal_code":"0183","country":"NO"},"billing_address":{"name":"Kari Sørensen","line1":"Storgata 1","city":"Oslo","postal_code":"0183","country":"NO"},"currency":"EUR","lines":[{"sku":"MUG","name":"Goods MUG","quantity":3,"unit_price":1000,"discount":0,"weight_grams":400,"tax":0}],"shipping":0,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"requires_shipping":true,"tags":["gift"],"total":3000,"metadata":{"shipping_method":"Parcel","tags":["gift"]}}', 'false', NULL),
('01960f7a-d673-70b7-8cfb-039a15d20fc1', NULL, '10', '1', 'true', 'false', 'order', 'received', E'\\x4577bf6d51fd082ec7f26a8aacc51924bf6a10891640ca9456629a3ec777407c', E'\\xb5f9f071c59662272a8cd35d8835230f32191d5e77428b41406c09e1606233b52ec6d9033128888e4c655054cc7cd70e', '2025-04-07 09:00:30.707+00', NULL, 'false', ' {"state":"received","version":6,"seq":12,"updated_at":"2025-04-07T09:00:31.157Z","recorded_at":"2025-04-07T09:00:31.157Z","hooks_queued":6,"previous_state":"shipped","entered_at":"2025-04-07T09:00:31.157Z","finished":true,"booked":true,"shipments":[{"state":"received","previous_state":"shipped","entered_at":"2025-04-07T09:00:31.157Z","ship_with":{"carrier":"easypost","service":"USPS/Express"},"finished":true,"shipped_at":"2025-04-07T09:00:31.062Z","unvoided":["D67370B78CFB039A15D20FC1-1"],"labels":[{"reference":"D67370B78CFB039A15D20FC1-1","carrier":"easypost","tracking_number":"9400000000000000000007","tracking_numbers":["9400000000000000000007"],"service":"USPS/Express","delivered_by":"usps","tracking_links":["https://track.example.com/9400000000000000000007"]}],"labelled":true,"assembled":true,"parcels":[{"weight_grams":1700}],"listed":true,"number":1}],"payment":{"reference":"PAY-1","amount":6300,"currency":"USD"},"payments":[{"reference":"PAY-1","amount":6300,"currency":"USD","occurred_at":"2025-04-07T09:00:30.743Z","with":"transition"}],"workflow":{"name":"order","version":1},"created_at":"2025-04-07T09:00:30.707Z"}', '{"reference":"EASYPOST","customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"currency":"USD","lines":[{"sku":"POT","name":"Teapot","quantity":3,"unit_price":1400,"discount":0,"weight_grams":500},{"sku":"TEA","name":"Green tea","quantity":2,"unit_price":800,"discount":0,"weight_grams":100}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"requires_shipping":true,"total":6300,"metadata":{}}', 'true', NULL),
('01960f7a-ed33-7075-a1ab-693fa1753ddf', NULL, '7', '1', 'false', 'false', 'order', 'paid', E'\\x57583b39117031f33d38e704f2fb2e7c8a0217de6feffbd5a3d9cb520c960a83', E'\\xdc5df012f3b70c594fcf91ddf952c30abb83b8c6cfc725ccc62589f1880ad4cd8e345d6d5a25d3f39474d57ae0aa0e0a', '2025-04-07 09:00:36.628+00', NULL, 'true', '   {"state":"paid","version":6,"seq":12,"updated_at":"2025-04-07T09:00:37.093Z","recorded_at":"2025-04-07T09:00:37.471Z","hooks_queued":6,"previous_state":"placed","entered_at":"2025-04-07T09:00:36.767Z","shipments":[{"state":"shipped","previous_state":"packaged","entered_at":"2025-04-07T09:00:37.093Z","lines":[{"line":0,"quantity":2},{"line":1,"quantity":2}],"shipped_at":"2025-04-07T09:00:37.093Z","unvoided":["ED337075A1AB693FA1753DDF-1"],"labels":[{"reference":"ED337075A1AB693FA1753DDF-1","carrier":"built_in","tracking_number":"WBHVSSEN25V58T6N","tracking_numbers":["WBHVSSEN25V58T6N"]}],"labelled":true,"assembled":true,"parcels":[{"weight_grams":1200}],"listed":true,"number":1},{"state":"paid","entered_at":"2025-04-07T09:00:36.822Z","lines":[{"line":0,"quantity":1}],"listed":true,"number":2}],"payment":{"reference":"PAY-1","amount":6300,"currency":"USD"},"payments":[{"reference":"PAY-1","amount":6300,"currency":"USD","occurred_at":"2025-04-07T09:00:36.767Z","with":"transition"}],"workflow":{"name":"order","version":1},"created_at":"2025-04-07T09:00:36.628Z"}', '{"reference":"SPLIT","customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"currency":"USD","lines":[{"sku":"POT","name":"Teapot","quantity":3,"unit_price":1400,"discount":0,"weight_grams":500},{"sku":"TEA","name":"Green tea","quantity":2,"unit_price":800,"discount":0,"weight_grams":100}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"requires_shipping":true,"total":6300,"metadata":{}}', 'false', NULL),
('01960f7a-f100-7057-b328-6afc11e41846', NULL, '3', '1', 'false', 'false', 'order', 'paid', E'\\x464c5348f2ab8ff38fa684d5e166a57fc5e10417ac3f7b83dec91015132fdb9c', E'\\x2ca5db545c0c33bb306be0a98827f4b16a16b09c3d3541f6c5108095e6ab6e13183681d5e5c21585ac3283c8ca4a7163', '2025-04-07 09:00:37.505+00', NULL, 'false', '   {"state":"paid","version":3,"seq":7,"updated_at":"2025-04-07T09:00:37.583Z","recorded_at":"2025-04-07T09:00:37.583Z","hooks_queued":3,"previous_state":"placed","entered_at":"2025-04-07T09:00:37.547Z","shipments":[{"state":"assembled","previous_state":"paid","entered_at":"2025-04-07T09:00:37.583Z","lines":[{"line":0,"quantity":2},{"line":1,"quantity":2}],"ship_with":{"carrier":"built_in"},"unvoided":["F1007057B3286AFC11E41846-1"],"labels":[{"reference":"F1007057B3286AFC11E41846-1","carrier":"built_in","tracking_number":"WBTHBNK1TFZCCG10","tracking_numbers":["WBTHBNK1TFZCCG10"]}],"labelled":true,"assembled":true,"parcels":[{"weight_grams":1200}],"listed":true,"number":1},{"state":"paid","entered_at":"2025-04-07T09:00:37.583Z","lines":[{"line":0,"quantity":1}],"listed":true,"number":2}],"payment":{"reference":"PAY-1","amount":6300,"currency":"USD"},"payments":[{"reference":"PAY-1","amount":6300,"currency":"USD","occurred_at":"2025-04-07T09:00:37.547Z","with":"transition"}],"workflow":{"name":"order","version":1},"created_at":"2025-04-07T09:00:37.505Z"}', '{"reference":"SHORT-PICK","customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"currency":"USD","lines":[{"sku":"POT","name":"Teapot","quantity":3,"unit_price":1400,"discount":0,"weight_grams":500},{"sku":"TEA","name":"Green tea","quantity":2,"unit_price":800,"discount":0,"weight_grams":100}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"requires_shipping":true,"total":6300,"metadata":{}}', 'false', NULL),
('01960f7a-f167-70c3-88bd-356261f2bdda', NULL, '8', '1', 'false', 'false', 'order', 'paid', E'\\x05908daba1d845d6be856dc1f3e6afab712003a0c90465b6b9e32462c445bb20', E'\\x5fd5024e5055a7020967e1a1299445ed1170e766bbc376b252018c7e64c126006801f8cff9d455bd33f9da889591589a', '2025-04-07 09:00:37.607+00', NULL, 'false', ' {"state":"paid","version":6,"seq":14,"updated_at":"2025-04-07T09:00:37.793Z","recorded_at":"2025-04-07T09:00:37.793Z","hooks_queued":6,"previous_state":"shipped","entered_at":"2025-04-07T09:00:37.793Z","shipments":[{"state":"cancelled","previous_state":"shipped","entered_at":"2025-04-07T09:00:37.793Z","finished":true,"lines":[{"line":0,"quantity":3},{"line":1,"quantity":2}],"shipped_at":"2025-04-07T09:00:37.707Z","unvoided":["F16770C388BD356261F2BDDA-1"],"labels":[{"reference":"F16770C388BD356261F2BDDA-1","carrier":"built_in","tracking_number":"WBN94BW6PBNC9XRC","tracking_numbers":["WBN94BW6PBNC9XRC"]}],"labelled":true,"assembled":true,"parcels":[{"weight_grams":1700}],"listed":true,"number":1},{"state":"paid","entered_at":"2025-04-07T09:00:37.793Z","lines":[{"line":0,"quantity":3},{"line":1,"quantity":2}],"listed":true,"number":2}],"payment":{"reference":"PAY-1","amount":6300,"currency":"USD"},"payments":[{"reference":"PAY-1","amount":6300,"currency":"USD","occurred_at":"2025-04-07T09:00:37.644Z","with":"transition"}],"workflow":{"name":"order","version":1},"created_at":"2025-04-07T09:00:37.607Z"}', '{"reference":"RESHIPPED","customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"currency":"USD","lines":[{"sku":"POT","name":"Teapot","quantity":3,"unit_price":1400,"discount":0,"weight_grams":500},{"sku":"TEA","name":"Green tea","quantity":2,"unit_price":800,"discount":0,"weight_grams":100}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"requires_shipping":true,"total":6300,"metadata":{}}', 'false', NULL),
('01960f7a-f24d-726d-a7d4-690c681a9e63', NULL, '4', '1', 'false', 'false', 'order', 'paid', E'\\xc32bef0c1d2e8bbf37eb89c024dc1d1764a43787c249c75ce93e35829de5b42a', E'\\x50c2c2d39c21e03f02d6a5b42f37763bcdd175fbfaff652ea1f3aa7c7732ed4091e38c10b9680801331ca343d7b10dc8', '2025-04-07 09:00:37.837+00', '-1', 'false', ' {"state":"paid","version":4,"seq":8,"updated_at":"2025-04-07T09:00:37.895Z","recorded_at":"2025-04-07T09:00:37.895Z","hooks_queued":3,"previous_state":"placed","entered_at":"2025-04-07T09:00:37.851Z","shipments":[{"state":"paid","previous_state":"placed","entered_at":"2025-04-07T09:00:37.851Z","lines":[{"line":0,"quantity":3}],"listed":true,"number":1},{"state":"cancelled","entered_at":"2025-04-07T09:00:37.895Z","lines":[{"line":1,"quantity":2}],"previous_state":"paid","finished":true,"listed":true,"number":2}],"payment":{"reference":"PAY-1","amount":6300,"currency":"USD"},"payments":[{"reference":"PAY-1","amount":6300,"currency":"USD","occurred_at":"2025-04-07T09:00:37.851Z","with":"transition"}],"workflow":{"name":"order","version":1},"created_at":"2025-04-07T09:00:37.837Z"}', '{"reference":"SHIPMENT-CANCELLED","customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"currency":"USD","lines":[{"sku":"POT","name":"Teapot","quantity":3,"unit_price":1400,"discount":0,"weight_grams":500},{"sku":"TEA","name":"Green tea","quantity":0,"unit_price":800,"discount":0,"weight_grams":100}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"requires_shipping":true,"total":4700,"metadata":{},"shares":[[0,0],[0,0]]}', 'false', NULL),
('01960f7a-f2a9-70f8-9287-d7c5d95ca6a4', NULL, '3', '1', 'false', 'false', 'order', 'assembled', E'\\xd81eef0902a47fc91a1165131641743609810638786277b338b81e216f2cce91', E'\\x2891c68f71b1278c3c6a0c67c97a93de2d6feb6256a9034297058c644fa5ac4bf227f01577a6d3dce9f1bb0a7b3a94b5', '2025-04-07 09:00:37.93+00', NULL, 'false', ' {"state":"assembled","version":3,"seq":5,"updated_at":"2025-04-07T09:00:37.988Z","recorded_at":"2025-04-07T09:00:37.988Z","hooks_queued":2,"previous_state":"paid","entered_at":"2025-04-07T09:00:37.988Z","shipments":[{"state":"assembled","previous_state":"paid","entered_at":"2025-04-07T09:00:37.988Z","unvoided":["F2A970F89287D7C5D95CA6A4-1"],"labels":[{"reference":"F2A970F89287D7C5D95CA6A4-1","carrier":"built_in","tracking_number":"WBB5ER2M19X1M066","tracking_numbers":["WBB5ER2M19X1M066"]}],"labelled":true,"assembled":true,"parcels":[{"weight_grams":1500}],"listed":true,"number":1}],"payment":{"reference":"PAY-1","amount":7170,"currency":"USD"},"payments":[{"reference":"PAY-1","amount":7170,"currency":"USD","occurred_at":"2025-04-07T09:00:37.965Z","with":"transition"}],"workflow":{"name":"order","version":1},"created_at":"2025-04-07T09:00:37.930Z"}', '{"reference":"MIXED","shipping_method":"Bike","note":"Ring twice","customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"currency":"USD","lines":[{"sku":"POT","name":"Teapot","quantity":3,"unit_price":1400,"discount":0,"weight_grams":500,"options":{"Engraving":"For Ada"},"tax":420,"hs_code":"691200","origin_country":"JP"},{"name":"Voucher","quantity":1,"unit_price":2000,"discount":0,"requires_shipping":false}],"shipping":500,"shipping_tax":50,"tax":470,"tax_included":false,"discount":0,"adjustment":0,"requires_shipping":true,"total":7170,"metadata":{}}', 'true', NULL),
('01960f7a-f2f5-73fd-9319-a2e66ab08807', NULL, '15', '1', 'true', 'false', 'order', 'received', E'\\x2a8d1363a78d4d20391c5268de8a872cb51d6d57a0f2cae76bec19fe8cb2adf5', E'\\x62c49d9ca2b6854e72fe4f3800c6ba37f83908d30ccc58c5e4184342ea1a7e7661d85e85229cfa0b45cc950ad0ec886a', '2025-04-07 09:00:38.005+00', NULL, 'false', '   {"state":"received","version":12,"seq":20,"updated_at":"2025-04-07T09:00:38.397Z","recorded_at":"2025-04-07T09:00:38.437Z","hooks_queued":7,"previous_state":"shipped","entered_at":"2025-04-07T09:00:38.215Z","finished":true,"booked":true,"returns":[{"number":1,"state":"received","lines":[{"line":0,"quantity":1}],"reason":"Unwanted","credited":[{"line":0,"quantity":1}]},{"number":2,"state":"cancelled","lines":[{"line":1,"quantity":1}],"reason":"Unwanted","credited":[]},{"number":3,"state":"requested","lines":[{"line":0,"quantity":1}],"reason":"Unwanted","credited":[]}],"refunds":[{"amount":1400,"currency":"USD","reference":"REFUND-1","occurred_at":"2025-04-07T09:00:38.397Z","with":"edit"}],"shipments":[{"state":"received","previous_state":"shipped","entered_at":"2025-04-07T09:00:38.215Z","finished":true,"lines":[{"line":0,"quantity":3},{"line":1,"quantity":2}],"shipped_at":"2025-04-07T09:00:38.140Z","unvoided":["F2F573FD9319A2E66AB08807-1"],"labels":[{"reference":"F2F573FD9319A2E66AB08807-1","carrier":"built_in","tracking_number":"WBMMSGJVRM801PE3","tracking_numbers":["WBMMSGJVRM801PE3"]}],"labelled":true,"assembled":true,"parcels":[{"weight_grams":1700}],"listed":true,"number":1}],"payment":{"reference":"PAY-1","amount":6300,"currency":"USD"},"payments":[{"reference":"PAY-1","amount":6300,"currency":"USD","occurred_at":"2025-04-07T09:00:38.026Z","with":"transition"}],"workflow":{"name":"order","version":1},"created_at":"2025-04-07T09:00:38.005Z"}', '{"reference":"RETURNED","customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"currency":"USD","lines":[{"sku":"POT","name":"Teapot","quantity":2,"unit_price":1400,"discount":0,"weight_grams":500},{"sku":"TEA","name":"Green tea","quantity":2,"unit_price":800,"discount":0,"weight_grams":100}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"requires_shipping":true,"total":4900,"metadata":{},"shares":[[0,0],[0,0]]}', 'true', NULL),
('01960f7a-f4b4-71b6-9758-a0c484dbe501', NULL, '11', '1', 'true', 'false', 'order', 'received', E'\\xcb0c4d82229a5121439a22ed9f42904a8669429efd62b861005720fd4318dda1', E'\\xbfe1547a98161de9869c0b7ee0c8ebbfa7c6d80f87ac7cf658600ecbe94fd39a670feb3644e0d0a6920c01cc1d2e0b67', '2025-04-07 09:00:38.452+00', NULL, 'false', '   {"state":"received","version":9,"seq":28,"updated_at":"2025-04-07T09:00:38.692Z","recorded_at":"2025-04-07T09:00:38.692Z","hooks_queued":11,"previous_state":"shipped","entered_at":"2025-04-07T09:00:38.641Z","finished":true,"booked":true,"returns":[{"number":1,"state":"requested","lines":[{"line":0,"quantity":1}],"reason":null,"credited":[]}],"erased":true,"shipments":[{"state":"received","previous_state":"shipped","entered_at":"2025-04-07T09:00:38.641Z","lines":[{"line":0,"quantity":2},{"line":1,"quantity":2}],"finished":true,"shipped_at":"2025-04-07T09:00:38.591Z","unvoided":["F4B471B69758A0C484DBE501-1"],"labels":[{"reference":"F4B471B69758A0C484DBE501-1","carrier":"built_in","tracking_number":"WBB2P3MDTRRTR6F6","tracking_numbers":["WBB2P3MDTRRTR6F6"]}],"labelled":true,"assembled":true,"parcels":[{"weight_grams":1200}],"listed":true,"number":1},{"state":"received","entered_at":"2025-04-07T09:00:38.641Z","lines":[{"line":0,"quantity":1}],"previous_state":"shipped","finished":true,"shipped_at":"2025-04-07T09:00:38.591Z","unvoided":["F4B471B69758A0C484DBE501-1S2"],"labels":[{"reference":"F4B471B69758A0C484DBE501-1S2","carrier":"built_in","tracking_number":"WBF73K3X5JA394VW","tracking_numbers":["WBF73K3X5JA394VW"]}],"labelled":true,"assembled":true,"parcels":[{"weight_grams":500}],"listed":true,"number":2}],"payment":{"reference":"PAY-1","amount":6300,"currency":"USD"},"payments":[{"reference":"PAY-1","amount":6300,"currency":"USD","occurred_at":"2025-04-07T09:00:38.488Z","with":"transition"}],"workflow":{"name":"order","version":1},"created_at":"2025-04-07T09:00:38.452Z"}', '{"reference":"ERASED-SPLIT","customer":null,"shipping_address":null,"currency":"USD","lines":[{"sku":"POT","name":"Teapot","quantity":3,"unit_price":1400,"discount":0,"weight_grams":500},{"sku":"TEA","name":"Green tea","quantity":2,"unit_price":800,"discount":0,"weight_grams":100}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"requires_shipping":true,"total":6300,"metadata":{}}', 'false', 'true'),
('01960f7a-f5df-7104-9eb5-99fd9690e6a6', NULL, '6', '1', 'false', 'false', 'order', 'paid', E'\\xcb770b914db406e59a3698291aac5eb42547f66bbfcacb5e0f6c8816c3264326', E'\\xf70705c3f3411765177f83762d15082865552b25329494da475f0b13646c2cbe1cdf4f6fa1aa98cee95c4fe3b6d262da', '2025-04-07 09:00:38.751+00', NULL, 'false', '{"state":"paid","version":5,"seq":7,"updated_at":"2025-04-07T09:00:38.868Z","recorded_at":"2025-04-07T09:00:38.868Z","hooks_queued":2,"refunds":[{"amount":200,"currency":"USD","reference":"REFUND-2","occurred_at":"2025-04-07T09:00:38.831Z"}],"previous_state":"placed","entered_at":"2025-04-07T09:00:38.868Z","shipments":[{"state":"paid","previous_state":"placed","entered_at":"2025-04-07T09:00:38.868Z","listed":true,"number":1}],"payments":[{"amount":2000,"currency":"USD","reference":"FIRST","occurred_at":"2025-04-07T09:00:38.785Z"},{"amount":4500,"currency":"USD","reference":"SECOND","occurred_at":"2025-04-07T09:00:38.816Z"}],"workflow":{"name":"order","version":1},"created_at":"2025-04-07T09:00:38.751Z"}', '{"reference":"INSTALMENTS","customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"currency":"USD","lines":[{"sku":"POT","name":"Teapot","quantity":3,"unit_price":1400,"discount":0,"weight_grams":500},{"sku":"TEA","name":"Green tea","quantity":2,"unit_price":800,"discount":0,"weight_grams":100}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"requires_shipping":true,"total":6300,"metadata":{}}', 'true', NULL),
('01960f7a-f66a-7313-8a80-8bce2113f6db', NULL, '9', '1', 'true', 'false', 'order', 'received', E'\\x3899c42f331f10d0aa49010745ff67d9a1830540529d79d8eab6121d8165aaa2', E'\\x3721e32a18c7ed164db25d2030fc2f48ef08237eafaed5394432e9bfa9f58cfa65de045dc25f3dffc50e5b81784db9c7', '2025-04-07 09:00:38.89+00', '1', 'false', '  {"state":"received","version":7,"seq":13,"updated_at":"2025-04-07T09:00:39.084Z","recorded_at":"2025-04-07T09:00:39.084Z","hooks_queued":6,"previous_state":"shipped","entered_at":"2025-04-07T09:00:39.054Z","finished":true,"booked":true,"shipments":[{"state":"received","previous_state":"shipped","entered_at":"2025-04-07T09:00:39.054Z","finished":true,"shipped_at":"2025-04-07T09:00:38.989Z","unvoided":["F66A73138A808BCE2113F6DB-1"],"labels":[{"reference":"F66A73138A808BCE2113F6DB-1","carrier":"built_in","tracking_number":"WB0TG5WV09H6VF3Y","tracking_numbers":["WB0TG5WV09H6VF3Y"]}],"labelled":true,"assembled":true,"parcels":[{"weight_grams":1700}],"listed":true,"number":1}],"payments":[{"amount":3000,"currency":"USD","reference":"TRANSFER","occurred_at":"2025-04-07T09:00:39.084Z"}],"workflow":{"name":"order","version":1},"created_at":"2025-04-07T09:00:38.890Z"}', '{"reference":"INVOICE","customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"currency":"USD","lines":[{"sku":"POT","name":"Teapot","quantity":3,"unit_price":1400,"discount":0,"weight_grams":500},{"sku":"TEA","name":"Green tea","quantity":2,"unit_price":800,"discount":0,"weight_grams":100}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"payment_terms":"invoice","requires_shipping":true,"total":6300,"metadata":{}}', 'true', NULL),
('01960f7a-f742-7270-ae86-b7ece53dbfda', NULL, '4', '1', 'false', 'false', 'order', 'packaged', E'\\x1385534f04c44c5dc2cea429de7f8b81547ffc9d5fb807a292d6bf06ba353bb1', E'\\x05a72c3addc91e29e7b8782aecf93b7a086a1e67b2e9afc0e6ed44a6f70901a4c81f2326ff1c15a15bf6e3086b04b452', '2025-04-07 09:00:39.106+00', '1', 'false', '{"state":"packaged","version":4,"seq":7,"updated_at":"2025-04-07T09:00:39.184Z","recorded_at":"2025-04-07T09:00:39.184Z","hooks_queued":3,"previous_state":"assembled","entered_at":"2025-04-07T09:00:39.184Z","shipments":[{"state":"packaged","previous_state":"assembled","entered_at":"2025-04-07T09:00:39.184Z","collect":6300,"unvoided":["F7427270AE86B7ECE53DBFDA-1"],"labels":[{"reference":"F7427270AE86B7ECE53DBFDA-1","carrier":"built_in","tracking_number":"WBYDA31XQFNKSEDC","tracking_numbers":["WBYDA31XQFNKSEDC"]}],"labelled":true,"assembled":true,"parcels":[{"weight_grams":1700}],"listed":true,"number":1}],"workflow":{"name":"order","version":1},"created_at":"2025-04-07T09:00:39.106Z"}', '{"reference":"ON_DELIVERY","customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"currency":"USD","lines":[{"sku":"POT","name":"Teapot","quantity":3,"unit_price":1400,"discount":0,"weight_grams":500},{"sku":"TEA","name":"Green tea","quantity":2,"unit_price":800,"discount":0,"weight_grams":100}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"payment_terms":"on_delivery","requires_shipping":true,"total":6300,"metadata":{}}', 'true', NULL),
('01960f7a-f7af-7095-816e-9a454f8a0cb6', NULL, '2', '1', 'false', 'false', 'order', 'paid', E'\\xc500859f9061ae9cc43e47d86c9a7fe540589edac88832114c7c20bc5838cf85', E'\\xfc48bedb3a04900edadfa0e77a370ad1a4aba439ad6f398668c8c11debdc4f313c4f9d9c5fb971f59f3e8d7a751d182e', '2025-04-07 09:00:39.216+00', '1', 'false', '  {"state":"paid","version":2,"seq":3,"updated_at":"2025-04-07T09:00:39.263Z","recorded_at":"2025-04-07T09:00:39.263Z","hooks_queued":1,"previous_state":"placed","entered_at":"2025-04-07T09:00:39.263Z","shipments":[{"state":"paid","previous_state":"placed","entered_at":"2025-04-07T09:00:39.263Z","listed":true,"number":1}],"workflow":{"name":"order","version":1},"created_at":"2025-04-07T09:00:39.216Z"}', '{"reference":"AUTHORIZED","customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"currency":"USD","lines":[{"sku":"POT","name":"Teapot","quantity":3,"unit_price":1400,"discount":0,"weight_grams":500},{"sku":"TEA","name":"Green tea","quantity":2,"unit_price":800,"discount":0,"weight_grams":100}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"payment_terms":"authorized","requires_shipping":true,"total":6300,"metadata":{}}', 'true', NULL),
('01960f7a-f7f1-70b1-80f9-95fcc2d08afc', NULL, '3', '1', 'false', 'false', 'order', 'paid', E'\\xfa8198154ee359470305fa35e6f3c2334f56a9c1bda9fc3f3336a14e0226cdba', E'\\x1c8af0bf0ff43d2436f0ad6cd2d657f346cbe69b6021db4466845799ccf67a59e62a20da57d00b91aec0317f582c3f03', '2025-04-07 09:00:39.281+00', NULL, 'false', '   {"state":"paid","version":3,"seq":6,"updated_at":"2025-04-07T09:00:39.324Z","recorded_at":"2025-04-07T09:00:39.324Z","hooks_queued":2,"previous_state":"placed","entered_at":"2025-04-07T09:00:39.308Z","raised":700,"shipments":[{"state":"paid","previous_state":"placed","entered_at":"2025-04-07T09:00:39.308Z","lines":[{"line":0,"quantity":2},{"line":1,"quantity":2},{"line":2,"quantity":4}],"listed":true,"number":1}],"payment":{"reference":"PAY-1","amount":6300,"currency":"USD"},"payments":[{"reference":"PAY-1","amount":6300,"currency":"USD","occurred_at":"2025-04-07T09:00:39.308Z","with":"transition"},{"amount":700,"currency":"USD","reference":"THE-REST","occurred_at":"2025-04-07T09:00:39.324Z","with":"edit"}],"workflow":{"name":"order","version":1},"created_at":"2025-04-07T09:00:39.281Z"}', '{"reference":"EDITED","customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"currency":"USD","lines":[{"sku":"POT","name":"Teapot","quantity":2,"unit_price":1400,"discount":0,"weight_grams":500},{"sku":"TEA","name":"Green tea","quantity":2,"unit_price":800,"discount":0,"weight_grams":100},{"sku":"CUP","name":"Cup","quantity":4,"unit_price":500,"discount":0}],"shipping":700,"tax":0,"tax_included":false,"discount":0,"adjustment":-100,"requires_shipping":true,"total":7000,"metadata":{},"shares":[[0,0],[0,0],[0,0]]}', 'true', NULL),
('01960f7a-f838-7198-a829-cf157a23785b', NULL, '2', '1', 'false', 'false', 'workshop', 'inspected', E'\\x88df940cf103cdf578e2e6daed321008eac683b692d4d84ed67ac08879b9dd46', E'\\x2c1387594787bc5973a86b44f03faa3d4cf7f318fa887880577d345915ef5b5ca96136b17ebd5a74de435b80fb104b09', '2025-04-07 09:00:39.352+00', '1', 'false', '   {"state":"inspected","version":2,"seq":2,"updated_at":"2025-04-07T09:00:39.380Z","recorded_at":"2025-04-07T09:00:39.380Z","hooks_queued":0,"previous_state":"made","entered_at":"2025-04-07T09:00:39.380Z","memory":[{"name":"inspection","data":{"grade":"b"},"actor":"key:warehouse","at":"2025-04-07T09:00:39.380Z","times":1}],"shipments":[{"state":"inspected","previous_state":"made","entered_at":"2025-04-07T09:00:39.380Z","number":1}],"workflow":{"name":"workshop","version":1},"created_at":"2025-04-07T09:00:39.352Z"}', '{"reference":"INSPECTED","customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"currency":"USD","lines":[{"sku":"TEA","name":"Teapot","quantity":2,"unit_price":1400,"discount":0,"weight_grams":500}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"requires_shipping":true,"total":3300,"metadata":{}}', 'true', NULL),
('01960f7a-f87a-701b-ab37-7c18e7ec249b', NULL, '4', '1', 'true', 'false', 'workshop', 'approved', E'\\x10bd9dd65ec89131b520a82a65a1f8b85927da0fb5e783a28487ac1fc413a5e0', E'\\x054f3b25b0ab0f0500fc0b18da5d9b18b6849438e11d80c2093d61e8f0751b212e45abe07292fd460584e6f5a1a4f53f', '2025-04-07 09:00:39.418+00', '1', 'false', '   {"state":"approved","version":3,"seq":4,"updated_at":"2025-04-07T09:00:39.455Z","recorded_at":"2025-04-07T09:00:39.466Z","hooks_queued":1,"previous_state":"inspected","entered_at":"2025-04-07T09:00:39.455Z","memory":[{"name":"inspection","data":{"grade":"b"},"actor":"key:warehouse","at":"2025-04-07T09:00:39.431Z","times":1}],"finished":true,"shipments":[{"state":"approved","previous_state":"inspected","entered_at":"2025-04-07T09:00:39.455Z","finished":true,"number":1}],"workflow":{"name":"workshop","version":1},"created_at":"2025-04-07T09:00:39.418Z"}', '{"reference":"APPROVED","customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"currency":"USD","lines":[{"sku":"TEA","name":"Teapot","quantity":2,"unit_price":1400,"discount":0,"weight_grams":500}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"requires_shipping":true,"total":3300,"metadata":{}}', 'true', NULL),
('01960f7b-0c61-70de-b975-f93910a26d6c', NULL, '3', '1', 'false', 'false', 'order', 'paid', E'\\x8e4feb797bb5048189676dfa9613fa8f2df6c89db3fe92b317fd18fb9ddd25f3', E'\\xea9164b25c21a3795551aa9b8b7c74c0180d570a50eb0a428ba79aca436d79eb5f8560d6ada20fcb789e341411ad4d1c', '2025-03-14 09:00:00+00', NULL, 'false', '{"state":"paid","version":2,"seq":6,"updated_at":"2025-04-07T09:00:44.514Z","recorded_at":"2025-04-07T09:00:44.680Z","hooks_queued":1,"shop_id":"north/shopify:5500000000001","previous_state":"placed","entered_at":"2025-03-14T09:00:00.000Z","failed_deliveries":[],"shipments":[{"state":"paid","warehouse":"boston","previous_state":"placed","entered_at":"2025-03-14T09:00:00.000Z","listed":true,"number":1}],"payment":{"amount":3000,"currency":"EUR"},"payments":[{"amount":3000,"currency":"EUR","occurred_at":"2025-03-14T09:00:00.000Z","with":"transition"}],"workflow":{"name":"order","version":1},"created_at":"2025-03-14T09:00:00.000Z"}', '{"reference":"N#1","shop":"north","shop_number":"#1","customer":{"name":"Kari Sørensen","email":"kari@example.com"},"shipping_address":{"name":"Kari Sørensen","line1":"Storgata 1","city":"Oslo","postal_code":"0183","country":"NO"},"billing_address":{"name":"Kari Sørensen","line1":"Storgata 1","city":"Oslo","postal_code":"0183","country":"NO"},"currency":"EUR","lines":[{"sku":"MUG","name":"Mug","quantity":2,"unit_price":1250,"discount":0}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"requires_shipping":true,"tags":["VIP"],"total":3000,"metadata":{"tags":["VIP"]},"warehouse":"boston"}', 'false', NULL),
('01960f7b-150b-739e-ac75-af9c07f99ce6', NULL, '3', '1', 'false', 'false', 'order', 'paid', E'\\x9bd8c8e42e631d768d5ee3e4c4ab1e1311fc65dda683611099bd461b142da4c7', E'\\x529a4d99b39010610f0496a1fcc2983afa7fd18b30f3ed39968f3c5eaa60a7fb2027545ebf1c76ce746d31d486dedb44', '2025-04-07 09:00:46.735+00', NULL, 'false', ' {"state":"paid","version":3,"seq":5,"updated_at":"2025-04-07T09:00:46.912Z","recorded_at":"2025-04-07T09:00:46.912Z","hooks_queued":2,"previous_state":"placed","entered_at":"2025-04-07T09:00:46.829Z","shipments":[{"state":"paid","previous_state":"placed","entered_at":"2025-04-07T09:00:46.829Z","warehouse":"boston","pinned":true,"listed":true,"number":1}],"payment":{"reference":"PAY-1","amount":3300,"currency":"USD"},"payments":[{"reference":"PAY-1","amount":3300,"currency":"USD","occurred_at":"2025-04-07T09:00:46.829Z","with":"transition"}],"workflow":{"name":"order","version":1},"created_at":"2025-04-07T09:00:46.735Z"}', '{"reference":"MOVED","customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"currency":"USD","lines":[{"sku":"TEA","name":"Teapot","quantity":2,"unit_price":1400,"discount":0,"weight_grams":500}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"requires_shipping":true,"total":3300,"metadata":{}}', 'false', NULL),
('01960f7b-0ef3-71e5-acc0-420898b0319a', NULL, '3', '1', 'false', 'true', 'order', 'exception', E'\\xd19d411cbe2f1e1810d6fde1b4257ee7a827dc0d7e06437b8da0ed7ac24c3db3', E'\\xa904194ddab8c80339cf20001f90d67c408f62d12a477e40b41726589a27b0e1e0e853584f45ae08be8453d798e831a0', '2025-04-07 08:59:00+00', NULL, 'false', '{"state":"exception","version":3,"seq":6,"updated_at":"2025-04-07T09:00:45.289Z","recorded_at":"2025-04-07T09:00:45.527Z","hooks_queued":2,"shop_id":"site/woocommerce:7001","previous_state":"paid","entered_at":"2025-04-07T09:00:45.289Z","shipments":[{"state":"exception","previous_state":"paid","entered_at":"2025-04-07T09:00:45.289Z","listed":true,"number":1}],"payment":{"amount":3000,"currency":"EUR"},"payments":[{"amount":3000,"currency":"EUR","occurred_at":"2025-04-07T08:59:00.000Z","with":"transition"}],"workflow":{"name":"order","version":1},"created_at":"2025-04-07T08:59:00.000Z"}', '{"reference":"7001","shop":"site","shop_number":"7001","shipping_method":"Flat rate","customer":{"name":"Jonas Weiß","email":"jonas@example.com"},"shipping_address":{"name":"Jonas Weiß","line1":"Hauptstr. 5","city":"Berlin","postal_code":"10115","country":"DE"},"billing_address":{"name":"Jonas Weiß","line1":"Hauptstr. 5","city":"Berlin","postal_code":"10115","country":"DE"},"currency":"EUR","lines":[{"sku":"POT","name":"Teapot","quantity":1,"unit_price":1500,"discount":0},{"sku":"CUP","name":"Cup <b>","quantity":2,"unit_price":500,"discount":0}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"requires_shipping":true,"total":3000,"metadata":{"shipping_method":"Flat rate"}}', 'true', NULL),
('01960f7b-1390-7102-a105-f0e33d913d66', NULL, '4', '1', 'false', 'false', 'order', 'paid', E'\\xcfacb021542b61f89400acb9701986805b67721f0690ea14c7c8ef523ed97dc2', E'\\x7321996bc6871072c4a251880fd95f0add7e58f0a9fa1d7b7f4228ea8510b8a6574048884dbf0b8f6c77d50cc70ad2e6', '2025-04-07 09:00:46.352+00', NULL, 'false', '   {"state":"paid","version":7,"seq":12,"updated_at":"2025-04-07T09:00:46.657Z","recorded_at":"2025-04-07T09:00:46.657Z","hooks_queued":4,"presets":{"box":{"value":"Large","rule":"lamps","lines":[0]}},"previous_state":"placed","entered_at":"2025-04-07T09:00:46.443Z","shipments":[{"state":"paid","previous_state":"placed","entered_at":"2025-04-07T09:00:46.443Z","lines":[{"line":1,"quantity":2}],"listed":true,"number":1},{"state":"packaged","entered_at":"2025-04-07T09:00:46.657Z","lines":[{"line":0,"quantity":1}],"warehouse":"boston","previous_state":"assembled","unvoided":["13907102A105F0E33D913D66-1S2"],"labels":[{"reference":"13907102A105F0E33D913D66-1S2","carrier":"built_in","tracking_number":"WBJJ3Q4ZMG3DF36X","tracking_numbers":["WBJJ3Q4ZMG3DF36X"]}],"labelled":true,"assembled":true,"parcels":[{"weight_grams":100,"box":"Large","length_mm":600,"width_mm":400,"height_mm":400}],"listed":true,"number":2}],"payment":{"reference":"PAY-1","amount":3500,"currency":"USD"},"payments":[{"reference":"PAY-1","amount":3500,"currency":"USD","occurred_at":"2025-04-07T09:00:46.443Z","with":"transition"}],"workflow":{"name":"order","version":1},"created_at":"2025-04-07T09:00:46.352Z"}', '{"reference":"TWO-WAREHOUSES","customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"currency":"USD","lines":[{"sku":"LAMP","name":"LAMP","quantity":1,"unit_price":1000,"discount":0,"weight_grams":100},{"sku":"POT","name":"POT","quantity":2,"unit_price":1000,"discount":0,"weight_grams":100}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"requires_shipping":true,"total":3500,"metadata":{},"tags":["Fragile"],"routes":[{"line":0,"warehouse":"boston","rule":"lamps"}]}', 'false', NULL),
('01960f7b-15de-718d-bf46-d4de9965bea8', NULL, '4', '1', 'false', 'true', 'order', 'exception', E'\\x558ca63259017117b577c4442d8d30a78f3dca02acd52756716be2ebaa30b394', E'\\xcccaca4ebfb93a03c9c2162c9c19a1b7a7701a2fb2bb5d71b265101681c33c10f4c4a78717bbad886cd8804451c0eb87', '2025-04-07 09:00:46.942+00', NULL, 'false', ' {"state":"exception","version":3,"seq":4,"updated_at":"2025-04-07T09:00:46.996Z","recorded_at":"2025-04-07T09:00:47.029Z","hooks_queued":1,"previous_state":"paid","entered_at":"2025-04-07T09:00:46.996Z","shipments":[{"state":"exception","warehouse":"supplier","external":true,"previous_state":"paid","entered_at":"2025-04-07T09:00:46.996Z","number":1}],"payment":{"reference":"PAY-1","amount":1500,"currency":"USD"},"payments":[{"reference":"PAY-1","amount":1500,"currency":"USD","occurred_at":"2025-04-07T09:00:46.972Z","with":"transition"}],"workflow":{"name":"order","version":1},"created_at":"2025-04-07T09:00:46.942Z"}', '{"reference":"SUPPLIED","customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"currency":"USD","lines":[{"sku":"SOFA","name":"SOFA","quantity":1,"unit_price":1000,"discount":0,"weight_grams":100,"warehouse":"supplier"}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"requires_shipping":true,"total":1500,"metadata":{}}', 'false', NULL),
('01960f7b-1646-7155-96e6-e8ad5eb35eba', NULL, '13', '1', 'true', 'false', 'order', 'received', E'\\x5071eaf9e0afd654962a2c9eddc74092f42657625425fc8114c08cf109a5a07e', E'\\xba1d21244e6a5bb618d9574681df7bebd5a9b34ddf5dcec791c02777f688a7d2737512f8a3b44f8d3191650dca7aaae5', '2025-04-07 09:00:47.046+00', NULL, 'false', '{"state":"received","version":10,"seq":20,"updated_at":"2025-04-07T09:00:47.556Z","recorded_at":"2025-04-07T09:00:47.579Z","hooks_queued":8,"previous_state":"shipped","entered_at":"2025-04-07T09:00:47.358Z","finished":true,"booked":true,"returns":[{"number":1,"state":"requested","lines":[{"line":0,"quantity":1}],"reason":"Chipped","credited":[],"warehouse":"boston","sending":{"shipment":1,"parcels":[{"weight_grams":180,"box":"Small","length_mm":200,"width_mm":150,"height_mm":100}]},"label":{"reference":"1646715596E6E8AD5EB35EBA-R1","carrier":"built_in","tracking_number":"WBDZTJ265SC7N147","tracking_numbers":["WBDZTJ265SC7N147"]}},{"number":2,"state":"received","lines":[{"line":0,"quantity":1}],"reason":"Unwanted","credited":[{"line":0,"quantity":1}],"warehouse":"boston","settled":true,"amount_credited":1000,"amount_refunded":1000}],"refunds":[{"amount":1000,"currency":"USD","reference":"REFUND-3","occurred_at":"2025-04-07T09:00:47.556Z","with":"edit"}],"shipments":[{"state":"received","warehouse":"boston","previous_state":"shipped","entered_at":"2025-04-07T09:00:47.358Z","finished":true,"lines":[{"line":0,"quantity":3}],"shipped_at":"2025-04-07T09:00:47.212Z","unvoided":["1646715596E6E8AD5EB35EBA-1"],"labels":[{"reference":"1646715596E6E8AD5EB35EBA-1","carrier":"built_in","tracking_number":"WBAJ3W8J2Z7CDQ56","tracking_numbers":["WBAJ3W8J2Z7CDQ56"]}],"labelled":true,"assembled":true,"parcels":[{"weight_grams":380,"box":"Small","length_mm":200,"width_mm":150,"height_mm":100}],"listed":true,"number":1}],"payment":{"reference":"PAY-1","amount":3500,"currency":"USD"},"payments":[{"reference":"PAY-1","amount":3500,"currency":"USD","occurred_at":"2025-04-07T09:00:47.095Z","with":"transition"}],"workflow":{"name":"order","version":1},"created_at":"2025-04-07T09:00:47.046Z"}', '{"reference":"RETURN-LABEL","customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"currency":"USD","lines":[{"sku":"POT","name":"POT","quantity":2,"unit_price":1000,"discount":0,"weight_grams":100,"warehouse":"boston"}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"requires_shipping":true,"total":2500,"metadata":{},"shares":[[0,0]]}', 'false', NULL),
('01960f7b-1868-716e-947d-e5d4bdbfe34b', '2025-04-17 09:00:00+00', '9', '1', 'false', 'true', 'order', 'exception', E'\\x4ff898e9334971b9ebd7a8b2d74489d740a52059ea2dac25f2a98df8f111e130', E'\\xd793c89f910afa3669cb1bbc769d50730180ca10ccd5a06abbf491604529b9937b074e6ff58face59950617e900eeeee', '2025-04-07 09:00:47.593+00', NULL, 'false', '{"state":"exception","version":8,"seq":10,"updated_at":"2025-04-07T09:00:47.840Z","recorded_at":"2025-04-07T09:00:47.877Z","hooks_queued":2,"previous_state":"paid","entered_at":"2025-04-07T09:00:47.840Z","decided":["tag:wholesale","ship_by"],"holds":[{"number":1,"reason":"Until they have chosen","until":null,"released_at":null},{"number":2,"reason":"A pre-order","until":"2025-04-17T09:00:00.000Z","released_at":null}],"shipments":[{"state":"exception","previous_state":"paid","entered_at":"2025-04-07T09:00:47.840Z","listed":true,"number":1}],"payment":{"reference":"PAY-1","amount":3300,"currency":"USD"},"payments":[{"reference":"PAY-1","amount":3300,"currency":"USD","occurred_at":"2025-04-07T09:00:47.624Z","with":"transition"}],"workflow":{"name":"order","version":1},"created_at":"2025-04-07T09:00:47.593Z"}', '{"reference":"HELD","customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"billing_address":{"name":"The Payer","line1":"2 Bank Street","city":"Boston","country":"US"},"currency":"USD","lines":[{"sku":"TEA","name":"Teapot","quantity":2,"unit_price":1400,"discount":0,"weight_grams":500}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"requires_shipping":true,"tags":["VIP"],"total":3300,"metadata":{},"comments":["They rang about the glaze"],"ship_by":"2125-03-14T09:00:00.000Z"}', 'false', NULL),
('01960f7b-1995-70d9-ada6-850eaf1ddcd1', NULL, '9', '1', 'true', 'false', 'order', 'received', E'\\x20bf9b7dfbab654fb40a46322ee1fc3e786d94029f665acf0c2715edc0705a18', E'\\x07e9f3699845e0c3001ec2f67207c837165ca481fa785cbaf47437fec339deecc05d4af1a91d229f83644690e3f7f6c3', '2025-04-07 09:00:47.893+00', NULL, 'false', '   {"state":"received","version":11,"seq":17,"updated_at":"2025-04-07T09:00:48.211Z","recorded_at":"2025-04-07T09:00:48.211Z","hooks_queued":6,"decided":["hold:gold","comment:gold"],"holds":[{"number":1,"reason":"Check for fraud","until":null,"released_at":"2025-04-07T09:00:47.920Z"}],"previous_state":"shipped","entered_at":"2025-04-07T09:00:48.211Z","finished":true,"booked":true,"shipments":[{"state":"received","previous_state":"shipped","entered_at":"2025-04-07T09:00:48.211Z","finished":true,"shipped_at":"2025-04-07T09:00:48.107Z","unvoided":["199570D9ADA6850EAF1DDCD1-1"],"labels":[{"reference":"199570D9ADA6850EAF1DDCD1-1","carrier":"built_in","tracking_number":"WBRNDBQPQDC3G35K","tracking_numbers":["WBRNDBQPQDC3G35K"]}],"labelled":true,"assembled":true,"parcels":[{"weight_grams":100}],"listed":true,"number":1}],"payment":{"reference":"PAY-1","amount":1500,"currency":"USD"},"payments":[{"reference":"PAY-1","amount":1500,"currency":"USD","occurred_at":"2025-04-07T09:00:47.953Z","with":"transition"}],"workflow":{"name":"order","version":1},"created_at":"2025-04-07T09:00:47.893Z"}', '{"reference":"RULED","customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"currency":"USD","lines":[{"sku":"GOLD-CUP","name":"GOLD-CUP","quantity":1,"unit_price":1000,"discount":0,"weight_grams":100}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"requires_shipping":true,"total":1500,"metadata":{},"comments":["Ring the bank"],"ship_by":"2025-04-09T17:00:00.000Z","priority":true}', 'false', NULL),
('01960f7b-1af6-7318-9eff-56d07540a2cd', NULL, '4', '1', 'false', 'false', 'order', 'paid', E'\\x27d79a3d506d8bef38809153b775e0f2818b7d289e7df461ac4c96ea556ae054', E'\\x91db5cca453cd5648a52964c96e5aa2e095e47ed4a6c856a362bba27b21b255875793727c9236419992a73dcde5cd217', '2025-04-07 09:00:48.246+00', NULL, 'false', '{"state":"paid","version":3,"seq":5,"updated_at":"2025-04-07T09:00:48.342Z","recorded_at":"2025-04-07T09:00:48.354Z","hooks_queued":2,"previous_state":"placed","entered_at":"2025-04-07T09:00:48.291Z","memory":[{"name":"serial","data":{"serial":"SN-1"},"actor":"key:admin","at":"2025-04-07T09:00:48.342Z","times":1}],"shipments":[{"state":"paid","previous_state":"placed","entered_at":"2025-04-07T09:00:48.291Z","listed":true,"number":1}],"payment":{"reference":"PAY-1","amount":3300,"currency":"USD"},"payments":[{"reference":"PAY-1","amount":3300,"currency":"USD","occurred_at":"2025-04-07T09:00:48.291Z","with":"transition"}],"workflow":{"name":"order","version":1},"created_at":"2025-04-07T09:00:48.246Z"}', '{"reference":"SERIAL","customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"currency":"USD","lines":[{"sku":"TEA","name":"Teapot","quantity":2,"unit_price":1400,"discount":0,"weight_grams":500}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"requires_shipping":true,"total":3300,"metadata":{}}', 'true', NULL),
('01960f7b-1b78-7281-9021-bbbb96b05f3b', NULL, '8', '1', 'false', 'false', 'order', 'paid', E'\\xbbb233ae553bd17eb140fa50ff14f53e38c52c909c0e8e469741d54e72bbad33', E'\\xec087baeda1d44fe98db3f1e882facf2568166257124ed38c098245eb9ba2ed1ed98d6a5b142d3ea7f3a0d25066d1cb6', '2025-04-07 09:00:48.376+00', NULL, 'false', '{"state":"paid","version":6,"seq":14,"updated_at":"2025-04-07T09:00:48.682Z","recorded_at":"2025-04-07T09:00:48.682Z","hooks_queued":6,"previous_state":"shipped","entered_at":"2025-04-07T09:00:48.682Z","shipments":[{"state":"cancelled","previous_state":"shipped","entered_at":"2025-04-07T09:00:48.682Z","finished":true,"kept":[{"line":0,"quantity":3},{"line":1,"quantity":1}],"lines":[{"line":0,"quantity":3},{"line":1,"quantity":2}],"shipped_at":"2025-04-07T09:00:48.538Z","unvoided":["1B7872819021BBBB96B05F3B-1"],"labels":[{"reference":"1B7872819021BBBB96B05F3B-1","carrier":"built_in","tracking_number":"WBZ8RZPKMJAYM9WK","tracking_numbers":["WBZ8RZPKMJAYM9WK"]}],"labelled":true,"assembled":true,"parcels":[{"weight_grams":1700}],"listed":true,"number":1},{"state":"paid","entered_at":"2025-04-07T09:00:48.682Z","lines":[{"line":1,"quantity":1}],"listed":true,"number":2}],"payment":{"reference":"PAY-1","amount":6300,"currency":"USD"},"payments":[{"reference":"PAY-1","amount":6300,"currency":"USD","occurred_at":"2025-04-07T09:00:48.409Z","with":"transition"}],"workflow":{"name":"order","version":1},"created_at":"2025-04-07T09:00:48.376Z"}', '{"reference":"CAPTURED","customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"currency":"USD","lines":[{"sku":"POT","name":"Teapot","quantity":3,"unit_price":1400,"discount":0,"weight_grams":500},{"sku":"TEA","name":"Green tea","quantity":2,"unit_price":800,"discount":0,"weight_grams":100}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"requires_shipping":true,"total":6300,"metadata":{}}', 'false', NULL),
('01960f7b-1cd0-7351-bb97-749b3646fb07', NULL, '3', '1', 'true', 'false', 'order', 'cancelled', E'\\xe708d811bbbccc90627ca36380b108295797027956d86e89c3388f51fcbdf8f2', E'\\x6d62c0e4ce838a9a325e1a10a69a5cb1591f9172ff7b3bd430e84b21e09447b9043260ea4fd88f2b1ca72b6fb1c8d1e7', '2024-03-03 09:00:00+00', NULL, 'false', '{"state":"cancelled","version":3,"seq":3,"updated_at":"2025-04-07T09:00:54.752Z","recorded_at":"2025-04-07T09:00:54.752Z","hooks_queued":0,"previous_state":"placed","entered_at":"2024-03-03T09:00:00.000Z","finished":true,"erased":true,"shipments":[{"state":"cancelled","previous_state":"placed","entered_at":"2024-03-03T09:00:00.000Z","finished":true,"number":1}],"workflow":{"name":"order","version":1},"created_at":"2024-03-03T09:00:00.000Z"}', '{"reference":"EXPIRED","customer":null,"shipping_address":null,"currency":"USD","lines":[{"sku":"TEA","name":"Teapot","quantity":2,"unit_price":1400,"discount":0,"weight_grams":500}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"requires_shipping":true,"total":3300,"metadata":{}}', 'true', 'true'),
('01960f7b-1dff-700d-bfb0-a0b996189452', NULL, '1', '1', 'true', 'false', 'order', 'received', E'\\x5dee14bb96955d5ee95fdb28b35a90d7758d9c16737e77e5bf148e4faf4b0ed5', E'\\x093a75a28770311f89919fda40d4cc4649ccf984f8a45dacc2fe85b3b525459135e3beb24bfee9973c94824682411d0f', '2025-04-07 09:00:49.023+00', NULL, 'false', '{"state":"received","version":6,"seq":6,"updated_at":"2025-04-07T09:00:49.023Z","recorded_at":"2025-04-07T09:00:49.023Z","hooks_queued":0,"finished":true,"previous_state":"shipped","entered_at":"2025-04-07T09:00:49.023Z","shipments":[{"state":"received","finished":true,"previous_state":"shipped","entered_at":"2025-04-07T09:00:49.023Z","shipped_at":"2025-04-07T09:00:49.023Z","assembled":true,"parcels":[],"number":1}],"payment":{"amount":900,"currency":"EUR"},"payments":[{"amount":900,"currency":"EUR","occurred_at":"2025-04-07T09:00:49.023Z","with":"transition"}],"workflow":{"name":"order","version":1},"created_at":"2025-04-07T09:00:49.023Z"}', '{"reference":"UPLOADED","customer":null,"shipping_address":null,"currency":"EUR","lines":[{"name":"Bowl","quantity":1,"unit_price":900,"discount":0}],"shipping":0,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"requires_shipping":true,"total":900,"metadata":{}}', 'true', NULL),
('01960f7b-4e59-72de-bc88-69446daf43f9', NULL, '3', '1', 'false', 'true', 'order', 'paid', E'\\xcf7065e0d4af7b9bb9d2f5019821dd5a20712e53b9b783b716be21db1018c192', E'\\x371d6166f6e77cff4e403ebb3cc84fcc08a5e1aae5b1431d2a34173131180ec9a62d363e1212a9d8cb808303a60d8ea6', '2025-04-07 09:01:01.445+00', NULL, 'false', '{"state":"paid","version":2,"seq":3,"updated_at":"2025-04-07T09:01:01.732Z","recorded_at":"2025-04-07T09:01:01.795Z","hooks_queued":1,"previous_state":"placed","entered_at":"2025-04-07T09:01:01.732Z","dead_hooks":["01960f7b-4e59-72de-bc88-69446daf43f9-1"],"shipments":[{"state":"paid","previous_state":"placed","entered_at":"2025-04-07T09:01:01.732Z","listed":true,"number":1}],"payment":{"reference":"PAY-1","amount":3300,"currency":"USD"},"payments":[{"reference":"PAY-1","amount":3300,"currency":"USD","occurred_at":"2025-04-07T09:01:01.732Z","with":"transition"}],"workflow":{"name":"order","version":1},"created_at":"2025-04-07T09:01:01.445Z"}', '{"reference":"DEAD-HOOK","customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"currency":"USD","lines":[{"sku":"TEA","name":"Teapot","quantity":2,"unit_price":1400,"discount":0,"weight_grams":500}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"requires_shipping":true,"total":3300,"metadata":{}}', 'true', NULL),
('01960f7b-75f7-71e7-8299-693a81f98341', NULL, '2', '1', 'false', 'false', 'order', 'paid', E'\\xa98076b1adc33662bd12fc1a5200ab657a7c6f11ac80e757f46d677e4ea1e756', E'\\x9e40debd7c30778281434dbe947de565b749c7bb4e8c8e6a42433b5dc8b87e5337e3aa1446f6f74fa2938438fb8d5b20', '2025-04-07 09:01:11.56+00', NULL, 'false', '{"state":"paid","version":2,"seq":2,"updated_at":"2025-04-07T09:01:11.652Z","recorded_at":"2025-04-07T09:01:11.652Z","hooks_queued":1,"previous_state":"placed","entered_at":"2025-04-07T09:01:11.652Z","shipments":[{"state":"paid","previous_state":"placed","entered_at":"2025-04-07T09:01:11.652Z","listed":true,"number":1}],"payment":{"reference":"PAY-1","amount":3300,"currency":"USD"},"payments":[{"reference":"PAY-1","amount":3300,"currency":"USD","occurred_at":"2025-04-07T09:01:11.652Z","with":"transition"}],"workflow":{"name":"order","version":1},"created_at":"2025-04-07T09:01:11.560Z"}', '{"reference":"PENDING-HOOK","customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"currency":"USD","lines":[{"sku":"TEA","name":"Teapot","quantity":2,"unit_price":1400,"discount":0,"weight_grams":500}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"requires_shipping":true,"total":3300,"metadata":{}}', 'true', NULL),
('01960f7b-76b0-710f-a9d8-c7610033339a', '2025-04-21 09:01:11.728+00', '1', '1', 'false', 'false', 'preorder', 'reserved', E'\\x6c456313f2def05744c5427b851e11bf81eb11b1d0aa93a986f044fa9d8a5e6c', E'\\x9f63602b47c2b9169060ef59336c3dfe5a8d2b3d1ea32f13e879cb5b40f33ae5ed005074c5c26e2b852ad4741e69fc89', '2025-04-07 09:01:11.728+00', NULL, 'false', '{"state":"reserved","version":1,"seq":1,"updated_at":"2025-04-07T09:01:11.728Z","recorded_at":"2025-04-07T09:01:11.728Z","hooks_queued":0,"shipments":[{"state":"reserved","deadline":{"at":"2025-04-21T09:01:11.728Z","event":"expire"},"number":1}],"workflow":{"name":"preorder","version":1},"created_at":"2025-04-07T09:01:11.728Z"}', '{"reference":"DEADLINE-SOON","customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"currency":"USD","lines":[{"sku":"TEA","name":"Teapot","quantity":2,"unit_price":1400,"discount":0,"weight_grams":500}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"requires_shipping":true,"total":3300,"metadata":{}}', 'true', NULL),
('01960f7b-76dc-73c0-9993-67c560b2b6cc', '2121-02-03 09:01:11.815+00', '2', '1', 'false', 'false', 'preorder', 'confirmed', E'\\x64b6b6891d21e01e5a3968fd2cc86eb0d596bf34daab0e2706d35472fa77a36e', E'\\xee3649a7a84e8585568b323c50e3afd9a52f858e7b931f4ef0d20c9c91854c557fe2e62140531698c90c3229de912bc9', '2025-04-07 09:01:11.772+00', '1', 'false', ' {"state":"confirmed","version":2,"seq":2,"updated_at":"2025-04-07T09:01:11.815Z","recorded_at":"2025-04-07T09:01:11.815Z","hooks_queued":0,"previous_state":"reserved","entered_at":"2025-04-07T09:01:11.815Z","shipments":[{"state":"confirmed","deadline":{"at":"2121-02-03T09:01:11.815Z","event":"expire"},"previous_state":"reserved","entered_at":"2025-04-07T09:01:11.815Z","number":1}],"workflow":{"name":"preorder","version":1},"created_at":"2025-04-07T09:01:11.772Z"}', '{"reference":"DEADLINE-FAR","customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"currency":"USD","lines":[{"sku":"TEA","name":"Teapot","quantity":2,"unit_price":1400,"discount":0,"weight_grams":500}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"requires_shipping":true,"total":3300,"metadata":{}}', 'true', NULL);

INSERT INTO waybill.order_names (name, kind, order_id) OVERRIDING SYSTEM VALUE VALUES
('ADOPTED', 'reference', '01960f7a-7684-719c-99b3-9de616ab8511'),
('PLACED', 'reference', '01960f7a-a056-73b4-adff-b6bc93448440'),
('PAID', 'reference', '01960f7a-a070-732e-8e5f-97733e63c098'),
('ASSEMBLED', 'reference', '01960f7a-a0a9-7344-967b-2bc79754251c'),
('PACKAGED', 'reference', '01960f7a-a124-70a7-9e52-a49237a6380b'),
('SHIPPED', 'reference', '01960f7a-a1ac-70d0-8014-c9032b88282e'),
('RECEIVED', 'reference', '01960f7a-a3db-71f6-ab54-88e7518670ef'),
('EXCEPTION', 'reference', '01960f7a-a47e-7278-9742-5992bcb1d707'),
('CANCELLED', 'reference', '01960f7a-a507-732d-9f8e-c5b155279268'),
('AWKWARD', 'reference', '01960f7a-a560-70fc-9e63-38860f022ef9'),
('ERASED', 'reference', '01960f7a-a5ad-72e5-b32e-026ff8af637d'),
('#1', 'reference', '01960f7a-a7d6-709d-aa48-39508ff17130'),
('shopify:5500000000001', 'shop_id', '01960f7a-a7d6-709d-aa48-39508ff17130'),
('#1001', 'reference', '01960f7a-d3c4-72ce-aac3-0a055fd010c3'),
('shopify:820982911946151001', 'shop_id', '01960f7a-d3c4-72ce-aac3-0a055fd010c3'),
('EASYPOST', 'reference', '01960f7a-d673-70b7-8cfb-039a15d20fc1'),
('SPLIT', 'reference', '01960f7a-ed33-7075-a1ab-693fa1753ddf'),
('SHORT-PICK', 'reference', '01960f7a-f100-7057-b328-6afc11e41846'),
('RESHIPPED', 'reference', '01960f7a-f167-70c3-88bd-356261f2bdda'),
('SHIPMENT-CANCELLED', 'reference', '01960f7a-f24d-726d-a7d4-690c681a9e63'),
('MIXED', 'reference', '01960f7a-f2a9-70f8-9287-d7c5d95ca6a4'),
('RETURNED', 'reference', '01960f7a-f2f5-73fd-9319-a2e66ab08807'),
('ERASED-SPLIT', 'reference', '01960f7a-f4b4-71b6-9758-a0c484dbe501'),
('INSTALMENTS', 'reference', '01960f7a-f5df-7104-9eb5-99fd9690e6a6'),
('INVOICE', 'reference', '01960f7a-f66a-7313-8a80-8bce2113f6db'),
('ON_DELIVERY', 'reference', '01960f7a-f742-7270-ae86-b7ece53dbfda'),
('AUTHORIZED', 'reference', '01960f7a-f7af-7095-816e-9a454f8a0cb6'),
('EDITED', 'reference', '01960f7a-f7f1-70b1-80f9-95fcc2d08afc'),
('INSPECTED', 'reference', '01960f7a-f838-7198-a829-cf157a23785b'),
('APPROVED', 'reference', '01960f7a-f87a-701b-ab37-7c18e7ec249b'),
('N#1', 'reference', '01960f7b-0c61-70de-b975-f93910a26d6c'),
('north/shopify:5500000000001', 'shop_id', '01960f7b-0c61-70de-b975-f93910a26d6c'),
('7001', 'reference', '01960f7b-0ef3-71e5-acc0-420898b0319a'),
('site/woocommerce:7001', 'shop_id', '01960f7b-0ef3-71e5-acc0-420898b0319a'),
('TWO-WAREHOUSES', 'reference', '01960f7b-1390-7102-a105-f0e33d913d66'),
('MOVED', 'reference', '01960f7b-150b-739e-ac75-af9c07f99ce6'),
('SUPPLIED', 'reference', '01960f7b-15de-718d-bf46-d4de9965bea8'),
('RETURN-LABEL', 'reference', '01960f7b-1646-7155-96e6-e8ad5eb35eba'),
('HELD', 'reference', '01960f7b-1868-716e-947d-e5d4bdbfe34b'),
('RULED', 'reference', '01960f7b-1995-70d9-ada6-850eaf1ddcd1'),
('SERIAL', 'reference', '01960f7b-1af6-7318-9eff-56d07540a2cd'),
('CAPTURED', 'reference', '01960f7b-1b78-7281-9021-bbbb96b05f3b'),
('EXPIRED', 'reference', '01960f7b-1cd0-7351-bb97-749b3646fb07'),
('UPLOADED', 'reference', '01960f7b-1dff-700d-bfb0-a0b996189452'),
('DEAD-HOOK', 'reference', '01960f7b-4e59-72de-bc88-69446daf43f9'),
('PENDING-HOOK', 'reference', '01960f7b-75f7-71e7-8299-693a81f98341'),
('DEADLINE-SOON', 'reference', '01960f7b-76b0-710f-a9d8-c7610033339a'),
('DEADLINE-FAR', 'reference', '01960f7b-76dc-73c0-9993-67c560b2b6cc'),
('IMPORTED', 'reference', '01960f7b-ba4c-72cc-adf0-1076f8371585');

INSERT INTO waybill.order_words (order_id, words) OVERRIDING SYSTEM VALUE VALUES
('01960f7b-ba4c-72cc-adf0-1076f8371585', '''<detropmi'' ''imported'' ''mug'''),
('01960f7a-7684-719c-99b3-9de616ab8511', '''02134'' ''1'' ''<detpoda'' ''=pay1'' ''@customer@example.com'' ''adopted'' ''boston'' ''com'' ''customer'' ''example'' ''ma'' ''main'' ''pay'' ''street'' ''tea'' ''teapot'' ''test'' ''us'''),
('01960f7a-a056-73b4-adff-b6bc93448440', '''02134'' ''1'' ''<decalp'' ''@customer@example.com'' ''boston'' ''com'' ''customer'' ''example'' ''ma'' ''main'' ''placed'' ''street'' ''tea'' ''teapot'' ''test'' ''us'''),
('01960f7a-a070-732e-8e5f-97733e63c098', '''02134'' ''1'' ''<diap'' ''=pay1'' ''@customer@example.com'' ''boston'' ''com'' ''customer'' ''example'' ''ma'' ''main'' ''paid'' ''pay'' ''street'' ''tea'' ''teapot'' ''test'' ''us'''),
('01960f7a-a0a9-7344-967b-2bc79754251c', '''!built_in'' ''02134'' ''04'' ''1'' ''3'' ''4'' ''<delbmessa'' ''=pay1'' ''=wbn3pafsyj4ws04b'' ''@customer@example.com'' ''assembled'' ''b'' ''boston'' ''com'' ''customer'' ''example'' ''ma'' ''main'' ''pafsyj'' ''pay'' ''street'' ''tea'' ''teapot'' ''test'' ''us'' ''wbn'' ''ws'''),
('01960f7a-a124-70a7-9e52-a49237a6380b', '''!built_in'' ''004'' ''02134'' ''1'' ''14'' ''4'' ''6'' ''<degakcap'' ''=pay1'' ''=wb6vgjv14n4hy004'' ''@customer@example.com'' ''boston'' ''com'' ''customer'' ''example'' ''hy'' ''ma'' ''main'' ''n'' ''packaged'' ''pay'' ''street'' ''tea'' ''teapot'' ''test'' ''us'' ''vgjv'' ''wb'''),
('01960f7a-a1ac-70d0-8014-c9032b88282e', '''!built_in'' ''02134'' ''1'' ''2'' ''41'' ''7'' ''<deppihs'' ''=pay1'' ''=wbh2kf7h41z2epmq'' ''@customer@example.com'' ''boston'' ''com'' ''customer'' ''epmq'' ''example'' ''h'' ''kf'' ''ma'' ''main'' ''pay'' ''shipped'' ''street'' ''tea'' ''teapot'' ''test'' ''us'' ''wbh'' ''z'''),
('01960f7a-a3db-71f6-ab54-88e7518670ef', '''!built_in'' ''02134'' ''1'' ''2'' ''4'' ''70'' ''<deviecer'' ''=pay1'' ''=wb70s2mjcdcxwkw4'' ''@customer@example.com'' ''boston'' ''com'' ''customer'' ''example'' ''ma'' ''main'' ''mjcdcxwkw'' ''pay'' ''received'' ''s'' ''street'' ''tea'' ''teapot'' ''test'' ''us'' ''wb'''),
('01960f7a-a47e-7278-9742-5992bcb1d707', '''!built_in'' ''02134'' ''1'' ''8'' ''9'' ''9950'' ''<noitpecxe'' ''=pay1'' ''=wbw9950pr8h8j9pw'' ''@customer@example.com'' ''boston'' ''com'' ''customer'' ''example'' ''exception'' ''h'' ''j'' ''ma'' ''main'' ''pay'' ''pr'' ''pw'' ''street'' ''tea'' ''teapot'' ''test'' ''us'' ''wbw'''),
('01960f7a-a507-732d-9f8e-c5b155279268', '''02134'' ''1'' ''5'' ''7954'' ''9'' ''<dellecnac'' ''=pay1'' ''=wb9r5h7954wcndmw'' ''@customer@example.com'' ''boston'' ''cancelled'' ''com'' ''customer'' ''example'' ''h'' ''ma'' ''main'' ''pay'' ''r'' ''street'' ''tea'' ''teapot'' ''test'' ''us'' ''wb'' ''wcndmw'''),
('01960f7a-a560-70fc-9e63-38860f022ef9', '''02134'' ''1'' ''<drawkwa'' ''@awkward@example.com'' ''awkward'' ''back'' ''boston'' ''brien'' ''com'' ''door'' ''example'' ''gold'' ''ma'' ''main'' ''o'' ''obrien'' ''street'' ''teapot'' ''us'' ''本'' ''見'''),
('01960f7a-a5ad-72e5-b32e-026ff8af637d', '''!built_in'' ''1'' ''19'' ''2'' ''4'' ''<desare'' ''=pay1'' ''=wbb2mch4mtqqzt19'' ''erased'' ''mch'' ''mtqqzt'' ''pay'' ''tea'' ''teapot'' ''wbb'''),
('01960f7a-a7d6-709d-aa48-39508ff17130', '''0183'' ''1'' ''<1'' ''@kari@example.com'' ''^shopify'' ''com'' ''example'' ''kari'' ''mug'' ''no'' ''oslo'' ''soerensen'' ''sorensen'' ''storgata'''),
('01960f7a-d3c4-72ce-aac3-0a055fd010c3', '''!built_in'' ''#gift'' ''0183'' ''060'' ''1'' ''1001'' ''4'' ''8'' ''<1001'' ''=wbrmach8ey060kv4'' ''>parcel'' ''@1001@example.com'' ''^shopify'' ''com'' ''example'' ''ey'' ''gift'' ''goods'' ''kari'' ''kv'' ''mug'' ''no'' ''oslo'' ''soerensen'' ''sorensen'' ''storgata'' ''wbrmach'''),
('01960f7a-d673-70b7-8cfb-039a15d20fc1', '''!usps'' ''02134'' ''1'' ''9400000000000000000007'' ''<tsopysae'' ''=9400000000000000000007'' ''=pay1'' ''@customer@example.com'' ''boston'' ''com'' ''customer'' ''easypost'' ''example'' ''green'' ''ma'' ''main'' ''pay'' ''pot'' ''street'' ''tea'' ''teapot'' ''test'' ''us'''),
('01960f7a-ed33-7075-a1ab-693fa1753ddf', '''!built_in'' ''02134'' ''1'' ''25'' ''58'' ''6'' ''<tilps'' ''=pay1'' ''=wbhvssen25v58t6n'' ''@customer@example.com'' ''boston'' ''com'' ''customer'' ''example'' ''green'' ''ma'' ''main'' ''n'' ''pay'' ''pot'' ''split'' ''street'' ''t'' ''tea'' ''teapot'' ''test'' ''us'' ''v'' ''wbhvssen'''),
('01960f7a-f100-7057-b328-6afc11e41846', '''!built_in'' ''02134'' ''1'' ''10'' ''<kciptrohs'' ''=pay1'' ''=wbthbnk1tfzccg10'' ''@customer@example.com'' ''boston'' ''com'' ''customer'' ''example'' ''green'' ''ma'' ''main'' ''pay'' ''pick'' ''pot'' ''short'' ''shortpick'' ''street'' ''tea'' ''teapot'' ''test'' ''tfzccg'' ''us'' ''wbthbnk'''),
('01960f7a-f167-70c3-88bd-356261f2bdda', '''!built_in'' ''02134'' ''1'' ''6'' ''9'' ''94'' ''<deppihser'' ''=pay1'' ''=wbn94bw6pbnc9xrc'' ''@customer@example.com'' ''boston'' ''bw'' ''com'' ''customer'' ''example'' ''green'' ''ma'' ''main'' ''pay'' ''pbnc'' ''pot'' ''reshipped'' ''street'' ''tea'' ''teapot'' ''test'' ''us'' ''wbn'' ''xrc'''),
('01960f7a-f24d-726d-a7d4-690c681a9e63', '''02134'' ''1'' ''<dellecnactnempihs'' ''=pay1'' ''@customer@example.com'' ''boston'' ''cancelled'' ''com'' ''customer'' ''example'' ''green'' ''ma'' ''main'' ''pay'' ''pot'' ''shipment'' ''shipmentcancelled'' ''street'' ''tea'' ''teapot'' ''test'' ''us'''),
('01960f7a-f2a9-70f8-9287-d7c5d95ca6a4', '''!built_in'' ''02134'' ''066'' ''1'' ''19'' ''2'' ''5'' ''<dexim'' ''=pay1'' ''=wbb5er2m19x1m066'' ''>bike'' ''@customer@example.com'' ''boston'' ''com'' ''customer'' ''er'' ''example'' ''m'' ''ma'' ''main'' ''mixed'' ''pay'' ''pot'' ''street'' ''teapot'' ''test'' ''us'' ''voucher'' ''wbb'' ''x'''),
('01960f7a-f2f5-73fd-9319-a2e66ab08807', '''!built_in'' ''02134'' ''1'' ''3'' ''801'' ''<denruter'' ''=pay1'' ''=refund1'' ''=wbmmsgjvrm801pe3'' ''@customer@example.com'' ''boston'' ''com'' ''customer'' ''example'' ''green'' ''ma'' ''main'' ''pay'' ''pe'' ''pot'' ''refund'' ''returned'' ''street'' ''tea'' ''teapot'' ''test'' ''us'' ''wbmmsgjvrm'''),
('01960f7a-f4b4-71b6-9758-a0c484dbe501', '''!built_in'' ''1'' ''2'' ''3'' ''394'' ''5'' ''6'' ''73'' ''<tilpsdesare'' ''=pay1'' ''=wbb2p3mdtrrtr6f6'' ''=wbf73k3x5ja394vw'' ''erased'' ''erasedsplit'' ''f'' ''green'' ''ja'' ''k'' ''mdtrrtr'' ''p'' ''pay'' ''pot'' ''split'' ''tea'' ''teapot'' ''vw'' ''wbb'' ''wbf'' ''x'''),
('01960f7a-f5df-7104-9eb5-99fd9690e6a6', '''02134'' ''1'' ''2'' ''<stnemlatsni'' ''=first'' ''=refund2'' ''=second'' ''@customer@example.com'' ''boston'' ''com'' ''customer'' ''example'' ''first'' ''green'' ''instalments'' ''ma'' ''main'' ''pot'' ''refund'' ''second'' ''street'' ''tea'' ''teapot'' ''test'' ''us'''),
('01960f7a-f66a-7313-8a80-8bce2113f6db', '''!built_in'' ''0'' ''02134'' ''09'' ''1'' ''3'' ''5'' ''6'' ''<eciovni'' ''=transfer'' ''=wb0tg5wv09h6vf3y'' ''@customer@example.com'' ''boston'' ''com'' ''customer'' ''example'' ''green'' ''h'' ''invoice'' ''ma'' ''main'' ''pot'' ''street'' ''tea'' ''teapot'' ''test'' ''tg'' ''transfer'' ''us'' ''vf'' ''wb'' ''wv'' ''y'''),
('01960f7a-f742-7270-ae86-b7ece53dbfda', '''!built_in'' ''02134'' ''1'' ''31'' ''<yreviledno'' ''=wbyda31xqfnksedc'' ''@customer@example.com'' ''boston'' ''com'' ''customer'' ''delivery'' ''example'' ''green'' ''ma'' ''main'' ''on'' ''pot'' ''street'' ''tea'' ''teapot'' ''test'' ''us'' ''wbyda'' ''xqfnksedc'''),
('01960f7a-f7af-7095-816e-9a454f8a0cb6', '''02134'' ''1'' ''<dezirohtua'' ''@customer@example.com'' ''authorized'' ''boston'' ''com'' ''customer'' ''example'' ''green'' ''ma'' ''main'' ''pot'' ''street'' ''tea'' ''teapot'' ''test'' ''us'''),
('01960f7a-f7f1-70b1-80f9-95fcc2d08afc', '''02134'' ''1'' ''<detide'' ''=pay1'' ''=therest'' ''@customer@example.com'' ''boston'' ''com'' ''cup'' ''customer'' ''edited'' ''example'' ''green'' ''ma'' ''main'' ''pay'' ''pot'' ''rest'' ''street'' ''tea'' ''teapot'' ''test'' ''the'' ''therest'' ''us'''),
('01960f7a-f838-7198-a829-cf157a23785b', '''02134'' ''1'' ''<detcepsni'' ''@customer@example.com'' ''boston'' ''com'' ''customer'' ''example'' ''inspected'' ''ma'' ''main'' ''street'' ''tea'' ''teapot'' ''test'' ''us'''),
('01960f7a-f87a-701b-ab37-7c18e7ec249b', '''02134'' ''1'' ''<devorppa'' ''@customer@example.com'' ''approved'' ''boston'' ''com'' ''customer'' ''example'' ''ma'' ''main'' ''street'' ''tea'' ''teapot'' ''test'' ''us'''),
('01960f7b-0c61-70de-b975-f93910a26d6c', '''#vip'' ''0183'' ''1'' ''<1'' ''<1n'' ''@kari@example.com'' ''^north'' ''com'' ''example'' ''kari'' ''mug'' ''n'' ''no'' ''oslo'' ''soerensen'' ''sorensen'' ''storgata'' ''vip'' ''~boston'''),
('01960f7b-0ef3-71e5-acc0-420898b0319a', '''10115'' ''5'' ''7001'' ''<1007'' ''>flat rate'' ''@jonas@example.com'' ''^site'' ''b'' ''berlin'' ''com'' ''cup'' ''de'' ''example'' ''hauptstr'' ''jonas'' ''pot'' ''teapot'' ''weiss'''),
('01960f7b-1390-7102-a105-f0e33d913d66', '''!built_in'' ''#fragile'' ''02134'' ''1'' ''3'' ''36'' ''4'' ''<sesuoherawowt'' ''=pay1'' ''=wbjj3q4zmg3df36x'' ''@customer@example.com'' ''boston'' ''com'' ''customer'' ''df'' ''example'' ''fragile'' ''lamp'' ''ma'' ''main'' ''pay'' ''pot'' ''q'' ''street'' ''test'' ''two'' ''twowarehouses'' ''us'' ''warehouses'' ''wbjj'' ''x'' ''zmg'' ''~boston'''),
('01960f7b-150b-739e-ac75-af9c07f99ce6', '''02134'' ''1'' ''<devom'' ''=pay1'' ''@customer@example.com'' ''boston'' ''com'' ''customer'' ''example'' ''ma'' ''main'' ''moved'' ''pay'' ''street'' ''tea'' ''teapot'' ''test'' ''us'' ''~boston'''),
('01960f7b-15de-718d-bf46-d4de9965bea8', '''02134'' ''1'' ''<deilppus'' ''=pay1'' ''@customer@example.com'' ''boston'' ''com'' ''customer'' ''example'' ''ma'' ''main'' ''pay'' ''sofa'' ''street'' ''supplied'' ''test'' ''us'' ''~supplier'''),
('01960f7b-1646-7155-96e6-e8ad5eb35eba', '''!built_in'' ''02134'' ''1'' ''147'' ''2'' ''265'' ''3'' ''56'' ''7'' ''8'' ''<lebalnruter'' ''=pay1'' ''=refund3'' ''=wbaj3w8j2z7cdq56'' ''=wbdztj265sc7n147'' ''@customer@example.com'' ''boston'' ''cdq'' ''com'' ''customer'' ''example'' ''j'' ''label'' ''ma'' ''main'' ''n'' ''pay'' ''pot'' ''refund'' ''return'' ''returnlabel'' ''sc'' ''street'' ''test'' ''us'' ''w'' ''wbaj'' ''wbdztj'' ''z'' ''~boston'''),
('01960f7b-1868-716e-947d-e5d4bdbfe34b', '''#vip'' ''02134'' ''1'' ''2'' ''<dleh'' ''=pay1'' ''@customer@example.com'' ''about'' ''bank'' ''boston'' ''com'' ''customer'' ''example'' ''glaze'' ''held'' ''ma'' ''main'' ''pay'' ''payer'' ''rang'' ''street'' ''tea'' ''teapot'' ''test'' ''the'' ''they'' ''us'' ''vip'''),
('01960f7b-1995-70d9-ada6-850eaf1ddcd1', '''!built_in'' ''02134'' ''1'' ''3'' ''35'' ''<delur'' ''=pay1'' ''=wbrndbqpqdc3g35k'' ''@customer@example.com'' ''bank'' ''boston'' ''com'' ''cup'' ''customer'' ''example'' ''g'' ''gold'' ''goldcup'' ''k'' ''ma'' ''main'' ''pay'' ''ring'' ''ruled'' ''street'' ''test'' ''the'' ''us'' ''wbrndbqpqdc'''),
('01960f7b-1af6-7318-9eff-56d07540a2cd', '''02134'' ''1'' ''<laires'' ''=pay1'' ''@customer@example.com'' ''boston'' ''com'' ''customer'' ''example'' ''ma'' ''main'' ''pay'' ''serial'' ''street'' ''tea'' ''teapot'' ''test'' ''us'''),
('01960f7b-1b78-7281-9021-bbbb96b05f3b', '''!built_in'' ''02134'' ''1'' ''8'' ''9'' ''<derutpac'' ''=pay1'' ''=wbz8rzpkmjaym9wk'' ''@customer@example.com'' ''boston'' ''captured'' ''com'' ''customer'' ''example'' ''green'' ''ma'' ''main'' ''pay'' ''pot'' ''rzpkmjaym'' ''street'' ''tea'' ''teapot'' ''test'' ''us'' ''wbz'' ''wk'''),
('01960f7b-1dff-700d-bfb0-a0b996189452', '''<dedaolpu'' ''bowl'' ''uploaded'''),
('01960f7b-1cd0-7351-bb97-749b3646fb07', '''<deripxe'' ''expired'' ''tea'' ''teapot'''),
('01960f7b-4e59-72de-bc88-69446daf43f9', '''02134'' ''1'' ''<koohdaed'' ''=pay1'' ''@customer@example.com'' ''boston'' ''com'' ''customer'' ''dead'' ''deadhook'' ''example'' ''hook'' ''ma'' ''main'' ''pay'' ''street'' ''tea'' ''teapot'' ''test'' ''us'''),
('01960f7b-75f7-71e7-8299-693a81f98341', '''02134'' ''1'' ''<koohgnidnep'' ''=pay1'' ''@customer@example.com'' ''boston'' ''com'' ''customer'' ''example'' ''hook'' ''ma'' ''main'' ''pay'' ''pending'' ''pendinghook'' ''street'' ''tea'' ''teapot'' ''test'' ''us'''),
('01960f7b-76b0-710f-a9d8-c7610033339a', '''02134'' ''1'' ''<noosenildaed'' ''@customer@example.com'' ''boston'' ''com'' ''customer'' ''deadline'' ''deadlinesoon'' ''example'' ''ma'' ''main'' ''soon'' ''street'' ''tea'' ''teapot'' ''test'' ''us'''),
('01960f7b-76dc-73c0-9993-67c560b2b6cc', '''02134'' ''1'' ''<rafenildaed'' ''@customer@example.com'' ''boston'' ''com'' ''customer'' ''deadline'' ''deadlinefar'' ''example'' ''far'' ''ma'' ''main'' ''street'' ''tea'' ''teapot'' ''test'' ''us''');

INSERT INTO waybill.events (order_id, id, occurred_at, recorded_at, seq, version, format, type, actor, request_id, trace, data, personal_digest, key_id, signature) OVERRIDING SYSTEM VALUE VALUES
('01960f7a-7684-719c-99b3-9de616ab8511', 'aa5b39d7-290a-40af-bcf3-a3b4ad05b3f1', '2025-04-07 09:00:06.168+00', '2025-04-07 09:00:06.168+00', '1', '1', '1', 'order.placed', 'key:admin', '663a85bb-9f61-48b5-854e-92ac5c1d74ba', NULL, '{"reference":"ADOPTED","currency":"USD","lines":[{"sku":"TEA","name":"Teapot","quantity":2,"unit_price":1400,"discount":0,"weight_grams":500}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":3300,"requires_shipping":true,"workflow":{"name":"order","version":1},"state":"placed","$command":{"name":"place","role":"admin"}}', E'\\x1126c97b201029c12472f4f9b1c686b27dabf2d8ba3e4f337a104c25533c18ae', '50935dd2', E'\\xca082250232b17c0c9a28dde3c133b305f3c5479bac3f1cda95e98e4cea7245d'),
('01960f7a-7684-719c-99b3-9de616ab8511', 'eb6dedb1-c061-483a-a143-e1b33df07518', '2025-04-07 09:00:06.276+00', '2025-04-07 09:00:06.276+00', '2', '2', '1', 'order.paid', 'key:admin', '7bf7442c-f022-4bb4-b710-50370b7bc1e4', NULL, '{"event":"advance_order","from":"placed","to":"paid","payment":{"reference":"PAY-1","amount":3300,"currency":"USD"},"hooks":["pick_list"],"$command":{"name":"transition","role":"admin","input":{"event":"advance_order","data":{"payment":{"reference":"PAY-1","amount":3300,"currency":"USD"}}}}}', NULL, '50935dd2', E'\\x92dc9ef69ff87b556863dd14739ff16ae19c1214da2ee875504634a694fc9726'),
('01960f7a-7684-719c-99b3-9de616ab8511', '1a2f6033-e8a0-41d6-91ec-194b4b444c2e', '2025-04-07 09:00:06.276+00', '2025-04-07 09:00:06.276+00', '3', '2', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"pick_list","hook_id":"01960f7a-7684-719c-99b3-9de616ab8511-1","attempts":1}', E'\\x0f269e517be4dda6316083fb3955182e8d349fceadf98bf89da1ce1ea12af684', '50935dd2', E'\\x35c59fc8a82864aa8f9a48850d54fbdddab333addcd7d117a61a630edb206f47'),
('01960f7a-a056-73b4-adff-b6bc93448440', '653afedb-3f46-4fbb-a228-22f5f2cbf679', '2025-04-07 09:00:16.855+00', '2025-04-07 09:00:16.855+00', '1', '1', '1', 'order.placed', 'key:admin', '8489cdb4-6470-4197-b8d4-2f1e9854c131', NULL, '{"reference":"PLACED","currency":"USD","lines":[{"sku":"TEA","name":"Teapot","quantity":2,"unit_price":1400,"discount":0,"weight_grams":500}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":3300,"requires_shipping":true,"workflow":{"name":"order","version":1},"state":"placed","$command":{"name":"place","role":"admin"}}', E'\\xa0ffb918032e1cc0ee53a2a401dbe12c2737adba328136047a71f259deecf141', '8a39d08b', E'\\x4b0e76452fb290bf9b5cebdc49dce0eab74edbf64fe141119bd7d232b606b65a'),
('01960f7a-a070-732e-8e5f-97733e63c098', '2471b62d-083c-43c7-b9d1-97809960ba47', '2025-04-07 09:00:16.88+00', '2025-04-07 09:00:16.88+00', '1', '1', '1', 'order.placed', 'key:admin', '28dd5e22-f241-47ea-aa87-b672f8fa0754', NULL, '{"reference":"PAID","currency":"USD","lines":[{"sku":"TEA","name":"Teapot","quantity":2,"unit_price":1400,"discount":0,"weight_grams":500}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":3300,"requires_shipping":true,"workflow":{"name":"order","version":1},"state":"placed","$command":{"name":"place","role":"admin"}}', E'\\x1437a5ecfeb9ac8202f1560ea1d20d7f5209da4b741131b5e7759aaa7c45e395', '8a39d08b', E'\\x95dc19b7b881b9ce16c7db43029c5dc8a681a29f54a1554fc69d4be4803f4fb0'),
('01960f7a-a070-732e-8e5f-97733e63c098', 'f134b003-9834-4b72-9176-0e512f2071e3', '2025-04-07 09:00:16.897+00', '2025-04-07 09:00:16.897+00', '2', '2', '1', 'order.paid', 'key:admin', 'b363e89a-1b1c-4c02-ad0b-21a7620ed77e', NULL, '{"event":"advance_order","from":"placed","to":"paid","payment":{"reference":"PAY-1","amount":3300,"currency":"USD"},"hooks":["pick_list"],"$command":{"name":"transition","role":"admin","input":{"event":"advance_order","data":{"payment":{"reference":"PAY-1","amount":3300,"currency":"USD"}}}}}', NULL, '8a39d08b', E'\\x71518a9e485030369e569dbf3807740b5467f8929583d73bf869a70d70c3ba6e'),
('01960f7a-a070-732e-8e5f-97733e63c098', 'bd208cb8-7e34-433f-b3bc-9e14e90fcc28', '2025-04-07 09:00:16.897+00', '2025-04-07 09:00:16.897+00', '3', '2', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"pick_list","hook_id":"01960f7a-a070-732e-8e5f-97733e63c098-1","attempts":1}', E'\\xf3ec80de875c40e4a34184eb640e4876bacd07960ebd64b472bf9be48c6a10ea', '8a39d08b', E'\\xdbe046eb4647113d042f309821eecc43f5521d412196f45c8cf55bce9c2ea64b'),
('01960f7a-a0a9-7344-967b-2bc79754251c', '9203d9bf-2cdd-4e2f-92e7-390e8e72d5a1', '2025-04-07 09:00:16.937+00', '2025-04-07 09:00:16.937+00', '1', '1', '1', 'order.placed', 'key:admin', '6c927228-7cb5-4f02-80c2-96dff60f9a52', NULL, '{"reference":"ASSEMBLED","currency":"USD","lines":[{"sku":"TEA","name":"Teapot","quantity":2,"unit_price":1400,"discount":0,"weight_grams":500}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":3300,"requires_shipping":true,"workflow":{"name":"order","version":1},"state":"placed","$command":{"name":"place","role":"admin"}}', E'\\x912a474a596e6ba32c9f8385220d2d6f217651369f79302143725e8e90c3cc21', '8a39d08b', E'\\xe26f5cd616c353480a2c9488dbbc9512ecd2f5e56f3c1b5924bb23373e8e0f4e'),
('01960f7a-a0a9-7344-967b-2bc79754251c', '010cd625-dd2a-4410-95b9-9ac5ebaeee17', '2025-04-07 09:00:16.968+00', '2025-04-07 09:00:16.968+00', '2', '2', '1', 'order.paid', 'key:admin', 'f0208533-ffc5-4dad-9213-be5a42b2b292', NULL, '{"event":"advance_order","from":"placed","to":"paid","payment":{"reference":"PAY-1","amount":3300,"currency":"USD"},"hooks":["pick_list"],"$command":{"name":"transition","role":"admin","input":{"event":"advance_order","data":{"payment":{"reference":"PAY-1","amount":3300,"currency":"USD"}}}}}', NULL, '8a39d08b', E'\\x166b7fe6ea9eff9d8f1e7d44778f2a112eb01b83588514a90233612781d87e94'),
('01960f7a-a0a9-7344-967b-2bc79754251c', '5c2f36c8-0129-4e6d-9cbb-3e50a2ebc57e', '2025-04-07 09:00:16.968+00', '2025-04-07 09:00:16.968+00', '3', '2', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"pick_list","hook_id":"01960f7a-a0a9-7344-967b-2bc79754251c-1","attempts":1}', E'\\xbc3b2abcbb221d2f1ed4fac07b3c4280e87259216d671314174ba8559ddea85b', '8a39d08b', E'\\xb01a73eb568c831165a4aa6acc8edc29a64d511741ad5cd986f1ac0643d9185e'),
('01960f7a-a0a9-7344-967b-2bc79754251c', '5e8f6f31-0e0c-4dd4-beb5-c9ab768137c0', '2025-04-07 09:00:17.005+00', '2025-04-07 09:00:17.005+00', '4', '3', '1', 'order.assembled', 'key:admin', '0e3fef58-4c1d-4193-bb6c-be2da727ff05', NULL, '{"event":"advance_order","from":"paid","to":"assembled","parcels":[{"weight_grams":1000}],"hooks":["shipping_label"],"$command":{"name":"transition","role":"admin","input":{"event":"advance_order"}}}', NULL, '8a39d08b', E'\\x1a48e78954c418b0bc618cb8b2c9bcc416d0666453b561607efc9461f6325f84'),
('01960f7a-a0a9-7344-967b-2bc79754251c', '42af6b85-a758-4bec-b33f-d6b6a0f23b26', '2025-04-07 09:00:17.005+00', '2025-04-07 09:00:17.005+00', '5', '3', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"shipping_label","hook_id":"01960f7a-a0a9-7344-967b-2bc79754251c-2","attempts":1,"result":{"reference":"A0A97344967B2BC79754251C-1","carrier":"built_in","tracking_number":"WBN3PAFSYJ4WS04B","tracking_numbers":["WBN3PAFSYJ4WS04B"]}}', E'\\x79e9b5da5ae5222d1d940ab1c219e86e2bbb3f4d7e792e788150298af1b01553', '8a39d08b', E'\\x0cef3e71dc9f8d20bf43e8e72dc52fba260e9a377b7a23c8233f0e7367596df5'),
('01960f7a-a124-70a7-9e52-a49237a6380b', 'db68cd3a-370d-4ed4-bc00-dc158c046910', '2025-04-07 09:00:17.06+00', '2025-04-07 09:00:17.06+00', '1', '1', '1', 'order.placed', 'key:admin', '8a722462-36cc-4edd-a91f-f4b92e9a56d8', NULL, '{"reference":"PACKAGED","currency":"USD","lines":[{"sku":"TEA","name":"Teapot","quantity":2,"unit_price":1400,"discount":0,"weight_grams":500}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":3300,"requires_shipping":true,"workflow":{"name":"order","version":1},"state":"placed","$command":{"name":"place","role":"admin"}}', E'\\xbcc47e80b525f60f540abe8f5db37801c168ec71e25e38bc03367d24aae7481d', '8a39d08b', E'\\xf117f782f577a18f2050ab7a5744ba1ae1b426bcfae1cd971748820399ac1430'),
('01960f7a-a124-70a7-9e52-a49237a6380b', '29d684ae-9c3f-4d29-91f8-b3dc1148f9d9', '2025-04-07 09:00:17.092+00', '2025-04-07 09:00:17.092+00', '2', '2', '1', 'order.paid', 'key:admin', '75eca6a3-d3f9-4de8-abea-9a2960255ac8', NULL, '{"event":"advance_order","from":"placed","to":"paid","payment":{"reference":"PAY-1","amount":3300,"currency":"USD"},"hooks":["pick_list"],"$command":{"name":"transition","role":"admin","input":{"event":"advance_order","data":{"payment":{"reference":"PAY-1","amount":3300,"currency":"USD"}}}}}', NULL, '8a39d08b', E'\\xccdeabcbec7decddf4954330c8a14eb54a96c4d6a0d243f3168c49585bbd32b8'),
('01960f7a-a124-70a7-9e52-a49237a6380b', 'b3be067e-fce0-4c78-a737-1401ea738348', '2025-04-07 09:00:17.092+00', '2025-04-07 09:00:17.092+00', '3', '2', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"pick_list","hook_id":"01960f7a-a124-70a7-9e52-a49237a6380b-1","attempts":1}', E'\\xa9695914f0f2424f2c1a10f854b53d5a138bd5c2891a077b11d3f8dad06cf7c4', '8a39d08b', E'\\x3177f8633296491afb072613302a8d132d92836216fe0be0d98390670eae9c61'),
('01960f7a-a124-70a7-9e52-a49237a6380b', 'e990365d-0820-477b-9527-44228ff0a441', '2025-04-07 09:00:17.121+00', '2025-04-07 09:00:17.121+00', '4', '3', '1', 'order.assembled', 'key:admin', '08237219-5d27-47ea-92f7-2f23eb4d7977', NULL, '{"event":"advance_order","from":"paid","to":"assembled","parcels":[{"weight_grams":1000}],"hooks":["shipping_label"],"$command":{"name":"transition","role":"admin","input":{"event":"advance_order"}}}', NULL, '8a39d08b', E'\\x94656db5242343976bc4ef4fa5d13d791ecae4c14d34629eb78227dd8d16e8f5'),
('01960f7a-a124-70a7-9e52-a49237a6380b', '3470a523-c73f-4ac0-99cd-5b7a0e3d277b', '2025-04-07 09:00:17.121+00', '2025-04-07 09:00:17.121+00', '5', '3', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"shipping_label","hook_id":"01960f7a-a124-70a7-9e52-a49237a6380b-2","attempts":1,"result":{"reference":"A12470A79E52A49237A6380B-1","carrier":"built_in","tracking_number":"WB6VGJV14N4HY004","tracking_numbers":["WB6VGJV14N4HY004"]}}', E'\\xe7610dc581e08ad7687377032c7e3bc2e2c1fc62aa05da6c62ccd2892d68466f', '8a39d08b', E'\\xd430d3ad64a29fee9ce2a4632a62e13dc59b289ec6d19211d0c004c9a1e61765'),
('01960f7a-a124-70a7-9e52-a49237a6380b', 'e549e5f5-35fa-4881-be2e-0dd7890c660f', '2025-04-07 09:00:17.148+00', '2025-04-07 09:00:17.148+00', '6', '4', '1', 'order.packaged', 'key:admin', '33656a7a-11d0-40e4-83f4-3ec15ce6b663', NULL, '{"event":"advance_order","from":"assembled","to":"packaged","hooks":["ups_pickup"],"$command":{"name":"transition","role":"admin","input":{"event":"advance_order"}}}', NULL, '8a39d08b', E'\\xea8c67ae77e85cdb9b431fae384155477eaada46c1a5da2007f5d78e4d5675b9'),
('01960f7a-a124-70a7-9e52-a49237a6380b', 'e713eddc-9838-4c1d-a5eb-65fd047e9c82', '2025-04-07 09:00:17.148+00', '2025-04-07 09:00:17.148+00', '7', '4', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"ups_pickup","hook_id":"01960f7a-a124-70a7-9e52-a49237a6380b-3","attempts":1}', E'\\x1928c5494277d9f3e96738d617d1854a4bde1c273e0ada1a7f607b08828f31a3', '8a39d08b', E'\\xecc1d9bd65e6526a9b5d8017f13683d36d30c49c6f31ad96330a8003156798b1'),
('01960f7a-a1ac-70d0-8014-c9032b88282e', 'b6e1d969-b84b-41ca-b2f6-f3c6064fbc3e', '2025-04-07 09:00:17.23+00', '2025-04-07 09:00:17.23+00', '2', '2', '1', 'order.paid', 'key:admin', 'f43dde87-8e2b-457f-a781-08d2b31c6b3d', NULL, '{"event":"advance_order","from":"placed","to":"paid","payment":{"reference":"PAY-1","amount":3300,"currency":"USD"},"hooks":["pick_list"],"$command":{"name":"transition","role":"admin","input":{"event":"advance_order","data":{"payment":{"reference":"PAY-1","amount":3300,"currency":"USD"}}}}}', NULL, '8a39d08b', E'\\xa88d67e3c2c0ca6114f455395929ade78affb811fa47994fe5c1fb2050bc859d'),
('01960f7a-a1ac-70d0-8014-c9032b88282e', 'c2173920-36c0-47bb-bab3-80d65846cc65', '2025-04-07 09:00:17.23+00', '2025-04-07 09:00:17.23+00', '3', '2', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"pick_list","hook_id":"01960f7a-a1ac-70d0-8014-c9032b88282e-1","attempts":1}', E'\\xc1293fa47c575361385ed094784d4561488a7bc039e3476557acdec8d9a67873', '8a39d08b', E'\\xf907ef847e70aed7d2fb5b43258b9613eba35da61f08441e30c0291a2d2c7d20'),
('01960f7a-a1ac-70d0-8014-c9032b88282e', '9ccfac52-aaf6-4049-b5b4-90dfdcffeb0b', '2025-04-07 09:00:17.243+00', '2025-04-07 09:00:17.243+00', '4', '3', '1', 'order.assembled', 'key:admin', 'a80888e7-1867-4b6e-be11-bf37dc7dd076', NULL, '{"event":"advance_order","from":"paid","to":"assembled","parcels":[{"weight_grams":1000}],"hooks":["shipping_label"],"$command":{"name":"transition","role":"admin","input":{"event":"advance_order"}}}', NULL, '8a39d08b', E'\\x3403206931c29194c924830305aad918ecd572a6e68c3bfcba4299c839e8abb8'),
('01960f7a-a1ac-70d0-8014-c9032b88282e', 'd6bb9db8-9c82-4b0c-8f48-0f2e857ea2f4', '2025-04-07 09:00:17.243+00', '2025-04-07 09:00:17.243+00', '5', '3', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"shipping_label","hook_id":"01960f7a-a1ac-70d0-8014-c9032b88282e-2","attempts":1,"result":{"reference":"A1AC70D08014C9032B88282E-1","carrier":"built_in","tracking_number":"WBH2KF7H41Z2EPMQ","tracking_numbers":["WBH2KF7H41Z2EPMQ"]}}', E'\\x3066bb69741eb2603c8f209970e1f1a41722bd85264b38261af5e3554be70842', '8a39d08b', E'\\x03c1ad03ed42b68ff9a201ee9f38537f81b384bedb7bf591361c19f2901d0925'),
('01960f7a-a1ac-70d0-8014-c9032b88282e', '55479f53-6b52-421e-b0ea-d3896a53b08f', '2025-04-07 09:00:17.74+00', '2025-04-07 09:00:17.74+00', '10', '5', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"capture","hook_id":"01960f7a-a1ac-70d0-8014-c9032b88282e-5","attempts":1}', E'\\x858e478ad9739467aed9ab1c2ff7c4fb217c63e502532e9d574c1d37c6665c2c', '8a39d08b', E'\\xe0618659cfb3505eb88d4926bb3297392d68996febcb9c9d5634a57b791df055'),
('01960f7a-a3db-71f6-ab54-88e7518670ef', 'f7f67782-9636-4eab-872e-bd013cd56dd2', '2025-04-07 09:00:17.755+00', '2025-04-07 09:00:17.755+00', '1', '1', '1', 'order.placed', 'key:admin', 'e6db5420-b474-471e-9af1-3da92a18bd08', NULL, '{"reference":"RECEIVED","currency":"USD","lines":[{"sku":"TEA","name":"Teapot","quantity":2,"unit_price":1400,"discount":0,"weight_grams":500}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":3300,"requires_shipping":true,"workflow":{"name":"order","version":1},"state":"placed","$command":{"name":"place","role":"admin"}}', E'\\x381a56c17ddacd031b135efb0c38064ea6c92fe249513fe8810ede979123ddf3', '8a39d08b', E'\\xed8c3f86c2b3c8642292a0ccdc58d1569578d7e48468f2a4afea2bf0d6615c9f'),
('01960f7a-a3db-71f6-ab54-88e7518670ef', '546cff5c-9112-4221-a7c0-3471d27926cc', '2025-04-07 09:00:17.772+00', '2025-04-07 09:00:17.772+00', '2', '2', '1', 'order.paid', 'key:admin', '9abf9051-d0b4-4621-8332-319c7dfc0e86', NULL, '{"event":"advance_order","from":"placed","to":"paid","payment":{"reference":"PAY-1","amount":3300,"currency":"USD"},"hooks":["pick_list"],"$command":{"name":"transition","role":"admin","input":{"event":"advance_order","data":{"payment":{"reference":"PAY-1","amount":3300,"currency":"USD"}}}}}', NULL, '8a39d08b', E'\\x8722ed78c01f2e97284188a5e3770074c85ee90206a4bd1a102a811c4671e7a1'),
('01960f7a-a3db-71f6-ab54-88e7518670ef', 'dd11d808-417b-4b30-9b44-c71ca96d1838', '2025-04-07 09:00:17.772+00', '2025-04-07 09:00:17.772+00', '3', '2', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"pick_list","hook_id":"01960f7a-a3db-71f6-ab54-88e7518670ef-1","attempts":1}', E'\\xf748713d7609eb04fe8705c38b962331299b78191d40754d6ec8895ee59f7b0d', '8a39d08b', E'\\xa1aef8fd0b3723844438277bf85721194bef70b0f52e7498c96bfed431289201'),
('01960f7a-a3db-71f6-ab54-88e7518670ef', '2d5ec85d-3487-4de4-89b3-a971d8f473f3', '2025-04-07 09:00:17.789+00', '2025-04-07 09:00:17.789+00', '4', '3', '1', 'order.assembled', 'key:admin', '92b5097b-07c0-4bee-9a21-759341cfa6ef', NULL, '{"event":"advance_order","from":"paid","to":"assembled","parcels":[{"weight_grams":1000}],"hooks":["shipping_label"],"$command":{"name":"transition","role":"admin","input":{"event":"advance_order"}}}', NULL, '8a39d08b', E'\\x40d6296a77df4f0f2e265b4d4d9533daa454e1081b7d3fb392af79c890546296'),
('01960f7a-a3db-71f6-ab54-88e7518670ef', 'c1967f6f-d724-4ed9-8268-17b933fd8e87', '2025-04-07 09:00:17.789+00', '2025-04-07 09:00:17.789+00', '5', '3', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"shipping_label","hook_id":"01960f7a-a3db-71f6-ab54-88e7518670ef-2","attempts":1,"result":{"reference":"A3DB71F6AB5488E7518670EF-1","carrier":"built_in","tracking_number":"WB70S2MJCDCXWKW4","tracking_numbers":["WB70S2MJCDCXWKW4"]}}', E'\\x4c6d5d162d6ffa6a7901418e90d1e6dddb8d28e363cb6829fa8dfb180187d33c', '8a39d08b', E'\\x9bac9412d6b64eaa93c28ab8441c4a510734b7ef3c6a6f08bb1de9d114d785b6'),
('01960f7a-a3db-71f6-ab54-88e7518670ef', 'ec4640ed-d829-4992-b738-29ddc26115f0', '2025-04-07 09:00:17.807+00', '2025-04-07 09:00:17.807+00', '6', '4', '1', 'order.packaged', 'key:admin', '58206860-6924-4dac-9aaf-89f50ea99847', NULL, '{"event":"advance_order","from":"assembled","to":"packaged","hooks":["ups_pickup"],"$command":{"name":"transition","role":"admin","input":{"event":"advance_order"}}}', NULL, '8a39d08b', E'\\xe5ab2f83d8cde7b5e6267cc6faf379ce0010be617e45be2c65f4cdba530a1372'),
('01960f7a-a3db-71f6-ab54-88e7518670ef', '50bde92a-a0f7-47c3-b4e9-0221f43eb253', '2025-04-07 09:00:17.807+00', '2025-04-07 09:00:17.807+00', '7', '4', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"ups_pickup","hook_id":"01960f7a-a3db-71f6-ab54-88e7518670ef-3","attempts":1}', E'\\x4cb743e685f54fba1f34972ead08f2a9b492500cb502c203405b24ad3115bc07', '8a39d08b', E'\\x6847e1bfec3e8fa7cf35323fe24e766584ed6699e3ee9258eb15af1aa49863d8'),
('01960f7a-a47e-7278-9742-5992bcb1d707', 'cc76ac52-b4de-4e1f-8cf8-11b9f40ba1b7', '2025-04-07 09:00:17.932+00', '2025-04-07 09:00:17.932+00', '2', '2', '1', 'order.paid', 'key:admin', '4c36ef39-b7d6-41c1-89d0-89b4a0d39fd6', NULL, '{"event":"advance_order","from":"placed","to":"paid","payment":{"reference":"PAY-1","amount":3300,"currency":"USD"},"hooks":["pick_list"],"$command":{"name":"transition","role":"admin","input":{"event":"advance_order","data":{"payment":{"reference":"PAY-1","amount":3300,"currency":"USD"}}}}}', NULL, '8a39d08b', E'\\xbd2a2313ab22dcaa64cd2ee27a5909e39598dd207c181c3965f9688c12075643'),
('01960f7a-a47e-7278-9742-5992bcb1d707', '65814546-d728-4e9a-9781-dd8cf76d2ddd', '2025-04-07 09:00:17.932+00', '2025-04-07 09:00:17.932+00', '3', '2', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"pick_list","hook_id":"01960f7a-a47e-7278-9742-5992bcb1d707-1","attempts":1}', E'\\x01f18675449531adbc2c37815a4a96d1a2df166f316c38e8a780907fe85943d4', '8a39d08b', E'\\x0bb8d9df048172a28e39dda63da350e3d999ff6baa902c10746d99519b5f416a'),
('01960f7a-a47e-7278-9742-5992bcb1d707', '36253705-839a-41e2-bab0-6f1fc4bff5bc', '2025-04-07 09:00:17.947+00', '2025-04-07 09:00:17.947+00', '4', '3', '1', 'order.assembled', 'key:admin', 'b95dcec2-817f-444b-8fd9-586c515bfcdd', NULL, '{"event":"advance_order","from":"paid","to":"assembled","parcels":[{"weight_grams":1000}],"hooks":["shipping_label"],"$command":{"name":"transition","role":"admin","input":{"event":"advance_order"}}}', NULL, '8a39d08b', E'\\x8f229c41525a67c2c3220caeb2106c563f3a87e860a084953c1769ab0ea78623'),
('01960f7a-a47e-7278-9742-5992bcb1d707', '9b641a80-df18-4d22-b0fe-a5222e5226ad', '2025-04-07 09:00:17.947+00', '2025-04-07 09:00:17.947+00', '5', '3', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"shipping_label","hook_id":"01960f7a-a47e-7278-9742-5992bcb1d707-2","attempts":1,"result":{"reference":"A47E727897425992BCB1D707-1","carrier":"built_in","tracking_number":"WBW9950PR8H8J9PW","tracking_numbers":["WBW9950PR8H8J9PW"]}}', E'\\x73a413dca4d6139bd4ddc287e201f3e304c70342ef2006a62f714e89fc9d4e45', '8a39d08b', E'\\xda81be336937e33f0080400b1fc060a7292c3d49646fb14ce44ced40548e26fc'),
('01960f7a-a47e-7278-9742-5992bcb1d707', '3346aefe-241c-4549-8004-799a9f96b0c6', '2025-04-07 09:00:17.963+00', '2025-04-07 09:00:17.963+00', '6', '4', '1', 'order.packaged', 'key:admin', '1f30b168-d1f1-47d9-b823-86fc4987232a', NULL, '{"event":"advance_order","from":"assembled","to":"packaged","hooks":["ups_pickup"],"$command":{"name":"transition","role":"admin","input":{"event":"advance_order"}}}', NULL, '8a39d08b', E'\\x8c16406c7e0f8935fb4b54d0cccf8305624a524d9ae69ef1573262000fc13986'),
('01960f7a-a47e-7278-9742-5992bcb1d707', 'bea45ee1-4b19-4ab0-aa40-58265efdace9', '2025-04-07 09:00:17.963+00', '2025-04-07 09:00:17.963+00', '7', '4', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"ups_pickup","hook_id":"01960f7a-a47e-7278-9742-5992bcb1d707-3","attempts":1}', E'\\x4e783af77c6481db4fcd286d582345d64a2736a1b12278e938d93a2a92ee5f6c', '8a39d08b', E'\\xb9306ede911449add6d52a29a6e17d7cc05043fb7c96aee5b8b3ccea24d8a522'),
('01960f7a-a507-732d-9f8e-c5b155279268', '590d255e-6677-4287-8347-4e57998f4039', '2025-04-07 09:00:18.055+00', '2025-04-07 09:00:18.055+00', '1', '1', '1', 'order.placed', 'key:admin', '3d4dfafa-cd05-489d-9f1f-8bd60fa029d7', NULL, '{"reference":"CANCELLED","currency":"USD","lines":[{"sku":"TEA","name":"Teapot","quantity":2,"unit_price":1400,"discount":0,"weight_grams":500}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":3300,"requires_shipping":true,"workflow":{"name":"order","version":1},"state":"placed","$command":{"name":"place","role":"admin"}}', E'\\xb77bc3326179cb731101c566398b3ec4361ce52fabba22771a61be0cac325ac8', '8a39d08b', E'\\xdce56048737bbd3727aa9dffc9b48513952edc22e4dca54f4f0d16751e952d90'),
('01960f7a-a1ac-70d0-8014-c9032b88282e', '4e6bb63f-4207-4a11-a27b-6275b0ece488', '2025-04-07 09:00:17.196+00', '2025-04-07 09:00:17.196+00', '1', '1', '1', 'order.placed', 'key:admin', '80659ba6-6439-49c2-a3e5-4a40bb6bfa38', NULL, '{"reference":"SHIPPED","currency":"USD","lines":[{"sku":"TEA","name":"Teapot","quantity":2,"unit_price":1400,"discount":0,"weight_grams":500}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":3300,"requires_shipping":true,"workflow":{"name":"order","version":1},"state":"placed","$command":{"name":"place","role":"admin"}}', E'\\xc7d4ca74c0042d876dfe9a144e26772d6c27470e7af9d47e3751bca680284a74', '8a39d08b', E'\\x371e07f133cf2234ff1dce9790e0a905203c7329db0e35e0b9e2d2c0667c4257'),
('01960f7a-a1ac-70d0-8014-c9032b88282e', '1e3f0fe4-3bed-4d92-954a-6fd402414283', '2025-04-07 09:00:17.272+00', '2025-04-07 09:00:17.272+00', '6', '4', '1', 'order.packaged', 'key:admin', '09e8fb1a-67fd-4889-918b-cf17d44d5de9', NULL, '{"event":"advance_order","from":"assembled","to":"packaged","hooks":["ups_pickup"],"$command":{"name":"transition","role":"admin","input":{"event":"advance_order"}}}', NULL, '8a39d08b', E'\\x616c359d256ebf0aa23c880816a3d14e4cb0f4a885da75218749aabdad6ff0bd'),
('01960f7a-a1ac-70d0-8014-c9032b88282e', '3e42dc09-372e-4e5b-a2a4-6364a3139ae6', '2025-04-07 09:00:17.272+00', '2025-04-07 09:00:17.272+00', '7', '4', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"ups_pickup","hook_id":"01960f7a-a1ac-70d0-8014-c9032b88282e-3","attempts":1}', E'\\x93efb51821b44e35cea72dba6e5839c447e2fcb701cbb24a757bb44085557bd5', '8a39d08b', E'\\x22737259b2b300024b2286bf59dee944926ea647884f4928d2971670a42f1e0f'),
('01960f7a-a1ac-70d0-8014-c9032b88282e', '88916e3b-0f78-45a6-8536-3e74d1294f70', '2025-04-07 09:00:17.302+00', '2025-04-07 09:00:17.302+00', '8', '5', '1', 'order.shipped', 'key:admin', '31a8187c-8db4-406b-951d-630cf42e8817', NULL, '{"event":"advance_order","from":"packaged","to":"shipped","hooks":["send_tracking_code","capture"],"$command":{"name":"transition","role":"admin","input":{"event":"advance_order"}}}', NULL, '8a39d08b', E'\\xe8b17509d34c9c92f4cdc6288ea1e452599f6d1af1d7f0a2e2deeb5c37014c9b'),
('01960f7a-a1ac-70d0-8014-c9032b88282e', 'f177a95d-bdf9-4a92-b76b-04f50def90bb', '2025-04-07 09:00:17.728+00', '2025-04-07 09:00:17.728+00', '9', '5', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"send_tracking_code","hook_id":"01960f7a-a1ac-70d0-8014-c9032b88282e-4","attempts":1}', E'\\x63f8b6a1c3c9f824a5f1edc3d527a476b6e719e19f892e50e1712cbd1daa387c', '8a39d08b', E'\\x940c4496a873b314eb5032ee234812f671627e8315adf3bf29986eb48b4de8c8'),
('01960f7a-a3db-71f6-ab54-88e7518670ef', '966e4191-4d67-490e-bf29-fa4749195590', '2025-04-07 09:00:17.822+00', '2025-04-07 09:00:17.822+00', '8', '5', '1', 'order.shipped', 'key:admin', '054bad32-7a7b-49ac-a07b-68f98a7fa08a', NULL, '{"event":"advance_order","from":"packaged","to":"shipped","hooks":["send_tracking_code","capture"],"$command":{"name":"transition","role":"admin","input":{"event":"advance_order"}}}', NULL, '8a39d08b', E'\\x7bdacd2e61e89f5ccb2362bdc0d46112800979845b85d6dbe41b2bb2ecc25c44'),
('01960f7a-a3db-71f6-ab54-88e7518670ef', 'df031ec6-744a-4162-9022-845d67cc67d6', '2025-04-07 09:00:17.869+00', '2025-04-07 09:00:17.869+00', '9', '5', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"send_tracking_code","hook_id":"01960f7a-a3db-71f6-ab54-88e7518670ef-4","attempts":1}', E'\\x1dc3ffa6065eb982b20de167ba61c47f7a66d1b111c59f8e5acda33737e414e9', '8a39d08b', E'\\x9a4df8f46bcf76acb0b1da9fee2b8b0dc30519e7e8c50e9d8857db6f3f9bea77'),
('01960f7a-a3db-71f6-ab54-88e7518670ef', '4faf395a-9b78-45c5-86f3-3569e87fe99b', '2025-04-07 09:00:17.884+00', '2025-04-07 09:00:17.884+00', '10', '5', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"capture","hook_id":"01960f7a-a3db-71f6-ab54-88e7518670ef-5","attempts":1}', E'\\x98b4acfed32fa4c16fcb3f29d0d33894748951f82cff461687f2125756b320d6', '8a39d08b', E'\\x33614a31a2407958806df8289672c164a5047a6169a2ff01f03a0c403af05f94'),
('01960f7a-a3db-71f6-ab54-88e7518670ef', '7aeaa2ce-2288-4d0c-9911-24f4aed511d8', '2025-04-07 09:00:17.903+00', '2025-04-07 09:00:17.903+00', '11', '6', '1', 'order.received', 'key:admin', 'b23818a4-d235-4734-b3b6-f9d6be9c0a0a', NULL, '{"event":"advance_order","from":"shipped","to":"received","final":true,"hooks":["book_income"],"$command":{"name":"transition","role":"admin","input":{"event":"advance_order"}}}', NULL, '8a39d08b', E'\\xc6029d105855a073ab2c474ed849bab40125b49e1ce08f9e04313fb78745fe45'),
('01960f7a-a3db-71f6-ab54-88e7518670ef', 'fe0c9e85-1a69-44d9-962d-7ffd467af04c', '2025-04-07 09:00:17.903+00', '2025-04-07 09:00:17.903+00', '12', '6', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"book_income","hook_id":"01960f7a-a3db-71f6-ab54-88e7518670ef-6","attempts":1,"result":{"entries":[{"account":"cash","currency":"USD","debit":3300,"credit":0},{"account":"sales","currency":"USD","debit":0,"credit":2800},{"account":"shipping","currency":"USD","debit":0,"credit":500}]}}', NULL, '8a39d08b', E'\\x1f39c6c187b8246ec8efbf8ce7b856dcc5368dbe208072d0d08f263cb34fbbcd'),
('01960f7a-a47e-7278-9742-5992bcb1d707', '97d6fa36-10cc-49b0-a24b-82004f9bc206', '2025-04-07 09:00:17.918+00', '2025-04-07 09:00:17.918+00', '1', '1', '1', 'order.placed', 'key:admin', '6e773679-558c-46fc-a926-08cd48bdb9b5', NULL, '{"reference":"EXCEPTION","currency":"USD","lines":[{"sku":"TEA","name":"Teapot","quantity":2,"unit_price":1400,"discount":0,"weight_grams":500}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":3300,"requires_shipping":true,"workflow":{"name":"order","version":1},"state":"placed","$command":{"name":"place","role":"admin"}}', E'\\xb99928be7b39860c1640481eb3e68ac8068e6530c5efc7a37f7be14f3e098caf', '8a39d08b', E'\\x189b3bd670633a7d7455ca8dcf5d40beabe45ba3fd8638cfdba1c033e3c60d19'),
('01960f7a-a47e-7278-9742-5992bcb1d707', '6308ac9a-4404-4285-862b-7e3febb2867c', '2025-04-07 09:00:18+00', '2025-04-07 09:00:18+00', '8', '5', '1', 'order.exception', 'key:admin', '2e7fdff9-e8bc-4a0a-a061-94aa1da92b3b', NULL, '{"event":"exception","from":"packaged","to":"exception","hooks":["flag"],"$command":{"name":"transition","role":"admin"}}', E'\\xd62a94e219867bd65f34601d7e1ff4f0c4e914186601c9d3f5befff406d18831', '8a39d08b', E'\\x983a1fcc3d7806357d02cfb9c58561493ce3840bb8f294d8b13a3e0994088493'),
('01960f7a-a47e-7278-9742-5992bcb1d707', '6e46b178-b782-4d34-aba6-9cd87d5db695', '2025-04-07 09:00:18.038+00', '2025-04-07 09:00:18.038+00', '9', '5', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"flag","hook_id":"01960f7a-a47e-7278-9742-5992bcb1d707-4","attempts":1}', E'\\x21033a261f08fe37d4a832581dc01e6189f7fdac7296d44be800632e3c643a86', '8a39d08b', E'\\x1d624f09df186e635bee9de8d437cd27e66face88651f6e73e44bb081b586a21'),
('01960f7a-a5ad-72e5-b32e-026ff8af637d', '30ac0788-35e8-420c-88ac-f053780b542e', '2025-04-07 09:00:18.309+00', '2025-04-07 09:00:18.309+00', '8', '5', '1', 'order.shipped', 'key:admin', '9d6b36ff-fd27-4a55-add0-68d3dc4ed105', NULL, '{"event":"advance_order","from":"packaged","to":"shipped","hooks":["send_tracking_code","capture"],"$command":{"name":"transition","role":"admin","input":{"event":"advance_order"}}}', NULL, '8a39d08b', E'\\x7fe0b773259013da5a6f948618db6eaea83aeec5b83719f8460e275bea08ecb9'),
('01960f7a-a5ad-72e5-b32e-026ff8af637d', '2629daf6-e5b0-432d-a325-2c50c7a7f5cf', '2025-04-07 09:00:18.316+00', '2025-04-07 09:00:18.316+00', '9', '5', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"send_tracking_code","hook_id":"01960f7a-a5ad-72e5-b32e-026ff8af637d-4","attempts":1}', E'\\x1b033cfb566769de1ac14035a63f78938768576e8e1df041f2b1b103f34382f7', '8a39d08b', E'\\xd1d555100818d53616e460807ffdf630aa0b405603733576834f6c7fd88dd327'),
('01960f7a-a5ad-72e5-b32e-026ff8af637d', 'fd88f46b-311d-420b-847c-9992920b8e57', '2025-04-07 09:00:18.347+00', '2025-04-07 09:00:18.347+00', '10', '5', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"capture","hook_id":"01960f7a-a5ad-72e5-b32e-026ff8af637d-5","attempts":1}', E'\\x2daead60d84cc5cd10b298ccb3834e2624752d92dfbaf5be8248551785dbb3e9', '8a39d08b', E'\\x642d848447efc10f2f3bc2d25cc2bc69c32ca7914a3493b51af9c5b9e024560c'),
('01960f7a-a507-732d-9f8e-c5b155279268', 'ed3cecc2-c0ef-4644-9088-ba2233339bf0', '2025-04-07 09:00:18.073+00', '2025-04-07 09:00:18.073+00', '2', '2', '1', 'order.paid', 'key:admin', '635afba9-1f6c-4981-9252-a10965865605', NULL, '{"event":"advance_order","from":"placed","to":"paid","payment":{"reference":"PAY-1","amount":3300,"currency":"USD"},"hooks":["pick_list"],"$command":{"name":"transition","role":"admin","input":{"event":"advance_order","data":{"payment":{"reference":"PAY-1","amount":3300,"currency":"USD"}}}}}', NULL, '8a39d08b', E'\\x774fee434b887a640d042c87918d992b2e85fb7df55899241327454a4c90cf98'),
('01960f7a-a507-732d-9f8e-c5b155279268', '2dba67e7-9b74-4cf2-8fc5-1d9a450eaffe', '2025-04-07 09:00:18.073+00', '2025-04-07 09:00:18.073+00', '3', '2', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"pick_list","hook_id":"01960f7a-a507-732d-9f8e-c5b155279268-1","attempts":1}', E'\\xa4079b3c0a86c99bf4ae16bc430428f7a47ed2f9b32de6c74cd4b6acc40cbb9e', '8a39d08b', E'\\x5d2c6b79d0dba1cd3ae01aeb7bdb079c42e285a26ffd879071c7dc7a86f83f49'),
('01960f7a-a507-732d-9f8e-c5b155279268', '18f32dc1-4f00-45c5-9973-224f4ee27708', '2025-04-07 09:00:18.099+00', '2025-04-07 09:00:18.099+00', '4', '3', '1', 'order.assembled', 'key:admin', 'e4c0745c-7125-4b96-8a4d-5e4c87dac32f', NULL, '{"event":"advance_order","from":"paid","to":"assembled","parcels":[{"weight_grams":1000}],"hooks":["shipping_label"],"$command":{"name":"transition","role":"admin","input":{"event":"advance_order"}}}', NULL, '8a39d08b', E'\\x76bad348e770940763e3669a3f0d22cd58d91ce52ba6700eb6bf6c968d0915ef'),
('01960f7a-a507-732d-9f8e-c5b155279268', 'fbcabbed-8a37-486f-bfbf-e82c9779dc93', '2025-04-07 09:00:18.099+00', '2025-04-07 09:00:18.099+00', '5', '3', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"shipping_label","hook_id":"01960f7a-a507-732d-9f8e-c5b155279268-2","attempts":1,"result":{"reference":"A507732D9F8EC5B155279268-1","carrier":"built_in","tracking_number":"WB9R5H7954WCNDMW","tracking_numbers":["WB9R5H7954WCNDMW"]}}', E'\\x3c7e3cb62f7724307259a92b1b4e8868f0a15879fa8cde149a62a83464096453', '8a39d08b', E'\\xc2c06e4a4b23b65d1a5f0dc621d7b2d0e66979bf174579e32232efdb5079e641'),
('01960f7a-a507-732d-9f8e-c5b155279268', 'b77838fa-5292-4892-9b80-a5ec904bfbb2', '2025-04-07 09:00:18.124+00', '2025-04-07 09:00:18.124+00', '6', '4', '1', 'order.cancelled', 'key:admin', 'ba036d96-bcf5-4970-bd36-8287ae81b8fa', NULL, '{"event":"cancel","from":"assembled","to":"cancelled","final":true,"hooks":["void_label"],"$command":{"name":"transition","role":"admin"}}', E'\\x578fa1699028f025ab170ab63b7acc66d604e3f437ced1036b86cee1c10af88f', '8a39d08b', E'\\xc1f49d8ff53d1638ea1b6d67f112f020a8f3381955280b8ffe964037971c4d29'),
('01960f7a-a507-732d-9f8e-c5b155279268', 'a19312bf-1116-45e0-a522-21cdf3668b79', '2025-04-07 09:00:18.124+00', '2025-04-07 09:00:18.124+00', '7', '4', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"void_label","hook_id":"01960f7a-a507-732d-9f8e-c5b155279268-3","attempts":1,"result":{"references":["A507732D9F8EC5B155279268-1"]}}', E'\\x3179df596549c16c0a2cfbe94c28d8ca8479aadba13c8c38031f91aec28bebb8', '8a39d08b', E'\\xaf942d6ce2ca30dbe4755f99970dcbed8f36a7a6b70cb899a9ec0f4154135e3b'),
('01960f7a-a560-70fc-9e63-38860f022ef9', 'b43a382d-ba6f-4982-96fb-971e96c50ef4', '2025-04-07 09:00:18.144+00', '2025-04-07 09:00:18.144+00', '1', '1', '1', 'order.placed', 'key:admin', '2cd7921f-261f-451a-b589-ed0642507ee5', '00-11111111111111111111111111111111-2222222222222222-01', '{"reference":"AWKWARD","currency":"JPY","lines":[{"name":"Gold teapot","quantity":3,"unit_price":1099511627776,"discount":0}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":3298534883828,"requires_shipping":true,"workflow":{"name":"order","version":1},"state":"placed","$command":{"name":"place","role":"admin"}}', E'\\x1e4cbeffdce161e37bf4a2afc8eea76fe403f0b587faaf9aad722aa56c0bb64c', '8a39d08b', E'\\x1998b6dcc81e61eccbe5bb9d4246030dcc675217a135bb189b95eb83f1d61dee'),
('01960f7a-a5ad-72e5-b32e-026ff8af637d', '1e16252f-c308-4baf-81be-e96a8633d2c0', '2025-04-07 09:00:18.271+00', '2025-04-07 09:00:18.271+00', '4', '3', '1', 'order.assembled', 'key:admin', '51207350-9701-47cd-9975-f259135a57f7', NULL, '{"event":"advance_order","from":"paid","to":"assembled","parcels":[{"weight_grams":1000}],"hooks":["shipping_label"],"$command":{"name":"transition","role":"admin","input":{"event":"advance_order"}}}', NULL, '8a39d08b', E'\\xee2d53b2683055926d5d25498ba3ad6dff957fcd5af62cb84849235ef63e592c'),
('01960f7a-a5ad-72e5-b32e-026ff8af637d', '12bf28c7-e2e9-42fc-be5d-393e21ce86b1', '2025-04-07 09:00:18.271+00', '2025-04-07 09:00:18.271+00', '5', '3', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"shipping_label","hook_id":"01960f7a-a5ad-72e5-b32e-026ff8af637d-2","attempts":1,"result":{"reference":"A5AD72E5B32E026FF8AF637D-1","carrier":"built_in","tracking_number":"WBB2MCH4MTQQZT19","tracking_numbers":["WBB2MCH4MTQQZT19"]}}', E'\\x8e421b7735d3cbdcd657ff2eac65d33de5f1cf3ae197747b746744bb9d77ad59', '8a39d08b', E'\\x655db738b25ccd78d126172b16e8da9b73a0753c2147cdbe7949546a80625d00'),
('01960f7a-a5ad-72e5-b32e-026ff8af637d', '3b91b9bf-92a8-4cb2-80c0-6e1c87d83e8b', '2025-04-07 09:00:18.288+00', '2025-04-07 09:00:18.288+00', '6', '4', '1', 'order.packaged', 'key:admin', 'e4eca837-3455-4252-9297-a7219446bb6d', NULL, '{"event":"advance_order","from":"assembled","to":"packaged","hooks":["ups_pickup"],"$command":{"name":"transition","role":"admin","input":{"event":"advance_order"}}}', NULL, '8a39d08b', E'\\x66811a7c6e57b102d192919ce7840140a9980b46eab7634dd8317b37f08ef2ca'),
('01960f7a-a5ad-72e5-b32e-026ff8af637d', '9d380c67-b165-456d-b98e-fb1837a803f7', '2025-04-07 09:00:18.288+00', '2025-04-07 09:00:18.288+00', '7', '4', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"ups_pickup","hook_id":"01960f7a-a5ad-72e5-b32e-026ff8af637d-3","attempts":1}', E'\\x2b7b1721e31d7e8d32d764e392624ced80907e12046cf47172c4df1b45f703ac', '8a39d08b', E'\\xb8563cc5049344cfb69fd17adcfd4537efd9fc61e13e88a47e4308ddb91f85e7'),
('01960f7a-a5ad-72e5-b32e-026ff8af637d', 'c77f4ca8-2633-40c9-9a6d-7602733b63fe', '2025-04-07 09:00:18.364+00', '2025-04-07 09:00:18.364+00', '11', '6', '1', 'order.received', 'key:admin', 'bcc9fd4a-810d-4346-8cc8-502e1c2ddccf', NULL, '{"event":"advance_order","from":"shipped","to":"received","final":true,"hooks":["book_income"],"$command":{"name":"transition","role":"admin","input":{"event":"advance_order"}}}', NULL, '8a39d08b', E'\\x11a9d519e51f4e6f545339f00512731115c3b3c99b744ab5bedaec0abbac0a5a'),
('01960f7a-a5ad-72e5-b32e-026ff8af637d', '2aa68762-7cd9-449b-9dd9-fbc7a1dab355', '2025-04-07 09:00:18.364+00', '2025-04-07 09:00:18.364+00', '12', '6', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"book_income","hook_id":"01960f7a-a5ad-72e5-b32e-026ff8af637d-6","attempts":1,"result":{"entries":[{"account":"cash","currency":"USD","debit":3300,"credit":0},{"account":"sales","currency":"USD","debit":0,"credit":2800},{"account":"shipping","currency":"USD","debit":0,"credit":500}]}}', NULL, '8a39d08b', E'\\x83855de06fa7fa3369eab1af85a160fe1bb1f25a97e5b0e616b97b5594993633'),
('01960f7a-a7d6-709d-aa48-39508ff17130', '8c6e4224-227b-4587-927d-7faa8d46e838', '2025-03-14 09:00:00+00', '2025-04-07 09:00:18.774+00', '1', '1', '1', 'order.placed', 'shopify', '1db92da9-2a11-4039-984b-fec6c59a6b52', NULL, '{"reference":"#1","currency":"EUR","lines":[{"sku":"MUG","name":"Mug","quantity":2,"unit_price":1250,"discount":0}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":3000,"requires_shipping":true,"shop":"shopify","shop_number":"#1","workflow":{"name":"order","version":1},"state":"placed","shop_id":"shopify:5500000000001","$command":{"name":"place"}}', E'\\xcbbdde53ccbe6ea0abbc59a3b56b9896de4e5894848f9de96f64580a2c36d24a', '8a39d08b', E'\\x6095efae23b5f08a710b00dc4affc0a4e8ab8cd31b345939c8fd7966fa7e8cf5'),
('01960f7a-a7d6-709d-aa48-39508ff17130', 'e65722b6-4a3f-4492-8282-39247e0ae22d', '2025-04-07 09:00:18.774+00', '2025-04-07 09:00:18.774+00', '2', '1', '1', 'inbound.applied', 'shopify', '1db92da9-2a11-4039-984b-fec6c59a6b52', NULL, '{"delivery_id":"01960f7a-a756-707e-b55e-ae013f490d88","source":"shopify","topic":"orders/create","as_of":"2025-03-14T09:00:00.000Z","footing":"unpaid","shop_holds":{}}', NULL, '8a39d08b', E'\\xb1efb8abc3fd5414a11cd1ac9e1e64dfb51723799dd2a918d6d46434fc4e69bf'),
('01960f7a-a560-70fc-9e63-38860f022ef9', 'ce82e7a3-8ffd-45ca-aa7a-004aa378f831', '2025-04-07 09:00:18.178+00', '2025-04-07 09:00:18.178+00', '2', '2', '1', 'order.amended', 'key:admin', '3f23ad94-a2e5-41e7-9f09-416f3ca7cd4d', NULL, '{"fields":["shipping_address"],"$command":{"name":"amend","role":"admin"}}', E'\\x2b112201294bc597fb084eb6c345803cbbf66af01d12a02545eea05e5719aa4b', '8a39d08b', E'\\x59e4f10cdea83a8a114615e59dad33c4b3560bbf92c29b8067b78602e9f5ab1f'),
('01960f7a-a5ad-72e5-b32e-026ff8af637d', '1aadff88-f290-4fdd-b1b4-c2b3fe1e6d3b', '2025-04-07 09:00:18.221+00', '2025-04-07 09:00:18.221+00', '1', '1', '1', 'order.placed', 'key:admin', '62325cd3-cd1d-47dc-8e0d-1d0da0b53172', NULL, '{"reference":"ERASED","currency":"USD","lines":[{"sku":"TEA","name":"Teapot","quantity":2,"unit_price":1400,"discount":0,"weight_grams":500}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":3300,"requires_shipping":true,"workflow":{"name":"order","version":1},"state":"placed","$command":{"name":"place","role":"admin"}}', E'\\xf740340b06f3ffea97461accf1de444d08ac8c838126c6081686edfea06875d5', '8a39d08b', E'\\xd26714066b64ca1660b9377d4e538af2e31f07a48727a7dca23ea242f3cfab32'),
('01960f7a-a5ad-72e5-b32e-026ff8af637d', '771f8263-2b00-4fcd-be5e-305bf395b8c5', '2025-04-07 09:00:18.239+00', '2025-04-07 09:00:18.239+00', '2', '2', '1', 'order.paid', 'key:admin', 'a0699ea0-05a5-41aa-99b3-e4d36a0a1c9f', NULL, '{"event":"advance_order","from":"placed","to":"paid","payment":{"reference":"PAY-1","amount":3300,"currency":"USD"},"hooks":["pick_list"],"$command":{"name":"transition","role":"admin","input":{"event":"advance_order","data":{"payment":{"reference":"PAY-1","amount":3300,"currency":"USD"}}}}}', NULL, '8a39d08b', E'\\x2231592b06a6173ce22719c6d1265f0bcb2f9c5a9455a914cdbbebb923eb1639'),
('01960f7a-a5ad-72e5-b32e-026ff8af637d', 'ca719580-7b64-4118-92dd-7fc6b1da7a5b', '2025-04-07 09:00:18.239+00', '2025-04-07 09:00:18.239+00', '3', '2', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"pick_list","hook_id":"01960f7a-a5ad-72e5-b32e-026ff8af637d-1","attempts":1}', E'\\x5092fcf2df10b871f3ba74aa8ee1b97568389aeae4bbdfb80f474f0696238064', '8a39d08b', E'\\x74e188279057882b9dab6f61f1b15d2b2c4c3b12bf62adddd8bc545a8e5effef'),
('01960f7a-a5ad-72e5-b32e-026ff8af637d', 'a5e34cc6-6ef0-461d-9480-8665c175c079', '2025-04-07 09:00:18.4+00', '2025-04-07 09:00:18.4+00', '13', '7', '1', 'order.erased', 'key:admin', '776ddf34-e66b-4837-8e3f-09ee7d91e682', NULL, '{"$command":{"name":"erase","role":"admin","ungated":true}}', NULL, '8a39d08b', E'\\xc55036f244468f5e71b43a785a874c8170437a8182b8110703a100ac8086ec2d'),
('01960f7a-d3c4-72ce-aac3-0a055fd010c3', '195e5fa6-916e-43e0-81e1-9a8cee702346', '2025-04-07 08:59:00+00', '2025-04-07 09:00:30.02+00', '1', '1', '1', 'order.placed', 'shopify', NULL, NULL, '{"reference":"#1001","currency":"EUR","lines":[{"sku":"MUG","name":"Goods MUG","quantity":3,"unit_price":1000,"discount":0,"weight_grams":400,"tax":0}],"shipping":0,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":3000,"requires_shipping":true,"shipping_method":"Parcel","shop":"shopify","shop_number":"#1001","tags":["gift"],"workflow":{"name":"order","version":1},"state":"placed","shop_id":"shopify:820982911946151001","line_ids":["866550311761001000"],"$command":{"name":"place"}}', E'\\x3c16a21ddbd4f0a1e9d6ea943eeb4918079bfac9e457ac2a00e4f828ad037eb7', '4233836c', E'\\x62efa08e6ac988941fc249aa290425570b0c527ba9e828e5d76e2af358bd9fa4'),
('01960f7a-d3c4-72ce-aac3-0a055fd010c3', '3590978f-ac7d-4fbf-ad9f-da374eaca596', '2025-04-07 08:59:00+00', '2025-04-07 09:00:30.02+00', '2', '2', '1', 'order.paid', 'shopify', NULL, NULL, '{"event":"advance_order","from":"placed","to":"paid","payment":{"amount":3000,"currency":"EUR"},"hooks":["pick_list"],"$command":{"name":"transition","input":{"event":"advance_order","data":{"payment":{"amount":3000,"currency":"EUR"}}}}}', NULL, '4233836c', E'\\x48258b4062b9dbdaa324287bdd77fe19518570cb78c1b4c4409f81129df113d5'),
('01960f7a-d3c4-72ce-aac3-0a055fd010c3', '7ebb0b4c-9c6c-4a49-b58b-745ef44d0fb6', '2025-04-07 09:00:30.02+00', '2025-04-07 09:00:30.02+00', '3', '2', '1', 'inbound.applied', 'shopify', NULL, NULL, '{"delivery_id":"01960f7a-d31b-727f-9a71-25d296ddf981","source":"shopify","topic":"poll","as_of":"2025-04-07T08:59:00.000Z","says":"due","footing":"paid","paid":3000,"shop_holds":{}}', NULL, '4233836c', E'\\xfdb2e562215bd8951d7fa6ec9f92fe55335f5e23c16db240d5190264a660480b'),
('01960f7a-d3c4-72ce-aac3-0a055fd010c3', '75b05764-b7c2-4ed6-af3d-61ac3d93895e', '2025-04-07 09:00:30.02+00', '2025-04-07 09:00:30.02+00', '4', '2', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"pick_list","hook_id":"01960f7a-d3c4-72ce-aac3-0a055fd010c3-1","attempts":1}', E'\\xe45831f6fcfd5927237804765176d43d6f2c047d1596982337d0e7605d6562b6', '4233836c', E'\\x3e62ec18631565310f2cd41b843c6ac1b9d3bac915d64b0b5f45d9e1c0b2dd7e'),
('01960f7a-d3c4-72ce-aac3-0a055fd010c3', '5e3a228d-8ddc-48ed-8de7-3f66b3f637bb', '2025-04-07 09:00:30.238+00', '2025-04-07 09:00:30.238+00', '5', '3', '1', 'shipment.created', 'key:admin', '7f9e517b-e0c3-4c49-ad50-e98b1149bed6', NULL, '{"shipment":2,"state":"paid","lines":[{"line":0,"quantity":1}],"cause":"split","from":1,"hooks":["pick_list","pick_list"],"hook_shipments":[null,2],"$command":{"name":"split","role":"admin"}}', E'\\x3ae40960af85d331ad75f639f110363a76ef01fa07c38677b978fb99bfcafbeb', '4233836c', E'\\x674618c2da933668e623121129f2bd084925eb954658d0aebe38c12c02066d85'),
('01960f7a-d3c4-72ce-aac3-0a055fd010c3', '767c8eed-4b54-4498-9bda-6ada5dda3d39', '2025-04-07 09:00:30.238+00', '2025-04-07 09:00:30.238+00', '6', '3', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"pick_list","hook_id":"01960f7a-d3c4-72ce-aac3-0a055fd010c3-2","attempts":1,"shipment":1}', E'\\xb2d250af765242090cdfc3e0243fd15e516fbf503038d3028b41c7f7c2f7287d', '4233836c', E'\\xe68bb52ae4d7e8edb3474d4122b2bcbaff07c24e9040c2b433de759294fc0f27'),
('01960f7a-d3c4-72ce-aac3-0a055fd010c3', 'a5d52d37-967b-46af-9d4b-ece664c134c9', '2025-04-07 09:00:30.238+00', '2025-04-07 09:00:30.238+00', '7', '3', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"pick_list","hook_id":"01960f7a-d3c4-72ce-aac3-0a055fd010c3-3","attempts":1,"shipment":2}', E'\\x9ff7b4a0a56f3778cd56f66f57155428a6b26413076ddfae581796cfc388ee4d', '4233836c', E'\\x8bfddb591f79d3877473e9ba8cbf882d600554d7c42e577f3a2cb6427f0ee813'),
('01960f7a-d3c4-72ce-aac3-0a055fd010c3', '8937e04d-77c1-48a2-a72a-9d0e3c0f2499', '2025-04-07 09:00:30.278+00', '2025-04-07 09:00:30.278+00', '8', '4', '1', 'shipment.assembled', 'key:admin', 'f68d8f94-0ffc-466a-8627-4a55a0356651', NULL, '{"event":"advance_order","from":"paid","to":"assembled","shipment":1,"parcels":[{"weight_grams":800}],"hooks":["shipping_label"],"$command":{"name":"transition","role":"admin","input":{"event":"advance_order","shipment":1}}}', NULL, '4233836c', E'\\xf51465396ea04ed0a02504079ef2d1061dda33ea40c8eb557b84c6f5a1a094f5'),
('01960f7a-d3c4-72ce-aac3-0a055fd010c3', '547105e9-6ee9-4806-8775-89b9a1d202f0', '2025-04-07 09:00:30.308+00', '2025-04-07 09:00:30.308+00', '9', '4', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"shipping_label","hook_id":"01960f7a-d3c4-72ce-aac3-0a055fd010c3-4","attempts":1,"shipment":1,"result":{"reference":"D3C472CEAAC30A055FD010C3-1","carrier":"built_in","tracking_number":"WBRMACH8EY060KV4","tracking_numbers":["WBRMACH8EY060KV4"]}}', E'\\xb82f6263cc603132ba6fda5aa7dd17c8cc768e2b94fa3793969f0881f1008603', '4233836c', E'\\xac2d056043573b9d48c8f1bf2d6deee25bf0ac95754881c78217e115753f26f1'),
('01960f7a-d3c4-72ce-aac3-0a055fd010c3', 'cd217a7c-5694-40a5-a512-6f8ea359bc11', '2025-04-07 09:00:30.331+00', '2025-04-07 09:00:30.331+00', '10', '5', '1', 'shipment.packaged', 'key:admin', '9d545250-aaed-4880-a2ea-dcc6f417f3a6', NULL, '{"event":"advance_order","from":"assembled","to":"packaged","shipment":1,"hooks":["ups_pickup"],"$command":{"name":"transition","role":"admin","input":{"event":"advance_order","shipment":1}}}', NULL, '4233836c', E'\\xe1fc26b20e1da033faa3c6a50f29c1f45b16ea6f84118b540f4a7b72f324e576'),
('01960f7a-d3c4-72ce-aac3-0a055fd010c3', 'fe2d9b11-218a-40f2-9f72-d29f057b7fdf', '2025-04-07 09:00:30.352+00', '2025-04-07 09:00:30.352+00', '11', '5', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"ups_pickup","hook_id":"01960f7a-d3c4-72ce-aac3-0a055fd010c3-5","attempts":1,"shipment":1}', E'\\xb65e4d0133485653a1189dadd8560830bcb897f4972a8e809f48aa25e0392321', '4233836c', E'\\xbdd827e8090b0a5af30efce31c55379ef0258cebbab3a874b2bf11520c58fd2f'),
('01960f7a-d3c4-72ce-aac3-0a055fd010c3', 'ee6ff95e-0c23-4180-8f65-c4d8d053e5d7', '2025-04-07 09:00:30.37+00', '2025-04-07 09:00:30.37+00', '12', '6', '1', 'shipment.shipped', 'key:admin', '85e14711-b9fa-49bf-8ca5-c93b34060bb6', NULL, '{"event":"advance_order","from":"packaged","to":"shipped","shipment":1,"hooks":["send_tracking_code","write_back"],"hook_shipments":[null,1],"$command":{"name":"transition","role":"admin","input":{"event":"advance_order","shipment":1}}}', NULL, '4233836c', E'\\x71b737bb77ac47deb25b46eee24e82e80cee03bf462e1288cf5eb4dcc24b53d1'),
('01960f7a-d3c4-72ce-aac3-0a055fd010c3', '1f0a0a66-6221-4521-ba50-d363d0f7c226', '2025-04-07 09:00:30.428+00', '2025-04-07 09:00:30.428+00', '13', '6', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"write_back","hook_id":"01960f7a-d3c4-72ce-aac3-0a055fd010c3-7","attempts":1,"shipment":1}', E'\\x974f7a00129fe4f372b43ba31d0b01355f33c520f34d4672a62f37202347b3f7', '4233836c', E'\\xbaf88b6ae9e0ce0bdafbd0de976b7bae3091cd3f20497a74f6647bbd4ac76b3f'),
('01960f7a-d3c4-72ce-aac3-0a055fd010c3', '0ba93630-c862-4338-928f-5ccc85f84d99', '2025-04-07 09:00:30.68+00', '2025-04-07 09:00:30.68+00', '14', '6', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"send_tracking_code","hook_id":"01960f7a-d3c4-72ce-aac3-0a055fd010c3-6","attempts":1,"shipment":1}', E'\\xbcdae6de863a92bc82308276ef96a271d388c8a9212612c6a6aee55f12acac01', '4233836c', E'\\x4cbe98baf50052273dab6a2db104994935422aeebca87973dd0273cd336e705b'),
('01960f7a-d673-70b7-8cfb-039a15d20fc1', '38d07804-ac14-423a-bbec-cf812c7d5205', '2025-04-07 09:00:30.707+00', '2025-04-07 09:00:30.707+00', '1', '1', '1', 'order.placed', 'key:admin', 'eef45b75-660b-42f2-b5d9-8c93d42b62f0', NULL, '{"reference":"EASYPOST","currency":"USD","lines":[{"sku":"POT","name":"Teapot","quantity":3,"unit_price":1400,"discount":0,"weight_grams":500},{"sku":"TEA","name":"Green tea","quantity":2,"unit_price":800,"discount":0,"weight_grams":100}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":6300,"requires_shipping":true,"workflow":{"name":"order","version":1},"state":"placed","$command":{"name":"place","role":"admin"}}', E'\\xb362ce73bb613cde39c0500007b3d891f629099b9d154ca97f3d265f48ba29d2', '4233836c', E'\\x9866142be97191b9bc5fe0265a058a7cf45862bcaebef82def5958683da0ed3b'),
('01960f7a-d673-70b7-8cfb-039a15d20fc1', 'c1982446-835f-4c9d-865e-16ece413f1a9', '2025-04-07 09:00:30.743+00', '2025-04-07 09:00:30.743+00', '2', '2', '1', 'order.paid', 'key:admin', 'b4e8c7df-75a9-4977-b795-b16e9e9d21cc', NULL, '{"event":"advance_order","from":"placed","to":"paid","payment":{"reference":"PAY-1","amount":6300,"currency":"USD"},"hooks":["pick_list"],"$command":{"name":"transition","role":"admin","input":{"event":"advance_order","data":{"payment":{"reference":"PAY-1","amount":6300,"currency":"USD"}}}}}', NULL, '4233836c', E'\\xa04bda8bf2cab69bd8ae9eed609506e6af7ecf583058c19f605d958f1314c9b4'),
('01960f7a-d673-70b7-8cfb-039a15d20fc1', '7e32d7b9-0f27-43a8-a2be-601bae02cc90', '2025-04-07 09:00:30.743+00', '2025-04-07 09:00:30.743+00', '3', '2', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"pick_list","hook_id":"01960f7a-d673-70b7-8cfb-039a15d20fc1-1","attempts":1}', E'\\x09dabc2892a3a79e14d48e9b125c91033f414c03619abe2a9db0ab68a8e11931', '4233836c', E'\\x5fc0c942986bf5a0c6fb3449ce896190ab900180c13ed479ab96fa37c7ef19c4'),
('01960f7a-d673-70b7-8cfb-039a15d20fc1', '67ae8423-0278-4406-b168-122e1789085d', '2025-04-07 09:00:30.985+00', '2025-04-07 09:00:30.985+00', '5', '3', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"shipping_label","hook_id":"01960f7a-d673-70b7-8cfb-039a15d20fc1-2","attempts":1,"result":{"reference":"D67370B78CFB039A15D20FC1-1","carrier":"easypost","tracking_number":"9400000000000000000007","tracking_numbers":["9400000000000000000007"],"service":"USPS/Express","delivered_by":"usps","tracking_links":["https://track.example.com/9400000000000000000007"]}}', E'\\x874dbdb5a91cde8278f8fd6e11ec9f1a9302ac912e62735499701d375796f056', '4233836c', E'\\x60a2934ea17faf612dd71a2dd95c9445337b16afebe5130e429c248a41aab5bd'),
('01960f7a-d673-70b7-8cfb-039a15d20fc1', '105b1df7-ecd5-4e0d-953a-9b16731db859', '2025-04-07 09:00:31.021+00', '2025-04-07 09:00:31.021+00', '6', '4', '1', 'order.packaged', 'key:admin', '2479345b-709c-4bd6-b406-c1cf0c6fb3cd', NULL, '{"event":"advance_order","from":"assembled","to":"packaged","hooks":["ups_pickup"],"$command":{"name":"transition","role":"admin","input":{"event":"advance_order"}}}', NULL, '4233836c', E'\\xf9c55530d32cde84d5d9ed358b25c17d4d9208575a5c82d0e86b69f8c939d15b'),
('01960f7a-d673-70b7-8cfb-039a15d20fc1', '65b3b5e6-13f3-45ff-bc25-6f885c185199', '2025-04-07 09:00:31.062+00', '2025-04-07 09:00:31.062+00', '8', '5', '1', 'order.shipped', 'key:admin', '2abd2d04-d941-4e8e-a8be-70b5b9775821', NULL, '{"event":"advance_order","from":"packaged","to":"shipped","hooks":["send_tracking_code","capture"],"$command":{"name":"transition","role":"admin","input":{"event":"advance_order"}}}', NULL, '4233836c', E'\\x3a226c9cf81e854331a9a891457295f119ce9257ec812db913cd480a0cb87e17'),
('01960f7a-d673-70b7-8cfb-039a15d20fc1', '9bd022a0-e043-4955-b320-a871f0749234', '2025-04-07 09:00:30.765+00', '2025-04-07 09:00:30.765+00', '4', '3', '1', 'order.assembled', 'key:admin', '2926eaac-ff47-4ebe-882d-5cde7973b675', NULL, '{"event":"advance_order","from":"paid","to":"assembled","ship_with":{"carrier":"easypost","service":"USPS/Express"},"parcels":[{"weight_grams":1700}],"hooks":["shipping_label"],"$command":{"name":"transition","role":"admin","input":{"event":"advance_order","data":{"ship_with":{"carrier":"easypost","service":"USPS/Express"}}}}}', NULL, '4233836c', E'\\xbc8b1b5085ec44583a2553f186d8f7b7951dc7c4afaa332cf5dace3f4a33bc28'),
('01960f7a-d673-70b7-8cfb-039a15d20fc1', '4623e1aa-fb09-4744-b3c3-089e9f9f248a', '2025-04-07 09:00:31.12+00', '2025-04-07 09:00:31.12+00', '9', '5', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"send_tracking_code","hook_id":"01960f7a-d673-70b7-8cfb-039a15d20fc1-4","attempts":1}', E'\\x85b256e74fe251e43f168dc4becbee2a172fc4cfae27ae45cb688b1abeff077f', '4233836c', E'\\xf557348784fe193f4df521b0b02d8813730cf71f9e8c8f50130626891cd17054'),
('01960f7a-d673-70b7-8cfb-039a15d20fc1', '7238004d-5739-4e95-b2e9-b5a03718640e', '2025-04-07 09:00:31.138+00', '2025-04-07 09:00:31.138+00', '10', '5', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"capture","hook_id":"01960f7a-d673-70b7-8cfb-039a15d20fc1-5","attempts":1}', E'\\xfa4c9345aa95e2c000404269841d374399f0a2094b901b50a8a9023f274d76ad', '4233836c', E'\\x65b6f8d568b68541c0f9cd735f85a66782730757cbd47f3864a197e798c914f9'),
('01960f7a-d673-70b7-8cfb-039a15d20fc1', '162a63b1-4b64-40d4-aa67-ef6d5f0d98dd', '2025-04-07 09:00:31.157+00', '2025-04-07 09:00:31.157+00', '11', '6', '1', 'order.received', 'key:admin', '6d5c88aa-38df-4233-a282-632a2c8fa4d7', NULL, '{"event":"advance_order","from":"shipped","to":"received","final":true,"hooks":["book_income"],"$command":{"name":"transition","role":"admin","input":{"event":"advance_order"}}}', NULL, '4233836c', E'\\xc3bbce0a124dc7c3e69c1d33b8febb56a7dd5284def3bd318603fab703c3ed98'),
('01960f7a-d673-70b7-8cfb-039a15d20fc1', 'b20dbd9e-8918-4a8b-936d-046d3bb70979', '2025-04-07 09:00:31.157+00', '2025-04-07 09:00:31.157+00', '12', '6', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"book_income","hook_id":"01960f7a-d673-70b7-8cfb-039a15d20fc1-6","attempts":1,"result":{"entries":[{"account":"cash","currency":"USD","debit":6300,"credit":0},{"account":"sales","currency":"USD","debit":0,"credit":5800},{"account":"shipping","currency":"USD","debit":0,"credit":500}]}}', NULL, '4233836c', E'\\x4577bf6d51fd082ec7f26a8aacc51924bf6a10891640ca9456629a3ec777407c'),
('01960f7a-d673-70b7-8cfb-039a15d20fc1', '6f40c4c9-0436-447f-8c5c-fe8604b1ca6a', '2025-04-07 09:00:31.043+00', '2025-04-07 09:00:31.043+00', '7', '4', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"ups_pickup","hook_id":"01960f7a-d673-70b7-8cfb-039a15d20fc1-3","attempts":1}', E'\\x86c2232e0b409ae79a05b5258bfdc76aaff4242db4544a6a2af965fe882f552d', '4233836c', E'\\x01fe228b4ae7bc9ad01ce75409b28d602cb71c14baca92e77483057d87ac859d'),
('01960f7a-ed33-7075-a1ab-693fa1753ddf', 'cd26285c-cd44-4179-9afd-c18ab0e1413d', '2025-04-07 09:00:36.628+00', '2025-04-07 09:00:36.628+00', '1', '1', '1', 'order.placed', 'key:admin', 'c24035f9-0cf1-48c8-83ec-0c02bd5b67fe', NULL, '{"reference":"SPLIT","currency":"USD","lines":[{"sku":"POT","name":"Teapot","quantity":3,"unit_price":1400,"discount":0,"weight_grams":500},{"sku":"TEA","name":"Green tea","quantity":2,"unit_price":800,"discount":0,"weight_grams":100}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":6300,"requires_shipping":true,"workflow":{"name":"order","version":1},"state":"placed","$command":{"name":"place","role":"admin"}}', E'\\xdb87e581634a9a812556148239924be1d7d8ee8949d3eb98349e374bc05c5c9c', '4233836c', E'\\x2f232348866d50e17370ca656f381d93544af51f69f2fbd0dc5e906ebd6f86f9'),
('01960f7a-ed33-7075-a1ab-693fa1753ddf', 'ad9e71ae-9c2e-4e1a-a94a-4081908d3307', '2025-04-07 09:00:36.767+00', '2025-04-07 09:00:36.767+00', '2', '2', '1', 'order.paid', 'key:admin', 'a8bfb3aa-9633-41d9-9b5a-d9b792ac774b', NULL, '{"event":"advance_order","from":"placed","to":"paid","payment":{"reference":"PAY-1","amount":6300,"currency":"USD"},"hooks":["pick_list"],"$command":{"name":"transition","role":"admin","input":{"event":"advance_order","data":{"payment":{"reference":"PAY-1","amount":6300,"currency":"USD"}}}}}', NULL, '4233836c', E'\\xda669e5ad8646bfa2d24a2be5cc902516b14a5925d5e4e420135645f90d68bc1'),
('01960f7a-ed33-7075-a1ab-693fa1753ddf', 'fa234410-fe73-4b97-8c1e-b8daa3592a9c', '2025-04-07 09:00:36.767+00', '2025-04-07 09:00:36.767+00', '3', '2', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"pick_list","hook_id":"01960f7a-ed33-7075-a1ab-693fa1753ddf-1","attempts":1}', E'\\xaa5c7e66354074ce359f9236b4f2a3124fd4443503b2a940ec92c46f6ba96174', '4233836c', E'\\x22e4e2022c0653fd69772dd84bb8c6f52115736ccd555561fc7f6e9845f7b52b'),
('01960f7a-ed33-7075-a1ab-693fa1753ddf', '075f2b9c-eb57-4801-8b92-de26dad56ec5', '2025-04-07 09:00:36.822+00', '2025-04-07 09:00:36.822+00', '4', '3', '1', 'shipment.created', 'key:admin', 'd24745cd-805d-49fd-b15f-9eb2930b7d07', NULL, '{"shipment":2,"state":"paid","lines":[{"line":0,"quantity":1}],"cause":"split","from":1,"hooks":["pick_list","pick_list"],"hook_shipments":[null,2],"$command":{"name":"split","role":"admin"}}', E'\\x0cc84852df86fe8318c124a65ac69ddab74ff92cfcfd935b279432f63a687106', '4233836c', E'\\x208610ccc8ff69b32e7e93e8ffc6ec653f7fb3a27179b675053a9eed7d0744cf'),
('01960f7a-ed33-7075-a1ab-693fa1753ddf', 'b26ffe64-ec29-43b2-8e59-35123ba44fa7', '2025-04-07 09:00:36.822+00', '2025-04-07 09:00:36.822+00', '5', '3', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"pick_list","hook_id":"01960f7a-ed33-7075-a1ab-693fa1753ddf-2","attempts":1,"shipment":1}', E'\\x8d9274a80dd3baa7dff44b70960b1fad449fc5317c097287b8cd7cb88b6df2e0', '4233836c', E'\\x88b484dd2cba00646f0951e32607f20bb57fa99100d08b39f5b0de94aca04bb4'),
('01960f7a-ed33-7075-a1ab-693fa1753ddf', '57ac00a1-5e83-43a1-919e-ff5cfe3bc8d4', '2025-04-07 09:00:36.822+00', '2025-04-07 09:00:36.822+00', '6', '3', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"pick_list","hook_id":"01960f7a-ed33-7075-a1ab-693fa1753ddf-3","attempts":1,"shipment":2}', E'\\xbd787d50d6d780a4aa7476867de646cb01b269455609f42b29221d2e4cdf8bf2', '4233836c', E'\\x013abba5bebe49b91a59f22f7cdd2a6d65bb63324d323ee32060bea92a7de26f'),
('01960f7a-ed33-7075-a1ab-693fa1753ddf', 'a7b6b83f-3e96-4a70-964a-6a0631b38cec', '2025-04-07 09:00:36.891+00', '2025-04-07 09:00:36.891+00', '7', '4', '1', 'shipment.assembled', 'key:admin', 'f7850316-367c-4e97-81cd-20d1776c5985', NULL, '{"event":"advance_order","from":"paid","to":"assembled","shipment":1,"parcels":[{"weight_grams":1200}],"hooks":["shipping_label"],"$command":{"name":"transition","role":"admin","input":{"event":"advance_order","shipment":1}}}', NULL, '4233836c', E'\\x52a3a1a733dfd49d11dd6c8d2c02bf122d55f9f70fc1b571ed66523d0c32b04d'),
('01960f7a-ed33-7075-a1ab-693fa1753ddf', '80d38f20-cd32-4589-acb6-905000869055', '2025-04-07 09:00:36.891+00', '2025-04-07 09:00:36.891+00', '8', '4', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"shipping_label","hook_id":"01960f7a-ed33-7075-a1ab-693fa1753ddf-4","attempts":1,"shipment":1,"result":{"reference":"ED337075A1AB693FA1753DDF-1","carrier":"built_in","tracking_number":"WBHVSSEN25V58T6N","tracking_numbers":["WBHVSSEN25V58T6N"]}}', E'\\x843b30a0a55660f8a707a0d3fa03b60e27ea80e52260c81f8ccca95132846e13', '4233836c', E'\\x97602379358338bfb0878ba311628be1ecdaead5279ad104c2006bf73f70433f'),
('01960f7a-ed33-7075-a1ab-693fa1753ddf', 'a1902d1a-2df4-4e69-b3a7-e95042767f33', '2025-04-07 09:00:36.994+00', '2025-04-07 09:00:36.994+00', '9', '5', '1', 'shipment.packaged', 'key:admin', '661eac93-eef6-4177-8645-c4c20685f979', NULL, '{"event":"advance_order","from":"assembled","to":"packaged","shipment":1,"hooks":["ups_pickup"],"$command":{"name":"transition","role":"admin","input":{"event":"advance_order","shipment":1}}}', NULL, '4233836c', E'\\xf3b277b613f5d90b7ce7a8fcb73117c80e38b16399a86e452ef7727594dc4e08'),
('01960f7a-ed33-7075-a1ab-693fa1753ddf', '972f084e-5073-4615-af93-0e6c3bd4a973', '2025-04-07 09:00:36.994+00', '2025-04-07 09:00:36.994+00', '10', '5', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"ups_pickup","hook_id":"01960f7a-ed33-7075-a1ab-693fa1753ddf-5","attempts":1,"shipment":1}', E'\\x1f2ead78c932254b18fba3d4c315a831a9ead12311362cd3a3e5625af0923599', '4233836c', E'\\xb3563072303a104d32899127bdbe16a94676212fa56d541fba58f3bcf9b17707'),
('01960f7a-ed33-7075-a1ab-693fa1753ddf', 'a1da487a-2cb8-4a19-8180-d77b7d1e510c', '2025-04-07 09:00:37.093+00', '2025-04-07 09:00:37.093+00', '11', '6', '1', 'shipment.shipped', 'key:admin', 'b48e23cb-aa6d-4c0a-a8a0-40a1c011ad30', NULL, '{"event":"advance_order","from":"packaged","to":"shipped","shipment":1,"hooks":["send_tracking_code"],"$command":{"name":"transition","role":"admin","input":{"event":"advance_order","shipment":1}}}', NULL, '4233836c', E'\\x760edf5012e02b7a064e4c450c79e3a5babbcb9f0fcc9cd56701e45debaad974'),
('01960f7a-ed33-7075-a1ab-693fa1753ddf', '0bfb4d64-d6c9-40a5-b70a-f52b38eab0dd', '2025-04-07 09:00:37.471+00', '2025-04-07 09:00:37.471+00', '12', '6', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"send_tracking_code","hook_id":"01960f7a-ed33-7075-a1ab-693fa1753ddf-6","attempts":1,"shipment":1}', E'\\xfe2691360b1c7bee366fae970359729a7a0578962999a5470f2a96f59f414868', '4233836c', E'\\x57583b39117031f33d38e704f2fb2e7c8a0217de6feffbd5a3d9cb520c960a83'),
('01960f7a-f100-7057-b328-6afc11e41846', 'f0f5b092-fade-4241-8c7a-b4968ffbdcb5', '2025-04-07 09:00:37.505+00', '2025-04-07 09:00:37.505+00', '1', '1', '1', 'order.placed', 'key:admin', 'a3c503e1-5845-4619-8871-58dcf20a88be', NULL, '{"reference":"SHORT-PICK","currency":"USD","lines":[{"sku":"POT","name":"Teapot","quantity":3,"unit_price":1400,"discount":0,"weight_grams":500},{"sku":"TEA","name":"Green tea","quantity":2,"unit_price":800,"discount":0,"weight_grams":100}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":6300,"requires_shipping":true,"workflow":{"name":"order","version":1},"state":"placed","$command":{"name":"place","role":"admin"}}', E'\\xc9114438d914f30262029b5f59d5407b857f7e891e6b58e329efaaf82172dea9', '4233836c', E'\\xc5c29a14cea68578ba6866e3c87d7025fffcc1030671681471778aec01ef9b2c'),
('01960f7a-f100-7057-b328-6afc11e41846', '55bb3110-c3bc-457a-8bcd-27210f55dfa6', '2025-04-07 09:00:37.547+00', '2025-04-07 09:00:37.547+00', '2', '2', '1', 'order.paid', 'key:admin', '33568863-7a84-43f1-8e04-5cee8ebbcd2d', NULL, '{"event":"advance_order","from":"placed","to":"paid","payment":{"reference":"PAY-1","amount":6300,"currency":"USD"},"hooks":["pick_list"],"$command":{"name":"transition","role":"admin","input":{"event":"advance_order","data":{"payment":{"reference":"PAY-1","amount":6300,"currency":"USD"}}}}}', NULL, '4233836c', E'\\xaf9c1b2c6d3be60ba1df24d2c1ab9f84698b226719cb46bcd66e30b5988651f1'),
('01960f7a-f100-7057-b328-6afc11e41846', '12f8aabc-cdfd-4671-ac30-ab9cbb4e8b75', '2025-04-07 09:00:37.547+00', '2025-04-07 09:00:37.547+00', '3', '2', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"pick_list","hook_id":"01960f7a-f100-7057-b328-6afc11e41846-1","attempts":1}', E'\\x64151659de58b70696276df80aa964d719b1186a921ec1eddd07d942de91485c', '4233836c', E'\\x89608647c70510588da635f75edfb19ae10bd3405ab81e93365faddc39bff0f1'),
('01960f7a-f100-7057-b328-6afc11e41846', 'ee073227-88eb-4732-98dc-470043ef9462', '2025-04-07 09:00:37.583+00', '2025-04-07 09:00:37.583+00', '4', '3', '1', 'shipment.created', 'key:admin', '482c2120-7c0c-42be-b305-2d0db2627a9c', NULL, '{"shipment":2,"state":"paid","lines":[{"line":0,"quantity":1}],"cause":"backorder","from":1,"hooks":["pick_list"],"hook_shipments":[2],"$command":{"name":"transition","role":"admin","input":{"event":"advance_order","data":{"picked":[{"line":0,"quantity":2},{"line":1,"quantity":2}],"backorder":true,"ship_with":{"carrier":"built_in"}}}}}', NULL, '4233836c', E'\\xe3a868fda23587aae9fc32927c1988cf3dc26c530fb24469a27a01c680fe827d'),
('01960f7a-f100-7057-b328-6afc11e41846', 'e35c6153-cb11-4d5f-864a-86babea4d437', '2025-04-07 09:00:37.583+00', '2025-04-07 09:00:37.583+00', '5', '3', '1', 'shipment.assembled', 'key:admin', '482c2120-7c0c-42be-b305-2d0db2627a9c', NULL, '{"event":"advance_order","from":"paid","to":"assembled","shipment":1,"picked":[{"line":0,"quantity":2},{"line":1,"quantity":2}],"backorder":true,"ship_with":{"carrier":"built_in"},"parcels":[{"weight_grams":1200}],"hooks":["shipping_label"]}', NULL, '4233836c', E'\\x5578c8bc08469b296769fd8eb777128635296fd94de16d23cdcfb69a5d213373'),
('01960f7a-f100-7057-b328-6afc11e41846', '9c1b3d63-d0ba-4ac9-adbe-0a7e6556b04c', '2025-04-07 09:00:37.583+00', '2025-04-07 09:00:37.583+00', '6', '3', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"pick_list","hook_id":"01960f7a-f100-7057-b328-6afc11e41846-2","attempts":1,"shipment":2}', E'\\xfb0c7c88ab94881cc64181898d996be5c25901f4fbbe7f03237654a4fcf18894', '4233836c', E'\\x60be38131763e88c1e93d926e8867fb2ed908c4ddce950f12d633e52578cd9af'),
('01960f7a-f4b4-71b6-9758-a0c484dbe501', '4ca688ac-f8c0-4b4c-bd1f-7af5cfe8b764', '2025-04-07 09:00:38.591+00', '2025-04-07 09:00:38.591+00', '18', '6', '1', 'shipment.shipped', 'key:admin', '6d5d36a3-b1ff-4615-9ac4-858a25b58695', NULL, '{"event":"advance_order","from":"packaged","to":"shipped","shipment":2,"hooks":["send_tracking_code"],"hook_shipments":[2]}', NULL, '4233836c', E'\\x315ca2e5bfa2cd4c611b9a5e615719682ac4be2889f942bded1b50c99f315a18'),
('01960f7a-f100-7057-b328-6afc11e41846', '6660fea1-a27d-4833-ba63-99f8ec9b841b', '2025-04-07 09:00:37.583+00', '2025-04-07 09:00:37.583+00', '7', '3', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"shipping_label","hook_id":"01960f7a-f100-7057-b328-6afc11e41846-3","attempts":1,"shipment":1,"result":{"reference":"F1007057B3286AFC11E41846-1","carrier":"built_in","tracking_number":"WBTHBNK1TFZCCG10","tracking_numbers":["WBTHBNK1TFZCCG10"]}}', E'\\x818ea296e84758ddd22190a5c10f598b66c3e3f9d6fb401083c8078f78498bd7', '4233836c', E'\\x464c5348f2ab8ff38fa684d5e166a57fc5e10417ac3f7b83dec91015132fdb9c'),
('01960f7a-f167-70c3-88bd-356261f2bdda', '8cc7c1f0-e91a-4a0c-b21c-63f4eb535ce4', '2025-04-07 09:00:37.607+00', '2025-04-07 09:00:37.607+00', '1', '1', '1', 'order.placed', 'key:admin', 'aef3561b-45ff-4606-aa5d-e81fd67fef38', NULL, '{"reference":"RESHIPPED","currency":"USD","lines":[{"sku":"POT","name":"Teapot","quantity":3,"unit_price":1400,"discount":0,"weight_grams":500},{"sku":"TEA","name":"Green tea","quantity":2,"unit_price":800,"discount":0,"weight_grams":100}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":6300,"requires_shipping":true,"workflow":{"name":"order","version":1},"state":"placed","$command":{"name":"place","role":"admin"}}', E'\\x818f619bda339f92a95ade285acdd4797f280d96dbd182f8fd49e9bac624780c', '4233836c', E'\\x1b52301d0fc16acc74c0551fc23dbb3a7baed4659b849fad0815f0187273ebb6'),
('01960f7a-f167-70c3-88bd-356261f2bdda', '27b516f0-8b30-4df5-aade-014c864cc1f3', '2025-04-07 09:00:37.644+00', '2025-04-07 09:00:37.644+00', '2', '2', '1', 'order.paid', 'key:admin', 'd8e0d859-c81b-498d-a54f-7da238dd9edf', NULL, '{"event":"advance_order","from":"placed","to":"paid","payment":{"reference":"PAY-1","amount":6300,"currency":"USD"},"hooks":["pick_list"],"$command":{"name":"transition","role":"admin","input":{"event":"advance_order","data":{"payment":{"reference":"PAY-1","amount":6300,"currency":"USD"}}}}}', NULL, '4233836c', E'\\x7a28629a7d4153c4f30b32e68ae57886c84a5a1173725fbe9cd8e77a9551f64e'),
('01960f7a-f167-70c3-88bd-356261f2bdda', 'a25c3d7d-8ccb-4eeb-b566-25be2623ad49', '2025-04-07 09:00:37.644+00', '2025-04-07 09:00:37.644+00', '3', '2', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"pick_list","hook_id":"01960f7a-f167-70c3-88bd-356261f2bdda-1","attempts":1}', E'\\x787e0d38ca80534d311278a3ce9607d7431fa2d41249b20b2f2a234245b41669', '4233836c', E'\\xcbf8398decd3920c342588524602ffd67553cd6a508b2a7bb3801ba2898315c8'),
('01960f7a-f167-70c3-88bd-356261f2bdda', '8b3b531c-8086-428e-8d41-ed0c39386083', '2025-04-07 09:00:37.665+00', '2025-04-07 09:00:37.665+00', '4', '3', '1', 'order.assembled', 'key:admin', '59931d05-1dc0-49d3-8809-5c9294987b86', NULL, '{"event":"advance_order","from":"paid","to":"assembled","parcels":[{"weight_grams":1700}],"hooks":["shipping_label"],"$command":{"name":"transition","role":"admin","input":{"event":"advance_order"}}}', NULL, '4233836c', E'\\xe4f345f9cc8744b6e19c09d65a8e8c336272f947b3f28626656e6c06b71209bb'),
('01960f7a-f167-70c3-88bd-356261f2bdda', 'f71a89ec-6ce6-4445-ac7d-6fb21dbaa019', '2025-04-07 09:00:37.665+00', '2025-04-07 09:00:37.665+00', '5', '3', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"shipping_label","hook_id":"01960f7a-f167-70c3-88bd-356261f2bdda-2","attempts":1,"result":{"reference":"F16770C388BD356261F2BDDA-1","carrier":"built_in","tracking_number":"WBN94BW6PBNC9XRC","tracking_numbers":["WBN94BW6PBNC9XRC"]}}', E'\\xe7df795fb497f9238ece49f14429f37a845c8cd653c46ac1da2da1bc82406698', '4233836c', E'\\x2d57165d566fc71d04e6080ab40c70d6a7afedeb534c2dcb25ae649181515539'),
('01960f7a-f167-70c3-88bd-356261f2bdda', '4ad3019f-2303-4944-a1e3-98675986bd75', '2025-04-07 09:00:37.678+00', '2025-04-07 09:00:37.678+00', '6', '4', '1', 'order.packaged', 'key:admin', 'b3121090-724d-4bc3-a5b3-ac52554f5f94', NULL, '{"event":"advance_order","from":"assembled","to":"packaged","hooks":["ups_pickup"],"$command":{"name":"transition","role":"admin","input":{"event":"advance_order"}}}', NULL, '4233836c', E'\\xc34c41c1e7fdbf3c5fe20feb643ec0cdf28d925393a4f0631d746b3608c88c7f'),
('01960f7a-f167-70c3-88bd-356261f2bdda', 'a89bef7e-dc71-4568-a0e0-67054d4fdf57', '2025-04-07 09:00:37.678+00', '2025-04-07 09:00:37.678+00', '7', '4', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"ups_pickup","hook_id":"01960f7a-f167-70c3-88bd-356261f2bdda-3","attempts":1}', E'\\x2be86841c15277072495523f51886c0cd72673becd95376dc0f55e798dd372a1', '4233836c', E'\\xaa7df1ee1e1c60bb000599987a4067deb2b3f115bea5920210b1059795ad4480'),
('01960f7a-f167-70c3-88bd-356261f2bdda', '8e8bd8d1-f1d1-4d07-bca5-d17be3726b67', '2025-04-07 09:00:37.707+00', '2025-04-07 09:00:37.707+00', '8', '5', '1', 'order.shipped', 'key:admin', '44185cb1-67fd-4ee5-a257-a0260813663e', NULL, '{"event":"advance_order","from":"packaged","to":"shipped","hooks":["send_tracking_code","capture"],"$command":{"name":"transition","role":"admin","input":{"event":"advance_order"}}}', NULL, '4233836c', E'\\xb911fc67f48a2cf3defa66821f11e7e2b748413bb6b656fd46f6f5a0032f481f'),
('01960f7a-f167-70c3-88bd-356261f2bdda', '06aa7c55-9866-41a7-a8d4-7a6cd4fb4952', '2025-04-07 09:00:37.753+00', '2025-04-07 09:00:37.753+00', '9', '5', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"send_tracking_code","hook_id":"01960f7a-f167-70c3-88bd-356261f2bdda-4","attempts":1}', E'\\xe68f79bb8c43c5e7ccd61483a8681bd08a34ebf79c9a15231e17da39e0f1fb26', '4233836c', E'\\x629591b9103bf663400ca2213aae7925c35c1e773bae5a0b95ad3744804828a5'),
('01960f7a-f167-70c3-88bd-356261f2bdda', '33eec61f-669f-4126-bf9a-203cbe3774bb', '2025-04-07 09:00:37.77+00', '2025-04-07 09:00:37.77+00', '10', '5', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"capture","hook_id":"01960f7a-f167-70c3-88bd-356261f2bdda-5","attempts":1}', E'\\xadc98000167482d17b4fbd74bafdec4f6b20e9a45ad082172e937b94a657caee', '4233836c', E'\\x1575616e2344e8876dc66e6682064c9eddc56f6b8f3641c528f9f90236384ca3'),
('01960f7a-f167-70c3-88bd-356261f2bdda', '8f7c425d-b529-42ec-b18d-26301216317b', '2025-04-07 09:00:37.793+00', '2025-04-07 09:00:37.793+00', '11', '6', '1', 'shipment.cancelled', 'key:admin', '1170f1a7-b94a-476f-9761-b0e532aa6e58', NULL, '{"event":"reship","from":"shipped","to":"cancelled","shipment":1,"final":true,"$command":{"name":"reship","role":"admin"}}', E'\\x0c7dca0272520ef218c4f3694c11b8e23c4a21a7f6361cb5fb8e71f9169deb71', '4233836c', E'\\x40db66a8b7954aaeed226cfa31f6cd91b6846d4ea08e5cd291d562ef06363bcc'),
('01960f7a-f167-70c3-88bd-356261f2bdda', '55c8ef44-de5b-4819-9186-7ab15ad96727', '2025-04-07 09:00:37.793+00', '2025-04-07 09:00:37.793+00', '12', '6', '1', 'shipment.created', 'key:admin', '1170f1a7-b94a-476f-9761-b0e532aa6e58', NULL, '{"shipment":2,"state":"paid","lines":[{"line":0,"quantity":3},{"line":1,"quantity":2}],"cause":"reship","replaces":1,"hooks":["pick_list"],"hook_shipments":[2]}', NULL, '4233836c', E'\\x16fba3ac2428373ecc0ef69a4fa05553eaafe55a399e65133376eddbae484d62'),
('01960f7a-f167-70c3-88bd-356261f2bdda', 'f7e52295-7381-4363-ab0d-05cddc4e4b49', '2025-04-07 09:00:37.793+00', '2025-04-07 09:00:37.793+00', '13', '6', '1', 'order.paid', 'key:admin', '1170f1a7-b94a-476f-9761-b0e532aa6e58', NULL, '{"event":"reship","from":"shipped","to":"paid"}', E'\\x74ab6e8e9bb5b33dbd9d81bbb2f22ae2f86b805b26b121834f7075e4d538adee', '4233836c', E'\\x279fbdc6a41a5d1efd1470230dc050977edc4fe71042bf694fdae5eb346c5912'),
('01960f7a-f167-70c3-88bd-356261f2bdda', '6a8f529a-bbed-45c9-9e12-7e846daa83dc', '2025-04-07 09:00:37.793+00', '2025-04-07 09:00:37.793+00', '14', '6', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"pick_list","hook_id":"01960f7a-f167-70c3-88bd-356261f2bdda-6","attempts":1,"shipment":2}', E'\\x64a555b93016899266f5da730d56579900c3e2c3c0be160d1e2320ca179d53eb', '4233836c', E'\\x05908daba1d845d6be856dc1f3e6afab712003a0c90465b6b9e32462c445bb20'),
('01960f7a-f24d-726d-a7d4-690c681a9e63', '8aefa194-91b8-48c6-9af1-b877b2612ef4', '2025-04-07 09:00:37.837+00', '2025-04-07 09:00:37.837+00', '1', '1', '1', 'order.placed', 'key:admin', 'd5617954-dab0-4107-9aba-a4076056fedc', NULL, '{"reference":"SHIPMENT-CANCELLED","currency":"USD","lines":[{"sku":"POT","name":"Teapot","quantity":3,"unit_price":1400,"discount":0,"weight_grams":500},{"sku":"TEA","name":"Green tea","quantity":2,"unit_price":800,"discount":0,"weight_grams":100}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":6300,"requires_shipping":true,"workflow":{"name":"order","version":1},"state":"placed","$command":{"name":"place","role":"admin"}}', E'\\xbcd74643c2e456d99f0d69dfe49045e66157f931a04b92bd1356d73bf790d2ee', '4233836c', E'\\xa5307626cf85f8544fb64e7b6475cd262704b2b87b36522b603242ca7a3e6f85'),
('01960f7a-f24d-726d-a7d4-690c681a9e63', '58d1163a-f28b-49ad-b3b4-93fe7be9e4e9', '2025-04-07 09:00:37.851+00', '2025-04-07 09:00:37.851+00', '2', '2', '1', 'order.paid', 'key:admin', '2611dff0-7dac-4315-b4d6-8a6a79653772', NULL, '{"event":"advance_order","from":"placed","to":"paid","payment":{"reference":"PAY-1","amount":6300,"currency":"USD"},"hooks":["pick_list"],"$command":{"name":"transition","role":"admin","input":{"event":"advance_order","data":{"payment":{"reference":"PAY-1","amount":6300,"currency":"USD"}}}}}', NULL, '4233836c', E'\\x0247c30d496269e8e2be668faea5fbf3d0c7c85463caf4fdd555d50f58ab76fd'),
('01960f7a-f24d-726d-a7d4-690c681a9e63', 'ec7eb074-4e24-46b5-aafc-2ab389d38eb5', '2025-04-07 09:00:37.851+00', '2025-04-07 09:00:37.851+00', '3', '2', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"pick_list","hook_id":"01960f7a-f24d-726d-a7d4-690c681a9e63-1","attempts":1}', E'\\x23cb312d15a6437623d7837a77b6acd20bf331222ce88d4a42d0b0fc5640d0d6', '4233836c', E'\\x7b3ff7ef9376a8619c81c6b9e2232a19a1745c226c015e5492661cd3b1dd59ea'),
('01960f7a-f24d-726d-a7d4-690c681a9e63', '4436d3e8-4c57-4097-ba71-8fad827467f1', '2025-04-07 09:00:37.872+00', '2025-04-07 09:00:37.872+00', '4', '3', '1', 'shipment.created', 'key:admin', '1a520fc3-caaa-492f-99ae-02d216cc88d7', NULL, '{"shipment":2,"state":"paid","lines":[{"line":1,"quantity":2}],"cause":"split","from":1,"hooks":["pick_list","pick_list"],"hook_shipments":[null,2],"$command":{"name":"split","role":"admin"}}', E'\\x2dcad34ab18a7ce934083e75456ea0abd043ad41949a392a35f4fab774cd089b', '4233836c', E'\\xb946f149e0db8e546a406eba420ed08cae421c1fc1717dcc0c14c6bc1fc71748'),
('01960f7a-f24d-726d-a7d4-690c681a9e63', '0ac432bf-c9ef-47e8-8124-1f3cc1d975ce', '2025-04-07 09:00:37.872+00', '2025-04-07 09:00:37.872+00', '5', '3', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"pick_list","hook_id":"01960f7a-f24d-726d-a7d4-690c681a9e63-2","attempts":1,"shipment":1}', E'\\xd1663e754e21e09256661b58d4f762a3b21603584cd0525df854585b3f27e2f1', '4233836c', E'\\xf3463c78afa3e80e3d6fe2ce7f0e7f2f5f440b952e7395e4ad4bf647d9ed23f3'),
('01960f7a-f24d-726d-a7d4-690c681a9e63', 'a25a8f13-eb66-4ab3-826a-479a483c34e6', '2025-04-07 09:00:37.872+00', '2025-04-07 09:00:37.872+00', '6', '3', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"pick_list","hook_id":"01960f7a-f24d-726d-a7d4-690c681a9e63-3","attempts":1,"shipment":2}', E'\\xa0202f60b410b3f6a60d8c1f60a2248540bb1f2b1f035c0c3b89be42a8119062', '4233836c', E'\\x4672bb56a53b967ff004913969ca5c88382fabe6b49274d8fc9b076137657231'),
('01960f7a-f24d-726d-a7d4-690c681a9e63', 'bbf15ede-b240-41b6-8317-d84cd6400bd7', '2025-04-07 09:00:37.895+00', '2025-04-07 09:00:37.895+00', '7', '4', '1', 'shipment.cancelled', 'key:admin', 'b95fd201-c432-4e34-9e78-c9d13dd538ac', NULL, '{"event":"cancel","from":"paid","to":"cancelled","shipment":2,"final":true,"$command":{"name":"transition","role":"admin"}}', E'\\x9404f0e5cf6ce095cc02622fb35d29ee6669981adbb39cc893374812932cf881', '4233836c', E'\\x95f9946abaa710eff255786be527f2e1241b4a65b75f99b5d8d48f5459fd8f49'),
('01960f7a-f24d-726d-a7d4-690c681a9e63', '342bd36c-c19a-4bc5-9749-d6b4e3c6a101', '2025-04-07 09:00:37.895+00', '2025-04-07 09:00:37.895+00', '8', '4', '1', 'order.edited', 'key:admin', 'b95fd201-c432-4e34-9e78-c9d13dd538ac', NULL, '{"remove":[{"line":1,"quantity":2}],"total":4700,"cancelled_shipments":[2]}', E'\\xf81be897e35ac2714ec9f3228431d3cc420bb1b4d81c1e1def20dad65318afa3', '4233836c', E'\\xc32bef0c1d2e8bbf37eb89c024dc1d1764a43787c249c75ce93e35829de5b42a'),
('01960f7a-f2a9-70f8-9287-d7c5d95ca6a4', '84fba29b-50ff-4578-8e96-7432b94386ad', '2025-04-07 09:00:37.93+00', '2025-04-07 09:00:37.93+00', '1', '1', '1', 'order.placed', 'key:admin', '2ba6bdfd-6fb9-44e9-ac1f-f7c41f82e1c1', NULL, '{"reference":"MIXED","currency":"USD","lines":[{"sku":"POT","name":"Teapot","quantity":3,"unit_price":1400,"discount":0,"weight_grams":500,"tax":420,"hs_code":"691200","origin_country":"JP"},{"name":"Voucher","quantity":1,"unit_price":2000,"discount":0,"requires_shipping":false}],"shipping":500,"tax":470,"tax_included":false,"discount":0,"adjustment":0,"total":7170,"requires_shipping":true,"shipping_method":"Bike","shipping_tax":50,"workflow":{"name":"order","version":1},"state":"placed","$command":{"name":"place","role":"admin"}}', E'\\x77a4a8bb56565ee224c6beee6f6bf038b0e29a1a637f840aaeb1f24cfbdd9a57', '4233836c', E'\\x028395ba3f0c61843ae77e34060444eefb6e7a54957a3b8d975a48d5ec3fac4a'),
('01960f7a-f2f5-73fd-9319-a2e66ab08807', '8e6dc560-f2ed-4112-9735-b43da2b87cfe', '2025-04-07 09:00:38.026+00', '2025-04-07 09:00:38.026+00', '2', '2', '1', 'order.paid', 'key:admin', '487374f1-677c-4176-85af-12a6075b6f0e', NULL, '{"event":"advance_order","from":"placed","to":"paid","payment":{"reference":"PAY-1","amount":6300,"currency":"USD"},"hooks":["pick_list"],"$command":{"name":"transition","role":"admin","input":{"event":"advance_order","data":{"payment":{"reference":"PAY-1","amount":6300,"currency":"USD"}}}}}', NULL, '4233836c', E'\\x182d7de51f7152a5e8ee137ef7d461ab35258cd41f6c089be8eca30b4d89d5d7'),
('01960f7a-f2f5-73fd-9319-a2e66ab08807', 'c567ad8c-46be-4d51-b8ae-e152adca7db1', '2025-04-07 09:00:38.026+00', '2025-04-07 09:00:38.026+00', '3', '2', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"pick_list","hook_id":"01960f7a-f2f5-73fd-9319-a2e66ab08807-1","attempts":1}', E'\\xdb7b504eb6bfdd263aab118ef06a84f885d9a9c809ff4030f9027e1c22f44fea', '4233836c', E'\\xfc517a65f6e87c2df7fc91aaf07f605e1c17fc47cc4596b1848c0bce362ff181'),
('01960f7a-f2f5-73fd-9319-a2e66ab08807', '5be7d523-9674-4725-be60-42b2b30dd796', '2025-04-07 09:00:38.14+00', '2025-04-07 09:00:38.14+00', '8', '5', '1', 'order.shipped', 'key:admin', 'dff96b36-0ad3-4cd2-b90b-f7febd7db46f', NULL, '{"event":"advance_order","from":"packaged","to":"shipped","hooks":["send_tracking_code","capture"],"$command":{"name":"transition","role":"admin","input":{"event":"advance_order"}}}', NULL, '4233836c', E'\\x1c210601e0ae723a104c5b7c189166454d02c74c96690f701c2c17281109447f'),
('01960f7a-f2f5-73fd-9319-a2e66ab08807', '5c708e8e-745a-4fdc-87c4-bf65d088ccd2', '2025-04-07 09:00:38.186+00', '2025-04-07 09:00:38.186+00', '9', '5', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"send_tracking_code","hook_id":"01960f7a-f2f5-73fd-9319-a2e66ab08807-4","attempts":1}', E'\\x0d01d8ba3dff1cdf6f5bce55ce1b5e00cfba6f4103cc45b891b5f2aee0bb971a', '4233836c', E'\\x0920fe927933ec16fc2ff81aa4e6d7fdee103af1ea98f0b9c3385baf473b1a38'),
('01960f7a-f2f5-73fd-9319-a2e66ab08807', '2167c9ab-65b9-46f5-8fe3-c8c31c5b1604', '2025-04-07 09:00:38.197+00', '2025-04-07 09:00:38.197+00', '10', '5', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"capture","hook_id":"01960f7a-f2f5-73fd-9319-a2e66ab08807-5","attempts":1}', E'\\x9223e5681bc159d3bbead21578f6b0f3e44e292792f5f1f41036ccdf87085fa7', '4233836c', E'\\x0c80020be2fb140d29248088ba0f5077fa7d788b620c621f16ea9005e50d700c'),
('01960f7a-f2f5-73fd-9319-a2e66ab08807', 'e150e1a7-a1cd-4e93-aaf3-11bb8d9e7771', '2025-04-07 09:00:38.215+00', '2025-04-07 09:00:38.215+00', '11', '6', '1', 'order.received', 'key:admin', '57e1a726-8327-451d-b8ff-00b5800938bc', NULL, '{"event":"advance_order","from":"shipped","to":"received","final":true,"hooks":["book_income"],"$command":{"name":"transition","role":"admin","input":{"event":"advance_order"}}}', NULL, '4233836c', E'\\x238d905f2a60f70ffcf64fdb8efe54d93f6825112c2640b337a64931f98c229c'),
('01960f7a-f2f5-73fd-9319-a2e66ab08807', '44c2685b-b365-4166-97cc-e6f506fa74a4', '2025-04-07 09:00:38.215+00', '2025-04-07 09:00:38.215+00', '12', '6', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"book_income","hook_id":"01960f7a-f2f5-73fd-9319-a2e66ab08807-6","attempts":1,"result":{"entries":[{"account":"cash","currency":"USD","debit":6300,"credit":0},{"account":"sales","currency":"USD","debit":0,"credit":5800},{"account":"shipping","currency":"USD","debit":0,"credit":500}]}}', NULL, '4233836c', E'\\x80696ef900a2042f5cb6c6d068389e675bd790ea825528528c8d304dffb4d0c8'),
('01960f7a-f2f5-73fd-9319-a2e66ab08807', '0e73b07e-f0fd-4e57-a9ba-177bb40ec177', '2025-04-07 09:00:38.255+00', '2025-04-07 09:00:38.255+00', '13', '7', '1', 'return.requested', 'key:admin', '0cfb7425-a261-4de2-b9f4-1567b764b7de', NULL, '{"return":1,"lines":[{"line":0,"quantity":1}],"$command":{"name":"request_return","role":"admin"}}', E'\\x31180bf99628e18edbf97b8ae09c02fe51fe4afaa08e62e61f8e09ab7eb5a820', '4233836c', E'\\xe2704d842ba13dfb44bf9c1deb1d8558c716d335ef8e0111c5c1c2e8d12d3aa4'),
('01960f7a-f4b4-71b6-9758-a0c484dbe501', '8ea5f803-730c-43a4-bb34-15e9df9325f8', '2025-04-07 09:00:38.615+00', '2025-04-07 09:00:38.615+00', '22', '6', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"capture","hook_id":"01960f7a-f4b4-71b6-9758-a0c484dbe501-10","attempts":1}', E'\\xd28f9ec8c29b2607b8c87cd7aab3b6f84c3ab438b819689f5e4554deb8b7834f', '4233836c', E'\\xac629bac2b756049efa1b10c51e09f2f6199a96da6abe2ff0c005aa8a279117a'),
('01960f7a-f4b4-71b6-9758-a0c484dbe501', '779043ca-f288-4fc4-a9a3-4c878d34a15c', '2025-04-07 09:00:38.641+00', '2025-04-07 09:00:38.641+00', '23', '7', '1', 'shipment.received', 'key:admin', 'fae64e52-2d74-4990-ab83-8688c430e0ce', NULL, '{"event":"advance_order","from":"shipped","to":"received","shipment":1,"final":true,"$command":{"name":"transition","role":"admin","input":{"event":"advance_order"}}}', NULL, '4233836c', E'\\x087750637b27c238cf79ff0aa957c7cc32718df9fbf4aef95a987b4b4178a994'),
('01960f7a-f4b4-71b6-9758-a0c484dbe501', '6024b5d1-27aa-456d-abfb-e4b345668a27', '2025-04-07 09:00:38.641+00', '2025-04-07 09:00:38.641+00', '24', '7', '1', 'shipment.received', 'key:admin', 'fae64e52-2d74-4990-ab83-8688c430e0ce', NULL, '{"event":"advance_order","from":"shipped","to":"received","shipment":2,"final":true}', NULL, '4233836c', E'\\xaa00690af30ea8711889b43c8e3064c5a9b0555256ce06de406236a48bc224da'),
('01960f7a-f4b4-71b6-9758-a0c484dbe501', 'a5de9091-de4d-4ffc-869c-c6d8e1b434e7', '2025-04-07 09:00:38.641+00', '2025-04-07 09:00:38.641+00', '25', '7', '1', 'order.received', 'key:admin', 'fae64e52-2d74-4990-ab83-8688c430e0ce', NULL, '{"event":"advance_order","from":"shipped","to":"received","final":true,"hooks":["book_income"]}', NULL, '4233836c', E'\\x230573f09399ea85346534c3d6ef2de883f5afce4df1b87501e1ddd0d51b7dee'),
('01960f7a-f4b4-71b6-9758-a0c484dbe501', '079a4387-dda5-47ed-826f-edf40fa4dedb', '2025-04-07 09:00:38.641+00', '2025-04-07 09:00:38.641+00', '26', '7', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"book_income","hook_id":"01960f7a-f4b4-71b6-9758-a0c484dbe501-11","attempts":1,"result":{"entries":[{"account":"cash","currency":"USD","debit":6300,"credit":0},{"account":"sales","currency":"USD","debit":0,"credit":5800},{"account":"shipping","currency":"USD","debit":0,"credit":500}]}}', NULL, '4233836c', E'\\x90f590c92e1474ec51435102063dc27743801b979f24eecf204697815e7f94cd'),
('01960f7a-f2a9-70f8-9287-d7c5d95ca6a4', 'f3939bab-bec0-4945-a082-be27602c436f', '2025-04-07 09:00:37.965+00', '2025-04-07 09:00:37.965+00', '2', '2', '1', 'order.paid', 'key:admin', '582e2ebb-7877-4e7b-a7f9-42d642863b60', NULL, '{"event":"advance_order","from":"placed","to":"paid","payment":{"reference":"PAY-1","amount":7170,"currency":"USD"},"hooks":["pick_list"],"$command":{"name":"transition","role":"admin","input":{"event":"advance_order","data":{"payment":{"reference":"PAY-1","amount":7170,"currency":"USD"}}}}}', NULL, '4233836c', E'\\xa0406a6f9a008bf312a0274f23f751b496b03e4e60126daa2c78eec2c5a05899'),
('01960f7a-f2a9-70f8-9287-d7c5d95ca6a4', '4286f186-ebfc-4502-b449-26e0933800fd', '2025-04-07 09:00:37.965+00', '2025-04-07 09:00:37.965+00', '3', '2', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"pick_list","hook_id":"01960f7a-f2a9-70f8-9287-d7c5d95ca6a4-1","attempts":1}', E'\\x83687fcd2109dd72b4e0e6a9df026082df9a4563ed9212c0260867024ee5f4c8', '4233836c', E'\\xa344d4f1175074eb6f6a2572dd2c79829fd4a306da00aef9139919c866ab410f'),
('01960f7a-f2a9-70f8-9287-d7c5d95ca6a4', '9848446e-a725-433d-ab2d-ff3889a8292a', '2025-04-07 09:00:37.988+00', '2025-04-07 09:00:37.988+00', '4', '3', '1', 'order.assembled', 'key:admin', '7d6ca534-6699-46ef-a36b-55025597581e', NULL, '{"event":"advance_order","from":"paid","to":"assembled","parcels":[{"weight_grams":1500}],"hooks":["shipping_label"],"$command":{"name":"transition","role":"admin","input":{"event":"advance_order"}}}', NULL, '4233836c', E'\\xc12a40235dfd58a4c2f4b81aa9d68c9a02e44aa129d5b3a7054166b2a39dd68a'),
('01960f7a-f2a9-70f8-9287-d7c5d95ca6a4', '840a2d8c-8d0f-4141-a421-6310954dea51', '2025-04-07 09:00:37.988+00', '2025-04-07 09:00:37.988+00', '5', '3', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"shipping_label","hook_id":"01960f7a-f2a9-70f8-9287-d7c5d95ca6a4-2","attempts":1,"result":{"reference":"F2A970F89287D7C5D95CA6A4-1","carrier":"built_in","tracking_number":"WBB5ER2M19X1M066","tracking_numbers":["WBB5ER2M19X1M066"]}}', E'\\xd78dffb876b9f1e1e3b5bfa8b3e7b5443356c9ba7ae414511b9b42c68cbeebd8', '4233836c', E'\\xd81eef0902a47fc91a1165131641743609810638786277b338b81e216f2cce91'),
('01960f7a-f2f5-73fd-9319-a2e66ab08807', 'a2253756-5d47-4d41-9f05-a59b4c2ac976', '2025-04-07 09:00:38.005+00', '2025-04-07 09:00:38.005+00', '1', '1', '1', 'order.placed', 'key:admin', 'ac2bb722-d7f5-42c9-b057-0568c67b4715', NULL, '{"reference":"RETURNED","currency":"USD","lines":[{"sku":"POT","name":"Teapot","quantity":3,"unit_price":1400,"discount":0,"weight_grams":500},{"sku":"TEA","name":"Green tea","quantity":2,"unit_price":800,"discount":0,"weight_grams":100}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":6300,"requires_shipping":true,"workflow":{"name":"order","version":1},"state":"placed","$command":{"name":"place","role":"admin"}}', E'\\xf9ef7860ff9165860ea782affa3f31ee5388b6a7faabd5e826a5074800adb0ca', '4233836c', E'\\x4f29876303a5229ffc0928e69418a21995572a9eb48a3f13439efe9aa056a4fb'),
('01960f7a-f2f5-73fd-9319-a2e66ab08807', '8eaf16c3-091e-48d6-9c7a-6d572eb8e80f', '2025-04-07 09:00:38.058+00', '2025-04-07 09:00:38.058+00', '4', '3', '1', 'order.assembled', 'key:admin', 'c6f06572-0bae-48b4-89c3-889f3892f397', NULL, '{"event":"advance_order","from":"paid","to":"assembled","parcels":[{"weight_grams":1700}],"hooks":["shipping_label"],"$command":{"name":"transition","role":"admin","input":{"event":"advance_order"}}}', NULL, '4233836c', E'\\x83fb8963461f0e353ca3fb5aa56f91479d6e13910e1c04d982d7753f6cdbdc2b'),
('01960f7a-f2f5-73fd-9319-a2e66ab08807', '242aac15-025e-4b98-aaad-73d976b4f46b', '2025-04-07 09:00:38.058+00', '2025-04-07 09:00:38.058+00', '5', '3', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"shipping_label","hook_id":"01960f7a-f2f5-73fd-9319-a2e66ab08807-2","attempts":1,"result":{"reference":"F2F573FD9319A2E66AB08807-1","carrier":"built_in","tracking_number":"WBMMSGJVRM801PE3","tracking_numbers":["WBMMSGJVRM801PE3"]}}', E'\\x8c3c273e6f22a5e288b2b6c2ca6f3d29e1c99ccdcd0cf6d53c4fa5d8053dd591', '4233836c', E'\\x0067deade3b00b75f7d17cbec289e3b47d68e50fb7764a1add0f1de08d12bd0c'),
('01960f7a-f2f5-73fd-9319-a2e66ab08807', '93968a10-c2cf-4f21-8a27-0d7615a6d24b', '2025-04-07 09:00:38.354+00', '2025-04-07 09:00:38.354+00', '17', '11', '1', 'return.cancelled', 'key:admin', '2cb2f560-0825-4164-99ba-0b1e74e235ab', NULL, '{"return":2,"$command":{"name":"cancel_return","role":"admin"}}', E'\\x9c665a5c8128e0781d5a1d38b6c6cc67275847786ab8d0f4f894bd6567c5aa24', '4233836c', E'\\x078b8e24527fa3f218f267f8e833b25c0e01423e685398f7e96a11f6f744fd15'),
('01960f7a-f2f5-73fd-9319-a2e66ab08807', '80b06060-7d63-4f33-8911-9394a96aa4f1', '2025-04-07 09:00:38.397+00', '2025-04-07 09:00:38.397+00', '18', '12', '1', 'order.edited', 'key:admin', 'c3dc4296-faed-4df1-a941-ecd4da59ccca', NULL, '{"credit":[{"line":0,"quantity":1}],"total":4900,"shipments":[],"returns":[{"return":1,"lines":[{"line":0,"quantity":1}]}],"entries":[{"account":"receivable","currency":"USD","debit":0,"credit":1400},{"account":"sales","currency":"USD","debit":1400,"credit":0}],"$command":{"name":"edit","role":"admin"}}', E'\\xcb4bf1699adf80a9cfe051e32cdbfa8ef0a964612d03e0561ad36f0418ce58b1', '4233836c', E'\\x07f428761ce9474f41d289d3a159a51056029c50e2f84c4cb1235216ef8e6e18'),
('01960f7a-f2f5-73fd-9319-a2e66ab08807', 'daa7009c-bacd-40f6-9d95-56863e39c9b8', '2025-04-07 09:00:38.397+00', '2025-04-07 09:00:38.397+00', '19', '12', '1', 'payment.refunded', 'key:admin', 'c3dc4296-faed-4df1-a941-ecd4da59ccca', NULL, '{"amount":1400,"currency":"USD","reference":"REFUND-1","with":"edit","hooks":["pay_back"],"entries":[{"account":"cash","currency":"USD","debit":0,"credit":1400},{"account":"receivable","currency":"USD","debit":1400,"credit":0}]}', E'\\x1b913532f8bca4993162c0e356a7d758e36302a20da678cace68ce1d90c82a65', '4233836c', E'\\x9d3e643628e53825430f0d8fb26c653b20ec826056bab0506a3941d4f1e6ff72'),
('01960f7a-f2f5-73fd-9319-a2e66ab08807', '919803ae-5b3d-4602-9968-717b968b9d31', '2025-04-07 09:00:38.437+00', '2025-04-07 09:00:38.437+00', '20', '12', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"pay_back","hook_id":"01960f7a-f2f5-73fd-9319-a2e66ab08807-7","attempts":1}', E'\\x8239893b15138fd2d7dfbd5ae8dd6548fc35bea6c913f2cad02504cabff53b53', '4233836c', E'\\x2a8d1363a78d4d20391c5268de8a872cb51d6d57a0f2cae76bec19fe8cb2adf5'),
('01960f7a-f2f5-73fd-9319-a2e66ab08807', '6eddc07c-5571-4541-bad5-7763e3101e8e', '2025-04-07 09:00:38.09+00', '2025-04-07 09:00:38.09+00', '6', '4', '1', 'order.packaged', 'key:admin', '79edf895-37a4-4c4f-8537-392c042451ee', NULL, '{"event":"advance_order","from":"assembled","to":"packaged","hooks":["ups_pickup"],"$command":{"name":"transition","role":"admin","input":{"event":"advance_order"}}}', NULL, '4233836c', E'\\x7ce4c12272f0bbfec4df93d1c1b34a0a02628e223130ff12602e6d677336e54e'),
('01960f7a-f2f5-73fd-9319-a2e66ab08807', '9d5212c8-bd3e-4f41-bf2e-8862ba9dd0be', '2025-04-07 09:00:38.09+00', '2025-04-07 09:00:38.09+00', '7', '4', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"ups_pickup","hook_id":"01960f7a-f2f5-73fd-9319-a2e66ab08807-3","attempts":1}', E'\\x32c79cf0bac3385d9a697a20c88e422a31fa8c4b9d1428f0702459a4b8186ced', '4233836c', E'\\xa6cb1ae0dc8cf550c1a2560ba3297158ee51820e0b87b58b4ee778cbeda1a13d'),
('01960f7a-f2f5-73fd-9319-a2e66ab08807', '7159ef24-f3b4-4283-a652-0eed4f0732b7', '2025-04-07 09:00:38.28+00', '2025-04-07 09:00:38.28+00', '14', '8', '1', 'return.requested', 'key:admin', 'c9e85909-aeef-4861-a3d8-fb5062664db4', NULL, '{"return":2,"lines":[{"line":1,"quantity":1}],"$command":{"name":"request_return","role":"admin"}}', E'\\xb7c8063fbecadd29b3628b9dcb8614df8ed5d4b9ebd0d275a8ef5fbde3eb1173', '4233836c', E'\\xba549a11601dc85b316471ef2be1d76d07be5d81f912366075195a6cf56d33ec'),
('01960f7a-f2f5-73fd-9319-a2e66ab08807', '7e4b024a-730f-4df4-9456-05a7961893a5', '2025-04-07 09:00:38.292+00', '2025-04-07 09:00:38.292+00', '15', '9', '1', 'return.requested', 'key:admin', '950c949c-611f-439b-ae15-84806cff6c01', NULL, '{"return":3,"lines":[{"line":0,"quantity":1}],"$command":{"name":"request_return","role":"admin"}}', E'\\x51b6a98ec99348782125864d87eadb3fb4967266532d9c645e7570c247cf605e', '4233836c', E'\\xe3d07313e9eae63d0c8f74afa551d44560723bf97fd0a26cc4b94e844b81dc31'),
('01960f7a-f2f5-73fd-9319-a2e66ab08807', '3718bf34-e386-4017-b65b-26cd9aec22ea', '2025-04-07 09:00:38.31+00', '2025-04-07 09:00:38.31+00', '16', '10', '1', 'return.received', 'key:admin', 'e55b5040-f6b9-4a0d-bbc4-f5f33a2c79d7', NULL, '{"return":1,"lines":[{"line":0,"quantity":1}],"$command":{"name":"receive_return","role":"admin"}}', E'\\x20ceac2c3eea80fd31224263ed81d56ba5ff22063c4a5c3abb5c7e911b7f809d', '4233836c', E'\\x3a96426d488cba411314e161f503cb4df730324d6664a7f30f71615d4056f8bb'),
('01960f7a-f4b4-71b6-9758-a0c484dbe501', 'aeada699-08fc-4bf0-bee0-b7b88151142c', '2025-04-07 09:00:38.452+00', '2025-04-07 09:00:38.452+00', '1', '1', '1', 'order.placed', 'key:admin', 'c2462070-e2ab-484c-8eca-4d9089a6b296', NULL, '{"reference":"ERASED-SPLIT","currency":"USD","lines":[{"sku":"POT","name":"Teapot","quantity":3,"unit_price":1400,"discount":0,"weight_grams":500},{"sku":"TEA","name":"Green tea","quantity":2,"unit_price":800,"discount":0,"weight_grams":100}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":6300,"requires_shipping":true,"workflow":{"name":"order","version":1},"state":"placed","$command":{"name":"place","role":"admin"}}', E'\\x526b228d4419375399c51e50b0d935c0f8ddbc93d3abf9ba4284cb67e2b73e51', '4233836c', E'\\x60c12d47803b55848d917ad99541c6a1212206d021bc47870b1f04d261ff4228'),
('01960f7a-f4b4-71b6-9758-a0c484dbe501', '97bd03cb-cc9f-45cc-9f55-f1e1395da806', '2025-04-07 09:00:38.488+00', '2025-04-07 09:00:38.488+00', '2', '2', '1', 'order.paid', 'key:admin', 'aa2cc5a9-96f8-45db-8945-ace3d10d93b9', NULL, '{"event":"advance_order","from":"placed","to":"paid","payment":{"reference":"PAY-1","amount":6300,"currency":"USD"},"hooks":["pick_list"],"$command":{"name":"transition","role":"admin","input":{"event":"advance_order","data":{"payment":{"reference":"PAY-1","amount":6300,"currency":"USD"}}}}}', NULL, '4233836c', E'\\xa4faf752ce4c2ce812fb7308f2984276440b01b5ae3b62e5418ce1b3c44fe832'),
('01960f7a-f4b4-71b6-9758-a0c484dbe501', 'e9d17266-2694-4213-807b-79b1f69b7d26', '2025-04-07 09:00:38.488+00', '2025-04-07 09:00:38.488+00', '3', '2', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"pick_list","hook_id":"01960f7a-f4b4-71b6-9758-a0c484dbe501-1","attempts":1}', E'\\x66ba64f6147f725b702acd8834f7e4c78e6a437a0fb070c1c039c39e84ee1334', '4233836c', E'\\x2989f6c59a32062b455b7e845c03faab359d9b0ed3d6f1053f966d0ba3c2efe6'),
('01960f7a-f4b4-71b6-9758-a0c484dbe501', '6b32bf3f-c6ad-4f46-a438-264967aa74dc', '2025-04-07 09:00:38.495+00', '2025-04-07 09:00:38.495+00', '4', '3', '1', 'shipment.created', 'key:admin', 'e44d2ff8-f971-4f8a-b64d-68f5d58972fd', NULL, '{"shipment":2,"state":"paid","lines":[{"line":0,"quantity":1}],"cause":"split","from":1,"hooks":["pick_list","pick_list"],"hook_shipments":[null,2],"$command":{"name":"split","role":"admin"}}', E'\\x28a0175ae88058fef732dfd0e0269de70eb4fa79a9a1efad275d40a25faaef41', '4233836c', E'\\xd54b1b0d5909b2a5679d898a9326424f5d14a1107671de39eadb56dfe822de49'),
('01960f7a-f4b4-71b6-9758-a0c484dbe501', '2603db8f-e498-4d7e-b449-6610352ef81f', '2025-04-07 09:00:38.495+00', '2025-04-07 09:00:38.495+00', '5', '3', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"pick_list","hook_id":"01960f7a-f4b4-71b6-9758-a0c484dbe501-2","attempts":1,"shipment":1}', E'\\x26f159ce5e8cf11c19e85c18150da3caf44b8a0d974a8c7a03ac6e9c2f3ceec4', '4233836c', E'\\x40efc67e942217211e08891920a1fade525c2f0a36c9c7a36cbd653418d2c7fb'),
('01960f7a-f4b4-71b6-9758-a0c484dbe501', '072e4864-a6ab-40bb-b73b-46baa077ee32', '2025-04-07 09:00:38.495+00', '2025-04-07 09:00:38.495+00', '6', '3', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"pick_list","hook_id":"01960f7a-f4b4-71b6-9758-a0c484dbe501-3","attempts":1,"shipment":2}', E'\\x68d571f8b55c780778cb88d5980af52d2bcc002c2f6b952580c697894474cbcf', '4233836c', E'\\xf415787d9161439e3996964f57ced246c1aaf8ab3227928a3486bafc949c7453'),
('01960f7a-f4b4-71b6-9758-a0c484dbe501', '9641ec83-f93e-4652-a088-5679227eb670', '2025-04-07 09:00:38.535+00', '2025-04-07 09:00:38.535+00', '7', '4', '1', 'shipment.assembled', 'key:admin', '612e8a84-24f1-4432-a96c-d50f3306d1ac', NULL, '{"event":"advance_order","from":"paid","to":"assembled","shipment":1,"parcels":[{"weight_grams":1200}],"hooks":["shipping_label"],"$command":{"name":"transition","role":"admin","input":{"event":"advance_order"}}}', NULL, '4233836c', E'\\x9fc4029deee557db36ee3a9753c115b383bfa0247b07575fe97acff57a16b5d4'),
('01960f7a-f4b4-71b6-9758-a0c484dbe501', 'b7bea258-5047-4881-ac11-bcb5ab6430e6', '2025-04-07 09:00:38.535+00', '2025-04-07 09:00:38.535+00', '8', '4', '1', 'shipment.assembled', 'key:admin', '612e8a84-24f1-4432-a96c-d50f3306d1ac', NULL, '{"event":"advance_order","from":"paid","to":"assembled","shipment":2,"parcels":[{"weight_grams":500}],"hooks":["shipping_label"],"hook_shipments":[2]}', NULL, '4233836c', E'\\x598874bc53a63727b1fbd9fb501ece251c4ba2b11f766f181762258781dc22c7'),
('01960f7a-f4b4-71b6-9758-a0c484dbe501', '228c1ccd-76f7-4163-9eca-114edc7b4012', '2025-04-07 09:00:38.535+00', '2025-04-07 09:00:38.535+00', '9', '4', '1', 'order.assembled', 'key:admin', '612e8a84-24f1-4432-a96c-d50f3306d1ac', NULL, '{"event":"advance_order","from":"paid","to":"assembled"}', NULL, '4233836c', E'\\x6f2d231e5342a9f4486469040670b92fcd8ed9192bbea74c9f1d233a5f971c4d'),
('01960f7a-f4b4-71b6-9758-a0c484dbe501', '7bcc8a7e-5b4a-4bf1-bd1e-d3d29cf4017b', '2025-04-07 09:00:38.535+00', '2025-04-07 09:00:38.535+00', '10', '4', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"shipping_label","hook_id":"01960f7a-f4b4-71b6-9758-a0c484dbe501-4","attempts":1,"shipment":1,"result":{"reference":"F4B471B69758A0C484DBE501-1","carrier":"built_in","tracking_number":"WBB2P3MDTRRTR6F6","tracking_numbers":["WBB2P3MDTRRTR6F6"]}}', E'\\xaaa2ec2088f7754535a04081085113188fd9aac1b24da433aa9863cb832c59ac', '4233836c', E'\\x2be453610a0b1776620dcae39d925bf4d6a8df029b7ac3e9ad9f7b4c33e4e100'),
('01960f7a-f4b4-71b6-9758-a0c484dbe501', 'a727a927-1eae-4d03-8140-f8969b339cbe', '2025-04-07 09:00:38.535+00', '2025-04-07 09:00:38.535+00', '11', '4', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"shipping_label","hook_id":"01960f7a-f4b4-71b6-9758-a0c484dbe501-5","attempts":1,"shipment":2,"result":{"reference":"F4B471B69758A0C484DBE501-1S2","carrier":"built_in","tracking_number":"WBF73K3X5JA394VW","tracking_numbers":["WBF73K3X5JA394VW"]}}', E'\\xd58da1bf57b825e3d789603672cc30f20658315722578a155f5c61d35ce91a65', '4233836c', E'\\x6e6aad9b2ed76a50519ff43bf7a5d5b18f173f9246175b5d4063a57b0966a82c'),
('01960f7a-f4b4-71b6-9758-a0c484dbe501', 'cd548ce5-273c-40d5-a0a2-5597076912c8', '2025-04-07 09:00:38.559+00', '2025-04-07 09:00:38.559+00', '12', '5', '1', 'shipment.packaged', 'key:admin', '743d97a4-dbcc-4a77-a58b-b066e81daef9', NULL, '{"event":"advance_order","from":"assembled","to":"packaged","shipment":1,"hooks":["ups_pickup"],"$command":{"name":"transition","role":"admin","input":{"event":"advance_order"}}}', NULL, '4233836c', E'\\xfbb3f94b6f1002eb8ff4645bd874e66340e0fedd884cf51997d8f1053846ccfd'),
('01960f7a-f4b4-71b6-9758-a0c484dbe501', 'd166f837-1de7-4949-84a1-fed4adf7e237', '2025-04-07 09:00:38.559+00', '2025-04-07 09:00:38.559+00', '13', '5', '1', 'shipment.packaged', 'key:admin', '743d97a4-dbcc-4a77-a58b-b066e81daef9', NULL, '{"event":"advance_order","from":"assembled","to":"packaged","shipment":2,"hooks":["ups_pickup"],"hook_shipments":[2]}', NULL, '4233836c', E'\\xa7d35deab11dd95b5713181075700de009750b8ce3bf16060a4ab675a514232f'),
('01960f7a-f4b4-71b6-9758-a0c484dbe501', 'f650c817-7591-49ee-b6bc-9b82d9ef3d8c', '2025-04-07 09:00:38.559+00', '2025-04-07 09:00:38.559+00', '14', '5', '1', 'order.packaged', 'key:admin', '743d97a4-dbcc-4a77-a58b-b066e81daef9', NULL, '{"event":"advance_order","from":"assembled","to":"packaged"}', NULL, '4233836c', E'\\x4d90b9aca9db828d8e15bdade0a724d0f1d762ccbced659aa34345d419a71f1e'),
('01960f7a-f4b4-71b6-9758-a0c484dbe501', '18c2bef4-1aee-4ce3-a2a7-59187a46f6c5', '2025-04-07 09:00:38.559+00', '2025-04-07 09:00:38.559+00', '15', '5', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"ups_pickup","hook_id":"01960f7a-f4b4-71b6-9758-a0c484dbe501-6","attempts":1,"shipment":1}', E'\\xbc6657661c8cc707fcde5ee43035f6d3f45a18cef5cf21f6c443195b48eaff8d', '4233836c', E'\\x620c3cd5cd93aa293c5aaa3a1097c69e5c36d49e6908d005b5236e7906d67c14'),
('01960f7a-f4b4-71b6-9758-a0c484dbe501', '6db7ec0c-4895-4afc-952a-93b0d27ab388', '2025-04-07 09:00:38.559+00', '2025-04-07 09:00:38.559+00', '16', '5', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"ups_pickup","hook_id":"01960f7a-f4b4-71b6-9758-a0c484dbe501-7","attempts":1,"shipment":2}', E'\\x90ff2230c923921dafb1e5581555ad0e128f388d5674997e521111cb8ebdee01', '4233836c', E'\\x92db56ce84e5018b2c81dfdc2dd94b19179f1988f36fff6ce68f624b5d7232ef'),
('01960f7a-f4b4-71b6-9758-a0c484dbe501', 'f181dbf9-205c-4903-b205-4a212a88258b', '2025-04-07 09:00:38.591+00', '2025-04-07 09:00:38.591+00', '17', '6', '1', 'shipment.shipped', 'key:admin', '6d5d36a3-b1ff-4615-9ac4-858a25b58695', NULL, '{"event":"advance_order","from":"packaged","to":"shipped","shipment":1,"hooks":["send_tracking_code"],"$command":{"name":"transition","role":"admin","input":{"event":"advance_order"}}}', NULL, '4233836c', E'\\xbbcd88577c4df362b2e3b6851c0e38bab463a37e1e0e3c0d2fc8bbda60db0f95'),
('01960f7a-f4b4-71b6-9758-a0c484dbe501', 'e0989dfb-119b-49bd-9c0c-4afaacfba395', '2025-04-07 09:00:38.591+00', '2025-04-07 09:00:38.591+00', '19', '6', '1', 'order.shipped', 'key:admin', '6d5d36a3-b1ff-4615-9ac4-858a25b58695', NULL, '{"event":"advance_order","from":"packaged","to":"shipped","hooks":["capture"]}', NULL, '4233836c', E'\\x8d46341f6d5e407e4141516613bda8fab3b949b8b19ca6b78d82d67c0bcad34d'),
('01960f7a-f4b4-71b6-9758-a0c484dbe501', '548c65c1-e8f7-4621-8b71-9871713fde60', '2025-04-07 09:00:38.601+00', '2025-04-07 09:00:38.601+00', '20', '6', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"send_tracking_code","hook_id":"01960f7a-f4b4-71b6-9758-a0c484dbe501-8","attempts":1,"shipment":1}', E'\\x6f2a1979d855deec52ec8e3231df90fdf7849cb304ed640784f77b89ea7c4777', '4233836c', E'\\x532afbf2ecadc3f502fe9e5324f2498fca4136e7db479e5dd6a7dfd5a20e4427'),
('01960f7a-f4b4-71b6-9758-a0c484dbe501', 'd3446fa9-0a40-4f7c-a8c7-0e7e3bb56b3b', '2025-04-07 09:00:38.601+00', '2025-04-07 09:00:38.601+00', '21', '6', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"send_tracking_code","hook_id":"01960f7a-f4b4-71b6-9758-a0c484dbe501-9","attempts":1,"shipment":2}', E'\\x785c52781e3f216865378268eccc3b9497b6a774134517f6680ed5e1a0478bf0', '4233836c', E'\\x99e4e02f474c912ee029ba86cd2604d67c0920248c503228d89de5836ac73e22'),
('01960f7a-f5df-7104-9eb5-99fd9690e6a6', 'e6c3648b-fa8d-4d08-8a66-1cb24f25ad7f', '2025-04-07 09:00:38.816+00', '2025-04-07 09:00:38.816+00', '3', '3', '1', 'payment.received', 'key:admin', '16306eec-bb45-435c-a2c0-a4da097ab84e', NULL, '{"amount":4500,"currency":"USD","reference":"SECOND","$command":{"name":"payment","role":"admin"}}', E'\\xfeb8901bd4b99fd70c71105ec15e3cd92d45c3489fc94abe69cfb8876b4fb857', '4233836c', E'\\x399565f3f97d7ae6ee6285625417f94c26ec23951959c1cdc098322f9a22020e'),
('01960f7a-f5df-7104-9eb5-99fd9690e6a6', 'bab4f67d-7b81-45f0-af5a-3a27fa79c57b', '2025-04-07 09:00:38.831+00', '2025-04-07 09:00:38.831+00', '4', '4', '1', 'payment.refunded', 'key:admin', '845eecd1-3639-408a-bcf8-a1d5b2a4ac12', NULL, '{"amount":200,"currency":"USD","reference":"REFUND-2","hooks":["pay_back"],"$command":{"name":"refund","role":"admin"}}', E'\\x02610d9efc39fed9df74af3885cb1b926273b23f3d4b3f6d151f2ba4d4cd6165', '4233836c', E'\\x7873161c1734a09c71d75315be91d663e2efcd4f1b326031452d3ff1d9819297'),
('01960f7a-f5df-7104-9eb5-99fd9690e6a6', '29ddfa9a-1583-49bb-a0c3-85cad6d86896', '2025-04-07 09:00:38.838+00', '2025-04-07 09:00:38.838+00', '5', '4', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"pay_back","hook_id":"01960f7a-f5df-7104-9eb5-99fd9690e6a6-1","attempts":1}', E'\\x066a447598385e62c08e4de5f5b419f06164e246381fc8a2bd6856d7c052c17b', '4233836c', E'\\x8601b8cd1a1d43492b43098e8d5b0903f3ad8663eaf6c28a17d1a6e66a9d9f08'),
('01960f7a-f5df-7104-9eb5-99fd9690e6a6', '07c26cf8-8bd8-4ff4-a870-3c486ea1701e', '2025-04-07 09:00:38.868+00', '2025-04-07 09:00:38.868+00', '6', '5', '1', 'order.paid', 'key:admin', '7831355f-b866-4190-b515-db9e63e0222c', NULL, '{"event":"advance_order","from":"placed","to":"paid","hooks":["pick_list"],"$command":{"name":"transition","role":"admin","input":{"event":"advance_order"}}}', NULL, '4233836c', E'\\x9fddbbc1f2c35136fde8fed23cc8d5a08f1fdfd029b098033423008b18984a83'),
('01960f7a-f5df-7104-9eb5-99fd9690e6a6', '8b0ebc84-9f5d-4bea-a04d-81d8122da617', '2025-04-07 09:00:38.868+00', '2025-04-07 09:00:38.868+00', '7', '5', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"pick_list","hook_id":"01960f7a-f5df-7104-9eb5-99fd9690e6a6-2","attempts":1}', E'\\xc350e110045ebb8e59027ee4819e6dbe7cd6bd8c7ac90c04ce60912032819286', '4233836c', E'\\xcb770b914db406e59a3698291aac5eb42547f66bbfcacb5e0f6c8816c3264326'),
('01960f7a-f66a-7313-8a80-8bce2113f6db', '4df9d635-774a-4ba0-80fe-607ef0eed98a', '2025-04-07 09:00:38.89+00', '2025-04-07 09:00:38.89+00', '1', '1', '1', 'order.placed', 'key:admin', '4faef3f7-1544-439a-83a6-78abb0bcfcc3', NULL, '{"reference":"INVOICE","currency":"USD","lines":[{"sku":"POT","name":"Teapot","quantity":3,"unit_price":1400,"discount":0,"weight_grams":500},{"sku":"TEA","name":"Green tea","quantity":2,"unit_price":800,"discount":0,"weight_grams":100}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":6300,"requires_shipping":true,"payment_terms":"invoice","workflow":{"name":"order","version":1},"state":"placed","$command":{"name":"place","role":"admin"}}', E'\\x3c25288d36a2138fadf3283db65fa9e7eea9b537746615c4020666fd75aab1ff', '4233836c', E'\\x80b1589135f3a2f5c9b78e4f09e23f2f96faa438ea0c1014c78cf7e7155f5dda'),
('01960f7a-f66a-7313-8a80-8bce2113f6db', '5a987ce9-7e2c-486c-8951-cb97a630bf48', '2025-04-07 09:00:38.909+00', '2025-04-07 09:00:38.909+00', '2', '2', '1', 'order.paid', 'key:admin', '12910d90-2d2a-49d3-9410-20d683d7f559', NULL, '{"event":"advance_order","from":"placed","to":"paid","hooks":["pick_list"],"$command":{"name":"transition","role":"admin","input":{"event":"advance_order"}}}', NULL, '4233836c', E'\\x0eafb247011ce0bd4c6727bf80a026c9d91ec913c17391314db489d517c7da58'),
('01960f7a-f66a-7313-8a80-8bce2113f6db', '9ba0e058-ebcc-4f37-9425-09ffb1035cc1', '2025-04-07 09:00:38.909+00', '2025-04-07 09:00:38.909+00', '3', '2', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"pick_list","hook_id":"01960f7a-f66a-7313-8a80-8bce2113f6db-1","attempts":1}', E'\\x97063b8d60a5a741600321a1b9e8b27b0d45ac063271aafd724d92d6eb0a6bb3', '4233836c', E'\\x0ea306563165254116ac8fec440f0348993a637f07c74efafaa43c3eba13c686'),
('01960f7a-f66a-7313-8a80-8bce2113f6db', '66db739a-2362-4789-bd70-6f311c452ed1', '2025-04-07 09:00:38.927+00', '2025-04-07 09:00:38.927+00', '4', '3', '1', 'order.assembled', 'key:admin', 'e1aa2c89-d75c-4828-9c59-c7af91b8b8a4', NULL, '{"event":"advance_order","from":"paid","to":"assembled","parcels":[{"weight_grams":1700}],"hooks":["shipping_label"],"$command":{"name":"transition","role":"admin","input":{"event":"advance_order"}}}', NULL, '4233836c', E'\\x2a172847ffc8696f87732cfa273bbde924840b064f705a7e5c0b9510f55530d8'),
('01960f7a-f66a-7313-8a80-8bce2113f6db', '2635b63c-db68-4767-bdb1-d6cb5c738973', '2025-04-07 09:00:38.927+00', '2025-04-07 09:00:38.927+00', '5', '3', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"shipping_label","hook_id":"01960f7a-f66a-7313-8a80-8bce2113f6db-2","attempts":1,"result":{"reference":"F66A73138A808BCE2113F6DB-1","carrier":"built_in","tracking_number":"WB0TG5WV09H6VF3Y","tracking_numbers":["WB0TG5WV09H6VF3Y"]}}', E'\\xd0b6253c56b770d3678bb35fac763c9e4d41e5fe8b45e590c6b36057a2ea3c99', '4233836c', E'\\x6036a1c390254dab377af1167447a7dfa7234728e261561380c16a033010581d'),
('01960f7a-f66a-7313-8a80-8bce2113f6db', '25c3edb9-0d80-425f-a479-96f5bf232d44', '2025-04-07 09:00:39.01+00', '2025-04-07 09:00:39.01+00', '9', '5', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"send_tracking_code","hook_id":"01960f7a-f66a-7313-8a80-8bce2113f6db-4","attempts":1}', E'\\x8c2031a7fc15e9df54b13628f4e4e72ab19da1523e6d9c5abc6f6066606f47a7', '4233836c', E'\\x6704fbd04e97f40cd3c830086600361cf85815e29cf96c92d5c6a289136207c2'),
('01960f7a-f66a-7313-8a80-8bce2113f6db', '662d07f7-dbb9-44bb-a045-7e1c174daa3b', '2025-04-07 09:00:39.027+00', '2025-04-07 09:00:39.027+00', '10', '5', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"capture","hook_id":"01960f7a-f66a-7313-8a80-8bce2113f6db-5","attempts":1}', E'\\xade5785af012ccac5629dc1be01fde557dbe878243e451d7e2f2aa0d877b88f6', '4233836c', E'\\x3ed88b22e26ada10f70c7a4c5983406466beadcce0379faf97d374898a92edbd'),
('01960f7a-f66a-7313-8a80-8bce2113f6db', 'dfa30746-c751-48e7-9283-4ef465d02da4', '2025-04-07 09:00:39.054+00', '2025-04-07 09:00:39.054+00', '11', '6', '1', 'order.received', 'key:admin', '8ee559ae-de3b-4801-8c10-e247d346dc24', NULL, '{"event":"advance_order","from":"shipped","to":"received","final":true,"hooks":["book_income"],"$command":{"name":"transition","role":"admin","input":{"event":"advance_order"}}}', NULL, '4233836c', E'\\x5e8133f40fa4c9237d52705a31a00f6e08f75fbf1685a26b1b06a712b4a07c7a'),
('01960f7a-f66a-7313-8a80-8bce2113f6db', '5eac9bad-e77c-412b-9df3-2d5ed065ec4e', '2025-04-07 09:00:39.054+00', '2025-04-07 09:00:39.054+00', '12', '6', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"book_income","hook_id":"01960f7a-f66a-7313-8a80-8bce2113f6db-6","attempts":1,"result":{"entries":[{"account":"receivable","currency":"USD","debit":6300,"credit":0},{"account":"sales","currency":"USD","debit":0,"credit":5800},{"account":"shipping","currency":"USD","debit":0,"credit":500}]}}', NULL, '4233836c', E'\\x470a57861bdc7de7476cad40ada7be07d8d98f80b820f0110a987b9be45f52ea'),
('01960f7a-f742-7270-ae86-b7ece53dbfda', '166d3406-2661-455d-9e14-647e895c6ff8', '2025-04-07 09:00:39.127+00', '2025-04-07 09:00:39.127+00', '2', '2', '1', 'order.paid', 'key:admin', '236520bf-a963-4f15-9f99-f37d16ee64fb', NULL, '{"event":"advance_order","from":"placed","to":"paid","hooks":["pick_list"],"$command":{"name":"transition","role":"admin","input":{"event":"advance_order"}}}', NULL, '4233836c', E'\\x8d45b66c4b5b504565835d95ef341607ff55a682b3c78874cbd0c8e1ce9c69f4'),
('01960f7a-f742-7270-ae86-b7ece53dbfda', 'c8eb0569-60e5-4ea3-a4e7-c892b4b8dde2', '2025-04-07 09:00:39.127+00', '2025-04-07 09:00:39.127+00', '3', '2', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"pick_list","hook_id":"01960f7a-f742-7270-ae86-b7ece53dbfda-1","attempts":1}', E'\\xafdd18797bea7099219f7e89670938c362a16d9f95bb6bf66edecfff9250768c', '4233836c', E'\\x177a4f0c66548731f1459e7803d32eadb715bb08445a5dcf05d988f3ac25a9f8'),
('01960f7a-f742-7270-ae86-b7ece53dbfda', '6e56f4c8-3966-402d-9acd-a31d440c7b7d', '2025-04-07 09:00:39.158+00', '2025-04-07 09:00:39.158+00', '4', '3', '1', 'order.assembled', 'key:admin', '0f3d8663-9f7f-41c1-b3c3-7ef2922569a5', NULL, '{"event":"advance_order","from":"paid","to":"assembled","parcels":[{"weight_grams":1700}],"hooks":["shipping_label"],"$command":{"name":"transition","role":"admin","input":{"event":"advance_order"}}}', NULL, '4233836c', E'\\x5893cee1fbe0df33f2689fa55b0a2614796346d56ad5475799b192eb692a22f5'),
('01960f7a-f742-7270-ae86-b7ece53dbfda', 'f5b738f7-0fbb-45a5-bec9-ab0a87d765e1', '2025-04-07 09:00:39.158+00', '2025-04-07 09:00:39.158+00', '5', '3', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"shipping_label","hook_id":"01960f7a-f742-7270-ae86-b7ece53dbfda-2","attempts":1,"result":{"reference":"F7427270AE86B7ECE53DBFDA-1","carrier":"built_in","tracking_number":"WBYDA31XQFNKSEDC","tracking_numbers":["WBYDA31XQFNKSEDC"]}}', E'\\x89a34fcaf67d3ee71d47783345dbeb1c86eda2acdec938b95c96f372d7f8ffc0', '4233836c', E'\\x95c74cfb9a4c216af9fad102eccbfd167e3f7c6547b5d286eb0e73b33e031b8f'),
('01960f7a-f742-7270-ae86-b7ece53dbfda', '5d159869-66bf-4c41-aeb4-57cf1e8c2e60', '2025-04-07 09:00:39.184+00', '2025-04-07 09:00:39.184+00', '6', '4', '1', 'order.packaged', 'key:admin', '90a676d2-689b-47d3-b634-6b6f35d1c92f', NULL, '{"event":"advance_order","from":"assembled","to":"packaged","hooks":["ups_pickup"],"$command":{"name":"transition","role":"admin","input":{"event":"advance_order"}}}', NULL, '4233836c', E'\\x3ac7c1a5a5c9554c2aab7bdaf2e6348f7eda89eef83296107b91a8e5e9444216'),
('01960f7a-f4b4-71b6-9758-a0c484dbe501', 'e82d4116-7cf3-4d7c-9a7e-f1ea7b52969d', '2025-04-07 09:00:38.657+00', '2025-04-07 09:00:38.657+00', '27', '8', '1', 'return.requested', 'key:admin', '7cf66027-97e3-40e3-9122-c7a19517dd71', NULL, '{"return":1,"lines":[{"line":0,"quantity":1}],"$command":{"name":"request_return","role":"admin"}}', E'\\xcd225f44d550975d5963ecb31800d793e8d57a42db006a3fd0ff49e0f31b0298', '4233836c', E'\\xf59bc1a7195bbdb20fe7565484715ecf8d2411cc33a8a5572d992f2e22f94774'),
('01960f7a-f4b4-71b6-9758-a0c484dbe501', '2b9a4be0-bd2c-4568-af7b-9be0971403c2', '2025-04-07 09:00:38.692+00', '2025-04-07 09:00:38.692+00', '28', '9', '1', 'order.erased', 'key:admin', '79cd36cb-9cd7-48aa-bdf6-8c070005aae9', NULL, '{"$command":{"name":"erase","role":"admin","ungated":true}}', NULL, '4233836c', E'\\xcb0c4d82229a5121439a22ed9f42904a8669429efd62b861005720fd4318dda1'),
('01960f7a-f5df-7104-9eb5-99fd9690e6a6', 'a0cd30e8-9cb0-4e1b-8d60-2c25411bf1f5', '2025-04-07 09:00:38.751+00', '2025-04-07 09:00:38.751+00', '1', '1', '1', 'order.placed', 'key:admin', '27850c75-3c11-41be-af96-5de38cbfd052', NULL, '{"reference":"INSTALMENTS","currency":"USD","lines":[{"sku":"POT","name":"Teapot","quantity":3,"unit_price":1400,"discount":0,"weight_grams":500},{"sku":"TEA","name":"Green tea","quantity":2,"unit_price":800,"discount":0,"weight_grams":100}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":6300,"requires_shipping":true,"workflow":{"name":"order","version":1},"state":"placed","$command":{"name":"place","role":"admin"}}', E'\\x1e2a09bc75e7dd49f7416e6d2236692416c3eacb873bb801cefcb2080dbcac1e', '4233836c', E'\\xd285e4ee162fb721cfb4d959d1caa46e26f76ed2879cd87f034772c46e0073a6'),
('01960f7a-f5df-7104-9eb5-99fd9690e6a6', 'af8061e7-94b2-4e58-870b-c9ae4d89cca6', '2025-04-07 09:00:38.785+00', '2025-04-07 09:00:38.785+00', '2', '2', '1', 'payment.received', 'key:admin', 'c2d03dbf-28a1-4571-95c2-6026bc7d0cfd', NULL, '{"amount":2000,"currency":"USD","reference":"FIRST","$command":{"name":"payment","role":"admin"}}', E'\\xbd6e4161d7fd63ae5e4377e036f0b0bd062884b4e86e5f35536f5f6eccb06b72', '4233836c', E'\\x1ba45b2739baba660ebd290276ecbcbe80c1d484e7cbcf2910069934281c70ff'),
('01960f7a-f66a-7313-8a80-8bce2113f6db', '79aed982-1e31-4d69-ae6b-68385eaf9407', '2025-04-07 09:00:38.948+00', '2025-04-07 09:00:38.948+00', '6', '4', '1', 'order.packaged', 'key:admin', '61fa4ac4-54bd-43b5-99c4-1bcb4f8e3252', NULL, '{"event":"advance_order","from":"assembled","to":"packaged","hooks":["ups_pickup"],"$command":{"name":"transition","role":"admin","input":{"event":"advance_order"}}}', NULL, '4233836c', E'\\xbffb02732290f8aca204564aa7142d7283b514fb3dc76de3f30ed5a1b6356fdf'),
('01960f7a-f66a-7313-8a80-8bce2113f6db', '78ad54c3-265d-4be1-8c93-b62ac4a36d19', '2025-04-07 09:00:38.948+00', '2025-04-07 09:00:38.948+00', '7', '4', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"ups_pickup","hook_id":"01960f7a-f66a-7313-8a80-8bce2113f6db-3","attempts":1}', E'\\x319624b8ea6355c9a38a530421916bbfea2a12549f37e015d46c820bc00b1698', '4233836c', E'\\x838424764f64d2acf63760f5a3fb066c61982400ffd8d549dfa75f9615ceb9bb'),
('01960f7a-f66a-7313-8a80-8bce2113f6db', 'bd989d80-6a56-47c8-bfb8-2a2daf99f6bf', '2025-04-07 09:00:38.989+00', '2025-04-07 09:00:38.989+00', '8', '5', '1', 'order.shipped', 'key:admin', '383b3e73-d36e-418f-b9df-5eff51f466d0', NULL, '{"event":"advance_order","from":"packaged","to":"shipped","hooks":["send_tracking_code","capture"],"$command":{"name":"transition","role":"admin","input":{"event":"advance_order"}}}', NULL, '4233836c', E'\\xa0c00b56a6e51f838e1f2aca891e27644889dab3df53b0483a3949a6b2e86325'),
('01960f7a-f66a-7313-8a80-8bce2113f6db', '1d6f1160-b00b-49af-a945-dec7d2d354f6', '2025-04-07 09:00:39.084+00', '2025-04-07 09:00:39.084+00', '13', '7', '1', 'payment.received', 'key:admin', '19698249-bee8-45cc-b315-1087919f0f6b', NULL, '{"amount":3000,"currency":"USD","reference":"TRANSFER","entries":[{"account":"cash","currency":"USD","debit":3000,"credit":0},{"account":"receivable","currency":"USD","debit":0,"credit":3000}],"$command":{"name":"payment","role":"admin"}}', E'\\x9a172029b14bad1ef81b906d3470021e68e7a44f09a358903e9a6cd49c46e6f6', '4233836c', E'\\x3899c42f331f10d0aa49010745ff67d9a1830540529d79d8eab6121d8165aaa2'),
('01960f7a-f742-7270-ae86-b7ece53dbfda', 'bc28081f-575f-45bc-8187-30658b2ab0b8', '2025-04-07 09:00:39.106+00', '2025-04-07 09:00:39.106+00', '1', '1', '1', 'order.placed', 'key:admin', 'aefb855a-4311-4cf9-b835-024304ebc34e', NULL, '{"reference":"ON_DELIVERY","currency":"USD","lines":[{"sku":"POT","name":"Teapot","quantity":3,"unit_price":1400,"discount":0,"weight_grams":500},{"sku":"TEA","name":"Green tea","quantity":2,"unit_price":800,"discount":0,"weight_grams":100}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":6300,"requires_shipping":true,"payment_terms":"on_delivery","workflow":{"name":"order","version":1},"state":"placed","$command":{"name":"place","role":"admin"}}', E'\\xa3211405d87651e10ca5a8ead8f978920a3ba6bec35ac4049d54597b547e0da6', '4233836c', E'\\x0fbdb3c41129e2772feb28b453bfdb963269da739cd35a5a24551cf5a71b33d3'),
('01960f7a-f7af-7095-816e-9a454f8a0cb6', 'bbf1f5dc-67ab-480a-9854-ab1063e92467', '2025-04-07 09:00:39.216+00', '2025-04-07 09:00:39.216+00', '1', '1', '1', 'order.placed', 'key:admin', '69a4fe23-45a9-47b5-b952-44b02dd0f3bf', NULL, '{"reference":"AUTHORIZED","currency":"USD","lines":[{"sku":"POT","name":"Teapot","quantity":3,"unit_price":1400,"discount":0,"weight_grams":500},{"sku":"TEA","name":"Green tea","quantity":2,"unit_price":800,"discount":0,"weight_grams":100}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":6300,"requires_shipping":true,"payment_terms":"authorized","workflow":{"name":"order","version":1},"state":"placed","$command":{"name":"place","role":"admin"}}', E'\\xa397f91a546e9a1e879ce5a5b783c2e26dc32917f00b5ba6b3db9bc9a8ac0b72', '4233836c', E'\\xb58fb86c1b97c40ad3ff6e3b6d8fd2ebe4c57b5eb9e5844812ffc2101593c382'),
('01960f7a-f838-7198-a829-cf157a23785b', '6201a6ad-e611-480b-b7c7-ae90cbb7d5e2', '2025-04-07 09:00:39.38+00', '2025-04-07 09:00:39.38+00', '2', '2', '1', 'order.inspected', 'key:warehouse', 'b2a1003f-feab-4f36-b877-378912283406', NULL, '{"event":"inspect","from":"made","to":"inspected","remembered":{"as":"inspection","actor":"key:warehouse"},"$command":{"name":"transition","role":"operator"}}', E'\\x13fa52abb1f2734d237f9b035c4fbcf7edaea8c1bea59951ce5a0b6f80434038', '4233836c', E'\\x88df940cf103cdf578e2e6daed321008eac683b692d4d84ed67ac08879b9dd46'),
('01960f7a-f87a-701b-ab37-7c18e7ec249b', '8fd906b2-fda8-4013-8526-7bfacb74f250', '2025-04-07 09:00:39.418+00', '2025-04-07 09:00:39.418+00', '1', '1', '1', 'order.placed', 'key:admin', '9745e0a1-e69c-4c0e-93a9-f756b16e8113', NULL, '{"reference":"APPROVED","currency":"USD","lines":[{"sku":"TEA","name":"Teapot","quantity":2,"unit_price":1400,"discount":0,"weight_grams":500}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":3300,"requires_shipping":true,"workflow":{"name":"workshop","version":1},"state":"made","$command":{"name":"place","role":"admin"}}', E'\\x7c3b0c9707537faebf9467ae3fd07f254fb940ef2b19214fc68dd4b09bc16295', '4233836c', E'\\xad9057308b5729098da62442a38189fc08a6f61fbac93091443cc79d3426b786'),
('01960f7a-f87a-701b-ab37-7c18e7ec249b', 'cd6ed224-828f-4b78-81ef-180a1f26dedd', '2025-04-07 09:00:39.431+00', '2025-04-07 09:00:39.431+00', '2', '2', '1', 'order.inspected', 'key:warehouse', 'd81d4f90-5f52-47dc-99ef-2ada07ecfccb', NULL, '{"event":"inspect","from":"made","to":"inspected","remembered":{"as":"inspection","actor":"key:warehouse"},"$command":{"name":"transition","role":"operator"}}', E'\\x4b190d31c3d96a5c159724b47ee273fa7a4e2e1664cb40516f5db92afbf91374', '4233836c', E'\\x4b2b0ae6e688e4443b03f0a024c16253e2f5d6997bea3274eeceaf9317cfae4f'),
('01960f7a-f87a-701b-ab37-7c18e7ec249b', '2190c4de-ec77-45ca-b991-4fa664a77a75', '2025-04-07 09:00:39.455+00', '2025-04-07 09:00:39.455+00', '3', '3', '1', 'order.approved', 'key:admin', '742cdfac-5643-457b-ac88-ce885d35ffdb', NULL, '{"event":"approve","from":"inspected","to":"approved","final":true,"hooks":["certify"],"$command":{"name":"transition","role":"admin","input":{"event":"approve"}}}', NULL, '4233836c', E'\\xe8f65e5dbae928d0cdafa5cd52326114e5f82ff417030464f452f0c253901fc1'),
('01960f7a-f87a-701b-ab37-7c18e7ec249b', 'efac2f06-69a0-4bd7-b980-1014faab16bf', '2025-04-07 09:00:39.466+00', '2025-04-07 09:00:39.466+00', '4', '3', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"certify","hook_id":"01960f7a-f87a-701b-ab37-7c18e7ec249b-1","attempts":1}', E'\\xab85a0aa282a6f8307a6263b77ff296625838db1a4a2fd1bd2d63897ee0b1a50', '4233836c', E'\\x10bd9dd65ec89131b520a82a65a1f8b85927da0fb5e783a28487ac1fc413a5e0'),
('01960f7a-f742-7270-ae86-b7ece53dbfda', '7bb93766-92e2-48a8-81e5-838394564e77', '2025-04-07 09:00:39.184+00', '2025-04-07 09:00:39.184+00', '7', '4', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"ups_pickup","hook_id":"01960f7a-f742-7270-ae86-b7ece53dbfda-3","attempts":1}', E'\\x0cb322abddee9834ac4e51fdf66e58fd1dbc0744ec5aff48de4ca48c533184e3', '4233836c', E'\\x1385534f04c44c5dc2cea429de7f8b81547ffc9d5fb807a292d6bf06ba353bb1'),
('01960f7a-f7af-7095-816e-9a454f8a0cb6', '441ea640-50c2-4861-b327-14ae71e4f27d', '2025-04-07 09:00:39.263+00', '2025-04-07 09:00:39.263+00', '2', '2', '1', 'order.paid', 'key:admin', 'cab0b924-0c9a-4b30-92f8-027f6792c466', NULL, '{"event":"advance_order","from":"placed","to":"paid","hooks":["pick_list"],"$command":{"name":"transition","role":"admin","input":{"event":"advance_order"}}}', NULL, '4233836c', E'\\x31abf9ca69cdf65684f73743f1ceed5a8b9db6600837dd2460f8b97bc7de24f2'),
('01960f7a-f7af-7095-816e-9a454f8a0cb6', '77788dfd-65e0-42ca-88a6-1ac8eac6f8ba', '2025-04-07 09:00:39.263+00', '2025-04-07 09:00:39.263+00', '3', '2', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"pick_list","hook_id":"01960f7a-f7af-7095-816e-9a454f8a0cb6-1","attempts":1}', E'\\xd07b0b2e60be98587ddeeb676295f408a146daa139cbb8afff1996502a895ccb', '4233836c', E'\\xc500859f9061ae9cc43e47d86c9a7fe540589edac88832114c7c20bc5838cf85'),
('01960f7a-f7f1-70b1-80f9-95fcc2d08afc', '06926747-4c7a-4b04-b20f-998c6873e2ba', '2025-04-07 09:00:39.281+00', '2025-04-07 09:00:39.281+00', '1', '1', '1', 'order.placed', 'key:admin', '17acc3ab-e76d-4708-ae7f-25edb1aeb07e', NULL, '{"reference":"EDITED","currency":"USD","lines":[{"sku":"POT","name":"Teapot","quantity":3,"unit_price":1400,"discount":0,"weight_grams":500},{"sku":"TEA","name":"Green tea","quantity":2,"unit_price":800,"discount":0,"weight_grams":100}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":6300,"requires_shipping":true,"workflow":{"name":"order","version":1},"state":"placed","$command":{"name":"place","role":"admin"}}', E'\\xf62e7d17a1cf063a5ec0edcac33bd1a4368f382a4b001705d28bae9efd41d862', '4233836c', E'\\x95d4a0d0fefb7d822106db691bde13d5ca17890c6572d9e3bdcbe748bfe2deae'),
('01960f7a-f7f1-70b1-80f9-95fcc2d08afc', '10cdcb2c-caa2-4663-b5c1-a1e6a6538394', '2025-04-07 09:00:39.308+00', '2025-04-07 09:00:39.308+00', '2', '2', '1', 'order.paid', 'key:admin', 'c3dc84e2-81c0-4fe9-9a96-482b3b10cf56', NULL, '{"event":"advance_order","from":"placed","to":"paid","payment":{"reference":"PAY-1","amount":6300,"currency":"USD"},"hooks":["pick_list"],"$command":{"name":"transition","role":"admin","input":{"event":"advance_order","data":{"payment":{"reference":"PAY-1","amount":6300,"currency":"USD"}}}}}', NULL, '4233836c', E'\\xa8df5e434d8a020558a55ef6db8bc1179227a78bdb46920a07f994b42f8cc23e'),
('01960f7a-f7f1-70b1-80f9-95fcc2d08afc', '8b77312e-9060-4b77-84ca-5676969d3c74', '2025-04-07 09:00:39.308+00', '2025-04-07 09:00:39.308+00', '3', '2', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"pick_list","hook_id":"01960f7a-f7f1-70b1-80f9-95fcc2d08afc-1","attempts":1}', E'\\xe8c0f26f8e8562650c715c2677c0d7a117cba724aadbad4177a7d4b57966f052', '4233836c', E'\\xfd46b42f7d0e93d004b684ca50ef479d119122c7f8acb96f6c01f337885fca16'),
('01960f7a-f7f1-70b1-80f9-95fcc2d08afc', '06c4add2-121f-49ec-9e13-535fc2c0d260', '2025-04-07 09:00:39.324+00', '2025-04-07 09:00:39.324+00', '4', '3', '1', 'order.edited', 'key:admin', 'a62bb78d-e6df-4b10-b991-cefddb43d70a', NULL, '{"add":[{"sku":"CUP","name":"Cup","quantity":4,"unit_price":500,"discount":0}],"remove":[{"line":0,"quantity":1}],"shipping":700,"adjustment":-100,"total":7000,"shipments":[{"number":1,"lines":[{"line":0,"quantity":2},{"line":1,"quantity":2},{"line":2,"quantity":4}]}],"hooks":["pick_list"],"$command":{"name":"edit","role":"admin"}}', E'\\xc3a05f3cc845d241ec649c8d6f23d05bc19395f4fdb12f208f01421cb866cfd1', '4233836c', E'\\xc63e994f2a8121eab3da457bacd625df19e09685a892a1f1dbb901a58f26d0a6'),
('01960f7a-f7f1-70b1-80f9-95fcc2d08afc', 'd1ebc684-d127-4586-9a1b-35599f281a5f', '2025-04-07 09:00:39.324+00', '2025-04-07 09:00:39.324+00', '5', '3', '1', 'payment.received', 'key:admin', 'a62bb78d-e6df-4b10-b991-cefddb43d70a', NULL, '{"amount":700,"currency":"USD","reference":"THE-REST","with":"edit"}', NULL, '4233836c', E'\\x8124a87b190895b739e9903c42bec45e8df37d8f3375ae018fc2d57249dfb96f'),
('01960f7a-f7f1-70b1-80f9-95fcc2d08afc', 'c85cf53b-34f2-4448-af6a-790b645de35c', '2025-04-07 09:00:39.324+00', '2025-04-07 09:00:39.324+00', '6', '3', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"pick_list","hook_id":"01960f7a-f7f1-70b1-80f9-95fcc2d08afc-2","attempts":1}', E'\\x899b6cd34894cdd8763434ac91161cf1619be64444224cb4feee9b3091e43db6', '4233836c', E'\\xfa8198154ee359470305fa35e6f3c2334f56a9c1bda9fc3f3336a14e0226cdba'),
('01960f7a-f838-7198-a829-cf157a23785b', '9f12a7b9-007b-49e6-84e6-319ed7efb8f3', '2025-04-07 09:00:39.352+00', '2025-04-07 09:00:39.352+00', '1', '1', '1', 'order.placed', 'key:admin', 'f3b0342c-367c-4c40-9da5-253ce7b6fb15', NULL, '{"reference":"INSPECTED","currency":"USD","lines":[{"sku":"TEA","name":"Teapot","quantity":2,"unit_price":1400,"discount":0,"weight_grams":500}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":3300,"requires_shipping":true,"workflow":{"name":"workshop","version":1},"state":"made","$command":{"name":"place","role":"admin"}}', E'\\x2cfa8b2a9fdd5fa6b941b7668de9daa9a389030e8790fa50ce71b069da021e1e', '4233836c', E'\\xf67f4291e4bf6f4c78b9ec97a45793299bc99329734a4640232390aacb90eddb'),
('01960f7b-0c61-70de-b975-f93910a26d6c', 'fdc5716a-e35b-41bf-ae44-f662bf868c9c', '2025-03-14 09:00:00+00', '2025-04-07 09:00:44.514+00', '1', '1', '1', 'order.placed', 'shopify', '167e9a5a-d2cd-403d-8280-1eae3082a36e', NULL, '{"reference":"N#1","currency":"EUR","lines":[{"sku":"MUG","name":"Mug","quantity":2,"unit_price":1250,"discount":0}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":3000,"requires_shipping":true,"shop":"north","shop_number":"#1","tags":["VIP"],"workflow":{"name":"order","version":1},"state":"placed","warehouse":"boston","first_shipment":{"warehouse":"boston"},"shop_id":"north/shopify:5500000000001","$command":{"name":"place"}}', E'\\xd7ceacd9d5f165a3a7563cb589f60f73758a6243cc50ccdc29d8de462f247e80', '4233836c', E'\\x96b4c470b7e7636f20abcd351a22da9aec347428d9b39cc952fc6000a07ab0ef'),
('01960f7b-0c61-70de-b975-f93910a26d6c', 'd0072a50-e404-4e58-a3de-afc1739a984c', '2025-03-14 09:00:00+00', '2025-04-07 09:00:44.514+00', '2', '2', '1', 'order.paid', 'shopify', '167e9a5a-d2cd-403d-8280-1eae3082a36e', NULL, '{"event":"advance_order","from":"placed","to":"paid","payment":{"amount":3000,"currency":"EUR"},"hooks":["pick_list"],"$command":{"name":"transition","input":{"event":"advance_order","data":{"payment":{"amount":3000,"currency":"EUR"}}}}}', NULL, '4233836c', E'\\x0f56ee60366438b16559e19ef201248d18abafa143b7c9a5c7d7f4d75bc3a6f5'),
('01960f7b-0c61-70de-b975-f93910a26d6c', '74bb59d3-eea2-4a34-96c7-6116c68f3816', '2025-04-07 09:00:44.514+00', '2025-04-07 09:00:44.514+00', '3', '2', '1', 'inbound.applied', 'shopify', '167e9a5a-d2cd-403d-8280-1eae3082a36e', NULL, '{"delivery_id":"01960f7b-0be2-730d-be73-9eba9144e9e9","source":"shopify","topic":"orders/updated","as_of":"2025-03-14T09:00:00.000Z","says":"due","footing":"paid","paid":3000,"shop_holds":{}}', NULL, '4233836c', E'\\x69d4809e7f7f6be6e307c5c94abe602b94c012291949751030c201c908b94d9a'),
('01960f7b-0c61-70de-b975-f93910a26d6c', '55379726-ae11-4fd2-b737-5c803295c4d3', '2025-04-07 09:00:44.514+00', '2025-04-07 09:00:44.514+00', '4', '2', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"pick_list","hook_id":"01960f7b-0c61-70de-b975-f93910a26d6c-1","attempts":1}', E'\\x400dd371247f61fe0ec95546a56ab9c2b42c27b60b9e6679cae8b29c2143f383', '4233836c', E'\\x26dac1f495a71e7b9dadd402bbeabd807bba8a5fcf50b5d7f9eeb68c51fa7464'),
('01960f7b-0c61-70de-b975-f93910a26d6c', '7019cd09-a8a7-4638-9b82-a9009f574009', '2025-04-07 09:00:44.643+00', '2025-04-07 09:00:44.643+00', '5', '2', '1', 'inbound.failed', 'shopify', 'ab855eb8-62cb-49f9-8371-61f11f4de41a', NULL, '{"delivery_id":"01960f7b-0cc9-7161-9f49-c41a5515208a","source":"shopify","topic":"orders/updated"}', E'\\xcc4d8c6df91dd3c0ceec71b29f8e6293ce11e5580ce0632e76944e5993338c2f', '4233836c', E'\\x5ad177d42fd658fb14f4c475634dbe212d3159853a2d8511713780ec6b7b728b'),
('01960f7b-0c61-70de-b975-f93910a26d6c', '61909e5d-b18a-4ad8-8c9c-e155a55ef6bc', '2025-04-07 09:00:44.68+00', '2025-04-07 09:00:44.68+00', '6', '2', '1', 'inbound.dismissed', 'key:admin', 'a5730b5c-0f56-45e3-94b8-54b9cba1b11c', NULL, '{"delivery_id":"01960f7b-0cc9-7161-9f49-c41a5515208a"}', NULL, '4233836c', E'\\x8e4feb797bb5048189676dfa9613fa8f2df6c89db3fe92b317fd18fb9ddd25f3'),
('01960f7b-0ef3-71e5-acc0-420898b0319a', '1ebefc47-956d-4ea5-b437-2d4f821d0d13', '2025-04-07 08:59:00+00', '2025-04-07 09:00:45.171+00', '1', '1', '1', 'order.placed', 'woocommerce', NULL, NULL, '{"reference":"7001","currency":"EUR","lines":[{"sku":"POT","name":"Teapot","quantity":1,"unit_price":1500,"discount":0},{"sku":"CUP","name":"Cup <b>","quantity":2,"unit_price":500,"discount":0}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":3000,"requires_shipping":true,"shipping_method":"Flat rate","shop":"site","shop_number":"7001","workflow":{"name":"order","version":1},"state":"placed","shop_id":"site/woocommerce:7001","line_ids":["11","12"],"$command":{"name":"place"}}', E'\\xd1208aaefa961be24543cabdbd2b422f5dabb1976f643645d1494b228cd16de6', '4233836c', E'\\x86195da1cd022f91482d740a11af6a5210cc1fbaef4a8aae56ceb878168c96bc'),
('01960f7b-0ef3-71e5-acc0-420898b0319a', '07a99651-d9c3-4bbd-8d62-a954cae54a5f', '2025-04-07 08:59:00+00', '2025-04-07 09:00:45.171+00', '2', '2', '1', 'order.paid', 'woocommerce', NULL, NULL, '{"event":"advance_order","from":"placed","to":"paid","payment":{"amount":3000,"currency":"EUR"},"hooks":["pick_list"],"$command":{"name":"transition","input":{"event":"advance_order","data":{"payment":{"amount":3000,"currency":"EUR"}}}}}', NULL, '4233836c', E'\\x1905d74eae54112b51ba8498381247104827acfe9779f3b821b39a3f0abdaea9'),
('01960f7b-0ef3-71e5-acc0-420898b0319a', 'ba257048-2ad9-45d5-9ba1-15f3c597e9b8', '2025-04-07 09:00:45.171+00', '2025-04-07 09:00:45.171+00', '3', '2', '1', 'inbound.applied', 'woocommerce', NULL, NULL, '{"delivery_id":"01960f7b-0ede-70aa-a6e2-2fc172edf7b6","source":"woocommerce","topic":"poll","as_of":"2025-04-07T08:59:00.000Z","says":"due","footing":"paid","paid":3000,"paid_at":"2025-04-07T08:59:00.000Z","shop_holds":{}}', NULL, '4233836c', E'\\x5f34321f9da8baadfb941cca70c39493dc07d384e71abe1f6b2adc5d92d31fc6'),
('01960f7b-0ef3-71e5-acc0-420898b0319a', '9e560059-d0d4-4548-9479-d947e900a4ea', '2025-04-07 09:00:45.171+00', '2025-04-07 09:00:45.171+00', '4', '2', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"pick_list","hook_id":"01960f7b-0ef3-71e5-acc0-420898b0319a-1","attempts":1}', E'\\x99d3c4aee8633d993302f5b69364ecfa9af93ec91a2760e4b78a27af08aec7df', '4233836c', E'\\xd2157604794eb582d4410a1653fb9abca6a7763037e5d69b70ba6213c76ccc14'),
('01960f7b-0ef3-71e5-acc0-420898b0319a', '130d7b88-08db-42bf-9ba2-0d89591d2acb', '2025-04-07 09:00:45.289+00', '2025-04-07 09:00:45.289+00', '5', '3', '1', 'order.exception', 'key:admin', '9b1e45bd-f8a4-49fc-bc23-fbf16850a2ae', NULL, '{"event":"exception","from":"paid","to":"exception","hooks":["flag"],"$command":{"name":"transition","role":"admin"}}', E'\\x1ad6050306fd4e4c2a94bd23c823d988bb61e24240ee05b995828ed6da238471', '4233836c', E'\\xdbb35b94a1ea0c49d827f878e65afe10f19a1c31a0c07fa903d3ef8f2f78eaaa'),
('01960f7b-1646-7155-96e6-e8ad5eb35eba', '2e4a7b49-f609-4b7b-855d-413e5f8b2f6a', '2025-04-07 09:00:47.284+00', '2025-04-07 09:00:47.284+00', '9', '5', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"send_tracking_code","hook_id":"01960f7b-1646-7155-96e6-e8ad5eb35eba-4","attempts":1}', E'\\xbc9f7fea6ddb10b852cc111f38161f14b2f4b4b9740cbcbf8d30cb947820b25b', '4233836c', E'\\x0585e4b2129df0bfc1e7e85e1891f3831031d26783d76a9ef996dbc44ecae87f'),
('01960f7b-1646-7155-96e6-e8ad5eb35eba', '3dbd28da-c8b3-40b9-9d30-2a127a18644f', '2025-04-07 09:00:47.358+00', '2025-04-07 09:00:47.358+00', '11', '6', '1', 'order.received', 'key:admin', 'e69a38b6-de06-4795-a4f4-8da74647b277', NULL, '{"event":"advance_order","from":"shipped","to":"received","final":true,"hooks":["book_income"],"$command":{"name":"transition","role":"admin","input":{"event":"advance_order"}}}', NULL, '4233836c', E'\\x35c773047ea0a27e46d7e01f6f22aae2226a4bd81bde726eba4a459d4be92728'),
('01960f7b-1646-7155-96e6-e8ad5eb35eba', 'ca1db9fe-3979-49e1-815c-7c69ae296dde', '2025-04-07 09:00:47.358+00', '2025-04-07 09:00:47.358+00', '12', '6', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"book_income","hook_id":"01960f7b-1646-7155-96e6-e8ad5eb35eba-6","attempts":1,"result":{"entries":[{"account":"cash","currency":"USD","debit":3500,"credit":0},{"account":"sales","currency":"USD","debit":0,"credit":3000},{"account":"shipping","currency":"USD","debit":0,"credit":500}]}}', NULL, '4233836c', E'\\x474c30dec385552b4e9dcb40aa4f0a85c0a9efaaa7822b646bca736fa3202789'),
('01960f7b-1646-7155-96e6-e8ad5eb35eba', '382a92bf-fb54-440e-8cc4-bc0380e0d2f8', '2025-04-07 09:00:47.436+00', '2025-04-07 09:00:47.436+00', '13', '7', '1', 'return.requested', 'key:admin', '5972e003-5e2b-477b-a828-aa59a5101627', NULL, '{"return":1,"lines":[{"line":0,"quantity":1}],"warehouse":"boston","sending":{"shipment":1,"parcels":[{"weight_grams":180,"box":"Small","length_mm":200,"width_mm":150,"height_mm":100}]},"hooks":["make_return_label"],"$command":{"name":"request_return","role":"admin"}}', E'\\xd84f4436e6a7c7b18abb17864d8e0b3410af6a0f07d22671ba54f15979d966c5', '4233836c', E'\\x94d5ae72eea89c55d685b04bbf17d052e815b4fedc6bf5cef85fcfe5c2b02b8e'),
('01960f7b-1646-7155-96e6-e8ad5eb35eba', '6fb46426-ee8e-4bfd-b9b9-7a61c86770cb', '2025-04-07 09:00:47.436+00', '2025-04-07 09:00:47.436+00', '14', '7', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"make_return_label","hook_id":"01960f7b-1646-7155-96e6-e8ad5eb35eba-7","attempts":1,"return":1,"result":{"reference":"1646715596E6E8AD5EB35EBA-R1","carrier":"built_in","tracking_number":"WBDZTJ265SC7N147","tracking_numbers":["WBDZTJ265SC7N147"]}}', E'\\x63820444d7674fda4f3dfd632937527eaf16b237e21084b33358fab42b2f85a1', '4233836c', E'\\xf9f687b3474f47a0986fbcfc6f58b229d8794c56a797239806a16a47a30d9faa'),
('01960f7b-1868-716e-947d-e5d4bdbfe34b', '93747200-6b4a-4154-bd00-b49f9a02ad61', '2025-04-07 09:00:47.84+00', '2025-04-07 09:00:47.84+00', '9', '8', '1', 'order.exception', 'key:admin', '59de428a-95c7-45e0-a1ee-084e95deed46', NULL, '{"event":"exception","from":"paid","to":"exception","hooks":["flag"],"$command":{"name":"transition","role":"admin"}}', E'\\xbbb1fff6ad908c7bb0948a33b9cb9a05e06db8b78a2296b59b96978009ce2f62', '4233836c', E'\\x4badf736913a8db0eabb3d8c07d8ca80fbe472904ce04a92242e240bd8c8389c'),
('01960f7b-1868-716e-947d-e5d4bdbfe34b', '5c14397a-89b2-4299-aa19-d9b7c643fbda', '2025-04-07 09:00:47.877+00', '2025-04-07 09:00:47.877+00', '10', '8', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"flag","hook_id":"01960f7b-1868-716e-947d-e5d4bdbfe34b-2","attempts":1}', E'\\x9a669db72fa332bf02cf56ea904894abab0e935c34f9c1c185c3026da271ae9c', '4233836c', E'\\x4ff898e9334971b9ebd7a8b2d74489d740a52059ea2dac25f2a98df8f111e130'),
('01960f7b-1995-70d9-ada6-850eaf1ddcd1', '10d1530f-35e4-4020-816a-d668ed765621', '2025-04-07 09:00:47.893+00', '2025-04-07 09:00:47.893+00', '1', '1', '1', 'order.placed', 'key:admin', 'fb598680-85c4-4f39-9e7b-7735db15741b', NULL, '{"reference":"RULED","currency":"USD","lines":[{"sku":"GOLD-CUP","name":"GOLD-CUP","quantity":1,"unit_price":1000,"discount":0,"weight_grams":100}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":1500,"requires_shipping":true,"workflow":{"name":"order","version":1},"state":"placed","$command":{"name":"place","role":"admin"}}', E'\\x4e08a7f66ccb37cb991e1792c8e885882b190707eac27edfd162f4509c7b6340', '4233836c', E'\\x95ee8cd145e86a1644d9d4d7e17b7ba5469c484401039c278a3b8db78126b0fd'),
('01960f7b-1995-70d9-ada6-850eaf1ddcd1', '9b611355-566f-4db9-a0d9-de069d4114ff', '2025-04-07 09:00:47.893+00', '2025-04-07 09:00:47.893+00', '2', '2', '1', 'hold.added', 'rule:gold', 'fb598680-85c4-4f39-9e7b-7735db15741b', NULL, '{"hold":1,"rule":"gold","$command":{"name":"hold","ungated":true}}', E'\\x13dddbcda029e04fa44fdf866613b0590fbc985d64d3943e596c9b67035c1e90', '4233836c', E'\\x6a83a041ab39bf42d95f10d60383cbd7e93200742870c1c1863e1c1bb4421d96'),
('01960f7b-1995-70d9-ada6-850eaf1ddcd1', '780db308-5489-4c59-bb76-ccadee4a21f4', '2025-04-07 09:00:47.893+00', '2025-04-07 09:00:47.893+00', '3', '3', '1', 'order.commented', 'rule:gold', 'fb598680-85c4-4f39-9e7b-7735db15741b', NULL, '{"rule":"gold","$command":{"name":"comment","ungated":true}}', E'\\x1754cd2073704df462d51ddacf1b15dce258944607ce2759fbce1cdc89fd4585', '4233836c', E'\\x75c5e8b8e5223e4206f87012a20e069fcdd8a8c56192acff5e4295f05b7f7a45'),
('01960f7b-1995-70d9-ada6-850eaf1ddcd1', '0e68c1bb-75f9-4d90-a283-3c49775b4b54', '2025-04-07 09:00:47.893+00', '2025-04-07 09:00:47.893+00', '4', '4', '1', 'order.amended', 'rule:gold', 'fb598680-85c4-4f39-9e7b-7735db15741b', NULL, '{"fields":["priority"],"priority":true,"rule":"gold","$command":{"name":"amend","ungated":true}}', E'\\x79bf516cee1dfff75f6b58fa85a6bbbb65e2feea4e35dcf3d91eda33a4322d0e', '4233836c', E'\\x18adadc469d7dbd68fbfc2e5cc95ccf0160692d083fb1bd76175a98be2ca2eba'),
('01960f7b-1995-70d9-ada6-850eaf1ddcd1', 'dbceae3e-d9c8-410a-ad3d-4e1f03a57ede', '2025-04-07 09:00:47.893+00', '2025-04-07 09:00:47.893+00', '5', '5', '1', 'order.amended', 'rule:gold', 'fb598680-85c4-4f39-9e7b-7735db15741b', NULL, '{"fields":["ship_by"],"ship_by":"2025-04-09T17:00:00.000Z","rule":"gold","$command":{"name":"amend","ungated":true}}', E'\\x98dc82b719e534fc7bcc470b005e7aa3a7603d0b6d6ec519150fb9bd724df1d0', '4233836c', E'\\x59967d3f47f1e2716890531e9ef106c52f56542caab5b3f16726610e0cf67ced'),
('01960f7b-1995-70d9-ada6-850eaf1ddcd1', '92114058-d7d0-46c1-af5b-db4df0edd98d', '2025-04-07 09:00:47.953+00', '2025-04-07 09:00:47.953+00', '7', '7', '1', 'order.paid', 'key:admin', '97bf732b-32c2-4f81-b7b5-5069932d86f8', NULL, '{"event":"advance_order","from":"placed","to":"paid","payment":{"reference":"PAY-1","amount":1500,"currency":"USD"},"hooks":["pick_list"],"$command":{"name":"transition","role":"admin","input":{"event":"advance_order","data":{"payment":{"reference":"PAY-1","amount":1500,"currency":"USD"}}}}}', NULL, '4233836c', E'\\x9aa181abac8f4a31aba67cc60b7039602037fd4b80b5e1ce9447cf8847883702'),
('01960f7b-1995-70d9-ada6-850eaf1ddcd1', 'f09f84c8-b96d-43cc-a544-5adb22e82ac1', '2025-04-07 09:00:47.953+00', '2025-04-07 09:00:47.953+00', '8', '7', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"pick_list","hook_id":"01960f7b-1995-70d9-ada6-850eaf1ddcd1-1","attempts":1}', E'\\x87684b72fc819675d126cf79ac0a12cb95f9c1e7716ba4b548d21e9d40d7456f', '4233836c', E'\\x76a84bcb1a72508d659fe7940ae4b8ceb42bd8e9e7f1dcadd0ac42365301603e'),
('01960f7b-1af6-7318-9eff-56d07540a2cd', '373ec45f-1e00-4538-b61e-28ffe472b118', '2025-04-07 09:00:48.291+00', '2025-04-07 09:00:48.291+00', '2', '2', '1', 'order.paid', 'key:admin', '1c8c1822-afae-431d-aa83-4fe3b57bdca7', NULL, '{"event":"advance_order","from":"placed","to":"paid","payment":{"reference":"PAY-1","amount":3300,"currency":"USD"},"hooks":["pick_list"],"$command":{"name":"transition","role":"admin","input":{"event":"advance_order","data":{"payment":{"reference":"PAY-1","amount":3300,"currency":"USD"}}}}}', NULL, '4233836c', E'\\x8a5ed32a384d6640a814708bf543f73dde0ef85756713331533383204f0c77d4'),
('01960f7b-1af6-7318-9eff-56d07540a2cd', '319d21f7-4f12-41bb-b2d0-b2239afe308e', '2025-04-07 09:00:48.291+00', '2025-04-07 09:00:48.291+00', '3', '2', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"pick_list","hook_id":"01960f7b-1af6-7318-9eff-56d07540a2cd-1","attempts":1}', E'\\xbc6acf7dcbcf07fd3e4dd0d3a6149072466e1733039d455505a80e0f5189f963', '4233836c', E'\\x1047d63dcef4f25559642350a8cee18e8bb6fde23c9479a293f651b7d4992026'),
('01960f7b-1b78-7281-9021-bbbb96b05f3b', 'c199cedc-1bcc-46df-a5cd-4b22351790ae', '2025-04-07 09:00:48.538+00', '2025-04-07 09:00:48.538+00', '8', '5', '1', 'order.shipped', 'key:admin', '06f43020-485b-4d08-9770-d563371230de', NULL, '{"event":"advance_order","from":"packaged","to":"shipped","hooks":["send_tracking_code","capture"],"$command":{"name":"transition","role":"admin","input":{"event":"advance_order"}}}', NULL, '4233836c', E'\\x212b86142089d275019955a79ae0ed465f477444faaa7b779a5d67f460fed571'),
('01960f7b-1b78-7281-9021-bbbb96b05f3b', '95146f1a-e75f-4c31-a897-ba26e287ac00', '2025-04-07 09:00:48.604+00', '2025-04-07 09:00:48.604+00', '9', '5', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"send_tracking_code","hook_id":"01960f7b-1b78-7281-9021-bbbb96b05f3b-4","attempts":1}', E'\\x73e0da737bf661c46f0d51f2d18cb9aeb94e71ce0fdce4d76e7230d4558048bc', '4233836c', E'\\x69adbf7f5de63e0116e18835c519b68f0c532de6a674f0f3f9b7f6f434b4086c'),
('01960f7b-1b78-7281-9021-bbbb96b05f3b', 'f2a55a30-702c-4b36-aaca-56a2248e22c0', '2025-04-07 09:00:48.612+00', '2025-04-07 09:00:48.612+00', '10', '5', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"capture","hook_id":"01960f7b-1b78-7281-9021-bbbb96b05f3b-5","attempts":1}', E'\\xc77797bd5d0edae2f7c53d8068708bacfc1712e3697572e6ccf2679e4bb3c76a', '4233836c', E'\\x2235f62727dfc78813fe7f84f83e2093b13fa87a592b15a194f9b97567ca557b'),
('01960f7b-0ef3-71e5-acc0-420898b0319a', '2be9ff47-988e-488d-bd2f-382c4219f4b4', '2025-04-07 09:00:45.527+00', '2025-04-07 09:00:45.527+00', '6', '3', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"flag","hook_id":"01960f7b-0ef3-71e5-acc0-420898b0319a-2","attempts":1}', E'\\x5ce4b466caee13e2e03f8a0e4a98f06100f6e058ef3114e0370785502bbf066c', '4233836c', E'\\xd19d411cbe2f1e1810d6fde1b4257ee7a827dc0d7e06437b8da0ed7ac24c3db3'),
('01960f7b-1390-7102-a105-f0e33d913d66', '97267a79-b46c-4daf-ac78-f49ef008b360', '2025-04-07 09:00:46.352+00', '2025-04-07 09:00:46.352+00', '1', '1', '1', 'order.placed', 'key:admin', 'd216e8b4-91ff-48a1-9de4-1bcdcad2e139', NULL, '{"reference":"TWO-WAREHOUSES","currency":"USD","lines":[{"sku":"LAMP","name":"LAMP","quantity":1,"unit_price":1000,"discount":0,"weight_grams":100},{"sku":"POT","name":"POT","quantity":2,"unit_price":1000,"discount":0,"weight_grams":100}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":3500,"requires_shipping":true,"workflow":{"name":"order","version":1},"state":"placed","$command":{"name":"place","role":"admin"}}', E'\\x7bfe3fe864d74cc09bf9fac44460094866de1cd156f8be37adc056313e8dc604', '4233836c', E'\\xb2cedaa640f393977fc44f7298f8d2a010b117529f3aa472d01f473c9a430917'),
('01960f7b-1390-7102-a105-f0e33d913d66', '7340ee7a-7b4d-4cfc-a020-4b040cca2830', '2025-04-07 09:00:46.352+00', '2025-04-07 09:00:46.352+00', '2', '2', '1', 'order.tagged', 'rule:lamps', 'd216e8b4-91ff-48a1-9de4-1bcdcad2e139', NULL, '{"add":["Fragile"],"remove":[],"rule":"lamps","$command":{"name":"tag","ungated":true}}', E'\\x198e40b28bb91d171884093760ba5eacf7d98ab41ea80126571bcbb9375df418', '4233836c', E'\\xa5ae56b1bc1f15ee9aeb94c77e0b29f9da5cedf0caf341a5326b81abefc4dd8b'),
('01960f7b-1390-7102-a105-f0e33d913d66', '3f07410d-9912-41f4-bd79-e057998b281d', '2025-04-07 09:00:46.352+00', '2025-04-07 09:00:46.352+00', '3', '3', '1', 'order.routed', 'rule:lamps', 'd216e8b4-91ff-48a1-9de4-1bcdcad2e139', NULL, '{"rule":"lamps","routes":[{"line":0,"warehouse":"boston"}],"$command":{"name":"route","ungated":true}}', NULL, '4233836c', E'\\x722d1f77cd81cbd280fb907e60af5d3412ef7b549b3181bb952f36a614ebf151'),
('01960f7b-1390-7102-a105-f0e33d913d66', '6aceffde-37c4-49e3-a598-90bca07ac81f', '2025-04-07 09:00:46.352+00', '2025-04-07 09:00:46.352+00', '4', '4', '1', 'shipping.chosen', 'rule:lamps', 'd216e8b4-91ff-48a1-9de4-1bcdcad2e139', NULL, '{"rule":"lamps","box":"Large","box_lines":[0],"$command":{"name":"choose","ungated":true}}', NULL, '4233836c', E'\\x7079704455964151fae3bf2ef27eda1e87669b664fba6958bdc29177b11abd44'),
('01960f7b-1390-7102-a105-f0e33d913d66', '990d1f9d-91c7-4cf1-b318-838ce66d5761', '2025-04-07 09:00:46.443+00', '2025-04-07 09:00:46.443+00', '5', '5', '1', 'order.paid', 'key:admin', '190fcf02-bbbe-4d71-82f9-1eabc09817fb', NULL, '{"event":"advance_order","from":"placed","to":"paid","payment":{"reference":"PAY-1","amount":3500,"currency":"USD"},"hooks":["pick_list"],"$command":{"name":"transition","role":"admin","input":{"event":"advance_order","data":{"payment":{"reference":"PAY-1","amount":3500,"currency":"USD"}}}}}', NULL, '4233836c', E'\\x74919b86970d214c480552353bc3c79807a7cdb26717b49294cf330bf937367f'),
('01960f7b-1390-7102-a105-f0e33d913d66', '214ea816-253d-4f9c-b1f5-89036fd1e843', '2025-04-07 09:00:46.443+00', '2025-04-07 09:00:46.443+00', '6', '5', '1', 'shipment.created', 'key:admin', '190fcf02-bbbe-4d71-82f9-1eabc09817fb', NULL, '{"shipment":2,"state":"paid","lines":[{"line":0,"quantity":1}],"cause":"split","from":1,"warehouse":"boston","hooks":["pick_list"],"hook_shipments":[2]}', NULL, '4233836c', E'\\x7cda3a607dc60548ff68c7ea1d072af25df216fb017fc686426c4be90dbbd804'),
('01960f7b-1390-7102-a105-f0e33d913d66', '27480df2-6320-4189-8aa5-2d66d431c668', '2025-04-07 09:00:46.443+00', '2025-04-07 09:00:46.443+00', '7', '5', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"pick_list","hook_id":"01960f7b-1390-7102-a105-f0e33d913d66-1","attempts":1,"shipment":1}', E'\\x45d86b0b3d39fa2e5df79e68ec3e2c7e188a528f574e96deb484e97914ae41db', '4233836c', E'\\x042f03b7ca34e469740f094e8ce96e6ecd7f6a197f4a2a808cbf7d4b2dfb3b48'),
('01960f7b-1390-7102-a105-f0e33d913d66', '9e822da5-da20-469a-912b-2a234e0a75f6', '2025-04-07 09:00:46.443+00', '2025-04-07 09:00:46.443+00', '8', '5', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"pick_list","hook_id":"01960f7b-1390-7102-a105-f0e33d913d66-2","attempts":1,"shipment":2}', E'\\x2440904c78d3ccadd69e25a43e4098e16f16dbe652a8eb00d7b0e435233d0e40', '4233836c', E'\\x2d5241479452f0df1686ec594f86396ebc2697f8b03ec18ae5b0468bc8493fc9'),
('01960f7b-1390-7102-a105-f0e33d913d66', '4326ac8a-caba-4d30-b55f-9c1dbd480118', '2025-04-07 09:00:46.591+00', '2025-04-07 09:00:46.591+00', '9', '6', '1', 'shipment.assembled', 'key:bench', '2aeb3b85-46e4-4166-9ae9-6936d7043e85', NULL, '{"event":"advance_order","from":"paid","to":"assembled","shipment":2,"parcels":[{"weight_grams":100,"box":"Large","length_mm":600,"width_mm":400,"height_mm":400}],"hooks":["shipping_label"],"hook_shipments":[2],"$command":{"name":"transition","role":"packer","input":{"event":"advance_order","shipment":2}}}', NULL, '4233836c', E'\\xaab402b4af25fea435324556eceda7333f7740e55193a20df4a7eea54499ea29'),
('01960f7b-1390-7102-a105-f0e33d913d66', 'eecb3aef-1797-464a-ac0d-31bb3ddd414b', '2025-04-07 09:00:46.591+00', '2025-04-07 09:00:46.591+00', '10', '6', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"shipping_label","hook_id":"01960f7b-1390-7102-a105-f0e33d913d66-3","attempts":1,"shipment":2,"result":{"reference":"13907102A105F0E33D913D66-1S2","carrier":"built_in","tracking_number":"WBJJ3Q4ZMG3DF36X","tracking_numbers":["WBJJ3Q4ZMG3DF36X"]}}', E'\\xc747e138c616fb2eb8e26d52112138200cc035410b59c4d045221d256eacb001', '4233836c', E'\\x9adefb01dff02570f097c782436b322c8a558f6121532d09fc5bf118065c5695'),
('01960f7b-1390-7102-a105-f0e33d913d66', 'b70d8913-4eb2-4a72-9253-a9353d14af50', '2025-04-07 09:00:46.657+00', '2025-04-07 09:00:46.657+00', '11', '7', '1', 'shipment.packaged', 'key:bench', 'db9be378-904e-4051-9612-f4f02b97def7', NULL, '{"event":"advance_order","from":"assembled","to":"packaged","shipment":2,"hooks":["ups_pickup"],"hook_shipments":[2],"$command":{"name":"transition","role":"packer","input":{"event":"advance_order","shipment":2}}}', NULL, '4233836c', E'\\x06e57f7ad37bdda2325bb70e6281ae5a9512d75d1c0c0e7fe7fa67345a0b14d6'),
('01960f7b-1390-7102-a105-f0e33d913d66', '021dec74-dbff-4fab-80c9-fa78e22780d7', '2025-04-07 09:00:46.657+00', '2025-04-07 09:00:46.657+00', '12', '7', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"ups_pickup","hook_id":"01960f7b-1390-7102-a105-f0e33d913d66-4","attempts":1,"shipment":2}', E'\\x37bc22f54d383457a807c6c61db2b4e818b6228aefcad3a199e24ba7a3ad5cc5', '4233836c', E'\\xcfacb021542b61f89400acb9701986805b67721f0690ea14c7c8ef523ed97dc2'),
('01960f7b-150b-739e-ac75-af9c07f99ce6', '0d05a41f-a684-4687-9c4a-6806cd824602', '2025-04-07 09:00:46.735+00', '2025-04-07 09:00:46.735+00', '1', '1', '1', 'order.placed', 'key:admin', '8e3881c4-82ad-4ec6-bbcb-0a5aaa05fd30', NULL, '{"reference":"MOVED","currency":"USD","lines":[{"sku":"TEA","name":"Teapot","quantity":2,"unit_price":1400,"discount":0,"weight_grams":500}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":3300,"requires_shipping":true,"workflow":{"name":"order","version":1},"state":"placed","$command":{"name":"place","role":"admin"}}', E'\\x1c9134a844ebf27f92399f1f8a74a64c47445c375a9c54a67db3a7dc90bf1f8a', '4233836c', E'\\x8a765c6e8411ca20f5edc5c36ef209c1062ea75be7e8f77c0e27911e741a1b7a'),
('01960f7b-150b-739e-ac75-af9c07f99ce6', 'ead3046b-1c2d-4005-aab2-8c6a72818f24', '2025-04-07 09:00:46.829+00', '2025-04-07 09:00:46.829+00', '2', '2', '1', 'order.paid', 'key:admin', '14764cf9-6963-4a16-9080-341618340e96', NULL, '{"event":"advance_order","from":"placed","to":"paid","payment":{"reference":"PAY-1","amount":3300,"currency":"USD"},"hooks":["pick_list"],"$command":{"name":"transition","role":"admin","input":{"event":"advance_order","data":{"payment":{"reference":"PAY-1","amount":3300,"currency":"USD"}}}}}', NULL, '4233836c', E'\\xae442958c8b1b1f25ae01654fc2c4b01665560d90de2a3642b15a1e26a39407f'),
('01960f7b-150b-739e-ac75-af9c07f99ce6', 'b2096839-df95-4d00-813f-d41d2ab7aca3', '2025-04-07 09:00:46.829+00', '2025-04-07 09:00:46.829+00', '3', '2', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"pick_list","hook_id":"01960f7b-150b-739e-ac75-af9c07f99ce6-1","attempts":1}', E'\\x8ae9cf4ef2957265fee5dda6b280fae6178fdab8dacba5ce67a3e9d54ad5f97f', '4233836c', E'\\x2858a175ef7ee45824f0ce7183ffffdb6b24ded2aba8786ce0f54b29a115c141'),
('01960f7b-150b-739e-ac75-af9c07f99ce6', '1552dbf5-4a5e-49fd-827e-b7d407abec91', '2025-04-07 09:00:46.912+00', '2025-04-07 09:00:46.912+00', '4', '3', '1', 'shipment.moved', 'key:admin', '9b2e5d0e-c836-438e-ab95-5855533da62f', NULL, '{"shipment":1,"warehouse":"boston","pinned":true,"from_warehouse":"main","hooks":["pick_list"],"$command":{"name":"move","role":"admin"}}', E'\\x34ed71a87f17f25dd54da7045a29ba50dbafd17c24bce50bb4b6171f610e1f9d', '4233836c', E'\\xc566c11b31ce5b28d164577a9782639ba61a2f4310c2412e414aef2dc10d26ad'),
('01960f7b-150b-739e-ac75-af9c07f99ce6', 'f869f92d-428d-4d7d-9ad2-447c0a9efbe2', '2025-04-07 09:00:46.912+00', '2025-04-07 09:00:46.912+00', '5', '3', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"pick_list","hook_id":"01960f7b-150b-739e-ac75-af9c07f99ce6-2","attempts":1}', E'\\x8ec60072f2e2642ffa6f3fcee63c584eabf1c1bec830c333911bdf72eb4dea85', '4233836c', E'\\x9bd8c8e42e631d768d5ee3e4c4ab1e1311fc65dda683611099bd461b142da4c7'),
('01960f7b-15de-718d-bf46-d4de9965bea8', '9f47907a-0f6f-426f-8777-e6295e0c25df', '2025-04-07 09:00:46.942+00', '2025-04-07 09:00:46.942+00', '1', '1', '1', 'order.placed', 'key:admin', '4d230b95-0cd2-41b2-b6ba-edf0246276c6', NULL, '{"reference":"SUPPLIED","currency":"USD","lines":[{"sku":"SOFA","name":"SOFA","quantity":1,"unit_price":1000,"discount":0,"weight_grams":100,"warehouse":"supplier"}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":1500,"requires_shipping":true,"workflow":{"name":"order","version":1},"state":"placed","first_shipment":{"warehouse":"supplier","external":true},"$command":{"name":"place","role":"admin"}}', E'\\x12c3247e1a5e7290c3ad51f0d9322ec8343573ab873d6adf87893e6f264b7740', '4233836c', E'\\x46735bdded21d0035c1ab2976c27b69f8d2e84bbcae0263117c84e071ed242f1'),
('01960f7b-15de-718d-bf46-d4de9965bea8', 'ecc4596d-a4d4-4b2c-b04e-dfefcdfde66f', '2025-04-07 09:00:46.972+00', '2025-04-07 09:00:46.972+00', '2', '2', '1', 'order.paid', 'key:admin', '09659196-9ade-44f4-80f0-1594ca137713', NULL, '{"event":"advance_order","from":"placed","to":"paid","payment":{"reference":"PAY-1","amount":1500,"currency":"USD"},"$command":{"name":"transition","role":"admin","input":{"event":"advance_order","data":{"payment":{"reference":"PAY-1","amount":1500,"currency":"USD"}}}}}', NULL, '4233836c', E'\\x7d9472e948d8db43c045e8e404e5e0842e9f3d44879822e77ecdd2e8211f205c'),
('01960f7b-15de-718d-bf46-d4de9965bea8', '11d3cb55-aa97-4e0a-8509-0e3a1c7329c6', '2025-04-07 09:00:46.996+00', '2025-04-07 09:00:46.996+00', '3', '3', '1', 'order.exception', 'key:admin', '2fa72cb6-24ab-4401-ab2e-ad7833dc9003', NULL, '{"event":"exception","from":"paid","to":"exception","hooks":["flag"],"$command":{"name":"transition","role":"admin"}}', E'\\xbcf2ac32eba4518580ac42ed4e17366122c217bc39874cac3333e4bf55636aca', '4233836c', E'\\xc04fc0fb1353457ff454ce283aa189874e7649065ddb5c94c0f855bdaa6833c8'),
('01960f7b-15de-718d-bf46-d4de9965bea8', '21e57ca3-57e8-4dea-9b61-899da7f26c82', '2025-04-07 09:00:47.029+00', '2025-04-07 09:00:47.029+00', '4', '3', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"flag","hook_id":"01960f7b-15de-718d-bf46-d4de9965bea8-1","attempts":1}', E'\\x808dca31b93b4e36dff04f946c7aa897e8639e9ec75c0dffd7fbbd34c7110ca3', '4233836c', E'\\x558ca63259017117b577c4442d8d30a78f3dca02acd52756716be2ebaa30b394'),
('01960f7b-1646-7155-96e6-e8ad5eb35eba', '80ff1a65-d9a1-47bc-84ae-6f7af352946a', '2025-04-07 09:00:47.156+00', '2025-04-07 09:00:47.156+00', '4', '3', '1', 'order.assembled', 'key:admin', '8d166ea0-36ff-4379-a8a0-50e84d0b6ae4', NULL, '{"event":"advance_order","from":"paid","to":"assembled","parcels":[{"weight_grams":380,"box":"Small","length_mm":200,"width_mm":150,"height_mm":100}],"hooks":["shipping_label"],"$command":{"name":"transition","role":"admin","input":{"event":"advance_order"}}}', NULL, '4233836c', E'\\xca66fb054f3ef1bef34698135cc0af44ec0b837b7d70210459f2dd1389c0f180'),
('01960f7b-1646-7155-96e6-e8ad5eb35eba', '264635a5-381a-4d68-850a-5fa5dc695473', '2025-04-07 09:00:47.156+00', '2025-04-07 09:00:47.156+00', '5', '3', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"shipping_label","hook_id":"01960f7b-1646-7155-96e6-e8ad5eb35eba-2","attempts":1,"result":{"reference":"1646715596E6E8AD5EB35EBA-1","carrier":"built_in","tracking_number":"WBAJ3W8J2Z7CDQ56","tracking_numbers":["WBAJ3W8J2Z7CDQ56"]}}', E'\\xa307d1e2aa72b436e16ab3a4fe07a074c0c0758f1726f94e488a6d33203a250d', '4233836c', E'\\x833af0d44b891e5049a2b8ebc752d8d757ce91096e8022f374fa54e2e9ee0288'),
('01960f7b-1646-7155-96e6-e8ad5eb35eba', '70b9cf12-679b-41bb-ba31-2e44aa65c70b', '2025-04-07 09:00:47.184+00', '2025-04-07 09:00:47.184+00', '6', '4', '1', 'order.packaged', 'key:admin', '87c62f59-028d-42d2-87ea-0c56d1533044', NULL, '{"event":"advance_order","from":"assembled","to":"packaged","hooks":["ups_pickup"],"$command":{"name":"transition","role":"admin","input":{"event":"advance_order"}}}', NULL, '4233836c', E'\\x2d42c65fb4688660e1d0690212a5c07e936fc79200d5cc44a2db4f0e8f6deab9'),
('01960f7b-1646-7155-96e6-e8ad5eb35eba', '2e2f5bdf-fe33-40cd-9819-f81189a58f71', '2025-04-07 09:00:47.184+00', '2025-04-07 09:00:47.184+00', '7', '4', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"ups_pickup","hook_id":"01960f7b-1646-7155-96e6-e8ad5eb35eba-3","attempts":1}', E'\\x1ba9169131c6e47ac863e4407e3246ce9ad36e0f59d21b3293d178dcaaf7a8b2', '4233836c', E'\\x4eaf6c369225ed759df3e4655cbbd471611d4021eec3845e4ec3b2edf029fda4'),
('01960f7b-1646-7155-96e6-e8ad5eb35eba', '455c08ed-666b-4d21-89d1-156a5030852b', '2025-04-07 09:00:47.212+00', '2025-04-07 09:00:47.212+00', '8', '5', '1', 'order.shipped', 'key:admin', 'a9ded117-38c6-49b1-82eb-00cc6de491e9', NULL, '{"event":"advance_order","from":"packaged","to":"shipped","hooks":["send_tracking_code","capture"],"$command":{"name":"transition","role":"admin","input":{"event":"advance_order"}}}', NULL, '4233836c', E'\\x555962030c8201c7c39e5f9b183ca1f3b369a943d4a633da3ee0e042bb35a510'),
('01960f7b-1646-7155-96e6-e8ad5eb35eba', 'd866f133-0f6c-4e5c-a3fc-bca635467f80', '2025-04-07 09:00:47.313+00', '2025-04-07 09:00:47.313+00', '10', '5', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"capture","hook_id":"01960f7b-1646-7155-96e6-e8ad5eb35eba-5","attempts":1}', E'\\x2063a4d07624d0f4124cb0b92111849987f04bcc5be42748b903e28a0234face', '4233836c', E'\\xc77f7414748e7147ab70740c5283952d14242ccd1e230d1f4197446ac4fc2b23'),
('01960f7b-1646-7155-96e6-e8ad5eb35eba', '67ba9c3c-a1d6-4922-84f7-5819786b90da', '2025-04-07 09:00:47.512+00', '2025-04-07 09:00:47.512+00', '16', '9', '1', 'return.received', 'key:admin', 'a5adfdfe-95ec-4bbe-aa22-81caf5f6e8d7', NULL, '{"return":2,"lines":[{"line":0,"quantity":1}],"$command":{"name":"receive_return","role":"admin"}}', E'\\x40c2e4a362dd856e5dc74e9a85017e06faf984063c5dc8961bb5f182fa7aa746', '4233836c', E'\\xad8293e27f658bd434fc111ee419e67d7d3addab9ac49a5afb386af413ab8f14'),
('01960f7b-1646-7155-96e6-e8ad5eb35eba', 'cec494dc-223d-4165-9343-243296b196a5', '2025-04-07 09:00:47.556+00', '2025-04-07 09:00:47.556+00', '17', '10', '1', 'order.edited', 'key:admin', '9048d3d3-f4d4-496b-bb5d-904024ff6837', NULL, '{"credit":[{"line":0,"quantity":1}],"total":2500,"shipments":[],"returns":[{"return":2,"lines":[{"line":0,"quantity":1}]}],"entries":[{"account":"receivable","currency":"USD","debit":0,"credit":1000},{"account":"sales","currency":"USD","debit":1000,"credit":0}],"$command":{"name":"settle_return","role":"admin"}}', E'\\x8092e523c2bfb91c5f73cd3bc6a57c60b9085d39a7fdc3ea96816a5e02871e06', '4233836c', E'\\xd9de594d0ce36edef01b773fdfb8e4b6623b06f6c5d6aff16a21814617c13e4e'),
('01960f7b-1646-7155-96e6-e8ad5eb35eba', '96f0d809-8e3e-42dd-ae6d-1edf6ac9d3b9', '2025-04-07 09:00:47.556+00', '2025-04-07 09:00:47.556+00', '18', '10', '1', 'payment.refunded', 'key:admin', '9048d3d3-f4d4-496b-bb5d-904024ff6837', NULL, '{"amount":1000,"currency":"USD","reference":"REFUND-3","with":"edit","hooks":["pay_back"],"entries":[{"account":"cash","currency":"USD","debit":0,"credit":1000},{"account":"receivable","currency":"USD","debit":1000,"credit":0}]}', E'\\x14234cb6bf23d07286a3f72a86c575a43c7b2a3b46bcca2f0dc488c41f653e2a', '4233836c', E'\\xa86ff806834807bf4330dc26ca077e3c69e9dc0a4d24d4707ad61154b642e38d'),
('01960f7b-1646-7155-96e6-e8ad5eb35eba', '105ad9e6-4f0b-4fa6-90de-70cd99c29aeb', '2025-04-07 09:00:47.556+00', '2025-04-07 09:00:47.556+00', '19', '10', '1', 'return.settled', 'key:admin', '9048d3d3-f4d4-496b-bb5d-904024ff6837', NULL, '{"return":2,"amount_credited":1000,"amount_refunded":1000}', NULL, '4233836c', E'\\x3cc03f4dbca9b4b187a83577beb39837d756e89c39b2d096061396aac12b81e8'),
('01960f7b-1646-7155-96e6-e8ad5eb35eba', 'c713b045-e724-410c-99c9-f3b9465e83fe', '2025-04-07 09:00:47.579+00', '2025-04-07 09:00:47.579+00', '20', '10', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"pay_back","hook_id":"01960f7b-1646-7155-96e6-e8ad5eb35eba-8","attempts":1}', E'\\xca096c1032e34d00024ecf4c802736bb73547debbffa0ded03898d524335da5c', '4233836c', E'\\x5071eaf9e0afd654962a2c9eddc74092f42657625425fc8114c08cf109a5a07e'),
('01960f7b-1868-716e-947d-e5d4bdbfe34b', '700bc11e-8bb6-47a6-a77f-dfa66b8ad412', '2025-04-07 09:00:47.741+00', '2025-04-07 09:00:47.741+00', '6', '5', '1', 'hold.added', 'key:admin', '97bcc6b6-487c-4cf9-8151-5f92aa88dff6', NULL, '{"hold":1,"$command":{"name":"hold","role":"admin"}}', E'\\xc8b9b0e140586a47e950c9d1e4aea6decccdc5a2ffe82a9a5b627384bee964b7', '4233836c', E'\\x9ad633b2836b274c0484128c91cef114641c2ed0e6fe25d07ee26004a6b9d678'),
('01960f7b-1868-716e-947d-e5d4bdbfe34b', '74d3ad1e-7129-4708-ae01-ca06160b30fb', '2025-04-07 09:00:47.769+00', '2025-04-07 09:00:47.769+00', '7', '6', '1', 'hold.added', 'key:admin', 'e67ee396-b541-48ef-893e-12e9d99a7c12', NULL, '{"hold":2,"until":"2025-04-17T09:00:00.000Z","$command":{"name":"hold","role":"admin"}}', E'\\x649c26623ef07c310d2f8a8843442bbe610884f650a49875deafd082bc77bc6f', '4233836c', E'\\xfabdd2b4fc4184fbecfd052c9909a7c272084640b4642defa186d5d39e69fa52'),
('01960f7b-1868-716e-947d-e5d4bdbfe34b', '86c1e806-5160-4a8d-a59e-00797fccac2f', '2025-04-07 09:00:47.808+00', '2025-04-07 09:00:47.808+00', '8', '7', '1', 'order.amended', 'key:admin', '9f208245-4948-47cc-8862-e4e9c5700250', NULL, '{"fields":["ship_by"],"ship_by":"2125-03-14T09:00:00.000Z","$command":{"name":"amend","role":"admin"}}', E'\\x83bfc4f39fd7b910d275511435dae2a72cf040d76b706f8552f23297b2e53b33', '4233836c', E'\\xc1fcecea866ddba51caa0a46dd9b3e4667e360cf300e650864f88cc3b184c576'),
('01960f7b-1995-70d9-ada6-850eaf1ddcd1', '49ca1e67-c2b5-47f1-8a73-72b48117819d', '2025-04-07 09:00:47.92+00', '2025-04-07 09:00:47.92+00', '6', '6', '1', 'hold.released', 'key:admin', '909d1b59-4e2b-42cf-a11e-e85948c83dd1', NULL, '{"hold":1,"$command":{"name":"release_hold","role":"admin"}}', E'\\x57e1da9d0b2b435a366680563112b6303817650f7b22d4ba9713604407766229', '4233836c', E'\\x9190e7602b0995a64652cc8115889cf78686e5d97f58a562aedf1e042f16fe7c'),
('01960f7b-1cd0-7351-bb97-749b3646fb07', 'fb957e8f-4953-48d6-95d8-099de81a21d6', '2024-03-03 09:00:00+00', '2025-04-07 09:00:48.72+00', '1', '1', '1', 'order.placed', 'key:admin', 'aaca302a-2eea-49bd-9852-eb6fef88836c', NULL, '{"reference":"EXPIRED","currency":"USD","lines":[{"sku":"TEA","name":"Teapot","quantity":2,"unit_price":1400,"discount":0,"weight_grams":500}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":3300,"requires_shipping":true,"workflow":{"name":"order","version":1},"state":"placed","$command":{"name":"place","role":"admin"}}', E'\\x004e37e76b1b2eccb58bc9e690051d37db712c38a1c27e4c3814a1f724c8b617', '4233836c', E'\\xb0864dda1775f97e0e6cf4a358c52391046840cac597ccc79e4dc1fcd69234f3'),
('01960f7b-1cd0-7351-bb97-749b3646fb07', '0e5b7b27-423a-4dd2-815e-5ac93ec2dd2e', '2024-03-03 09:00:00+00', '2025-04-07 09:00:48.777+00', '2', '2', '1', 'order.cancelled', 'key:admin', '93dcd619-f62a-493d-ad6b-f71675141f68', NULL, '{"event":"cancel","from":"placed","to":"cancelled","final":true,"$command":{"name":"transition","role":"admin"}}', E'\\x5e642e0a534c5d9b09717e7d6fdea39f12d07446770a3070901f43b89882f704', '4233836c', E'\\x008510f471d83d2627b0cac441a68ff4292af30845d4e888896db1d4f34d1124'),
('01960f7b-1646-7155-96e6-e8ad5eb35eba', 'd0e85ee0-a706-4a34-9932-0e6167191d3c', '2025-04-07 09:00:47.046+00', '2025-04-07 09:00:47.046+00', '1', '1', '1', 'order.placed', 'key:admin', '429fbcb5-9d7f-4262-a49e-3f95bebc6c69', NULL, '{"reference":"RETURN-LABEL","currency":"USD","lines":[{"sku":"POT","name":"POT","quantity":3,"unit_price":1000,"discount":0,"weight_grams":100,"warehouse":"boston"}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":3500,"requires_shipping":true,"workflow":{"name":"order","version":1},"state":"placed","first_shipment":{"warehouse":"boston"},"$command":{"name":"place","role":"admin"}}', E'\\xe06724f23f8bad516ac34aeea38c0fbf76f5fe4d8f645fd151646373ff1ebc32', '4233836c', E'\\x23a5b4e93085e1ed13c02f96f0baf5bce7a73885e14f7f6d050f6d475eeb089a'),
('01960f7b-1646-7155-96e6-e8ad5eb35eba', '3fbc2808-38a1-49b2-98ff-04e8ff2da991', '2025-04-07 09:00:47.095+00', '2025-04-07 09:00:47.095+00', '2', '2', '1', 'order.paid', 'key:admin', 'd7677c6f-d6ea-4822-85b6-10e620285b07', NULL, '{"event":"advance_order","from":"placed","to":"paid","payment":{"reference":"PAY-1","amount":3500,"currency":"USD"},"hooks":["pick_list"],"$command":{"name":"transition","role":"admin","input":{"event":"advance_order","data":{"payment":{"reference":"PAY-1","amount":3500,"currency":"USD"}}}}}', NULL, '4233836c', E'\\xef13de20c3687ae33bc8c6fc0ff2268e3353704c4b6dce1f104ae982935c41df'),
('01960f7b-1646-7155-96e6-e8ad5eb35eba', '068397b0-ba60-419c-a1c4-0e4d30ca7e9e', '2025-04-07 09:00:47.095+00', '2025-04-07 09:00:47.095+00', '3', '2', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"pick_list","hook_id":"01960f7b-1646-7155-96e6-e8ad5eb35eba-1","attempts":1}', E'\\xbfaf4da16485db927a73b64e4775f3c4300fb696b59d75a5593782e9b341d1e7', '4233836c', E'\\x183e1348a12e7c050899c4e7208edda8615af15da42efa729afb41f0095b6f93'),
('01960f7b-1646-7155-96e6-e8ad5eb35eba', 'c739f0fd-5cc3-4000-ad18-29591b634917', '2025-04-07 09:00:47.472+00', '2025-04-07 09:00:47.472+00', '15', '8', '1', 'return.requested', 'key:admin', 'b208366e-a035-4b5b-8ed6-777b30773522', NULL, '{"return":2,"lines":[{"line":0,"quantity":1}],"warehouse":"boston","$command":{"name":"request_return","role":"admin"}}', E'\\x277bc83f9d0c3adbe3ba1fd2c9a51927973a774f7f70d44b55188ef6f826b31a', '4233836c', E'\\xd19c6cef4749e3193a06ca6614d59f630f6376019c565f6b7335ea98e813c31f'),
('01960f7b-1868-716e-947d-e5d4bdbfe34b', '44a50995-bb10-4fec-aaf2-63d0589cc35a', '2025-04-07 09:00:47.593+00', '2025-04-07 09:00:47.593+00', '1', '1', '1', 'order.placed', 'key:admin', 'c9adfa78-d18b-48d3-be96-d73571459d05', NULL, '{"reference":"HELD","currency":"USD","lines":[{"sku":"TEA","name":"Teapot","quantity":2,"unit_price":1400,"discount":0,"weight_grams":500}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":3300,"requires_shipping":true,"tags":["Wholesale"],"workflow":{"name":"order","version":1},"state":"placed","$command":{"name":"place","role":"admin"}}', E'\\xeb4bd5798f8f67b979f679a8b910c86a88d346ac867146da296f1a0368100c9b', '4233836c', E'\\x2be8acd7bcb83b3f1a056a827c15d1c51824255ace9623aeb7aa0ff874e11422'),
('01960f7b-1868-716e-947d-e5d4bdbfe34b', '60d888e1-1d64-4aa1-92b9-8e697bb23367', '2025-04-07 09:00:47.624+00', '2025-04-07 09:00:47.624+00', '2', '2', '1', 'order.paid', 'key:admin', 'f923b3f8-c7ee-442b-be21-8a08914da3df', NULL, '{"event":"advance_order","from":"placed","to":"paid","payment":{"reference":"PAY-1","amount":3300,"currency":"USD"},"hooks":["pick_list"],"$command":{"name":"transition","role":"admin","input":{"event":"advance_order","data":{"payment":{"reference":"PAY-1","amount":3300,"currency":"USD"}}}}}', NULL, '4233836c', E'\\x732fefa39ddc95a92d315064e326be805eca8d48f435576e3db545c1b1ec6c38'),
('01960f7b-1868-716e-947d-e5d4bdbfe34b', '7add1366-3385-48d2-a69a-1ca748dbc467', '2025-04-07 09:00:47.624+00', '2025-04-07 09:00:47.624+00', '3', '2', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"pick_list","hook_id":"01960f7b-1868-716e-947d-e5d4bdbfe34b-1","attempts":1}', E'\\x4d9775a676e33f1a4da3ed24ce6f8c5163c0bdb119c1f12fecb09425037155c1', '4233836c', E'\\x20e16461f647f3c85d049fbe84bb5096b38a859ff92f3af3b34820b60afbd708'),
('01960f7b-1868-716e-947d-e5d4bdbfe34b', 'cb045584-2a3e-4664-a9c3-14ec1c1a39b3', '2025-04-07 09:00:47.655+00', '2025-04-07 09:00:47.655+00', '4', '3', '1', 'order.commented', 'staff:ada', 'd3dfe4a7-216f-42f2-8f5f-9c6d7b8174c4', NULL, '{"$command":{"name":"comment","role":"operator"}}', E'\\x4acf600e50486a2306f72070f4f64e721536b32907588973dae285b5eae106e1', '4233836c', E'\\x22e258f8ce39d6a1584e814ee67ddb63dd7971385d3e38f38c779bc540408c38'),
('01960f7b-1868-716e-947d-e5d4bdbfe34b', '57a61d70-e828-45c9-95d7-50b83868cca5', '2025-04-07 09:00:47.709+00', '2025-04-07 09:00:47.709+00', '5', '4', '1', 'order.tagged', 'key:admin', 'ac71bee6-1b0e-4bf9-acca-8ad0efed8839', NULL, '{"add":["VIP"],"remove":["Wholesale"],"$command":{"name":"tag","role":"admin"}}', E'\\xc3f50c39934d95bad8009423ed76e9963502e4b9c83d18b1f3ea7f5301735468', '4233836c', E'\\x87bf559bc37b3eadf51f4ece3bf659f7ea2c9fe61e33aa9b0763e4ca06800d16'),
('01960f7b-1995-70d9-ada6-850eaf1ddcd1', 'c1ae7ca6-0a49-4ba9-a0f9-64aab045ddfa', '2025-04-07 09:00:47.991+00', '2025-04-07 09:00:47.991+00', '9', '8', '1', 'order.assembled', 'key:admin', 'd986f52a-00b2-435d-92a5-0c41173466ed', NULL, '{"event":"advance_order","from":"paid","to":"assembled","parcels":[{"weight_grams":100}],"hooks":["shipping_label"],"$command":{"name":"transition","role":"admin","input":{"event":"advance_order"}}}', NULL, '4233836c', E'\\xb503c65002f0f08a7b692e4eda678c50ed4ab6f468f5fc45112534bff6677d28'),
('01960f7b-1995-70d9-ada6-850eaf1ddcd1', '11327653-cdbd-42ab-b714-e82c2f61a4b6', '2025-04-07 09:00:47.991+00', '2025-04-07 09:00:47.991+00', '10', '8', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"shipping_label","hook_id":"01960f7b-1995-70d9-ada6-850eaf1ddcd1-2","attempts":1,"result":{"reference":"199570D9ADA6850EAF1DDCD1-1","carrier":"built_in","tracking_number":"WBRNDBQPQDC3G35K","tracking_numbers":["WBRNDBQPQDC3G35K"]}}', E'\\xd037ca693319f935aea4f1b3f2b4fd10fde632adada3ded0d28255606c60bd01', '4233836c', E'\\xaaf09015d0bb63df3cec6f072d2515837ad2e08f597f12f507702084ccc176d2'),
('01960f7b-1995-70d9-ada6-850eaf1ddcd1', '9fa6368b-7d97-4c77-9942-063b881f2dbb', '2025-04-07 09:00:48.069+00', '2025-04-07 09:00:48.069+00', '11', '9', '1', 'order.packaged', 'key:admin', '8e0c6701-b178-46da-afba-7f59123c5270', NULL, '{"event":"advance_order","from":"assembled","to":"packaged","hooks":["ups_pickup"],"$command":{"name":"transition","role":"admin","input":{"event":"advance_order"}}}', NULL, '4233836c', E'\\x18d56f2baa812cc6a3b08f8da5ea36c6be7b4d25ed70afb46ea48ad1758550af'),
('01960f7b-1995-70d9-ada6-850eaf1ddcd1', '95bbafcd-d42a-49d7-8e79-b071b99c386a', '2025-04-07 09:00:48.069+00', '2025-04-07 09:00:48.069+00', '12', '9', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"ups_pickup","hook_id":"01960f7b-1995-70d9-ada6-850eaf1ddcd1-3","attempts":1}', E'\\x4f37ba640d7092624943cf7856cf3f0227d1e2ac7a527fb711ac363ce8909c06', '4233836c', E'\\xe86d905a0c8277100ad1a2d3544b44ac4e73f1a5e6584b001176402ba65a3024'),
('01960f7b-1995-70d9-ada6-850eaf1ddcd1', 'db98da29-6a25-4e2a-b7d2-ce690bd010f4', '2025-04-07 09:00:48.107+00', '2025-04-07 09:00:48.107+00', '13', '10', '1', 'order.shipped', 'key:admin', '2228ae6b-a357-4725-b537-35508c46731d', NULL, '{"event":"advance_order","from":"packaged","to":"shipped","hooks":["send_tracking_code","capture"],"$command":{"name":"transition","role":"admin","input":{"event":"advance_order"}}}', NULL, '4233836c', E'\\xc077323f71c0194b324080007071afa0e7a10f248fda6419768f43219c98cb0c'),
('01960f7b-1995-70d9-ada6-850eaf1ddcd1', '76211172-f07e-4b07-95a3-0ef4fe1b9a9c', '2025-04-07 09:00:48.143+00', '2025-04-07 09:00:48.143+00', '14', '10', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"send_tracking_code","hook_id":"01960f7b-1995-70d9-ada6-850eaf1ddcd1-4","attempts":1}', E'\\x5ad668a87c0d354af52865ab41e193ffce544a93ca593e9b99c99ea09e428fbe', '4233836c', E'\\xc9b60be5ecf3920596dce892cb553b9d192dc26743eaf9b5d0fe58e3a24da69b'),
('01960f7b-1995-70d9-ada6-850eaf1ddcd1', '3253086a-edb7-44a3-a913-27df3fe2c00c', '2025-04-07 09:00:48.211+00', '2025-04-07 09:00:48.211+00', '16', '11', '1', 'order.received', 'key:admin', '8eeda5e4-034d-4b41-8b83-5eb3ad7b5e08', NULL, '{"event":"advance_order","from":"shipped","to":"received","final":true,"hooks":["book_income"],"$command":{"name":"transition","role":"admin","input":{"event":"advance_order"}}}', NULL, '4233836c', E'\\x42546919b97082c90c4701b6150fe15aefc168299fedaa8a92332b78351d7de7'),
('01960f7b-1995-70d9-ada6-850eaf1ddcd1', 'f5a844b7-97c3-42c3-8b1f-412e9c54ddfe', '2025-04-07 09:00:48.211+00', '2025-04-07 09:00:48.211+00', '17', '11', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"book_income","hook_id":"01960f7b-1995-70d9-ada6-850eaf1ddcd1-6","attempts":1,"result":{"entries":[{"account":"cash","currency":"USD","debit":1500,"credit":0},{"account":"sales","currency":"USD","debit":0,"credit":1000},{"account":"shipping","currency":"USD","debit":0,"credit":500}]}}', NULL, '4233836c', E'\\x20bf9b7dfbab654fb40a46322ee1fc3e786d94029f665acf0c2715edc0705a18'),
('01960f7b-1af6-7318-9eff-56d07540a2cd', '6b10a603-704b-4497-b12d-3ee6290780f8', '2025-04-07 09:00:48.246+00', '2025-04-07 09:00:48.246+00', '1', '1', '1', 'order.placed', 'key:admin', '7444df05-2e03-440d-bb67-3ac8cc93bbc6', NULL, '{"reference":"SERIAL","currency":"USD","lines":[{"sku":"TEA","name":"Teapot","quantity":2,"unit_price":1400,"discount":0,"weight_grams":500}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":3300,"requires_shipping":true,"workflow":{"name":"order","version":1},"state":"placed","$command":{"name":"place","role":"admin"}}', E'\\xa25aac4b423d75b229d0f0fb192c85fd72c0c7226b55466f93c38cc5f75f0aa9', '4233836c', E'\\x85e5bf386603967132b50a0c0cebc0b18f14635d43e4ecd5f958675dc443307d'),
('01960f7b-1b78-7281-9021-bbbb96b05f3b', '9182622b-b807-4f92-b282-d5ea01d0dce1', '2025-04-07 09:00:48.376+00', '2025-04-07 09:00:48.376+00', '1', '1', '1', 'order.placed', 'key:admin', 'eed082f3-df18-466f-98ec-0e1895d9c2b8', NULL, '{"reference":"CAPTURED","currency":"USD","lines":[{"sku":"POT","name":"Teapot","quantity":3,"unit_price":1400,"discount":0,"weight_grams":500},{"sku":"TEA","name":"Green tea","quantity":2,"unit_price":800,"discount":0,"weight_grams":100}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":6300,"requires_shipping":true,"workflow":{"name":"order","version":1},"state":"placed","$command":{"name":"place","role":"admin"}}', E'\\xa3a1bb42cba9722fc4b57289d9c0b0b05067d33a4ee452380efc50f32a61ebb4', '4233836c', E'\\x72c1ffffd372ac2b634bb60c7f9be1bdb2f6245624d48424916b1fe21d823ee9'),
('01960f7b-1995-70d9-ada6-850eaf1ddcd1', '934f5b4b-c8c3-4602-a0ee-67f6a033abe0', '2025-04-07 09:00:48.162+00', '2025-04-07 09:00:48.162+00', '15', '10', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"capture","hook_id":"01960f7b-1995-70d9-ada6-850eaf1ddcd1-5","attempts":1}', E'\\xcb118864440fc2593cd2aff684f941ecb843cf826f4e749514af13647f0e9c22', '4233836c', E'\\xf0620ed7b338e6aa352a97091de1ed814b124fd37c797f0a27f78d012464452e'),
('01960f7b-1af6-7318-9eff-56d07540a2cd', '670d0e41-811b-4816-9167-c510945e4d21', '2025-04-07 09:00:48.342+00', '2025-04-07 09:00:48.342+00', '4', '3', '1', 'command.record_serial', 'key:admin', 'fda6f8c5-90f6-4db0-95d4-77261042c8dd', NULL, '{"remembered":{"as":"serial","actor":"key:admin"},"hooks":["register_warranty"],"$command":{"name":"command.record_serial","role":"admin"}}', E'\\x4fbe8771f4db2cd37b3e6bc5301c8d00c5c6263b360073a00c4bd43c4dfe390d', '4233836c', E'\\x32e7ca72834b890ac63f9db19b0d87d2c77eabdc4e8cc7d67dbfd4ccc85df7bf'),
('01960f7b-1af6-7318-9eff-56d07540a2cd', 'ae8d96e3-d8ca-4d8f-913e-ca184135ab90', '2025-04-07 09:00:48.354+00', '2025-04-07 09:00:48.354+00', '5', '3', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"register_warranty","hook_id":"01960f7b-1af6-7318-9eff-56d07540a2cd-2","attempts":1}', E'\\x6e61842826823e365e804bf0f37ddd697edd433374e4305e240120f5b2e7c379', '4233836c', E'\\x27d79a3d506d8bef38809153b775e0f2818b7d289e7df461ac4c96ea556ae054'),
('01960f7b-1b78-7281-9021-bbbb96b05f3b', '03fe5457-6bad-4936-998d-8b102f68ad3c', '2025-04-07 09:00:48.682+00', '2025-04-07 09:00:48.682+00', '11', '6', '1', 'shipment.cancelled', 'key:admin', 'dfd8a696-bde4-4bca-8649-3354652f6d17', NULL, '{"event":"reship","from":"shipped","to":"cancelled","shipment":1,"final":true,"kept":[{"line":0,"quantity":3},{"line":1,"quantity":1}],"$command":{"name":"reship","role":"admin"}}', E'\\xaa1efc94d7df150e91329eb6d9a1b2ccf4233f249e91ea102e69bf7c56c94902', '4233836c', E'\\x7c4d7f3e6a04c9ca33279d5558a646c36b94e9870d8898fb37c8e654e4c74185'),
('01960f7b-1b78-7281-9021-bbbb96b05f3b', '24d631ff-8973-4247-98d3-dc21e762570d', '2025-04-07 09:00:48.682+00', '2025-04-07 09:00:48.682+00', '12', '6', '1', 'shipment.created', 'key:admin', 'dfd8a696-bde4-4bca-8649-3354652f6d17', NULL, '{"shipment":2,"state":"paid","lines":[{"line":1,"quantity":1}],"cause":"reship","replaces":1,"hooks":["pick_list"],"hook_shipments":[2]}', NULL, '4233836c', E'\\x6327ddbdfc6cfee76a979a1ad7fbe0428deff32a0924ca8a96972019f911e8ae'),
('01960f7b-1b78-7281-9021-bbbb96b05f3b', '155f7c1f-0bf9-4d35-8e55-94d3343645fe', '2025-04-07 09:00:48.682+00', '2025-04-07 09:00:48.682+00', '13', '6', '1', 'order.paid', 'key:admin', 'dfd8a696-bde4-4bca-8649-3354652f6d17', NULL, '{"event":"reship","from":"shipped","to":"paid"}', E'\\xb656253b2330a92a3e6f213db6a2048a6c8b83ee0631c37588c52379ec99037c', '4233836c', E'\\x5be7a7b1c476843569e342bfe2e0773bbf2f445d76ccd06c8c2d5247b856370a'),
('01960f7b-1b78-7281-9021-bbbb96b05f3b', '4c79a0fb-dc62-44e0-8e79-df49b20de250', '2025-04-07 09:00:48.682+00', '2025-04-07 09:00:48.682+00', '14', '6', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"pick_list","hook_id":"01960f7b-1b78-7281-9021-bbbb96b05f3b-6","attempts":1,"shipment":2}', E'\\x2e6220d463a3c949f61bc1049961c572d9a881d8c8c1fe4b2c8c6f2df16d832e', '4233836c', E'\\xbbb233ae553bd17eb140fa50ff14f53e38c52c909c0e8e469741d54e72bbad33'),
('01960f7b-1dff-700d-bfb0-a0b996189452', '53093d0f-4f2d-457e-ba28-73015a3a5b8f', '2025-04-07 09:00:49.023+00', '2025-04-07 09:00:49.023+00', '1', '1', '1', 'order.placed', 'key:admin', 'dade520c-2655-4225-b111-09ac8fb03674', NULL, '{"reference":"UPLOADED","currency":"EUR","lines":[{"name":"Bowl","quantity":1,"unit_price":900,"discount":0}],"shipping":0,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":900,"requires_shipping":true,"workflow":{"name":"order","version":1},"state":"placed","imported":true,"$command":{"name":"place","ungated":true}}', E'\\x0d055fb87e55c8c23d69a31f36efa5ece4407f1068d478416758266aa4ae1e54', '4233836c', E'\\xb8d18ede72ec615df9b0a946fb3bc7518eb994cfa04fdd6c57dd0de59cf7f8d4'),
('01960f7b-1dff-700d-bfb0-a0b996189452', 'd0740083-c84f-46e7-96d7-0788b2fd0b65', '2025-04-07 09:00:49.023+00', '2025-04-07 09:00:49.023+00', '2', '2', '1', 'order.paid', 'key:admin', 'dade520c-2655-4225-b111-09ac8fb03674', NULL, '{"event":"advance_order","from":"placed","to":"paid","payment":{"amount":900,"currency":"EUR"},"imported":true,"$command":{"name":"transition","ungated":true}}', NULL, '4233836c', E'\\x7658e5933bc626f2e4d0bfaacee3c0d8be4b2d32155114174a2d476d2d44fcc1'),
('01960f7b-1dff-700d-bfb0-a0b996189452', '56a81061-bf7c-496e-9ebe-481e1bbe9231', '2025-04-07 09:00:49.023+00', '2025-04-07 09:00:49.023+00', '3', '3', '1', 'order.assembled', 'key:admin', 'dade520c-2655-4225-b111-09ac8fb03674', NULL, '{"event":"advance_order","from":"paid","to":"assembled","parcels":[],"imported":true,"$command":{"name":"transition","ungated":true}}', NULL, '4233836c', E'\\xda493c597b9995b44918558ddcbc746ad62c45a91602aa8cf9cbfeca9c6f249c'),
('01960f7b-1dff-700d-bfb0-a0b996189452', '41a73cb7-3225-4e8f-8db0-355407504fb5', '2025-04-07 09:00:49.023+00', '2025-04-07 09:00:49.023+00', '4', '4', '1', 'order.packaged', 'key:admin', 'dade520c-2655-4225-b111-09ac8fb03674', NULL, '{"event":"advance_order","from":"assembled","to":"packaged","imported":true,"$command":{"name":"transition","ungated":true}}', NULL, '4233836c', E'\\x6bd6421c75592a21bc6750b291864b32798bab4def4dcb8beeadbc9569d74789'),
('01960f7b-1dff-700d-bfb0-a0b996189452', '16a5a8f8-90ad-40c0-b016-c040979e646f', '2025-04-07 09:00:49.023+00', '2025-04-07 09:00:49.023+00', '5', '5', '1', 'order.shipped', 'key:admin', 'dade520c-2655-4225-b111-09ac8fb03674', NULL, '{"event":"advance_order","from":"packaged","to":"shipped","imported":true,"$command":{"name":"transition","ungated":true}}', NULL, '4233836c', E'\\xc1b0ac3f7c4f07455c7ca6436c6434772f23ecaace1f3f5527d35f86a7622286'),
('01960f7b-1dff-700d-bfb0-a0b996189452', '2a791843-c7ef-402e-9455-8797b6ad04cc', '2025-04-07 09:00:49.023+00', '2025-04-07 09:00:49.023+00', '6', '6', '1', 'order.received', 'key:admin', 'dade520c-2655-4225-b111-09ac8fb03674', NULL, '{"event":"advance_order","from":"shipped","to":"received","final":true,"imported":true,"$command":{"name":"transition","ungated":true}}', NULL, '4233836c', E'\\x5dee14bb96955d5ee95fdb28b35a90d7758d9c16737e77e5bf148e4faf4b0ed5'),
('01960f7b-1b78-7281-9021-bbbb96b05f3b', 'b84ba630-36ad-4131-a55c-d14cf015173d', '2025-04-07 09:00:48.409+00', '2025-04-07 09:00:48.409+00', '2', '2', '1', 'order.paid', 'key:admin', '5bfb8554-b688-49c0-aeb1-55d4ce1d2620', NULL, '{"event":"advance_order","from":"placed","to":"paid","payment":{"reference":"PAY-1","amount":6300,"currency":"USD"},"hooks":["pick_list"],"$command":{"name":"transition","role":"admin","input":{"event":"advance_order","data":{"payment":{"reference":"PAY-1","amount":6300,"currency":"USD"}}}}}', NULL, '4233836c', E'\\x384b8b5c5f95e56c35630f834aed1a787bcd544011d552b34c32213d452a78bf'),
('01960f7b-1b78-7281-9021-bbbb96b05f3b', '458f1ed6-01ef-4275-bf89-71df86751ee9', '2025-04-07 09:00:48.409+00', '2025-04-07 09:00:48.409+00', '3', '2', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"pick_list","hook_id":"01960f7b-1b78-7281-9021-bbbb96b05f3b-1","attempts":1}', E'\\x72c0eba6e28459b173392f9bd8ffe2f92df887d771d59b35326866ce10352366', '4233836c', E'\\xd9a7f1f9090ba9987fd4af6cac3ddf735eb6e1c034432d98c5e9db1e0c0ec224'),
('01960f7b-1b78-7281-9021-bbbb96b05f3b', '3cab1fad-6145-411f-805a-fbb09b0b4a8b', '2025-04-07 09:00:48.448+00', '2025-04-07 09:00:48.448+00', '4', '3', '1', 'order.assembled', 'key:admin', 'e8407d16-cb76-4e09-b3bb-44140f3f9306', NULL, '{"event":"advance_order","from":"paid","to":"assembled","parcels":[{"weight_grams":1700}],"hooks":["shipping_label"],"$command":{"name":"transition","role":"admin","input":{"event":"advance_order"}}}', NULL, '4233836c', E'\\xeea8a96f48debf0902d35e36b080eeb0b387749f474b4d43386b2cdfe7067e36'),
('01960f7b-1b78-7281-9021-bbbb96b05f3b', '148afda4-6e48-4f58-ac9e-336df8b9dba4', '2025-04-07 09:00:48.448+00', '2025-04-07 09:00:48.448+00', '5', '3', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"shipping_label","hook_id":"01960f7b-1b78-7281-9021-bbbb96b05f3b-2","attempts":1,"result":{"reference":"1B7872819021BBBB96B05F3B-1","carrier":"built_in","tracking_number":"WBZ8RZPKMJAYM9WK","tracking_numbers":["WBZ8RZPKMJAYM9WK"]}}', E'\\xf15637c5908f0b5e61358c49d6ba21b0d8b846cd677eb83c6ee1d68132c191b0', '4233836c', E'\\xfedd95c94472624df80cb790d4e85e3a490fc75c9201b99de0b2e6d3b4fb75fd'),
('01960f7b-1b78-7281-9021-bbbb96b05f3b', '2b0de082-01d6-413e-902e-560456baf654', '2025-04-07 09:00:48.496+00', '2025-04-07 09:00:48.496+00', '6', '4', '1', 'order.packaged', 'key:admin', '8272e696-c1da-4210-94bb-fe1c5ad3c77a', NULL, '{"event":"advance_order","from":"assembled","to":"packaged","hooks":["ups_pickup"],"$command":{"name":"transition","role":"admin","input":{"event":"advance_order"}}}', NULL, '4233836c', E'\\x136a3fc486cc224763c77f3f265a8ab6aeb21b82d5341ccfdde2bd4026b68fbe'),
('01960f7b-1b78-7281-9021-bbbb96b05f3b', '58de336a-16e7-440c-87c2-2ee7e4109c48', '2025-04-07 09:00:48.496+00', '2025-04-07 09:00:48.496+00', '7', '4', '1', 'hook.succeeded', 'worker', NULL, NULL, '{"hook":"ups_pickup","hook_id":"01960f7b-1b78-7281-9021-bbbb96b05f3b-3","attempts":1}', E'\\x82fe4a9795d3f2dccfa84b7577b293a847d90d820c23f30c2901c4313622db3f', '4233836c', E'\\x2c216d081ebcd9b967bcf9ce88158daaefebd6c7892d2098e12e2aabe51c227b'),
('01960f7b-1cd0-7351-bb97-749b3646fb07', '5e06af69-5eb0-4c12-a9b2-fff0145adcc1', '2025-04-07 09:00:54.752+00', '2025-04-07 09:00:54.752+00', '3', '3', '1', 'order.erased', 'retention', NULL, NULL, '{"$command":{"name":"erase","ungated":true}}', NULL, '4233836c', E'\\xe708d811bbbccc90627ca36380b108295797027956d86e89c3388f51fcbdf8f2'),
('01960f7b-4e59-72de-bc88-69446daf43f9', '8b82ad50-1862-49f0-a785-d8da6aea2bae', '2025-04-07 09:01:01.445+00', '2025-04-07 09:01:01.445+00', '1', '1', '1', 'order.placed', 'key:admin', '90e85737-2628-44ee-9ed6-d77aacdd473a', NULL, '{"reference":"DEAD-HOOK","currency":"USD","lines":[{"sku":"TEA","name":"Teapot","quantity":2,"unit_price":1400,"discount":0,"weight_grams":500}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":3300,"requires_shipping":true,"workflow":{"name":"order","version":1},"state":"placed","$command":{"name":"place","role":"admin"}}', E'\\xac44d1e1f1891309ca8e36165c0330ba3fe64ad3d395ef15d79a6da2c3417272', '4233836c', E'\\x6f88ccace816997042bbe742a47acaeb04198bf997258879413c302989423e15'),
('01960f7b-4e59-72de-bc88-69446daf43f9', '0f5b717d-d96f-4d4d-8e0c-cea3ce4dd4b1', '2025-04-07 09:01:01.732+00', '2025-04-07 09:01:01.732+00', '2', '2', '1', 'order.paid', 'key:admin', '4a4a5a13-c3a1-4ba8-9009-949b74454f42', NULL, '{"event":"advance_order","from":"placed","to":"paid","payment":{"reference":"PAY-1","amount":3300,"currency":"USD"},"hooks":["pick_list"],"$command":{"name":"transition","role":"admin","input":{"event":"advance_order","data":{"payment":{"reference":"PAY-1","amount":3300,"currency":"USD"}}}}}', NULL, '4233836c', E'\\x204d8e97e02dcc3fbdd32888228735d12d97fc304d30e1682883835a29f110b0'),
('01960f7b-4e59-72de-bc88-69446daf43f9', '8e61d9ec-7c35-4a29-b099-b5793d8277f9', '2025-04-07 09:01:01.795+00', '2025-04-07 09:01:01.795+00', '3', '2', '1', 'hook.failed', 'worker', NULL, NULL, '{"hook":"pick_list","hook_id":"01960f7b-4e59-72de-bc88-69446daf43f9-1","attempts":1}', E'\\x919253797f8fb973212841c3040aa327e2ece066a59a9b66b6f0e9c5f53f5ad5', '4233836c', E'\\xcf7065e0d4af7b9bb9d2f5019821dd5a20712e53b9b783b716be21db1018c192'),
('01960f7b-75f7-71e7-8299-693a81f98341', '74427720-e871-4f4c-af20-fbb224443088', '2025-04-07 09:01:11.56+00', '2025-04-07 09:01:11.56+00', '1', '1', '1', 'order.placed', 'key:warehouse', 'ffb03b6f-9e3d-4ba0-afe0-6865396877d8', NULL, '{"reference":"PENDING-HOOK","currency":"USD","lines":[{"sku":"TEA","name":"Teapot","quantity":2,"unit_price":1400,"discount":0,"weight_grams":500}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":3300,"requires_shipping":true,"workflow":{"name":"order","version":1},"state":"placed","$command":{"name":"place","role":"operator"}}', E'\\x32f9ec77e650dde3d34fd0abd316f54809aac389464ea33afdb25c92140b8a2a', '4233836c', E'\\x7ae7e50139ca67ba0a53a37de450e20bd28e2603888ebc4b8dfd9827e8927e5a'),
('01960f7b-75f7-71e7-8299-693a81f98341', 'a79d395f-0120-41a4-abc5-c6dfb2284d8d', '2025-04-07 09:01:11.652+00', '2025-04-07 09:01:11.652+00', '2', '2', '1', 'order.paid', 'key:warehouse', 'bc5a22b2-d6a2-4077-9df9-0cf9676870d6', NULL, '{"event":"advance_order","from":"placed","to":"paid","payment":{"reference":"PAY-1","amount":3300,"currency":"USD"},"hooks":["pick_list"],"$command":{"name":"transition","role":"operator","input":{"event":"advance_order","data":{"payment":{"reference":"PAY-1","amount":3300,"currency":"USD"}}}}}', NULL, '4233836c', E'\\xa98076b1adc33662bd12fc1a5200ab657a7c6f11ac80e757f46d677e4ea1e756'),
('01960f7b-76b0-710f-a9d8-c7610033339a', 'bab4b28b-6e52-48ab-a251-98bc81803a12', '2025-04-07 09:01:11.728+00', '2025-04-07 09:01:11.728+00', '1', '1', '1', 'order.placed', 'key:warehouse', '789e9dc1-bd7c-4bc3-9ca5-0f3febe16795', NULL, '{"reference":"DEADLINE-SOON","currency":"USD","lines":[{"sku":"TEA","name":"Teapot","quantity":2,"unit_price":1400,"discount":0,"weight_grams":500}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":3300,"requires_shipping":true,"workflow":{"name":"preorder","version":1},"state":"reserved","deadline":{"at":"2025-04-21T09:01:11.728Z","event":"expire"},"$command":{"name":"place","role":"operator"}}', E'\\x42404d06897beeda7f21f2af4e1c869c479196458a4c41d80b0d4ae30bf72209', '4233836c', E'\\x6c456313f2def05744c5427b851e11bf81eb11b1d0aa93a986f044fa9d8a5e6c'),
('01960f7b-76dc-73c0-9993-67c560b2b6cc', '2050c37a-6a0b-4a2b-b631-51b422169ac4', '2025-04-07 09:01:11.772+00', '2025-04-07 09:01:11.772+00', '1', '1', '1', 'order.placed', 'key:warehouse', '89cc2567-5e31-4d8b-af46-fc712b4af0c1', NULL, '{"reference":"DEADLINE-FAR","currency":"USD","lines":[{"sku":"TEA","name":"Teapot","quantity":2,"unit_price":1400,"discount":0,"weight_grams":500}],"shipping":500,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":3300,"requires_shipping":true,"workflow":{"name":"preorder","version":1},"state":"reserved","deadline":{"at":"2025-04-21T09:01:11.772Z","event":"expire"},"$command":{"name":"place","role":"operator"}}', E'\\x3425139b9057dda48708bd1d08dacf0d1fd73cf65f14fe1638623ae2588f6fb1', '4233836c', E'\\x1964db4fc4ed830033e6c6474ce9bf5537a12352028441618d7f75e38db60b60'),
('01960f7b-76dc-73c0-9993-67c560b2b6cc', 'fd0827c3-f86f-44af-ad42-9d6ccce898d1', '2025-04-07 09:01:11.815+00', '2025-04-07 09:01:11.815+00', '2', '2', '1', 'order.confirmed', 'key:warehouse', 'bae17456-9f2e-4f27-b7f4-805530fd672c', NULL, '{"event":"confirm","from":"reserved","to":"confirmed","deadline":{"at":"2121-02-03T09:01:11.815Z","event":"expire"},"$command":{"name":"transition","role":"operator","input":{"event":"confirm"}}}', NULL, '4233836c', E'\\x64b6b6891d21e01e5a3968fd2cc86eb0d596bf34daab0e2706d35472fa77a36e'),
('01960f7b-ba4c-72cc-adf0-1076f8371585', '4d7bc263-2257-4423-88bd-836e22fb9a01', '2025-04-07 09:01:29.039+00', '2025-04-07 09:01:29.039+00', '1', '1', '1', 'order.placed', 'cli', NULL, NULL, '{"reference":"IMPORTED","currency":"EUR","lines":[{"name":"Mug","quantity":2,"unit_price":1250,"discount":0}],"shipping":0,"tax":0,"tax_included":false,"discount":0,"adjustment":0,"total":2500,"requires_shipping":true,"workflow":{"name":"order","version":1},"state":"placed","imported":true,"$command":{"name":"place","ungated":true}}', E'\\xb9a666eb5e5f7f81f6e47842d0326e5a21506f60452c88f3a0000c70a8b1a69b', '4233836c', E'\\xfc7ddb65ed35a6cbf258e8b38b1b926e38d6b1999a4c0019bb0fbe7147f09897'),
('01960f7b-ba4c-72cc-adf0-1076f8371585', 'bad752cd-a78c-46ff-96b8-4dfe2fa1315a', '2025-04-07 09:01:29.039+00', '2025-04-07 09:01:29.039+00', '2', '2', '1', 'order.paid', 'cli', NULL, NULL, '{"event":"advance_order","from":"placed","to":"paid","payment":{"amount":2500,"currency":"EUR"},"imported":true,"$command":{"name":"transition","ungated":true}}', NULL, '4233836c', E'\\x119e8063193178a787678bf7a83c97a556adb592bd33d6c670b45559c75646b6'),
('01960f7b-ba4c-72cc-adf0-1076f8371585', '9ce1b96c-137b-47b1-8de7-ea4819b71832', '2025-04-07 09:01:29.039+00', '2025-04-07 09:01:29.039+00', '3', '3', '1', 'order.assembled', 'cli', NULL, NULL, '{"event":"advance_order","from":"paid","to":"assembled","parcels":[],"imported":true,"$command":{"name":"transition","ungated":true}}', NULL, '4233836c', E'\\x54bd0125c509861a2193cc40372505f2a194781ebb0eeee19b240a3e77be4672'),
('01960f7b-ba4c-72cc-adf0-1076f8371585', 'ddf15591-c427-4896-bf16-aaf08907cf76', '2025-04-07 09:01:29.039+00', '2025-04-07 09:01:29.039+00', '4', '4', '1', 'order.packaged', 'cli', NULL, NULL, '{"event":"advance_order","from":"assembled","to":"packaged","imported":true,"$command":{"name":"transition","ungated":true}}', NULL, '4233836c', E'\\x8bbdba870562dd15125366919f0367ff25ea5bdcaccd00b25a891bdb4e6a4931'),
('01960f7b-ba4c-72cc-adf0-1076f8371585', 'a77e1587-4d3c-42e9-b21c-4bd79c94ad82', '2025-04-07 09:01:29.039+00', '2025-04-07 09:01:29.039+00', '5', '5', '1', 'order.shipped', 'cli', NULL, NULL, '{"event":"advance_order","from":"packaged","to":"shipped","imported":true,"$command":{"name":"transition","ungated":true}}', NULL, '4233836c', E'\\xff08a5039bd5d3099240112de5bf63870f4cb77a2e1c186b099d25542eab289c'),
('01960f7b-ba4c-72cc-adf0-1076f8371585', 'dc95491c-dedc-4396-afb2-8961346990ae', '2025-04-07 09:01:29.039+00', '2025-04-07 09:01:29.039+00', '6', '6', '1', 'order.received', 'cli', NULL, NULL, '{"event":"advance_order","from":"shipped","to":"received","final":true,"imported":true,"$command":{"name":"transition","ungated":true}}', NULL, '4233836c', E'\\xf7dfbb4d9bdd4d11b1cbf372f6abee6a3c6f5bcb77e9657a23e28dcb8359a976');

INSERT INTO waybill.personal_data (order_id, seq, salt, data) OVERRIDING SYSTEM VALUE VALUES
('01960f7a-7684-719c-99b3-9de616ab8511', '1', E'\\x4dd6d1618a294e2e8cbbe4e2d7a4f918', '{"customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"metadata":{}}'),
('01960f7a-7684-719c-99b3-9de616ab8511', '3', E'\\xe9f2002f4c964d1ab2fcc4955f3d0c28', '{"result":{"reference":"ADOPTED","lines":[{"line":0,"sku":"TEA","name":"Teapot","quantity":2}]}}'),
('01960f7a-a056-73b4-adff-b6bc93448440', '1', E'\\xf7de81f9a9a34de38a1edaae882e8989', '{"customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"metadata":{}}'),
('01960f7a-a070-732e-8e5f-97733e63c098', '1', E'\\x106cb99a53b8446d9ff88c98eba0356b', '{"customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"metadata":{}}'),
('01960f7a-a070-732e-8e5f-97733e63c098', '3', E'\\x07b75138f87745e0bb802cc88a656f70', '{"result":{"reference":"PAID","lines":[{"line":0,"sku":"TEA","name":"Teapot","quantity":2}]}}'),
('01960f7a-a0a9-7344-967b-2bc79754251c', '1', E'\\x86da7f3d2a474647bdefde9e8ced9183', '{"customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"metadata":{}}'),
('01960f7a-a0a9-7344-967b-2bc79754251c', '3', E'\\xe129f84844e94d5b9afe8146b39a68d6', '{"result":{"reference":"ASSEMBLED","lines":[{"line":0,"sku":"TEA","name":"Teapot","quantity":2}]}}'),
('01960f7a-a0a9-7344-967b-2bc79754251c', '5', E'\\x03be836924664bf29eff3ee0c0ed83fc', '{"result":{"tracking_number":"WBN3PAFSYJ4WS04B","tracking_numbers":["WBN3PAFSYJ4WS04B"],"document":{"format":"text","order_reference":"ASSEMBLED","sender":[],"recipient":["Test Customer","1 Main Street","Boston, MA 02134","UNITED STATES"],"phone":null,"weights":["1.00 kg"]},"reference":"A0A97344967B2BC79754251C-1","carrier":"built_in"}}'),
('01960f7a-a124-70a7-9e52-a49237a6380b', '1', E'\\x756012c3f01c42219a015c5e2dab4a60', '{"customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"metadata":{}}'),
('01960f7a-a124-70a7-9e52-a49237a6380b', '3', E'\\x491b9e6f71154369b6fa3f1f4ea9e9ab', '{"result":{"reference":"PACKAGED","lines":[{"line":0,"sku":"TEA","name":"Teapot","quantity":2}]}}'),
('01960f7a-a124-70a7-9e52-a49237a6380b', '5', E'\\x59e0443247a54192a578f7bcbbb21692', '{"result":{"tracking_number":"WB6VGJV14N4HY004","tracking_numbers":["WB6VGJV14N4HY004"],"document":{"format":"text","order_reference":"PACKAGED","sender":[],"recipient":["Test Customer","1 Main Street","Boston, MA 02134","UNITED STATES"],"phone":null,"weights":["1.00 kg"]},"reference":"A12470A79E52A49237A6380B-1","carrier":"built_in"}}'),
('01960f7a-a124-70a7-9e52-a49237a6380b', '7', E'\\x9fc900743c804e859ee0525344fc9162', '{"result":{"carrier":"built_in","date":"2025-04-07","time_zone":"UTC","confirmation":"WB-2025-04-07"}}'),
('01960f7a-a1ac-70d0-8014-c9032b88282e', '1', E'\\xdcdbb2177ed748b3837e131b15f175cd', '{"customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"metadata":{}}'),
('01960f7a-a1ac-70d0-8014-c9032b88282e', '3', E'\\xbf1f9b2acb5a4305af4ad2d4749cf812', '{"result":{"reference":"SHIPPED","lines":[{"line":0,"sku":"TEA","name":"Teapot","quantity":2}]}}'),
('01960f7a-a1ac-70d0-8014-c9032b88282e', '5', E'\\x4f44f5a8e2d448d79b1bdc06a241554c', '{"result":{"tracking_number":"WBH2KF7H41Z2EPMQ","tracking_numbers":["WBH2KF7H41Z2EPMQ"],"document":{"format":"text","order_reference":"SHIPPED","sender":[],"recipient":["Test Customer","1 Main Street","Boston, MA 02134","UNITED STATES"],"phone":null,"weights":["1.00 kg"]},"reference":"A1AC70D08014C9032B88282E-1","carrier":"built_in"}}'),
('01960f7a-a1ac-70d0-8014-c9032b88282e', '7', E'\\x42bed6ef22644220a58506fc1b7a076d', '{"result":{"carrier":"built_in","date":"2025-04-07","time_zone":"UTC","confirmation":"WB-2025-04-07"}}'),
('01960f7a-a1ac-70d0-8014-c9032b88282e', '9', E'\\x3b221c3cf4754119ad776aec6316d1b1', E'{"result":{"sent":true,"not_sent_because":null,"message":{"message_id":"<01960f7a-a1ac-70d0-8014-c9032b88282e-4@example.com>","date":"2025-04-07T09:00:17.334Z","from":"shop@example.com","to":"customer@example.com","subject":"Your order SHIPPED is on its way","text":"Hello Test Customer,\\n\\nYour order SHIPPED is on its way.\\n\\nTracking number:\\nWBH2KF7H41Z2EPMQ\\n","html":"<!doctype html>\\n      <html lang=\\"en\\">\\n        <body style=\\"font-family: sans-serif; line-height: 1.5\\">\\n           <p>Hello Test Customer,</p>\\n      <p>Your order SHIPPED is on its way.</p>\\n      <p>Tracking number:</p>\\n      <ul>\\n        <li>WBH2KF7H41Z2EPMQ</li>\\n      </ul>\\n      \\n          \\n        </body>\\n      </html>"}}}'),
('01960f7a-a1ac-70d0-8014-c9032b88282e', '10', E'\\xd04bd95533c842c3befedcac11222253', '{"result":{"captured":3300}}'),
('01960f7a-a3db-71f6-ab54-88e7518670ef', '1', E'\\x2b5324ff368149d49ea607361af3c3e6', '{"customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"metadata":{}}'),
('01960f7a-a3db-71f6-ab54-88e7518670ef', '3', E'\\x71e58ce57e9246188436bf20238ec8a5', '{"result":{"reference":"RECEIVED","lines":[{"line":0,"sku":"TEA","name":"Teapot","quantity":2}]}}'),
('01960f7a-a3db-71f6-ab54-88e7518670ef', '5', E'\\x1fa64ceb7ff14544ad5e63aa8fbf9c1a', '{"result":{"tracking_number":"WB70S2MJCDCXWKW4","tracking_numbers":["WB70S2MJCDCXWKW4"],"document":{"format":"text","order_reference":"RECEIVED","sender":[],"recipient":["Test Customer","1 Main Street","Boston, MA 02134","UNITED STATES"],"phone":null,"weights":["1.00 kg"]},"reference":"A3DB71F6AB5488E7518670EF-1","carrier":"built_in"}}'),
('01960f7a-a3db-71f6-ab54-88e7518670ef', '7', E'\\xf9b9654c6ab74594ad4592ce4323717b', '{"result":{"carrier":"built_in","date":"2025-04-07","time_zone":"UTC","confirmation":"WB-2025-04-07"}}'),
('01960f7a-a3db-71f6-ab54-88e7518670ef', '9', E'\\x7489ecd0d68841bdb0608603c22421b5', E'{"result":{"sent":true,"not_sent_because":null,"message":{"message_id":"<01960f7a-a3db-71f6-ab54-88e7518670ef-4@example.com>","date":"2025-04-07T09:00:17.830Z","from":"shop@example.com","to":"customer@example.com","subject":"Your order RECEIVED is on its way","text":"Hello Test Customer,\\n\\nYour order RECEIVED is on its way.\\n\\nTracking number:\\nWB70S2MJCDCXWKW4\\n","html":"<!doctype html>\\n      <html lang=\\"en\\">\\n        <body style=\\"font-family: sans-serif; line-height: 1.5\\">\\n           <p>Hello Test Customer,</p>\\n      <p>Your order RECEIVED is on its way.</p>\\n      <p>Tracking number:</p>\\n      <ul>\\n        <li>WB70S2MJCDCXWKW4</li>\\n      </ul>\\n      \\n          \\n        </body>\\n      </html>"}}}'),
('01960f7a-a3db-71f6-ab54-88e7518670ef', '10', E'\\x501850ba2127435b95d094954b01fa53', '{"result":{"captured":3300}}'),
('01960f7a-a47e-7278-9742-5992bcb1d707', '1', E'\\x4da0d410c4e547248a8c180def2296f8', '{"customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"metadata":{}}'),
('01960f7a-a47e-7278-9742-5992bcb1d707', '3', E'\\x722a90e4444d4bf581a3e5d6046a42ce', '{"result":{"reference":"EXCEPTION","lines":[{"line":0,"sku":"TEA","name":"Teapot","quantity":2}]}}'),
('01960f7a-a47e-7278-9742-5992bcb1d707', '5', E'\\x6890ec86bfe54342941a1f660357b318', '{"result":{"tracking_number":"WBW9950PR8H8J9PW","tracking_numbers":["WBW9950PR8H8J9PW"],"document":{"format":"text","order_reference":"EXCEPTION","sender":[],"recipient":["Test Customer","1 Main Street","Boston, MA 02134","UNITED STATES"],"phone":null,"weights":["1.00 kg"]},"reference":"A47E727897425992BCB1D707-1","carrier":"built_in"}}'),
('01960f7a-a47e-7278-9742-5992bcb1d707', '7', E'\\xd42b6acaf43f40de82fb5d299a866276', '{"result":{"carrier":"built_in","date":"2025-04-07","time_zone":"UTC","confirmation":"WB-2025-04-07"}}'),
('01960f7a-a47e-7278-9742-5992bcb1d707', '8', E'\\x0adbe8d8209d4678ab227d92e25e0897', '{"reason":"It is dented","$command":{"event":"exception","data":{"reason":"It is dented"}}}'),
('01960f7a-a47e-7278-9742-5992bcb1d707', '9', E'\\xd392c2a8da114e7cb5298d7b6d6231f5', E'{"result":{"reason":"It is dented","sent":true,"not_sent_because":null,"message":{"message_id":"<01960f7a-a47e-7278-9742-5992bcb1d707-4@example.com>","date":"2025-04-07T09:00:18.023Z","from":"shop@example.com","to":"alerts@example.com","subject":"Order EXCEPTION needs attention","text":"Order EXCEPTION needs attention.\\n\\nReason: It is dented\\n\\nhttp://127.0.0.1:0/admin/orders/01960f7a-a47e-7278-9742-5992bcb1d707\\n","html":null}}}'),
('01960f7a-a507-732d-9f8e-c5b155279268', '1', E'\\x027ea20c12eb420dbb944b8c38a54ae2', '{"customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"metadata":{}}'),
('01960f7a-a507-732d-9f8e-c5b155279268', '3', E'\\x1c7a4258f22047b7b33a714782c6f5c1', '{"result":{"reference":"CANCELLED","lines":[{"line":0,"sku":"TEA","name":"Teapot","quantity":2}]}}'),
('01960f7a-a507-732d-9f8e-c5b155279268', '5', E'\\xb5827e04ed0d4452ab75d9b781338b17', '{"result":{"tracking_number":"WB9R5H7954WCNDMW","tracking_numbers":["WB9R5H7954WCNDMW"],"document":{"format":"text","order_reference":"CANCELLED","sender":[],"recipient":["Test Customer","1 Main Street","Boston, MA 02134","UNITED STATES"],"phone":null,"weights":["1.00 kg"]},"reference":"A507732D9F8EC5B155279268-1","carrier":"built_in"}}'),
('01960f7a-a507-732d-9f8e-c5b155279268', '6', E'\\x0a93ce44bf78480891bc792688099ea2', '{"reason":"Ordered twice","$command":{"event":"cancel","data":{"reason":"Ordered twice"}}}'),
('01960f7a-a507-732d-9f8e-c5b155279268', '7', E'\\xcb33703a3b2b40ecac8abbf5aaf2a8d6', '{"result":{"voided":[{"reference":"A507732D9F8EC5B155279268-1","tracking_number":"WB9R5H7954WCNDMW"}]}}'),
('01960f7a-a560-70fc-9e63-38860f022ef9', '1', E'\\x0727e1b0e44e44d794d70f9e79459b78', E'{"customer":{"name":"見本 \\"O''Brien\\" \\\\ 🫖","email":"awkward@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"metadata":{"nested":{"list":[1.5,null,true],"text":"a\\ttab\\nand a line"}}}'),
('01960f7a-a7d6-709d-aa48-39508ff17130', '1', E'\\xa381712711cd4e9298f3e11d326c561c', '{"customer":{"name":"Kari Sørensen","email":"kari@example.com"},"shipping_address":{"name":"Kari Sørensen","line1":"Storgata 1","city":"Oslo","postal_code":"0183","country":"NO"},"metadata":{},"billing_address":{"name":"Kari Sørensen","line1":"Storgata 1","city":"Oslo","postal_code":"0183","country":"NO"}}'),
('01960f7a-a560-70fc-9e63-38860f022ef9', '2', E'\\xdc6f7a2d823f47da815d0df3f63f5140', '{"changes":{"shipping_address":{"line1":"1 Main Street","line2":"Back door","city":"Boston","region":"MA","postal_code":"02134","country":"US"}},"$command":{"shipping_address":{"line2":"Back door"}}}'),
('01960f7a-d3c4-72ce-aac3-0a055fd010c3', '1', E'\\xd126eb7959664000a0d168c6ea3523cb', '{"customer":{"name":"Kari Sørensen","email":"1001@example.com"},"shipping_address":{"name":"Kari Sørensen","line1":"Storgata 1","city":"Oslo","postal_code":"0183","country":"NO"},"metadata":{"shipping_method":"Parcel","tags":["gift"]},"billing_address":{"name":"Kari Sørensen","line1":"Storgata 1","city":"Oslo","postal_code":"0183","country":"NO"}}'),
('01960f7a-d3c4-72ce-aac3-0a055fd010c3', '4', E'\\xb1cee189584846f985ae8e8b8adf583a', '{"result":{"reference":"#1001","lines":[{"line":0,"sku":"MUG","name":"Goods MUG","quantity":3}]}}'),
('01960f7a-d3c4-72ce-aac3-0a055fd010c3', '5', E'\\x2347b8d75f7d447d8224ea128fe910e9', '{"$command":{"lines":[{"line":0,"quantity":1}],"from":1}}'),
('01960f7a-d3c4-72ce-aac3-0a055fd010c3', '6', E'\\xf5a0218afb0a4406ac270478a7660f27', '{"result":{"reference":"#1001","shipment":1,"lines":[{"line":0,"sku":"MUG","name":"Goods MUG","quantity":2}]}}'),
('01960f7a-d3c4-72ce-aac3-0a055fd010c3', '7', E'\\xfae239177e00405785c69352479d5d7c', '{"result":{"reference":"#1001","shipment":2,"lines":[{"line":0,"sku":"MUG","name":"Goods MUG","quantity":1}]}}'),
('01960f7a-d3c4-72ce-aac3-0a055fd010c3', '9', E'\\x72059aabe18147109633c75aefaaf967', '{"result":{"tracking_number":"WBRMACH8EY060KV4","tracking_numbers":["WBRMACH8EY060KV4"],"document":{"format":"text","order_reference":"#1001","sender":["Dispatch","1 Dock Road","Brooklyn, NY 11201","UNITED STATES"],"recipient":["Kari Sørensen","Storgata 1","0183 Oslo","NORWAY"],"phone":null,"weights":["1.77 lb"]},"reference":"D3C472CEAAC30A055FD010C3-1","carrier":"built_in"}}'),
('01960f7a-d3c4-72ce-aac3-0a055fd010c3', '11', E'\\x9deb9cebaac54d5aa55db006acfde235', '{"result":{"carrier":"built_in","date":"2025-04-07","time_zone":"UTC","confirmation":"WB-2025-04-07"}}'),
('01960f7a-d3c4-72ce-aac3-0a055fd010c3', '13', E'\\x51b1d9906f92454ca00de5e5b3fe00f6', '{"result":{"fulfillments":["gid://shopify/Fulfillment/2"]}}'),
('01960f7a-d3c4-72ce-aac3-0a055fd010c3', '14', E'\\x57321b4cad6346a486b6b5ca45ca85dc', E'{"result":{"sent":true,"not_sent_because":null,"message":{"message_id":"<01960f7a-d3c4-72ce-aac3-0a055fd010c3-6@example.com>","date":"2025-04-07T09:00:30.382Z","from":"shop@example.com","to":"1001@example.com","subject":"Part of your order #1001 is on its way","text":"Hello Kari Sørensen,\\n\\nPart of your order #1001 is on its way.\\n\\nTracking number:\\nWBRMACH8EY060KV4\\n\\nIn this parcel:\\n2 × Goods MUG\\n\\nTo follow:\\n1 × Goods MUG\\n","html":"<!doctype html>\\n      <html lang=\\"en\\">\\n        <body style=\\"font-family: sans-serif; line-height: 1.5\\">\\n           <p>Hello Kari Sørensen,</p>\\n      <p>Part of your order #1001 is on its way.</p>\\n      <p>Tracking number:</p>\\n      <ul>\\n        <li>WBRMACH8EY060KV4</li>\\n      </ul>\\n      <p>In this parcel:</p>\\n            <ul>\\n              <li>2 × Goods MUG</li>\\n            </ul><p>To follow:</p>\\n            <ul>\\n              <li>1 × Goods MUG</li>\\n            </ul>\\n          \\n        </body>\\n      </html>"}}}'),
('01960f7a-d673-70b7-8cfb-039a15d20fc1', '1', E'\\xd72d2492a8494924be51a6df2cfb80a3', '{"customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"metadata":{}}'),
('01960f7a-d673-70b7-8cfb-039a15d20fc1', '3', E'\\x26e89222d84d447aa74e4915bb820d32', '{"result":{"reference":"EASYPOST","lines":[{"line":0,"sku":"POT","name":"Teapot","quantity":3},{"line":1,"sku":"TEA","name":"Green tea","quantity":2}]}}'),
('01960f7a-d673-70b7-8cfb-039a15d20fc1', '5', E'\\x4ba5bd0787a849a9bb6fff6e211420bc', '{"result":{"service":"USPS/Express","tracking_number":"9400000000000000000007","tracking_numbers":["9400000000000000000007"],"delivered_by":"usps","tracking_links":["https://track.example.com/9400000000000000000007"],"document":{"format":"pdf","file":"JVBERi0xLjcKJYGBgYEKCjEgMCBvYmoKPDwKL1R5cGUgL1BhZ2VzCi9LaWRzIFsgNCAwIFIgXQovQ291bnQgMQo+PgplbmRvYmoKCjIgMCBvYmoKPDwKL1R5cGUgL0NhdGFsb2cKL1BhZ2VzIDEgMCBSCj4+CmVuZG9iagoKNCAwIG9iago8PAovVHlwZSAvUGFnZQovUGFyZW50IDEgMCBSCi9SZXNvdXJjZXMgPDwKL0ZvbnQgPDwKL0hlbHZldGljYS03MDk4NDgwNzg5IDUgMCBSCj4+Ci9YT2JqZWN0IDw8Cj4+Ci9FeHRHU3RhdGUgPDwKPj4KPj4KL01lZGlhQm94IFsgMCAwIDI4OCA0MzIgXQovQW5ub3RzIFsgXQovQ29udGVudHMgWyA2IDAgUiBdCj4+CmVuZG9iagoKNiAwIG9iago8PAovRmlsdGVyIC9GbGF0ZURlY29kZQovTGVuZ3RoIDkxCj4+CnN0cmVhbQp4nCvkcgrhMlAAwaJ0Ln2P1Jyy1JLM5ERdcwNLCxMLA3MLSwVDI4WQNC4jE4UQHy5DsFJDBUMDBSMDA4WQXC4bY0tjE2MDoqC5nUJIFleIFpdrCFcgFwDBWBpRCmVuZHN0cmVhbQplbmRvYmoKCjcgMCBvYmoKPDwKL0ZpbHRlciAvRmxhdGVEZWNvZGUKL1R5cGUgL09ialN0bQovTiAyCi9GaXJzdCAxMAovTGVuZ3RoIDIyMwo+PgpzdHJlYW0KeJzVUU1Lw0AQve+vmKOeZrr5MhICtUnwIggKgreYLLIgu5JuBf+9b4KFXtp7D4/Zee/NF5uRUEF5kVPTGH5e4nyY3ELN0A+DSCUiZQ6UIrZD3AE1YJFDs3d4AxU8K8BVmUi2hYZ6RQlSa1RfvcV/fY8Ib6ke9FZvrv1O5+os9YFQ/eI+dWv4Kc7dmBzddPdWbCUbrFmLzeT91vBucWOK13vcur+P4eyFbWv0F19/vx3xEEMy/HL4SGuq5Mbww7h3qhA/uq8fl/w0Gu7DFGcfPonffNiGvT8S2vEPU+R+awplbmRzdHJlYW0KZW5kb2JqCgo4IDAgb2JqCjw8Ci9TaXplIDkKL1Jvb3QgMiAwIFIKL0luZm8gMyAwIFIKL0ZpbHRlciAvRmxhdGVEZWNvZGUKL1R5cGUgL1hSZWYKL0xlbmd0aCA0NAovVyBbIDEgMiAyIF0KL0luZGV4IFsgMCA5IF0KPj4Kc3RyZWFtCnicY2Bg+P+fkUGAgYGRwYeBgYmBHcSqg7AYGRkdgVzGJ0CCWZOBAQB3mwRFCmVuZHN0cmVhbQplbmRvYmoKCnN0YXJ0eHJlZgo4MDkKJSVFT0Y="},"reference":"D67370B78CFB039A15D20FC1-1","carrier":"easypost"}}'),
('01960f7a-d673-70b7-8cfb-039a15d20fc1', '7', E'\\x6d19c44813f2408ca98fabea4f72f5cc', '{"result":{"carrier":"usps","date":null,"time_zone":null,"confirmation":null}}'),
('01960f7a-d673-70b7-8cfb-039a15d20fc1', '9', E'\\x24a9bca4dc854e47bb4a7c7de56f59fe', E'{"result":{"sent":true,"not_sent_because":null,"message":{"message_id":"<01960f7a-d673-70b7-8cfb-039a15d20fc1-4@example.com>","date":"2025-04-07T09:00:31.077Z","from":"shop@example.com","to":"customer@example.com","subject":"Your order EASYPOST is on its way","text":"Hello Test Customer,\\n\\nYour order EASYPOST is on its way.\\n\\nTracking number (USPS):\\n9400000000000000000007\\nhttps://tools.usps.com/go/TrackConfirmAction?tLabels=9400000000000000000007\\n","html":"<!doctype html>\\n      <html lang=\\"en\\">\\n        <body style=\\"font-family: sans-serif; line-height: 1.5\\">\\n           <p>Hello Test Customer,</p>\\n      <p>Your order EASYPOST is on its way.</p>\\n      <p>Tracking number (USPS):</p>\\n      <ul>\\n        <li><a href=\\"https://tools.usps.com/go/TrackConfirmAction?tLabels=9400000000000000000007\\">9400000000000000000007</a></li>\\n      </ul>\\n      \\n          \\n        </body>\\n      </html>"}}}'),
('01960f7a-d673-70b7-8cfb-039a15d20fc1', '10', E'\\xdfcbf58f5d144092848c1819dc855e5c', '{"result":{"captured":6300}}'),
('01960f7a-ed33-7075-a1ab-693fa1753ddf', '1', E'\\x6f11c7be2ebc4c21aec233fa540cb847', '{"customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"metadata":{}}'),
('01960f7a-ed33-7075-a1ab-693fa1753ddf', '3', E'\\x3d34185579ab41a2bcaa424887732ca1', '{"result":{"reference":"SPLIT","lines":[{"line":0,"sku":"POT","name":"Teapot","quantity":3},{"line":1,"sku":"TEA","name":"Green tea","quantity":2}]}}'),
('01960f7a-ed33-7075-a1ab-693fa1753ddf', '4', E'\\x958d3a8bca0a4c59927bf36d6e42f800', '{"$command":{"lines":[{"line":0,"quantity":1}],"from":1}}'),
('01960f7a-ed33-7075-a1ab-693fa1753ddf', '5', E'\\xc0f016f3ac484a9a84696cc782b54200', '{"result":{"reference":"SPLIT","shipment":1,"lines":[{"line":0,"sku":"POT","name":"Teapot","quantity":2},{"line":1,"sku":"TEA","name":"Green tea","quantity":2}]}}'),
('01960f7a-ed33-7075-a1ab-693fa1753ddf', '6', E'\\x8a9409ce45a345ac8d8eb58bfa4ab9b1', '{"result":{"reference":"SPLIT","shipment":2,"lines":[{"line":0,"sku":"POT","name":"Teapot","quantity":1}]}}'),
('01960f7a-ed33-7075-a1ab-693fa1753ddf', '8', E'\\x7a6fec9f09e74a65b2fb643d52d39160', '{"result":{"tracking_number":"WBHVSSEN25V58T6N","tracking_numbers":["WBHVSSEN25V58T6N"],"document":{"format":"text","order_reference":"SPLIT","sender":[],"recipient":["Test Customer","1 Main Street","Boston, MA 02134","UNITED STATES"],"phone":null,"weights":["1.20 kg"]},"reference":"ED337075A1AB693FA1753DDF-1","carrier":"built_in"}}'),
('01960f7a-ed33-7075-a1ab-693fa1753ddf', '10', E'\\x4676d7bd75b34550b9018b7d1f9c6092', '{"result":{"carrier":"built_in","date":"2025-04-07","time_zone":"UTC","confirmation":"WB-2025-04-07"}}'),
('01960f7a-ed33-7075-a1ab-693fa1753ddf', '12', E'\\x23e5efa832a34e869e7480b51052d5aa', E'{"result":{"sent":true,"not_sent_because":null,"message":{"message_id":"<01960f7a-ed33-7075-a1ab-693fa1753ddf-6@example.com>","date":"2025-04-07T09:00:37.116Z","from":"shop@example.com","to":"customer@example.com","subject":"Part of your order SPLIT is on its way","text":"Hello Test Customer,\\n\\nPart of your order SPLIT is on its way.\\n\\nTracking number:\\nWBHVSSEN25V58T6N\\n\\nIn this parcel:\\n2 × Teapot\\n2 × Green tea\\n\\nTo follow:\\n1 × Teapot\\n","html":"<!doctype html>\\n      <html lang=\\"en\\">\\n        <body style=\\"font-family: sans-serif; line-height: 1.5\\">\\n           <p>Hello Test Customer,</p>\\n      <p>Part of your order SPLIT is on its way.</p>\\n      <p>Tracking number:</p>\\n      <ul>\\n        <li>WBHVSSEN25V58T6N</li>\\n      </ul>\\n      <p>In this parcel:</p>\\n            <ul>\\n              <li>2 × Teapot</li><li>2 × Green tea</li>\\n            </ul><p>To follow:</p>\\n            <ul>\\n              <li>1 × Teapot</li>\\n            </ul>\\n          \\n        </body>\\n      </html>"}}}'),
('01960f7a-f100-7057-b328-6afc11e41846', '1', E'\\x9089338e6e624cbbade7558b48c9a4e2', '{"customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"metadata":{}}'),
('01960f7a-f100-7057-b328-6afc11e41846', '3', E'\\x3010f9bc07d34c9ab4589bf962f6331b', '{"result":{"reference":"SHORT-PICK","lines":[{"line":0,"sku":"POT","name":"Teapot","quantity":3},{"line":1,"sku":"TEA","name":"Green tea","quantity":2}]}}'),
('01960f7a-f100-7057-b328-6afc11e41846', '6', E'\\x7ba9ffdba0824c469109627117b7a04b', '{"result":{"reference":"SHORT-PICK","shipment":2,"lines":[{"line":0,"sku":"POT","name":"Teapot","quantity":1}]}}'),
('01960f7a-f100-7057-b328-6afc11e41846', '7', E'\\xb39f5de050bc49cc87bbebab7e1c0ec1', '{"result":{"tracking_number":"WBTHBNK1TFZCCG10","tracking_numbers":["WBTHBNK1TFZCCG10"],"document":{"format":"text","order_reference":"SHORT-PICK","sender":[],"recipient":["Test Customer","1 Main Street","Boston, MA 02134","UNITED STATES"],"phone":null,"weights":["1.20 kg"]},"reference":"F1007057B3286AFC11E41846-1","carrier":"built_in"}}'),
('01960f7a-f167-70c3-88bd-356261f2bdda', '1', E'\\x0678b5ed073c450096f7ab10dce26793', '{"customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"metadata":{}}'),
('01960f7a-f167-70c3-88bd-356261f2bdda', '3', E'\\xc8ccdff9727c4a4fab5cfa44be4c978d', '{"result":{"reference":"RESHIPPED","lines":[{"line":0,"sku":"POT","name":"Teapot","quantity":3},{"line":1,"sku":"TEA","name":"Green tea","quantity":2}]}}'),
('01960f7a-f167-70c3-88bd-356261f2bdda', '5', E'\\x7cf2872f4f9a499ba63445881a6aa20a', '{"result":{"tracking_number":"WBN94BW6PBNC9XRC","tracking_numbers":["WBN94BW6PBNC9XRC"],"document":{"format":"text","order_reference":"RESHIPPED","sender":[],"recipient":["Test Customer","1 Main Street","Boston, MA 02134","UNITED STATES"],"phone":null,"weights":["1.70 kg"]},"reference":"F16770C388BD356261F2BDDA-1","carrier":"built_in"}}'),
('01960f7a-f167-70c3-88bd-356261f2bdda', '7', E'\\x6394900206b74da6909639b916b848ba', '{"result":{"carrier":"built_in","date":"2025-04-07","time_zone":"UTC","confirmation":"WB-2025-04-07"}}'),
('01960f7a-f167-70c3-88bd-356261f2bdda', '9', E'\\xddbb0888067f42d69e96f4e6d4eecbd3', E'{"result":{"sent":true,"not_sent_because":null,"message":{"message_id":"<01960f7a-f167-70c3-88bd-356261f2bdda-4@example.com>","date":"2025-04-07T09:00:37.726Z","from":"shop@example.com","to":"customer@example.com","subject":"Your order RESHIPPED is on its way","text":"Hello Test Customer,\\n\\nYour order RESHIPPED is on its way.\\n\\nTracking number:\\nWBN94BW6PBNC9XRC\\n","html":"<!doctype html>\\n      <html lang=\\"en\\">\\n        <body style=\\"font-family: sans-serif; line-height: 1.5\\">\\n           <p>Hello Test Customer,</p>\\n      <p>Your order RESHIPPED is on its way.</p>\\n      <p>Tracking number:</p>\\n      <ul>\\n        <li>WBN94BW6PBNC9XRC</li>\\n      </ul>\\n      \\n          \\n        </body>\\n      </html>"}}}'),
('01960f7a-f167-70c3-88bd-356261f2bdda', '10', E'\\x0e6751309f56448fa06b2da849531ee6', '{"result":{"captured":6300}}'),
('01960f7a-f167-70c3-88bd-356261f2bdda', '11', E'\\xfbe3490c600f40ed9d57f081a72a3515', '{"reason":"Lost","$command":{"shipment":1,"reason":"Lost"}}'),
('01960f7a-f167-70c3-88bd-356261f2bdda', '13', E'\\xeee623c5067e45cba916278a71423073', '{"reason":"Lost"}'),
('01960f7a-f167-70c3-88bd-356261f2bdda', '14', E'\\x9226de2c32a844bc80a95235908c6f05', '{"result":{"reference":"RESHIPPED","shipment":2,"lines":[{"line":0,"sku":"POT","name":"Teapot","quantity":3},{"line":1,"sku":"TEA","name":"Green tea","quantity":2}]}}'),
('01960f7a-f24d-726d-a7d4-690c681a9e63', '1', E'\\xee1d359dab2a4cb2810cdf800fb7a665', '{"customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"metadata":{}}'),
('01960f7a-f24d-726d-a7d4-690c681a9e63', '3', E'\\xa63a6b53aa9246d29b92c41806435af7', '{"result":{"reference":"SHIPMENT-CANCELLED","lines":[{"line":0,"sku":"POT","name":"Teapot","quantity":3},{"line":1,"sku":"TEA","name":"Green tea","quantity":2}]}}'),
('01960f7a-f24d-726d-a7d4-690c681a9e63', '4', E'\\x6f8d693f0a36428a847b6e62229fd1af', '{"$command":{"lines":[{"line":1,"quantity":2}],"from":1}}'),
('01960f7a-f24d-726d-a7d4-690c681a9e63', '5', E'\\x81180dd65ef94bc39cca1d0020fe43d8', '{"result":{"reference":"SHIPMENT-CANCELLED","shipment":1,"lines":[{"line":0,"sku":"POT","name":"Teapot","quantity":3}]}}'),
('01960f7a-f24d-726d-a7d4-690c681a9e63', '6', E'\\x83f579b6b7f2459a99d5350cd9414bed', '{"result":{"reference":"SHIPMENT-CANCELLED","shipment":2,"lines":[{"line":1,"sku":"TEA","name":"Green tea","quantity":2}]}}'),
('01960f7a-f24d-726d-a7d4-690c681a9e63', '7', E'\\x1515aa4e2bd24f99a6c6983ba8fa4800', '{"reason":"Sold out","$command":{"event":"cancel","shipment":2,"data":{"reason":"Sold out"}}}'),
('01960f7a-f24d-726d-a7d4-690c681a9e63', '8', E'\\x5a8174a273084cb8b14c5fae3aa4b303', '{"reason":"Sold out"}'),
('01960f7a-f2a9-70f8-9287-d7c5d95ca6a4', '1', E'\\xdbdf1b3739ec4dfbba61f387cbf28922', '{"customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"metadata":{},"note":"Ring twice","lines":[{"sku":"POT","name":"Teapot","quantity":3,"unit_price":1400,"discount":0,"weight_grams":500,"options":{"Engraving":"For Ada"},"tax":420,"hs_code":"691200","origin_country":"JP"},{"name":"Voucher","quantity":1,"unit_price":2000,"discount":0,"requires_shipping":false}]}'),
('01960f7a-f2a9-70f8-9287-d7c5d95ca6a4', '3', E'\\x419879092e754375bd9a49e11c7eb808', '{"result":{"reference":"MIXED","lines":[{"line":0,"sku":"POT","name":"Teapot","quantity":3}]}}'),
('01960f7a-f2a9-70f8-9287-d7c5d95ca6a4', '5', E'\\x981a29f749bf49bdbbeca67a8b99f042', '{"result":{"tracking_number":"WBB5ER2M19X1M066","tracking_numbers":["WBB5ER2M19X1M066"],"document":{"format":"text","order_reference":"MIXED","sender":[],"recipient":["Test Customer","1 Main Street","Boston, MA 02134","UNITED STATES"],"phone":null,"weights":["1.50 kg"]},"reference":"F2A970F89287D7C5D95CA6A4-1","carrier":"built_in"}}'),
('01960f7a-f2f5-73fd-9319-a2e66ab08807', '1', E'\\x4edfee8785c0409aa15fc51ab02c03e9', '{"customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"metadata":{}}'),
('01960f7a-f2f5-73fd-9319-a2e66ab08807', '3', E'\\x1fd55df5c8e348229534962a931db4ae', '{"result":{"reference":"RETURNED","lines":[{"line":0,"sku":"POT","name":"Teapot","quantity":3},{"line":1,"sku":"TEA","name":"Green tea","quantity":2}]}}'),
('01960f7a-f2f5-73fd-9319-a2e66ab08807', '5', E'\\xe67eacbba25a455fa13466f4d73616da', '{"result":{"tracking_number":"WBMMSGJVRM801PE3","tracking_numbers":["WBMMSGJVRM801PE3"],"document":{"format":"text","order_reference":"RETURNED","sender":[],"recipient":["Test Customer","1 Main Street","Boston, MA 02134","UNITED STATES"],"phone":null,"weights":["1.70 kg"]},"reference":"F2F573FD9319A2E66AB08807-1","carrier":"built_in"}}'),
('01960f7a-f2f5-73fd-9319-a2e66ab08807', '17', E'\\x973625944f6c4ff39bdb1cf520f48690', '{"$command":{"return":2}}'),
('01960f7a-f2f5-73fd-9319-a2e66ab08807', '18', E'\\xf5039afde80341388ae5daad52c4f352', '{"reason":"It came back","$command":{"reason":"It came back","credit":[{"line":0,"quantity":1}],"refund":{"reason":"It came back","amount":1400,"currency":"USD","reference":"REFUND-1"}}}'),
('01960f7a-f2f5-73fd-9319-a2e66ab08807', '19', E'\\xecfd8c5585d341f69f13a9ff6b49def1', '{"reason":"It came back"}'),
('01960f7a-f2f5-73fd-9319-a2e66ab08807', '20', E'\\x5ca99611977c4decb1297712fc86821c', '{"result":{"amount":1400}}'),
('01960f7a-f2f5-73fd-9319-a2e66ab08807', '7', E'\\x3b4dedb40da3474ebcdc6e03ca8cfebd', '{"result":{"carrier":"built_in","date":"2025-04-07","time_zone":"UTC","confirmation":"WB-2025-04-07"}}'),
('01960f7a-f2f5-73fd-9319-a2e66ab08807', '14', E'\\x03068f812c8646a79e487a0dceec0835', '{"reason":"Unwanted","$command":{"lines":[{"line":1,"quantity":1}],"reason":"Unwanted"}}'),
('01960f7a-f2f5-73fd-9319-a2e66ab08807', '15', E'\\x908980072ae9491e98d710b96cde49f5', '{"reason":"Unwanted","$command":{"lines":[{"line":0,"quantity":1}],"reason":"Unwanted"}}'),
('01960f7a-f2f5-73fd-9319-a2e66ab08807', '16', E'\\xeba56c5d282840fb9540881d71cffbd0', '{"$command":{"return":1,"lines":[{"line":0,"quantity":1}]}}'),
('01960f7a-f5df-7104-9eb5-99fd9690e6a6', '3', E'\\xc3e9098785a34b22b5209c8f7426a5a0', '{"$command":{"amount":4500,"currency":"USD","reference":"SECOND"}}'),
('01960f7a-f5df-7104-9eb5-99fd9690e6a6', '4', E'\\x386e87b02eb247c99577da4caa6d455c', '{"reason":"Overpaid","$command":{"amount":200,"currency":"USD","reference":"REFUND-2","reason":"Overpaid"}}'),
('01960f7a-f5df-7104-9eb5-99fd9690e6a6', '5', E'\\xb477938394ad4616af6ddd940649c7d9', '{"result":{"amount":200}}'),
('01960f7a-f5df-7104-9eb5-99fd9690e6a6', '7', E'\\xdf77d0957e814904ac5f15ff285dab06', '{"result":{"reference":"INSTALMENTS","lines":[{"line":0,"sku":"POT","name":"Teapot","quantity":3},{"line":1,"sku":"TEA","name":"Green tea","quantity":2}]}}'),
('01960f7a-f66a-7313-8a80-8bce2113f6db', '1', E'\\x13447802e9e8443680e4b11c652dc1ab', '{"customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"metadata":{}}'),
('01960f7a-f66a-7313-8a80-8bce2113f6db', '3', E'\\xb5a47cf313c44e578a7300e841ade44e', '{"result":{"reference":"INVOICE","lines":[{"line":0,"sku":"POT","name":"Teapot","quantity":3},{"line":1,"sku":"TEA","name":"Green tea","quantity":2}]}}'),
('01960f7a-f66a-7313-8a80-8bce2113f6db', '5', E'\\x27894eb40ee64a7bbcab0f5b8af23c6f', '{"result":{"tracking_number":"WB0TG5WV09H6VF3Y","tracking_numbers":["WB0TG5WV09H6VF3Y"],"document":{"format":"text","order_reference":"INVOICE","sender":[],"recipient":["Test Customer","1 Main Street","Boston, MA 02134","UNITED STATES"],"phone":null,"weights":["1.70 kg"]},"reference":"F66A73138A808BCE2113F6DB-1","carrier":"built_in"}}'),
('01960f7a-f66a-7313-8a80-8bce2113f6db', '9', E'\\x4065e26255a44d259d32e68fecdfb6b8', E'{"result":{"sent":true,"not_sent_because":null,"message":{"message_id":"<01960f7a-f66a-7313-8a80-8bce2113f6db-4@example.com>","date":"2025-04-07T09:00:38.994Z","from":"shop@example.com","to":"customer@example.com","subject":"Your order INVOICE is on its way","text":"Hello Test Customer,\\n\\nYour order INVOICE is on its way.\\n\\nTracking number:\\nWB0TG5WV09H6VF3Y\\n","html":"<!doctype html>\\n      <html lang=\\"en\\">\\n        <body style=\\"font-family: sans-serif; line-height: 1.5\\">\\n           <p>Hello Test Customer,</p>\\n      <p>Your order INVOICE is on its way.</p>\\n      <p>Tracking number:</p>\\n      <ul>\\n        <li>WB0TG5WV09H6VF3Y</li>\\n      </ul>\\n      \\n          \\n        </body>\\n      </html>"}}}'),
('01960f7a-f66a-7313-8a80-8bce2113f6db', '10', E'\\x09bb5ed89e164eacae02c7ee05dd8362', '{"result":{"captured":6300}}'),
('01960f7a-f742-7270-ae86-b7ece53dbfda', '3', E'\\x43ffff4db9d1496d94eafe33a18c976d', '{"result":{"reference":"ON_DELIVERY","lines":[{"line":0,"sku":"POT","name":"Teapot","quantity":3},{"line":1,"sku":"TEA","name":"Green tea","quantity":2}]}}'),
('01960f7a-f742-7270-ae86-b7ece53dbfda', '5', E'\\xd1f09ca2781b4c44bb78fcaa38a6977a', '{"result":{"tracking_number":"WBYDA31XQFNKSEDC","tracking_numbers":["WBYDA31XQFNKSEDC"],"document":{"format":"text","order_reference":"ON_DELIVERY","sender":[],"recipient":["Test Customer","1 Main Street","Boston, MA 02134","UNITED STATES"],"phone":null,"weights":["1.70 kg"]},"reference":"F7427270AE86B7ECE53DBFDA-1","carrier":"built_in","collect":6300}}'),
('01960f7a-f742-7270-ae86-b7ece53dbfda', '7', E'\\xbd88b15ef4ed4e95bf896c69f84eea6b', '{"result":{"carrier":"built_in","date":"2025-04-07","time_zone":"UTC","confirmation":"WB-2025-04-07"}}'),
('01960f7a-f838-7198-a829-cf157a23785b', '1', E'\\x39404df05bfb4966a7ccdc50c3e75aae', '{"customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"metadata":{}}'),
('01960f7a-f2f5-73fd-9319-a2e66ab08807', '9', E'\\xb9a48c922a8442c48d56d5d3a1da0777', E'{"result":{"sent":true,"not_sent_because":null,"message":{"message_id":"<01960f7a-f2f5-73fd-9319-a2e66ab08807-4@example.com>","date":"2025-04-07T09:00:38.152Z","from":"shop@example.com","to":"customer@example.com","subject":"Your order RETURNED is on its way","text":"Hello Test Customer,\\n\\nYour order RETURNED is on its way.\\n\\nTracking number:\\nWBMMSGJVRM801PE3\\n","html":"<!doctype html>\\n      <html lang=\\"en\\">\\n        <body style=\\"font-family: sans-serif; line-height: 1.5\\">\\n           <p>Hello Test Customer,</p>\\n      <p>Your order RETURNED is on its way.</p>\\n      <p>Tracking number:</p>\\n      <ul>\\n        <li>WBMMSGJVRM801PE3</li>\\n      </ul>\\n      \\n          \\n        </body>\\n      </html>"}}}'),
('01960f7a-f2f5-73fd-9319-a2e66ab08807', '10', E'\\xa1d743541b6a4c9587686b3f061d7dc4', '{"result":{"captured":6300}}'),
('01960f7a-f2f5-73fd-9319-a2e66ab08807', '13', E'\\x977687336fd74ec3af86ac804060e4df', '{"reason":"Unwanted","$command":{"lines":[{"line":0,"quantity":1}],"reason":"Unwanted"}}'),
('01960f7a-f5df-7104-9eb5-99fd9690e6a6', '1', E'\\x9146d6768a314e61a395926da080bab7', '{"customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"metadata":{}}'),
('01960f7a-f5df-7104-9eb5-99fd9690e6a6', '2', E'\\x48e70ee0d0c84d00b2920e154caede49', '{"$command":{"amount":2000,"currency":"USD","reference":"FIRST"}}'),
('01960f7a-f66a-7313-8a80-8bce2113f6db', '7', E'\\xbdac8123199e4580881a448f0fafb70c', '{"result":{"carrier":"built_in","date":"2025-04-07","time_zone":"UTC","confirmation":"WB-2025-04-07"}}'),
('01960f7a-f66a-7313-8a80-8bce2113f6db', '13', E'\\xa5ac074c11c340a995258a4c28512f24', '{"$command":{"amount":3000,"currency":"USD","reference":"TRANSFER"}}'),
('01960f7a-f742-7270-ae86-b7ece53dbfda', '1', E'\\xe44686a5e820491c9175fb8c785f7857', '{"customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"metadata":{}}'),
('01960f7a-f7af-7095-816e-9a454f8a0cb6', '1', E'\\x186c97a3c11d4cdc963d0d53fbdf87d5', '{"customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"metadata":{}}'),
('01960f7a-f7af-7095-816e-9a454f8a0cb6', '3', E'\\x462f306574f943249c619eefcc871f13', '{"result":{"reference":"AUTHORIZED","lines":[{"line":0,"sku":"POT","name":"Teapot","quantity":3},{"line":1,"sku":"TEA","name":"Green tea","quantity":2}]}}'),
('01960f7a-f7f1-70b1-80f9-95fcc2d08afc', '1', E'\\x9d83505177f545929dbc9efbe174db51', '{"customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"metadata":{}}'),
('01960f7a-f7f1-70b1-80f9-95fcc2d08afc', '3', E'\\xa2d8c4c73b9f45cf84dd55dfad0de768', '{"result":{"reference":"EDITED","lines":[{"line":0,"sku":"POT","name":"Teapot","quantity":3},{"line":1,"sku":"TEA","name":"Green tea","quantity":2}]}}'),
('01960f7a-f7f1-70b1-80f9-95fcc2d08afc', '4', E'\\xd2b4b217ff704d179d4066209a20c476', '{"reason":"By phone","$command":{"reason":"By phone","add":[{"sku":"CUP","name":"Cup","quantity":4,"unit_price":500,"discount":0}],"remove":[{"line":0,"quantity":1}],"shipping":700,"adjustment":-100,"payment":{"amount":700,"currency":"USD","reference":"THE-REST"}}}'),
('01960f7a-f7f1-70b1-80f9-95fcc2d08afc', '6', E'\\x4435b9587d214b159afb59a7a34432a0', '{"result":{"reference":"EDITED","lines":[{"line":2,"sku":"CUP","name":"Cup","quantity":4},{"line":0,"sku":"POT","name":"Teapot","quantity":2},{"line":1,"sku":"TEA","name":"Green tea","quantity":2}]}}'),
('01960f7a-f838-7198-a829-cf157a23785b', '2', E'\\x1004b50aa46b44989c7f20c673a4cb0d', '{"grade":"b","$command":{"event":"inspect","data":{"grade":"b"}}}'),
('01960f7a-f87a-701b-ab37-7c18e7ec249b', '1', E'\\xdc2cafce176c49b7bc600b3901f54e96', '{"customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"metadata":{}}'),
('01960f7a-f87a-701b-ab37-7c18e7ec249b', '2', E'\\x5af0290ed61147ef84dcf95a039311fb', '{"grade":"b","$command":{"event":"inspect","data":{"grade":"b"}}}'),
('01960f7a-f87a-701b-ab37-7c18e7ec249b', '4', E'\\xe21d7545b090482e8f6136923ebe63ff', '{"result":{"grade":"b"}}'),
('01960f7b-0c61-70de-b975-f93910a26d6c', '1', E'\\xb5df0631ac1845d9a8dd5757052ac49e', '{"customer":{"name":"Kari Sørensen","email":"kari@example.com"},"shipping_address":{"name":"Kari Sørensen","line1":"Storgata 1","city":"Oslo","postal_code":"0183","country":"NO"},"metadata":{"tags":["VIP"]},"billing_address":{"name":"Kari Sørensen","line1":"Storgata 1","city":"Oslo","postal_code":"0183","country":"NO"}}'),
('01960f7b-0c61-70de-b975-f93910a26d6c', '4', E'\\xc27688ff103048139dfb15d1e1f616f3', '{"result":{"reference":"N#1","lines":[{"line":0,"sku":"MUG","name":"Mug","quantity":2}]}}'),
('01960f7b-0c61-70de-b975-f93910a26d6c', '5', E'\\xbaed8e895a3f4e0e9e20dccadb2bd653', E'{"problem":"currency \\"Doubloons\\" is not an ISO 4217 code, such as EUR. The order is in EUR here."}'),
('01960f7b-0ef3-71e5-acc0-420898b0319a', '1', E'\\xe2bb9f04bebc46899dcb32db52468bad', '{"customer":{"name":"Jonas Weiß","email":"jonas@example.com"},"shipping_address":{"name":"Jonas Weiß","line1":"Hauptstr. 5","city":"Berlin","postal_code":"10115","country":"DE"},"metadata":{"shipping_method":"Flat rate"},"billing_address":{"name":"Jonas Weiß","line1":"Hauptstr. 5","city":"Berlin","postal_code":"10115","country":"DE"}}'),
('01960f7b-0ef3-71e5-acc0-420898b0319a', '4', E'\\x7fa09252ba3a4fd2b9a8542bfe81daf9', '{"result":{"reference":"7001","lines":[{"line":1,"sku":"CUP","name":"Cup <b>","quantity":2},{"line":0,"sku":"POT","name":"Teapot","quantity":1}]}}'),
('01960f7b-0ef3-71e5-acc0-420898b0319a', '5', E'\\xd7adbe396159445aa83b01209cae6a32', '{"reason":"It waits","$command":{"event":"exception","data":{"reason":"It waits"}}}'),
('01960f7b-0ef3-71e5-acc0-420898b0319a', '6', E'\\x74a9ec7c15e44ebf8964fdf07dcc8355', E'{"result":{"reason":"It waits","sent":true,"not_sent_because":null,"message":{"message_id":"<01960f7b-0ef3-71e5-acc0-420898b0319a-2@example.com>","date":"2025-04-07T09:00:45.306Z","from":"shop@example.com","to":"alerts@example.com","subject":"Order 7001 needs attention","text":"Order 7001 needs attention.\\n\\nReason: It waits\\n\\nhttp://127.0.0.1:39307/admin/orders/01960f7b-0ef3-71e5-acc0-420898b0319a\\n","html":null}}}'),
('01960f7b-1390-7102-a105-f0e33d913d66', '1', E'\\x1a3eb636b6404ce2b515a2ff43aa07f8', '{"customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"metadata":{}}'),
('01960f7b-1390-7102-a105-f0e33d913d66', '2', E'\\x855912429b404915b8670983ee2f47c6', '{"$command":{"add":["Fragile"]}}'),
('01960f7b-1390-7102-a105-f0e33d913d66', '7', E'\\xac1371403cd541098415a0822a3bfbae', '{"result":{"reference":"TWO-WAREHOUSES","shipment":1,"lines":[{"line":1,"sku":"POT","name":"POT","quantity":2}]}}'),
('01960f7b-1390-7102-a105-f0e33d913d66', '8', E'\\x2390d840b3a14d83b6b8e8f400fcff18', '{"result":{"reference":"TWO-WAREHOUSES","shipment":2,"lines":[{"line":0,"sku":"LAMP","name":"LAMP","quantity":1}]}}'),
('01960f7b-1390-7102-a105-f0e33d913d66', '10', E'\\x934f07310a7745bfb2e32e11bc8e278f', '{"result":{"tracking_number":"WBJJ3Q4ZMG3DF36X","tracking_numbers":["WBJJ3Q4ZMG3DF36X"],"document":{"format":"text","order_reference":"TWO-WAREHOUSES","sender":["Boston depot","5 Dock Street","Boston, MA 02134"],"recipient":["Test Customer","1 Main Street","Boston, MA 02134"],"phone":null,"weights":["0.23 lb"]},"reference":"13907102A105F0E33D913D66-1S2","carrier":"built_in"}}'),
('01960f7b-1390-7102-a105-f0e33d913d66', '12', E'\\x4c2e291041fb468e868f653b7bbf5d0a', '{"result":{"carrier":"built_in","date":"2025-04-07","time_zone":"America/New_York","confirmation":"WB-2025-04-07"}}'),
('01960f7b-150b-739e-ac75-af9c07f99ce6', '1', E'\\x1847e296219b4ba7bde5ba47e6ff2bae', '{"customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"metadata":{}}'),
('01960f7b-150b-739e-ac75-af9c07f99ce6', '3', E'\\x54f7d8e325d44298b1786223ab5d0eb2', '{"result":{"reference":"MOVED","lines":[{"line":0,"sku":"TEA","name":"Teapot","quantity":2}]}}'),
('01960f7b-150b-739e-ac75-af9c07f99ce6', '4', E'\\x023dcdfb5bfd46298e2ab11975ccd0ec', '{"$command":{"shipment":1,"warehouse":"boston"}}'),
('01960f7b-150b-739e-ac75-af9c07f99ce6', '5', E'\\xbf1520c14d5b488a8964cc4a0f75599d', '{"result":{"reference":"MOVED","lines":[{"line":0,"sku":"TEA","name":"Teapot","quantity":2}]}}'),
('01960f7b-15de-718d-bf46-d4de9965bea8', '1', E'\\x400006eb320648fb8ec21d2b2bdc5b5a', '{"customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"metadata":{}}'),
('01960f7b-15de-718d-bf46-d4de9965bea8', '3', E'\\xb1bbadae6fc641d889394afd69fe04d8', '{"reason":"It waits","$command":{"event":"exception","data":{"reason":"It waits"}}}'),
('01960f7b-1646-7155-96e6-e8ad5eb35eba', '1', E'\\x96b683914e514d9bbe67852fd2283bca', '{"customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"metadata":{}}'),
('01960f7b-1646-7155-96e6-e8ad5eb35eba', '3', E'\\x1a9480b60d454ff4a110c91df1353e7a', '{"result":{"reference":"RETURN-LABEL","lines":[{"line":0,"sku":"POT","name":"POT","quantity":3}]}}'),
('01960f7b-15de-718d-bf46-d4de9965bea8', '4', E'\\x48e4ea0a953e45ba93d0b12d85381ff0', E'{"result":{"reason":"It waits","sent":true,"not_sent_because":null,"message":{"message_id":"<01960f7b-15de-718d-bf46-d4de9965bea8-1@example.com>","date":"2025-04-07T09:00:47.011Z","from":"shop@example.com","to":"alerts@example.com","subject":"Order SUPPLIED needs attention","text":"Order SUPPLIED needs attention.\\n\\nReason: It waits\\n\\nhttp://127.0.0.1:39307/admin/orders/01960f7b-15de-718d-bf46-d4de9965bea8\\n","html":null}}}'),
('01960f7b-1646-7155-96e6-e8ad5eb35eba', '5', E'\\x155a117321cc4669aba6c894a944fc75', '{"result":{"tracking_number":"WBAJ3W8J2Z7CDQ56","tracking_numbers":["WBAJ3W8J2Z7CDQ56"],"document":{"format":"text","order_reference":"RETURN-LABEL","sender":["Boston depot","5 Dock Street","Boston, MA 02134"],"recipient":["Test Customer","1 Main Street","Boston, MA 02134"],"phone":null,"weights":["0.84 lb"]},"reference":"1646715596E6E8AD5EB35EBA-1","carrier":"built_in"}}'),
('01960f7b-1646-7155-96e6-e8ad5eb35eba', '7', E'\\x463231da34ac42aa894603cd4e866e05', '{"result":{"carrier":"built_in","date":"2025-04-07","time_zone":"America/New_York","confirmation":"WB-2025-04-07"}}'),
('01960f7b-1646-7155-96e6-e8ad5eb35eba', '10', E'\\x68ad2096350e46b9a357238125e2921e', '{"result":{"captured":3500}}'),
('01960f7b-1646-7155-96e6-e8ad5eb35eba', '16', E'\\x4708d7ebf136495bbdda412cf77ade11', '{"$command":{"return":2,"lines":[{"line":0,"quantity":1}]}}'),
('01960f7b-1646-7155-96e6-e8ad5eb35eba', '17', E'\\x923d27c2b8d348238fab668dbda01867', '{"reason":"Return 2","$command":{"return":2,"refund":{"amount":1000,"currency":"USD","reference":"REFUND-3"},"lines":[{"line":0,"quantity":1}]}}'),
('01960f7b-1646-7155-96e6-e8ad5eb35eba', '18', E'\\xbedede6e4c404bb9a31290ad04993494', '{"reason":"Return 2"}'),
('01960f7b-1646-7155-96e6-e8ad5eb35eba', '20', E'\\x447483a4924146aebcf8b9313775729e', '{"result":{"amount":1000}}'),
('01960f7b-1868-716e-947d-e5d4bdbfe34b', '6', E'\\xac026e3a21c348f18828829cb8a1bd34', '{"reason":"Until they have chosen","$command":{"reason":"Until they have chosen"}}'),
('01960f7b-1868-716e-947d-e5d4bdbfe34b', '7', E'\\x38d2b9adb9c74f2d869bbb13f3dbfc46', '{"reason":"A pre-order","$command":{"reason":"A pre-order","until":"2025-04-17T09:00:00.000Z"}}'),
('01960f7b-1868-716e-947d-e5d4bdbfe34b', '8', E'\\xbc3d2a554c3b4964bf304be5785c896c', '{"changes":{},"$command":{"ship_by":"2125-03-14T09:00:00.000Z"}}'),
('01960f7b-1995-70d9-ada6-850eaf1ddcd1', '6', E'\\x9c19f59624fb492e9272230b271a5f5f', '{"$command":{"hold":1}}'),
('01960f7b-1646-7155-96e6-e8ad5eb35eba', '9', E'\\x97ff41aa181642a180551b45ea68ae85', E'{"result":{"sent":true,"not_sent_because":null,"message":{"message_id":"<01960f7b-1646-7155-96e6-e8ad5eb35eba-4@example.com>","date":"2025-04-07T09:00:47.237Z","from":"shop@example.com","to":"customer@example.com","subject":"Your order RETURN-LABEL is on its way","text":"Hello Test Customer,\\n\\nYour order RETURN-LABEL is on its way.\\n\\nTracking number:\\nWBAJ3W8J2Z7CDQ56\\n","html":"<!doctype html>\\n      <html lang=\\"en\\">\\n        <body style=\\"font-family: sans-serif; line-height: 1.5\\">\\n           <p>Hello Test Customer,</p>\\n      <p>Your order RETURN-LABEL is on its way.</p>\\n      <p>Tracking number:</p>\\n      <ul>\\n        <li>WBAJ3W8J2Z7CDQ56</li>\\n      </ul>\\n      \\n          \\n        </body>\\n      </html>"}}}'),
('01960f7b-1646-7155-96e6-e8ad5eb35eba', '13', E'\\x628f02c75e2f4c538dc138582fc94ad8', '{"reason":"Chipped","$command":{"lines":[{"line":0,"quantity":1}],"reason":"Chipped","label":true,"parcels":[{"weight_grams":180,"box":"Small","length_mm":200,"width_mm":150,"height_mm":100}]}}'),
('01960f7b-1646-7155-96e6-e8ad5eb35eba', '14', E'\\x5d17c81e61544a6e84ef97ef23030ef7', '{"result":{"tracking_number":"WBDZTJ265SC7N147","tracking_numbers":["WBDZTJ265SC7N147"],"document":{"format":"text","order_reference":"RETURN-LABEL, return 1","sender":["Test Customer","1 Main Street","Boston, MA 02134"],"recipient":["Boston depot","5 Dock Street","Boston, MA 02134"],"phone":"+1 617 555 0100","weights":["0.40 lb"]},"reference":"1646715596E6E8AD5EB35EBA-R1","carrier":"built_in"}}'),
('01960f7b-1868-716e-947d-e5d4bdbfe34b', '9', E'\\x431f71245c1745babac5dbc8fc01b5e5', '{"reason":"It waits","$command":{"event":"exception","data":{"reason":"It waits"}}}'),
('01960f7b-1868-716e-947d-e5d4bdbfe34b', '10', E'\\x28897aea5ca04bb68673c78746553705', E'{"result":{"reason":"It waits","sent":true,"not_sent_because":null,"message":{"message_id":"<01960f7b-1868-716e-947d-e5d4bdbfe34b-2@example.com>","date":"2025-04-07T09:00:47.859Z","from":"shop@example.com","to":"alerts@example.com","subject":"Order HELD needs attention","text":"Order HELD needs attention.\\n\\nReason: It waits\\n\\nhttp://127.0.0.1:39307/admin/orders/01960f7b-1868-716e-947d-e5d4bdbfe34b\\n","html":null}}}'),
('01960f7b-1995-70d9-ada6-850eaf1ddcd1', '1', E'\\x27caf75e0c364bfeb5baefb025fb344d', '{"customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"metadata":{}}'),
('01960f7b-1995-70d9-ada6-850eaf1ddcd1', '2', E'\\x49e3682ed6de4afdb6b0f5d66e30d235', '{"reason":"Check for fraud","$command":{"reason":"Check for fraud"}}'),
('01960f7b-1995-70d9-ada6-850eaf1ddcd1', '3', E'\\xb35ce50708f1446ebb45d4abcb9766c5', '{"text":"Ring the bank","$command":{"text":"Ring the bank"}}'),
('01960f7b-1995-70d9-ada6-850eaf1ddcd1', '4', E'\\xfc231d5d1dbe426e998fd66cde56d8f1', '{"changes":{},"$command":{"priority":true}}'),
('01960f7b-1995-70d9-ada6-850eaf1ddcd1', '5', E'\\x50b33ae3ace64aaf8b242349857a1b12', '{"changes":{},"$command":{"ship_by":"2025-04-09T17:00:00.000Z"}}'),
('01960f7b-1995-70d9-ada6-850eaf1ddcd1', '8', E'\\x2e9a00e4b16d4200b08c86960a4ab47c', '{"result":{"reference":"RULED","lines":[{"line":0,"sku":"GOLD-CUP","name":"GOLD-CUP","quantity":1}]}}'),
('01960f7b-1af6-7318-9eff-56d07540a2cd', '3', E'\\xc08086ab5d284d9d95affedcb92c90a1', '{"result":{"reference":"SERIAL","lines":[{"line":0,"sku":"TEA","name":"Teapot","quantity":2}]}}'),
('01960f7b-1b78-7281-9021-bbbb96b05f3b', '9', E'\\x65fdd8d1a76847dcbc23c6682f80e4ec', E'{"result":{"sent":true,"not_sent_because":null,"message":{"message_id":"<01960f7b-1b78-7281-9021-bbbb96b05f3b-4@example.com>","date":"2025-04-07T09:00:48.553Z","from":"shop@example.com","to":"customer@example.com","subject":"Your order CAPTURED is on its way","text":"Hello Test Customer,\\n\\nYour order CAPTURED is on its way.\\n\\nTracking number:\\nWBZ8RZPKMJAYM9WK\\n","html":"<!doctype html>\\n      <html lang=\\"en\\">\\n        <body style=\\"font-family: sans-serif; line-height: 1.5\\">\\n           <p>Hello Test Customer,</p>\\n      <p>Your order CAPTURED is on its way.</p>\\n      <p>Tracking number:</p>\\n      <ul>\\n        <li>WBZ8RZPKMJAYM9WK</li>\\n      </ul>\\n      \\n          \\n        </body>\\n      </html>"}}}'),
('01960f7b-1b78-7281-9021-bbbb96b05f3b', '10', E'\\x138c877ed9224fc18f3759fc707455ad', '{"result":{"captured":6300}}'),
('01960f7b-1646-7155-96e6-e8ad5eb35eba', '15', E'\\x88454dc0e39242699fa86205ac5abfe9', '{"reason":"Unwanted","$command":{"lines":[{"line":0,"quantity":1}],"reason":"Unwanted"}}'),
('01960f7b-1868-716e-947d-e5d4bdbfe34b', '1', E'\\xedd0ce3ac7d14cbd9ea0717b8fc9543c', '{"customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"metadata":{},"billing_address":{"name":"The Payer","line1":"2 Bank Street","city":"Boston","country":"US"}}'),
('01960f7b-1868-716e-947d-e5d4bdbfe34b', '3', E'\\xdfe7f66c4d7842479b40b7b3fc99a4d4', '{"result":{"reference":"HELD","lines":[{"line":0,"sku":"TEA","name":"Teapot","quantity":2}]}}'),
('01960f7b-1868-716e-947d-e5d4bdbfe34b', '4', E'\\xa07d554c66164b88b22e4ac10cb598f1', '{"text":"They rang about the glaze","$command":{"text":"They rang about the glaze"}}'),
('01960f7b-1868-716e-947d-e5d4bdbfe34b', '5', E'\\xb1cd4e07c3c4458e8b9875958273eac4', '{"$command":{"add":["VIP"],"remove":["wholesale"]}}'),
('01960f7b-1995-70d9-ada6-850eaf1ddcd1', '10', E'\\x5c053ae4d75642f2ad27cbf385c0c0aa', '{"result":{"tracking_number":"WBRNDBQPQDC3G35K","tracking_numbers":["WBRNDBQPQDC3G35K"],"document":{"format":"text","order_reference":"RULED","sender":[],"recipient":["Test Customer","1 Main Street","Boston, MA 02134","UNITED STATES"],"phone":null,"weights":["0.10 kg"]},"reference":"199570D9ADA6850EAF1DDCD1-1","carrier":"built_in"}}'),
('01960f7b-1995-70d9-ada6-850eaf1ddcd1', '12', E'\\x8e9cdaeafc0c41d58929bbb78a0b0eae', '{"result":{"carrier":"built_in","date":"2025-04-07","time_zone":"UTC","confirmation":"WB-2025-04-07"}}'),
('01960f7b-1995-70d9-ada6-850eaf1ddcd1', '14', E'\\x92719827ed4347d0ae2777f8d858cda7', E'{"result":{"sent":true,"not_sent_because":null,"message":{"message_id":"<01960f7b-1995-70d9-ada6-850eaf1ddcd1-4@example.com>","date":"2025-04-07T09:00:48.121Z","from":"shop@example.com","to":"customer@example.com","subject":"Your order RULED is on its way","text":"Hello Test Customer,\\n\\nYour order RULED is on its way.\\n\\nTracking number:\\nWBRNDBQPQDC3G35K\\n","html":"<!doctype html>\\n      <html lang=\\"en\\">\\n        <body style=\\"font-family: sans-serif; line-height: 1.5\\">\\n           <p>Hello Test Customer,</p>\\n      <p>Your order RULED is on its way.</p>\\n      <p>Tracking number:</p>\\n      <ul>\\n        <li>WBRNDBQPQDC3G35K</li>\\n      </ul>\\n      \\n          \\n        </body>\\n      </html>"}}}'),
('01960f7b-1af6-7318-9eff-56d07540a2cd', '1', E'\\x5c398353bb3c45758e9c03e3aa4abbfe', '{"customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"metadata":{}}'),
('01960f7b-1b78-7281-9021-bbbb96b05f3b', '1', E'\\xb8b88a590bd049748f9d6f8b05f81c40', '{"customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"metadata":{}}'),
('01960f7b-1b78-7281-9021-bbbb96b05f3b', '3', E'\\x306d49281cc74168ad5388c0e766d4f5', '{"result":{"reference":"CAPTURED","lines":[{"line":0,"sku":"POT","name":"Teapot","quantity":3},{"line":1,"sku":"TEA","name":"Green tea","quantity":2}]}}'),
('01960f7b-1b78-7281-9021-bbbb96b05f3b', '5', E'\\x3bcb917b17ba42ed8b1425cd4592d261', '{"result":{"tracking_number":"WBZ8RZPKMJAYM9WK","tracking_numbers":["WBZ8RZPKMJAYM9WK"],"document":{"format":"text","order_reference":"CAPTURED","sender":[],"recipient":["Test Customer","1 Main Street","Boston, MA 02134","UNITED STATES"],"phone":null,"weights":["1.70 kg"]},"reference":"1B7872819021BBBB96B05F3B-1","carrier":"built_in"}}'),
('01960f7b-1b78-7281-9021-bbbb96b05f3b', '7', E'\\x01721118cfb54f0c81a41e288cf70e02', '{"result":{"carrier":"built_in","date":"2025-04-07","time_zone":"UTC","confirmation":"WB-2025-04-07"}}'),
('01960f7b-1995-70d9-ada6-850eaf1ddcd1', '15', E'\\xc528695c455e4bb9ac7b87f7c40b2c83', '{"result":{"captured":1500}}'),
('01960f7b-1af6-7318-9eff-56d07540a2cd', '4', E'\\x04373d50792546a3b98d7cb576856e07', '{"serial":"SN-1","$command":{"data":{"serial":"SN-1"}}}'),
('01960f7b-1af6-7318-9eff-56d07540a2cd', '5', E'\\xc60967ac30104201b64c6e34414f91af', '{"result":{"serial":"SN-1"}}'),
('01960f7b-1b78-7281-9021-bbbb96b05f3b', '11', E'\\xf739d52ab8dd441c8143598643402a42', '{"reason":"One was missing","$command":{"shipment":1,"reason":"One was missing","lines":[{"line":1,"quantity":1}]}}'),
('01960f7b-1b78-7281-9021-bbbb96b05f3b', '13', E'\\xcde0d96ae90d48369b4f3638724c7be3', '{"reason":"One was missing"}'),
('01960f7b-1b78-7281-9021-bbbb96b05f3b', '14', E'\\xf061d9eae8054edc9921dfdf18c148c5', '{"result":{"reference":"CAPTURED","shipment":2,"lines":[{"line":1,"sku":"TEA","name":"Green tea","quantity":1}]}}'),
('01960f7b-1dff-700d-bfb0-a0b996189452', '1', E'\\xfee3bd24da8f4078a326f8df65e3b155', '{"customer":null,"shipping_address":null,"metadata":{}}'),
('01960f7b-4e59-72de-bc88-69446daf43f9', '1', E'\\x4a4d673035cc4bdb9df3f2569d687756', '{"customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"metadata":{}}'),
('01960f7b-4e59-72de-bc88-69446daf43f9', '3', E'\\x1a2af7e62b8c4438bde77fb3af3f583b', '{"error":"The printer is out of paper."}'),
('01960f7b-75f7-71e7-8299-693a81f98341', '1', E'\\xdd76196b0e964a21a15bdfe7ebba6e28', '{"customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"metadata":{}}'),
('01960f7b-76b0-710f-a9d8-c7610033339a', '1', E'\\xa2bd6779247f4d86acec1c2515ee88ae', '{"customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"metadata":{}}'),
('01960f7b-76dc-73c0-9993-67c560b2b6cc', '1', E'\\xef13c7ae5b5644e2845e749e829f590a', '{"customer":{"name":"Test Customer","email":"customer@example.com"},"shipping_address":{"line1":"1 Main Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"metadata":{}}'),
('01960f7b-ba4c-72cc-adf0-1076f8371585', '1', E'\\xf34031a5f9bd4c9db5c0c726d3f5621b', '{"customer":null,"shipping_address":null,"metadata":{}}');

INSERT INTO waybill.hooks (order_id, due_at, finished_at, number, seq, outcome_seq, attempts, prior_attempts, superseded, hook, status, input, error) OVERRIDING SYSTEM VALUE VALUES
('01960f7a-7684-719c-99b3-9de616ab8511', NULL, '2025-04-07 09:00:06.29109+00', '1', '2', '3', '1', '0', 'false', 'pick_list', 'succeeded', NULL, NULL),
('01960f7a-a070-732e-8e5f-97733e63c098', NULL, '2025-04-07 09:00:16.911939+00', '1', '2', '3', '1', '0', 'false', 'pick_list', 'succeeded', NULL, NULL),
('01960f7a-a0a9-7344-967b-2bc79754251c', NULL, '2025-04-07 09:00:16.971936+00', '1', '2', '3', '1', '0', 'false', 'pick_list', 'succeeded', NULL, NULL),
('01960f7a-a0a9-7344-967b-2bc79754251c', NULL, '2025-04-07 09:00:17.035274+00', '2', '4', '5', '1', '0', 'false', 'shipping_label', 'succeeded', NULL, NULL),
('01960f7a-a124-70a7-9e52-a49237a6380b', NULL, '2025-04-07 09:00:17.10066+00', '1', '2', '3', '1', '0', 'false', 'pick_list', 'succeeded', NULL, NULL),
('01960f7a-a124-70a7-9e52-a49237a6380b', NULL, '2025-04-07 09:00:17.129673+00', '2', '4', '5', '1', '0', 'false', 'shipping_label', 'succeeded', NULL, NULL),
('01960f7a-a124-70a7-9e52-a49237a6380b', NULL, '2025-04-07 09:00:17.18332+00', '3', '6', '7', '1', '0', 'false', 'ups_pickup', 'succeeded', NULL, NULL),
('01960f7a-a1ac-70d0-8014-c9032b88282e', NULL, '2025-04-07 09:00:17.231413+00', '1', '2', '3', '1', '0', 'false', 'pick_list', 'succeeded', NULL, NULL),
('01960f7a-a1ac-70d0-8014-c9032b88282e', NULL, '2025-04-07 09:00:17.247552+00', '2', '4', '5', '1', '0', 'false', 'shipping_label', 'succeeded', NULL, NULL),
('01960f7a-a1ac-70d0-8014-c9032b88282e', NULL, '2025-04-07 09:00:17.275989+00', '3', '6', '7', '1', '0', 'false', 'ups_pickup', 'succeeded', NULL, NULL),
('01960f7a-a1ac-70d0-8014-c9032b88282e', NULL, '2025-04-07 09:00:17.729463+00', '4', '8', '9', '1', '0', 'false', 'send_tracking_code', 'succeeded', NULL, NULL),
('01960f7a-a1ac-70d0-8014-c9032b88282e', NULL, '2025-04-07 09:00:17.741468+00', '5', '8', '10', '1', '0', 'false', 'capture', 'succeeded', NULL, NULL),
('01960f7a-a3db-71f6-ab54-88e7518670ef', NULL, '2025-04-07 09:00:17.773992+00', '1', '2', '3', '1', '0', 'false', 'pick_list', 'succeeded', NULL, NULL),
('01960f7a-a3db-71f6-ab54-88e7518670ef', NULL, '2025-04-07 09:00:17.790657+00', '2', '4', '5', '1', '0', 'false', 'shipping_label', 'succeeded', NULL, NULL),
('01960f7a-a3db-71f6-ab54-88e7518670ef', NULL, '2025-04-07 09:00:17.810761+00', '3', '6', '7', '1', '0', 'false', 'ups_pickup', 'succeeded', NULL, NULL),
('01960f7a-a3db-71f6-ab54-88e7518670ef', NULL, '2025-04-07 09:00:17.871077+00', '4', '8', '9', '1', '0', 'false', 'send_tracking_code', 'succeeded', NULL, NULL),
('01960f7a-a3db-71f6-ab54-88e7518670ef', NULL, '2025-04-07 09:00:17.884764+00', '5', '8', '10', '1', '0', 'false', 'capture', 'succeeded', NULL, NULL),
('01960f7a-a3db-71f6-ab54-88e7518670ef', NULL, '2025-04-07 09:00:17.907705+00', '6', '11', '12', '1', '0', 'false', 'book_income', 'succeeded', NULL, NULL),
('01960f7a-a47e-7278-9742-5992bcb1d707', NULL, '2025-04-07 09:00:17.933765+00', '1', '2', '3', '1', '0', 'false', 'pick_list', 'succeeded', NULL, NULL),
('01960f7a-a47e-7278-9742-5992bcb1d707', NULL, '2025-04-07 09:00:17.949435+00', '2', '4', '5', '1', '0', 'false', 'shipping_label', 'succeeded', NULL, NULL),
('01960f7a-a47e-7278-9742-5992bcb1d707', NULL, '2025-04-07 09:00:17.965371+00', '3', '6', '7', '1', '0', 'false', 'ups_pickup', 'succeeded', NULL, NULL),
('01960f7a-a47e-7278-9742-5992bcb1d707', NULL, '2025-04-07 09:00:18.039828+00', '4', '8', '9', '1', '0', 'false', 'flag', 'succeeded', NULL, NULL),
('01960f7a-a507-732d-9f8e-c5b155279268', NULL, '2025-04-07 09:00:18.074904+00', '1', '2', '3', '1', '0', 'false', 'pick_list', 'succeeded', NULL, NULL),
('01960f7a-a507-732d-9f8e-c5b155279268', NULL, '2025-04-07 09:00:18.101419+00', '2', '4', '5', '1', '0', 'false', 'shipping_label', 'succeeded', NULL, NULL),
('01960f7a-a507-732d-9f8e-c5b155279268', NULL, '2025-04-07 09:00:18.126932+00', '3', '6', '7', '1', '0', 'false', 'void_label', 'succeeded', '{"references":["A507732D9F8EC5B155279268-1"]}', NULL),
('01960f7a-a5ad-72e5-b32e-026ff8af637d', NULL, '2025-04-07 09:00:18.248585+00', '1', '2', '3', '1', '0', 'false', 'pick_list', 'succeeded', NULL, NULL),
('01960f7a-a5ad-72e5-b32e-026ff8af637d', NULL, '2025-04-07 09:00:18.273589+00', '2', '4', '5', '1', '0', 'false', 'shipping_label', 'succeeded', NULL, NULL),
('01960f7a-a5ad-72e5-b32e-026ff8af637d', NULL, '2025-04-07 09:00:18.29042+00', '3', '6', '7', '1', '0', 'false', 'ups_pickup', 'succeeded', NULL, NULL),
('01960f7a-a5ad-72e5-b32e-026ff8af637d', NULL, '2025-04-07 09:00:18.324683+00', '4', '8', '9', '1', '0', 'false', 'send_tracking_code', 'succeeded', NULL, NULL),
('01960f7a-a5ad-72e5-b32e-026ff8af637d', NULL, '2025-04-07 09:00:18.348739+00', '5', '8', '10', '1', '0', 'false', 'capture', 'succeeded', NULL, NULL),
('01960f7a-a5ad-72e5-b32e-026ff8af637d', NULL, '2025-04-07 09:00:18.365781+00', '6', '11', '12', '1', '0', 'false', 'book_income', 'succeeded', NULL, NULL),
('01960f7a-d3c4-72ce-aac3-0a055fd010c3', NULL, '2025-04-07 09:00:30.079196+00', '1', '2', '4', '1', '0', 'false', 'pick_list', 'succeeded', NULL, NULL),
('01960f7a-d3c4-72ce-aac3-0a055fd010c3', NULL, '2025-04-07 09:00:30.24895+00', '2', '5', '6', '1', '0', 'false', 'pick_list', 'succeeded', NULL, NULL),
('01960f7a-d3c4-72ce-aac3-0a055fd010c3', NULL, '2025-04-07 09:00:30.24895+00', '3', '5', '7', '1', '0', 'false', 'pick_list', 'succeeded', '{"shipment":2}', NULL),
('01960f7a-d3c4-72ce-aac3-0a055fd010c3', NULL, '2025-04-07 09:00:30.315707+00', '4', '8', '9', '1', '0', 'false', 'shipping_label', 'succeeded', NULL, NULL),
('01960f7a-d3c4-72ce-aac3-0a055fd010c3', NULL, '2025-04-07 09:00:30.353228+00', '5', '10', '11', '1', '0', 'false', 'ups_pickup', 'succeeded', NULL, NULL),
('01960f7a-d3c4-72ce-aac3-0a055fd010c3', NULL, '2025-04-07 09:00:30.430379+00', '7', '12', '13', '1', '0', 'false', 'write_back', 'succeeded', '{"command":"write_back","shipment":1}', NULL),
('01960f7a-d3c4-72ce-aac3-0a055fd010c3', NULL, '2025-04-07 09:00:30.685442+00', '6', '12', '14', '1', '0', 'false', 'send_tracking_code', 'succeeded', NULL, NULL),
('01960f7a-d673-70b7-8cfb-039a15d20fc1', NULL, '2025-04-07 09:00:30.744931+00', '1', '2', '3', '1', '0', 'false', 'pick_list', 'succeeded', NULL, NULL),
('01960f7a-d673-70b7-8cfb-039a15d20fc1', NULL, '2025-04-07 09:00:30.986471+00', '2', '4', '5', '1', '0', 'false', 'shipping_label', 'succeeded', NULL, NULL),
('01960f7a-d673-70b7-8cfb-039a15d20fc1', NULL, '2025-04-07 09:00:31.043729+00', '3', '6', '7', '1', '0', 'false', 'ups_pickup', 'succeeded', NULL, NULL),
('01960f7a-d673-70b7-8cfb-039a15d20fc1', NULL, '2025-04-07 09:00:31.123798+00', '4', '8', '9', '1', '0', 'false', 'send_tracking_code', 'succeeded', NULL, NULL),
('01960f7a-d673-70b7-8cfb-039a15d20fc1', NULL, '2025-04-07 09:00:31.145573+00', '5', '8', '10', '1', '0', 'false', 'capture', 'succeeded', NULL, NULL),
('01960f7a-d673-70b7-8cfb-039a15d20fc1', NULL, '2025-04-07 09:00:31.169305+00', '6', '11', '12', '1', '0', 'false', 'book_income', 'succeeded', NULL, NULL),
('01960f7a-ed33-7075-a1ab-693fa1753ddf', NULL, '2025-04-07 09:00:36.798343+00', '1', '2', '3', '1', '0', 'false', 'pick_list', 'succeeded', NULL, NULL),
('01960f7a-ed33-7075-a1ab-693fa1753ddf', NULL, '2025-04-07 09:00:36.838278+00', '2', '4', '5', '1', '0', 'false', 'pick_list', 'succeeded', NULL, NULL),
('01960f7a-ed33-7075-a1ab-693fa1753ddf', NULL, '2025-04-07 09:00:36.838278+00', '3', '4', '6', '1', '0', 'false', 'pick_list', 'succeeded', '{"shipment":2}', NULL),
('01960f7a-ed33-7075-a1ab-693fa1753ddf', NULL, '2025-04-07 09:00:36.939008+00', '4', '7', '8', '1', '0', 'false', 'shipping_label', 'succeeded', NULL, NULL),
('01960f7a-ed33-7075-a1ab-693fa1753ddf', NULL, '2025-04-07 09:00:37.045054+00', '5', '9', '10', '1', '0', 'false', 'ups_pickup', 'succeeded', NULL, NULL),
('01960f7a-ed33-7075-a1ab-693fa1753ddf', NULL, '2025-04-07 09:00:37.474603+00', '6', '11', '12', '1', '0', 'false', 'send_tracking_code', 'succeeded', NULL, NULL),
('01960f7a-f100-7057-b328-6afc11e41846', NULL, '2025-04-07 09:00:37.561014+00', '1', '2', '3', '1', '0', 'false', 'pick_list', 'succeeded', NULL, NULL),
('01960f7a-f100-7057-b328-6afc11e41846', NULL, '2025-04-07 09:00:37.59779+00', '2', '4', '6', '1', '0', 'false', 'pick_list', 'succeeded', '{"shipment":2}', NULL),
('01960f7a-f100-7057-b328-6afc11e41846', NULL, '2025-04-07 09:00:37.59779+00', '3', '5', '7', '1', '0', 'false', 'shipping_label', 'succeeded', NULL, NULL),
('01960f7a-f167-70c3-88bd-356261f2bdda', NULL, '2025-04-07 09:00:37.645694+00', '1', '2', '3', '1', '0', 'false', 'pick_list', 'succeeded', NULL, NULL),
('01960f7a-f167-70c3-88bd-356261f2bdda', NULL, '2025-04-07 09:00:37.667847+00', '2', '4', '5', '1', '0', 'false', 'shipping_label', 'succeeded', NULL, NULL),
('01960f7a-f167-70c3-88bd-356261f2bdda', NULL, '2025-04-07 09:00:37.685392+00', '3', '6', '7', '1', '0', 'false', 'ups_pickup', 'succeeded', NULL, NULL),
('01960f7a-f167-70c3-88bd-356261f2bdda', NULL, '2025-04-07 09:00:37.753993+00', '4', '8', '9', '1', '0', 'false', 'send_tracking_code', 'succeeded', NULL, NULL),
('01960f7a-f167-70c3-88bd-356261f2bdda', NULL, '2025-04-07 09:00:37.771653+00', '5', '8', '10', '1', '0', 'false', 'capture', 'succeeded', NULL, NULL),
('01960f7a-f167-70c3-88bd-356261f2bdda', NULL, '2025-04-07 09:00:37.79548+00', '6', '12', '14', '1', '0', 'false', 'pick_list', 'succeeded', '{"shipment":2}', NULL),
('01960f7a-f24d-726d-a7d4-690c681a9e63', NULL, '2025-04-07 09:00:37.858128+00', '1', '2', '3', '1', '0', 'false', 'pick_list', 'succeeded', NULL, NULL),
('01960f7a-f24d-726d-a7d4-690c681a9e63', NULL, '2025-04-07 09:00:37.873402+00', '2', '4', '5', '1', '0', 'false', 'pick_list', 'succeeded', NULL, NULL),
('01960f7a-f24d-726d-a7d4-690c681a9e63', NULL, '2025-04-07 09:00:37.873402+00', '3', '4', '6', '1', '0', 'false', 'pick_list', 'succeeded', '{"shipment":2}', NULL),
('01960f7a-f2a9-70f8-9287-d7c5d95ca6a4', NULL, '2025-04-07 09:00:37.967694+00', '1', '2', '3', '1', '0', 'false', 'pick_list', 'succeeded', NULL, NULL),
('01960f7a-f2a9-70f8-9287-d7c5d95ca6a4', NULL, '2025-04-07 09:00:37.991217+00', '2', '4', '5', '1', '0', 'false', 'shipping_label', 'succeeded', NULL, NULL),
('01960f7a-f2f5-73fd-9319-a2e66ab08807', NULL, '2025-04-07 09:00:38.034655+00', '1', '2', '3', '1', '0', 'false', 'pick_list', 'succeeded', NULL, NULL),
('01960f7a-f2f5-73fd-9319-a2e66ab08807', NULL, '2025-04-07 09:00:38.065197+00', '2', '4', '5', '1', '0', 'false', 'shipping_label', 'succeeded', NULL, NULL),
('01960f7a-f2f5-73fd-9319-a2e66ab08807', NULL, '2025-04-07 09:00:38.091942+00', '3', '6', '7', '1', '0', 'false', 'ups_pickup', 'succeeded', NULL, NULL),
('01960f7a-f2f5-73fd-9319-a2e66ab08807', NULL, '2025-04-07 09:00:38.18704+00', '4', '8', '9', '1', '0', 'false', 'send_tracking_code', 'succeeded', NULL, NULL),
('01960f7a-f2f5-73fd-9319-a2e66ab08807', NULL, '2025-04-07 09:00:38.197508+00', '5', '8', '10', '1', '0', 'false', 'capture', 'succeeded', NULL, NULL),
('01960f7a-f2f5-73fd-9319-a2e66ab08807', NULL, '2025-04-07 09:00:38.225094+00', '6', '11', '12', '1', '0', 'false', 'book_income', 'succeeded', NULL, NULL),
('01960f7a-f2f5-73fd-9319-a2e66ab08807', NULL, '2025-04-07 09:00:38.439979+00', '7', '19', '20', '1', '0', 'false', 'pay_back', 'succeeded', '{"command":"refund"}', NULL),
('01960f7a-f4b4-71b6-9758-a0c484dbe501', NULL, '2025-04-07 09:00:38.489188+00', '1', '2', '3', '1', '0', 'false', 'pick_list', 'succeeded', NULL, NULL),
('01960f7a-f4b4-71b6-9758-a0c484dbe501', NULL, '2025-04-07 09:00:38.642785+00', '11', '25', '26', '1', '0', 'false', 'book_income', 'succeeded', NULL, NULL),
('01960f7a-f4b4-71b6-9758-a0c484dbe501', NULL, '2025-04-07 09:00:38.499961+00', '2', '4', '5', '1', '0', 'false', 'pick_list', 'succeeded', NULL, NULL),
('01960f7a-f4b4-71b6-9758-a0c484dbe501', NULL, '2025-04-07 09:00:38.499961+00', '3', '4', '6', '1', '0', 'false', 'pick_list', 'succeeded', '{"shipment":2}', NULL),
('01960f7a-f4b4-71b6-9758-a0c484dbe501', NULL, '2025-04-07 09:00:38.539155+00', '4', '7', '10', '1', '0', 'false', 'shipping_label', 'succeeded', NULL, NULL),
('01960f7a-f4b4-71b6-9758-a0c484dbe501', NULL, '2025-04-07 09:00:38.539155+00', '5', '8', '11', '1', '0', 'false', 'shipping_label', 'succeeded', '{"shipment":2}', NULL),
('01960f7a-f4b4-71b6-9758-a0c484dbe501', NULL, '2025-04-07 09:00:38.56998+00', '6', '12', '15', '1', '0', 'false', 'ups_pickup', 'succeeded', NULL, NULL),
('01960f7a-f4b4-71b6-9758-a0c484dbe501', NULL, '2025-04-07 09:00:38.56998+00', '7', '13', '16', '1', '0', 'false', 'ups_pickup', 'succeeded', '{"shipment":2}', NULL),
('01960f7a-f4b4-71b6-9758-a0c484dbe501', NULL, '2025-04-07 09:00:38.604172+00', '8', '17', '20', '1', '0', 'false', 'send_tracking_code', 'succeeded', NULL, NULL),
('01960f7a-f4b4-71b6-9758-a0c484dbe501', NULL, '2025-04-07 09:00:38.604172+00', '9', '18', '21', '1', '0', 'false', 'send_tracking_code', 'succeeded', '{"shipment":2}', NULL),
('01960f7a-f4b4-71b6-9758-a0c484dbe501', NULL, '2025-04-07 09:00:38.616968+00', '10', '19', '22', '1', '0', 'false', 'capture', 'succeeded', NULL, NULL),
('01960f7a-f5df-7104-9eb5-99fd9690e6a6', NULL, '2025-04-07 09:00:38.850178+00', '1', '4', '5', '1', '0', 'false', 'pay_back', 'succeeded', '{"command":"refund"}', NULL),
('01960f7a-f5df-7104-9eb5-99fd9690e6a6', NULL, '2025-04-07 09:00:38.874626+00', '2', '6', '7', '1', '0', 'false', 'pick_list', 'succeeded', NULL, NULL),
('01960f7a-f66a-7313-8a80-8bce2113f6db', NULL, '2025-04-07 09:00:38.91039+00', '1', '2', '3', '1', '0', 'false', 'pick_list', 'succeeded', NULL, NULL),
('01960f7a-f66a-7313-8a80-8bce2113f6db', NULL, '2025-04-07 09:00:38.928724+00', '2', '4', '5', '1', '0', 'false', 'shipping_label', 'succeeded', NULL, NULL),
('01960f7a-f66a-7313-8a80-8bce2113f6db', NULL, '2025-04-07 09:00:39.055969+00', '6', '11', '12', '1', '0', 'false', 'book_income', 'succeeded', NULL, NULL),
('01960f7a-f742-7270-ae86-b7ece53dbfda', NULL, '2025-04-07 09:00:39.142627+00', '1', '2', '3', '1', '0', 'false', 'pick_list', 'succeeded', NULL, NULL),
('01960f7a-f742-7270-ae86-b7ece53dbfda', NULL, '2025-04-07 09:00:39.168004+00', '2', '4', '5', '1', '0', 'false', 'shipping_label', 'succeeded', NULL, NULL),
('01960f7a-f742-7270-ae86-b7ece53dbfda', NULL, '2025-04-07 09:00:39.186715+00', '3', '6', '7', '1', '0', 'false', 'ups_pickup', 'succeeded', NULL, NULL),
('01960f7a-f66a-7313-8a80-8bce2113f6db', NULL, '2025-04-07 09:00:38.960015+00', '3', '6', '7', '1', '0', 'false', 'ups_pickup', 'succeeded', NULL, NULL),
('01960f7a-f66a-7313-8a80-8bce2113f6db', NULL, '2025-04-07 09:00:39.013378+00', '4', '8', '9', '1', '0', 'false', 'send_tracking_code', 'succeeded', NULL, NULL),
('01960f7a-f66a-7313-8a80-8bce2113f6db', NULL, '2025-04-07 09:00:39.028754+00', '5', '8', '10', '1', '0', 'false', 'capture', 'succeeded', NULL, NULL),
('01960f7a-f7af-7095-816e-9a454f8a0cb6', NULL, '2025-04-07 09:00:39.26394+00', '1', '2', '3', '1', '0', 'false', 'pick_list', 'succeeded', NULL, NULL),
('01960f7a-f7f1-70b1-80f9-95fcc2d08afc', NULL, '2025-04-07 09:00:39.310367+00', '1', '2', '3', '1', '0', 'false', 'pick_list', 'succeeded', NULL, NULL),
('01960f7a-f7f1-70b1-80f9-95fcc2d08afc', NULL, '2025-04-07 09:00:39.334951+00', '2', '4', '6', '1', '0', 'false', 'pick_list', 'succeeded', NULL, NULL),
('01960f7a-f87a-701b-ab37-7c18e7ec249b', NULL, '2025-04-07 09:00:39.467866+00', '1', '3', '4', '1', '0', 'false', 'certify', 'succeeded', NULL, NULL),
('01960f7b-0c61-70de-b975-f93910a26d6c', NULL, '2025-04-07 09:00:44.580806+00', '1', '2', '4', '1', '0', 'false', 'pick_list', 'succeeded', NULL, NULL),
('01960f7b-0ef3-71e5-acc0-420898b0319a', NULL, '2025-04-07 09:00:45.181506+00', '1', '2', '4', '1', '0', 'false', 'pick_list', 'succeeded', NULL, NULL),
('01960f7b-0ef3-71e5-acc0-420898b0319a', NULL, '2025-04-07 09:00:45.529765+00', '2', '5', '6', '1', '0', 'false', 'flag', 'succeeded', NULL, NULL),
('01960f7b-1390-7102-a105-f0e33d913d66', NULL, '2025-04-07 09:00:46.447981+00', '1', '5', '7', '1', '0', 'false', 'pick_list', 'succeeded', NULL, NULL),
('01960f7b-1390-7102-a105-f0e33d913d66', NULL, '2025-04-07 09:00:46.447981+00', '2', '6', '8', '1', '0', 'false', 'pick_list', 'succeeded', '{"shipment":2}', NULL),
('01960f7b-1390-7102-a105-f0e33d913d66', NULL, '2025-04-07 09:00:46.631445+00', '3', '9', '10', '1', '0', 'false', 'shipping_label', 'succeeded', '{"shipment":2}', NULL),
('01960f7b-1390-7102-a105-f0e33d913d66', NULL, '2025-04-07 09:00:46.713574+00', '4', '11', '12', '1', '0', 'false', 'ups_pickup', 'succeeded', '{"shipment":2}', NULL),
('01960f7b-150b-739e-ac75-af9c07f99ce6', NULL, '2025-04-07 09:00:46.847432+00', '1', '2', '3', '1', '0', 'false', 'pick_list', 'succeeded', NULL, NULL),
('01960f7b-150b-739e-ac75-af9c07f99ce6', NULL, '2025-04-07 09:00:46.924228+00', '2', '4', '5', '1', '0', 'false', 'pick_list', 'succeeded', NULL, NULL),
('01960f7b-15de-718d-bf46-d4de9965bea8', NULL, '2025-04-07 09:00:47.030102+00', '1', '3', '4', '1', '0', 'false', 'flag', 'succeeded', NULL, NULL),
('01960f7b-1646-7155-96e6-e8ad5eb35eba', NULL, '2025-04-07 09:00:47.116699+00', '1', '2', '3', '1', '0', 'false', 'pick_list', 'succeeded', NULL, NULL),
('01960f7b-1646-7155-96e6-e8ad5eb35eba', NULL, '2025-04-07 09:00:47.159317+00', '2', '4', '5', '1', '0', 'false', 'shipping_label', 'succeeded', NULL, NULL),
('01960f7b-1646-7155-96e6-e8ad5eb35eba', NULL, '2025-04-07 09:00:47.186425+00', '3', '6', '7', '1', '0', 'false', 'ups_pickup', 'succeeded', NULL, NULL),
('01960f7b-1646-7155-96e6-e8ad5eb35eba', NULL, '2025-04-07 09:00:47.289077+00', '4', '8', '9', '1', '0', 'false', 'send_tracking_code', 'succeeded', NULL, NULL),
('01960f7b-1646-7155-96e6-e8ad5eb35eba', NULL, '2025-04-07 09:00:47.314502+00', '5', '8', '10', '1', '0', 'false', 'capture', 'succeeded', NULL, NULL),
('01960f7b-1646-7155-96e6-e8ad5eb35eba', NULL, '2025-04-07 09:00:47.371702+00', '6', '11', '12', '1', '0', 'false', 'book_income', 'succeeded', NULL, NULL),
('01960f7b-1646-7155-96e6-e8ad5eb35eba', NULL, '2025-04-07 09:00:47.44449+00', '7', '13', '14', '1', '0', 'false', 'make_return_label', 'succeeded', '{"command":"make_return_label","return":1}', NULL),
('01960f7b-1646-7155-96e6-e8ad5eb35eba', NULL, '2025-04-07 09:00:47.5801+00', '8', '18', '20', '1', '0', 'false', 'pay_back', 'succeeded', '{"command":"refund"}', NULL),
('01960f7b-1868-716e-947d-e5d4bdbfe34b', NULL, '2025-04-07 09:00:47.626069+00', '1', '2', '3', '1', '0', 'false', 'pick_list', 'succeeded', NULL, NULL),
('01960f7b-1868-716e-947d-e5d4bdbfe34b', NULL, '2025-04-07 09:00:47.883953+00', '2', '9', '10', '1', '0', 'false', 'flag', 'succeeded', NULL, NULL),
('01960f7b-1995-70d9-ada6-850eaf1ddcd1', NULL, '2025-04-07 09:00:47.956232+00', '1', '7', '8', '1', '0', 'false', 'pick_list', 'succeeded', NULL, NULL),
('01960f7b-1995-70d9-ada6-850eaf1ddcd1', NULL, '2025-04-07 09:00:48.013666+00', '2', '9', '10', '1', '0', 'false', 'shipping_label', 'succeeded', NULL, NULL),
('01960f7b-1995-70d9-ada6-850eaf1ddcd1', NULL, '2025-04-07 09:00:48.070966+00', '3', '11', '12', '1', '0', 'false', 'ups_pickup', 'succeeded', NULL, NULL),
('01960f7b-1995-70d9-ada6-850eaf1ddcd1', NULL, '2025-04-07 09:00:48.143947+00', '4', '13', '14', '1', '0', 'false', 'send_tracking_code', 'succeeded', NULL, NULL),
('01960f7b-1995-70d9-ada6-850eaf1ddcd1', NULL, '2025-04-07 09:00:48.163691+00', '5', '13', '15', '1', '0', 'false', 'capture', 'succeeded', NULL, NULL),
('01960f7b-1995-70d9-ada6-850eaf1ddcd1', NULL, '2025-04-07 09:00:48.219252+00', '6', '16', '17', '1', '0', 'false', 'book_income', 'succeeded', NULL, NULL),
('01960f7b-1af6-7318-9eff-56d07540a2cd', NULL, '2025-04-07 09:00:48.295832+00', '1', '2', '3', '1', '0', 'false', 'pick_list', 'succeeded', NULL, NULL),
('01960f7b-1af6-7318-9eff-56d07540a2cd', NULL, '2025-04-07 09:00:48.354631+00', '2', '4', '5', '1', '0', 'false', 'register_warranty', 'succeeded', '{"command":"command.record_serial"}', NULL),
('01960f7b-1b78-7281-9021-bbbb96b05f3b', NULL, '2025-04-07 09:00:48.423253+00', '1', '2', '3', '1', '0', 'false', 'pick_list', 'succeeded', NULL, NULL),
('01960f7b-1b78-7281-9021-bbbb96b05f3b', NULL, '2025-04-07 09:00:48.450759+00', '2', '4', '5', '1', '0', 'false', 'shipping_label', 'succeeded', NULL, NULL),
('01960f7b-1b78-7281-9021-bbbb96b05f3b', NULL, '2025-04-07 09:00:48.498418+00', '3', '6', '7', '1', '0', 'false', 'ups_pickup', 'succeeded', NULL, NULL),
('01960f7b-1b78-7281-9021-bbbb96b05f3b', NULL, '2025-04-07 09:00:48.605794+00', '4', '8', '9', '1', '0', 'false', 'send_tracking_code', 'succeeded', NULL, NULL),
('01960f7b-1b78-7281-9021-bbbb96b05f3b', NULL, '2025-04-07 09:00:48.622652+00', '5', '8', '10', '1', '0', 'false', 'capture', 'succeeded', NULL, NULL),
('01960f7b-1b78-7281-9021-bbbb96b05f3b', NULL, '2025-04-07 09:00:48.702406+00', '6', '12', '14', '1', '0', 'false', 'pick_list', 'succeeded', '{"shipment":2}', NULL),
('01960f7b-4e59-72de-bc88-69446daf43f9', NULL, NULL, '1', '2', NULL, '1', '0', 'false', 'pick_list', 'dead', NULL, 'The printer is out of paper.'),
('01960f7b-75f7-71e7-8299-693a81f98341', '2025-04-07 09:01:11.682042+00', NULL, '1', '2', NULL, '0', '0', 'false', 'pick_list', 'pending', NULL, NULL);

INSERT INTO waybill.ledger_entries (order_id, booked_at, debit, credit, account, currency, seq, cause) OVERRIDING SYSTEM VALUE VALUES
('01960f7a-a3db-71f6-ab54-88e7518670ef', '2025-04-07 09:00:17.903+00', '3300', '0', 'cash', 'USD', '0', 'book_income'),
('01960f7a-a3db-71f6-ab54-88e7518670ef', '2025-04-07 09:00:17.903+00', '0', '2800', 'sales', 'USD', '0', 'book_income'),
('01960f7a-a3db-71f6-ab54-88e7518670ef', '2025-04-07 09:00:17.903+00', '0', '500', 'shipping', 'USD', '0', 'book_income'),
('01960f7a-a5ad-72e5-b32e-026ff8af637d', '2025-04-07 09:00:18.364+00', '3300', '0', 'cash', 'USD', '0', 'book_income'),
('01960f7a-a5ad-72e5-b32e-026ff8af637d', '2025-04-07 09:00:18.364+00', '0', '2800', 'sales', 'USD', '0', 'book_income'),
('01960f7a-a5ad-72e5-b32e-026ff8af637d', '2025-04-07 09:00:18.364+00', '0', '500', 'shipping', 'USD', '0', 'book_income'),
('01960f7a-d673-70b7-8cfb-039a15d20fc1', '2025-04-07 09:00:31.157+00', '6300', '0', 'cash', 'USD', '0', 'book_income'),
('01960f7a-d673-70b7-8cfb-039a15d20fc1', '2025-04-07 09:00:31.157+00', '0', '5800', 'sales', 'USD', '0', 'book_income'),
('01960f7a-d673-70b7-8cfb-039a15d20fc1', '2025-04-07 09:00:31.157+00', '0', '500', 'shipping', 'USD', '0', 'book_income'),
('01960f7a-f2f5-73fd-9319-a2e66ab08807', '2025-04-07 09:00:38.215+00', '6300', '0', 'cash', 'USD', '0', 'book_income'),
('01960f7a-f2f5-73fd-9319-a2e66ab08807', '2025-04-07 09:00:38.215+00', '0', '5800', 'sales', 'USD', '0', 'book_income'),
('01960f7a-f2f5-73fd-9319-a2e66ab08807', '2025-04-07 09:00:38.215+00', '0', '500', 'shipping', 'USD', '0', 'book_income'),
('01960f7a-f2f5-73fd-9319-a2e66ab08807', '2025-04-07 09:00:38.397+00', '0', '1400', 'receivable', 'USD', '18', 'order.edited'),
('01960f7a-f2f5-73fd-9319-a2e66ab08807', '2025-04-07 09:00:38.397+00', '1400', '0', 'sales', 'USD', '18', 'order.edited'),
('01960f7a-f2f5-73fd-9319-a2e66ab08807', '2025-04-07 09:00:38.397+00', '0', '1400', 'cash', 'USD', '19', 'payment.refunded'),
('01960f7a-f2f5-73fd-9319-a2e66ab08807', '2025-04-07 09:00:38.397+00', '1400', '0', 'receivable', 'USD', '19', 'payment.refunded'),
('01960f7a-f4b4-71b6-9758-a0c484dbe501', '2025-04-07 09:00:38.641+00', '6300', '0', 'cash', 'USD', '0', 'book_income'),
('01960f7a-f4b4-71b6-9758-a0c484dbe501', '2025-04-07 09:00:38.641+00', '0', '5800', 'sales', 'USD', '0', 'book_income'),
('01960f7a-f4b4-71b6-9758-a0c484dbe501', '2025-04-07 09:00:38.641+00', '0', '500', 'shipping', 'USD', '0', 'book_income'),
('01960f7a-f66a-7313-8a80-8bce2113f6db', '2025-04-07 09:00:39.054+00', '6300', '0', 'receivable', 'USD', '0', 'book_income'),
('01960f7a-f66a-7313-8a80-8bce2113f6db', '2025-04-07 09:00:39.054+00', '0', '5800', 'sales', 'USD', '0', 'book_income'),
('01960f7a-f66a-7313-8a80-8bce2113f6db', '2025-04-07 09:00:39.054+00', '0', '500', 'shipping', 'USD', '0', 'book_income'),
('01960f7a-f66a-7313-8a80-8bce2113f6db', '2025-04-07 09:00:39.084+00', '3000', '0', 'cash', 'USD', '13', 'payment.received'),
('01960f7a-f66a-7313-8a80-8bce2113f6db', '2025-04-07 09:00:39.084+00', '0', '3000', 'receivable', 'USD', '13', 'payment.received'),
('01960f7b-1646-7155-96e6-e8ad5eb35eba', '2025-04-07 09:00:47.358+00', '3500', '0', 'cash', 'USD', '0', 'book_income'),
('01960f7b-1646-7155-96e6-e8ad5eb35eba', '2025-04-07 09:00:47.358+00', '0', '3000', 'sales', 'USD', '0', 'book_income'),
('01960f7b-1646-7155-96e6-e8ad5eb35eba', '2025-04-07 09:00:47.358+00', '0', '500', 'shipping', 'USD', '0', 'book_income'),
('01960f7b-1646-7155-96e6-e8ad5eb35eba', '2025-04-07 09:00:47.556+00', '0', '1000', 'receivable', 'USD', '17', 'order.edited'),
('01960f7b-1646-7155-96e6-e8ad5eb35eba', '2025-04-07 09:00:47.556+00', '1000', '0', 'sales', 'USD', '17', 'order.edited'),
('01960f7b-1646-7155-96e6-e8ad5eb35eba', '2025-04-07 09:00:47.556+00', '0', '1000', 'cash', 'USD', '18', 'payment.refunded'),
('01960f7b-1646-7155-96e6-e8ad5eb35eba', '2025-04-07 09:00:47.556+00', '1000', '0', 'receivable', 'USD', '18', 'payment.refunded'),
('01960f7b-1995-70d9-ada6-850eaf1ddcd1', '2025-04-07 09:00:48.211+00', '1500', '0', 'cash', 'USD', '0', 'book_income'),
('01960f7b-1995-70d9-ada6-850eaf1ddcd1', '2025-04-07 09:00:48.211+00', '0', '1000', 'sales', 'USD', '0', 'book_income'),
('01960f7b-1995-70d9-ada6-850eaf1ddcd1', '2025-04-07 09:00:48.211+00', '0', '500', 'shipping', 'USD', '0', 'book_income');

INSERT INTO waybill.feed_queue (id, order_ids, seqs, types, actors, times, moves, lost) OVERRIDING SYSTEM VALUE VALUES
('222', '{01960f7b-ba4c-72cc-adf0-1076f8371585,01960f7b-ba4c-72cc-adf0-1076f8371585,01960f7b-ba4c-72cc-adf0-1076f8371585,01960f7b-ba4c-72cc-adf0-1076f8371585,01960f7b-ba4c-72cc-adf0-1076f8371585,01960f7b-ba4c-72cc-adf0-1076f8371585}', '{1,2,3,4,5,6}', '{order.placed,order.paid,order.assembled,order.packaged,order.shipped,order.received}', '{cli,cli,cli,cli,cli,cli}', '{"2025-04-07 09:01:29.039+00","2025-04-07 09:01:29.039+00","2025-04-07 09:01:29.039+00","2025-04-07 09:01:29.039+00","2025-04-07 09:01:29.039+00","2025-04-07 09:01:29.039+00"}', '[{"order_id":"01960f7b-ba4c-72cc-adf0-1076f8371585","workflow":"order","to":"placed"},{"order_id":"01960f7b-ba4c-72cc-adf0-1076f8371585","workflow":"order","from":"placed","to":"paid"},{"order_id":"01960f7b-ba4c-72cc-adf0-1076f8371585","workflow":"order","from":"paid","to":"assembled"},{"order_id":"01960f7b-ba4c-72cc-adf0-1076f8371585","workflow":"order","from":"assembled","to":"packaged"},{"order_id":"01960f7b-ba4c-72cc-adf0-1076f8371585","workflow":"order","from":"packaged","to":"shipped"},{"order_id":"01960f7b-ba4c-72cc-adf0-1076f8371585","workflow":"order","from":"shipped","to":"received"}]', '{}');

INSERT INTO waybill.feed ("position", positioned_at, recorded_at, order_id, seq, type, actor) OVERRIDING SYSTEM VALUE VALUES
('1', '2025-04-07 09:00:06.228+00', '2025-04-07 09:00:06.168+00', '01960f7a-7684-719c-99b3-9de616ab8511', '1', 'order.placed', 'key:admin'),
('2', '2025-04-07 09:00:11.525+00', '2025-04-07 09:00:06.276+00', '01960f7a-7684-719c-99b3-9de616ab8511', '2', 'order.paid', 'key:admin'),
('3', '2025-04-07 09:00:11.525+00', '2025-04-07 09:00:06.276+00', '01960f7a-7684-719c-99b3-9de616ab8511', '3', 'hook.succeeded', 'worker'),
('4', '2025-04-07 09:00:16.951+00', '2025-04-07 09:00:16.855+00', '01960f7a-a056-73b4-adff-b6bc93448440', '1', 'order.placed', 'key:admin'),
('5', '2025-04-07 09:00:16.951+00', '2025-04-07 09:00:16.88+00', '01960f7a-a070-732e-8e5f-97733e63c098', '1', 'order.placed', 'key:admin'),
('6', '2025-04-07 09:00:16.951+00', '2025-04-07 09:00:16.897+00', '01960f7a-a070-732e-8e5f-97733e63c098', '2', 'order.paid', 'key:admin'),
('7', '2025-04-07 09:00:16.951+00', '2025-04-07 09:00:16.897+00', '01960f7a-a070-732e-8e5f-97733e63c098', '3', 'hook.succeeded', 'worker'),
('8', '2025-04-07 09:00:16.951+00', '2025-04-07 09:00:16.937+00', '01960f7a-a0a9-7344-967b-2bc79754251c', '1', 'order.placed', 'key:admin'),
('9', '2025-04-07 09:00:17.081+00', '2025-04-07 09:00:16.968+00', '01960f7a-a0a9-7344-967b-2bc79754251c', '2', 'order.paid', 'key:admin'),
('10', '2025-04-07 09:00:17.081+00', '2025-04-07 09:00:16.968+00', '01960f7a-a0a9-7344-967b-2bc79754251c', '3', 'hook.succeeded', 'worker'),
('11', '2025-04-07 09:00:17.081+00', '2025-04-07 09:00:17.005+00', '01960f7a-a0a9-7344-967b-2bc79754251c', '4', 'order.assembled', 'key:admin'),
('12', '2025-04-07 09:00:17.081+00', '2025-04-07 09:00:17.005+00', '01960f7a-a0a9-7344-967b-2bc79754251c', '5', 'hook.succeeded', 'worker'),
('13', '2025-04-07 09:00:17.081+00', '2025-04-07 09:00:17.06+00', '01960f7a-a124-70a7-9e52-a49237a6380b', '1', 'order.placed', 'key:admin'),
('14', '2025-04-07 09:00:17.198+00', '2025-04-07 09:00:17.092+00', '01960f7a-a124-70a7-9e52-a49237a6380b', '2', 'order.paid', 'key:admin'),
('15', '2025-04-07 09:00:17.198+00', '2025-04-07 09:00:17.092+00', '01960f7a-a124-70a7-9e52-a49237a6380b', '3', 'hook.succeeded', 'worker'),
('16', '2025-04-07 09:00:17.198+00', '2025-04-07 09:00:17.121+00', '01960f7a-a124-70a7-9e52-a49237a6380b', '4', 'order.assembled', 'key:admin'),
('17', '2025-04-07 09:00:17.198+00', '2025-04-07 09:00:17.121+00', '01960f7a-a124-70a7-9e52-a49237a6380b', '5', 'hook.succeeded', 'worker'),
('18', '2025-04-07 09:00:17.198+00', '2025-04-07 09:00:17.148+00', '01960f7a-a124-70a7-9e52-a49237a6380b', '6', 'order.packaged', 'key:admin'),
('19', '2025-04-07 09:00:17.198+00', '2025-04-07 09:00:17.148+00', '01960f7a-a124-70a7-9e52-a49237a6380b', '7', 'hook.succeeded', 'worker'),
('20', '2025-04-07 09:00:17.349+00', '2025-04-07 09:00:17.196+00', '01960f7a-a1ac-70d0-8014-c9032b88282e', '1', 'order.placed', 'key:admin'),
('21', '2025-04-07 09:00:17.349+00', '2025-04-07 09:00:17.23+00', '01960f7a-a1ac-70d0-8014-c9032b88282e', '2', 'order.paid', 'key:admin'),
('22', '2025-04-07 09:00:17.349+00', '2025-04-07 09:00:17.23+00', '01960f7a-a1ac-70d0-8014-c9032b88282e', '3', 'hook.succeeded', 'worker'),
('23', '2025-04-07 09:00:17.349+00', '2025-04-07 09:00:17.243+00', '01960f7a-a1ac-70d0-8014-c9032b88282e', '4', 'order.assembled', 'key:admin'),
('24', '2025-04-07 09:00:17.349+00', '2025-04-07 09:00:17.243+00', '01960f7a-a1ac-70d0-8014-c9032b88282e', '5', 'hook.succeeded', 'worker'),
('25', '2025-04-07 09:00:17.349+00', '2025-04-07 09:00:17.272+00', '01960f7a-a1ac-70d0-8014-c9032b88282e', '6', 'order.packaged', 'key:admin'),
('26', '2025-04-07 09:00:17.349+00', '2025-04-07 09:00:17.272+00', '01960f7a-a1ac-70d0-8014-c9032b88282e', '7', 'hook.succeeded', 'worker'),
('27', '2025-04-07 09:00:17.349+00', '2025-04-07 09:00:17.302+00', '01960f7a-a1ac-70d0-8014-c9032b88282e', '8', 'order.shipped', 'key:admin'),
('28', '2025-04-07 09:00:17.806+00', '2025-04-07 09:00:17.728+00', '01960f7a-a1ac-70d0-8014-c9032b88282e', '9', 'hook.succeeded', 'worker'),
('29', '2025-04-07 09:00:17.806+00', '2025-04-07 09:00:17.74+00', '01960f7a-a1ac-70d0-8014-c9032b88282e', '10', 'hook.succeeded', 'worker'),
('30', '2025-04-07 09:00:17.806+00', '2025-04-07 09:00:17.755+00', '01960f7a-a3db-71f6-ab54-88e7518670ef', '1', 'order.placed', 'key:admin'),
('31', '2025-04-07 09:00:17.806+00', '2025-04-07 09:00:17.772+00', '01960f7a-a3db-71f6-ab54-88e7518670ef', '2', 'order.paid', 'key:admin'),
('32', '2025-04-07 09:00:17.806+00', '2025-04-07 09:00:17.772+00', '01960f7a-a3db-71f6-ab54-88e7518670ef', '3', 'hook.succeeded', 'worker'),
('33', '2025-04-07 09:00:17.806+00', '2025-04-07 09:00:17.789+00', '01960f7a-a3db-71f6-ab54-88e7518670ef', '4', 'order.assembled', 'key:admin'),
('34', '2025-04-07 09:00:17.806+00', '2025-04-07 09:00:17.789+00', '01960f7a-a3db-71f6-ab54-88e7518670ef', '5', 'hook.succeeded', 'worker'),
('35', '2025-04-07 09:00:17.922+00', '2025-04-07 09:00:17.807+00', '01960f7a-a3db-71f6-ab54-88e7518670ef', '6', 'order.packaged', 'key:admin'),
('36', '2025-04-07 09:00:17.922+00', '2025-04-07 09:00:17.807+00', '01960f7a-a3db-71f6-ab54-88e7518670ef', '7', 'hook.succeeded', 'worker'),
('37', '2025-04-07 09:00:17.922+00', '2025-04-07 09:00:17.822+00', '01960f7a-a3db-71f6-ab54-88e7518670ef', '8', 'order.shipped', 'key:admin'),
('38', '2025-04-07 09:00:17.922+00', '2025-04-07 09:00:17.869+00', '01960f7a-a3db-71f6-ab54-88e7518670ef', '9', 'hook.succeeded', 'worker'),
('39', '2025-04-07 09:00:17.922+00', '2025-04-07 09:00:17.884+00', '01960f7a-a3db-71f6-ab54-88e7518670ef', '10', 'hook.succeeded', 'worker'),
('40', '2025-04-07 09:00:17.922+00', '2025-04-07 09:00:17.903+00', '01960f7a-a3db-71f6-ab54-88e7518670ef', '11', 'order.received', 'key:admin'),
('41', '2025-04-07 09:00:17.922+00', '2025-04-07 09:00:17.903+00', '01960f7a-a3db-71f6-ab54-88e7518670ef', '12', 'hook.succeeded', 'worker'),
('42', '2025-04-07 09:00:18.045+00', '2025-04-07 09:00:17.918+00', '01960f7a-a47e-7278-9742-5992bcb1d707', '1', 'order.placed', 'key:admin'),
('43', '2025-04-07 09:00:18.045+00', '2025-04-07 09:00:17.932+00', '01960f7a-a47e-7278-9742-5992bcb1d707', '2', 'order.paid', 'key:admin'),
('44', '2025-04-07 09:00:18.045+00', '2025-04-07 09:00:17.932+00', '01960f7a-a47e-7278-9742-5992bcb1d707', '3', 'hook.succeeded', 'worker'),
('45', '2025-04-07 09:00:18.045+00', '2025-04-07 09:00:17.947+00', '01960f7a-a47e-7278-9742-5992bcb1d707', '4', 'order.assembled', 'key:admin'),
('46', '2025-04-07 09:00:18.045+00', '2025-04-07 09:00:17.947+00', '01960f7a-a47e-7278-9742-5992bcb1d707', '5', 'hook.succeeded', 'worker'),
('47', '2025-04-07 09:00:18.045+00', '2025-04-07 09:00:17.963+00', '01960f7a-a47e-7278-9742-5992bcb1d707', '6', 'order.packaged', 'key:admin'),
('48', '2025-04-07 09:00:18.045+00', '2025-04-07 09:00:17.963+00', '01960f7a-a47e-7278-9742-5992bcb1d707', '7', 'hook.succeeded', 'worker'),
('49', '2025-04-07 09:00:18.045+00', '2025-04-07 09:00:18+00', '01960f7a-a47e-7278-9742-5992bcb1d707', '8', 'order.exception', 'key:admin'),
('50', '2025-04-07 09:00:18.171+00', '2025-04-07 09:00:18.038+00', '01960f7a-a47e-7278-9742-5992bcb1d707', '9', 'hook.succeeded', 'worker'),
('51', '2025-04-07 09:00:18.171+00', '2025-04-07 09:00:18.055+00', '01960f7a-a507-732d-9f8e-c5b155279268', '1', 'order.placed', 'key:admin'),
('52', '2025-04-07 09:00:18.171+00', '2025-04-07 09:00:18.073+00', '01960f7a-a507-732d-9f8e-c5b155279268', '2', 'order.paid', 'key:admin'),
('53', '2025-04-07 09:00:18.171+00', '2025-04-07 09:00:18.073+00', '01960f7a-a507-732d-9f8e-c5b155279268', '3', 'hook.succeeded', 'worker'),
('54', '2025-04-07 09:00:18.171+00', '2025-04-07 09:00:18.099+00', '01960f7a-a507-732d-9f8e-c5b155279268', '4', 'order.assembled', 'key:admin'),
('55', '2025-04-07 09:00:18.171+00', '2025-04-07 09:00:18.099+00', '01960f7a-a507-732d-9f8e-c5b155279268', '5', 'hook.succeeded', 'worker'),
('56', '2025-04-07 09:00:18.171+00', '2025-04-07 09:00:18.124+00', '01960f7a-a507-732d-9f8e-c5b155279268', '6', 'order.cancelled', 'key:admin'),
('57', '2025-04-07 09:00:18.171+00', '2025-04-07 09:00:18.124+00', '01960f7a-a507-732d-9f8e-c5b155279268', '7', 'hook.succeeded', 'worker'),
('58', '2025-04-07 09:00:18.171+00', '2025-04-07 09:00:18.144+00', '01960f7a-a560-70fc-9e63-38860f022ef9', '1', 'order.placed', 'key:admin'),
('59', '2025-04-07 09:00:18.291+00', '2025-04-07 09:00:18.178+00', '01960f7a-a560-70fc-9e63-38860f022ef9', '2', 'order.amended', 'key:admin'),
('60', '2025-04-07 09:00:18.291+00', '2025-04-07 09:00:18.221+00', '01960f7a-a5ad-72e5-b32e-026ff8af637d', '1', 'order.placed', 'key:admin'),
('61', '2025-04-07 09:00:18.291+00', '2025-04-07 09:00:18.239+00', '01960f7a-a5ad-72e5-b32e-026ff8af637d', '2', 'order.paid', 'key:admin'),
('62', '2025-04-07 09:00:18.291+00', '2025-04-07 09:00:18.239+00', '01960f7a-a5ad-72e5-b32e-026ff8af637d', '3', 'hook.succeeded', 'worker'),
('63', '2025-04-07 09:00:18.291+00', '2025-04-07 09:00:18.271+00', '01960f7a-a5ad-72e5-b32e-026ff8af637d', '4', 'order.assembled', 'key:admin'),
('64', '2025-04-07 09:00:18.291+00', '2025-04-07 09:00:18.271+00', '01960f7a-a5ad-72e5-b32e-026ff8af637d', '5', 'hook.succeeded', 'worker'),
('65', '2025-04-07 09:00:18.404+00', '2025-04-07 09:00:18.288+00', '01960f7a-a5ad-72e5-b32e-026ff8af637d', '6', 'order.packaged', 'key:admin'),
('66', '2025-04-07 09:00:18.404+00', '2025-04-07 09:00:18.288+00', '01960f7a-a5ad-72e5-b32e-026ff8af637d', '7', 'hook.succeeded', 'worker'),
('67', '2025-04-07 09:00:18.404+00', '2025-04-07 09:00:18.309+00', '01960f7a-a5ad-72e5-b32e-026ff8af637d', '8', 'order.shipped', 'key:admin'),
('68', '2025-04-07 09:00:18.404+00', '2025-04-07 09:00:18.316+00', '01960f7a-a5ad-72e5-b32e-026ff8af637d', '9', 'hook.succeeded', 'worker'),
('69', '2025-04-07 09:00:18.404+00', '2025-04-07 09:00:18.347+00', '01960f7a-a5ad-72e5-b32e-026ff8af637d', '10', 'hook.succeeded', 'worker'),
('70', '2025-04-07 09:00:18.404+00', '2025-04-07 09:00:18.364+00', '01960f7a-a5ad-72e5-b32e-026ff8af637d', '11', 'order.received', 'key:admin'),
('71', '2025-04-07 09:00:18.404+00', '2025-04-07 09:00:18.364+00', '01960f7a-a5ad-72e5-b32e-026ff8af637d', '12', 'hook.succeeded', 'worker'),
('72', '2025-04-07 09:00:18.516+00', '2025-04-07 09:00:18.4+00', '01960f7a-a5ad-72e5-b32e-026ff8af637d', '13', 'order.erased', 'key:admin'),
('73', '2025-04-07 09:00:18.901+00', '2025-04-07 09:00:18.774+00', '01960f7a-a7d6-709d-aa48-39508ff17130', '1', 'order.placed', 'shopify'),
('74', '2025-04-07 09:00:18.901+00', '2025-04-07 09:00:18.774+00', '01960f7a-a7d6-709d-aa48-39508ff17130', '2', 'inbound.applied', 'shopify'),
('75', '2025-04-07 09:00:30.185+00', '2025-04-07 09:00:30.02+00', '01960f7a-d3c4-72ce-aac3-0a055fd010c3', '1', 'order.placed', 'shopify'),
('76', '2025-04-07 09:00:30.185+00', '2025-04-07 09:00:30.02+00', '01960f7a-d3c4-72ce-aac3-0a055fd010c3', '2', 'order.paid', 'shopify'),
('77', '2025-04-07 09:00:30.185+00', '2025-04-07 09:00:30.02+00', '01960f7a-d3c4-72ce-aac3-0a055fd010c3', '3', 'inbound.applied', 'shopify'),
('78', '2025-04-07 09:00:30.185+00', '2025-04-07 09:00:30.02+00', '01960f7a-d3c4-72ce-aac3-0a055fd010c3', '4', 'hook.succeeded', 'worker'),
('79', '2025-04-07 09:00:30.3+00', '2025-04-07 09:00:30.238+00', '01960f7a-d3c4-72ce-aac3-0a055fd010c3', '5', 'shipment.created', 'key:admin'),
('80', '2025-04-07 09:00:30.3+00', '2025-04-07 09:00:30.238+00', '01960f7a-d3c4-72ce-aac3-0a055fd010c3', '6', 'hook.succeeded', 'worker'),
('81', '2025-04-07 09:00:30.3+00', '2025-04-07 09:00:30.238+00', '01960f7a-d3c4-72ce-aac3-0a055fd010c3', '7', 'hook.succeeded', 'worker'),
('82', '2025-04-07 09:00:30.3+00', '2025-04-07 09:00:30.278+00', '01960f7a-d3c4-72ce-aac3-0a055fd010c3', '8', 'shipment.assembled', 'key:admin'),
('83', '2025-04-07 09:00:30.422+00', '2025-04-07 09:00:30.308+00', '01960f7a-d3c4-72ce-aac3-0a055fd010c3', '9', 'hook.succeeded', 'worker'),
('84', '2025-04-07 09:00:30.422+00', '2025-04-07 09:00:30.331+00', '01960f7a-d3c4-72ce-aac3-0a055fd010c3', '10', 'shipment.packaged', 'key:admin'),
('85', '2025-04-07 09:00:30.422+00', '2025-04-07 09:00:30.352+00', '01960f7a-d3c4-72ce-aac3-0a055fd010c3', '11', 'hook.succeeded', 'worker'),
('86', '2025-04-07 09:00:30.422+00', '2025-04-07 09:00:30.37+00', '01960f7a-d3c4-72ce-aac3-0a055fd010c3', '12', 'shipment.shipped', 'key:admin'),
('87', '2025-04-07 09:00:30.532+00', '2025-04-07 09:00:30.428+00', '01960f7a-d3c4-72ce-aac3-0a055fd010c3', '13', 'hook.succeeded', 'worker'),
('88', '2025-04-07 09:00:30.761+00', '2025-04-07 09:00:30.68+00', '01960f7a-d3c4-72ce-aac3-0a055fd010c3', '14', 'hook.succeeded', 'worker'),
('89', '2025-04-07 09:00:30.761+00', '2025-04-07 09:00:30.707+00', '01960f7a-d673-70b7-8cfb-039a15d20fc1', '1', 'order.placed', 'key:admin'),
('90', '2025-04-07 09:00:30.761+00', '2025-04-07 09:00:30.743+00', '01960f7a-d673-70b7-8cfb-039a15d20fc1', '2', 'order.paid', 'key:admin'),
('91', '2025-04-07 09:00:30.761+00', '2025-04-07 09:00:30.743+00', '01960f7a-d673-70b7-8cfb-039a15d20fc1', '3', 'hook.succeeded', 'worker'),
('92', '2025-04-07 09:00:30.892+00', '2025-04-07 09:00:30.765+00', '01960f7a-d673-70b7-8cfb-039a15d20fc1', '4', 'order.assembled', 'key:admin'),
('93', '2025-04-07 09:00:31.043+00', '2025-04-07 09:00:30.985+00', '01960f7a-d673-70b7-8cfb-039a15d20fc1', '5', 'hook.succeeded', 'worker'),
('94', '2025-04-07 09:00:31.043+00', '2025-04-07 09:00:31.021+00', '01960f7a-d673-70b7-8cfb-039a15d20fc1', '6', 'order.packaged', 'key:admin'),
('95', '2025-04-07 09:00:31.157+00', '2025-04-07 09:00:31.043+00', '01960f7a-d673-70b7-8cfb-039a15d20fc1', '7', 'hook.succeeded', 'worker'),
('96', '2025-04-07 09:00:31.157+00', '2025-04-07 09:00:31.062+00', '01960f7a-d673-70b7-8cfb-039a15d20fc1', '8', 'order.shipped', 'key:admin'),
('97', '2025-04-07 09:00:31.157+00', '2025-04-07 09:00:31.12+00', '01960f7a-d673-70b7-8cfb-039a15d20fc1', '9', 'hook.succeeded', 'worker'),
('98', '2025-04-07 09:00:31.157+00', '2025-04-07 09:00:31.138+00', '01960f7a-d673-70b7-8cfb-039a15d20fc1', '10', 'hook.succeeded', 'worker'),
('99', '2025-04-07 09:00:36.484+00', '2025-04-07 09:00:31.157+00', '01960f7a-d673-70b7-8cfb-039a15d20fc1', '11', 'order.received', 'key:admin'),
('100', '2025-04-07 09:00:36.484+00', '2025-04-07 09:00:31.157+00', '01960f7a-d673-70b7-8cfb-039a15d20fc1', '12', 'hook.succeeded', 'worker'),
('101', '2025-04-07 09:00:36.849+00', '2025-04-07 09:00:36.628+00', '01960f7a-ed33-7075-a1ab-693fa1753ddf', '1', 'order.placed', 'key:admin'),
('102', '2025-04-07 09:00:36.849+00', '2025-04-07 09:00:36.767+00', '01960f7a-ed33-7075-a1ab-693fa1753ddf', '2', 'order.paid', 'key:admin'),
('103', '2025-04-07 09:00:36.849+00', '2025-04-07 09:00:36.767+00', '01960f7a-ed33-7075-a1ab-693fa1753ddf', '3', 'hook.succeeded', 'worker'),
('104', '2025-04-07 09:00:36.849+00', '2025-04-07 09:00:36.822+00', '01960f7a-ed33-7075-a1ab-693fa1753ddf', '4', 'shipment.created', 'key:admin'),
('105', '2025-04-07 09:00:36.849+00', '2025-04-07 09:00:36.822+00', '01960f7a-ed33-7075-a1ab-693fa1753ddf', '5', 'hook.succeeded', 'worker'),
('106', '2025-04-07 09:00:36.849+00', '2025-04-07 09:00:36.822+00', '01960f7a-ed33-7075-a1ab-693fa1753ddf', '6', 'hook.succeeded', 'worker'),
('107', '2025-04-07 09:00:36.968+00', '2025-04-07 09:00:36.891+00', '01960f7a-ed33-7075-a1ab-693fa1753ddf', '7', 'shipment.assembled', 'key:admin'),
('108', '2025-04-07 09:00:36.968+00', '2025-04-07 09:00:36.891+00', '01960f7a-ed33-7075-a1ab-693fa1753ddf', '8', 'hook.succeeded', 'worker'),
('109', '2025-04-07 09:00:37.087+00', '2025-04-07 09:00:36.994+00', '01960f7a-ed33-7075-a1ab-693fa1753ddf', '9', 'shipment.packaged', 'key:admin'),
('110', '2025-04-07 09:00:37.087+00', '2025-04-07 09:00:36.994+00', '01960f7a-ed33-7075-a1ab-693fa1753ddf', '10', 'hook.succeeded', 'worker'),
('111', '2025-04-07 09:00:37.221+00', '2025-04-07 09:00:37.093+00', '01960f7a-ed33-7075-a1ab-693fa1753ddf', '11', 'shipment.shipped', 'key:admin'),
('112', '2025-04-07 09:00:37.562+00', '2025-04-07 09:00:37.471+00', '01960f7a-ed33-7075-a1ab-693fa1753ddf', '12', 'hook.succeeded', 'worker'),
('113', '2025-04-07 09:00:37.562+00', '2025-04-07 09:00:37.505+00', '01960f7a-f100-7057-b328-6afc11e41846', '1', 'order.placed', 'key:admin'),
('114', '2025-04-07 09:00:37.562+00', '2025-04-07 09:00:37.547+00', '01960f7a-f100-7057-b328-6afc11e41846', '2', 'order.paid', 'key:admin'),
('115', '2025-04-07 09:00:37.562+00', '2025-04-07 09:00:37.547+00', '01960f7a-f100-7057-b328-6afc11e41846', '3', 'hook.succeeded', 'worker'),
('116', '2025-04-07 09:00:37.7+00', '2025-04-07 09:00:37.583+00', '01960f7a-f100-7057-b328-6afc11e41846', '4', 'shipment.created', 'key:admin'),
('117', '2025-04-07 09:00:37.7+00', '2025-04-07 09:00:37.583+00', '01960f7a-f100-7057-b328-6afc11e41846', '5', 'shipment.assembled', 'key:admin'),
('118', '2025-04-07 09:00:37.7+00', '2025-04-07 09:00:37.583+00', '01960f7a-f100-7057-b328-6afc11e41846', '6', 'hook.succeeded', 'worker'),
('119', '2025-04-07 09:00:37.7+00', '2025-04-07 09:00:37.583+00', '01960f7a-f100-7057-b328-6afc11e41846', '7', 'hook.succeeded', 'worker'),
('120', '2025-04-07 09:00:37.7+00', '2025-04-07 09:00:37.607+00', '01960f7a-f167-70c3-88bd-356261f2bdda', '1', 'order.placed', 'key:admin'),
('121', '2025-04-07 09:00:37.7+00', '2025-04-07 09:00:37.644+00', '01960f7a-f167-70c3-88bd-356261f2bdda', '2', 'order.paid', 'key:admin'),
('122', '2025-04-07 09:00:37.7+00', '2025-04-07 09:00:37.644+00', '01960f7a-f167-70c3-88bd-356261f2bdda', '3', 'hook.succeeded', 'worker'),
('123', '2025-04-07 09:00:37.7+00', '2025-04-07 09:00:37.665+00', '01960f7a-f167-70c3-88bd-356261f2bdda', '4', 'order.assembled', 'key:admin'),
('124', '2025-04-07 09:00:37.7+00', '2025-04-07 09:00:37.665+00', '01960f7a-f167-70c3-88bd-356261f2bdda', '5', 'hook.succeeded', 'worker'),
('125', '2025-04-07 09:00:37.7+00', '2025-04-07 09:00:37.678+00', '01960f7a-f167-70c3-88bd-356261f2bdda', '6', 'order.packaged', 'key:admin'),
('126', '2025-04-07 09:00:37.7+00', '2025-04-07 09:00:37.678+00', '01960f7a-f167-70c3-88bd-356261f2bdda', '7', 'hook.succeeded', 'worker'),
('127', '2025-04-07 09:00:37.816+00', '2025-04-07 09:00:37.707+00', '01960f7a-f167-70c3-88bd-356261f2bdda', '8', 'order.shipped', 'key:admin'),
('128', '2025-04-07 09:00:37.816+00', '2025-04-07 09:00:37.753+00', '01960f7a-f167-70c3-88bd-356261f2bdda', '9', 'hook.succeeded', 'worker'),
('129', '2025-04-07 09:00:37.816+00', '2025-04-07 09:00:37.77+00', '01960f7a-f167-70c3-88bd-356261f2bdda', '10', 'hook.succeeded', 'worker'),
('130', '2025-04-07 09:00:37.816+00', '2025-04-07 09:00:37.793+00', '01960f7a-f167-70c3-88bd-356261f2bdda', '11', 'shipment.cancelled', 'key:admin'),
('131', '2025-04-07 09:00:37.816+00', '2025-04-07 09:00:37.793+00', '01960f7a-f167-70c3-88bd-356261f2bdda', '12', 'shipment.created', 'key:admin'),
('132', '2025-04-07 09:00:37.816+00', '2025-04-07 09:00:37.793+00', '01960f7a-f167-70c3-88bd-356261f2bdda', '13', 'order.paid', 'key:admin'),
('133', '2025-04-07 09:00:37.816+00', '2025-04-07 09:00:37.793+00', '01960f7a-f167-70c3-88bd-356261f2bdda', '14', 'hook.succeeded', 'worker'),
('134', '2025-04-07 09:00:37.944+00', '2025-04-07 09:00:37.837+00', '01960f7a-f24d-726d-a7d4-690c681a9e63', '1', 'order.placed', 'key:admin'),
('135', '2025-04-07 09:00:37.944+00', '2025-04-07 09:00:37.851+00', '01960f7a-f24d-726d-a7d4-690c681a9e63', '2', 'order.paid', 'key:admin'),
('136', '2025-04-07 09:00:37.944+00', '2025-04-07 09:00:37.851+00', '01960f7a-f24d-726d-a7d4-690c681a9e63', '3', 'hook.succeeded', 'worker'),
('137', '2025-04-07 09:00:37.944+00', '2025-04-07 09:00:37.872+00', '01960f7a-f24d-726d-a7d4-690c681a9e63', '4', 'shipment.created', 'key:admin'),
('138', '2025-04-07 09:00:37.944+00', '2025-04-07 09:00:37.872+00', '01960f7a-f24d-726d-a7d4-690c681a9e63', '5', 'hook.succeeded', 'worker'),
('139', '2025-04-07 09:00:37.944+00', '2025-04-07 09:00:37.872+00', '01960f7a-f24d-726d-a7d4-690c681a9e63', '6', 'hook.succeeded', 'worker'),
('140', '2025-04-07 09:00:37.944+00', '2025-04-07 09:00:37.895+00', '01960f7a-f24d-726d-a7d4-690c681a9e63', '7', 'shipment.cancelled', 'key:admin'),
('141', '2025-04-07 09:00:37.944+00', '2025-04-07 09:00:37.895+00', '01960f7a-f24d-726d-a7d4-690c681a9e63', '8', 'order.edited', 'key:admin'),
('142', '2025-04-07 09:00:37.944+00', '2025-04-07 09:00:37.93+00', '01960f7a-f2a9-70f8-9287-d7c5d95ca6a4', '1', 'order.placed', 'key:admin'),
('143', '2025-04-07 09:00:38.066+00', '2025-04-07 09:00:37.965+00', '01960f7a-f2a9-70f8-9287-d7c5d95ca6a4', '2', 'order.paid', 'key:admin'),
('144', '2025-04-07 09:00:38.066+00', '2025-04-07 09:00:37.965+00', '01960f7a-f2a9-70f8-9287-d7c5d95ca6a4', '3', 'hook.succeeded', 'worker'),
('145', '2025-04-07 09:00:38.066+00', '2025-04-07 09:00:37.988+00', '01960f7a-f2a9-70f8-9287-d7c5d95ca6a4', '4', 'order.assembled', 'key:admin'),
('146', '2025-04-07 09:00:38.066+00', '2025-04-07 09:00:37.988+00', '01960f7a-f2a9-70f8-9287-d7c5d95ca6a4', '5', 'hook.succeeded', 'worker'),
('147', '2025-04-07 09:00:38.066+00', '2025-04-07 09:00:38.005+00', '01960f7a-f2f5-73fd-9319-a2e66ab08807', '1', 'order.placed', 'key:admin'),
('148', '2025-04-07 09:00:38.066+00', '2025-04-07 09:00:38.026+00', '01960f7a-f2f5-73fd-9319-a2e66ab08807', '2', 'order.paid', 'key:admin'),
('149', '2025-04-07 09:00:38.066+00', '2025-04-07 09:00:38.026+00', '01960f7a-f2f5-73fd-9319-a2e66ab08807', '3', 'hook.succeeded', 'worker'),
('150', '2025-04-07 09:00:38.168+00', '2025-04-07 09:00:38.058+00', '01960f7a-f2f5-73fd-9319-a2e66ab08807', '4', 'order.assembled', 'key:admin'),
('151', '2025-04-07 09:00:38.168+00', '2025-04-07 09:00:38.058+00', '01960f7a-f2f5-73fd-9319-a2e66ab08807', '5', 'hook.succeeded', 'worker'),
('152', '2025-04-07 09:00:38.168+00', '2025-04-07 09:00:38.09+00', '01960f7a-f2f5-73fd-9319-a2e66ab08807', '6', 'order.packaged', 'key:admin'),
('153', '2025-04-07 09:00:38.168+00', '2025-04-07 09:00:38.09+00', '01960f7a-f2f5-73fd-9319-a2e66ab08807', '7', 'hook.succeeded', 'worker'),
('154', '2025-04-07 09:00:38.168+00', '2025-04-07 09:00:38.14+00', '01960f7a-f2f5-73fd-9319-a2e66ab08807', '8', 'order.shipped', 'key:admin'),
('155', '2025-04-07 09:00:38.274+00', '2025-04-07 09:00:38.186+00', '01960f7a-f2f5-73fd-9319-a2e66ab08807', '9', 'hook.succeeded', 'worker'),
('156', '2025-04-07 09:00:38.274+00', '2025-04-07 09:00:38.197+00', '01960f7a-f2f5-73fd-9319-a2e66ab08807', '10', 'hook.succeeded', 'worker'),
('157', '2025-04-07 09:00:38.274+00', '2025-04-07 09:00:38.215+00', '01960f7a-f2f5-73fd-9319-a2e66ab08807', '11', 'order.received', 'key:admin'),
('158', '2025-04-07 09:00:38.274+00', '2025-04-07 09:00:38.215+00', '01960f7a-f2f5-73fd-9319-a2e66ab08807', '12', 'hook.succeeded', 'worker'),
('159', '2025-04-07 09:00:38.274+00', '2025-04-07 09:00:38.255+00', '01960f7a-f2f5-73fd-9319-a2e66ab08807', '13', 'return.requested', 'key:admin'),
('160', '2025-04-07 09:00:38.398+00', '2025-04-07 09:00:38.28+00', '01960f7a-f2f5-73fd-9319-a2e66ab08807', '14', 'return.requested', 'key:admin'),
('161', '2025-04-07 09:00:38.398+00', '2025-04-07 09:00:38.292+00', '01960f7a-f2f5-73fd-9319-a2e66ab08807', '15', 'return.requested', 'key:admin'),
('162', '2025-04-07 09:00:38.398+00', '2025-04-07 09:00:38.31+00', '01960f7a-f2f5-73fd-9319-a2e66ab08807', '16', 'return.received', 'key:admin'),
('163', '2025-04-07 09:00:38.398+00', '2025-04-07 09:00:38.354+00', '01960f7a-f2f5-73fd-9319-a2e66ab08807', '17', 'return.cancelled', 'key:admin'),
('216', '2025-04-07 09:00:39.236+00', '2025-04-07 09:00:39.127+00', '01960f7a-f742-7270-ae86-b7ece53dbfda', '2', 'order.paid', 'key:admin'),
('217', '2025-04-07 09:00:39.236+00', '2025-04-07 09:00:39.127+00', '01960f7a-f742-7270-ae86-b7ece53dbfda', '3', 'hook.succeeded', 'worker'),
('218', '2025-04-07 09:00:39.236+00', '2025-04-07 09:00:39.158+00', '01960f7a-f742-7270-ae86-b7ece53dbfda', '4', 'order.assembled', 'key:admin'),
('219', '2025-04-07 09:00:39.236+00', '2025-04-07 09:00:39.158+00', '01960f7a-f742-7270-ae86-b7ece53dbfda', '5', 'hook.succeeded', 'worker'),
('220', '2025-04-07 09:00:39.236+00', '2025-04-07 09:00:39.184+00', '01960f7a-f742-7270-ae86-b7ece53dbfda', '6', 'order.packaged', 'key:admin'),
('221', '2025-04-07 09:00:39.236+00', '2025-04-07 09:00:39.184+00', '01960f7a-f742-7270-ae86-b7ece53dbfda', '7', 'hook.succeeded', 'worker'),
('164', '2025-04-07 09:00:38.54+00', '2025-04-07 09:00:38.397+00', '01960f7a-f2f5-73fd-9319-a2e66ab08807', '18', 'order.edited', 'key:admin'),
('165', '2025-04-07 09:00:38.54+00', '2025-04-07 09:00:38.397+00', '01960f7a-f2f5-73fd-9319-a2e66ab08807', '19', 'payment.refunded', 'key:admin'),
('166', '2025-04-07 09:00:38.54+00', '2025-04-07 09:00:38.437+00', '01960f7a-f2f5-73fd-9319-a2e66ab08807', '20', 'hook.succeeded', 'worker'),
('167', '2025-04-07 09:00:38.54+00', '2025-04-07 09:00:38.452+00', '01960f7a-f4b4-71b6-9758-a0c484dbe501', '1', 'order.placed', 'key:admin'),
('168', '2025-04-07 09:00:38.54+00', '2025-04-07 09:00:38.488+00', '01960f7a-f4b4-71b6-9758-a0c484dbe501', '2', 'order.paid', 'key:admin'),
('169', '2025-04-07 09:00:38.54+00', '2025-04-07 09:00:38.488+00', '01960f7a-f4b4-71b6-9758-a0c484dbe501', '3', 'hook.succeeded', 'worker'),
('170', '2025-04-07 09:00:38.54+00', '2025-04-07 09:00:38.495+00', '01960f7a-f4b4-71b6-9758-a0c484dbe501', '4', 'shipment.created', 'key:admin'),
('171', '2025-04-07 09:00:38.54+00', '2025-04-07 09:00:38.495+00', '01960f7a-f4b4-71b6-9758-a0c484dbe501', '5', 'hook.succeeded', 'worker'),
('172', '2025-04-07 09:00:38.54+00', '2025-04-07 09:00:38.495+00', '01960f7a-f4b4-71b6-9758-a0c484dbe501', '6', 'hook.succeeded', 'worker'),
('173', '2025-04-07 09:00:38.656+00', '2025-04-07 09:00:38.535+00', '01960f7a-f4b4-71b6-9758-a0c484dbe501', '7', 'shipment.assembled', 'key:admin'),
('174', '2025-04-07 09:00:38.656+00', '2025-04-07 09:00:38.535+00', '01960f7a-f4b4-71b6-9758-a0c484dbe501', '8', 'shipment.assembled', 'key:admin'),
('175', '2025-04-07 09:00:38.656+00', '2025-04-07 09:00:38.535+00', '01960f7a-f4b4-71b6-9758-a0c484dbe501', '9', 'order.assembled', 'key:admin'),
('176', '2025-04-07 09:00:38.656+00', '2025-04-07 09:00:38.535+00', '01960f7a-f4b4-71b6-9758-a0c484dbe501', '10', 'hook.succeeded', 'worker'),
('177', '2025-04-07 09:00:38.656+00', '2025-04-07 09:00:38.535+00', '01960f7a-f4b4-71b6-9758-a0c484dbe501', '11', 'hook.succeeded', 'worker'),
('178', '2025-04-07 09:00:38.656+00', '2025-04-07 09:00:38.559+00', '01960f7a-f4b4-71b6-9758-a0c484dbe501', '12', 'shipment.packaged', 'key:admin'),
('179', '2025-04-07 09:00:38.656+00', '2025-04-07 09:00:38.559+00', '01960f7a-f4b4-71b6-9758-a0c484dbe501', '13', 'shipment.packaged', 'key:admin'),
('180', '2025-04-07 09:00:38.656+00', '2025-04-07 09:00:38.559+00', '01960f7a-f4b4-71b6-9758-a0c484dbe501', '14', 'order.packaged', 'key:admin'),
('181', '2025-04-07 09:00:38.656+00', '2025-04-07 09:00:38.559+00', '01960f7a-f4b4-71b6-9758-a0c484dbe501', '15', 'hook.succeeded', 'worker'),
('182', '2025-04-07 09:00:38.656+00', '2025-04-07 09:00:38.559+00', '01960f7a-f4b4-71b6-9758-a0c484dbe501', '16', 'hook.succeeded', 'worker'),
('183', '2025-04-07 09:00:38.656+00', '2025-04-07 09:00:38.591+00', '01960f7a-f4b4-71b6-9758-a0c484dbe501', '17', 'shipment.shipped', 'key:admin'),
('184', '2025-04-07 09:00:38.656+00', '2025-04-07 09:00:38.591+00', '01960f7a-f4b4-71b6-9758-a0c484dbe501', '18', 'shipment.shipped', 'key:admin'),
('185', '2025-04-07 09:00:38.656+00', '2025-04-07 09:00:38.591+00', '01960f7a-f4b4-71b6-9758-a0c484dbe501', '19', 'order.shipped', 'key:admin'),
('186', '2025-04-07 09:00:38.656+00', '2025-04-07 09:00:38.601+00', '01960f7a-f4b4-71b6-9758-a0c484dbe501', '20', 'hook.succeeded', 'worker'),
('187', '2025-04-07 09:00:38.656+00', '2025-04-07 09:00:38.601+00', '01960f7a-f4b4-71b6-9758-a0c484dbe501', '21', 'hook.succeeded', 'worker'),
('188', '2025-04-07 09:00:38.656+00', '2025-04-07 09:00:38.615+00', '01960f7a-f4b4-71b6-9758-a0c484dbe501', '22', 'hook.succeeded', 'worker'),
('189', '2025-04-07 09:00:38.656+00', '2025-04-07 09:00:38.641+00', '01960f7a-f4b4-71b6-9758-a0c484dbe501', '23', 'shipment.received', 'key:admin'),
('190', '2025-04-07 09:00:38.656+00', '2025-04-07 09:00:38.641+00', '01960f7a-f4b4-71b6-9758-a0c484dbe501', '24', 'shipment.received', 'key:admin'),
('191', '2025-04-07 09:00:38.656+00', '2025-04-07 09:00:38.641+00', '01960f7a-f4b4-71b6-9758-a0c484dbe501', '25', 'order.received', 'key:admin'),
('192', '2025-04-07 09:00:38.656+00', '2025-04-07 09:00:38.641+00', '01960f7a-f4b4-71b6-9758-a0c484dbe501', '26', 'hook.succeeded', 'worker'),
('193', '2025-04-07 09:00:38.767+00', '2025-04-07 09:00:38.657+00', '01960f7a-f4b4-71b6-9758-a0c484dbe501', '27', 'return.requested', 'key:admin'),
('194', '2025-04-07 09:00:38.767+00', '2025-04-07 09:00:38.692+00', '01960f7a-f4b4-71b6-9758-a0c484dbe501', '28', 'order.erased', 'key:admin'),
('195', '2025-04-07 09:00:38.767+00', '2025-04-07 09:00:38.751+00', '01960f7a-f5df-7104-9eb5-99fd9690e6a6', '1', 'order.placed', 'key:admin'),
('196', '2025-04-07 09:00:38.894+00', '2025-04-07 09:00:38.785+00', '01960f7a-f5df-7104-9eb5-99fd9690e6a6', '2', 'payment.received', 'key:admin'),
('197', '2025-04-07 09:00:38.894+00', '2025-04-07 09:00:38.816+00', '01960f7a-f5df-7104-9eb5-99fd9690e6a6', '3', 'payment.received', 'key:admin'),
('198', '2025-04-07 09:00:38.894+00', '2025-04-07 09:00:38.831+00', '01960f7a-f5df-7104-9eb5-99fd9690e6a6', '4', 'payment.refunded', 'key:admin'),
('199', '2025-04-07 09:00:38.894+00', '2025-04-07 09:00:38.838+00', '01960f7a-f5df-7104-9eb5-99fd9690e6a6', '5', 'hook.succeeded', 'worker'),
('200', '2025-04-07 09:00:38.894+00', '2025-04-07 09:00:38.868+00', '01960f7a-f5df-7104-9eb5-99fd9690e6a6', '6', 'order.paid', 'key:admin'),
('201', '2025-04-07 09:00:38.894+00', '2025-04-07 09:00:38.868+00', '01960f7a-f5df-7104-9eb5-99fd9690e6a6', '7', 'hook.succeeded', 'worker'),
('202', '2025-04-07 09:00:39.001+00', '2025-04-07 09:00:38.89+00', '01960f7a-f66a-7313-8a80-8bce2113f6db', '1', 'order.placed', 'key:admin'),
('203', '2025-04-07 09:00:39.001+00', '2025-04-07 09:00:38.909+00', '01960f7a-f66a-7313-8a80-8bce2113f6db', '2', 'order.paid', 'key:admin'),
('204', '2025-04-07 09:00:39.001+00', '2025-04-07 09:00:38.909+00', '01960f7a-f66a-7313-8a80-8bce2113f6db', '3', 'hook.succeeded', 'worker'),
('205', '2025-04-07 09:00:39.001+00', '2025-04-07 09:00:38.927+00', '01960f7a-f66a-7313-8a80-8bce2113f6db', '4', 'order.assembled', 'key:admin'),
('206', '2025-04-07 09:00:39.001+00', '2025-04-07 09:00:38.927+00', '01960f7a-f66a-7313-8a80-8bce2113f6db', '5', 'hook.succeeded', 'worker'),
('207', '2025-04-07 09:00:39.001+00', '2025-04-07 09:00:38.948+00', '01960f7a-f66a-7313-8a80-8bce2113f6db', '6', 'order.packaged', 'key:admin'),
('208', '2025-04-07 09:00:39.001+00', '2025-04-07 09:00:38.948+00', '01960f7a-f66a-7313-8a80-8bce2113f6db', '7', 'hook.succeeded', 'worker'),
('209', '2025-04-07 09:00:39.001+00', '2025-04-07 09:00:38.989+00', '01960f7a-f66a-7313-8a80-8bce2113f6db', '8', 'order.shipped', 'key:admin'),
('210', '2025-04-07 09:00:39.117+00', '2025-04-07 09:00:39.01+00', '01960f7a-f66a-7313-8a80-8bce2113f6db', '9', 'hook.succeeded', 'worker'),
('211', '2025-04-07 09:00:39.117+00', '2025-04-07 09:00:39.027+00', '01960f7a-f66a-7313-8a80-8bce2113f6db', '10', 'hook.succeeded', 'worker'),
('212', '2025-04-07 09:00:39.117+00', '2025-04-07 09:00:39.054+00', '01960f7a-f66a-7313-8a80-8bce2113f6db', '11', 'order.received', 'key:admin'),
('213', '2025-04-07 09:00:39.117+00', '2025-04-07 09:00:39.054+00', '01960f7a-f66a-7313-8a80-8bce2113f6db', '12', 'hook.succeeded', 'worker'),
('214', '2025-04-07 09:00:39.117+00', '2025-04-07 09:00:39.084+00', '01960f7a-f66a-7313-8a80-8bce2113f6db', '13', 'payment.received', 'key:admin'),
('215', '2025-04-07 09:00:39.117+00', '2025-04-07 09:00:39.106+00', '01960f7a-f742-7270-ae86-b7ece53dbfda', '1', 'order.placed', 'key:admin'),
('222', '2025-04-07 09:00:39.353+00', '2025-04-07 09:00:39.216+00', '01960f7a-f7af-7095-816e-9a454f8a0cb6', '1', 'order.placed', 'key:admin'),
('223', '2025-04-07 09:00:39.353+00', '2025-04-07 09:00:39.263+00', '01960f7a-f7af-7095-816e-9a454f8a0cb6', '2', 'order.paid', 'key:admin'),
('224', '2025-04-07 09:00:39.353+00', '2025-04-07 09:00:39.263+00', '01960f7a-f7af-7095-816e-9a454f8a0cb6', '3', 'hook.succeeded', 'worker'),
('225', '2025-04-07 09:00:39.353+00', '2025-04-07 09:00:39.281+00', '01960f7a-f7f1-70b1-80f9-95fcc2d08afc', '1', 'order.placed', 'key:admin'),
('226', '2025-04-07 09:00:39.353+00', '2025-04-07 09:00:39.308+00', '01960f7a-f7f1-70b1-80f9-95fcc2d08afc', '2', 'order.paid', 'key:admin'),
('227', '2025-04-07 09:00:39.353+00', '2025-04-07 09:00:39.308+00', '01960f7a-f7f1-70b1-80f9-95fcc2d08afc', '3', 'hook.succeeded', 'worker'),
('228', '2025-04-07 09:00:39.353+00', '2025-04-07 09:00:39.324+00', '01960f7a-f7f1-70b1-80f9-95fcc2d08afc', '4', 'order.edited', 'key:admin'),
('229', '2025-04-07 09:00:39.353+00', '2025-04-07 09:00:39.324+00', '01960f7a-f7f1-70b1-80f9-95fcc2d08afc', '5', 'payment.received', 'key:admin'),
('230', '2025-04-07 09:00:39.353+00', '2025-04-07 09:00:39.324+00', '01960f7a-f7f1-70b1-80f9-95fcc2d08afc', '6', 'hook.succeeded', 'worker'),
('231', '2025-04-07 09:00:39.353+00', '2025-04-07 09:00:39.352+00', '01960f7a-f838-7198-a829-cf157a23785b', '1', 'order.placed', 'key:admin'),
('232', '2025-04-07 09:00:39.475+00', '2025-04-07 09:00:39.38+00', '01960f7a-f838-7198-a829-cf157a23785b', '2', 'order.inspected', 'key:warehouse'),
('233', '2025-04-07 09:00:39.475+00', '2025-04-07 09:00:39.418+00', '01960f7a-f87a-701b-ab37-7c18e7ec249b', '1', 'order.placed', 'key:admin'),
('234', '2025-04-07 09:00:39.475+00', '2025-04-07 09:00:39.431+00', '01960f7a-f87a-701b-ab37-7c18e7ec249b', '2', 'order.inspected', 'key:warehouse'),
('235', '2025-04-07 09:00:39.475+00', '2025-04-07 09:00:39.455+00', '01960f7a-f87a-701b-ab37-7c18e7ec249b', '3', 'order.approved', 'key:admin'),
('236', '2025-04-07 09:00:39.475+00', '2025-04-07 09:00:39.466+00', '01960f7a-f87a-701b-ab37-7c18e7ec249b', '4', 'hook.succeeded', 'worker'),
('237', '2025-04-07 09:00:44.683+00', '2025-04-07 09:00:44.514+00', '01960f7b-0c61-70de-b975-f93910a26d6c', '1', 'order.placed', 'shopify'),
('238', '2025-04-07 09:00:44.683+00', '2025-04-07 09:00:44.514+00', '01960f7b-0c61-70de-b975-f93910a26d6c', '2', 'order.paid', 'shopify'),
('239', '2025-04-07 09:00:44.683+00', '2025-04-07 09:00:44.514+00', '01960f7b-0c61-70de-b975-f93910a26d6c', '3', 'inbound.applied', 'shopify'),
('240', '2025-04-07 09:00:44.683+00', '2025-04-07 09:00:44.514+00', '01960f7b-0c61-70de-b975-f93910a26d6c', '4', 'hook.succeeded', 'worker'),
('241', '2025-04-07 09:00:44.683+00', '2025-04-07 09:00:44.643+00', '01960f7b-0c61-70de-b975-f93910a26d6c', '5', 'inbound.failed', 'shopify'),
('242', '2025-04-07 09:00:44.806+00', '2025-04-07 09:00:44.68+00', '01960f7b-0c61-70de-b975-f93910a26d6c', '6', 'inbound.dismissed', 'key:admin'),
('243', '2025-04-07 09:00:45.25+00', '2025-04-07 09:00:45.171+00', '01960f7b-0ef3-71e5-acc0-420898b0319a', '1', 'order.placed', 'woocommerce'),
('244', '2025-04-07 09:00:45.25+00', '2025-04-07 09:00:45.171+00', '01960f7b-0ef3-71e5-acc0-420898b0319a', '2', 'order.paid', 'woocommerce'),
('245', '2025-04-07 09:00:45.25+00', '2025-04-07 09:00:45.171+00', '01960f7b-0ef3-71e5-acc0-420898b0319a', '3', 'inbound.applied', 'woocommerce'),
('246', '2025-04-07 09:00:45.25+00', '2025-04-07 09:00:45.171+00', '01960f7b-0ef3-71e5-acc0-420898b0319a', '4', 'hook.succeeded', 'worker'),
('247', '2025-04-07 09:00:45.376+00', '2025-04-07 09:00:45.289+00', '01960f7b-0ef3-71e5-acc0-420898b0319a', '5', 'order.exception', 'key:admin'),
('248', '2025-04-07 09:00:45.586+00', '2025-04-07 09:00:45.527+00', '01960f7b-0ef3-71e5-acc0-420898b0319a', '6', 'hook.succeeded', 'worker'),
('249', '2025-04-07 09:00:46.404+00', '2025-04-07 09:00:46.352+00', '01960f7b-1390-7102-a105-f0e33d913d66', '1', 'order.placed', 'key:admin'),
('250', '2025-04-07 09:00:46.404+00', '2025-04-07 09:00:46.352+00', '01960f7b-1390-7102-a105-f0e33d913d66', '2', 'order.tagged', 'rule:lamps'),
('251', '2025-04-07 09:00:46.404+00', '2025-04-07 09:00:46.352+00', '01960f7b-1390-7102-a105-f0e33d913d66', '3', 'order.routed', 'rule:lamps'),
('252', '2025-04-07 09:00:46.404+00', '2025-04-07 09:00:46.352+00', '01960f7b-1390-7102-a105-f0e33d913d66', '4', 'shipping.chosen', 'rule:lamps'),
('253', '2025-04-07 09:00:46.543+00', '2025-04-07 09:00:46.443+00', '01960f7b-1390-7102-a105-f0e33d913d66', '5', 'order.paid', 'key:admin'),
('254', '2025-04-07 09:00:46.543+00', '2025-04-07 09:00:46.443+00', '01960f7b-1390-7102-a105-f0e33d913d66', '6', 'shipment.created', 'key:admin'),
('255', '2025-04-07 09:00:46.543+00', '2025-04-07 09:00:46.443+00', '01960f7b-1390-7102-a105-f0e33d913d66', '7', 'hook.succeeded', 'worker'),
('256', '2025-04-07 09:00:46.543+00', '2025-04-07 09:00:46.443+00', '01960f7b-1390-7102-a105-f0e33d913d66', '8', 'hook.succeeded', 'worker'),
('257', '2025-04-07 09:00:46.651+00', '2025-04-07 09:00:46.591+00', '01960f7b-1390-7102-a105-f0e33d913d66', '9', 'shipment.assembled', 'key:bench'),
('258', '2025-04-07 09:00:46.651+00', '2025-04-07 09:00:46.591+00', '01960f7b-1390-7102-a105-f0e33d913d66', '10', 'hook.succeeded', 'worker'),
('259', '2025-04-07 09:00:46.859+00', '2025-04-07 09:00:46.657+00', '01960f7b-1390-7102-a105-f0e33d913d66', '11', 'shipment.packaged', 'key:bench'),
('260', '2025-04-07 09:00:46.859+00', '2025-04-07 09:00:46.657+00', '01960f7b-1390-7102-a105-f0e33d913d66', '12', 'hook.succeeded', 'worker'),
('261', '2025-04-07 09:00:46.859+00', '2025-04-07 09:00:46.735+00', '01960f7b-150b-739e-ac75-af9c07f99ce6', '1', 'order.placed', 'key:admin'),
('262', '2025-04-07 09:00:46.991+00', '2025-04-07 09:00:46.829+00', '01960f7b-150b-739e-ac75-af9c07f99ce6', '2', 'order.paid', 'key:admin'),
('263', '2025-04-07 09:00:46.991+00', '2025-04-07 09:00:46.829+00', '01960f7b-150b-739e-ac75-af9c07f99ce6', '3', 'hook.succeeded', 'worker'),
('264', '2025-04-07 09:00:46.991+00', '2025-04-07 09:00:46.912+00', '01960f7b-150b-739e-ac75-af9c07f99ce6', '4', 'shipment.moved', 'key:admin'),
('265', '2025-04-07 09:00:46.991+00', '2025-04-07 09:00:46.912+00', '01960f7b-150b-739e-ac75-af9c07f99ce6', '5', 'hook.succeeded', 'worker'),
('266', '2025-04-07 09:00:46.991+00', '2025-04-07 09:00:46.942+00', '01960f7b-15de-718d-bf46-d4de9965bea8', '1', 'order.placed', 'key:admin'),
('267', '2025-04-07 09:00:46.991+00', '2025-04-07 09:00:46.972+00', '01960f7b-15de-718d-bf46-d4de9965bea8', '2', 'order.paid', 'key:admin'),
('268', '2025-04-07 09:00:47.118+00', '2025-04-07 09:00:46.996+00', '01960f7b-15de-718d-bf46-d4de9965bea8', '3', 'order.exception', 'key:admin'),
('269', '2025-04-07 09:00:47.118+00', '2025-04-07 09:00:47.029+00', '01960f7b-15de-718d-bf46-d4de9965bea8', '4', 'hook.succeeded', 'worker'),
('270', '2025-04-07 09:00:47.118+00', '2025-04-07 09:00:47.046+00', '01960f7b-1646-7155-96e6-e8ad5eb35eba', '1', 'order.placed', 'key:admin'),
('271', '2025-04-07 09:00:47.25+00', '2025-04-07 09:00:47.095+00', '01960f7b-1646-7155-96e6-e8ad5eb35eba', '2', 'order.paid', 'key:admin'),
('272', '2025-04-07 09:00:47.25+00', '2025-04-07 09:00:47.095+00', '01960f7b-1646-7155-96e6-e8ad5eb35eba', '3', 'hook.succeeded', 'worker'),
('273', '2025-04-07 09:00:47.25+00', '2025-04-07 09:00:47.156+00', '01960f7b-1646-7155-96e6-e8ad5eb35eba', '4', 'order.assembled', 'key:admin'),
('274', '2025-04-07 09:00:47.25+00', '2025-04-07 09:00:47.156+00', '01960f7b-1646-7155-96e6-e8ad5eb35eba', '5', 'hook.succeeded', 'worker'),
('275', '2025-04-07 09:00:47.25+00', '2025-04-07 09:00:47.184+00', '01960f7b-1646-7155-96e6-e8ad5eb35eba', '6', 'order.packaged', 'key:admin'),
('276', '2025-04-07 09:00:47.25+00', '2025-04-07 09:00:47.184+00', '01960f7b-1646-7155-96e6-e8ad5eb35eba', '7', 'hook.succeeded', 'worker'),
('277', '2025-04-07 09:00:47.25+00', '2025-04-07 09:00:47.212+00', '01960f7b-1646-7155-96e6-e8ad5eb35eba', '8', 'order.shipped', 'key:admin'),
('278', '2025-04-07 09:00:47.357+00', '2025-04-07 09:00:47.284+00', '01960f7b-1646-7155-96e6-e8ad5eb35eba', '9', 'hook.succeeded', 'worker'),
('279', '2025-04-07 09:00:47.357+00', '2025-04-07 09:00:47.313+00', '01960f7b-1646-7155-96e6-e8ad5eb35eba', '10', 'hook.succeeded', 'worker'),
('280', '2025-04-07 09:00:47.475+00', '2025-04-07 09:00:47.358+00', '01960f7b-1646-7155-96e6-e8ad5eb35eba', '11', 'order.received', 'key:admin'),
('281', '2025-04-07 09:00:47.475+00', '2025-04-07 09:00:47.358+00', '01960f7b-1646-7155-96e6-e8ad5eb35eba', '12', 'hook.succeeded', 'worker'),
('282', '2025-04-07 09:00:47.475+00', '2025-04-07 09:00:47.436+00', '01960f7b-1646-7155-96e6-e8ad5eb35eba', '13', 'return.requested', 'key:admin'),
('283', '2025-04-07 09:00:47.475+00', '2025-04-07 09:00:47.436+00', '01960f7b-1646-7155-96e6-e8ad5eb35eba', '14', 'hook.succeeded', 'worker'),
('284', '2025-04-07 09:00:47.591+00', '2025-04-07 09:00:47.472+00', '01960f7b-1646-7155-96e6-e8ad5eb35eba', '15', 'return.requested', 'key:admin'),
('285', '2025-04-07 09:00:47.591+00', '2025-04-07 09:00:47.512+00', '01960f7b-1646-7155-96e6-e8ad5eb35eba', '16', 'return.received', 'key:admin'),
('286', '2025-04-07 09:00:47.591+00', '2025-04-07 09:00:47.556+00', '01960f7b-1646-7155-96e6-e8ad5eb35eba', '17', 'order.edited', 'key:admin'),
('287', '2025-04-07 09:00:47.591+00', '2025-04-07 09:00:47.556+00', '01960f7b-1646-7155-96e6-e8ad5eb35eba', '18', 'payment.refunded', 'key:admin'),
('288', '2025-04-07 09:00:47.591+00', '2025-04-07 09:00:47.556+00', '01960f7b-1646-7155-96e6-e8ad5eb35eba', '19', 'return.settled', 'key:admin'),
('289', '2025-04-07 09:00:47.591+00', '2025-04-07 09:00:47.579+00', '01960f7b-1646-7155-96e6-e8ad5eb35eba', '20', 'hook.succeeded', 'worker'),
('290', '2025-04-07 09:00:47.711+00', '2025-04-07 09:00:47.593+00', '01960f7b-1868-716e-947d-e5d4bdbfe34b', '1', 'order.placed', 'key:admin'),
('291', '2025-04-07 09:00:47.711+00', '2025-04-07 09:00:47.624+00', '01960f7b-1868-716e-947d-e5d4bdbfe34b', '2', 'order.paid', 'key:admin'),
('292', '2025-04-07 09:00:47.711+00', '2025-04-07 09:00:47.624+00', '01960f7b-1868-716e-947d-e5d4bdbfe34b', '3', 'hook.succeeded', 'worker'),
('293', '2025-04-07 09:00:47.711+00', '2025-04-07 09:00:47.655+00', '01960f7b-1868-716e-947d-e5d4bdbfe34b', '4', 'order.commented', 'staff:ada'),
('294', '2025-04-07 09:00:47.827+00', '2025-04-07 09:00:47.709+00', '01960f7b-1868-716e-947d-e5d4bdbfe34b', '5', 'order.tagged', 'key:admin'),
('295', '2025-04-07 09:00:47.827+00', '2025-04-07 09:00:47.741+00', '01960f7b-1868-716e-947d-e5d4bdbfe34b', '6', 'hold.added', 'key:admin'),
('296', '2025-04-07 09:00:47.827+00', '2025-04-07 09:00:47.769+00', '01960f7b-1868-716e-947d-e5d4bdbfe34b', '7', 'hold.added', 'key:admin'),
('297', '2025-04-07 09:00:47.946+00', '2025-04-07 09:00:47.808+00', '01960f7b-1868-716e-947d-e5d4bdbfe34b', '8', 'order.amended', 'key:admin'),
('298', '2025-04-07 09:00:47.946+00', '2025-04-07 09:00:47.84+00', '01960f7b-1868-716e-947d-e5d4bdbfe34b', '9', 'order.exception', 'key:admin'),
('299', '2025-04-07 09:00:47.946+00', '2025-04-07 09:00:47.877+00', '01960f7b-1868-716e-947d-e5d4bdbfe34b', '10', 'hook.succeeded', 'worker'),
('300', '2025-04-07 09:00:47.946+00', '2025-04-07 09:00:47.893+00', '01960f7b-1995-70d9-ada6-850eaf1ddcd1', '1', 'order.placed', 'key:admin'),
('301', '2025-04-07 09:00:47.946+00', '2025-04-07 09:00:47.893+00', '01960f7b-1995-70d9-ada6-850eaf1ddcd1', '2', 'hold.added', 'rule:gold'),
('302', '2025-04-07 09:00:47.946+00', '2025-04-07 09:00:47.893+00', '01960f7b-1995-70d9-ada6-850eaf1ddcd1', '3', 'order.commented', 'rule:gold'),
('303', '2025-04-07 09:00:47.946+00', '2025-04-07 09:00:47.893+00', '01960f7b-1995-70d9-ada6-850eaf1ddcd1', '4', 'order.amended', 'rule:gold'),
('304', '2025-04-07 09:00:47.946+00', '2025-04-07 09:00:47.893+00', '01960f7b-1995-70d9-ada6-850eaf1ddcd1', '5', 'order.amended', 'rule:gold'),
('305', '2025-04-07 09:00:47.946+00', '2025-04-07 09:00:47.92+00', '01960f7b-1995-70d9-ada6-850eaf1ddcd1', '6', 'hold.released', 'key:admin'),
('306', '2025-04-07 09:00:48.063+00', '2025-04-07 09:00:47.953+00', '01960f7b-1995-70d9-ada6-850eaf1ddcd1', '7', 'order.paid', 'key:admin'),
('307', '2025-04-07 09:00:48.063+00', '2025-04-07 09:00:47.953+00', '01960f7b-1995-70d9-ada6-850eaf1ddcd1', '8', 'hook.succeeded', 'worker'),
('308', '2025-04-07 09:00:48.063+00', '2025-04-07 09:00:47.991+00', '01960f7b-1995-70d9-ada6-850eaf1ddcd1', '9', 'order.assembled', 'key:admin'),
('309', '2025-04-07 09:00:48.063+00', '2025-04-07 09:00:47.991+00', '01960f7b-1995-70d9-ada6-850eaf1ddcd1', '10', 'hook.succeeded', 'worker'),
('310', '2025-04-07 09:00:48.189+00', '2025-04-07 09:00:48.069+00', '01960f7b-1995-70d9-ada6-850eaf1ddcd1', '11', 'order.packaged', 'key:admin'),
('311', '2025-04-07 09:00:48.189+00', '2025-04-07 09:00:48.069+00', '01960f7b-1995-70d9-ada6-850eaf1ddcd1', '12', 'hook.succeeded', 'worker'),
('312', '2025-04-07 09:00:48.189+00', '2025-04-07 09:00:48.107+00', '01960f7b-1995-70d9-ada6-850eaf1ddcd1', '13', 'order.shipped', 'key:admin'),
('313', '2025-04-07 09:00:48.189+00', '2025-04-07 09:00:48.143+00', '01960f7b-1995-70d9-ada6-850eaf1ddcd1', '14', 'hook.succeeded', 'worker'),
('314', '2025-04-07 09:00:48.189+00', '2025-04-07 09:00:48.162+00', '01960f7b-1995-70d9-ada6-850eaf1ddcd1', '15', 'hook.succeeded', 'worker'),
('320', '2025-04-07 09:00:48.449+00', '2025-04-07 09:00:48.342+00', '01960f7b-1af6-7318-9eff-56d07540a2cd', '4', 'command.record_serial', 'key:admin'),
('321', '2025-04-07 09:00:48.449+00', '2025-04-07 09:00:48.354+00', '01960f7b-1af6-7318-9eff-56d07540a2cd', '5', 'hook.succeeded', 'worker'),
('322', '2025-04-07 09:00:48.449+00', '2025-04-07 09:00:48.376+00', '01960f7b-1b78-7281-9021-bbbb96b05f3b', '1', 'order.placed', 'key:admin'),
('323', '2025-04-07 09:00:48.449+00', '2025-04-07 09:00:48.409+00', '01960f7b-1b78-7281-9021-bbbb96b05f3b', '2', 'order.paid', 'key:admin'),
('324', '2025-04-07 09:00:48.449+00', '2025-04-07 09:00:48.409+00', '01960f7b-1b78-7281-9021-bbbb96b05f3b', '3', 'hook.succeeded', 'worker'),
('338', '2025-04-07 09:00:49.067+00', '2025-04-07 09:00:49.023+00', '01960f7b-1dff-700d-bfb0-a0b996189452', '1', 'order.placed', 'key:admin'),
('339', '2025-04-07 09:00:49.067+00', '2025-04-07 09:00:49.023+00', '01960f7b-1dff-700d-bfb0-a0b996189452', '2', 'order.paid', 'key:admin'),
('340', '2025-04-07 09:00:49.067+00', '2025-04-07 09:00:49.023+00', '01960f7b-1dff-700d-bfb0-a0b996189452', '3', 'order.assembled', 'key:admin'),
('341', '2025-04-07 09:00:49.067+00', '2025-04-07 09:00:49.023+00', '01960f7b-1dff-700d-bfb0-a0b996189452', '4', 'order.packaged', 'key:admin'),
('342', '2025-04-07 09:00:49.067+00', '2025-04-07 09:00:49.023+00', '01960f7b-1dff-700d-bfb0-a0b996189452', '5', 'order.shipped', 'key:admin'),
('343', '2025-04-07 09:00:49.067+00', '2025-04-07 09:00:49.023+00', '01960f7b-1dff-700d-bfb0-a0b996189452', '6', 'order.received', 'key:admin'),
('315', '2025-04-07 09:00:48.33+00', '2025-04-07 09:00:48.211+00', '01960f7b-1995-70d9-ada6-850eaf1ddcd1', '16', 'order.received', 'key:admin'),
('316', '2025-04-07 09:00:48.33+00', '2025-04-07 09:00:48.211+00', '01960f7b-1995-70d9-ada6-850eaf1ddcd1', '17', 'hook.succeeded', 'worker'),
('317', '2025-04-07 09:00:48.33+00', '2025-04-07 09:00:48.246+00', '01960f7b-1af6-7318-9eff-56d07540a2cd', '1', 'order.placed', 'key:admin'),
('318', '2025-04-07 09:00:48.33+00', '2025-04-07 09:00:48.291+00', '01960f7b-1af6-7318-9eff-56d07540a2cd', '2', 'order.paid', 'key:admin'),
('319', '2025-04-07 09:00:48.33+00', '2025-04-07 09:00:48.291+00', '01960f7b-1af6-7318-9eff-56d07540a2cd', '3', 'hook.succeeded', 'worker'),
('325', '2025-04-07 09:00:48.57+00', '2025-04-07 09:00:48.448+00', '01960f7b-1b78-7281-9021-bbbb96b05f3b', '4', 'order.assembled', 'key:admin'),
('326', '2025-04-07 09:00:48.57+00', '2025-04-07 09:00:48.448+00', '01960f7b-1b78-7281-9021-bbbb96b05f3b', '5', 'hook.succeeded', 'worker'),
('327', '2025-04-07 09:00:48.57+00', '2025-04-07 09:00:48.496+00', '01960f7b-1b78-7281-9021-bbbb96b05f3b', '6', 'order.packaged', 'key:admin'),
('328', '2025-04-07 09:00:48.57+00', '2025-04-07 09:00:48.496+00', '01960f7b-1b78-7281-9021-bbbb96b05f3b', '7', 'hook.succeeded', 'worker'),
('329', '2025-04-07 09:00:48.57+00', '2025-04-07 09:00:48.538+00', '01960f7b-1b78-7281-9021-bbbb96b05f3b', '8', 'order.shipped', 'key:admin'),
('330', '2025-04-07 09:00:48.703+00', '2025-04-07 09:00:48.604+00', '01960f7b-1b78-7281-9021-bbbb96b05f3b', '9', 'hook.succeeded', 'worker'),
('331', '2025-04-07 09:00:48.703+00', '2025-04-07 09:00:48.612+00', '01960f7b-1b78-7281-9021-bbbb96b05f3b', '10', 'hook.succeeded', 'worker'),
('332', '2025-04-07 09:00:48.822+00', '2025-04-07 09:00:48.682+00', '01960f7b-1b78-7281-9021-bbbb96b05f3b', '11', 'shipment.cancelled', 'key:admin'),
('333', '2025-04-07 09:00:48.822+00', '2025-04-07 09:00:48.682+00', '01960f7b-1b78-7281-9021-bbbb96b05f3b', '12', 'shipment.created', 'key:admin'),
('334', '2025-04-07 09:00:48.822+00', '2025-04-07 09:00:48.682+00', '01960f7b-1b78-7281-9021-bbbb96b05f3b', '13', 'order.paid', 'key:admin'),
('335', '2025-04-07 09:00:48.822+00', '2025-04-07 09:00:48.682+00', '01960f7b-1b78-7281-9021-bbbb96b05f3b', '14', 'hook.succeeded', 'worker'),
('336', '2025-04-07 09:00:48.822+00', '2025-04-07 09:00:48.72+00', '01960f7b-1cd0-7351-bb97-749b3646fb07', '1', 'order.placed', 'key:admin'),
('337', '2025-04-07 09:00:48.822+00', '2025-04-07 09:00:48.777+00', '01960f7b-1cd0-7351-bb97-749b3646fb07', '2', 'order.cancelled', 'key:admin'),
('344', '2025-04-07 09:01:01.335+00', '2025-04-07 09:00:54.752+00', '01960f7b-1cd0-7351-bb97-749b3646fb07', '3', 'order.erased', 'retention'),
('345', '2025-04-07 09:01:01.784+00', '2025-04-07 09:01:01.445+00', '01960f7b-4e59-72de-bc88-69446daf43f9', '1', 'order.placed', 'key:admin'),
('346', '2025-04-07 09:01:01.916+00', '2025-04-07 09:01:01.732+00', '01960f7b-4e59-72de-bc88-69446daf43f9', '2', 'order.paid', 'key:admin'),
('347', '2025-04-07 09:01:01.916+00', '2025-04-07 09:01:01.795+00', '01960f7b-4e59-72de-bc88-69446daf43f9', '3', 'hook.failed', 'worker'),
('348', '2025-04-07 09:01:11.69+00', '2025-04-07 09:01:11.56+00', '01960f7b-75f7-71e7-8299-693a81f98341', '1', 'order.placed', 'key:warehouse'),
('349', '2025-04-07 09:01:11.818+00', '2025-04-07 09:01:11.652+00', '01960f7b-75f7-71e7-8299-693a81f98341', '2', 'order.paid', 'key:warehouse'),
('350', '2025-04-07 09:01:11.818+00', '2025-04-07 09:01:11.728+00', '01960f7b-76b0-710f-a9d8-c7610033339a', '1', 'order.placed', 'key:warehouse'),
('351', '2025-04-07 09:01:11.818+00', '2025-04-07 09:01:11.772+00', '01960f7b-76dc-73c0-9993-67c560b2b6cc', '1', 'order.placed', 'key:warehouse'),
('352', '2025-04-07 09:01:11.939+00', '2025-04-07 09:01:11.815+00', '01960f7b-76dc-73c0-9993-67c560b2b6cc', '2', 'order.confirmed', 'key:warehouse');

INSERT INTO waybill.feed_spans (span, earliest, latest, types, actors) OVERRIDING SYSTEM VALUE VALUES
('0', '2025-04-07 09:00:06.168+00', '2025-04-07 09:01:11.815+00', '{order.tagged,order.assembled,shipment.moved,hook.succeeded,shipment.shipped,order.approved,shipment.created,shipment.assembled,payment.received,order.packaged,command.record_serial,hook.failed,order.placed,hold.added,shipment.packaged,order.inspected,order.commented,order.routed,payment.refunded,order.edited,order.exception,order.erased,order.cancelled,return.cancelled,return.requested,order.amended,inbound.dismissed,shipping.chosen,order.confirmed,order.received,inbound.applied,order.paid,return.received,shipment.received,inbound.failed,shipment.cancelled,hold.released,order.shipped,return.settled}', '{key:warehouse,staff:ada,key:admin,retention,shopify,worker,rule:gold,key:bench,rule:lamps,woocommerce}');

INSERT INTO waybill.tallies (workflow, state, orders, exits, stay_ms, corrections) OVERRIDING SYSTEM VALUE VALUES
('order', 'cancelled', '2', '0', '0', '0'),
('workshop', 'inspected', '1', '1', '24', '0'),
('workshop', 'made', '0', '2', '41', '0'),
('workshop', 'approved', '1', '0', '0', '0'),
('@main', 'cancelled', '3', '0', '0', '0'),
('order', 'packaged', '2', '12', '404', '0'),
('order', 'shipped', '1', '10', '901', '0'),
('order', 'assembled', '2', '15', '658', '0'),
('order', 'received', '9', '0', '0', '0'),
('order', 'placed', '3', '36', '1692', '0'),
('order', 'paid', '17', '20', '106030', '0'),
('@supplier', 'placed', '0', '0', '0', '0'),
('preorder', 'confirmed', '1', '0', '0', '0'),
('preorder', 'reserved', '1', '1', '43', '0'),
('@main', 'exception', '-1', '0', '0', '0'),
('@supplier', 'exception', '1', '0', '0', '0'),
('@supplier', 'paid', '0', '0', '0', '0'),
('@main', 'paid', '-2', '0', '0', '0'),
('@main', 'placed', '0', '0', '0', '0'),
('@main', 'assembled', '1', '0', '0', '0'),
('@boston', 'packaged', '1', '0', '0', '0'),
('@boston', 'placed', '0', '0', '0', '0'),
('@boston', 'assembled', '0', '0', '0', '0'),
('@main', 'packaged', '0', '0', '0', '0'),
('@boston', 'paid', '2', '0', '0', '0'),
('@boston', 'shipped', '0', '0', '0', '0'),
('@main', 'received', '0', '0', '0', '0'),
('@boston', 'received', '1', '0', '0', '0'),
('@main', 'shipped', '2', '0', '0', '0'),
('order', 'exception', '4', '0', '0', '0');

INSERT INTO waybill.api_keys (id, name, role, digest, created_at, revoked_at) OVERRIDING SYSTEM VALUE VALUES
('01960f7a-a84c-70f9-9fd1-6cd13b470db3', 'warehouse', 'operator', E'\\x27535e98c22f6b98ce7d7c4d5c492f0cf09784576310feeefc07621f68d39548', '2025-04-07 09:00:18.89+00', NULL),
('01960f7a-a866-7268-9a26-5d43bd2d68c9', 'former', 'admin', E'\\x29853bec1f8da9d8f1e847f245717acc450c24858b45d891400ac9c35c942b30', '2025-04-07 09:00:18.913+00', '2025-04-07 09:00:18.93+00'),
('01960f7b-10d4-7384-b71f-4919e14d1b54', 'bench', 'packer', E'\\x8ab7ae46b818c41cebb3033fb68c633806229fe4c2d0375322144d2f8bd27bca', '2025-04-07 09:00:45.648+00', NULL);

INSERT INTO waybill.receipts (key, created_at, order_id, seq, fingerprint, reply) OVERRIDING SYSTEM VALUE VALUES
(E'\\x480643bbe45db3051d1f052f890d0f958d8372e2', '2025-04-07 09:01:11.591953+00', '01960f7b-75f7-71e7-8299-693a81f98341', '1', E'\\xad2309fb4293a398d1c013ec76698f890f4d26370e6600f7a34af76478d5a4cc', NULL);

INSERT INTO waybill.workflows (name, version, graph) OVERRIDING SYSTEM VALUE VALUES
('order', '1', '{"final": ["received", "cancelled"], "hooks": ["send_tracking_code", "capture", "pick_list", "shipping_label", "ups_pickup", "book_income", "flag", "void_label", "pay_back", "register_warranty"], "states": ["placed", "paid", "assembled", "packaged", "shipped", "received", "exception", "cancelled"], "initial": "placed", "meanings": ["shipments begin in paid", "assembled means assembled", "shipped means shipped", "exception means exception", "cancelled means cancelled"], "transitions": ["advance_order: packaged -> shipped / send_tracking_code, capture", "advance_order: placed -> paid / pick_list", "advance_order: paid -> assembled / shipping_label", "advance_order: assembled -> packaged / ups_pickup", "advance_order: shipped -> received / book_income", "exception: paid -> exception / flag", "exception: assembled -> exception / flag", "exception: packaged -> exception / flag", "exception: shipped -> exception / flag", "resume: exception back to paid", "resume: exception back to assembled", "resume: exception back to packaged", "resume: exception back to shipped", "cancel: placed -> cancelled / void_label", "cancel: paid -> cancelled / void_label", "cancel: assembled -> cancelled / void_label", "cancel: packaged -> cancelled / void_label", "cancel: exception -> cancelled / void_label"]}'),
('preorder', '1', '{"final": ["collected", "expired"], "hooks": ["thank"], "states": ["reserved", "confirmed", "collected", "expired"], "initial": "reserved", "meanings": [], "transitions": ["confirm: reserved -> confirmed", "collect: confirmed -> collected / thank", "expire: reserved -> expired", "expire: confirmed -> expired"]}'),
('workshop', '1', '{"final": ["approved"], "hooks": ["certify"], "states": ["made", "inspected", "approved"], "initial": "made", "meanings": [], "transitions": ["inspect: made -> inspected", "approve: inspected -> approved / certify"]}');

INSERT INTO waybill.pickups (date, claimed_until, warehouse, carrier, confirmation) OVERRIDING SYSTEM VALUE VALUES
('2025-04-07', '2025-04-07 09:00:30.351045+00', 'wDXBkyzQ1t5SiCw0b1_C1wwlWTZvjSd95m7niHDoJiY', 'built_in', 'WB-2025-04-07');

INSERT INTO waybill.tracking_polls (order_id, polled_at, failed) OVERRIDING SYSTEM VALUE VALUES
('01960f7a-a1ac-70d0-8014-c9032b88282e', '2025-04-07 09:00:29.654916+00', 'false');

INSERT INTO waybill.announced_hooks (order_id, number, attempts) OVERRIDING SYSTEM VALUE VALUES
('01960f7b-4e59-72de-bc88-69446daf43f9', '1', '1');

INSERT INTO waybill.alert_pauses (alert, ends_at) OVERRIDING SYSTEM VALUE VALUES
('unread_orders', '2025-04-07 09:15:24.613789+00'),
('dead_hooks', '2025-04-07 09:16:04.089487+00');

INSERT INTO waybill.webhook_endpoints (id, "position", created_at, enabled, disabled_reason, url, description, event_types, secret, previous_secret, previous_secret_until) OVERRIDING SYSTEM VALUE VALUES
('01960f7a-a01c-720d-9bba-90a0e90c399e', '72', '2025-04-07 09:00:16.785+00', 'false', NULL, 'http://127.0.0.1:33247/', NULL, '{order.received}', E'\\x8a39d08bd13a514d3641bfd8437d8b2b9ca49c539e53b7638102a79774703de2638ba5e8b7264e74fe4300cf3debee25428503b85bdc1c5338f39097e455ce6daf920e0b12aad8dbbe65454d729c1add737b', NULL, NULL);

INSERT INTO waybill.webhook_deliveries (id, endpoint_id, order_id, created_at, due_at, claimed_at, finished_at, seq, claims, failures, event_type, status, attempts) OVERRIDING SYSTEM VALUE VALUES
('1', '01960f7a-a01c-720d-9bba-90a0e90c399e', '01960f7a-a3db-71f6-ab54-88e7518670ef', '2025-04-07 09:00:17.956+00', NULL, NULL, '2025-04-07 09:00:18.023692+00', '11', '1', '0', 'order.received', 'succeeded', '[{"at": "2025-04-07T09:00:17.965+00:00", "error": null, "status": 204}]'),
('2', '01960f7a-a01c-720d-9bba-90a0e90c399e', '01960f7a-a5ad-72e5-b32e-026ff8af637d', '2025-04-07 09:00:18.472+00', '2025-04-07 09:00:19.519857+00', NULL, NULL, '11', '1', '1', 'order.received', 'pending', '[{"at": "2025-04-07T09:00:18.48+00:00", "error": "The endpoint answered 503.", "status": 503}]');

INSERT INTO waybill.inbound_deliveries (id, order_id, received_at, due_at, digest, source, topic, status, reference, awaited_by, awaited_name, error, body, payment, announced, shop, postponed, dismissed_by, dismissed_at, restored_by, restored_at) OVERRIDING SYSTEM VALUE VALUES
('01960f7a-a756-707e-b55e-ae013f490d88', '01960f7a-a7d6-709d-aa48-39508ff17130', '2025-04-07 09:00:18.646+00', NULL, 'f261c07fe1a438f9585f12c9954c42c4543572a879741b30d7130e97d46c977f', 'shopify', 'orders/create', 'applied', '#1', NULL, NULL, NULL, E'\\x7b226964223a353530303030303030303030312c2261646d696e5f6772617068716c5f6170695f6964223a226769643a2f2f73686f706966792f4f726465722f35353030303030303030303031222c226e616d65223a222331222c22656d61696c223a226b617269406578616d706c652e636f6d222c22637265617465645f6174223a22323032352d30332d31345431303a30303a30302b30313a3030222c22757064617465645f6174223a22323032352d30332d31345431303a30303a30302b30313a3030222c2263616e63656c6c65645f6174223a6e756c6c2c2266696e616e6369616c5f737461747573223a2270656e64696e67222c2266756c66696c6c6d656e745f737461747573223a6e756c6c2c2263757272656e6379223a22455552222c2274617865735f696e636c75646564223a66616c73652c22737562746f74616c5f7072696365223a2232352e3030222c22746f74616c5f646973636f756e7473223a22302e3030222c22746f74616c5f746178223a22302e3030222c22746f74616c5f7072696365223a2233302e3030222c227368697070696e675f6c696e6573223a5b7b227072696365223a22352e3030227d5d2c2262696c6c696e675f61646472657373223a7b226e616d65223a224b6172692053c3b872656e73656e222c226164647265737331223a2253746f72676174612031222c2263697479223a224f736c6f222c227a6970223a2230313833222c22636f756e7472795f636f6465223a224e4f227d2c227368697070696e675f61646472657373223a7b226e616d65223a224b6172692053c3b872656e73656e222c226164647265737331223a2253746f72676174612031222c2263697479223a224f736c6f222c227a6970223a2230313833222c22636f756e7472795f636f6465223a224e4f227d2c226c696e655f6974656d73223a5b7b226e616d65223a224d7567222c22736b75223a224d5547222c227175616e74697479223a322c2263757272656e745f7175616e74697479223a322c227072696365223a2231322e3530222c22746f74616c5f646973636f756e74223a22302e3030222c2272657175697265735f7368697070696e67223a747275657d5d2c22726566756e6473223a5b5d7d', NULL, 'false', 'shopify', 'false', NULL, NULL, NULL, NULL),
('01960f7a-a814-7278-8cfa-8452f7ef585a', NULL, '2025-04-07 09:00:18.838+00', NULL, '604df510fae510ee0f342a382a5974a7520fe4685832344af75353439a0ab54f', 'shopify', 'orders/create', 'failed', '#2', 'shop_id', 'shopify:5500000000002', 'currency "Doubloons" is not an ISO 4217 code, such as EUR.', E'\\x7b226964223a353530303030303030303030322c2261646d696e5f6772617068716c5f6170695f6964223a226769643a2f2f73686f706966792f4f726465722f35353030303030303030303032222c226e616d65223a222332222c22656d61696c223a226b617269406578616d706c652e636f6d222c22637265617465645f6174223a22323032352d30332d31345431303a30303a30302b30313a3030222c22757064617465645f6174223a22323032352d30332d31345431303a30303a30302b30313a3030222c2263616e63656c6c65645f6174223a6e756c6c2c2266696e616e6369616c5f737461747573223a2270656e64696e67222c2266756c66696c6c6d656e745f737461747573223a6e756c6c2c2263757272656e6379223a22446f75626c6f6f6e73222c2274617865735f696e636c75646564223a66616c73652c22737562746f74616c5f7072696365223a2232352e3030222c22746f74616c5f646973636f756e7473223a22302e3030222c22746f74616c5f746178223a22302e3030222c22746f74616c5f7072696365223a2233302e3030222c227368697070696e675f6c696e6573223a5b7b227072696365223a22352e3030227d5d2c2262696c6c696e675f61646472657373223a7b226e616d65223a224b6172692053c3b872656e73656e222c226164647265737331223a2253746f72676174612031222c2263697479223a224f736c6f222c227a6970223a2230313833222c22636f756e7472795f636f6465223a224e4f227d2c227368697070696e675f61646472657373223a7b226e616d65223a224b6172692053c3b872656e73656e222c226164647265737331223a2253746f72676174612031222c2263697479223a224f736c6f222c227a6970223a2230313833222c22636f756e7472795f636f6465223a224e4f227d2c226c696e655f6974656d73223a5b7b226e616d65223a224d7567222c22736b75223a224d5547222c227175616e74697479223a322c2263757272656e745f7175616e74697479223a322c227072696365223a2231322e3530222c22746f74616c5f646973636f756e74223a22302e3030222c2272657175697265735f7368697070696e67223a747275657d5d2c22726566756e6473223a5b5d7d', NULL, 'true', 'shopify', 'false', NULL, NULL, NULL, NULL),
('01960f7a-d31b-727f-9a71-25d296ddf981', '01960f7a-d3c4-72ce-aac3-0a055fd010c3', '2025-04-07 09:00:29.856+00', NULL, 'b60b5c0d9f575bb206c93c5be619f6dbd33540e8e720a175b7728e9a8b70a2a0', 'shopify', 'poll', 'applied', '#1001', NULL, NULL, NULL, E'\\x7b2261646d696e5f6772617068716c5f6170695f6964223a226769643a2f2f73686f706966792f4f726465722f383230393832393131393436313531303031222c226e616d65223a222331303031222c22656d61696c223a2231303031406578616d706c652e636f6d222c2270686f6e65223a6e756c6c2c226e6f7465223a6e756c6c2c226e6f74655f61747472696275746573223a5b5d2c2274616773223a2267696674222c22736f757263655f6e616d65223a6e756c6c2c2263757272656e6379223a22455552222c2274617865735f696e636c75646564223a66616c73652c22637265617465645f6174223a22323032352d30342d30375430383a35393a30305a222c22757064617465645f6174223a22323032352d30342d30375430383a35393a30305a222c2263616e63656c6c65645f6174223a6e756c6c2c22636c6f7365645f6174223a6e756c6c2c2266696e616e6369616c5f737461747573223a2250414944222c2266756c66696c6c6d656e745f737461747573223a22554e46554c46494c4c4544222c227061796d656e745f676174657761795f6e616d6573223a5b2273686f706966795f7061796d656e7473225d2c227061796d656e745f7465726d73223a6e756c6c2c227472616e73616374696f6e73223a5b5d2c227368697070696e675f61646472657373223a7b226e616d65223a224b6172692053c3b872656e73656e222c22636f6d70616e79223a6e756c6c2c226164647265737331223a2253746f72676174612031222c226164647265737332223a6e756c6c2c2263697479223a224f736c6f222c2270726f76696e6365223a6e756c6c2c227a6970223a2230313833222c2270686f6e65223a6e756c6c2c2270726f76696e63655f636f6465223a6e756c6c2c22636f756e7472795f636f6465223a224e4f227d2c2262696c6c696e675f61646472657373223a7b226e616d65223a224b6172692053c3b872656e73656e222c22636f6d70616e79223a6e756c6c2c226164647265737331223a2253746f72676174612031222c226164647265737332223a6e756c6c2c2263697479223a224f736c6f222c2270726f76696e6365223a6e756c6c2c227a6970223a2230313833222c2270686f6e65223a6e756c6c2c2270726f76696e63655f636f6465223a6e756c6c2c22636f756e7472795f636f6465223a224e4f227d2c22737562746f74616c5f7072696365223a2233302e3030222c22746f74616c5f646973636f756e7473223a22302e3030222c22746f74616c5f746178223a22302e3030222c22746f74616c5f7072696365223a2233302e3030222c2263757272656e745f737562746f74616c5f7072696365223a2233302e3030222c2263757272656e745f746f74616c5f646973636f756e7473223a22302e3030222c2263757272656e745f746f74616c5f746178223a22302e3030222c2263757272656e745f746f74616c5f7072696365223a2233302e3030222c22746f74616c5f70726963655f736574223a7b2273686f705f6d6f6e6579223a7b22616d6f756e74223a2233302e3030227d2c2270726573656e746d656e745f6d6f6e6579223a7b22616d6f756e74223a22343830302e30227d7d2c2263757272656e745f746f74616c5f70726963655f736574223a7b2273686f705f6d6f6e6579223a7b22616d6f756e74223a2233302e3030227d2c2270726573656e746d656e745f6d6f6e6579223a7b22616d6f756e74223a22343830302e30227d7d2c227265636569766564223a7b22616d6f756e74223a22343830302e30222c2263757272656e6379223a224a5059227d2c226f75747374616e64696e67223a7b22616d6f756e74223a22302e30222c2263757272656e6379223a224a5059227d2c22746f74616c5f7368697070696e675f70726963655f736574223a7b2273686f705f6d6f6e6579223a7b22616d6f756e74223a22302e3030227d2c2270726573656e746d656e745f6d6f6e6579223a7b22616d6f756e74223a22302e30227d7d2c227368697070696e675f6c696e6573223a5b7b227469746c65223a2250617263656c222c2269735f72656d6f766564223a66616c73652c227072696365223a22302e3030222c227461785f6c696e6573223a5b5d7d5d2c22726566756e6473223a5b7b227472616e73616374696f6e73223a5b7b226b696e64223a22726566756e64222c22616d6f756e74223a22302e30222c2263757272656e6379223a224a5059227d5d2c22726566756e645f7368697070696e675f6c696e6573223a5b7b22737562746f74616c5f616d6f756e745f736574223a7b2273686f705f6d6f6e6579223a7b22616d6f756e74223a22302e3030227d2c2270726573656e746d656e745f6d6f6e6579223a7b22616d6f756e74223a22302e30227d7d7d5d7d5d2c2266756c66696c6c6d656e7473223a5b5d2c226c696e655f6974656d73223a5b7b2261646d696e5f6772617068716c5f6170695f6964223a226769643a2f2f73686f706966792f4c696e654974656d2f383636353530333131373631303031303030222c226e616d65223a22476f6f6473204d5547222c22736b75223a224d5547222c2276617269616e745f7469746c65223a6e756c6c2c227175616e74697479223a332c2263757272656e745f7175616e74697479223a332c2266756c66696c6c61626c655f7175616e74697479223a332c2266756c66696c6c6d656e745f737461747573223a6e756c6c2c2272657175697265735f7368697070696e67223a747275652c22676966745f63617264223a66616c73652c226772616d73223a3430302c2270726f70657274696573223a5b5d2c227072696365223a2231302e3030222c22746f74616c5f646973636f756e74223a22302e3030222c227461785f6c696e6573223a5b5d7d5d7d', NULL, 'false', 'shopify', 'false', NULL, NULL, NULL, NULL),
('01960f7b-0be2-730d-be73-9eba9144e9e9', '01960f7b-0c61-70de-b975-f93910a26d6c', '2025-04-07 09:00:44.4+00', NULL, '9b069d90a57bb6c285078d99ff2da4bfcd7509c6f6d567115e99fb8984303594', 'shopify', 'orders/updated', 'applied', 'N#1', NULL, NULL, NULL, E'\\x7b226964223a353530303030303030303030312c2261646d696e5f6772617068716c5f6170695f6964223a226769643a2f2f73686f706966792f4f726465722f35353030303030303030303031222c226e616d65223a222331222c22656d61696c223a226b617269406578616d706c652e636f6d222c22637265617465645f6174223a22323032352d30332d31345431303a30303a30302b30313a3030222c22757064617465645f6174223a22323032352d30332d31345431303a30303a30302b30313a3030222c2263616e63656c6c65645f6174223a6e756c6c2c2266696e616e6369616c5f737461747573223a2270616964222c2266756c66696c6c6d656e745f737461747573223a6e756c6c2c2263757272656e6379223a22455552222c2274617865735f696e636c75646564223a66616c73652c22737562746f74616c5f7072696365223a2232352e3030222c22746f74616c5f646973636f756e7473223a22302e3030222c22746f74616c5f746178223a22302e3030222c22746f74616c5f7072696365223a2233302e3030222c227368697070696e675f6c696e6573223a5b7b227072696365223a22352e3030227d5d2c2262696c6c696e675f61646472657373223a7b226e616d65223a224b6172692053c3b872656e73656e222c226164647265737331223a2253746f72676174612031222c2263697479223a224f736c6f222c227a6970223a2230313833222c22636f756e7472795f636f6465223a224e4f227d2c227368697070696e675f61646472657373223a7b226e616d65223a224b6172692053c3b872656e73656e222c226164647265737331223a2253746f72676174612031222c2263697479223a224f736c6f222c227a6970223a2230313833222c22636f756e7472795f636f6465223a224e4f227d2c226c696e655f6974656d73223a5b7b226e616d65223a224d7567222c22736b75223a224d5547222c227175616e74697479223a322c2263757272656e745f7175616e74697479223a322c227072696365223a2231322e3530222c22746f74616c5f646973636f756e74223a22302e3030222c2272657175697265735f7368697070696e67223a747275657d5d2c22726566756e6473223a5b5d2c2274616773223a22564950227d', NULL, 'false', 'north', 'false', NULL, NULL, NULL, NULL),
('01960f7b-0cc9-7161-9f49-c41a5515208a', '01960f7b-0c61-70de-b975-f93910a26d6c', '2025-04-07 09:00:44.621+00', NULL, '28e79543a30a84d250cd62376b0083ec7842b85b2bf1ea9a9d2a18175a6ced86', 'shopify', 'orders/updated', 'dismissed', 'N#1', NULL, NULL, 'currency "Doubloons" is not an ISO 4217 code, such as EUR. The order is in EUR here.', E'\\x7b226964223a353530303030303030303030312c2261646d696e5f6772617068716c5f6170695f6964223a226769643a2f2f73686f706966792f4f726465722f35353030303030303030303031222c226e616d65223a222331222c22656d61696c223a226b617269406578616d706c652e636f6d222c22637265617465645f6174223a22323032352d30332d31345431303a30303a30302b30313a3030222c22757064617465645f6174223a22323032352d30332d31355431303a30303a30302b30313a3030222c2263616e63656c6c65645f6174223a6e756c6c2c2266696e616e6369616c5f737461747573223a2270616964222c2266756c66696c6c6d656e745f737461747573223a6e756c6c2c2263757272656e6379223a22446f75626c6f6f6e73222c2274617865735f696e636c75646564223a66616c73652c22737562746f74616c5f7072696365223a2232352e3030222c22746f74616c5f646973636f756e7473223a22302e3030222c22746f74616c5f746178223a22302e3030222c22746f74616c5f7072696365223a2233302e3030222c227368697070696e675f6c696e6573223a5b7b227072696365223a22352e3030227d5d2c2262696c6c696e675f61646472657373223a7b226e616d65223a224b6172692053c3b872656e73656e222c226164647265737331223a2253746f72676174612031222c2263697479223a224f736c6f222c227a6970223a2230313833222c22636f756e7472795f636f6465223a224e4f227d2c227368697070696e675f61646472657373223a7b226e616d65223a224b6172692053c3b872656e73656e222c226164647265737331223a2253746f72676174612031222c2263697479223a224f736c6f222c227a6970223a2230313833222c22636f756e7472795f636f6465223a224e4f227d2c226c696e655f6974656d73223a5b7b226e616d65223a224d7567222c22736b75223a224d5547222c227175616e74697479223a322c2263757272656e745f7175616e74697479223a322c227072696365223a2231322e3530222c22746f74616c5f646973636f756e74223a22302e3030222c2272657175697265735f7368697070696e67223a747275657d5d2c22726566756e6473223a5b5d2c2274616773223a22564950227d', NULL, 'false', 'north', 'false', 'key:admin', '2025-04-07 09:00:44.683+00', NULL, NULL),
('01960f7b-0d28-71c5-9121-176036dc4cf6', NULL, '2025-04-07 09:00:44.72+00', NULL, '6b6c22d66d3daecce7d810d7df711ffebcb140c9fa8f20cdf92302606c2f0c8c', 'stripe', 'payment_intent.succeeded', 'dismissed', 'DISMISSED', 'reference', 'DISMISSED', NULL, NULL, NULL, 'false', NULL, 'false', 'key:admin', '2025-04-07 09:00:44.776+00', NULL, NULL),
('01960f7b-0ede-70aa-a6e2-2fc172edf7b6', '01960f7b-0ef3-71e5-acc0-420898b0319a', '2025-04-07 09:00:45.153+00', NULL, '99e8067188cb780d8596ff8715feeec588f042f6a025b4588cad68b31a6ae63d', 'woocommerce', 'poll', 'applied', '7001', NULL, NULL, NULL, E'\\x7b226964223a373030312c22737461747573223a2270726f63657373696e67222c226e756d626572223a2237303031222c2263757272656e6379223a22455552222c22646174655f63726561746564223a22323032352d30332d31345431303a30303a3030222c22646174655f637265617465645f676d74223a22323032352d30342d30375430383a35393a3030222c22646174655f6d6f6469666965645f676d74223a22323032352d30342d30375430383a35393a3030222c22646174655f706169645f676d74223a22323032352d30342d30375430383a35393a3030222c227368697070696e675f746f74616c223a22352e3030222c22746f74616c5f746178223a22302e3030222c22746f74616c223a2233302e3030222c2262696c6c696e67223a7b2266697273745f6e616d65223a224a6f6e6173222c226c6173745f6e616d65223a22576569c39f222c22636f6d70616e79223a22222c22616464726573735f31223a2248617570747374722e2035222c2263697479223a224265726c696e222c227374617465223a22222c22706f7374636f6465223a223130313135222c22636f756e747279223a224445222c22656d61696c223a226a6f6e6173406578616d706c652e636f6d227d2c227368697070696e67223a7b2266697273745f6e616d65223a224a6f6e6173222c226c6173745f6e616d65223a22576569c39f222c22636f6d70616e79223a22222c22616464726573735f31223a2248617570747374722e2035222c2263697479223a224265726c696e222c227374617465223a22222c22706f7374636f6465223a223130313135222c22636f756e747279223a224445227d2c226c696e655f6974656d73223a5b7b226964223a31312c226e616d65223a22546561706f74222c22736b75223a22504f54222c227175616e74697479223a312c22737562746f74616c223a2231352e3030222c22746f74616c223a2231352e3030227d2c7b226964223a31322c226e616d65223a2243757020266c743b622667743b222c22736b75223a22435550222c227175616e74697479223a322c22737562746f74616c223a2231302e3030222c22746f74616c223a2231302e3030227d5d2c227368697070696e675f6c696e6573223a5b7b226d6574686f645f6964223a22666c61745f72617465222c226d6574686f645f7469746c65223a22466c61742072617465227d5d2c22726566756e6473223a5b5d7d', NULL, 'false', 'site', 'false', NULL, NULL, NULL, NULL);

INSERT INTO waybill.secrets (key_id, first_used_at, lost_at) OVERRIDING SYSTEM VALUE VALUES
('8a39d08b', '2025-04-07 09:00:11.545+00', NULL),
('50935dd2', '2025-04-07 09:00:05.995+00', '2025-04-07 09:00:11.667+00'),
('4233836c', '2025-04-07 09:00:29.388+00', NULL);

INSERT INTO waybill.countersignatures (order_id, seq, key_id, signature) OVERRIDING SYSTEM VALUE VALUES
('01960f7a-7684-719c-99b3-9de616ab8511', '1', '8a39d08b', E'\\x52d475c0f6a1085991e978777aff3cb338ed575e1c570b1a8870e454c46fda94'),
('01960f7a-7684-719c-99b3-9de616ab8511', '2', '8a39d08b', E'\\xee9544e7960bc6c8bfd9280f2e64a9cd63350b9867055a302b5312774ed4d26b'),
('01960f7a-7684-719c-99b3-9de616ab8511', '3', '8a39d08b', E'\\xaf27677d351a2b15e947e893c53a933f34de204b9f528747d93f9390b21f2e11');

INSERT INTO waybill.purchases (reference, id) OVERRIDING SYSTEM VALUE VALUES
('D67370B78CFB039A15D20FC1-1', 'shp_6');

INSERT INTO waybill.shop_polls (shop, source, connected_at, reached, advanced_at, completed_at, failed_at, failure, leased_until, claims, name) OVERRIDING SYSTEM VALUE VALUES
('shopify http://127.0.0.1:41933', 'shopify', '2025-04-07 09:00:29.644+00', '2025-04-07 08:59:00+00', '2025-04-07 09:00:30.143384+00', '2025-04-07 09:00:29.662815+00', NULL, NULL, NULL, '0', 'shopify'),
('site http://127.0.0.1:40369', 'woocommerce', '2025-04-07 09:00:45.082+00', '2025-04-07 08:59:00+00', '2025-04-07 09:00:45.190182+00', '2025-04-07 09:00:45.092289+00', NULL, NULL, NULL, '0', 'site');

INSERT INTO waybill.resources (kind, name, revision, "position", value, secrets) OVERRIDING SYSTEM VALUE VALUES
('warehouse', 'boston', '1', '2', '{"name":"boston","enabled":true,"address":{"name":"Boston depot","line1":"5 Dock Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"},"phone":"+1 617 555 0100","time_zone":"America/New_York","ready_at":"09:00","cut_off_at":"15:00","close_at":"17:00","working_days":["mon","tue","wed","thu","fri"],"holidays":[],"boxes":[{"name":"Small","length_mm":200,"width_mm":150,"height_mm":100,"weight_grams":80},{"name":"Large","length_mm":600,"width_mm":400,"height_mm":400}],"default_box":"Small","external":false}', NULL),
('warehouse', 'supplier', '2', '3', '{"name":"supplier","enabled":true,"address":{},"ready_at":"09:00","cut_off_at":"15:00","close_at":"17:00","working_days":["mon","tue","wed","thu","fri"],"holidays":[],"boxes":[],"external":true}', NULL),
('rule', 'lamps', '7', '1', '{"name":"lamps","enabled":true,"when":[{"field":"lines.sku","op":"is","value":"LAMP"}],"then":[{"action":"warehouse","warehouse":"boston"},{"action":"box","box":"Large"},{"action":"tag","tag":"Fragile"}]}', NULL),
('rule', 'gold', '8', '2', '{"name":"gold","enabled":true,"when":[{"field":"lines.sku","op":"starts_with","value":"GOLD-"}],"then":[{"action":"hold","reason":"Check for fraud"},{"action":"comment","text":"Ring the bank"},{"action":"priority"},{"action":"ship_by","working_days":2}]}', NULL),
('shop', 'north', '3', '2', '{"name":"north","enabled":true,"platform":"shopify","reference_prefix":"N","warehouse":"boston","brand":{"name":"North","mail_from":"hello@north.example"}}', E'\\x4233836ce8fc3e94f80bf2d4cf5fa06c1fee5d995cc90e974f022cbbfd4bf3f46c1b1adbc498fdbb5c4bf0a95ea8cc2ec5ee026e6489e8528cf6c94d6435b738aec8b984434525e7f3a34c9aca504afbfe'),
('shop', 'site', '10', '3', '{"name":"site","enabled":true,"platform":"woocommerce","url":"http://127.0.0.1:40369","poll_every_seconds":0}', E'\\x4233836c8bb5ef1ce460ca4663bfefac3ec6b4a8cb8ab5bf07ab26e57dc9ec198527ede859c305ebe7378f4c6533c2f94459d4b8420ad8db87fbbae43865620ce6cd8f04dd93c716e9f36aefea460654d8f03456071380340151e5b80c04fc2b0809e9c55105a7f04b3f');

INSERT INTO waybill.resource_changes (id, kind, name, action, actor, changed_at, fields) OVERRIDING SYSTEM VALUE VALUES
('1', 'warehouse', 'boston', 'created', 'key:admin', '2025-04-07 09:00:24.136+00', '{"position":{"from":null,"to":2},"name":{"from":null,"to":"boston"},"enabled":{"from":null,"to":true},"address":{"from":null,"to":{"name":"Boston depot","line1":"5 Dock Street","city":"Boston","region":"MA","postal_code":"02134","country":"US"}},"phone":{"from":null,"to":"+1 617 555 0100"},"time_zone":{"from":null,"to":"America/New_York"},"ready_at":{"from":null,"to":"09:00"},"cut_off_at":{"from":null,"to":"15:00"},"close_at":{"from":null,"to":"17:00"},"working_days":{"from":null,"to":["mon","tue","wed","thu","fri"]},"holidays":{"from":null,"to":[]},"boxes":{"from":null,"to":[{"name":"Small","length_mm":200,"width_mm":150,"height_mm":100,"weight_grams":80},{"name":"Large","length_mm":600,"width_mm":400,"height_mm":400}]},"default_box":{"from":null,"to":"Small"},"external":{"from":null,"to":false}}'),
('2', 'warehouse', 'supplier', 'created', 'key:admin', '2025-04-07 09:00:24.296+00', '{"position":{"from":null,"to":3},"name":{"from":null,"to":"supplier"},"enabled":{"from":null,"to":true},"address":{"from":null,"to":{}},"ready_at":{"from":null,"to":"09:00"},"cut_off_at":{"from":null,"to":"15:00"},"close_at":{"from":null,"to":"17:00"},"working_days":{"from":null,"to":["mon","tue","wed","thu","fri"]},"holidays":{"from":null,"to":[]},"boxes":{"from":null,"to":[]},"external":{"from":null,"to":true}}'),
('3', 'shop', 'north', 'created', 'key:admin', '2025-04-07 09:00:24.333+00', '{"position":{"from":null,"to":2},"name":{"from":null,"to":"north"},"enabled":{"from":null,"to":true},"platform":{"from":null,"to":"shopify"},"webhook_secret":{"from":null,"to":"(secret)"},"reference_prefix":{"from":null,"to":"N"},"warehouse":{"from":null,"to":"boston"},"brand":{"from":null,"to":{"name":"North","mail_from":"hello@north.example"}}}'),
('4', 'shop', 'site', 'created', 'key:admin', '2025-04-07 09:00:24.481+00', '{"position":{"from":null,"to":3},"name":{"from":null,"to":"site"},"enabled":{"from":null,"to":true},"platform":{"from":null,"to":"woocommerce"},"url":{"from":null,"to":"http://127.0.0.1:40369"},"credentials":{"from":null,"to":"(secret)"},"poll_every_seconds":{"from":null,"to":0}}'),
('5', 'shop', 'closed', 'created', 'key:admin', '2025-04-07 09:00:24.529+00', '{"position":{"from":null,"to":4},"name":{"from":null,"to":"closed"},"enabled":{"from":null,"to":true},"platform":{"from":null,"to":"own"}}'),
('6', 'shop', 'closed', 'deleted', 'key:admin', '2025-04-07 09:00:24.549+00', '{"name":{"from":"closed","to":null},"enabled":{"from":true,"to":null},"platform":{"from":"own","to":null}}'),
('7', 'rule', 'lamps', 'created', 'key:admin', '2025-04-07 09:00:24.559+00', '{"position":{"from":null,"to":1},"name":{"from":null,"to":"lamps"},"enabled":{"from":null,"to":true},"when":{"from":null,"to":[{"field":"lines.sku","op":"is","value":"LAMP"}]},"then":{"from":null,"to":[{"action":"warehouse","warehouse":"boston"},{"action":"box","box":"Large"},{"action":"tag","tag":"Fragile"}]}}'),
('8', 'rule', 'gold', 'created', 'key:admin', '2025-04-07 09:00:24.578+00', '{"position":{"from":null,"to":2},"name":{"from":null,"to":"gold"},"enabled":{"from":null,"to":true},"when":{"from":null,"to":[{"field":"lines.sku","op":"starts_with","value":"GOLD-"}]},"then":{"from":null,"to":[{"action":"hold","reason":"Check for fraud"},{"action":"comment","text":"Ring the bank"},{"action":"priority"},{"action":"ship_by","working_days":2}]}}'),
('9', 'shop', 'site', 'changed', 'key:admin', '2025-04-07 09:00:44.819+00', '{"poll_every_seconds":{"from":0,"to":3600}}'),
('10', 'shop', 'site', 'changed', 'key:admin', '2025-04-07 09:00:45.544+00', '{"poll_every_seconds":{"from":3600,"to":0}}');

INSERT INTO waybill.shipments (order_id, rank, due_at, number, finished, held, state, warehouse, shop, carrier) OVERRIDING SYSTEM VALUE VALUES
('01960f7a-d3c4-72ce-aac3-0a055fd010c3', '2000000000000000', NULL, '2', 'false', 'false', 'paid', 'main', 'shopify', NULL),
('01960f7a-d3c4-72ce-aac3-0a055fd010c3', '2000000000000000', NULL, '1', 'false', 'false', 'shipped', 'main', 'shopify', '!built_in'),
('01960f7a-ed33-7075-a1ab-693fa1753ddf', '2000000000000000', NULL, '2', 'false', 'false', 'paid', 'main', NULL, NULL),
('01960f7a-ed33-7075-a1ab-693fa1753ddf', '2000000000000000', NULL, '1', 'false', 'false', 'shipped', 'main', NULL, '!built_in'),
('01960f7a-f100-7057-b328-6afc11e41846', '2000000000000000', NULL, '1', 'false', 'false', 'assembled', 'main', NULL, '!built_in'),
('01960f7a-f100-7057-b328-6afc11e41846', '2000000000000000', NULL, '2', 'false', 'false', 'paid', 'main', NULL, NULL),
('01960f7a-f167-70c3-88bd-356261f2bdda', '2000000000000000', NULL, '1', 'true', 'false', 'cancelled', 'main', NULL, '!built_in'),
('01960f7a-f167-70c3-88bd-356261f2bdda', '2000000000000000', NULL, '2', 'false', 'false', 'paid', 'main', NULL, NULL),
('01960f7a-f24d-726d-a7d4-690c681a9e63', '2000000000000000', NULL, '1', 'false', 'false', 'paid', 'main', NULL, NULL),
('01960f7a-f24d-726d-a7d4-690c681a9e63', '2000000000000000', NULL, '2', 'true', 'false', 'cancelled', 'main', NULL, NULL),
('01960f7a-f4b4-71b6-9758-a0c484dbe501', '2000000000000000', NULL, '1', 'true', 'false', 'received', 'main', NULL, '!built_in'),
('01960f7a-f4b4-71b6-9758-a0c484dbe501', '2000000000000000', NULL, '2', 'true', 'false', 'received', 'main', NULL, '!built_in'),
('01960f7b-0c61-70de-b975-f93910a26d6c', '2000000000000000', NULL, '1', 'false', 'false', 'paid', 'boston', 'north', NULL),
('01960f7b-1390-7102-a105-f0e33d913d66', '2000000000000000', NULL, '1', 'false', 'false', 'paid', 'main', NULL, NULL),
('01960f7b-1390-7102-a105-f0e33d913d66', '2000000000000000', NULL, '2', 'false', 'false', 'packaged', 'boston', NULL, '!built_in'),
('01960f7b-150b-739e-ac75-af9c07f99ce6', '2000000000000000', NULL, '1', 'false', 'false', 'paid', 'boston', NULL, NULL),
('01960f7b-15de-718d-bf46-d4de9965bea8', '2000000000000000', NULL, '1', 'false', 'false', 'exception', 'supplier', NULL, NULL),
('01960f7b-1646-7155-96e6-e8ad5eb35eba', '2000000000000000', NULL, '1', 'true', 'false', 'received', 'boston', NULL, '!built_in'),
('01960f7b-1868-716e-947d-e5d4bdbfe34b', '1604897616400000', '2125-03-14 09:00:00+00', '1', 'false', 'true', 'exception', 'main', NULL, NULL),
('01960f7b-1995-70d9-ada6-850eaf1ddcd1', '401744218000000', NULL, '1', 'true', 'false', 'received', 'main', NULL, '!built_in'),
('01960f7b-1b78-7281-9021-bbbb96b05f3b', '2000000000000000', NULL, '1', 'true', 'false', 'cancelled', 'main', NULL, '!built_in'),
('01960f7b-1b78-7281-9021-bbbb96b05f3b', '2000000000000000', NULL, '2', 'false', 'false', 'paid', 'main', NULL, NULL);

INSERT INTO waybill.staff (name, role, email, issuer, subject, changed_by, changed_at, removed) OVERRIDING SYSTEM VALUE VALUES
('ben', 'packer', 'ben@example.com', NULL, NULL, 'key:admin', '2025-04-07 09:00:45.589+00', 'false'),
('gone', 'admin', 'gone@example.com', NULL, NULL, 'key:admin', '2025-04-07 09:00:45.619+00', 'true'),
('ada', 'operator', 'ada@example.com', 'http://localhost:36163', 'ada', 'key:admin', '2025-04-07 09:00:45.571+00', 'false');

INSERT INTO waybill.sessions (digest, name, ends_at) OVERRIDING SYSTEM VALUE VALUES
(E'\\x0f02e0107ca30d61a54d1a2688cffa2f114e3efdece2489e2faf473b4a22b6c2', 'ada', '2025-04-07 21:00:46.228922+00');

INSERT INTO waybill.imported_files (digest, imported_at, actor, created, prefix, shop) OVERRIDING SYSTEM VALUE VALUES
('8a720ffecf65217bbd6222f5129998b06ae5e3da8ca08bb070c019170fc62b49', '2025-04-07 09:00:49.048+00', 'key:admin', '1', NULL, NULL);

INSERT INTO waybill.benches (actor, id, shipment, seen_at) OVERRIDING SYSTEM VALUE VALUES
('key:bench', 'bench-1', '01960f7b-1390-7102-a105-f0e33d913d66/1', '2025-04-07 09:00:46.541959+00');

INSERT INTO waybill.projections (name, "position", types, revision, tried_at, rebuilt_at, rebuilt_by, failed_at, error, order_id, seq, type) OVERRIDING SYSTEM VALUE VALUES
('units_shipped', '347', NULL, '40', '2025-04-07 09:01:02.105698+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL);

INSERT INTO public.units_shipped (order_id, warehouse, units) OVERRIDING SYSTEM VALUE VALUES
('01960f7a-a1ac-70d0-8014-c9032b88282e', 'main', '2'),
('01960f7a-a3db-71f6-ab54-88e7518670ef', 'main', '2'),
('01960f7a-a5ad-72e5-b32e-026ff8af637d', 'main', '2'),
('01960f7a-d3c4-72ce-aac3-0a055fd010c3', 'main', '2'),
('01960f7a-d673-70b7-8cfb-039a15d20fc1', 'main', '3'),
('01960f7a-d673-70b7-8cfb-039a15d20fc1', 'main', '2'),
('01960f7a-ed33-7075-a1ab-693fa1753ddf', 'main', '2'),
('01960f7a-ed33-7075-a1ab-693fa1753ddf', 'main', '2'),
('01960f7a-f167-70c3-88bd-356261f2bdda', 'main', '3'),
('01960f7a-f167-70c3-88bd-356261f2bdda', 'main', '2'),
('01960f7a-f2f5-73fd-9319-a2e66ab08807', 'main', '3'),
('01960f7a-f2f5-73fd-9319-a2e66ab08807', 'main', '2'),
('01960f7a-f4b4-71b6-9758-a0c484dbe501', 'main', '2'),
('01960f7a-f4b4-71b6-9758-a0c484dbe501', 'main', '2'),
('01960f7a-f4b4-71b6-9758-a0c484dbe501', 'main', '1'),
('01960f7a-f66a-7313-8a80-8bce2113f6db', 'main', '3'),
('01960f7a-f66a-7313-8a80-8bce2113f6db', 'main', '2'),
('01960f7b-1646-7155-96e6-e8ad5eb35eba', 'boston', '3'),
('01960f7b-1995-70d9-ada6-850eaf1ddcd1', 'main', '1'),
('01960f7b-1b78-7281-9021-bbbb96b05f3b', 'main', '3'),
('01960f7b-1b78-7281-9021-bbbb96b05f3b', 'main', '2'),
('01960f7b-1dff-700d-bfb0-a0b996189452', 'main', '1');

SELECT setval('waybill.feed_queue_id_seq', 222);

SELECT setval('waybill.migrations_id_seq', 36);

SELECT setval('waybill.resource_changes_id_seq', 10);

SELECT setval('waybill.webhook_deliveries_id_seq', 2);
