import { sqlMigration } from './sql-migration.ts';

export const damagedOrders = sqlMigration(
  'DamagedOrders1798588800100',
  `
  -- The orders in which damage has been found. It is apart from their rows, which are evidence and may be missing.
  CREATE TABLE waybill.damaged_orders (
    order_id uuid PRIMARY KEY,
    -- Its row cannot be trusted, so its commands, hooks and deadlines wait.
    is_stopped boolean NOT NULL,
    announced boolean NOT NULL DEFAULT false
  );
  `,
);
