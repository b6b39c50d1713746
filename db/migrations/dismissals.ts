import { sqlMigration } from './sql-migration.ts';

export const dismissals = sqlMigration(
  'Dismissals1798588800727',
  `
  -- Who last dismissed a delivery, and who undid that. All are null for one that Waybill dismissed by itself.
  ALTER TABLE waybill.inbound_deliveries
    ADD dismissed_by text, ADD dismissed_at timestamptz(3), ADD restored_by text, ADD restored_at timestamptz(3);
  CREATE INDEX inbound_deliveries_to_prune ON waybill.inbound_deliveries (dismissed_at)
    WHERE status = 'dismissed' AND order_id IS NULL AND body IS NOT NULL;
  `,
);
