import { sqlMigration } from './sql-migration.ts';

export const orders = sqlMigration(
  'Orders1797811200001',
  `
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
  `,
);
