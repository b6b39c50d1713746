import { sqlMigration } from './sql-migration.ts';

export const shipments = sqlMigration(
  'Shipments1798588800400',
  `
  -- A plain order has one shipment, in the warehouse main, and no priority, ship_by or hold. Its row stands for that
  -- shipment, so its transitions write nothing more. Only the other orders have rows in "shipments".
  ALTER TABLE waybill.orders ADD plain boolean NOT NULL DEFAULT true;
  DROP INDEX waybill.orders_by_state;
  CREATE INDEX orders_by_state ON waybill.orders (state, plain, id);

  CREATE TABLE waybill.shipments (
    order_id uuid,
    -- Priority and ship_by as one number. Lists begin with the lowest.
    rank bigint NOT NULL,
    -- Its order's ship_by, while it has goods that have yet to leave.
    due_at timestamptz(3),
    number integer,
    finished boolean NOT NULL,
    held boolean NOT NULL,
    state text NOT NULL,
    warehouse text NOT NULL,
    shop text,
    carrier text,
    PRIMARY KEY (order_id, number)
  );
  -- A list reads each state by itself, so each index has the state before the sequence.
  CREATE INDEX shipments_by_state ON waybill.shipments (state, rank, order_id, number);
  CREATE INDEX shipments_by_warehouse ON waybill.shipments (warehouse, state, rank, order_id, number);
  CREATE INDEX shipments_by_shop ON waybill.shipments (shop, state, rank, order_id, number) WHERE shop IS NOT NULL;
  CREATE INDEX shipments_by_carrier ON waybill.shipments (carrier, state, rank, order_id, number) WHERE carrier IS NOT NULL;
  CREATE INDEX shipments_held ON waybill.shipments (state, rank, order_id, number) WHERE held;
  CREATE INDEX shipments_due ON waybill.shipments (due_at) WHERE due_at IS NOT NULL;

  -- write_orders gains the column, and a last argument: the rows of "shipments" that change. One without a state goes.
  DO $migration$
  DECLARE
    definition text := pg_get_functiondef('waybill.write_orders'::regproc);
  BEGIN
    definition := replace(definition, 'format integer DEFAULT 1', 'format integer DEFAULT 1, listed json DEFAULT NULL');
    definition := replace(definition, 'in_transit boolean,', 'in_transit boolean, plain boolean,');
    definition := replace(definition, 'in_transit = w.in_transit,', 'in_transit = w.in_transit, plain = w.plain,');
    definition := replace(definition, 'RETURN lost;', $step$
    IF listed IS NOT NULL THEN
      WITH wanted AS MATERIALIZED (
        SELECT * FROM json_to_recordset(listed) AS w (order_id uuid, number integer) WHERE order_id <> ALL (lost)
      )
      DELETE FROM waybill.shipments s USING wanted w WHERE s.order_id = w.order_id AND s.number = w.number;
      INSERT INTO waybill.shipments SELECT * FROM json_populate_recordset(NULL::waybill.shipments, listed)
      WHERE state IS NOT NULL AND order_id <> ALL (lost);
    END IF;
    RETURN lost;$step$);
    DROP FUNCTION waybill.write_orders;
    EXECUTE definition;
  END
  $migration$;

  DELETE FROM waybill.stale_rows;
  INSERT INTO waybill.stale_rows SELECT NULL FROM waybill.orders LIMIT 1;
  `,
);
