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
    times timestamptz[] NOT NULL
  ) WITH (toast_tuple_target = 8160, autovacuum_vacuum_scale_factor = 0, autovacuum_vacuum_threshold = 1000);

  CREATE TABLE waybill.feed (
    position bigint PRIMARY KEY,
    recorded_at timestamptz(3) NOT NULL,
    order_id uuid NOT NULL,
    seq integer NOT NULL,
    type text COLLATE "C" NOT NULL,
    actor text COLLATE "C" NOT NULL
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
    )
    SELECT count(*) INTO taken_writes FROM taken;
    RETURN taken_writes;
  END $$;
  `,
);
