import { sqlMigration } from './sql-migration.ts';

export const awaitedBy = sqlMigration(
  'AwaitedBy1798588800941',
  `
  -- A process of 0.1.0 or 0.2.0 would take any shop's delivery for one of its own shop, and could close it unapplied.
  -- It names this column to take or to close a delivery, but not to store one. So it can now only store them.
  ALTER TABLE waybill.inbound_deliveries RENAME awaited_kind TO awaited_by;
  `,
);
