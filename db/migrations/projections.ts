import { sqlMigration } from './sql-migration.ts';

export const projections = sqlMigration(
  'Projections1798588800860',
  `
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
  `,
);
