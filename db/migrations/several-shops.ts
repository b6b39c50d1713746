import { sqlMigration } from './sql-migration.ts';

export const severalShops = sqlMigration(
  'SeveralShops1798588800250',
  `
  -- The shop's name. Earlier rows have none, and belong to the shop that is called as their source is.
  ALTER TABLE waybill.shop_polls ADD name text;
  ALTER TABLE waybill.inbound_deliveries ADD shop text,
    -- It failed because its shop was turned off, and is taken up again when the shop is on.
    ADD postponed boolean NOT NULL DEFAULT false;
  CREATE INDEX inbound_deliveries_postponed ON waybill.inbound_deliveries (shop, id) WHERE postponed;
  `,
);
