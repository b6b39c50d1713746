import { sqlMigration } from './sql-migration.ts';

export const resources = sqlMigration(
  'Resources1798588800200',
  `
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
  `,
);
