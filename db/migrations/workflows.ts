import { sqlMigration } from './sql-migration.ts';

export const workflows = sqlMigration(
  'Workflows1797811200007',
  `
  -- The graph of each workflow version that has run here, so that a changed one cannot reuse its number.
  CREATE TABLE waybill.workflows (
    name text,
    version integer,
    graph jsonb NOT NULL,
    PRIMARY KEY (name, version)
  );
  `,
);
