import { sqlMigration } from './sql-migration.ts';

export const staff = sqlMigration(
  'Staff1798588800600',
  `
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
  `,
);
