import { DURABLY } from './durably.ts';
import { sqlMigration } from './sql-migration.ts';

export const feed = sqlMigration(
  'Feed1797811200005',
  `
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
    ${DURABLY}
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
  `,
);
