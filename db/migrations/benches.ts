import { sqlMigration } from './sql-migration.ts';

export const benches = sqlMigration(
  'Benches1798588800770',
  `
  -- The shipment that each packing bench has open. No command reads it, and a row counts for two minutes.
  CREATE TABLE waybill.benches (
    actor text,
    id text,
    -- The order's id, a slash and the shipment's number.
    shipment text NOT NULL,
    seen_at timestamptz NOT NULL DEFAULT now(),
    PRIMARY KEY (actor, id)
  );
  `,
);
