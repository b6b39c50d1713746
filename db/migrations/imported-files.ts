import { sqlMigration } from './sql-migration.ts';

export const importedFiles = sqlMigration(
  'ImportedFiles1798588800728',
  `
  -- The first import of each file that made orders, so that a second one with other options can be warned.
  CREATE TABLE waybill.imported_files (
    digest text PRIMARY KEY,
    imported_at timestamptz(3) NOT NULL DEFAULT now(),
    actor text NOT NULL,
    created integer NOT NULL,
    prefix text,
    shop text
  );
  `,
);
