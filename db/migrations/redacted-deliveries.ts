import { sqlMigration } from './sql-migration.ts';

export const redactedDeliveries = sqlMigration(
  'RedactedDeliveries1798588800101',
  `
  -- 0.2.0 kept a delivery that failed after Shopify had asked to erase its order, if that order was never placed.
  UPDATE waybill.inbound_deliveries
  SET status = 'dismissed', body = NULL, error = NULL, awaited_kind = NULL, awaited_name = NULL
  WHERE status = 'failed' AND awaited_kind = 'shop_id' AND awaited_name IN (
    SELECT awaited_name FROM waybill.inbound_deliveries WHERE topic = 'customers/redact' AND awaited_name IS NOT NULL
  );
  `,
);
