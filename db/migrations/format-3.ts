import { sqlMigration } from './sql-migration.ts';

/**
 * A process of format 2 would reship credited goods, and would clear the new reasons for attention from a row. So the
 * three functions that check a process's format now ask for 3, and every order is checked for those reasons once.
 */
export const format3 = sqlMigration(
  'FormatThree1798588800000',
  `
  DO $$
  DECLARE
    definition text;
  BEGIN
    FOR definition IN
      SELECT pg_get_functiondef(oid) FROM pg_proc
      WHERE pronamespace = 'waybill'::regnamespace AND proname IN ('load_orders', 'write_orders', 'claim_hooks')
    LOOP
      EXECUTE replace(definition, 'IF format <> 2 THEN', 'IF format <> 3 THEN');
    END LOOP;
  END
  $$;

  DELETE FROM waybill.stale_rows;
  INSERT INTO waybill.stale_rows SELECT NULL FROM waybill.orders LIMIT 1;
  `,
);
