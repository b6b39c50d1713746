import { sqlMigration } from './sql-migration.ts';

export const inboundDeliveries = sqlMigration(
  'InboundDeliveries1797811200400',
  `
  -- Signed webhooks from shops and Stripe. Not sharded by order: a delivery is stored before its order is known.
  CREATE TABLE waybill.inbound_deliveries (
    id uuid PRIMARY KEY,
    order_id uuid,
    received_at timestamptz(3) NOT NULL DEFAULT now(),
    -- When a pending delivery is taken up again, should the process that received it die.
    due_at timestamptz,
    -- Of the source and the body, which tells a duplicate. No service's delivery id can be relied on for that.
    digest text NOT NULL UNIQUE,
    source text NOT NULL,
    topic text NOT NULL,
    status text NOT NULL DEFAULT 'pending',
    reference text,
    -- The entry of order_names that a delivery without an order is waiting for.
    awaited_kind text COLLATE "C",
    awaited_name text COLLATE "C",
    -- Personal data, erased with the order.
    error text,
    body bytea
  );
  CREATE INDEX inbound_deliveries_by_order ON waybill.inbound_deliveries (order_id, id);
  CREATE INDEX inbound_deliveries_by_status ON waybill.inbound_deliveries (status, id) WHERE status <> 'applied';
  CREATE INDEX inbound_deliveries_waiting ON waybill.inbound_deliveries (awaited_name) WHERE awaited_name IS NOT NULL;
  `,
);
