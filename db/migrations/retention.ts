import { sqlMigration } from './sql-migration.ts';

export const retention = sqlMigration(
  'Retention1798588800915',
  `
  -- Erasure sets it, so that retention need not pass over erased orders. It is a hint: where it is missing, as after an
  -- earlier release's erasure or a rebuild, retention reads the order once and sets it.
  ALTER TABLE waybill.orders ADD is_erased boolean;
  CREATE INDEX orders_to_erase ON waybill.orders (placed_at, id) WHERE finished AND is_erased IS NULL;
  `,
);
